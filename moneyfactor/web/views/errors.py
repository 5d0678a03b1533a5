"""Requests that we turn away, and the page or JSON that says why."""

from difflib import get_close_matches

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import BadRequest, HTTPException

from .addresses import Site, site_of
from .embed_routes import widget_ancestors
from .pages import page
from .site_routes import PAGES

LONGEST_QUERY = 4000
METHODS = ("GET", "HEAD", "OPTIONS")

EXPLANATIONS = {
    404: "There is no page at this address.",
    405: "This site only answers requests to read a page.",
    414: f"The part of the address after the ? is over {LONGEST_QUERY:,} bytes. Shorten it.",
    500: "Something went wrong on our side. It was not caused by a mistake of yours.",
}


def register(app: Flask) -> None:
    app.before_request(enforce_limits)
    app.register_error_handler(HTTPException, explain)


def enforce_limits() -> None:
    environ = request.environ
    if environ["REQUEST_METHOD"] not in METHODS:
        abort(405)
    if len(environ.get("QUERY_STRING", "")) > LONGEST_QUERY:
        abort(414)


def explain(error: HTTPException) -> Response:
    status, path = error.code or 500, request.path.strip("/")
    message = EXPLANATIONS.get(status, error.description)
    if path.endswith(".json") or path == "oembed":
        response = jsonify(errors={"request": [message]})
        response.status_code = status
    else:
        response = page(
            "error.html",
            _site_despite_errors(),
            status=status,
            # A broken widget should explain itself, not be an empty frame.
            ancestors=widget_ancestors() if path.startswith("embed/") else (),
            name=error.name,
            message=message,
            similar=get_close_matches(path[:60].lower(), PAGES, n=1) if status == 404 else [],
        )
    if status == 405:
        response.headers["Allow"] = ", ".join(METHODS)
    return response


def _site_despite_errors() -> Site:
    try:
        return site_of(request.environ)
    except BadRequest:
        return Site("", "")
