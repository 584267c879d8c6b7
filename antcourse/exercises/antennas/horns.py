"""The exercises of lesson 7.7."""

import numpy as np

from antcourse import arrays, units
from antcourse.antennas import Horn
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise, tex
from antcourse.units import C


@exercise("7.7/sectoral")
def sectoral(draw: Draw) -> Choice:
    """Two fans."""
    return Choice(
        r"Two long sectoral horns are each flared to $5\lambda$, one in the E plane and the other in the H plane. "
        "Compare their patterns, each in the plane of its flare.",
        right=(
            "The E-plane horn has the narrower beam and the higher sidelobes.",
            "Its field is uniform across the flare, where the other's is a cosine.",
        ),
        wrong={
            "The H-plane horn has the narrower beam and the higher sidelobes.": (
                "E must vanish on the side walls, so it is the H plane that is tapered."
            ),
            "They are the same, since λ over the width is the same.": (
                "That gives only the order of magnitude. The illumination matters too."
            ),
            "The E-plane horn has the narrower beam and the lower sidelobes.": (
                "Low sidelobes are bought with a taper, and a taper widens the beam."
            ),
        },
        hint="On which walls must the electric field vanish?",
    )


@exercise("7.7/lag")
def lag(draw: Draw) -> Number:
    """Late at the edge."""
    height, length, gigahertz = draw.number(100, 140, 10), draw.number(200, 300, 25), draw.number(9, 12)
    answer = Horn(0.15, height / 1e3, e_length=length / 1e3).edge_phases_deg(gigahertz * 1e9)[1]
    return Number(
        f"A horn's mouth is {height:g} mm high, and is {length:g} mm along the axis from its E-plane apex. At "
        f"{gigahertz:g} GHz, by how many degrees does the top edge lag the centre?",
        answer=answer,
        unit="°",
        tolerance=float(0.035 * answer),
        hint="The edge is half the height from the axis.",
        solution=rf"$s = b^2/(8\lambda\ell_E) = {answer / 360:.3f}$ of a cycle, or {answer:.0f}°.",
        traps=[(4 * answer, "The edge is at b/2, not at b."), (answer / 360, "That is in cycles.")],
    )


@exercise("7.7/standard-gain")
def standard_gain(draw: Draw) -> Number:
    """Gain with a ruler."""
    gigahertz, metres = draw.choice([4, 6, 10, 15]), draw.number(0.3, 0.6, 0.05)
    horn = Horn.optimum(gigahertz * 1e9, metres)
    a, b = round(horn.width * 1e3), round(horn.height * 1e3)
    answer = units.power_to_db(Horn(a / 1e3, b / 1e3, metres, metres).directivity(gigahertz * 1e9))
    ideal = units.power_to_db(arrays.area_directivity(a * b / 1e6, gigahertz * 1e9))
    return Number(
        f"A pyramidal horn's mouth is {a} mm by {b} mm, and both apexes are {metres * 1e3:.0f} mm behind it. Find $s$ "
        f"and $t$ at {gigahertz} GHz, and from them its gain, in dBi.",
        answer=answer,
        unit="dBi",
        hint="You should recognise the two lags.",
        solution=rf"$s = 1/4$ and $t = 3/8$, so it is an optimum horn, and $G = 6.5ab/\lambda^2$ is {answer:.1f} dBi.",
        traps=[
            (ideal, "That is for a uniform field, all in phase."),
            (ideal + units.power_to_db(8 / np.pi**2), "That allows for the cosine, but not for the lag."),
        ],
    )


@exercise("7.7/beamwidth")
def beamwidth(draw: Draw) -> Number:
    """The H plane."""
    size = draw.number(12, 24, 2)
    horn = Horn.optimum(C, size)
    answer = horn.pattern(C).cut(phi_deg=0).beamwidth_deg or 0
    return Number(
        rf"An optimum horn has $\ell_H = {size:g}\lambda$. About how wide is its beam in the H plane, in degrees?",
        answer=answer,
        unit="°",
        tolerance=0.04 * answer,
        hint="Find the width of the mouth first.",
        solution=rf"$a = \sqrt{{3\lambda\ell_H}} = {tex(horn.width)}\lambda$, and $78°\lambda/a = "
        rf"{tex(78 / horn.width)}°$. The pattern itself gives {answer:.1f}°.",
        traps=[
            (54 / horn.width, "54° is for the E plane. The H plane is tapered."),
            (
                78 / np.sqrt(2 * size),
                "That mouth is the optimum height. The optimum width has a 3 under the root.",
            ),
            (54 / np.sqrt(2 * size), "That is the beam in the E plane."),
        ],
    )


