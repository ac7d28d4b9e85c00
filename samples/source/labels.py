"""Says which figures of a sample are faults and which are sound. The right values are LibreOffice's."""

import io
from collections.abc import Callable

from openpyxl import load_workbook

from samples.source import printing
from samples.source.memorial import FAULTS, Village
from samples.source.workbook import Layout, Placed, new_book

NETWORK_RESULTS = {"K": 3, "M": 2, "N": 2}
"""The labelled columns of the network table, and their decimals."""


def right_values(village: Village) -> dict[str, float]:
    """What each faulty figure should be, from the figures printed before it."""
    layout = Layout(new_book(), village).write()
    formulas = {symbol: fault.right for symbol, fault in FAULTS.items() if fault.right}
    sheet = layout.book.create_sheet("right")
    for symbol, formula in formulas.items():
        sheet.append([symbol, layout.formula(formula, sheet.title)])
    (computed,) = printing.convert([layout.book], "xlsx")
    return dict(load_workbook(io.BytesIO(computed), data_only=True)["right"].values)


def for_workbook(layout: Layout, right: dict[str, float]) -> dict:
    def line_at(placed: Placed) -> dict:
        return {"sheet": placed.sheet, "cell": f"A{placed.cell[1:]}:I{placed.cell[1:]}"}

    return _labels(layout, right, line_at, lambda column, row: {"sheet": "Rede", "cell": f"{column}{row}"})


def for_pages(layout: Layout, right: dict[str, float], computed: bytes) -> dict:
    """Each sheet prints as one page."""
    pages = {title: number for number, title in enumerate(layout.book.sheetnames, 1)}
    network = load_workbook(io.BytesIO(computed), data_only=True)["Rede"]

    def cell_at(column: str, row: int) -> dict:
        printed = f"{network[f'{column}{row}'].value:.{NETWORK_RESULTS[column]}f}".replace(".", ",")
        return {"page": pages["Rede"], "text": printed}

    return _labels(layout, right, lambda placed: {"page": pages[placed.sheet], "text": placed.line.label}, cell_at)


def _labels(layout: Layout, right: dict[str, float], line_at: Callable, cell_at: Callable) -> dict:
    labels = {"faults": [], "sound": [], "tolerated": []}
    faulty = layout.village.faulty
    for symbol, placed in layout.placed.items():
        at = [line_at(placed)]
        if faulty and symbol in FAULTS:
            value = {"right": round(right[symbol], 4)} if symbol in right else {}
            labels["faults"].append({"what": FAULTS[symbol].what, "at": at, **value})
        elif faulty and symbol == "Pc":
            labels["tolerated"].append({"what": "the motor is too small once the faults are mended", "at": at})
        elif isinstance(placed.line.source, str):
            labels["sound"].append({"what": symbol, "at": at})
    for number in range(len(layout.village.reaches)):
        for column in NETWORK_RESULTS:
            at = [cell_at(column, layout.first_reach_row + number)]
            labels["sound"].append({"what": f"reach {number + 1}, column {column}", "at": at})
    return labels
