"""Numbers as people type them. Text is matched against patterns, and never evaluated."""

import cmath
import math
import numbers
import re
import unicodedata
from typing import Any

import numpy as np

from antcourse.exercises._exercise import Unreadable
from antcourse.exercises._typed_units import convert

_LONGEST = 120  # characters

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_DIGITS = r"(?:\d[\d.,]*|[.,]\d+)"
_TEN_TO_THE = r"10\s*(?:\^|\*\*)\s*[({]?([-+]?\d{1,3})[)}]?"
_DECIMAL = re.compile(rf"{_TEN_TO_THE}|({_DIGITS})(?:\s*[eE]\s*([-+]?\d{{1,4}})|\s*[xX×*·]\s*{_TEN_TO_THE})?")
_PI = re.compile(r"\s*[*×·]?\s*(?:π|pi\b)")
_OVER = re.compile(r"\s*/\s*(?=[\d.]|π|pi\b)")
_SIGN = re.compile(r"\s*([-+])?\s*")
_J_BEFORE = re.compile(r"[jiJ](?![A-Za-z])\s*[*×·]?\s*")
_J_AFTER = re.compile(r"\s*[*×·]?\s*[ji](?=$|[^A-Za-z]|[oO]hm)")
_UNIT_THEN_IMAGINARY = re.compile(
    r"\s*([^\d\s+-]*)\s*(?=[-+]\s*(?:[jiJ]|\d[\d.,eE+\-\s×x*·^]*[ji]|[.,]\d+[ji]))"
)
_UNIT_THEN_REAL = re.compile(r"\s*([^\d\s+-]*)\s*(?=[-+]\s*[\d.])(?<![m^])")  # not the − of "m-1"
_ANGLE = re.compile(r"\s*([^\d\s∠<@]*)\s*[∠<@]\s*")
_ANGLE_UNIT = re.compile(r"\s*(°|deg(?:rees?)?|rad(?:ians?)?)?")

# Other ways to write a thing, and the one way that is read. They are applied in this order.
_RESPELLINGS = [
    (r"[−–—‒‐]", "-"),
    (r"⁄", "/"),
    (r"[⋅∙•]", "·"),
    (r"[∡∢]|/_|\bangle\b", "∠"),
    (r"^[\"'$`“](.*)[\"'$`”]$", r"\1"),
    (r"^\|?[^\W\d][\w |]*[=≈]|^[=≈~]|^(?i:about|approx\.?|approximately)\s", ""),  # "R = 73 Ω"
    (r"(?<=[ji]) ?\(([^()]*)\)", r"\1"),  # "73 + j(−42)"
    (r"^\(([^()]*)\)", r"\1 "),  # "(73+42.5j) Ω"
    (r"\+ ?-|\+ ?(j) ?-", r"-\1"),
    (r"(?<=\d)[ '’_](?=\d{3}(?![\d/]))", ""),  # "12 500"
    (r"(?<=\d) ?: ?1$", ""),  # a VSWR of 1.5:1
    (r"^(\d+)([kMGpnuμ])(\d+)(?=\s*(?:Ω|[oO]hms?|[HF])?$)", r"\1.\3\2"),  # "4k7"
    (r"^(?:λ|lambda) ?/ ?([\d.]+)$", r"1/\1 λ"),
    (r"^([\d.]+) ?(?:λ|lambda) ?/ ?([\d.]+)$", r"\1/\2 λ"),
    # "5 exp(−j0.5)" is in radians, unless it says otherwise.
    (r"[*×·]? ?(?:e ?\^|exp) ?[({] ?([-+]?) ?[ji] ?[*·]?([^(){}]*?)(°|deg)[)}]", r"∠\1\2\3 "),
    (r"[*×·]? ?(?:e ?\^|exp) ?[({] ?([-+]?) ?[ji] ?[*·]?([^(){}]*?)(?:rad)?[)}]", r"∠\1\2 rad "),
]
_PEAK_OR_RMS = re.compile(r"(?i)[ ,_]*\(?(rms|peak|pk)\)?$")


def _tidied(text: str) -> str:
    text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
    # Before normalising, which would run 1½ together as 11/2.
    text = re.sub(r"(\d+) ?([¼½¾])", lambda m: str(float(m[1]) + unicodedata.numeric(m[2])), text)
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°"))
    text = " ".join("".join(each for each in text if unicodedata.category(each) != "Cf").split())
    for pattern, spelling in _RESPELLINGS:
        text = re.sub(pattern, spelling, text).strip()
    return text


