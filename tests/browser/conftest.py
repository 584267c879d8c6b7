import os

import pytest
from playwright.sync_api import expect

from tests.browser import session


@pytest.fixture(scope="module")
def browser():
    if session.find_chromium() is None:
        stop = pytest.fail if os.environ.get("ANTCOURSE_REQUIRE_BROWSER") else pytest.skip
        stop("there is no chromium on PATH")
    expect.set_options(timeout=session.PATIENCE * 1000)
    with session.chromium() as started:
        yield started
