"""Clusters the Senseval file argv[1] into argv[2] groups, and prints them and the seconds as JSON.

argv[3] is "same", for the steps of docs/sense-method.md, or "lsa", for k-means on LSA alone.
"""
import json
import re
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix, diags
from sklearn.cluster import KMeans
from sklearn.decomposition import TruncatedSVD
from sklearn.feature_extraction import DictVectorizer
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.neighbors import NearestNeighbors
from sklearn.preprocessing import normalize

TOKEN = re.compile(r"\w+|[^\w\s]")
PATTERNS = [(-1, -1, 1), (1, 1, 1), (0, 0, 0.5), (-2, -2, 0.5), (2, 2, 0.5), (-2, -1, 0.5), (1, 2, 0.5), (-1, 1, 0.5)]


def reduced(matrix, rank):
    svd = TruncatedSVD(rank, n_iter=3, n_oversamples=6, random_state=1)
    return svd.fit_transform(matrix), svd.singular_values_


def centred(rows):
    return normalize(rows - rows.mean(axis=0))


def repeated_columns(rows):
    matrix = DictVectorizer(dtype=np.float32, sort=False).fit_transform(rows)
    counts = matrix.getnnz(axis=0)
    order = np.argsort(-counts)[: (counts > 1).sum()]
    return matrix[:, order], counts[order].astype(np.float32)


def evidence(contexts):
    near, beside = [], []
    for before, head, after in contexts:
        left, right = TOKEN.findall(before)[::-1][:50], TOKEN.findall(after)[:50]
        weights = {}
        for side in (left, right):
            for gap, word in enumerate(side, 1):
                if word[0].isalpha():
                    stem = word[:6].rstrip("s") if len(word) > 3 else word
                    weights[stem] = max(weights.get(stem, 0), (1 + gap / 8) ** -0.7)
        near.append(weights)
        window = (left + ["", ""])[1::-1] + [head] + (right + ["", ""])[:2]
        beside.append({f"{a} {b} {window[a + 2]} {window[b + 2]}": weight for a, b, weight in PATTERNS})
    return repeated_columns(near), repeated_columns(beside)


def subjects_of(near, counts):
    weighted = normalize(near @ diags(np.log((near.shape[0] + 1) / counts)))
    present = near.sign()
    pairs = (present.T @ present[:, :4000]).tocoo()
    rows, columns, shared = (part[pairs.row != pairs.col] for part in (pairs.row, pairs.col, pairs.data))
    chances = np.bincount(columns, shared) ** 0.75
    pmi = np.log(shared * chances.sum() / (np.bincount(rows, shared)[rows] * chances[columns]))
    kept = pmi > 0
    vectors, strengths = reduced(csr_matrix((pmi[kept], (rows[kept], columns[kept])), pairs.shape, np.float32), 50)
    summed = weighted @ normalize(vectors / np.sqrt(strengths))
    return centred(np.hstack([centred(summed), centred(reduced(weighted, 40)[0])]))


def same_steps(contexts, count):
    (near, counts), (beside, pattern_counts) = evidence(contexts)
    subjects = subjects_of(near, counts)
    trust = beside @ diags(1 / (pattern_counts + 5))
    vectors = normalize(subjects + trust @ (beside.sign().T @ subjects) - trust.sum(axis=1).A * subjects)
    graph = NearestNeighbors(n_neighbors=21, algorithm="brute").fit(vectors).kneighbors_graph(vectors)
    for _ in range(10):
        vectors = normalize(vectors + graph.astype(np.float32) @ vectors * (4 / 21))
    groups = KMeans(36, n_init=3, max_iter=10, random_state=1).fit_predict(vectors)
    sums = {group: vectors[groups == group].sum(axis=0) for group in set(groups)}
    while len(sums) > count:
        ids, centres = list(sums), normalize(list(sums.values()))
        cosines = centres @ centres.T - 3 * np.eye(len(ids))
        kept, joined = (ids[at] for at in np.unravel_index(cosines.argmax(), cosines.shape))
        sums[kept] += sums.pop(joined)
        groups[groups == joined] = kept
    return groups


def lsa(contexts, count):
    matrix = TfidfVectorizer(min_df=2, stop_words="english").fit_transform(f"{a} {b}" for a, _, b in contexts)
    return KMeans(count, n_init=10, random_state=1).fit_predict(normalize(reduced(matrix, 30)[0]))


began = time.perf_counter()
text = open(sys.argv[1], encoding="utf-8", errors="replace").read().lower()
found = re.findall(r"<context>(.*?)<head>(.*?)</head>(.*?)</context>", text, re.S)
clusters = {"same": same_steps, "lsa": lsa}[sys.argv[3]](found, int(sys.argv[2]))
print(json.dumps({"clusters": clusters.tolist(), "seconds": time.perf_counter() - began}))
