"""`sunproof schema`."""

import sys
from typing import Literal


def schema(kind: Literal["dossier", "ruleset"], /) -> int:
    """Print JSON Schema for editors, with the installed plugins included.

    Parameters
    ----------
    kind
        The kind of YAML file.
    """
    import json

    from sunproof.authoring.schema import dossier_schema, ruleset_schema
    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line

    build = dossier_schema if kind == "dossier" else ruleset_schema
    content = build(installed(), lambda e: print(one_line(f"warning: {e}"), file=sys.stderr))
    print(json.dumps(content, indent=1))
    return 0
