"""What a datasheet says of a collector: its power under the reporting skies, and its stagnation."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from sunproof.physics import Modifier
from sunproof.plugin import (
    Array,
    Axis,
    Fact,
    Facts,
    Items,
    Listed,
    Model,
    Plot,
    Range,
    Reading,
    Series,
    Unit,
)
from sunproof_plugins.collector.iso import ranges
from sunproof_plugins.collector.iso.model import Coefficients, Operation
from sunproof_plugins.numerics import or_nan
from sunproof_plugins.rig.facts import Figure, rated

Irradiance = Annotated[float, Unit("W/m2")]

_SEARCH_STEP = 0.5  # K
_RATED_BY = "the gross area, the fitted coefficients and a modifier"
_NO_OUTPUT = Range(0, None, "a collector gives heat under a blue sky")
_CAPACITY = rated(
    "J/(m2 K)",
    "Thermal capacity a5",
    ranges.A5,
    headline=True,
    show="kJ/(m2 K)",
    needs="device.parts",
)


class Sky(Model):
    """The light in the collector's plane."""

    beam: Irradiance
    diffuse: Irradiance
    net_longwave: Irradiance


class Skies(Model):
    """The conditions of the power table."""

    blue: Sky
    hazy: Sky
    grey: Sky
    wind_speed: Annotated[float, Unit("m/s", at_least=0)]
    excesses: tuple[Annotated[float, Unit("K")], ...]


class RatingSettings(Model):
    """How a ruleset has a collector rated."""

    skies: Skies | None = None
    reference_wind: Annotated[float, Unit("m/s", at_least=0)] = 0.0
    stagnation_ambient: Annotated[float, Unit("degC")] | None = None
    largest_excess: Annotated[float, Unit("K", above=0, at_most=10_000)] = 2000.0
    """Above ambient; the end of the output is looked for up to here."""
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
    """The power table."""

    excess: Annotated[Array, Fact("K", "Mean fluid above ambient")]
    blue_sky_power: Annotated[
        Array,
        rated("W", "Blue sky", ranges.POWER, headline=True, uncertainty="blue_sky_uncertainty"),
    ]
    blue_sky_uncertainty: Annotated[Array, Fact("W", "Its uncertainty")]
    hazy_sky_power: Annotated[
        Array,
        rated("W", "Hazy sky", ranges.POWER, headline=True, uncertainty="hazy_sky_uncertainty"),
    ]
    hazy_sky_uncertainty: Annotated[Array, Fact("W", "Its uncertainty")]
    grey_sky_power: Annotated[
        Array,
        rated("W", "Grey sky", ranges.POWER, headline=True, uncertainty="grey_sky_uncertainty"),
    ]
    grey_sky_uncertainty: Annotated[Array, Fact("W", "Its uncertainty")]


@dataclass(frozen=True, kw_only=True, eq=False)
class RatingFacts(Facts):
    """What a datasheet prints of a collector."""

    power: Annotated[
        PowerRows | None,
        Listed(
            "Power of one collector",
            console=True,
            columns=("blue_sky_power", "hazy_sky_power", "grey_sky_power"),
        ),
    ] = None
    eta0: Annotated[Figure, rated("1", "η0, hemispherical", ranges.ETA0, headline=True)] = None
    eta0_beam: Annotated[Figure, rated("1", "η0, beam", ranges.ETA0)] = None
    diffuse_modifier: Annotated[Figure, rated("1", "Diffuse modifier", ranges.DIFFUSE_MODIFIER)] = (
        None
    )
    peak_power: Annotated[
        Figure, rated("W", "Peak power", ranges.POWER, headline=True, needs=_RATED_BY)
    ] = None
    thermal_capacity: Annotated[Figure, _CAPACITY] = None
    no_output_temperature: Annotated[
        Figure, rated("degC", "Temperature at which the output ends", _NO_OUTPUT)
    ] = None
    coefficients: Coefficients | None = None
    """Those that were rated, on gross area."""
    modifier: Modifier | None = None
    """The beam modifier that goes with them."""
    settings: RatingSettings | None = None
    """Those under which they were rated."""


def rating(
    coefficients: Coefficients,
    gross_area: float,
    settings: RatingSettings,
    modifier: Modifier | None = None,
) -> RatingFacts:
    """Return the rating of a collector at normal incidence and in steady state."""
    skies = settings.skies
    if skies is None:
        return RatingFacts(coefficients=coefficients, modifier=modifier)

    def under(sky: Sky, excess: ArrayLike) -> Operation:
        wind = skies.wind_speed - settings.reference_wind
        return Operation(sky.beam, sky.diffuse, excess, wind, sky.net_longwave)

    excess = np.array(skies.excesses, dtype=float)
    table: dict[str, Any] = {}
    for name, sky in (("blue", skies.blue), ("hazy", skies.hazy), ("grey", skies.grey)):
        power, uncertainty = _power(coefficients, gross_area, under(sky, excess))
        table[f"{name}_sky_power"] = np.maximum(power, 0)
        table[f"{name}_sky_uncertainty"] = np.where(power > 0, uncertainty, np.nan)
    peak, peak_uncertainty = _power(coefficients, gross_area, under(skies.blue, 0))

    hotter = np.arange(0, settings.largest_excess, _SEARCH_STEP)
    no_output = _first_zero(hotter, gross_area * coefficients.power(under(skies.blue, hotter)))
    ambient = or_nan(settings.stagnation_ambient)
    return RatingFacts(
        power=PowerRows(
            labels=[f"{value:g} K above ambient" for value in excess],
            excess=excess,
            **table,
        ),
        eta0=_reading(coefficients, lambda moved: moved.hemispherical(settings.diffuse_share)),
        eta0_beam=_reading(coefficients, lambda moved: moved.eta0_beam),
        diffuse_modifier=coefficients.diffuse_modifier,
        peak_power=Reading(float(peak), float(peak_uncertainty)),
        thermal_capacity=coefficients.a5,
        no_output_temperature=ambient + no_output,
        coefficients=coefficients,
        modifier=modifier,
        settings=settings,
    )


def _power(coefficients: Coefficients, area: float, operation: Operation) -> tuple[Array, Array]:
    """Return the power of one collector [W], and its expanded uncertainty."""
    uncertainty = coefficients.uncertainty(lambda moved: moved.power(operation), per_area=False)
    return area * coefficients.power(operation), area * uncertainty


def _reading(coefficients: Coefficients, quantity: Callable[[Coefficients], float]) -> Reading:
    return Reading(quantity(coefficients), float(coefficients.uncertainty(quantity)))


def _first_zero(excess: Array, output: Array) -> float:
    """Return the excess [K] at which a positive output first falls to zero; NaN if it does not."""
    ended = int(np.argmax(output <= 0))
    if ended == 0:
        return np.nan
    crossing = slice(ended - 1, ended + 1)
    return float(np.interp(0, -output[crossing], excess[crossing]))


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
