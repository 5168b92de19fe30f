"""Version 1 of the protocol, for a script that is a program of its own: a line for each solution and each value."""

from __future__ import annotations

import functools
import json
import os
import sys
from collections.abc import Callable, Iterable
from typing import Any, TextIO


@functools.cache
def to_obbo() -> TextIO:
    """Returns the stream to obbo. From now on standard output is the error output, so a print is never an answer."""
    sys.stdout.flush()
    # Moving the descriptor, and not only sys.stdout, also catches libraries written in C.
    stream = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return stream


if os.environ.pop("OBBO_PROGRAM", None):
    to_obbo()


def serve(objective: Callable[[list[Any]], float], item: Callable[[str], Any] = float) -> None:
    """Answers each solution with objective(solution), until obbo is done. For orders, pass item=int."""
    out = to_obbo()
    for line in sys.stdin:
        print(repr(float(objective([item(word) for word in line.split()]))), file=out, flush=True)


class Run:
    """One run of a script. When the budget is spent, asking for a cost ends the script."""

    def __init__(self) -> None:
        self._out = to_obbo()
        header = json.loads(sys.stdin.readline())
        self.type: str = header["type"]
        self.size: int = header["size"]
        self.lower: list[float] | None = header.get("lower")
        self.upper: list[float] | None = header.get("upper")
        self.seed: int = header["seed"]
        self.evaluations: int | None = header["evaluations"]
        self.parameters: dict[str, Any] = header["parameters"]

    def cost(self, solution: Iterable[float]) -> float:
        """Returns the cost of one solution. Lower is better."""
        return self.costs([solution])[0]

    def costs(self, solutions: Iterable[Iterable[float]]) -> list[float]:
        """Returns the costs of many solutions, which is faster than asking for each."""
        number = float if self.type == "vector" else int
        lines = [" ".join(repr(number(x)) for x in solution) + "\n" for solution in solutions]
        self._out.writelines(lines)
        self._out.flush()
        answers = [sys.stdin.readline() for _ in lines]
        if not all(answers):
            sys.exit(0)
        return [float(answer) for answer in answers]
