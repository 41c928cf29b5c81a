"""Files that PuLP, GLPK and lp_solve write, and Debian's samples, mean to ratlp what they mean there."""

import re
from fractions import Fraction
from functools import partial
from pathlib import Path
from random import Random

from peers.check_random import random_problem
from peers.problem import Problem, cplex_text, peer_outcome
from peers.programs import Checks, Failure, expect_equal, outcome_of, ratlp_json, run

PROBLEM_COUNT = 40
SAMPLES = ("/usr/share/doc/glpk-utils/examples/plan.lp",
           "/usr/share/doc/glpk-utils/examples/wolfra6d.lp",
           "/usr/share/coin/Data/Sample/block_milp.lp",
           "/usr/share/coin/Data/Sample/exmip1.lp")
LP_SOLVE_TEXTS = (
    "x + y; c: x + 2 y <= 4;",
    "max: 3 x 2 y + 1; c: x + y <= 4; c: >= 1; 2 x <= 3; x <= 7;",
    "min: x + y; c: 2 x + 3 >= y - 4; -5 <= x <= 5; -y <= 2;",
    "min: x - y; c: x + y >= -8; x >= -1e30; y = 2;",
    "max: x - y; -2 <= x + y + 1 <= 8; d: y >= 1;",
)
PULP_PROGRAM = """
import sys, pulp
model = pulp.LpProblem("mix", pulp.LpMaximize)
x = pulp.LpVariable.dicts("x", [(1, "a"), (2, "b")], 0, 4)
y, w = pulp.LpVariable("y"), pulp.LpVariable("w", None, -1)
model += 3 * x[1, "a"] + 2.5 * x[2, "b"] - y + w
model += pulp.lpSum(x.values()) <= 6, "the cap"
model += y >= x[1, "a"] - 7
model.writeLP(sys.argv[1])
model.solve(pulp.COIN_CMD(msg=False))
print(pulp.value(model.objective))
"""


def expect_close(path: Path, printed: str) -> None:
    """The peer prints a rounded optimum."""
    found = outcome_of(ratlp_json("solve", path, "--relax")).objective
    if found is None or abs(found - Fraction(printed)) > Fraction(1, 10**4):
        raise Failure(f"the optimum of {path.name} is {found}, expected {printed}")


def rewritten(problem: Problem, writer: str, scratch: Path) -> None:
    """By way of MPS, which both programs read and which holds neither sense nor constant."""
    plain = Problem(False, problem.costs, problem.rows, problem.bounds)
    source, mps, written = (scratch / name for name in ("source.lp", "source.mps", "written.lp"))
    source.write_text(cplex_text(plain))
    run(["glpsol", "--check", "--lp", source, "--wfreemps", mps, "--wlp", written])
    if writer == "lp_solve":
        mps.write_text(mps.read_text().replace(" $ empty column", ""))
        run(["lp_solve", "-parse_only", "-fmps", mps, "-wlp", written])
    expect_equal(f"the result of\n{written.read_text()}\n", outcome_of(ratlp_json("solve", written)),
                 peer_outcome(plain, scratch))


def sample(path: Path, scratch: Path) -> None:
    report = scratch / "report.txt"
    run(["glpsol", "--nomip", "--lp", path, "-o", report])
    expect_close(path, re.findall(r"Objective:.* = (\S+)", report.read_text())[0])


def typed_for_lp_solve(text: str, scratch: Path) -> None:
    path = scratch / "typed.lp"
    path.write_text(text + "\n")
    expect_close(path, re.findall(r"function: *(\S+)", run(["lp_solve", "-S3", path]))[0])


def written_by_pulp(scratch: Path) -> None:
    path = scratch / "pulp.lp"
    expect_close(path, run(["/usr/bin/python3", "-c", PULP_PROGRAM, path]).strip())


def checks() -> Checks:
    problems = (random_problem(Random(seed)) for seed in range(10 * PROBLEM_COUNT))
    # GLPK reads no ranged row in this format, and no problem without rows.
    usable = [p for p in problems
              if p.rows and all(None in r.sides or r.sides.lower == r.sides.upper for r in p.rows)]
    for number, problem in enumerate(usable[:PROBLEM_COUNT]):
        for writer in ("glpsol", "lp_solve"):
            yield f"{writer} writes problem {number}", partial(rewritten, problem, writer)
    for name in SAMPLES:
        yield Path(name).name, partial(sample, Path(name))
    for text in LP_SOLVE_TEXTS:
        yield text, partial(typed_for_lp_solve, text)
    yield "PuLP", written_by_pulp
