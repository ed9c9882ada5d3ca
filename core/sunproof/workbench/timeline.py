"""A log for the page: its channels, periods, limits, gaps, and what excluded each other stretch."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.evidence.subject import SourceRead
from sunproof.judge.breach import limits_on_signal
from sunproof.judge.findings import item_label
from sunproof.judge.runs import DossierRun, TestRun
from sunproof.methods.facts import Items
from sunproof.rules.language.values import Number
from sunproof.signals import Array, Signal, Timeline
from sunproof.units.printing import unit_text
from sunproof.workbench.fields import label_of
from sunproof.workbench.series import extremes, instant_of, listed, on_clock

_MOST_PERIODS = 150
"""More would lie closer together than their edges can be drawn."""

_LONG_PAUSE = 0.03
"""A pause longer than this share of the view is cut short."""

_STUB = 0.005
"""This share of the view stays of each of its ends, to show that there is a pause."""


def logs_of(run: DossierRun) -> "list[JudgedLog]":
    """Return each log that a chosen ruleset judged, under the first that did."""
    return [
        JudgedLog(test, read, read.data.timeline)
        for test in run.judged.values()
        for read in (test.sources if test.name in run.dossier.tests and test.facts else ())
        if read.data.timeline is not None and len(read.data.timeline.time) > 1
    ]


@dataclass(frozen=True)
class JudgedLog:
    """One log of one test."""

    test: TestRun
    read: SourceRead
    timeline: Timeline

    @property
    def clock(self) -> Clock:
        return self.test.clock

    @property
    def title(self) -> str:
        """The test, and the log's key in it."""
        return " › ".join(map(str, (self.test.name, *self.read.key[2:])))

    @cached_property
    def periods(self) -> tuple[str, Items] | None:
        """The kind of item with times that most rules judge, such as the test's periods."""
        axes = [rule.axis for rule in self.test.view().ruleset.rules.values()]
        for each in sorted(self.test.use.declaration.items, key=axes.count, reverse=True):
            items = getattr(self.test.facts, each, None)
            if items and items.start is not None and items.end is not None:
                return each, items
        return None

    def view(self, span: tuple[float, float] | None, pixels: int) -> dict[str, Any]:
        """Return what is to be seen of a stretch [ms on the dossier's clock]; by default of all."""
        start, end = self.timeline.extent
        if span:
            start, end = (instant_of(edge, self.clock) for edge in span)
        skipped = self._long_pauses(start, end)
        edges = _pixel_edges(start, end, skipped, pixels)
        visible = self._visible_periods(start, end)
        return {
            "test": self.test.name,
            "clock": self.clock.name,
            "span": self._shown([start, end]),
            "skipped": [self._shown(pause) for pause in skipped],
            "step": self.timeline.step,
            "channels": [self._channel(name, edges) for name in self.read.data.columns],
            "periods": [self._period(index) for index in visible],
            "crowded": self._crowded_periods(edges) if not visible else [],
            "declarable": self._declarable(),
            "bands": list(self._bands(visible)),
            "gaps": self._gaps(edges),
            "exclusions": list(self._exclusions(edges)),
        }

    def _long_pauses(self, start: float, end: float) -> Array:
        """Return the start and end of what is left out of the picture, such as a rig's nights."""
        time, rows = self.timeline.time, self.timeline.gaps
        pauses = np.column_stack([time[rows], time[rows + 1]])
        lengths = pauses[:, 1] - pauses[:, 0]
        long = (
            (pauses[:, 0] > start) & (pauses[:, 1] < end) & (lengths > (end - start) * _LONG_PAUSE)
        )
        stub = (end - start - lengths[long].sum()) * _STUB
        return np.asarray(pauses[long] + [stub, -stub])

    def _shown(self, instants: Any) -> list[float | None]:
        return listed(on_clock(instants, self.clock))

    def _channel(self, name: str, edges: Array) -> dict[str, Any]:
        column = self.read.data.columns[name]
        signal = self.read.data.signal(name)
        assert isinstance(signal, Signal)
        time = signal.timeline.time
        cuts = np.searchsorted(time, edges)
        # One row beyond each edge lets the line run out of the picture.
        cuts[0], cuts[-1] = max(cuts[0] - 1, 0), min(cuts[-1] + 1, len(time))
        rows = extremes(signal.values, cuts)
        gaps_before = np.searchsorted(signal.timeline.gaps, rows)
        breaks = np.flatnonzero(np.diff(gaps_before)) + 1
        return {
            "name": name,
            "label": label_of(name) + (" (stated)" if column.stated else ""),
            "unit": unit_text(column.unit),
            "x": self._shown(np.insert(time[rows], breaks, time[rows[breaks]])),
            "y": listed(np.insert(signal.values[rows], breaks, np.nan)),
        }

    def _visible_periods(self, start: float, end: float) -> list[int]:
        if self.periods is None:
            return []
        items: Any = self.periods[1]
        visible = np.flatnonzero((items.end > start) & (items.start < end))
        return [int(index) for index in visible] if len(visible) <= _MOST_PERIODS else []

    def _period(self, index: int) -> dict[str, Any]:
        assert self.periods
        items: Any = self.periods[1]
        start, end = self._shown([items.start[index], items.end[index]])
        return {"label": item_label(items, index, self.clock), "start": start, "end": end}

    def _crowded_periods(self, edges: Array) -> list[list[float | None]]:
        if self.periods is None:
            return []
        items: Any = self.periods[1]
        return self._stretches(_touched(edges, np.sort(items.start), np.sort(items.end)), edges)

    def _declarable(self) -> list[dict[str, Any]] | None:
        """Return all periods as the manifest would declare them, if the method takes any."""
        inputs = self.test.test.inputs
        if inputs is None or "periods" not in type(inputs).model_fields:
            return None
        declared = getattr(inputs, "periods", None)
        if declared:
            if not all(
                hasattr(period, "start") and hasattr(period, "finish") for period in declared
            ):
                return None
            spans = [(period.start, period.finish) for period in declared]
        else:
            items: Any = self.periods[1] if self.periods else None
            spans = list(zip(items.start, items.end, strict=True)) if items else []
        return [dict(zip(("start", "end"), self._shown(span), strict=True)) for span in spans]

    def _bands(self, visible: list[int]) -> Iterator[dict[str, Any]]:
        """Yield the levels between which each binding rule holds a channel, in each period."""
        view = self.test.view()
        each = self.periods[0] if self.periods else None
        for rule in view.ruleset.rules.values():
            logic = rule.logic.get(view.method)
            if logic is None or rule.level != "shall" or rule.axis not in (None, each):
                continue
            assessments = [view.assessor(rule).rule(rule, logic)]
            for found in assessments:
                assessments += found.parts
                origin = found.value.origin if isinstance(found.value, Number) else None
                if origin is None or origin.title not in self.read.data.columns:
                    continue
                for index in visible if rule.axis else [0]:
                    levels = dict(limits_on_signal(found, index)) if found.grades[index] else {}
                    stretch = origin.stretch(index)
                    ends = self._shown([origin.windows.start[stretch], origin.windows.end[stretch]])
                    low, high = listed([levels.get("low", np.nan), levels.get("high", np.nan)])
                    if (low, high) != (None, None) and None not in ends:
                        band = {"channel": origin.title, "rule": rule.flat.text.title}
                        yield band | {"span": ends, "low": low, "high": high}

    def _gaps(self, edges: Array) -> list[list[float | None]]:
        time, rows = self.timeline.time, self.timeline.gaps
        return self._stretches(_touched(edges, time[rows], time[rows + 1]), edges)

    def _exclusions(self, edges: Array) -> Iterator[dict[str, Any]]:
        """Yield, for each rule, the stretches about which it rejected the nearest candidate."""
        rules = self.test.view().ruleset.rules
        for candidates, screening in self.test.searches.values():
            if candidates.start is None or candidates.end is None or not len(candidates):
                continue
            nearest, inside = _nearest(edges, candidates.start, candidates.end)
            left_out = inside & ~screening.accepted[nearest]
            failed = np.zeros(len(nearest), dtype=bool)
            for rule, failing in screening.failed.items():
                if (own := left_out & failing[nearest]).any():
                    failed |= own
                    title = rules[rule].flat.text.title
                    yield {"rule": title, "stretches": self._stretches(own, edges)}
            rest = {
                "Too little data to judge": left_out & ~failed,
                "Meets every rule for a period": inside & ~left_out,
            }
            for words, own in rest.items():
                if own.any():
                    stretches = self._stretches(own, edges)
                    yield {
                        "rule": words,
                        "stretches": stretches,
                        "good": not (own & left_out).any(),
                    }

    def _stretches(self, pixels: Any, edges: Array) -> list[list[float | None]]:
        """Return the runs of marked pixels, each as its start and end."""
        changes = np.flatnonzero(np.diff(pixels.astype(int), prepend=0, append=0))
        ends = self._shown(edges[changes])
        return [ends[index : index + 2] for index in range(0, len(ends), 2)]


def _pixel_edges(start: float, end: float, skipped: Array, pixels: int) -> Array:
    """Return the instants between the pixels of a picture that leaves some stretches out."""
    lengths = skipped[:, 1] - skipped[:, 0]
    left_out = np.concatenate([[0], np.cumsum(lengths)])
    drawn = np.linspace(start, end - left_out[-1], pixels + 1)
    passed = np.searchsorted(skipped[:, 0] - left_out[:-1], drawn)
    return np.asarray(drawn + left_out[passed])


def _touched(edges: Array, starts: Array, ends: Array) -> Any:
    """Return which pixels overlap one of the sorted stretches."""
    return np.searchsorted(starts, edges[1:]) > np.searchsorted(ends, edges[:-1], side="right")


def _nearest(edges: Array, starts: Array, ends: Array) -> tuple[Any, Any]:
    """Return the candidate whose middle is nearest to each pixel, and whether it covers that."""
    middles = (starts + ends) / 2
    order = np.argsort(middles)
    centres = (edges[:-1] + edges[1:]) / 2
    borders = (middles[order][:-1] + middles[order][1:]) / 2
    nearest = order[np.searchsorted(borders, centres)]
    return nearest, (starts[nearest] <= centres) & (centres <= ends[nearest])
