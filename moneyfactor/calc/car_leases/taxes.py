"""Tax on a lease, and what is due of it at the start."""

from decimal import Decimal

from ..arithmetic import ZERO, Number, cents, fraction
from .deals import Deal


def with_tax(payment: Decimal, tax_rate: Number) -> Decimal:
    return cents(payment) + cents(cents(payment) * fraction(tax_rate))


def upfront_tax(deal: Deal, down: Decimal, base_payment: Decimal) -> dict[str, Decimal]:
    """Return each line, unrounded. `down` is negative when rebates pay part of what is due."""
    t = fraction(deal.tax_rate)
    if deal.tax_method == "amount":
        return {"tax_amount": deal.tax_amount}
    if deal.tax_method == "price":
        return {"tax_on_price": t * (deal.price - deal.rebates_untaxed)}
    if deal.tax_method == "depreciation":
        return {"tax_on_depreciation": t * max(_taxed_in_georgia(deal), ZERO)}
    return {
        "tax_on_reductions": t * max(down + deal.rebates, ZERO),
        "tax_on_fees": t * deal.fees_upfront_taxed,
        "tax_on_payments": (
            t * deal.months * max(base_payment, ZERO) if deal.tax_method == "payments" else ZERO
        ),
    }


def _taxed_in_georgia(deal: Deal) -> Decimal:
    """The depreciation plus the down payment, which is the same whatever is put down."""
    taxed_fees = ZERO if deal.plan == "zero-drive-off" else deal.fees_upfront_taxed
    return deal.cost_before_down - deal.residual_after_miles + taxed_fees
