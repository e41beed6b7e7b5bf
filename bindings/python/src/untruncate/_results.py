"""What the functions return. A field that does not apply to the input or the method is None."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from ._arrays import Array, Labelled
from ._errors import UntruncateWarning


@dataclass(eq=False, kw_only=True)
class Truncation:
    """What is left of a normal law inside a region.

    ``eigenvalues`` are those of the covariance inside, in the order given, or ascending for a matrix. ``alpha`` is the
    probability of the region, and ``tail`` is 1 - alpha for a centred law. Their logarithms never underflow. ``mean``
    and ``covariance`` are the moments inside, for a matrix.
    """

    eigenvalues: Array
    alpha: float
    log_alpha: float
    tail: float | None = None
    log_tail: float | None = None
    mean: Labelled = None
    covariance: Labelled = None
    warnings: tuple[UntruncateWarning, ...]


@dataclass(eq=False, kw_only=True)
class Reconstruction:
    """The whole law behind a truncated one.

    ``eigenvalues`` are those of the whole covariance and ``mu`` the truncated ones, in the order given, or ascending
    for a matrix. With a count, ``standard_error`` is that of each eigenvalue. ``condition`` is the factor by which a
    relative error of mu grows in it. ``terms`` has a row for each order of a series.
    """

    method: str
    eigenvalues: Array
    mu: Array
    covariance: Labelled = None
    mean: Labelled = None
    standard_error: Array | None = None
    mean_error: Labelled = None
    condition: Array | None = None
    terms: Array | None = None
    residual: float | None = None
    iterations: int | None = None
    warnings: tuple[UntruncateWarning, ...]


@dataclass(eq=False, kw_only=True)
class Fit:
    """The normal law behind most rows of a table.

    ``eigenvalues`` ascend, and ``standard_error`` is theirs. For each row, ``support`` says that it was fitted and
    ``is_outlier`` that it was set aside; one with a missing value is neither. The law has 99.75% of its mass within the
    squared Mahalanobis distance ``cutoff``.
    """

    mean: Labelled
    covariance: Labelled
    correlation: Labelled = field(repr=False)
    eigenvalues: Array
    mean_error: Labelled = field(repr=False)
    covariance_error: Labelled = field(repr=False)
    correlation_error: Labelled = field(repr=False)
    standard_error: Array = field(repr=False)
    rank: int
    kept: int
    cutoff: float
    support: Labelled = field(repr=False)
    is_outlier: Labelled = field(repr=False)
    squared_distances: Labelled = field(repr=False)
    warnings: tuple[UntruncateWarning, ...]

    @property
    def outliers(self) -> NDArray[np.intp]:
        """The positions, from 0, of the rows that were set aside."""
        return np.flatnonzero(self.is_outlier)
