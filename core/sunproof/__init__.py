"""Judge a solar-thermal test dossier against a standard, clause by clause, from the raw data.

    report = sunproof.check("path/to/dossier")

Plugins use `sunproof.hooks`, `sunproof.plugin`, `sunproof.physics` and `sunproof.testing`.
Every other module is private.
"""

import importlib
from typing import TYPE_CHECKING

from sunproof.errors import InputError, Location, Problem

if TYPE_CHECKING:
    from sunproof.judge.batch import check_many
    from sunproof.judge.certifier import AttestationEntry, CertifierFile, CommentEntry, WaiverEntry
    from sunproof.judge.checking import check
    from sunproof.judge.verification import verify
    from sunproof.reports.changes import Change, diff
    from sunproof.reports.loading import load_report
    from sunproof.reports.model import Evidence, Finding, Judgement, Report, Result
    from sunproof.reports.writing import write_report

__version__ = "1.1.0"

__all__ = [
    "AttestationEntry",
    "CertifierFile",
    "Change",
    "CommentEntry",
    "Evidence",
    "Finding",
    "InputError",
    "Judgement",
    "Location",
    "Problem",
    "Report",
    "Result",
    "WaiverEntry",
    "check",
    "check_many",
    "diff",
    "load_report",
    "verify",
    "write_report",
]

# Imported on first use, so that `--help` and a plugin's registration load nothing heavy.
_HOMES = {
    "check": "sunproof.judge.checking",
    "check_many": "sunproof.judge.batch",
    **dict.fromkeys(
        ("AttestationEntry", "CertifierFile", "CommentEntry", "WaiverEntry"),
        "sunproof.judge.certifier",
    ),
    "verify": "sunproof.judge.verification",
    "load_report": "sunproof.reports.loading",
    "write_report": "sunproof.reports.writing",
    **dict.fromkeys(("Change", "diff"), "sunproof.reports.changes"),
    **dict.fromkeys(
        ("Evidence", "Finding", "Judgement", "Report", "Result"), "sunproof.reports.model"
    ),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'sunproof' has no attribute '{name}'")
        return getattr(importlib.import_module(_HOMES[name]), name)
