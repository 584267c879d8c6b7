"""A station that tracks a low satellite, and its scoring (lesson 8.6)."""

from dataclasses import KW_ONLY, dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from antcourse import systems
from antcourse._checks import finite, non_negative, positive, single, within
from antcourse._types import FloatArray
from antcourse.antennas import Helix, Paraboloid
from antcourse.antennas._base import warn_outside
from antcourse.modelling._orbit import slant_range
from antcourse.modelling._scorecard import Requirement, Scorecard
from antcourse.pattern import Pattern
from antcourse.systems import Cascade, PolarisationState
from antcourse.systems._ground_pickup import beam_over_floor, ground_share, temperature_from_share
from antcourse.units import db_to_field, power_to_db, wavelength

_ZENITH_LOSS_DB, _AIR_DEPTH = 0.04, 6e3  # clear air from 1 to 8 GHz, as an even shell so many metres deep
_SPACE_KELVIN, _AIR_KELVIN, _GROUND_KELVIN = 3.0, 275.0, 290.0
_MIRRORED = {"left": "right", "right": "left", "linear": "linear"}
_OFF_AXIS = np.linspace(0, np.pi, 181)


@dataclass(frozen=True)
class Downlink:
    """A satellite `altitude` metres up that sends `data_rate` bits a second, with the same EIRP at every elevation.

    `required_ebn0_db` is the Eb/N0 that its decoder needs. Its wave has a "right" or "left" `sense`.
    The `frequency` is from 1 to 8 GHz, where a clear sky is cold and nearly transparent.
    """

    frequency: float
    altitude: float
    eirp_dbm: float
    data_rate: float
    required_ebn0_db: float
    sense: str = "right"
    axial_ratio_db: float = 3.0

    def __post_init__(self) -> None:
        single("frequency", within("frequency", self.frequency, 1e9, 8e9))
        for name in ("altitude", "data_rate"):
            single(name, positive(name, getattr(self, name)))
        for name in ("eirp_dbm", "required_ebn0_db"):
            single(name, finite(name, getattr(self, name)))
        single("axial_ratio_db", within("axial_ratio_db", self.axial_ratio_db, 0, 60))
        if self.sense not in ("right", "left"):
            raise ValueError(f'sense must be "right" or "left", not {self.sense!r}')


@lru_cache(maxsize=16)
def _solved(helix: Helix, frequency: float) -> tuple[Pattern, FloatArray]:
    """Return a helix's pattern, and its intensity averaged round the axis."""
    pattern = helix.pattern(frequency)
    return pattern, pattern.intensity(_OFF_AXIS[:, None], np.radians(np.arange(0, 360, 30))).mean(axis=1)


@dataclass(frozen=True)
class GroundStation:
    """A matched helix or dish on a rotator, and the `chain` of stages behind it, which ends with the receiver.

    A helix is solved, over an endless ground plane, and has its own polarisation. A dish has that of its feed
    with the hand reversed: `feed_sense` is "right", "left" or "linear".
    """

    antenna: Helix | Paraboloid
    chain: Cascade
    _: KW_ONLY
    feed_sense: str = "left"
    feed_axial_ratio_db: float = 1.5

    def __post_init__(self) -> None:
        if not isinstance(self.antenna, Helix | Paraboloid):
            raise ValueError(f"antenna must be a Helix or a Paraboloid, not {type(self.antenna).__name__}")
        if not isinstance(self.chain, Cascade):
            raise ValueError(f"chain must be a systems.Cascade, not {type(self.chain).__name__}")
        if self.feed_sense not in _MIRRORED:
            raise ValueError(f'feed_sense must be "right", "left" or "linear", not {self.feed_sense!r}')
        single("feed_axial_ratio_db", within("feed_axial_ratio_db", self.feed_axial_ratio_db, 0, 60))

    @property
    def size(self) -> float:
        """The diameter of the dish, or the length of the helix, in metres."""
        antenna = self.antenna
        return antenna.turns * antenna.spacing if isinstance(antenna, Helix) else antenna.diameter

    def gain_dbi(self, frequency: float, pointing_error_deg: float = 0.0) -> float:
        """Return the gain so far off the axis. A dish's comes from its efficiency and the parabola of lesson 5.3."""
        error = single("pointing_error_deg", within("pointing_error_deg", pointing_error_deg, 0, 45))
        if isinstance(self.antenna, Helix):
            round_the_axis = np.radians(np.arange(0, 360, 30))
            pattern, _ = _solved(self.antenna, frequency)
            return float(power_to_db(pattern.gain_at(np.radians(error), round_the_axis).min()))
        dish = self.antenna
        across = dish.diameter / wavelength(frequency)
        warn_outside("the model of a dish", "a diameter in wavelengths", across, 5, np.inf)
        peak = power_to_db(systems.dish_gain(dish.diameter, frequency, dish.aperture_efficiency))
        return float(
            peak - systems.pointing_loss_db(error, systems.dish_beamwidth_deg(dish.diameter, frequency))
        )

    def polarisation_loss_db(self, downlink: Downlink) -> float:
        """Return the loss when the two ellipses are crossed, which is the worst case. It stops at 60 dB."""
        sense, ratio_db = _MIRRORED[self.feed_sense], self.feed_axial_ratio_db
        if isinstance(self.antenna, Helix):
            own = _solved(self.antenna, downlink.frequency)[0].polarisation(theta_deg=0, phi_deg=0)
            sense, ratio_db = own.sense, own.axial_ratio_db
        wave = PolarisationState.from_ellipse(float(db_to_field(downlink.axial_ratio_db)), 0, downlink.sense)
        if sense == "linear":
            antenna = PolarisationState.linear(np.pi / 2, -1)
        else:
            antenna = PolarisationState.from_ellipse(float(db_to_field(ratio_db)), np.pi / 2, sense, -1)
        return float(-power_to_db(np.maximum(wave.loss_factor(antenna), 1e-6)))

    def antenna_temperature(self, frequency: float, elevation: ArrayLike) -> FloatArray:
        """Return the kelvins at elevations in radians: the ground for what lies below the horizon, else the sky.

        All of the sky is given the brightness that it has along the axis.
        """
        sky = systems.temperature_after_loss(_SPACE_KELVIN, _air_loss_db(elevation), _AIR_KELVIN)
        if isinstance(self.antenna, Helix):
            pattern, beam = _solved(self.antenna, frequency)
            ground = ground_share(lambda angle: np.interp(angle, _OFF_AXIS, beam), elevation)
            ground = (
                1 - (1 - ground) * pattern.gain / pattern.directivity
            )  # lossy wire is as warm as the ground
        else:
            ground = _dish_ground_share(self.antenna, frequency, elevation)
        return temperature_from_share(ground, sky, _GROUND_KELVIN)

    def margin_db(
        self, downlink: Downlink, elevation: ArrayLike, pointing_error_deg: float = 0.0
    ) -> FloatArray:
        """Return the Eb/N0 over what the decoder needs, at elevations in radians."""
        frequency = downlink.frequency
        g_over_t = self.chain.g_over_t_db(
            self.gain_dbi(frequency, pointing_error_deg), self.antenna_temperature(frequency, elevation)
        )
        distance = slant_range(downlink.altitude, elevation)
        # The signal-to-noise ratio in a band as wide as the data rate is Eb/N0.
        ebn0 = systems.snr_db(downlink.eirp_dbm, distance, frequency, g_over_t, downlink.data_rate)
        return (
            ebn0 - _air_loss_db(elevation) - self.polarisation_loss_db(downlink) - downlink.required_ebn0_db
        )


