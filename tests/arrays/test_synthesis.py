import numpy as np
import pytest

from antcourse import arrays
from antcourse.arrays._synthesis import chebyshev_widest_spacing
from antcourse.units import C


@pytest.mark.parametrize(("count", "level"), [(5, 20), (10, 25), (26, 40)])
def test_at_the_widest_spacing_the_axis_has_just_reached_the_sidelobe_level(count, level):
    def on_axis_db(spacing):
        line = arrays.linear(count, spacing, arrays.chebyshev(count, level))
        axis, beam = abs(line.factor(C, [0, np.pi / 2]))
        return 20 * np.log10(axis / beam)

    widest = chebyshev_widest_spacing(count, level)
    assert on_axis_db(widest) == pytest.approx(-level)
    assert on_axis_db(widest + 0.002) > -level


@pytest.mark.parametrize("level", [20, 30, 40])
def test_a_long_chebyshev_line_has_the_beamwidth_that_the_lesson_derives(level):
    ratio = 10 ** (level / 20)
    constant = 2 / np.pi * np.sqrt(np.arccosh(ratio) ** 2 - np.arccosh(ratio / np.sqrt(2)) ** 2)
    cut = arrays.linear(200, 0.5, arrays.chebyshev(200, level)).pattern(C).cut(phi_deg=0)
    assert np.radians(cut.beamwidth_deg) * 100 == pytest.approx(constant, rel=0.01)
