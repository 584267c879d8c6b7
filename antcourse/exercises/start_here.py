"""The exercises of the opening notebook."""

import numpy as np

from antcourse import coordinates, units
from antcourse.exercises._authoring import Code, Draw, Number, exercise, tex


@exercise("0.0/wavelength")
def wavelength(draw: Draw) -> Number:
    """Your first answer."""
    megahertz = draw.number(88, 108, 0.5)
    metres = units.wavelength(megahertz * 1e6)
    return Number(
        f"An FM station transmits at {megahertz:g} MHz. What is its wavelength, in m?",
        answer=metres,
        unit="m",
        hint=r"$\lambda = c/f$, with $f$ in hertz.",
        solution=rf"$\lambda = {tex(units.C)} / {tex(megahertz * 1e6)} = {tex(metres)}$ m.",
        traps=[(1 / metres, "That is f/c. The wavelength is c/f.")],
    )


@exercise("0.0/decibels")
def decibels(draw: Draw) -> Number:
    """Up the mast."""
    watts, loss_db = draw.choice([2, 4, 5, 8, 20, 25, 40]), draw.number(1.5, 4.5, 0.5)
    sent = units.watts_to_dbm(watts)
    return Number(
        f"A transmitter feeds {watts} W into a cable that loses {loss_db:g} dB. What reaches the antenna, in dBm?",
        answer=sent - loss_db,
        unit="dBm",
        hint="Turn the watts into milliwatts, and those into dBm. A loss then subtracts.",
        solution=rf"$10\log_{{10}}{watts * 1000} = {sent:.2f}$ dBm, less {loss_db:g} dB, is {sent - loss_db:.2f} dBm.",
        traps=[
            (sent + loss_db, "A loss subtracts."),
            (2 * sent - loss_db, "Powers take 10 log, not 20 log."),
        ],
    )


@exercise("0.0/phasor")
def phasor(draw: Draw) -> Number:
    """From a waveform to a phasor."""
    peak, lag_deg = draw.number(2, 9), draw.choice([20, 30, 40, 55, 65, 120, 140])
    value = complex(peak * np.exp(-1j * np.radians(lag_deg)))
    return Number(
        rf"A field is ${peak:g}\cos(\omega t - {lag_deg}°)$ V/m. Give its phasor in V/m, in the form `3 - j4`.",
        answer=value,
        unit="V/m",
        hint=r"The phasor is the peak value times $e^{j\cdot\text{phase}}$, and here the phase is negative.",
        solution=rf"${peak:g}\,(\cos {lag_deg}° - j\sin {lag_deg}°) = {tex(value)}$ V/m.",
    )


@exercise("0.0/direction")
def direction(draw: Draw) -> Number:
    """Where is the drone?"""
    x, y, z = draw.number(60, 120, 10), draw.number(40, 90, 10), draw.number(20, 50, 5)
    theta_deg = np.degrees(coordinates.angles([x, y, z])[0])
    return Number(
        f"A drone hovers at $(x, y, z) = ({x:g}, {y:g}, {z:g})$ m. What is its $\\theta$, in degrees?",
        answer=theta_deg,
        unit="°",
        hint=r"$\cos\theta = z/r$.",
        solution=rf"$r = {np.linalg.norm([x, y, z]):.1f}$ m, so $\theta = \arccos(z/r) = {theta_deg:.1f}°$.",
        traps=[(90 - theta_deg, "That is the elevation, up from the horizon. θ is measured down from +z.")],
    )


@exercise("0.0/field-ratio")
def field_ratio(draw: Draw) -> Code:
    """Your first function."""
    return Code(
        "Write `field_ratio(level_db)`, which turns a level in dB into a ratio of fields.",
        answer=units.db_to_field,
        trials=[(20.0,), (-6.0,), (draw.number(1, 15),)],
        unit="",
        hint=r"Undo $20\log_{10}$. In Python a power is written `**`.",
        solution="""
        ```python
        def field_ratio(level_db):
            return 10 ** (level_db / 20)
        ```
        """,
        traps=[
            (units.db_to_power, "That is the ratio of powers. Fields take 20 log."),
            (lambda level_db: 10**level_db / 20, "Python raises to a power before it divides. Use brackets."),
            (lambda level_db: np.exp(level_db / 20), "Decibels use base 10, not e."),
            (units.field_to_db, "That goes from a ratio to decibels. You need the other way."),
        ],
    )
