"""The quadrature rule that the formulas and the solver share."""

from functools import cache

import numpy as np
import scipy

from antcourse._types import FloatArray


@cache
def gauss(count: int) -> tuple[FloatArray, FloatArray]:
    """Return Gauss–Legendre nodes and weights on [0, 1]."""
    # NumPy's time grows as the cube of the count, and SciPy's is slow to import.
    rule = np.polynomial.legendre.leggauss if count <= 100 else scipy.special.roots_legendre
    nodes, weights = rule(count)
    return (nodes + 1) / 2, weights / 2
