"""Breaks that the comparison must report, each made by editing the answers of today's tool."""
import re
from dataclasses import dataclass, replace

from tool import Run, Tool


@dataclass(frozen=True)
class Fault:
    """On command lines with `argument`, `pattern` becomes `replacement` and `status` is set. `report` must be said."""
    argument: str
    report: str
    pattern: str = "^"
    replacement: str = ""
    status: int | None = None

    def planted_in(self, tool: Tool) -> Tool:
        def faulty(*arguments: str) -> Run:
            run = tool(*arguments)
            if self.argument not in arguments:
                return run
            out = re.sub(self.pattern, self.replacement, run.out)
            return replace(run, out=out, status=run.status if self.status is None else self.status)

        return faulty


# Cuts a number to eight decimals, as a reader in single precision would.
CUT = (r"(\.\d{8})\d+", r"\1")

FAULTS = [
    Fault("sigma-2.csv", "has the entry", *CUT),
    Fault("sigma-4.csv", "has the names", '"=x"', '"\'=x"'),
    Fault("sigma-1.json", "rows, not", r'("covariance":\[\[.*?\]),\[.*?\]', r"\1"),
    Fault("sigma.npy", "does not open", status=2),
    Fault("sigma-3.json.result", "does not open", status=2),
    Fault("result-0.json", "--spectrum on the result", *CUT),
    Fault("truncate.jsonl", "entries, and has", r"\n.*\n$", "\n"),
    Fault("reconstruct.jsonl", ".code was", "outside-domain", "no-solution"),
    Fault("--input", "the counterexample line", '"verdict":"corrected"', '"verdict":"holds"'),
    Fault("formal-jacobian", "claims.formal-jacobian is gone", '"id":"formal-jacobian"', '"id":"other"'),
    Fault("truncate", ".logAlpha is gone", '"logAlpha"', '"lnAlpha"'),
    Fault("reconstruct", "was a number, and is text", r'"iterations":(\d+)', r'"iterations":"\1"'),
    Fault("tables", ".numerator is gone", "numerator", "top"),
    Fault("pade", "the exit status was 3", status=2),
    Fault("--help", "--radius is gone", "--radius", "--reach"),
    Fault("--help", "has lost the choices", r"\|pade", ""),
    Fault("--help", "is now required", r"(--keep <\w+>)", r"\1 (REQUIRED)"),
]
