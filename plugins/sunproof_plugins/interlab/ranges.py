"""What the results of a flat plate can be."""

from sunproof.plugin import Range

POINT_EFFICIENCY = Range(-1, 1.1, "no more heat than sunlight, but for a little from warm air")
INTERCEPT = Range(0.15, 1, "no collector gives more heat than sunlight, and none so little")
SLOPE = Range(0.2, 30, "from an evacuated collector to a bare plate in wind")
DIFFERENCE = Range(-2, 2, "a difference of efficiencies")
FRACTION = Range(0, 1, "a share of the load")
NOT_NEGATIVE = Range(0, None, "a square, or its root")
