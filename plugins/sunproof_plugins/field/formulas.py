"""The power that ISO 24194 expects of a collector."""

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.field.device import Datasheet


def estimated_power(
    formula: int | None,
    sheet: Datasheet,
    diffuse_share: float,
    *,
    total: Array,
    beam: Array,
    modifier: Array,
    excess: Array,
    warming: Array,
) -> Array:
    """Return the datasheet's power [W/m²] by formula 1, 2 or 3."""
    figures = (
        sheet.eta0_beam,
        sheet.eta0,
        sheet.diffuse_modifier,
        sheet.a1,
        sheet.a2,
        sheet.a5,
        sheet.a8,
    )
    optical, hemispherical, diffuse, a1, a2, a5, a8 = np.array(figures, dtype=float)
    if sheet.eta0_beam is None:
        optical = hemispherical / (1 - diffuse_share + diffuse_share * diffuse)
    nets = {
        1: optical * ((1 - diffuse_share) * modifier + diffuse_share * diffuse) * total
        - a2 * excess**2,
        2: optical * (modifier * beam + diffuse * (total - beam)) - a2 * excess**2,
        3: optical * modifier * beam - a8 * excess**4,
    }
    return np.asarray(nets.get(formula or 0, np.nan) - a1 * excess - a5 * warming)
