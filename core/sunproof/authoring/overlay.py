"""The overlay in which a holder of a standard's text confirms or corrects unverified limits."""

import json
import textwrap
from collections.abc import Iterator
from pathlib import Path

import yaml

from sunproof.reports.terminal import one_line
from sunproof.rules.inheritance import is_file
from sunproof.rules.model import LIMIT_KEYS
from sunproof.rules.phrasing import definitions_used, part_text
from sunproof.rules.ruleset import Rule, Ruleset

_INSTRUCTIONS = """\
# Save this as a .yaml file{beside}, and check each rule against your copy of the standard:
#   - if it is right, remove the # before "basis: confirmed";
#   - if not, also remove the # before its limit, and correct that.
# Then: sunproof check DOSSIER --ruleset FILE
# A verdict stays provisional while it rests on a "shall" rule that you have left alone."""


def unverified(ruleset: Ruleset) -> list[Rule]:
    """Return the rules that nobody has checked against the standard's text."""
    return [rule for rule in ruleset.rules.values() if rule.flat.text.basis == "unverified"]


def overlay(ruleset: Ruleset, reference: str) -> str:
    """Return the overlay as YAML. As it stands, it confirms nothing."""
    rules = unverified(ruleset)
    title = one_line(f"{ruleset.flat.text.title}, checked against the text")
    parent = Path(reference).name if is_file(reference) else reference
    lines = [
        f"# {ruleset.id}: {len(rules)} of {len(ruleset.rules)} rules are unverified.",
        _INSTRUCTIONS.format(beside=f" beside {one_line(parent)}" if is_file(reference) else ""),
        "format: 1",
        f"id: {ruleset.id}-confirmed",
        f"title: {json.dumps(title, ensure_ascii=False)}",
        f"extends: {json.dumps(parent) if is_file(reference) else parent}",
        "amend:",
    ]
    for rule in rules:
        lines += _entry(rule, ruleset)
    return "\n".join(lines) + "\n"


def _entry(rule: Rule, ruleset: Ruleset) -> Iterator[str]:
    text = rule.flat.text
    clause = f", clause {text.clause}" if text.clause else ""
    remarks = [f"{rule.level}{clause}: {part_text(text)}", text.note or ""]
    remarks += [f"where {name} = {term}" for name, term in definitions_used(rule, ruleset).items()]
    yield f"  {rule.id}:"
    # An amendment cannot be blank, and repeating the title changes nothing.
    yield f"    title: {json.dumps(one_line(text.title or rule.id), ensure_ascii=False)}"
    for remark in remarks:
        yield from (f"    ## {line}" for line in textwrap.wrap(one_line(remark), 93))
    yield "    # basis: confirmed"
    keys = {*LIMIT_KEYS, "all_of", "any_of", "define"}
    limits = text.model_dump(mode="json", by_alias=True, exclude_none=True, include=keys)
    if limits:
        written = yaml.safe_dump(limits, sort_keys=False, allow_unicode=True, width=1000)
        yield from (f"    # {line}" for line in written.splitlines())
