"""A table as arrays: what each number may stand for, and which rows each row depends on."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple

import numpy as np

from auditor.catalogue.columns import Rows
from auditor.derive.chance import Stated
from auditor.model.check import Amount
from auditor.model.message import Message
from auditor.notation.interval import Interval
from auditor.notation.ranges import Floats, Indexes, Ranges
from auditor.parse.tables.table import Column, Entry, Table

_SAMPLE = 48
_MOST_BRANCHES = 24


class Spot(NamedTuple):
    row: int
    column: int


class Sheet:
    def __init__(self, table: Table, section: str) -> None:
        self.table = table
        self.section = section
        self.size = len(table.records)
        self.all_rows: Indexes = np.arange(self.size)
        self.sample: Indexes = np.unique(np.linspace(0, self.size - 1, _SAMPLE).astype(np.intp))
        self.steps = [_steps(column) for column in table.columns]
        self.stated = [_stated(column, steps) for column, steps in zip(table.columns, self.steps, strict=True)]
        """What each number may stand for as a result."""
        self.given = [_given(*parts) for parts in zip(table.columns, self.stated, self.steps, strict=True)]
        """The same as an input, where a count or a chosen coefficient is exact."""
        self._links: dict[Rows, Indexes | None] = {}

    def links(self, rows: Rows) -> Indexes | None:
        """For each row, those that it takes a term from, padded with -1. None where the table does not say."""
        if rows not in self._links:
            self._links[rows] = self._find_links(rows)
        return self._links[rows]

    def entry(self, spot: Spot) -> Entry:
        entry = self.table.columns[spot.column].entries[spot.row]
        assert entry is not None
        return entry

    def as_stated(self, spot: Spot) -> Stated:
        stated, step = self.stated[spot.column].interval(spot.row), float(self.steps[spot.column][spot.row])
        return Stated(stated, step, max(abs(stated.value), step), step)

    def amount(self, spot: Spot, value: float | None = None) -> Amount:
        """The number in a cell, or another to be shown as that one is."""
        entry, column = self.entry(spot), self.table.columns[spot.column]
        unit = entry.unit or column.unit
        shown = float(self.stated[spot.column].value[spot.row]) if value is None else value
        coarse = value is not None and abs(value) < 10 * entry.printed.step and entry.printed.decimals > 0
        return Amount(shown, unit.name if unit else "", None if coarse else entry.printed.decimals)

    def subject(self, spot: Spot) -> str:
        return f"{self.row_names[spot.row]}: {self.column_names[spot.column]}"

    @cached_property
    def row_names(self) -> list[str]:
        return _distinct([record.label for record in self.table.records])

    @cached_property
    def column_names(self) -> list[str]:
        """A header that was pieced together from shreds is not quoted."""
        quoted = self.table.surely_headed or not self.table.ocr
        numbered = (Message("column {number}", number=at + 1).render("pt") for at in range(len(self.table.columns)))
        headers = (" ".join(column.header.split())[:60] * quoted for column in self.table.columns)
        return _distinct([header or number for header, number in zip(headers, numbered, strict=True)])

    @contextmanager
    def changed(self, values: Mapping[Spot, Interval]) -> Iterator[None]:
        """The sheet with other numbers in some cells, printed as finely as the ones there."""
        arrays = [(ranges[spot.column], spot) for spot in values for ranges in (self.stated, self.given)]
        saved = [ranges.interval(spot.row) for ranges, spot in arrays]
        for ranges, spot in arrays:
            (value, low, high), step = values[spot], self.steps[spot.column][spot.row]
            ranges.value[spot.row], ranges.low[spot.row], ranges.high[spot.row] = value, low - step, high + step
        try:
            yield
        finally:
            for (ranges, spot), interval in zip(arrays, saved, strict=True):
                ranges.value[spot.row], ranges.low[spot.row], ranges.high[spot.row] = interval

    def _find_links(self, rows: Rows) -> Indexes | None:
        if rows in ("same", "above", "first"):
            found = {"same": self.all_rows, "above": self.all_rows - 1, "first": np.minimum(self.all_rows - 1, 0)}
            return found[rows][:, None]
        parents = self._parents
        if parents is None or rows == "parent":
            return None if parents is None else np.array(parents)[:, None]
        children = defaultdict(list)
        for row, parent in enumerate(parents):
            children[parent].append(row)
        most = max(len(children[row]) for row in range(self.size))
        if most > _MOST_BRANCHES:
            return None
        return np.array([children[row] + [-1] * (most - len(children[row])) for row in range(self.size)])

    @cached_property
    def _parents(self) -> list[int] | None:
        """The reach that feeds each reach: by the names of the nodes, or else by their levels."""
        ends = [record.ends for record in self.table.records]
        if any(ends):
            return _tree([pair and pair[0] for pair in ends], [pair and pair[1] for pair in ends])
        up, down = self.table.of_kind("ground_up"), self.table.of_kind("ground_down")
        if not (up and down):
            return None
        found = _tree(self.stated[up[0]].value.tolist(), self.stated[down[0]].value.tolist())
        # A wrong level would otherwise cut a branch off its node.
        return found if found and found.count(-1) == 1 else None


def _tree(starts: Sequence[object], ends: Sequence[object]) -> list[int] | None:
    """None where two reaches end at one node, as they do in a loop."""
    feeding = {end: row for row, end in enumerate(ends) if end}
    if len(feeding) < sum(map(bool, ends)):
        return None
    parents = [feeding.get(start, -1) if start != end else -1 for start, end in zip(starts, ends, strict=True)]
    return parents if max(parents) >= 0 else None


def _distinct(names: Sequence[str]) -> list[str]:
    seen = Counter[str]()
    distinct = []
    for name in names:
        seen[name] += 1
        distinct.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return distinct


def _steps(column: Column) -> Floats:
    """The last printed place of each number. A spreadsheet's general format drops trailing zeros: 6 beside 0,15."""
    decimals = np.array([entry.printed.decimals if entry else 0 for entry in column.entries])
    finest = decimals.max()
    if finest > max(decimals.min(), 0):
        padded = any(entry and entry.printed.decimals > 0 and entry.text.endswith("0") for entry in column.entries)
        usual = len(decimals) >= 5 and (decimals == finest).mean() >= 0.7
        if not padded and usual:
            decimals[:] = finest
        elif not padded:
            decimals[decimals == 0] = 1
    return 10.0 ** -decimals.astype(np.float64)


