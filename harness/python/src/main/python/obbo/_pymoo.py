"""Runs one of pymoo's algorithms by its own loop, with a jump after each step."""

from __future__ import annotations

import contextlib
import copy
import functools
import json
from collections.abc import Callable
from typing import Any

import numpy as np
from obbo._roles import Search
from obbo._shapes import MisuseError
from pymoo.config import Config
from pymoo.core.algorithm import Algorithm
from pymoo.core.problem import Problem
from pymoo.core.termination import Termination
from pymoo.optimize import minimize
from pymoo.problems.functional import FunctionalProblem

Config.warnings["not_compiled"] = False


class _Problem(Problem):  # type: ignore[misc]  # pymoo has no types.
    def __init__(self, run: Search) -> None:
        super().__init__(n_var=run.size, n_obj=1, xl=run.lower, xu=run.upper)
        self._costs = run.evaluate

    def _evaluate(self, x: Any, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
        out["F"] = self._costs(x)


class _Budget(Termination):  # type: ignore[misc]
    """pymoo's schedules follow the progress of the termination, which is thus the run's, opposites included."""

    def __init__(self, run: Search) -> None:
        super().__init__()
        self._progress: Callable[[], float] = lambda: run.progress

    def _update(self, algorithm: Any) -> float:
        return self._progress()


@functools.cache
def _warm_up(kind: Any, parameters: str, size: int) -> None:
    """Takes a few steps before the runs are forked, so that they need not each import what pymoo imports late."""
    with contextlib.suppress(Exception), contextlib.redirect_stdout(None):  # A run shows any fault, with its traceback.
        problem = FunctionalProblem(size, lambda x: x @ x, xl=-1, xu=1)
        minimize(problem, kind(**json.loads(parameters)), ("n_gen", 3), seed=0)


def adapted(kind: Any, header: dict[str, Any]) -> Callable[[Search], None]:
    if not issubclass(kind, Algorithm):
        raise MisuseError(f"pymoo's {kind.__name__} is no algorithm")
    _warm_up(kind, json.dumps(header["parameters"]), header["size"])

    def search(run: Search) -> None:
        algorithm = kind(**run.parameters)
        algorithm.setup(_Problem(run), termination=_Budget(run), seed=run.seed, verbose=False)
        while algorithm.has_next():
            before = run.spent
            algorithm.next()
            if run.spent > before:
                _jump(algorithm, run)

    return search


def _jump(algorithm: Any, run: Search) -> None:
    population = algorithm.pop
    old = np.array([each.X for each in population])
    x, f = run.jump(old, [each.F[0] for each in population])
    places = np.flatnonzero((x != old).any(axis=1))
    for place in places:
        # A copy keeps what belongs to the place, such as a velocity, and the optimum may still refer to the original.
        opposite = copy.deepcopy(population[place])
        opposite.X, opposite.F = x[place], f[place : place + 1]
        population[place] = opposite
    if places.size:
        algorithm._set_optimum()
