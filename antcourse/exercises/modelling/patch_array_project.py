"""The exercises of lesson 8.5."""

from functools import cache, lru_cache

import numpy as np

from antcourse import arrays, units
from antcourse.antennas import Patch
from antcourse.exercises._authoring import Choice, Design, Draw, Number, exercise
from antcourse.matching import Line
from antcourse.modelling import PatchArray, PatchArraySpecification, Scorecard, score_patch_array
from antcourse.modelling._patch_array import transformer_ohms

PERMITTIVITY, HEIGHT, LOSS_TANGENT, COPPER = 2.33, 2e-3, 0.001, 5.8e7
FIELDS = {
    "length": "mm",
    "width": "mm",
    "inset": "mm",
    "spacing": "mm",
    "taper": "dB",
    "lag": "°",
    "drop": "mm",
}


def _specification(megahertz: int, tilt_deg: int) -> PatchArraySpecification:
    band = (megahertz - 11) * 1e6, (megahertz + 11) * 1e6
    return PatchArraySpecification(13.8, tilt_deg, -20, 1.5, span=0.66, band=band)


@lru_cache(maxsize=256)
def _scored(megahertz: int, tilt_deg: int, sizes: tuple[float, ...]) -> Scorecard:
    length, width, inset, spacing, taper, lag, drop = sizes
    patch = Patch(
        length / 1e3,
        width / 1e3,
        HEIGHT,
        PERMITTIVITY,
        inset / 1e3,
        loss_tangent=LOSS_TANGENT,
        conductivity=COPPER,
    )
    weights = arrays.chebyshev(8, taper).tolist()
    array = PatchArray(patch, spacing / 1e3, weights, np.radians(lag), megahertz * 1e6, drop / 1e3)
    return score_patch_array(array, _specification(megahertz, tilt_deg))


@cache
def _example(megahertz: int, tilt_deg: int) -> tuple[float, ...]:
    """Follow the lesson's steps, and keep the drop that leaves the most to spare."""
    frequency, spacing = megahertz * 1e6, 84
    patch = Patch.resonant(
        frequency, HEIGHT, PERMITTIVITY, 50, loss_tangent=LOSS_TANGENT, conductivity=COPPER
    )
    sizes = [round(1e3 * each, 1) for each in (patch.length, patch.width, patch.inset)]
    lag = round(-float(np.degrees(arrays.phase_step(spacing / 1e3, frequency, np.radians(90 - tilt_deg)))))
    tried = [(*sizes, spacing, 27, lag, drop) for drop in (20, 35, 50, 60)]
    return max(tried, key=lambda each: _scored(megahertz, tilt_deg, each).margins.min())


@exercise("8.5/unequal-tee")
def unequal_tee(draw: Draw) -> Number:
    """An unequal tee."""
    weak = draw.number(0.4, 0.7, 0.05)
    share = weak**2 / (1 + weak**2)
    answer = transformer_ohms(share)
    return Number(
        f"A tee on a 50 Ω line feeds two matched 50 Ω patches, whose amplitudes must be as {weak:g} to 1. What is "
        "the impedance of the quarter-wave transformer that leads to the weaker patch, in Ω?",
        answer=answer,
        unit="Ω",
        hint="Turn the amplitudes into shares of the power. The arm must look like 50 Ω divided by its share.",
        solution=rf"Its share is ${weak:g}^2/(1 + {weak:g}^2) = {share:.3f}$, so the arm must look like "
        rf"{50 / share:.0f} Ω, and the transformer is $\sqrt{{50 \times {50 / share:.0f}}} = {answer:.1f}$ Ω.",
        traps=[
            (
                transformer_ohms(weak / (1 + weak)),
                "Weights are amplitudes. Square them to get the shares of power.",
            ),
            (
                50 / share,
                "That is what the tee must see. The transformer is the geometric mean of that and 50 Ω.",
            ),
            (transformer_ohms(1 - share), "That is the stronger arm. Less power needs a higher impedance."),
        ],
    )


