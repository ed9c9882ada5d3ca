"""An exposure's log, as plots."""

from collections.abc import Iterator

from sunproof.plugin import Axis, Context, Level, Plot, Series
from sunproof_plugins.materials.exposure.facts import ExposureFacts
from sunproof_plugins.materials.exposure.inputs import Exposure, ExposureSettings

_TIME = Axis("Time", "instant")


def exposure_plots(
    exposure: Exposure | None, settings: ExposureSettings, context: Context, facts: ExposureFacts
) -> Iterator[Plot]:
    """Yield the logged temperature and humidity with their bands, and the dose of each day."""
    if exposure is None or exposure.log is None:
        return
    data = context.read(exposure.log)
    band = settings.band(exposure)
    for channel, axis in (
        ("temperature", Axis("Temperature", "degC")),
        ("relative_humidity", Axis("Relative humidity", show="%")),
    ):
        if channel not in data.columns or data.time is None:
            continue
        layers: list[Series | Level] = [Series("Logged", data.time, data.values(channel))]
        centre = getattr(exposure, channel)
        tolerance = getattr(band, channel)
        if centre is not None and tolerance is not None:
            layers += [Level("Band, top", centre + tolerance)]
            layers += [Level("Band, bottom", centre - tolerance)]
        yield Plot(f"{axis.title} during the exposure", _TIME, axis, layers)
    if facts.days is not None and len(facts.days.dose):
        layers = [Series("Dose", facts.days.start, facts.days.dose, "points")]
        if settings.qualifying_dose:
            layers.append(Level("Qualifying day", settings.qualifying_dose))
        yield Plot("Dose of each day", _TIME, Axis("Dose", "J/m2", show="MJ/m2"), layers)
