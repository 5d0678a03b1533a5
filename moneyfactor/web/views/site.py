"""The home page, the guides, and what crawlers and load balancers ask for."""

from flask import Flask, Response, abort, request

from moneyfactor.calculators import CALCULATORS, implied_rate
from moneyfactor.calculators.calculation import calculate

from .addresses import query_of, site_of
from .guides import GUIDES
from .pages import page, showing
from .templating import templates

PAGES = ["", *CALCULATORS, *(f"guides/{slug}" for slug in GUIDES), "embed"]


def register(app: Flask) -> None:
    app.add_url_rule("/", view_func=home)
    app.add_url_rule("/guides/<slug>", view_func=guide)
    app.add_url_rule("/sitemap.xml", view_func=sitemap)
    app.add_url_rule("/robots.txt", view_func=robots)
    app.add_url_rule("/healthz", view_func=health)


def home() -> Response:
    site, typed = site_of(request.environ), query_of(request.environ).get("factor")
    query = {"kind": "auto"} if typed is None else implied_rate.first_guess(typed)
    calculation = calculate(implied_rate.CALCULATOR, query)
    return page("home.html", site, **showing(calculation, site, "brief"))


def guide(slug: str) -> Response:
    if slug not in GUIDES:
        abort(404)
    return page("guide.html", site_of(request.environ), slug=slug)


def sitemap() -> Response:
    urls = map(site_of(request.environ).url, PAGES)
    return Response(templates.get_template("sitemap.xml").render(urls=urls), mimetype="text/xml")


def robots() -> Response:
    """Results are not barred here: a crawler has to fetch one to see its noindex or its preview."""
    sitemap_url = site_of(request.environ).url("sitemap.xml")
    return Response(f"User-agent: *\nAllow: /\n\nSitemap: {sitemap_url}\n", mimetype="text/plain")


def health() -> Response:
    return Response("ok\n", headers={"Cache-Control": "no-store"}, mimetype="text/plain")
