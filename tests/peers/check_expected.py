"""QSopt_ex confirms each row of problems/expected.tsv."""

from fractions import Fraction
from functools import partial
from pathlib import Path

from peers.problem import expect_optimal_point, expect_optimal_prices, peer_outcome
from peers.programs import Checks, expect_equal, outcome_of
from peers.textbook import expected_results, read_sample


def confirm(row: dict[str, str], scratch: Path) -> None:
    problem = read_sample(row["file"])
    peer = peer_outcome(problem, scratch)
    expect_equal("the table's result", outcome_of(row), peer)
    for column, expect in (("primal", expect_optimal_point), ("dual", expect_optimal_prices)):
        if row[column] != "-":
            expect(problem, [Fraction(word) for word in row[column].split()], peer.objective)


def checks() -> Checks:
    for row in expected_results():
        yield row["file"], partial(confirm, row)