def _stated(column: Column, steps: Floats) -> Ranges:
    values = np.array([entry.value if entry else np.nan for entry in column.entries])
    if column.has("signed"):
        values = np.abs(values)
    inward = np.where(steps >= 1, steps, steps / 2)
    return Ranges(values, values - np.where(values < 0, steps, inward), values + np.where(values < 0, inward, steps))


def _given(column: Column, stated: Ranges, steps: Floats) -> Ranges:
    values = stated.value
    twentieths = np.isclose(values * 20, np.round(values * 20), rtol=0, atol=1e-9)
    # Any result that is rounded to one decimal looks chosen.
    if column.has("exact") and not (column.has("additive") and (steps == 0.1).all()):
        # Among measured quantities, one that happens to be round is no more exact than the rest.
        exact = twentieths & bool(2 * twentieths.sum() > (~np.isnan(values)).sum())
    elif column.kind is None:
        filled = ~np.isnan(values)
        counts = bool((values[filled] % 1 == 0).all() and np.abs(values[filled]).max() < 100)
        chosen = bool(twentieths[filled].all() and (steps.min() < 0.05 or np.ptp(values[filled]) == 0))
        exact = np.full(len(values), counts or chosen)
    else:
        exact = np.zeros(len(values), dtype=bool)
    return Ranges(values.copy(), np.where(exact, values, stated.low), np.where(exact, values, stated.high))
