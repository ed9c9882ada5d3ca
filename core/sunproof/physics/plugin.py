"""Registers the built-in fluids. A maker takes the mass fraction, or None, and returns a Fluid."""

from sunproof.hooks import hookimpl

_MAKERS = {
    "water": "fluids:water",
    "air": "air:air",
    "propylene-glycol": "fluids:propylene_glycol",
    "ethylene-glycol": "fluids:ethylene_glycol",
    "therminol-66": "fluids:therminol_66",
    "therminol-vp1": "fluids:therminol_vp1",
    "syltherm-800": "fluids:syltherm_800",
    "dowtherm-q": "fluids:dowtherm_q",
}


@hookimpl
def sunproof_fluids() -> dict[str, str]:
    """Return the makers of fluids."""
    return {name: f"sunproof.physics.{maker}" for name, maker in _MAKERS.items()}
