"""Start a server on loopback, and load it with wrk."""

import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
HOST = "127.0.0.1"


class Server(NamedTuple):
    port: int
    pid: int

    def get(self, path: str) -> bytes:
        """Return the body as it crosses the network."""
        connection = HTTPConnection(HOST, self.port, timeout=10)
        try:
            connection.request("GET", path, headers={"Accept-Encoding": "gzip"})
            response = connection.getresponse()
            if response.status != 200:
                raise RuntimeError(f"{path} answered {response.status}")
            return response.read()
        finally:
            connection.close()

    def load(self, path: str, seconds: int, first: int = 0) -> tuple[int, float]:
        """Return how many requests wrk made, and how many a second."""
        options = [
            "-t1",
            "-c64",
            f"-d{seconds}s",
            "--timeout",
            "10s",
            "-H",
            "Accept-Encoding: gzip",
        ]
        script = [
            "-s",
            str(HERE / "vary.lua"),
            f"http://{HOST}:{self.port}",
            "--",
            path,
            str(first),
        ]
        report = subprocess.check_output(["wrk", *options, *script], text=True)
        self.get("/healthz")  # waits for what wrk left queued, which would slow the next load
        figures = re.search(r"(\d+) requests in.*Requests/sec:\s+([\d.]+)", report, re.DOTALL)
        if not figures or "Non-2xx" in report or "Socket errors" in report:
            raise RuntimeError(f"Requests for {path} failed:\n{report}")
        return int(figures[1]), float(figures[2])

    def worker_megabytes(self) -> float:
        """Return the resident size of the largest child process, which is the worker."""
        table = subprocess.check_output(["ps", "-A", "-o", "ppid=,rss="], text=True)
        rows = (map(int, line.split()) for line in table.splitlines())
        return max(kilobytes for parent, kilobytes in rows if parent == self.pid) * 1024 / 1e6


@contextmanager
def running(factory: str) -> Iterator[Server]:
    """Serve an app factory with one worker, exactly as the `moneyfactor` command would."""
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]
    code = f"from moneyfactor.server import serve; serve({factory!r}, {HOST!r}, {port})"
    process = subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.DEVNULL)
    try:
        server = Server(port, process.pid)
        _wait_for(server)
        yield server
    finally:
        process.terminate()
        process.wait()


def _wait_for(server: Server) -> None:
    for _ in range(100):
        try:
            server.get("/healthz")
        except ConnectionError:
            time.sleep(0.1)
        else:
            return
    raise RuntimeError("The server did not start")
