"""The distribution of sum(weights[k] * z[k]**2) for independent standard normal z, under scipy's names.

Each function takes thresholds ``q`` of any shape, and returns that shape. The weights must not be negative. Both tails
keep their relative accuracy, and their logarithms do not underflow.
"""

from numpy.typing import ArrayLike

from ._arrays import Array, doubles
from ._native import call

__all__ = ["cdf", "logcdf", "logsf", "sf"]


def cdf(q: ArrayLike, weights: ArrayLike) -> Array:
    """The probability that the sum is at most q."""
    return _probability(q, weights, lower_tail=True, log=False)


def sf(q: ArrayLike, weights: ArrayLike) -> Array:
    """The probability that the sum is above q."""
    return _probability(q, weights, lower_tail=False, log=False)


def logcdf(q: ArrayLike, weights: ArrayLike) -> Array:
    """The natural logarithm of `cdf`."""
    return _probability(q, weights, lower_tail=True, log=True)


def logsf(q: ArrayLike, weights: ArrayLike) -> Array:
    """The natural logarithm of `sf`."""
    return _probability(q, weights, lower_tail=False, log=True)


def _probability(q: ArrayLike, weights: ArrayLike, lower_tail: bool, log: bool) -> Array:
    thresholds, _ = doubles("q", q)
    arguments: dict[str, object] = {"q": thresholds.ravel(), "weights": weights, "lower_tail": lower_tail, "log": log}
    shaped: Array = call("probability", arguments, stacklevel=4)["probability"].reshape(thresholds.shape)[()]
    return shaped
