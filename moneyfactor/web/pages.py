"""Turn a template into a response, and a calculation into what its template shows."""

from typing import Any

from flask import Response
from markupsafe import Markup

from moneyfactor.calc.arithmetic import exact
from moneyfactor.calculators.calculation import Calculation

from .addresses import Site
from .policy import content_security_policy
from .templating import answer_to, templates


@exact
def page(
    template: str,
    site: Site,
    *,
    status: int = 200,
    style: str = "",
    ancestors: tuple[str, ...] | None = (),
    **context: Any,
) -> Response:
    """`style` is CSS of our own making, which the policy then allows by its hash."""
    html = templates.get_template(template).render(
        context, site=site, style=Markup(style), refused=status == 400
    )
    policy = content_security_policy(site.origin, style, ancestors)
    return Response(html, status, [("Content-Security-Policy", policy)], mimetype="text/html")


@exact
def showing(calculation: Calculation) -> dict[str, Any]:
    """Return the context for any page that has a calculator's form and its outcome."""
    answer = answer_to(calculation) if calculation.result is not None else None
    return {
        "status": 400 if calculation.refused else 200,
        "calculation": calculation,
        "calculator": calculation.calculator,
        "query": calculation.form.short_query(),
        "answer": answer,
        "sentence": answer and answer.words.sentence(answer.q, answer.a).strip(),
    }
