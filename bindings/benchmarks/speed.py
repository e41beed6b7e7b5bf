"""usage: speed.py FILE. Prints the best time of each call, and writes the table that it fitted, row by row."""

import sys
import timeit

import numpy as np

import untruncate

mu = untruncate.truncate([0.1, 0.3, 0.8, 2.2], 6).eigenvalues
seconds = min(timeit.repeat(lambda: untruncate.reconstruct(mu, 6), number=1000, repeat=100)) / 1000
print(f"Python  the paper's example  {1e6 * seconds:.1f} µs")

table = np.random.default_rng(1).normal(size=(100_000, 10))
table[::10] += 5
table.tofile(sys.argv[1])
print(f"Python  fit  {1e3 * min(timeit.repeat(lambda: untruncate.fit(table), number=1, repeat=30)):.1f} ms")
