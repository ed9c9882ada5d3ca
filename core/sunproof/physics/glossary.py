"""What laboratories call their columns, for `Channels.also_called` and `sunproof init`."""

__all__ = ["HEADINGS"]

HEADINGS = {
    "irradiance": "g e gt gh gg ghem gtot gti poa global glob total solar sun radiation rad irr "
    "insolation pyranometer pyr strahlung einstrahlung globalstrahlung bestrahlungsstarke",
    "diffuse": "d diffus diffusstrahlung dhi dti",
    "beam": "b direct direkt bti",
    "direct_normal_irradiance": "dni beam gbn",
    "temperature": "t te theta temperatur",
    "inlet": "i ein eintritt eingang entry cold entree entrada",
    "outlet": "o e aus austritt ausgang exit hot sortie salida",
    "ambient": "a air outdoor outside room umgebung aussen luft raum",
    "temperature_rise": "dt deltat tdiff",
    "temperature_drop": "dt deltat tdiff",
    "mass_flow": "mdot mf massenstrom",
    "volume_flow": "vdot vf volumenstrom",
    "flow": "flowrate durchfluss debit caudal",
    "wind_speed": "u ws vwind windgeschwindigkeit",
    "incidence_angle": "aoi theta einfallswinkel",
    "relative_humidity": "rh feuchte",
    "pressure": "p druck",
    "difference": "d delta",
    "tank": "store speicher",
}
"""By channel, or by one word of channels' names, the other words for it."""
