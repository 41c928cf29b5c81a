"""Sensitivity ranges agree with `glpsol --ranges` on problems that are not degenerate."""

import math
import re
from collections import Counter
from fractions import Fraction
from functools import partial
from pathlib import Path
from random import Random

from peers.problem import (FREE, NON_NEGATIVE, Interval, Problem, Row, cplex_text, dot,
                           write_for_peers)
from peers.programs import Checks, Failure, ratlp_json, run

PROBLEM_COUNT = 200
ENTRY = re.compile(r"^ +\d+ ([rx]\d+) +(BS|N[LUSF]) (.*)\n(.*)$", re.MULTILINE)


def random_problem(random: Random) -> Problem:
    """Feasible, with values so spread that ties are rare."""
    point = [random.randint(1, 30) for _ in range(random.randint(3, 6))]
    bounds = [random.choice((NON_NEGATIVE, NON_NEGATIVE, FREE, Interval(x - 17, x + 23),
                             Interval(None, x + 11), Interval(x, x))) for x in point]
    rows = []
    for _ in range(random.randint(3, 7)):
        coefficients = [random.choice((-1, 1, 1)) * random.randint(1, 40) for _ in point]
        value, room = dot(coefficients, point), random.randint(1, 300)
        sides = (Interval(None, value + room), Interval(value - room, None), Interval(value, value))
        rows.append(Row(coefficients, random.choices(sides, (4, 4, 1))[0]))
    return Problem(random.random() < 0.5, [random.randint(-50, 50) for _ in point], rows, bounds)


def number(text: str) -> float:
    return 0.0 if text == "." else float(text) if "inf" in text.lower() else float(Fraction(text))


def agree(problem: Problem, compared: Counter[str], scratch: Path) -> None:
    path, listing = write_for_peers(scratch / "problem.lp", problem), scratch / "ranges.txt"
    report = ratlp_json("sensitivity", path)
    if report["status"] != "optimal" or report["degenerate"] or not report.get("unique"):
        return
    run(["glpsol", "--lp", path, "--ranges", listing])
    for name, status, first, second in ENTRY.findall(listing.read_text()):
        # Two lines an entry. The activity range of a binding row is its right-hand side's range.
        kind, column = ("rhs", 0) if name in report["rhs"] else ("cost", 1)
        if kind == "rhs" and status == "BS":
            continue
        theirs = [first.split()[3 + column], second.split()[2 + column]]
        ours = report[kind][name]["range"]
        if not all(math.isclose(number(a), number(b), rel_tol=1e-5, abs_tol=1e-5)
                   for a, b in zip(ours, theirs)):
            raise Failure(f"the {kind} range of {name} is {ours}, but {theirs} for glpsol\n"
                          f"{cplex_text(problem)}")
        compared[kind] += 1


def enough_were_compared(compared: Counter[str], _scratch: Path) -> None:
    if min(compared["rhs"], compared["cost"]) < PROBLEM_COUNT:
        raise Failure(f"too few ranges were compared: {dict(compared)}")


def checks() -> Checks:
    compared: Counter[str] = Counter()
    for seed in range(PROBLEM_COUNT):
        yield f"seed {seed}", partial(agree, random_problem(Random(seed)), compared)
    yield "enough ranges were compared", partial(enough_were_compared, compared)
