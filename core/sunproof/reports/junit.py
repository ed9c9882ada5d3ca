"""The report as JUnit XML: a suite for each ruleset and a case for each finding."""

from collections import Counter
from xml.etree import ElementTree

from sunproof.reports import phrases
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Finding, Judgement, Report
from sunproof.reports.terminal import one_line


def to_junit(report: Report) -> bytes:
    """Return XML in which something fails unless the dossier is compliant."""
    root = ElementTree.Element("testsuites", name=_text(report.dossier.title))
    for judgement in report.judgements:
        suite = ElementTree.SubElement(root, "testsuite", name=_text(judgement.ruleset))
        for finding in judgement.findings:
            _case(suite, finding, judgement)
    suite = ElementTree.SubElement(root, "testsuite", name="verdict")
    case = ElementTree.SubElement(suite, "testcase", classname="verdict", name="compliant")
    verdict = phrases.verdict_text(report)
    if report.verdict != "compliant":
        ElementTree.SubElement(case, "failure", message=verdict, type=report.verdict)
    ElementTree.SubElement(case, "system-out").text = verdict
    for element in (root, *root):
        tags = Counter(inner.tag for inner in element.iter())
        for name, tag in (
            ("tests", "testcase"),
            ("failures", "failure"),
            ("errors", "error"),
            ("skipped", "skipped"),
        ):
            element.set(name, str(tags[tag]))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _case(suite: ElementTree.Element, finding: Finding, judgement: Judgement) -> None:
    group = ".".join(filter(None, (judgement.ruleset, finding.test)))
    case = ElementTree.SubElement(
        suite, "testcase", classname=_text(group), name=_text(finding.rule)
    )
    if finding.outcome == "pass":
        return
    binding = finding.level == "shall" and finding.outcome not in ("waived", "not-applicable")
    tag = "error" if finding.outcome == "error" else "failure" if binding else "skipped"
    message = f"{finding.outcome}: {phrases.statement(finding) or '; '.join(finding.needs)}"
    lines = (
        finding.title,
        phrases.place_text(finding),
        finding.detail,
        phrases.waiver_text(finding),
        finding.remedy,
    )
    ElementTree.SubElement(case, tag, message=_text(message)).text = "\n".join(
        _text(line) for line in lines if line
    )


def _text(text: str) -> str:
    return one_line(text).replace("\ufffe", "").replace("\uffff", "")


FORMAT = ReportFormat(to_junit, ".xml")
