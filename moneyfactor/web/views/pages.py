"""Turn a template into a response."""

from typing import Any

from flask import Response
from markupsafe import Markup

from moneyfactor.calc.arithmetic import precise
from moneyfactor.calculators.calculation import Calculation

from .addresses import Links, Site
from .form_html import form_fields
from .outcome import answer_to, outcome
from .policy import Ancestors, content_security_policy
from .templating import templates


def page(
    template: str,
    site: Site,
    *,
    status: int = 200,
    style: str = "",
    ancestors: Ancestors = (),
    **context: Any,
) -> Response:
    html = render(template, site, status == 400, style, context)
    return html_response(html, site, status, style, ancestors)


@precise
def render(template: str, site: Site, refused: bool, style: str, context: dict[str, Any]) -> str:
    """`style` is CSS of our own making, never a visitor's text."""
    return templates.get_template(template).render(
        context, site=site, refused=refused, style=Markup(style)
    )


def html_response(
    html: str, site: Site, status: int, style: str, ancestors: Ancestors = ()
) -> Response:
    headers = [("Content-Security-Policy", content_security_policy(site.origin, style, ancestors))]
    return Response(html, status, headers, content_type="text/html; charset=utf-8")


@precise
def showing(calculation: Calculation, links: Links, layout: str) -> dict[str, Any]:
    """Return what `page` needs to show a calculator's form and its outcome."""
    answer = answer_to(calculation)
    return {
        "status": 400 if calculation.refused else 200,
        "calculation": calculation,
        "calculator": calculation.calculator,
        "query": calculation.form.short_query(),
        "links": links,
        "form_fields": form_fields(calculation, links),
        "answer": answer,
        "outcome": outcome(calculation, answer, links, layout),
    }
