"""`sunproof plugins`."""

import sys
from typing import Literal

from sunproof.cli import FAULT


def plugins(*, format: Literal["console", "json"] = "console") -> int:
    """List the installed plugins, what each provides, and what is wrong with any.

    Exits with 4 if one is faulty. To switch plugins off, name them in the environment variable
    SUNPROOF_DISABLE, with commas between.

    Parameters
    ----------
    format
        How to print it.
    """
    import json

    from sunproof.authoring.health import faults_of
    from sunproof.authoring.printing import print_columns
    from sunproof.errors import suggest
    from sunproof.registry import DISABLE_VARIABLE, disabled_names, installed
    from sunproof.reports.terminal import one_line

    registry = installed()
    names = [plugin.name for plugin in registry.plugins]
    for name in sorted(disabled_names().difference(names)):
        warning = f"{DISABLE_VARIABLE} names '{name}', which is no plugin. {suggest(name, names)}"
        print(f"warning: {one_line(warning)}", file=sys.stderr)
    rows: list[list[str | list[str]]] = []
    entries = []
    for plugin in registry.plugins:
        faults = faults_of(plugin, registry)
        state = "disabled" if plugin.disabled else "faulty" if faults else "ok"
        provides = {kind: sorted(things) for kind, things in plugin.provides.items() if things}
        entries.append(
            {
                "name": plugin.name,
                "package": plugin.distribution,
                "version": plugin.version,
                "state": state,
                "provides": {kind.replace(" ", "_"): things for kind, things in provides.items()},
                "faults": faults,
            }
        )
        lines = [f"fault: {fault}" for fault in faults]
        lines += [f"{kind}: {', '.join(things)}" for kind, things in provides.items()]
        rows.append([plugin.name, plugin.version, state, lines])
    sound = not any(entry["faults"] for entry in entries)
    if format == "json":
        print(json.dumps(entries, indent=1))
    else:
        print_columns(("plugin", "version", "state", "provides"), rows)
        if not sound:
            print(f"\nSwitch a faulty plugin off with {DISABLE_VARIABLE}=NAME.")
    return 0 if sound else FAULT
