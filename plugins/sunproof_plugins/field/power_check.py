"""The power check of ISO 24194: a field's measured power against its collectors' datasheet."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sunproof.physics import Sun
from sunproof.plugin import Context, Method, Plot
from sunproof_plugins.field.cross_checks import cross_checks
from sunproof_plugins.field.device import CollectorField
from sunproof_plugins.field.estimate import plant_hours
from sunproof_plugins.field.exclusions import with_exclusions
from sunproof_plugins.field.explanation import explain
from sunproof_plugins.field.facts import Hours, PowerCheckFacts, Trends
from sunproof_plugins.field.formulas import combined_safety_factor
from sunproof_plugins.field.gaps import GapCost, gap_cost
from sunproof_plugins.field.hours import clock_hours
from sunproof_plugins.field.inputs import PowerCheckSettings, PowerCheckTest
from sunproof_plugins.field.plant import Plant
from sunproof_plugins.field.plausibility import (
    fluid_over_water,
    sample_step,
    sun_checks,
    with_plausibility,
)
from sunproof_plugins.field.plots import calendar_plot, power_plot, ratio_plots
from sunproof_plugins.field.shortfall import marks_of, telling_mark
from sunproof_plugins.field.summary import (
    arrays_apart,
    assumptions,
    datasheets,
    fluid_notes,
    modelled_irradiance,
)
from sunproof_plugins.field.validity import MeanPowers, Validity, every_hour, left_out_periods


class PowerCheck(Method[PowerCheckTest, PowerCheckSettings, PowerCheckFacts]):
    title = "Power check"
    needs_keys = (
        "test.log",
        "test.formula",
        "test.fluid or channels.thermal_power",
        "channels.mass_flow or channels.volume_flow or channels.thermal_power",
        "channels.inlet_temperature",
        "channels.outlet_temperature",
        "channels.ambient_temperature",
        "channels.irradiance or channels.beam_irradiance or channels.horizontal_irradiance",
        "site.latitude",
        "site.longitude",
        "test.tilt or device.arrays",
        "test.azimuth or device.arrays",
        "device.gross_area or device.arrays",
        "device.collector or device.arrays",
        "*.collector.eta0_beam or *.collector.eta0",
        "*.collector.diffuse_modifier or *.collector.eta0",
        "*.collector.a1",
        "*.collector.a2",
        "*.collector.a5",
        "*.b0 or *.kappa or *.beam_modifiers or *.transverse_modifiers",
    )
    devices = ("collector-field",)
    reads_rules = ("hour-count",)

    def calculate(
        self, test: PowerCheckTest, settings: PowerCheckSettings, context: Context
    ) -> PowerCheckFacts:
        """Average the log over clock hours, keep the valid ones, and compare their mean powers.

        Then ask what the periods left out and the gaps hide, and what a shortfall follows.
        """
        facts = _stated(test, context)
        plant = Plant.of(test, settings, context)
        if plant is None:
            return facts
        timeline = plant.log.timeline
        found = plant_hours(plant, clock_hours(timeline, context.clock))
        logged = found.hours
        validity = Validity.of(logged, test.left_out, context)
        valid = logged.only(validity.valid)
        valid = replace(valid, locations=[plant.log.locate(start) for start in valid.start])
        of_fluid = fluid_notes(plant, logged.start[validity.failing_none], test.fluid, context)
        facts = replace(
            facts,
            start=timeline.extent[0],
            end=timeline.extent[1],
            notes=[*assumptions(plant), *of_fluid],
            hour=valid,
            logged_hours=len(logged),
            logged_hour=every_hour(logged, validity),
            left_out=left_out_periods(logged, validity, context),
            datasheet=datasheets(plant),
            modelled_irradiance=modelled_irradiance(found),
            sun_check=sun_checks(plant, test, context),
            cross_check=cross_checks(plant, valid.start, test.fluid, context),
            sample_step=sample_step(plant),
        )
        if facts.modelled_irradiance:
            facts = replace(facts, grounds={**facts.grounds, "estimated_power": "assumed"})
        if not validity.decided:
            return facts
        facts = replace(_over(valid, facts), array=arrays_apart(found, validity.valid))
        if test.left_out:
            facts = _with_left_out(facts, logged.only(validity.screening.accepted), context)
        if not valid:
            return facts
        facts = _with_gaps(facts, gap_cost(plant, logged, validity, context))
        facts = with_exclusions(facts, logged, validity, plant, context)
        facts = with_plausibility(facts, found, validity, plant, context)
        facts = replace(facts, fluid_over_water=fluid_over_water(plant, valid, test.fluid, context))
        return _with_shortfall(facts, valid, plant, context)

    def plots(
        self,
        test: PowerCheckTest,
        settings: PowerCheckSettings,
        context: Context,
        facts: PowerCheckFacts,
    ) -> Iterator[Plot]:
        """Show the valid hours against their estimates, and what their ratio follows."""
        if facts.hour and facts.valid_hours:
            yield power_plot(facts.hour, facts.safety_factor)
            yield from ratio_plots(facts.hour, facts, Sun.over(context.site))
        if facts.logged_hour and facts.valid_hours is not None:
            yield from calendar_plot(facts.logged_hour, Sun.over(context.site))


def _stated(test: PowerCheckTest, context: Context) -> PowerCheckFacts:
    """Return the facts that need no log."""
    field = context.device
    assert isinstance(field, CollectorField)
    sheets = [array.collector or field.collector for array in field.arrays] or [field.collector]
    safety_factor = test.safety_factor
    if parts := test.safety_factors:
        safety_factor = combined_safety_factor(parts.pipes, parts.uncertainty, parts.other)
    return PowerCheckFacts(
        safety_factor=safety_factor,
        lowest_concentration=min(sheet.concentration_ratio for sheet in sheets),
        highest_concentration=max(sheet.concentration_ratio for sheet in sheets),
        grounds={"safety_factor": "stated"},
    )


def _over(hours: Hours, facts: PowerCheckFacts) -> PowerCheckFacts:
    """Return the facts with these as the valid hours."""
    powers = MeanPowers.over(hours)
    return replace(
        facts,
        hour=hours,
        valid_hours=powers.hours,
        measured_power=powers.measured,
        estimated_power=powers.estimated,
        power_ratio=powers.ratio,
    )


def _with_left_out(facts: PowerCheckFacts, hours: Hours, context: Context) -> PowerCheckFacts:
    """Add what the ruleset would find if these hours all counted."""
    whole = _over(hours, facts)
    enough = len(hours) >= (context.limits("hour-count").low or 1)
    verdict = "passes" if enough and facts.safety_factor else "undecided"
    return replace(
        facts,
        hours_with_left_out=whole.valid_hours,
        ratio_with_left_out=whole.power_ratio,
        verdict_with_left_out="fails" if context.failures(whole) else verdict,
    )


def _with_gaps(facts: PowerCheckFacts, gaps: GapCost) -> PowerCheckFacts:
    return replace(
        facts,
        patchy_hours=gaps.patchy_hours,
        ratio_with_patchy_hours=gaps.ratio_with_them,
        first_patchy_hour=gaps.first_patchy,
        lost_hours=gaps.lost_hours,
        first_lost_hour=gaps.first_lost,
    )


def _with_shortfall(
    facts: PowerCheckFacts, hours: Hours, plant: Plant, context: Context
) -> PowerCheckFacts:
    """Add what the hours' deficits follow and, if there is a shortfall, its explanation."""
    marks = marks_of(hours, plant.sun, plant.settings)
    if not marks:
        return facts
    trends = Trends(
        labels=[mark.follows for mark in marks],
        explained=np.array([mark.explained for mark in marks]),
        swing=np.array([mark.swing for mark in marks]),
    )
    telling = telling_mark(marks, plant.settings)
    least_without_shortfall = max(1 - plant.settings.smallest_effect, facts.safety_factor or 0)
    if telling is None and MeanPowers.over(hours).ratio >= least_without_shortfall:
        return replace(facts, trend=trends)
    explanation = explain(telling, hours, context.clock)
    return replace(
        facts,
        trend=trends,
        shortfall=f"The shortfall {explanation.sentence}",
        shortfall_follows=explanation.follows,
        shortfall_cause=explanation.cause,
        shortfall_began=explanation.began,
    )
