"""`sunproof lint`."""

from sunproof.cli import FAULT

_UNSOUND = 1


def lint(*rulesets: str, strict: bool = False) -> int:
    """Check rulesets' names, dimensions and inheritance, and run their examples.

    Exit codes: 0 sound, 1 a ruleset has faults, 2 no such ruleset, 4 a plugin faulted.

    Parameters
    ----------
    rulesets
        Ids or files. With none, every installed ruleset.
    strict
        Also name each shall rule that lacks a passing or a failing example.
    """
    from pathlib import Path

    from sunproof.authoring.linting import problems_of
    from sunproof.errors import InputError, Location, PluginError
    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line, printable
    from sunproof.rules.inheritance import is_file

    registry = installed()
    code = 0
    for reference in rulesets:
        if not is_file(reference):
            registry.rulesets.require(reference, None)
        elif not Path(reference).is_file():
            raise InputError.at(Location(reference), "is not a file", "Check the path.")
    for plugin in () if rulesets else registry.plugins:
        if plugin.fault:
            print(one_line(f"The rulesets of '{plugin.name}' are unchecked: {plugin.fault}"))
            code = FAULT
    for reference in rulesets or sorted(registry.rulesets):
        try:
            problems = problems_of(reference, registry, strict=strict)
        except PluginError as error:
            print(one_line(f"{reference}: {error}"))
            code = FAULT
            continue
        if problems:
            code = max(code, _UNSOUND)
        print(printable("\n".join(map(str, problems)) or f"{reference}: sound"))
    return code
