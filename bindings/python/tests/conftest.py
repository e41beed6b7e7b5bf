import numpy as np
import pytest


@pytest.fixture
def table() -> np.ndarray:
    """2,000 rows of a law with the mean (5, -3, 0) and the deviations (1, 10, 0.1). The first 100 are far from it."""
    rows = np.random.default_rng(1).normal(size=(2000, 3))
    rows[:100] += 12
    return rows * [1, 10, 0.1] + [5, -3, 0]
