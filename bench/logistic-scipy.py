"""Prints the least processor time of SciPy's L-BFGS-B on a logistic loss, whose A and then y come as doubles on standard input."""
import json
import sys
import time

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

rows, columns, tolerance = int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3])
numbers = np.frombuffer(sys.stdin.buffer.read()).copy()
A, y = numbers[:-rows].reshape(rows, columns), numbers[-rows:]


def logistic(x):
    margins = y * (A @ x)
    return np.logaddexp(0, -margins).mean(), A.T @ (-y * expit(-margins)) / rows


laps = []
for _ in range(9):
    before = time.process_time()
    result = minimize(logistic, np.zeros(columns), jac=True, method="L-BFGS-B", options={"ftol": 0, "gtol": tolerance})
    laps.append(time.process_time() - before)
print(json.dumps({"seconds": min(laps), "iterations": int(result.nit), "value": float(result.fun)}))
