"""What laboratories call their columns and what those hold, by which `sunproof init` finds them."""

from sunproof.tables.channels import Appearance

__all__ = ["APPEARANCES", "HEADINGS"]

HEADINGS = {
    "irradiance": "g e gt gh gg ghem gtot gti poa global glob total solar sun radiation rad irr rd "
    "insolation pyranometer pyr strahlung einstrahlung globalstrahlung bestrahlungsstarke "
    "rayonnement ensoleillement eclairement radiacion",
    "diffuse": "d diffus diffusstrahlung dhi dti difusa",
    "beam": "b direct direkt bti",
    "horizontal_irradiance": "ghi",
    "horizontal_diffuse_irradiance": "dhi",
    "direct_normal_irradiance": "dni beam gbn",
    "longwave": "el ir infrared pyrgeometer langwellig",
    "temperature": "t te tt theta temperatur",
    "inlet": "i ein eintritt eingang entry cold entree entrada ingresso",
    "outlet": "o e aus austritt ausgang exit hot sortie salida uscita",
    "ambient": "a air outdoor outside room ext umgebung aussen luft raum aussentemperatur "
    "umgebungstemperatur lufttemperatur exterieure",
    "temperature_rise": "dt deltat tdiff",
    "temperature_drop": "dt deltat tdiff",
    "mass_flow": "m mdot mf massenstrom",
    "volume_flow": "vdot vf volumenstrom",
    "flow": "flowrate durchfluss debit caudal portata",
    "thermal_power": "qdot tp power leistung puissance",
    "power": "p q leistung puissance potencia",
    "wind": "vent viento vento",
    "wind_speed": "u ws vwind windgeschwindigkeit",
    "incidence_angle": "aoi theta einfallswinkel",
    "relative_humidity": "rh feuchte",
    "pressure": "p druck pression",
    "pressure_drop": "dp deltap druckverlust",
    "nozzle_pressure_difference": "dpnozzle nozzledp",
    "barometric": "atm atmospheric luftdruck",
    "difference": "d delta",
    "tank": "store speicher",
    "tank_temperatures": "t tank ttank",
    "shaded": "shade shading shadow shadowed verschattung",
    "laboratory": "lab labor",
    "value": "result",
    "efficiency": "eta wirkungsgrad rendement",
    "wavelength": "lambda wl nm wellenlange",
    "transmittance": "tau tr transmission absorbance abs",
    "reflectance": "rho reflection reflexion",
}
"""By channel, or by one word of channels' names, the other words for it."""

_THERMOMETER = ("degC", "K")

APPEARANCES = {
    "irradiance": Appearance(low=(-20, 1200), high=(500, 1500), units=("W/m2",), daily=True),
    "beam_irradiance": Appearance(low=(-20, 1100), high=(300, 1300), units=("W/m2",), daily=True),
    "diffuse_irradiance": Appearance(
        low=(-50, 400), high=(20, 700), units=("W/m2",), daily=True, below="irradiance"
    ),
    "inlet_temperature": Appearance(low=(-25, 200), high=(5, 220), units=_THERMOMETER),
    "outlet_temperature": Appearance(
        low=(-25, 220),
        high=(10, 250),
        units=_THERMOMETER,
        above="inlet_temperature",
        driven_by="irradiance",
    ),
    "ambient_temperature": Appearance(low=(-35, 40), high=(-10, 50), units=_THERMOMETER),
    "mass_flow": Appearance(low=(-0.01, 0.5), high=(0.002, 0.5)),
    "volume_flow": Appearance(low=(-0.001, 1), high=(2e-6, 2)),
    "wind_speed": Appearance(low=(-1, 8), high=(0, 25), units=("m/s",)),
    "incidence_angle": Appearance(low=(-90, 70), high=(0, 180), units=("deg",)),
}
"""What the usual channels of a solar test look like. An outlet is that of a device which heats."""
