"""The report as JUnit XML: a suite for each ruleset and a case for each finding."""

from collections import Counter
from xml.etree import ElementTree

from sunproof.reports import phrases
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Finding, Judgement, Report
from sunproof.reports.standing import IN_THE_WAY, LABELS, standing_of
from sunproof.reports.terminal import one_line
from sunproof.reports.verdicts import qualifications, verdict_text

# Jenkins's schema allows `skipped` on a suite, but not on the root.
_COUNTED_ON_ROOT = {"tests": "testcase", "failures": "failure", "errors": "error"}
_COUNTED_ON_SUITE = {**_COUNTED_ON_ROOT, "skipped": "skipped"}


def to_junit(report: Report) -> bytes:
    """Return XML in which something fails unless the dossier is compliant."""
    root = ElementTree.Element("testsuites", name=_text(report.dossier.title))
    for judgement in report.judgements:
        suite = ElementTree.SubElement(root, "testsuite", name=_text(judgement.ruleset))
        for finding in judgement.findings:
            _add_case(suite, finding, judgement)
    _add_verdict(root, report)
    _add_counts(root, _COUNTED_ON_ROOT)
    for suite in root:
        _add_counts(suite, _COUNTED_ON_SUITE)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _add_case(suite: ElementTree.Element, finding: Finding, judgement: Judgement) -> None:
    group = ".".join(filter(None, (judgement.ruleset, finding.test)))
    case = ElementTree.SubElement(
        suite, "testcase", classname=_text(group), name=_text(finding.rule)
    )
    standing = standing_of(finding, judgement)
    grounds = phrases.grounds_text(finding)
    lines = (
        finding.title,
        phrases.statement(finding) if standing == "pass" else "",
        phrases.place_text(finding),
        grounds and f"The evidence is {grounds}.",
        finding.detail,
        phrases.waiver_text(finding),
        finding.remedy,
        phrases.basis_text(finding, judgement),
    )
    body = "\n".join(_text(line) for line in lines if line)
    if standing == "pass":
        ElementTree.SubElement(case, "system-out").text = body
        return
    tag = "skipped"
    if standing in IN_THE_WAY:
        tag = "error" if standing == "error" else "failure"
    message = f"{LABELS[standing].word}: {phrases.statement(finding) or '; '.join(finding.needs)}"
    ElementTree.SubElement(case, tag, message=_text(message)).text = body


def _add_verdict(root: ElementTree.Element, report: Report) -> None:
    suite = ElementTree.SubElement(root, "testsuite", name="verdict")
    case = ElementTree.SubElement(suite, "testcase", classname="verdict", name="compliant")
    verdict = _text(verdict_text(report))
    if report.verdict != "compliant":
        ElementTree.SubElement(case, "failure", message=verdict, type=report.verdict)
    explanations = (_text(entry.explanation) for entry in qualifications(report))
    ElementTree.SubElement(case, "system-out").text = "\n".join((verdict, *explanations))


def _add_counts(element: ElementTree.Element, counted: dict[str, str]) -> None:
    tags = Counter(inner.tag for inner in element.iter())
    for attribute, tag in counted.items():
        element.set(attribute, str(tags[tag]))


def _text(text: str) -> str:
    return one_line(text).replace("\ufffe", "").replace("\uffff", "")


FORMAT = ReportFormat(to_junit, ".xml")
