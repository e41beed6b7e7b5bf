"""scipy's chi2, for the tasks alpha and tail with --max-spread 1."""
import json
import sys

from scipy.stats import chi2

for line in sys.stdin:
    problem = json.loads(line)
    x: float = problem["rho"] / problem["lambda"][0]
    v: int = len(problem["lambda"])
    answer = {"alpha": chi2.cdf(x, v), "tail": chi2.sf(x, v)}
    print(json.dumps(answer), flush=True)
