"""Read the lines of a lease quote, as advertisements and forums abbreviate them."""

import re
from decimal import Decimal

from moneyfactor.calc.arithmetic import ZERO, precise, settled
from moneyfactor.calc.conversion import recount

from .amounts import amount_or_share, has_currency, not_negative, read_share, read_sum
from .reading import Alternative, Reading, Unreadable
from .scan import Typed, scan, split
from .tidy import says_nothing
from .times import read_length
from .write import count, number, plain

MOST_LEASE_MONTHS = 120

_AT_SIGNING = (
    r"(?:total |cash )?(?:das|(?:due )?at (?:lease )?(?:signing|delivery|inception)|drive ?offs?"
    r"|out of pocket|oop|up ?front|due)"
)
_DOWN = r"(?:cash )?down(?: payment)?"
_MILES = re.compile(
    r"(?P<thousands>k)? ?(?:miles?|mi|kms?)? ?(?:(?:/ ?|per |a )(?:year|yr|annum)|p\.? ?a\.?)?"
)
_USUAL_MONTHS = (18, 24, 27, 30, 33, 36, 39, 42, 48, 60, 72)
_USUAL_THOUSANDS = (5, 18)


def read_residual(text: str) -> Reading:
    """Read an amount, or a percentage of the sticker price."""
    names = r"\b(?:rv|residual(?: value)?|res)\b"
    share = read_share(text, "msrp|sticker(?: price)?", "21,000 or 57%", names)
    return amount_or_share(share, text, "the MSRP")


def read_resale(text: str) -> Reading:
    return amount_or_share(read_share(text, "price", "20,000 or 55%"), text, "the price")


def read_due_at_signing(text: str) -> Reading:
    if says_nothing(text):
        return Reading(ZERO)
    reading = not_negative(read_sum(text, f"(?:{_AT_SIGNING}|{_DOWN})?", "3,000"))
    if "down" not in text.lower():
        return reading
    return reading.noting(
        "This was read as all that is paid at signing. Fees and the first payment often come on "
        "top of money “down”."
    )


def read_down(text: str) -> Reading:
    reading = not_negative(read_sum(text, f"(?:{_AT_SIGNING}|{_DOWN})?", "2,000"))
    if re.search(_AT_SIGNING, text.lower().replace("-", " ")):
        amount = plain(reading.value)
        raise Unreadable(
            "Money due at signing is more than the down payment: it also pays the first month, "
            "fees and tax. Enter only the down payment here",
            Alternative("Enter it as due at signing", amount, field="due_at_signing"),
        )
    return reading


@precise
def read_lease_months(text: str) -> Reading:
    """Read a term, which is often written with its yearly mileage: 36/10k."""
    parts = split(text, r"/|@|, |(?<=[a-z]) (?=[0-9][0-9.,]* ?(?:k|mi))", "36")
    if len(parts) == 2:
        return _term_with_miles(*parts)
    reading = _whole_months(text)
    if reading.value <= 5 and text.strip().isdigit():
        years = count(reading.value, "year")
        other = Alternative(f"Use {years}", plain(reading.value * 12))
        return reading.noting(f"The term was read in months, not as {years}.", other)
    return reading


@precise
def read_miles(text: str) -> Reading:
    typed = scan(text, "12,000")
    words = _MILES.fullmatch(typed.after)
    if typed.before or not words or not 0 <= typed.value < 10**7:
        raise Unreadable("Enter a number of miles, like 12,000 or 12k")
    if words["thousands"] or typed.may_be_thousands:
        return Reading(typed.value.scaleb(3))
    if not 0 < typed.value < 100:
        return Reading(typed.value)
    more = typed.value * 1000
    other = Alternative(f"Use {number(more)}", plain(more))
    return Reading(typed.value).noting(f"This was read as {count(typed.value, 'mile')}.", other)


@precise
def read_mile_price(text: str) -> Reading:
    each = r"(?:(?:/ ?|per |a )(?:miles?|mi|km))?"
    in_cents = re.sub(r"(?<=[0-9]) ?[cp]\b", "¢", text)
    reading = not_negative(read_sum(in_cents, each, "0.15 or 15¢"))
    if reading.value < 2 or reading.doubt or has_currency(in_cents):
        return reading
    raise Unreadable(
        "This could be cents or dollars. Enter the price of a mile like 0.15 or 15¢",
        Alternative(f"Use {number(reading.value)} cents", plain(reading.value / 100)),
        Alternative(f"Use {number(reading.value)} dollars", f"${reading.value:.2f}"),
    )


def _whole_months(text: str) -> Reading:
    reading = read_length(text, lambda length, named: recount(length, named, "month"))
    months = settled(reading.value)
    if not 1 <= months <= MOST_LEASE_MONTHS or months % 1:
        raise Unreadable(
            f"Enter the term as a whole number of months from 1 to {MOST_LEASE_MONTHS}, like 36"
        )
    return reading._replace(value=months)


def _term_with_miles(first: str, second: str) -> Reading:
    """Either may come first. Words or sizes have to show which is which."""
    orders = [(first, second), (second, first)]
    possible = [(term, miles) for term, miles in orders if _could_be(term, scan(miles, "36/10k"))]
    likely = [order for order in possible if _whole_months(order[0]).value in _USUAL_MONTHS]
    if len(possible) != 1 and len(likely) != 1:
        terms = [_whole_months(term).value for term, _ in possible]
        raise Unreadable(
            "It is not clear which of these is the term. Enter the months alone, like 36",
            *(Alternative(f"Use {count(term, 'month')}", plain(term)) for term in terms),
        )
    term, miles = (likely or possible)[0]
    months, distance = _whole_months(term).value, read_miles(miles).value
    yearly = number(distance * 1000 if distance < 100 else distance)
    return Reading(months).noting(
        f"This was read as {count(months, 'month')}. The {yearly} miles a year were not used: "
        "a quote's payment and residual already allow for them."
    )


def _could_be(term: str, miles: Typed) -> bool:
    try:
        months = _whole_months(term).value
    except Unreadable:
        return False
    if miles.before or not _MILES.fullmatch(miles.after) or (months <= 5 and term.isdigit()):
        return False
    low, high = _USUAL_THOUSANDS
    thousands = miles.value / 1000 if miles.value >= 1000 else miles.value
    return bool(miles.after) or low <= thousands <= high or Decimal(1000) <= miles.value
