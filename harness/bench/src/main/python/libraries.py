"""Prints the CPU time of mealpy's and pymoo's algorithms in a plain script, and under obbo. It needs Linux."""

import csv
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

ALGORITHMS = ["mealpy:OriginalGWO", "mealpy:OriginalHHO", "pymoo:PSO"]
RUNS, EVALUATIONS, SIZE, POPULATION, BOUND = 30, 15_000, 30, 30, 5.12
OPTIMUM = np.linspace(-4, 4, SIZE)


def rastrigin(x: Any) -> Any:
    z = x - OPTIMUM
    return (z * z - 10 * np.cos(2 * np.pi * z) + 10).sum(axis=-1)


def plain_mealpy(name: str, seed: int) -> None:
    import mealpy

    kind = getattr(getattr(mealpy, name.removeprefix("Original")), name)
    bounds = mealpy.FloatVar(lb=[-BOUND] * SIZE, ub=[BOUND] * SIZE)
    kind(epoch=EVALUATIONS // POPULATION, pop_size=POPULATION).solve(
        {"bounds": bounds, "obj_func": rastrigin, "log_to": None}, termination={"max_fe": EVALUATIONS}, seed=seed
    )


def plain_pymoo(seed: int) -> None:
    from pymoo.algorithms.soo.nonconvex.pso import PSO
    from pymoo.core.problem import Problem
    from pymoo.optimize import minimize

    class Rastrigin(Problem):  # type: ignore[misc]  # pymoo has no types.
        def _evaluate(self, x: Any, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
            out["F"] = rastrigin(x)

    problem = Rastrigin(n_var=SIZE, n_obj=1, xl=-BOUND, xu=BOUND)
    minimize(problem, PSO(pop_size=POPULATION), ("n_eval", EVALUATIONS), seed=seed)


def busy() -> float:
    """Returns the whole machine's CPU seconds, so that no process escapes the count by outliving its parent."""
    user, nice, system = map(int, Path("/proc/stat").read_text().split()[1:4])
    return (user + nice + system) / os.sysconf("SC_CLK_TCK")


def seconds(*command: str) -> float:
    before = busy()
    environment = {**os.environ, "OBBO_PYTHON": sys.executable, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return busy() - before


def under_obbo(algorithm: str) -> float:
    with tempfile.TemporaryDirectory() as out:
        flags = f"--algorithm {algorithm} --set population={POPULATION} --runs {RUNS} --evaluations {EVALUATIONS}"
        compare = f"./obbo compare rastrigin-{SIZE} --opposition none {flags} --allow-commands --out"
        taken = seconds(*compare.split(), out)
        with open(Path(out, "runs.csv")) as runs:
            assert [int(row["evaluations"]) for row in csv.DictReader(runs)] == [EVALUATIONS] * RUNS
        return taken


def main() -> None:
    print("| Algorithm | Plain script, CPU seconds | obbo | Ratio |\n|---|--:|--:|--:|")
    for algorithm in ALGORITHMS:
        rounds = [(seconds(sys.executable, __file__, algorithm), under_obbo(algorithm)) for _ in range(3)]
        plain, ours = map(statistics.median, zip(*rounds))
        print(f"| `{algorithm}` | {plain:.1f} | {ours:.1f} | {ours / plain:.2f} |")


def plain(library: str, name: str) -> None:
    for run in range(RUNS):
        if library == "mealpy":
            plain_mealpy(name, run)
        else:
            plain_pymoo(run)


if __name__ == "__main__":
    plain(*sys.argv[1].split(":")) if sys.argv[1:] else main()
