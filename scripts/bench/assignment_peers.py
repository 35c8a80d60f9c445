"""Prints the least cost and the milliseconds of one assignment solver on a CSV matrix, reading excluded.

Usage: assignment_peers.py scipy|ortools FILE
"""
import sys
import time

import numpy

costs = numpy.loadtxt(sys.argv[2], delimiter=",", dtype=numpy.int64)

if sys.argv[1] == "scipy":
    from scipy.optimize import linear_sum_assignment

    # SciPy works in doubles, so the conversion is kept out of its time.
    doubles = costs.astype(float)
    start = time.perf_counter()
    total = costs[linear_sum_assignment(doubles)].sum()
else:
    from ortools.graph.python.linear_sum_assignment import SimpleLinearSumAssignment

    rows, columns = (index.ravel().astype(numpy.int32) for index in numpy.indices(costs.shape))
    start = time.perf_counter()
    solver = SimpleLinearSumAssignment()
    solver.add_arcs_with_cost(rows, columns, costs.ravel())
    assert solver.solve() == solver.OPTIMAL
    total = solver.optimal_cost()

print(total, 1000 * (time.perf_counter() - start))
