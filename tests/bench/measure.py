"""Timing whole processes, and reporting a figure against its target."""
import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

HERE = Path(__file__).resolve().parent
PROGRAM = Path("splinetutor").resolve()
# The peers come as system packages, which another Python on the PATH would not see.
PYTHON = "/usr/bin/python3" if Path("/usr/bin/python3").exists() else "python3"


@dataclass
class Cost:
    seconds: float
    megabytes: float


def cost(command: Sequence[object], runs: int = 5) -> Cost:
    """The median time and the peak memory of a command, after one run to warm the caches."""
    times: list[float] = []
    peak = 0
    for _ in range(runs + 1):
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        peak = usage.ru_maxrss
        if status:
            raise RuntimeError(f"{command} failed")
    return Cost(statistics.median(times[1:]), peak / 1024)


def output(command: Sequence[object]) -> str:
    return subprocess.run([str(word) for word in command], capture_output=True, text=True, check=True).stdout


def methods() -> list[str]:
    return [line.split()[0] for line in output([PROGRAM, "methods"]).splitlines()]


def works(command: Sequence[object]) -> bool:
    try:
        return subprocess.run([str(word) for word in command], capture_output=True).returncode == 0
    except OSError:
        return False


def report(what: str, figure: str, target: str, met: bool) -> None:
    print(f"{'met   ' if met else 'MISSED'} {what}: {figure} (target: {target})", flush=True)


def missing(what: str, figure: str, peer: str) -> None:
    print(f"-      {what}: {figure}; no ratio, since {peer} is missing", flush=True)
