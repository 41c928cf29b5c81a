"""Classroom problems: ratlp is faster than both esolver and glpsol --exact on each."""

from pathlib import Path

from bench.measuring import least_seconds, milliseconds, print_table, ratio
from peers.problem import write_for_peers
from peers.programs import RATLP, esolver_command, glpsol_command
from peers.textbook import SAMPLES, expected_results, read_sample


def measure(scratch: Path) -> bool:
    rows, met = [], True
    for file in (row["file"] for row in expected_results()):
        converted = write_for_peers(scratch / file, read_sample(file))
        commands = [[RATLP, "solve", SAMPLES / file],
                    esolver_command(converted, scratch / "esolver.sol"),
                    glpsol_command(converted, scratch / "glpsol.sol")]
        ours, *peers = least_seconds(commands, rounds=30, timeout=2)
        met &= ours < min(peers)
        rows.append([file, *map(milliseconds, (ours, *peers)), *(ratio(ours, p) for p in peers)])
    print_table(["problem", "ratlp ms", "esolver ms", "glpsol ms", "/ esolver", "/ glpsol"], rows)
    return met
