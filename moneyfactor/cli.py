"""The `moneyfactor` command: serve the site through Granian."""

import argparse
import os
import socket
from collections.abc import Sequence

from .server import serve
from .web import create_app


def port_number(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 1 to 65535")
    return int(text)


def worker_count(text: str) -> int:
    if not (text.isdecimal() and int(text) >= 1):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="moneyfactor", description="Serve the calculators.")
    add = parser.add_argument
    add("--host", default="127.0.0.1", help="address to listen on (default: 127.0.0.1)")
    add(
        "--port",
        type=port_number,
        default=os.environ.get("PORT") or "8000",
        help="port to listen on (default: $PORT, or 8000)",
    )
    add("--workers", type=worker_count, default=1, help="processes, one per core (default: 1)")
    add("--access-log", action="store_true", help="log each request, without its query")
    return parser


def free_address(host: str, port: int) -> str:
    """Resolve the host and check the port. Granian would share a taken one without a word."""
    family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
    socket.create_server(address, family=family).close()
    return str(address[0])


def main(arguments: Sequence[str] | None = None) -> None:
    parser = build_parser()
    options = parser.parse_args(arguments)
    try:
        # This checks the settings, and compiles the templates so that forked workers start at once.
        create_app()
        host = free_address(options.host, options.port)
    except ValueError as error:
        parser.error(str(error))
    except OSError as error:
        parser.error(f"cannot listen on {options.host}, port {options.port}: {error.strerror}")
    serve("moneyfactor.web:create_app", host, options.port, options.workers, options.access_log)
