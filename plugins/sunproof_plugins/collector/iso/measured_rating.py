"""The rating of a collector by the tests in its dossier."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np

from sunproof.physics import Modifier, TwoPlaneModifier
from sunproof.plugin import Context, Fact, Method, Model, Plot
from sunproof_plugins.collector.device import Collector, collector_of
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.facts import Efficiency
from sunproof_plugins.collector.heat_capacity import HeatCapacity
from sunproof_plugins.collector.iso.datasheet import Datasheet
from sunproof_plugins.collector.iso.model import Coefficients, sky_factor
from sunproof_plugins.collector.iso.quasi_dynamic import QuasiDynamic
from sunproof_plugins.collector.iso.rating import RatingFacts, RatingSettings, power_plot, rating
from sunproof_plugins.collector.iso.steady_state import beam_share
from sunproof_plugins.collector.references import known_modifier
from sunproof_plugins.constants import ZERO_CELSIUS
from sunproof_plugins.rig.facts import Figure

_STEADY_LOSSES = ("a1", "a2", "a3", "a4", "a6")
_ON_THE_BEAM = "A concentrator is rated on the beam: diffuse light is taken to give nothing."


@dataclass(frozen=True, kw_only=True, eq=False)
class MeasuredRatingFacts(RatingFacts):
    """The rating, and how well the dossier's other tests bear it out."""

    rating_excess: Annotated[
        Figure,
        Fact("1", "Most by which it exceeds another test's, over its peak power", show="%"),
    ] = None
    least_stagnation_temperature: Annotated[
        Figure, Fact("degC", "Where the output would end if the loss grew as radiation does")
    ] = None
    datasheet_excess: Annotated[
        Figure,
        Fact("1", "Most by which a datasheet exceeds it, over the sheet's peak power", show="%"),
    ] = None


class MeasuredRating(Method[Model, RatingSettings, MeasuredRatingFacts]):
    """The power table and the thermal capacity that follow from the measured coefficients."""

    title = "Rating"
    needs_keys = ()
    whole_dossier = True

    def calculate(
        self, test: Model, settings: RatingSettings, context: Context
    ) -> MeasuredRatingFacts:
        """Rate the collector by its last quasi-dynamic test, or else its last steady-state test."""
        if not isinstance(context.device, Collector):
            return MeasuredRatingFacts()
        collector = collector_of(context)
        modifier = known_modifier(context)
        capacity = _measured_capacity(context)
        ratings = {
            run.name: _steady_rating(run.facts, collector, modifier, capacity, settings)
            for run in context.runs(CollectorEfficiency)
        }
        for run in context.runs(QuasiDynamic):
            # Steady tests reach angles along the tubes that a fixed mount leaves assumed.
            steady_first = isinstance(modifier, TwoPlaneModifier) or run.facts.modifier is None
            best = modifier if steady_first else run.facts.modifier
            ratings[run.name] = _dynamic_rating(run.facts.coefficients, collector, best, settings)
        if not ratings:
            return MeasuredRatingFacts()
        name, chosen = ratings.popitem()
        if ratings and chosen.coefficients:
            note = f"The rating is that of the test '{name}'."
            chosen = replace(chosen, notes=(note, *chosen.notes))
        promised = [_excess_over(sheet.facts, [chosen]) for sheet in context.runs(Datasheet)]
        return MeasuredRatingFacts(
            **vars(chosen),
            rating_excess=_excess_over(chosen, list(ratings.values())),
            least_stagnation_temperature=_least_stagnation(chosen, settings),
            datasheet_excess=max((each for each in promised if each is not None), default=None),
        )

    def plots(
        self, test: Model, settings: RatingSettings, context: Context, facts: MeasuredRatingFacts
    ) -> Iterator[Plot]:
        """Describe the power table."""
        return power_plot(facts)


def calculated_capacity(collector: Collector, a1: float, settings: RatingSettings) -> float:
    """Return a5 [J/(m² K)] as Σ p m c over the gross area, where p is each part's weight."""
    if not collector.parts:
        return np.nan
    weights = {role: share * a1 for role, share in settings.capacity_weights_per_a1.items()}
    weights |= settings.capacity_weights
    capacity = sum(
        weights.get(part.role, np.nan) * part.mass * part.specific_heat for part in collector.parts
    )
    return capacity / (collector.gross_area or np.nan)


def radiative_stagnation(gain: float, loss: float, excess: float, ambient: float) -> float:
    """Return the temperature [°C] at which a loss that grows with T⁴ − Ta⁴ takes the whole gain.

    The loss [W] is known at one excess [K] over the ambient [°C]. No heat loss grows much faster.
    """
    cold = (ambient + ZERO_CELSIUS) ** 4
    warm = (ambient + excess + ZERO_CELSIUS) ** 4
    return float((cold + (warm - cold) * gain / loss) ** 0.25 - ZERO_CELSIUS)


