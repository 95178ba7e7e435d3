"""The labelled cubic construction at 6×4 in, beside matplotlib and gnuplot."""
from pathlib import Path

from measure import HERE, PROGRAM, PYTHON, cost, missing, report, works

CUBIC = ["casteljau", "--points", "(0,0) (2,2) (6,4) (8,2)", "--t", "1/4"]
TERMINALS = {"pdf": "pdfcairo size 6in,4in", "png": "pngcairo size 1200,800 fontscale 2"}


def run(folder: Path) -> None:
    for kind, target in (("pdf", 20), ("png", 10)):
        out = folder / f"cubic.{kind}"
        own = cost([PROGRAM, "draw", *CUBIC, "--size", "6x4in", "--dpi", 200, "-o", out], runs=15).seconds
        peers: list[tuple[str, list[object], int]] = [
            ("matplotlib", [PYTHON, HERE / "cubic_matplotlib.py", out], target),
            ("gnuplot", ["gnuplot", "-e", f"set terminal {TERMINALS[kind]}; set output '{out}'", HERE / "cubic.gnuplot"], 1)]
        for peer, command, times in peers:
            what, figure = f"the cubic as {kind.upper()}", f"{1000 * own:.0f} ms"
            if not works(command):
                missing(what, figure, peer)
                continue
            ratio = cost(command, runs=7).seconds / own
            report(what, f"{figure}; {ratio:.1f} times the speed of {peer}", f"{times} times", ratio >= times)
