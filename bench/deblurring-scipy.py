"""Prints the least processor time of inertial primal-dual deblurring in NumPy and SciPy, and its last objective."""
import json
import sys
import time

import numpy as np
from scipy.ndimage import correlate1d

size, iterations, tau, sigma, inertia, weight = map(float, sys.argv[1:])
size, iterations = int(size), int(iterations)
b = np.frombuffer(sys.stdin.buffer.read()).reshape(size, size)
taps = np.exp(-np.arange(-4, 5) ** 2 / 32)
taps /= taps.sum()


def blur(x):
    return correlate1d(correlate1d(x, taps, axis=0, mode="reflect"), taps, axis=1, mode="reflect")


def restore():
    """The state is the picture, the dual of its blur, and the duals of its differences down and across."""
    state, before = np.zeros((4, size, size)), np.zeros((4, size, size))
    for _ in range(iterations):
        ahead = np.subtract(state, before, out=before)
        ahead *= inertia
        ahead += state
        x, fit, down, across = ahead
        move = blur(fit) - down - across
        move[1:] += down[:-1]
        move[:, 1:] += across[:, :-1]
        move *= tau
        x -= move
        mirror = x - move
        fit += sigma * (blur(mirror) - b)
        fit /= 1 + sigma
        down[:-1] += sigma * np.diff(mirror, axis=0)
        across[:, :-1] += sigma * np.diff(mirror, axis=1)
        np.clip(ahead[2:], -weight, weight, out=ahead[2:])
        state, before = ahead, state
        if np.linalg.norm(state - before) <= 1e-12 * np.linalg.norm(before):
            break
    return state[0]


laps = []
for _ in range(9):
    start = time.process_time()
    x = restore()
    laps.append(time.process_time() - start)
variation = np.abs(np.diff(x, axis=0)).sum() + np.abs(np.diff(x, axis=1)).sum()
value = np.sum((blur(x) - b) ** 2) / 2 + weight * variation
print(json.dumps({"seconds": min(laps), "iterations": iterations, "value": float(value)}))
