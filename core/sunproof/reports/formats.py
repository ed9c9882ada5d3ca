"""The interface of a report format."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass

from sunproof.reports.model import Report


@dataclass(frozen=True)
class ReportFormat:
    """A way to write a report."""

    render: Callable[[Report], bytes]
    suffix: str
    """Of its files: `.json`."""
    _: KW_ONLY
    plots: bool = False
    """Whether it draws plots, which are worked out only then."""
