"""mealpy's and pymoo's algorithms, against the libraries' own loops."""

import importlib.util
import inspect
import json
from pathlib import Path

import numpy as np
import obbo
import pytest
from conftest import cli, write

BUDGET = 3000
needs_mealpy = pytest.mark.skipif(not importlib.util.find_spec("mealpy"), reason="needs mealpy")

# Python loads this in every process, so it sees each run's seed and each epoch that the library is given.
SPY = """
    import json, sys

    def note(frame, event, argument):
        if event == "call" and frame.f_code.co_name in ("solve", "evolve") and "obbo" not in frame.f_code.co_filename:
            names = frame.f_locals
            print("SPY", json.dumps([names.get("seed"), names.get("epoch"), names["self"].epoch]))

    def spied(run):
        from obbo import _libraries
        header = {"parameters": {"pop_size": 30}, "size": run.size, "evaluations": run.evaluations, "generations": None}
        search = _libraries.algorithm("mealpy", run.parameters.pop("name"), header)
        sys.setprofile(note)
        search(run)
    """


def bowl(x):
    return float(((x - 1) ** 2).sum())


def asked(algorithm):
    """Returns the points of a run, and the seed that a Python algorithm gets in it."""
    write("mine.py", inspect.getsource(bowl) + "def tell(run):\n    print(run.seed)\n    run.evaluate(run.lower)")
    solve = (
        f"solve mine.py:bowl --read lower=-5 --read upper=5 --read dimensions=6 --evaluations {BUDGET} --allow-commands"
    )
    seed = next(int(line) for line in cli(f"{solve} --algorithm mine.py:tell").splitlines()[1:] if line.isdigit())
    cli(f"{solve} --algorithm {algorithm} --set population=30 --log log.jsonl")
    return np.array([json.loads(line)["solution"] for line in Path("log.jsonl").read_text().splitlines()]), seed


@pytest.mark.parametrize("name", ["PSO", "DE"])
def test_pymoo_asks_for_the_points_of_its_own_loop(name):
    from pymoo.optimize import minimize
    from pymoo.problems.functional import FunctionalProblem

    points, seed = asked(f"pymoo:{name}")
    alone = []
    problem = FunctionalProblem(6, lambda x: alone.append(x.copy()) or bowl(x), xl=-5, xu=5)
    kind = getattr(importlib.import_module(f"pymoo.algorithms.soo.nonconvex.{name.lower()}"), name)
    minimize(problem, kind(pop_size=30), ("n_eval", BUDGET), seed=seed)
    assert len(points) == BUDGET and np.array_equal(points, alone[:BUDGET])


def epochs(name, opposition):
    """Returns the last epoch of a run, and how many it planned."""
    write("spy.py", SPY)
    parameters = {"name": name, "pop_size": 30}
    obbo.compare(
        "sphere-6", algorithm="spy.py:spied", opposition=opposition, parameters=parameters, runs=1, evaluations=BUDGET
    )
    return json.loads(Path("out/compare/prints.log").read_text().splitlines()[-1].removeprefix("SPY"))[1:]


@needs_mealpy
@pytest.mark.parametrize("name", ["OriginalGWO", "OriginalHHO", "JADE"])
def test_mealpy_asks_for_the_points_of_its_own_loop(name):
    import mealpy

    points, seed = asked(f"mealpy:{name}")
    planned = epochs(name, "none")[1]
    alone = []
    bounds = mealpy.FloatVar(lb=[-5] * 6, ub=[5] * 6)
    problem = {"bounds": bounds, "obj_func": lambda x: alone.append(x.copy()) or bowl(x), "log_to": None}
    np.random.seed(seed)
    mealpy.get_all_optimizers(verbose=False)[name](epoch=planned, pop_size=30).solve(problem, seed=seed)
    common = min(BUDGET, len(alone))
    assert common > 0.95 * BUDGET and np.array_equal(points[:common], alone[:common])


@needs_mealpy
@pytest.mark.parametrize("name", ["OriginalGWO", "OriginalHHO"])
@pytest.mark.parametrize("opposition", ["none", "opposite"])
def test_mealpys_schedule_ends_with_the_budget(name, opposition):
    last, planned = epochs(name, opposition)
    assert 0.95 * planned <= last <= planned


@pytest.mark.parametrize("algorithm", ["pymoo:PSO", pytest.param("mealpy:OriginalPSO", marks=needs_mealpy)])
def test_a_kept_opposite_steers_the_librarys_search(algorithm):
    def oracle(x, jump):
        return 1 + 1e-3 * jump.random.normal(size=x.shape)

    options = {"lower": -5, "upper": 5, "dimensions": 6, "population": 20, "runs": 1, "evaluations": 600}
    study = obbo.compare(bowl, algorithm=algorithm, opposition=oracle, jumping_rate=0, controls=True, **options)
    cli("rerun out/compare --variant oracle --run 1 --trace trace.csv --allow-commands")
    means = [float(line.split(",")[2]) for line in Path("trace.csv").read_text().splitlines()[1:]]
    assert study.runs["opposites_tried"].tolist() == [0, 20, 20]
    assert max(means) < 1e-3


def test_a_library_that_cannot_be_imported_fails_before_any_run(monkeypatch):
    Path("site/mealpy/swarm_based").mkdir(parents=True)
    write("site/mealpy/__init__.py", "import not_installed")
    write("site/mealpy/swarm_based/GWO.py", "class OriginalGWO: ...")
    monkeypatch.setenv("PYTHONPATH", str(Path("site").resolve()))
    with pytest.raises(obbo.ObboError, match="No module named 'not_installed'"):
        obbo.compare("sphere-2", algorithm="mealpy:OriginalGWO", fail_fast=False)
    assert not Path("out").exists()


def test_a_wrong_name_or_parameter_is_named():
    with pytest.raises(obbo.ObboError, match="pymoo has no algorithm pso; try PSO"):
        obbo.compare("sphere-2", algorithm="pymoo:pso")
    with pytest.raises(obbo.RunError, match="PSO has no parameter 'popsize'"):
        obbo.compare("sphere-2", algorithm="pymoo:PSO", parameters={"popsize": 9})
