"""The functions. An argument that is None has the library's default."""

from typing import Any, Literal

from numpy.typing import ArrayLike

from ._arrays import column_names, is_pandas, require_same_order, with_labels
from ._native import call
from ._results import Fit, Reconstruction, Truncation


def truncate(
    x: ArrayLike,
    rho: float,
    *,
    mean: ArrayLike | None = None,
    center: ArrayLike | None = None,
    shape: ArrayLike | None = None,
) -> Truncation:
    """The probability of a ball under a normal law, and the law's moments inside it.

    Args:
        x: The eigenvalues of the law's covariance, or that matrix.
        rho: The SQUARED radius.
        mean: With a matrix, the mean of the law. The default is 0.
        center: With a matrix, the centre c of the region. The default is 0.
        shape: With a matrix, an A that makes the region the ellipsoid (x - c)' inv(A) (x - c) <= rho.
    """
    return Truncation(**compute("truncate", locals()))


def reconstruct(
    x: ArrayLike,
    rho: float,
    *,
    method: Literal["exact", "regularized", "perturbative", "pade", "mixed", "fixed-point"] | None = None,
    count: int | None = None,
    strength: float | None = None,
    order: int | None = None,
    expansion_point: float | None = None,
    splitting: Literal["first-order", "logarithmic"] | None = None,
    exact_count: int | None = None,
    mean: ArrayLike | None = None,
    center: ArrayLike | None = None,
    shape: ArrayLike | None = None,
) -> Reconstruction:
    """The whole covariance of a normal law, from its covariance inside a ball.

    Args:
        x: The eigenvalues of the covariance inside, or that matrix.
        rho: The SQUARED radius.
        method: The default is "exact". If x comes from a sample, "regularized" is steadier and always exists.
        count: The number of points inside. It turns on standard errors, and the regularized method needs it.
        strength: The regularized method acts as if this many more points had escaped truncation.
        order, expansion_point, splitting: Those of the series, for "perturbative", "pade" and "mixed".
        exact_count: How many of the lowest eigenvalues the mixed method takes from the exact solution.
        mean: With a matrix, the mean inside. The mean of the whole law is then recovered too.
        center, shape: With a matrix, the region, as in `truncate`.

    Raises:
        OutsideDomainError, NoNormalLawError: No normal law spreads so widely inside the region.
    """
    return Reconstruction(**compute("reconstruct", locals()))


def fit(
    x: ArrayLike,
    *,
    rho: float | None = None,
    center: ArrayLike | None = None,
    shape: ArrayLike | None = None,
    transform: Literal["none", "log", "clr"] | None = None,
    replace_zeros: bool | None = None,
) -> Fit:
    """The mean and covariance of a table that has outliers, and which rows they are.

    Args:
        x: One observation a row. A row with a missing value is left out, with a warning.
        rho, center, shape: The region, as in `truncate`, if the data was only ever seen inside a known one.
        transform: Takes logarithms, or centred log-ratios, of each row first.
        replace_zeros: Before a transform, replaces each 0 by a small value.
    """
    return Fit(**compute("fit", locals(), column_names(x)))


def compute(function: str, arguments: dict[str, object], names: tuple[str, ...] | None = None) -> dict[str, Any]:
    """The parameters above have the library's names, so each function passes them on as they are."""
    x = arguments["x"]
    if not is_pandas(x):
        return call(function, arguments, stacklevel=4)
    require_same_order(x, arguments)
    return with_labels(call(function, arguments, names, stacklevel=4), x)
