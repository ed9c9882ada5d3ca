"""The report as PDF. The template gets the content as data, so no text is ever read as code."""

import json
from pathlib import Path

from sunproof.errors import InputError
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Report

ATTACHMENT = "report.json"


def lacking_extra() -> InputError:
    """Return the error for an installation that cannot write or read a PDF."""
    cure = 'Install it: python -m pip install "sunproof[pdf]"'
    return InputError.at(None, "PDF reports need the 'pdf' extra", cure)


def to_pdf(report: Report) -> bytes:
    """Return the report on A4 pages."""
    try:
        import typst
    except ImportError:
        raise InputError.at(
            None, "PDF reports need the 'pdf' extra", "Install it: pip install 'sunproof[pdf]'"
        ) from None
    import matplotlib

    from sunproof.reports.document import document_of

    template = Path(__file__).with_name("templates") / "report.typ"
    fonts = Path(matplotlib.get_data_path(), "fonts", "ttf")
    content = {"report": json.dumps(document_of(report))}
    return bytes(typst.compile(str(template), font_paths=[str(fonts)], sys_inputs=content))


FORMAT = ReportFormat(to_pdf, ".pdf", plots=True)
