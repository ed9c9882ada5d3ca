"""The ruleset reference, in Markdown."""

from collections.abc import Iterator, Sequence

from sunproof.rules.model import RuleText
from sunproof.rules.phrasing import (
    BASES,
    definitions_used,
    names_used,
    part_text,
    requirement,
    term_text,
)
from sunproof.rules.ruleset import Rule, Ruleset

_PREFACE = """\
# Ruleset reference

Generated from the rulesets by `python tools/reference.py`. A ruleset's table holds the rules that
it adds or changes, each with its limit, its conditions and the named values in them, in the
[language of rulesets](rulesets.md#expressions). Marks: *should* is advice, *interpretation* is a
reading of ours, and *unverified* has not been checked against the standard's text.
`sunproof explain RULESET RULE` shows one rule in full, and `sunproof facts METHOD` its names.
"""
_CONDITIONS = {
    "when": "When",
    "select": "In tests where",
    "counts_against": "Also against it",
    "requires": "Provided",
}


def reference(rulesets: Sequence[Ruleset]) -> str:
    """Return the page."""
    lines = [_PREFACE, "| Ruleset | Title | Basis | Rules |", "|---|---|---|---|"]
    for ruleset in rulesets:
        text = ruleset.flat.text
        link = f"[{text.id}](#{text.id.replace('.', '')})"
        lines.append(_row(link, text.title, text.basis, str(len(ruleset.rules))))
    for ruleset in rulesets:
        lines += ("", "\n\n".join(_section(ruleset)))
    return "\n".join(lines) + "\n"


def _section(ruleset: Ruleset) -> Iterator[str]:
    flat = ruleset.flat
    text = flat.text
    yield f"## {text.id}"
    facts = [
        f"Basis: {text.basis} ({BASES[text.basis]})",
        f"Kind: {text.kind or 'specification'}",
        f"Devices: {', '.join(text.devices)}",
    ]
    facts += [f"Extends {text.extends}"] if text.extends else []
    facts += [f"Drops {', '.join(text.drop)}"] if text.drop else []
    facts += [f"Borrows from {lender}: {', '.join(ids)}" for lender, ids in text.borrow.items()]
    yield f"{term_text(text.title)}. {'. '.join(facts)}."
    if text.sources:
        yield f"Sources: {'; '.join(term_text(s).rstrip('.') for s in text.sources)}."
    if settings := [
        f"- `{method}`: `{term_text(dict(own))}`" for method, own in text.methods.items() if own
    ]:
        yield "\n".join(["Settings:", "", *settings])
    own = [rule for rule in ruleset.rules.values() if _is_own(rule, ruleset)]
    if own:
        rows = (_rule_row(rule, ruleset) for rule in own)
        yield "\n".join(["| Rule | Clause | Requirement | Limit |", "|---|---|---|---|", *rows])
    readings = [
        f"- `{rule.id}`: {term_text(rule.flat.text.note or rule.flat.text.title)}"
        for rule in own
        if rule.flat.text.basis == "interpretation"
    ]
    if readings:
        yield "\n".join(["Interpretations:", "", *readings])
    if text.not_covered:
        yield "\n".join(["Not covered:", "", *(f"- {term_text(c)}" for c in text.not_covered)])


def _is_own(rule: Rule, ruleset: Ruleset) -> bool:
    """Return whether a ruleset adds a rule, amends it, or changes a named value in it."""
    text = ruleset.flat.text
    redefined = text.define.keys() & names_used(rule)
    return rule.flat.place.ruleset == text.id or rule.id in text.amend or bool(redefined)


def _rule_row(rule: Rule, ruleset: Ruleset) -> str:
    text = rule.flat.text
    marks = "".join(f" *{m}*" for m in (rule.level, text.basis) if m not in ("shall", "source"))
    lines = list(_demands(text))
    for key, words in _CONDITIONS.items():
        if condition := getattr(text, key):
            lines.append(f"{words} `{condition}`")
    lines += [f"`{name}` = `{term}`" for name, term in definitions_used(rule, ruleset).items()]
    return _row(rule.id, text.clause or "", f"{text.title}{marks}", "<br>".join(lines))


def _demands(text: RuleText) -> Iterator[str]:
    if text.attested:
        yield "Attested"
    elif parts := text.all_of or text.any_of:
        yield "All of:" if text.all_of else "Any of:"
        yield from (f"· `{part_text(part)}`" for part in parts)
    else:
        yield f"`{requirement(text)}`"


def _row(*cells: str) -> str:
    return "| " + " | ".join(term_text(cell).replace("|", "\\|") for cell in cells) + " |"
