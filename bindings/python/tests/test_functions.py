import pickle
from collections.abc import Callable

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import untruncate
from untruncate import InvalidInputError, UntruncateWarning, fit, reconstruct, truncate, weighted_chi2

LAMBDA = [0.1, 0.3, 0.8, 2.2]
MU = [0.09880785758003321, 0.2874222644726587, 0.6729328581570598, 1.1993038182329634]
SIGMA = np.array([[2, 0.5], [0.5, 1]])


@pytest.mark.parametrize(("options", "tolerance"), [
    ({"method": "exact"}, 1e-13),
    ({"method": "fixed-point"}, 1e-9),
    ({"method": "pade", "order": 32}, 1e-5),
    ({"method": "mixed", "exact_count": 4}, 1e-13),
    ({"method": "regularized", "count": 10**6, "strength": 1e-6}, 1e-10),
])
@pytest.mark.filterwarnings("ignore::untruncate.UntruncateWarning")
def test_each_method_solves_the_papers_example(options: dict, tolerance: float) -> None:
    result = reconstruct(MU, 6, **options)
    assert result.method == options["method"]
    assert_allclose(result.eigenvalues, LAMBDA, rtol=tolerance)


@pytest.mark.parametrize("region", [{}, {"center": [1, 0], "shape": [[1, 0.2], [0.2, 3]]}])
def test_a_matrix_comes_back(region: dict) -> None:
    inside = truncate(SIGMA, 4, **region, mean=[0.5, -1] if region else None)
    whole = reconstruct(inside.covariance, 4, **region, mean=inside.mean if region else None)
    assert_allclose(whole.covariance, SIGMA, rtol=1e-9)
    assert whole.mean == pytest.approx([0.5, -1]) if region else whole.mean is None


def test_thresholds_keep_their_shape_and_may_be_anything() -> None:
    q = np.array([[-1, 0, 3], [np.inf, np.nan, 2000]])
    log_tail = np.array([[0, 0, -1.5], [-np.inf, np.nan, -1000]])
    assert_allclose(weighted_chi2.logsf(q.T, [1, 1]), log_tail.T, rtol=1e-13)
    assert_allclose(weighted_chi2.cdf(q, [1, 1]), -np.expm1(log_tail), rtol=1e-13)
    assert_array_equal(weighted_chi2.cdf([-1, 0, 1], [0]), [0, 1, 1])
    assert weighted_chi2.sf([], [1]).shape == (0,)
    assert isinstance(weighted_chi2.sf(1, 1), float)


def test_fit_finds_the_law_and_the_outliers(table: np.ndarray) -> None:
    result = fit(table)
    assert_array_equal(result.outliers[:100], range(100))
    assert result.kept == result.support.sum() == 2000 - len(result.outliers) > 1880
    assert (abs(result.mean - [5, -3, 0]) < 4 * result.mean_error).all()
    assert (abs(result.covariance - np.diag([1, 100, 0.01])) < 4 * result.covariance_error).all()
    assert_allclose(fit(np.exp(table), transform="log").covariance, result.covariance, rtol=1e-9)


def test_fit_undoes_a_known_region() -> None:
    rows = np.random.default_rng(2).normal(size=(20_000, 2))
    result = fit(rows, rho=3, center=[0.5, 0])
    assert_array_equal(result.support, ((rows - [0.5, 0]) ** 2).sum(axis=1) <= 3)
    assert (abs(result.covariance - np.eye(2)) < 4 * result.covariance_error).all()


@pytest.mark.parametrize("form", [
    np.asfortranarray,
    np.ndarray.tolist,
    pd.DataFrame,
    lambda x: pd.DataFrame(x.astype(int)).astype("Int64"),
    lambda x: x.astype(np.int32),
    lambda x: x.astype(np.float32),
    lambda x: x.astype(">f8"),
    lambda x: x.astype(object),
    lambda x: np.repeat(x, 2, axis=1)[:, ::2],
    lambda x: x[::-1].copy()[::-1],
    lambda x: np.frombuffer(b"." + x.tobytes(), offset=1).reshape(x.shape),
])
def test_the_form_of_an_array_does_not_matter(table: np.ndarray, form: Callable) -> None:
    whole = np.round(1000 * table)
    assert_array_equal(fit(form(whole)).covariance, fit(whole).covariance)


def test_a_singular_matrix_in_single_precision_is_mended() -> None:
    factor = np.random.default_rng(3).normal(size=(8, 3))
    exact = factor @ factor.T
    assert_allclose(truncate(exact.astype(np.float32), 20).covariance, truncate(exact, 20).covariance, atol=1e-5)


