"""Finding the runs of a page that stand on one line."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace

from auditor.model.page import Run
from auditor.model.place import Box


class Lines:
    def __init__(self, runs: Iterable[Run]) -> None:
        self._runs = sorted((run for run in runs if not run.turned), key=lambda run: run.baseline)
        self._baselines = [run.baseline for run in self._runs]

    def beside(self, run: Run) -> list[Run]:
        """The runs that are level with this one to within half a line, from left to right."""
        first, last = (bisect_left(self._baselines, run.baseline + way * 0.6 * run.size) for way in (-1, 1))
        return sorted(self._runs[first:last], key=lambda other: other.box.left)

    def over(self, run: Run) -> list[Run]:
        """The runs that take the same place, from left to right."""
        return [other for other in self.beside(run) if _shared_width(run.box, other.box) > 0.3]


def seat(run: Run, on: Run) -> None:
    """Gives the run the other's baseline and size, so that it is not taken for an exponent or a line of its own."""
    run.box = Box(run.box.left, on.box.top, run.box.right, on.box.bottom)
    run.baseline, run.size = on.baseline, on.size


def close_gaps(runs: Sequence[Run], removed: Sequence[Run]) -> None:
    """Widens the word before each removed one, so that the gap left in a phrase does not part it into two cells."""
    lines = Lines(runs if removed else ())
    for gone in sorted(removed, key=lambda run: run.box.left):
        for run in lines.beside(gone):
            if -0.1 < (gone.box.left - run.box.right) / gone.size < 0.7 and not lines.over(gone):
                run.box = replace(run.box, right=gone.box.right)


def _shared_width(one: Box, other: Box) -> float:
    """As a share of the narrower."""
    narrower = max(min(one.right - one.left, other.right - other.left), 0.1)
    return (min(one.right, other.right) - max(one.left, other.left)) / narrower
