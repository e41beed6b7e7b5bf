"""The released tool writes Σ and results, or accepts batch lines. Today's has to read the same from them."""
import csv
import json
import math
import random
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from answers import changes
from tool import Check, Tool, succeeded

# Names that a reader could take for something else. The first and the last of a table are the most at risk.
NAMES = [
    ["x"],
    ["id", "Total"],
    ["2019", "2020", "400.5"],
    ["0", "1", "2"],
    ["=x", "-y", "@z", "'=quoted", "+1"],
    ["#a", "b,c", 'say "d"', "e;f", "g\th", "two\nlines", "// i"],
    ["NA", "größe µm", "重さ", "null", "Mean"],
    ["[1]", "...", "Columns 1 through 7", "1.0e-04 *", "array([", ">"],
]

# The release wrote CSV under every name that does not end in .json.
MISLEADING = ["sigma.tsv", "sigma.npy", "sigma.csv.gz", "sigma"]


def write_samples(path: str, names: list[str], rows: list[list[float]]) -> str:
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
        if names:
            writer.writerow(names)
        writer.writerows(rows)
    return path


def draw(source: random.Random, units: list[float], count: int = 150) -> list[list[float]]:
    """Correlated normal rows."""
    commons = [source.gauss(0, 0.6) for _ in range(count)]
    return [[unit * (common + source.gauss(0, 0.8)) for unit in units] for common in commons]


def sources(source: random.Random) -> Iterator[list[str]]:
    """Arguments of `reconstruct` that give a matrix."""
    tables = [(names, draw(source, [source.uniform(0.5, 2) for _ in names])) for names in NAMES]
    tables += [([], draw(source, units)) for units in ([3.0], [1.0, 2.0], [1e-40] * 3, [1e40] * 3, [1.0] * 40)]
    tables.append((["metres", "grams", "counts"], draw(source, [1e-6, 1, 1e6])))
    tables.append((["a", "b", "sum", "constant"], [[a, b, a + b, 0.0] for a, b in draw(source, [1, 2])]))
    for index, (names, rows) in enumerate(tables):
        file = write_samples(f"samples-{index}.csv", names, rows)
        yield ["--samples", file, "--keep", "0.97", "--header", "yes" if names else "no"]

    shares = [[math.exp(x) for x in row] for row in draw(source, [0.3] * 4)]
    yield ["--samples", write_samples("shares.csv", list("abcd"), shares), "--keep", "0.97", "--transform", "clr"]

    # Under no truncation to speak of, Σ has whole numbers, which look like an index or like rounded ones.
    Path("whole.json").write_text("[[1, 0, 0], [0, 2, 0], [0, 0, 3]]")
    yield ["--covariance", "whole.json", "--rho", "1e6"]


def matrix_opens(arguments: list[str], file: str, also_result: bool, released: Tool, today: Tool) -> Iterator[str]:
    """The expected Σ is the one that the release printed. A ball this large gives back the matrix that was read."""
    result = succeeded(released("reconstruct", *arguments, "--output", file, "--format", "json"))
    Path(f"{file}.result").write_text(result, encoding="utf-8")
    stored = json.loads(result)
    sigma, largest = stored["covariance"], max(stored["lambda"])
    # Each entry is judged in the units of its own row and column.
    units = [math.sqrt(row[i]) for i, row in enumerate(sigma)]

    for name in [file, f"{file}.result"] if also_result else [file]:
        run = today("reconstruct", "--covariance", name, "--rho", repr(1e6 * largest), "--format", "json")
        if run.status != 0:
            yield f"{name} does not open: {run.error}"
            continue
        read = json.loads(run.out)
        if read.get("columns") != stored.get("columns"):
            yield f"{name} has the names {stored.get('columns')}, not {read.get('columns')}"
        if len(read["covariance"]) != len(sigma):
            yield f"{name} has {len(sigma)} rows, not {len(read['covariance'])}"
            continue
        for i, row in enumerate(sigma):
            for j, entry in enumerate(row):
                if not abs(read["covariance"][i][j] - entry) <= 1e-12 * units[i] * units[j]:
                    yield f"{name} has the entry {entry} at ({i}, {j}), not {read['covariance'][i][j]}"