def _least_stagnation(rated: RatingFacts, settings: RatingSettings) -> float | None:
    """Return the lowest stagnation temperature [°C] that the power table's hottest row allows."""
    rows, peak, ambient = rated.power, rated.peak_power, settings.stagnation_ambient
    if not rows or not peak or ambient is None:
        return None
    hottest = int(np.argmax(rows.excess))
    power = rows.blue_sky_power[hottest]
    if not 0 < power < peak:
        return rated.no_output_temperature
    return radiative_stagnation(float(peak), peak - power, rows.excess[hottest], ambient)


def _measured_capacity(context: Context) -> float | None:
    """Return the mean heat capacity [J/K] of the dossier's step tests; None if none gives one."""
    capacities = [run.facts.heat_capacity or np.nan for run in context.runs(HeatCapacity)]
    known = [capacity for capacity in capacities if np.isfinite(capacity)]
    return float(np.mean(known)) if known else None


def _dynamic_rating(
    coefficients: Coefficients | None,
    collector: Collector,
    modifier: Modifier | None,
    settings: RatingSettings,
) -> RatingFacts:
    if coefficients is None:
        return RatingFacts()
    gross_area = collector.gross_area or np.nan
    if collector.concentrating and np.isnan(coefficients.diffuse_modifier):
        on_the_beam = replace(coefficients, diffuse_modifier=0.0)
        return replace(rating(on_the_beam, gross_area, settings, modifier), notes=(_ON_THE_BEAM,))
    return rating(coefficients, gross_area, settings, modifier)


def _steady_rating(
    facts: Efficiency,
    collector: Collector,
    modifier: Modifier | None,
    measured_capacity: float | None,
    settings: RatingSettings,
) -> RatingFacts:
    """Return the rating by a steady test, whose η0 is hemispherical and which gives no Kd."""
    if facts.eta0 is None or facts.a1 is None or facts.period is None:
        return RatingFacts()
    if collector.concentrating:
        diffuse = 0.0
        hemispherical_over_beam = beam_share(facts.period) or np.nan
    else:
        diffuse = np.nan if modifier is None else modifier.diffuse()
        hemispherical_over_beam = sky_factor(diffuse, settings.diffuse_share)
    shifts = {
        cause: {
            "eta0_beam": shift["eta0"] / hemispherical_over_beam,
            **{name: shift[name] for name in _STEADY_LOSSES if name in shift},
        }
        for cause, shift in (facts.iso_shifts or {}).items()
    }
    gross_area = collector.gross_area or np.nan
    grounds: dict[str, Any] = {"diffuse_modifier": "assumed"}
    if measured_capacity is None:
        a5 = calculated_capacity(collector, facts.a1, settings)
        grounds["thermal_capacity"] = "stated"
    else:
        a5 = measured_capacity / gross_area
    coefficients = Coefficients(
        eta0_beam=facts.eta0 / hemispherical_over_beam,
        diffuse_modifier=diffuse,
        a5=a5,
        shifts=shifts,
        **{name: float(getattr(facts, name) or 0) for name in _STEADY_LOSSES},
    )
    rated = rating(coefficients, gross_area, settings, modifier)
    rated = replace(rated, grounds=grounds)
    if collector.concentrating:
        return replace(rated, notes=(_ON_THE_BEAM,))
    return _blue_sky_uncertainty_alone(rated)


def _blue_sky_uncertainty_alone(rated: RatingFacts) -> RatingFacts:
    """Withdraw the uncertainties that depend on Kd, which a steady test assumes."""
    if rated.power is None or rated.eta0_beam is None:
        return rated
    unknown = np.full(len(rated.power), np.nan)
    power = replace(rated.power, hazy_sky_uncertainty=unknown, grey_sky_uncertainty=unknown)
    return replace(rated, power=power, eta0_beam=float(rated.eta0_beam))


def _excess_over(chosen: RatingFacts, others: list[RatingFacts]) -> float | None:
    """Return how far the blue sky's power lies above another test's at most, over the peak."""
    if chosen.power is None or not chosen.peak_power:
        return None
    differences = [
        float(np.max(chosen.power.blue_sky_power - other.power.blue_sky_power))
        for other in others
        if other.power is not None and len(other.power)
    ]
    known = [difference for difference in differences if np.isfinite(difference)]
    return max(known) / chosen.peak_power if known else None
