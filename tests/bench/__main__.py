"""Runs the benchmarks: `make bench [ONLY=name]`.

Each bench_NAME.py states its target in its docstring and has `measure(scratch)`, which prints a
table and returns whether the target was met.
"""

import sys
import tempfile
from pathlib import Path

from peers.discovery import discover
from peers.programs import Failure


def main() -> int:
    all_met = True
    for module in discover("bench", "bench_", sys.argv[1:]):
        print(f"{module.__doc__}\n")
        with tempfile.TemporaryDirectory() as scratch:
            try:
                met = module.measure(Path(scratch))
            except Failure as failure:
                print(f"FAILED: {failure}")
                met = False
        print(f"\nTarget {'met' if met else 'MISSED'}.\n")
        all_met &= met
    return 0 if all_met else 1


sys.exit(main())
