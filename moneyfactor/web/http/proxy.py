"""Serve the site at the address that visitors use, whatever stands in front of it."""

import re
from collections.abc import Iterable
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.middleware.proxy_fix import ProxyFix

from ..settings import Settings


def behind_proxy(app: WSGIApplication, settings: Settings) -> WSGIApplication:
    scheme, host, prefix, _, _ = urlsplit(settings.public_url)

    def relocated(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # Werkzeug would merge slashes by a redirect. That repeats the query in a header, and a
        # long one overflows nginx's buffer, which then takes the server to be down.
        path = re.sub("//+", "/", environ.get("PATH_INFO", ""))
        if settings.proxy_path != "stripped" and f"{path}/".startswith(f"{prefix}/"):
            path = path.removeprefix(prefix)
        environ["PATH_INFO"] = path or "/"
        if settings.public_url:
            environ |= {"wsgi.url_scheme": scheme, "HTTP_HOST": host, "SCRIPT_NAME": prefix}
        return app(environ, start_response)

    if settings.public_url or not (count := settings.proxies):
        return relocated
    return ProxyFix(relocated, x_for=count, x_proto=count, x_host=count, x_prefix=count)
