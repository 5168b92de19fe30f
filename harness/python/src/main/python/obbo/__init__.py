"""Checks opposition-based methods that are written in Python. docs/python.md is the manual.

import obbo

def mirror(x, jump):
    return 2 * x.mean(axis=0) - x

print(obbo.audit(algorithm="gwo", opposition=mirror).conclusion)
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from obbo._lines import Run, serve

if TYPE_CHECKING:
    from obbo._api import analyze, audit, compare, load, run
    from obbo._errors import ObboError, RunError
    from obbo._objective import objective
    from obbo._roles import Jump, Search
    from obbo._study import Study

__all__ = [
    "Jump",
    "ObboError",
    "Run",
    "RunError",
    "Search",
    "Study",
    "analyze",
    "audit",
    "compare",
    "load",
    "objective",
    "run",
    "serve",
]

_HOMES = {
    "Jump": "_roles",
    "Search": "_roles",
    "ObboError": "_errors",
    "RunError": "_errors",
    "Study": "_study",
    "objective": "_objective",
}


def __getattr__(name: str) -> Any:
    """Imports a part when it is first used, so that a function's process needs no pandas, and a program no NumPy."""
    if name not in __all__:
        raise AttributeError(f"module 'obbo' has no attribute {name!r}")
    return getattr(importlib.import_module(f"obbo.{_HOMES.get(name, '_api')}"), name)


def __dir__() -> list[str]:
    return __all__
