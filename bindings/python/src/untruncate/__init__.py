"""Recovers the mean and covariance of a normal law from truncated data, or from data with outliers.

Everywhere ``rho`` is the SQUARED radius of the ball.

>>> import untruncate
>>> inside = untruncate.truncate([0.1, 0.3, 0.8, 2.2], rho=6)
>>> untruncate.reconstruct(inside.eigenvalues, rho=6).eigenvalues
array([0.1, 0.3, 0.8, 2.2])
"""

from typing import TYPE_CHECKING

from . import weighted_chi2
from ._errors import (
    ConvergenceError,
    InvalidInputError,
    LibraryError,
    NoNormalLawError,
    OutsideDomainError,
    UntruncateError,
    UntruncateWarning,
)
from ._functions import fit, reconstruct, truncate
from ._results import Fit, Reconstruction, Truncation

__all__ = [
    "ConvergenceError", "Fit", "InvalidInputError", "LibraryError", "NoNormalLawError", "OutsideDomainError",
    "Reconstruction", "Truncation", "UntruncateError", "UntruncateWarning", "UntruncatedCovariance",
    "fit", "reconstruct", "truncate", "weighted_chi2",
]

if TYPE_CHECKING:
    from ._estimator import UntruncatedCovariance
else:
    def __getattr__(name: str) -> object:
        # Importing scikit-learn takes a second, which only the users of the estimator should pay.
        if name == "UntruncatedCovariance":
            from ._estimator import UntruncatedCovariance
            return UntruncatedCovariance
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
