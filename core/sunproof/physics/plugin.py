"""Registers the built-in fluids. A maker takes the mass fraction, or None, and returns a Fluid."""

from sunproof.hooks import hookimpl

_NAMES = (
    "water", "air", "propylene-glycol", "ethylene-glycol",
    "therminol-66", "therminol-vp1", "syltherm-800", "dowtherm-q",
)  # fmt: skip


@hookimpl
def sunproof_fluids() -> dict[str, str]:
    """Return the makers of fluids."""
    return {name: f"sunproof.physics.fluids:{name.replace('-', '_')}" for name in _NAMES}
