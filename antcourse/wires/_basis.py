"""The basis functions: one smooth bump of current for each segment.

On a segment, with u from 0 to 1, the current is the parabola

    I(u) = start·(1 − u)² + middle·2u(1 − u) + end·u².

The middle coefficients are the unknowns. The other two follow from them, because current is
conserved at each node and the charge per metre, dI/ds, runs on through it. Along one wire this
gives quadratic B-splines. At a free tip it gives I = 0, and on the ground dI/ds = 0.
"""

from __future__ import annotations  # so that SciPy loads only when a model is solved

from collections.abc import Sequence

import numpy as np
import scipy

from antcourse._quadrature import gauss
from antcourse._types import FloatArray
from antcourse.wires._gaps import Spans
from antcourse.wires._lines import runs
from antcourse.wires._mesh import Mesh

# Row n gives the derivative of shape n as a sum of the shapes.
DERIVATIVE = np.array([[-2.0, -1, 0], [2, 0, -2], [0, 1, 2]])
# ∫ shape·shape du
OVERLAP = np.array([[6, 3, 1], [3, 4, 3], [1, 3, 6]]) / 30


def shapes(u: FloatArray) -> FloatArray:
    """Return the three parabolas at u, on a last axis."""
    return np.stack([(1 - u) ** 2, 2 * u * (1 - u), u**2], axis=-1)


def crowded_gauss(count: int, centre: FloatArray, scale: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Return nodes and weights on [0, 1], on a new last axis, for an integrand that peaks at `centre`.

    The substitution u = centre + scale·sinh t flattens a peak that is `scale` wide.
    """
    centre, scale, (nodes, weights) = centre[..., None], scale[..., None], gauss(count)
    low, high = np.arcsinh(-centre / scale), np.arcsinh((1 - centre) / scale)
    t = low + (high - low) * nodes
    return centre + scale * np.sinh(t), scale * np.cosh(t) * (high - low) * weights


def expansion(mesh: Mesh) -> scipy.sparse.csr_array:
    """Return the matrix that turns the N unknowns into the 3N coefficients of the parabolas."""
    count, node = len(mesh.segments), mesh.nodes.ravel()
    segment, outward = np.repeat(np.arange(count), 2), np.tile([1.0, -1.0], count)
    length, radius = mesh.segments.length[segment], mesh.segments.radius[segment]

    # The charge that gathers at a node is shared among its segments by their capacitance.
    typical = (np.bincount(node, length) / np.bincount(node))[node]
    capacitance = length / np.log(2 + 2 * typical / radius)
    share = capacitance / np.bincount(node, capacitance)[node] * ~mesh.grounded[node]

    # At an end, the current is the middle one less this share of all that leaves the node. So pair each
    # end with every end at its node.
    degree = np.bincount(node)
    end, position = runs(degree[node])
    other = np.argsort(node, kind="stable")[(np.cumsum(degree) - degree)[node[end]] + position]
    rows = np.append(3 * segment[end] + 2 * (end % 2), 3 * np.arange(count) + 1)
    values = (end == other) - share[end] * outward[end] * outward[other]
    entries = np.append(values, np.ones(count)), (rows, np.append(segment[other], np.arange(count)))
    return scipy.sparse.csr_array(entries, shape=(3 * count, count))


def per_segment(blocks: FloatArray) -> scipy.sparse.csr_array:
    """Return the sparse matrix that applies one small block to each segment's three coefficients."""
    count, rows, _ = blocks.shape
    columns = np.repeat(np.arange(3 * count).reshape(count, 3), rows, axis=0)
    return scipy.sparse.csr_array((blocks.ravel(), columns.ravel(), 3 * np.arange(count * rows + 1)))


def gap_means(mesh: Mesh, gaps: Sequence[Spans]) -> FloatArray:
    """Return the matrix that turns the coefficients into the current through each gap.

    A gap's field is a triangle, highest at its middle, and its current is the mean with that same
    weight. The transpose therefore applies one volt across each gap, and the system stays symmetric.
    A gap of one segment then has the capacitance that NEC gives it, however fine the mesh.
    """
    means = np.zeros((len(gaps), len(mesh.segments), 3))
    for row, spans in zip(means, gaps, strict=True):
        for span in spans:
            on_wire = mesh.segments.on_wire(span.wire)
            along, length = mesh.segments.along[on_wire, None], mesh.segments.length[on_wire, None]
            low, middle, high = np.clip(
                (np.array([span.start, span.middle, span.stop]) - along) / length, 0, 1
            ).T
            reach = max(span.middle - span.start, span.stop - span.middle)
            for first, last in ((low, middle), (middle, high)):
                u, du = (
                    first[:, None] + np.outer(last - first, gauss(2)[0]),
                    np.outer(last - first, gauss(2)[1]),
                )
                field = 1 - abs(along + u * length - span.middle) / reach
                row[on_wire] += span.sign * np.einsum("sp,spc->sc", field * du * length, shapes(u))
        row /= abs(row).sum()
    return means.reshape(len(gaps), 3 * len(mesh.segments))
