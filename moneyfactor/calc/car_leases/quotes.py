"""A dealer's quote as it was given, and the factor that it hides."""

from dataclasses import dataclass, field, fields, replace
from decimal import Decimal
from typing import Literal

from ..arguments import NotNegative, Positive, public
from ..arithmetic import ZERO, Breakdown, NoAnswer, Working, breakdown, cents, fraction, total
from .deals import Amount, Deal, Inclusion, Terms, require_possible
from .factors import Contract, exact_rate, lease_rate
from .financing import finance
from .offers import Offer, offer_cost
from .taxes import upfront_tax

Verdict = Literal["above", "matches", "below"]
"""How the quote's factor stands to the lender's."""


@dataclass(frozen=True, kw_only=True)
class Quote(Terms):
    """The payment, the term and the money due at signing, and whatever else is known.

    `payment_tax` says whether the payment includes monthly tax.
    """

    payment: Amount
    due_at_signing: Amount
    payment_tax: Inclusion = "included"
    price: Positive[Decimal] | None = None
    residual: Amount | None = None
    msrp: Positive[Decimal] | None = None
    buy_rate: NotNegative[Decimal] | None = None

    def deal_at(self, factor: Decimal) -> Deal:
        """Return the same car, terms and money at signing, priced at a factor."""
        names = [*(term.name for term in fields(Terms)), "price", "residual", "due_at_signing"]
        return Deal(**{name: getattr(self, name) for name in names}, factor=factor)


@dataclass(frozen=True)
class QuoteCheck:
    """The factor needs a price and a residual, and the verdict needs a buy rate as well."""

    base_payment: Decimal
    total_payment: Decimal
    total_cost: Decimal
    effective_monthly: Decimal
    share_of_msrp: Decimal | None
    breakdowns: dict[str, Breakdown]
    working: Working = field(compare=False, repr=False)
    cap_cost: Decimal | None = None
    residual: Decimal | None = None
    factor: Decimal | None = None
    rate: Decimal | None = None
    exact_rate: Decimal | None = None
    verdict: Verdict | None = None
    markup: Decimal | None = None
    markup_cost: Decimal | None = None
    fair_payment: Decimal | None = None


@public
def check_quote(quote: Quote) -> QuoteCheck:
    """Work out as much as the quote's figures allow."""
    check = _cost(quote)
    if quote.price is None or quote.residual is None:
        return check
    deal = quote.deal_at(quote.buy_rate or ZERO)
    require_possible(deal)
    check = _with_factor(check, quote, deal)
    return check if quote.buy_rate is None else _with_verdict(check, quote, deal)


def _cost(quote: Quote) -> QuoteCheck:
    if quote.payment_tax == "extra":
        base_payment = cents(quote.payment)
        total_payment = base_payment + quote.tax_on(base_payment)
    else:
        total_payment = cents(quote.payment)
        base_payment = cents(total_payment / (1 + quote.monthly_tax_share))
    cost = offer_cost(
        Offer(
            payment=total_payment,
            months=quote.months,
            due_at_signing=quote.due_at_signing,
            first_payment=quote.first_payment,
            other_costs=cents(max(quote.trade_in, ZERO)) + cents(quote.disposition_fee),
        )
    )
    return QuoteCheck(
        base_payment=base_payment,
        total_payment=total_payment,
        total_cost=cost.total_cost,
        effective_monthly=cost.effective_monthly,
        share_of_msrp=100 * cost.effective_monthly / quote.msrp if quote.msrp else None,
        breakdowns={"total_cost": cost.parts, "effective_monthly": cost.monthly_parts},
        working={"payments": Decimal(cost.payments), "tax_rate": 100 * quote.monthly_tax_share},
    )


def _with_factor(check: QuoteCheck, quote: Quote, deal: Deal) -> QuoteCheck:
    first_payment = check.total_payment if quote.first_payment == "included" else ZERO
    left = cents(quote.due_at_signing) - first_payment - total(quote.upfront_fees)
    down = _down_from(left, deal, check.base_payment)
    before_down = deal.cost_before_down
    if down >= before_down:
        raise NoAnswer(
            "With the rebates and trade-in, this is more than the price. Check them, and the price",
            "due_at_signing",
            "price",
        )
    contract = Contract(before_down - down, deal.residual_after_miles, quote.months)
    depreciation = cents(contract.depreciation / quote.months)
    if depreciation - check.base_payment > _leeway(quote):
        raise NoAnswer(
            f"No lease gives this quote: the car loses {depreciation:,} a month, which is more "
            "than the payment before tax. Most likely a rebate or trade-in is missing. Or the "
            "price is too high, the residual or the term too low, or the payment is before tax",
            "payment",
        )
    factor = max(contract.factor_in(check.base_payment), ZERO)
    working = {
        "first_payment": first_payment,
        "fees": total(quote.upfront_fees),
        "upfront_tax": left - down,
        "down": down,
        "before_down": before_down,
        "rent_base": contract.rent_base,
        "depreciation": depreciation,
        "rent": check.base_payment - depreciation,
        "tax": check.total_payment - check.base_payment,
    }
    return replace(
        check,
        cap_cost=contract.cap_cost,
        residual=contract.residual,
        factor=factor,
        rate=lease_rate(factor),
        exact_rate=exact_rate(contract, check.base_payment) if factor else ZERO,
        working=check.working | working,
    )


def _down_from(left: Decimal, deal: Deal, base_payment: Decimal) -> Decimal:
    """Share what is left at signing between the upfront tax and the down payment."""
    untaxed = upfront_tax(deal, -deal.rebates, base_payment)
    left -= total(breakdown(**untaxed))
    if "tax_on_reductions" not in untaxed or left + deal.rebates <= 0:
        return left
    return cents((left + deal.rebates) / (1 + fraction(deal.tax_rate)) - deal.rebates)


def _with_verdict(check: QuoteCheck, quote: Quote, at_buy_rate: Deal) -> QuoteCheck:
    markup = (check.factor or ZERO) - at_buy_rate.factor_after_cuts
    each_month = markup * check.working["rent_base"]
    fair = finance(at_buy_rate)
    gap = check.total_payment - fair.total_payment
    quoted_gap = check.base_payment - fair.base_payment if quote.payment_tax == "extra" else gap
    return replace(
        check,
        verdict="matches" if abs(quoted_gap) <= _leeway(quote) else "above" if gap > 0 else "below",
        markup=markup,
        markup_cost=cents(each_month * quote.months),
        fair_payment=fair.total_payment,
        working=check.working | {"gap": gap, "markup_a_month": cents(each_month)},
    )


def _leeway(quote: Quote) -> Decimal:
    """A payment without cents may have been rounded either way, or up to the next dollar."""
    return Decimal("0.02") if quote.payment % 1 else Decimal("0.99")
