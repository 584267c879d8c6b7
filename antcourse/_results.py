"""How numbers and result objects are written out."""

from dataclasses import field, fields
from typing import Any

import numpy as np


def figures(value: complex, digits: int = 4) -> str:
    """Write a number to `digits` significant figures, with no exponent between 0.0001 and a million.

    >>> print(figures(12345.6), figures(-0.0), figures(73.079 - 42.515j, 3), figures(1e-17 + 2j))
    12350 0 73.1 - j42.5 0 + j2
    """
    if isinstance(value, complex):
        # A part that is only round-off would differ from one machine to the next.
        noise = 1e-12 * abs(value) if np.isfinite(value) else 0.0
        real, imag = (part if abs(part) > noise else 0.0 for part in (value.real, value.imag))
        return f"{figures(real, digits)} {'-' if imag < 0 else '+'} j{figures(abs(imag), digits)}"
    rounded = float(f"{value:.{digits}g}") + 0.0
    return f"{rounded:.{max(digits, 6)}g}"


def with_unit(value: complex, unit: str) -> str:
    return f"{figures(value)}{'' if unit in ('', '°') else ' '}{unit}"


def with_prefix(value: float, unit: str, digits: int = 3) -> str:
    """Write a quantity with an SI prefix.

    >>> print(with_prefix(4.7e-9, "H"), with_prefix(999.7, "Ω"))
    4.7 nH 1 kΩ
    """
    rounded = float(f"{value:.{digits}g}")
    step = (
        int(np.clip(np.floor(np.log10(abs(rounded)) / 3 + 1e-12), -5, 4))
        if rounded and np.isfinite(rounded)
        else 0
    )
    return f"{figures(rounded / 1000.0**step, digits)} {'fpnµm kMGT'[step + 5].strip()}{unit}"


def measured_in(unit: str) -> Any:
    """Declare a field of a `Result` together with its unit."""
    return field(metadata={"unit": unit})


class Result:
    """Base of the frozen dataclasses that functions return: prints rounded, with units."""

    def __repr__(self) -> str:
        parts = []
        for item in fields(self):  # type: ignore[arg-type]
            value, unit = getattr(self, item.name), item.metadata.get("unit", "")
            if value is None or isinstance(value, str):
                text, unit = repr(value), ""
            elif np.ndim(value):
                text = np.array2string(np.asarray(value), precision=4, threshold=6, edgeitems=2)
            else:
                text = figures(np.asarray(value).item())
            parts.append(f"{item.name}={text} {unit}".rstrip())
        return f"{type(self).__name__}({', '.join(parts)})"
