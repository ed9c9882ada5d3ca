"""The method `solar-optics`."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from sunproof.plugin import Context, Location, Method, Plot, Reading, Slip, quantity_text
from sunproof_plugins.materials.arithmetic import as_reading
from sunproof_plugins.materials.devices import Absorber
from sunproof_plugins.materials.exposure import exposure_of, exposure_plots
from sunproof_plugins.materials.optics.ageing import OpticalReading, SpecimenHistory, readings_of
from sunproof_plugins.materials.optics.facts import OpticalReadings, OpticsFacts, SpecimenChanges
from sunproof_plugins.materials.optics.inputs import OpticsInputs, OpticsSettings
from sunproof_plugins.materials.optics.measurement import scans_of
from sunproof_plugins.materials.optics.plots import ageing_plots, spectra_plots
from sunproof_plugins.materials.optics.reference import ReferenceSunlight, sunlight_of
from sunproof_plugins.materials.optics.spectra import blackbody
from sunproof_plugins.materials.optics.weighting import Weighting


class SolarOptics(Method[OpticsInputs, OpticsSettings, OpticsFacts]):
    title = "Solar and thermal optical properties"
    needs_keys = (
        "*.channels.wavelength or *.channels.wavenumber",
        "*.channels.reflectance or *.channels.transmittance",
    )

    def calculate(
        self, test: OpticsInputs, settings: OpticsSettings, context: Context
    ) -> OpticsFacts:
        """Weight each spectrum by sunlight or by a black body (NBSIR 84-2845, 5.1.2.1).

        Each specimen's last reading is then compared with the one before the exposure, and the
        test's results are the means over its specimens.
        """
        exposure = exposure_of(test.exposure, settings.exposure, context)
        sunlight = sunlight_of(test.reference, context) if test.reference else None
        weighting = _weighting(test, settings, sunlight, context)
        histories = {
            name: SpecimenHistory(
                tuple(readings_of(name, specimen, exposure.exposure_duration, weighting, context)),
                settings.emittance_weight,
            )
            for name, specimen in test.all_specimens.items()
        }
        readings = [reading for history in histories.values() for reading in history.readings]
        last = [history.last for history in histories.values()]
        unexposed = [history.before for history in histories.values()]
        changes = _changes(histories, test, context)
        integrated = any(reading.properties.solar_from_spectrum for reading in readings)
        emitter_temperature = test.emitter_temperature
        if any(reading.properties.emittance_from_spectrum for reading in readings):
            emitter_temperature = _emitter_temperature(test, settings)
        notes = (*exposure.notes, *_notes(readings, weighting, sunlight))
        return OpticsFacts(
            **vars(replace(exposure, notes=notes)),
            solar_transmittance=_mean([specimen.transmittance for specimen in last]),
            solar_reflectance=_mean([specimen.reflectance for specimen in last]),
            solar_absorptance=_mean([specimen.absorptance for specimen in last]),
            thermal_emittance=_mean([specimen.emittance for specimen in last]),
            solar_transmittance_change=_mean(changes.transmittance_change),
            solar_reflectance_change=_mean(changes.reflectance_change),
            solar_absorptance_change=_mean(changes.absorptance_change),
            thermal_emittance_change=_mean(changes.emittance_change),
            performance_criterion=_mean([h.criterion(h.last) for h in histories.values()]),
            unexposed_transmittance=_mean([specimen.transmittance for specimen in unexposed]),
            unexposed_absorptance=_mean([specimen.absorptance for specimen in unexposed]),
            unexposed_emittance=_mean([specimen.emittance for specimen in unexposed]),
            integration=weighting.integration if integrated else None,
            reference_spectrum=sunlight.name if sunlight else None,
            air_mass=sunlight.air_mass if sunlight else None,
            emitter_temperature=emitter_temperature,
            reading=_table_of(readings, histories, test, context),
            specimen=changes,
            all_readings=readings,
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


def _emitter_temperature(test: OpticsInputs, settings: OpticsSettings) -> float:
    own = test.emitter_temperature
    return settings.emitter_temperature if own is None else own


def _weighting(
    test: OpticsInputs,
    settings: OpticsSettings,
    sunlight: ReferenceSunlight | None,
    context: Context,
) -> Weighting:
    """Return the sources, each cut to its range. Sunlight that falls short of it is left out."""
    solar = settings.solar
    thermal = settings.thermal
    solar_source = None
    if sunlight and not solar.shortfall(sunlight.spectrum):
        solar_source = sunlight.spectrum.within(solar.shortest, solar.longest)
    temperature = _emitter_temperature(test, settings)
    return Weighting(
        solar=solar,
        thermal=thermal,
        sunlight=solar_source,
        blackbody=blackbody(temperature, thermal.shortest, thermal.longest),
        integration=test.integration or settings.integration,
        ordinates=settings.selected_ordinates,
        opaque=isinstance(context.device, Absorber) if test.opaque is None else test.opaque,
        noise=settings.noise,
    )


def _changes(
    histories: Mapping[str, SpecimenHistory], test: OpticsInputs, context: Context
) -> SpecimenChanges:
    """Return each specimen at its last reading."""

    def changes_of(name: str) -> list[Reading]:
        return [history.change(name, history.last) for history in histories.values()]

    finals = [history.after[-1] if history.after else None for history in histories.values()]
    figures = {name: history.typed_figures for name, history in histories.items()}
    first_with = {own: name for name, own in reversed(figures.items()) if own}
    return SpecimenChanges(
        labels=list(histories),
        locations=[
            context.locate("specimens", name) if test.specimens else context.locate()
            for name in histories
        ],
        specimen_exposure=[final.exposed if final else None for final in finals],
        transmittance_change=changes_of("transmittance"),
        reflectance_change=changes_of("reflectance"),
        absorptance_change=changes_of("absorptance"),
        emittance_change=changes_of("emittance"),
        largest_criterion=[history.largest_criterion() for history in histories.values()],
        adhesion=[final.measurement.adhesion if final else None for final in finals],
        figures_like=[
            None if first_with.get(own) == name else first_with.get(own)
            for name, own in figures.items()
        ],
        distinct_figures=[len(set(own)) for own in figures.values()],
        weakest_adhesion=[history.weakest_adhesion() for history in histories.values()],
    )


def _table_of(
    readings: Sequence[OpticalReading],
    histories: Mapping[str, SpecimenHistory],
    test: OpticsInputs,
    context: Context,
) -> OpticalReadings:
    properties = [reading.properties for reading in readings]
    return OpticalReadings(
        labels=[reading.label for reading in readings],
        locations=[_place_of(reading, test, context) for reading in readings],
        exposed=[reading.exposed for reading in readings],
        transmittance=[each.transmittance for each in properties],
        reflectance=[each.reflectance for each in properties],
        absorptance=[each.absorptance for each in properties],
        emittance=[each.emittance for each in properties],
        criterion=[histories[each.specimen].criterion(each.properties) for each in readings],
        from_spectrum=[each.solar_from_spectrum for each in properties],
        spectra_complete=[each.spectra_complete for each in properties],
        before_exposure=[
            reading.when == "before" or (reading.when == "measured" and test.exposure is None)
            for reading in readings
        ],
        stated_time=[reading.measurement.duration for reading in readings],
        stated_departure=[each.stated_departure for each in properties],
        light_accounted_for=[each.light_accounted_for for each in properties],
        scan_flat=[_has_flat_scan(reading, context) for reading in readings],
        scan_copied_from=list(_copied_scans(readings, context)),
    )


def _place_of(reading: OpticalReading, test: OpticsInputs, context: Context) -> Location:
    specimen = ("specimens", reading.specimen) if test.specimens else ()
    return context.locate(*specimen, reading.when)


def _has_flat_scan(reading: OpticalReading, context: Context) -> bool:
    """Return whether a scan holds one value throughout. An opaque specimen's zeros do not count."""
    scans = (scan for own in scans_of(reading.measurement, context).values() for scan in own)
    return any(len(np.unique(scan.values)) == 1 and scan.values[0] > 0 for scan in scans)


