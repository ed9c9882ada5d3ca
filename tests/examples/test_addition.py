import runpy
from types import SimpleNamespace

import pytest

import sunproof
from support.documentation import ROOT

EXAMPLE = ROOT / "examples/addition"


def test_the_manuals_addition_is_judged_on_a_built_in_test():
    plugin = SimpleNamespace(**runpy.run_path(str(EXAMPLE / "acme_power.py")))
    dossier = ROOT / "specimens/collector/flat-plate"
    report = sunproof.check(dossier, rulesets=[EXAMPLE / "acme-buying.yaml"], plugins=[plugin])
    judgement = report.judgements[0]
    (finding,) = (finding for finding in judgement.findings if finding.rule == "enough-power")
    line = judgement.results["efficiency"]
    assert finding.value == pytest.approx(1000 * line["intercept"].value - 50 * line["slope"].value)
    assert (finding.outcome, report.verdict) == ("pass", "compliant")
