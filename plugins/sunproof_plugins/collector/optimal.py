"""The choice of periods that leaves the fewest measurements still to make, as an optimisation.

Each candidate is taken or not. The difficulty is that the levels follow from the choice: a gap
between the sorted inlet temperatures of the periods that are taken parts two of them. So the
candidates are sorted into bands no wider than that gap. What is taken from one band is then one
level, and the only question left is whether neighbouring bands join.
"""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Indices, Mask
from sunproof_plugins.collector.programme import LinearProgramme
from sunproof_plugins.collector.series import Quotas

_MOST_BANDS_IN_A_LEVEL = 4
_ROUNDING = 1e-9  # as a share of a limit
_FLOW_MARGIN = 1e-4  # of the allowed spread; it covers the solver's own tolerance
_TIME_SLACK = 1e-3  # s

# The costs, in their order of precedence. Only the first is proven least; the others steer.
_MEASUREMENT_COST = 100.0
_LEVEL_REWARD = 1.0
_PERIOD_COST = 0.004
_TOLERANCE = _MEASUREMENT_COST / 2


@dataclass(frozen=True, eq=False)
class CandidateValues:
    """All that the choice may know of the candidates, in the order of time."""

    start: Array
    inlet: Array
    from_noon: Array
    flow: Array
    ambient: Array
    preferred: Mask
    """Whether it also meets the ruleset's advice."""
    flawed: Mask
    """Whether a rule on all periods would have it measured again."""
    wanted: tuple[Mask, ...] = ()
    """For each condition that some period must meet, the candidates that do."""

    def only(self, rows: Indices) -> "CandidateValues":
        """Return some of the candidates."""
        columns = {name: value[rows] for name, value in vars(self).items() if name != "wanted"}
        return CandidateValues(**columns, wanted=tuple(met[rows] for met in self.wanted))


@dataclass(frozen=True)
class SeriesRules:
    """What the ruleset asks of the periods together. An infinite limit is none."""

    length: float
    """Of a period [s]."""
    quotas: Quotas
    level_gap: float
    """K."""
    symmetry_tolerance: float
    """s."""
    most_levels: int
    flow_spread: float = np.inf
    """The share by which a period's flow may differ from the mean of all."""
    ambient_range: float = np.inf
    """What the range of ambient temperatures must stay below [K]."""
    most_nodes: int = 100
    """Of the solver's tree, which bounds its work."""

    @property
    def points_in_a_level(self) -> int:
        """How many points a complete level has at least."""
        return max(self.quotas.points_per_level, 2 * self.quotas.pairs_per_level, 1)


@dataclass(frozen=True, eq=False)
class Choice:
    """The candidates to take."""

    rows: Indices
    further: int
    """How many more periods must be measured to meet the rules; 0 for a valid series."""
    proven: bool
    """Whether no other choice needs fewer."""


def best_choice(values: CandidateValues, rules: SeriesRules) -> Choice | None:
    """Return the choice that needs the fewest further periods, and favours more levels."""
    series = _Series(values, rules)
    solution = series.programme.solve(tolerance=_TOLERANCE, most_nodes=rules.most_nodes)
    if solution is None:
        return None
    rows = np.flatnonzero(np.rint(solution.values[series.taken]))
    further = round(solution.values[series.further]) + int(values.flawed[rows].sum())
    return Choice(rows, further, solution.proven)


def bands(inlet: Array, width: float) -> list[Indices]:
    """Return the rows in bands of inlet temperature, each sorted and at most `width` [K] wide."""
    order = np.argsort(inlet, kind="stable")
    found = []
    while len(order):
        stop = np.searchsorted(inlet[order], inlet[order[0]] + width, side="right")
        found.append(order[:stop])
        order = order[stop:]
    return found


