"""From the command to a checked exercise, in a real browser."""

import json
from urllib.parse import urlsplit

from playwright.sync_api import expect

from antcourse import course, exercises
from tests.browser import session

NOTEBOOKS = {lesson.number: lesson.notebook for lesson in course.lessons()}
EXERCISE = "1.1/travel-time"


def move_a_slider(page):
    lab = session.show_cell(page, "labs.show(").locator(".antcourse-lab")
    picture = lab.locator(".antcourse-picture")
    expect(picture).not_to_have_js_property("naturalWidth", 0)
    assert lab.bounding_box()["height"] < page.locator(".jp-Notebook:visible").bounding_box()["height"]
    pixels = """image => {
        const canvas = Object.assign(document.createElement('canvas'), {width: 360, height: 170});
        canvas.getContext('2d').drawImage(image, 0, 0, 360, 170);
        return canvas.toDataURL();
    }"""
    before, width = picture.evaluate(pixels), picture.evaluate("image => image.naturalWidth")
    lab.locator(".noUi-handle").first.press("ArrowRight")
    # The sharp picture, since a quick one would differ even if nothing had moved.
    page.wait_for_function(
        f"([image, before, width]) => image.naturalWidth === width && ({pixels})(image) !== before",
        arg=[picture.element_handle(), before, width],
    )


def answer_wrongly_then_rightly(page, wrong, right):
    box = session.show_cell(page, EXERCISE).locator(".antcourse-exercise")
    box.locator("input").fill(wrong)
    box.get_by_role("button", name="Check").click()
    expect(box.locator(".antcourse-verdict")).to_contain_text("there and back")
    box.locator("input").fill(right)
    box.locator("input").press("Enter")
    expect(box.locator(".antcourse-verdict")).to_contain_text("Correct")


def test_a_learner_works_through_a_lesson_and_finds_it_again(tmp_path, browser):
    workspace, answer = tmp_path / "mes leçons", exercises.get(EXERCISE).answer
    wrong, right = f"{2 * answer:.3g}", f"{answer / 1000:.3g} s".replace(".", ",")

    with session.serve(workspace) as first:
        page = session.open_notebook(browser, first)
        expect(page.locator(".lm-TabBar-tab.jp-mod-current")).to_contain_text("0_start_here")
        page.close()
        page = session.open_notebook(browser, first, NOTEBOOKS["1.1"])
        session.run_all(page)
        move_a_slider(page)
        answer_wrongly_then_rightly(page, wrong, right)
        session.command(page, "docmanager:save")
        page.close()

    attempts = json.loads((workspace / "progress.json").read_bytes())["attempts"]
    assert [(each["answer"], each["correct"]) for each in attempts] == [(wrong, False), (right, True)]
    # Saved with its pictures, and not with widgets whose kernel has gone.
    assert "widget-view" not in (workspace / NOTEBOOKS["1.1"]).read_text(encoding="utf-8")

    with session.serve(workspace) as second:
        page = session.open_notebook(browser, second, NOTEBOOKS["1.0"])
        session.run_all(page)
        row = session.show_cell(page, "exercises.progress(").locator("tr", has_text="Why charges radiate")
        expect(row).to_contain_text("●")
        expect(row).to_contain_text("1 of")
        page.close()

    for server in (first, second):
        fetched = [url for url in server.requests if not url.startswith(("blob:", "data:"))]
        assert {urlsplit(url).netloc for url in fetched} == {urlsplit(server.origin).netloc}


def test_a_lesson_runs_again_in_a_reloaded_page(tmp_path, browser):
    """The kernel lives on, and its new widgets refer to looks that it sent to the page that has gone."""
    answer = exercises.get(EXERCISE).answer
    with session.serve(tmp_path) as server:
        page = session.open_notebook(browser, server, NOTEBOOKS["1.1"])
        session.run_all(page)
        session.command(page, "docmanager:save")
        page.close()
        page = session.open_notebook(browser, server, NOTEBOOKS["1.1"])
        session.run_all(page)
        move_a_slider(page)
        answer_wrongly_then_rightly(page, f"{2 * answer:.3g}", f"{answer:.3g}")
        page.close()
