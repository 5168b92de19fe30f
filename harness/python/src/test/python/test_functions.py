"""Functions in files, as the command line runs them."""

import json
import shutil
import sys
from pathlib import Path

import obbo
import pytest
from conftest import ROOT, cli, results, write

ALLOW = "--allow-commands"
UNTIDY = """
    import random
    import numpy as np
    from numpy.random import default_rng

    AT_IMPORT = default_rng()
    OFFSET = np.random.rand()
    calls = []

    def search(run):
        calls.append(1)
        x = np.random.uniform(run.lower, run.upper, (8, run.size))
        f = run.evaluate(x)
        while True:
            x, f = run.jump(x, f)
            noise = AT_IMPORT.normal(size=x.shape) + default_rng().normal() + random.random() + hash("a") % 7
            x = np.clip(x + noise * (OFFSET + len(calls)), run.lower, run.upper)
            f = run.evaluate(x)

    def shake(x, jump):
        return x + np.random.normal(size=x.shape)
    """


def test_a_mirror_gives_the_runs_of_the_built_in_one():
    write(
        "mine.py",
        """
        def mirror(x, jump):
            assert list(jump.costs) == sorted(jump.costs) and 0 <= jump.progress <= 1
            return jump.lower + jump.upper - x

        def backward(x, jump):
            return x[:, ::-1]
        """,
    )
    algorithms = ["de", "pso", "gwo", "cma-es", "l-shade"]
    pair = ["opposite", "mine.py:mirror"]
    study = obbo.compare(
        ["rastrigin-5", "bbob-f5-i1-d3"], algorithm=algorithms, opposition=pair, runs=2, evaluations=900
    )
    assert results(study, opposition=pair[0]) == results(study, opposition=pair[1])
    pair = ["reverse", "mine.py:backward"]
    study = obbo.compare(["ta001", "queen5_5"], algorithm=["bbo", "ga"], opposition=pair, runs=2, generations=9)
    assert results(study, opposition=pair[0]) == results(study, opposition=pair[1])


def test_runs_depend_on_their_seeds_alone_and_replay_in_a_moved_folder():
    write("mine.py", UNTIDY)
    grid = (
        "compare sphere-3 --algorithm mine.py:search --opposition mine.py:shake --controls --runs 4 --evaluations 200"
    )
    cli(f"{grid} {ALLOW} --threads 1 --out one")
    cli(f"{grid} {ALLOW} --threads 5 --out five")
    assert Path("one/runs.csv").read_text() == Path("five/runs.csv").read_text()
    assert obbo.load("one").runs["best"].nunique() > 4

    Path("mine.py").unlink()
    shutil.move("one", "moved")
    rerun = "rerun moved --variant mine.py:shake --run 3 --page run.html --trace trace.csv"
    assert ALLOW in cli(rerun, status=2)
    assert "matches the record" in cli(f"{rerun} {ALLOW}")
    assert '"jump":' in Path("run.html").read_text()
    assert 0 < float(Path("trace.csv").read_text().splitlines()[1].split(",")[3]) < 1
    assert "Nothing to run" in cli(f"run moved/experiment.yaml --out moved {ALLOW}")


def test_an_algorithm_that_never_jumps_runs_as_a_program_does_but_takes_no_opposition():
    write("mine.py", "def guess(run):\n    while True:\n        run.evaluate(run.random.permutation(run.size))")
    study = obbo.compare("burma14", algorithm="mine.py:guess", runs=1, generations=3)
    assert study.runs["evaluations"].tolist() == [150]
    assert study.runs["generations"].isna().all()
    with pytest.raises(obbo.RunError, match="never jumped"):
        obbo.compare("burma14", algorithm="mine.py:guess", opposition="cw", runs=1, generations=3)


def test_an_objective_gives_the_same_runs_one_by_one_and_in_batches():
    write(
        "mine.py",
        """
        import obbo

        def single(x):
            return -(x * x).sum()

        @obbo.objective(batch=True)
        def batch(x):
            print(len(x))
            return -(x * x).sum(axis=1)
        """,
    )
    options = {"algorithm": ["de", "bbo", "pso"], "opposition": "centroid", "runs": 2, "evaluations": 777}
    box = {"label": "hill", "lower": [-1, -2, -3], "upper": 4, "maximize": True}
    one_by_one = obbo.compare("mine.py:single", read=box, **options)
    assert results(obbo.compare("mine.py:batch", read=box, out="batches", **options)) == results(one_by_one)
    sizes = [int(line) for line in Path("batches/prints.log").read_text().splitlines() if line.isdigit()]
    # Each run measures its best solution once more. Only bbo's new children in place of duplicates go one by one.
    assert sum(sizes) == 6 * (777 + 1) and sizes.count(1) < 0.05 * sum(sizes)
    assert "Nothing to run" in cli(f"run batches/experiment.yaml --out batches {ALLOW}")


