"""The `moneyfactor` command and the real server."""

import re
import signal
import socket
from http.client import HTTPConnection

import pytest

from .servers import serving, start


def fetch(site, path, method="GET"):
    connection = HTTPConnection(site.removeprefix("http://"), timeout=20)
    try:
        connection.request(method, path)
        response = connection.getresponse()
        return response.status, response.read().decode()
    finally:
        connection.close()


def test_it_serves_every_page_and_the_files_that_they_name(site):
    paths = re.findall(f"<loc>{site}(.*?)</loc>", fetch(site, "/sitemap.xml")[1])
    pages = [fetch(site, path) for path in [*paths, "/embed/lease-payment", "/healthz"]]
    files = {file for _, html in pages for file in re.findall(r'"(/[^"]+\.(?:css|js|svg))"', html)}
    assert len(files) == 5
    assert {status for status, _ in [*pages, *(fetch(site, file) for file in files)]} == {200}


@pytest.mark.parametrize(
    ("method", "path", "status"),
    [
        ("GET", "/money-factor?x=" + "1" * 3998, 200),
        ("GET", "/money-factor?x=" + "1" * 3999, 414),
        ("GET", "/money-factor.json?x=" + "1" * 50_000, 414),
        ("GET", "/money-factor?periods=5&rate=%FF%00%", 400),
        ("GET", "/%FF%00", 404),
        ("POST", "/money-factor", 405),
        ("HEAD", "/money-factor", 200),
        ("OPTIONS", "/money-factor", 200),
    ],
    ids=lambda value: str(value)[:24],
)
def test_limits(site, method, path, status):
    assert fetch(site, path, method)[0] == status


def test_the_log_has_no_figures_and_sigterm_stops_it_cleanly():
    with serving("--access-log", "--workers", "2") as server:
        assert fetch(server.url, "/money-factor?rate=8&periods=5&amount=7654321")[0] == 200
        line = next(line for line in server.process.stdout if "GET" in line)
        server.process.send_signal(signal.SIGTERM)
        assert "7654321" not in line + server.process.stdout.read()
        assert server.process.wait() == 0
    assert '"GET /money-factor" 200' in line


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"PORT": "http"}, "not a port"),
        ({"MONEYFACTOR_PUBLIC_URL": "example.com"}, "MONEYFACTOR_PUBLIC_URL"),
        ({"MONEYFACTOR_FRAME_ANCESTORS": "a.test;b"}, "MONEYFACTOR_FRAME_ANCESTORS"),
        ({"MONEYFACTOR_PROXIES": "yes"}, "MONEYFACTOR_PROXIES"),
    ],
)
def test_a_bad_setting_stops_it_with_the_cause(tmp_path, variables, cause):
    process = start(tmp_path, **variables)
    assert cause in process.communicate(timeout=30)[0]
    assert process.returncode == 2


def test_a_port_in_use_is_not_shared(tmp_path):
    with socket.create_server(("127.0.0.1", 0), reuse_port=True) as taken:
        process = start(tmp_path, "--port", str(taken.getsockname()[1]))
        assert "cannot listen" in process.communicate(timeout=30)[0]
