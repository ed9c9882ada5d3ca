"""Reading a dossier's steady tests of the incidence angle modifier."""

from collections.abc import Callable
from contextlib import suppress
from typing import Annotated, Literal

import numpy as np

from sunproof.physics import Incidence, Sun
from sunproof.plugin import Array, Context, InputError, Unit
from sunproof_plugins.collector.device import collector_of
from sunproof_plugins.collector.facts import Periods
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.optics.geometry import PLANES, Plane, angle_in, projected
from sunproof_plugins.collector.optics.response import Assumptions, Response, Sweep, solve
from sunproof_plugins.collector.reduction import Reduction

HeatLoss = Callable[[Periods], Array]
"""Returns the heat [W] that the collector loses in each period."""


class ModifierTest(EfficiencyTest):
    """Steady points at several angles of incidence, with the fluid near ambient."""

    plane: Plane | None = None
    """For tubes: whether the angle is varied across them, or along them."""


class ModifierSettings(EfficiencySettings):
    """How a ruleset has the points turned into a modifier."""

    light: Literal["hemispherical", "beam"] = "hemispherical"
    """What K applies to: all light, as in ASHRAE 93, or the beam alone, as in ISO 9806."""
    add_heat_loss: bool = False
    """Whether each point gets back the loss that the dossier's efficiency tests give for it."""
    inlet_at_ambient: Annotated[float, Unit("K", at_least=0)] = 0.5
    """If every inlet is this near ambient, the loss is in proportion to the gain, and cancels."""
    near_normal: Annotated[float, Unit("deg", at_least=0, at_most=90)] = 10.0
    """Up to this angle, a point stands for normal incidence in a table."""
    assumed_b0: Annotated[float, Unit("1", at_least=0, at_most=0.2)] = 0.1
    """The shape by which a table goes on beyond its last point."""


def measured_response(
    settings: ModifierSettings, context: Context, heat_loss: HeatLoss | None = None
) -> Response:
    """Return what all of the dossier's modifier tests give.

    It reads their data and not their results. They need the efficiency tests' results for the
    heat loss, and those in turn need the modifier to choose their periods.
    """
    tests = _modifier_tests(settings, context)
    if all(inlet_at_ambient(periods, settings) for _, periods in tests.values()):
        heat_loss = None
    sweeps = {
        name: _sweep(test, periods, settings, context, heat_loss)
        for name, (test, periods) in tests.items()
    }
    collector = collector_of(context)
    planes = {sweep.plane for sweep in sweeps.values()}
    two_planes = collector.optics == "two-plane" or planes.issuperset(PLANES)
    assumptions = Assumptions(
        tabulate=two_planes or collector.optics == "one-plane",
        two_planes=two_planes,
        beam_only=collector.concentrating and settings.light == "beam",
        near_normal=settings.near_normal,
        assumed_b0=settings.assumed_b0,
    )
    return solve(sweeps, assumptions)


def inlet_at_ambient(periods: Periods, settings: ModifierSettings) -> bool:
    """Return whether a test's heat loss cancels out of its modifier."""
    offset = np.abs(periods.mean_inlet - periods.mean_ambient)
    return not (offset > settings.inlet_at_ambient).any()


def _modifier_tests(
    settings: ModifierSettings, context: Context
) -> dict[str, tuple[ModifierTest, Periods]]:
    """Return each modifier test that has points, with them, by its name."""
    found = {}
    for name, test in context.inputs().items():
        if isinstance(test, ModifierTest):
            # A test reports its own faults, at their place in the manifest.
            with suppress(InputError):
                reduction = Reduction.of(test, settings, context)
                periods = reduction.stated_periods() if reduction else None
                if periods is not None:
                    found[name] = (test, periods)
    return found


def incidence_of(periods: Periods, test: EfficiencyTest, context: Context) -> Incidence:
    """Return the incidence in the middle of each period, with its two projections."""
    middle = np.full(len(periods), np.nan)
    if periods.start is not None and periods.end is not None:
        middle = (periods.start + periods.end) / 2
    tube_axis = collector_of(context).tube_axis
    return projected(periods.incidence, middle, test, Sun.over(context.site), tube_axis)


def _sweep(
    test: ModifierTest,
    periods: Periods,
    settings: ModifierSettings,
    context: Context,
    heat_loss: HeatLoss | None,
) -> Sweep:
    absorbed = periods.useful_power + (0 if heat_loss is None else heat_loss(periods))
    # The area cancels, so the heat for each unit of irradiance serves without one.
    gain = absorbed / periods.mean_irradiance
    diffuse_share = np.zeros(len(periods))
    if settings.light == "beam" and periods.diffuse_irradiance is not None:
        diffuse_share = periods.diffuse_fraction
    # Leaving out a point that lacks a reading could hide a bad one, so none is used then.
    complete = np.isfinite(gain + diffuse_share).all()
    return Sweep(
        plane=test.plane,
        angle=angle_in(incidence_of(periods, test, context), test.plane),
        gain=np.where(periods.distinct & complete, gain, np.nan),
        diffuse_share=diffuse_share,
    )


def departure_from_normal(
    test: EfficiencyTest, settings: EfficiencySettings, context: Context
) -> Callable[[Array, Array, Array], Array]:
    """Return the function that gives how far K lies from 1, at worst, in each of a test's periods.

    It takes their starts, their ends and their largest angles of incidence. The heat loss is not
    added back here: with the fluid near ambient it moves K near the normal by about 0.1 %.
    """
    light = "beam" if settings.curve == "iso-9806" else "hemispherical"
    response = measured_response(ModifierSettings.model_validate({"light": light}), context)
    sun = Sun.over(context.site)
    tube_axis = collector_of(context).tube_axis

    def departure(start: Array, end: Array, largest_incidence: Array) -> Array:
        if not response.fits:
            return np.full(len(start), np.nan)
        at_start = response.departure(projected(largest_incidence, start, test, sun, tube_axis))
        at_end = response.departure(projected(largest_incidence, end, test, sun, tube_axis))
        return np.asarray(np.maximum(at_start, at_end))

    return departure
