"""What a factor could be, when it comes with nothing else.

A meaning is plausible if some ordinary term turns the number into a rate that people are quoted.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from moneyfactor import calc
from moneyfactor.calc.arithmetic import precise, rounded

from .business import read_rate_factor
from .factors import likely_kind, read_any_factor
from .lease_factors import ADVANCE, EQUIPMENT, FACTOR, shorthand, without_its_rate
from .reading import Meaning, Reading
from .scan import Typed, scan

_HIGHEST_LEASE_FACTOR = Decimal("0.0105")  # 25% a year
_USUAL_ADVANCE_MONTHS = 9
_LOWEST_USUAL_ADVANCE = Decimal("1.1")
_PER_THOUSAND = re.compile(r"(?:per|/) ?\W? ?(?:1|k|thousand)", re.IGNORECASE)
_YEARS = (1, 5, 10, 20, 30)
_PAYMENTS = (3, 5, 10, 20, 30, 60, 120)


class Candidate(NamedTuple):
    meaning: Meaning
    factor: Decimal
    term: int | None = None
    """The months, years or payments that had to be assumed."""


def read_unknown_factor(text: str) -> Reading:
    return read_rate_factor(text) if _PER_THOUSAND.search(text) else read_any_factor(text)


@precise
def candidates(text: str) -> list[Candidate]:
    """Return the plausible readings, likeliest first. Text that is no factor is refused."""
    value = read_unknown_factor(text).value
    if _PER_THOUSAND.search(text):
        return list(_equipment(value))
    typed = scan(without_its_rate(text), "")
    if likely_kind(typed) != "lease" or typed.value == value > FACTOR.high:
        return _by_size(value, typed)
    lease = [Candidate("lease", rounded(value, 12))]
    if "%" not in typed.after or typed.before or text != without_its_rate(text):
        return lease
    share = typed.value / 100
    return [*lease * (value <= _HIGHEST_LEASE_FACTOR), *_equipment(share), *_advance(1 + share)]


def _by_size(value: Decimal, typed: Typed) -> list[Candidate]:
    if value < 1:
        dealers = [factor for factor in (value, value / 10) if factor <= _HIGHEST_LEASE_FACTOR]
        return [
            *_equipment(value),
            *(Candidate("lease", factor) for factor in dealers[:1] if value < EQUIPMENT.high / 2),
            *(_textbook("discount", value, _YEARS) if value > EQUIPMENT.high / 2 else []),
        ]
    short_for = shorthand(typed) if value == round(value, 2) else None
    dealer = [Candidate("lease", short_for)] if short_for and short_for <= FACTOR.high else []
    if value >= 100 and dealer:
        return dealer
    growth = [*_textbook("growth", value, _YEARS)]
    if value < 2:
        business = _advance(value)
        ordered = business + growth if value >= _LOWEST_USUAL_ADVANCE else growth + business
        return ordered + dealer
    series = [*_textbook("series", value, _PAYMENTS), *_textbook("future-series", value, _PAYMENTS)]
    per_thousand = _equipment(value / 1000) if value == round(value, 2) else []
    return [*dealer, *per_thousand, *series, *growth]


def _advance(factor: Decimal) -> list[Candidate]:
    usual = ADVANCE.low <= factor <= ADVANCE.high
    return [Candidate("advance", factor, _USUAL_ADVANCE_MONTHS)] if usual else []


def _equipment(factor: Decimal) -> Iterator[Candidate]:
    if EQUIPMENT.low <= factor <= EQUIPMENT.high:
        months = (36, 48, 60, 24, 12, 72, 84, 120)
        term = _first_with(lambda n: calc.equipment_lease(n, factor=factor).rate, months, 2, 36)
        yield from [Candidate("equipment", factor, term)] if term else []


def _textbook(
    kind: calc.implied.Meaning, factor: Decimal, terms: tuple[int, ...]
) -> list[Candidate]:
    term = _first_with(lambda n: calc.implied_rate(factor, kind, n, 1).rate, terms, 0, 13)
    return [Candidate(kind, factor, term)] if term else []


def _first_with(
    rate_at: Callable[[int], Decimal], terms: tuple[int, ...], low: int, high: int
) -> int | None:
    """Return the first term at which the rate is an ordinary one."""
    for term in terms:
        with suppress(calc.NoAnswer):
            if low <= rate_at(term) <= high:
                return term
    return None
