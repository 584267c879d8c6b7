"""Chapter 8: a small method-of-moments solver, and the designs and scoring of the three projects."""

__all__: list[str] = []
