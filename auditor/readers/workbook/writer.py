"""The text of a formula for every row of a column, at a fraction of the cost of `Shape.text`."""

from collections.abc import Callable

from auditor.model.workbook import Shape, column_letters, sheet_prefix

Writer = Callable[[int], str]


def writer(shape: Shape, column: int, start: str = "") -> Writer:
    texts = [piece.replace("%", "%%") for piece in shape.skeleton.pieces]
    template, offsets = start + texts[0], []
    for (sheet, first, last), text in zip(shape.references, texts[1:], strict=True):
        if sheet != shape.sheet:
            template += sheet_prefix(sheet).replace("%", "%%")
        for corner in (first, last) if last else (first,):
            template += "$" * corner.fixed_column + column_letters(corner.at(1, column)[1])
            template += f"${corner.row}:" if corner.fixed_row else "%d:"
            if not corner.fixed_row:
                offsets.append(corner.row)
        template = template[:-1] + text
    return lambda row: template % tuple([row + offset for offset in offsets])
