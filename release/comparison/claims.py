"""Every claim id keeps its verdict, and every line of counterexamples.jsonl still runs."""
import json
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from answers import FREE, changes, differences
from tool import Check, Tool, succeeded

LEDGER = ("verify", "--cases", "1", "--format", "json")

# A claim may come to be checked in another way, cite its equations more exactly, and fail at a simpler case.
FREE_IN_CLAIMS = FREE | {"evidence", "source", "input"}

REGION = re.compile(r"\d+ ≤ v ≤ (\d+), (\w+) eigenvalues, (\S+) ≤ ρ/λₖ ≤ (\S+?),(?: ρ/λᵥ ≤ (\S+?),)?")


def ledger(released: Tool) -> list[dict[str, Any]]:
    return list(json.loads(succeeded(released(*LEDGER)))["claims"])


def ids_stay(released: Tool, today: Tool) -> Iterator[str]:
    """Asks for each by its id, since a former name is not listed."""
    claims = {claim["id"]: claim for claim in ledger(released)}
    run = today(*LEDGER, *(word for name in claims for word in ("--claim", name)))
    if run.status != 0:
        yield f"verify ends with status {run.status} on the released claim ids. {run.error}"
    else:
        found = {claim["id"]: claim for claim in json.loads(run.out)["claims"]}
        yield from differences(claims, found, "claims", FREE_IN_CLAIMS)


def edge_of_region(claim: dict[str, Any]) -> dict[str, Any]:
    """A case with the most axes and nearly the most extreme ratios that the release accepted."""
    region = REGION.search(claim.get("mended", claim)["scope"])
    if region is None:
        raise RuntimeError(f"The scope of {claim['id']} names no region.")
    v, low, high = int(region[1]), 1.01 * float(region[3]), float(region[4]) / 1.01
    ratios = [high] * v if region[2] == "equal" else [high * (low / high) ** (k / max(v - 1, 1)) for k in range(v)]
    return {"rho": 3, "lambda": [3 / ratio for ratio in ratios]}


def line_opens(line: str, released: Tool, today: Tool) -> Iterator[str]:
    arguments = ("verify", "--claim", json.loads(line)["claim"], "--input", line, "--format", "json")
    if "tested on cases" in released(*arguments).error:
        return  # The release took no line for this claim.
    succeeded(released(*arguments))
    for change in changes(released(*arguments), today(*arguments), FREE_IN_CLAIMS | {"replay"}):
        yield f"the counterexample line {line[:200]}: {change}"


def checks(released: Tool, kept: Path) -> Iterator[Check]:
    """`kept` is the counterexamples.jsonl of the release."""
    yield ids_stay
    lines = kept.read_text(encoding="utf-8").splitlines()
    for claim in ledger(released):
        if claim["evidence"] == "tested":
            case = json.loads(claim["counterexample"]["input"]) if "counterexample" in claim else edge_of_region(claim)
            lines.append(json.dumps({"claim": claim["id"]} | case))
    yield from (partial(line_opens, line) for line in lines)
