"""The method `isc-design-model`."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import fields, replace

import numpy as np

from sunproof.physics import Mount, Sun, TubeAxis, check_sun
from sunproof.plugin import Context, Method, Model, Plot, suggest
from sunproof_plugins.isc.day import DrawnWater, IscDay, refuse_draws_outside
from sunproof_plugins.isc.design import plots
from sunproof_plugins.isc.design.days import (
    Day,
    PredictedDay,
    equivalent_parameters,
    largest_rayleigh,
    predicted,
)
from sunproof_plugins.isc.design.entry import Design
from sunproof_plugins.isc.design.facts import (
    DesignComparison,
    DesignFacts,
    DesignSettings,
    DesignTest,
    PredictedDraws,
    PredictedEnds,
)
from sunproof_plugins.isc.design.radiosity import TANK
from sunproof_plugins.isc.design.sunlight import ApertureLight
from sunproof_plugins.isc.design.tank import CollectorModel, Filling
from sunproof_plugins.isc.design.weather import ESTIMATES, Mounting
from sunproof_plugins.isc.device import device_figure, heat_capacity
from sunproof_plugins.isc.fit import IscModel
from sunproof_plugins.numerics import float_or_nan, root_mean_square

_FEWEST_DAYS_TO_FIT = 3
_MEASURED = {"irradiance", "sun_check", "fitted_optical_efficiency", "fitted_loss_coefficient"}


class IscDesignModel(Method[DesignTest, DesignSettings, DesignFacts]):
    title = "Design model"
    devices = ("integral-storage-collector",)
    needs_keys = ("test.design", "test.tilt")

    def calculate(
        self, test: DesignTest, settings: DesignSettings, context: Context
    ) -> DesignFacts:
        """Predict η0, U and each day from geometry and materials (Lindsay 1983, chapter 3).

        Nothing is fitted. The measured days only show how far the prediction misses.
        """
        if (design := test.design) is None:
            return DesignFacts()
        _refuse_unknown_stand_ins(test, design, context)
        collector = CollectorModel(design, settings.missed_rays)
        own_day, capacity_notes = _own_day(test, design.tank.axis, context)
        wanted = [*own_day, *_test_days(design.tank.axis, context)]
        found = (
            predicted(
                day, collector, settings.model_interval, settings.reference_wind, settings.albedo
            )
            for day in wanted
        )
        days = tuple(day for day in found if day)
        done = {day.day for day in days}
        left_out = [day.name for day in wanted if day not in done]

        straight_ahead = collector.optics.absorption(ApertureLight.beam_across(np.zeros(1)))
        overcast = collector.optics.absorption(ApertureLight.overcast())
        section = design.section
        length = device_figure(context, "aperture_area") / section.width
        modelled = {field.name for field in fields(DesignFacts)} - _MEASURED
        modelled |= {"predicted_temperature", "predicted_draw"}
        facts = DesignFacts(
            notes=[*capacity_notes, *_notes(test, days, left_out)],
            grounds=dict.fromkeys(modelled, "assumed" if test.stand_ins else "stated"),
            irradiance=own_day[0].signals.get("irradiance") if own_day else None,
            sun_check=check_sun(context, test.log, Mount(test.tilt, test.azimuth)),
            optical_efficiency=straight_ahead.parts[0, TANK],
            diffuse_optical_efficiency=overcast.parts[0, TANK],
            loss_coefficient=_dark_loss_coefficient(collector, test.tilt, settings),
            stand_in_count=len(test.stand_ins),
            gap_count=len(design.gaps),
            days_predicted=len(days),
            days_left_out=len(left_out),
            cylinder_volume=math.pi * section.tank.radius**2 * length,
            concentration=section.width / design.tank.diameter,
            largest_rayleigh=largest_rayleigh(days, design.gaps),
            collector=collector,
            days=days,
        )
        return _beside_the_fit(_with_days(facts), context) if days else facts

    def plots(
        self, test: DesignTest, settings: DesignSettings, context: Context, facts: DesignFacts
    ) -> Iterator[Plot]:
        if test.design is None or facts.collector is None:
            return
        yield plots.cross_section(test.design, facts.days)
        yield plots.sunlight(facts.collector.optics, facts.days)
        yield plots.acceptance(facts.collector.optics)
        yield from plots.predictions(facts.days)


def _refuse_unknown_stand_ins(test: DesignTest, design: Design, context: Context) -> None:
    parts: dict[str, Model] = {
        "tank": design.tank,
        "reflector": design.reflector,
        "covers": design.covers[0],
    }
    keys = [f"{name}.{key}" for name, part in parts.items() for key in type(part).model_fields]
    keys += parts
    for key in test.stand_ins:
        if key not in keys:
            message = f"'{key}' is not a key of the design"
            raise context.refuse(("stand_ins",), message, suggest(key, keys))


def _dark_loss_coefficient(
    collector: CollectorModel, tilt: float | None, settings: DesignSettings
) -> float | None:
    if tilt is None or settings.reference_tank == settings.reference_ambient:
        return None
    return collector.dark_loss_coefficient(
        settings.reference_tank, settings.reference_ambient, settings.reference_wind, tilt
    )


def _mounting(
    tilt: float | None, azimuth: float | None, axis: TubeAxis, context: Context
) -> Mounting:
    """Return the mounting, with NaN for an angle that is not given."""
    known_tilt, known_azimuth = np.array([tilt, azimuth], dtype=float)
    return Mounting(Sun.over(context.site), known_tilt, known_azimuth, axis)


def _own_day(test: DesignTest, axis: TubeAxis, context: Context) -> tuple[list[Day], list[str]]:
    """Return the day of the test's own log, if it has one, and notes on its heat capacity."""
    if test.log is None:
        if test.draws or test.initial_temperature is not None:
            key = "draws" if test.draws else "initial_temperature"
            cure = "Add a log of the weather, or remove this key. Test days have their own."
            raise context.refuse((key,), f"'{key}' is given without a log", cure)
        return [], []
    data = context.read(test.log)
    if data.timeline is not None and data.rows:
        refuse_draws_outside(test.draws, *data.timeline.extent, context)
    initial = float_or_nan(test.initial_temperature)
    capacity, notes = heat_capacity(context, initial)
    draws = DrawnWater.of(test.draws, context).withdrawals(capacity)
    day = Day(
        name=context.name,
        signals={name: data.signal(name) for name in data.columns},
        mounting=_mounting(test.tilt, test.azimuth, axis, context),
        filling=Filling(initial, device_figure(context, "aperture_area") / capacity, draws),
        draws=test.draws,
    )
    return [day], notes


