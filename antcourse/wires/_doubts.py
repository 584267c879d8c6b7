"""Reasons not to trust a model, in words."""

import numpy as np

from antcourse._types import FloatArray
from antcourse.wires._geometry import place
from antcourse.wires._ground import Ground
from antcourse.wires._lines import Indices, Lines, dot, norm
from antcourse.wires._mesh import Mesh

_LONGEST_SEGMENT = 1 / 8  # wavelengths
_THICKEST_RADIUS = 1 / 50  # wavelengths
_FEWEST_RADII = 2
_LOWEST_OVER_REAL_GROUND = 0.2  # wavelengths
_SMALLEST_LOOP = 2e-4  # wavelengths
_SHORTEST_IN_A_LOOP = 3e-7  # wavelengths


def about_shape(mesh: Mesh, ground: Ground | None) -> list[str]:
    """Return what is doubtful at any frequency. Raises for two segments in one place."""
    segments, doubts = mesh.segments, []
    stubbiness = mesh.stubbiness
    if stubbiness.min() < _FEWEST_RADII * (1 - 1e-6):
        fattest = int(stubbiness.argmin())
        doubts.append(
            f"{mesh.name(fattest)} has segments too fat for a thin-wire model: their length is {stubbiness.min():.2g} "
            f"radii, and should be at least {_FEWEST_RADII}"
        )
    m, n = mesh.neighbours
    # A straight run of one wire cannot touch itself, and most neighbours are that.
    could_touch = (segments.wire[m] != segments.wire[n]) | (
        norm(segments.centre[m] - segments.centre[n])
        < 0.9 * abs(segments.along[m] - segments.along[n] + (segments.length[m] - segments.length[n]) / 2)
    )
    if could_touch.any():
        _refuse_duplicates(mesh, m[could_touch & (m < n)], n[could_touch & (m < n)])
        doubts += _about_contacts(mesh, m[could_touch], n[could_touch])
    if ground is not None:
        ends = np.stack([segments.start, segments.end], axis=1)
        is_tip = (np.bincount(mesh.nodes.ravel()) == 1) & ~mesh.grounded
        near = np.maximum(2 * segments.radius, 0.03 * mesh.stated_length)[:, None]
        hovering = is_tip[mesh.nodes] & (ends[..., 2] < near) & (ends[:, ::-1, 2] > 2 * ends[..., 2])
        for n, end in np.argwhere(hovering)[:1]:
            doubts.append(
                f"{mesh.name(n)} almost meets the ground at {place(ends[n, end])}, but is not connected to it"
            )
        for n in np.flatnonzero(ends[..., 2].max(axis=1) < segments.radius)[:1]:
            doubts.append(f"{mesh.name(n)} is nearer to the ground than its own radius, so the two overlap")
    return doubts


def about_scale(mesh: Mesh, ground: Ground | None, shortest: float, longest: float) -> list[str]:
    """Return what is doubtful at some wavelength between `shortest` and `longest`."""
    segments, doubts = mesh.segments, []
    n = int(mesh.stated_length.argmax())
    if (wavelengths := mesh.stated_length[n] / shortest) > _LONGEST_SEGMENT * 1.001:
        doubts.append(
            f"{mesh.name(n)} has segments too long to follow the current: {wavelengths:.2g} wavelength, "
            f"where {_LONGEST_SEGMENT} is the most"
        )
    n = int(segments.radius.argmax())
    if (wavelengths := segments.radius[n] / shortest) > _THICKEST_RADIUS * 1.001:
        doubts.append(
            f"{mesh.name(n)} is too fat for a thin-wire model: its radius is {wavelengths:.2g} wavelength, "
            f"where {_THICKEST_RADIUS} is the most"
        )
    if ground is not None and not ground.is_perfect:
        doubts += _about_real_ground(mesh, ground, longest)
    size = norm(np.ptp(np.concatenate([segments.start, segments.end]), axis=0))
    if size < _SMALLEST_LOOP * longest or segments.length.min() < _SHORTEST_IN_A_LOOP * longest:
        doubts.append(
            f"the model is {size / longest:.2g} wavelength across, with segments down to "
            f"{segments.length.min() / longest:.2g}: round-off may swamp the resistance of any closed loop"
        )
    return doubts


def _about_real_ground(mesh: Mesh, ground: Ground, wavelength: float) -> list[str]:
    segments = mesh.segments
    heights = np.minimum(segments.start[:, 2], segments.end[:, 2]) / wavelength
    if mesh.grounded.any():
        return [
            f"{mesh.name(int(heights.argmin()))} is connected to real ground. The connection is taken to be "
            "ideal, so the resistance of its stake or radials is missing: add it as a load"
        ]
    if ground.method == "sommerfeld" or heights.min() >= _LOWEST_OVER_REAL_GROUND * 0.999:
        return []
    model = "the reflection-coefficient model" if ground.method == "reflection" else "perfect-ground currents"
    return [
        f"{mesh.name(int(heights.argmin()))} is too near real ground for {model}: {heights.min():.2g} "
        f"wavelength up, where it needs {_LOWEST_OVER_REAL_GROUND}. The impedance and the gain may be well "
        "out; Sommerfeld ground (GN 2) holds at any height"
    ]


