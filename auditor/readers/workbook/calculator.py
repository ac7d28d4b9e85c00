"""The one wrapper around formualizer. It is handed values and formulas, never the file, so it follows no link."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import groupby
from math import isfinite

import formualizer

from auditor.model.workbook import LAST_COLUMN, LAST_ROW, Area, Corner, ErrorValue, Position, Shape, Trial, Value
from auditor.readers.workbook.panics import panics_as
from auditor.readers.workbook.writer import Writer, writer

_ERRORS = {"Div": "#DIV/0!", "Ref": "#REF!", "Name": "#NAME?", "Value": "#VALUE!", "Num": "#NUM!", "Na": "#N/A"}
_KINDS = {code: kind for kind, code in _ERRORS.items()}
# The engine lays every sheet out in full, so these could take all the memory there is.
_UNBOUNDED = frozenset(("REPT", "SEQUENCE", "MAKEARRAY", "EXPAND", "MUNIT"))
_MOST_GRID_CELLS = 40_000_000
_SPARSE = 30
_ENGINE_ERRORS = (formualizer.ExcelEvaluationError, formualizer.FormualizerHostError, RuntimeError, ValueError)

Formulas = Mapping[str, Mapping[Position, Shape]]
Results = dict[str, dict[Position, Value | None]]


def _new_engine() -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False
    engine = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False))
    engine.set_temporal_egress("serial")
    return engine


@cache
def is_supported(function: str) -> bool:
    """Asked of the engine itself, since IFERROR would hide an unknown function behind a plausible value."""
    if function in _UNBOUNDED:
        return False
    engine = _new_engine()
    engine.add_sheet("probe")
    try:
        engine.set_formula("probe", 1, 1, f"={function}()")
        return _value(engine.evaluate_cell("probe", 1, 1)) != ErrorValue("#NAME?")
    except _ENGINE_ERRORS:
        return False


class Calculator:
    """Works out each formula from the stored values of its inputs, so that one stale value shows in one cell."""

    def __init__(
        self, values: Mapping[str, Mapping[Position, Value]], functions: Mapping[str, Callable[..., object]] = {}
    ) -> None:
        """`functions` are added to the engine's, or replace them."""
        self._functions = functions
        self._values = values
        self._numbers = {name: number for number, name in enumerate(values)}

    @cached_property
    def _extents(self) -> dict[str, Position]:
        return {name: _extent(cells) for name, cells in self._values.items()}

    def __call__(self, trials: Sequence[Trial]) -> list[Value | None]:
        layers: list[dict[str, dict[Position, Shape]]] = []
        depths: dict[tuple[str, Position], int] = {}
        placed = []
        for shape, position in trials:
            depth = depths[shape.sheet, position] = depths.get((shape.sheet, position), -1) + 1
            layers += [{}] * (depth == len(layers))
            if shape.skeleton.obstacle is None:
                layers[depth].setdefault(shape.sheet, {})[position] = shape
            placed.append((depth, shape.sheet, position))
        results = [self.run(layer, {}, {}) for layer in layers]
        return [results[depth].get(sheet, {}).get(position) for depth, sheet, position in placed]

    def run(self, aside: Formulas, live: Formulas, arrays: Mapping[str, Mapping[Position, Area]]) -> Results:
        """Formulas `aside` are worked out on a twin of their sheet; `live` ones replace the value of their cell."""
        shapes = {shape for group in (aside, live) for cells in group.values() for shape in cells.values()}
        if not shapes:
            return {}
        engine = _new_engine()
        for name, function in self._functions.items():
            engine.register_function(name, function, allow_override_builtin=True)
        for name in self._values:
            engine.add_sheet(self._title(name))
            engine.add_sheet(self._twin(name))
        read = {reference.sheet for shape in shapes for reference in shape.references}
        too_large = {name for name in self._values if self._is_too_large(name, aside, live)}
        for name in read - too_large:
            self._load_values(engine, name, live.get(name, {}))
        barred = {s for s in shapes if too_large & {s.sheet, *(reference.sheet for reference in s.references)}}
        targets = [(name, self._title(name), cells) for name, cells in live.items()]
        targets += [(name, self._twin(name), cells) for name, cells in aside.items()]
        results: Results = {name: {} for name in self._values}
        try:
            for name, title, cells in targets:
                for (top, column), texts in (
                    () if name in too_large else self._texts(cells, barred, arrays.get(name, {}))
                ):
                    engine.set_formulas_batch(title, top, column, texts)
            with panics_as(RuntimeError):
                engine.evaluate_all()
        except _ENGINE_ERRORS:
            return results
        for name, title, cells in targets:
            if name not in too_large:
                results[name] |= _read_back(engine, title, cells)
        return results

    def _title(self, sheet: str) -> str:
        return f"values_{self._numbers[sheet]}"

    def _twin(self, sheet: str) -> str:
        return f"twin_{self._numbers[sheet]}"

    def _is_too_large(self, sheet: str, *groups: Formulas) -> bool:
        rows, columns = _extent([self._extents[sheet], *(_extent(group.get(sheet, ())) for group in groups)])
        return rows * columns > _MOST_GRID_CELLS

    def _load_values(self, engine: formualizer.Workbook, sheet: str, live: Mapping[Position, Shape]) -> None:
        cells, (rows, columns) = self._values[sheet], self._extents[sheet]
        # One block is quickest, but a blank loaded with it can mask the formula that later takes its cell.
        if live or rows * columns > _SPARSE * len(cells):
            for column, run in _runs(cells.keys() - live.keys()):
                block = [[_literal(cells[row, column])] for row in run]
                engine.set_values_batch(self._title(sheet), run[0], column, block)
            return
        grid: list[list[object]] = [[None] * columns for _ in range(rows)]
        for (row, column), value in cells.items():
            grid[row - 1][column - 1] = value if type(value) is float else _literal(value)
        engine.set_values_batch(self._title(sheet), 1, 1, grid)

    def _texts(
        self, cells: Mapping[Position, Shape], barred: set[Shape], arrays: Mapping[Position, Area]
    ) -> Iterator[tuple[Position, list[list[str]]]]:
        """The formulas of each unbroken run of a column, and where it starts."""
        # An array formula is entered in its first cell, and spills over the rest.
        spilt = {cell for anchor, area in arrays.items() for cell in area.positions() if cell != anchor}
        for column, rows in _runs(cells.keys() - spilt if spilt else cells):
            writers: dict[Shape, Writer] = {}
            texts = []
            for row in rows:
                shape = cells[row, column]
                if shape not in writers:
                    writers[shape] = self._writer(shape, column, shape in barred)
                texts.append([writers[shape](row)])
            yield (rows[0], column), texts

    def _writer(self, shape: Shape, column: int, barred: bool) -> Writer:
        if barred or shape.skeleton.obstacle:
            return lambda _: "=#CALC!"
        references = tuple(
            reference._replace(sheet=self._title(reference.sheet), last=self._clipped(reference.last, reference.sheet))
            for reference in shape.references
        )
        return writer(replace(shape, sheet="", references=references), column, "=")

    def _clipped(self, corner: Corner | None, sheet: str) -> Corner | None:
        """A whole column or row ends where the workbook does."""
        if corner and corner.fixed_row and corner.row == LAST_ROW:
            return corner._replace(row=max(rows for rows, _ in self._extents.values()))
        if corner and corner.fixed_column and corner.column == LAST_COLUMN:
            return corner._replace(column=self._extents[sheet][1])
        return corner


