"""Input errors for the page, each with the key of the field beside which it belongs."""

import re
from typing import Any

from sunproof.documents.loading import Document, Key
from sunproof.documents.validation import key_text
from sunproof.errors import InputError, Problem


def problems_of(error: InputError, document: Document | None = None) -> list[dict[str, Any]]:
    """Return each problem in words. Those in `document` also get their key."""
    return [
        {
            "message": problem.message,
            "place": str(problem.location or ""),
            "cure": problem.cure,
            "key": key_of_problem(problem, document) if document else None,
        }
        for problem in error.problems
    ]


def key_of_problem(problem: Problem, document: Document) -> Key | None:
    """Return the key that a problem is about: of those on its line, the one that it names."""
    if problem.location is None or problem.location.file != document.name:
        return None
    if "no timezone is given" in problem.message:
        return "site", "timezone"  # it is reported at the time that needs it
    keys = keys_on_line(document, problem.location.line)
    named = [key for key in keys if problem.message.startswith(key_text(key))]
    key = max(named, key=len) if named else next(iter(keys), None)
    if lacking := re.search(r" needs '(\w+)'$", problem.message):
        return (*(key or ()), lacking[1])
    return key


def keys_on_line(document: Document, line: int | None) -> list[Key]:
    """Return the keys that stand on a line, the outermost first."""
    return sorted((key for key, at in document.lines.items() if key and at == line), key=len)
