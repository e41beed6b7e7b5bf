import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.stats import multivariate_normal
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import check_estimator

from untruncate import InvalidInputError, UntruncatedCovariance


@pytest.mark.filterwarnings("ignore::untruncate.UntruncateWarning")
def test_conventions() -> None:
    check_estimator(UntruncatedCovariance())


def test_distances_and_score_are_those_of_the_fitted_law(table: np.ndarray) -> None:
    model = UntruncatedCovariance().fit(table)
    offsets, inverse = table - model.location_, np.linalg.inv(model.covariance_)
    assert_allclose(model.precision_, inverse, rtol=1e-9)
    assert_allclose(model.mahalanobis(table), np.einsum("ij,jk,ik->i", offsets, inverse, offsets), rtol=1e-10)
    # The fit adds 1e-10 to the variances, in their own units, so that a singular covariance has distances too.
    assert_allclose(model.mahalanobis(table), model.dist_, rtol=1e-9)
    law = multivariate_normal(model.location_, model.covariance_)
    assert model.score(table) == pytest.approx(law.logpdf(table).mean(), rel=1e-10)


def test_a_pipeline_finds_the_outliers(table: np.ndarray) -> None:
    support = make_pipeline(StandardScaler(), UntruncatedCovariance()).fit(table)[-1].support_
    assert not support[:100].any() and support[100:].mean() > 0.99


def test_columns_are_known_by_name(table: np.ndarray) -> None:
    frame = pd.DataFrame(table, columns=["a", "b", "c"])
    model = UntruncatedCovariance().fit(frame)
    assert list(model.feature_names_in_) == ["a", "b", "c"]
    with pytest.raises(InvalidInputError, match="feature names"):
        model.mahalanobis(frame[["b", "a", "c"]])
    assert not hasattr(model.fit(table), "feature_names_in_")


def test_scikit_learn_and_pandas_are_optional() -> None:
    subprocess.run([sys.executable, "-c", """if True:
        import sys
        sys.modules["sklearn"] = None
        import numpy, untruncate
        rows = numpy.random.default_rng(1).normal(size=(500, 2))
        assert untruncate.UntruncatedCovariance().fit(rows).mahalanobis([[10, 0]]) > 50
        assert "pandas" not in sys.modules
    """], check=True)
