"""polars, imported when it is first used. That takes a sixth of a run that does not need it."""

import importlib
from typing import TYPE_CHECKING

__all__ = ["pl"]

if TYPE_CHECKING:
    import polars as pl
else:

    class _Polars:
        def __getattr__(self, name: str) -> object:
            return getattr(importlib.import_module("polars"), name)

    pl = _Polars()