def _air_loss_db(elevation: ArrayLike) -> FloatArray:
    return _ZENITH_LOSS_DB * slant_range(_AIR_DEPTH, elevation) / _AIR_DEPTH


def _dish_ground_share(dish: Paraboloid, frequency: float, elevation: ArrayLike) -> FloatArray:
    """Add the main beam, the feed's spill past the rim, and what the feed scatters evenly all round."""
    width, rim = (
        np.radians(systems.dish_beamwidth_deg(dish.diameter, frequency)),
        np.radians(dish.rim_angle_deg),
    )
    caught = dish.spillover_efficiency
    in_beam = caught * dish.blockage_efficiency

    def beam(off_axis: FloatArray) -> FloatArray:
        main = beam_over_floor(float(width), -300)(off_axis)
        spill = np.where((off_axis > np.pi / 2) & (off_axis < np.pi - rim), abs(np.cos(off_axis)), 0)
        parts = (
            (main, in_beam),
            (spill**dish.feed_exponent * (spill > 0), 1 - caught),
            (1 + 0 * main, caught - in_beam),
        )
        return np.sum([share * part / max(part @ np.sin(off_axis), 1e-300) for part, share in parts], axis=0)

    return ground_share(beam, elevation)


@dataclass(frozen=True)
class StationSpecification:
    """The least `margin_db` on a `downlink` from `lowest_elevation_deg` up, when `pointing_error_deg` off target.

    `size` is the most metres of dish or helix, and `gain_ahead_db` the most net gain between antenna and receiver.
    """

    downlink: Downlink
    lowest_elevation_deg: float
    margin_db: float
    pointing_error_deg: float
    size: float
    gain_ahead_db: float
    polarisation_loss_db: float = 1.0

    def __post_init__(self) -> None:
        single("lowest_elevation_deg", within("lowest_elevation_deg", self.lowest_elevation_deg, 0, 90))
        for name in ("margin_db", "gain_ahead_db"):
            single(name, finite(name, getattr(self, name)))
        for name in ("pointing_error_deg", "size", "polarisation_loss_db"):
            single(name, non_negative(name, getattr(self, name)))


def score_station(station: GroundStation, specification: StationSpecification) -> Scorecard:
    """Score a station by its worst margin from the lowest elevation to the zenith, and by its other limits.

    One point of margin is 1 dB of link margin or of polarisation loss, 0.2 m of size or 3 dB of gain ahead.
    """
    wanted, link = specification, specification.downlink
    elevations = np.radians(np.linspace(wanted.lowest_elevation_deg, 90, 33))
    margin = float(station.margin_db(link, elevations, wanted.pointing_error_deg).min())
    crossed = station.polarisation_loss_db(link)
    ahead = float(sum(stage.gain_db for stage in station.chain.stages[:-1]))
    return Scorecard(
        (
            Requirement("link margin", margin, wanted.margin_db, "dB", True, 1, 2),
            Requirement("polarisation loss", crossed, wanted.polarisation_loss_db, "dB", False, 1, 2),
            Requirement("size", station.size, wanted.size, "m", False, 0.2, 2),
            Requirement("gain ahead of the receiver", ahead, wanted.gain_ahead_db, "dB", False, 3),
        )
    )
