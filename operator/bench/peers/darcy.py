"""Solves the system that PyamgBenchmark wrote: darcy.py FILE CELLS TOLERANCE.

Prints the residual of our solution, and then seconds, iterations and residual for
each of PyAMG's two main solvers under conjugate gradients.
"""

import sys
import time
from importlib import import_module

# Imported by name, so that checking this file's types does not need the peer.
np, pyamg, sparse = map(import_module, ("numpy", "pyamg", "scipy.sparse"))

cells, tolerance = int(sys.argv[2]), float(sys.argv[3])
arrays = np.fromfile(sys.argv[1], ">f8").astype(float).reshape(5, -1)
west, south, ground, right_side, ours = arrays
links = sparse.diags([west[1:], south[cells:]], [1, cells])
links = (links + links.T).tocsr()
matrix = (sparse.diags(ground + links @ np.ones(cells * cells)) - links).tocsr()
matrix.eliminate_zeros()


def residual(solution: object) -> float:
    error = right_side - matrix @ solution
    return float(np.linalg.norm(error) / np.linalg.norm(right_side))


print(residual(ours))
for build in (pyamg.smoothed_aggregation_solver, pyamg.ruge_stuben_solver):
    seconds = []
    for _ in range(3):
        history: list[float] = []
        start = time.perf_counter()
        theirs = build(matrix).solve(
            right_side, tol=tolerance, accel="cg", maxiter=500, residuals=history
        )
        seconds.append(time.perf_counter() - start)
    print(min(seconds), len(history) - 1, residual(theirs))
