"""Each formula as the checks on figures need it: the cells that it reads, and its arithmetic."""

from collections import Counter
from collections.abc import Mapping

from auditor.model.document import Address, CellFormula
from auditor.model.workbook import Area, Position, Shape, Sheet, Skeleton, Workbook
from auditor.readers.workbook.linear import to_linear
from auditor.readers.workbook.syntax import Syntax

# Five thousand lookups in a table of five thousand rows would list 25 million precedents.
_MOST_LISTED = 100_000
_ALWAYS_LISTED = 20

_Slots = tuple[tuple[int, ...] | None, ...]


class Formulas:
    def __init__(
        self,
        workbook: Workbook,
        syntax: Mapping[Skeleton, Syntax],
        addresses: Mapping[str, Mapping[Position, Address]],
        numbers: set[Address],
    ) -> None:
        self._sheets = workbook.sheets
        self._syntax = syntax
        self._addresses = addresses
        self._numbers = numbers
        self._linear: dict[tuple[Skeleton, _Slots | None], tuple[str | None, bool]] = {}
        self._users: Counter[Skeleton] = Counter()
        for sheet in workbook.sheets.values():
            for shape, cells in sheet.copies.items():
                self._users[shape.skeleton] += len(cells)

    def describe(self, sheet: Sheet, position: Position, source: str | None) -> CellFormula:
        shape = sheet.shapes[position]
        precedents, slots = self._distinct_numbers(shape, position), None
        if precedents is None:
            precedents, slots = self._expand(shape, position)
        key = (shape.skeleton, slots)
        if key not in self._linear:
            indices = slots or [(index,) for index in range(len(precedents))]
            self._linear[key] = to_linear(self._syntax[shape.skeleton].tree, indices)
        linear, rounded = self._linear[key]
        holds = None if position in sheet.obstacles else position not in sheet.stale
        return CellFormula(f"={source}" if source else shape.text(position), precedents, linear, rounded, holds)

    def _distinct_numbers(self, shape: Shape, position: Position) -> tuple[Address, ...] | None:
        """The precedents in the usual case, where each reference is to one more cell that holds a number."""
        found = []
        for sheet, first, last in shape.references:
            address = self._addresses[sheet].get(first.at(*position))
            if last or address is None or address in found or address not in self._numbers:
                return None
            found.append(address)
        return tuple(found)

    def _expand(self, shape: Shape, position: Position) -> tuple[tuple[Address, ...], _Slots]:
        indices: dict[Address, int] = {}
        slots: list[tuple[int, ...] | None] = []
        for area, use in zip(shape.areas(position), shape.skeleton.uses, strict=True):
            cells = self._cells(area, max(_MOST_LISTED // self._users[shape.skeleton], _ALWAYS_LISTED))
            for address in cells or ():
                indices.setdefault(address, len(indices))
            numbers = tuple(indices[address] for address in cells or () if address in self._numbers)
            is_arithmetic = cells is not None and (
                use.function == "SUM" or (area.size == 1 and len(numbers) == len(cells))
            )
            slots.append(numbers if is_arithmetic else None)
        return tuple(indices), tuple(slots)

    def _cells(self, area: Area, most: int) -> list[Address] | None:
        filled, addresses = self._sheets[area.sheet].filled, self._addresses[area.sheet]
        if area.size <= _ALWAYS_LISTED:
            positions = area.positions()
        elif filled.count(area) <= most:
            positions = filled.within(area)
        else:
            return None
        return [addresses[position] for position in positions if position in addresses]
