"""`sunproof rules`."""

import json
from typing import TYPE_CHECKING, Literal

from sunproof.errors import InputError, PluginError

if TYPE_CHECKING:
    from sunproof.rules.ruleset import Ruleset


def rules(
    ruleset: str | None = None,
    /,
    *,
    diff: str | None = None,
    unverified: bool = False,
    format: Literal["console", "json"] = "console",
) -> int:
    """List the installed rulesets, or the rules of one.

    Parameters
    ----------
    ruleset
        An id or a file. It is shown flattened, with all that it inherits.
    diff
        Another ruleset: show what changes from the first to this one.
    unverified
        List the unverified limits, as an overlay in which to confirm or correct them.
    format
        How to print it.
    """
    from sunproof.registry import installed
    from sunproof.rules.inheritance import flatten
    from sunproof.rules.ruleset import compile_ruleset

    if (diff or unverified) and (ruleset is None or (diff and unverified)):
        raise InputError.at(
            None,
            "--diff and --unverified each need a ruleset, and stand alone",
            "Write 'sunproof rules A --diff B' or 'sunproof rules A --unverified'.",
        )
    as_json = format == "json"
    registry = installed()
    if ruleset is None:
        _list(as_json)
        return 0
    compiled = compile_ruleset(flatten(ruleset, registry), registry)
    if diff:
        _compare(compiled, compile_ruleset(flatten(diff, registry), registry), as_json)
    elif unverified:
        _unverified(compiled, ruleset, as_json)
    elif as_json:
        print(json.dumps(compiled.written(), indent=1))
    else:
        _show(compiled)
    return 0


def _list(as_json: bool) -> None:
    import sys

    from sunproof.authoring.printing import print_columns
    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line, terminal
    from sunproof.rules.inheritance import flatten

    registry = installed()
    rows = []
    evidence = []
    for name in sorted(registry.rulesets):
        try:
            text = flatten(name, registry).text
        except (InputError, PluginError) as error:
            print(one_line(f"warning: {name} is left out: {error}"), file=sys.stderr)
        else:
            if text.kind == "evidence":
                evidence.append(text.id)
                continue
            rows.append({"id": text.id, "basis": text.basis, "title": text.title})
    if as_json:
        print(json.dumps(rows, indent=1))
    else:
        print_columns(("id", "basis", "title"), ([*row.values()] for row in rows))
        terminal().print(f"\nEvidence rules, which run unasked: {', '.join(evidence)}.")


def _show(ruleset: "Ruleset") -> None:
    from sunproof.authoring.printing import print_columns
    from sunproof.reports.terminal import one_line, terminal
    from sunproof.rules.phrasing import BASES, limit_text

    text = ruleset.flat.text
    console = terminal()
    console.print(one_line(f"{text.id}: {text.title}"))
    console.print(f"Basis: {BASES[text.basis]}\n")
    rows = []
    for rule in ruleset.rules.values():
        own = rule.flat.text
        words = ": ".join(filter(None, (own.title, limit_text(own))))
        words += "" if own.basis == "source" else f" ({own.basis})"
        rows.append([rule.id, own.clause or "", rule.level, words])
    print_columns(("id", "clause", "level", "requirement"), rows)
    if text.not_covered:
        console.print("\nNot covered:")
        print_columns(("", ""), (["-", clause] for clause in text.not_covered))


def _compare(old: "Ruleset", new: "Ruleset", as_json: bool) -> None:
    from sunproof.authoring.comparison import differences
    from sunproof.authoring.printing import print_columns

    found = list(differences(old, new))
    if as_json:
        content = {"old": old.id, "new": new.id, "differences": [vars(d) for d in found]}
        print(json.dumps(content, indent=1))
        return
    rows: dict[tuple[str, str], list[str]] = {}
    for d in found:
        words = f"{d.key}: {d.old or 'none'} → {d.new or 'none'}"
        lines = rows.setdefault((d.rule or "(ruleset)", d.change), [])
        lines.append(words if d.change == "changed" else d.old or d.new or "")
    if rows:
        print_columns(
            ("rule", "change", f"{old.id} → {new.id}"), ([*k, v] for k, v in rows.items())
        )
    same = old.rules.keys() - {difference.rule for difference in found}
    print(f"Rules that are the same in both: {len(same)}.")


def _unverified(ruleset: "Ruleset", reference: str, as_json: bool) -> None:
    import sys

    from sunproof.authoring.overlay import overlay, unverified

    found = unverified(ruleset)
    if as_json:
        print(json.dumps({"id": ruleset.id, "rules": [r.written() for r in found]}, indent=1))
    elif found:
        # It is meant to be saved, and rulesets are UTF-8 whatever the terminal's encoding.
        sys.stdout.buffer.write(overlay(ruleset, reference).encode())
    else:
        print(f"{ruleset.id} has no unverified rules.")
