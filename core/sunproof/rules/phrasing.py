"""A rule's requirement in words, straight from its YAML."""

from sunproof.rules.model import LIMIT_KEYS, CheckText
from sunproof.rules.ruleset import Rule, Ruleset

BASES = {
    "primary": "written from the standard's text",
    "secondary": "written from an account of the standard",
    "unverified": "not checked against the standard's text",
    "own": "its author's own rules",
    "source": "stated by the ruleset's source or author",
    "interpretation": "an interpretation: the source gives no number",
    "confirmed": "confirmed by a holder of the text",
}


def term_text(term: object) -> str:
    """Return an expression, a look-up, a list or a section on one line."""
    if isinstance(term, dict) and set(term) == {"by", "table"}:
        return f"by {term_text(term['by'])} {term_text(term['table'])}"
    if isinstance(term, dict):
        entries = (f"{key}: {term_text(entry)}" for key, entry in term.items())
        return "{" + ", ".join(entries) + "}"
    if isinstance(term, list | tuple):
        return f"[{', '.join(map(term_text, term))}]"
    return " ".join(str(term).split())


def limit_text(check: CheckText) -> str:
    """Return a check's own limit, or nothing if it has none."""
    limits = []
    for key in LIMIT_KEYS:
        if (term := getattr(check, key)) is None:
            continue
        if key == "between":
            limits.append(f"between {term_text(term[0])} and {term_text(term[1])}")
        else:
            limits.append(f"{'is' if key == 'equals' else key.replace('_', ' ')} {term_text(term)}")
    return " and ".join(limits)


def requirement(check: CheckText) -> str:
    """Return what a check demands, without its own conditions."""
    if check.attested:
        return "attested"
    if parts := check.all_of or check.any_of:
        return f"{'all' if check.all_of else 'any'} of ({'; '.join(map(part_text, parts))})"
    return f"{term_text(check.value)} {limit_text(check)}".rstrip()


def part_text(check: CheckText) -> str:
    """Return what a check demands, with its conditions."""
    words = requirement(check)
    words += f", when {term_text(check.when)}" if check.when else ""
    return words + (f", provided {term_text(check.requires)}" if check.requires else "")


def names_used(rule: Rule) -> tuple[str, ...]:
    """Return the facts, fields and named values that a rule reads."""
    return tuple(dict.fromkeys(name for logic in rule.logic.values() for name in logic.uses))


def definitions_used(rule: Rule, ruleset: Ruleset) -> dict[str, str]:
    """Return the named values that a rule reads, as text."""
    terms = {name: written.content for name, written in ruleset.flat.definitions.items()}
    terms |= rule.flat.text.define or {}
    return {name: term_text(terms[name]) for name in names_used(rule) if name in terms}
