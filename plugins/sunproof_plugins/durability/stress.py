"""One stress on a whole collector: what was applied, and what was seen afterwards."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Axis,
    Context,
    Level,
    Method,
    Model,
    OneOrMore,
    Plot,
    Reading,
    Series,
    Unit,
)
from sunproof_plugins.collector.interface import COLLECTORS
from sunproof_plugins.durability.impacts import impact_table, largest_withstood
from sunproof_plugins.durability.observations import HarmFacts, harm_facts
from sunproof_plugins.durability.pressure_hold import hold_of
from sunproof_plugins.durability.stress_facts import InspectedParts, StressFacts
from sunproof_plugins.durability.stress_inputs import StressInputs
from sunproof_plugins.materials.interface import mentions


class StressSettings(Model):
    same_size_within: Annotated[float, Unit("1", at_least=0, at_most=1, show="%")] = 0.095
    """An impact within this share below a harmful one has the same nominal size.

    The default is the distance from 5 % above a nominal size to 5 % below it.
    """
    defects: OneOrMore[str] = ()
    """The beginnings of the words by which an inspection's remark reports a defect."""
    major_defects: OneOrMore[str] = ()
    """Those of them that no minor problem deserves."""


@dataclass(frozen=True)
class LoadRating:
    """The mean resistance [Pa], its coefficient of variation, and the design load [Pa]."""

    mean: float | None = None
    variation: float | None = None
    design_load: float | None = None


class CollectorStress(Method[StressInputs, StressSettings, StressFacts]):
    title = "Stress test of a collector"
    needs_keys = ()
    devices = COLLECTORS

    def calculate(
        self, test: StressInputs, settings: StressSettings, context: Context
    ) -> StressFacts:
        """Work out every result for which the test has the keys; the others stay unknown.

        The criteria are those of NBSIR 84-2845, 4.5.1: the hold under pressure, the mass gained in
        rain, the design load rating, and the largest impact that did no damage.
        """
        hold = hold_of(test, context)
        rating = load_rating(test.resistances, test.sample_factor)
        seen = _harm(test)
        return StressFacts(
            notes=(*seen.notes, *_minor_problems(test)),
            grounds=dict.fromkeys(("harmed", "harm", "score", "remark", "damage"), "stated"),
            harmed=seen.harmed,
            harm=seen.harm,
            start=hold.start,
            end=hold.end,
            impact=impact_table(test, context),
            part=_inspected_parts(test, settings, context),
            hailstone_withstood=largest_withstood(test, "ice", settings.same_size_within),
            drop_withstood=largest_withstood(test, "steel", settings.same_size_within),
            held_pressure=hold.lowest,
            pressure_drop=hold.drop,
            first_pressure=hold.first,
            last_pressure=hold.last,
            hold=hold.duration,
            leak_ratio=_ratio(test.leaked_volume, test.panel_volume),
            mass_gain=_ratio(test.mass_after, test.mass_before, less=1),
            mean_resistance=rating.mean,
            lowest_resistance=min(test.resistances, default=None),
            resistance_variation=rating.variation,
            design_load_rating=rating.design_load,
        )

    def plots(
        self, test: StressInputs, settings: StressSettings, context: Context, facts: StressFacts
    ) -> Iterator[Plot]:
        if test.log and (data := context.read(test.log)).time is not None:
            yield Plot(
                "Pressure during the hold",
                Axis("Time", "instant"),
                Axis("Gauge pressure", "Pa", show="kPa"),
                [Series("Pressure", data.time, data.values("pressure"))],
            )
        if facts.design_load_rating is not None:
            names = [str(number + 1) for number in range(len(test.resistances))]
            yield Plot(
                "Resistance of each specimen",
                Axis("Specimen", categories=names),
                Axis("Load", "Pa"),
                [
                    Series("Resistance", range(len(names)), test.resistances, "bars"),
                    Level("Design load rating", facts.design_load_rating),
                ],
            )


def load_rating(resistances: Sequence[float], sample_factor: float | None) -> LoadRating:
    """Return the design load rating U = R·(1 − α·v) (NBSIR 84-2845, 4.5.1, criterion 5).

    R is the mean of the specimens' resistances [Pa], v their coefficient of variation, and α the
    sample factor. One specimen has no variation, and so no rating.
    """
    if len(resistances) < 2:
        return LoadRating()
    mean = float(np.mean(resistances))
    variation = float(np.std(resistances, ddof=1)) / mean
    if sample_factor is None:
        return LoadRating(mean, variation)
    return LoadRating(mean, variation, mean * (1 - sample_factor * variation))


def _harm(test: StressInputs) -> HarmFacts:
    """Return all the harm that a test records: observed, by impact or fire, or in a score."""
    impacts = [
        f"damage by impact {n + 1}" for n, impact in enumerate(test.impacts) if impact.damage
    ]
    parts = [f"major failure of the {name}" for name, part in test.parts.items() if part.failed]
    fires = [f"no class in {name.replace('_', ' ')}" for name, met in test.fire if met == "none"]
    scored = any(part.score is not None for part in test.parts.values())
    looked_for = test.observed.looked_for or scored
    return harm_facts([*test.observed.harm, *impacts, *parts, *fires], looked_for=looked_for)


def _minor_problems(test: StressInputs) -> Iterator[str]:
    """Yield a note on each part that has a problem or a remark, but no major failure."""
    for name, part in test.parts.items():
        if part.score and not part.failed:
            yield f"A minor problem of the {name}: {part.remark or 'no remark is given'}."
        elif part.remark and not part.failed:
            yield f"A remark on the {name}: {part.remark}."


def _inspected_parts(
    test: StressInputs, settings: StressSettings, context: Context
) -> InspectedParts:
    remarks = [part.remark or "" for part in test.parts.values()]
    return InspectedParts(
        labels=list(test.parts),
        locations=[context.locate("parts", name) for name in test.parts],
        score=[part.score for part in test.parts.values()],
        remark=[part.remark for part in test.parts.values()],
        defect_named=[mentions(remark, settings.defects) for remark in remarks],
        major_defect_named=[mentions(remark, settings.major_defects) for remark in remarks],
    )


def _ratio(part: float | None, whole: float | None, less: float = 0) -> Reading | None:
    """Return part / whole − less, with the bounds or the uncertainties of the readings."""
    if not isinstance(part, Reading) or not isinstance(whole, Reading):
        return None
    if math.isnan(part):
        return Reading.between(part.low / whole - less, part.high / whole - less)
    spread = math.hypot(part.uncertainty or 0, (whole.uncertainty or 0) * part / whole) / whole
    return Reading(part / whole - less, spread or None)
