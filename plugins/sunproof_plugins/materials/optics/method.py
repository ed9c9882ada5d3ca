"""The method `solar-optics`."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from sunproof.plugin import Context, Method, Plot, Reading, Slip, quantity_text
from sunproof_plugins.materials.devices import Absorber
from sunproof_plugins.materials.exposure import exposure_of, exposure_plots
from sunproof_plugins.materials.optics.facts import OpticsFacts, Readings, Specimens, Stage
from sunproof_plugins.materials.optics.inputs import OpticsInputs, OpticsSettings, Specimen
from sunproof_plugins.materials.optics.measurement import Optical, Weighting, change, reduce
from sunproof_plugins.materials.optics.plots import ageing_plots, spectra_plots
from sunproof_plugins.materials.optics.reference import Sunlight, sunlight_of
from sunproof_plugins.materials.optics.spectra import blackbody

_PROPERTIES = {
    "transmittance": "solar_transmittance",
    "reflectance": "solar_reflectance",
    "absorptance": "solar_absorptance",
    "emittance": "thermal_emittance",
}


class SolarOptics(Method[OpticsInputs, OpticsSettings, OpticsFacts]):
    title = "Solar and thermal optical properties"

    def calculate(
        self, test: OpticsInputs, settings: OpticsSettings, context: Context
    ) -> OpticsFacts:
        exposure = exposure_of(test.exposure, settings.exposure, context)
        sunlight = sunlight_of(test.reference, context) if test.reference else None
        weighting = _weighting(test, settings, sunlight, context)
        specimens = {
            name: _History(
                list(_stages(name, specimen, exposure.exposure_duration, weighting, context)),
                settings.emittance_weight,
            )
            for name, specimen in (test.specimens or {"specimen": test}).items()
            if test.specimens or not specimen.empty
        }
        histories = list(specimens.values())
        stages = [stage for history in histories for stage in history.stages]
        places = [
            context.locate("specimens", name) if test.specimens else context.locate()
            for name in specimens
        ]
        means: dict[str, Any] = {}
        changes: dict[str, Any] = {}
        for name, overall in _PROPERTIES.items():
            changes[f"{name}_change"] = own = [history.change(name) for history in histories]
            means[overall] = _mean([getattr(history.last, name) for history in histories])
            means[f"{overall}_change"] = _mean(own)
        integrated = any(stage.optical.integrated for stage in stages)
        emitting = any(stage.optical.emitted for stage in stages)
        notes = (*exposure.notes, *_notes(stages, weighting, sunlight))
        return OpticsFacts(
            **vars(replace(exposure, notes=notes)),
            **means,
            performance_criterion=_mean([h.criterion(h.last) for h in histories]),
            integration=weighting.integration if integrated else None,
            reference_spectrum=sunlight.name if sunlight else None,
            air_mass=sunlight.air_mass if sunlight else None,
            emitter_temperature=_emitter(test, settings) if emitting else test.emitter_temperature,
            reading=_readings(histories),
            specimen=Specimens(
                labels=list(specimens),
                locations=places,
                specimen_exposure=[h.after[-1].exposed if h.after else None for h in histories],
                largest_criterion=[history.largest_criterion() for history in histories],
                adhesion=[h.after[-1].measurement.adhesion if h.after else None for h in histories],
                **changes,
            ),
            stages=stages,
            weighting=weighting,
        )

    def plots(
        self, test: OpticsInputs, settings: OpticsSettings, context: Context, facts: OpticsFacts
    ) -> Iterable[Plot]:
        yield from spectra_plots(facts, context)
        yield from ageing_plots(facts)
        yield from exposure_plots(test.exposure, settings.exposure, context, facts)

    def slips(
        self, test: OpticsInputs, settings: OpticsSettings, context: Context, facts: OpticsFacts
    ) -> Iterator[Slip[OpticsFacts]]:
        other = "selected" if facts.integration == "weighted-ordinates" else "weighted"
        redone = test.model_copy(update={"integration": f"{other}-ordinates"})
        yield Slip(f"the method of {other} ordinates", self.calculate(redone, settings, context))


class _History:
    """A specimen's readings in the order of time."""

    def __init__(self, stages: Sequence[Stage], emittance_weight: float | None) -> None:
        self.stages, self._weight = stages, emittance_weight
        self.before = next((s.optical for s in stages if s.stage == "before"), Optical())
        self.after = [stage for stage in stages if stage.stage == "after"]
        # The reading before an exposure must not stand in for the one after it.
        self.last = stages[-1].optical if stages and stages[-1].stage != "before" else Optical()

    def change(self, name: str) -> Reading:
        return change(getattr(self.before, name), getattr(self.last, name))

    def criterion(self, aged: Optical) -> Reading:
        """Return −Δα + w·Δε."""
        if self._weight is None:
            return Reading()
        absorptance = change(self.before.absorptance, aged.absorptance)
        emittance = change(self.before.emittance, aged.emittance)
        value = self._weight * emittance - absorptance
        spread = math.hypot(
            absorptance.uncertainty or 0, self._weight * (emittance.uncertainty or 0)
        )
        return Reading(value, spread or None)

    def largest_criterion(self) -> Reading:
        """Return the largest at any reading; without the last, only a lower bound."""
        criteria = (self.criterion(stage.optical) for stage in self.after)
        largest = max(filter(math.isfinite, criteria), default=Reading())
        settled = math.isfinite(self.criterion(self.last)) or math.isnan(largest)
        return largest if settled else Reading.between(low=largest)


