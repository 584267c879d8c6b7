"""Units as people type them, and the factor between two of them."""

import math
import re
import unicodedata

from antcourse.exercises._exercise import Unreadable
from antcourse.units import HALF_WAVE_DIPOLE_DBI

_PREFIXES = {
    "a": -18, "f": -15, "p": -12, "n": -9, "μ": -6, "u": -6, "m": -3, "c": -2, "d": -1,
    "k": 3, "K": 3, "M": 6, "G": 9, "T": 12,
}  # fmt: skip
_SPELT_PREFIXES = {
    "femto": -15, "pico": -12, "nano": -9, "micro": -6, "milli": -3, "centi": -2, "kilo": 3, "mega": 6, "giga": 9,
}  # fmt: skip
# Each symbol as powers of volts, amperes, metres and seconds, so that N/C is seen to be V/m.
_DIMENSIONS = {
    "V": (1, 0, 0, 0), "A": (0, 1, 0, 0), "m": (0, 0, 1, 0), "s": (0, 0, 0, 1), "Hz": (0, 0, 0, -1),
    "W": (1, 1, 0, 0), "var": (1, 1, 0, 0), "Ω": (1, -1, 0, 0), "S": (-1, 1, 0, 0), "C": (0, 1, 0, 1),
    "H": (1, -1, 0, 1), "F": (-1, 1, 0, 1), "J": (1, 1, 0, 1), "N": (1, 1, -1, 1), "Pa": (1, 1, -3, 1),
    "Wb": (1, 0, 0, 1), "T": (1, 0, -2, 1),
}  # fmt: skip
_SYMBOLS = (*_DIMENSIONS, "rad", "sr", "Np", "dB", "K", "λ", "B")
_WORDS = {
    "metre": "m", "meter": "m", "second": "s", "sec": "s", "volt": "V", "amp": "A", "ampere": "A", "watt": "W",
    "ohm": "Ω", "henry": "H", "farad": "F", "coulomb": "C", "kelvin": "K", "joule": "J", "hertz": "Hz",
    "radian": "rad", "steradian": "sr", "wavelength": "λ", "lambda": "λ", "wl": "λ", "λg": "λ",
    "siemens": "S", "mho": "S", "tesla": "T", "newton": "N", "neper": "Np", "henrie": "H", "byte": "B",
}  # fmt: skip
_MULTIPLES = {
    "°": (math.pi / 180, "rad"), "deg": (math.pi / 180, "rad"), "degree": (math.pi / 180, "rad"),
    "%": (0.01, ""), "percent": (0.01, ""), "times": (1.0, ""), "x": (1.0, ""), "×": (1.0, ""),
    "min": (60.0, "s"), "minute": (60.0, "s"), "h": (3600.0, "s"), "hour": (3600.0, "s"),
    "ft": (0.3048, "m"), "foot": (0.3048, "m"), "feet": (0.3048, "m"), "in": (0.0254, "m"), "inch": (0.0254, "m"),
    "inches": (0.0254, "m"), "mile": (1609.344, "m"), "mi": (1609.344, "m"), "micron": (1e-6, "m"), "1": (1.0, ""),
}  # fmt: skip
# Each decibel scale: what it measures, and its zero on the first scale of that kind.
_DECIBELS = {
    "dbi": ("gain", 0.0),
    "dbd": ("gain", HALF_WAVE_DIPOLE_DBI),
    "dbm": ("power", 0.0),
    "dbmw": ("power", 0.0),
    "dbw": ("power", 30.0),
    "dbuv/m": ("field", 0.0),
    "dbmv/m": ("field", 60.0),
    "dbv/m": ("field", 120.0),
}


def is_decibels(unit: str) -> bool:
    return unit.lower().startswith(("db", "decibel"))


def _one_unit(word: str) -> tuple[float, str]:
    """Return the size and the base unit of a word such as "mV" or "kilohms"."""
    if word in _SYMBOLS:
        return 1.0, word
    if word[0] in _PREFIXES and word[1:] in _SYMBOLS:
        return 10.0 ** _PREFIXES[word[0]], word[1:]
    lower = word.lower().replace("kilohm", "kiloohm").replace("megohm", "megaohm")
    for name in (lower, lower.removesuffix("s")):
        if name in _MULTIPLES:
            return _MULTIPLES[name]
        for prefix, power in (("", 0), *_SPELT_PREFIXES.items()):
            if name.startswith(prefix) and name[len(prefix) :] in _WORDS:
                return 10.0**power, _WORDS[name[len(prefix) :]]
        if word[0] in _PREFIXES and name[1:] in _WORDS:
            return 10.0 ** _PREFIXES[word[0]], _WORDS[name[1:]]
    # The shift key was not used, or caps lock was: nobody means millihertz by "mhz".
    symbols = {symbol.lower(): symbol for symbol in _SYMBOLS if symbol != "S"}
    if lower in symbols:
        return 1.0, symbols[lower]
    prefix = word[0].upper() if lower[1:] in ("hz", "b") else word[0]
    prefix = prefix if prefix in _PREFIXES else prefix.lower()
    if prefix in _PREFIXES and lower[1:] in symbols:
        return 10.0 ** _PREFIXES[prefix], symbols[lower[1:]]
    return 1.0, word


