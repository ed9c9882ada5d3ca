"""The values of names, as expressions take them."""

from collections.abc import Callable, Mapping, Sized
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import PluginError
from sunproof.methods.facts import Suspects
from sunproof.rules.language import values
from sunproof.rules.language.traces import Sampled, Summarised, Trace, biased
from sunproof.rules.language.types import Expression
from sunproof.rules.language.values import Number, Text
from sunproof.rules.vocabulary import Name
from sunproof.signals import Mask, Means, Signal, Timeline
from sunproof.units.reading import Reading
from sunproof.windows import Windows


class Lookup:
    """A scope. `fetch` returns what a plugin or the dossier holds for a name, or None."""

    def __init__(
        self, names: Mapping[str, Name], fetch: Callable[[str], Any], clock: Clock
    ) -> None:
        self.clock = clock
        self.approximated = False
        """Whether a statistic was given only as bounds since the last call of `refine`."""
        self._refined: dict[str, Mask] = {}
        self._names, self._fetch = names, fetch
        self._values: dict[str | Expression, Any] = {}
        self._empty_counts: set[str] = set()
        self._empty_counts_of: dict[Expression, frozenset[str]] = {}
        self._windows: dict[tuple[str | None, Timeline, float | None], Windows] = {}

    def refine(self, axis: str, items: Mask) -> None:
        """From now on, give costly statistics exactly for these items and as bounds for others."""
        self._refined, self.approximated = {axis: items}, False
        self._values = {key: value for key, value in self._values.items() if isinstance(key, str)}

    def worth_refining(self, axis: str | None) -> Mask | None:
        self.approximated |= axis in self._refined
        return self._refined.get(axis or "")

    def value(self, name: str) -> Any:
        if name not in self._values:
            self._values[name] = self._convert(name, self._names[name], self._fetch(name))
        return self._values[name]

    def once(self, expression: Expression) -> Any:
        if expression not in self._values:
            earlier = self.take_empty_counts()
            self._values[expression] = expression.run(self)
            self._empty_counts_of[expression] = self.take_empty_counts()
            self._empty_counts |= earlier
        self._empty_counts |= self._empty_counts_of[expression]
        return self._values[expression]

    def count_over(self, axis: str) -> None:
        items = self._fetch(axis)
        if items is None or (not len(items) and not isinstance(items, Suspects)):
            self._empty_counts.add(axis)

    def take_empty_counts(self) -> frozenset[str]:
        taken = frozenset(self._empty_counts)
        self._empty_counts.clear()
        return taken

    def size(self, axis: str) -> int:
        entries = self._fetch(axis)
        return 0 if entries is None else len(entries)

    def windows(self, axis: str | None, timeline: Timeline, lead: float | None) -> Windows:
        key = axis, timeline, lead
        if key not in self._windows:
            start, end = (
                self.value(f"{axis}.{e}" if axis else e).nominal for e in ("start", "end")
            )
            self._windows[key] = (
                Windows(timeline, start, end)
                if lead is None
                else Windows(timeline, start - lead, start, open_end=True)
            )
        return self._windows[key]

    def _convert(self, key: str, name: Name, raw: Any) -> Any:
        type_ = name.type
        size = self.size(type_.axis) if type_.axis else 1
        shape = (size,) if type_.axis else ()
        if type_.kind == "items":
            return Number.exactly(np.ones(shape))
        if type_.signal:
            return self._trace(key, name, raw, shape)
        if type_.axis and raw is None:
            raw = [None] * size
        if type_.axis and (not isinstance(raw, Sized) or len(raw) != size):
            raise PluginError(f"the fact '{key}' does not have one entry for each {type_.axis}")
        entries = raw if type_.axis else [raw]
        if type_.kind == "text":
            words = np.array([_word(entry) for entry in entries], dtype=object).reshape(shape)
            return Text(words, values.masked({name.needs: ~Text(words).known}, True))
        number = self._number(key, entries, shape)
        if name.uncertainty and (spread := self._fetch(name.uncertainty)) is not None:
            number = replace(number, errors={key: np.nan_to_num(np.reshape(spread, shape))})
        if type_.kind == "truth":
            number = Number.truth(number.exact & (number.low != 0), number.nominal == 0)
        lacking = ~number.exact if type_.kind == "truth" else ~number.known
        needs = {
            name.needs: lacking,
            f"{name.needs} as a value, not a bound": ~lacking & ~number.exact,
        }
        return replace(number, needs=values.masked(needs, True))

    def _number(self, key: str, entries: Any, shape: tuple[int, ...]) -> Number:
        if isinstance(entries, np.ndarray) and entries.dtype != object:
            return Number.exactly(entries.reshape(shape))
        readings = [self._reading(entry) for entry in entries]
        low, high, error = (
            np.array([getattr(r, part) or 0 for r in readings], dtype=float).reshape(shape)
            for part in ("low", "high", "uncertainty")
        )
        return replace(Number.within(low, high), errors={key: error} if error.any() else {})

    def _reading(self, entry: Any) -> Reading:
        if isinstance(entry, date):
            entry = self.clock.midnight(entry)
        return entry if isinstance(entry, Reading) else Reading(np.nan if entry is None else entry)

    def _trace(self, key: str, name: Name, raw: Any, shape: tuple[int, ...]) -> Trace:
        if isinstance(raw, Signal):
            if len(raw.values) != len(raw.timeline.time):
                raise PluginError(f"the signal '{key}' does not have one value for each row")
            return Sampled(raw, key, name.type.dimension.unit)
        if raw is None:
            return Summarised.absent({name.needs: np.array(True)}, shape)
        if not isinstance(raw, Means):
            raise PluginError(f"the fact '{key}' is declared as a signal, but is not one")
        mean = biased(Number.exactly(np.reshape(raw.mean, shape)), raw.bias, key)
        mean = replace(mean, needs=values.masked({name.needs: ~mean.known}, True))
        trace = replace(Summarised.of_mean(mean, key), stated=raw.stated)
        for part, sign in (("minimum", -1), ("maximum", 1)):
            if (written := getattr(raw, part)) is not None:
                extreme = Number.exactly(np.reshape(written, shape))
                # An extreme on the wrong side of its mean is no evidence.
                sound = extreme.known & ~(sign * (extreme.nominal - mean.nominal) < -1e-9)
                chosen = values.choose(Number.truth(sound, ~sound), extreme, getattr(trace, part))
                trace = replace(trace, **{part: chosen})
        return trace


def _word(entry: Any) -> str | None:
    """Return text as it is, and for a section or a list some word that shows it is there."""
    if isinstance(entry, str):
        return entry.strip() or None
    if entry is None or (isinstance(entry, Sized) and not len(entry)):
        return None
    if isinstance(entry, tuple | list):
        return ", ".join(map(str, entry))
    if hasattr(entry, "model_fields_set"):
        return "given" if entry.model_fields_set else None
    return str(getattr(entry, "name", entry))
