"""How the slope of a collector's line depends on its flow (NBS TN 975, Appendix C, eq. 40).

Slopes, and the capacity rate (flow × specific heat, over the area), are in W/(m² K).
"""

import numpy as np


def local_slope(slope: float, capacity_rate: float) -> float:
    """Return F′·U_L from F_R·U_L; NaN if the slope is more than the flow could carry away."""
    if not 0 < slope < capacity_rate:
        return np.nan
    return float(-capacity_rate * np.log1p(-slope / capacity_rate))


def inlet_slope(local_slope: float, capacity_rate: float) -> float:
    """Return F_R·U_L at a flow, from F′·U_L, which does not depend on the flow."""
    return float(-capacity_rate * np.expm1(-local_slope / capacity_rate))
