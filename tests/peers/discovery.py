"""Finds the checks or benchmarks of a package, so that a new one is just a new file."""

import importlib
import sys
from pathlib import Path
from types import ModuleType


def discover(package: str, prefix: str, wanted: list[str]) -> list[ModuleType]:
    """The modules tests/PACKAGE/PREFIXname.py for the wanted names, or for every name."""
    files = (Path(__file__).parent.parent / package).glob(f"{prefix}*.py")
    names = sorted(file.stem.removeprefix(prefix) for file in files)
    for name in wanted:
        if name not in names:
            sys.exit(f"there is no '{name}' in tests/{package}; choose from: {', '.join(names)}")
    return [importlib.import_module(f"{package}.{prefix}{name}") for name in wanted or names]
