"""The project's reference values, none of which comes from its own code."""

import json
import os
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import untruncate
from untruncate import weighted_chi2

FOLDER = Path(os.environ.get("UNTRUNCATE_REFERENCE") or Path(__file__).parents[3] / "tests/Regression/Reference")
pytestmark = pytest.mark.filterwarnings("ignore::untruncate.UntruncateWarning")


def cases(name: str) -> pytest.MarkDecorator:
    lines = (FOLDER / f"{name}.jsonl").read_text().splitlines()
    assert lines
    return pytest.mark.parametrize("case", [json.loads(line) for line in lines])


def numbers(case: dict, key: str) -> np.ndarray:
    return np.repeat(np.array(case[key], float), case.get("multiplicity", 1), axis=-1)


def near(log: str) -> object:
    return pytest.approx(float(log), rel=1e-12, abs=1e-12)


@cases("forward")
def test_truncate(case: dict) -> None:
    result = untruncate.truncate(numbers(case, "lambda"), case["rho"])
    assert_allclose(result.eigenvalues, numbers(case, "mu"), rtol=1e-13)
    assert result.log_alpha == near(case["logAlpha"])
    assert weighted_chi2.logcdf(case["rho"], numbers(case, "lambda")) == near(case["logAlpha"])


@cases("tail")
def test_tail(case: dict) -> None:
    assert weighted_chi2.logsf(case["rho"], numbers(case, "lambda")) == near(case["logTail"])
    assert untruncate.truncate(numbers(case, "lambda"), case["rho"]).log_tail == near(case["logTail"])


@cases("davies")
def test_distribution(case: dict) -> None:
    assert weighted_chi2.cdf(case["rho"], numbers(case, "lambda")) == pytest.approx(float(case["alpha"]), abs=1e-4)
    assert weighted_chi2.sf(case["rho"], numbers(case, "lambda")) == pytest.approx(1 - float(case["alpha"]), abs=1e-4)


@cases("inverse")
def test_exact(case: dict) -> None:
    result = untruncate.reconstruct(numbers(case, "mu"), case["rho"])
    expected = numbers(case, "lambda")
    assert (abs(result.eigenvalues - expected) <= 1e-14 * np.maximum(10, numbers(case, "condition")) * expected).all()


@cases("regularized")
def test_regularized(case: dict) -> None:
    result = untruncate.reconstruct(case["mu"], case["rho"], method="regularized", count=case["count"])
    assert_allclose(result.eigenvalues, numbers(case, "lambda"), rtol=1e-10)


@cases("perturbative")
def test_series(case: dict) -> None:
    result = untruncate.reconstruct(
        numbers(case, "mu"), case["rho"], method="perturbative", order=case["order"], splitting=case.get("splitting"),
        expansion_point=case.get("expansionPoint"))
    expected = numbers(case, "terms")
    assert_allclose(result.terms, expected, rtol=0, atol=1e-10 * abs(expected).max())


@cases("off-centre")
def test_off_centre(case: dict) -> None:
    inside = untruncate.truncate(case["covariance"], case["rho"], mean=case["mean"])
    scale = abs(numbers(case, "truncatedCovariance")).max()
    assert inside.log_alpha == near(case["logAlpha"])
    assert inside.tail is None
    assert_allclose(inside.mean, numbers(case, "truncatedMean"), rtol=0, atol=1e-10 * scale ** 0.5)
    assert_allclose(inside.covariance, numbers(case, "truncatedCovariance"), rtol=0, atol=1e-10 * scale)