def spectrum_opens(command: str, file: str, released: Tool, today: Tool) -> Iterator[str]:
    result = succeeded(released(*command.split(), "--format", "json"))
    Path(file).write_text(result, encoding="utf-8")
    stored = json.loads(result)
    for reader in ["reconstruct", "truncate"] if "lambda" in stored else ["reconstruct"]:
        arguments = (reader, "--spectrum", file, "--rho", repr(stored["rho"]), "--format", "json")
        succeeded(released(*arguments))
        for change in changes(released(*arguments), today(*arguments)):
            yield f"{reader} --spectrum on the result of `{command}`: {change}"


def problem(source: random.Random, command: str) -> dict[str, Any]:
    """One batch line. Together they use every key, in many units, and some are outside the domain."""
    unit, v = 10 ** source.uniform(-12, 12), source.choice([1, 2, 3, 5, 12])
    values = [unit * source.uniform(0.2, 1) for _ in range(v)]
    rho = (sum(values) + 2 * max(values)) * source.choice([0.1, 1.3, 2, 5, 50])
    line: dict[str, Any] = source.choice([{"rho": rho}, {"radius": math.sqrt(rho)}])
    if command == "truncate":
        return line | {"lambda": values}

    matrix = [[x if i == j else 0.01 * unit for j in range(v)] for i, x in enumerate(values)]
    series = {"order": source.randint(0, 6)}
    methods: list[dict[str, Any]] = [
        {}, {"method": "exact"}, {"method": "fixed-point"},
        {"method": "pade", **series},
        {"method": "mixed", "exactCount": v // 2, **series},
        {"method": "perturbative", "expansionPoint": 0.9 * sum(values) / v, **series},
        {"method": "perturbative", "splitting": "logarithmic", **series}]
    key, given = ("mu", values) if source.random() < 0.5 else ("covariance", matrix)
    line[key] = given
    line |= {"count": 500} if source.random() < 0.5 else {}
    return line | source.choice(methods)


def batch_opens(command: str, released: Tool, today: Tool) -> Iterator[str]:
    arguments = (command, "--batch", f"{command}.jsonl", "--rho", "6")
    if released(*arguments).out.count('"mu"') < 200:
        raise RuntimeError(f"The released tool answered too few lines of {command}.jsonl.")
    for change in changes(released(*arguments), today(*arguments)):
        yield f"{command} --batch: {change}"


def checks(source: random.Random) -> Iterator[Check]:
    for index, arguments in enumerate(sources(source)):
        yield partial(matrix_opens, arguments, f"sigma-{index}.csv", False)
        yield partial(matrix_opens, arguments, f"sigma-{index}.json", True)
    for name in MISLEADING:
        yield partial(matrix_opens, ["--samples", "samples-1.csv", "--keep", "0.97"], name, False)

    for index, command in enumerate([
            "truncate --rho 6 --lambda 2.2,0.1,0.8,0.3",
            "truncate --rho 1e-30 --lambda 1e-31",
            "reconstruct --rho 600 --mu 1,2,3,0",
            "reconstruct --rho 6 --mu 0.7,0.1,0.3 --method pade --count 99 --certify",
            "reconstruct --radius 3e20 --mu 1e40 --method perturbative"]):
        yield partial(spectrum_opens, command, f"result-{index}.json")

    for command, key in [("truncate", "lambda"), ("reconstruct", "mu")]:
        lines = [json.dumps(problem(source, command)) for _ in range(400)]
        lines += [f'{{"{key}": [0.1, 0, 0.1]}}', "", f'{{"{key}": [-1]}}', f'{{"{key}": [1], "rh0": 9}}', "{"]
        Path(f"{command}.jsonl").write_text("\r\n".join(lines))
        yield partial(batch_opens, command)
