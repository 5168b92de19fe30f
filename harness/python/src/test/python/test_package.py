"""The package, called from scripts and cells."""

import json
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import obbo
import pandas as pd
import pytest
from conftest import ROOT, python, write

SCRIPT = """
    import numpy as np
    import obbo
    from helper import factor

    class Rule:
        def apply(self, x):
            return factor() * SCALE * x

    SCALE = np.array([1.0, 0.9])
    mirror = lambda x, jump: Rule().apply(x)
    print(*obbo.compare("sphere-2", opposition=mirror, runs=1, generations=2, progress=False).runs["id"])
    """


def output(*arguments):
    process = python(*arguments, stdout=subprocess.PIPE)
    printed = process.communicate()[0]
    assert process.returncode == 0
    return printed


def test_a_scripts_function_keeps_its_runs_until_it_or_what_it_uses_is_edited():
    ids = []
    for script, factor in [(SCRIPT, -1), (SCRIPT + "print()", -1), (SCRIPT.replace("0.9", "0.8"), -1), (SCRIPT, -2)]:
        write("study.py", script)
        write("helper.py", f"def factor():\n    return {factor}")
        ids.append(output("-B", "study.py").strip())
    assert ids[0] == ids[1] and len(set(ids)) == 3


def test_a_function_with_no_file_runs_and_its_error_has_its_line():
    cell = "def mirror(x, jump):\n    return x[jump.parameters['row']]\n"
    write(
        "kernel.py",
        f"""
        import linecache, obbo
        linecache.cache["<cell-7>"] = (0, None, {cell.splitlines(True)!r}, "<cell-7>")
        exec(compile({cell!r}, "<cell-7>", "exec"))
        try:
            obbo.compare("sphere-2", opposition=mirror, parameters={{"row": 99}})
        except obbo.RunError as error:
            print(error)
        """,
    )
    said = output("kernel.py")
    assert "line 2, in mirror" in said and "return x[jump.parameters['row']]" in said and "IndexError" in said


def test_a_study_has_tables_and_shows_its_report_and_loads_again(capsys):
    def wing(x):
        return float(x @ x)

    def mirror(x, jump):
        return -x

    study = obbo.compare(
        wing, lower=-1, upper=2, dimensions=3, algorithm="de", opposition=["none", mirror], runs=6, seed=5
    )
    assert study.runs["variant"].unique().tolist() == ["none", "mirror"]
    assert study.runs["instance"].unique().tolist() == ["wing"]
    assert "12 of 12 runs" in capsys.readouterr().err
    assert study._repr_html_().startswith("<iframe sandbox") and "mirror" in study.conclusion
    again = obbo.load("out/compare")
    assert again.conclusion == study.conclusion and again.verdicts.equals(study.verdicts) and len(again.curves) > 100


def test_a_frame_is_analyzed_and_names_stay_text():
    frame = pd.DataFrame({"NA": [1.5, 2.5, 3.5], "=x": [2.5, 3.5, 4.25]}, index=["f1", "f2", "f3"])
    study = obbo.analyze(frame)
    assert study.verdicts[["variant", "reference"]].to_numpy().tolist() == [["=x", "NA"]]
    assert study.summary["mean"].max() == 4.25


def test_an_unclear_frame_is_refused_with_arguments_that_work():
    frame = pd.DataFrame({"Problema": ["p", "p", "q", "q"], "Metodo": ["GA", "DE"] * 2, "cost": [4.5, 3.5, 9.5, 8.5]})
    read = {"algorithm": "Metodo", "instance": "Problema"}
    with pytest.raises(obbo.ObboError, match=re.escape(json.dumps(read, separators=(",", ":")))):
        obbo.analyze(frame)
    assert obbo.analyze(frame, read=read).summary["mean"].tolist() == [4.5, 3.5, 9.5, 8.5]


def test_bad_input_is_an_exception_with_obbos_message():
    with pytest.raises(obbo.ObboError, match="did you mean 'population'"):
        obbo.compare("sphere-2", populatoin=3)


def test_ctrl_c_leaves_nothing_running():
    write(
        "study.py",
        """
        import os, signal, time, obbo
        signal.signal(signal.SIGINT, signal.default_int_handler)

        def slow(x, jump):
            with open("pids", "a") as pids:
                print(os.getpid(), os.getppid(), file=pids)
            time.sleep(600)

        obbo.compare("sphere-2", opposition=slow, threads=1)
        """,
    )
    process = python("study.py", stderr=subprocess.PIPE)
    while not (Path("pids").exists() and Path("pids").read_text().endswith("\n")):
        assert process.poll() is None
        time.sleep(0.05)
    java = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    process.send_signal(signal.SIGINT)
    assert "KeyboardInterrupt" in process.communicate()[1]

    def running():
        return [pid for pid in java + Path("pids").read_text().split() if os.path.exists(f"/proc/{pid}/cwd")]

    deadline = time.monotonic() + 30
    while running() and time.monotonic() < deadline:
        time.sleep(0.05)
    assert java and not running()


def test_the_manual_runs():
    """A block after `<!-- file: NAME -->` is that file, and one after `<!-- output -->` is part of the last output."""
    os.symlink(ROOT / "obbo", "obbo")
    blocks = re.findall(
        r"(?ms)(?:^<!-- (?:file: (\S+)|(output)) -->\n)?^```(\w*)\n(.*?)^```$", (ROOT / "docs/python.md").read_text()
    )
    printed = ""
    for file, expected, language, text in blocks:
        if file:
            with open(file, "a") as script:
                script.write(text)
        elif expected:
            assert "".join(text.split()) in "".join(printed.split())
        elif language == "sh":
            printed = subprocess.run(["bash", "-ec", text], check=True, stdout=subprocess.PIPE, text=True).stdout
        elif language == "python":
            write("block.py", text)
            printed = output("block.py")
    assert printed
