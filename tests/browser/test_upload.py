"""A learner's own file, from the upload button to the picture, in a real browser."""

import pytest
from playwright.sync_api import expect

from tests.browser import session
from tests.browser.test_course import NOTEBOOKS

SWEEP = b"# MHz Z RI R 50\n430 0.9 -1\n435 0.9 0\n440 0.9 1\n"


def upload(page, box, name, content):
    with page.expect_file_chooser() as chooser:
        box.get_by_role("button", name="Upload").click()
    chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})


@pytest.fixture
def page(tmp_path, browser):
    with session.serve(tmp_path / "work") as server:
        opened = session.open_notebook(browser, server, NOTEBOOKS["8.3"])
        session.run_all(opened)
        yield opened


def test_an_upload_is_drawn_and_a_refusal_stays_text(page):
    lab = session.show_cell(page, "8.3/cable")
    upload(page, lab, "<u>mine.txt", SWEEP)
    expect(lab).to_contain_text("435 MHz")
    upload(page, lab, "<u>mine.txt", SWEEP + b"445 <i>x 0")
    expect(lab).to_contain_text("<u>mine.txt was not opened: line 5: '<i>x'")

    box = session.show_cell(page, "labs.open_file")
    upload(page, box, "turntable", b"0;-1\n90;-4,5\n180;-9\n270;-4\n")
    expect(box).to_contain_text("peak -1.00 dB")
    expect(box.locator("img")).not_to_have_js_property("naturalWidth", 0)
