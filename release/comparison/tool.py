"""Runs one build of the command."""
import subprocess
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Run:
    status: int
    out: str
    error: str


# Takes the arguments of a command line. Files are named from the working directory.
Tool = Callable[..., Run]

# Takes the released tool and today's, and describes each break that it finds.
Check = Callable[[Tool, Tool], Iterator[str]]


def tool(path: Path) -> Tool:
    """Runs each command line only once, so a file must never be written again with other content."""
    @cache
    def run(*arguments: str) -> Run:
        done = subprocess.run(
            [path, *arguments], stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", timeout=900)
        return Run(done.returncode, done.stdout, done.stderr.strip())

    return run


def succeeded(run: Run) -> str:
    """The output of a run that a check is built on. Without it the check would compare nothing."""
    if run.status != 0:
        raise RuntimeError(f"The released tool ended with status {run.status}: {run.error}")
    return run.out
