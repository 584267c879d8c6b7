r"""Set the little TeX that labels use, such as ``$Z_0\tan kh$``.

Matplotlib's typesetter would take a twentieth of a Run All. It still gets fractions, roots and all the rest.
"""

import re
import unicodedata
from collections import deque
from functools import cache

from matplotlib.font_manager import FontProperties, findfont

from antcourse.plots._glyphs import CannotSetError, Letters, in_a_row, overlaid, space, words

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\S")
_NAMES = (
    "alpha beta gamma delta varepsilon eta theta lambda mu pi rho sigma tau phi chi psi omega "
    "Gamma Delta Omega ell times approx"
)
_SYMBOLS = {
    f"\\{name}": symbol for name, symbol in zip(_NAMES.split(), "αβγδεηθλμπρστϕχψωΓΔΩℓ×≈", strict=True)
}
_SYMBOLS |= {"-": "−", "'": "′"}
_FUNCTIONS = (r"\sin", r"\cos", r"\tan")
_OPERATORS = ("+", "-", "=", r"\times", r"\approx")
_SPACES = {r"\,": 1 / 6, "\\ ": 1 / 3}
_FACES = {r"\mathrm": "upright", r"\mathbf": "bold"}
_SCRIPT_SIZE, _SCRIPT_HEIGHTS = 0.7, {"_": -0.17, "^": 0.38}
_GAP, _LEAN = 0.2, 0.07  # beside an operator; and how far the top of an italic letter overhangs


@cache
def _font(face: str) -> str:
    style, weight = "oblique" if face == "italic" else "normal", "bold" if face == "bold" else "normal"
    return findfont(FontProperties(family="DejaVu Sans", style=style, weight=weight))  # type: ignore[arg-type]


def with_notation(line: str, font: str) -> Letters:
    """Return a line of text in which notation stands between dollar signs."""
    if r"\$" in line:
        raise CannotSetError
    return in_a_row(
        _formula(deque([*_TOKEN.findall(part), "}"]), "italic", whole=True)
        if index % 2
        else words(part, font)
        for index, part in enumerate(line.split("$"))
    )


def _formula(tokens: deque[str], face: str, *, whole: bool = False) -> Letters:
    """Take tokens up to a closing brace."""
    parts, last = [], "("
    while (token := _next(tokens)) != "}":
        if token in _SCRIPT_HEIGHTS:
            parts.append(_scripts(token, tokens, face))
        elif token in _OPERATORS and whole and last not in ("(", ",", *_OPERATORS):
            parts += [space(_GAP), _atom(token, tokens, face), space(_GAP)]
        else:
            after_a_gap = token in _SPACES or last in ("(", *_SPACES, *_OPERATORS)
            if not after_a_gap and (
                last == "," or token in _FUNCTIONS or (last in _FUNCTIONS and token != "(")
            ):
                parts.append(space(_SPACES[r"\,"]))
            parts.append(_atom(token, tokens, face))
        last = last if token in _SCRIPT_HEIGHTS else token
    if whole and tokens:
        raise CannotSetError
    return in_a_row(parts)


def _scripts(mark: str, tokens: deque[str], face: str) -> Letters:
    """Take a subscript or a superscript; or both, which share a column."""
    scripts = {mark: _atom(_next(tokens), tokens, face)}
    if tokens and tokens[0] in _SCRIPT_HEIGHTS.keys() - {mark}:
        other = _next(tokens)
        scripts[other] = _atom(_next(tokens), tokens, face)
    column = overlaid(
        script.placed(_LEAN * (mark == "^"), _SCRIPT_HEIGHTS[mark], _SCRIPT_SIZE)
        for mark, script in scripts.items()
    )
    return in_a_row([column, space(0.04)])


def _atom(token: str, tokens: deque[str], face: str) -> Letters:
    if token == "{":
        return _formula(tokens, face)
    if token in _FACES:
        return _atom(_next(tokens), tokens, _FACES[token])
    if token in _SPACES:
        return space(_SPACES[token])
    if token in _FUNCTIONS:
        return words(token[1:], _font("upright"))
    if token == r"\hat":
        base, hat = _atom(_next(tokens), tokens, face), words("ˆ", _font("upright"))
        across, x_height = (base.width - hat.width + _LEAN) / 2, 0.55
        return overlaid([base, hat.placed(across, base.top - x_height)])._replace(width=base.width)
    symbol = _SYMBOLS.get(token, token)
    if len(symbol) > 1 or symbol in "}_^\\%#~":
        raise CannotSetError
    slanted = symbol.isalpha() and (symbol.isascii() or unicodedata.category(symbol) == "Ll")
    return words(symbol, _font("upright" if face == "italic" and not slanted else face))


def _next(tokens: deque[str]) -> str:
    if not tokens:
        raise CannotSetError
    return tokens.popleft()
