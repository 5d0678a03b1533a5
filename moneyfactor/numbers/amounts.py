"""Read sums of money."""

import re
from decimal import Decimal

from moneyfactor.calc.arithmetic import AMOUNT_LIMIT, precise

from .currencies import CURRENCY, with_one_sign
from .reading import Alternative, Doubt, Reading, Unreadable
from .scan import PLUS, Typed, scan, split
from .times import PER_PERIOD, period_in
from .write import number, plain

BEFORE_TAX = " + tax"

_EXAMPLE = "1,250.50"
_SCALES = {
    **dict.fromkeys(["¢", "cent", "cents"], -2),
    **dict.fromkeys(["k", "thousand", "grand"], 3),
    **dict.fromkeys(["lakh", "lakhs", "lac", "lacs"], 5),
    **dict.fromkeys(["m", "mm", "mn", "million"], 6),
    **dict.fromkeys(["crore", "crores"], 7),
    **dict.fromkeys(["b", "bn", "billion"], 9),
}
_BEFORE = re.compile(rf"{CURRENCY}?")
# The scale is tried last, so that "kr" is a currency and not a thousand rand.
_AFTER = rf"(?P<scale>{'|'.join(_SCALES)})?? ?{CURRENCY}? ?"
_TAX = "(?:tax|taxes|vat|hst|gst)"
_WITHOUT_TAX = rf"(?:plus|before|without|excl?\.?|excluding|pre) ?{_TAX}"
_WITH_TAX = rf"(?:with|w/|after|incl?\.?|including) ?{_TAX}|{_TAX} (?:included|incl?\.?|in)"


def read_money(text: str) -> Reading:
    """Read an amount that may be negative."""
    return read_sum(text)


def read_cost(text: str) -> Reading:
    """Read an amount of zero or more."""
    return not_negative(read_sum(text))


def read_price(text: str) -> Reading:
    """Read an amount above zero."""
    reading = read_sum(text, example="35,000")
    if reading.value < Decimal("0.01"):
        raise Unreadable("Enter an amount above 0, like 35,000")
    return reading


def read_recurring(text: str) -> Reading:
    """Read an amount that may say how often it is paid: $500/mo."""
    reading = read_sum(text, f"(?:{PER_PERIOD})?")
    return reading._replace(period=period_in(_last_words(text)))


def read_payment(text: str) -> Reading:
    """Read a monthly payment, which may say that it is one, and that tax comes on top."""
    words = f"(?:{PER_PERIOD})?,? ?(?:{_WITH_TAX}|{_WITHOUT_TAX})?"
    reading, after = not_negative(read_sum(text, words, "450.25")), _last_words(text)
    if (period := period_in(after)) not in (None, "month"):
        raise Unreadable(f"This is an amount per {period}. Enter the monthly payment, like 450.25")
    return reading._replace(unit=BEFORE_TAX) if re.search(_WITHOUT_TAX, after) else reading


def read_share(text: str, of: str, example: str, names: str = "") -> Reading:
    """Read an amount, or a percentage `of` something. Its `names` may stand on either side."""
    if len(split(text, PLUS, example)) > 1:
        return not_negative(read_sum(text, example=example))
    typed = scan(text, example)
    before, after = (re.sub(names, "", side).strip(" :=") for side in (typed.before, typed.after))
    if not re.fullmatch(rf"(?:%|per ?cent) ?(?:(?:of )?(?:the )?(?:{of}))?", before + after):
        amount = _amount(typed._replace(before=before, after=after), "", example, "or a percentage")
        return not_negative(Reading(amount))
    if not 0 <= typed.value < 1000:
        raise Unreadable(f"Enter a percentage from 0% to below 1,000%, like {example}")
    return Reading(typed.value, unit="%")


def amount_or_share(reading: Reading, text: str, base: str) -> Reading:
    """Take a bare number up to 100 for a percentage, as nobody means so small an amount."""
    amount = reading.value
    if reading.unit or reading.doubt or not 0 < amount <= 100 or has_currency(text):
        return reading
    as_amount = Alternative(f"Use an amount of {number(amount)}", f"${amount:.2f}")
    if amount < 1:
        share = f"{plain(amount * 100)}%"
        raise Unreadable(
            f"This could be {share} or an amount. Enter a percentage with its % sign",
            Alternative(f"Use {share}", share),
            as_amount,
        )
    doubt = Doubt(f"This was read as {plain(amount)}% of {base}.", (as_amount,))
    return Reading(amount, doubt, "%")


def has_currency(text: str) -> bool:
    typed = scan(text, _EXAMPLE)
    sides = (with_one_sign(typed.before), with_one_sign(typed.after))
    return any(re.search(rf"(?:^| ){CURRENCY}(?: |/|$)|¢|cent", side) for side in sides)


@precise
def read_sum(text: str, words: str = "", example: str = _EXAMPLE) -> Reading:
    """Read one amount, or add several up. `words` is a pattern for what may follow each."""
    parts = split(text, PLUS, example)
    try:
        amounts = [_amount(scan(part, example), words, example) for part in parts]
    except Unreadable as refusal:
        if len(parts) == 1:
            raise
        raise Unreadable(str(refusal)) from None  # its other readings are of one part only
    amount = sum(amounts[1:], amounts[0])
    if abs(amount) >= AMOUNT_LIMIT:
        raise Unreadable("This amount is too large. Enter one below a quadrillion")
    return Reading(amount, Doubt(f"These were added up: {amount:,f}.") if amounts[1:] else None)


def not_negative(reading: Reading) -> Reading:
    if reading.value < 0:
        raise Unreadable("This cannot be negative. Enter it without a minus sign or brackets")
    return reading


def _last_words(text: str) -> str:
    return scan(split(text, PLUS, _EXAMPLE)[-1], _EXAMPLE).after


@precise
def _amount(typed: Typed, words: str, example: str, or_else: str = "") -> Decimal:
    after = re.fullmatch(_AFTER + words, with_one_sign(typed.after))
    if not after and period_in(typed.after) and not words:
        raise Unreadable(
            f"This field is not a monthly figure, or a yearly one. Enter one sum, like {example}"
        )
    if not after or not _BEFORE.fullmatch(with_one_sign(typed.before)):
        takes = f"an amount of money {or_else}".strip()
        raise Unreadable(f"This is not {takes}. Enter one like {example}")
    amount = typed.value
    if typed.has_thousands_comma:
        amount = amount.scaleb(3)
    elif not after["scale"] and _could_be_two_amounts(typed):
        small, large = amount, amount.scaleb(len(re.split("[.,]", typed.digits)[-1]))
        raise Unreadable(
            f"This could be {number(small)} or {number(large)}. Enter the one you mean",
            Alternative(f"Use {number(large)}", plain(large)),
            Alternative(f"Use {number(small)}", f"{small:f}0" if small % 1 else plain(small)),
        )
    amount = amount.scaleb(_SCALES.get(after["scale"], 0))
    if abs(amount) >= AMOUNT_LIMIT:
        raise Unreadable("This amount is too large. Enter one below a quadrillion")
    return amount


def _could_be_two_amounts(typed: Typed) -> bool:
    """35.000 may be thousands, and 35,0000 or 1234,567 may be a slip in typing them."""
    stray_comma = not typed.scientific and re.fullmatch(r"[1-9][0-9]*,[0-9]{3,}", typed.digits)
    return typed.may_be_thousands or bool(stray_comma)
