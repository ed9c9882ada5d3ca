"""A finding's summary, taken apart into what was found and what is required."""

from dataclasses import dataclass

_REQUIRED = "must be "
_TOLERANCE = "they may differ by "


@dataclass(frozen=True)
class Comparison:
    """One part of a summary: `2.9 % from the mean` against `at most 1 %`."""

    found: str
    required: str = ""


def comparisons_in(summary: str) -> list[Comparison]:
    """Return the parts of a summary. A rule with several checks has one for each."""
    parts: list[Comparison] = []
    for piece in filter(None, summary.split("; ")):
        if piece.startswith(_REQUIRED) and parts and not parts[-1].required:
            parts[-1] = Comparison(parts[-1].found, piece.removeprefix(_REQUIRED))
        elif piece.startswith(_TOLERANCE) and parts and not parts[-1].required:
            parts[-1] = Comparison(parts[-1].found, f"within {piece.removeprefix(_TOLERANCE)}")
        else:
            parts.append(Comparison(piece))
    return parts
