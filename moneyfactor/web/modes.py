"""Show each field only under the choices that use it, with no script."""

from functools import cache
from typing import Any

from moneyfactor.calculators.calculator import Calculator


@cache
def mode_style(calculator: Calculator[Any, Any]) -> str:
    """Return CSS that follows the form's choices. A browser without :has() keeps to `hidden`."""
    rules = []
    for field in calculator.form({}).entries.values():
        for choice, options in field.when.items():
            chosen = ",".join(f"#{choice}-{option}:checked" for option in options)
            rules.append(f"form:has({chosen}) #{field.name}-field{{display:flex}}")
            rules.append(f"form:not(:has({chosen})) #{field.name}-field{{display:none}}")
    return "".join(rules)
