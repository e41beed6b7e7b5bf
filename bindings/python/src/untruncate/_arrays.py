"""From what users hold to doubles, and back to pandas' labels. pandas is used only if the input came from it."""

import sys
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidInputError

Array: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]

# An array, or a Series or DataFrame if the input was a DataFrame.
Labelled: TypeAlias = Any

DOUBLE = np.dtype(float)


def doubles(name: str, given: Any) -> tuple[Array, float]:
    """The numbers, with NaN for what is missing, and the epsilon of their type if that is coarser than a double."""
    if type(given) is np.ndarray and given.dtype == DOUBLE:
        return given, 0
    try:
        given = given if is_pandas(given) else np.asanyarray(given)
        types = [given.dtype] if hasattr(type(given), "dtype") else list(given.dtypes)
        for kind in types:
            if kind.kind not in "biufO":
                raise TypeError(f"it holds {kind}")
        if is_pandas(given):
            given = (given.fillna(np.nan) if any(kind == object for kind in types) else given).astype(float)
        elif isinstance(given, np.ma.MaskedArray):
            given = np.where(given.mask, np.nan, given.data)
        coarse = [np.finfo(f"f{kind.itemsize}").eps for kind in types if kind.kind == "f" and kind.itemsize < 8]
        return np.asarray(given, float), float(max(coarse, default=0))
    except (TypeError, ValueError, OverflowError) as fault:
        raise InvalidInputError(f"{name} must be a dense array of real numbers: {fault}") from None


def is_pandas(given: object) -> bool:
    return type(given) is not np.ndarray and "pandas" in sys.modules and isinstance(
        given, (sys.modules["pandas"].DataFrame, sys.modules["pandas"].Series))


def labels(given: Any) -> Any:
    """The names of the variables: the columns of a DataFrame or the index of a Series. Otherwise None."""
    return given.axes[-1] if is_pandas(given) else None


def column_names(table: Any) -> tuple[str, ...] | None:
    return tuple(map(str, table.columns)) if is_pandas(table) and table.ndim == 2 else None


def require_same_order(x: object, others: dict[str, object]) -> None:
    """Arguments are matched by position, so labels in another order would give a wrong answer silently."""
    if (ours := labels(x)) is not None:
        for name, other in others.items():
            if (theirs := labels(other)) is not None and set(ours) == set(theirs) and list(ours) != list(theirs):
                raise InvalidInputError(f"{name} has the variables of x in another order. Give both in one order.")


def with_labels(results: dict[str, Any], x: Any) -> dict[str, Any]:
    """Puts the columns of a DataFrame on every mean and matrix, and its index on what is given for each row."""
    if x.ndim == 2:
        pandas = sys.modules["pandas"]
        for name, result in results.items():
            if name.startswith("mean"):
                results[name] = pandas.Series(result, x.columns)
            elif name.startswith(("covariance", "correlation")):
                results[name] = pandas.DataFrame(result, x.columns, x.columns)
            elif name in ("support", "is_outlier", "squared_distances"):
                results[name] = pandas.Series(result, x.index)
    return results
