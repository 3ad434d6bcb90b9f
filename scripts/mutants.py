"""Run the unit tests against all mutants of cargo-mutants, compiled into one test binary.

Each function in the scope of .cargo/mutants.toml becomes a `match` with one arm for each of its
mutants and one for its own body, and an environment variable selects the arm. The run fails if a
survivor is not in .cargo/equivalent-mutants.toml, or if an entry there is not a survivor.
See docs/checkers.md.
"""

import argparse
import json
import math
import os
import re
import resource
import signal
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
EQUIVALENT = ROOT / ".cargo" / "equivalent-mutants.toml"
MARKER = " /* ~ changed by cargo-mutants ~ */"
SIGNATURE = re.compile(r"^ *(pub(\(\w+\))? )?(?P<const>const )?fn [^{]*\{", re.MULTILINE)
ITERATOR = re.compile(r"-> impl \w*Iterator<Item =(.*?)>(\+.*)?")
TEST_FAILED = 101
MEMORY_KIB = 4 << 20
SLOWDOWN = 10
SPARE_SECONDS = 2

SELECTOR = """
mod mutant {
    use std::sync::LazyLock;
    use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

    static SELECTED: LazyLock<usize> =
        LazyLock::new(|| std::env::var("MUTANT").unwrap().parse().unwrap());
    static REACHED: [AtomicBool; 1 << 16] = [const { AtomicBool::new(false) }; 1 << 16];

    pub fn selected(function: usize) -> usize {
        if *SELECTED == 0 && !REACHED[function].load(Relaxed) {
            REACHED[function].store(true, Relaxed);
            eprintln!("reached {function}");
        }
        *SELECTED
    }

    pub fn left<Item, L: Iterator<Item = Item>, R>(arm: L) -> itertools::Either<L, R> {
        itertools::Either::Left(arm)
    }
}
"""

Tree = dict[str, bytes]


@dataclass(frozen=True)
class Function:
    """A function with mutants; its body is the text between `start` and `end`."""

    file: str
    start: int
    end: int
    item: str | None
    """What it yields, if it returns an `impl Iterator`."""


@dataclass
class Mutant:
    """One change to a file, and what became of it."""

    number: int
    name: str
    file: str
    start: int
    end: int
    replacement: str
    function: Function | None
    """None in a constant or a `const fn`, where nothing can be selected at run time."""
    key: str = ""
    """A name without line numbers: the file, the change, and the line as it becomes."""
    outcome: str = ""
    killer: str = ""

    def applied(self, text: str, start: int = 0, end: int | None = None) -> str:
        """Return a part of the file's text, with the change made."""
        return text[start : self.start] + self.replacement + MARKER + text[self.end : end]


@dataclass
class Test:
    """A unit test, with its CPU time and the functions that it reaches when nothing is mutated."""

    name: str
    seconds: float
    reaches: set[int] = field(default_factory=set)


def say(line: str) -> None:
    """Write a line of the report at once."""
    sys.stdout.write(line + "\n")
    sys.stdout.flush()


def run(command: list[str], where: Path, **variables: str) -> subprocess.CompletedProcess[str]:
    """Run a command to its end, and keep its output."""
    environment = os.environ | variables
    return subprocess.run(  # noqa: S603
        command, cwd=where, env=environment, capture_output=True, errors="replace", check=False
    )


def output_of(command: list[str], where: Path) -> str:
    """Return the output of a command that must succeed."""
    done = run(command, where)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)}: {done.stderr}")
    return done.stdout


def read_tree() -> Tree:
    """Return the files of the checkout, committed or not."""
    names = output_of(["git", "ls-files", "-z", "-co", "--exclude-standard"], ROOT).split("\0")
    return {name: (ROOT / name).read_bytes() for name in names if (ROOT / name).is_file()}


def write_tree(tree: Tree, where: Path) -> None:
    """Make a folder hold these files, touching only those that differ."""
    for path in where.rglob("*"):
        if path.is_file() and path.relative_to(where).as_posix() not in tree:
            path.unlink()
    for name, content in tree.items():
        path = where / name
        if not path.exists() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def offsets(text: str, span: dict[str, dict[str, int]]) -> tuple[int, int]:
    """Turn the lines and columns of a span into positions in the text."""
    lines = text.split("\n")
    start, end = (
        sum(len(line) + 1 for line in lines[: place["line"] - 1]) + place["column"] - 1
        for place in (span["start"], span["end"])
    )
    return start, end


