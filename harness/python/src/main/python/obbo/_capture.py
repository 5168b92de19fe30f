"""Writes a function of the caller's to a file, from which another process gets it with all that it refers to.

The file's bytes enter the ids of its runs. So they must change when the function does, and not with the session.
"""

from __future__ import annotations

import base64
import contextlib
import io
import linecache
import os
import pickle
import re
import sys
import textwrap
from collections.abc import Callable
from pathlib import Path
from types import CodeType
from typing import Any

import cloudpickle
from obbo._errors import ObboError
from obbo._modules import own_modules

TEMPLATE = '''"""{name}, as a call of obbo from Python {version} captured it. Its code came from these lines:

{source}
"""

from obbo._capture import restored

{name} = restored(
    {version!r},
    """
{payload}
""",
)
'''
VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"


class _Pickler(cloudpickle.CloudPickler):  # type: ignore[misc]  # cloudpickle has no types.
    """Leaves out what differs between sessions, and gathers the lines that a traceback shows."""

    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file)
        self.lines: dict[str, dict[int, str]] = {}

    def reducer_override(self, thing: Any) -> Any:
        if isinstance(thing, CodeType):
            return self.dispatch_table[CodeType](thing.replace(co_filename=self._gathered(thing)))
        reduced = super().reducer_override(thing)
        if isinstance(thing, type) and isinstance(reduced, tuple):
            # cloudpickle marks a class with a random id.
            arguments = (
                None if isinstance(each, str) and re.fullmatch("[0-9a-f]{32}", each) else each for each in reduced[1]
            )
            return (reduced[0], tuple(arguments), *reduced[2:])
        return reduced

    def _gathered(self, code: CodeType) -> str:
        """Returns a name for the code's file. A notebook's cell has a new one in each session."""
        is_file = os.path.isfile(code.co_filename) and "ipykernel" not in code.co_filename
        name = os.path.basename(code.co_filename) if is_file else f"cell of {code.co_name}"
        numbers = {number for _, _, number in code.co_lines() if number} | {code.co_firstlineno}
        lines = self.lines.setdefault(name, {})
        for number in range(min(numbers), max(numbers) + 1):
            lines[number] = linecache.getline(code.co_filename, number) or "\n"
        return name


def write(function: Callable[..., Any], name: str, folder: Path) -> str:
    """Returns the name under which obbo finds the function."""
    buffer = io.BytesIO()
    pickler = _Pickler(buffer)
    with contextlib.ExitStack() as registered:
        # The caller's own modules travel too, as they are in memory.
        for module in own_modules(Path.cwd()).keys() - cloudpickle.list_registry_pickle_by_value():
            if sys.modules[module].__name__ == module:
                cloudpickle.register_pickle_by_value(sys.modules[module])
                registered.callback(cloudpickle.unregister_pickle_by_value, sys.modules[module])
        try:
            pickler.dump(function)
        except (pickle.PicklingError, TypeError, AttributeError) as error:
            raise ObboError(
                f"{name} cannot be sent to another process: {error}."
                " Make that object inside the function, or put the function in a file and name it as FILE.py:NAME."
            ) from error
    payload = base64.encodebytes(pickle.dumps((pickler.lines, buffer.getvalue()), 4)).decode().rstrip()
    source = "".join(line for lines in pickler.lines.values() for _, line in sorted(lines.items()))
    shown = textwrap.indent(source.replace("\\", "\\\\").replace('"""', '\\"\\"\\"').rstrip(), "    ")
    file = folder / f"{name}.py"
    file.write_text(TEMPLATE.format(name=name, version=VERSION, source=shown, payload=payload), encoding="utf-8")
    return f"{file}:{name}"


def restored(version: str, payload: str) -> Any:
    if version != VERSION:
        raise ImportError(f"this function was captured from Python {version}; set OBBO_PYTHON to that version")
    sources, pickled = pickle.loads(base64.b64decode(payload))
    for name, lines in sources.items():
        # With no time of change, linecache keeps an entry as it is.
        linecache.cache[name] = (0, None, [lines.get(number, "\n") for number in range(1, max(lines) + 1)], name)
    # Relative paths in the function mean what they mean to its caller.
    os.chdir(os.environ.get("OBBO_CALLER", "."))
    return pickle.loads(pickled)
