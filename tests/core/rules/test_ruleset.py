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


def methods_compiled(name, tested):
    flat = flatten(name, installed())
    narrow = compile_ruleset(flat, installed(), untested=flat.methods.keys() - tested)
    return {method for rule in narrow.rules.values() for method in rule.logic if method}


def test_rules_are_compiled_only_for_the_tested_methods():
    tested = {"collector-efficiency"}
    assert methods_compiled("collector-evidence", tested) == tested


def test_a_method_of_the_whole_dossier_needs_no_test():
    listed = set(flatten("general-evidence", installed()).methods)
    assert listed
    assert methods_compiled("general-evidence", tested=set()) == listed
