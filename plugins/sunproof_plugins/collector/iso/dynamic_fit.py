"""From the records of a quasi-dynamic test to its results: which terms, which form, how well."""

from dataclasses import replace
from typing import Annotated, Any

import numpy as np

from sunproof.physics import COVERAGE, Incidence, SecantModifier
from sunproof.plugin import Model, Reading, Unit
from sunproof_plugins.collector.device import Collector
from sunproof_plugins.collector.inputs import EfficiencySettings
from sunproof_plugins.collector.iso.dynamic_facts import DynamicFacts
from sunproof_plugins.collector.iso.forms import (
    Form,
    MeasuredAngle,
    SecantForm,
    TableForm,
    TwoTableForm,
    Undetermined,
)
from sunproof_plugins.collector.iso.misfit import MisfitBands, misfit_facts
from sunproof_plugins.collector.iso.model import LOSSES, Coefficients, Operation, Shifts
from sunproof_plugins.collector.iso.records import Records
from sunproof_plugins.collector.iso.regression import (
    Observations,
    Regression,
    regress,
    regress_without_weak_terms,
)
from sunproof_plugins.collector.optics.table import modifier_rows
from sunproof_plugins.collector.uncertainty import Errors, PointValues, expanded, shifts

_ALWAYS = ("diffuse_modifier", "a1", "a2", "a5")
_UNGLAZED = ("a3", "a4", "a6", "a7")
_GROWING_WITH_EXCESS = ("a1", "a2", "a3", "a8")
_COEFFICIENTS = ("eta0_beam", "diffuse_modifier", *LOSSES)

_UNDETERMINED = (
    "The angle of incidence hardly varies, so the beam modifier is unknown, and η0 is that at the "
    "angles of the test."
)
_NO_PLANES = (
    "The angles across and along the tubes are unknown, so there is no fit. They need the site, "
    "and the test's tilt and azimuth."
)


class Slack(Model):
    """How far a table may leave its assumed shape from one angle θ to the next, over θ/90°."""

    one_plane: Annotated[float, Unit("1", above=0)] = 0.3
    transverse: Annotated[float, Unit("1", above=0)] = 2.0
    longitudinal: Annotated[float, Unit("1", above=0)] = 0.1


class FitSettings(EfficiencySettings):
    """How a ruleset has the records fitted."""

    smallest_t_ratio: float | None = None
    """An optional term below it is dropped."""
    smallest_sweep: Annotated[float, Unit("deg", at_least=0, at_most=80)] = 12.0
    """The modifier is unknown unless 1/cos θ varies as much as from the normal to this angle."""
    assumed_b0: Annotated[float, Unit("1", at_least=0, at_most=0.2)] = 0.1
    """The shape that a table keeps where the records say nothing."""
    slack: Slack = Slack()
    measured_angle: MeasuredAngle = MeasuredAngle()
    misfit_bands: MisfitBands = MisfitBands()


def with_model(
    facts: DynamicFacts,
    records: Records,
    incidence: Incidence,
    errors: Errors,
    settings: FitSettings,
    collector: Collector,
) -> DynamicFacts:
    """Return the facts with the fitted coefficients, their uncertainty, and the misfit."""

    def observed(points: PointValues) -> Observations:
        operation = Operation(
            beam=points.irradiance - points.diffuse,
            diffuse=points.diffuse,
            excess=points.excess,
            wind=points.wind - settings.reference_wind,
            net_longwave=records.net_longwave,
            warming=records.warming,
        )
        return Observations(points.efficiency * points.irradiance, operation, incidence)

    observations = observed(PointValues.as_read(records))
    form = _form(incidence, settings, collector)
    if isinstance(form, TwoTableForm) and np.isnan(incidence.transverse).all():
        return replace(facts, notes=(*facts.notes, _NO_PLANES))
    smallest_t_ratios = _smallest_t_ratios(settings, collector)
    wanted = list(dict.fromkeys([*_ALWAYS, *smallest_t_ratios]))
    unknown = _unmeasured(wanted, observations.operation)
    terms = [name for name in wanted if name not in unknown]
    regression, dropped = regress_without_weak_terms(observations, form, terms, smallest_t_ratios)
    if regression is None:
        return facts

    notes = [*facts.notes, *_notes(form, unknown, dropped)]
    moved: Shifts = {}
    if errors.undeclared:
        notes.append(errors.note)
    else:
        # Setting a2 or Kd to 0 does not make it known, so they keep their part in the uncertainty.
        kept = [name for name in terms if name in _ALWAYS or name not in dropped]
        full = regress(observations, form, kept) or regression
        systematic = errors.with_weather().of_fit(
            lambda points: full.refitted(observed(points)), len(full.names)
        )
        moved = shifts(full.names, full.with_drift(observations), systematic)
    results = _results(regression, unknown, moved, observations, settings)
    misfit = misfit_facts(regression, records, observations, settings.misfit_bands)
    return replace(facts, notes=notes, **results, **misfit)


