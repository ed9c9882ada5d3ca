"""What a ruleset asks of a choice among candidate items, told to the method that chooses."""

from collections.abc import Callable
from dataclasses import dataclass

from sunproof.signals import Array, Mask


@dataclass(frozen=True, eq=False)
class Demand:
    """A condition on single items that a `shall` rule on the whole test makes."""

    rule: str
    met: Mask
    """The candidates that meet it."""


@dataclass(frozen=True, eq=False)
class Demands:
    """What the `shall` rules ask of the chosen items together."""

    binding: frozenset[str]
    """The ids of the method's `shall` rules, without those that do not apply to this test."""
    of_some: tuple[Demand, ...] = ()
    """One chosen item must meet each: `any(…)`, `min(…)` at most, or `max(…)` at least."""
    of_all: tuple[Demand, ...] = ()
    """Every chosen item must meet each: `all(…)`, `max(…)` at most, or `min(…)` at least."""


@dataclass(frozen=True, eq=False)
class Misses:
    """How far candidates are from meeting the `shall` rules on single items."""

    size: Array
    """For each candidate, the sum of its breaches, each as a share of its limit.

    A breach without a number, and a rule that a gap leaves undecided, count as 1.
    """
    words: Callable[[int], str]
    """Returns the rules that one candidate misses, each with its value and limit."""
