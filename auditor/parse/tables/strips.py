"""Separates blocks that stand side by side on one grid."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, pairwise

from auditor.parse.tables.lines import Line

_BEYOND = 1 << 20


def strips(lines: Sequence[Line], above: Sequence[Line]) -> list[range]:
    """The columns of each block. One begins with labels, after an empty column or under a repeated header."""
    numbers = Counter(chain.from_iterable(line.numbers for line in lines))
    texts = Counter(chain.from_iterable(line.texts for line in lines))
    header = above[-1] if above and above[-1].gridded else None
    headed = {key for line in (*above[-1:], lines[0]) if line.gridded for key in _covered(line)}
    titles = header.texts if header else {}
    used = sorted({*numbers, *texts})
    cuts = [0]
    for before, key in pairwise(used):
        if texts[key] <= numbers[key] or not any(cuts[-1] <= k < key for k in numbers) or key > max(numbers):
            continue
        apart = any(between not in headed for between in range(before + 1, key))
        repeated = key in titles and titles[key] == titles.get(used[0])
        if apart or repeated or (len(titles) > 2 and key not in headed):
            cuts.append(key)
    return [range(start, stop) for start, stop in pairwise([*cuts, _BEYOND])]


def within(line: Line, strip: range) -> Line:
    if not line.gridded:
        return line
    cells = tuple(cell for cell in line.row.cells if (cell.column or 0) in strip)
    return replace(
        line,
        row=replace(line.row, cells=cells or line.row.cells[:1]),
        numbers={key: entry for key, entry in line.numbers.items() if key in strip},
        texts={key: text for key, text in line.texts.items() if key in strip},
    )


def _covered(line: Line) -> list[int]:
    return [(cell.column or 0) + offset for cell in line.row.cells for offset in range(cell.span)]