def _form(incidence: Incidence, settings: FitSettings, collector: Collector) -> Form:
    """Return the form of modifier that the device declares, if the angles can determine one."""
    obliquity = SecantModifier.obliquity(incidence.angle)
    sweep = np.fmax.reduce(obliquity) - np.fmin.reduce(obliquity)
    if sweep < SecantModifier.obliquity(settings.smallest_sweep):
        return Undetermined()
    b0, slack = settings.assumed_b0, settings.slack
    if collector.optics == "two-plane":
        return TwoTableForm(
            TableForm("transverse", b0, slack.transverse),
            TableForm("longitudinal", b0, slack.longitudinal),
        )
    if collector.optics == "one-plane":
        return TableForm(None, b0, slack.one_plane)
    return SecantForm()


def _smallest_t_ratios(settings: FitSettings, collector: Collector) -> dict[str, float]:
    """Return the terms that may be dropped, each with the T-ratio that it must reach to stay."""
    optional = settings.smallest_t_ratio or 0.0
    smallest = {"a2": 0.0}
    if collector.unglazed:
        smallest |= dict.fromkeys(_UNGLAZED, optional)
    if collector.concentrating:
        smallest |= {"a8": optional, "diffuse_modifier": 0.0}
    return smallest


def _unmeasured(names: list[str], operation: Operation) -> list[str]:
    """Return those of the terms that no channel gives: wind, long-wave or diffuse light."""
    terms = operation.loss_terms()
    absent = [name for name in names if name in _UNGLAZED and np.isnan(terms[name]).all()]
    if np.all(np.equal(operation.diffuse, 0)):
        absent.append("diffuse_modifier")
    return absent


def _notes(form: Form, unknown: list[str], dropped: dict[str, float]) -> list[str]:
    notes = [_UNDETERMINED] if isinstance(form, Undetermined) else []
    if unknown:
        notes.append(f"No channel gives the terms of {', '.join(unknown)}, so they are unknown.")
    notes += [f"{name} was set to 0: its T-ratio was {t:.1f}." for name, t in dropped.items()]
    return notes


def _results(
    regression: Regression,
    unknown: list[str],
    moved: Shifts,
    observations: Observations,
    settings: FitSettings,
) -> dict[str, Any]:
    """Return the facts of a fit. A term that was not fitted is 0, unless it is `unknown`."""
    fitted, errors = regression.values, regression.standard_errors
    values = dict.fromkeys(_COEFFICIENTS, 0.0) | dict.fromkeys(unknown, np.nan) | fitted
    reported = [name for name in (*_COEFFICIENTS, "b0") if name in values]
    of_coefficients = {
        cause: {name: change for name, change in shift.items() if name in _COEFFICIENTS}
        for cause, shift in moved.items()
    }
    modifier = regression.form.modifier(fitted)
    with_drift = regression.with_drift(observations).standard_errors
    widened = dict(zip(regression.names, with_drift, strict=True))
    measured = regression.form.measured(observations.incidence, widened, settings.measured_angle)
    return {
        **{name: Reading(values[name], expanded(moved, name)) for name in reported},
        **{f"{name}_standard_error": errors[name] for name in reported if name in errors},
        "grounds": {name: "assumed" for name in _COEFFICIENTS if name not in (*fitted, *unknown)},
        "angle": None if modifier is None else modifier_rows(modifier, measured),
        "overall_loss": _overall_loss(fitted, observations.operation),
        "eta0_spread": COVERAGE * widened["eta0_beam"] / abs(fitted["eta0_beam"]),
        "tabulated": isinstance(regression.form, TableForm | TwoTableForm),
        "residual": regression.fit.residual_deviation,
        "fit": regression.fit,
        "modifier": modifier,
        "coefficients": Coefficients(
            **{name: values[name] for name in _COEFFICIENTS}, shifts=of_coefficients
        ),
    }


def _overall_loss(fitted: dict[str, float], operation: Operation) -> float:
    """Return the one straight coefficient [W/(m² K)] that best stands for all that grow with ΔT."""
    terms = operation.loss_terms()
    lost = sum(fitted[name] * terms[name] for name in _GROWING_WITH_EXCESS if name in fitted)
    return float(lost @ terms["a1"] / (terms["a1"] @ terms["a1"]))
