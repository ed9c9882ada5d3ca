"""The impacts of a hail test, and the largest that a cover withstood."""

from typing import Literal

import numpy as np

from sunproof.plugin import Context
from sunproof_plugins.durability.stress_facts import Impacts
from sunproof_plugins.durability.stress_inputs import StressInputs


def impact_table(test: StressInputs, context: Context) -> Impacts:
    """Return the impacts as they were listed."""
    impacts = test.impacts
    return Impacts(
        labels=[f"impact {index + 1}" for index in range(len(impacts))],
        locations=[context.locate("impacts", index) for index in range(len(impacts))],
        projectile=[impact.projectile for impact in impacts],
        diameter=[impact.diameter for impact in impacts],
        mass=[impact.mass for impact in impacts],
        speed=[impact.speed for impact in impacts],
        height=[impact.height for impact in impacts],
        damage=[impact.damage for impact in impacts],
    )


def largest_withstood(
    test: StressInputs, projectile: Literal["ice", "steel"], same_size_within: float
) -> float | None:
    """Return the largest ice ball, or highest drop of steel [m], below all that did damage.

    It is 0 if the mildest did damage. It is unknown if an impact is not fully described, or if
    the test reports harm that no impact accounts for.
    """
    impacts = [impact for impact in test.impacts if impact.projectile in (projectile, None)]
    written = [impact.diameter if projectile == "ice" else impact.height for impact in impacts]
    sizes = np.array(written, dtype=float)
    described = all(None not in (impact.damage, impact.projectile) for impact in impacts)
    if not impacts or not described or np.isnan(sizes).any():
        return None
    harmful = np.array([impact.damage for impact in impacts], dtype=bool)
    if test.observed.harm and not any(impact.damage for impact in test.impacts):
        return None
    # Projectiles of one nominal size differ a little, so one that broke condemns its near equals.
    mildest_harmful = np.min(sizes[harmful], initial=np.inf)
    return float(np.max(sizes[sizes < mildest_harmful * (1 - same_size_within)], initial=0))
