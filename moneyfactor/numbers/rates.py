"""Read rates of interest, growth and tax."""

import re
from decimal import Decimal
from typing import NamedTuple

from moneyfactor.calc.arithmetic import ZERO, precise, rounded
from moneyfactor.calc.car_leases.factors import LEASE_FACTOR_LIMIT
from moneyfactor.calc.conversion import Period
from moneyfactor.calc.growth import Compounding, growth_rate

from .reading import EFFECTIVE, Alternative, Doubt, Reading, Unreadable, other_meaning
from .scan import MOST_PLACES, PLUS, scan, split
from .times import PER_PERIOD, period_in
from .write import number, percent, plain

_EXAMPLE = "5 or 5.25%"
_MARK = re.compile(r"%|per ?cent|pct|(?P<points>bps?|basis points?)")
_KIND = re.compile(
    rf"(?P<nominal>apr|nominal)|(?P<effective>apy|aer|ear|effective(?: annual)?)|{PER_PERIOD}|"
)
_TAX_NAME = r" ?(?:(?:sales )?tax|vat|hst|gst|pst|qst)\b:? ?"
_HIGHEST_TAX_SHARE = Decimal("0.3")
_LOOKS_LIKE_A_FRACTION = Decimal("0.2")


class _Quoted(NamedTuple):
    value: Decimal
    marked: bool
    """Whether the text says that it is a percentage."""
    period: Period | None
    effective: bool
    doubt: Doubt | None = None


@precise
def read_rate(text: str, per: Period | None = None) -> Reading:
    """Read a percentage. If the field has a period, a rate that names another is refused."""
    value, marked, named, effective, doubt = _quoted(text, per, _EXAMPLE)
    _require_range(value)
    reading = Reading(value, doubt, EFFECTIVE if effective else "", named)
    if marked or doubt or not 0 < abs(value) < _LOOKS_LIKE_A_FRACTION:
        return reading
    return _doubting_a_fraction(reading)


@precise
def read_yearly_rate(text: str, compounding: Compounding = 1) -> Reading:
    """Read a nominal rate. An effective one, such as an APY, is converted to that."""
    return _as_nominal(read_rate(text, "year"), compounding)


@precise
def read_decimal_rate(text: str, per: Period | None = None) -> Reading:
    """Read a rate written as a fraction, 0.05 for 5%. A percent sign still means percent."""
    value, marked, _, effective, doubt = _quoted(text, per, "0.05")
    if effective:
        raise Unreadable("To enter an effective rate, set the form to read rates in percent")
    in_percent = value if marked else value * 100
    _require_range(in_percent)
    reading = Reading(in_percent / 100, doubt)
    others = [Alternative(f"Use {plain(value)}%", f"{plain(value)}%")] if value >= 1 else []
    others += _as_lease_factor(value) if per == "year" and in_percent < 1 else []
    if marked or not others:
        return reading
    return reading.noting(f"As a decimal, {plain(value)} is {number(in_percent)}%.", *others)


@precise
def read_tax_rate(text: str) -> Reading:
    """Read a tax rate, or the sum of a state's and a county's."""
    texts = [re.sub(_TAX_NAME, "", part) for part in split(text, PLUS, "7.25")]
    parts = [_one_rate(part, None, "7.25") for part in texts]
    rate = sum((part.value for part in parts), ZERO)
    if not 0 <= rate < 100 or any(part.effective for part in parts):
        raise Unreadable("Enter a tax rate from 0% to below 100%, like 7.25")
    reading = Reading(rate, Doubt(f"These were added up: {plain(rate)}%.") if parts[1:] else None)
    marked = any(part.marked for part in parts)
    return (
        _doubting_a_fraction(reading) if 0 < rate < _HIGHEST_TAX_SHARE and not marked else reading
    )


def _doubting_a_fraction(reading: Reading) -> Reading:
    value, larger = reading.value, f"{plain(reading.value * 100)}%"
    return reading.noting(
        f"{plain(value)} was read as {plain(value)}%, not as {larger}.",
        Alternative(f"Use {larger}", f"{larger} APY" if reading.unit else larger),
        *_as_lease_factor(value),
    )


def _as_nominal(reading: Reading, compounding: Compounding) -> Reading:
    if not reading.unit or compounding == 1:
        return reading._replace(unit="")
    if compounding == "simple":
        raise Unreadable(
            "An effective rate already counts compounding, and this is simple interest. "
            "Enter the plain yearly rate"
        )
    nominal = rounded(growth_rate(1 + reading.value / 100, 1, compounding), MOST_PLACES)
    _require_range(nominal)
    return reading._replace(value=nominal, unit="").noting(
        f"An effective {percent(reading.value)} was converted to the nominal {percent(nominal)} "
        "that gives it at this compounding."
    )


def _as_lease_factor(value: Decimal) -> list[Alternative]:
    return [other_meaning("lease", plain(value))] if 0 < value < LEASE_FACTOR_LIMIT else []


def _quoted(text: str, per: Period | None, example: str) -> _Quoted:
    """Read a rate, or one divided by a number of periods: 6.5%/12."""
    first, *others = split(text, "/", example)
    quoted = _one_rate(first, per, example)
    if not others:
        return quoted
    divisor = _one_rate(others[0], None, example)
    if others[1:] or divisor.value <= 0 or divisor.period or quoted.effective:
        raise Unreadable("Enter one rate, or a nominal rate over a number of periods, like 6.5/12")
    value = rounded(quoted.value / divisor.value, MOST_PLACES)
    doubt = Doubt(f"{number(quoted.value)} ÷ {number(divisor.value)} was read as {number(value)}.")
    if not quoted.marked and 0 < quoted.value < _LOOKS_LIKE_A_FRACTION:
        larger = f"{plain(quoted.value * 100)}%/{plain(divisor.value)}"
        doubt = Doubt(
            f"{doubt.message} That is in percent.", (Alternative(f"Use {larger}", larger),)
        )
    elif per == "year" and divisor.value >= 12:
        whole = f"{plain(quoted.value)}%"
        message = f"{doubt.message} This box takes the rate for a whole year, undivided."
        doubt = Doubt(message, (Alternative(f"Use {whole}", whole),))
    return _Quoted(value, quoted.marked or divisor.marked, None, False, doubt)


def _one_rate(text: str, per: Period | None, example: str) -> _Quoted:
    typed = scan(text, example)
    words = f"{typed.before} {typed.after}"
    mark = _MARK.search(words)
    words = _MARK.sub("", words, count=1).strip(" :=")
    if not (kind := _KIND.fullmatch(words)):
        raise Unreadable(f"This is not a rate. Enter a percentage, like {_EXAMPLE}")
    named = "year" if kind["nominal"] or kind["effective"] else period_in(words)
    if per and named and named != per:
        raise Unreadable(
            f"This is a rate per {named}, but the form is set to a rate per {per}. Make them agree"
        )
    value = typed.value / 100 if mark and mark["points"] else typed.value
    return _Quoted(value, bool(mark), named, bool(kind["effective"]))


def _require_range(rate: Decimal) -> None:
    if rate <= -100:
        raise Unreadable("Enter a rate above -100%: at -100% nothing is left")
    if rate >= 1000:
        raise Unreadable("This rate is too high. Enter one below 1,000%")
