"""Measures every speed target. Run from the build folder; arguments pick some of the parts."""
import importlib
import sys
import tempfile
from pathlib import Path

PARTS = ["figures", "frames", "grading", "scale", "start", "subdivision"]


def main() -> None:
    for part in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as folder:
            importlib.import_module(part).run(Path(folder))


if __name__ == "__main__":
    main()
