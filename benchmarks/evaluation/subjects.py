"""Measure how well the auditor tells the design from other subjects, on the memorials whose writers marked them.

Each is audited as plain text, where headings have no styles to help.
"""

import argparse
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import auditor

from .build import editions_of, sources
from .kit import text
from .kit.memorial import Memorial


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.evaluation.subjects", description=__doc__)
    parser.add_argument("set", choices=("open", "sealed"))
    memorials = (editions_of(source).sound for source in sources(parser.parse_args().set))
    counts = sum((_counts(memorial) for memorial in memorials if memorial.blocks[-1].subject), Counter())
    for name in ("figures of the design taken for design", "other lines taken for another subject"):
        print(f"{name}: {counts[name, True]}/{counts[name, True] + counts[name, False]}")


def _counts(memorial: Memorial) -> Counter[tuple[str, bool]]:
    counts: Counter[tuple[str, bool]] = Counter()
    for line, subject, taken in compared(memorial):
        if subject == "water":
            counts["figures of the design taken for design", taken == "water"] += len(memorial.marks_in(line))
        else:
            counts["other lines taken for another subject", taken != "water"] += 1
    return counts


def compared(memorial: Memorial) -> Iterator[tuple[str, str, str]]:
    """Each line, its subject, and what the auditor took it for."""
    with tempfile.TemporaryDirectory() as folder:
        text.render(memorial, path := Path(folder, "memorial.txt"))
        stretches = auditor.audit(path).stretches
    taken = {number: each.subject for each in stretches for number in range(each.first.line, each.last.line + 1)}
    lines = ((line, block.subject) for block in memorial.blocks for line in text.lines_of(memorial, block))
    for number, (line, subject) in enumerate(lines, 1):
        if line.strip() and subject and number in taken:
            yield line, subject, taken[number]


if __name__ == "__main__":
    main()
