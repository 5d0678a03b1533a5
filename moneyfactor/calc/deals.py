"""The terms of a car lease, and how they add up to a capitalized cost and a payment."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from .arithmetic import CENT, ZERO, NoAnswer, Number, cents, precise
from .lease_factors import Contract

TaxMethod = Literal["monthly", "payments", "price", "amount"]
TaxPaid = Literal["signing", "capitalized", "grossed-up"]
Plan = Literal["monthly", "zero-drive-off", "one-pay"]

Breakdown = dict[str, Decimal]
"""Named amounts, each to the cent, that sum to a total. Zeros are left out."""


@dataclass(frozen=True, kw_only=True)
class Deal:
    """What was agreed. `tax_rate` is in percent, and `factor` is before any cut."""

    price: Decimal
    residual: Decimal
    months: int
    factor: Decimal
    down: Decimal = ZERO
    rebates: Decimal = ZERO
    rebates_untaxed: Decimal = ZERO
    trade_in: Decimal = ZERO
    fees_capitalized: Decimal = ZERO
    fees_upfront: Decimal = ZERO
    fees_upfront_taxed: Decimal = ZERO
    disposition_fee: Decimal = ZERO
    tax_rate: Decimal = ZERO
    tax_method: TaxMethod = "monthly"
    tax_amount: Decimal = ZERO
    tax_paid: TaxPaid = "signing"
    deposits: int = 0
    deposit_cut: Decimal = ZERO
    deposit_rounding: Decimal = Decimal(50)
    plan: Plan = "monthly"
    one_pay_cut: Decimal = ZERO

    @property
    def factor_after_cuts(self) -> Decimal:
        cut = self.one_pay_cut if self.plan == "one-pay" else self.deposits * self.deposit_cut
        return max(self.factor - cut, ZERO)

    @property
    def capitalizes_tax(self) -> bool:
        return self.tax_paid != "signing" or self.plan == "zero-drive-off"

    @property
    def reductions(self) -> Breakdown:
        return breakdown(
            down=self.down,
            rebates=self.rebates,
            rebates_untaxed=self.rebates_untaxed,
            trade_in=max(self.trade_in, ZERO),
        )

    @property
    def upfront_fees(self) -> Breakdown:
        return breakdown(fees_upfront=self.fees_upfront, fees_upfront_taxed=self.fees_upfront_taxed)

    @property
    def monthly_tax_share(self) -> Decimal:
        return self.tax_rate / 100 if self.tax_method == "monthly" else ZERO

    def tax_on(self, base_payment: Decimal) -> Decimal:
        return cents(base_payment * self.monthly_tax_share)


@dataclass(frozen=True)
class Financing:
    gross_cost: Breakdown
    upfront_tax: Breakdown
    contract: Contract
    base_payment: Decimal
    total_payment: Decimal


def breakdown(**amounts: Decimal) -> Breakdown:
    return {name: cents(amount) for name, amount in amounts.items() if amount}


def total(parts: Breakdown) -> Decimal:
    return cents(sum(parts.values()))


@precise
def residual_value(msrp: Number, percent: Number) -> Decimal:
    return cents(Decimal(msrp) * percent / 100)


def finance(deal: Deal) -> Financing:
    """Capitalize what the deal rolls in, and find the payment."""
    factor, reduction = deal.factor_after_cuts, total(deal.reductions)
    gross = breakdown(
        price=deal.price,
        fees_capitalized=deal.fees_capitalized,
        negative_equity=max(-deal.trade_in, ZERO),
    )

    def contract_so_far() -> Contract:
        return Contract(total(gross) - reduction, cents(deal.residual), deal.months)

    if deal.plan == "zero-drive-off":
        gross |= deal.upfront_fees
    tax = _upfront_tax(deal, contract_so_far())
    if deal.capitalizes_tax:
        gross |= breakdown(upfront_tax=total(tax))
    contract = contract_so_far()
    payment = contract.unrounded_payment(factor)
    if deal.plan == "zero-drive-off":
        payment = cents(payment / _share_left_after_first_payment(deal))
        gross |= breakdown(first_payment=payment + deal.tax_on(payment))
        contract = contract_so_far()
    payment = cents(payment)
    return Financing(gross, tax, contract, payment, payment + deal.tax_on(payment))


def _upfront_tax(deal: Deal, contract: Contract) -> Breakdown:
    t = deal.tax_rate / 100
    if deal.tax_method == "amount":
        tax = breakdown(tax_amount=deal.tax_amount)
    elif deal.tax_method == "price":
        tax = breakdown(tax_on_price=t * (deal.price - deal.rebates_untaxed))
    else:
        tax = breakdown(
            tax_on_reductions=t * (deal.down + deal.rebates),
            tax_on_fees=t * deal.fees_upfront_taxed,
        )
    if deal.tax_method == "payments":
        payment = cents(contract.unrounded_payment(deal.factor_after_cuts))
        tax |= breakdown(tax_on_payments=t * deal.months * max(payment, ZERO))
    if deal.tax_paid == "grossed-up":
        tax |= breakdown(tax_on_tax=cents(total(tax) / (1 - t)) - total(tax))
    return tax


def _share_left_after_first_payment(deal: Deal) -> Decimal:
    """Return the share of each payment that is not spent on financing the first one."""
    share = 1 - (1 + deal.monthly_tax_share) * (1 / Decimal(deal.months) + deal.factor_after_cuts)
    if share <= 0:
        raise NoAnswer(
            "This lease is too short to spread its first payment over the others. "
            "Enter a longer term, or pay the first month at signing",
            "months",
            "plan",
        )
    return share


@precise
def highest_price(deal: Deal, payment: Number) -> Decimal:
    """Return the highest price whose total monthly payment is no more than `payment`.

    The deal's own price is ignored. Rounding makes the payment a staircase, so this halves a
    range of cents instead of turning the formula round.
    """

    def affordable(price: Decimal) -> bool:
        return finance(replace(deal, price=price)).total_payment <= payment

    low = max(total(deal.reductions), CENT)
    if not affordable(low):
        raise NoAnswer(
            "The fees, tax and rent alone cost more than this a month. Enter a higher payment",
            "payment",
        )
    high = max(2 * low, cents(deal.residual))
    while affordable(high):
        low, high = high, 2 * high
    while high - low > CENT:
        middle = cents((low + high) / 2)
        low, high = (middle, high) if affordable(middle) else (low, middle)
    return low