@exercise("8.5/extra-line")
def extra_line(draw: Draw) -> Number:
    """Tilt from copper."""
    spacing, tilt, effective = draw.number(70, 90, 5), draw.number(6, 14), draw.choice([1.9, 2.7, 3.3])
    lag = -arrays.phase_step(spacing / 1e3, 2.4e9, np.radians(90 - tilt))
    in_air = float(1e3 * lag / units.wavenumber(2.4e9))  # the frequency cancels
    line = Line.of_wavelengths(50, float(lag) / (2 * np.pi), 2.4e9, velocity_factor=effective**-0.5)
    answer = 1e3 * line.length
    return Number(
        f"Patches {spacing:g} mm apart must tilt their array factor by {tilt:g}° from broadside. The feed's effective "
        f"permittivity is {effective:g}. How much longer must each patch's line be than the last one's, in mm?",
        answer=answer,
        unit="mm",
        hint="The delay on the board must equal the delay that it makes up for in the air.",
        solution=rf"In the air the step is $d\sin\theta_0 = {in_air:.2f}$ mm. The line is slower by "
        rf"$\sqrt{{{effective:g}}}$, so {answer:.2f} mm of it takes as long, at any frequency.",
        traps=[
            (in_air, "That is the path in air. A wave on the board is slower."),
            (in_air / effective, "The speed falls by the root of the effective permittivity."),
            (answer / 2, "That is how far the tee moves. The two paths then differ by twice as much."),
        ],
    )


@exercise("8.5/good-match")
def good_match(draw: Draw) -> Choice:
    """Better than its parts."""
    return Choice(
        "At the edge of the band each patch has a VSWR of 1.8. Their tilted array, fed by nearly lossless tees, shows "
        "1.1 at its input. What has become of the reflections?",
        right=(
            "They cancel at the input, return to the patches, and disturb the weights.",
            "A tee has no resistor to absorb them, so they are radiated at last, in the wrong phases.",
        ),
        wrong={
            "The tees absorb them.": "A plain tee is lossless. It is a Wilkinson splitter that has a resistor.",
            "The transformers have matched each patch.": (
                "They were cut for 50 Ω loads. The line to each patch still carries its standing wave."
            ),
            "They cancel, and so have no effect at all.": (
                "Waves that cancel at one port of a lossless junction must leave by the others."
            ),
        },
        hint="Follow the energy. Where can a wave go that meets a tee from one of its arms?",
    )


@exercise("8.5/eight-patches")
def eight_patches(draw: Draw) -> Design:
    """Your own array."""
    megahertz, tilt_deg = draw.choice([(2412, 6), (2462, 5), (2412, 4)])
    wanted, example = _specification(megahertz, tilt_deg), _example(megahertz, tilt_deg)

    def assess(**design: float) -> list[tuple[bool, str]]:
        if design["lag"] < 0:
            return [(False, "a negative lag tilts the beam the other way: in this lesson a lag is positive")]
        return [
            (line.met, str(line)) for line in _scored(megahertz, tilt_deg, tuple(design[n] for n in FIELDS))
        ]

    sizes = ", ".join(
        f"`{name}` {value:g} {unit}" for (name, unit), value in zip(FIELDS.items(), example, strict=True)
    )
    return Design(
        rf"Design a row of **eight** patches for {megahertz} ± 11 MHz, on copper-clad board {HEIGHT * 1e3:g} mm thick "
        rf"with $\varepsilon_r = {PERMITTIVITY:g}$ and $\tan\delta = {LOSS_TANGENT:g}$. It needs a tilt of "
        f"{tilt_deg}° ± {wanted.tilt_error_deg:g}°, a realised gain there of at least {wanted.gain_dbi:g} dBi, "
        f"sidelobes at least {-wanted.sidelobe_db:g} dB down and a VSWR of at most {wanted.vswr:g}. The span is at "
        f"most {wanted.span * 1e3:g} mm, and no track is under {wanted.track * 1e3:g} mm wide. Give the patch's "
        "`length`, `width` and `inset`, the `spacing` and the feed's `drop` in mm, the Chebyshev `taper` in dB, and "
        "the phase `lag` in degrees. The checker cuts the feed for the middle of the band.",
        fields=FIELDS,
        assess=assess,
        answer=dict(zip(FIELDS, example, strict=True)),
        hint="Start from `Patch.resonant` on the new board. The span limits the spacing, and the spacing sets the lag. "
        "Ask for several decibels more taper than you need, and then scan the drop with `score_patch_array`.",
        solution=f"One design that passes: {sizes}.\n\n```\n{_scored(megahertz, tilt_deg, example)}\n```",
    )
