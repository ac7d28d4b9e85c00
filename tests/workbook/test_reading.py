import math
import random
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.styles import Font

from auditor.model.errors import AuditError
from auditor.model.limits import CELLS
from auditor.model.options import Options
from auditor.notation.expression import parse
from auditor.readers import read

INPUTS = {"A1": 2, "A2": 3, "A3": 5, "A5": "nota"}


def formula_at(document, cell="C1"):
    return document.cells["Plan", cell].formula


def test_rows_keep_the_layout(saved):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet["A1"] = "ADUTORA"
    sheet["A1"].font = Font(bold=True)
    sheet.merge_cells("A1:D1")
    sheet["A3"], sheet["C3"], sheet["A4"] = "Extensão\nda linha", 1465, "Folga"
    sheet["C3"].number_format = '#,##0.0" m"'
    book.create_sheet("Rede")["B2"] = 0.5
    rows = read(saved(book), "m.xlsx", Options()).rows
    assert [(row.text, row.grid, row.emphasised, row.after_gap) for row in rows] == [
        ("ADUTORA", 0, True, True),
        ("Extensão da linha  1465,0 m", 0, False, True),
        ("Folga", 0, False, False),
        ("0,5", 1, False, True),
    ]
    length = rows[1].cells[1]
    assert (rows[0].cells[0].span, length.column, length.value, length.place.cell) == (4, 2, 1465, "C3")


def test_what_a_merge_covers_is_not_shown(document):
    found = document({"A1": "Vazão", "B1": 3, "C1": 5}, after='<mergeCells><mergeCell ref="A1:B1"/></mergeCells>')
    assert found.rows[0].text == "Vazão  5"


def test_raised_and_lowered_text(document):
    runs = [("Q", "baseline"), ("méd", "subscript"), (" / C", "baseline"), ("1,85", "superscript")]
    xml = "".join(f'<r><rPr><vertAlign val="{align}"/></rPr><t>{text}</t></r>' for text, align in runs)
    assert document({"A1": f'<c r="A1" t="inlineStr"><is>{xml}</is></c>'}).rows[0].text == "Q_méd / C^1,85"


@pytest.mark.parametrize(
    ("source", "linear", "cells", "value"),
    [
        ("=A2*(1+0.5)", "ref_0 × (1 + 0,5)", "A2", 4.5),
        ("=A2/A1*A2", "(ref_0 / ref_1) × ref_0", "A2 A1", 4.5),
        ("=A3-(A2-A1)", "ref_0 - (ref_1 - ref_2)", "A3 A2 A1", 4),
        ("=-A1^2", "(-ref_0)^2", "A1", 4),
        ("=A1^A2^2", "(ref_0^ref_1)^2", "A1 A2", 64),
        ("=POWER(A1,-4.87)", "ref_0^(-4,87)", "A1", 2**-4.87),
        ("=2*SUM(A1:A5)", "2 × (ref_0 + ref_1 + ref_2)", "A1 A2 A3 A5", 20),
        ("=SUM(A:A)", "ref_0 + ref_1 + ref_2", "A1 A2 A3 A5", 10),
        ("=SQRT(4*A1/PI())", "√(4 × ref_0 / π)", "A1", math.sqrt(8 / math.pi)),
        ("=A1*5%+A4", "ref_0 × (5 / 100) + 0", "A1", 0.1),
        ("=1E-6*LOG10(A1)", "0,000001 × log(ref_0)", "A1", 1e-6 * math.log10(2)),
        ('=IF(A5="A2",A1,A3)', None, "A5 A1 A3", 5),
        ("=ROUND(A1/A2,1)*2", None, "A1 A2", 1.4),
    ],
)
def test_a_formula_saved_with_no_value(document, source, linear, cells, value):
    found = document(INPUTS | {"C1": source})
    formula = formula_at(found)
    assert (formula.source, formula.linear, formula.rounded) == (source, linear, False)
    assert formula.precedents == tuple(("Plan", cell) for cell in cells.split())
    assert found.cells["Plan", "C1"].value == pytest.approx(value)
    assert linear is None or parse(linear) is not None


def test_an_outer_rounding_is_dropped(document):
    formula = formula_at(document(INPUTS | {"C1": ("=ROUNDUP(A3/A1,0)", 3)}))
    assert (formula.linear, formula.rounded, formula.holds) == ("ref_0 / ref_1", True, True)


def test_a_long_table_with_no_stored_values(document):
    cells = {f"A{row}": row for row in range(1, 1201)} | {f"B{row}": f"=A{row}*2" for row in range(1, 1201)}
    found = document(cells | {"C1": "=SUM(B1:B1200)"})
    assert found.cells["Plan", "C1"].value == 1200 * 1201


def test_zeros_left_by_a_library_are_no_stored_values(document):
    found = document(INPUTS | {"C1": ("=A1*A2", 0)}, settings='<calcPr fullCalcOnLoad="1"/>')
    assert (found.cells["Plan", "C1"].value, formula_at(found).holds) == (6, True)


def test_other_sheets_and_names(document):
    names = (
        "<definedNames><definedName name=\"Vazão\">'Poço d''água'!$B$2</definedName>"
        '<definedName name="k">9</definedName><definedName name="k" localSheetId="0">1+0.2</definedName>'
        '<definedName name="coluna">Plan!$A$1:$A$3</definedName></definedNames>'
    )
    cells = INPUTS | {"C1": ("=vazão*k", 12), "C2": ("=coluna*2", 6)}
    found = document(cells, others={"Poço d'água": {"B2": 10}}, settings=names)
    first, second = formula_at(found), formula_at(found, "C2")
    assert (first.precedents, first.linear, first.holds) == ((("Poço d'água", "B2"),), "ref_0 × (1 + 0,2)", True)
    assert (second.precedents, second.holds) == ((("Plan", "A2"),), True)


