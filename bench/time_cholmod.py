"""Usage: time_cholmod.py FOLDER ORDERING. Prints a Timing of processes.ts."""

import ctypes
import json
import resource
import sys
from pathlib import Path
from time import perf_counter

import numpy as np
from scipy.sparse import csc_matrix
from sksparse.cholmod import analyze


def blas_kernel():
    for path in Path(sys.prefix, "lib").glob("libopenblas.*"):
        try:
            corename = ctypes.CDLL(str(path)).openblas_get_corename
        except OSError:
            continue
        corename.restype = ctypes.c_char_p
        return f"OpenBLAS kernel {corename().decode()}"
    return "OpenBLAS not found, so the ratios may flatter Loadpath"


folder, ordering = Path(sys.argv[1]), sys.argv[2]
load, values = (np.fromfile(folder / name, np.float64) for name in ("load", "values"))
rows, column_start = (np.fromfile(folder / name, np.int32) for name in ("rows", "columnStart"))
lower = csc_matrix((values, rows, column_start), shape=(load.size, load.size))

started = perf_counter()
factor = analyze(lower, mode="supernodal", ordering_method=ordering)
ordered = perf_counter()
factor.cholesky_inplace(lower)
factored = perf_counter()
solution = factor(load)
solved = perf_counter()

residual = load - (lower @ solution + lower.T @ solution - lower.diagonal() * solution)
timing = {
    "name": f"CHOLMOD, {ordering}",
    "order": ordered - started,
    "factor": factored - ordered,
    "solve": solved - factored,
    "total": solved - started,
    "peakBytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024),
    "residual": np.linalg.norm(residual) / np.linalg.norm(load),
    "work": blas_kernel(),
}
print(json.dumps(timing))
