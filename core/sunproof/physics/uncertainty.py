"""Propagation of measurement errors through any calculation (JCGM 100, the GUM; JCGM 101).

A calculation is a function from errors, by the name of their source, to one or more results:

    budget = propagate(lambda error: heat / (dose * (1 + error["Pyranometer"])), sources)
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from sunproof.signals import Array

Calculation: TypeAlias = Callable[[Mapping[str, Array]], ArrayLike]

COVERAGE = 2.0
_PROBE = 0.01  # of a source's size: small enough to be linear, large enough to outweigh rounding


@dataclass(frozen=True, eq=False)
class ErrorSource:
    """One cause of error, with one size or a size for each point.

    A stated accuracy is a `rectangular` limit; for `normal`, `size` is an expanded uncertainty
    (k = 2). A systematic error moves all points together, so it does not average out; a `random`
    one moves each by itself. A size that is NaN makes the uncertainties that it touches unknown.
    """

    name: str
    size: ArrayLike
    _: KW_ONLY
    random: bool = False
    distribution: Literal["rectangular", "normal"] = "rectangular"

    @property
    def standard(self) -> Array:
        """The standard uncertainty."""
        divisor = np.sqrt(3) if self.distribution == "rectangular" else COVERAGE
        return np.asarray(np.abs(np.asarray(self.size, dtype=float)) / divisor)


@dataclass(frozen=True, eq=False)
class Budget:
    """Expanded uncertainties (k = 2), each shaped like the calculation's result."""

    shares: Mapping[str, Array]
    """By source. They add as a root sum of squares."""
    systematic: Array
    random: Array
    largest: Array
    """The largest error, with every source at its size and against the result."""

    @property
    def expanded(self) -> Array:
        """The combined expanded uncertainty."""
        return np.asarray(np.hypot(self.systematic, self.random))


def propagate(calculation: Calculation, sources: Sequence[ErrorSource]) -> Budget:
    """Return the first-order budget of independent sources, from numerical sensitivities."""
    calm = _without_errors(sources)
    nothing = np.where(np.isfinite(np.asarray(calculation(calm), dtype=float)), 0.0, np.nan)
    shares, largest = {}, nothing
    squares = {False: nothing, True: nothing}
    for source in sources:
        size = np.abs(np.asarray(source.size, dtype=float))
        alone = np.eye(size.size, dtype=bool).reshape(-1, *size.shape)
        square = nothing
        for moved in alone if source.random else [np.array(True)]:
            probe = np.where(moved, size * _PROBE, 0.0)
            up, down = (calculation({**calm, source.name: sign * probe}) for sign in (1, -1))
            effect = np.abs(np.subtract(up, down)) / (2 * _PROBE)
            square, largest = square + effect**2, largest + effect
        per_size = ErrorSource("", 1.0, distribution=source.distribution).standard
        shares[source.name] = COVERAGE * per_size * np.sqrt(square)
        squares[source.random] = squares[source.random] + shares[source.name] ** 2
    return Budget(shares, np.sqrt(squares[False]), np.sqrt(squares[True]), largest)


def simulate(
    calculation: Calculation, sources: Sequence[ErrorSource], *, trials: int, seed: int
) -> Array:
    """Return the results of Monte Carlo trials, one trial a row."""
    generator = np.random.default_rng(seed)
    draws = {}
    for source in sources:
        size = np.asarray(source.size, dtype=float)
        shape = (trials, *(size.shape if source.random else (1,) * size.ndim))
        if source.distribution == "normal":
            draws[source.name] = generator.standard_normal(shape) * source.standard
        else:
            draws[source.name] = generator.uniform(-1, 1, shape) * size
    errors = ({name: draw[trial] for name, draw in draws.items()} for trial in range(trials))
    return np.array([calculation(error) for error in errors], dtype=float)


def _without_errors(sources: Sequence[ErrorSource]) -> dict[str, Array]:
    calm = {source.name: np.zeros(np.shape(source.size)) for source in sources}
    if len(calm) < len(sources):
        raise ValueError("each source of error needs a name of its own")
    return calm
