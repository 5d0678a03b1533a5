"""Widgets, the page that builds their snippets, and oEmbed."""

import re
from functools import partial
from typing import Any

from flask import Flask, Response, abort, current_app, jsonify, request

from moneyfactor.calculators import CALCULATORS
from moneyfactor.calculators.calculation import calculate
from moneyfactor.calculators.calculator import Calculator

from .addresses import query_of, site_of
from .form_html import mode_style
from .look import THEMES, Look
from .pages import page, showing
from .policy import Ancestors
from .settings import Settings
from .templating import macros

# WordPress's default size. Every widget shows its form and answer in it.
WIDTH, HEIGHT = 500, 750


def register(app: Flask) -> None:
    app.add_url_rule("/embed", view_func=builder)
    app.add_url_rule("/oembed", view_func=oembed)
    for slug, calculator in CALCULATORS.items():
        app.add_url_rule(f"/embed/{slug}", f"embed/{slug}", partial(widget, calculator))


def widget(calculator: Calculator[Any, Any]) -> Response:
    site, query = site_of(request.environ), query_of(request.environ)
    look = Look.from_query(query)
    return page(
        "widget.html",
        site,
        style=mode_style(calculator) + look.style,
        ancestors=widget_ancestors(),
        look=look,
        **showing(calculate(calculator, query), site.widgets(look.query), "folded"),
    )


def widget_ancestors() -> Ancestors:
    settings: Settings = current_app.config["SETTINGS"]
    return settings.frame_ancestors or None


def builder() -> Response:
    # A starting value may be left empty, for the reader to fill in.
    query = {name: text for name, text in query_of(request.environ).items() if text.strip()}
    slug = query.get("calculator", next(iter(CALCULATORS))).strip().lower()
    calculator = CALCULATORS.get(slug) or abort(404)
    site, look = site_of(request.environ), Look.from_query(query)
    return page(
        "builder.html",
        site,
        style=mode_style(calculator),
        look=look,
        typed_accent=query.get("accent", ""),
        themes=THEMES,
        height=HEIGHT,
        **showing(calculate(calculator, query), site.builder(look.query), "brief"),
    )


def oembed() -> Response:
    site, options = site_of(request.environ), query_of(request.environ)
    if options.get("format", "json").lower() != "json":
        abort(501, "The only format is json.")
    if not options.get("url"):
        abort(400, "Give a calculator's address as url.")
    path, query = site.page_at(options["url"]) or ("", {})
    calculator = CALCULATORS.get(path.removeprefix("embed/")) or abort(404)
    values = calculate(calculator, query).own_query()
    width = _at_most(WIDTH, options.get("maxwidth"))
    height = _at_most(HEIGHT, options.get("maxheight"))
    html = macros("macros/snippets.html").oembed(
        site, calculator, values, Look.from_query(query), width, height
    )
    return jsonify(
        version="1.0",
        type="rich",
        title=calculator.title,
        provider_name="moneyfactor",
        provider_url=site.url(),
        html=html.strip(),
        width=width,
        height=height,
    )


def _at_most(size: int, limit: str | None) -> int:
    pixels = re.match(r"[1-9][0-9]{0,5}", limit or "")
    return min(size, int(pixels[0])) if pixels else size