def test_table_references(document):
    columns = '<tableColumns><tableColumn name="L (m)"/><tableColumn name="Q"/></tableColumns>'
    table = f'<table displayName="Rede" ref="A1:B3">{columns}</table>'
    cells = {"A1": "L (m)", "A2": 10, "A3": 30, "B3": "=Rede[[#This Row],[L (m)]]/2", "D1": "=SUM(Rede[L (m)])"}
    found = document(cells, related={"table": table})
    assert [found.cells["Plan", cell].value for cell in ("B3", "D1")] == [15, 40]


def test_shared_formulas(document):
    cells = {
        "C1": '<c r="C1"><f t="shared" si="0"/><v>4</v></c>',
        "C2": '<c r="C2"><f t="shared" si="0" ref="C1:C3">A2*$A$1</f><v>6</v></c>',
        "C3": '<c r="C3"><f t="shared" si="0"/><v>99</v></c>',
    }
    formulas = [formula_at(document(INPUTS | cells), cell) for cell in cells]
    assert [(f.source, f.holds) for f in formulas] == [("=A1*$A$1", True), ("=A2*$A$1", True), ("=A3*$A$1", False)]


def test_array_formulas(document):
    cells = {
        "C1": '<c r="C1"><f t="array" ref="C1:C3">A1:A3*2</f><v>4</v></c>',
        **{"C2": 6, "C3": 10},
        "D1": '<c r="D1"><f t="array" ref="D1">SUM(A1:A3*A1:A3)</f><v>38</v></c>',
    }
    found = document(INPUTS | cells)
    assert [formula_at(found, cell).holds for cell in cells] == [True] * 4


def test_a_subtotal_skips_subtotals(document):
    cells = {"A1": 1, "A2": 2, "A3": ("=SUBTOTAL(9,A1:A2)", 3), "A4": 4, "A5": ("=SUBTOTAL(9,A1:A4)", 7)}
    assert formula_at(document(cells), "A5").holds


def test_a_blank_template_has_no_rows(document):
    cells = {f"B{row}": (f'=IF(A{row}="","",A{row}*2)', "") for row in range(2, 10_002)}
    assert [row.text for row in document(cells | {"A1": "Trecho"}).rows] == ["Trecho"]


def test_a_cell_in_the_far_corner_takes_no_memory(document):
    found = document({"A1": 2, "B1": ("=A1*2", 4), "XFD1048576": 1})
    assert (len(found.rows), formula_at(found, "B1").holds) == (2, None)


def test_text_boxes_equations_and_pictures(document):
    def anchor(row, content):
        return f"<x:twoCellAnchor><x:from><x:col>1</x:col><x:row>{row}</x:row></x:from>{content}</x:twoCellAnchor>"

    def box(paragraph):
        return f"<x:sp><x:txBody><x:p>{paragraph}</x:p></x:txBody></x:sp>"

    fraction = "<m:f><m:num><m:r><m:t>Q</m:t></m:r></m:num><m:den><m:r><m:t>A</m:t></m:r></m:den></m:f>"
    equation = box(f"<x:m><m:oMath><m:r><m:t>V=</m:t></m:r>{fraction}</m:oMath></x:m>")
    plain = box("<x:r><x:t>V</x:t></x:r>")
    both = f"<x:AlternateContent><x:Choice>{equation}</x:Choice><x:Fallback>{plain}</x:Fallback></x:AlternateContent>"
    anchors = anchor(3, both) + anchor(1, box("<x:r><x:t>Q = 5,29 l/s</x:t></x:r>")) + anchor(8, "<x:pic/>")
    drawing = f'<x:wsDr xmlns:x="urn:x" xmlns:m="urn:m">{anchors}</x:wsDr>'
    found = document({"A1": "Antes", "A7": "Depois"}, related={"drawing": drawing})
    assert [(row.text.replace(" ", ""), row.cells[0].place.cell) for row in found.rows] == [
        ("Antes", "A1"),
        ("Q=5,29l/s", "B2"),
        ("V=Q/A", "B4"),
        ("Depois", "A7"),
    ]
    assert [(notice.at.cell, notice.unread) for notice in found.notices] == [("B9", True)]


def test_a_hidden_sheet_is_read_only_if_it_feeds_another(document):
    others = {"Tubos": {"A1": 75}, "Antigo": {"A1": 50}}
    found = document({"A1": "=Tubos!A1+1"}, others=others, hidden=others)
    assert [row.text for row in found.rows] == ["76", "75"]
    assert [(notice.at.sheet, notice.unread) for notice in found.notices] == [("Antigo", True)]


def test_too_many_cells_are_refused(document, monkeypatch):
    monkeypatch.setattr("auditor.readers.workbook.xlsx.CELLS", replace(CELLS, most=3))
    with pytest.raises(AuditError, match="células preenchidas"):
        document(INPUTS)


def test_no_formula_stops_the_reading(document):
    pieces = [
        "A1",
        "$A$2",
        "A:A",
        "1:1",
        "A0",
        "XFE1",
        "Plan!",
        "'x'!",
        "[1]",
        "SUM(",
        "IF(",
        "(",
        ")",
        ")",
        '"',
        "#REF!",
    ]
    pieces += [*"+-*/^%&,:{}' ", "9", "1e999", "slot_7", "nome", "T[c]"]
    chance = random.Random(4)
    cells = {f"C{row}": "=" + "".join(chance.choices(pieces, k=chance.randint(1, 7))) for row in range(2, 1500)}
    found = document(INPUTS | cells | {"D9": "=A1*A2", "D10": "=" + "(" * 3000 + "1" + ")" * 3000})
    assert found.cells["Plan", "D9"].value == 6
