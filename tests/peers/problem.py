"""A linear program in exact fractions, independent of ratlp's own readers and verifier."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Context, Inexact
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from peers.programs import Failure, Outcome, esolver, expect_equal

Number = int | Fraction


class Interval(NamedTuple):
    """None is an infinite end."""

    lower: Number | None
    upper: Number | None

    def holds(self, value: Number) -> bool:
        return ((self.lower is None or self.lower <= value)
                and (self.upper is None or value <= self.upper))


NON_NEGATIVE = Interval(0, None)
NON_POSITIVE = Interval(None, 0)
FREE = Interval(None, None)


class Row(NamedTuple):
    coefficients: Sequence[Number]
    sides: Interval


@dataclass(frozen=True)
class Problem:
    maximize: bool
    costs: Sequence[Number]
    rows: Sequence[Row]
    bounds: Sequence[Interval]
    constant: Number = 0


def dot(left: Iterable[Number], right: Iterable[Number]) -> Number:
    return sum(a * b for a, b in zip(left, right, strict=True))


def decimal(value: Number) -> str:
    """Raises Inexact on a fraction such as 1/3, which the format cannot hold."""
    exact = Context(prec=1000, traps=[Inexact])
    return f"{exact.divide(value.numerator, value.denominator):f}"


def signed(value: Number) -> str:
    return f"{'-' if value < 0 else '+'} {decimal(abs(value))}"


def expression(coefficients: Sequence[Number]) -> str:
    return " ".join(f"{signed(a)} x{j}" for j, a in enumerate(coefficients, 1))


def between(middle: str, interval: Interval) -> str:
    lower = "-inf" if interval.lower is None else decimal(interval.lower)
    upper = "+inf" if interval.upper is None else decimal(interval.upper)
    return f"{lower} <= {middle} <= {upper}"


def comparison(row: Row) -> str:
    left, (lower, upper) = expression(row.coefficients), row.sides
    if lower is None:
        return f"{left} <= {decimal(upper)}"
    if upper is None:
        return f"{left} >= {decimal(lower)}"
    return f"{left} = {decimal(lower)}" if lower == upper else between(left, row.sides)


def cplex_text(problem: Problem) -> str:
    constant = f" {signed(problem.constant)}" if problem.constant else ""
    return "\n".join([
        "Maximize" if problem.maximize else "Minimize",
        f" obj: {expression(problem.costs)}{constant}",
        "Subject To",
        *(f" r{i}: {comparison(row)}" for i, row in enumerate(problem.rows, 1)),
        "Bounds",
        *(f" x{j} free" if bound == FREE else f" {between(f'x{j}', bound)}"
          for j, bound in enumerate(problem.bounds, 1)),
        "End\n",
    ])


def write_for_peers(path: Path, problem: Problem) -> Path:
    """The peers' LP readers want no ranged row, no constant, and at least one row."""
    rows = []
    for coefficients, (lower, upper) in problem.rows:
        if lower is None or upper is None or lower == upper:
            rows.append(Row(coefficients, Interval(lower, upper)))
        else:
            rows += [Row(coefficients, Interval(lower, None)),
                     Row(coefficients, Interval(None, upper))]
    always_true = Row([0] * len(problem.costs), Interval(None, 1))
    path.write_text(cplex_text(replace(problem, rows=rows or [always_true], constant=0)))
    return path


def peer_outcome(problem: Problem, scratch: Path) -> Outcome:
    status, value = esolver(write_for_peers(scratch / "peer.lp", problem))
    return Outcome(status, None if value is None else value + problem.constant)


def expect_optimal_point(problem: Problem, point: Sequence[Number], optimum: Number) -> None:
    values = [*point, *(dot(row.coefficients, point) for row in problem.rows)]
    intervals = [*problem.bounds, *(row.sides for row in problem.rows)]
    if not all(interval.holds(value) for interval, value in zip(intervals, values, strict=True)):
        raise Failure(f"the point {' '.join(map(str, point))} is infeasible")
    expect_equal("the point's objective", dot(problem.costs, point) + problem.constant, optimum)


def expect_optimal_prices(problem: Problem, prices: Sequence[Number], optimum: Number) -> None:
    """c.x = y.(Ax) + (c - yA).x, and y is optimal when the terms' best cases sum to the optimum."""
    reduced = [cost - dot(prices, (row.coefficients[j] for row in problem.rows))
               for j, cost in enumerate(problem.costs)]
    intervals = [*(row.sides for row in problem.rows), *problem.bounds]
    total = problem.constant
    for weight, interval in zip([*prices, *reduced], intervals, strict=True):
        if weight == 0:
            continue
        best = interval.upper if (weight > 0) == problem.maximize else interval.lower
        if best is None:
            raise Failure(f"the prices {' '.join(map(str, prices))} are not dual feasible")
        total += weight * best
    expect_equal("the dual objective", total, optimum)
