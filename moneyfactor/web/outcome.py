"""The result panel: a calculator's own words, set in the layout that all of them share."""

from functools import cache
from types import SimpleNamespace
from typing import Any, NamedTuple

from markupsafe import Markup

from moneyfactor.calculators import CALCULATORS
from moneyfactor.calculators.calculation import Calculation, calculate

from .addresses import Links
from .charts import chart
from .stencil import Stencil
from .templating import macros


class Answer(NamedTuple):
    """A calculation as a calculator's answer.html takes it."""

    words: Any
    """That template's macros."""
    q: SimpleNamespace
    """The question: each field's value, the currency `symbol`, and the `form` itself."""
    a: Any
    """The calculator's result."""
    sentence: Markup


def answer_to(calculation: Calculation) -> Answer | None:
    form, result = calculation.form, calculation.result
    if result is None:
        return None
    question = SimpleNamespace(form=form, symbol=form.symbol, **form.data)
    words = macros(f"calculators/{calculation.calculator.slug}/answer.html")
    return Answer(words, question, result, words.sentence(question, result).strip())


def worked(slug: str, query: dict[str, str]) -> Answer | None:
    """Work an example for an article, exactly as the calculator would."""
    return answer_to(calculate(CALCULATORS[slug], query))


def outcome(
    calculation: Calculation, answer: Answer | None, links: Links, layout: str = "full"
) -> Markup:
    """`layout` names a macro in macros/result.html: full, folded or brief."""
    shared = macros("macros/result.html")
    if answer is None:
        return Markup(shared.problems(calculation))
    words, q, a, sentence = answer
    calculator, form, notices = calculation.calculator, calculation.form, calculation.notices()
    parts = {
        "headline": words.headline(q, a),
        "sentence": sentence,
        "notices": shared.notices(notices, form, links) if notices else "",
    }
    if layout == "brief":
        return Markup(_stencil(layout).fill(parts))
    formula = calculator.formula(form, a)
    parts |= {
        "figures": words.figures(q, a),
        "next_steps": Markup(
            "".join([shared.onward(link, links) for link in calculator.next_steps(form, a)])
        ),
        "table": words.table(q, a) if hasattr(words, "table") else "",
        "steps": words.steps(q, a),
        "chart": chart(calculator.chart(form, a)),
        "formula": formula.text,
    }
    return Markup(_stencil(layout, formula.result).fill(parts))


@cache
def _stencil(layout: str, *arguments: str) -> Stencil:
    return Stencil(getattr(macros("macros/result.html"), layout)(*arguments))
