"""Time and memory of whole processes, and the tables that show them."""

import math
import resource
from collections.abc import Sequence
from pathlib import Path

from peers.programs import Command, TimedOut, run


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def cpu_seconds(command: Command, timeout: float) -> float:
    before = children_seconds()
    try:
        run(command, timeout)
    except TimedOut:
        return math.inf
    return children_seconds() - before


def least_seconds(commands: Sequence[Command], rounds: int, timeout: float) -> list[float]:
    """Each command's least CPU time, or infinity if it times out on its first run.

    The commands take turns, so that other load on the machine falls on all alike.
    """
    least = [cpu_seconds(command, timeout) for command in commands]
    for _ in range(rounds - 1):
        least = [best if math.isinf(best) else min(best, cpu_seconds(command, timeout))
                 for best, command in zip(least, commands)]
    return least


def peak_kibibytes(command: Command, scratch: Path, exit_code: int = 0) -> int:
    """Through GNU time, because a direct child's peak would count this interpreter's pages."""
    figure = scratch / "peak"
    run(["time", "--quiet", "--format=%M", "--output", figure, *command], exit_code=exit_code)
    return int(figure.read_text())


def milliseconds(seconds: float) -> str:
    return "time-out" if math.isinf(seconds) else f"{1000 * seconds:.2f}"


def ratio(ours: float, peer: float) -> str:
    return "-" if math.isinf(ours) or math.isinf(peer) else f"{ours / peer:.2f}"


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """As Markdown, ready for docs/performance.md."""
    lines = [[str(cell) for cell in line] for line in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines)]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        print("|", " | ".join(map(str.ljust, line, widths)), "|")
