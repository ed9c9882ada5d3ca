import pytest


@pytest.fixture
def sheet(specimen):
    """The printed sheet without its weather, which takes the longest to read."""
    draft = specimen("printed-sheet").remove("tests.year")
    (draft.folder / "weather.csv").unlink()
    return draft


@pytest.fixture
def outcome():
    """Return a function that judges a draft, and gives its results and its unmet binding rules."""

    class Outcome:
        def __init__(self, draft, **options):
            self.report = draft.check(advisories=False, **options)
            self.verdict = self.report.verdict
            self.unmet = {
                finding.rule: finding
                for judgement in self.report.judgements
                for finding in judgement.findings
                if finding.level == "shall" and finding.outcome not in ("pass", "not-applicable")
            }
            self.doubts = {finding.rule for finding in self.report.doubts}

        def __getitem__(self, key):
            test, name = key.split(".")
            return self.report.judgements[0].results[test][name].value

        def notes(self, test):
            (record,) = (t for t in self.report.judgements[0].tests if t.name == test)
            return " ".join(record.notes)

    return Outcome
