"""Klee-Minty cube: without --steps, peak memory stays within 10% as the pivots multiply."""

from pathlib import Path

from bench.measuring import peak_kibibytes, print_table, ratio
from peers.problem import NON_NEGATIVE, Interval, Problem, Row, cplex_text
from peers.programs import RATLP

DIMENSION = 18
PIVOT_LIMITS = (100, 1_000, 10_000, 100_000)
EXIT_LIMIT_REACHED = 3


def klee_minty(n: int) -> Problem:
    """The largest-coefficient rule takes 2^n - 1 pivots."""
    rows = [Row([2 ** (i - j + 1) if j < i else int(j == i) for j in range(n)],
                Interval(None, 5 ** (i + 1))) for i in range(n)]
    return Problem(True, [2 ** (n - 1 - j) for j in range(n)], rows, [NON_NEGATIVE] * n)


def measure(scratch: Path) -> bool:
    path = scratch / "cube.lp"
    path.write_text(cplex_text(klee_minty(DIMENSION)))
    peaks = []
    for limit in PIVOT_LIMITS:
        command = [RATLP, "solve", path, "--method", "primal", "--pivot-limit", str(limit)]
        peaks.append(min(peak_kibibytes(command, scratch, EXIT_LIMIT_REACHED) for _ in range(5)))
    print_table(["pivots", "peak KiB", "/ first"],
                [[limit, peak, ratio(peak, peaks[0])] for limit, peak in zip(PIVOT_LIMITS, peaks)])
    return max(peaks) <= 1.1 * peaks[0]
