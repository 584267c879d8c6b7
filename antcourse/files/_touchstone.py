"""Read and write Touchstone files. `docs/files.md` says what is taken and what is refused."""

import io
import os
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import positive, single
from antcourse._results import with_prefix
from antcourse._types import ComplexArray, FloatArray
from antcourse.files._errors import FileError, doubt
from antcourse.files._measured_load import MeasuredLoad
from antcourse.files._text import printable, read_lines, write_lines
from antcourse.files._touchstone_text import Contents, contents
from antcourse.units import field_to_db


def read_touchstone(path: str | os.PathLike[str], port: int = 1) -> MeasuredLoad:
    """Read the reflection at one `port` of a Touchstone file, of version 1 or 2, whatever its extension.

    Bad content raises a `FileError`. A |Γ| above 1, a placeholder in place of data, or an antenna that seems
    to be on another port gives a `FileWarning`.
    """
    if isinstance(port, bool) or not isinstance(port, int | np.integer) or port < 1:
        raise ValueError(f"port must be a whole number from 1, not {port!r}")
    found = contents(read_lines(path))
    if port > found.ports:
        raise FileError(f"there is no port {port}: the file has {found.ports}")
    references = _references(found)
    with np.errstate(all="ignore"):  # what goes wrong is found below, with its line
        frequencies, matrices = _parsed(found)
        reflections = np.diagonal(_scattering(matrices, references, found), axis1=1, axis2=2)
    for good, fault in (
        ((frequencies >= 0) & (frequencies < 1e18), "the frequency is negative or beyond all reason"),
        ((abs(reflections) < 1e15).all(axis=1), "these values give no finite reflection"),
    ):
        if not good.all():
            raise FileError(fault, found.records[int(np.argmin(good))][0])
    if found.options["format"] == "ma" and (matrix := [n for n, each in found.records if each[1] < 0]):
        doubt(
            f"line {matrix[0]}: a magnitude is negative, so the option line's MA should perhaps be DB or RI"
        )
    order = np.argsort(frequencies, kind="stable")
    if (np.diff(frequencies) < 0).any():
        found.assumed.append("The rows were not in order of frequency, and have been sorted.")
    load = MeasuredLoad(
        frequencies[order],
        reflections[order, port - 1],
        references[order, port - 1],
        port,
        found.ports,
        "\n".join(found.comments).strip(),
        tuple(found.assumed),
    )
    _voice_doubts(load, reflections)
    return load


def _parsed(found: Contents) -> tuple[FloatArray, ComplexArray]:
    # Not skrf.Network, which tries to unpickle a file first. Its parser sees only numbers that we wrote.
    from skrf.io.touchstone import Touchstone

    by_columns = found.matrix == "full" and "12_21" not in found.keywords.get("two-port data order", "")
    header = [
        "[Version] 2.0",
        f"# {found.options['unit']} s {found.options['format']} r 50",
        f"[Number of Ports] {found.ports}",
        f"[Two-Port Data Order] {'21_12' if by_columns else '12_21'}",
        f"[Matrix Format] {found.matrix}",
        "[Network Data]",
    ]
    text = io.StringIO("\n".join(header + [" ".join(map(repr, numbers)) for _, numbers in found.records]))
    text.name = "cleaned.ts"
    return Touchstone(text).get_sparameter_arrays()


def _references(found: Contents) -> ComplexArray:
    """Return the reference impedance of each port at each frequency."""
    count, ports, blocks = len(found.records), found.ports, found.port_impedances
    if len(blocks) == count and {len(each) for each in blocks} in ({2 * ports}, {2 * ports**2}):
        values = np.array(blocks).view(complex)
        ohms = values if values.shape[1] == ports else values[:, :: ports + 1]
        if not found.references or (ohms != found.references[0]).any():
            found.assumed.append("The reference impedance is the one in the 'Port Impedance' comments.")
        usable = (ohms.real >= 0) & (abs(ohms) > 1e-9) & (abs(ohms) < 1e12)
    else:
        if blocks:
            doubt("the 'Port Impedance' comments do not match the rows, and are ignored")
        if not found.references:
            found.assumed.append("The file gives no reference impedance, so it is the standard's 50 Ω.")
        if len(found.references) not in (0, 1, ports):
            raise FileError(f"the file gives {len(found.references)} reference impedances for {ports} ports")
        ohms = np.broadcast_to(np.array(found.references or [50], complex), (count, ports))
        usable = (ohms.real > 1e-9) & (ohms.real < 1e12)
    if not usable.all():
        raise FileError("a reference impedance must be positive and finite")
    return ohms


