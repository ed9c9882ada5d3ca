"""The design model's plots."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

import numpy as np

from sunproof.plugin import Array, Axis, Plot, Series, Signal
from sunproof_plugins.isc.design import rays
from sunproof_plugins.isc.design.days import PredictedDay
from sunproof_plugins.isc.design.entry import Design
from sunproof_plugins.isc.design.radiosity import INNER_COVER, TANK
from sunproof_plugins.isc.design.sunlight import Absorption, ApertureLight, Optics

_RAYS_DRAWN = 14
_ANGLES = np.linspace(-85, 85, 69)


def cross_section(design: Design, days: Sequence[PredictedDay]) -> Plot:
    """Return the design to scale, with rays at the angle of the days' strongest beam."""
    section = design.section
    angle = 0.0
    if days:
        lights = [day.prediction.weather.light for day in days]
        strongest = max(lights, key=lambda light: light.beam.max())
        angle = float(strongest.projected[strongest.beam.argmax()]) if strongest.beam.any() else 0
    legs = list(rays.legs(section, angle, _RAYS_DRAWN))
    hitting = np.concatenate([leg.rays[leg.reaches_tank] for leg in legs])
    hits, misses = [], []
    for leg in legs:
        is_hit = np.isin(leg.rays, hitting)
        stretches = np.stack([leg.start, leg.end], axis=1)
        hits += list(stretches[is_hit])
        misses += list(stretches[~is_hit])
    heights = section.aperture_height + np.cumsum([0, *design.gaps])
    covers = [np.column_stack([section.rims, [height, height]]) for height in heights]
    lines = {
        "Tank, reflector and covers": [section.tank.outline(), section.reflector.outline, *covers],
        "Rays that reach the tank": hits,
        "Rays that miss": misses,
    }
    return Plot(
        f"Cross-section, with the sun {abs(angle):.0f}° from the normal",
        Axis("Across", "m", show="mm"),
        Axis("Height", "m", show="mm"),
        [Series(label, *_one_line(pieces).T) for label, pieces in lines.items() if pieces],
        to_scale=True,
    )


def sunlight(optics: Optics, days: Sequence[PredictedDay]) -> Plot:
    """Return the shares of the sunlight that each part absorbs, and that goes back to the sky."""
    fates = {
        "Sun straight ahead": _fates(optics.absorption(ApertureLight.beam_across(np.zeros(1))))[0],
        "Diffuse light": _fates(optics.absorption(ApertureLight.overcast()))[0],
    }
    totals = np.sum([day.prediction.total(_fates(day.prediction.absorption)) for day in days], 0)
    if np.any(totals):
        fates["Over the days"] = totals / totals.sum()
    covers = len(fates["Diffuse light"]) - INNER_COVER - 1
    names = ["Tank", "Reflector", *(f"Cover {n + 1}" for n in range(covers)), "Back to the sky"]
    return Plot(
        "Where the sunlight goes",
        Axis("", categories=names),
        Axis("Share", show="%"),
        [Series(label, np.arange(len(names)), share, "bars") for label, share in fates.items()],
        caption="Cover 1 is the innermost.",
    )


def acceptance(optics: Optics) -> Plot:
    """Return the optical efficiency for a beam at each angle across the tank."""
    absorbed = optics.absorption(ApertureLight.beam_across(_ANGLES)).parts[:, TANK]
    return Plot(
        "Optical efficiency by the sun's angle",
        Axis("Angle across the tank", "deg"),
        Axis("Optical efficiency"),
        [Series("Beam", _ANGLES, absorbed)],
    )


def predictions(days: Sequence[PredictedDay]) -> Iterator[Plot]:
    """Yield the predicted ends against the measured ones, and the tank through each day."""
    if tested := [day for day in days if np.isfinite(day.day.measured_end)]:
        measured = np.array([day.day.measured_end for day in tested])
        span = [measured.min(), measured.max()]
        yield Plot(
            "Each day's end, predicted from the design",
            Axis("Measured", "degC"),
            Axis("Predicted", "degC"),
            [
                Series("Perfect", span, span, "dashed"),
                Series("Days", measured, [day.end for day in tested], "points"),
            ],
        )
    yield from map(_course, days)


def _course(day: PredictedDay) -> Plot:
    course = day.prediction.course
    both_sides = np.column_stack([course.before_draws, course.at_edges]).ravel()
    layers = [Series("Design model", np.repeat(day.prediction.weather.edges, 2), both_sides)]
    if isinstance(tank := day.day.signals.get("tank_temperatures"), Signal):
        style: Literal["points", "dashed"] = "points" if tank.timeline.marks else "dashed"
        layers.append(Series("Mean of the probes", tank.timeline.middles, tank.values, style))
    title = f"{day.day.name}, predicted from the design"
    return Plot(title, Axis("Time", "instant"), Axis("Tank", "degC"), layers)


def _fates(absorption: Absorption) -> Array:
    return np.column_stack([absorption.parts, absorption.lost])


def _one_line(pieces: Iterable[Array]) -> Array:
    """Return several runs of points as one, with a break after each."""
    return np.vstack([np.vstack([piece, [np.nan, np.nan]]) for piece in pieces])
