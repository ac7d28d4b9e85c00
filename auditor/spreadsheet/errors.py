"""Error values, reported where they start."""

from collections.abc import Iterator

from auditor.model.check import Check, Severity
from auditor.model.message import Message
from auditor.model.workbook import ErrorValue, PositionIndex
from auditor.spreadsheet.book import Book, Spot
from auditor.spreadsheet.formula_text import FormulaText

_CAUSES = {
    "#DIV/0!": Message("it divides by zero or by an empty cell"),
    "#REF!": Message("it refers to a cell that was deleted or does not exist"),
    "#NAME?": Message("it uses a name or a function that is not defined"),
    "#VALUE!": Message("it calculates with text where a number is needed"),
    "#NUM!": Message("the operation has no numeric result"),
    "#N/A": Message("the value that it looks up was not found"),
}
_MOST_TRACED = 200


def error_values(book: Book) -> Iterator[Check]:
    groups: dict[tuple[object, ...], list[Spot]] = {}
    followers: dict[Spot, list[Spot]] = {}
    for spot, origin in _origins(book).items():
        shape = book.shape(origin)
        if spot != origin:
            followers.setdefault(origin, []).append(spot)
        elif shape is None or not (shape.skeleton.links or "NA" in shape.skeleton.functions):
            key = (spot.sheet, shape and shape.skeleton, book.value(spot), _awaits_data(book, spot))
            groups.setdefault(key, []).append(spot)
    for (*_, awaits_data), spots in groups.items():
        code = book.place(spots[0]).text
        if awaits_data:
            message = Message("The cell shows {error} because its inputs are blank or zero.", error=FormulaText(code))
        elif book.shape(spots[0]) and code in _CAUSES:
            formula = book.source(spots[0])
            message = Message(
                "The formula {formula} gives {error}: {cause}.",
                formula=formula,
                error=FormulaText(code),
                cause=_CAUSES[code],
            )
        else:
            message = Message("The cell holds the error {error} in place of a value.", error=FormulaText(code))
        spread = [follower for spot in spots for follower in followers.get(spot, ())]
        yield book.finding("cells.error", Severity.NOTE if awaits_data else Severity.ERROR, spots + spread, message)


def _origins(book: Book) -> dict[Spot, Spot]:
    """Each cell that holds an error, and the cell where that error starts."""
    errors = {
        sheet.name: [position for position, value in sheet.values.items() if type(value) is ErrorValue]
        for sheet in book.sheets
    }
    indices = {name: PositionIndex(positions) for name, positions in errors.items()}
    origins: dict[Spot, Spot] = {}
    for start in (Spot(name, position) for name, positions in errors.items() for position in positions):
        path, spot = {start}, start
        while spot not in origins and (source := _source(book, spot, indices)) and source not in path:
            path.add(spot := source)
        origins |= dict.fromkeys(sorted(path), origins.get(spot, spot))
    return origins


def _source(book: Book, spot: Spot, errors: dict[str, PositionIndex]) -> Spot | None:
    """An input that holds the same error."""
    for area in book.inputs(spot):
        index = errors[area.sheet]
        for column, start, end in index.spans(area):
            if start < end and book.value(
                source := Spot(area.sheet, (index.rows[column][start], column))
            ) == book.value(spot):
                return source
    return None


def _awaits_data(book: Book, spot: Spot) -> bool:
    """Whether it is an unused line of a template: nothing but fixed parameters has been typed in above it."""
    if book.value(spot) not in (ErrorValue("#DIV/0!"), ErrorValue("#N/A"), ErrorValue("#VALUE!"), ErrorValue("#NUM!")):
        return False
    pending, blanks = [spot], False
    for current in pending:
        shape = book.shape(current)
        if len(pending) > _MOST_TRACED or (shape is None and book.value(current)):
            return False
        for reference in shape.references if shape else ():
            if shape and not (reference.first.fixed_row and len(book.workbook.sheets[current.sheet].copies[shape]) > 1):
                inputs = book.filled(reference.area(*current.position))
                blanks = blanks or not any(map(book.value, inputs))
                pending += [other for other in inputs[:_MOST_TRACED] if other not in pending]
    return blanks
