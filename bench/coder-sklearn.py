"""Fits MaxEnt to the matrix in the folder argv[1] with λ = argv[2], and prints JSON.

The bias is a column of ones, so that it is penalised as ours is. The clock stops as soon as the
objective is down to argv[3], so that scikit-learn does no more work than it must.
"""
import json
import sys
import time

import numpy as np
from scipy import optimize
from scipy.sparse import csr_matrix, hstack
from sklearn.linear_model import LogisticRegression

folder, penalty, goal = sys.argv[1], float(sys.argv[2]), float(sys.argv[3])
values = np.fromfile(f"{folder}/values", np.float32).astype(np.float64)
indices, starts, labels = (np.fromfile(f"{folder}/{name}", np.int32) for name in ("indices", "starts", "labels"))
matrix = hstack([csr_matrix((values, indices, starts)), np.ones((len(labels), 1))]).tocsr()
at_zero = len(labels) * np.log(labels.max() + 1)
minimize, seen = optimize.minimize, []


class Reached(Exception):
    pass


def objective():
    # Versions scale it differently, but all start from zero weights.
    return min(seen) * at_zero / seen[0]


def minimize_to_goal(function, start, **settings):
    def watched(*arguments):
        value, gradient = function(*arguments)
        seen.append(value)
        if objective() <= goal:
            raise Reached
        return value, gradient

    return minimize(watched, start, **settings)


optimize.minimize = minimize_to_goal
began = time.perf_counter()
try:
    LogisticRegression(C=1 / penalty, fit_intercept=False, tol=1e-10, max_iter=2000).fit(matrix, labels)
except Reached:
    pass
print(json.dumps({"seconds": time.perf_counter() - began, "objective": objective(), "evaluations": len(seen)}))
