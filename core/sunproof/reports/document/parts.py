"""The pieces of which a written report is made."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sunproof.clock import Clock
from sunproof.methods.plots import Plot
from sunproof.reports.drawing.figure import FULL, draw
from sunproof.reports.figures import with_unit
from sunproof.reports.phrases import capitalised
from sunproof.reports.saved import plain
from sunproof.reports.terminal import one_line
from sunproof.units.reading import Quantity

Pair = tuple[str, str]
"""A label and its text."""


@dataclass(frozen=True)
class Chart:
    """A plot, drawn."""

    title: str
    caption: str
    alt: str
    svg: str


@dataclass(frozen=True)
class Grid:
    """A table of text."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Listing:
    """Labelled entries under a heading."""

    title: str
    rows: Sequence[Pair]


@dataclass(frozen=True)
class Bullets:
    """Sentences under a heading."""

    title: str
    lines: Sequence[str]


def chart_of(plot: Plot, clock: Clock, size: tuple[float, float] = FULL) -> Chart:
    """Return a plot as SVG, with a description for those who cannot see it."""
    labels = ", ".join(dict.fromkeys(layer.label for layer in plot.layers))
    alt = f"{plot.y.title} against {plot.x.title}: {labels}"
    return Chart(plot.title, plot.caption, alt, draw(plot, clock, size))


def given(pairs: Iterable[tuple[str, str | None]]) -> list[Pair]:
    """Return the pairs that have a text."""
    return [(label, text) for label, text in pairs if text]


def in_words(entries: Mapping[str, str]) -> list[Pair]:
    """Return a manifest's entries with their keys as words, and their units in print form."""
    return [(_key_text(key), _value_text(text)) for key, text in entries.items()]


def _key_text(key: str) -> str:
    """Return `Shocks 1: air temperature` for `shocks[1].air_temperature`."""
    words = re.sub(r"\[(\d+)\]", r" \1", key).replace("_", " ").replace(".", ": ")
    return capitalised(words)


def _value_text(text: str) -> str:
    if text in ("true", "false"):
        return "yes" if text == "true" else "no"
    try:
        unit = Quantity.parse(text).unit
    except ValueError:
        return text
    if not unit or unit == "1" or not text.endswith(f" {unit}"):
        return text
    return with_unit(text.removesuffix(f" {unit}"), unit)


def as_data(content: object) -> Any:
    """Return a document as lists and dicts, with each text but a plot's as one printable line."""
    return _printable(plain(content))


def _printable(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: entry if key == "svg" else _printable(entry) for key, entry in value.items()}
    if isinstance(value, list):
        return [_printable(entry) for entry in value]
    return one_line(value) if isinstance(value, str) else value
