"""QSopt_ex confirms each row of problems/expected.tsv, and enumeration the integer ones."""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import product
from pathlib import Path

from peers.problem import dot, expect_optimal_point, expect_optimal_prices, peer_outcome
from peers.programs import Checks, expect_equal, outcome_of
from peers.textbook import expected_results, read_sample


def confirm(row: dict[str, str], scratch: Path) -> None:
    problem = read_sample(row["file"])
    peer = peer_outcome(problem, scratch)
    expect_equal("the table's result", outcome_of(row), peer)
    for column, expect in (("primal", expect_optimal_point), ("dual", expect_optimal_prices)):
        if row[column] != "-":
            expect(problem, [Fraction(word) for word in row[column].split()], peer.objective)


def confirm_integer(row: dict[str, str], scratch: Path) -> None:
    """Every variable is integer, and at most the most that their sum can be."""
    problem = read_sample(row["file"])
    ones = [1] * len(problem.costs)
    most = peer_outcome(replace(problem, maximize=True, costs=ones), scratch).objective
    values = [dot(problem.costs, point) for point in product(range(int(most) + 1), repeat=len(ones))
              if all(bound.holds(x) for bound, x in zip(problem.bounds, point))
              and all(sides.holds(dot(terms, point)) for terms, sides in problem.rows)]
    best = max(values) if problem.maximize else min(values)
    expect_equal("the table's objective", Fraction(row["objective"]), best)
    expect_optimal_point(problem, [int(word) for word in row["primal"].split()], best)


def checks() -> Checks:
    for row in expected_results():
        yield row["file"], partial(confirm, row)
    for row in expected_results(integer=True):
        yield row["file"], partial(confirm_integer, row)