def _extent(positions: Iterable[Position]) -> Position:
    rows, columns = zip((1, 1), *positions, strict=True)
    return max(rows), max(columns)


def _runs(positions: Iterable[Position]) -> list[tuple[int, list[int]]]:
    """The unbroken runs of rows in each column."""
    columns: dict[int, list[int]] = {}
    for row, column in positions:
        columns.setdefault(column, []).append(row)
    return [
        (column, [row for _, row in run])
        for column, rows in columns.items()
        for _, run in groupby(enumerate(sorted(rows)), key=lambda pair: pair[1] - pair[0])
    ]


def _read_back(engine: formualizer.Workbook, title: str, cells: Iterable[Position]) -> dict[Position, Value | None]:
    results = {}
    for column, rows in _runs(cells):
        values = engine.sheet(title).get_values(formualizer.RangeAddress(title, rows[0], column, rows[-1], column))
        for row, (value,) in zip(rows, values, strict=True):
            results[row, column] = _value(value)
    return results


def _literal(value: Value) -> object:
    return (
        formualizer.LiteralValue.error(_KINDS.get(value.code, "Value"), None)
        if isinstance(value, ErrorValue)
        else value
    )


def _value(result: object) -> Value | None:
    """None for what no spreadsheet would show: the engine gave up."""
    if isinstance(result, float):
        return result if isfinite(result) else ErrorValue("#NUM!")
    if isinstance(result, str | bool):
        return result
    if isinstance(result, int):
        return float(result)
    return ErrorValue(_ERRORS[result["kind"]]) if isinstance(result, dict) and result["kind"] in _ERRORS else None