def _refuse_duplicates(mesh: Mesh, m: Indices, n: Indices) -> None:
    segments = mesh.segments
    scale = 1e-3 * segments.length[m]
    same = (norm(segments.centre[m] - segments.centre[n]) < scale) & (
        abs(abs(dot(segments.end[n] - segments.start[n], segments.direction[m])) - segments.length[m])
        < 1e-3 * scale
    )
    same &= abs(segments.length[m] - segments.length[n]) < scale
    for first, second in zip(m[same][:1], n[same][:1], strict=True):
        raise ValueError(
            f"{_both(mesh, first, second)} overlap exactly at {place(segments.centre[first])}, "
            "which makes the system singular; remove one"
        )


def _both(mesh: Mesh, m: int, n: int) -> str:
    names = mesh.name(min(m, n)), mesh.name(max(m, n))
    return f"two parts of {names[0]}" if names[0] == names[1] else " and ".join(names)


def _about_contacts(mesh: Mesh, m: Indices, n: Indices) -> list[str]:
    segments = mesh.segments
    touching = segments.radius[m] + segments.radius[n]
    # Segments that follow one another are rightly close: skip those within a few radii along the metal.
    shared = mesh.nodes[m][:, :, None] == mesh.nodes[n][:, None, :]
    joined = shared.any(axis=(1, 2))
    ends, doubts = np.stack([segments.start[m], segments.end[m]], axis=1), []
    _, end_distance = segments.nearest(n[:, None], ends)

    folded = (
        joined & (m != n) & (end_distance.max(axis=1) < touching / 4) & (segments.length[m] > touching / 2)
    )
    apart = ~joined & ~_linked(mesh, m, n)
    is_tip = (np.bincount(mesh.nodes.ravel()) == 1)[mesh.nodes[m]]
    parallel = abs(dot(segments.direction[m], segments.direction[n])) > 0.999
    # Side by side is not end to end.
    alongside = parallel & (
        norm(np.cross(segments.centre[m] - segments.centre[n], segments.direction[n])) > touching
    )
    near_miss = np.maximum(1.5 * touching, 0.05 * np.maximum(mesh.stated_length[m], mesh.stated_length[n]))
    almost = (apart & ~alongside)[:, None] & is_tip & (end_distance < near_miss[:, None])
    crossing = apart & (m < n)
    crossing[crossing] = (
        _separation(segments, m[crossing], n[crossing], end_distance[crossing]) < 0.999 * touching[crossing]
    )
    overlapping = folded | (apart & parallel & (segments.nearest(n, segments.centre[m])[1] < touching / 2))

    for pair in np.flatnonzero(overlapping)[:1]:
        doubts.append(f"{_both(mesh, m[pair], n[pair])} overlap at {place(segments.centre[m[pair]])}")
    if almost.any() and not overlapping.any():
        pair, end = np.unravel_index(np.where(almost, end_distance, np.inf).argmin(), almost.shape)
        distance = end_distance[pair, end]
        how = (
            f"they are {distance:.2g} m apart"
            if distance > touching[pair] / 100
            else "it is between two nodes"
        )
        doubts.append(
            f"the end of {mesh.name(m[pair])} at {place(ends[pair, end])} almost meets {mesh.name(n[pair])}, "
            f"but is not joined to it: {how}"
        )
    explained = np.zeros(len(mesh.names), bool)
    explained[segments.wire[m[almost.any(axis=1) | overlapping]]] = True
    for pair in np.flatnonzero(crossing & ~explained[segments.wire[m]] & ~explained[segments.wire[n]])[:1]:
        doubts.append(
            f"{_both(mesh, m[pair], n[pair])} cross or touch near {place(segments.centre[m[pair]])} "
            "without being joined"
        )
    return doubts


def _linked(mesh: Mesh, m: Indices, n: Indices) -> np.ndarray:
    """Return whether two segments are no farther apart along the metal than one segment or a few radii."""
    segments, count = mesh.segments, len(mesh.grounded)
    links = np.sort(mesh.nodes, axis=1) @ [count, 1]
    a, b = mesh.nodes[m][:, :, None], mesh.nodes[n][:, None, :]
    by_one = np.isin(np.minimum(a, b) * count + np.maximum(a, b), links).any(axis=(1, 2))
    between = abs(segments.along[m] - segments.along[n]) - np.maximum(segments.length[m], segments.length[n])
    return by_one | ((segments.wire[m] == segments.wire[n]) & (between < 4 * segments.radius[m]))


def _separation(segments: Lines, m: Indices, n: Indices, end_distance: FloatArray) -> FloatArray:
    """Return the least distance between two segments."""
    a, b, offset = segments.direction[m], segments.direction[n], segments.start[n] - segments.start[m]
    cosine = dot(a, b)
    along = (dot(offset, a) - cosine * dot(offset, b)) / np.maximum(1 - cosine**2, 1e-12)
    on_n, _ = segments.nearest(n, segments.at(m, np.clip(along / segments.length[m], 0, 1)))
    return np.minimum(segments.nearest(m, segments.at(n, on_n))[1], end_distance.min(axis=1))
