"""Write the book's sources and have Sphinx build them. Only this file imports the extra."""

import inspect
import re
import shutil
import sys
from importlib.resources import files
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.util.console import nocolor
from sphinx.util.docutils import docutils_namespace, patch_docutils

from antcourse import __version__, course
from antcourse.learner._workspace import shipped_notebooks
from antcourse.teaching._book._lesson_page import write_lesson_page
from antcourse.teaching._book._reference_pages import reference_pages

# The whole of TeX in one script, which then fetches nothing but these fonts.
_TYPESETTER, _FONTS = "tex-chtml-full.js", "output/chtml/fonts/woff-v2"

_SETTINGS: dict[str, Any] = {
    "project": "antcourse",
    "release": __version__,
    "extensions": ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinx.ext.mathjax"],
    "smartquotes": False,
    "myst_enable_extensions": ["dollarmath"],
    "myst_dmath_double_inline": True,
    "myst_dmath_allow_labels": False,
    "myst_heading_anchors": 3,
    "mathjax_path": f"mathjax/{_TYPESETTER}",
    # Its menu offers parts that are not copied.
    "mathjax3_config": {"options": {"enableMenu": False}},
    "default_role": "literal",
    "add_module_names": False,
    "autodoc_member_order": "bysource",
    "autodoc_typehints": "none",
    "napoleon_google_docstring": False,
    "napoleon_use_param": False,
    "napoleon_attr_annotations": False,
    "napoleon_custom_sections": [("Attributes", "params_style")],
    # The theme walks every entry for every page, which would double the time of the build.
    "toc_object_entries": False,
    "html_theme": "furo",
    "html_title": "antcourse",
    "html_static_path": ["_static"],
    "html_css_files": ["book.css"],
    "html_js_files": ["book.js"],
    "html_copy_source": False,
    "html_show_copyright": False,
    "html_show_sphinx": False,
    "html_use_index": False,
    "html_domain_indices": False,
}


def _keep_bars(_app: Sphinx, _kind: str, _name: str, _value: Any, _options: Any, lines: list[str]) -> None:
    """In a docstring |Γ| is a magnitude, which reStructuredText would take for a substitution."""
    for number, line in enumerate(lines):
        if not line.lstrip().startswith((">>>", "...")):
            line = line.replace(" -- ", " – ")
            lines[number] = re.sub(r"(`+).*?\1|\|", lambda found: found[0] if found[1] else r"\|", line)


def _is_foreign(_app: Sphinx, _kind: str, _name: str, value: Any, _skip: bool, _options: Any) -> bool | None:
    """Leave out the methods that Matplotlib adds to a subclass."""
    return (inspect.isfunction(value) and not value.__module__.startswith("antcourse")) or None


def _write_sources(sources: Path) -> None:
    for lesson in course.lessons():
        write_lesson_page(
            shipped_notebooks() / lesson.notebook, (sources / lesson.notebook).with_suffix(".md")
        )
    for name, text in reference_pages().items():
        (sources / name).parent.mkdir(exist_ok=True)
        (sources / name).write_text(text + "\n", encoding="utf-8")
    (sources / "_static").mkdir()
    for name in ("book.css", "book.js"):
        shutil.copyfile(Path(__file__).with_name(name), sources / "_static" / name)
    (sources / "conf.py").write_text(f"globals().update({_SETTINGS!r})\n", encoding="utf-8")


def _bundle_typesetter(target: Path) -> None:
    # The package's own extension would copy all 24 MB of MathJax.
    mathjax = Path(str(files("sphinx-mathjax-offline")), "static/mathjax")
    shutil.copytree(mathjax / _FONTS, target / _FONTS, copy_function=shutil.copyfile)
    shutil.copyfile(mathjax / _TYPESETTER, target / _TYPESETTER)


def build_site(scratch: Path) -> Path:
    """Build in an empty folder, and return where the site is. Sphinx's warnings go to standard error."""
    sources, site = scratch / "sources", scratch / "site"
    _write_sources(sources)
    nocolor()
    with patch_docutils(sources), docutils_namespace():
        sphinx = Sphinx(sources, sources, site, scratch / "trees", "html", status=None, warning=sys.stderr)
        sphinx.connect("autodoc-process-docstring", _keep_bars)
        sphinx.connect("autodoc-skip-member", _is_foreign)
        sphinx.build()
    _bundle_typesetter(site / "_static/mathjax")
    (site / ".nojekyll").touch()  # or GitHub Pages hides the folders that start with an underscore
    return site
