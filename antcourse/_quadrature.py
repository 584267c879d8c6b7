"""The quadrature rule that the formulas and the solver share."""

from functools import cache

import numpy as np

from antcourse._types import FloatArray


@cache
def gauss(count: int) -> tuple[FloatArray, FloatArray]:
    """Return Gauss–Legendre nodes and weights on [0, 1]."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2
