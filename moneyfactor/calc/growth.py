"""Growth factors under any compounding, and the interest that they stand for."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import ceil
from typing import Literal, NamedTuple

from .arithmetic import NoAnswer, Number, cents, fraction, positive, precise, settled

Compounding = int | Literal["continuous", "simple"]
"""A number of times a year, or one of the two ways that have no period."""

MOST_YEARLY_ROWS = 100


@dataclass(frozen=True)
class Interest:
    factor: Decimal
    rate: Decimal
    periodic_rate: Decimal | None
    effective_rate: Decimal
    future_value: Decimal | None
    interest: Decimal | None
    present_value: Decimal | None


class YearEnd(NamedTuple):
    year: Decimal
    factor: Decimal
    interest: Decimal | None
    balance: Decimal | None


@precise
def growth_factor(rate: Number, years: Number, compounding: Compounding = 1) -> Decimal:
    """Return what 1 grows to at a nominal `rate` percent a year."""
    r, t = fraction(rate), positive(years, "years")
    if compounding == "continuous":
        return (r * t).exp()
    if compounding != "simple":
        return (1 + r / compounding) ** (compounding * t)
    if settled(r * t) <= -1:
        raise NoAnswer(
            "Simple interest at this rate takes away the whole amount before the time is up. "
            "Enter a higher rate or a shorter time",
            "rate",
        )
    return 1 + r * t


@precise
def growth_rate(factor: Number, years: Number, compounding: Compounding = 1) -> Decimal:
    """Return the nominal percentage a year at which 1 grows to `factor`."""
    f, t = positive(factor, "factor"), positive(years, "years")
    if compounding == "continuous":
        return 100 * f.ln() / t
    if compounding == "simple":
        return 100 * (f - 1) / t
    return 100 * compounding * (f ** (1 / (compounding * t)) - 1)


@precise
def interest(
    years: Number,
    *,
    rate: Number | None = None,
    factor: Number | None = None,
    compounding: Compounding = 1,
    amount: Number | None = None,
) -> Interest:
    """Work out the interest on an amount from either the yearly rate or the growth factor."""
    rate, factor = rate_and_factor(rate, factor, years, compounding)
    return Interest(
        factor=factor,
        rate=rate,
        periodic_rate=rate / compounding if isinstance(compounding, int) else None,
        effective_rate=growth_rate(factor, years),
        future_value=None if amount is None else cents(amount * factor),
        interest=None if amount is None else cents(cents(amount * factor) - amount),
        present_value=None if amount is None else cents(amount / factor),
    )


def rate_and_factor(
    rate: Number | None, factor: Number | None, time: Number, compounding: Compounding
) -> tuple[Decimal, Decimal]:
    """Return both, from whichever one is known."""
    if rate is not None and factor is None:
        return Decimal(rate), growth_factor(rate, time, compounding)
    if factor is not None and rate is None:
        return growth_rate(factor, time, compounding), Decimal(factor)
    raise TypeError("Give either rate or factor")


@precise
def factors_on_the_way(
    factor: Decimal, times: Sequence[Decimal], compounding: Compounding = 1
) -> list[Decimal]:
    """Return what 1 has grown to at each time, if it reaches `factor` at the last."""
    *earlier, end = times
    if compounding == "simple":
        return [1 + (factor - 1) * time / end for time in times]
    if end < 1:
        return [factor ** (time / end) for time in times]
    per_unit = factor ** (1 / end)  # whole powers of this are quick, where fractional ones are slow
    return [*(per_unit**time for time in earlier), factor]


def whole_steps(end: Decimal, most: int) -> list[Decimal]:
    """Return up to `most` times, evenly spaced and whole but for the last, which is `end`."""
    step = ceil(end / most)
    return [*map(Decimal, range(step, ceil(end), step)), end]


@precise
def year_ends(
    factor: Decimal, years: Number, compounding: Compounding = 1, amount: Number | None = None
) -> list[YearEnd]:
    """List the balance each year, or every few years where that would make over 100 rows."""
    rows = []
    before = Decimal(amount or 0)
    times = whole_steps(Decimal(years), MOST_YEARLY_ROWS)
    for year, so_far in zip(times, factors_on_the_way(factor, times, compounding), strict=True):
        if amount is None:
            rows.append(YearEnd(year, so_far, None, None))
        else:
            balance = cents(amount * so_far)
            rows.append(YearEnd(year, so_far, cents(balance - before), balance))
            before = balance
    return rows
