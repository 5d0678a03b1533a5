"""Keep track of the figures in a form that are ours, and not the visitor's.

The query's `example` lists them by name. A form sends each as name:value, so that one that was
typed over is no longer an example, even without a script.
"""

from .fields import NumberField
from .form import CalculatorForm
from .notices import Query

EXAMPLE = "example"
NO_EXAMPLE = {EXAMPLE: "none"}
"""A query that asks nothing brings up the worked example, unless it has this."""


def asks_nothing(query: Query) -> bool:
    return query.keys() <= {"currency"}


def still_examples(form: CalculatorForm, listed: str) -> list[NumberField]:
    values = dict(item.partition(":")[::2] for item in listed.split(","))
    return [
        field
        for field in form
        if isinstance(field, NumberField)
        and field.filled
        and values.get(field.name) in ("", field.typed)
    ]


def marked(query: Query, examples: list[NumberField]) -> dict[str, str]:
    """Say which of a link's figures are examples."""
    names = [f.name for f in examples if query.get(f.name, "") in (f.typed, f.for_link)]
    listed = ",".join(filter(None, [query.get(EXAMPLE), *names]))
    return {**query, EXAMPLE: listed} if names else dict(query)