@exercise("7.7/efficiency")
def efficiency(draw: Draw) -> Code:
    """Any lag."""

    def e_plane(s: float) -> float:
        return Horn(1, 1, e_length=1 / (8 * s)).apertures(C)[1].taper_efficiency

    return Code(
        "Write `e_plane(s)`. It returns a horn's E-plane efficiency $e_E$, as a fraction, when the top and bottom of "
        "its mouth lag the centre by `s` cycles. If you use a sum, take 1000 points or more.",
        answer=e_plane,
        trials=[(draw.number(0.4, 0.6, 0.05),), (0.25,), (1.0,)],
        unit="",
        hint=r"With $v$ from −1 to 1 across the mouth, the field is $e^{-j2\pi sv^2}$. Square the size of its mean.",
        solution="""
        ```python
        def e_plane(s):
            v = np.linspace(-1, 1, 20001)
            return abs(np.exp(-2j * np.pi * s * v**2).mean()) ** 2
        ```
        """,
        traps=[
            (lambda s: e_plane(s) ** 0.5, "That is the field. Square it."),
            (lambda s: 1.0, "Take the mean first, and then its size. Each phasor alone has the size 1."),
            (
                lambda s: e_plane(s / (2 * np.pi)),
                "Your lag is too small. It must reach 2πs radians at the edges: check the 2π, and that v runs to ±1.",
            ),
            (
                lambda s: e_plane(s / 4),
                "Your lag is too small. It must reach s cycles at the edges, so run v to ±1.",
            ),
            (
                lambda s: np.sinc(2 * s) ** 2,
                "That is a lag that grows as v, which only tilts the beam. It grows as v².",
            ),
            (
                lambda s: np.exp(-2j * np.pi * s * np.linspace(-1, 1, 2001) ** 2).mean() ** 2,
                "An efficiency is real. Take the size of the mean before you square it.",
            ),
            (
                lambda s: 1 - (4 * np.pi * s) ** 2 / 45,
                "That is the estimate for a small lag. Add up the phasors.",
            ),
        ],
    )


@exercise("7.7/build")
def build(draw: Draw) -> Design:
    """One that can be made."""
    gigahertz, target = draw.choice([9, 10, 11]), draw.number(18, 23)
    frequency, wide, high = gigahertz * 1e9, 22.86, 10.16
    good = Horn.for_gain(frequency, target, wide / 1e3, high / 1e3)
    flare = 1e3 * good.flare_lengths(wide / 1e3, high / 1e3)[0]
    longest = round(1.15 * flare)

    def assess(width: float, height: float, length: float) -> list[tuple[bool, str]]:
        if width <= wide or height <= high:
            return [(False, "the mouth must be wider and higher than the guide")]
        growth = max(width - wide, height - high)
        if length < growth:
            return [(False, f"the flare is too abrupt: this mouth needs a length of {growth:.0f} mm or more")]
        horn = Horn.on_guide(width / 1e3, height / 1e3, length / 1e3, wide / 1e3, high / 1e3)
        ideal = arrays.area_directivity(horn.width * horn.height, frequency)
        found = float(units.power_to_db(horn.aperture_efficiency(frequency) * ideal))
        return [
            (length <= longest, f"the flare is {length:.0f} mm long, and may be {longest} mm"),
            (
                abs(found - target) <= 0.3,
                f"the gain is {found:.2f} dBi, and must be within 0.3 dB of {target:g}",
            ),
        ]

    answer = {"width": round(good.width * 1e3), "height": round(good.height * 1e3), "length": round(flare)}
    return Design(
        f"Design a horn with {target:g} ± 0.3 dBi at {gigahertz} GHz, on a guide {wide} mm by {high} mm. From the "
        f"guide to the mouth it may be at most {longest} mm long. Give the mouth's `width` and `height`, and that "
        "`length`, in mm.",
        fields={"width": "mm", "height": "mm", "length": "mm"},
        assess=assess,
        answer=answer,
        hint=r"Get $ab$ from the gain, and take $a \approx 1.27b$. Then find $\ell_H$, and take off the part in the "
        r"guide.",
        solution=rf"$ab = G\lambda^2/6.5$, which a mouth of {answer['width']} mm by {answer['height']} mm gives. Then "
        rf"$\ell_H = a^2/3\lambda$ = {good.h_length * 1e3:.0f} mm, of which {answer['length']} mm is outside the "
        rf"guide.",
    )
