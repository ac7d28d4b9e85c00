"""One cell unlike its row or column: a formula that differs, or a number typed over the formula."""

import re
from collections.abc import Iterable, Iterator

from auditor.model.check import Check, Severity
from auditor.model.message import Message
from auditor.model.workbook import LAST_COLUMN, Area, Reference, Shape, Value, cell_name, same_value
from auditor.spreadsheet.book import Book, Spot, matters, only_adds
from auditor.spreadsheet.formula_text import FormulaText
from auditor.spreadsheet.lines import Break, breaks

_CONSTANT = re.compile(r"(?<![A-Za-z\d])\d*\.?\d+")
_PLUG = re.compile(r"[-+*/]\d*\.?\d+")


def odd_cells(book: Book) -> Iterator[Check]:
    suspects: dict[Spot, Break] = {}
    candidates = [(Spot(sheet.name, found.position), found) for sheet, line in book.lines for found in breaks(line)]
    for spot, found in sorted(candidates, key=lambda pair: (not pair[1].enclosed, -pair[1].copies)):
        shape = book.shape(spot)
        is_odd = _is_slip(book, spot, shape, found) if shape else _is_typed(book, spot, found)
        if is_odd and _is_same_quantity(book, spot, Spot(spot.sheet, found.neighbour)):
            suspects.setdefault(spot, found)
    results = book.workbook.calculate([(found.pattern, found.position) for found in suspects.values()])
    groups: dict[tuple[Shape | None, Shape, Severity], list[tuple[Spot, Value | None]]] = {}
    for (spot, found), result in zip(suspects.items(), results, strict=True):
        if severity := _severity(book, spot, found, result):
            shape = book.shape(spot)
            groups.setdefault((shape, found.pattern, severity), []).append((spot, result))
    for (*_, severity), group in groups.items():
        group.sort(key=lambda pair: (not matters(book.value(pair[0]), pair[1]), pair[0]))
        spots = [spot for spot, _ in group]
        yield _finding(book, spots, suspects[spots[0]], severity, group[0][1])


def _is_same_quantity(book: Book, one: Spot, other: Spot) -> bool:
    return book.unit(one) == book.unit(other) and book.is_total(one) == book.is_total(other)


def _stays_in_line(reference: Reference, shape: Shape, axis: int) -> bool:
    """Whether every copy reads its own row (its own column, along a row) or one fixed place."""
    corners = (reference.first, reference.last or reference.first)
    if all(corner.fixed_column if axis else corner.fixed_row for corner in corners):
        return True
    return reference.sheet == shape.sheet and reference.keeps_line(axis)


def _is_link(found: Break) -> bool:
    """Whether the pattern only adds or carries over other lines. A network does so differently at each branch."""
    return only_adds(found.pattern.skeleton.pieces) and not _is_self_contained(found)


def _is_self_contained(found: Break) -> bool:
    return all(_stays_in_line(reference, found.pattern, found.axis) for reference in found.pattern.references)


def _across(book: Book, spot: Spot, axis: int) -> list[Shape | None]:
    """The shapes of the two cells beside this one, in the lines next to its own."""
    row, column = spot.position
    return [book.shape(Spot(spot.sheet, (row + step * axis, column + step * (1 - axis)))) for step in (-1, 1)]


def _sums_the_line(shape: Shape, spot: Spot, axis: int) -> bool:
    """A total or a subtotal of the line is rightly unlike it."""
    areas = [area for area in shape.areas(spot.position) if area.sheet == spot.sheet]
    return any(area[2 - axis] == area[4 - axis] == spot.position[1 - axis] for area in areas)


def _is_slip(book: Book, spot: Spot, shape: Shape, found: Break) -> bool:
    pattern = found.pattern
    if shape.skeleton is not pattern.skeleton and _is_link(found):
        return False
    own, usual = shape.areas(spot.position), pattern.areas(spot.position)
    if not usual or any(area.holds(*spot) for area in usual) or found.copies < 2 * found.alike:
        return False
    if shape.skeleton is pattern.skeleton:
        slots = [slot for slot, area in enumerate(own) if area != usual[slot]]
        if sorted(own) == sorted(usual) and not re.search(r"[-/^,]", "".join(pattern.skeleton.pieces)):
            return False
        return bool(slots) and _is_wrong_reference(book, spot, found, slots)
    if shape in _across(book, spot, found.axis) or found.copies < 3 * (found.others - 1):
        return False
    if own == usual:
        is_the_last_horizon = found.axis == 1 and found.others == 1 and found.position > found.neighbour
        is_clear = found.copies >= 3 or ((found.enclosed or is_the_last_horizon) and _is_self_contained(found))
        return is_clear and not _has_data_typed_in(book, spot, shape, found)
    return (
        found.enclosed
        and found.copies >= 4
        and _is_self_contained(found)
        and not _sums_the_line(shape, spot, found.axis)
    )


def _has_data_typed_in(book: Book, spot: Spot, shape: Shape, found: Break) -> bool:
    """Whether the constants that differ are each line's own data, as a diameter written into the formula."""
    own, usual = (set(map(float, _CONSTANT.findall("@".join(each.skeleton.pieces)))) for each in (shape, found.pattern))
    pairs = ((own - usual, spot.position), (usual - own, found.neighbour))
    return all(_digits(numbers) & _digits(_line_data(book, Spot(spot.sheet, at), found.axis)) for numbers, at in pairs)


