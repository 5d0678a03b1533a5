"""Read rates of interest, growth and tax."""

import re
from decimal import Decimal

from moneyfactor.calc.arithmetic import precise
from moneyfactor.calc.conversion import Period
from moneyfactor.calc.lease_factors import LEASE_FACTOR_LIMIT

from .reading import Alternative, Doubt, Reading, Unreadable, other_meaning
from .scan import Typed, scan
from .times import PERIOD_WORDS
from .write import number, plain

_AFTER = re.compile(
    r"(?:(?P<percent>%|per ?cent|pct)|(?P<points>bps?|basis points?))? ?"
    r"(?:(?P<yearly>apr|p\.? ?a\.?|per annum|annual(?:ly)?)|(?:/ ?|per |a )(?P<period>[a-z]+))?"
)
_LOOKS_LIKE_A_FRACTION = Decimal("0.2")


@precise
def read_rate(text: str, per: Period | None = None) -> Reading:
    """Read a percentage. If the field has a period, a rate that names another is refused."""
    value, marked = _percentage(scan(text, "5 or 5.25%"), per)
    _require_range(value)
    if marked or not 0 < abs(value) < _LOOKS_LIKE_A_FRACTION:
        return Reading(value)
    larger = f"{plain(value * 100)}%"
    alternatives = [Alternative(f"Use {larger}", larger)]
    if 0 < value < LEASE_FACTOR_LIMIT:
        alternatives.append(other_meaning("lease", plain(value)))
    message = f"{plain(value)} was read as {plain(value)}%, not as {larger}."
    return Reading(value, Doubt(message, tuple(alternatives)))


def read_yearly_rate(text: str) -> Reading:
    return read_rate(text, "year")


@precise
def read_decimal_rate(text: str, per: Period | None = None) -> Reading:
    """Read a rate written as a fraction, 0.05 for 5%. A percent sign still means percent."""
    value, marked = _percentage(scan(text, "0.05"), per)
    percent = value if marked else value * 100
    _require_range(percent)
    if marked or value < 1:
        return Reading(percent / 100)
    smaller = f"{plain(value)}%"
    message = f"As a decimal, {plain(value)} is {number(percent)}%."
    return Reading(value, Doubt(message, (Alternative(f"Use {smaller}", smaller),)))


@precise
def read_tax_rate(text: str) -> Reading:
    reading = read_rate(text)
    if not 0 <= reading.value < 100:
        raise Unreadable("Enter a tax rate from 0% to below 100%, like 7.25")
    if reading.doubt:  # nobody means a lease factor here
        return reading._replace(
            doubt=reading.doubt._replace(alternatives=reading.doubt.alternatives[:1])
        )
    return reading


def _percentage(typed: Typed, per: Period | None) -> tuple[Decimal, bool]:
    """Return the number, and whether the text itself says that it is a percentage."""
    if not typed.before and not typed.after:
        return typed.value, False
    after = _AFTER.fullmatch(typed.after)
    if (
        not after
        or typed.before not in ("", "apr", "apr:")
        or (after["period"] and after["period"] not in PERIOD_WORDS)
    ):
        raise Unreadable("This is not a rate. Enter a percentage, like 5 or 5.25%")
    named = "year" if after["yearly"] or typed.before else PERIOD_WORDS.get(after["period"])
    if per and named and named != per:
        raise Unreadable(f"This is a rate per {named}. Enter the rate per {per}")
    if after["points"]:
        return typed.value / 100, True
    return typed.value, bool(after["percent"])


def _require_range(percent: Decimal) -> None:
    if percent <= -100:
        raise Unreadable("Enter a rate above -100%: at -100% nothing is left")
    if percent >= 1000:
        raise Unreadable("This rate is too high. Enter one below 1,000%")
