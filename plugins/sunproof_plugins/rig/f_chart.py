"""The f-chart correlation for liquid systems (Klein, Beckman and Duffie 1976)."""

from sunproof.plugin import Array


def solar_share(loss_ratio: Array, gain_ratio: Array) -> Array:
    """Return f, the share of a month's load that the sun meets. It may lie outside 0 to 1.

    `loss_ratio` is X, a reference loss over the load; `gain_ratio` is Y, the absorbed sunlight
    over the load.
    """
    x, y = loss_ratio, gain_ratio
    return 1.029 * y - 0.065 * x - 0.245 * y**2 + 0.0018 * x**2 + 0.0215 * y**3
