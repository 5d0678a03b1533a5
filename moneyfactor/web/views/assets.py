"""Static files, under names that change when their content does."""

from hashlib import sha256
from pathlib import Path

from flask import Flask, Response, send_from_directory

YEAR = 365 * 24 * 60 * 60
DAY = 24 * 60 * 60


def bundled(name: str) -> Path:
    """Find a folder that the wheel has inside the package and a checkout has beside it."""
    package = Path(__file__).parent.parent
    return package / name if (package / name).is_dir() else package.parent / name


STATIC = bundled("static")
FINGERPRINTED = {
    file.name: f"static/{file.stem}.{sha256(file.read_bytes()).hexdigest()[:10]}{file.suffix}"
    for file in STATIC.glob("*.*")
}


def register(app: Flask) -> None:
    app.add_url_rule("/static/<name>", view_func=static_file)
    app.add_url_rule("/embed.js", view_func=host_script)


def static_file(name: str) -> Response:
    """An old fingerprint gets today's file, briefly: a cached page may outlive its release."""
    plain_name = f"{name.partition('.')[0]}.{name.rpartition('.')[2]}"
    if FINGERPRINTED.get(plain_name) == f"static/{name}":
        return _send(plain_name, f"public, max-age={YEAR}, immutable")
    return _send(plain_name, "no-cache")


def host_script() -> Response:
    """Its address is in pasted snippets, so it cannot carry a fingerprint."""
    return _send("embed.js", f"public, max-age={DAY}")


def _send(name: str, cache_control: str) -> Response:
    response = send_from_directory(STATIC, name, conditional=False, etag=False)
    response.headers["Cache-Control"] = cache_control
    return response
