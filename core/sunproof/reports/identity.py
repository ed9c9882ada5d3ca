"""What was tested, by whom and when: the facts that head a report or a letter."""

from sunproof.reports.model import Report

_DIGITS_ON_EVERY_PAGE = 16


def device_text(report: Report) -> str:
    """Return the device's model, kind and serial number, as far as they are given."""
    device = report.dossier.device
    kind = device.get("class", "").replace("-", " ")
    serial = device.get("serial_number")
    parts = (device.get("model"), kind, serial and f"serial no. {serial}")
    return ", ".join(filter(None, parts))


def laboratory_text(report: Report) -> str:
    """Return the laboratory's name and the number of its test report."""
    laboratory = report.dossier.laboratory
    number = laboratory.get("report")
    return ", ".join(filter(None, (laboratory.get("name"), number and f"test report {number}")))


def dates_text(report: Report) -> str:
    """Return the first and the last day of testing."""
    tests = [test for judgement in report.judgements for test in judgement.tests]
    days = sorted({day for test in tests for day in (test.first_day, test.last_day) if day})
    return f"{days[0]} to {days[-1]}" if len(days) > 1 else "".join(days)


def assessor_text(report: Report) -> str:
    """Return who assessed the dossier, and for whom."""
    review = report.review
    return ", ".join(filter(None, (review.assessor, review.organisation))) if review else ""


def report_number(report: Report) -> str:
    """Return the certifier's number for the report, if it has one."""
    return (report.review.report_number or "") if report.review else ""


def running_head(report: Report) -> str:
    """Return what stands on every page, so that a loose one can be traced to its dossier."""
    number = report_number(report)
    digest = report.provenance.digest[:_DIGITS_ON_EVERY_PAGE] if report.provenance.files else ""
    parts = (number and f"Report {number}", digest and f"Dossier {digest}", report.provenance.date)
    return " · ".join(filter(None, parts))
