"""Runs one of mealpy's optimizers by its own loop, with a jump after each epoch.

mealpy's schedules follow the epoch, but obbo's budgets are in evaluations. So a short pilot on a made-up function
counts what an epoch spends, which gives the number of epochs. Opposites bring the schedule forward by the epochs
that they cost.
"""

from __future__ import annotations

import functools
import json
import math
import random
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import mealpy.optimizer
import numpy as np
from mealpy import FloatVar
from mealpy.utils.target import Target
from obbo._roles import Search
from obbo._shapes import Array

PILOT_EVALUATIONS = 3000
MOST_EPOCHS = 100_000
#: For a budget in seconds, whose epochs follow the progress.
TIMED_EPOCHS = 1000

if hasattr(mealpy.optimizer, "tqdm"):
    mealpy.optimizer.tqdm = functools.partial(mealpy.optimizer.tqdm, disable=True)


@dataclass
class _Pilot:
    """What an optimizer spends before its first epoch and in each, and whether an epoch's points can be a batch."""

    start: int
    epoch: float
    batches: bool


def _problem(lower: Array, upper: Array, cost: Callable[[Array], float]) -> dict[str, Any]:
    return {"bounds": FloatVar(lb=lower, ub=upper), "minmax": "min", "obj_func": cost, "log_to": None}


def _points(kind: Any, parameters: dict[str, Any], size: int, mode: str) -> tuple[list[bytes], int, int]:
    """Returns the points that a short run asks for, how many of them come before its first epoch, and its epochs."""
    points: list[bytes] = []
    starts: list[int] = []

    def cost(x: Array) -> float:
        points.append(x.tobytes())
        # Rounded, since the modes may differ only in how they break ties.
        return float(f"{1 + (x - 20) @ (x - 20):.2g}")

    class Counted(kind):  # type: ignore[misc]  # mealpy has no types.
        def evolve(self, epoch: int) -> None:
            starts.append(len(points))
            super().evolve(epoch)

    random.seed(0)
    np.random.seed(0)
    epochs = max(30, PILOT_EVALUATIONS // parameters.get("pop_size", 100))
    Counted(**{**parameters, "epoch": epochs}).solve(
        _problem(np.full(size, -100), np.full(size, 100), cost), mode, seed=0
    )
    return points, starts[0], len(starts)


@functools.cache
def _pilot(kind: Any, parameters: str, size: int) -> _Pilot:
    points, start, epochs = _points(kind, json.loads(parameters), size, "single")
    try:
        batches = _points(kind, json.loads(parameters), size, "swarm")[0] == points
    except Exception:  # Then the optimizer runs in its usual mode, as it would anyway.
        batches = False
    return _Pilot(start, max(1.0, (len(points) - start) / epochs), batches)


def _epochs(header: dict[str, Any], pilot: _Pilot) -> int:
    limits = [] if header["generations"] is None else [header["generations"]]
    if header["evaluations"] is not None:
        limits.append(math.ceil((header["evaluations"] - pilot.start) / pilot.epoch))
    return int(header["parameters"].get("epoch", max(1, min(limits, default=TIMED_EPOCHS))))


def adapted(kind: Any, header: dict[str, Any]) -> Callable[[Search], None]:
    pilot = _pilot(kind, json.dumps(header["parameters"]), header["size"])
    wanted = _epochs(header, pilot)
    epochs = min(wanted, MOST_EPOCHS)

    class Adapted(kind):  # type: ignore[misc]
        obbo_run: Search
        obbo_opposites = 0

        def after_initialization(self) -> None:
            self.obbo_opposites += _jump(self, self.obbo_run)
            super().after_initialization()

        def before_main_loop(self) -> None:
            super().before_main_loop()
            # The loop reads this once. obbo ends it, also if the epochs turn out cheaper than the pilot's.
            self.epoch = 2**62

        def evolve(self, epoch: int) -> None:
            if header["evaluations"] is not None:
                epoch += int(self.obbo_opposites / pilot.epoch)
            elif header["generations"] is None:
                epoch = 1 + int(self.obbo_run.progress * wanted)
            self.epoch = epochs
            super().evolve(min(epochs, -(-epoch * epochs // wanted)))
            self.obbo_opposites += _jump(self, self.obbo_run)

        def update_target_for_population(self, pop: list[Any]) -> list[Any]:
            if self.mode == "swarm" and pop:
                for agent, cost in zip(pop, self.obbo_run.evaluate([agent.solution for agent in pop]).tolist()):
                    agent.target = Target(objectives=cost, weights=self.problem.obj_weights)
                self.nfe_counter += len(pop)
            return pop

    def search(run: Search) -> None:
        optimizer = Adapted(**{**run.parameters, "epoch": epochs})
        optimizer.obbo_run = run
        optimizer.solve(
            _problem(run.lower, run.upper, run.evaluate), "swarm" if pilot.batches else "single", seed=run.seed
        )

    return search


def _jump(optimizer: Any, run: Search) -> int:
    """Returns the evaluations that it took."""
    before = run.spent
    old = np.array([agent.solution for agent in optimizer.pop])
    x, f = run.jump(old, [agent.target.fitness for agent in optimizer.pop])
    for place in np.flatnonzero((x != old).any(axis=1)):
        # A copy keeps what belongs to the place, such as a velocity, and the history may still refer to the original.
        agent = optimizer.pop[place] = optimizer.pop[place].copy()
        agent.update(
            solution=x[place], target=Target(objectives=float(f[place]), weights=optimizer.problem.obj_weights)
        )
        personal = getattr(agent, "local_target", None)
        if personal is not None and f[place] < personal.fitness:
            agent.update(local_solution=x[place].copy(), local_target=agent.target.copy())
    return run.spent - before
