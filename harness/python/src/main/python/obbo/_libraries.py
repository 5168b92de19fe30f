"""Finds mealpy's and pymoo's algorithms by name."""

from __future__ import annotations

import difflib
import functools
import importlib
import importlib.util
import inspect
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from obbo._shapes import MisuseError

#: Where in each library its algorithms for one objective are.
PLACES = {"mealpy": "*_based/*.py", "pymoo": "algorithms/soo/nonconvex/*.py"}


@functools.cache
def named(library: str, name: str) -> Any:
    """Returns an algorithm's class. It finds its module by reading, since others may need packages of their own."""
    spec = importlib.util.find_spec(library)
    if spec is None or spec.origin is None:
        raise MisuseError(f"{sys.executable} has no {library}; install it, or set OBBO_PYTHON to a Python that has it")
    root = Path(spec.origin).parent
    modules: dict[str, str] = {}
    for file in sorted(root.glob(PLACES[library])):
        for found in re.findall(r"^class (\w+)", file.read_text(encoding="utf-8"), re.MULTILINE):
            modules.setdefault(found, ".".join(file.relative_to(root.parent).with_suffix("").parts))
    if name not in modules:
        near = [each for each in modules if name.lower() in each.lower()] or difflib.get_close_matches(name, modules)
        raise MisuseError(f"{library} has no algorithm {name}" + (f"; try {', '.join(near[:8])}" if near else ""))
    return getattr(importlib.import_module(modules[name]), name)


def algorithm(library: str, name: str, header: dict[str, Any]) -> Callable[..., None]:
    """Returns a library's algorithm as a function of a run."""
    kind = named(library, name)
    _check(kind, header["parameters"])
    adapted: Callable[..., None] = importlib.import_module(f"obbo._{library}").adapted(kind, header)
    return adapted


def _check(kind: type, parameters: dict[str, Any]) -> None:
    """Both libraries take any keyword, so a misspelt one would change nothing and say nothing."""
    known = {
        name
        for each in kind.__mro__[:-1]
        if "__init__" in vars(each)
        for name in inspect.signature(vars(each)["__init__"]).parameters
    } - {"self", "args", "kwargs"}
    for name in sorted(parameters.keys() - known):
        raise MisuseError(f"{kind.__name__} has no parameter {name!r}; it has {', '.join(sorted(known))}")
