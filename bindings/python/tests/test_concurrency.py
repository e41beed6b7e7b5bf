import multiprocessing
import threading
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection

import numpy as np

import untruncate


def work(seed: int = 0) -> bytes:
    """A matrix that is large enough for parallel loops, then 30 MB of garbage for the collector."""
    rows = np.random.default_rng(seed).integers(-9, 10, size=(300, 140))
    inside = untruncate.truncate(rows.T @ rows, 2e6)
    for _ in range(15):
        untruncate.weighted_chi2.logcdf(np.zeros(250_000), 1)
    return inside.covariance.tobytes()


def work_and_fork(generations: int, parent: Connection) -> None:
    # A new thread takes over the stack of one that the fork left behind.
    with ThreadPoolExecutor(1) as pool:
        results = [pool.submit(work).result(), work()]
    parent.send(results + (in_child(generations - 1) if generations > 1 else []))


def in_child(generations: int) -> list[bytes]:
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    child = context.Process(target=work_and_fork, args=(generations, theirs))
    child.start()
    theirs.close()
    try:
        assert ours.poll(120), "The child hangs."
        return ours.recv()
    finally:
        child.kill()
        child.join()


def test_threads_agree_with_one() -> None:
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(4))) == [work(seed) for seed in range(4)]


def test_children_and_their_children_agree_with_the_parent() -> None:
    expected = work()
    assert in_child(generations=3) == [expected] * 6
    assert work() == expected


def test_a_fork_while_another_thread_calls() -> None:
    expected, done, thresholds = work(), threading.Event(), np.zeros(250_000)

    def keep_busy() -> None:
        while not done.is_set():
            untruncate.weighted_chi2.logcdf(thresholds, 1)

    with ThreadPoolExecutor(1) as pool:
        busy = pool.submit(keep_busy)
        try:
            assert [in_child(generations=1) for _ in range(3)] == [[expected] * 2] * 3
        finally:
            done.set()
        busy.result()
