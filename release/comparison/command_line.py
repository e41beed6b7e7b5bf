"""Every released command, flag, choice, default, JSON key and exit status is still there, and means the same."""
import math
import random
import re
import shlex
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from answers import changes
from stored_files import draw, write_samples
from tool import Check, Tool, succeeded

COMMANDS = [line for line in (Path(__file__).parent / "commands.txt").read_text(encoding="utf-8").splitlines()
            if line and not line.startswith("#")]


def section(help_text: str, title: str) -> dict[str, str]:
    """The entries under a title of --help, each by its first word."""
    body = help_text.partition(f"\n{title}:\n")[2]
    entries = re.split(r"^  (?=\S)", re.split(r"^\S", body, flags=re.M)[0], flags=re.M)[1:]
    return {entry.split()[0]: " ".join(entry.split()) for entry in entries}


def pages(released: Tool, command: tuple[str, ...] = ()) -> Iterator[tuple[str, ...]]:
    yield command
    for name in section(succeeded(released(*command, "--help")), "Commands"):
        yield from pages(released, (*command, name))


def choices(entry: str) -> set[str]:
    listed = re.match(r"\S+ <(\S+\|\S+)>", entry)
    return set(listed[1].split("|")) if listed else set()


def flags_stay(command: tuple[str, ...], released: Tool, today: Tool) -> Iterator[str]:
    old, new = (section(tool(*command, "--help").out, "Options") for tool in (released, today))
    if not old:
        raise RuntimeError(f"No flags were found in the released help of {command}.")
    name = " ".join(("untruncate", *command))
    for flag, entry in old.items():
        if flag not in new:
            yield f"{name} {flag} is gone"
        elif lost := choices(entry) - choices(new[flag]):
            yield f"{name} {flag} has lost the choices {sorted(lost)}"
    for flag, entry in new.items():
        if "(REQUIRED)" in entry and "(REQUIRED)" not in old.get(flag, ""):
            yield f"{name} {flag} is now required"

    # A flag's meaning shows only in an answer.
    lines = [line for line in COMMANDS if line.startswith(" ".join(command))]
    used = {"--format"} | {word for line in lines for word in line.split()}
    if command and (unused := [flag for flag in old if flag.startswith("--") and flag not in used]):
        raise RuntimeError(f"commands.txt needs a line for {name} with {unused}.")


def answer_stays(line: str, released: Tool, today: Tool) -> Iterator[str]:
    command, _, status = line.partition(" => ")
    arguments = shlex.split(command) + ([] if "--format" in command else ["--format", "json"])
    if released(*arguments).status != int(status or 0):
        raise RuntimeError(f"The released tool does not end as commands.txt says: {line}\n{released(*arguments)}")
    for change in changes(released(*arguments), today(*arguments)):
        yield f"{command}: {change}"


def write_workbook(path: str, sheets: dict[str, float]) -> None:
    """The least that is an xlsx file, with one number on each sheet."""
    schemas = "http://schemas.openxmlformats.org"
    main, links = f'xmlns="{schemas}/spreadsheetml/2006/main"', f"{schemas}/officeDocument/2006/relationships"
    with zipfile.ZipFile(path, "w") as book:
        listed = "".join(f'<sheet name="{name}" sheetId="{i + 1}" r:id="{name}"/>' for i, name in enumerate(sheets))
        book.writestr("xl/workbook.xml", f'<workbook {main} xmlns:r="{links}"><sheets>{listed}</sheets></workbook>')
        linked = "".join(f'<Relationship Id="{name}" Type="{links}/worksheet" Target="{name}.xml"/>' for name in sheets)
        book.writestr("xl/_rels/workbook.xml.rels",
                      f'<Relationships xmlns="{schemas}/package/2006/relationships">{linked}</Relationships>')
        for name, value in sheets.items():
            row = f'<row r="1"><c r="A1"><v>{value}</v></c></row>'
            book.writestr(f"xl/{name}.xml", f"<worksheet {main}><sheetData>{row}</sheetData></worksheet>")


def checks(released: Tool, source: random.Random) -> Iterator[Check]:
    rows = draw(source, [0.3, 0.5, 0.9], 400)
    write_samples("data.csv", ["a", "b", "c"], [*rows, [math.nan, 1, 1]])
    write_samples("positive.csv", ["a", "b", "c"], [[math.exp(x) for x in row] for row in rows])
    write_workbook("book.xlsx", {"first": 0.25, "second": 0.5})
    Path("matrix.csv").write_text("a,b\n0.5,0.125\n0.125,0.75\n")
    Path("layout.txt").write_text("Run 7\n1|2\n0,250|0,125\n0,500|0,375\n")
    Path("line.jsonl").write_text('{"lambda": [1, 2]}\n')
    Path("slow.jsonl").write_text('{"mu": [0.3333333]}\n')
    yield from (partial(flags_stay, command) for command in pages(released))
    yield from (partial(answer_stays, line) for line in COMMANDS)
