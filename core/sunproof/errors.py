"""What goes wrong, where, and how to cure it."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Location:
    """A place in a file. Lines and rows count from 1."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}, line {self.line}"


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input."""

    message: str
    location: Location | None = None
    cure: str = ""

    def __str__(self) -> str:
        place = f"{self.location}: " if self.location else ""
        return f"{place}{self.message}" + (f"\n  {self.cure}" if self.cure else "")


class InputError(Exception):
    """A dossier, ruleset, data file or call cannot be used. The command exits with 2."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    @classmethod
    def at(cls, location: Location | None, message: str, cure: str = "") -> "InputError":
        """Return the error for a single problem."""
        return cls(Problem(message, location, cure))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class PluginError(Exception):
    """A plugin that the work needs did not load or broke its contract. The command exits with 4."""


def suggest(word: str, known: Iterable[str]) -> str:
    """Return a sentence that offers the nearest spelling, or else the choices."""
    import difflib

    choices = sorted(known)
    by_lower_case = {choice.lower(): choice for choice in choices}
    if nearest := difflib.get_close_matches(word.lower()[:200], by_lower_case, n=1):
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    if not choices:
        return "Nothing can stand here."
    more = f" and {len(choices) - 20} more" if len(choices) > 20 else ""
    return f"Choose from: {', '.join(choices[:20])}{more}."
