"""The cubic example from a cold start, beside a SymPy script."""
from pathlib import Path

from figures import CUBIC
from measure import HERE, PROGRAM, PYTHON, cost, missing, report, works


def run(folder: Path) -> None:
    own, peer = cost([PROGRAM, "solve", *CUBIC], runs=41).seconds, [PYTHON, HERE / "cubic_sympy.py"]
    what, figure = "the cubic solved from a cold start", f"{1000 * own:.1f} ms"
    if not works(peer):
        missing(what, figure, "SymPy")
        return
    ratio = cost(peer, runs=7).seconds / own
    report(what, f"{figure}; {ratio:.0f} times the speed of SymPy", "50 times", ratio >= 50)
