"""Which device class, ruleset and tests a folder's files suggest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sunproof.drafting.candidates import (
    Candidate,
    FurtherLogger,
    find_candidates,
    likeliest_first,
    noting_faults,
)
from sunproof.drafting.groups import FileGroup
from sunproof.errors import InputError
from sunproof.registry import Registry
from sunproof.rules.inheritance import FlatRuleset, flatten
from sunproof.rules.ruleset import Ruleset, compile_ruleset

# One weak likeness, such as a column `t`, does not make a file a test.
_SCORE_OF_A_FIRST_TEST = 1.2
_SCORE_OF_A_FURTHER_TEST = 3.0
_CHANNELS_THAT_CONVINCE = 4
_RIVALS_SHARE_OF_SCORE = 0.7


class NothingSuggested(InputError):
    """Neither the files nor the user's options show what was tested."""


@dataclass(frozen=True, kw_only=True)
class Plan:
    """What the draft will hold."""

    device: str
    other_devices: Sequence[str]
    ruleset: Ruleset
    other_rulesets: Sequence[str]
    tests: Sequence[Candidate]
    other_methods: Sequence[str]
    unused: Sequence[FileGroup]
    asked: str | None
    """The method that the user named."""
    rivals: Sequence[str]
    """Other methods that the first test's columns fit."""


def make_plan(
    groups: Sequence[FileGroup],
    registry: Registry,
    *,
    device: str | None,
    method: str | None,
    ruleset: str | None,
) -> Plan:
    """Choose what the user has not. A choice of the user's narrows the others."""
    faults: list[str] = []
    rulesets = _possible_rulesets(registry, device, method, ruleset, faults)
    methods = {name for flat in rulesets for name in flat.methods}
    found = find_candidates(groups, registry, methods, faults)
    candidates = [c for c in found if not device or c.can_test(device)]
    candidates = likeliest_first(candidates, rulesets, registry)
    wanted = [c for c in candidates if method in (None, c.method)]
    best = wanted[0] if wanted else None
    if not (device or method or ruleset or (best and _convinces(best))):
        raise _nothing_suggested(groups, registry, faults)

    if best:
        rulesets = [flat for flat in rulesets if best.method in flat.methods]
    devices = _possible_devices(best, rulesets, registry)
    device = device or next(iter(devices), rulesets[0].text.devices[0])
    suitable = (flat for flat in rulesets if device in flat.text.devices)
    likeliest = {c.group: c for c in reversed(candidates) if c.can_test(device)}.values()
    suggested = {c.method for c in likeliest if c.score >= _SCORE_OF_A_FURTHER_TEST}
    chosen, *others = sorted(
        suitable, key=lambda flat: (len(suggested - set(flat.methods)), *_preference(flat))
    )

    usable = [c for c in candidates if c.method in chosen.methods and c.can_test(device)]
    tests, unused = _assign_groups(best, usable, groups)
    tests = [own for test in tests for own in _test_by_test(test, usable)]
    drafted = {test.method for test in tests}
    return Plan(
        device=device,
        other_devices=[other for other in devices if other != device],
        ruleset=compile_ruleset(chosen, registry),
        other_rulesets=[flat.text.id for flat in others],
        tests=tests,
        other_methods=[name for name in chosen.methods if name not in drafted],
        unused=unused,
        asked=method,
        rivals=[name for name in _rivals(best, wanted) if name not in drafted] if best else [],
    )


def _convinces(candidate: Candidate) -> bool:
    many = len(candidate.matches) >= _CHANNELS_THAT_CONVINCE
    return many or candidate.score >= _SCORE_OF_A_FIRST_TEST


def _possible_rulesets(
    registry: Registry,
    device: str | None,
    method: str | None,
    ruleset: str | None,
    faults: list[str],
) -> list[FlatRuleset]:
    """Return the rulesets that suit the user's options. There is at least one."""
    if device:
        registry.device_classes.require(device, None)
    if method:
        registry.methods.require(method, None)
    rulesets = [flatten(ruleset, registry)] if ruleset else list(_standards(registry, faults))
    rulesets = [flat for flat in rulesets if not device or device in flat.text.devices]
    rulesets = [flat for flat in rulesets if not method or method in flat.methods]
    if not rulesets:
        raise InputError.at(
            None, "no ruleset fits these options", "'sunproof rules' lists the rulesets."
        )
    return rulesets


def _standards(registry: Registry, faults: list[str]) -> Iterator[FlatRuleset]:
    """Yield the installed rulesets that a dossier can ask to be judged by."""
    for name in registry.rulesets:
        with noting_faults(faults):
            flat = flatten(name, registry)
            if flat.text.kind in (None, "specification", "practice") and flat.text.devices:
                yield flat


