"""A move with no mirror in it gains much over its twin, and must get no credit for that."""

import numpy as np
import obbo
import pytest

FUNCTIONS = [f"bbob-f{number}-i1-d10" for number in (1, 2, 6, 8, 10, 14)]


def normal(x, jump):
    return jump.random.multivariate_normal(x.mean(axis=0), np.cov(x.T), len(x), check_valid="ignore")


def de(run):
    """DE/rand/1/bin, which the placebo helps much."""
    x = run.random.uniform(run.lower, run.upper, (50, run.size))
    f = run.evaluate(x)
    while True:
        x, f = run.jump(x, f)
        a, b, c = (run.random.permutation(x) for _ in range(3))
        trial = np.where(run.random.random(x.shape) < 0.9, a + 0.5 * (b - c), x).clip(run.lower, run.upper)
        costs = run.evaluate(trial)
        better = costs <= f
        x[better], f[better] = trial[better], costs[better]


@pytest.mark.parametrize("algorithm", ["de", de], ids=["built in", "in Python"])
def test_a_placebo_is_not_credited(algorithm):
    study = obbo.compare(FUNCTIONS, algorithm=algorithm, opposition=normal, controls=True, runs=15, evaluations=3000)
    verdicts = study.verdicts.query("basis == 'final' and not variant.str.endswith(':matched')").set_index("role")
    print(verdicts[["ratio", "ci_low", "ci_high", "verdict"]])
    assert verdicts.loc["baseline", "verdict"] == "better"
    assert "due to opposition" not in study.conclusion and "No mirror was found" in study.conclusion


def test_a_mirror_that_must_help_is_credited():
    """A wide shallow well, and a narrow deep one exactly opposite."""

    @obbo.objective(lower=-5, upper=5, dimensions=5, best_known=0, batch=True)
    def wells(x):
        return np.minimum(1 + ((x - 2) ** 2).sum(axis=1) / 100, 100 * ((x + 2) ** 2).sum(axis=1))

    def mirror(x, jump):
        return jump.lower + jump.upper - x

    study = obbo.compare(wells, algorithm="de", opposition=mirror, controls=True, runs=10, evaluations=8000)
    assert "due to opposition" in study.conclusion
