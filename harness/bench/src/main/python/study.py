"""Times one whole study as a script with pymoo, NumPy and SciPy, and as a command of obbo's. It needs Linux."""

import sys
import tempfile
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from libraries import seconds

RUNS, EVALUATIONS, SIZE, POPULATION, JUMPING_RATE = 10, 10_000, 30, 50, 0.3
RANKS = np.arange(1, SIZE + 1)

# Each is a function of the offsets z from its optimum, a row for each point, with half the width of its box.
FUNCTIONS: dict[str, tuple[Callable[[Any], Any], float]] = {
    "sphere": (lambda z: (z**2).sum(1), 100),
    "rastrigin": (lambda z: (z**2 + 10 - 10 * np.cos(2 * np.pi * z)).sum(1), 5.12),
    "rosenbrock": (lambda z: (100 * (z[:, 1:] - z[:, :-1] * (z[:, :-1] + 2)) ** 2 + z[:, :-1] ** 2).sum(1), 30),
    "ackley": (
        lambda z: 20 + np.e - 20 * np.exp(-0.2 * np.sqrt((z**2).mean(1))) - np.exp(np.cos(2 * np.pi * z).mean(1)),
        32.768,
    ),
    "griewank": (lambda z: 1 + (z**2).sum(1) / 4000 - np.cos(z / np.sqrt(RANKS)).prod(1), 600),
    "alpine": (lambda z: np.abs(z * np.sin(z) + 0.1 * z).sum(1), 10),
    "quadric": (lambda z: (z.cumsum(1) ** 2).sum(1), 100),
    "step": (lambda z: (np.floor(z + 0.5) ** 2).sum(1), 100),
    "schwefel-2.21": (lambda z: np.abs(z).max(1), 100),
    "schwefel-2.22": (lambda z: np.abs(z).sum(1) + np.abs(z).prod(1), 10),
}


def one_run(name: str, opposes: bool, seed: int) -> float:
    from pymoo.algorithms.soo.nonconvex.pso import PSO
    from pymoo.core.population import Population
    from pymoo.core.problem import Problem
    from pymoo.optimize import minimize

    function, bound = FUNCTIONS[name]
    optimum = bound * np.linspace(-0.8, 0.8, SIZE)
    random = np.random.default_rng(seed)

    class Shifted(Problem):  # type: ignore[misc]  # pymoo has no types.
        def _evaluate(self, x: Any, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
            out["F"] = function(x - optimum)

    def jump(swarm: Any) -> None:
        if opposes and random.random() < JUMPING_RATE:
            opposites = Population.new(X=-swarm.pop.get("X"), V=np.zeros((POPULATION, SIZE)))
            swarm.evaluator.eval(swarm.problem, opposites)
            better = opposites.get("F")[:, 0] < swarm.pop.get("F")[:, 0]
            swarm.pop[better] = opposites[better]

    problem = Shifted(n_var=SIZE, n_obj=1, xl=-bound, xu=bound)
    swarm = PSO(pop_size=POPULATION, w=0.7298, c1=1.49618, c2=1.49618, adaptive=False, pertube_best=False)
    return float(minimize(problem, swarm, ("n_eval", EVALUATIONS), seed=seed, callback=jump).F[0])


def script() -> None:
    from scipy.stats import wilcoxon

    for name in FUNCTIONS:
        plain, opposed = ([one_run(name, opposes, seed) for seed in range(RUNS)] for opposes in (False, True))
        print(name, np.mean(plain), np.mean(opposed), wilcoxon(plain, opposed, zero_method="zsplit").pvalue)


def row(label: str, *command: str) -> None:
    start = time.perf_counter()
    busy = seconds(*command)
    print(f"| {label} | {time.perf_counter() - start:.1f} | {busy:.1f} |")


def main() -> None:
    print("| Study | Seconds | CPU seconds |\n|---|--:|--:|")
    row("Script", sys.executable, __file__, "script")
    with tempfile.TemporaryDirectory() as out:
        instances = [f"{name}-{SIZE}" for name in FUNCTIONS]
        options = f"--algorithm pso --opposition none,opposite --runs {RUNS} --evaluations {EVALUATIONS}".split()
        row("obbo", "./obbo", "compare", *instances, *options, f"--set=population={POPULATION}", "--out", out)


if __name__ == "__main__":
    script() if sys.argv[1:] == ["script"] else main()
