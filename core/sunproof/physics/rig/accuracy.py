"""The declared instrument accuracies, as the systematic uncertainty of each channel."""

import math

from sunproof.physics.rig.instruments import Instruments
from sunproof.physics.rig.nozzle import Nozzle
from sunproof.plugin import Bias, Data

# A stated accuracy is a limit, with every error inside it equally likely (GUM, 4.3.7).
# This turns it into an expanded uncertainty with k = 2.
_EXPANDED = 2 / math.sqrt(3)


def declared_accuracy(instrument: object, name: str = "accuracy") -> float:
    """Return an instrument's figure, or the upper end of a bound on it; NaN if there is none."""
    figure = None if instrument is None else getattr(instrument, name)
    size = math.nan if figure is None else float(getattr(figure, "high", figure))
    return size if math.isfinite(size) else math.nan


def nozzle_accuracy(instruments: Instruments, nozzle: Nozzle | None) -> float:
    """Return the accuracy of the flow through a nozzle, as a share; NaN if a part is undeclared.

    The flow goes with the square of the diameter, and with the root of each of the two pressures.
    """
    return math.hypot(
        declared_accuracy(instruments.nozzle_manometer) / 2,
        declared_accuracy(instruments.nozzle_pressure) / 2,
        2 * declared_accuracy(nozzle, "diameter_accuracy"),
    )


def flow_accuracy(instruments: Instruments, nozzle: Nozzle | None, data: Data) -> float:
    """Return the accuracy of the flow that a test uses, as a share; NaN if it is undeclared."""
    has_meter = "mass_flow" in data.columns or "volume_flow" in data.columns
    if nozzle and not has_meter:
        return nozzle_accuracy(instruments, nozzle)
    return declared_accuracy(instruments.flow_meter)


def channel_biases(instruments: Instruments) -> dict[str, Bias]:
    """Return the expanded uncertainty of each channel whose instrument states an accuracy."""
    offsets = {
        "inlet_temperature": instruments.temperature,
        "outlet_temperature": instruments.temperature,
        "ambient_temperature": instruments.ambient_temperature or instruments.temperature,
        "temperature_rise": instruments.temperature_difference,
        "wind_speed": instruments.anemometer,
    }
    shares = {"irradiance": instruments.pyranometer, "mass_flow": instruments.flow_meter}
    found = {
        name: Bias(offset=_EXPANDED * declared_accuracy(meter)) for name, meter in offsets.items()
    }
    found |= {
        name: Bias(share=_EXPANDED * declared_accuracy(meter)) for name, meter in shares.items()
    }
    return {name: bias for name, bias in found.items() if math.isfinite(bias.offset + bias.share)}
