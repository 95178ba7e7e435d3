"""From a key to the last byte of the new frame, with the real program on a 200×60 terminal."""
import fcntl
import math
import os
import select
import statistics
import struct
import subprocess
import termios
import time
from pathlib import Path
from typing import Sequence

from measure import PROGRAM, methods, output, report
from subdivision import torus

QUIET_SECONDS = 0.04
UP, DOWN = "\x1bOA", "\x1bOB"
# Each is pressed in turn, so that the problem stays near the one it began as.
KEYS = {"step": [" "], "zoom": ["z", "Z"], "turn": ["r"], "sweep": ["]", "["], "hold": ["\t"], "move": [UP, DOWN]}


class Terminal:
    def __init__(self, arguments: Sequence[object]) -> None:
        self.end, far = os.openpty()
        fcntl.ioctl(far, termios.TIOCSWINSZ, struct.pack("4H", 60, 200, 0, 0))
        self.process = subprocess.Popen([str(word) for word in (PROGRAM, "step", *arguments)], stdin=far, stdout=far,
                                        env={"TERM": "xterm-256color", "LC_ALL": "C.UTF-8"})
        os.close(far)
        self.drain(patience=10)

    def drain(self, patience: float) -> float:
        """When the last byte came; 0 if none did."""
        last = 0.0
        while select.select([self.end], [], [], QUIET_SECONDS if last else patience)[0]:
            os.read(self.end, 1 << 20)
            last = time.perf_counter()
        return last

    def frame_times(self, keys: list[str]) -> list[float]:
        """Empty if these keys change nothing here."""
        times: list[float] = []
        for i in range(5):
            start = time.perf_counter()
            os.write(self.end, keys[i % len(keys)].encode())
            if not (last := self.drain(patience=0.3)):
                break
            times.append(1000 * (last - start))
        return times

    def nanoseconds_run(self) -> int:
        return int(Path(f"/proc/{self.process.pid}/schedstat").read_text().split()[0])

    def close(self) -> None:
        self.process.terminate()
        self.process.wait()
        os.close(self.end)


def slowest_keys(arguments: Sequence[object]) -> list[tuple[float, str]]:
    terminal = Terminal(arguments)
    times = {name: terminal.frame_times(keys) for name, keys in KEYS.items()}
    terminal.close()
    return sorted(((statistics.median(some), name) for name, some in times.items() if some), reverse=True)


def ring_of_patches() -> str:
    lines = ["32"]
    for a, b in ((a, b) for a in range(8) for b in range(4)):
        lines.append("3 3")
        for u, v in ((math.pi * (3 * a + i) / 12, math.pi * (3 * b + j) / 6) for i in range(4) for j in range(4)):
            lines.append(f"{(3 + math.cos(v)) * math.cos(u):.4f} {(3 + math.cos(v)) * math.sin(u):.4f} {math.sin(v):.4f}")
    return "\n".join(lines) + "\n"


def run(folder: Path) -> None:
    problem, patches, cage = folder / "problem.txt", folder / "ring.bpt", folder / "cage.obj"
    examples: list[tuple[float, str, str]] = []
    for method in methods():
        description = output([PROGRAM, "methods", method])
        problem.write_text(description[description.rindex("    method:"):].split("\n\n")[0])
        examples.append((*slowest_keys([problem])[0], method))
    worst, key, method = max(examples)
    report("key to frame, slowest of all examples", f"{worst:.1f} ms ({key}, {method}); the median method {statistics.median(e[0] for e in examples):.1f} ms", "16 ms", worst < 16)
    patches.write_text(ring_of_patches())
    cage.write_text(torus(25, 30, False))
    larger: dict[str, list[object]] = {"32 patches": [patches, "--u", "1/4", "--v", "1/2"],
                                       "12,000 faces": [cage, "--scheme", "catmull-clark", "--levels", 2]}
    for what, arguments in larger.items():
        for worst, key in slowest_keys(arguments)[:2]:
            report(f"key to frame, {what}, {key}", f"{worst:.1f} ms", "16 ms", worst < 16)
    terminal = Terminal([problem])
    before = terminal.nanoseconds_run()
    time.sleep(2)
    used = terminal.nanoseconds_run() - before
    terminal.close()
    report("processor time while idle for 2 s", f"{used} ns", "none", used == 0)
