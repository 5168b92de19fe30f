"""Version 2 of the protocol, which docs/programs.md describes: each line is a verb and what goes with it."""

from __future__ import annotations

import io
import json
import os
import sys
import threading
from typing import Any

from obbo._lines import to_obbo


class Wire:
    """The two pipes to obbo. Making it turns prints and typed input into messages too."""

    def __init__(self) -> None:
        self._out = to_obbo().buffer
        self._in = os.fdopen(os.dup(0), "rb")
        self._lock = threading.Lock()
        # A process that the user's code starts must not read obbo's lines.
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        sys.stdout = sys.stderr = _Prints(self)
        sys.stdin = _Typing(self)

    def send(self, verb: str, rest: str = "") -> None:
        with self._lock:
            self._out.write(f"{verb} {rest}\n".encode())
            self._out.flush()

    def tell(self, verb: str, value: Any) -> None:
        self.send(verb, json.dumps(value))

    def receive(self) -> tuple[str, str]:
        """Returns the next verb with the rest of its line. If obbo is gone, so is this process."""
        line = self._in.readline()
        if not line:
            os._exit(0)
        verb, _, rest = line.decode().rstrip().partition(" ")
        return verb, rest


class _Prints(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._held = ""

    def write(self, text: str) -> int:
        self._held += text
        if "\n" in text:
            self.flush()
        return len(text)

    def flush(self) -> None:
        held, self._held = self._held, ""
        if held:
            self._wire.tell("print", held)

    def fileno(self) -> int:
        return 2

    def writable(self) -> bool:
        return True


class _Typing(io.TextIOBase):
    """What the user types at `obbo rerun`, which is how the debugger gets its commands."""

    encoding = "utf-8"

    def __init__(self, wire: Wire) -> None:
        self._wire = wire

    def readline(self, size: int = -1, /) -> str:  # type: ignore[override]  # The stubs give IOBase's bytes.
        sys.stdout.flush()
        self._wire.send("input")
        line = json.loads(self._wire.receive()[1])
        return "" if line is None else f"{line}\n"
