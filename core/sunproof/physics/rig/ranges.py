"""What the readings of any thermal test rig can be."""

from sunproof.plugin import Range


class Ranges:
    """Ranges for `Channels.within`. Each is far wider than honest tests."""

    AIR_TEMPERATURE = Range(-70, 70, "no weather or test room is beyond", spike=15)
    FLUID_TEMPERATURE = Range(-70, 600, "no real test loop", spike=25)
    WET_BULB = Range(-70, 100, "water boils above", spike=15)
    TEMPERATURE_CHANGE = Range(-400, 400, "no real device", spike=25)

    # A meter at rest reads a little either side of zero, and a loop may run backwards at night.
    MASS_FLOW = Range(-10, 1000, "no real loop")
    VOLUME_FLOW = Range(-1, 100, "no real loop")

    PRESSURE_DROP = Range(-1e4, 2e6, "no real device")
    LOOP_PRESSURE = Range(-1.1e5, 3e7, "from a vacuum to beyond any real loop")
    BAROMETRIC_PRESSURE = Range(4e4, 1.15e5, "the atmosphere at any laboratory")
    NOZZLE_PRESSURE = Range(4e4, 1.5e5, "a fan keeps it near the atmosphere's")
    NOZZLE_DIFFERENCE = Range(-100, 2e4, "a fan gives no more")
    HUMIDITY_RATIO = Range(0, 0.5, "saturated air at 80 °C holds no more")

    # A thermopile reads below zero at night, and the edge of a cloud over snow adds to the sun.
    IRRADIANCE = Range(-50, 2200, "the sun with the brightest cloud and snow")
    # As total less beam, from two sensors of different speed, it dips further under broken cloud.
    DIFFUSE_IRRADIANCE = Range(-200, 1400, "the brightest sky")
    LONGWAVE_IRRADIANCE = Range(40, 900, "from the coldest sky to a hot room")
    WIND_SPEED = Range(-1, 60, "no rig runs in a hurricane")
    INCIDENCE = Range(-180, 180, "an angle between two directions")
