"""The ruleset reference, in Markdown."""

from collections.abc import Iterator, Sequence

from sunproof.rules.phrasing import BASES, limit_text, term_text
from sunproof.rules.ruleset import Rule, Ruleset

_PREFACE = """\
# Ruleset reference

Generated from the rulesets by `python tools/reference.py`. A ruleset's table holds the rules that
it adds or amends. Marks: *should* is advice, *interpretation* is a reading of ours, and
*unverified* has not been checked against the standard's text. `sunproof explain RULESET RULE`
shows a rule in full, with its expression and the conditions under which it applies.
"""
_LONGEST_LIMIT = 70  # characters; a longer one would crowd the table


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
    own = [
        rule
        for rule in ruleset.rules.values()
        if rule.flat.place.ruleset == flat.text.id or rule.id in text.amend
    ]
    if own:
        yield "\n".join(["| Rule | Clause | Requirement |", "|---|---|---|", *map(_rule_row, own)])
    readings = [
        f"- `{rule.id}`: {term_text(rule.flat.text.note or rule.flat.text.title)}"
        for rule in own
        if rule.flat.text.basis == "interpretation"
    ]
    if readings:
        yield "\n".join(["Interpretations:", "", *readings])
    if text.not_covered:
        yield "\n".join(["Not covered:", "", *(f"- {term_text(c)}" for c in text.not_covered)])


def _rule_row(rule: Rule) -> str:
    text = rule.flat.text
    marks = [m for m in (rule.level, text.basis) if m not in ("shall", "source")]
    demand = "attested" if text.attested else limit_text(text)
    words = str(text.title) + (f": `{demand}`" if 0 < len(demand) <= _LONGEST_LIMIT else "")
    return _row(rule.id, text.clause or "", words + "".join(f" *{mark}*" for mark in marks))


def _row(*cells: str) -> str:
    return "| " + " | ".join(term_text(cell).replace("|", "\\|") for cell in cells) + " |"
