"""Run claims as deep as a time budget allows, and write their rows in docs/claims.md.

    python3 scripts/record.py JOURNAL SECONDS [ID-PREFIX...] [ID=SIZE...]

A claim is first taken to the size on record, whatever the time. Then it is raised one size at a
time, for as long as that is likely to end within SECONDS of CPU time, so other work on the machine
changes nothing. ID=SIZE selects one claim, and starts it from that size instead. The rows of claims
that are not selected stay; with no selection, all are run.

The page is written after each claim, and the journal keeps all finished sizes, so a later run goes
on from there. A claim that fails is reported, keeps its old row, and makes the exit status 1.
WOODCUT is the command (default: woodcut).
"""

import json
import math
import os
import re
import resource
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any

Report = dict[str, Any]

PAGE = Path(__file__).resolve().parent.parent / "docs" / "claims.md"
MARKER = "<!-- The rest of this page is written by scripts/record.py. -->\n"
HEADER = (
    "| claim | statement | source | verdict | size | cases | ranges |\n"
    "| --- | --- | --- | --- | ---: | ---: | --- |\n"
)
LEAST_GROWTH = 2.0
MOST_GROWTH = 10.0
MOST_STEPS = 16
REFUSED = 2


class RunError(Exception):
    """A claim fails, or the command does not run as asked."""


def spent() -> float:
    """Return the CPU time of all runs so far."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def verify(arguments: list[str], seconds: float | None = None) -> list[Report]:
    """Return the reports of one run. With a time limit, none if it is refused or takes too long."""

    def limit() -> None:
        if seconds is not None:
            resource.setrlimit(resource.RLIMIT_CPU, (max(1, math.ceil(seconds)),) * 2)

    command = [os.environ.get("WOODCUT", "woodcut"), "verify", "--json", *arguments]
    run = subprocess.run(command, capture_output=True, check=False, preexec_fn=limit)  # noqa: S603
    if seconds is not None and run.returncode in {REFUSED, -signal.SIGKILL, -signal.SIGXCPU}:
        return []
    if run.returncode != 0:
        raise RunError(run.stderr.decode().strip() or f"{command}: status {run.returncode}")
    return [json.loads(line) for line in run.stdout.splitlines()]


def growth(report: Report) -> float:
    """Guess by what factor the next size costs more, from the last two of the first range."""
    work = [max(t["cases"], t.get("instances") or 0) for t in report["ranges"][0]["sizes"]]
    before, last = [1, 1, *work][-2:]
    return float(min(max(last / max(before, 1), LEAST_GROWTH), MOST_GROWTH))


def deepen(claim: str, size: int, journal: str, seconds: float) -> Report:
    """Return the report of the greatest size that the budget reaches from the given one."""

    def at(size: int, allowed: float | None) -> list[Report]:
        return verify(["--exact", claim, "--size", str(size), "--journal", journal], allowed)

    start = spent()
    [report] = at(size, None)
    if report["verdict"] not in {"holds", "open"}:
        return report
    deadline = spent() + seconds
    for step in range(1, MOST_STEPS + 1):
        if spent() + (spent() - start) * growth(report) >= deadline:
            break
        start = spent()
        deeper = at(size + step, deadline - start)
        if not deeper:
            break
        if deeper[0]["cases"] > report["cases"]:
            report = deeper[0]
    return report


def row(report: Report) -> str:
    """Return a claim's line of the table."""
    ranges = [r for r in report["ranges"] if r["sizes"]]
    reach = "; ".join(f"{r['what']}, to {r['sizes'][-1]['size']}" for r in ranges)
    if report["size"] != report["default_size" if report["verdict"] == "refuted" else "max_size"]:
        reach += f" (`--size {report['size']}`)"
    cells = [
        f"`{report['id']}`",
        " ".join(report["statement"].split()),
        report["source"],
        report["verdict"],
        str(report["max_size"]),
        f"{report['cases']:,}",
        reach,
    ]
    escaped = (cell.translate({ord(c): "\\" + c for c in "|*<"}) for cell in cells)
    return "| " + " | ".join(escaped) + " |\n"


def size_on_record(line: str) -> int:
    """Return the --size that repeats a line of the table, or 0 for the default."""
    found = re.search(r"`--size (\d+)`", line) or re.search(
        r"\| (?:holds|open|sampled) \| (\d+) \|", line
    )
    return int(found[1]) if found else 0


def rows_on_record() -> dict[str, str]:
    """Return the lines of the table, by id."""
    lines = PAGE.read_text().splitlines(keepends=True)
    return {line.split("`")[1]: line for line in lines if line.startswith("| `")}


def write(ids: list[str], rows: dict[str, str]) -> None:
    """Rewrite the page below its marker, in the order of the registry."""
    text, topic = PAGE.read_text().split(MARKER)[0] + MARKER, ""
    for claim in filter(rows.__contains__, ids):
        if not claim.startswith(f"{topic}/"):
            topic = claim.split("/")[0]
            text += f"\n## {topic}\n\n{HEADER}"
        text += rows[claim]
    PAGE.write_text(text)


def main() -> None:
    """Run the selected claims."""
    try:
        journal, budget, *selection = sys.argv[1:]
        seconds = float(budget)
        sizes = {a: int(b) for a, b in (word.split("=") for word in selection if "=" in word)}
    except ValueError:
        sys.exit(__doc__)
    prefixes = [word for word in selection if "=" not in word]
    claims = verify(["--list", *prefixes]) if prefixes or not sizes else []
    if sizes:
        claims += [c for c in verify(["--list", "--exact", *sizes]) if c not in claims]
    ids = [claim["id"] for claim in verify(["--list"])]
    failed = []
    for claim in claims:
        name, start = claim["id"], spent()
        recorded = size_on_record(rows_on_record().get(name, ""))
        size = sizes.get(name, max(recorded, claim["default_size"]))
        try:
            report = deepen(name, size, journal, seconds)
        except RunError as error:
            sys.stderr.write(f"{error}\n")
            failed.append(name)
            continue
        write(ids, rows_on_record() | {name: row(report)})
        took = spent() - start
        sys.stderr.write(f"{name}: {report['verdict']} to {report['max_size']}, {took:.1f} s\n")
    if failed:
        sys.exit(f"these did not pass: {', '.join(failed)}")


if __name__ == "__main__":
    try:
        main()
    except RunError as refusal:
        sys.exit(str(refusal))