def _test_days(axis: TubeAxis, context: Context) -> Iterator[Day]:
    for run in context.runs(IscDay):
        filling = Filling(np.nan, np.nan)
        if model := run.facts.day:
            filling = Filling(model.initial_temperature, model.area_per_capacity, model.draws)
        yield Day(
            name=run.name,
            signals=run.facts.signals,
            mounting=_mounting(run.inputs.tilt, run.inputs.azimuth, axis, context),
            filling=filling,
            draws=run.inputs.draws,
            measured_end=run.facts.final_temperature,
        )


def _notes(test: DesignTest, days: Sequence[PredictedDay], left_out: list[str]) -> Iterator[str]:
    if test.stand_ins:
        yield f"These inputs are stand-ins, and not known: {', '.join(test.stand_ins)}."
    if left_out:
        yield (
            f"Not predicted: {', '.join(left_out)}. A day needs the site, tilt and azimuth, "
            "irradiance and ambient without a gap, the initial temperature, each draw's mass and "
            "mains temperature, and the device's aperture and heat capacity."
        )
    for channel, instead in ESTIMATES.items():
        if names := [day.day.name for day in days if channel in day.prediction.weather.estimated]:
            yield f"Where {channel} is lacking, {instead}: {', '.join(names)}."


def _with_days(facts: DesignFacts) -> DesignFacts:
    """Add each day's end and draws, and the miss of those that were measured."""
    days = facts.days
    ends = np.array([day.end for day in days])
    measured = np.array([day.day.measured_end for day in days])
    misses = (ends - measured)[np.isfinite(measured)]
    temperatures = np.concatenate([day.prediction.course.before_draws for day in days])
    draws = [(day.day.name, draw) for day in days for draw in day.day.draws]
    drawn = PredictedDraws(
        labels=[name for name, _ in draws],
        predicted_draw=np.concatenate([day.prediction.course.drawn for day in days]),
        measured_draw=np.array([draw.temperature for _, draw in draws], dtype=float),
    )
    return replace(
        facts,
        day=PredictedEnds(
            labels=[day.day.name for day in days],
            predicted_temperature=ends,
            measured_temperature=measured,
            miss=ends - measured,
            day_optical_efficiency=np.array([day.optical_efficiency for day in days]),
        ),
        draw=drawn if draws else None,
        prediction_error=root_mean_square(misses) if len(misses) else None,
        prediction_bias=float(misses.mean()) if len(misses) else None,
        hottest_tank=temperatures.max(),
        coldest_tank=temperatures.min(),
    )


def _beside_the_fit(facts: DesignFacts, context: Context) -> DesignFacts:
    """Add the η0 and U of the measured days, and those of the same days as predicted."""
    tested = [day for day in facts.days if np.isfinite(day.day.measured_end)]
    fit = next((run.facts for run in context.runs(IscModel) if run.facts.parameters), None)
    if fit is None or len(tested) < _FEWEST_DAYS_TO_FIT:
        return facts
    optical_efficiency, loss_coefficient = equivalent_parameters(tested, fit.b0 or 0.0)
    rows = {
        "Design: sun ahead; in the dark": (facts.optical_efficiency, facts.loss_coefficient),
        "Fit to the predicted days": (optical_efficiency, loss_coefficient),
        "Fit to the measured days": (fit.optical_efficiency, fit.loss_coefficient),
    }
    efficiencies, coefficients = np.array(list(rows.values()), dtype=float).T
    return replace(
        facts,
        comparison=DesignComparison(
            labels=list(rows),
            compared_optical_efficiency=efficiencies,
            compared_loss_coefficient=coefficients,
        ),
        equivalent_optical_efficiency=optical_efficiency,
        equivalent_loss_coefficient=loss_coefficient,
        fitted_optical_efficiency=fit.optical_efficiency,
        fitted_loss_coefficient=fit.loss_coefficient,
    )
