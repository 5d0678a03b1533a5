"""Serve the site at the address that the operator gave."""

from collections.abc import Iterable
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment


def at_public_url(app: WSGIApplication, public_url: str) -> WSGIApplication:
    """Treat every request as made to the public address, whether or not a proxy kept its prefix."""
    scheme, host, prefix, _, _ = urlsplit(public_url)

    def relocated(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ["PATH_INFO"]
        if f"{path}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = path.removeprefix(prefix) or "/"
        environ |= {"wsgi.url_scheme": scheme, "HTTP_HOST": host, "SCRIPT_NAME": prefix}
        return app(environ, start_response)

    return relocated
