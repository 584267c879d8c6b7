"""The quiz of chapter 8."""

from antcourse.exercises._authoring import Choice, Draw, exercise


@exercise("8.0/quiz-sine")
def sine(draw: Draw) -> Choice:
    """The old guess."""
    return Choice(
        "What is the induced-EMF method of chapter 3, seen as a method of moments?",
        right=(
            "Galerkin's method with one basis function.",
            "The assumed sine is both the only basis function and the only testing function.",
        ),
        wrong={
            "The limit of infinitely many segments.": "More segments move the answer away from 73 Ω, not towards it.",
            "A method with no testing function.": "Multiplying the field by the current and integrating is exactly a "
            "test.",
        },
        hint="How many unknowns does an assumed sine leave?",
    )


@exercise("8.0/quiz-cost")
def cost(draw: Draw) -> Choice:
    """Twice the frequency."""
    return Choice(
        "A large wire model is solved at twice the frequency, with segments of the same length in "
        "wavelengths. How much more memory does its matrix need?",
        right=("Four times.", "There are twice the unknowns, and the matrix has N² entries."),
        wrong={
            "Twice.": "That counts the unknowns. Each one couples to every other.",
            "Eight times.": "N³ is the time to solve it, not the space to store it.",
        },
        hint="Count the entries.",
    )


@exercise("8.0/quiz-settles")
def settles(draw: Draw) -> Choice:
    """The last to settle."""
    return Choice(
        "You double the segments of a model. Which result is likely to move most?",
        right=("The feed reactance.", "It rests on the current at one point, and on the model of the gap."),
        wrong={
            "The gain.": "The far field averages the whole current, so its errors cancel.",
            "The direction of the beam.": "That follows from the pattern, which settles first.",
        },
        hint="Which of them is not an integral over the whole wire?",
    )


@exercise("8.0/quiz-junction")
def junction(draw: Draw) -> Choice:
    """A T that is not one."""
    return Choice(
        "In a NEC deck, a wire ends exactly on another, half way along one of its segments. What "
        "happens there?",
        right=("No current passes between them.", "Wires join only where segments of both end together."),
        wrong={
            "They are joined, since they touch.": "They touch in the picture, but there is no node at which to share "
            "the current.",
            "The solver stops with an error.": "It answers almost anything. At best it warns you.",
        },
        hint="Where can a basis function pass from one wire to another?",
    )


@exercise("8.0/quiz-low-wire")
def low_wire(draw: Draw) -> Choice:
    """A comfortable match."""
    return Choice(
        "A dipole a twentieth of a wavelength over soil shows 58 Ω, where perfect ground would give"
        " 6 Ω. Where does most of the power go?",
        right=(
            "Into the soil.",
            "The near field drives currents in lossy earth, and that is the extra resistance.",
        ),
        wrong={
            "Into the sky, since the match is good.": "A match says that the power is accepted, and nothing about "
            "where it goes.",
            "Back to the transmitter.": "Little is reflected from 58 Ω.",
        },
        hint="What else, besides radiation, looks like a resistor?",
    )


@exercise("8.0/quiz-cable")
def cable(draw: Draw) -> Choice:
    """Through the cable."""
    return Choice(
        "An antenna has a return loss of 6 dB. What does an analyser read through a cable that loses 3 dB?",
        right=("12 dB", "The wave crosses the cable twice."),
        wrong={
            "9 dB": "That counts only the way out.",
            "3 dB": "Loss weakens the echo, so the return loss rises.",
            "6 dB": "Only a lossless cable leaves the size of the echo alone.",
        },
        hint="Follow the wave out and back.",
    )


@exercise("8.0/quiz-null")
def null(draw: Draw) -> Choice:
    """A shallow null."""
    return Choice(
        "A measured pattern has its peak at −40 dBm, and flat-bottomed nulls at −65 dBm. With the "
        "source off, the receiver shows −65 dBm. How deep are the true nulls?",
        right=("At least 25 dB, and no more can be said.", "The receiver is showing its own noise."),
        wrong={
            "Exactly 25 dB.": "A true null is sharp. The flat bottom is the noise floor.",
            "65 dB.": "That is a level in dBm. A depth is measured from the peak.",
        },
        hint="What would the receiver show in a perfect null?",
    )


@exercise("8.0/quiz-optimiser")
def optimiser(draw: Draw) -> Choice:
    """What you asked for."""
    return Choice(
        "An optimiser is asked only for a Yagi's gain at one frequency. What is it likely to return?",
        right=(
            "A design with a very low feed resistance and a narrow band.",
            "Large, opposed currents buy gain, and nothing in the cost objects to them.",
        ),
        wrong={
            "The best all-round antenna.": "It knows nothing that is not in its cost.",
            "The same design from any starting point.": "Its search is local, and a Yagi has many peaks.",
        },
        hint="What does superdirectivity cost?",
    )


@exercise("8.0/quiz-tee")
def tee(draw: Draw) -> Choice:
    """An unequal tee."""
    return Choice(
        "One arm of a tee is to drive its element with half the amplitude of the other's. What "
        "share of the power does it take?",
        right=("A fifth.", "The powers are as 1 to 4."),
        wrong={
            "A third.": "That shares the amplitudes. Square them first.",
            "A quarter.": "That is its power over the other arm's, not over the total.",
        },
        hint="Power goes as the square of the weight.",
    )


@exercise("8.0/quiz-worst-case")
def worst_case(draw: Draw) -> Choice:
    """The worst moment."""
    return Choice(
        "Why is a ground station designed for the lowest elevation of a pass?",
        right=(
            "The range is longest there, and the beam is nearest the warm ground.",
            "The signal is least and the noise most, so every other moment has more margin.",
        ),
        wrong={
            "The satellite crosses the sky fastest there.": "It seems to move fastest overhead.",
            "The Doppler shift lowers the received power.": "It moves the frequency, and leaves the power alone.",
        },
        hint="Think of both G/T and the path loss.",
    )
