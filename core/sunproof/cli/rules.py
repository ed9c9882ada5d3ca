"""`sunproof rules`."""

import json
from typing import Literal


def rules(ruleset: str | None = None, /, *, format: Literal["console", "json"] = "console") -> int:
    """List the installed rulesets, or the rules of one.

    Parameters
    ----------
    ruleset
        An id or a file. It is shown flattened, with all that it inherits.
    format
        How to print it.
    """
    from rich.table import Table

    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line, terminal
    from sunproof.rules.inheritance import flatten
    from sunproof.rules.ruleset import compile_ruleset

    registry = installed()
    if ruleset is None:
        texts = [flatten(name, registry).text for name in sorted(registry.rulesets)]
        rows = [{"id": text.id, "basis": text.basis, "title": text.title} for text in texts]
        content: object = rows
    else:
        content = written = compile_ruleset(flatten(ruleset, registry), registry).written()
        rows = [
            {k: r[k] or "" for k in ("id", "clause", "level", "title")} for r in written["rules"]
        ]
    if format == "json":
        print(json.dumps(content, indent=1))
        return 0
    table = Table(*(rows[0] if rows else ()), box=None, pad_edge=False)
    for row in rows:
        table.add_row(*map(one_line, row.values()))
    terminal().print(table)
    return 0
