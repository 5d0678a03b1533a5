"""Take typed text apart into a number and the words around it, in any common notation."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from .reading import Unreadable

MOST_CHARACTERS = 64
MOST_PLACES = 20

# Not NFKC, which would read 5² as 52.
_PLAIN_CHARACTERS = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},  # full-width forms
    **str.maketrans("−–—‐‑‒﹣", "-" * 7),
    **str.maketrans("’‘ʼ´`٬", "'" * 6),
    **str.maketrans("٫。٪￥￡", "..%¥£"),
}

_PLAIN = re.compile(r"((?:0|[1-9][0-9]{0,14})(?:\.[0-9]{1,20})?)(%?)")
_PARTS = re.compile(
    r"""(?P<before> [^0-9.,]*? )
        (?P<digits> (?: 0?[.,]\ ? )? [0-9] (?: [0-9.,' ]* [0-9] )? )
        [.,]?
        (?: e (?P<exponent> [-+]?[0-9]+ ) )?
        (?P<after> [^0-9]* )""",
    re.VERBOSE,
)
# A dash or brackets that may only set words apart: APR - 5%, APR-5, 5 - USD, (5% APR).
_PUNCTUATION = re.compile(r"[a-z]-0|\S ?- 0|0.* - \S|%.*[a-z].*\)|\(apr")
_NO_CENTS = re.compile(r"(?<=[0-9][.,])--?(?![0-9])")  # the dash in 500,- is no minus
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(_[0-9]{3})+|[1-9][0-9]?(_[0-9]{2})+_[0-9]{3}")
_TWO_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


class Typed(NamedTuple):
    value: Decimal
    """The number, taking a lone point or comma as the decimal mark."""
    digits: str
    """The number as it was written, without sign or exponent."""
    before: str = ""
    after: str = ""
    scientific: bool = False

    @property
    def may_be_thousands(self) -> bool:
        """Whether its one mark could also separate thousands, as in 1,200 or 35.000."""
        return not self.scientific and _TWO_WAY.fullmatch(self.digits) is not None

    @property
    def has_thousands_comma(self) -> bool:
        """Whether, as money or a count, its one comma separates thousands: 1,200 but not 14,99."""
        return "," in self.digits and self.may_be_thousands


def scan(text: str, example: str) -> Typed:
    """Find the number in some text. `example` shows a good entry in any refusal."""
    if plain := _PLAIN.fullmatch(text):
        return Typed(Decimal(plain[1]), plain[1], "", plain[2])
    if len(text) > MOST_CHARACTERS:
        raise Unreadable(
            f"This is over {MOST_CHARACTERS} characters. Enter a number like {example}"
        )
    parts = _PARTS.fullmatch(_tidy(text))
    if not parts:
        raise Unreadable(f"This is not a number. Enter one number in digits, like {example}")
    sign, before, after = _take_sign(parts["before"], parts["after"], example)
    whole, decimals = _split_at_decimal_mark(parts["digits"], example)
    exponent = int(parts["exponent"] or 0)
    if len(decimals) - exponent > MOST_PLACES:
        raise Unreadable(f"This has over {MOST_PLACES} decimal places. Round it to fewer")
    if len(whole) + exponent > MOST_CHARACTERS:
        raise Unreadable(f"This number is too large. Enter one like {example}")
    value = Decimal(f"{sign}{whole or 0}.{decimals}e{exponent}")
    return Typed(value or value.copy_abs(), parts["digits"], before, after, bool(parts["exponent"]))


def _tidy(text: str) -> str:
    """Reduce look-alike characters to ASCII, and drop the invisible ones that pasting brings."""
    visible = (
        str(unicodedata.decimal(character, character))
        for character in text.translate(_PLAIN_CHARACTERS)
        if unicodedata.category(character) != "Cf"
    )
    text = " ".join("".join(visible).lower().split())
    return _NO_CENTS.sub("00", text)


def _take_sign(before: str, after: str, example: str) -> tuple[str, str, str]:
    """Separate the sign from the units: -$5, $-5, ($5) and 5- are all negative."""
    after = after.removeprefix("-") if after[1:2].isalpha() else after  # as in "36-month"
    marks = re.sub(r"[^-+()]", "", before), re.sub(r"[^-+()]", "", after)
    negative = marks in {("-", ""), ("(", ")"), ("", "-")}
    if not (negative or marks in {("", ""), ("+", "")}) or _PUNCTUATION.search(f"{before}0{after}"):
        raise Unreadable(f"The signs or brackets are unclear. Enter one number, like {example}")
    before, after = (" ".join(re.sub(r"[-+()]", " ", side).split()) for side in (before, after))
    return "-" * negative, before, after


def _split_at_decimal_mark(digits: str, example: str) -> tuple[str, str]:
    """The last point or comma is the decimal mark, unless it also comes earlier."""
    at = max(digits.rfind("."), digits.rfind(","))
    if at < 0 or digits.count(digits[at]) > 1:
        whole, decimals = digits, ""
    else:
        whole, decimals = digits[:at], digits[at + 1 :]
    if whole in ("", "0"):
        decimals = decimals.lstrip()
    separators = set(whole) - set("0123456789")
    groups = re.sub(r"[^0-9]", "_", whole)
    well_grouped = not separators or (len(separators) == 1 and _GROUPED.fullmatch(groups))
    if not well_grouped or (decimals and not decimals.isdigit()):
        raise Unreadable(
            f"The commas, points or spaces do not make one number. Enter it like {example}"
        )
    return groups.replace("_", ""), decimals
