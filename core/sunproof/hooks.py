"""The hooks through which every plugin arrives, built in or not. This module imports little.

A plugin is a module in the entry-point group `sunproof`. Where a hook returns a mapping by name,
a value is the thing itself or the text `package.module:attribute`, which is imported on first use.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path

import pluggy

__all__ = ["API_VERSION", "hookimpl"]

API_VERSION = 2
"""A plugin sets `SUNPROOF_API` to the version that it was written for. The default is 1."""

hookimpl = pluggy.HookimplMarker("sunproof")
_hookspec = pluggy.HookspecMarker("sunproof")


@_hookspec
def sunproof_device_classes() -> Mapping[str, object] | None:
    """Return `DeviceClass` objects, by the name that a dossier gives as `device.class`."""


@_hookspec
def sunproof_methods() -> Mapping[str, object] | None:
    """Return `Method` subclasses, by the name that a test gives as `method`."""


@_hookspec
def sunproof_additions() -> Mapping[str, object] | None:
    """Return `Addition` objects, by the name that a ruleset gives under a method's `with`."""


@_hookspec
def sunproof_rulesets() -> Iterable[Path] | None:
    """Return folders of rulesets. Each file in them is named `<id>.yaml`."""


@_hookspec
def sunproof_specimens() -> Iterable[Path] | None:
    """Return folders whose subfolders are example dossiers."""


@_hookspec
def sunproof_table_readers() -> Mapping[str, object] | None:
    """Return `TableReader` objects, by the name of their file format."""


@_hookspec
def sunproof_fluids() -> Mapping[str, object] | None:
    """Return makers of fluids, by the name that a test gives as `fluid`."""


@_hookspec
def sunproof_report_formats() -> Mapping[str, object] | None:
    """Return `ReportFormat` objects, by the name given to `--format`."""
