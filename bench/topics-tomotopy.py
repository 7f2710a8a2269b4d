"""Trains tomotopy's LDA as the JSON in argv[2] says, with the package from the folder argv[1]."""
import json
import sys
import time

sys.path.insert(0, sys.argv[1])
import tomotopy

job = json.loads(sys.argv[2])
model = tomotopy.LDAModel(k=job["topics"], alpha=job["alpha"] / job["topics"], eta=job["beta"], seed=1)
model.optim_interval = 0
for line in open(job["path"], encoding="utf-8"):
    model.add_doc(line.split("\t")[2].split())

began = time.perf_counter()
model.train(job["iterations"], workers=job["threads"])
seconds = time.perf_counter() - began
print(json.dumps({"seconds": seconds, "tokens": model.num_words, "isa": tomotopy.isa}))
