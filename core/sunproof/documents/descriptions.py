"""The docstrings below a model's fields. They are read from the source, and only on request."""

import ast
import functools
import inspect
import itertools
import textwrap
from collections.abc import Mapping

from pydantic import BaseModel


@functools.cache
def descriptions_of(model: type) -> Mapping[str, str]:
    """Return the docstring below each field of a model and of its ancestors, on one line."""
    found: dict[str, str] = {}
    for ancestor in reversed(model.__mro__[: model.__mro__.index(BaseModel)]):
        try:
            definition = ast.parse(textwrap.dedent(inspect.getsource(ancestor))).body[0]
        except (OSError, TypeError, SyntaxError):
            continue  # a plugin need not ship its source
        for statement, following in itertools.pairwise(getattr(definition, "body", ())):
            match statement, following:
                case ast.AnnAssign(target=ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    found[name] = " ".join(text.split())
    return found
