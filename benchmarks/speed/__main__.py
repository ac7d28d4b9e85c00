"""Measures the auditor against its baselines, and prints a Markdown table. Run it on an idle machine."""

import argparse
import compileall
import os
import platform
import tempfile
from pathlib import Path

import auditor
from benchmarks.speed.pairs import Bench, Row

NAMES = ("pdf", "network", "workbook", "scan", "workers", "again", "pages", "rows", "files", "names")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="ROW", help=f"any of {', '.join(NAMES)}; by default all")
    parser.add_argument("--scale", type=float, default=1, help="shrinks every input: 0.1 makes a quick trial")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="a new folder in which to leave the inputs")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(NAMES):
        parser.error(f"no such row: {', '.join(sorted(unknown))}")
    if arguments.keep:
        arguments.keep.mkdir(parents=True)
    # As pip has done for the baselines.
    compileall.compile_dir(Path(auditor.__file__).parent, quiet=1)
    print(f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n")
    print("| work | measured | against | baseline | ratio | target | met |\n|---|--:|---|--:|--:|--:|---|")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.keep or Path(folder), arguments.scale)
        for name in dict.fromkeys(arguments.names or NAMES):
            for row in getattr(bench, name)():
                print(as_markdown(row), flush=True)


def as_markdown(row: Row) -> str:
    ratio = row.measured / row.baseline
    measured, baseline = (f"{value:.{2 if value < 10 else 0}f} {row.unit}" for value in (row.measured, row.baseline))
    cells = (row.work, measured, row.against, baseline, f"{ratio:.3g}", f"≤ {row.most:.3g}")
    return f"| {' | '.join(cells)} | {'yes' if ratio <= row.most else 'no'} |"


if __name__ == "__main__":
    main()
