"""A row of patches with its feed of tees and transformers, and its scoring (lesson 8.5)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from antcourse._checks import at_least, finite, positive, require, single, within
from antcourse._types import ComplexArray, FloatArray
from antcourse.antennas import Patch
from antcourse.modelling._microstrip import Microstrip
from antcourse.modelling._scorecard import Requirement, Scorecard, band_samples
from antcourse.pattern import Pattern
from antcourse.units import mismatch_factor, power_to_db, reflection_coefficient, vswr, wavenumber

_Z0 = 50.0
_NO_SIDELOBE_DB = -99.0
_strip = lru_cache(maxsize=64)(Microstrip.of_impedance)


def transformer_ohms(share: float) -> float:
    """Return Z0 of the quarter-wave line through which a 50 Ω load takes this share of a 50 Ω tee's power."""
    return float(_Z0 / share**0.5)


@dataclass(frozen=True)
class FeedBranch:
    """One arm of a tee: a quarter-wave `transformer`, then 50 Ω line on to the next tee or to a patch.

    It runs along y from `start` to `end`, in metres, and then turns towards the patches for one `drop`.
    It takes a `share` of the tee's power, for the `patches` with these numbers.
    """

    patches: range
    share: float
    start: float
    end: float
    transformer: Microstrip
    transformer_length: float
    line_length: float