def _emitter(test: OpticsInputs, settings: OpticsSettings) -> float:
    own = test.emitter_temperature
    return settings.emitter_temperature if own is None else own


def _weighting(
    test: OpticsInputs, settings: OpticsSettings, sunlight: Sunlight | None, context: Context
) -> Weighting:
    solar, thermal = settings.solar, settings.thermal
    usable = sunlight.spectrum if sunlight and not solar.lack(sunlight.spectrum) else None
    return Weighting(
        solar=solar,
        thermal=thermal,
        sunlight=usable.within(solar.shortest, solar.longest) if usable else None,
        blackbody=blackbody(_emitter(test, settings), thermal.shortest, thermal.longest),
        integration=test.integration or settings.integration,
        ordinates=settings.selected_ordinates,
        opaque=isinstance(context.device, Absorber) if test.opaque is None else test.opaque,
    )


def _stages(
    name: str, specimen: Specimen, credited: float | None, weighting: Weighting, context: Context
) -> Iterator[Stage]:
    for stage, measurement in (("measured", specimen.measured), ("before", specimen.before)):
        if measurement is not None:
            exposed = 0.0 if stage == "before" else math.nan
            yield Stage(name, stage, exposed, measurement, reduce(measurement, weighting, context))
    for measurement in sorted(specimen.after, key=lambda reading: reading.duration or 0):
        # A specimen has had no more than the exposure as a whole is credited with.
        times = [time for time in (measurement.duration, credited) if time is not None]
        exposed = float(np.min(times)) if times else math.nan
        yield Stage(name, "after", exposed, measurement, reduce(measurement, weighting, context))


def _readings(histories: Sequence[_History]) -> Readings:
    pairs = [(history, stage) for history in histories for stage in history.stages]
    columns: dict[str, Any] = {
        name: [getattr(stage.optical, name) for _, stage in pairs] for name in _PROPERTIES
    }
    return Readings(
        labels=[stage.label for _, stage in pairs],
        exposed=[stage.exposed for _, stage in pairs],
        criterion=[history.criterion(stage.optical) for history, stage in pairs],
        from_spectrum=[stage.optical.integrated for _, stage in pairs],
        spectra_complete=[stage.optical.complete for _, stage in pairs],
        **columns,
    )


def _mean(values: Sequence[float]) -> float | None:
    """Return the mean. Specimens share an instrument, so their uncertainty does not shrink."""
    if len(values) < 2:
        return values[0] if values else None
    spreads = [getattr(value, "uncertainty", None) or 0 for value in values]
    return Reading(float(np.mean(values)), float(np.mean(spreads)) or None)


def _notes(
    stages: Sequence[Stage], weighting: Weighting, sunlight: Sunlight | None
) -> Iterator[str]:
    if sunlight and (lack := weighting.solar.lack(sunlight.spectrum)):
        yield f"The reference spectrum {lack}, so it gives no solar value."
    if sunlight is None and any(stage.optical.complete for stage in stages):
        yield "Spectra give no solar value until 'reference' names the sunlight to weight them by."
    if any(stage.optical.integrated for stage in stages):
        yield f"Solar values are means from {weighting.solar}."
    if any(stage.optical.emitted for stage in stages):
        share = np.trapezoid(weighting.blackbody.values, weighting.blackbody.wavelength)
        yield (
            f"Emittance is the mean from {weighting.thermal}, in the direction measured; that "
            f"range holds {quantity_text(round(float(share), 2), '1', '%')} of the emission."
        )
    for stage in stages:
        yield from (f"{stage.label}: {note}." for note in stage.optical.notes)
