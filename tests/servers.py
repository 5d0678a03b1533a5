"""Start the real command, in an empty folder. TEST_COMMAND names an installed copy of it."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).parent.parent


class Server(NamedTuple):
    url: str
    port: int
    process: subprocess.Popen


def start(folder, *flags, **variables):
    environment = {k: v for k, v in os.environ.items() if not k.startswith("MONEYFACTOR_")}
    if installed := os.environ.get("TEST_COMMAND"):
        command = [installed]
    else:
        command = [sys.executable, "-m", "moneyfactor"]
        environment["PYTHONPATH"] = str(CHECKOUT)
    return subprocess.Popen(
        [*command, *flags],
        cwd=folder,
        env=environment | variables,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def serving(*flags, **variables):
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    with (
        tempfile.TemporaryDirectory() as folder,
        start(folder, *flags, PORT=str(port), **variables) as process,
    ):
        try:
            assert any(url in line for line in process.stdout), "It never printed its address"
            while not accepts(port):
                assert process.poll() is None, process.stdout.read()
                time.sleep(0.05)
            yield Server(url, port, process)
        finally:
            process.terminate()


def accepts(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
