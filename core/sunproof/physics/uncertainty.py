"""Propagation of measurement errors through any calculation (JCGM 100, the GUM; JCGM 101).

A calculation is a function from errors, by the name of their source, to one or more results:

    budget = propagate(lambda error: heat / (dose * (1 + error["Pyranometer"])), sources)
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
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
    shifts: Mapping[str, Array] = field(default_factory=dict)
    """The shares of the systematic sources with their signs, which show what moves together."""

    @property
    def expanded(self) -> Array:
        """The combined expanded uncertainty."""
        return np.asarray(np.hypot(self.systematic, self.random))


def propagate(calculation: Calculation, sources: Sequence[ErrorSource]) -> Budget:
    """Return the first-order budget of independent sources (GUM, 5.1.2 and 5.1.4)."""
    no_errors = _without_errors(sources)
    result = np.asarray(calculation(no_errors), dtype=float)
    zero = np.where(np.isfinite(result), 0.0, np.nan)
    shares, shifts = {}, {}
    largest = zero
    for source in sources:
        effects = [_effect(calculation, no_errors, source.name, e) for e in _errors_alone(source)]
        per_size = COVERAGE * ErrorSource("", 1.0, distribution=source.distribution).standard
        shares[source.name] = per_size * np.sqrt(sum((e**2 for e in effects), zero))
        largest = sum((np.abs(effect) for effect in effects), largest)
        if not source.random:
            shifts[source.name] = per_size * effects[0] + zero

    def together(*, random: bool) -> Array:
        squares = (shares[source.name] ** 2 for source in sources if source.random == random)
        return np.asarray(np.sqrt(sum(squares, zero)))

    return Budget(shares, together(random=False), together(random=True), largest, shifts)


def _errors_alone(source: ErrorSource) -> list[Array]:
    """Return the source's independent errors at full size: one, or one for each point if random."""
    size = np.abs(np.asarray(source.size, dtype=float))
    if not source.random:
        return [size]
    one_point_each = np.eye(size.size, dtype=bool).reshape(-1, *size.shape)
    return [np.where(moved, size, 0.0) for moved in one_point_each]


def _effect(
    calculation: Calculation, no_errors: Mapping[str, Array], name: str, error: Array
) -> Array:
    """Return the change of the result that an error makes, to first order."""
    above = calculation({**no_errors, name: _PROBE * error})
    below = calculation({**no_errors, name: -_PROBE * error})
    return np.asarray(np.subtract(above, below) / (2 * _PROBE))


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
    no_errors = {source.name: np.zeros(np.shape(source.size)) for source in sources}
    if len(no_errors) < len(sources):
        raise ValueError("each source of error needs a name of its own")
    return no_errors
