"""Prints the seconds and the error of a mean run of SciPy's DE/rand/1/bin, on a whole population at a time."""

import json
import sys
import time

import numpy as np
from scipy.optimize import differential_evolution

function, bound, individuals, generations = sys.argv[1], float(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4])
optimum = np.array(json.loads(sys.argv[5]))[:, None]


def cost(population):
    z = population - optimum
    return (z * z if function == "sphere" else z * z + 20 * np.sin(np.pi * z) ** 2).sum(axis=0)


def run(seed):
    start = np.random.default_rng(seed).uniform(-bound, bound, (individuals, len(optimum)))
    return differential_evolution(
        cost,
        [(-bound, bound)] * len(optimum),
        strategy="rand1bin",
        mutation=0.5,
        recombination=0.9,
        init=start,
        maxiter=generations,
        tol=0,
        polish=False,
        vectorized=True,
        updating="deferred",
        seed=np.random.default_rng(seed),
    ).fun


run(0)
began = time.perf_counter()
errors = [run(seed) for seed in range(5)]
print((time.perf_counter() - began) / len(errors), np.mean(errors))
