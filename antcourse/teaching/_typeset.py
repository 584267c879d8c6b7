"""Turn Markdown with equations into HTML that needs no script, font or network."""

import re
from html import escape
from typing import Any

import mistune
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextToPath

_CODE_OR_EQUATION = re.compile(r"(?s)```.*?```|`[^`]*`|\\\$|\$\$(.+?)\$\$|\$(.+?)\$")
_ARGUMENT = r"\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+|[^\s{\\])"
# TeX that Matplotlib spells in another way.
_SYNONYMS = {"le": r"\leq", "ge": r"\geq", "ne": r"\neq", "tfrac": r"\frac", "lvert": "|", "rvert": "|"}
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_EM = TextToPath.FONT_SCALE


def _for_mathtext(tex: str) -> str:
    def braced(match: re.Match[str]) -> str:
        return match[1] + "".join(each if each[0] == "{" else f"{{{each}}}" for each in match.groups()[1:])

    tex = re.sub(r"\\([A-Za-z]+)", lambda match: _SYNONYMS.get(match[1], match[0]), " ".join(tex.split()))
    tex = re.sub(rf"(\\frac){_ARGUMENT}{_ARGUMENT}", braced, tex)
    tex = re.sub(rf"(\\(?:mathbf|boldsymbol|mathrm)|\\sqrt(?!\[)){_ARGUMENT}", braced, tex)
    return f"${tex}$"


def _outline(vertices: Any, codes: Any) -> str:
    segments = Path(vertices, codes).iter_segments(simplify=False) if len(vertices) else ()
    return "".join(
        _COMMANDS[code] + " ".join(f"{each:.1f}" for each in points) if code in _COMMANDS else "Z"
        for points, code in segments
    )


class Typesetter:
    """Sets equations as SVG with Matplotlib's mathtext. A page holds `glyphs()` once, and they share it.

    Attributes
    ----------
    failed
        The equations that mathtext does not know, which are shown as their TeX.
    """

    def __init__(self) -> None:
        self._markdown = mistune.create_markdown(escape=True, plugins=["table"])
        self._font, self._paths = FontProperties(size=_EM, math_fontfamily="stix"), TextToPath()
        self._glyphs: dict[str, Any] = {}
        self._equations: dict[str, str] = {}
        self.failed: list[str] = []

    def html(self, markdown: str) -> str:
        equations = []

        def set_aside(match: re.Match[str]) -> str:
            if not (tex := match[1] or match[2]):
                return match[0]
            if tex not in self._equations:
                self._equations[tex] = self._svg(tex)
            svg = self._equations[tex]
            equations.append(f'<span class="display">{svg}</span>' if match[1] else svg)
            return f"⟦{len(equations) - 1}⟧"

        page = str(self._markdown(_CODE_OR_EQUATION.sub(set_aside, markdown.replace("⟦", "&#10214;"))))
        # A browser would break the line between a picture and its comma.
        return re.sub(
            r"(\(?)⟦(\d+)⟧([.,;:?)]*)",
            lambda m: f'<span class="whole">{m[1]}{equations[int(m[2])]}{m[3]}</span>',
            page,
        )

    def glyphs(self) -> str:
        paths = "".join(f'<path id="{id}" d="{_outline(*shape)}"/>' for id, shape in self._glyphs.items())
        return f'<svg width="0" height="0" style="position:absolute"><defs>{paths}</defs></svg>'

    def _svg(self, tex: str) -> str:
        text = _for_mathtext(tex)
        try:
            width, height, depth = self._paths.get_text_width_height_descent(text, self._font, ismath=True)
            placed, shapes, rules = self._paths.get_glyphs_mathtext(self._font, text, self._glyphs)
        except ValueError:
            self.failed.append(tex)
            return f"<code>{escape(tex)}</code>"
        self._glyphs.update(shapes)
        parts = [
            f'<use href="#{id}" transform="translate({x:.1f} {y:.1f})scale({size:.3g})"/>'
            for id, x, y, size in placed
        ]
        parts += [f'<path d="{_outline(*rule)}"/>' for rule in rules]
        return (
            f'<svg class="tex" role="img" aria-label="{escape(tex)}" '
            f'viewBox="0 {depth - height:.1f} {width:.1f} {height:.1f}" '
            f'style="width:{width / _EM:.3f}em;vertical-align:{-depth / _EM:.3f}em">'
            f'<g transform="scale(1 -1)">{"".join(parts)}</g></svg>'
        )
