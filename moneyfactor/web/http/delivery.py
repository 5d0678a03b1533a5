"""What happens to every response: common headers, validators and compression.

This is WSGI middleware on plain lists, because the same work on Flask's response objects
costs more than a calculation does.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from isal import isal_zlib
from werkzeug.http import parse_accept_header, parse_etags

ALWAYS = {
    "X-Content-Type-Options": "nosniff",
    # Not even our own static files are told the address: it holds the visitor's figures.
    "Referrer-Policy": "strict-origin",
    # A sandboxed widget has no origin, and nothing here is private.
    "Access-Control-Allow-Origin": "*",
    "Vary": "Accept-Encoding",
}
DEFAULTS = {"Content-Security-Policy": "default-src 'none'; frame-ancestors 'self'"}
CACHEABLE = "public, max-age=600"
WORTH_COMPRESSING = 700
_GZIP = 31


def deliver(app: WSGIApplication) -> WSGIApplication:
    def delivering(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        head = environ["REQUEST_METHOD"] == "HEAD"
        status, headers, body = _run(app, environ | {"REQUEST_METHOD": "GET"} if head else environ)
        if status.startswith("200"):
            tag = f"{len(body):x}-{isal_zlib.crc32(body):x}"
            headers["ETag"] = f'W/"{tag}"'
            headers.setdefault("Cache-Control", CACHEABLE)
            known = environ.get("HTTP_IF_NONE_MATCH")
            if known and parse_etags(known).contains_weak(tag):
                del headers["Content-Length"]
                start_response("304 Not Modified", list(headers.items()))
                return [b""]
        else:
            headers["Cache-Control"] = "no-cache"
        if len(body) > WORTH_COMPRESSING and _takes_gzip(environ.get("HTTP_ACCEPT_ENCODING")):
            body = isal_zlib.compress(body, 2, _GZIP)
            headers |= {"Content-Encoding": "gzip", "Content-Length": str(len(body))}
        start_response(status, list(headers.items()))
        return [b"" if head else body]

    return delivering


def _run(app: WSGIApplication, environ: WSGIEnvironment) -> tuple[str, dict[str, str], bytes]:
    """Collect a whole response. Every one of ours is small."""
    headers = DEFAULTS | ALWAYS
    statuses: list[str] = []
    chunks: list[bytes] = []

    def start(status: str, own: list[tuple[str, str]], _: object = None) -> Callable[[bytes], None]:
        statuses.append(status)
        headers.update(own)
        return chunks.append

    response = app(environ, start)
    try:
        chunks.extend(response)
    finally:
        if hasattr(response, "close"):
            response.close()
    return statuses[-1], headers, b"".join(chunks)


@lru_cache(maxsize=16)
def _takes_gzip(accept_encoding: str | None) -> bool:
    return parse_accept_header(accept_encoding)["gzip"] > 0
