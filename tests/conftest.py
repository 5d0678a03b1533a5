import pytest
from hypothesis import settings

from moneyfactor.web.settings import Settings

pytest.register_assert_rewrite("tests.visitor")

from .servers import serving  # noqa: E402
from .visitor import Visitor  # noqa: E402

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.register_profile("long", max_examples=5000, database=None, deadline=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def visitor():
    return Visitor(Settings())


@pytest.fixture(scope="session")
def site():
    """The address of a real server."""
    with serving() as server:
        yield server.url
