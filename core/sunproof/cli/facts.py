"""`sunproof facts`."""

from typing import Literal

_HEADINGS = {"keys": "test keys"}


def facts(
    method: str | None = None,
    /,
    *,
    ruleset: str | None = None,
    format: Literal["console", "json"] = "console",
) -> int:
    """List the facts, channels, test keys and settings of a method, with their units.

    Parameters
    ----------
    method
        A method, or a device class for the keys of its sections. With none, list them all.
    ruleset
        An id or a file whose settings to use, for facts that depend on them.
    format
        How to print it.
    """
    import json

    from sunproof.authoring.offering import offering
    from sunproof.authoring.printing import print_columns
    from sunproof.registry import installed

    sections = offering(method, ruleset, installed())
    if format == "json":
        print(json.dumps({k: [vars(e) for e in rows] for k, rows in sections.items()}, indent=1))
        return 0
    for index, (name, entries) in enumerate(item for item in sections.items() if item[1]):
        print(end="\n" if index else "")
        heading = _HEADINGS.get(name, name.replace("_", " "))
        if method:
            print_columns((heading, "unit", ""), ([*vars(entry).values()] for entry in entries))
        else:
            print_columns((heading, ""), ([entry.name, entry.description] for entry in entries))
    return 0
