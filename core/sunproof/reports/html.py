"""The report as one HTML file, with no script and nothing to fetch."""

import base64

import jinja2

from sunproof.reports.document.parts import as_data
from sunproof.reports.document.whole import written_report
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Report


def to_html(report: Report) -> bytes:
    """Return the page. Each plot is an image, in which nothing can run."""
    return filled("report.html", written_report(report))


def filled(template: str, document: object) -> bytes:
    """Return a template filled with a document, whose texts stay text."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("sunproof.reports"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["base64"] = lambda text: base64.b64encode(text.encode()).decode()
    environment.filters["css_text"] = _css_text
    return environment.get_template(template).render(as_data(document)).encode()


def _css_text(text: str) -> str:
    """Return text for a CSS string, with every character but letters and digits escaped."""
    return "".join(c if c.isascii() and c.isalnum() else f"\\{ord(c):06x}" for c in text)


FORMAT = ReportFormat(to_html, ".html", plots=True)
