import pytest

from sunproof import InputError
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from support import kettle
from support.bench import check, write_dossier, write_ruleset

SIZE = {"id": "size", "clause": "2.1", "value": "device.volume", "at_most": "largest"}
CORD = {"id": "cord", "value": "device.cordless"}


@pytest.fixture
def child(tmp_path):
    def judged(**keys):
        write_ruleset(
            tmp_path, [SIZE, CORD], name="parent", define={"largest": "2 l"}, basis="unverified"
        )
        write_ruleset(tmp_path, **keys)
        write_dossier(tmp_path, device={"volume": "1.5 l", "cordless": True})
        return check(tmp_path).judgements[0]

    return judged


def outcomes(judgement):
    return {finding.rule: finding.outcome for finding in judgement.findings}


def test_a_child_amends_drops_and_adds(child):
    judgement = child(
        extends="parent.yaml",
        amend={"size": {"above": "1.5 l"}},
        drop=["cord"],
        rules=[{"id": "new", "value": "true"}],
    )
    assert outcomes(judgement) == {"size": "fail", "new": "pass"}
    size = judgement.findings[0]
    assert (size.limit.at_most, size.origin, size.amended_by) == (None, "parent", "house")
    assert judgement.dropped == ("cord",)


def test_a_named_value_is_overridden(child):
    assert outcomes(child(extends="parent.yaml", define={"largest": "1 l"}))["size"] == "fail"


def test_a_setting_is_overridden(child):
    judgement = child(extends="parent.yaml", methods={"boil": {"factor": 2}})
    assert judgement.results["first"]["total"].value == 120_000


def test_a_borrowed_rule_brings_its_named_values(child):
    assert outcomes(child(borrow={"parent.yaml": ["size"]})) == {"size": "pass"}


def test_the_verdict_is_provisional_until_every_limit_is_confirmed_or_corrected(child):
    amend = {"size": {"at_most": "3 l"}}
    assert child(extends="parent.yaml", amend=amend).provisional
    assert not child(
        extends="parent.yaml", amend=amend | {"cord": {"basis": "confirmed"}}
    ).provisional


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"amend": {"sise": {"at_most": "1 l"}}}, "Did you mean 'size'"),
        ({"amend": {"size": {"at_mots": "1 l"}}}, "Did you mean 'at_most'"),
        ({"amend": {"size": {"at_most": "1 kg"}}}, r"house.yaml, line \d+: size: 'kg'"),
        ({"drop": ["lid"]}, "no rule 'lid' to drop"),
        ({"rules": [CORD]}, "already a rule 'cord'"),
        ({"define": {"unused": "1 K + 1 m"}}, "one side"),
        ({"methods": {"boil": {"facter": 2}}}, "Did you mean 'factor'"),
        ({"extends": "house.yaml"}, "inherits from itself"),
        ({"extends": "../parent.yaml"}, "outside"),
    ],
)
def test_unsound_inheritance_is_refused(child, keys, words):
    with pytest.raises(InputError, match=words):
        child(**{"extends": "parent.yaml", **keys})


def test_a_file_cannot_take_the_id_of_an_installed_ruleset(tmp_path):
    registry = installed().with_plugins([kettle])
    path = write_ruleset(tmp_path, name=next(iter(registry.rulesets)))
    with pytest.raises(InputError, match="id of an installed ruleset"):
        flatten(str(path), registry)
