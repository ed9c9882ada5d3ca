"""Judge a solar-thermal test dossier against a standard, clause by clause, from the raw data.

    report = sunproof.check("path/to/dossier")

Plugins use `sunproof.hooks`, `sunproof.plugin`, `sunproof.physics` and `sunproof.testing`.
Every other module is private.
"""

import importlib
from typing import TYPE_CHECKING

from sunproof.errors import InputError, Location, Problem

if TYPE_CHECKING:
    from sunproof.judge.checking import check
    from sunproof.reports.model import Evidence, Finding, Judgement, Report, Result

__version__ = "1.0.0"

__all__ = [
    "Evidence",
    "Finding",
    "InputError",
    "Judgement",
    "Location",
    "Problem",
    "Report",
    "Result",
    "check",
]

# Imported on first use, so that `--help` and a plugin's registration load nothing heavy.
_HOMES = {
    "check": "sunproof.judge.checking",
    **dict.fromkeys(
        ("Evidence", "Finding", "Judgement", "Report", "Result"), "sunproof.reports.model"
    ),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'sunproof' has no attribute '{name}'")
        return getattr(importlib.import_module(_HOMES[name]), name)
