"""The process in which obbo runs functions. It imports once, and forks for each run, so no run sees an earlier one."""

from __future__ import annotations

import bdb
import contextlib
import inspect
import json
import os
import sys
import traceback
from collections.abc import Callable
from typing import Any, NoReturn

from obbo import _libraries, _modules
from obbo._chance import Chance
from obbo._objective import Objective
from obbo._roles import ROLES
from obbo._shapes import MisuseError
from obbo._wire import Wire

ARGUMENTS = {"algorithm": ["run"], "opposition": ["x", "jump"], "objective": ["x"]}
PACKAGE = os.path.dirname(__file__)


def serve(source: str) -> None:
    """Makes runs until obbo is done. The source is a file, or the name of a library."""
    wire = Wire()
    chance = Chance()
    debugger = sys.breakpointhook
    sys.breakpointhook = _skip_breakpoint
    os.environ["OBBO_HOST"] = "1"
    while True:
        header = json.loads(wire.receive()[1])
        name = f"{source}:{header['function']}"
        try:
            chance.before_import()
            if header.get("inspect"):
                wire.tell("ready", _inspected(source, header))
                continue
            function = _function(source, header)
        except BaseException as error:
            _fail(wire, f"{name} cannot be loaded: {_described(error)}")
        sys.stdout.flush()
        forks = hasattr(os, "fork")
        if forks and (child := os.fork()):
            status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
            if status:
                how = f"was ended by signal {-status}" if status < 0 else f"exited with status {status}"
                _fail(wire, f"the Python process of {name} {how}")
            continue
        if header["debug"]:
            sys.breakpointhook = debugger
        chance.before_run(header["seed"])
        _run(function, name, header, wire, again=forks)


def _run(function: Callable[..., Any], name: str, header: dict[str, Any], wire: Wire, again: bool) -> NoReturn:
    wire.tell("ready", {"numbers": "hex"})
    try:
        ROLES[header["role"]](function, header, wire)
    except BaseException as error:
        if not (isinstance(error, SystemExit) and not error.code and header["role"] == "algorithm"):
            _fail(wire, f"{name} failed: {_described(error)}")
    sys.stdout.flush()
    wire.tell("done", {"again": again, "versions": _modules.versions()})
    os._exit(0)


def _function(source: str, header: dict[str, Any]) -> Callable[..., Any]:
    name, role = header["function"], header["role"]
    if source in _libraries.PLACES:
        return _libraries.algorithm(source, name, header)
    module = _modules.load(source)
    function: Callable[..., Any] | None = getattr(module, name, None)
    if not callable(function):
        own = [key for key, each in vars(module).items() if getattr(each, "__module__", "") == module.__name__]
        raise MisuseError(f"{source} has no function {name}" + (f"; it has {', '.join(own)}" if own else ""))
    try:
        with contextlib.suppress(ValueError):  # A function written in C may have no signature.
            inspect.signature(function).bind(*ARGUMENTS[role])
    except TypeError:
        raise MisuseError(f"an {role} is called as {name}({', '.join(ARGUMENTS[role])})") from None
    return function


def _inspected(source: str, header: dict[str, Any]) -> dict[str, Any]:
    """Checks that a function is there, and returns what obbo needs to plan its runs."""
    if source in _libraries.PLACES:
        _libraries.named(source, header["function"])
        return {}
    function = _function(source, header)
    return {"files": _modules.own_files(), "keys": function.keys if isinstance(function, Objective) else {}}


def _skip_breakpoint(*args: Any, **kwargs: Any) -> None:
    print("breakpoint() is skipped here; it stops in 'obbo rerun'")


def _described(error: BaseException) -> str:
    """Returns the cause in a line, and then the traceback without obbo's own frames."""
    if isinstance(error, bdb.BdbQuit):
        return "the debugger was left"
    report = traceback.TracebackException.from_exception(error)
    report.stack[:] = [each for each in report.stack if not each.filename.startswith((PACKAGE, "<frozen "))]
    if isinstance(error, MisuseError):
        return "\n".join([str(error), *(line.rstrip() for line in report.stack.format())])
    cause = f"{type(error).__name__}: {error}".partition("\n")[0]
    return f"{cause}\n{''.join(report.format()).rstrip()}"


def _fail(wire: Wire, message: str) -> NoReturn:
    sys.stdout.flush()
    wire.tell("error", message)
    os._exit(0)
