"""The book, built once by the command."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from bs4 import BeautifulSoup

import antcourse
from antcourse import course, exercises
from tests.browser.session import chromium, find_chromium

for needed in ("sphinx", "myst_parser", "furo", "sphinx-mathjax-offline"):
    pytest.importorskip(needed, reason="the book needs its extra: pip install -e '.[book]'")

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def page_of(notebook):
    return Path(notebook).with_suffix(".html").as_posix()


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("book") / "my bök"
    folder.mkdir()
    (folder / "notes.txt").write_text("mine")
    command = [sys.executable, "-X", "utf8", "-m", "antcourse", "book", folder]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stderr
    return folder, result


@pytest.fixture(scope="module")
def book(built):
    return built[0]


@pytest.fixture(scope="module")
def pages(book):
    return {
        path.relative_to(book).as_posix(): BeautifulSoup(path.read_bytes(), "html.parser")
        for path in book.rglob("*.html")
    }


@pytest.fixture(scope="module")
def tab():
    if not find_chromium() and not os.environ.get("ANTCOURSE_REQUIRE_BROWSER"):
        pytest.skip("chromium is not on the PATH")
    with chromium() as browser:
        page = browser.new_page()
        page.set_default_timeout(120_000)
        yield page


def test_it_builds_without_a_warning_and_leaves_other_files(built):
    book, result = built
    assert result.stderr == ""
    assert str(book / "index.html") in result.stdout
    assert (book / "notes.txt").read_text() == "mine"


def test_every_notebook_has_its_page_with_all_its_pictures(pages):
    for path in NOTEBOOKS.rglob("*.ipynb"):
        if ".ipynb_checkpoints" not in path.parts:
            cells = json.loads(path.read_bytes())["cells"]
            stored = sum(
                "image/png" in each.get("data", {}) for cell in cells for each in cell.get("outputs", [])
            )
            pictures = pages[page_of(path.relative_to(NOTEBOOKS))].select("article img")
            assert len(pictures) == stored, path.name
            assert all(picture["alt"] for picture in pictures)


def test_no_link_anchor_or_picture_is_dead_or_on_another_host(book, pages):
    anchors = {
        (book / name).resolve(): {tag["id"] for tag in page.select("[id]")} for name, page in pages.items()
    }
    links = {
        ((book / name).parent, f"{Path(name).name}{url}" if url.startswith("#") else url)
        for name, page in pages.items()
        for attribute in ("href", "src", "action")
        for url in (tag[attribute] for tag in page.select(f"[{attribute}]"))
    }
    dead = []
    for folder, url in links:
        parts = urlsplit(url)
        target = (folder / unquote(parts.path)).resolve()
        found = not parts.netloc and target.is_file() and book.resolve() in target.parents
        if not found or (parts.fragment and unquote(parts.fragment) not in anchors[target]):
            dead.append(url)
    assert len(links) > 2000
    # The theme's credit is a link that the reader may follow, and no request.
    assert set(dead) <= {"https://github.com/pradyunsg/furo"}


def test_every_exercise_folds_out_a_hint_and_a_solution(pages):
    boxes = {box.code.text: box for page in pages.values() for box in page.select(".exercise")}
    assert set(boxes) == set(exercises.catalogue())
    for id, box in boxes.items():
        folds = box.select("details:not([open])")
        assert [fold.summary.text for fold in folds] == ["Hint", "Solution"], id
        assert all(fold.text.strip() != fold.summary.text for fold in folds), id
    # 97 MHz in the question, and c over that in the solution.
    assert (
        "97 MHz" in boxes["0.0/wavelength"].text
        and "3.09" in boxes["0.0/wavelength"].select("details")[1].text
    )


def test_no_markup_and_no_instruction_for_a_kernel_is_left(pages):
    stale = r"(?i:run (this|the) cell)|Run All|Shift\+Enter|returns nothing yet|○ not tried|Upload progress"
    for name, page in pages.items():
        if not name.startswith("api/") and page.article:
            assert not re.search(stale, page.article.text), name
            prose = "".join(
                text
                for text in page.article.strings
                if not text.find_parent(["pre", "code", "script"])
                and "math" not in text.parent.get("class", [])
            )
            assert re.findall(r".{0,30}(?:\$|\*\*|\]\(|\\[a-z]{2}).{0,30}", prose) == [], name


def test_the_glossary_and_the_formula_sheet_are_whole(pages):
    entries = pages["reference/glossary.html"].select("dl.glossary dd")
    links = sorted(entry.select("a")[-1]["href"] for entry in entries)
    assert links == sorted(f"../{page_of(each.notebook)}" for each in course.lessons() for _ in each.terms)
    sheet = pages["reference/formula_sheet.html"].article.text
    assert [
        each.name for lesson in course.lessons() for each in lesson.formulas if each.latex not in sheet
    ] == []


def test_the_api_reference_has_every_public_name(pages):
    for name in antcourse.__all__:
        if members := getattr(getattr(antcourse, name), "__all__", None):
            ids = {tag["id"].removeprefix("module-") for tag in pages[f"api/{name}.html"].select("[id]")}
            assert {f"antcourse.{name}.{member}" for member in members} - ids == set()
    assert pages["api/dipoles.html"].find(id="antcourse.dipoles.Dipole.impedance")


def test_every_equation_is_typeset_with_nothing_from_elsewhere(book, pages, tab):
    trouble = []
    tab.on(
        "request", lambda request: request.url.startswith(("file:", "data:")) or trouble.append(request.url)
    )
    tab.on("pageerror", lambda error: trouble.append(str(error)))
    # One page takes the equations of all, since loading the typesetter for each would take minutes.
    equations = sorted({str(tag) for page in pages.values() for tag in page.select(".math")})
    tab.goto((book / "reference/formula_sheet.html").as_uri())
    tab.evaluate("MathJax.startup.promise")
    assert tab.locator(".math").count() == tab.locator(".math > mjx-container").count() > 100
    assert tab.evaluate("document.fonts.load('1em MJXTEX-I').then(fonts => fonts.length)") == 1
    wrong = tab.evaluate(
        """equations => equations.filter(html => {
            const tex = new DOMParser().parseFromString(html, 'text/html').body.textContent.trim().slice(2, -2);
            return /<merror|mathcolor="red"/.test(MathJax.tex2mml(tex));
        })""",
        [*equations, r"\(\nosuchmacro\)", r"\(x^1^2\)"],
    )
    assert wrong == [r"\(\nosuchmacro\)", r"\(x^1^2\)"]
    assert trouble == []


def test_search_finds_a_lesson_a_term_and_a_function(book, tab):
    tab.goto((book / "search.html").as_uri() + "?q=grating+lobe")
    tab.get_by_text("Search finished").wait_for()
    found = " ".join(link.get_attribute("href") for link in tab.locator("ul.search a").all())
    assert "4.2_uniform_arrays.html" in found and "glossary.html" in found and "arrays.grating_lobes" in found
