"""A finding's summary, taken apart into what was found and what is required."""

from dataclasses import dataclass

_REQUIRED = "must be "
_TOLERANCE = "they may differ by "
_TRUTHS = {"true": "yes", "false": "no"}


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
    return [_in_plain_words(part) for part in parts]


def _in_plain_words(part: Comparison) -> Comparison:
    """Return `Leakage: yes` for `Leakage: true; must be false`, and any other part as it is."""
    title, _, word = part.found.rpartition(": ")
    if word not in _TRUTHS or part.required not in _TRUTHS:
        return part
    if title:
        return Comparison(f"{title}: {_TRUTHS[word]}")
    # The rule's own title says what must be so.
    return Comparison("This is so" if word == part.required else "This is not so")


def summary_text(summary: str) -> str:
    """Return a summary for a reader."""
    if f"; {_REQUIRED}true" not in summary and f"; {_REQUIRED}false" not in summary:
        return summary
    parts = comparisons_in(summary)
    return "; ".join(
        f"{p.found}; {_REQUIRED}{p.required}" if p.required else p.found for p in parts
    )
