"""What it means for today's answer to keep what the released one said. New keys are free to come."""
import csv
import io
import json
import math
from collections.abc import Iterator
from typing import Any

from tool import Run

# Two correct programs differ by rounding, times the condition of the problem. The inputs keep that below this.
TOLERANCE = 1e-9

# Only the type of these has to stay: sentences, figures that describe the work, and a ranking of all estimators.
FREE = {"warnings", "message", "summary", "title", "statement", "scope", "notes", "detail", "boundScope", "padeWarning",
        "regimes", "iterations", "residual", "leastError"}


def kind(value: Any) -> str:
    return {dict: "an object", list: "a list", str: "text", bool: "a truth value", type(None): "null"}.get(
        type(value), "a number")


def differences(old: Any, new: Any, path: str = "", free: set[str] = FREE, slack: float = 0) -> Iterator[str]:
    """A number may differ by TOLERANCE of itself, or by `slack`."""
    if kind(old) != kind(new):
        yield f"{path} was {kind(old)}, and is {kind(new)}"
    elif path.rpartition(".")[2] in free:
        return
    elif isinstance(old, dict):
        for key, value in old.items():
            if key in new:
                yield from differences(value, new[key], f"{path}.{key}", free, slack_of(key, old))
            else:
                yield f"{path}.{key} is gone"
    elif isinstance(old, list):
        new = released_rows(old, new)
        if len(old) != len(new):
            yield f"{path} had {len(old)} entries, and has {len(new)}"
        for index, (before, after) in enumerate(zip(old, new)):
            yield from differences(before, after, f"{path}[{index}]", free, slack)
    elif old != new and not (kind(old) == "a number" and math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=slack)):
        yield f"{path} was {old!r}, and is {new!r}"


def slack_of(key: str, answer: dict[str, Any]) -> float:
    """The absolute error of those figures that the release did not compute to full relative accuracy."""
    match key:
        case "logAlpha" | "relativeErrorBound":  # of a rounded α, and of a rounded λ
            return 1e-14
        case "standardError":  # for a series, from differences with a step of 1e-7
            return 1e-6 * float(max(answer[key]))
        case "covariance" | "terms" if "lambda" in answer:  # sums that cancel
            return TOLERANCE * float(max(answer["lambda"]))
    return 0


def released_rows(old: list[Any], new: list[Any]) -> list[Any]:
    """A study may gain an estimator. Its rows name it, so they are passed over like new keys."""
    def estimator(row: Any) -> Any:
        return row.get("estimator") if isinstance(row, dict) else None

    known = {None, *map(estimator, old)}
    return [row for row in new if estimator(row) in known]


def records(text: str) -> list[Any]:
    """JSON Lines, or else CSV with a header."""
    if text.startswith("{"):
        return [json.loads(line) for line in text.rstrip("\n").split("\n")]
    return [{name: cell(value) for name, value in row.items()} for row in csv.DictReader(io.StringIO(text))]


def cell(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def changes(old: Run, new: Run, free: set[str] = FREE) -> Iterator[str]:
    if old.status != new.status:
        yield f"the exit status was {old.status}, and is {new.status}. {new.error}"
    else:
        yield from differences(records(old.out), records(new.out), "output", free)
