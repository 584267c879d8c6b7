import numpy as np
import pytest

from antcourse import dipoles, matching, plots, systems


def texts(figure):
    return [text.get_text() for ax in figure.axes for text in ax.texts]


def points(figure, colour):
    return np.concatenate(
        [line.get_xydata() @ [1, 1j] for line in figure.axes[0].lines if line.get_color() == colour]
    )


def test_a_series_part_follows_a_resistance_circle_and_a_shunt_part_a_conductance_circle():
    network = matching.l_networks(10 - 40j, 1e8)[0]
    figure = plots.smith_chart(10 - 40j, 1e8, network)
    shunt_first = isinstance(network.elements[-1], matching.Shunt)
    first, second = (
        matching.impedance_from_reflection(points(figure, each)[:61], 1) for each in (plots.RED, plots.ORANGE)
    )
    held = (1 / first, second) if shunt_first else (first, 1 / second)
    assert np.ptp(held[0].real) < 1e-9 and held[1].real == pytest.approx(1)
    assert second[-1] == pytest.approx(1)


def test_the_wavelength_scale_starts_at_the_short_and_runs_clockwise():
    places = {text.get_text(): complex(*text.xy) for text in plots.smith_chart().axes[0].texts}
    assert np.angle(
        [places["0"], places["0.1"], places["0.25"], places["+j1"]], deg=True
    ) % 360 == pytest.approx([180, 108, 0, 90], abs=1e-6)


def test_the_angle_scale_reads_the_angle_of_a_reflection_and_lies_inside_the_wavelengths():
    ax = plots.smith_chart(angles=True).axes[0]
    places = {text.get_text(): complex(*text.xy) for text in ax.texts}
    # A coil of jZ0 reflects at +90°, a capacitor at −90°, and a short at 180°.
    for angle, same_spoke in (("90°", "+j1"), ("−90°", "−j1"), ("180°", "0"), ("0°", "0.25")):
        assert np.angle(places[angle] / places[same_spoke]) == pytest.approx(0, abs=1e-9)
    assert abs(places["+j1"]) < abs(places["90°"]) < abs(places["0.25"]) < ax.get_xlim()[1]


def test_a_long_name_in_the_key_stays_inside_the_picture():
    figure = plots.smith_chart(106 + 127j, 146e6, matching.single_stubs(106 + 127j, 146e6)[0])
    assert figure.axes[1].get_legend().get_window_extent().x1 <= figure.bbox.x1


def test_a_sweep_has_frequency_markers():
    description = plots.smith_chart(dipoles.Dipole(1, 1e-3), np.linspace(130e6, 160e6, 31)).description
    assert all(f"{megahertz} MHz" in description for megahertz in (130, 145, 160))


@pytest.mark.parametrize(
    ("circuit", "labels"),
    [
        (matching.l_networks(300, 458e6)[0], ["38.9 nH", "2.59 pF"]),
        (
            matching.single_stubs(73 - 25j, 1e9, velocity_factor=0.7)[0],
            ["shorted\n50 Ω\n35.4 mm", "50 Ω\n20.3 mm"],
        ),
        (matching.lumped_splitter(9e8), ["3.54 pF", "8.84 nH", "100 Ω", "1.77 pF"]),
        (matching.Network(), ["source", "load"]),
        (matching.tee_splitter(), ["1", "2", "3"]),
    ],
)
def test_a_schematic_shows_every_value(circuit, labels):
    figure = plots.schematic(circuit)
    assert set(labels) <= set(texts(figure))
    assert figure._repr_mimebundle_()[0]["image/png"]


def test_a_waterfall_shows_each_step_even_a_null_and_names_stay_text():
    figure = plots.waterfall(systems.Budget(20, {r"$\oops$": 6, "path": -100, "null": -np.inf}, -80))
    assert texts(figure) == ["sensitivity", "20.0", "+6.0", "−100.0", "−∞", "−∞"]
    assert figure._repr_mimebundle_()[0]["image/png"]
