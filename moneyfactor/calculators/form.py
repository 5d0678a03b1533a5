"""What every calculator's form does: bind a query, settle its mode, and rebuild its link."""

from collections.abc import Mapping
from typing import Self, cast

from flask_wtf import FlaskForm

from moneyfactor.calc.growth import Compounding

from .fields import ChoiceField, Entry, NumberField

DISPLAY_FIELDS = {"currency"}
CURRENCY_SYMBOLS = {"USD": "$", "EUR": "€", "GBP": "£", "none": ""}

COMPOUNDINGS = {
    "1": "Yearly",
    "2": "Twice a year",
    "4": "Quarterly",
    "12": "Monthly",
    "26": "Every two weeks",
    "52": "Weekly",
    "365": "Daily",
    "continuous": "Continuously",
    "simple": "Never (simple interest)",
}


def compounding_of(choice: str) -> Compounding:
    return int(choice) if choice.isdigit() else cast(Compounding, choice)


def currency_field(group: str = "") -> ChoiceField[str]:
    options = {"USD": "Dollar ($)", "EUR": "Euro (€)", "GBP": "Pound (£)", "none": "No symbol"}
    return ChoiceField("Currency", options, "Only changes the symbol", group=group)


_BLANKS: dict[type, FlaskForm] = {}


class CalculatorForm(FlaskForm):
    entries: dict[str, Entry]
    """The fields, by their names in a query."""

    class Meta:
        # A calculation changes nothing, and the token's cookie fails in a cross-site frame.
        csrf = False

        def get_translations(self, form: object) -> None:
            """Our fields word their own errors."""

    @classmethod
    def holding(cls, query: Mapping[str, str]) -> Self:
        """Return a form that holds a query, and knows which of its fields are in use."""
        form = cls._copy_of_blank()
        entries = form.entries
        for name, typed in query.items():
            if name in entries:
                entries[name].take(typed)
        form._infer_given()
        for field in entries.values():
            if field.when:
                choice, options = field.when
                field.in_use = entries[choice].data in options
        form.adapt()
        return form

    @classmethod
    def _copy_of_blank(cls) -> Self:
        """Building a form takes longer than any calculation, so it is built once and copied."""
        if cls not in _BLANKS:
            _BLANKS[cls] = cls(formdata=None)
        blank, form = _BLANKS[cls], object.__new__(cls)
        originals = cast("dict[str, Entry]", blank._fields)
        fields = {name: field.copy() for name, field in originals.items()}
        entries = {field.name: field for field in fields.values()}
        form.__dict__ = {**vars(blank), **fields, "_fields": fields, "entries": entries}
        return form

    def validate(self, extra_validators: object = None) -> bool:
        refused = [field for field in self.entries.values() if not field.validate(self)]
        return not refused

    def adapt(self) -> None:
        """Change how fields are read, or whether they are needed, to suit the choices made."""

    def _infer_given(self) -> None:
        """A link need not say which figure it gives: it is the first one that it has."""
        given = self.entries.get("given")
        if not isinstance(given, ChoiceField):
            return
        if not given.filled:
            figures = [self.entries[name] for name in given.options]
            sent = [f for f in figures if f.filled] or [f for f in figures if f.typed is not None]
            given.take((sent or figures)[0].name)
        given.implied = self.entries[given.data].filled

    @property
    def symbol(self) -> str:
        currency = self.entries.get("currency")
        return CURRENCY_SYMBOLS[currency.data] if currency else "$"

    @property
    def numbers(self) -> list[NumberField]:
        return [f for f in self.entries.values() if isinstance(f, NumberField) and f.in_use]

    def inputs(self) -> dict[str, str]:
        """Return every value in use, as it was read."""
        in_use = [field for field in self.entries.values() if field.in_use]
        return {field.name: text for field in in_use if (text := field.as_read())}

    def short_query(self) -> dict[str, str]:
        """Return the same question without its empty, default and unused fields."""
        given = [field for field in self.entries.values() if field.filled and field.in_use]
        query = {field.name: text for field in given if (text := field.for_link())}
        if query.keys() <= DISPLAY_FIELDS and any(field.need for field in self.numbers):
            # With nothing in it, the link would bring up the worked example.
            mode = self.entries.get("given") or self.entries["kind"]
            return {mode.name: mode.data} | query
        return query

    def carried_over(self) -> dict[str, str]:
        """Return the figures to take along to another calculator, under the names used there."""
        compounding = self.entries.get("compounding")
        return self.short_query() | ({"compounding": compounding.data} if compounding else {})
