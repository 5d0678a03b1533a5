"""One question put to one calculator: query, then form, then result."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from moneyfactor.calc import NoAnswer
from moneyfactor.calc.arithmetic import precise
from moneyfactor.numbers.reading import Alternative

from .alternatives import links_to
from .calculator import Calculator, Link, Notice, Query, Row
from .fields import Entry, NumberField
from .form import DISPLAY_FIELDS, CalculatorForm


@dataclass(frozen=True)
class Calculation:
    """`result` is None when a field is missing or was refused."""

    calculator: Calculator[Any, Any]
    form: CalculatorForm
    result: Any
    is_example: bool

    @property
    def incomplete(self) -> bool:
        """Whether all that is wrong is that the link left out a figure."""
        wrong = [field for field in self.form.numbers if field.errors]
        absent = [field for field in wrong if field.need and field.typed is None]
        return 0 < len(absent) == len(self.form.errors)

    @property
    def refused(self) -> bool:
        return self.result is None and not self.incomplete

    def own_query(self) -> dict[str, str]:
        """Return the shortest query that brings this up again. The example needs no figures."""
        query = self.form.short_query()
        return {k: query[k] for k in query if k in DISPLAY_FIELDS} if self.is_example else query

    def figures(self) -> dict[str, Decimal | int | str]:
        """Return the results that apply, by their public names."""
        results = vars(self.result).items()
        return {name: value for name, value in results if isinstance(value, Decimal | int | str)}

    @precise
    def rows(self) -> Sequence[Row]:
        return self.calculator.rows(self.form, self.result)

    def errors(self) -> list[Notice]:
        return [
            Notice(name, field.errors[0], self._links(field, field.alternatives))
            for name, field in self.form.entries.items()
            if field.errors
        ]

    def shown_errors(self) -> dict[str, Notice]:
        """Return the errors to mark in the form. Leaving a figure out of a link is not one."""
        return {error.field: error for error in self.errors()} if self.refused else {}

    @precise
    def notices(self) -> list[Notice]:
        doubts = [
            Notice(field.name, doubt.message, self._links(field, doubt.alternatives))
            for field in self.form.numbers
            if field.reading and (doubt := field.reading.doubt)
        ]
        return [*doubts, *self.calculator.notices(self.form, self.result)]

    def _links(self, field: Entry, alternatives: Iterable[Alternative]) -> list[Link]:
        if not isinstance(field, NumberField):
            return []
        return list(links_to(alternatives, field, self.form, self.calculator.slug))


@precise
def calculate(calculator: Calculator[Any, Any], query: Query) -> Calculation:
    """Answer a query, or the worked example if the query asks nothing."""
    form = calculator.form.holding(query)
    is_example = not any(name in query for name in form.entries if name not in DISPLAY_FIELDS)
    if is_example:
        form = calculator.form.holding({**calculator.example, **query})
    result = None
    if form.validate():
        try:
            result = calculator.solve(form)
        except NoAnswer as refusal:
            _show_at_fields(form, refusal)
    return Calculation(calculator, form, result, is_example)


def _show_at_fields(form: CalculatorForm, refusal: NoAnswer) -> None:
    named = [form.entries[name] for name in refusal.fields if name in form.entries]
    for field in [field for field in named if field.in_use] or form.numbers[:1]:
        field.refuse(str(refusal))
