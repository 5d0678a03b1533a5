"""Say so when a figure was given but cannot affect the answer."""

from collections.abc import Iterator

from .fields import Entry, NumberField
from .form import CalculatorForm
from .notices import Link, Notice


def not_used(reason: str, *fields: NumberField) -> Iterator[Notice]:
    return (Notice(field.name, f"Not used. {reason}") for field in fields if field.is_set)


def outside_the_mode(form: CalculatorForm, slug: str) -> Iterator[Notice]:
    for field in form.entries.values():
        if field.filled and not field.in_use and field.typed != str(field.default):
            yield _outside(field, form, slug)


def _outside(field: Entry, form: CalculatorForm, slug: str) -> Notice:
    deciding = [choice for choice in form.choices if choice.name in field.when]
    choice = next(choice for choice in deciding if choice.shown not in field.when[choice.name])
    message = f"Not used when “{choice.title}” is “{choice.options[choice.shown]}”."
    option, *others = field.when[choice.name]
    query = form.short_query() | {choice.name: option, field.name: field.typed or ""}
    link = Link(f"Use it, with “{choice.options[option]}”", slug, query)
    return Notice(field.name, message, [] if others else [link])