@pytest.mark.parametrize("form", [
    np.asarray,
    lambda x: np.ma.array(np.nan_to_num(x), mask=np.isnan(x)),
    lambda x: pd.DataFrame(x).astype("Float64"),
    lambda x: pd.DataFrame(x).astype("Float64").astype(object),
    lambda x: np.where(np.isnan(x), None, x).tolist(),
])
def test_incomplete_rows_are_left_out_but_keep_their_place(table: np.ndarray, form: Callable) -> None:
    with pytest.warns(UntruncateWarning, match="left out: 1 of 2001"):
        result = fit(form(np.vstack([[1, np.nan, 1], table])))
    assert_array_equal(result.outliers, fit(table).outliers + 1)
    assert not result.support[0] and np.isnan(result.squared_distances[0])


def test_names_come_through(table: np.ndarray) -> None:
    frame = pd.DataFrame(table, columns=["a", "größe", "c"], index=range(7, 2007)).assign(flat=1)
    with pytest.warns(UntruncateWarning, match="flat"):
        result = fit(frame)
    assert result.mean["größe"] == pytest.approx(-3, abs=1) and result.is_outlier.index[0] == 7
    assert list(truncate(result.covariance, 300).covariance.index) == list(frame.columns)
    with pytest.raises(InvalidInputError, match="another order"):
        truncate(result.covariance, 300, mean=result.mean[::-1])


@pytest.mark.parametrize(("call", "words"), [
    (lambda: reconstruct([], 6), "number of eigenvalues"),
    (lambda: reconstruct([0.1, np.nan], 6), "Eigenvalue 2"),
    (lambda: reconstruct(None, 6), "x is missing"),
    (lambda: reconstruct(MU, [6, 7]), "rho must be one number"),
    (lambda: reconstruct(MU, "6"), "rho must be one number"),
    (lambda: reconstruct(MU, 10**400), "rho must be"),
    (lambda: reconstruct(MU, 6, method="newton"), "one of exact"),
    (lambda: reconstruct(MU, 6, method="pade", order=2.5), "whole number"),
    (lambda: reconstruct(MU, 6, method="pade", order=-2**32), "order must be from 0"),
    (lambda: reconstruct(MU, 6, mean=[0] * 4), "needs a covariance matrix"),
    (lambda: reconstruct(SIGMA, 60, center=[1, 1]), "give the mean"),
    (lambda: truncate(np.ones((2, 3)), 6), "square"),
    (lambda: truncate(np.ones((0, 0)), 6), "0"),
    (lambda: truncate(np.ones((2, 2, 2)), 6), "3 dimensions"),
    (lambda: truncate(SIGMA, 6, mean=[1]), "mean has 1"),
    (lambda: truncate([1j], 6), "real numbers"),
    (lambda: truncate([[1], [1, 2]], 6), "real numbers"),
    (lambda: weighted_chi2.cdf([], [-1]), "negative"),
    (lambda: fit(np.ones((0, 3))), "no rows"),
    (lambda: fit(np.ones((9, 0))), "number of columns"),
    (lambda: fit(np.full((9, 2), np.nan)), "missing value: 9"),
    (lambda: fit([[1, 2], [3, np.inf]]), "Row 2, column 2"),
    (lambda: fit(np.eye(9, 2), center=[0, 0]), "rho is missing"),
    (lambda: fit(pd.DataFrame({"a": [1], "b": ["one"]})), "'one'"),
    (lambda: fit(pd.DataFrame({"a": pd.date_range("2020", periods=9)})), "datetime"),
])
def test_bad_input_is_refused_in_words(call: Callable, words: str) -> None:
    with pytest.raises(InvalidInputError, match=words):
        call()


def test_errors_have_their_types_and_survive_pickling() -> None:
    with pytest.raises(untruncate.OutsideDomainError) as caught:
        reconstruct([1, 2, 3], 11)
    assert pickle.loads(pickle.dumps(caught.value)).smallest_rho == 1 + 2 + 3 + 2 * 3
    with pytest.raises(untruncate.NoNormalLawError):
        reconstruct(SIGMA, 1, mean=[0.1, 0])


def test_a_warning_has_its_code_and_points_to_the_caller() -> None:
    with pytest.warns(UntruncateWarning) as caught:
        result = reconstruct(MU, 6, order=2)
    assert caught[0].filename == __file__
    assert [warning.code for warning in pickle.loads(pickle.dumps(result)).warnings] == ["option-unused"]
