"""What a collector's coefficients can be, on any of its areas. Each has a wide margin."""

from sunproof.plugin import Range

ETA0 = Range(0.1, 1.05, "no more heat than sunlight, and no real collector keeps less")
DIFFUSE_MODIFIER = Range(0, 1.8, "nothing for a concentrator, and about 1.5 for the best tubes")
FITTED_B0 = Range(-1, 1, "no real optics")
MODIFIER = Range(-0.2, 4, "no real optics, with a margin for the scatter of steep points")
A1 = Range(0, 80, "heat flows from warm to cold, and a bare absorber in a gale loses less")
A2 = Range(0, 0.5, "losses grow with temperature, and no real collector's grow faster")
A3 = Range(-1, 20, "wind cools, and no real collector is cooled more")
A4 = Range(-0.5, 2, "no surface takes up more long-wave than a black one, with a margin for a fit")
A5 = Range(200, 400_000, "from a foil in air to 100 litres of water for each square metre")
A6 = Range(-0.05, 0.25, "wind takes away some of the gain, and never all of it")
A7 = Range(-0.1, 0.25, "no real collector")
A8 = Range(0, 1e-6, "a black body radiates less")
POWER = Range(0, 2e6, "no single collector is larger")
COUNT = Range(0, None, "a count")
STAGNATION = Range(35, 1500, "sunlight warms a dry absorber, and none survives more")
