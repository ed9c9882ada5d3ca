"""What no real outdoor test of a small solar water heater goes beyond."""

from sunproof.plugin import Range

WATER = Range(-5, 150, "no tank of liquid water", spike=30)
MAINS = Range(0, 60, "no real mains")
AIR = Range(-70, 60, "no weather on record", spike=15)
AREA = Range(0.05, 200, "no real system")
VOLUME = Range(0.005, 20, "no real system")
HEAT_CAPACITY = Range(2e4, 1e8, "no real system")
HEAT = Range(-1e10, 1e10, "no real system")
STANDARD_ERROR = Range(0, None, "a spread")
