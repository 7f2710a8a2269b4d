"""Maps the float32 rows of argv[1], which has argv[2] columns, and prints the map and the seconds as JSON."""
import json
import sys
import time

import numpy as np
from sklearn.manifold import TSNE

vectors = np.fromfile(sys.argv[1], np.float32).reshape(-1, int(sys.argv[2]))
began = time.perf_counter()
places = TSNE(perplexity=30, init="pca", learning_rate="auto", n_jobs=-1, random_state=1).fit_transform(vectors)
seconds = time.perf_counter() - began
print(json.dumps({"seconds": seconds, "x": places[:, 0].tolist(), "y": places[:, 1].tolist()}))
