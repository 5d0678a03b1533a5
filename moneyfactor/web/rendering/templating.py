"""The Jinja environment: what templates can call, and rendering that is done only once."""

import re
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.runtime import Context
from latex2mathml.converter import convert
from markupsafe import Markup

from moneyfactor import calc
from moneyfactor.calculators import CALCULATORS
from moneyfactor.calculators.form import compounding_of
from moneyfactor.numbers import write

from .addresses import Site
from .assets import FINGERPRINTED, bundled
from .guides import GUIDES
from .ledgers import factor_rows, ledger, schedule_rows
from .stencil import gap


@cache
def macros(template: str) -> Any:
    return templates.get_template(template).module


@lru_cache(maxsize=128)
def once(template: str, root: str, slug: str = "") -> Markup:
    """Render a part of a page that no query changes. Its links have no origin."""
    return Markup(templates.get_template(template).render(site=Site("", root), slug=slug))


def mathml(latex: str) -> Markup:
    return Markup(convert(latex, display="block"))


class Unindented(FileSystemLoader):
    """Indentation is for whoever reads a template. Visitors need not download it."""

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Any]:
        source, path, is_current = super().get_source(environment, template)
        return re.sub(r"(?m)^ +", "", source), path, is_current


class PlainCalls(Context):
    """Nothing that our templates call takes Jinja's context, and checking doubles a call's cost."""

    def call(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        if kwargs:
            return super().call(function, *args, **kwargs)
        return function(*args)


templates = Environment(
    loader=Unindented(bundled("templates")),
    autoescape=True,
    auto_reload=False,
    trim_blocks=True,
    undefined=StrictUndefined,
)
templates.context_class = PlainCalls
templates.filters |= {
    function.__name__: function
    for function in (
        write.count,
        write.factor,
        write.fixed,
        write.lease_factor,
        write.money,
        write.number,
        write.percent,
        write.plain,
        mathml,
        factor_rows,
        ledger,
        schedule_rows,
        compounding_of,
    )
} | {"decimal": Decimal}
templates.globals |= {
    "calc": calc,
    "calculators": CALCULATORS,
    "guides": GUIDES,
    "files": FINGERPRINTED,
    "gap": gap,
    "once": once,
}
# As a global it costs a page nothing, where an import is repeated for each render.
templates.globals["forms"] = macros("macros/form.html")