class _Series:
    """The programme: its variables, and a method for each rule."""

    def __init__(self, values: CandidateValues, rules: SeriesRules) -> None:
        self.values, self.rules = values, rules
        self.programme = LinearProgramme()
        self.gap = rules.level_gap * (1 + _ROUNDING)
        self.bands = bands(values.inlet, self.gap)
        self.most_points = 2 * max(rules.quotas.points, rules.most_levels * rules.points_in_a_level)
        cost = _PERIOD_COST * np.where(values.preferred, 1, 2) + _MEASUREMENT_COST * values.flawed
        self.taken = self.programme.variables(len(values.start), cost=cost, whole=True)
        self.programme.at_most(self.most_points, (1, self.taken))
        self.member = self._memberships()
        """By a level's lowest band and then by band, whether that band is part of that level."""
        self._forbid_overlaps()
        self._tie_periods_to_levels()
        self._limit_ambient_range()
        self._limit_flow_spread()
        self.further = self._count_further_periods()

    def _memberships(self) -> list[dict[int, int]]:
        inlet, members = self.values.inlet, []
        for lowest in range(len(self.bands)):
            member = {lowest: self._switch(-_LEVEL_REWARD)}
            for band in range(lowest + 1, min(lowest + _MOST_BANDS_IN_A_LEVEL, len(self.bands))):
                if inlet[self.bands[band][0]] - inlet[self.bands[band - 1][-1]] > self.gap:
                    break
                member[band] = self._switch()
                self.programme.at_most(0, (1, member[band]), (-1, member[band - 1]))
            members.append(member)
        return members

    def _switch(self, cost: float = 0) -> int:
        return int(self.programme.variables(1, cost=cost, whole=True)[0])

    def _forbid_overlaps(self) -> None:
        start = self.values.start
        stops = np.searchsorted(start, start + self.rules.length - _TIME_SLACK)
        for first in np.flatnonzero(np.diff(stops, prepend=0)):
            self.programme.at_most(1, (1, self.taken[first : stops[first]]))

    def _tie_periods_to_levels(self) -> None:
        """A band is in one level if any of it is taken, and may join the band below."""
        programme = self.programme
        for band, rows in enumerate(self.bands):
            levels = [member[band] for member in self.member if band in member]
            used = programme.variables(1)
            programme.equal(0, (1, levels), (-1, used))
            programme.each_at_most(0, (1, self.taken[rows]), (-1, used))
            programme.at_least(0, (1, self.taken[rows]), (-1, used))
            if len(levels) > 1:
                joined = programme.variables(1)
                programme.equal(0, (1, levels[:-1]), (-1, joined))
                self._join_or_part(self.bands[band - 1], rows, joined)

    def _join_or_part(self, lower: Indices, upper: Indices, joined: Indices) -> None:
        """Two bands are joined exactly if two of their periods are no more than the gap apart."""
        programme, inlet = self.programme, self.values.inlet
        nearest = np.searchsorted(inlet[lower], inlet[upper] - self.gap)
        any_near = self._any_taken_from(lower)[nearest]
        programme.each_at_most(1, (1, self.taken[upper]), (1, any_near), (-1, joined))
        # Joined, they need a period on each side that bridges the gap.
        below, above = programme.variables(len(lower)), programme.variables(len(upper))
        for bridge, rows in ((below, lower), (above, upper)):
            programme.each_at_most(0, (1, bridge), (-1, self.taken[rows]))
            programme.equal(0, (1, bridge), (-1, joined))
        sums = programme.running_sums(below[::-1], largest=1)[::-1]
        reached = programme.running_sums(above[::-1], largest=1)[::-1]
        programme.each_at_most(0, (1, reached[:-1]), (-1, sums[nearest]))

    def _any_taken_from(self, rows: Indices) -> Indices:
        """Return variables that are 1 if a row from that place on is taken, and one for none."""
        programme = self.programme
        later = np.append(programme.variables(len(rows)), programme.variables(1, largest=0))
        programme.each_at_most(0, (1, self.taken[rows]), (-1, later[:-1]))
        programme.each_at_most(0, (1, later[1:]), (-1, later[:-1]))
        return later

    def _keep_alike(self, values: Array, too_high: Array) -> None:
        """Where a period is taken, take none whose value reaches that period's `too_high`."""
        known = np.flatnonzero(np.isfinite(values))
        order = known[np.argsort(values[known], kind="stable")]
        first_excluded = np.searchsorted(values[order], too_high[order])
        if (first_excluded < len(order)).any():
            any_excluded = self._any_taken_from(order)[first_excluded]
            self.programme.each_at_most(1, (1, self.taken[order]), (1, any_excluded))

    def _limit_ambient_range(self) -> None:
        ambient = self.values.ambient
        self._keep_alike(ambient, ambient + self.rules.ambient_range * (1 - _ROUNDING))

    def _limit_flow_spread(self) -> None:
        """No flow that is taken lies further from the mean of those taken than the rule allows."""
        spread = self.rules.flow_spread * (1 - _FLOW_MARGIN)
        rows = np.flatnonzero(self.values.flow > 0)
        if spread >= 1 or not len(rows):
            return
        flow = self.values.flow[rows] / self.values.flow[rows].max()
        if flow.min() >= 1 / (1 + spread):
            return
        self._keep_alike(self.values.flow, self.values.flow * (1 + spread) / (1 - spread))
        programme, taken = self.programme, self.taken[rows]
        count, total = programme.variables(2, largest=self.most_points)
        programme.equal(0, (1, taken), (-1, count))
        programme.equal(0, (flow, taken), (-1, total))
        # flow · count lies within (1 ± spread) · total. The allowance frees a period not taken.
        for side in (1, -1):
            bound = 1 + side * spread
            furthest = np.maximum(side * (flow - bound * flow.min()), side * (flow - bound))
            allowance = self.most_points * np.maximum(furthest, 0)
            terms = (side * flow, count), (-side * bound, total), (allowance, taken)
            programme.each_at_most(allowance, *terms)

    def _count_further_periods(self) -> int:
        """Return the variable that counts what the levels lack, and the new levels' points."""
        programme, rules = self.programme, self.rules
        levels = [member[lowest] for lowest, member in enumerate(self.member)]
        programme.at_most(rules.most_levels, (1, levels))
        programme.at_least(1, (1, levels))
        new_levels = programme.variables(1, largest=max(rules.quotas.levels, 1), whole=True)
        programme.at_least(rules.quotas.levels, (1, levels), (1, new_levels))
        # A condition that no period meets is taken to need a new level.
        for met in self.values.wanted:
            programme.at_least(1, (1, self.taken[met]), (1, new_levels))
        lacking = [self._lacking_at_level(member) for member in self.member]
        most = self.most_points + rules.quotas.levels * rules.points_in_a_level
        further = programme.variables(1, largest=most, cost=_MEASUREMENT_COST, whole=True)
        programme.at_least(0, (1, further), (-1, lacking), (-rules.points_in_a_level, new_levels))
        programme.at_least(rules.quotas.points, (1, further), (1, self.taken))
        return int(further[0])

    def _lacking_at_level(self, member: dict[int, int]) -> int:
        """Return the variable that counts the points, or the partners about noon, a level lacks."""
        programme, wanted = self.programme, self.rules.points_in_a_level
        exists = member[min(member)]
        lacking = programme.variables(1, largest=wanted)
        counted = programme.variables(len(member), largest=wanted)
        for points, (band, belongs) in zip(counted, member.items(), strict=True):
            programme.at_most(0, (1, points), (-1, self.taken[self.bands[band]]))
            programme.at_most(0, (1, points), (-wanted, belongs))
        programme.at_least(0, (1, lacking), (1, counted), (-wanted, exists))
        if pairs := self.rules.quotas.pairs_per_level:
            programme.at_least(0, (1, lacking), (1, self._pairs(member)), (-pairs, exists))
        return int(lacking[0])

    def _pairs(self, member: dict[int, int]) -> int:
        """Return the variable that counts a level's pairs about noon.

        Mornings and afternoons can be paired off exactly if, going outwards from noon, neither
        side ever has more periods than the other has within the tolerance further out.
        """
        programme, pairs = self.programme, self.rules.quotas.pairs_per_level
        rows = np.concatenate([self.bands[band] for band in member])
        paired = programme.variables(len(rows))
        programme.each_at_most(0, (1, paired), (-1, self.taken[rows]))
        from_noon = self.values.from_noon[rows]
        distances, counts = [], []
        for side in (from_noon < 0, from_noon > 0):
            for band, belongs in member.items():
                in_band = np.isin(rows, self.bands[band])
                programme.at_most(0, (1, paired[side & in_band]), (-pairs, belongs))
            outwards = np.flatnonzero(side)[np.argsort(abs(from_noon[side]), kind="stable")]
            distances.append(abs(from_noon[outwards]))
            counts.append(programme.running_sums(paired[outwards], largest=pairs))
        for own, other in ((0, 1), (1, 0)):
            reach = distances[own] + self.rules.symmetry_tolerance
            within_reach = np.searchsorted(distances[other], reach, side="right")
            programme.each_at_most(0, (1, counts[own][1:]), (-1, counts[other][within_reach]))
        return int(counts[0][-1])
