"""The exercises of lesson 4.4. The wavelength is 1 m unless a frequency is given."""

import numpy as np

from antcourse import arrays, units
from antcourse.exercises._authoring import Choice, Code, Design, Draw, Number, exercise
from antcourse.units import C


@exercise("4.4/missing-decibels")
def missing_decibels(draw: Draw) -> Choice:
    """Three decibels short."""
    return Choice(
        "You integrate the array factor of a 20 × 20 grid, with a pitch of λ/2, over the whole sphere. The "
        r"directivity comes out about 3 dB below $4\pi A/\lambda^2$. Why?",
        right=(
            "The array factor has a second beam, behind the plane.",
            "Isotropic elements radiate to both sides. The area formula is for one side only.",
        ),
        wrong={
            "The sidelobes take half of the power.": "They take far less, and the formula has already counted them.",
            "It should equal the number of elements.": "That holds for a line. Here 400 would be lower still.",
            "The pitch lets in grating lobes.": "At λ/2 and broadside the nearest are at u = ±2, far out of sight.",
        },
        hint="Which two directions share each point of the u–v disc?",
    )


@exercise("4.4/two-beamwidths")
def two_beamwidths(draw: Draw) -> Number:
    """An oblong panel."""
    along_x, along_y, plane = draw.number(24, 32, 2), draw.number(10, 14), draw.choice(["xz", "yz"])
    pattern = arrays.planar((int(along_x), int(along_y)), (0.016, 0.02)).pattern(10e9)
    widths = {"xz": pattern.cut(phi_deg=0).beamwidth_deg, "yz": pattern.cut(phi_deg=90).beamwidth_deg}
    length = along_x * 16 if plane == "xz" else along_y * 20
    return Number(
        f"A uniform 10 GHz grid has {along_x:g} elements along $x$, 16 mm apart, and {along_y:g} along $y$, 20 mm "
        f"apart. What is the half-power width of its broadside beam in the ${plane}$ plane, in degrees?",
        answer=widths[plane],
        unit="°",
        hint="In a principal plane, only the side of the grid that lies in that plane matters.",
        solution=rf"The side along ${plane[0]}$ is {length:g} mm long, and $\lambda$ = 29.98 mm. So the width is "
        rf"close to $50.8° \times 29.98/{length:g}$. Exactly, it is {widths[plane]:.3g}°.",
        traps=[
            (
                widths["yz" if plane == "xz" else "xz"],
                "That is the other plane. The longer side makes the narrower beam.",
            )
        ],
    )


@exercise("4.4/phase-steps")
def phase_steps(draw: Draw) -> Number:
    """Aim at a satellite."""
    elevation, phi = draw.choice([55, 60, 65, 70]), draw.choice([60, 70, 110, 120, 240, 250])
    theta = 90 - elevation
    along_x, along_y = np.degrees(arrays.planar_phase_steps(0.0125, 12e9, *np.radians([theta, phi])))
    kd = np.degrees(units.wavenumber(12e9) * 0.0125)
    return Number(
        f"A 12 GHz panel lies flat, with a pitch of 12.5 mm both ways. A satellite is {elevation}° above the horizon, "
        rf"at $\phi$ = {phi}°. What phase step $\alpha_y$ aims at it, in degrees?",
        answer=along_y,
        unit="°",
        period=360,
        tolerance=1,
        hint=r"$\theta$ is measured from the normal, and $\alpha_y = -kd_y\sin\theta_0\sin\phi_0$.",
        solution=rf"$\theta_0 = {theta}°$ and $kd_y = {kd:.1f}°$, so $\alpha_y = -{kd:.1f}°\sin {theta}°\sin {phi}° = "
        rf"{along_y:.1f}°$. Likewise $\alpha_x = {along_x:.1f}°$.",
        traps=[
            (along_x, "That is the step along x. The y term has sinφ, not cosφ."),
            (
                along_y / np.tan(np.radians(theta)),
                "You used the elevation as θ. θ is 90° less the elevation.",
            ),
        ],
    )


@exercise("4.4/grating-direction")
def grating_direction(draw: Draw) -> Number:
    """Where is the other beam?"""
    pitch, theta, phi = draw.choice([0.8, 0.85, 0.9]), draw.choice([42, 45, 48]), draw.choice([25, 30, 35])
    ((polar, azimuth),) = arrays.planar_grating_lobes((pitch, 0.5), C, *np.radians([theta, phi]))
    u, v = np.sin(polar) * np.array([np.cos(azimuth), np.sin(azimuth)])
    return Number(
        rf"A grid has $d_x$ = {pitch:g}λ and $d_y$ = 0.5λ. Its beam is at $\theta_0$ = {theta}°, $\phi_0$ = {phi}°. At "
        r"what $\theta$ is its one grating lobe, in degrees?",
        answer=np.degrees(polar),
        unit="°",
        tolerance=0.5,
        hint=r"Step from $(u_0, v_0)$ by $-\lambda/d_x$ in $u$. The distance from the centre is $\sin\theta$.",
        solution=rf"The beam is at $({u + 1 / pitch:.3f}, {v:.3f})$ and the lobe at $({u:.3f}, {v:.3f})$. So "
        rf"$\sin\theta = {np.sin(polar):.3f}$ and $\theta = {np.degrees(polar):.1f}°$, at $\phi = "
        rf"{np.degrees(azimuth):.0f}°$.",
        traps=[
            (np.degrees(np.arcsin(-u)), "You left out v. The lobe keeps the beam's v, and sin²θ = u² + v².")
        ],
    )