def _copied_scans(readings: Sequence[OpticalReading], context: Context) -> Iterator[str | None]:
    """Yield, for each reading after the exposure, an earlier one that has the very same scan.

    Specimens may share one scan of the unexposed material. A scan of one value throughout, such
    as the transmittance of an opaque range, says nothing.
    """
    first_use: dict[tuple[str, bytes], str] = {}
    for reading in readings:
        scans = {
            (name, scan.values.tobytes())
            for name, own in scans_of(reading.measurement, context).items()
            for scan in own
            if len(np.unique(scan.values)) > 1
        }
        earlier = sorted(first_use[scan] for scan in scans if scan in first_use)
        yield earlier[0] if earlier and reading.when == "after" else None
        first_use = dict.fromkeys(scans, reading.label) | first_use


def _mean(values: Sequence[float | None]) -> float | None:
    """Return the mean. Specimens share an instrument, so their uncertainty does not shrink."""
    if len(values) < 2:
        return values[0] if values else None
    readings = [as_reading(value) for value in values]
    uncertainty = np.mean([reading.uncertainty or 0 for reading in readings])
    return Reading(float(np.mean(readings)), float(uncertainty) or None)


def _notes(
    readings: Sequence[OpticalReading], weighting: Weighting, sunlight: ReferenceSunlight | None
) -> Iterator[str]:
    properties = [reading.properties for reading in readings]
    if sunlight and (shortfall := weighting.solar.shortfall(sunlight.spectrum)):
        yield f"The reference spectrum {shortfall}, so it gives no solar value."
    if sunlight is None and any(each.spectra_complete for each in properties):
        yield "Spectra give no solar value until 'reference' names the sunlight to weight them by."
    if any(each.solar_from_spectrum for each in properties):
        yield f"Solar values are means from {weighting.solar}."
    if any(each.emittance_from_spectrum for each in properties):
        share = np.trapezoid(weighting.blackbody.values, weighting.blackbody.wavelength)
        yield (
            f"Emittance is the mean from {weighting.thermal}, in the direction measured; that "
            f"range holds {quantity_text(round(float(share), 2), '1', '%')} of the emission."
        )
    for reading in readings:
        yield from (f"{reading.label}: {note}." for note in reading.properties.notes)