@dataclass(frozen=True)
class PatchArray:
    """2, 4, 8 or 16 equal patches side by side along y, `spacing` metres apart, on one 50 Ω input.

    The feed is cut so that, at `frequency` and with matched patches, their amplitudes are in the ratio of
    the `weights`, and each lags the last by `phase_lag` radians. A positive lag tilts the beam towards +y.
    `drop` is the metres from each row of the feed to the next, or to the patches' feed points.
    Impedance and pattern come from that feed as cut, with its loss and the patches' reflections, but with
    no coupling and no radiation from its tracks.

    >>> patch = Patch.resonant(2.437e9, 1.6e-3, 2.2, z0=50)
    >>> print(f"{PatchArray(patch, 0.08, [1, 2, 2, 1], 0.7, 2.437e9).impedance(2.437e9).real:.0f} Ω")
    50 Ω
    """

    patch: Patch
    spacing: float
    weights: Sequence[float]
    phase_lag: float
    frequency: float
    drop: float = 0.05

    def __post_init__(self) -> None:
        weights = positive("weights", self.weights)
        if weights.shape not in ((2,), (4,), (8,), (16,)):
            raise ValueError(f"weights must be a list of 2, 4, 8 or 16 numbers, not of shape {weights.shape}")
        vars(self).update(weights=tuple(weights.tolist()))
        for name in ("spacing", "frequency", "drop"):
            single(name, positive(name, getattr(self, name)))
        single("phase_lag", finite("phase_lag", self.phase_lag))
        least, most = self.patch.width, float(4 * np.pi / wavenumber(self.frequency))
        allowed = f"between the patch's width and two wavelengths, {least:.3g} to {most:.3g} m"
        require("spacing", self.spacing, least < self.spacing <= most, allowed)
        clear = self.patch.inset + self.line.width
        require(
            "drop",
            self.drop,
            self.drop >= clear,
            f"at least {clear:.3g} m, for the feed to clear the patches",
        )
        if any(each.line_length < self.drop for each in self.branches):
            raise ValueError(
                "a transformer does not fit between its tee and its patch: widen the spacing, or lessen the phase lag"
            )

    @property
    def positions(self) -> FloatArray:
        """The y of each patch's centre, in metres."""
        return self.spacing * (np.arange(len(self.weights)) - (len(self.weights) - 1) / 2)

    @property
    def span(self) -> float:
        """The metres from the outer edge of the first patch to that of the last."""
        return float(np.ptp(self.positions)) + self.patch.width

    @cached_property
    def line(self) -> Microstrip:
        """The 50 Ω track."""
        return self._track(_Z0)

    @cached_property
    def branches(self) -> tuple[FeedBranch, ...]:
        """The arms of every tee in pairs, from the patches back to the input."""
        power, beta = np.square(self.weights), float(2 * np.pi / self.line.wavelength(self.frequency))
        inputs, size, found = list(self.positions), 1, []
        behind = [0.0] * len(inputs)  # the metres of 50 Ω line from each input to its first patch
        while len(inputs) > 1:
            tees = []
            for n in range(0, len(inputs), 2):
                groups = [range(m * size, (m + 1) * size) for m in (n, n + 1)]
                powers = np.array([power[group].sum() for group in groups])
                shares = powers / powers.sum()
                strips = [self._track(transformer_ohms(share)) for share in shares]
                quarters = [float(strip.wavelength(self.frequency)) / 4 for strip in strips]
                # Both transformers delay by 90°, so the 50 Ω lines alone must differ by the lag.
                extra = size * self.phase_lag / beta + quarters[1] - quarters[0] + behind[n] - behind[n + 1]
                tee = float(inputs[n] + inputs[n + 1] - extra) / 2
                runs = tee - inputs[n], inputs[n + 1] - tee
                for m in (0, 1):
                    rest = float(runs[m] - quarters[m] + self.drop)
                    end, share = float(inputs[n + m]), float(shares[m])
                    found.append(FeedBranch(groups[m], share, tee, end, strips[m], quarters[m], rest))
                tees.append(tee)
                behind[n] += found[-2].line_length
            inputs, behind, size = tees, behind[::2], 2 * size
        return tuple(found)

    def impedance(self, frequency: ArrayLike) -> ComplexArray:
        """Return the ohms at the first tee."""
        return 1 / self._solve(frequency)[0]

    def voltages(self, frequency: ArrayLike) -> ComplexArray:
        """Return the volts at each patch, on a last axis, for 1 V at the input."""
        return self._solve(frequency)[1]

    def feed_efficiency(self, frequency: ArrayLike) -> FloatArray:
        """Return the share of the accepted power that reaches the patches."""
        admittance, voltages = self._solve(frequency)
        taken = (1 / self.patch.impedance(frequency)).real * np.sum(abs(voltages) ** 2, axis=-1)
        return np.minimum(taken / admittance.real, 1.0)

    def pattern(self, frequency: float) -> Pattern:
        """Return the far field, on an arbitrary scale. Its gain pays for the heat in the patches and the feed."""
        element, voltages, k = self.patch.pattern(frequency), self.voltages(frequency), wavenumber(frequency)

        def field(theta: FloatArray, phi: FloatArray) -> tuple[ComplexArray, ComplexArray]:
            along = k * np.sin(theta) * np.sin(phi)
            factor = np.polyval(voltages[::-1], np.exp(1j * along * self.spacing))
            factor = factor * np.exp(1j * along * self.positions[0])
            e_theta, e_phi = element.field(theta, phi)
            return factor * e_theta, factor * e_phi

        return Pattern.from_field(
            field,
            efficiency=float(self.patch.efficiency(frequency) * self.feed_efficiency(frequency)),
            electrical_size=float(k * np.hypot(self.span, self.patch.length) / 2),
            above_ground=True,
        )

    def feed_table(self) -> str:
        """Return every arm's share of its tee's power and its sizes, with the patches counted from 1."""
        rows = ["to patches  share   transformer: Z0, width, length   then 50 Ω line"]
        for each in self.branches:
            first, last = each.patches[0] + 1, each.patches[-1] + 1
            rows.append(
                f"{f'{first}' if first == last else f'{first} to {last}':10s}{each.share:7.3f}"
                f"{each.transformer.z0:12.1f} Ω{each.transformer.width * 1e3:7.2f} mm"
                f"{each.transformer_length * 1e3:6.1f} mm{each.line_length * 1e3:14.1f} mm"
            )
        return "\n".join([*rows, f"The 50 Ω line is {self.line.width * 1e3:.2f} mm wide."])

    def _track(self, ohms: float) -> Microstrip:
        board = self.patch
        return _strip(
            float(ohms),
            board.height,
            board.relative_permittivity,
            loss_tangent=board.loss_tangent,
            conductivity=board.conductivity,
        )

    def _solve(self, frequency: ArrayLike) -> tuple[ComplexArray, ComplexArray]:
        """Walk from the patches to the input, keeping each group's admittance and its patches' volts per volt."""
        count, at_patch = len(self.weights), 1 / self.patch.impedance(frequency)
        admittances = {range(n, n + 1): at_patch for n in range(count)}
        voltages, on_line = np.ones((*np.shape(at_patch), count), complex), self.line.propagation(frequency)
        for pair in zip(self.branches[::2], self.branches[1::2], strict=True):
            total = 0 * at_patch
            for arm in pair:
                v, i = 1 + 0 * at_patch, admittances[arm.patches]
                in_transformer = arm.transformer.propagation(frequency) * arm.transformer_length
                for z0, angle in ((_Z0, on_line * arm.line_length), (arm.transformer.z0, in_transformer)):
                    cosh, sinh = np.cosh(angle), np.sinh(angle)
                    v, i = v * cosh + i * z0 * sinh, i * cosh + v / z0 * sinh
                voltages[..., arm.patches] /= np.asarray(v)[..., None]
                total = total + i / v
            admittances[range(pair[0].patches.start, pair[1].patches.stop)] = total
        return admittances[range(count)], voltages


