"""The tank's energy balance through the day, which shows heat that no record accounts for."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Data, Timeline, Windows
from sunproof_plugins.isc.day_facts import DaySettings


@dataclass(frozen=True)
class Unexplained:
    """The most [K] by which the tank outran its balance in any stretch, and when that began."""

    warming: float = np.nan
    warming_start: float = np.nan
    cooling: float = np.nan
    cooling_start: float = np.nan


def unexplained_changes(
    data: Data, timeline: Timeline, draws: Array, area_per_capacity: float, settings: DaySettings
) -> Unexplained:
    """Set the tank's change in each stretch of time against the most that the weather can do.

    It can gain all the sunlight, and exchange heat with the air as a bare tank does. Stretches
    with a draw are left out. `area_per_capacity` is in m² K/J.
    """
    if not timeline.step > 0:
        return Unexplained()
    rows = max(round(settings.balance_stretch / timeline.step), 1)
    time = timeline.middles
    tank = data.values("tank_temperatures")
    start, end = time[:-rows], time[rows:]
    change = tank[rows:] - tank[:-rows]
    above_air = tank - data.values("ambient_temperature")

    # A mean stands for half a step on either side of its middle.
    reach = timeline.step / 2 if timeline.marks else 0.0
    stretches = Windows(timeline, start - reach, end + reach)
    per_flux = area_per_capacity * (end - start)
    sunlight = np.maximum(stretches.mean(data.values("irradiance")), 0)
    from_air = settings.bare_tank_loss * np.maximum(-stretches.minimum(above_air), 0)
    to_air = settings.bare_tank_loss * np.maximum(
        stretches.maximum(above_air) + settings.sky_cooling, 0
    )
    warming = change - per_flux * (sunlight + from_air)
    cooling = -change - per_flux * to_air

    usable = np.isfinite(warming + cooling)
    near = settings.near_draw
    for draw in draws:
        usable &= (draw < start - reach - near) | (draw > end + reach + near)
    if not usable.any():
        return Unexplained()
    warming, cooling, start = warming[usable], cooling[usable], start[usable]
    return Unexplained(
        warming=max(float(warming.max()), 0),
        warming_start=float(start[warming.argmax()]),
        cooling=max(float(cooling.max()), 0),
        cooling_start=float(start[cooling.argmax()]),
    )
