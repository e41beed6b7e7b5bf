"""`fit` as a covariance estimator of scikit-learn's, which also works without it."""

from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, Flags, column_names, doubles, require_same_order
from ._errors import InvalidInputError
from ._native import call

try:
    from sklearn.base import BaseEstimator
    from sklearn.exceptions import NotFittedError
    from sklearn.utils import check_array
except ImportError:
    BaseEstimator, NotFittedError, check_array = object, AttributeError, None


class UntruncatedCovariance(BaseEstimator):  # type: ignore[misc]
    """A mean and covariance that outliers do not move, to be used like ``sklearn.covariance.MinCovDet``.

    It is deterministic. Like scikit-learn's own, and unlike `untruncate.fit`, it refuses missing values.

    Args:
        rho, center, shape: As in `untruncate.fit`. By default the fit chooses its own region.

    Attributes:
        location_, covariance_: The mean and covariance of the whole law.
        precision_: The inverse of the covariance, or its pseudo-inverse if that is singular.
        support_: For each row, whether it was fitted. The others are outliers.
        dist_: The squared Mahalanobis distance of each row.
        n_features_in_, feature_names_in_: The number of columns, and those of a DataFrame by name.
    """

    def __init__(
        self, *, rho: float | None = None, center: ArrayLike | None = None, shape: ArrayLike | None = None
    ) -> None:
        self.rho = rho
        self.center = center
        self.shape = shape

    def fit(self, X: ArrayLike, y: object = None) -> Self:
        """Fits a table with one observation in each row. ``y`` is ignored."""
        region: dict[str, object] = {"rho": self.rho, "center": self.center, "shape": self.shape}
        require_same_order(X, region)
        table, names = checked(X, fewest_rows=2), column_names(X)
        results = call("fit", {"x": table, **region}, names)
        self.location_: Array = results["mean"]
        self.covariance_: Array = results["covariance"]
        self.support_: Flags = results["support"]
        self.dist_: Array = results["squared_distances"]
        self.n_features_in_ = len(self.location_)
        self.__dict__.pop("feature_names_in_", None)
        if names is not None:
            self.feature_names_in_ = np.array(names, object)
        self.precision_: Array = self._measure(table[:1])["precision"]
        return self

    def mahalanobis(self, X: ArrayLike) -> Array:
        """The SQUARED Mahalanobis distance of each row, as in scikit-learn."""
        distances: Array = self._measure(X)["squared_distances"]
        return distances

    def score(self, X: ArrayLike, y: object = None) -> float:
        """The mean log-density of the rows under the fitted law. ``y`` is ignored."""
        return float(self._measure(X)["log_densities"].mean())

    def get_precision(self) -> Array:
        """``precision_``, for code that was written for scikit-learn's estimators."""
        return self.precision_

    def _measure(self, X: ArrayLike) -> dict[str, Any]:
        if not hasattr(self, "location_"):
            raise NotFittedError("This UntruncatedCovariance is not fitted yet. Call fit first.")
        table, names = checked(X, fewest_rows=1), column_names(X)
        if table.shape[1] != self.n_features_in_:
            raise InvalidInputError(f"X has {table.shape[1]} features, but UntruncatedCovariance is expecting "
                                    f"{self.n_features_in_} features as input.")
        if names is not None and names != (fitted := tuple(getattr(self, "feature_names_in_", names))):
            raise InvalidInputError(f"The feature names should match those that were passed during fit: {fitted}")
        return call("measure", {"x": table, "mean": self.location_, "covariance": self.covariance_})


def checked(X: ArrayLike, fewest_rows: int) -> Array:
    """A table of finite doubles. scikit-learn's checks expect its own words for what is wrong with one."""
    if check_array is not None:
        try:
            check_array(X, ensure_min_samples=fewest_rows)
        except ValueError as fault:
            raise InvalidInputError(str(fault)) from None
    table, _ = doubles("X", X)
    if table.ndim != 2 or not np.isfinite(table).all():
        raise InvalidInputError("X must be a table of finite numbers. untruncate.fit leaves out incomplete rows.")
    return table
