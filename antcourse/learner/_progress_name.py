"""A learner's name or number, and the seeds that belong to it."""

import hashlib
import unicodedata

LONGEST_NAME = 100  # characters
# A name owns a run of seeds, along which "New numbers" counts. The run from 0 is for those with no name.
_RUN = 10**6


def tidy_name(name: str) -> str:
    """Return the name on one line, with nothing that is invisible or could steer a terminal."""
    return " ".join("".join(each for each in name if each.isprintable() or each.isspace()).split())


def seed_of(name: str) -> int:
    """Return the first seed of a name or number, whatever its case, spacing and Unicode form. No name gives 0.

    >>> seed_of("Zoë Ng") == seed_of(" ZOE\\u0308NG") != seed_of("Zoe Ng")
    True
    """
    # Not isprintable: what it accepts grows with each Python's version of Unicode.
    visible = "".join(each for each in name if unicodedata.category(each) not in ("Cc", "Cf", "Cs"))
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", visible).casefold())
    if not (key := "".join(folded.split())):
        return 0
    number = int.from_bytes(hashlib.sha256(key.encode()).digest()[:8], "big")
    return (1 + number % (9 * 10**9)) * _RUN  # under 2⁵³, which every reader of JSON holds exactly


def first_seed(seed: int) -> int:
    """Return the `seed_of` the name that this seed belongs to."""
    return seed - seed % _RUN
