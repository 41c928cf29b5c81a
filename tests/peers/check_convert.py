"""Other solvers read what `convert` and `dual` write as the same problem."""

import re
from fractions import Fraction
from functools import partial
from pathlib import Path
from random import Random

from peers.check_random import random_problem
from peers.problem import Number, Problem, cplex_text, peer_outcome
from peers.programs import RATLP, Checks, Failure, esolver, expect_equal, run

PROBLEM_COUNT = 60


def thirds_text(problem: Problem) -> str:
    """The problem with every row and the objective divided by 3, which no decimal can hold."""
    head, bounds = cplex_text(problem).split("Bounds")
    return re.sub(r"(?<![\w.])\d+(\.\d+)?", r"\g<0>/3", head) + "Bounds" + bounds


def expect_close(what: str, found: float, expected: Number) -> None:
    if abs(found - expected) > 1e-6 * (1 + abs(expected)):
        raise Failure(f"{what} is {found}, expected {float(expected)}")


def glpsol_value(path: Path, *options: str) -> float:
    solution = path.with_suffix(".glpk")
    run(["glpsol", *options, path, "--nopresol", "-w", solution])
    return float(re.search(r"^s bas \d+ \d+ f f (\S+)", solution.read_text(), re.MULTILINE)[1])


def agree(problem: Problem, scratch: Path) -> None:
    status, value = peer_outcome(problem, scratch)
    expected = (status, None if value is None else Fraction(value, 3))
    source = scratch / "thirds.lp"
    source.write_text(thirds_text(problem))
    lp, mps, dual = scratch / "out.lp", scratch / "out.mps", scratch / "dual.lp"
    for path in (lp, mps):
        run([RATLP, "convert", source, "-o", path])
        expect_equal(f"QSopt_ex on {path.name}", tuple(esolver(path)), expected)
    if value is None:
        return
    run([RATLP, "dual", source, "--to", "lp", "-o", dual])
    expect_equal("QSopt_ex on the dual", tuple(esolver(dual)), expected)
    expect_close("GLPK on the LP file", glpsol_value(lp, "--lp"), expected[1])
    found = re.search(r"function: (\S+)", run(["lp_solve", "-S3", "-fmps", mps]))
    expect_close("lp_solve on the MPS file", float(found[1]), expected[1])
    if not problem.maximize:
        expect_close("GLPK on the MPS file", glpsol_value(mps, "--freemps"), expected[1])


def checks() -> Checks:
    for seed in range(PROBLEM_COUNT):
        yield f"seed {seed}", partial(agree, random_problem(Random(seed)))
