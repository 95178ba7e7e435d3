"""A cage of 180 faces to level 7, beside OpenSubdiv."""
import math
from pathlib import Path

from measure import HERE, PROGRAM, cost, missing, report, works


def torus(rings: int, segments: int, triangles: bool) -> str:
    lines: list[str] = []
    for i in range(rings):
        for j in range(segments):
            u, v = 2 * math.pi * i / rings, 2 * math.pi * j / segments
            radius = 3 + math.cos(v)
            lines.append(f"v {radius * math.cos(u):.6f} {radius * math.sin(u):.6f} {math.sin(v):.6f}")
    for i in range(rings):
        for j in range(segments):
            a, b, c, d = (1 + (i + di) % rings * segments + (j + dj) % segments
                          for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1)))
            lines += [f"f {a} {b} {c}", f"f {a} {c} {d}"] if triangles else [f"f {a} {b} {c} {d}"]
    return "\n".join(lines) + "\n"


def run(folder: Path) -> None:
    peer, cage, out = folder / "opensubdiv", folder / "cage.obj", folder / "out.ply"
    has_peer = works(["c++", "-O2", HERE / "opensubdiv.cpp", "-losdCPU", "-o", peer])
    for scheme, text in (("catmull-clark", torus(15, 12, False)), ("loop", torus(10, 9, True))):
        cage.write_text(text)
        own, less = (cost([PROGRAM, "export", cage, "--scheme", scheme, "--levels", levels, "-o", out])
                     for levels in (7, 6))
        what, figure = f"{scheme}, 2,949,120 faces", f"{own.seconds:.2f} s, {own.megabytes:.0f} MB"
        growth = max(own.seconds / less.seconds, own.megabytes / less.megabytes)
        report(f"{scheme}, four times the faces", f"{growth:.1f} times the cost", "linear", growth < 5)
        if not has_peer:
            missing(what, figure, "OpenSubdiv (libosd-dev and g++)")
            continue
        other = cost([peer, cage, scheme, 7, out])
        speed, memory = other.seconds / own.seconds, own.megabytes / other.megabytes
        report(what, f"{figure}; {speed:.1f} times OpenSubdiv's speed in {memory:.2f} of its memory",
               "2 times, in 0.5", speed >= 2 and memory <= 0.5)
