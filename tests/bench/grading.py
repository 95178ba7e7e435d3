"""A class of 1,000 and of 10,000, each with ten problems, of which about a third are wrong."""
import json
import random
from fractions import Fraction
from pathlib import Path
from typing import Union

from measure import PROGRAM, cost, output, report

METHODS = "casteljau split elevate hodograph deboor insert lagrange aitken hermite patch".split()
Value = Union[int, str, list["Value"]]


def written(value: Value, dice: random.Random, slip: bool) -> str:
    if not isinstance(value, list):
        number = Fraction(value) + (dice.choice([-1, 1, 2]) if slip else 0)
        return str(number) if isinstance(value, int) or dice.random() < 0.7 else f"{float(number):.3f}"
    parts = [written(item, dice, slip and dice.random() < 0.7) for item in value]
    return " ".join(parts) if isinstance(value[0], list) else f"({', '.join(parts)})"


def run(folder: Path) -> None:
    assignment, dice = folder / "homework.txt", random.Random(1)
    output([PROGRAM, "worksheet", *METHODS, "--seed", 1, "-o", assignment])
    solved = json.loads(output([PROGRAM, "solve", assignment, "--format", "json"]))["problems"]
    seconds: dict[int, float] = {}
    for size in (1000, 10000):
        handed_in = folder / str(size)
        handed_in.mkdir()
        for student in range(size):
            lines, values = [], {}
            for line in assignment.read_text().splitlines():
                if line.startswith("["):
                    problem = solved[int(line.strip("[]")) - 1]
                    values = {cell["name"]: cell["value"] for cell in problem["cells"]} | problem["results"]
                name = line.removesuffix(" = ")
                lines.append(line if name == line else line + ("t^2 - 1" if "(t)" in name else written(values[name], dice, dice.random() < 0.3)))
            (handed_in / f"{student}.txt").write_text("\n".join(lines))
        seconds[size] = cost([PROGRAM, "grade", assignment, handed_in, "--format", "csv"], runs=3).seconds
    report("1,000 submissions of 10 problems", f"{seconds[1000]:.2f} s", "2 s", seconds[1000] < 2)
    growth = seconds[10000] / seconds[1000]
    report("ten times as many", f"{growth:.1f} times as long", "linear", growth < 12)
