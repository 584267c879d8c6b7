"""Argument checks. Each returns the value as an array, or names the argument and what is allowed."""

import numbers
import reprlib
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from antcourse._types import ComplexArray, FloatArray


def require(name: str, values: ArrayLike, allowed: ArrayLike, what: str) -> None:
    """Raise unless `allowed` holds everywhere, quoting the first value for which it does not."""
    if not np.asarray(allowed).all():
        values, allowed = np.broadcast_arrays(values, allowed)
        raise ValueError(f"{name} must be {what}, not {values[~allowed].flat[0]:g}")


def _numbers(name: str, value: ArrayLike, kinds: str, what: str) -> NDArray[Any]:
    try:
        array = np.asarray(value)
    except ValueError:  # ragged
        array = np.asarray(None)
    if array.dtype.kind not in kinds:
        raise ValueError(f"{name} must be {what} or an array of them, not {reprlib.repr(value)}")
    return array


def real(name: str, value: ArrayLike) -> FloatArray:
    """Allow any real number, infinities included."""
    array = _numbers(name, value, "iuf", "a real number").astype(float, copy=False)
    require(name, array, ~np.isnan(array), "a number")
    return array


def finite(name: str, value: ArrayLike) -> FloatArray:
    array = _numbers(name, value, "iuf", "a real number").astype(float, copy=False)
    if not np.isfinite(array).all():
        require(name, array, np.isfinite(real(name, array)), "finite")
    return array


def positive(name: str, value: ArrayLike) -> FloatArray:
    array = finite(name, value)
    require(name, array, array > 0, "greater than 0")
    return array


def at_least(name: str, value: ArrayLike, lowest: float) -> FloatArray:
    array = finite(name, value)
    require(name, array, array >= lowest, f"at least {lowest:g}")
    return array


def non_negative(name: str, value: ArrayLike) -> FloatArray:
    return at_least(name, value, 0)


def within(name: str, value: ArrayLike, lowest: float, highest: float) -> FloatArray:
    array = real(name, value)
    require(name, array, (array >= lowest) & (array <= highest), f"between {lowest:g} and {highest:g}")
    return array


def fraction(name: str, value: ArrayLike) -> FloatArray:
    """Allow an efficiency: above 0 and at most 1."""
    array = real(name, value)
    require(name, array, (array > 0) & (array <= 1), "a ratio above 0 and at most 1")
    return array


def phasor(name: str, value: ArrayLike) -> ComplexArray:
    array = _numbers(name, value, "iufc", "a number").astype(complex, copy=False)
    require(name, array, ~np.isnan(array), "a number")
    return array


def single(name: str, array: FloatArray) -> float:
    """Refuse an array where only one value makes sense."""
    if array.ndim:
        raise ValueError(f"{name} must be one number, not an array of shape {array.shape}")
    return float(array)


def whole_number(name: str, value: object, lowest: int = 1) -> int:
    if not isinstance(value, numbers.Integral) or isinstance(value, bool) or int(value) < lowest:
        raise ValueError(f"{name} must be a whole number, at least {lowest}, not {value!r}")
    return int(value)


def vectors(name: str, array: NDArray[Any]) -> NDArray[Any]:
    if array.shape[-1:] != (3,):
        raise ValueError(f"{name} must have (x, y, z) on its last axis, not shape {array.shape}")
    return array


def unit_vector(name: str, value: ArrayLike) -> FloatArray:
    """Allow one (x, y, z) direction of any length, and scale it to length 1."""
    array = finite(name, value)
    if array.shape != (3,) or not array.any():
        raise ValueError(f"{name} must be one non-zero (x, y, z) vector, not {reprlib.repr(value)}")
    array = array / abs(array).max()  # so that its square neither overflows nor vanishes
    return array / np.linalg.norm(array)
