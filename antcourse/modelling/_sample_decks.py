"""NEC decks to learn from, written for this course."""

from types import MappingProxyType

SAMPLE_DECKS = MappingProxyType(
    {
        "Yagi for 2 m": """\
CM Three elements of 6 mm aluminium rod
CE
GW 1 11 -0.42 -0.510 0 -0.42 0.510 0 0.003
GW 2 11 0 -0.482 0 0 0.482 0 0.003
GW 3 11 0.30 -0.455 0 0.30 0.455 0 0.003
GE 0
LD 5 0 0 0 3.5e7
EX 0 2 6 0 1 0
FR 0 1 0 0 145 0
EN
""",
        "Ground plane for 2 m": """\
CM A quarter-wave whip on four drooping radials
CE
GW 1 7 0 0 0 0.35 0 -0.35 0.001
GR 1 4
GW 5 7 0 0 0 0 0 0.475 0.001
GE 0
EX 0 5 1 0 1 0
FR 0 1 0 0 145 0
EN
""",
        "Inverted V for 40 m": """\
CM Symbols, as 4nec2 writes them, over average soil
CE
SY apex=12, leg=10.2, droop=30
GW 1 9 0 -leg*cos(droop) apex-leg*sin(droop) 0 -0.3 apex #14
GW 2 1 0 -0.3 apex 0 0.3 apex #14
GW 3 9 0 0.3 apex 0 leg*cos(droop) apex-leg*sin(droop) #14
GE 1
GN 2 0 0 0 13 0.005
LD 5 0 0 0 5.8e7
EX 0 2 50% 0 1 0
FR 0 1 0 0 7.1 0
EN
""",
        "Loaded whip for 20 m": """\
CM A 2.4 m whip with a coil half way up, on a perfect ground
CE
GW 1 9 0 0 0 0 0 2.4 0.003
GE 1
GN 1
LD 0 1 5 5 2.5 8.5e-6
EX 0 1 1 0 1 0
FR 0 1 0 0 14.2 0
EN
""",
        "Phased pair for 10 m": """\
CM Two dipoles an eighth of a wavelength apart, joined by a crossed line
CE
GW 1 11 0 -2.42 0 0 2.42 0 0.01
GW 2 11 -1.3 -2.62 0 -1.3 2.62 0 0.01
GE 0
TL 1 6 2 6 -150 1.3
EX 0 1 6 0 1 0
FR 0 1 0 0 28.5 0
EN
""",
    }
)
