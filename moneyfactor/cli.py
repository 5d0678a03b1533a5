"""The `moneyfactor` command: serve the site through Granian."""

import argparse
import os
import socket
from collections.abc import Sequence

from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from .web import create_app

# No query string: it holds the visitor's figures.
ACCESS_LOG_FORMAT = '[%(time)s] %(addr)s "%(method)s %(path)s" %(status)d %(dt_ms).1f ms'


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


def serve(target: str, host: str, port: int, workers: int = 1, log: bool = False) -> None:
    """Serve the app factory named by `target` until told to stop."""
    server = Granian(
        target,
        factory=True,
        interface=Interfaces.WSGI,
        address=host,
        port=port,
        workers=workers,
        # A request never waits on anything, so more Python threads would only contend.
        blocking_threads=1,
        websockets=False,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
        log_level=LogLevels.info if log else LogLevels.warning,
        log_access=log,
        log_access_format=ACCESS_LOG_FORMAT,
    )
    address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    server.on_startup(lambda: print(f"Serving on {address} (Ctrl+C stops it)", flush=True))
    server.serve()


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
