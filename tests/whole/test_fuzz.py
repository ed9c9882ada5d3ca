"""A specimen with one entry replaced by nonsense is judged or refused; nothing faults."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sunproof
from sunproof.registry import installed

NONSENSE = [
    "",
    "0",
    "-1",
    "1e400",
    "nan",
    "x",
    "0 s",
    "-5 kg",
    "1e30 h",
    "0 m2",
    "9999-12-31",
    [],
    ["1"],
    {"a": "1"},
    [{}],
]


def keys(content, above=()):
    for key, value in content.items() if isinstance(content, dict) else enumerate(content):
        if "." not in str(key):
            yield ".".join(map(str, (*above, key)))
            if isinstance(value, dict | list):
                yield from keys(value, (*above, key))


@pytest.mark.parametrize("name", sorted(installed().specimens))
@settings(max_examples=12)
@given(data=st.data())
def test_nonsense_never_faults(specimen, name, data):
    draft = specimen(name)
    draft.set(
        data.draw(st.sampled_from(list(keys(draft.manifest)))), data.draw(st.sampled_from(NONSENSE))
    )
    try:
        report = draft.check()
    except sunproof.InputError as error:
        assert all(problem.location for problem in error.problems)
    else:
        assert [
            f.summary for j in report.judgements for f in j.findings if f.outcome == "error"
        ] == []