def _scattering(matrices: ComplexArray, references: ComplexArray, found: Contents) -> ComplexArray:
    kind = found.options["parameter"]
    if kind == "s":
        return matrices
    if found.keywords.get("version", "1")[:1] != "1":  # version 1 stores Z and Y already normalised
        scale = np.sqrt(references[:, :, None] * references[:, None, :])
        matrices = matrices / scale if kind == "z" else matrices * scale
    one = np.eye(found.ports)
    try:
        return np.linalg.solve(matrices + one, matrices - one) * (1 if kind == "z" else -1)
    except np.linalg.LinAlgError:
        raise FileError(f"these {kind.upper()} parameters give no finite reflection") from None


def _is_placeholder(reflection: ComplexArray) -> bool:
    unchanging = len(reflection) > 2 and reflection[0] == 1 and (reflection == 1).all()
    return bool(unchanging or abs(reflection).max() < 1e-7)


def _voice_doubts(load: MeasuredLoad, reflections: ComplexArray) -> None:
    name, size = f"S{load.port}{load.port}", abs(load.reflection)
    is_empty = _is_placeholder(load.reflection)
    if is_empty:
        doubt(f"{name} looks like a placeholder and not a measurement, so its best match means nothing")
    if (over := size > 1 + 1e-6).any():
        doubt(
            f"|{name}| is above 1 at {over.sum()} of {len(size)} frequencies, up to {size.max():.4g}. "
            "No passive load does that: check the calibration"
        )
    if (repeated := np.diff(load.frequencies) == 0).any():
        doubt(
            f"{repeated.sum()} rows repeat a frequency, first "
            f"{with_prefix(load.frequencies[1:][repeated][0], 'Hz', 6)}: "
            "the file may hold several sweeps, or too few digits"
        )
    depths = [0.0 if _is_placeholder(each) else float(field_to_db(abs(each).min())) for each in reflections.T]
    best, own = int(np.argmin(depths)), depths[load.port - 1]
    if own > -6 > depths[best] and depths[best] < own - 3:
        doubt(
            f"port {best + 1} reaches {depths[best]:.1f} dB and port {load.port} does not match anywhere. If the "
            f"antenna is there, use --port {best + 1} (port={best + 1} in Python)"
        )


def write_touchstone(
    path: str | os.PathLike[str],
    load: Any,
    frequencies: ArrayLike | None = None,
    *,
    z0: float | None = None,
    comments: str | None = None,
) -> None:
    """Write a one-port Touchstone file of version 1, with every digit.

    Parameters
    ----------
    load
        An antenna, a `MeasuredLoad`, or ohms at each frequency.
    frequencies
        In hertz. A `MeasuredLoad` has its own.
    z0
        The reference in ohms: a `MeasuredLoad`'s own if that is one real number, and otherwise 50.
    """
    is_sweep = isinstance(load, MeasuredLoad)
    if frequencies is None and not is_sweep:
        raise ValueError("frequencies must be given, unless load is a MeasuredLoad")
    own = is_sweep and (load.z0 == load.z0[0].real).all()
    z0 = single("z0", positive("z0", (load.z0[0].real if own else 50) if z0 is None else z0))
    comments = (load.comments if is_sweep else "") if comments is None else comments
    if frequencies is not None:
        ohms = load.impedance(frequencies) if hasattr(load, "impedance") else load
        load = MeasuredLoad.from_impedances(
            frequencies, ohms if np.ndim(ohms) else np.full(np.shape(frequencies), ohms), z0
        )
    elif (load.z0 != z0).any():
        load = MeasuredLoad.from_impedances(load.frequencies, load.impedances, z0)
    rows = zip(load.frequencies.tolist(), load.reflection.tolist(), strict=True)
    write_lines(
        path,
        [
            *(f"! {printable(line, 1000)}" for line in comments.splitlines()),
            f"# Hz S RI R {z0!r}",
            *(f"{hertz!r} {value.real!r} {value.imag!r}" for hertz, value in rows),
        ],
    )
