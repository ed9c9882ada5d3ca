"""Hours that are kept out on the dossier's word alone, and what the field gave in them."""

from dataclasses import dataclass, replace

import numpy as np

from sunproof.plugin import Array, Context, Mask
from sunproof_plugins.constants import DAY, HOUR
from sunproof_plugins.field.estimate import shaded_by_rows
from sunproof_plugins.field.facts import Hours, PowerCheckFacts
from sunproof_plugins.field.plant import Plant
from sunproof_plugins.field.validity import MeanPowers, Validity, failing

_WEATHER = ("wind_speed", "ambient_temperature")


def with_exclusions(
    facts: PowerCheckFacts, logged: Hours, validity: Validity, plant: Plant, context: Context
) -> PowerCheckFacts:
    """Add what the field would give if stated shade and faulty sensors kept no hour out."""
    hours = _KeptOut(logged, validity, context)
    valid = MeanPowers.over(logged.only(validity.valid))
    odd = hours.but_for_shade(_oddly_shaded(logged, validity, plant))
    stated = hours.but_for_shade(_shaded_under_a_high_sun(logged, plant))
    stuck = hours.but_for_stuck_weather()
    return replace(
        facts,
        oddly_shaded_hours=odd.hours,
        ratio_with_oddly_shaded=(valid + odd).ratio,
        stated_shade_hours=stated.hours,
        ratio_with_stated_shade=(valid + stated).ratio,
        stuck_weather_hours=stuck.hours,
        ratio_with_stuck_weather=(valid + stuck).ratio,
        underlit_hours=int(_underlit(logged, validity, plant).sum()),
    )


@dataclass(frozen=True, eq=False)
class _KeptOut:
    """The hours that are not valid, tried again without one reason for that."""

    logged: Hours
    validity: Validity
    context: Context

    def but_for_shade(self, suspect: Mask) -> MeanPowers:
        """Return the powers of the suspect hours that would be valid if they were not shaded."""
        return self._admitted(replace(self.logged, shaded=np.zeros(len(self.logged))), suspect)

    def but_for_stuck_weather(self) -> MeanPowers:
        """Return the powers of the hours that only a sensor which stands still keeps out."""
        trial = self.logged
        suspect = np.zeros(len(trial), dtype=bool)
        for name in _WEATHER:
            readings = getattr(trial, name)
            stuck = _same_as_a_neighbour(readings)
            usual = np.median(readings[self.validity.valid])
            trial = replace(trial, **{name: np.where(stuck, usual, readings)})
            suspect |= stuck
        return self._admitted(trial, suspect)

    def _admitted(self, changed: Hours, suspect: Mask) -> MeanPowers:
        has_powers = np.isfinite(changed.measured + changed.estimated)
        counted_elsewhere = self.validity.failing_none | self.validity.left_out
        trial = changed.only(suspect & has_powers & ~counted_elsewhere)
        if trial:
            trial = trial.only(~failing(trial, self.logged, self.context))
        return MeanPowers.over(trial)


def _oddly_shaded(logged: Hours, validity: Validity, plant: Plant) -> Mask:
    """Return the hours that a logged flag calls shaded, at a time when nearby days are lit."""
    days = plant.settings.neighbouring_days
    offsets = DAY * np.arange(-days, days + 1)
    lit_times = logged.start[validity.valid, np.newaxis] + offsets
    flagged = any("shaded" in log.data.columns for log in plant.logs)
    return np.asarray(flagged & (logged.shaded > 0) & np.isin(logged.start, lit_times))


def _shaded_under_a_high_sun(logged: Hours, plant: Plant) -> Mask:
    """Return the hours that are called shaded although the sun is high and no row is in its way."""
    zenith, _ = plant.sun.position(logged.start + HOUR / 2)
    suspect = (logged.shaded > 0) & (90 - zenith >= plant.settings.high_sun)
    if suspect.any():
        suspect[suspect] = ~shaded_by_rows(plant, logged.start[suspect])
    return np.asarray(suspect)


def _underlit(logged: Hours, validity: Validity, plant: Plant) -> Mask:
    """Return the unshaded hours, not valid, in which the field outdoes the light that is logged."""
    settings = plant.settings
    at_work = logged.measured >= settings.working_share * logged.measured[validity.valid].mean()
    outdoes = logged.measured > settings.underlit_ratio * logged.estimated
    kept_out = ~validity.valid & ~validity.left_out
    return np.asarray(at_work & outdoes & kept_out & (logged.shaded == 0))


def _same_as_a_neighbour(readings: Array) -> Mask:
    """Return the hours whose mean is that of the hour before or after."""
    same = np.isclose(readings[1:], readings[:-1], rtol=0, atol=1e-6)
    return np.asarray(np.append(same, False) | np.append(False, same))
