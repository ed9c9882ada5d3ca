"""Registers the built-in report formats."""

from sunproof.hooks import hookimpl


@hookimpl
def sunproof_report_formats() -> dict[str, str]:
    return {"console": "sunproof.reports.console:FORMAT", "json": "sunproof.reports.saved:FORMAT"}