def _nothing_suggested(
    groups: Sequence[FileGroup], registry: Registry, faults: Sequence[str]
) -> InputError:
    cure = (
        "Say what was tested with --ruleset ID ('sunproof rules' lists them), or with "
        f"--device: {', '.join(sorted(registry.device_classes))}."
    )
    cure += "".join(f"\n  Could not be tried: {fault}" for fault in faults)
    if groups:
        return NothingSuggested.at(None, "the columns of these files suggest no test", cure)
    return NothingSuggested.at(None, "no data file was found", cure)


def _possible_devices(
    best: Candidate | None, rulesets: Sequence[FlatRuleset], registry: Registry
) -> list[str]:
    """Return the device classes that the best method can test, the likeliest first."""
    if best is None:
        return list(rulesets[0].text.devices)
    signs = best.devices(rulesets, registry)
    return sorted(signs, key=lambda device: -signs[device])


def _preference(flat: FlatRuleset) -> tuple[bool, bool, int, int, int]:
    """Sort rulesets from a standard's own text first, and of those the most specific."""
    text = flat.text
    return (
        text.basis != "primary",
        text.kind == "practice",
        len(flat.ancestors),
        len(flat.methods),
        -len(flat.rules),
    )


def _rivals(best: Candidate, candidates: Sequence[Candidate]) -> list[str]:
    """Return the other methods that fit the best candidate's files nearly as well."""
    enough = _RIVALS_SHARE_OF_SCORE * best.score
    close = (c.method for c in candidates if c.group is best.group and c.score > enough)
    return [method for method in dict.fromkeys(close) if method != best.method]


def _assign_groups(
    best: Candidate | None, candidates: Sequence[Candidate], groups: Sequence[FileGroup]
) -> tuple[list[Candidate], list[FileGroup]]:
    """Return the tests, and the groups of files that none uses.

    Each group but the best candidate's becomes a further logger of that test if it can, or else a
    further source of some test, or else a test of its own.
    """
    if best is None:
        return [], list(groups)
    tests = [best]
    likeliest = {candidate.group: candidate for candidate in reversed(candidates)}
    others = [group for group in groups if group is not best.group]
    others.sort(key=lambda group: -likeliest[group].score if group in likeliest else 0)
    unused = []
    for group in others:
        own = likeliest.get(group)
        host = next(
            (n for n, test in enumerate(tests) if own and _is_further_source(own, test)), None
        )
        if logger := _as_further_logger(group, tests[0]):
            tests[0] = replace(tests[0], loggers=(*tests[0].loggers, logger))
        elif own and host is not None:
            tests[host] = replace(tests[host], further=(*tests[host].further, own))
        elif own and own.score >= _SCORE_OF_A_FURTHER_TEST:
            tests.append(own)
        else:
            unused.append(group)
    return tests, unused


def _is_further_source(candidate: Candidate, test: Candidate) -> bool:
    """Return whether files fill another place in the same test, as a reference spectrum does."""
    taken = [source.source for source in (test, *test.further)]
    # A log and a table of points with the same channels are two ways to give one thing.
    is_new = all(source.channels.units != candidate.source.channels.units for source in taken)
    return candidate.method == test.method and is_new and candidate.score >= _SCORE_OF_A_FIRST_TEST


def _test_by_test(test: Candidate, candidates: Sequence[Candidate]) -> list[Candidate]:
    """Return one test for each file, if a test of the method is a single run or scan."""
    is_one_run = test.declaration.method.occupies == "test" or test.source.listed
    if not is_one_run or test.loggers or len(test.group.surveys) == 1:
        return [test]
    alike = [
        c for c in candidates if c.group is test.group and c.matches.keys() == test.matches.keys()
    ]
    tests = []
    for group in test.group.one_by_one():
        options = (replace(candidate, group=group) for candidate in alike)
        named = next((option for option in options if option.is_named_in_files), None)
        usual = next((c for c in alike if not c.is_named_in_files), test)
        tests.append(named or replace(usual, group=group, further=test.further))
    return tests


def _as_further_logger(group: FileGroup, test: Candidate) -> FurtherLogger | None:
    """Return the files as a logger of a test, if they ran with it and mostly add new channels."""
    taken = {*test.matches, *(name for logger in test.loggers for name in logger.matches)}
    matches = test.source.match(group)
    matches = {name: match for name, match in matches.items() if not match.by_values}
    new = {name: match for name, match in matches.items() if name not in taken}
    if test.source.is_log and len(new) > len(matches) / 2 and group.overlaps(test.group):
        return FurtherLogger(group, new)
    return None
