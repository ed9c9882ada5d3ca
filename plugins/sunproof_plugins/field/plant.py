"""A field as a plant of arrays, each with all that the dossier says of it. Most have one."""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from sunproof.physics import Mount, Sun
from sunproof.plugin import Context, suggest
from sunproof_plugins.field.device import CollectorField, FieldArray, FieldCollector, Rows
from sunproof_plugins.field.formulas import GrossCoefficients
from sunproof_plugins.field.hours import FieldLog
from sunproof_plugins.field.inputs import PowerCheckSettings, PowerCheckTest
from sunproof_plugins.field.power import read_log
from sunproof_plugins.numerics import or_nan

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class PlantArray:
    """Like collectors in one orientation."""

    name: str
    gross_area: float
    """m²; NaN if it is not stated."""
    sheet: FieldCollector
    coefficients: GrossCoefficients
    mount: Mount
    rows: Rows | None
    lowest_sun: float | None
    log: FieldLog | None
    """Its own sensors, if it has any."""


@dataclass(frozen=True, eq=False)
class Plant:
    """All that an hour's powers are worked out from."""

    arrays: tuple[PlantArray, ...]
    log: FieldLog
    mount: Mount
    """The plane of the sensors in the plant's log."""
    sun: Sun
    formula: int | None
    diffuse_share: float
    settings: PowerCheckSettings

    @classmethod
    def of(
        cls, test: PowerCheckTest, settings: PowerCheckSettings, context: Context
    ) -> "Plant | None":
        """Return the plant; None without a log.

        An array takes from the device and the test what it does not state.
        """
        field = context.device
        assert isinstance(field, CollectorField)
        share = or_nan(settings.diffuse_share)
        logs = _array_logs(test, field, context)
        stated = field.arrays or (FieldArray(name="field", gross_area=field.gross_area),)
        arrays = tuple(
            PlantArray(
                name=array.name,
                gross_area=array.gross_area or np.nan,
                sheet=array.collector or field.collector,
                coefficients=GrossCoefficients.of(array.collector or field.collector, share),
                mount=_mount(array, test),
                rows=array.rows or field.rows,
                lowest_sun=_own_or(array.lowest_sun, field.lowest_sun),
                log=logs.get(array.name),
            )
            for array in stated
        )
        area = sum(array.gross_area for array in arrays)
        log = read_log(test.log, ("log",), area, test.fluid, context)
        if log is None:
            return None
        mount = Mount(test.tilt, test.azimuth, test.tracking, test.rotation_limit)
        return cls(arrays, log, mount, Sun.over(context.site), test.formula, share, settings)

    @property
    def logs(self) -> list[FieldLog]:
        """The plant's log, and those of the arrays that have one."""
        return [self.log, *(array.log for array in self.arrays if array.log)]

    @property
    def gross_area(self) -> float:
        """Of all arrays together [m²]."""
        return sum(array.gross_area for array in self.arrays)


def _mount(array: FieldArray, test: PowerCheckTest) -> Mount:
    return Mount(
        tilt=_own_or(array.tilt, test.tilt),
        azimuth=_own_or(array.azimuth, test.azimuth),
        tracking=array.tracking or test.tracking,
        rotation_limit=_own_or(array.rotation_limit, test.rotation_limit),
    )


def _array_logs(
    test: PowerCheckTest, field: CollectorField, context: Context
) -> dict[str, FieldLog | None]:
    """Return the arrays' own logs by name."""
    areas = {array.name: array.gross_area or np.nan for array in field.arrays}
    logs: dict[str, FieldLog | None] = {}
    for index, entry in enumerate(test.arrays):
        at = ("arrays", index, "name")
        if entry.name not in areas:
            cure = suggest(entry.name, areas) if areas else "Describe it under device.arrays."
            raise context.refuse(at, f"the device has no array '{entry.name}'", cure)
        if entry.name in logs:
            cure = "Name all its files, or further loggers, in one log."
            raise context.refuse(at, f"the array '{entry.name}' has two logs", cure)
        key = ("arrays", index, "log")
        logs[entry.name] = read_log(entry.log, key, areas[entry.name], test.fluid, context)
    return logs


def _own_or(own: T | None, common: T | None) -> T | None:
    return common if own is None else own
