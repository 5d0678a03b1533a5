"""The web site: routes, pages, widgets, exports and headers."""

from .app import create_app, create_warm_app

__all__ = ["create_app", "create_warm_app"]
