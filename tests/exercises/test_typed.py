import cmath
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from antcourse.exercises._exercise import Unreadable
from antcourse.exercises._typed import read_quantity

# (value, the unit asked for): ways to type it, with | between them.
FORMS = {
    (
        4.7,
        "nH",
    ): "4.7 nH|4,7nH|4.7e-9 H|4.7|4.7 nh|4.7 NH|0.0047 µH|0.0047 uH|4n7|4.7n|4.7 nanohenries|L = 4.7 nH",
    (
        1.5e-3,
        "",
    ): "1.5e-3|1,5E-3|1.5 e -3|1.5x10^-3|1.5 X 10^(-3)|1.5*10**-3|1.5 × 10⁻³|1.5·10^{−3}|.0015|0.15 %",
    (12500, ""): "12 500|12'500|12_500|12,500.0|12.500,0|12\u202f500|12.5k|+12500.|１２５００|\u200b12500\n",
    (1e6, ""): "1,000,000|1.000.000|10^6|10⁶|1e+06",
    (1.5, ""): "3/2|1½|1.5:1|1.5 times|1.5x|about 1.5|≈1.5|~1.5|'1.5'|$1.5$|R rad = 1.5|1,50",
    (73 + 42.5j, "Ω"): "73+j42.5|73 + 42.5i Ω|(73+42.5j)|(73 + j42,5) ohms|j42.5 + 73|73Ω + j42.5Ω|73+j*42.5"
    "|0.073 kΩ + j42.5 Ω|7.3e1+4.25e1j|73+j(42.5)|73+42.5johm|Z = 73+i42.5 \u2126",
    (73 - 42.5j, "Ω"): "73 − j42.5|73-42.5j|73 + -j42.5|73+j(-42.5)|-j42.5+73",
    (-1j, ""): "-j|−1i|0-1j|1∠-90|1∠-π/2|1 exp(-j*pi/2)",
    (cmath.rect(5, math.pi / 6), "V"): "5∠30°|5∠30|5 V ∠ 30°|5∠30° V|5<30 deg|5 angle 30|5/_30|5∠π/6 rad"
    "|5000 mV @ 30°|5e^(j30°)|5·exp(jπ/6) V",
    (4700, "Ω"): "4k7|4.7k|4.7K|4.7 kΩ|4.7 k ohm|4.7 kilohms|4.7 kilo-ohm|0.0047 Mohm|4700 Ohms|4700 V/A",
    (146, "MHz"): "146 mhz|146 MHZ|0.146 GHz|146e6 Hz|146 megahertz|146e6 1/s",
    (2049, "MB"): "2049 MB|2049 mb|2.049 GB|2049 megabytes|2.049e9 bytes",
    (0.125, "λ"): "0.125 λ|0.125 λg|0.125 wavelengths",
    (5, "µs"): "5 us|5 μs|5 US|5 usec|5 micro seconds|0.005 ms|5000 ns",
    (0.3048, "m"): "1 ft|12 in|12 inches|30.48 cm|304.8 millimetres|3.048 dm|0.3048 m.",
    (50, "W/m²"): "50 W/m2|50 W/m^2|50 W m-2|50 Wm⁻²|50 W/(m^2)|5 mW/cm²|50 watts per square metre",
    (5, "V/m"): "5 v/m|5 N/C|5000 mV/m|0.05 V/cm|5 V/m peak|5 V/m (RMS)|5 volts per meter",
    (5, "A·m"): "5 A m|5 A.m|5 Am|5 A*m|500 A·cm",
    (5, "rad/m"): "5 /m|5 m^-1|5 m⁻¹|0.05 rad/cm",
    (10, "m/s"): "36 km/h|10 m s-1|10 meters/second",
    (30, "°"): "30°|30º|30 deg|30 degrees|π/6 rad|pi/6 radians",
    (8 * math.pi / 3, "sr"): "8π/3|8*pi/3 sr|8 pi / 3 steradians",
    ((math.pi / 180) ** 2, "sr"): "1 deg²|1 square degree",
    (0.75, "λ"): "3λ/4|3/4 λ|0.75 wavelengths|0,75 lambda|¾",
    (0.5, "λ"): "λ/2|lambda/2",
    (50, "%"): "50|50%|50 per cent",
    (-3, "dB"): "−3 dB|-3dB|– 3 db|-3 decibels",
    (33, "dBm"): "33 dBm|3 dBW|33 dB m|33 dB|33",
    (7.15, "dBi"): "5 dBd|7.15 dB(i)",
    (60, "dBµV/m"): "60 dBuV/m|60 dBµV/m|0 dBmV/m|-60 dB(V/m)",
    (0.2, "dB/m"): "200 dB/km|0.2 dB / m",
}


@pytest.mark.parametrize(
    ("text", "value", "unit"), [(text, *key) for key, texts in FORMS.items() for text in texts.split("|")]
)
def test_forms_that_people_type(text, value, unit):
    assert read_quantity(text, unit) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    ("value", "unit", "advice"),
    [
        ("1,000", "", "1000 or 1.000"),
        ("1,234 m", "m", "1234 or 1.234"),
        ("1.2.3", "", "more than one decimal mark"),
        ("1/0", "", "other than zero"),
        ("1e999", "", "finite"),
        (float("nan"), "", "finite"),
        ("nan", "", "does not read as a number"),
        ("print(5)", "", "does not read as a number"),
        *((text, "", "not evaluated") for text in ("5-3", "2^3", "5 2", "1 1/2", "1.5 x 10-3", "2j+3j")),
        *((f"5 {unit}", "Ω", "not that kind of unit") for unit in ("V", "F", "N", "m", "furlongs")),
        ("5 H", "s", "not that kind of unit"),
        ("5 rad/s", "Hz", "not that kind of unit"),
        ("5 Np/m", "rad/m", "not that kind of unit"),
        ("5 V∠30° A", "V", "one unit"),
        ("5 dBm", "W", "convert it first"),
        ("5 W", "dBm", "convert it first"),
        ("5 dBm", "dBi", "measures something else"),
        ("1" * 121, "", "too long"),
        (True, "", "not a bool"),
        (np.ones(2), "", "not an array"),
        (range(10**15), "", "not a range"),
    ],
)
def test_what_cannot_be_read_gets_advice(value, unit, advice):
    with pytest.raises(Unreadable, match=advice):
        read_quantity(value, unit)


@given(st.complex_numbers(max_magnitude=1e30))
def test_whatever_python_prints_reads_back(number):
    assert read_quantity(repr(number), "Ω") == pytest.approx(number, rel=1e-12, abs=1e-300)
    assert read_quantity(repr(number.real), "Ω") == pytest.approx(number.real, rel=1e-12, abs=1e-300)
