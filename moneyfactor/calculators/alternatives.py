"""Turn the other readings of a field into links that keep the rest of the visitor's figures."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from moneyfactor.calc.implied import Meaning
from moneyfactor.numbers.factors import read_factor
from moneyfactor.numbers.reading import Alternative, Unreadable

from .calculator import Link
from .fields import NumberField
from .form import CalculatorForm

# For each meaning: the calculator that takes it, and the figures that still apply there.
_DESTINATIONS: dict[Meaning, tuple[str, tuple[str, ...]]] = {
    "lease": ("lease-money-factor", ("cap_cost", "residual", "months", "buy_rate", "currency")),
    "discount": ("money-factor-to-interest-rate", ("years", "compounding")),
    "growth": ("money-factor-to-interest-rate", ("years", "compounding")),
    "series": ("money-factor-to-interest-rate", ("years",)),
}
# Nobody puts another kind of factor into a tax rate or a deposit's cut.
_OPEN_TO_OTHER_MEANINGS = ("factor", "rate", "rate_start")


def links_to(
    alternatives: Iterable[Alternative], field: NumberField, form: CalculatorForm, slug: str
) -> Iterator[Link]:
    """Leave out a reading that would itself be refused."""
    for label, text, meaning in alternatives:
        with suppress(Unreadable):
            if meaning is None:
                field.read(text)
                yield Link(label, slug, form.short_query() | {field.name: text})
            elif field.name in _OPEN_TO_OTHER_MEANINGS:
                read_factor(text, meaning)
                yield _across(label, text, meaning, form.carried_over())


def _across(label: str, factor: str, meaning: Meaning, figures: dict[str, str]) -> Link:
    slug, names = _DESTINATIONS[meaning]
    query = {"factor": factor} if meaning == "lease" else {"factor": factor, "kind": meaning}
    return Link(label, slug, query | {name: figures[name] for name in names if name in figures})
