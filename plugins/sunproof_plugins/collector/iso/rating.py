"""What a datasheet says of a collector: its power under the reporting skies, and its stagnation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from pydantic import Field

from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Plot,
    Series,
    Unit,
)
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.facts import Efficiency
from sunproof_plugins.collector.iso.model import Coefficients, Operation, sky_factor
from sunproof_plugins.collector.iso.quasi_dynamic import QuasiDynamic
from sunproof_plugins.collector.modifier import beam_modifier, diffuse_modifier
from sunproof_plugins.collector.references import known_b0
from sunproof_plugins.rig.facts import Figure

Irradiance = Annotated[float, Unit("W/m2")]
_HOTTEST = 2000.0  # K above ambient; no stagnation is looked for beyond


class Sky(Model):
    beam: Irradiance
    diffuse: Irradiance
    net_longwave: Irradiance


class Skies(Model):
    blue: Sky
    hazy: Sky
    grey: Sky
    wind_speed: Annotated[float, Unit("m/s", at_least=0)]
    excesses: tuple[Annotated[float, Unit("K")], ...]


class RatingSettings(Model):
    skies: Skies | None = None
    reference_wind: Annotated[float, Unit("m/s", at_least=0)] = 0.0
    stagnation_ambient: Annotated[float, Unit("degC")] | None = None
    capacity_weights: Mapping[str, float] = Field(default_factory=dict)
    """By a part's role, the share of its heat capacity that counts."""
    capacity_weights_per_a1: Mapping[str, float] = Field(default_factory=dict)
    """The same for covers, whose share is this times a1."""

    @property
    def diffuse_share(self) -> float:
        """That of the blue sky, under which η0 is hemispherical."""
        blue = self.skies and self.skies.blue
        return blue.diffuse / (blue.beam + blue.diffuse) if blue else np.nan


@dataclass(frozen=True, kw_only=True, eq=False)
class PowerRows(Items):
    excess: Annotated[Array, Fact("K", "Mean fluid above ambient")]
    blue_sky_power: Annotated[Array, Fact("W", "Blue sky", result=True)]
    hazy_sky_power: Annotated[Array, Fact("W", "Hazy sky", result=True)]
    grey_sky_power: Annotated[Array, Fact("W", "Grey sky", result=True)]


@dataclass(frozen=True, kw_only=True, eq=False)
class RatingFacts(Facts):
    power: Annotated[
        PowerRows | None,
        Listed(
            "Power of one collector",
            console=True,
            columns=("blue_sky_power", "hazy_sky_power", "grey_sky_power"),
        ),
    ] = None
    eta0: Annotated[Figure, Fact("1", "η0, hemispherical", result=True)] = None
    eta0_beam: Annotated[Figure, Fact("1", "η0, beam", result=True)] = None
    diffuse_modifier: Annotated[Figure, Fact("1", "Diffuse modifier", result=True)] = None
    peak_power: Annotated[
        Figure,
        Fact(
            "W",
            "Peak power",
            result=True,
            needs="the gross area, the fitted coefficients and a modifier",
        ),
    ] = None
    thermal_capacity: Annotated[
        Figure,
        Fact(
            "J/(m2 K)", "Thermal capacity a5", result=True, show="kJ/(m2 K)", needs="device.parts"
        ),
    ] = None
    no_output_temperature: Annotated[
        Figure, Fact("degC", "Temperature at which the output ends", result=True)
    ] = None


def rating(coefficients: Coefficients, gross_area: float, settings: RatingSettings) -> RatingFacts:
    """Return the rating of a collector with these coefficients."""
    if (skies := settings.skies) is None:
        return RatingFacts()

    def power(sky: Sky, excess: Array) -> Array:
        wind = skies.wind_speed - settings.reference_wind
        return gross_area * coefficients.power(
            Operation(sky.beam, sky.diffuse, excess, wind, sky.net_longwave)
        )

    excess, hot = np.array(skies.excesses, dtype=float), np.arange(0, _HOTTEST, 0.5)
    output = power(skies.blue, hot)
    last = int(np.argmax(output <= 0))
    ends = np.interp(0, -output[last - 1 : last + 1], hot[last - 1 : last + 1]) if last else np.nan
    blue, hazy, grey = (
        np.maximum(power(sky, excess), 0) for sky in (skies.blue, skies.hazy, skies.grey)
    )
    labels = [f"{value:g} K above ambient" for value in excess]
    return RatingFacts(
        power=PowerRows(
            labels=labels,
            excess=excess,
            blue_sky_power=blue,
            hazy_sky_power=hazy,
            grey_sky_power=grey,
        ),
        eta0=coefficients.hemispherical(settings.diffuse_share),
        eta0_beam=coefficients.eta0_beam,
        diffuse_modifier=coefficients.diffuse_modifier,
        peak_power=output[0],
        thermal_capacity=coefficients.a5,
        no_output_temperature=None
        if settings.stagnation_ambient is None
        else settings.stagnation_ambient + ends,
    )


def power_plot(facts: RatingFacts) -> Iterator[Plot]:
    """Describe the power table as curves."""
    if (rows := facts.power) and np.isfinite(rows.blue_sky_power).any():
        skies = {
            "Blue sky": rows.blue_sky_power,
            "Hazy sky": rows.hazy_sky_power,
            "Grey sky": rows.grey_sky_power,
        }
        layers = [Series(name, rows.excess, power) for name, power in skies.items()]
        yield Plot(
            "Power of one collector",
            Axis("Mean fluid above ambient", "K"),
            Axis("Power", "W"),
            layers,
        )


class MeasuredRating(Method[Model, RatingSettings, RatingFacts]):
    """Rates the collector by its last quasi-dynamic test, or else its last steady-state test."""

    title = "Rating"
    whole_dossier = True

    def calculate(self, test: Model, settings: RatingSettings, context: Context) -> RatingFacts:
        gross = getattr(context.device, "gross_area", None) or np.nan
        found = {
            run.name: _from_steady_state(run.facts, gross, settings, context)
            for run in context.runs(CollectorEfficiency)
        }
        found |= {run.name: run.facts.coefficients for run in context.runs(QuasiDynamic)}
        if not found or (coefficients := found[name := list(found)[-1]]) is None:
            return RatingFacts()
        notes = [f"The rating is that of the test '{name}'."] if len(found) > 1 else []
        return replace(rating(coefficients, gross, settings), notes=notes)

    def plots(
        self, test: Model, settings: RatingSettings, context: Context, facts: RatingFacts
    ) -> Iterator[Plot]:
        return power_plot(facts)


def _from_steady_state(
    facts: Efficiency, gross: float, settings: RatingSettings, context: Context
) -> Coefficients | None:
    if facts.eta0 is None or facts.a1 is None:
        return None
    angles = np.linspace(0, 90, 361)
    diffuse = diffuse_modifier(angles, beam_modifier(angles, known_b0(context)))
    weights = {role: share * facts.a1 for role, share in settings.capacity_weights_per_a1.items()}
    weights |= settings.capacity_weights
    parts = getattr(context.device, "parts", ())
    capacity = sum(
        weights.get(part.role, np.nan) * part.mass * part.specific_heat for part in parts
    )
    return Coefficients(
        facts.eta0 / sky_factor(diffuse, settings.diffuse_share),
        diffuse,
        a5=capacity / gross if parts else np.nan,
        **{name: float(getattr(facts, name) or 0) for name in ("a1", "a2", "a3", "a4", "a6")},
    )
