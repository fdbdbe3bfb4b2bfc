"""Prints the least processor time of SciPy's L-BFGS-B on Rosenbrock's function, its iterations and its last value."""
import json
import sys
import time

import numpy as np
from scipy.optimize import Bounds, minimize

size, memory, iterations, *wall = map(int, sys.argv[1:])
bounds = Bounds(-wall[0], wall[0]) if wall else None


def rosenbrock(x):
    valley = x[1:] - x[:-1] ** 2
    miss = 1 - x[:-1]
    gradient = np.zeros_like(x)
    gradient[:-1] = -400 * x[:-1] * valley - 2 * miss
    gradient[1:] += 200 * valley
    return 100 * valley @ valley + miss @ miss, gradient


start = np.resize([-1.2, 1.0], size)
options = {"maxcor": memory, "maxiter": iterations, "maxfun": 10**9, "ftol": 0, "gtol": 0}
laps = []
for _ in range(5):
    before = time.process_time()
    result = minimize(rosenbrock, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
    laps.append(time.process_time() - before)
print(json.dumps({"seconds": min(laps), "iterations": int(result.nit), "value": float(result.fun)}))
