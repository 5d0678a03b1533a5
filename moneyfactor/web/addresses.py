"""Read the request's address, and build our own."""

import re
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import quote, quote_plus, unquote, urlsplit
from wsgiref.types import WSGIEnvironment

from werkzeug.exceptions import BadRequest

from .settings import ORIGIN

_ORIGIN = re.compile(ORIGIN)
_URL_SAFE = re.compile(r"[A-Za-z0-9.-]*").fullmatch


class Site(NamedTuple):
    """Where the site is, as in https://example.com and /tools."""

    origin: str
    root: str

    def path(self, page: str = "", query: Mapping[str, str] | None = None) -> str:
        return f"{self.root}/{page}{query_string(query)}"

    def url(self, page: str = "", query: Mapping[str, str] | None = None) -> str:
        return self.origin + self.path(page, query)

    def widgets(self, look: Mapping[str, str]) -> "Widgets":
        return Widgets(self, look)

    def builder(self, look: Mapping[str, str]) -> "Builder":
        return Builder(self, look)

    def page_at(self, url: str) -> tuple[str, dict[str, str]] | None:
        """Return the page and query of an address, if it is one of ours."""
        try:
            parts = urlsplit(url.strip())
        except ValueError:
            return None
        host, prefix = self.origin.partition("://")[2].lower(), f"{self.root}/"
        if parts.scheme not in ("http", "https") or parts.netloc.lower() != host:
            return None
        if not parts.path.startswith(prefix):
            return None
        return parts.path.removeprefix(prefix).removesuffix("/"), read_query(parts.query)


class Widgets(NamedTuple):
    """Addresses of calculators as widgets with one look, so that a link stays in its frame."""

    site: Site
    look: Mapping[str, str]

    def path(self, slug: str, query: Mapping[str, str]) -> str:
        return self.site.path(f"embed/{slug}", {**query, **self.look})

    def url(self, slug: str, query: Mapping[str, str]) -> str:
        return self.site.origin + self.path(slug, query)


class Builder(NamedTuple):
    """Addresses of calculators in the snippet builder."""

    site: Site
    look: Mapping[str, str]

    def path(self, slug: str, query: Mapping[str, str]) -> str:
        return self.site.path("embed", {"calculator": slug, **query, **self.look})


Links = Site | Widgets | Builder
"""Whatever makes the address of a calculator, from the view that the visitor is in."""


def site_of(environ: WSGIEnvironment) -> Site:
    host = environ.get("HTTP_HOST") or f"{environ['SERVER_NAME']}:{environ['SERVER_PORT']}"
    origin = f"{environ['wsgi.url_scheme']}://{host}"
    if not _ORIGIN.fullmatch(origin):  # it goes into links and the content security policy
        raise BadRequest("The Host header is not a host name.")
    root = environ.get("SCRIPT_NAME", "").strip("/")
    return Site(origin, f"/{quote(root, encoding='latin-1')}" if root else "")


def query_of(environ: WSGIEnvironment) -> dict[str, str]:
    """Unlike Flask's request.args, this accepts bytes that are not UTF-8."""
    return read_query(environ.get("QUERY_STRING", "").encode("latin-1").decode(errors="replace"))


def read_query(text: str) -> dict[str, str]:
    """A repeated name keeps its first value. NUL, which HTML cannot carry, becomes U+FFFD."""
    text = text.replace("\0", "%00").replace("%00", "\N{REPLACEMENT CHARACTER}")
    pairs = [pair.partition("=") for pair in reversed(text.replace("+", " ").split("&"))]
    return {unquote(name): unquote(value) for name, _, value in pairs}


def query_string(query: Mapping[str, str] | None) -> str:
    """Field names need no quoting, and most values are plain numbers that need none either."""
    pairs = [
        f"{name}={text if _URL_SAFE(text) else quote_plus(text)}"
        for name, text in (query or {}).items()
    ]
    return f"?{'&'.join(pairs)}" if pairs else ""


def nested(query: str) -> str:
    """Quote a query string again, to go inside another."""
    for delimiter, quoted in {"%": "%25", "?": "%3F", "&": "%26", "=": "%3D", "+": "%2B"}.items():
        query = query.replace(delimiter, quoted)
    return query
