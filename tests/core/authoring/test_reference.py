"""The generated reference shows every limit, as the files of the rulesets have it."""

import re
import runpy

import pytest
import yaml

from support.documentation import ROOT

FILES = sorted([*ROOT.glob("rulesets/*/*.yaml"), *ROOT.glob("core/**/rulesets/*.yaml")])
DEMANDS = "value at_least at_most above below between is one_of agrees_with within all_of any_of"
LOGIC = {*DEMANDS.split(), "when", "select", "requires", "counts_against"}


@pytest.fixture(scope="module")
def rows():
    page = runpy.run_path(str(ROOT / "tools/reference.py"))["page"]()
    found = {}
    for section in page.split("\n## ")[1:]:
        ruleset, *lines = section.splitlines()
        for line in [line for line in lines if line.startswith("| ")][1:]:
            rule, *_, limit = line.removeprefix("| ").removesuffix("|").split(" | ")
            found[ruleset, rule] = limit.replace("\\|", "|").strip()
    return found


def terms(written):
    """Yield each expression, quantity and key of a look-up that a check holds."""
    if isinstance(written, list):
        for entry in written:
            yield from terms(entry)
    elif isinstance(written, dict) and "table" in written:
        yield from terms([written["by"], *written["table"], *written["table"].values()])
    elif isinstance(written, dict):
        yield from terms([entry for key, entry in written.items() if key in LOGIC])
    elif written not in ("null", "~", ""):
        yield " ".join(written.split())


def test_no_row_lacks_its_limit(rows):
    assert len(rows) > 500
    assert [row for row, limit in rows.items() if not re.search("`|^Attested", limit)] == []


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_each_term_of_a_rule_stands_in_its_row_with_the_values_that_it_names(rows, file):
    ruleset = yaml.load(file.read_text(encoding="utf-8"), yaml.CBaseLoader)
    rules = {rule["id"]: rule for rule in ruleset.get("rules", ())} | ruleset.get("amend", {})
    for name, rule in rules.items():
        defined = ruleset.get("define", {}) | (rule.get("define") or {})
        wanted = list(terms(rule))
        for term in wanted:
            assert term in rows[file.stem, name], name
            for word in re.findall(r'(?<![\w."-])[a-z_]\w*', term):
                wanted += terms(defined.pop(word, ""))
