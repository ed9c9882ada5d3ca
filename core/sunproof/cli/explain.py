"""`sunproof explain`."""


def explain(ruleset: str, rule: str, /) -> int:
    """Show one rule: its clause, expression, limit, origin and evidence.

    Parameters
    ----------
    ruleset
        An id or a file.
    rule
        The rule's id.
    """
    from sunproof.authoring.explanation import BUILT_IN_RULES, explanation
    from sunproof.authoring.printing import print_columns
    from sunproof.errors import InputError, suggest
    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line, terminal
    from sunproof.rules.inheritance import flatten
    from sunproof.rules.ruleset import compile_ruleset

    registry = installed()
    compiled = compile_ruleset(flatten(ruleset, registry), registry)
    if rule in BUILT_IN_RULES:
        terminal().print(f"{rule}: {BUILT_IN_RULES[rule]}")
        return 0
    if rule not in compiled.rules:
        dropped = rule in compiled.flat.dropped
        cure = "It is left out under 'drop'." if dropped else suggest(rule, compiled.rules)
        raise InputError.at(None, f"{compiled.id} has no rule '{rule}'", cure)
    found = compiled.rules[rule]
    terminal().print(one_line(f"{rule}: {found.flat.text.title}") + "\n")
    print_columns(("", ""), explanation(found, compiled))
    return 0
