"""Each calculator as a page, as JSON and as CSV."""

from functools import partial
from typing import Any

from flask import Flask, Response, request

from moneyfactor.calculators import CALCULATORS
from moneyfactor.calculators.calculation import Calculation, calculate
from moneyfactor.calculators.calculator import Calculator

from .addresses import query_of, site_of
from .exports import as_csv, as_json
from .modes import mode_style
from .pages import page, showing


def register(app: Flask) -> None:
    for slug, calculator in CALCULATORS.items():
        for ending, view in {"": html_view, ".json": json_view, ".csv": csv_view}.items():
            app.add_url_rule(f"/{slug}{ending}", slug + ending, partial(view, calculator))


def html_view(calculator: Calculator[Any, Any]) -> Response:
    environ = request.environ
    calculation = calculate(calculator, query_of(environ))
    style = mode_style(calculator)
    return page("calculator.html", site_of(environ), style=style, **showing(calculation))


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
