"""The scheme and host that a visitor knows the site by."""

from flask import request

USUAL_PORTS = {"http": ":80", "https": ":443"}


def host() -> str:
    """Werkzeug drops a name with an underscore, as containers and nginx upstreams often have."""
    sent = request.host or request.headers.get("Host", "")
    return sent.removesuffix(USUAL_PORTS.get(request.scheme, ""))


def origin() -> str:
    return f"{request.scheme}://{host()}"


def absolute(path: str) -> str:
    """Stand in for `url_for`'s `_external`, which would lose such a host."""
    return origin() + path
