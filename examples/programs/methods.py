"""An opposition, an algorithm and an objective as plain functions. docs/python.md explains them."""

import numpy as np
import obbo


def mirror(x, jump):
    """Mirrors the population through its mean."""
    return 2 * x.mean(axis=0) - x


def drift(run):
    """Moves each point by half the difference of two others, and keeps the move if it is better."""
    x = run.random.uniform(run.lower, run.upper, (20, run.size))
    f = run.evaluate(x)
    while True:
        x, f = run.jump(x, f)
        step = run.random.permutation(x) - run.random.permutation(x)
        moved = np.clip(x + 0.5 * step, run.lower, run.upper)
        costs = run.evaluate(moved)
        better = costs < f
        x[better], f[better] = moved[better], costs[better]


@obbo.objective(lower=-5, upper=5, dimensions=4, best_known=0, batch=True)
def bowl(x):
    return ((x - 1) ** 2).sum(axis=1)
