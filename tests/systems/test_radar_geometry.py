import numpy as np
import pytest

from antcourse import systems
from antcourse.systems._radar_geometry import apparent_range, detection_contour


@pytest.mark.parametrize("baseline", [0, 150e3, 200e3, 260e3])
def test_the_echo_is_the_same_all_round_the_contour(baseline):
    x, y = detection_contour(baseline, 100e3)
    first, second = np.hypot(x + baseline / 2, y), np.hypot(x - baseline / 2, y)
    echo = systems.echo_power(1e6, 1e3, 1, first, 3e9, receive_distance=second)
    assert echo / systems.echo_power(1e6, 1e3, 1, 100e3, 3e9) == pytest.approx(1)
    assert x.max() == pytest.approx(np.hypot(baseline / 2, 100e3))
    ends = x[:, [0, -1]] + 1j * y[:, [0, -1]]
    assert abs(ends[0, 1] - ends[0 if baseline > 200e3 else 1, 0]) < 1  # it closes


def test_an_echo_from_the_unambiguous_range_takes_one_period():
    assert systems.echo_delay(systems.unambiguous_range(800)) == pytest.approx(1 / 800)


@pytest.mark.parametrize("distance", [40e3, 190e3, 470e3])
def test_the_range_read_is_timed_from_the_latest_pulse(distance):
    heard, pulses = systems.echo_delay(distance), np.arange(10) / 1000
    since = heard - pulses[pulses <= heard].max()
    assert systems.echo_delay(apparent_range(distance, 1000)) == pytest.approx(since)