def _line_data(book: Book, spot: Spot, axis: int) -> list[float]:
    sheet, (row, column) = spot
    area = Area(sheet, 1, column, row, column) if axis else Area(sheet, row, 1, row, LAST_COLUMN)
    return [number for other in book.filled(area) if other != spot and (number := book.number(other))]


def _digits(numbers: Iterable[float]) -> set[str]:
    """Without their powers of ten, since millimetres are typed as metres."""
    return {f"{number:.5e}".partition("e")[0] for number in numbers}


def _is_wrong_reference(book: Book, spot: Spot, found: Break, slots: list[int]) -> bool:
    pattern, own, usual = found.pattern, book.inputs(spot), found.pattern.areas(spot.position)
    if not all(_stays_in_line(pattern.references[slot], pattern, found.axis) for slot in slots):
        return False
    if only_adds(pattern.skeleton.pieces) and all(_nests(own[slot], usual[slot]) for slot in slots):
        return False  # One of the two totals falls short, which has a check of its own.
    shape = book.shape(spot)
    if shape is None or shape in _across(book, spot, found.axis):
        return False
    if _sums_the_line(shape, spot, found.axis) and not _sums_the_line(pattern, spot, found.axis):
        return False
    has_inputs = all(book.filled(usual[slot]) for slot in slots)
    return has_inputs and (found.copies >= 3 if found.enclosed else found.copies >= 4 and found.others <= 3)


def _nests(one: Area, other: Area) -> bool:
    small, large = sorted((one, other), key=lambda area: area.size)
    return large.holds(small.sheet, (small.top, small.left)) and large.holds(small.sheet, (small.bottom, small.right))


def _is_typed(book: Book, spot: Spot, found: Break) -> bool:
    areas = found.pattern.areas(spot.position)
    if book.number(spot) is None or not areas or found.copies < max(3, found.others):
        return False
    inputs = [book.filled(area) for area in areas]
    if not all(any(book.number(other) is not None for other in cells) for cells in inputs):
        return False
    if any(area.holds(*spot) for area in areas):
        return False
    if found.enclosed:
        return bool(book.number(spot)) or not _is_link(found)
    # At either end it may be a starting value, a heading or a total, unless its line is like the next.
    if not _is_self_contained(found) or abs(found.position[found.axis] - found.neighbour[found.axis]) > 1:
        return False
    neighbour = Spot(spot.sheet, found.neighbour)
    usual = [book.filled(area) for area in book.inputs(neighbour)]
    return (
        found.axis == 0
        and [list(map(book.shape, cells)) for cells in inputs] == [list(map(book.shape, cells)) for cells in usual]
        and bool(book.row_label(spot)) == bool(book.row_label(neighbour))
    )


def _severity(book: Book, spot: Spot, found: Break, result: Value | None) -> Severity | None:
    stated, shape = book.value(spot), book.shape(spot)
    if shape is None:
        if not isinstance(result, float):
            return None
        if not matters(stated, result) or _is_rounding(stated, result):
            return Severity.NOTE
        # A column that repeats another, as one scenario repeats the last, is there to be overridden.
        repeats = found.pattern.skeleton.pieces in (("", ""), ("+", ""))
        is_certain = not (repeats or _is_link(found)) and (_is_self_contained(found) or found.others <= 2)
        return Severity.WARNING if is_certain else Severity.NOTE
    if shape.skeleton is not found.pattern.skeleton:
        if result is None or (same_value(stated, result) and stated):
            return None
        return Severity.WARNING if matters(stated, result) or _has_plug(shape, found.pattern) else Severity.NOTE
    # The first or last line may rightly take another parameter, as the first reach takes a larger pipe.
    pairs = zip(shape.references, found.pattern.references, strict=True)
    picks_parameter = all(own == usual or (own.first.fixed_row and usual.first.fixed_row) for own, usual in pairs)
    is_harmless = not found.enclosed or same_value(stated, result)
    return Severity.NOTE if picks_parameter and is_harmless else Severity.WARNING


def _has_plug(shape: Shape, pattern: Shape) -> bool:
    """Whether the two differ in nothing but their constants."""
    texts = ["@".join(each.skeleton.pieces) for each in (shape, pattern)]
    return _PLUG.sub("", texts[0]) == _PLUG.sub("", texts[1])


def _is_rounding(typed: Value | None, result: float) -> bool:
    """Whether the number typed is the result, rounded or cut."""
    if not isinstance(typed, float) or not typed:
        return False
    decimals = len(f"{typed:.10f}".rstrip("0").partition(".")[2])
    return abs(typed - result) < 10.0**-decimals and abs(typed - result) < 0.1 * abs(result)


def _finding(book: Book, spots: list[Spot], found: Break, severity: Severity, result: Value | None) -> Check:
    spot = spots[0]
    usual, neighbour = FormulaText(found.pattern.text(spot.position)), cell_name(found.neighbour)
    if book.shape(spot):
        message = Message(
            "The formula {formula} is unlike its neighbours: copied from {neighbour}, it would be {usual}.",
            formula=book.source(spot),
            neighbour=neighbour,
            usual=usual,
        )
        return book.finding("cells.unlike", severity, spots, message, result)
    message = Message(
        "The number {typed} is typed in where its neighbours have a formula: copied from {neighbour}, {usual} gives "
        "{result}.",
        typed=book.place(spot).text,
        neighbour=neighbour,
        usual=usual,
        result=book.amount(spot, result) or "",
    )
    return book.finding("cells.typed-over", severity, spots, message, result)
