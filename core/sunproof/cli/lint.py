"""`sunproof lint`."""


def lint(*rulesets: str) -> int:
    """Check rulesets' names, dimensions and inheritance, and run their examples.

    Parameters
    ----------
    rulesets
        Ids or files. With none, every installed ruleset.
    """
    from sunproof.errors import InputError
    from sunproof.judge.examples import failed_examples
    from sunproof.registry import installed
    from sunproof.reports.terminal import printable
    from sunproof.rules.inheritance import flatten
    from sunproof.rules.ruleset import compile_ruleset

    registry, sound = installed(), True
    for reference in rulesets or sorted(registry.rulesets):
        try:
            problems = tuple(
                failed_examples(compile_ruleset(flatten(reference, registry), registry))
            )
        except InputError as error:
            problems = error.problems
        sound &= not problems
        print(printable("\n".join(map(str, problems)) or f"{reference}: sound"))
    return 0 if sound else 1
