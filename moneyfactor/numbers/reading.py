"""What comes of reading a field: a number, perhaps with a doubt, or a refusal."""

from decimal import Decimal
from typing import NamedTuple

from moneyfactor.calc.conversion import Period
from moneyfactor.calc.implied import Meaning

MEANINGS: dict[Meaning, str] = {
    "lease": "a car lease's money factor",
    "discount": "a discount factor",
    "growth": "a growth factor",
    "series": "a series factor",
}


class Alternative(NamedTuple):
    """Something else that the visitor may have meant, as text that reads only that way.

    With a `meaning`, it is another kind of factor and belongs in another calculator.
    """

    label: str
    text: str
    meaning: Meaning | None = None


def other_meaning(meaning: Meaning, text: str) -> Alternative:
    return Alternative(f"Read it as {MEANINGS[meaning]}", text, meaning)


class Doubt(NamedTuple):
    message: str
    alternatives: tuple[Alternative, ...] = ()


class Reading(NamedTuple):
    value: Decimal
    doubt: Doubt | None = None
    unit: str = ""
    """It is "%" when the value is a share of something else and not an amount."""
    period: Period | None = None
    """The period that the text named, as in "6% a year" or "60 months"."""


class Unreadable(ValueError):
    """Text that is not a number, is out of range, or could be two different numbers."""

    def __init__(self, message: str, *alternatives: Alternative) -> None:
        super().__init__(message)
        self.alternatives = alternatives
