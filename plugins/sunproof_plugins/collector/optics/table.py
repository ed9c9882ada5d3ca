"""The table of modifiers that a test report prints."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import Modifier, TwoPlaneModifier
from sunproof.plugin import Array, Axis, Fact, Items, Listed, Mask, Plot, Series
from sunproof_plugins.collector.iso.ranges import MODIFIER
from sunproof_plugins.collector.optics.geometry import Plane

TABLE_STEP = 10.0  # deg
TABLE_ANGLES = np.arange(TABLE_STEP, 90, TABLE_STEP)

Measured = Mapping[Plane | None, Mask]
"""By plane, or None for all directions, which of the table's angles the data determine."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ModifierRows(Items):
    """K in steps of 10°: one column, or one for each plane."""

    table_angle: Annotated[Array, Fact("deg", "Angle")]
    beam_modifiers: Annotated[Array | None, Fact("1", "K", result=True, possible=MODIFIER)] = None
    beam_basis: Annotated[Sequence[str] | None, Fact("text", "Basis")] = None
    transverse_modifiers: Annotated[
        Array | None, Fact("1", "K across", result=True, possible=MODIFIER)
    ] = None
    transverse_basis: Annotated[Sequence[str] | None, Fact("text", "Basis across")] = None
    longitudinal_modifiers: Annotated[
        Array | None, Fact("1", "K along", result=True, possible=MODIFIER)
    ] = None
    longitudinal_basis: Annotated[Sequence[str] | None, Fact("text", "Basis along")] = None


MODIFIER_TABLE = Listed(
    "Incidence angle modifier",
    console=True,
    columns=(
        "beam_modifiers",
        "beam_basis",
        "transverse_modifiers",
        "transverse_basis",
        "longitudinal_modifiers",
        "longitudinal_basis",
    ),
)


def modifier_rows(modifier: Modifier, measured: Measured) -> ModifierRows:
    """Return a modifier as a table, with each value marked as measured or assumed."""
    labels = [f"{angle:g}°" for angle in TABLE_ANGLES]

    def basis(plane: Plane | None) -> list[str]:
        return ["measured" if reached else "assumed" for reached in measured[plane]]

    if isinstance(modifier, TwoPlaneModifier):
        return ModifierRows(
            labels=labels,
            table_angle=TABLE_ANGLES,
            transverse_modifiers=modifier.transverse.beam(TABLE_ANGLES),
            transverse_basis=basis("transverse"),
            longitudinal_modifiers=modifier.longitudinal.beam(TABLE_ANGLES),
            longitudinal_basis=basis("longitudinal"),
        )
    return ModifierRows(
        labels=labels,
        table_angle=TABLE_ANGLES,
        beam_modifiers=modifier.beam(TABLE_ANGLES),
        beam_basis=basis(None),
    )


def modifier_plot(modifier: Modifier | None, *points: Series) -> Iterator[Plot]:
    """Describe a modifier's curve, or its two curves, with any measured points."""
    if modifier is None:
        return
    curves = {"Fitted": modifier}
    if isinstance(modifier, TwoPlaneModifier):
        curves = {"Across the tubes": modifier.transverse, "Along them": modifier.longitudinal}
    angles = np.arange(TABLE_ANGLES[-1] + 1)
    layers = [Series(name, angles, curve.beam(angles)) for name, curve in curves.items()]
    yield Plot(
        "Incidence angle modifier", Axis("Incidence", "deg"), Axis("Modifier"), [*layers, *points]
    )
