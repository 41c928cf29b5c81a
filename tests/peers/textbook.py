"""Reads the samples in problems/, so that peers get them without passing through ratlp."""

import csv
import re
from fractions import Fraction
from pathlib import Path

from peers.problem import FREE, NON_NEGATIVE, NON_POSITIVE, Interval, Problem, Row
from peers.programs import Failure

SAMPLES = Path("problems")
NAME = r"[A-Za-z]\w*"
TERM = rf"([+-]?)([\d./]*)({NAME})"
SIGNS = {">= 0": NON_NEGATIVE, "<= 0": NON_POSITIVE, "free": FREE,
         "integer": NON_NEGATIVE, "binary": Interval(0, 1)}


def expected_results(integer: bool = False) -> list[dict[str, str]]:
    """Those of the linear programs, or of the integer ones."""
    with (SAMPLES / "expected.tsv").open(newline="") as table:
        return [row for row in csv.DictReader(table, delimiter="\t")
                if row["file"].startswith("integer/") == integer]


def parse(pattern: str, text: str) -> tuple[str, ...]:
    match = re.fullmatch(pattern, text)
    if not match:
        raise Failure(f"tests/peers/textbook.py cannot read '{text}'")
    return match.groups()


def terms(text: str) -> dict[str, Fraction]:
    text = text.replace(" ", "")
    parse(f"(?:{TERM})+", text)
    found: dict[str, Fraction] = {}
    for sign, size, name in re.findall(TERM, text):
        found[name] = found.get(name, 0) + Fraction(sign + (size or "1"))
    return found


def read_sample(file: str) -> Problem:
    """One statement a line: the objective, `subject to`, then rows and signs."""
    lines = [line.partition("#")[0].strip() for line in (SAMPLES / file).read_text().splitlines()]
    heading, _, *statements = filter(None, lines)
    sense, objective = parse(r"(max|min)\w* (?:\w+ =)?(.+)", heading)
    forms, sides, bounds = [terms(objective)], [], {}
    for line in statements:
        if signs := re.fullmatch(rf"({NAME}(?:, {NAME})*) ({'|'.join(SIGNS)})", line):
            bounds |= dict.fromkeys(signs[1].split(", "), SIGNS[signs[2]])
            continue
        left, relation, right = parse(r"(?:\w+:)?(.+) (<=|>=|=) (-?[\d./]+)", line)
        forms.append(terms(left))
        sides.append(Interval(None if relation == "<=" else Fraction(right),
                              None if relation == ">=" else Fraction(right)))
    names = list(dict.fromkeys(name for form in forms for name in form))
    costs, *matrix = ([form.get(name, 0) for name in names] for form in forms)
    return Problem(sense == "max", costs, list(map(Row, matrix, sides)),
                   [bounds.get(name, NON_NEGATIVE) for name in names])
