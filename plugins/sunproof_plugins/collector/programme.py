"""A mixed-integer linear programme, written one constraint at a time and solved by HiGHS."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array, Indices

Term = tuple[ArrayLike, ArrayLike]
"""A factor, or one for each variable, and the variables that it multiplies."""

_OPTIMAL = 0  # scipy's status
_EMERGENCY_STOP = 120.0  # s; over ten times what the hardest programme that was tried takes


@dataclass(frozen=True, eq=False)
class Solution:
    """The value of each variable."""

    values: Array
    proven: bool
    """Whether no better one exists. If not, the solver ran out of steps."""


class LinearProgramme:
    """Variables, which are never negative, with linear constraints and a cost to minimise."""

    def __init__(self) -> None:
        self._cost: list[float] = []
        self._largest: list[float] = []
        self._whole: list[bool] = []
        self._rows: list[Indices] = []
        self._columns: list[Indices] = []
        self._factors: list[Array] = []
        self._limits: list[float] = []

    def variables(
        self, count: int, *, largest: float = 1, cost: ArrayLike = 0, whole: bool = False
    ) -> Indices:
        """Add variables that run from 0 to `largest`, and return their numbers."""
        first = len(self._cost)
        self._cost += np.broadcast_to(cost, count).tolist()
        self._largest += [largest] * count
        self._whole += [whole] * count
        return np.arange(first, first + count)

    def at_most(self, limit: float, *terms: Term) -> None:
        """Require that the sum of all the terms is at most the limit."""
        for factors, variables in terms:
            columns = np.atleast_1d(np.asarray(variables, dtype=np.intp))
            self._add(np.full(len(columns), len(self._limits)), columns, factors)
        self._limits.append(limit)

    def at_least(self, limit: float, *terms: Term) -> None:
        """Require that the sum of all the terms is at least the limit."""
        self.at_most(-limit, *((np.negative(factors), variables) for factors, variables in terms))

    def equal(self, limit: float, *terms: Term) -> None:
        """Require that the sum of all the terms equals the limit."""
        self.at_most(limit, *terms)
        self.at_least(limit, *terms)

    def each_at_most(self, limits: ArrayLike, *terms: Term) -> None:
        """Like `at_most`, but entry by entry: one constraint for each of the terms' variables."""
        columns = np.broadcast_arrays(*(np.atleast_1d(variables) for _, variables in terms))
        count = len(columns[0])
        rows = len(self._limits) + np.arange(count)
        for (factors, _), variables in zip(terms, columns, strict=True):
            self._add(rows, variables, factors)
        self._limits += np.broadcast_to(limits, count).tolist()

    def running_sums(self, variables: Indices, largest: float) -> Indices:
        """Return variables that hold 0, the first variable, the first two together, and so on."""
        sums = np.append(
            self.variables(1, largest=0), self.variables(len(variables), largest=largest)
        )
        self.each_at_most(0, (1, sums[1:]), (-1, sums[:-1]), (-1, variables))
        self.each_at_most(0, (-1, sums[1:]), (1, sums[:-1]), (1, variables))
        return sums

    def solve(self, *, tolerance: float, most_nodes: int) -> Solution | None:
        """Return a solution whose cost is within `tolerance` of the least; None if none is found.

        The work is bounded by the number of nodes, so that every run gives the same answer. The
        clock is only a last resort.
        """
        from scipy.optimize import Bounds, LinearConstraint, milp
        from scipy.sparse import csr_array

        # scipy takes only a relative gap. One more variable, fixed at 1, adds a cost that dwarfs
        # all others, and so makes that gap an absolute one.
        offset = 100 * float(np.abs(self._cost) @ self._largest) + 1
        cost = np.append(self._cost, offset)
        entries = np.concatenate(self._rows), np.concatenate(self._columns)
        matrix = csr_array((np.concatenate(self._factors), entries), (len(self._limits), len(cost)))
        result = milp(
            cost,
            constraints=LinearConstraint(matrix, ub=np.array(self._limits)),
            integrality=np.append(self._whole, 0),
            bounds=Bounds(np.append(np.zeros(len(self._cost)), 1), np.append(self._largest, 1)),
            options={
                "mip_rel_gap": tolerance / offset,
                "node_limit": most_nodes,
                "time_limit": _EMERGENCY_STOP,
            },
        )
        return None if result.x is None else Solution(result.x, result.status == _OPTIMAL)

    def _add(self, rows: Indices, columns: Indices, factors: ArrayLike) -> None:
        self._rows.append(rows)
        self._columns.append(columns)
        self._factors.append(np.broadcast_to(np.asarray(factors, dtype=float), len(columns)))
