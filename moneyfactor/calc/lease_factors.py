"""A car lease's money factor: its rate, its payment, and finding it in a contract."""

from dataclasses import dataclass
from decimal import Decimal

from .arithmetic import ZERO, NoAnswer, Number, cents, positive, precise, root

RATE_PER_FACTOR = 2400
"""12 months × 100 percent × 2, because the factor is charged on twice the average balance."""

LEASE_FACTOR_LIMIT = Decimal("0.02")
"""48% a year. A number from here up is taken to be something other than a lease factor."""


@precise
def lease_rate(factor: Number) -> Decimal:
    """Return the equivalent interest rate in percent."""
    return Decimal(factor) * RATE_PER_FACTOR


@precise
def lease_factor(rate: Number) -> Decimal:
    """Return the factor for an equivalent interest rate in percent."""
    return Decimal(rate) / RATE_PER_FACTOR


@dataclass(frozen=True)
class Contract:
    """The three lines of a lease that turn a factor into money."""

    cap_cost: Decimal
    residual: Decimal
    months: int

    @property
    def depreciation(self) -> Decimal:
        return self.cap_cost - self.residual

    @property
    def rent_base(self) -> Decimal:
        """What the factor is charged on each month."""
        return self.cap_cost + self.residual

    def unrounded_payment(self, factor: Decimal) -> Decimal:
        return self.depreciation / self.months + self.rent_base * factor

    def rent_charge(self, factor: Decimal, base_payment: Decimal) -> Decimal:
        """Return what the payments come to beyond the depreciation.

        Rounding the payment neither creates rent at a factor of 0 nor makes rent negative:
        the last payment takes up those cents.
        """
        rent = base_payment * self.months - self.depreciation
        return cents(max(rent, ZERO) if factor else ZERO)


@dataclass(frozen=True)
class FactorCheck:
    """What a factor means. Sums of money need a contract, and the markup needs a buy rate."""

    factor: Decimal
    rate: Decimal
    base_payment: Decimal | None = None
    monthly_depreciation: Decimal | None = None
    monthly_rent: Decimal | None = None
    rent_charge: Decimal | None = None
    exact_rate: Decimal | None = None
    markup: Decimal | None = None
    markup_cost: Decimal | None = None


@precise
def check_factor(
    factor: Decimal,
    contract: Contract | None = None,
    *,
    buy_rate: Decimal | None = None,
    rent_charge: Decimal | None = None,
) -> FactorCheck:
    """Price a factor. Pass the contract's own `rent_charge`, if known, to keep it as printed."""
    markup = None if buy_rate is None else factor - buy_rate
    if contract is None:
        return FactorCheck(factor, lease_rate(factor), markup=markup)
    payment = cents(contract.unrounded_payment(factor))
    require_payment(payment)
    monthly_depreciation = cents(contract.depreciation / contract.months)
    rent = contract.rent_charge(factor, payment) if rent_charge is None else cents(rent_charge)
    return FactorCheck(
        factor=factor,
        rate=lease_rate(factor),
        base_payment=payment,
        monthly_depreciation=monthly_depreciation,
        monthly_rent=payment - monthly_depreciation,
        rent_charge=rent,
        exact_rate=exact_rate(contract, payment) if rent else ZERO,
        markup=markup,
        markup_cost=(
            None if markup is None else cents(markup * contract.rent_base * contract.months)
        ),
    )


def require_payment(base_payment: Decimal) -> None:
    if base_payment < 0:
        raise NoAnswer(
            "The residual is so far above the capitalized cost that the payment would be "
            "negative. Check the residual, the price and what is taken off it",
            "residual",
        )


@precise
def factor_from_rent(rent_charge: Number, contract: Contract) -> Decimal:
    """Return the factor behind a rent charge, which is the total for the whole term."""
    return rent_charge / (contract.months * positive(contract.rent_base, "cap_cost"))


@precise
def factor_from_payment(payment: Number, contract: Contract, tax_rate: Number = 0) -> Decimal:
    """Return the factor behind a monthly payment that includes `tax_rate` percent of tax."""
    base_payment = cents(payment / (1 + Decimal(tax_rate) / 100))
    depreciation = contract.depreciation / contract.months
    if base_payment < cents(depreciation):
        raise NoAnswer(
            f"Before tax, this payment is less than the depreciation alone, {cents(depreciation):,}"
            " a month. The capitalized cost may still include a down payment, rebate or "
            "trade-in, or the residual, the term or the tax rate may be wrong",
            "payment",
        )
    if base_payment == cents(depreciation):
        return ZERO
    return (base_payment - depreciation) / positive(contract.rent_base, "cap_cost")


@precise
def factor_uncertainty(contract: Contract, tax_rate: Number = 0) -> Decimal:
    """Return how far the factor may be off, either way, if the payment was in whole dollars."""
    return Decimal("0.5") / (1 + Decimal(tax_rate) / 100) / contract.rent_base


@precise
def exact_rate(contract: Contract, payment: Decimal) -> Decimal | None:
    """Return the yearly percentage at which payments in advance and the residual repay the cost.

    There is none when the first payment repays everything, as nothing is then owed.
    """
    cost, residual, months = contract.cap_cost, contract.residual, contract.months
    rent = payment * months - contract.depreciation
    if rent <= 0:
        return ZERO
    if payment >= cost:
        return None

    def gap(i: Decimal) -> Decimal:
        discount = (1 + i) ** -months
        return payment * (1 + i) * (1 - discount) / i + residual * discount - cost

    # The rent is i times each month's balance, and none is as high as the cost or the residual.
    low = rent / (months * max(cost, residual))
    high = 2 * low
    while gap(high) > 0:
        low, high = high, 2 * high
    return 1200 * root(gap, low, high)


@precise
def one_pay_rate(contract: Contract, single_payment: Decimal) -> Decimal | None:
    """Return the yearly percentage at which what is still owed grows to the residual."""
    owed = contract.cap_cost - single_payment
    if owed <= 0:
        return None
    return 1200 * ((contract.residual / owed) ** (1 / Decimal(contract.months)) - 1)