def function_of(entry: dict[str, Any], text: str) -> Function | None:
    """Return the function around a mutant, unless the mutant is evaluated by the compiler."""
    if entry["function"] is None:
        return None
    start, end = offsets(text, entry["function"]["span"])
    signature = SIGNATURE.search(text, text.rfind("\n", 0, start) + 1, end)
    if signature is None:
        sys.exit(f"{entry['name']}: the start of the function's body is not found")
    iterator = ITERATOR.fullmatch(entry["function"]["return_type"])
    function = Function(entry["file"], signature.end(), end - 1, iterator[1] if iterator else None)
    return None if signature["const"] else function


def list_mutants(tree: Tree) -> list[Mutant]:
    """Return the list of cargo-mutants, and also the mutants of each `new`, which it would skip."""
    renamed = {name: content.replace(b"fn new(", b"fn NEW(") for name, content in tree.items()}
    renamed = {name: content.replace(b"fn new<", b"fn NEW<") for name, content in renamed.items()}
    with tempfile.TemporaryDirectory() as folder:
        write_tree(renamed, Path(folder))
        entries = json.loads(output_of(["cargo", "mutants", "--list", "--json"], Path(folder)))
    mutants = []
    seen: Counter[str] = Counter()
    for number, entry in enumerate(entries, 1):
        file, name = entry["file"], entry["name"].replace("::NEW", "::new")
        text = tree[file].decode()
        start, end = offsets(text, entry["span"])
        function = function_of(entry, text)
        mutant = Mutant(number, name, file, start, end, entry["replacement"], function)
        line = mutant.applied(text, text.rfind("\n", 0, start) + 1).partition("\n")[0]
        if f"\n+{line}\n" not in entry["diff"]:
            sys.exit(f"{name}: the change made here differs from the diff of cargo-mutants")
        key = key_of(f"{file}: {name.partition(': ')[2]}", line.replace(MARKER, ""))
        seen[key] += 1
        mutant.key = key if seen[key] == 1 else f"{key} ({seen[key]})"
        mutants.append(mutant)
    return mutants


def key_of(name: str, becomes: str) -> str:
    """Return the name of a mutant that edits elsewhere in its file leave alone."""
    return f"{name}\n    {' '.join(becomes.split())}"


def schema(text: str, function: Function, number: int, mutants: list[Mutant]) -> tuple[str, str]:
    """Return what goes before and after the body of a function.

    The body becomes the last arm, in the form of all the others. So an error that is due to this
    form, and not to a mutant, remains when all other arms are dropped, and stops the run.
    """
    before = f"match crate::mutant::selected({number}) {{\n"
    wrappers: list[str] = []
    for mutant in mutants:
        body = "{" + mutant.applied(text, function.start, function.end) + "}"
        # Each arm has an iterator of its own type: the i-th is `Left` within i times `Right`.
        own = [*wrappers, f"crate::mutant::left::<{function.item}, _, _>("] if function.item else []
        value = "".join(own) + body + ")" * len(own)
        before += f"// mutant {mutant.number}\n{mutant.number} => return {value},\n// mutant 0\n"
        wrappers += ["itertools::Either::Right("] if function.item else []
    return before + "_ => return " + "".join(wrappers) + "{", "}" + ")" * len(wrappers) + "}"


def with_schemata(
    tree: Tree, mutants: list[Mutant], numbers: dict[Function, int], alone: Mutant | None = None
) -> Tree:
    """Return the tree with an arm for each mutant not known to be unviable, and `alone` applied."""
    arms: dict[Function, list[Mutant]] = {function: [] for function in numbers}
    for mutant in mutants:
        if mutant.function and mutant.outcome != "unviable":
            arms[mutant.function].append(mutant)
    edits = [(alone.file, alone.start, alone.end, alone.replacement)] if alone else []
    for function, own in arms.items():
        before, after = schema(tree[function.file].decode(), function, numbers[function], own)
        edits.append((function.file, function.start, function.start, before))
        edits.append((function.file, function.end, function.end, after))
    changed = dict(tree)
    for file, start, end, piece in sorted(edits, reverse=True):
        text = changed[file].decode()
        changed[file] = (text[:start] + piece + text[end:]).encode()
    return changed


