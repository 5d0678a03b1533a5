"""A rate and its factor, carried from one length of period to another."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from .arithmetic import Number, cents, positive, precise, settled
from .growth import rate_and_factor

Period = Literal["year", "half-year", "quarter", "month", "week", "day"]

PER_YEAR: dict[Period, int] = {
    "year": 1,
    "half-year": 2,
    "quarter": 4,
    "month": 12,
    "week": 52,
    "day": 365,
}


@dataclass(frozen=True)
class Conversion:
    """A factor is None where the rate for the new period is -100% or lower."""

    factor: Decimal
    rate: Decimal
    from_periods: Decimal
    to_periods: Decimal
    equivalent_rate: Decimal
    period_factor: Decimal | None
    nominal_rate: Decimal
    nominal_factor: Decimal | None
    value: Decimal | None


@precise
def recount(count: Number, unit: Period, new_unit: Period) -> Decimal:
    """Count a length of time in another unit: 18 months are 1.5 years."""
    return Decimal(count) * PER_YEAR[new_unit] / PER_YEAR[unit]


@precise
def convert(
    periods: Number,
    *,
    rate: Number | None = None,
    factor: Number | None = None,
    per: Period = "year",
    to: Period = "month",
    unit: Period | None = None,
    simple: bool = False,
    amount: Number | None = None,
) -> Conversion:
    """Restate `rate` percent `per` period, or the `factor` of the whole span, for a `to` period.

    The span is `periods` long, counted in `unit`, or in `per` periods if there is none.
    """
    span = recount(positive(periods, "periods"), unit or per, per)
    to_periods = recount(periods, unit or per, to)
    rate, factor = rate_and_factor(rate, factor, span, "simple" if simple else 1)
    nominal_rate = rate * PER_YEAR[per] / PER_YEAR[to]
    nominal_step = 1 + nominal_rate / 100 if settled(nominal_rate) > -100 else None
    if simple:
        period_factor, equivalent_rate = nominal_step, nominal_rate
        nominal_factor: Decimal | None = factor
    else:
        period_factor = factor ** (1 / to_periods)
        equivalent_rate = 100 * (period_factor - 1)
        nominal_factor = None if nominal_step is None else nominal_step**to_periods
    return Conversion(
        factor=factor,
        rate=rate,
        from_periods=span,
        to_periods=to_periods,
        equivalent_rate=equivalent_rate,
        period_factor=period_factor,
        nominal_rate=nominal_rate,
        nominal_factor=nominal_factor,
        value=None if amount is None else cents(amount * factor),
    )
