"""Every standard can be met: a specimen shows how."""

import pytest
import yaml

import sunproof
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten

# Advice and evidence rules run beside the standards, and give no verdict of their own.
STANDARDS = [
    ruleset
    for ruleset in sorted(installed().rulesets)
    if flatten(ruleset, installed()).text.kind not in ("advisory", "evidence")
]


def specimens_for(ruleset):
    for folder in installed().specimens.values():
        manifest = yaml.load((folder / "dossier.yaml").read_bytes(), yaml.BaseLoader)
        named = manifest.get("rulesets", [])
        if ruleset in ([named] if isinstance(named, str) else named):
            yield folder


@pytest.mark.parametrize("ruleset", STANDARDS)
def test_a_specimen_names_the_ruleset_and_complies_with_it(ruleset):
    reports = (sunproof.check(folder, rulesets=[ruleset]) for folder in specimens_for(ruleset))
    assert any(report.verdict == "compliant" for report in reports)
