"""Writes seeded sparse models of growing size, to see how time and memory scale."""

import argparse
import math
import random
from pathlib import Path
from typing import Callable


class Builder:
    """A minimisation in MPS."""

    def __init__(self) -> None:
        self.sections: dict[str, list[str]] = {
            "ROWS": [" N cost"], "COLUMNS": [], "RHS": [], "BOUNDS": []}

    def row(self, name: str, kind: str, side: int) -> None:
        self.sections["ROWS"].append(f" {kind} {name}")
        self.sections["RHS"].append(f"    RHS       {name} {side}")

    def column(self, name: str, cost: int, entries: dict[str, int], upper: int = 0) -> None:
        self.sections["COLUMNS"] += [f" {name} {row} {value}"
                                     for row, value in {"cost": cost, **entries}.items()]
        if upper:
            self.sections["BOUNDS"].append(f" UP BND       {name} {upper}")

    def text(self) -> str:
        lines = [line for title, body in self.sections.items() for line in [title, *body]]
        return "\n".join(["NAME family FREE", *lines, "ENDATA\n"])


def staircase(model: Builder, nonzeros: int, draw: random.Random) -> None:
    """Ten products on three machines, with stock that carries over from period to period."""
    products, machines = 10, 3
    use = [[draw.randint(1, 9) for _ in range(machines)] for _ in range(products)]
    periods = max(2, nonzeros // (products * (machines + 3) + machines))
    for t in range(periods):
        for k in range(machines):
            model.row(f"m{t}_{k}", "L", sum(hours[k] for hours in use) * draw.randint(40, 60))
            model.column(f"o{t}_{k}", draw.randint(20, 40), {f"m{t}_{k}": -1})
        for p in range(products):
            model.row(f"d{t}_{p}", "E", draw.randint(10, 90))
            load = {f"m{t}_{k}": use[p][k] for k in range(machines)}
            model.column(f"x{t}_{p}", draw.randint(50, 99), {f"d{t}_{p}": 1, **load})
            if t + 1 < periods:
                model.column(f"s{t}_{p}", draw.randint(1, 9), {f"d{t}_{p}": -1, f"d{t + 1}_{p}": 1})


def transport(model: Builder, nonzeros: int, draw: random.Random) -> None:
    """Every source may ship to every sink."""
    size = math.isqrt(nonzeros // 2)
    for k in range(size):
        model.row(f"s{k}", "L", draw.randint(600, 1000))
        model.row(f"t{k}", "G", draw.randint(300, 600))
    for i in range(size):
        for j in range(size):
            model.column(f"x{i}_{j}", draw.randint(1, 10000), {f"s{i}": 1, f"t{j}": 1})


def grid_flow(model: Builder, nonzeros: int, draw: random.Random) -> None:
    """A flow of least cost from the left side of a square grid to the right one."""
    size = math.isqrt(nonzeros // 8)
    for i in range(size):
        for j in range(size):
            model.row(f"n{i}_{j}", "E", 20 * ((j == 0) - (j == size - 1)))
            for way, (k, m) in enumerate([(i + 1, j), (i - 1, j), (i, j + 1), (i, j - 1)]):
                if 0 <= k < size and 0 <= m < size:
                    model.column(f"a{i}_{j}_{way}", draw.randint(1, 1000),
                                 {f"n{i}_{j}": 1, f"n{k}_{m}": -1}, draw.randint(20, 60))


FAMILIES: list[Callable[[Builder, int, random.Random], None]] = [staircase, transport, grid_flow]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--nonzeros", type=int, nargs="+", default=[10**4, 10**5, 10**6])
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for family in FAMILIES:
        for nonzeros in arguments.nonzeros:
            model = Builder()
            family(model, nonzeros, random.Random(1))
            (arguments.folder / f"{family.__name__}-{nonzeros}.mps").write_text(model.text())


if __name__ == "__main__":
    main()
