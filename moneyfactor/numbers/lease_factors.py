"""Read a car lease's money factor, in all the ways that dealers write and say it."""

import re
from decimal import Decimal

from moneyfactor.calc.arithmetic import precise
from moneyfactor.calc.implied import likely_meaning
from moneyfactor.calc.lease_factors import LEASE_FACTOR_LIMIT, lease_factor, lease_rate

from . import write
from .rates import read_yearly_rate
from .reading import Alternative, Doubt, Reading, Unreadable, other_meaning
from .scan import Typed, scan
from .write import plain

LOWEST_USUAL = Decimal("0.0001")
HIGHEST_USUAL = Decimal("0.006")
_HIGHEST_RATE = lease_rate(LEASE_FACTOR_LIMIT)
_LABEL = re.compile(r"(?:(?:mf|money factor) ?[:=]?)?")


@precise
def read_lease_factor(text: str) -> Reading:
    typed = scan(text, "0.00125")
    if typed.value < 0:
        raise Unreadable("A lease's factor cannot be negative. Enter one like 0.00125")
    if not (_LABEL.fullmatch(typed.before) and _LABEL.fullmatch(typed.after)):
        return _from_rate(text, typed)
    if has_lost_point(typed):
        factor = Decimal(f"0.{typed.digits}")
        return Reading(factor, Doubt(f"{typed.digits} was read as {plain(factor)}."))
    if typed.value < LEASE_FACTOR_LIMIT:
        return Reading(typed.value, _doubt_about_zeros(typed.value))
    if short_for := shorthand(typed):
        message = f"{plain(typed.value)} was read as a dealer's shorthand for {plain(short_for)}."
        return Reading(short_for, Doubt(message, (*_as_rate(typed.value), _as_other(typed.value))))
    raise Unreadable(
        "This could mean more than one thing. Enter the factor with its zeros, like 0.00125, "
        "or a rate with its % sign, like 3%",
        *_as_rate(typed.value),
        *_with_more_zeros(typed.value),
        _as_other(typed.value),
    )


@precise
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
    rate = write.percent(lease_rate(factor))
    return Alternative(
        f"On a car lease it means {plain(factor)}, or {rate}", plain(factor), "lease"
    )


def _from_rate(text: str, typed: Typed) -> Reading:
    if not re.search("%|per ?cent|apr", typed.before + typed.after):
        raise Unreadable("This is not a money factor. Enter a number alone, like 0.00125")
    rate = read_yearly_rate(text).value
    if rate >= _HIGHEST_RATE:
        raise Unreadable(
            f"This is too high for a lease. Enter a rate below {plain(_HIGHEST_RATE)}%"
        )
    factor = lease_factor(rate)
    message = (
        f"{plain(rate)}% was read as a rate, which is a factor of {write.lease_factor(factor)}."
    )
    others = [_use(rate / 100)] if 0 < rate / 100 <= HIGHEST_USUAL else []
    return Reading(factor, Doubt(message, tuple(others)))


def _doubt_about_zeros(factor: Decimal) -> Doubt | None:
    if factor > HIGHEST_USUAL:
        problem, likelier = "A zero may be missing", factor / 10
    # Factors are quoted to five places, so a sixth on a very low one suggests a slip.
    elif LOWEST_USUAL <= factor <= HIGHEST_USUAL / 10 and len(plain(factor)) == len("0.000125"):
        problem, likelier = "It may have a zero too many", factor * 10
    else:
        return None
    message = f"{plain(factor)} is a rate of {write.percent(lease_rate(factor))}. {problem}."
    return Doubt(message, (_use(likelier),))


def _use(factor: Decimal) -> Alternative:
    return Alternative(f"Use {plain(factor)} ({write.percent(lease_rate(factor))})", plain(factor))


def _as_rate(value: Decimal) -> list[Alternative]:
    rate = f"{plain(value)}%"
    return [Alternative(f"Use a rate of {rate}", rate)] if value < _HIGHEST_RATE else []


def _with_more_zeros(value: Decimal) -> list[Alternative]:
    shifted = (value.scaleb(-places) for places in range(1, 8))
    return [_use(factor) for factor in shifted if LOWEST_USUAL <= factor <= HIGHEST_USUAL]


def _as_other(value: Decimal) -> Alternative:
    return other_meaning(likely_meaning(value), plain(value))
