"""Registers the built-in report formats."""

from sunproof.hooks import hookimpl


@hookimpl
def sunproof_report_formats() -> dict[str, str]:
    return {
        "console": "sunproof.reports.console:FORMAT",
        "json": "sunproof.reports.saved:FORMAT",
        "html": "sunproof.reports.html:FORMAT",
        "pdf": "sunproof.reports.pdf:FORMAT",
        "letter": "sunproof.reports.letter:TEXT",
        "letter-pdf": "sunproof.reports.letter:PDF",
        "junit": "sunproof.reports.junit:FORMAT",
        "findings-csv": "sunproof.reports.spreadsheets:FINDINGS",
        "points-csv": "sunproof.reports.spreadsheets:POINTS",
    }
