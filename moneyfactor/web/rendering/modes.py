"""A calculator's form as HTML, and the CSS that shows each field only when it is used."""

from functools import cache, lru_cache
from itertools import groupby
from operator import attrgetter
from typing import Any, cast

from markupsafe import Markup

from moneyfactor.calculators.calculation import Calculation
from moneyfactor.calculators.calculator import Calculator, Notice
from moneyfactor.calculators.fields import ChoiceField, NumberField
from moneyfactor.calculators.form import CalculatorForm

from .addresses import Links
from .stencil import Stencil
from .templating import macros


def form_fields(calculation: Calculation, links: Links) -> Markup:
    """Fill the typed text into a blank form, which is rendered once for each set of choices."""
    form = calculation.form
    fields = form.entries.values()
    open_groups = frozenset([f.group for f in fields if f.errors or f.data != f.default])
    if errors := calculation.shown_errors():
        stencil = _render(form, open_groups, errors, links)
    else:
        choices = tuple([(f.name, f.shown) for f in fields if isinstance(f, ChoiceField)])
        stencil = _blank(calculation.calculator, choices, open_groups)
    return Markup(stencil.fill({f.name: f.shown for f in fields if isinstance(f, NumberField)}))


@lru_cache(maxsize=128)
def _blank(
    calculator: Calculator[Any, Any],
    choices: tuple[tuple[str, str], ...],
    open_groups: frozenset[str],
) -> Stencil:
    return _render(calculator.form.holding(dict(choices)), open_groups, {}, None)


def _render(
    form: CalculatorForm,
    open_groups: frozenset[str],
    errors: dict[str, Notice],
    links: Links | None,
) -> Stencil:
    groups = groupby(form.entries.values(), attrgetter("group"))
    return Stencil(macros("macros/form.html").fields(form, groups, open_groups, errors, links))


@cache
def mode_style(calculator: Calculator[Any, Any]) -> str:
    """Return CSS that follows the form's choices.

    Until a choice has been parsed, or in a browser without :has(), `hidden` decides.
    """
    rules, fields = [], calculator.form.holding({}).entries
    for field in fields.values():
        if field.when:
            name, using = field.when
            others = cast(ChoiceField[str], fields[name]).options.keys() - using
            for options, display in ((using, "flex"), (others, "none")):
                chosen = ",".join(f"#{name}-{option}:checked" for option in sorted(options))
                rules.append(f"form:has({chosen}) #{field.name}-field{{display:{display}}}")
    return "".join(rules)
