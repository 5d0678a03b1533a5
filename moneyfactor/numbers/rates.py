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
    value, marked, named = _percentage(scan(text, "5 or 5.25%"), per)
    _require_range(value)
    if marked or not 0 < abs(value) < _LOOKS_LIKE_A_FRACTION:
        return Reading(value, None, "", named)
    larger = f"{plain(value * 100)}%"
    message = f"{plain(value)} was read as {plain(value)}%, not as {larger}."
    others = (Alternative(f"Use {larger}", larger), *_as_lease_factor(value))
    return Reading(value, Doubt(message, others), period=named)


def read_yearly_rate(text: str) -> Reading:
    return read_rate(text, "year")


@precise
def read_decimal_rate(text: str, per: Period | None = None) -> Reading:
    """Read a rate written as a fraction, 0.05 for 5%. A percent sign still means percent."""
    value, marked, _ = _percentage(scan(text, "0.05"), per)
    percent = value if marked else value * 100
    _require_range(percent)
    if marked:
        return Reading(percent / 100)
    others = [Alternative(f"Use {plain(value)}%", f"{plain(value)}%")] if value >= 1 else []
    others += _as_lease_factor(value) if per == "year" and percent < 1 else []
    message = f"As a decimal, {plain(value)} is {number(percent)}%."
    return Reading(value, Doubt(message, tuple(others)) if others else None)


def read_tax_rate(text: str) -> Reading:
    reading = read_rate(text)
    if not 0 <= reading.value < 100:
        raise Unreadable("Enter a tax rate from 0% to below 100%, like 7.25")
    return reading


def _as_lease_factor(value: Decimal) -> list[Alternative]:
    return [other_meaning("lease", plain(value))] if 0 < value < LEASE_FACTOR_LIMIT else []


def _percentage(typed: Typed, per: Period | None) -> tuple[Decimal, bool, Period | None]:
    """Return the number, whether the text marks it as a percentage, and any period it names."""
    if not typed.before and not typed.after:
        return typed.value, False, None
    after = _AFTER.fullmatch(typed.after)
    if (
        not after
        or typed.before not in ("", "apr", "apr:")
        or (after["period"] and after["period"] not in PERIOD_WORDS)
    ):
        raise Unreadable("This is not a rate. Enter a percentage, like 5 or 5.25%")
    named = "year" if after["yearly"] or typed.before else PERIOD_WORDS.get(after["period"])
    if per and named and named != per:
        raise Unreadable(
            f"This is a rate per {named}, but the form is set to a rate per {per}. Make them agree"
        )
    if after["points"]:
        return typed.value / 100, True, named
    return typed.value, bool(after["percent"]), named


def _require_range(percent: Decimal) -> None:
    if percent <= -100:
        raise Unreadable("Enter a rate above -100%: at -100% nothing is left")
    if percent >= 1000:
        raise Unreadable("This rate is too high. Enter one below 1,000%")
