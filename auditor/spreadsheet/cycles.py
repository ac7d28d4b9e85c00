"""Circular references. Only what a formula reads whatever its data counts: a lookup into its own column is sound."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from auditor.model.check import Check, Severity
from auditor.model.message import Message
from auditor.model.workbook import Area, Position, PositionIndex, Reference, Shape
from auditor.spreadsheet.book import Book, Spot, abridged

_Node = TypeVar("_Node", bound=Hashable)


def circular_references(book: Book) -> Iterator[Check]:
    groups: dict[frozenset[Shape | None], list[list[Spot]]] = {}
    for component in _cycles(_starts(book), _Graph(book).successors):
        spots = sorted(node for node in component if isinstance(node, Spot))
        groups.setdefault(frozenset(map(book.shape, spots)), []).append(spots)
    for cycles in map(sorted, groups.values()):
        cells = abridged([book.place(spot) for spot in cycles[0]])
        if book.workbook.iterates:
            severity = Severity.NOTE
            message = Message(
                "The formula depends on its own result ({cells}), and the workbook solves it by iteration.", cells=cells
            )
        else:
            severity = Severity.ERROR
            message = Message(
                "The formula depends on its own result ({cells}), so the value shown cannot be trusted.", cells=cells
            )
        yield book.finding("cells.circular", severity, [spot for cycle in cycles for spot in cycle], message)


def _certain(shape: Shape) -> list[Reference]:
    return [reference for reference, use in zip(shape.references, shape.skeleton.uses, strict=True) if use.always]


def _starts(book: Book) -> Iterator[Spot | Area]:
    """A cycle cannot only look backwards, so it has a formula that reads its own cell or a later one."""
    order = {name: index for index, name in enumerate(book.workbook.sheets)}
    for sheet, shape, positions in book.shapes():
        ends = ((min(row for row, _ in positions), min(column for _, column in positions)), positions[-1])
        areas = [(reference.area(*end), end) for reference in _certain(shape) for end in ends]
        if any((order[area.sheet], area.bottom, area.right) >= (order[sheet.name], *end) for area, end in areas):
            yield from (Spot(sheet.name, position) for position in positions)


class _Graph:
    """Ranges are nodes too, cut into blocks, so that a column of running totals costs no more than its length."""

    def __init__(self, book: Book) -> None:
        self._sheets = book.workbook.sheets
        self._indices: dict[str, PositionIndex] = {}
        self._references: dict[Shape, list[Reference]] = {}

    def successors(self, node: Spot | Area) -> list[Spot | Area]:
        if isinstance(node, Area):
            return self._parts(node)
        shape = self._sheets[node.sheet].shapes[node.position]
        if shape not in self._references:
            self._references[shape] = _certain(shape)
        found: list[Spot | Area] = []
        for reference in self._references[shape]:
            if reference.last:
                found.append(reference.area(*node.position))
            elif (position := reference.first.at(*node.position)) in self._sheets[reference.sheet].shapes:
                found.append(Spot(reference.sheet, position))
        return found

    def _parts(self, area: Area) -> list[Spot | Area]:
        if area.sheet not in self._indices:
            self._indices[area.sheet] = PositionIndex(self._sheets[area.sheet].shapes)
        index = self._indices[area.sheet]
        if area.bottom == area.top or index.count(area) <= 1:
            positions: list[Position] = index.within(area)
            return [Spot(area.sheet, position) for position in positions]
        # Cutting at the roundest row, in binary, makes overlapping ranges share their parts.
        shift = (area.top ^ area.bottom).bit_length() - 1
        cut = area.bottom >> shift << shift
        return [area._replace(bottom=cut - 1), area._replace(top=cut)]


def _cycles(starts: Iterable[_Node], successors: Callable[[_Node], list[_Node]]) -> Iterator[list[_Node]]:
    """The strongly connected components that hold a cycle, by Gabow's path-based method, without recursion."""
    depth: dict[_Node, int] = {}
    done: set[_Node] = set()
    looped: set[_Node] = set()
    stack: list[_Node] = []
    bounds: list[int] = []
    path: list[tuple[_Node | None, Iterator[_Node]]] = [(None, iter(starts))]
    while path:
        node, pending = path[-1]
        child = next(pending, None)
        if child is None:
            path.pop()
            if node is not None and bounds[-1] == depth[node]:
                component = stack[bounds.pop() :]
                del stack[depth[node] :]
                done.update(component)
                if not looped.isdisjoint(component):
                    yield component
        elif child not in depth:
            depth[child] = len(stack)
            bounds.append(len(stack))
            stack.append(child)
            path.append((child, iter(successors(child))))
        elif child not in done:
            looped.add(child)
            while bounds[-1] > depth[child]:
                bounds.pop()
