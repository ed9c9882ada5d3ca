"""A log cut into the intervals of constant weather that the tank's models step through."""

import numpy as np

from sunproof.plugin import Array, Timeline, Windows


class ModelIntervals:
    """Equal intervals of `shortest` [s] or more, which the draws then cut."""

    def __init__(self, timeline: Timeline, shortest: float, draw_times: Array) -> None:
        start, end = timeline.extent
        count = max(round((end - start) / max(timeline.step, shortest)), 1)
        even_edges = np.linspace(start, end, count + 1)
        self.edges: Array = np.union1d(even_edges, draw_times)
        self.middles: Array = (self.edges[:-1] + self.edges[1:]) / 2
        self._even = Windows(timeline, even_edges[:-1], even_edges[1:])
        self._within = np.searchsorted(even_edges, self.middles) - 1

    def mean(self, values: Array) -> Array:
        """Return a channel's mean for each interval."""
        return self._even.mean(values)[self._within]
