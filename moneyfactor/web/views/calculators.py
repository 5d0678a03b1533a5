"""Each calculator as a page, as JSON and as CSV."""

from functools import lru_cache, partial
from typing import Any

from flask import Flask, Response, request

from moneyfactor.calc.arithmetic import precise
from moneyfactor.calculators import CALCULATORS
from moneyfactor.calculators.calculation import Calculation, calculate
from moneyfactor.calculators.calculator import Calculator

from .addresses import Site, nested, query_of, query_string, site_of
from .exports import as_csv, as_json
from .form_html import form_fields, mode_style
from .outcome import answer_to, outcome
from .pages import html_response, render
from .stencil import Stencil


def register(app: Flask) -> None:
    for slug, calculator in CALCULATORS.items():
        for ending, view in {"": html_view, ".json": json_view, ".csv": csv_view}.items():
            app.add_url_rule(f"/{slug}{ending}", slug + ending, partial(precise(view), calculator))


def html_view(calculator: Calculator[Any, Any]) -> Response:
    environ = request.environ
    site, calculation = site_of(environ), calculate(calculator, query_of(environ))
    answer, refused = answer_to(calculation), calculation.refused
    query = query_string(calculation.form.short_query())
    own_query = query_string(calculation.own_query()) if calculation.is_example else query
    indexed = calculation.is_example and not own_query
    gaps = {
        "description": answer.sentence if answer and own_query else calculator.description,
        "own_query": own_query,
        "quoted_query": nested(own_query),
        "query": query,
        "more_query": query.replace("?", "&"),
        "fields": form_fields(calculation, site),
        "outcome": outcome(calculation, answer, site),
    }
    html = _page(calculator, site, indexed, bool(answer), refused).fill(gaps)
    return html_response(html, site, 400 if refused else 200, mode_style(calculator))


@lru_cache(maxsize=64)
def _page(
    calculator: Calculator[Any, Any], site: Site, indexed: bool, answered: bool, refused: bool
) -> Stencil:
    context = {"calculator": calculator, "indexed": indexed, "answered": answered}
    return Stencil(render("calculator.html", site, refused, mode_style(calculator), context))


def json_view(calculator: Calculator[Any, Any]) -> Response:
    environ = request.environ
    calculation = calculate(calculator, query_of(environ))
    return _export(calculation, as_json(calculation, site_of(environ)), "application/json")


def csv_view(calculator: Calculator[Any, Any]) -> Response:
    calculation = calculate(calculator, query_of(request.environ))
    response = _export(calculation, as_csv(calculation), "text/csv; charset=utf-8")
    if calculation.result is not None:
        response.headers["Content-Disposition"] = f'attachment; filename="{calculator.slug}.csv"'
    return response


def _export(calculation: Calculation, text: str, content_type: str) -> Response:
    status = 400 if calculation.result is None else 200
    return Response(text, status, [("X-Robots-Tag", "noindex")], content_type=content_type)
