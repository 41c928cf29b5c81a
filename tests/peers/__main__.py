"""Runs the checks against other solvers: `make check-peers [ONLY=name]`.

Each check_NAME.py has `checks()`, which yields (title, function) pairs. The function is given an
empty directory and raises Failure when something is wrong.
"""

import sys
import tempfile
from pathlib import Path

from peers.discovery import discover
from peers.programs import Failure


def main() -> int:
    passed = failed = 0
    for module in discover("peers", "check_", sys.argv[1:]):
        for title, check in module.checks():
            with tempfile.TemporaryDirectory() as scratch:
                try:
                    check(Path(scratch))
                    passed += 1
                except Failure as failure:
                    print(f"FAILED {module.__name__}: {title}: {failure}")
                    failed += 1
    print(f"{passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


sys.exit(main())
