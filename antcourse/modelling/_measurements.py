"""From an analyser's sweep and a turntable's cuts to the figures of an antenna."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import finite, fraction, non_negative, positive, require, single
from antcourse._types import FloatArray
from antcourse.files import MeasuredLoad
from antcourse.matching import AnyLine, Line
from antcourse.units import C, db_to_power, field_to_db


def remove_cable(load: MeasuredLoad, cable: AnyLine) -> MeasuredLoad:
    """Return the sweep as it would be at the far end of the cable through which it was measured."""
    chain = cable.abcd(np.maximum(load.frequencies, 1e-6))  # a simulator's sweep may start at 0 Hz
    (a, b), (c, d) = np.moveaxis(chain, 0, -1)
    voltage, current = load.z0 * (1 + load.reflection), 1 - load.reflection
    voltage, current = d * voltage - b * current, a * current - c * voltage  # the chain matrix, inverted
    return replace(load, reflection=(voltage - load.z0 * current) / (voltage + load.z0 * current))


def fit_cable(sweep: MeasuredLoad, velocity_factor: float = 0.66) -> Line:
    """Return the cable that explains a sweep taken with its far end open or shorted.

    The slope of the phase gives the delay, and the mean return loss is twice the loss. The cable is taken to
    have the analyser's impedance, and the phase must move by less than half a turn between samples.
    """
    speed = C * single("velocity_factor", fraction("velocity_factor", velocity_factor))
    size = abs(sweep.reflection)
    if not np.ptp(sweep.frequencies) or not 0 < size.max() <= 3 * size.min():
        raise ValueError("sweep must be of an open or shorted cable, whose |Γ| changes little over the band")
    line = np.polynomial.Polynomial.fit(sweep.frequencies, np.unwrap(np.angle(sweep.reflection)), 1)
    delay = -line.deriv()(0) / (4 * np.pi)
    if delay <= 0:
        raise ValueError("sweep must turn clockwise as the frequency rises: take it again with more points")
    length, loss_db = float(delay * speed), max(0.0, float(-np.mean(field_to_db(size)) / 2))
    return Line(
        float(sweep.z0[0].real),
        length,
        velocity_factor=velocity_factor,
        loss_db_per_m=loss_db / length,
    )


def measured_q(load: MeasuredLoad, frequency: float, span: float = 0.02) -> float:
    """Return ω·|dZ/dω|/2R, as `waves.tuned_q` does, from a sweep whose noise would ruin a plain difference.

    The slope is that of a parabola through the samples within `span` of the frequency, as a fraction of it.
    Take any cable out first: its delay adds to the slope.
    """
    frequency, span = (
        single("frequency", positive("frequency", frequency)),
        single("span", positive("span", span)),
    )
    load.impedance(frequency)  # it must lie inside the sweep
    offsets = load.frequencies / frequency - 1
    near = abs(offsets) <= max(span, np.sort(abs(offsets))[:3][-1])
    if len(np.unique(offsets[near])) < 3 or not np.isfinite(load.impedances[near]).all():
        raise ValueError("load must have three samples of finite impedance near the frequency")
    impedance, slope, _ = np.polynomial.polynomial.polyfit(offsets[near], load.impedances[near], 2)
    require("the resistance", impedance.real, impedance.real > 0, "greater than 0")
    return float(abs(slope + 1j * abs(impedance.imag)) / (2 * impedance.real))


def with_noise(power: ArrayLike, noise_db: float) -> FloatArray:
    """Return what a power meter reads of a pattern, when its noise is `noise_db`. All are relative to their peak."""
    noise = db_to_power(finite("noise_db", noise_db))
    return (non_negative("power", power) + noise) / (1 + noise)


def directivity_from_beamwidths(first_deg: ArrayLike, second_deg: ArrayLike) -> FloatArray:
    """Return Kraus's estimate of the directivity, as a ratio, from the half-power widths in two planes.

    It puts all the power in one rectangular beam, so sidelobes and a back lobe make it too high.

    >>> print(f"{directivity_from_beamwidths(20, 20):.0f}")
    103
    """
    return (
        4
        * np.pi
        / (np.radians(positive("first_deg", first_deg)) * np.radians(positive("second_deg", second_deg)))
    )
