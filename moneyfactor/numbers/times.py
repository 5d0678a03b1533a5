"""Read lengths of time and other counts."""

from decimal import Decimal

from moneyfactor.calc.arithmetic import precise, settled
from moneyfactor.calc.conversion import Period, recount

from .reading import Alternative, Doubt, Reading, Unreadable
from .scan import Typed, scan
from .write import count, number, plain

MOST_PERIODS = 100_000
MOST_YEARS = 1_000
MOST_LEASE_MONTHS = 120

_SPELLINGS: dict[Period, str] = {
    "year": "y yr yrs year years",
    "quarter": "q qtr qtrs quarter quarters",
    "month": "m mo mos mth mths month months",
    "week": "w wk wks week weeks",
    "day": "d day days",
}
PERIOD_WORDS = {word: period for period, words in _SPELLINGS.items() for word in words.split()}
_COUNT_WORDS = ("", "period", "periods", "payment", "payments")


def read_periods(text: str, unit: Period | None = None, most: int = MOST_PERIODS) -> Reading:
    """Read a number of periods, converted to `unit` if the field is counted in one."""
    typed = scan(text, "36")
    value, named = _time(typed, unit)
    if not 0 < value <= most:
        raise Unreadable(f"Enter a number above 0 and no more than {most:,}")
    if named and not unit:
        message = f"{count(value, named)} was read as {count(value, 'period')}."
        return Reading(value, None if named == "year" else Doubt(message), period=named)
    if typed.may_be_thousands and "." in typed.digits and typed.digits.endswith("0"):
        larger = typed.value * 1000
        message = f"{typed.digits} was read as {number(typed.value)}, not as {number(larger)}."
        alternative = Alternative(f"Use {number(larger)}", f"{plain(larger)} {typed.after}".strip())
        return Reading(value, Doubt(message, (alternative,)) if larger <= most else None)
    return Reading(value)


def read_years(text: str) -> Reading:
    if scan(text, "3").after in _COUNT_WORDS[1:]:
        raise Unreadable("This does not say how long that is. Enter it like 3 years or 36 months")
    return read_periods(text, "year", MOST_YEARS)


def read_lease_months(text: str) -> Reading:
    months = settled(_time(scan(text, "36"), "month")[0])
    if not 1 <= months <= MOST_LEASE_MONTHS or months % 1:
        raise Unreadable(
            f"Enter the term as a whole number of months from 1 to {MOST_LEASE_MONTHS}, like 36"
        )
    if months <= 5 and text.strip().isdigit():
        years = count(months, "year")
        message = f"The term was read in months, not as {years}."
        return Reading(months, Doubt(message, (Alternative(f"Use {years}", plain(months * 12)),)))
    return Reading(months)


def read_count(text: str, least: int, most: int) -> Reading:
    typed = scan(text, str(most))
    if typed.before or typed.after or not least <= typed.value <= most or typed.value % 1:
        raise Unreadable(f"Enter a whole number from {least} to {most}")
    return Reading(typed.value)


@precise
def _time(typed: Typed, unit: Period | None) -> tuple[Decimal, Period | None]:
    """Return the length in the field's unit, and the unit that the text named."""
    word = typed.after.removesuffix(".")
    named = PERIOD_WORDS.get(word)
    if typed.before or not (named or word in _COUNT_WORDS):
        raise Unreadable("This is not a length of time. Enter one like 36, 36 months or 3 years")
    length = typed.value.scaleb(3) if typed.has_thousands_comma else typed.value
    return (recount(length, named, unit) if named and unit else length), named
