from datetime import datetime

import numpy as np
import pytest

from antcourse import files, labs, matching, modelling, units
from antcourse.modelling._measurements import with_noise

HERTZ = np.linspace(90e6, 110e6, 401)
SERIES = 40 * (1 + 12j * (HERTZ / 1e8 - 1e8 / HERTZ))  # 40 Ω, and a Q of 12 at 100 MHz


def through(ohms, z0, gamma_length):
    return z0 * (ohms + z0 * np.tanh(gamma_length)) / (z0 + ohms * np.tanh(gamma_length))


@pytest.mark.parametrize("z0", [50, 75])
def test_a_cable_is_taken_out(z0):
    gamma_length = 1.5 * np.log(10) / 20 + 2j * np.pi * HERTZ * 7 / (0.8 * units.C)
    seen = files.MeasuredLoad.from_impedances(HERTZ, through(SERIES, z0, gamma_length))
    cable = matching.Line(z0, 7, velocity_factor=0.8, loss_db_per_m=1.5 / 7)
    assert modelling.remove_cable(seen, cable).impedances == pytest.approx(SERIES)


def test_a_shorted_cable_is_measured():
    gamma_length = 1.5 * np.log(10) / 20 + 2j * np.pi * HERTZ * 7 / (0.8 * units.C)
    cable = modelling.fit_cable(files.MeasuredLoad.from_impedances(HERTZ, through(0, 50, gamma_length)), 0.8)
    assert (cable.length, cable.attenuation_db(1e8)) == pytest.approx((7, 1.5))
    with pytest.raises(ValueError, match="open or shorted"):
        modelling.fit_cable(files.MeasuredLoad.from_impedances(HERTZ, SERIES))


def test_q_survives_noise():
    noise = [0.1, 0.1j] @ np.random.default_rng(0).normal(size=(2, len(HERTZ)))
    assert modelling.measured_q(
        files.MeasuredLoad.from_impedances(HERTZ, SERIES + noise), 1e8
    ) == pytest.approx(12, rel=0.01)


def test_a_meter_reads_the_mean_power_of_signal_and_noise():
    field = np.array([1, 0.3, 0.05, 0])
    noise = 0.1 / np.sqrt(2) * np.random.default_rng(0).normal(size=(200_000, 2)) @ [1, 1j]
    readings = np.mean(abs(field + noise[:, None]) ** 2, axis=0)
    assert with_noise(field**2, -20) == pytest.approx(readings / readings[0], rel=0.01)


def test_the_estimate_is_exact_for_a_narrow_rectangular_beam():
    solid_angle = np.radians(4) * 2 * np.sin(np.radians(1))
    assert modelling.directivity_from_beamwidths(2, 4) == pytest.approx(4 * np.pi / solid_angle, rel=1e-4)


@pytest.mark.parametrize("name", modelling.SAMPLE_FILES)
def test_every_sample_says_that_it_is_computed(name):
    assert "Computed" in files.read(modelling.sample_file(name)).comments.splitlines()[0]


@pytest.mark.parametrize(
    ("id", "content", "readout", "value"),
    [
        (
            "8.3/cable",
            "# GHz Z RI R 50\n1 .8 -1\n1.1 .8 .1\n1.2 .8 1",
            "resistance",
            pytest.approx(40, abs=3),
        ),
        ("8.3/overlay", "0,-1\n90,-4\n180,-9\n270,-4", "front_to_back_db", 8),
    ],
)
def test_a_lab_draws_an_uploaded_file(id, content, readout, value):
    lab = labs.show(id)
    upload = lab._page.box.children[-1].children[0].children[0]
    upload.value = (
        {
            "name": "mine",
            "type": "",
            "size": 1,
            "content": memoryview(content.encode()),
            "last_modified": datetime.now(),
        },
    )
    assert lab.readouts[readout] == value and lab.message == ""
    lab.close()


def test_the_lab_reads_the_slope_of_a_cable_between_its_zeros():
    lab = labs.show("8.3/cable")
    lab.set(sweep="open cable (computed)")
    # At a series zero of an open line, Z = Z0·tanh(αℓ) and |dZ/df| = 2πτ·Z0·(1 − tanh²αℓ).
    ratio, delay = np.tanh(2.2 / 8.686), 12.4 / (0.66 * units.C)
    expected = np.pi * 1e6 * lab.readouts["resonance"] * delay * (1 - ratio**2) / ratio
    assert lab.readouts["q"] == pytest.approx(expected, rel=0.05)
    lab.close()
