"""Read a car lease's money factor, in all the ways that dealers write and say it."""

import re
from decimal import Decimal
from typing import NamedTuple

from moneyfactor.calc.arithmetic import precise
from moneyfactor.calc.implied import likely_meaning
from moneyfactor.calc.lease_factors import LEASE_FACTOR_LIMIT, lease_factor, lease_rate

from . import write
from .rates import read_yearly_rate
from .reading import Alternative, Doubt, Reading, Unreadable, other_meaning
from .scan import Typed, scan
from .write import plain


class Usual(NamedTuple):
    """The sizes that a figure normally has. They guide suggestions, and limit nothing."""

    low: Decimal
    high: Decimal
    example: str


FACTOR = Usual(Decimal("0.0001"), Decimal("0.006"), "0.00125")
DEPOSIT_CUT = Usual(Decimal("0.00001"), Decimal("0.0003"), "0.00007")
ONE_PAY_CUT = Usual(Decimal("0.0001"), Decimal("0.003"), "0.0008")

_HIGHEST_RATE = lease_rate(LEASE_FACTOR_LIMIT)
_LABEL = re.compile(r"(?:(?:mf|money factor) ?[:=]?)?")


@precise
def read_lease_factor(text: str, usual: Usual = FACTOR) -> Reading:
    typed = scan(text, usual.example)
    value = typed.value
    if value < 0:
        raise Unreadable(f"This cannot be negative. Enter a number like {usual.example}")
    if not (_LABEL.fullmatch(typed.before) and _LABEL.fullmatch(typed.after)):
        return _from_rate(text, typed, usual)
    if has_lost_point(typed):
        factor = Decimal(f"0.{typed.digits}")
        return Reading(factor, Doubt(f"{typed.digits} was read as {plain(factor)}."))
    if value < LEASE_FACTOR_LIMIT:
        return Reading(value, _doubt_about_zeros(value, usual))
    rate = f"{plain(value)}%"
    as_rate = (
        [Alternative(f"Use a rate of {rate}", rate)]
        if lease_factor(value) <= usual.high * 2
        else []
    )
    as_other = [other_meaning(likely_meaning(value), plain(value))] if value % 1 else []
    if short_for := shorthand(typed):
        message = f"{plain(value)} was read as a dealer's shorthand for {plain(short_for)}."
        return Reading(short_for, Doubt(message, (*as_rate, *as_other)))
    raise Unreadable(
        f"This could mean more than one thing. Enter it with its zeros, like {usual.example}, "
        "or as a rate with a % sign",
        *as_rate,
        *_with_more_zeros(value, usual),
        *as_other,
    )


def read_lease_rate(text: str) -> Reading:
    """Read the yearly rate that a lease factor stands for."""
    reading = read_yearly_rate(text)
    if reading.value < 0:
        raise Unreadable("A lease's rate cannot be negative. Enter one like 6 or 5.9%")
    return reading


def has_lost_point(typed: Typed) -> bool:
    """Whether this is 00125: a factor whose point was not typed."""
    return re.fullmatch(r"00[0-9]{1,18}", typed.digits) is not None and not typed.scientific


def shorthand(typed: Typed) -> Decimal | None:
    """Return the factor that a dealer means by 1.25 or by 125."""
    if 1 <= typed.value <= 10 and not typed.digits.isdigit():
        return typed.value.scaleb(-3)
    if 100 <= typed.value <= 999 and not typed.value % 1 and typed.digits[0] != "0":
        return typed.value.scaleb(-5)
    return None


def as_lease_factor(factor: Decimal) -> Alternative:
    """Offer a factor to someone who is on a page about another kind."""
    label = f"On a car lease it means {plain(factor)}, or {write.percent(lease_rate(factor))}"
    return Alternative(label, plain(factor), "lease")


def _from_rate(text: str, typed: Typed, usual: Usual) -> Reading:
    if not re.search("%|per ?cent|apr", typed.before + typed.after):
        raise Unreadable(f"This is not a money factor. Enter a number alone, like {usual.example}")
    rate = read_yearly_rate(text).value
    if rate >= _HIGHEST_RATE:
        raise Unreadable(f"This is too high for a lease. Enter a rate below {_HIGHEST_RATE:.0f}%")
    factor = lease_factor(rate)
    message = f"{plain(rate)}% was read as a rate: a factor of {write.lease_factor(factor)}."
    others = [_use(other) for other in (rate, rate / 100) if usual.low <= other <= usual.high]
    return Reading(factor, Doubt(message, tuple(others)))


def _doubt_about_zeros(factor: Decimal, usual: Usual) -> Doubt | None:
    if factor > usual.high:
        problem, likelier = "A zero may be missing", factor / 10
    # Factors are quoted to five places, so a sixth on a low one suggests a slip.
    elif usual.low <= factor <= usual.high / 10 and len(plain(factor)) == len("0.000125"):
        problem, likelier = "It may have a zero too many", factor * 10
    else:
        return None
    message = f"{plain(factor)} is a rate of {write.percent(lease_rate(factor))}. {problem}."
    return Doubt(message, (_use(likelier),))


def _with_more_zeros(value: Decimal, usual: Usual) -> list[Alternative]:
    shifted = (value.scaleb(-places) for places in range(1, 8))
    return [_use(factor) for factor in shifted if usual.low <= factor <= usual.high]


def _use(factor: Decimal) -> Alternative:
    return Alternative(f"Use {plain(factor)} ({write.percent(lease_rate(factor))})", plain(factor))