@pytest.mark.parametrize(
    ("instance", "cases"),
    [
        (
            "sphere-3",
            {
                "x[:, :2]": "has the shape (50, 2), but must have (50, 3)",
                "x * np.nan": "has nan at [0, 0]",
                "None": "is a return missing?",
                "'text'": "no array of real numbers",
                "1 // 0": "ZeroDivisionError",
                "os.abort()": "was ended by signal",
                "x * 1e6": "lay outside the box, and were clipped to it, as by np.clip",
            },
        ),
        ("burma14", {"x // 2": "row 0 of the result of rule0 is no permutation of range(14): it lacks 7"}),
    ],
)
def test_what_a_function_gets_wrong_is_said_in_pythons_terms(instance, cases):
    rules = [f"def rule{i}(x, jump):\n    return {result}\n" for i, result in enumerate(cases)]
    write("mine.py", "import os\nimport numpy as np\n" + "".join(rules))
    names = ",".join(f"mine.py:rule{i}" for i in range(len(cases)))
    said = " ".join(cli(f"compare {instance} --opposition {names} --runs 1 --generations 1 {ALLOW}", status=1).split())
    for message in cases.values():
        assert message in said


def test_a_script_that_cannot_be_imported_fails_once_and_before_any_run():
    write("mine.py", "open('tries', 'a').write('x')\nimport absent_module")
    said = cli(f"compare sphere-2 ackley-2 --algorithm de,pso --opposition mine.py:mirror {ALLOW}", status=2)
    assert 'mine.py", line 2' in said
    assert Path("tries").read_text() == "x"
    assert not Path("out").exists()


def test_rerun_shows_prints_and_stops_at_a_breakpoint_for_as_long_as_it_takes():
    script = "def mirror(x, jump):\n    print('hello')\n    breakpoint()\n    return -x\n"
    write("mine.py", script)
    cli(f"compare sphere-2 --opposition mine.py:mirror --runs 1 --generations 0 --set timeout=2 {ALLOW} --out out")
    assert "hello\nbreakpoint() is skipped" in Path("out/prints.log").read_text()

    said = cli(f"rerun out --run 1 {ALLOW}", typed="import time; time.sleep(2.5)\np x.shape\nc\n")
    assert "hello" in said and "(Pdb) (50, 2)" in said and "matches the record" in said

    write("mine.py", "import numpy\nnumpy.__version__ = '0.1'\ndef mirror(x, jump):\n    return x / 1000\n")
    said = cli(f"rerun out --run 1 --current {ALLOW}", status=1)
    assert "first departs from the record at evaluation" in said and "and this is 0.1." in said


def test_a_module_that_only_python_can_find_counts_as_the_functions_code():
    write(
        "work/mine.py", "import sys\nsys.path.append('../lib')\nrules = __import__('rul' + 'es')\nmirror = rules.mirror"
    )
    ids = []
    for factor in ("-1.0", "-0.5"):
        write("lib/rules.py", f"def mirror(x, jump):\n    return {factor} * x")
        write("work/grid.yaml", "{runs: 1, instances: sphere-2, variants: {opposition: 'mine.py:mirror'}}")
        ids += obbo.run("work/grid.yaml", allow_commands=True, out="out").runs["id"].tolist()
    assert ids[0] != ids[1]
    shutil.rmtree("lib")
    assert "matches the record" in cli(f"rerun out {ids[0]} {ALLOW}")


def test_a_functions_parameters_are_tuned():
    write("mine.py", "def pull(x, jump):\n    return x[0] + jump.parameters.get('k', 1) * (x - x[0])")
    write(
        "tuning.yaml",
        """
        runs: 2
        budget: {evaluations: 600}
        instances: [sphere-4]
        tune: {runs: 60, algorithm: de, opposition: "mine.py:pull", opposition-parameters: {k: [0.5, 0.99, 1]}}
        """,
    )
    cli(f"tune tuning.yaml {ALLOW} --out out")
    assert "k: 0.5" in Path("out/best.yaml").read_text()
    cli(f"run out/best.yaml {ALLOW} --out again")


def test_the_package_serves_the_scripts_of_the_released_helper(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(obbo.__file__).parents[1]))
    examples = ROOT / "examples/programs"
    write("valley.py", (examples / "valley.py").read_text().replace("import obbo", "import obbo\nprint('stray')"))
    shutil.copy(examples / "scipy_de.py", ".")
    grid = {
        "runs": 1,
        "budget": {"evaluations": 300},
        "instances": {"command": ["python3", "valley.py"], "dimensions": 3, "lower": -5, "upper": 5},
        "variants": {"algorithm": "external", "command": ["python3", "scipy_de.py"]},
    }
    write("grid.yaml", json.dumps(grid).replace("python3", sys.executable))
    with pytest.raises(obbo.ObboError, match="pass allow_commands=True"):
        obbo.run("grid.yaml")
    assert obbo.run("grid.yaml", allow_commands=True).runs["evaluations"].tolist() == [300]