def _plain(digits: str) -> float:
    """Read digits that may have a decimal comma, or commas or points between the thousands."""
    digits = digits.rstrip(",")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise Unreadable(f"Does {digits} mean {whole} or {decimal}? Type one of those.")
    for thousands, point in (",", "."), (".", ","):
        grouped = re.fullmatch(rf"[1-9]\d{{0,2}}(\{thousands}\d{{3}})+(\{point}\d*)?", digits)
        if grouped and (grouped[2] or digits.count(thousands) > 1):
            return float(digits.replace(thousands, "").replace(point, "."))
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise Unreadable(f"{digits} has more than one decimal mark.") from None


class _Reader:
    """Takes the parts of a quantity off the front of some text."""

    def __init__(self, text: str) -> None:
        self.rest = text

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.rest)
        if match:
            self.rest = self.rest[match.end() :]
        return match

    def factor(self) -> float | None:
        value = None
        if match := self.take(_DECIMAL):
            power_alone, digits, after_e, after_ten = match.groups()
            value = (_plain(digits) if digits else 1.0) * float(
                f"1e{power_alone or after_e or after_ten or 0}"
            )
        if self.take(_PI):
            value = math.pi * (1.0 if value is None else value)
        return value

    def term(self) -> complex:
        """Take a real or an imaginary number, such as −8π/3 or j42.5."""
        sign = self.take(_SIGN)
        imaginary = self.take(_J_BEFORE)
        value = self.factor()
        if value is None and not imaginary:
            raise Unreadable("That does not read as a number. Type one such as 4.7, 4.7e-9 or 73 + j42.5.")
        value = 1.0 if value is None else value
        if self.take(_OVER):
            divisor = self.factor()
            if not divisor:
                raise Unreadable("A fraction needs a number other than zero below the line.")
            value /= divisor
        value *= -1 if sign and sign[1] == "-" else 1
        return complex(0, value) if imaginary or self.take(_J_AFTER) else complex(value)


def _parse(text: str, unit: str) -> complex:
    reader = _Reader(text)
    first, first_unit, second = reader.term(), "", 0j
    if polar := reader.take(_ANGLE):
        has_pi = _PI.search(reader.rest)
        angle, angle_unit = reader.term().real, reader.take(_ANGLE_UNIT)
        named = angle_unit and angle_unit[1]
        in_radians = named.startswith("rad") if named else has_pi
        first, first_unit = first * cmath.exp(1j * (angle if in_radians else math.radians(angle))), polar[1]
    elif between := reader.take(_UNIT_THEN_REAL if first.imag else _UNIT_THEN_IMAGINARY):
        second, first_unit = reader.term(), between[1]
        if (first.imag and second.imag) or (first.real and second.real):
            raise Unreadable("Work it out, and type one number. Formulas are not evaluated.")
    last_unit = _PEAK_OR_RMS.sub("", reader.rest.strip(" .,;"))
    if polar and first_unit and last_unit and first_unit != last_unit:
        raise Unreadable(f"Use one unit for the whole number, not both {first_unit} and {last_unit}.")
    value = convert(first, first_unit or last_unit, unit)
    return value + convert(second, last_unit or first_unit, unit) if second else value


def rescaling(value: Any, unit: str, statement: str) -> float:
    """Return the factor that turns a value marked as RMS into the peak value asked for, or the reverse."""
    marked = _PEAK_OR_RMS.search(value.strip(" .,;")) if isinstance(value, str) else None
    asked = re.search(r"\b(?:What(?: is the)?|Find the) (RMS|peak)\b", statement)
    if not (marked and asked and re.fullmatch(r"[kmµμn]?[VA](/m)?", unit)):
        return 1.0
    return math.sqrt(2) ** ((marked[1].lower() == "rms") - (asked[1] == "RMS"))


def read_quantity(value: Any, unit: str) -> complex:
    """Return a Python number or typed text as a number of `unit`.

    >>> read_quantity("4,7nH", "µH").real, read_quantity("73 + 42.5i Ω", "Ω")
    (0.0047, (73+42.5j))
    """
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    if isinstance(value, str):
        if len(value) > _LONGEST:
            raise Unreadable(f"That is too long for a number: the limit is {_LONGEST} characters.")
        number = _parse(_tidied(value), unit)
    elif isinstance(value, numbers.Number) and not isinstance(value, bool):
        number = complex(value)  # type: ignore[call-overload]
    else:
        kind = "an array" if isinstance(value, np.ndarray) else f"a {type(value).__name__}"
        raise Unreadable(f"The answer is one number, not {kind}.")
    if not cmath.isfinite(number):
        raise Unreadable("The answer is a finite number, and that is not.")
    return number
