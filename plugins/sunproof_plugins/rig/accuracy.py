"""The declared instrument accuracies, as the systematic uncertainty of each channel."""

import math

from sunproof.plugin import Bias, Context
from sunproof_plugins.rig.instruments import Instruments

# A stated accuracy is a limit, with every error inside it equally likely.
_EXPANDED = 2 / math.sqrt(3)


def instruments_of(context: Context) -> Instruments:
    """Return the dossier's instruments."""
    found = context.instruments
    return found if isinstance(found, Instruments) else Instruments()


def declared(instrument: object, name: str = "accuracy") -> float:
    """Return an instrument's figure, or the upper end of a bound on it; NaN if there is none."""
    figure = getattr(instrument, name, None)
    size = math.nan if figure is None else float(getattr(figure, "high", figure))
    return size if math.isfinite(size) else math.nan


def biases(context: Context) -> dict[str, Bias]:
    """Return the expanded uncertainty of each channel whose instrument states an accuracy."""
    rig = instruments_of(context)
    offsets = {
        "inlet_temperature": rig.temperature,
        "outlet_temperature": rig.temperature,
        "ambient_temperature": rig.ambient_temperature or rig.temperature,
        "temperature_rise": rig.temperature_difference,
        "wind_speed": rig.anemometer,
    }
    shares = {"irradiance": rig.pyranometer, "mass_flow": rig.flow_meter}
    found = {name: Bias(offset=_EXPANDED * declared(meter)) for name, meter in offsets.items()}
    found |= {name: Bias(share=_EXPANDED * declared(meter)) for name, meter in shares.items()}
    return {name: bias for name, bias in found.items() if bias.offset + bias.share >= 0}
