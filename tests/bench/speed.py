"""Each job beside its peer, and the time that one record takes."""

import statistics
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from .inputs import Inputs
from .measure import Command, Run, elapsed, measure, print_heading, print_row, works

HERE = Path(__file__).parent
STARTS = 31
START_TARGET_MS = 10


@dataclass(frozen=True)
class Peer:
    """Another tool doing the job, or less."""

    name: str
    probe: Command
    command: Command
    target: int
    # A slow peer reads one part in this many of the input, and is compared by rate.
    share: int = 1
    reads_stdin: bool = False


@dataclass(frozen=True)
class Job:
    """One row of the table for each peer."""

    title: str
    source: Callable[[Inputs, int], Path]
    options: Command
    peers: Sequence[Peer]
    tabular: bool = False


def yaz(source: str, output: str, target: int) -> Peer:
    command = ["yaz-marcdump", "-i", source, "-o", output]
    return Peer("yaz-marcdump", ["yaz-marcdump", "-V"], command, target)


def catmandu(name: str, importer: Command, target: int, share: int) -> Peer:
    probe = ["perl", f"-MCatmandu::Importer::{importer[0]}", "-e1"]
    command = ["catmandu", "convert", *importer, "to", "JSON", "--line_delimited", "1"]
    return Peer(name, probe, command, target, share, reads_stdin=True)


TO_DIM = ["--to", "oasisbr", "-w", "dim"]
FIX = catmandu("Catmandu, 20 rules", ["MARC", "--fix", HERE / "oasisbr.fix"], 100, share=10)
BARE_CSV = catmandu("Catmandu, CSV to JSON", ["CSV"], 40, share=1)
OPENPYXL = Peer(
    "openpyxl, only reading",
    [sys.executable, "-c", "import openpyxl"],
    [sys.executable, HERE / "read_workbook.py"],
    target=10,
)
JOBS = {
    "marc-dim": Job("MARC to Oasisbr dim", Inputs.marc, TO_DIM, [yaz("marc", "marcxml", 4), FIX]),
    "marc-xml": Job("MARC to MARCXML", Inputs.marc, ["-w", "marcxml"], [yaz("marc", "marcxml", 6)]),
    "xml-marc": Job("MARCXML to MARC", Inputs.marcxml, ["-w", "marc"], [yaz("marcxml", "marc", 3)]),
    "csv-dim": Job("CSV to Oasisbr dim", Inputs.csv, TO_DIM, [BARE_CSV], tabular=True),
    "xlsx-dim": Job("XLSX to Oasisbr dim", Inputs.xlsx, TO_DIM, [OPENPYXL], tabular=True),
}
NAMES = [*JOBS, "start"]


def once(command: Command, source: Path, reads_stdin: bool = False) -> Run:
    if not reads_stdin:
        return measure([*command, source])
    with source.open("rb") as stdin:
        return measure(command, stdin)


def best_in_turn(tools: Sequence[Callable[[], Run]], runs: int) -> list[Run]:
    """The best run of each. They take turns, so that a machine's slow spell falls on all alike."""
    rounds = [[tool() for tool in tools] for _ in range(runs)]
    return [min(own, key=lambda run: run.seconds) for own in zip(*rounds, strict=True)]


def compare(job: Job, inputs: Inputs, count: int, runs: int) -> None:
    try:
        source = job.source(inputs, count)
    except ImportError as error:
        print_row(job.title, "", "", f"skipped: {error.name} is not installed", "", "", "")
        return
    parts = [(peer, max(count // peer.share, 1)) for peer in job.peers if works(peer.probe)]
    tools = [partial(once, [inputs.depara, "convert", "-q", *job.options], source)]
    for peer, part in parts:
        tools.append(partial(once, peer.command, job.source(inputs, part), peer.reads_stdin))
    ours, *theirs = best_in_turn(tools, runs)
    rates = {peer.name: part / run.seconds for (peer, part), run in zip(parts, theirs, strict=True)}
    rate = count / ours.seconds
    left = (job.title, f"{rate:,.0f}", ours.memory())
    for peer in job.peers:
        their_rate = rates.get(peer.name)
        if their_rate is None:
            print_row(*left, peer.name, "skipped: not installed", "", f"{peer.target}x")
            continue
        ratio = rate / their_rate
        target = f"{peer.target}x{'' if ratio >= peer.target else ', missed'}"
        print_row(*left, peer.name, f"{their_rate:,.0f}", f"{ratio:.1f}x", target)


def start_to_exit(inputs: Inputs) -> None:
    print_heading("One record to Oasisbr dim", f"Start to exit, median of {STARTS}", "Target")
    for name, source in ("MARC", inputs.marc(1)), ("CSV", inputs.csv(1)):
        command: Command = [inputs.depara, "convert", "-q", *TO_DIM, source]
        ms = 1000 * statistics.median(elapsed(command) for _ in range(STARTS))
        missed = "" if ms < START_TARGET_MS else ", missed"
        print_row(name, f"{ms:.1f} ms", f"under {START_TARGET_MS} ms{missed}")


def report(inputs: Inputs, names: Sequence[str], records: int, rows: int, runs: int) -> None:
    jobs = [JOBS[name] for name in names if name in JOBS]
    if jobs:
        print(f"{records:,} MARC records and {rows:,} rows; the best of {runs} runs.\n")
        print_heading("Job", "Records/s", "Peak memory", "Beside", "Records/s", "Ratio", "Target")
        for job in jobs:
            compare(job, inputs, rows if job.tabular else records, runs)
        print()
    if "start" in names:
        start_to_exit(inputs)
