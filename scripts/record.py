"""Run every claim as deep as a time budget allows, and write the table of docs/claims.md.

    python3 scripts/record.py JOURNAL SECONDS [ID=SIZE...]

Each claim is raised one size at a time, for as long as the next size is likely to end within
SECONDS of CPU time, so other work on the machine changes nothing. ID=SIZE takes a claim to that
size first, whatever the time. The journal keeps all finished sizes, so a later run goes on from
there. WOODCUT is the command (default: woodcut).
"""

import json
import math
import os
import resource
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any

Report = dict[str, Any]

PAGE = Path(__file__).resolve().parent.parent / "docs" / "claims.md"
MARKER = "<!-- The rest of this page is written by scripts/record.py. -->\n"
LEAST_GROWTH = 3.0
MOST_STEPS = 16
REFUSED = 2


def spent() -> float:
    """Return the CPU time of all runs so far."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def verify(arguments: list[str], seconds: float | None = None) -> list[Report]:
    """Return the reports of one run; none if it is refused or takes too long."""

    def limit() -> None:
        if seconds is not None:
            resource.setrlimit(resource.RLIMIT_CPU, (max(1, math.ceil(seconds)),) * 2)

    command = [os.environ.get("WOODCUT", "woodcut"), "verify", "--json", *arguments]
    run = subprocess.run(command, capture_output=True, check=False, preexec_fn=limit)  # noqa: S603
    if seconds is not None and run.returncode in {-signal.SIGKILL, -signal.SIGXCPU}:
        return []
    if run.returncode not in {0, REFUSED}:
        sys.exit(f"{command}: {run.stderr.decode()}")
    return [json.loads(line) for line in run.stdout.splitlines()]


def deepen(claim: Report, journal: str, seconds: float, least: int) -> Report:
    """Return the report of the greatest size that the budget reaches."""

    def at(size: int, allowed: float | None) -> list[Report]:
        return verify(["--exact", claim["id"], "--size", str(size), "--journal", journal], allowed)

    size = max(claim["default_size"], least)
    [report] = at(size, None)
    if report["verdict"] not in {"holds", "open"} or seconds <= 0:
        return report
    deadline, previous = spent() + seconds, float("inf")
    for step in range(1, MOST_STEPS + 1):
        start = spent()
        deeper = at(size + step, deadline - start)
        if not deeper:
            break
        if deeper[0]["cases"] > report["cases"]:
            report = deeper[0]
        took = spent() - start
        if spent() + took * max(LEAST_GROWTH, min(took / previous, 10)) > deadline:
            break
        previous = max(took, 0.001)
    return report


def row(report: Report) -> str:
    """Return a claim's line of the table."""
    ranges = [r for r in report["ranges"] if r["sizes"]]
    reach = "; ".join(f"{r['what']}, to {r['sizes'][-1]['size']}" for r in ranges)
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


def main() -> None:
    """Rewrite the page below its marker."""
    journal, seconds, *wishes = sys.argv[1:]
    least = {name: int(size) for name, size in (wish.split("=") for wish in wishes)}
    text, topic = PAGE.read_text().split(MARKER)[0] + MARKER, ""
    for claim in verify(["--list"]):
        report = deepen(claim, journal, float(seconds), least.get(claim["id"], 0))
        sys.stderr.write(f"{report['id']}: {report['verdict']} to {report['max_size']}\n")
        if not report["id"].startswith(f"{topic}/"):
            topic = report["id"].split("/")[0]
            text += f"\n## {topic}\n\n"
            text += "| claim | statement | source | verdict | size | cases | ranges |\n"
            text += "| --- | --- | --- | --- | ---: | ---: | --- |\n"
        text += row(report)
    PAGE.write_text(text)


if __name__ == "__main__":
    main()
