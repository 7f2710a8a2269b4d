"""Scores the topics of argv[2] on the tokens of argv[1], and prints the scores and seconds as JSON."""
import json
import sys
import time

from gensim.corpora import Dictionary
from gensim.models import CoherenceModel

texts = [line.split("\t")[2].split() for line in open(sys.argv[1], encoding="utf-8")]
topics = [line.split() for line in open(sys.argv[2], encoding="utf-8")]
dictionary = Dictionary(texts)
corpus = [dictionary.doc2bow(text) for text in texts]

began = time.perf_counter()
scores, model = {}, None
for measure in ["u_mass", "c_uci", "c_npmi", "c_v"]:
    earlier = model
    model = CoherenceModel(
        topics=topics, texts=texts, corpus=corpus, dictionary=dictionary,
        coherence=measure, processes=int(sys.argv[3]),
    )
    if measure == "c_npmi":
        # It has the windows of c_uci, which we too count only once.
        model._accumulator = earlier._accumulator
    scores[measure] = [float(score) for score in model.get_coherence_per_topic()]
print(json.dumps({"scores": scores, "seconds": time.perf_counter() - began}))
