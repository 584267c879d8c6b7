"""The array calculator of lesson 4.2, as a learner types into it."""

import numpy as np
import pytest

from antcourse import labs


@pytest.fixture(scope="module")
def made():
    lab = labs.show("4.2/calculator")
    yield lab
    lab.close()


@pytest.fixture
def lab(made):
    made.reset()
    return made


def test_it_agrees_with_a_plain_sum_over_a_fine_grid(lab):
    lab.set(
        positions="0; 0,4; 1,1; 3/2; 2,2",
        amplitudes="[1 2 3 2 1]",
        phases_deg="0°, −40°, −130°, −170°, −250°",
    )
    z, weights = (
        np.array([0, 0.4, 1.1, 1.5, 2.2]),
        [1, 2, 3, 2, 1] * np.exp(-1j * np.radians([0, 40, 130, 170, 250])),
    )
    theta = np.linspace(0, 180, 180_001)
    size = abs(np.exp(2j * np.pi * np.outer(np.cos(np.radians(theta)), z)) @ weights)
    padded = np.pad(size, 1)
    tops = np.sort(size[(size > padded[:-2]) & (size > padded[2:])])
    mean = (weights @ np.sinc(2 * (z[:, None] - z)) @ weights.conj()).real
    assert lab.readouts == pytest.approx(
        {
            "factor": size.max(),
            "directivity_dbi": 10 * np.log10(size.max() ** 2 / mean),
            "peak_theta_deg": theta[size.argmax()],
            "peak_phi_deg": 0,
            "beamwidth_deg": np.ptp(theta[size >= size.max() / np.sqrt(2)]),
            "beamwidth_across_deg": None,
            "sidelobe_level_db": 20 * np.log10(tops[-2] / tops[-1]),
        },
        abs=0.005,
    )


def test_a_pair_along_y_has_its_beamwidth_in_the_second_cut(lab):
    lab.set(positions="(0, 0, 0), (0, 1/2, 0)")
    assert lab.readouts["beamwidth_deg"] is None
    assert lab.readouts["beamwidth_across_deg"] == pytest.approx(60)  # cos(½π·sin 30°) = 1/√2


def test_one_element_is_isotropic(lab):
    lab.set(positions="7")
    assert (lab.message, lab.readouts["directivity_dbi"]) == ("", 0)


@pytest.mark.parametrize(
    ("box", "text", "cause"),
    [
        ("amplitudes", "1, 2", "2 numbers for 6 positions"),
        ("amplitudes", "0", "all are zero"),
        ("phases_deg", "ninety", "“ninety” is not a number"),
        ("positions", " ".join(str(n / 10) for n in range(257)), "257 elements"),
        ("positions", "0, 51", "51 wavelengths across"),
        ("positions", "0 0 0 0.5 0 0", "bracket each triple"),
    ],
    ids=lambda value: value[:12],
)
def test_a_mistake_names_its_box_and_the_lab_carries_on(lab, box, text, cause):
    before = dict(lab.readouts)
    lab.controls[box].value = text
    assert lab.message.startswith(f"Note: in the {box.removesuffix('_deg').title()} box")
    assert cause in lab.message
    assert set(lab.readouts.values()) == {None}
    lab.pin()
    lab.set(**lab._start)
    assert (lab.message, lab.readouts) == ("", before)