def build(tree: Tree, scratch: Path) -> tuple[Path | None, list[dict[str, Any]]]:
    """Compile the unit tests, without the claims; return the binary, or else the errors."""
    library = tree["src/lib.rs"].replace(b"pub mod claims;", b"") + SELECTOR.encode()
    # The crate's dependency on itself would have it compiled twice.
    manifest = re.sub(rb"(?m)^woodcut = .*$", b"", tree["Cargo.toml"])
    write_tree(tree | {"src/lib.rs": library, "Cargo.toml": manifest}, scratch / "tree")
    done = run(
        [
            "cargo",
            "test",
            "--lib",
            "--no-run",
            "-pwoodcut",
            "--no-default-features",
            "--message-format=json",
        ],
        scratch / "tree",
        CARGO_TARGET_DIR=str(scratch / "target"),
        CARGO_INCREMENTAL="1",
        CARGO_PROFILE_TEST_CODEGEN_UNITS="256",
        RUSTFLAGS="--cap-lints=allow",
    )
    reports = [json.loads(line) for line in done.stdout.splitlines()]
    if done.returncode == 0:
        return next(Path(r["executable"]) for r in reports if r.get("executable")), []
    messages = [report["message"] for report in reports if "message" in report]
    errors = [message for message in messages if message["level"] == "error" and message["spans"]]
    if not errors:
        sys.exit(done.stderr)
    return None, errors


def arm_of(error: dict[str, Any], tree: Tree) -> int:
    """Return the number of the mutant in whose arm an error lies, or 0."""
    span = next(span for span in error["spans"] if span["is_primary"])
    while span["expansion"]:
        span = span["expansion"]["span"]
    marks = re.findall(
        rb"// mutant (\d+)\n", tree.get(span["file_name"], b"")[: span["byte_start"]]
    )
    return int(marks[-1]) if marks else 0


def build_viable(
    tree: Tree, mutants: list[Mutant], numbers: dict[Function, int], scratch: Path
) -> Path:
    """Drop the arms that do not compile, round by round, and return the binary of the others."""
    while True:
        changed = with_schemata(tree, mutants, numbers)
        binary, errors = build(changed, scratch)
        if binary:
            return binary
        faulty = {arm_of(error, changed): error["message"] for error in errors}
        faulty.pop(0, None)
        if not faulty:
            sys.exit("".join(error["rendered"] for error in errors))
        for number, message in faulty.items():
            mutants[number - 1].outcome, mutants[number - 1].killer = "unviable", message
        say(f"{len(faulty)} mutants do not compile")


def run_test(
    binary: Path, name: str, mutant: int, seconds: int
) -> subprocess.CompletedProcess[str]:
    """Run one test within limits of CPU time and memory, which hold on a loaded machine too."""
    limits = f'ulimit -c 0 && ulimit -v {MEMORY_KIB} && ulimit -S -t {seconds} && exec "$@"'
    command = ["sh", "-c", limits, "sh", str(binary), "--exact", name, "--nocapture"]
    return run(command, ROOT, MUTANT=str(mutant), RAYON_NUM_THREADS="2", RUST_BACKTRACE="0")


