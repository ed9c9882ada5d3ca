"""The mistakes by which a data sheet's figures come to differ from its own coefficients."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sunproof.plugin import Location
from sunproof_plugins.collector.interface import Sky
from sunproof_plugins.filings.sheet.recalculation import AREAS, Recalculation

_OTHER_IRRADIANCE = 800.0  # W/m², at which many efficiency curves are drawn
_ROW = 10.0  # K between two rows of a power table
_MOST_NAMED = 2


@dataclass(frozen=True)
class PrintedEntry:
    """A printed figure, and how it follows from the coefficients."""

    label: str
    location: Location
    printed: float
    recalculation: Recalculation
    allowance: float
    """What the rounding of the figure, the coefficients and the areas can explain."""

    @cached_property
    def recomputed(self) -> float:
        """The figure as it should be."""
        return self.as_printed(self.recalculation)

    @property
    def differs(self) -> bool:
        """Whether it is known to be wrong."""
        return abs(self.printed - self.recomputed) > self.allowance

    def as_printed(self, recalculation: Recalculation) -> float:
        """Return a figure as this table would print it: a loss as zero, unless it has a sign."""
        value = recalculation.value()
        return value if self.printed < 0 else float(np.maximum(value, 0))

    def slips(self) -> list[str]:
        """Return each mistake that would give the printed figure."""
        return [
            description
            for description, slipped in _slipped(self.recalculation)
            if abs(self.as_printed(slipped) - self.printed) <= self.allowance
        ]


def explanations(column: Sequence[PrintedEntry]) -> list[str | None]:
    """Return what explains each entry that differs. A mistake must fit the whole column."""
    differing = [entry for entry in column if entry.differs]
    if not differing:
        return [None] * len(column)
    first, *others = (entry.slips() for entry in column)
    fitting = [slip for slip in first if all(slip in other for other in others)]
    if fitting:
        text = f"It agrees with {', or with '.join(fitting[:_MOST_NAMED])}."
    elif len(differing) == 1:
        text = _misprint(differing[0], alone=len(column) == 1)
    else:
        text = "No usual mistake explains it. Is it from another model, or an earlier test?"
    return [text if entry.differs else None for entry in column]


def _misprint(entry: PrintedEntry, *, alone: bool) -> str:
    rest = "" if alone else "The rest of its column agrees. "
    for factor in (10, 0.1):
        if abs(entry.printed * factor - entry.recomputed) <= entry.allowance * max(factor, 1):
            return f"{rest}A digit too many or too few?"
    digits = f"{entry.printed:g}"
    for place in range(len(digits) - 1):
        pair = digits[place : place + 2]
        swapped = digits[:place] + pair[::-1] + digits[place + 2 :]
        is_plain = pair.isdecimal() and "e" not in digits
        if is_plain and abs(float(swapped) - entry.recomputed) <= entry.allowance:
            return f"{rest}Two digits swapped, for {swapped}?"
    return f"{rest}A misprint?" if rest else "No usual mistake explains it."


def _slipped(figure: Recalculation) -> Iterator[tuple[str, Recalculation]]:
    """Yield the figure as each mistake would give it, the likeliest first."""
    yield from _wrong_areas(figure)
    yield from _wrong_optics(figure)
    yield from _wrong_losses(figure)
    yield from _wrong_conditions(figure)


def _wrong_areas(figure: Recalculation) -> Iterator[tuple[str, Recalculation]]:
    own = figure.efficiency_on or figure.sheet.area
    for other in (area for area in AREAS if area != own):
        description = f"{other} area in place of {own} area"
        if figure.efficiency_on:
            yield description, replace(figure, efficiency_on=other)
        else:
            yield description, replace(figure, factor=figure.area(other) / figure.area(own))
    if figure.efficiency_on is None:
        per_area = replace(figure, factor=1 / figure.area(own))
        yield "the power of one square metre, in place of one collector's", per_area


def _wrong_optics(figure: Recalculation) -> Iterator[tuple[str, Recalculation]]:
    sheet = figure.sheet
    if sheet.eta0_beam is not None:
        yield "η0,b for all the light, without Kd", figure.with_sheet(diffuse_modifier=1.0)
    elif sheet.edition != "2013-unglazed":
        yield "the hemispherical η0 under every sky", figure.with_sheet(diffuse_modifier=1.0)
        twice = figure.with_sheet(eta0=None, eta0_beam=sheet.eta0)
        yield "the hemispherical η0 taken for η0,b, so that Kd counts twice", twice


def _wrong_losses(figure: Recalculation) -> Iterator[tuple[str, Recalculation]]:
    a2 = figure.sheet.a2
    yield "a2 left out", figure.with_sheet(a2=0.0)
    yield "the wrong sign on a2", figure.with_sheet(a2=-a2)
    yield "an a2 ten times as large", figure.with_sheet(a2=a2 * 10)
    yield "a tenth of a2", figure.with_sheet(a2=a2 / 10)
    calm = figure.with_sheet(a3=0.0, a6=0.0, a7=0.0)
    yield "the wind terms left out", calm
    yield "the long-wave terms left out", figure.with_sheet(a4=0.0, a7=0.0)
    yield "the wind and long-wave terms left out", calm.with_sheet(a4=0.0)


def _wrong_conditions(figure: Recalculation) -> Iterator[tuple[str, Recalculation]]:
    sky = figure.sky
    scale = _OTHER_IRRADIANCE / (sky.beam + sky.diffuse)
    dimmer = Sky(beam=sky.beam * scale, diffuse=sky.diffuse * scale, net_longwave=sky.net_longwave)
    yield f"an irradiance of {_OTHER_IRRADIANCE:g} W/m²", replace(figure, sky=dimmer)
    for shift, word in ((-_ROW, "less"), (_ROW, "more")):
        shifted = replace(figure, excess=max(figure.excess + shift, 0))
        yield f"a temperature difference of {_ROW:g} K {word}", shifted
    yield "still air", replace(figure, wind_speed=0.0)
    if skies := figure.settings.skies:
        unreduced = replace(figure, wind_speed=skies.wind_speed + figure.settings.reference_wind)
        yield "the wind speed itself, in place of its excess over the reference", unreduced
        for name in ("blue", "hazy", "grey"):
            yield f"the {name} sky", replace(figure, sky=getattr(skies, name))
