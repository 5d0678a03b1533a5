"""The result panel: a calculator's own words, set in the layout that all of them share."""

from functools import cache

from markupsafe import Markup

from moneyfactor.calculators.calculation import Calculation

from .addresses import Links
from .charts import chart
from .stencil import Stencil
from .templating import Answer, macros


def outcome(
    calculation: Calculation, answer: Answer | None, links: Links, layout: str = "full"
) -> Markup:
    """`layout` names a macro in macros/result.html: full, folded or brief."""
    shared = macros("macros/result.html")
    if answer is None:
        return Markup(shared.problems(calculation))
    words, q, a, sentence = answer
    calculator, notices = calculation.calculator, calculation.notices()
    formula = calculator.formula(calculation.form, a)
    parts = {
        "headline": words.headline(q, a),
        "sentence": sentence,
        "notices": shared.notices(notices, links) if notices else "",
        "figures": words.figures(q, a),
        "table": words.table(q, a) if hasattr(words, "table") else "",
        "steps": words.steps(q, a),
        "chart": chart(calculator.chart(calculation.form, a)),
        "formula": formula.text,
    }
    return Markup(_stencil(layout, formula.result).fill(parts))


@cache
def _stencil(layout: str, formula_result: str) -> Stencil:
    return Stencil(getattr(macros("macros/result.html"), layout)(formula_result))
