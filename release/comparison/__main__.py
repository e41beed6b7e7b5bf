"""Compares today's command with the released one. usage: python3 release/comparison RELEASED TODAY"""
import os
import random
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

import claims
import command_line
import faults
import stored_files
from tool import Check, Tool, tool


def breaks(checks: list[Check], released: Tool, today: Tool) -> list[str]:
    """The first few of each check."""
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return sum(pool.map(lambda check: list(islice(check(released, today), 5)), checks), [])


def main(released_path: Path, today_path: Path) -> int:
    released, today = tool(released_path), tool(today_path)
    source = random.Random(1207)
    checks = [*claims.checks(released, released_path.parent / "counterexamples.jsonl"),
              *stored_files.checks(source), *command_line.checks(released, source)]

    if found := breaks(checks, released, today):
        print("These worked with the last release:", *found, sep="\n  ", file=sys.stderr)
        return 1

    # The answers are remembered, so this starts no process.
    for fault in faults.FAULTS:
        if not any(fault.report in line for line in breaks(checks, released, fault.planted_in(today))):
            print(f"The comparison did not report this planted fault: {fault}", file=sys.stderr)
            return 1

    print(f"All {len(checks)} comparisons pass, and each of {len(faults.FAULTS)} planted faults is reported.")
    return 0


if __name__ == "__main__":
    paths = [Path(argument).resolve() for argument in sys.argv[1:]]
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        sys.exit(main(*paths))
