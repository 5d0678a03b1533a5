"""Turn the other readings of a field into links that keep the rest of the visitor's figures."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from moneyfactor.numbers.business import read_factor_rate, read_rate_factor
from moneyfactor.numbers.factors import read_factor
from moneyfactor.numbers.reading import Alternative, Meaning, Unreadable

from .fields import Entry, NumberField
from .form import CalculatorForm
from .notices import Link, Query

_TO_RATE = "money-factor-to-interest-rate"
# For each meaning: the calculator that takes it, and the figures that still apply there.
_DESTINATIONS: dict[Meaning, tuple[str, tuple[str, ...]]] = {
    "lease": ("lease-money-factor", ("cap_cost", "residual", "msrp", "months", "buy_rate")),
    "advance": ("factor-rate", ("amount",)),
    "equipment": ("lease-rate-factor", ("months",)),
    "discount": (_TO_RATE, ("years", "compounding")),
    "growth": (_TO_RATE, ("years", "compounding")),
    "series": (_TO_RATE, ("years",)),
    "future-series": (_TO_RATE, ("years",)),
}
# Nobody puts another kind of factor into a tax rate or a deposit's cut.
_OPEN_TO_OTHER_MEANINGS = ("factor", "rate", "rate_start")


def links_to(
    alternatives: Iterable[Alternative | Link], field: Entry, form: CalculatorForm, slug: str
) -> Iterator[Link]:
    """Leave out a reading that would itself be refused."""
    for other in alternatives:
        with suppress(Unreadable):
            if isinstance(other, Link):
                yield other
            elif other.meaning is None:
                yield Link(other.label, slug, _moved(other, field, form))
            elif field.name in _OPEN_TO_OTHER_MEANINGS:
                _read_as(other.meaning, other.text)
                yield link_across(other.label, other.text, other.meaning, form.carried_over())


def link_across(label: str, factor: str, meaning: Meaning, figures: Query) -> Link:
    """Take a factor to the calculator for its meaning."""
    slug, names = _DESTINATIONS[meaning]
    query = {"factor": factor, "kind": meaning} if slug == _TO_RATE else {"factor": factor}
    kept = names if slug == _TO_RATE else (*names, "currency")
    return Link(label, slug, query | {name: figures[name] for name in kept if name in figures})


def _moved(other: Alternative, field: Entry, form: CalculatorForm) -> Query:
    target = form.entries[other.field or field.name]
    if isinstance(target, NumberField):
        target.read(other.text)
    query = form.short_query() | {target.name: other.text}
    return {name: text for name, text in query.items() if target is field or name != field.name}


def _read_as(meaning: Meaning, text: str) -> None:
    if meaning == "advance":
        read_factor_rate(text)
    elif meaning == "equipment":
        read_rate_factor(text)
    else:
        read_factor(text, meaning)
