"""Read sums of money."""

import re
from decimal import Decimal

from moneyfactor.calc.arithmetic import AMOUNT_LIMIT, precise

from .reading import Alternative, Doubt, Reading, Unreadable
from .scan import Typed, scan
from .write import number, plain

_EXAMPLE = "1,250.50"
_CURRENCY = (
    r"(?:(?:us|ca?|au?|nz)? ?\$|[€£¥₹]|(?:usd|cad|aud|nzd) ?\$?|eur|gbp|chf|jpy|inr"
    r"|(?:us )?dollars?|euros?|pounds?)?"
)
_SCALES = {"k": 3, "thousand": 3, "m": 6, "million": 6, "bn": 9, "billion": 9}
_BEFORE = re.compile(_CURRENCY)
_AFTER = re.compile(
    rf"(?P<scale>{'|'.join(_SCALES)})? ?{_CURRENCY} ?"
    r"(?P<monthly>(?:/ ?|per |a )(?:month|mth|mo)\.?|monthly)?"
)


def read_money(text: str) -> Reading:
    """Read an amount that may be negative."""
    return Reading(_amount(scan(text, _EXAMPLE)))


def read_cost(text: str) -> Reading:
    """Read an amount of zero or more."""
    return Reading(_not_negative(_amount(scan(text, _EXAMPLE))))


def read_price(text: str) -> Reading:
    """Read an amount above zero."""
    price = _amount(scan(text, "35,000"))
    if price < Decimal("0.01"):
        raise Unreadable("Enter an amount above 0, like 35,000")
    return Reading(price)


def read_payment(text: str) -> Reading:
    """Read a monthly payment, which may say that it is one: $450/mo."""
    return Reading(_not_negative(_amount(scan(text, "450.25"), monthly=True)))


def read_residual(text: str) -> Reading:
    """Read an amount, or a percentage of the sticker price."""
    typed = scan(text, "21,000 or 57%")
    if typed.after in ("%", "percent") and not typed.before:
        return Reading(_percentage(typed.value), unit="%")
    amount = _not_negative(_amount(typed))
    if typed.before or typed.after or not 0 < amount <= 100:
        return Reading(amount)
    as_amount = Alternative(f"Use an amount of {number(amount)}", f"${amount:.2f}")
    if amount < 1:
        share = f"{plain(amount * 100)}%"
        raise Unreadable(
            f"This could be {share} or an amount. Enter a percentage with its % sign",
            Alternative(f"Use {share}", share),
            as_amount,
        )
    doubt = Doubt(f"This was read as {plain(amount)}% of the MSRP.", (as_amount,))
    return Reading(amount, doubt, "%")


def _percentage(value: Decimal) -> Decimal:
    if not 0 <= value < 1000:
        raise Unreadable("Enter a percentage from 0% to below 1,000%, like 57%")
    return value


def _not_negative(amount: Decimal) -> Decimal:
    if amount < 0:
        raise Unreadable("This cannot be negative. Enter it without a minus sign or brackets")
    return amount


@precise
def _amount(typed: Typed, *, monthly: bool = False) -> Decimal:
    after = _AFTER.fullmatch(typed.after)
    if not after or not _BEFORE.fullmatch(typed.before):
        raise Unreadable(f"This is not an amount of money. Enter one like {_EXAMPLE}")
    if after["monthly"] and not monthly:
        raise Unreadable(f"This field is not a monthly figure. Enter the amount, like {_EXAMPLE}")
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
    if after["scale"]:
        amount = amount.scaleb(_SCALES[after["scale"]])
    if abs(amount) >= AMOUNT_LIMIT:
        raise Unreadable("This amount is too large. Enter one below a quadrillion")
    return amount


def _could_be_two_amounts(typed: Typed) -> bool:
    """35.000 may be thousands, and 35,0000 or 1234,567 may be a slip in typing them."""
    stray_comma = not typed.scientific and re.fullmatch(r"[1-9][0-9]*,[0-9]{3,}", typed.digits)
    return typed.may_be_thousands or bool(stray_comma)