@exercise("4.4/panel")
def panel(draw: Draw) -> Design:
    """A panel on a budget."""
    gigahertz, scan, wanted = draw.choice([10, 12, 20, 28]), draw.choice([30, 40, 50]), draw.number(28, 34)
    frequency, theta = gigahertz * 1e9, np.radians(scan)
    limit = 1e3 * arrays.widest_spacing(frequency, np.pi / 2 - theta)
    side = 1e3 * np.sqrt(units.db_to_power(wanted) / arrays.area_directivity(1, frequency, theta))
    enough = int(np.ceil(side / (0.96 * limit)))

    def assess(count: float, pitch: float) -> list[tuple[bool, str]]:
        if count % 1 or not 1 <= count <= enough + 1:
            return [(False, f"count must be a whole number, and at most {enough + 1}")]
        level = units.power_to_db(arrays.area_directivity((count * pitch / 1e3) ** 2, frequency, theta))
        lobes = len(arrays.planar_grating_lobes(pitch / 1e3, frequency, theta))
        unscanned = level - units.power_to_db(np.cos(theta))
        why = (
            ". That would do at broadside, but scanning costs a factor cos θ₀."
            if level < wanted <= unscanned
            else ""
        )
        return [
            (
                float(level) >= wanted,
                f"the area gives {level:.2f} dBi at {scan}°, and {wanted:g} dBi is wanted{why}",
            ),
            (not lobes, f"grating lobes in view at {scan}° along x: {lobes}"),
        ]

    return Design(
        f"A square, one-sided panel for {gigahertz} GHz must give {wanted:g} dBi, by the area formula, when scanned "
        f"{scan}° from its normal. No grating lobe may have its peak in view. You can afford {enough + 1} elements "
        "along each side. Give that `count`, and the `pitch` in mm.",
        fields={"count": "", "pitch": "mm"},
        assess=assess,
        answer={"count": enough, "pitch": 0.97 * limit},
        hint=r"The gain fixes the area, with $\cos\theta_0$ allowed for. The scan limits the pitch.",
        solution=rf"$A = D\lambda^2/(4\pi\cos\theta_0)$ is a square of side {side:.0f} mm. The pitch must be under "
        rf"$\lambda/(1 + \sin\theta_0)$ = {limit:.2f} mm. At {0.97 * limit:.3g} mm, {enough} a side are enough.",
    )


@exercise("4.4/integrate")
def integrate(draw: Draw) -> Code:
    """Test the area formula."""

    def directivity(count: int, pitch: float) -> float:
        return 2 * arrays.planar(count, pitch).pattern(C).directivity  # one side has half of the power

    def unweighted(count: int, pitch: float) -> float:
        theta, phi = np.radians(np.arange(0.5, 90))[:, None], np.radians(np.arange(0.5, 90))
        squared = abs(arrays.planar(count, pitch).factor(C, theta, phi)) ** 2
        return 4 * count**4 / (np.pi * squared.mean())

    return Code(
        "Write `directivity(count, pitch)` for a uniform `count` × `count` grid at broadside, with the pitch in "
        "wavelengths. The elements radiate evenly into the upper half-space only. Integrate, and return a ratio. "
        r"Then see for which trials $4\pi A/\lambda^2$ would have done.",
        answer=directivity,
        trials=[(2, 0.5), (6, draw.number(0.5, 0.7, 0.1)), (5, 1.1)],
        unit="",
        tolerance=0.02,
        hint=r"Use the middles of 1° cells over the upper hemisphere, and weight each by $\sin\theta$.",
        solution="""
        ```python
        def directivity(count, pitch):
            step = np.radians(1)
            theta, phi = np.meshgrid(np.arange(0.5, 90) * step, np.arange(0.5, 360) * step)
            u, v = np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi)
            along_x, along_y = (sum(np.exp(2j * np.pi * pitch * n * w) for n in range(count)) for w in (u, v))
            power = np.sum(abs(along_x * along_y) ** 2 * np.sin(theta)) * step**2
            return 4 * np.pi * count**4 / power
        ```
        """,
        traps=[
            (
                lambda count, pitch: directivity(count, pitch) / 2,
                "You integrated over both sides of the plane.",
            ),
            (
                lambda count, pitch: arrays.area_directivity((count * pitch) ** 2, C),
                "That is the area formula, which is what you are testing. Integrate the pattern.",
            ),
            (unweighted, "The weight sin θ is missing: cells near the zenith are smaller."),
            (
                lambda count, pitch: directivity(count, pitch) / count**2,
                "The peak of |AF| is count², so the peak intensity is count⁴.",
            ),
        ],
    )
