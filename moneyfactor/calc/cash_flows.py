"""The six textbook factors that move a single amount or a series of payments through time."""

from dataclasses import dataclass
from decimal import Decimal, localcontext
from typing import Literal, assert_never

from .arithmetic import ZERO, NoAnswer, Number, cents, fraction, positive, precise, root

Kind = Literal["single", "series", "future", "future-series", "payment", "sinking-fund"]
Timing = Literal["end", "start"]


@dataclass(frozen=True)
class CashFlow:
    factor: Decimal
    value: Decimal | None


@precise
def cash_flow(
    kind: Kind,
    rate: Number,
    periods: Number,
    amount: Number | None = None,
    *,
    timing: Timing = "end",
    growth: Number = 0,
) -> CashFlow:
    """Return the factor at `rate` percent a period, and what it makes of an amount.

    `growth` is the percentage by which each payment of a series exceeds the one before.
    """
    r, g, n = fraction(rate), fraction(growth, "growth"), positive(periods, "periods")
    factor = _factor(kind, r, n, (1 + r) ** n, timing, g)
    return CashFlow(factor, None if amount is None else cents(amount * factor))


@precise
def factor_column(
    kind: Kind, rate: Number, first: Number, step: Number, count: int, timing: Timing = "end"
) -> list[Decimal]:
    """Return the factors at one rate for `count` evenly spaced numbers of periods."""
    r, n = fraction(rate), positive(first, "periods")
    # A fractional power is slow, so a column takes two and multiplies from there.
    grown, growth_per_step = (1 + r) ** n, (1 + r) ** step
    column = []
    for _ in range(count):
        column.append(_factor(kind, r, n, grown, timing))
        n, grown = n + step, grown * growth_per_step
    return column


def _factor(
    kind: Kind, r: Decimal, n: Decimal, grown: Decimal, timing: Timing, g: Decimal = ZERO
) -> Decimal:
    """Work out any of the factors from `grown`, which is (1+r)^n."""
    if kind == "single":
        return 1 / grown
    if kind == "future":
        return grown
    series = n / (1 + r) if g == r else (1 - ((1 + g) ** n if g else 1) / grown) / (r - g)
    if timing == "start":
        series *= 1 + r
    match kind:
        case "series":
            return series
        case "future-series":
            return series * grown
        case "payment":
            return 1 / series
        case "sinking-fund":
            return 1 / (series * grown)
    assert_never(kind)


@precise
def series_rate(factor: Number, payments: Number) -> Decimal:
    """Return the percentage per period at which payments of 1 are worth `factor` today."""
    f, n = positive(factor, "factor"), positive(payments, "payments")
    if f == n:
        return ZERO

    # Against x = ln(1+r) the factor's logarithm is nearly straight, so the search is short.
    def gap(x: Decimal) -> Decimal:
        return ((-_expm1(-n * x) / _expm1(x) if x else n) / f).ln()

    # The factor is below 1/r at any positive rate, and above (1+r)^-n - 1 at any negative one.
    beyond = (1 + 2 / f).ln() if f < n else -(1 + 2 * f).ln() / n
    r = _expm1(root(gap, ZERO, beyond))
    if 1 + r < Decimal("1e-22"):
        raise NoAnswer(
            "This factor needs a rate of -100%. Enter a smaller factor or more payments", "factor"
        )
    return r * 100


def _expm1(x: Decimal) -> Decimal:
    """Return e^x - 1 without losing the digits of a small x."""
    with localcontext() as context:
        context.prec += max(0, -x.adjusted())
        return x.exp() - 1
