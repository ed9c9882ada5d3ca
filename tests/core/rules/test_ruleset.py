import pytest

from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import compile_ruleset

EVIDENCE = [name for name in installed().rulesets if name.endswith("-evidence")]


@pytest.mark.parametrize("name", EVIDENCE)
def test_the_digest_covers_the_rules_for_untested_methods(name):
    flat = flatten(name, installed())
    narrow = compile_ruleset(flat, installed(), untested=flat.methods)
    assert narrow.digest == compile_ruleset(flat, installed()).digest


def test_rules_are_compiled_for_tested_methods_and_for_those_of_the_whole_dossier():
    flat = flatten("collector-evidence", installed())
    untested = flat.methods.keys() - {"collector-efficiency"}
    narrow = compile_ruleset(flat, installed(), untested=untested)
    whole = {name for name, use in narrow.methods.items() if use.declaration.method.whole_dossier}
    compiled = {method for rule in narrow.rules.values() for method in rule.logic if method}
    assert whole
    assert compiled == {"collector-efficiency", *whole}
