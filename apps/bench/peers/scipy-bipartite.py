"""Times SciPy's maximum_bipartite_matching, without the time that building the matrix takes.

Usage: scipy-bipartite.py ROWS COLUMNS RUNS
Reads int32 (row, column) pairs from stdin. Prints the fastest run as JSON.
"""

import json
import sys
import time

import numpy
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching

rows, columns, runs = map(int, sys.argv[1:])
ends = numpy.frombuffer(sys.stdin.buffer.read(), dtype=numpy.int32)
entries = numpy.ones(len(ends) // 2, dtype=bool)
matrix = csr_matrix((entries, (ends[0::2], ends[1::2])), shape=(rows, columns))

times = []
for _ in range(runs):
    start = time.perf_counter()
    mate = maximum_bipartite_matching(matrix, perm_type="column")
    times.append(time.perf_counter() - start)
print(json.dumps({"seconds": min(times), "size": int((mate >= 0).sum())}))
