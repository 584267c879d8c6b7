"""The arithmetic of 4nec2's decks: numbers, symbols, units, wire gauges and a few functions."""

import math
import operator
import re
from collections.abc import Callable, Mapping

LONGEST, DEEPEST = 1000, 30
_LARGEST = 1e100

UNITS = {"m": 1.0, "cm": 1e-2, "mm": 1e-3, "in": 0.0254, "ft": 0.3048}
UNITS |= {"pf": 1e-12, "nf": 1e-9, "uf": 1e-6, "nh": 1e-9, "uh": 1e-6, "mh": 1e-3}
# A lone "m" or "mh" is more likely a symbol that was never defined than a unit.
_CONSTANTS = {name: size for name, size in UNITS.items() if name not in ("m", "mh")} | {"pi": math.pi}


def nearest_whole(x: float) -> float:
    return math.copysign(math.floor(abs(x) + 0.5), x)


_OF_ONE: dict[str, Callable[[float], float]] = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "atn": lambda x: math.degrees(math.atan(x)),
    "sqr": math.sqrt,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "log10": math.log10,
    "abs": abs,
    "sgn": lambda x: (x > 0) - (x < 0),
    "int": nearest_whole,
    "fix": math.trunc,
}
_OF_TWO: dict[str, Callable[[float, float], float]] = {"mod": math.fmod, "min": min, "max": max}
# How tightly each operator binds, and what it does. A sign binds between * and ^.
_OPERATORS: dict[str, tuple[int, Callable[[float, float], float]]] = {
    "+": (1, operator.add),
    "-": (1, operator.sub),
    "mod": (2, math.fmod),
    "*": (3, operator.mul),
    "/": (3, operator.truediv),
    "^": (5, math.pow),
}
_SIGN = 4

NAME = r"[^\W\d]\w*"
_DIGITS = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_TOKEN = re.compile(rf"#{_DIGITS}|{_DIGITS}(?:[ed][-+]?[0-9]+)?|{NAME}|\S")


def evaluate(text: str, symbols: Mapping[str, float]) -> float:
    """Return the value of an expression, with `symbols` named in lower case. Angles are in degrees.

    >>> evaluate("2*H - 10 cm", {"h": 3})
    5.9
    """
    if len(text) > LONGEST:
        raise ValueError(f"an expression may be at most {LONGEST} characters long")
    return _Reader(_TOKEN.findall(text.lower()), symbols).whole()


def gauge_radius(gauge: str) -> float:
    """Return the metres of radius of an American wire gauge. After 0 come 00, 000 and 0000."""
    number = 1 - len(gauge) if not gauge.strip("0") else float(gauge)
    return 0.127e-3 / 2 * _checked(math.pow, 92, (36 - number) / 39)


def _checked(function: Callable[..., float], *arguments: float) -> float:
    try:
        result = float(function(*arguments))
    except ZeroDivisionError:
        raise ValueError("it divides by zero") from None
    except ValueError:
        raise ValueError(f"it has no real value at {' and '.join(f'{x:g}' for x in arguments)}") from None
    except OverflowError:
        result = math.inf
    if abs(result) > _LARGEST:
        raise ValueError("it is too large")
    return result


class _Reader:
    def __init__(self, tokens: list[str], symbols: Mapping[str, float]) -> None:
        self._rest, self._symbols = ["", *reversed(tokens)], symbols

    def whole(self) -> float:
        value = self._expression(0, 0)
        if self._rest[-1]:
            raise ValueError(f"an operator is missing before {self._rest[-1][:30]!r}")
        return value

    def _took(self, token: str) -> bool:
        return self._rest[-1] == token and bool(self._rest.pop())

    def _expression(self, tighter_than: int, depth: int) -> float:
        if depth > DEEPEST:
            raise ValueError(f"it is nested more than {DEEPEST} deep")
        if self._rest[-1] in ("+", "-"):
            sign = -1 if self._rest.pop() == "-" else 1
            value = sign * self._expression(max(_SIGN, tighter_than), depth + 1)
        else:
            value = self._operand(depth)
        while self._rest[-1] in _OPERATORS and _OPERATORS[self._rest[-1]][0] > tighter_than:
            binding, function = _OPERATORS[self._rest.pop()]
            value = _checked(function, value, self._expression(binding, depth + 1))
        return value

    def _operand(self, depth: int) -> float:
        if not self._rest[-1]:
            raise ValueError("it stops where a number should follow")
        token = self._rest.pop()
        if token == "(":
            (value,) = self._bracketed(1, depth)
        elif token[0] == "#" and len(token) > 1:
            return gauge_radius(token[1:])
        elif token[0] in "0123456789." and token != ".":
            value = _checked(lambda: float(token.replace("d", "e")))
        elif not re.fullmatch(NAME, token):
            raise ValueError(f"{token!r} stands where a number should")
        elif self._took("("):
            if token not in _OF_ONE and token not in _OF_TWO:
                raise ValueError(f"there is no function {token[:30]!r}")
            count, function = (1, _OF_ONE[token]) if token in _OF_ONE else (2, _OF_TWO[token])
            value = _checked(function, *self._bracketed(count, depth))
        elif token in self._symbols or token in _CONSTANTS:
            value = self._symbols[token] if token in self._symbols else _CONSTANTS[token]
        else:
            raise ValueError(f"no SY card above defines {token[:30]!r}")
        if self._rest[-1] in UNITS and self._rest[-1] not in self._symbols:
            value *= UNITS[self._rest.pop()]
        return value

    def _bracketed(self, count: int, depth: int) -> list[float]:
        values = [self._expression(0, depth + 1)]
        while self._took(","):
            values.append(self._expression(0, depth + 1))
        if not self._took(")"):
            raise ValueError("a bracket is not closed")
        if len(values) != count:
            raise ValueError(f"a bracket holds {len(values)} values, where it needs {count}")
        return values
