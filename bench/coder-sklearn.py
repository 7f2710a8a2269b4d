"""Fits MaxEnt to the matrix in the folder argv[1] with λ = argv[2], and prints JSON.

The bias is a column of ones, so that it is penalised as ours is. The tolerance is the loosest that
brings the objective down to argv[3], so that scikit-learn does no more work than it must.
"""
import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix, hstack
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import log_loss

folder, penalty, goal = sys.argv[1], float(sys.argv[2]), float(sys.argv[3])
values = np.fromfile(f"{folder}/values", np.float32).astype(np.float64)
indices, starts, labels = (np.fromfile(f"{folder}/{name}", np.int32) for name in ("indices", "starts", "labels"))
matrix = hstack([csr_matrix((values, indices, starts)), np.ones((len(labels), 1))]).tocsr()

for tolerance in (1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8):
    model = LogisticRegression(C=1 / penalty, fit_intercept=False, tol=tolerance, max_iter=2000)
    began = time.perf_counter()
    model.fit(matrix, labels)
    seconds = time.perf_counter() - began
    loss = log_loss(labels, model.predict_proba(matrix), normalize=False)
    objective = loss + penalty / 2 * (model.coef_**2).sum()
    if objective <= goal:
        break
print(json.dumps({"seconds": seconds, "objective": objective, "iterations": int(model.n_iter_[0])}))
