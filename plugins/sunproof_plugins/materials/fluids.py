"""Fluids as a dossier names them, in free text."""

import re
from collections.abc import Mapping, Sequence

from sunproof.plugin import Device, Fact

UNRECOGNISED = "unrecognised"

IN_SERVICE_FLUID = Fact(
    "truth", "The fluid is that of service", needs="test.exposure.fluid and device.fluid"
)

_AQUEOUS = frozenset({"water", "aqueous", "brine", "seawater"})
_FILLERS = frozenset({"a", "and", "in", "of", "with"})


def fluid_words(name: str) -> frozenset[str]:
    """Return the words and numbers of a fluid's name, without case, order or punctuation."""
    return frozenset(re.findall(r"\d+(?:\.\d+)?|[^\W\d_]+", name.casefold())) - _FILLERS


def service_fluid(device: Device) -> str | None:
    """Return the fluid that a device meets in service, if its class has one."""
    fluid: str | None = getattr(device, "fluid", None)
    return fluid


def same_fluid(one: str | None, other: str | None) -> bool | None:
    """Return whether two names have the same words; None if either is absent."""
    if not one or not other:
        return None
    return fluid_words(one) == fluid_words(other)


def fluid_kind(name: str | None, kinds: Mapping[str, Sequence[str]]) -> str | None:
    """Return the first kind that has one of a fluid's words; None if no fluid is named."""
    if not name:
        return None
    words = fluid_words(name)
    matching = (kind for kind, marks in kinds.items() if words & fluid_words(" ".join(marks)))
    return next(matching, UNRECOGNISED)


def holds_water(name: str | None) -> bool | None:
    """Return whether a fluid's name says that it holds water; None if no fluid is named."""
    return bool(fluid_words(name) & _AQUEOUS) if name else None