def _respelt(unit: str) -> str:
    """Rewrite a unit as symbols or words with spaces between, and digits for their powers."""
    unit = unicodedata.normalize("NFKC", unit).replace("−", "-").replace("**", "^")
    unit = re.sub(r"(?i)per ?cent\b", "%", unit)
    unit = re.sub(r"(?i)\bper\b", "/", unit)
    unit = re.sub(r"(?i)\b(?:square|sq\.?) +([^\W\d]+)", r"\g<1>2", unit)
    unit = re.sub(r"(?i) +squared\b", "2", unit)
    unit = re.sub(rf"\b([kMGμunp]|(?i:{'|'.join(_SPELT_PREFIXES)}))[ -](?=[^\W\d])", r"\1", unit)  # "k ohm"
    unit = re.sub(r"(?<=[WVAΩS])(?=[ck]?m(?![A-Za-z]))", " ", unit)  # "Wm⁻²"
    unit = re.sub(r"\^[({](-?\d)[)}]", r"\1", unit)
    return re.sub(r"[·*.]", " ", re.sub(r"/ *\(([^()/]*)\)", r"/\1", unit))


def measure(unit: str) -> tuple[float, dict[str, int]]:
    """Return the size of a unit in SI, and the power of each base unit in it.

    >>> measure("mW/cm2")
    (10.0, {'W': 1, 'm': -2})
    """
    size = 1.0
    powers: dict[str, int] = {}
    for position, part in enumerate(_respelt(unit).split("/")):
        for factor in part.split():
            match = re.fullmatch(r"([^\d^]+?)\^?(-?\d)?", factor)
            word, exponent = match.groups() if match else (factor, None)
            power = int(exponent or 1) * (-1 if position else 1)
            multiple, base = _one_unit(word)
            size *= multiple**power
            powers[base] = powers.get(base, 0) + power
    return float(f"{size:.15g}"), {base: power for base, power in powers.items() if base and power}


def _dimensions(kind: dict[str, int]) -> dict[str, int]:
    powers: dict[str, int] = {}
    for symbol, power in kind.items():
        parts = zip("VAms", _DIMENSIONS[symbol], strict=True) if symbol in _DIMENSIONS else [(symbol, 1)]
        for base, count in parts:
            powers[base] = powers.get(base, 0) + count * power
    return {base: power for base, power in powers.items() if power}


def _factor(typed: str, wanted: str) -> float | None:
    """Return how many of `wanted` make one of `typed`, or None if they measure different things."""
    (typed_size, typed_kind), (wanted_size, wanted_kind) = measure(typed), measure(wanted)
    given, asked = _dimensions(typed_kind), _dimensions(wanted_kind)
    if given == asked:
        return typed_size / wanted_size
    # Radians and nepers may go unsaid in "per metre". Not in "per second", where 2π is at stake.
    per_metre = [{"m": -1}, {"m": -1, "rad": 1}, {"m": -1, "Np": 1}]
    if given in per_metre and asked in per_metre and {"m": -1} in (given, asked):
        return typed_size / wanted_size
    if given == {"rad": 2} and asked == {"sr": 1}:
        return typed_size / wanted_size
    if typed in _PREFIXES and typed not in "acdmKT":  # as on a schematic: 4.7k
        return 10.0 ** _PREFIXES[typed] / wanted_size
    # One slip of the shift key, where it leaves no doubt: "US" for µs, and "h" for H.
    if re.fullmatch(r"[SK]|[A-LN-Z][A-Z/]+", typed):
        return _factor(typed.lower(), wanted)
    return 1 / wanted_size if typed == "h" and wanted_kind == {"H": 1} else None


def _convert_decibels(value: complex, typed: str, wanted: str) -> complex:
    given, asked = (
        re.sub(r"[\s()]", "", unicodedata.normalize("NFKC", unit)).replace("μ", "u").lower()
        for unit in (typed, wanted)
    )
    typed_scale, wanted_scale = _DECIBELS.get(given), _DECIBELS.get(asked)
    if typed_scale and wanted_scale and typed_scale[0] == wanted_scale[0]:
        return value + typed_scale[1] - wanted_scale[1]
    if given in (asked, "db", "decibel", "decibels") or (given, asked) == ("dbi", "db"):
        return value
    if (factor := _factor(typed, wanted)) is not None:  # dB/km for dB/m
        return value * factor
    raise Unreadable(f"Give the answer in {wanted}; {typed} measures something else.")


def convert(value: complex, typed: str, wanted: str) -> complex:
    """Return in the `wanted` unit a value that was typed with the unit `typed`, or with none."""
    if not typed or typed == wanted:
        return value
    asked = f"in {wanted}" if wanted else "as a plain number"
    if is_decibels(typed) and is_decibels(wanted):
        return _convert_decibels(value, typed, wanted)
    if is_decibels(typed) or is_decibels(wanted):
        raise Unreadable(f"Give the answer {asked}, not in {typed}: convert it first.")
    if (factor := _factor(typed, wanted)) is not None:
        return value * factor
    if re.search(r"^[-+*^(]|[()=]|^[/x×]?\s*\d", typed):
        raise Unreadable(f"Work it out, and type one number {asked}. Formulas are not evaluated.")
    raise Unreadable(f"Give the answer {asked}. “{typed}” is not that kind of unit.")
