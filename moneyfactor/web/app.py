"""The app factory."""

from collections.abc import Callable
from typing import Any

from flask import Flask
from werkzeug.middleware.proxy_fix import ProxyFix

from . import assets, calculator_routes, embed_routes, errors, site_routes
from .delivery import deliver
from .outcome import worked
from .public_url import at_public_url
from .settings import Settings
from .templating import templates


class Synchronous(Flask):
    def ensure_sync(self, func: Callable[..., Any]) -> Callable[..., Any]:
        """No view is a coroutine, so save looking on every request."""
        return func


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or Settings.from_environment()
    app = Synchronous("moneyfactor", static_folder=None)
    app.config["SETTINGS"] = settings
    app.url_map.strict_slashes = False
    for routes in (site_routes, calculator_routes, embed_routes, assets, errors):
        routes.register(app)
    templates.globals["worked"] = worked
    for name in templates.list_templates():
        templates.get_template(name)  # compile now, so that no visitor waits for it

    wsgi = deliver(app.wsgi_app)
    if settings.public_url:
        wsgi = at_public_url(wsgi, settings.public_url)
    elif count := settings.proxies:
        wsgi = ProxyFix(wsgi, x_for=count, x_proto=count, x_host=count, x_prefix=count)
    app.wsgi_app = wsgi  # type: ignore[method-assign, assignment]
    return app
