"""A learner on Binder and a lecturer at a projector, in a real browser."""

import json
import re

import pytest
from playwright.sync_api import expect

from antcourse import exercises
from antcourse.learner import Progress, seed_of
from tests.browser import session

EXERCISE, NAME = "0.0/wavelength", "Zoë <b>Ng"


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    return tmp_path_factory.mktemp("class")


@pytest.fixture(scope="module")
def page(workspace, browser):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BINDER_LAUNCH_HOST", "binder")
        with session.serve(workspace, "--projector") as server:
            opened = session.open_notebook(browser, server, "0_start_here.ipynb")
            session.run_all(opened)
            yield opened


def download(page, box):
    with page.expect_download() as arriving:
        box.get_by_role("button", name="Download progress").click()
    assert arriving.value.suggested_filename == "progress.json"
    return json.loads(arriving.value.path().read_bytes())


def upload(page, box, content):
    with page.expect_file_chooser() as chooser:
        box.get_by_role("button", name="Upload progress").click()
    chooser.value.set_files({"name": "progress (1).json", "mimeType": "application/json", "buffer": content})


def test_a_name_a_reminder_a_download_and_an_upload_that_loses_nothing(page, workspace, tmp_path):
    box = session.show_cell(page, "progress_box")
    expect(box).to_contain_text("Binder forgets")
    box.get_by_label("Name or number").fill(NAME)
    box.get_by_role("button", name="Save name").click()
    expect(box).to_contain_text(f"the numbers of “{NAME}”")

    own = exercises.get(EXERCISE, seed_of(NAME))
    assert own.statement != exercises.get(EXERCISE).statement
    exercise, today = session.show_cell(page, EXERCISE), f"{own.answer:.3g}"
    expect(exercise).to_contain_text(own.statement)
    exercise.locator("input").fill(today)
    exercise.locator("input").press("Enter")
    expect(exercise).to_contain_text(re.compile("Correct.*Binder forgets", re.DOTALL))
    saved = download(page, exercise)
    assert (saved["name"], [each["answer"] for each in saved["attempts"]]) == (NAME, [today])

    last_week = Progress(tmp_path)
    last_week.record_attempt("1.1/travel-time", 0, "4,7 µs", False)
    box = session.show_cell(page, "progress_box")
    upload(page, box, b"\x89PNG")
    expect(box).to_contain_text("it is not a progress file")
    upload(page, box, last_week.to_bytes())
    expect(box).to_contain_text("Answers added: 1. Already here, and kept: 1.")
    both = download(page, box)
    assert {each["answer"] for each in both["attempts"]} == {today, "4,7 µs"}
    assert both == json.loads((workspace / "progress.json").read_bytes())


def test_a_lab_is_live_on_its_slide_fits_it_and_works_from_the_keyboard(page):
    lab = session.show_cell(page, "labs.show(").locator(".antcourse-lab")
    session.command(page, "deck:start")
    expect(page.locator(".jp-Cell:visible")).to_have_count(1)
    expect(lab).to_have_class(re.compile("antcourse-projected"))
    place = lab.bounding_box()
    assert place["y"] + place["height"] <= session.WINDOW["height"]
    assert place["x"] + place["width"] <= session.WINDOW["width"]

    start = lab.inner_text()
    lab.locator(".noUi-handle").first.press("ArrowRight")
    expect(lab).not_to_have_text(start, use_inner_text=True)
    for _ in range(20):
        if page.evaluate("document.activeElement.innerText").strip() != "Reset":
            page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(lab).to_have_text(start, use_inner_text=True)
    session.command(page, "deck:stop")