def cpu_seconds() -> float:
    """Return the CPU time of all commands that have ended."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def baseline(binary: Path) -> list[Test]:
    """Run each test without a mutant, and return them all, quickest first."""
    tests = []
    for name in re.findall(r"(?m)^(\S+): test$", output_of([str(binary), "--list"], ROOT)):
        before = cpu_seconds()
        done = run_test(binary, name, 0, 3600)
        if done.returncode != 0:
            sys.exit(f"{name} fails without a mutant:\n{done.stderr}")
        reaches = {int(number) for number in re.findall(r"reached (\d+)", done.stderr)}
        tests.append(Test(name, cpu_seconds() - before, reaches))
    return sorted(tests, key=lambda test: test.seconds)


def attack(binary: Path, mutant: Mutant, tests: list[Test]) -> None:
    """Run tests until one fails, starting with the one that caught the mutant last time."""
    for test in sorted(tests, key=lambda test: test.name != mutant.killer):
        limit = math.ceil(SLOWDOWN * test.seconds) + SPARE_SECONDS
        status = run_test(binary, test.name, mutant.number, limit).returncode
        if status not in {0, TEST_FAILED, -signal.SIGABRT, -signal.SIGXCPU}:
            sys.exit(f"{mutant.name}: {test.name} ends with the unexpected status {status}")
        if status != 0:
            mutant.outcome = "timeout" if status == -signal.SIGXCPU else "caught"
            mutant.killer = test.name
            return
    mutant.outcome, mutant.killer = "survived", ""


def attack_alone(tree: Tree, mutant: Mutant, tests: list[Test], scratch: Path) -> None:
    """Build a tree that holds a mutant which cannot be an arm, and run all tests on it."""
    binary, errors = build(tree, scratch)
    if binary:
        attack(binary, mutant, tests)
    else:
        mutant.outcome, mutant.killer = "unviable", errors[0]["message"]


def report(mutants: list[Mutant], equivalent: set[str]) -> bool:
    """Write the figures, and return whether the survivors are exactly the equivalent mutants."""
    survivors = {mutant.key for mutant in mutants if mutant.outcome == "survived"}
    for mutant in mutants:
        if mutant.outcome == "timeout":
            say(f"timeout: {mutant.name}")
    for mutant in mutants:
        if mutant.key in survivors - equivalent:
            say(f"SURVIVED: {mutant.name}\n{mutant.key.splitlines()[1]}")
    for key in sorted(equivalent - survivors):
        say(f"STALE, as it is caught or gone: {key}")
    counts = Counter(mutant.outcome for mutant in mutants)
    say(
        f"{len(mutants)} listed: {counts['unviable']} unviable, {counts['caught']} caught, "
        f"{counts['timeout']} timeouts, {len(survivors & equivalent)} equivalent, "
        f"{len(survivors - equivalent)} unexplained; {cpu_seconds():.0f} s of CPU time"
    )
    return survivors == equivalent


def main() -> None:
    """List, build, attack and report."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--survivors",
        action="store_true",
        help="trust the last run, and try only its unexplained survivors and new mutants",
    )
    parser.add_argument("--jobs", type=int, default=1, help="mutants to try at a time")
    parser.add_argument(
        "--scratch",
        type=Path,
        default=ROOT / "target" / "mutants",
        help="where the copy of the tree, its build and outcomes.json are kept between runs",
    )
    options = parser.parse_args()
    scratch = options.scratch.resolve()
    entries = tomllib.loads(EQUIVALENT.read_text()).get("mutant", [])
    equivalent = {key_of(entry["name"], entry["becomes"]) for entry in entries if entry["why"]}

    tree = read_tree()
    mutants = list_mutants(tree)
    saved = scratch / "outcomes.json"
    earlier = json.loads(saved.read_text()) if saved.exists() else {}
    for mutant in mutants:
        outcome, mutant.killer = earlier.get(mutant.key, ("", ""))
        if options.survivors and (outcome != "survived" or mutant.key in equivalent):
            mutant.outcome = outcome
    functions = dict.fromkeys(mutant.function for mutant in mutants if mutant.function)
    numbers = {function: number for number, function in enumerate(functions)}
    say(f"{len(mutants)} mutants in {len(numbers)} functions")

    binary = build_viable(tree, mutants, numbers, scratch)
    try:
        say(f"built after {cpu_seconds():.0f} s of CPU time")
        tests = baseline(binary)
        say(f"{len(tests)} tests pass in {sum(test.seconds for test in tests):.0f} s")

        def attack_arm(mutant: Mutant) -> None:
            if mutant.function and not mutant.outcome:
                attack(binary, mutant, [t for t in tests if numbers[mutant.function] in t.reaches])

        with ThreadPoolExecutor(options.jobs) as pool:
            list(pool.map(attack_arm, mutants))
        for mutant in mutants:
            if not mutant.outcome:
                attack_alone(with_schemata(tree, mutants, numbers, mutant), mutant, tests, scratch)
    finally:
        saved.write_text(json.dumps({m.key: (m.outcome, m.killer) for m in mutants}, indent=1))
    sys.exit(0 if report(mutants, equivalent) else 1)


if __name__ == "__main__":
    main()