@dataclass(frozen=True)
class PatchArraySpecification:
    """What a row of patches must do across a `band` in hertz.

    `gain_dbi` is the least realised gain towards `tilt_deg`, and `tilt_error_deg` the most that the peak may
    stray from there. `sidelobe_db` is the highest sidelobe in the plane of the row, with either sign. `span`
    is the most metres of row, and `track` the narrowest strip that can be etched.
    """

    gain_dbi: float
    tilt_deg: float
    sidelobe_db: float
    vswr: float
    span: float
    band: tuple[float, float]
    tilt_error_deg: float = 1.0
    track: float = 0.5e-3

    def __post_init__(self) -> None:
        for name in ("gain_dbi", "sidelobe_db"):
            single(name, finite(name, getattr(self, name)))
        for name in ("span", "tilt_error_deg", "track"):
            single(name, positive(name, getattr(self, name)))
        single("tilt_deg", within("tilt_deg", self.tilt_deg, -80, 80))
        single("vswr", at_least("vswr", self.vswr, 1))
        band_samples(self.band)


def score_patch_array(array: PatchArray, specification: PatchArraySpecification) -> Scorecard:
    """Score a row of patches by its worst figures at the bottom, middle and top of the band.

    One point of margin is 0.5 dB of gain, 1° of tilt, 2 dB of sidelobe, 0.5 of VSWR, 20 mm of span or 0.5 mm
    of track. A pattern with no sidelobe scores −99 dB.
    """
    wanted, hertz = specification, band_samples(specification.band)
    reflection = reflection_coefficient(array.impedance(hertz), _Z0)
    patterns = [array.pattern(each) for each in hertz]
    cuts = [each.cut(phi_deg=90) for each in patterns]
    gains = np.array([each.gain_at(np.radians(wanted.tilt_deg), np.pi / 2) for each in patterns])
    gain_dbi = float(power_to_db(np.min(gains * mismatch_factor(reflection))))
    stray = max(abs(each.peak_deg - wanted.tilt_deg) for each in cuts)
    sidelobe = max(each.sidelobe_level_db or _NO_SIDELOBE_DB for each in cuts)
    narrowest = min(each.transformer.width for each in array.branches)
    return Scorecard(
        (
            Requirement("realised gain", gain_dbi, wanted.gain_dbi, "dBi", True, 0.5, 2),
            Requirement("tilt error", stray, wanted.tilt_error_deg, "deg", False),
            Requirement("sidelobe level", sidelobe, -abs(wanted.sidelobe_db), "dB", False, 2),
            Requirement("VSWR", float(vswr(reflection).max()), wanted.vswr, "", False, 0.5, 2),
            Requirement("span", array.span * 1e3, wanted.span * 1e3, "mm", False, 20, 0),
            Requirement("narrowest track", narrowest * 1e3, wanted.track * 1e3, "mm", True, 0.5, 2),
        )
    )
