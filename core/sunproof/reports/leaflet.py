"""A short document that a plugin makes of a report's results, such as a data sheet."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from sunproof.methods.plots import Plot
from sunproof.reports.model import Report


@dataclass(frozen=True)
class Panel:
    """A table of text, or a plot, under a heading. The first cell of a row names it."""

    title: str
    rows: Sequence[Sequence[str]] = ()
    _: KW_ONLY
    header: Sequence[str] = ()
    plot: Plot | None = None
    note: str = ""


@dataclass(frozen=True)
class Leaflet:
    """Rows of panels that stand side by side.

    The verdict, what stands in its way and the dossier's digest are added to every leaflet, so that
    no figure travels without them.
    """

    title: str
    rows: Sequence[Sequence[Panel]]
    notes: Sequence[str] = ()

    def to_html(self, report: Report) -> bytes:
        """Return one HTML file, with no script and nothing to fetch."""
        # Every plugin imports this module, and the writers are slow to import.
        from sunproof.reports.document.leaflet import written_leaflet
        from sunproof.reports.html import filled

        return filled("leaflet.html", written_leaflet(self, report))

    def to_pdf(self, report: Report) -> bytes:
        """Return one A4 page, on which a long leaflet is set smaller."""
        from sunproof.reports.document.leaflet import written_leaflet
        from sunproof.reports.document.parts import as_data
        from sunproof.reports.typesetting import typeset

        return typeset("leaflet.typ", as_data(written_leaflet(self, report)))
