"""Every method agrees exactly with QSopt_ex on small degenerate problems of every shape."""

from collections import Counter
from fractions import Fraction
from functools import partial
from pathlib import Path
from random import Random

from peers.problem import (FREE, NON_NEGATIVE, NON_POSITIVE, Interval, Number, Problem, Row,
                           cplex_text, dot, expect_optimal_point, expect_optimal_prices,
                           peer_outcome)
from peers.programs import METHODS, Checks, Failure, expect_equal, outcome_of, ratlp_json

PROBLEM_COUNT = 300
ENTRIES = (0, 0, 0, 0, 1, 1, -1, -1, 2, -2, 3, Fraction(1, 2), Fraction(-3, 10))


def interval_around(random: Random, value: Number) -> Interval:
    """One-sided, a single point or a range. Most ends touch `value`, which makes it degenerate."""
    lower, upper = value - random.choice((0, 0, 0, 1)), value + random.choice((0, 0, 0, 2))
    return random.choice((Interval(lower, None), Interval(None, upper), Interval(None, upper),
                          Interval(value, value), Interval(lower, upper + 1)))


def random_problem(random: Random) -> Problem:
    """Built around a feasible point, except that a few rows are moved off it."""
    point = random.choices((0, 0, 0, 1, 2, -1), k=random.randint(1, 6))
    bounds = []
    for value in point:
        sign = random.choice([b for b in (NON_NEGATIVE, NON_POSITIVE, FREE) if b.holds(value)])
        bounds.append(random.choice((sign, interval_around(random, value))))
    rows = []
    for _ in range(random.randint(0, 7)):
        coefficients = random.choices(ENTRIES, k=len(point))
        miss = random.choice((-2, 2)) if random.random() < 0.2 else 0
        rows.append(Row(coefficients, interval_around(random, dot(coefficients, point) + miss)))
    return Problem(random.random() < 0.5, random.choices(ENTRIES, k=len(point)), rows, bounds,
                   random.choice(ENTRIES))


def agree(problem: Problem, statuses: Counter[str], scratch: Path) -> None:
    path = scratch / "problem.lp"
    path.write_text(cplex_text(problem))
    try:
        peer = peer_outcome(problem, scratch)
        statuses[peer.status] += 1
        for method in METHODS:
            report = ratlp_json("solve", path, "--method", method)
            expect_equal(f"the result of --method {method}", outcome_of(report), peer)
            if peer.objective is None:
                continue
            for key, expect in (("primal", expect_optimal_point), ("dual", expect_optimal_prices)):
                expect(problem, list(map(Fraction, report[key].values())), peer.objective)
    except Failure as failure:
        raise Failure(f"{failure}\n{cplex_text(problem)}") from None


def every_status_is_common(statuses: Counter[str], _scratch: Path) -> None:
    if any(statuses[s] < PROBLEM_COUNT // 10 for s in ("optimal", "infeasible", "unbounded")):
        raise Failure(f"the sample is lopsided: {dict(statuses)}")


def checks() -> Checks:
    statuses: Counter[str] = Counter()
    for seed in range(PROBLEM_COUNT):
        yield f"seed {seed}", partial(agree, random_problem(Random(seed)), statuses)
    yield "every status is common", partial(every_status_is_common, statuses)
