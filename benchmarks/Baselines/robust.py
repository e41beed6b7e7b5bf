"""usage: robust.py MinCovDet COLUMNS FILE..., with the input and the output of robust.R."""

import sys
import time

import numpy
from sklearn.covariance import MinCovDet

for path in sys.argv[3:]:
    table = numpy.fromfile(path).reshape(-1, int(sys.argv[2]))
    start = time.perf_counter()
    fit = MinCovDet(random_state=1).fit(table)
    print(time.perf_counter() - start, *fit.location_, *fit.covariance_.flat)
