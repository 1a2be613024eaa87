"""Writes fixtures/scipy.json: tables of scores, and what scipy makes of them. It needs scipy."""

import json
import math
import random
from fractions import Fraction
from pathlib import Path

import scipy
from scipy import stats

# By instance and strategy, the violations and the cost of each run.
Table = list[list[list[tuple[int, int]]]]


def drawn(instances: int, strategies: int, runs: int, costs: int, violations: int) -> Table:
    def cell() -> list[tuple[int, int]]:
        return [
            (random.randint(0, violations), random.randrange(costs)) for _ in range(random.randint(1, runs))
        ]

    return [[cell() for _ in range(strategies)] for _ in range(instances)]


def plain(rows: list[list[int]]) -> Table:
    return [[[(0, cost)] for cost in row] for row in rows]


def case(table: Table) -> dict[str, object]:
    rows = []
    for row in table:
        means = [
            tuple(Fraction(sum(figures), len(cell)) for figures in zip(*cell, strict=True)) for cell in row
        ]
        rows.append([sorted(means).index(mean) for mean in means])
    instances, strategies = len(rows), len(rows[0])
    if all(len(set(row)) == 1 for row in rows):
        # scipy divides 0 by 0 here.
        statistic, p = 0.0, 1.0
    elif strategies == 2:
        # scipy wants three. For two, the test is the chi-squared test of the wins.
        statistic, p = stats.chisquare([sum(a < b for a, b in rows), sum(a > b for a, b in rows)])
    else:
        statistic, p = stats.friedmanchisquare(*zip(*rows, strict=True))
    q = stats.studentized_range.ppf(0.95, strategies, math.inf) / math.sqrt(2)
    return {
        "table": table,
        "mean_ranks": stats.rankdata(rows, axis=1).mean(axis=0).tolist(),
        "statistic": float(statistic),
        "p": float(p),
        "critical_difference": float(q * math.sqrt(strategies * (strategies + 1) / (6 * instances))),
    }


random.seed(1)
tables = [
    plain([[1, 2, 3]]),
    plain([[5, 5, 5], [0, 0, 0]]),
    plain([[5, 5, 5], [1, 1, 2], [7, 7, 7]]),
    plain([[1, 2, 3, 4]] * 30),
    plain([[1, 2, 3], [3, 2, 1]]),
    plain([[1, 2], [1, 2], [2, 2], [3, 1], [0, 9]]),
    # Equal means of unequal numbers of runs, and a cheap run that is not feasible.
    [[[(0, 1), (0, 0), (0, 0)], [(0, 2)] + [(0, 0)] * 5, [(1, 0), (0, 0)]]] * 2,
    drawn(10, 9, 3, 1000, 0),
    drawn(12, 4, 3, 2, 0),
    drawn(8, 5, 3, 4, 1),
    drawn(20, 2, 2, 3, 0),
    drawn(4, 42, 1, 12, 0),
    drawn(2, 300, 1, 50, 0),
]
cases = ",\n".join(json.dumps(case(table), separators=(",", ":")) for table in tables)
path = Path(__file__).parent / "fixtures" / "scipy.json"
path.write_text(f'{{"scipy": "{scipy.__version__}", "cases": [\n{cases}\n]}}\n')
