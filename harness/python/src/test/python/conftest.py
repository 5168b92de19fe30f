import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[5]
PACKAGE = ROOT / "harness/python/src/main/python"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test works in a folder of its own, with a Java that starts quickly."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("OBBO_PYTHON", sys.executable)
    monkeypatch.setenv("OBBO_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
    return tmp_path


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(textwrap.dedent(text))


def cli(line, status=0, typed=""):
    """Runs the command line, and returns all that it printed."""
    done = subprocess.run([ROOT / "obbo", *line.split()], input=typed, capture_output=True, text=True)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def python(*arguments, **options):
    """Starts a user's script, which finds the package."""
    places = os.pathsep.join(filter(None, [str(PACKAGE), os.environ.get("PYTHONPATH")]))
    return subprocess.Popen(
        [sys.executable, *arguments], env={**os.environ, "PYTHONPATH": places}, text=True, **options
    )


def results(study, **where):
    """Returns what some runs found and spent, in order."""
    runs = study.runs
    for column, value in where.items():
        runs = runs[runs[column] == value]
    assert len(runs) > 0
    return runs[["best", "evaluations", "generations", "opposites_kept"]].to_numpy().tolist()
