import pytest

from auditor.model.check import Verdict
from auditor.spreadsheet import RULES, check_cells
from auditor.spreadsheet.formula_text import FormulaText

LENGTHS = (120, 85, 40, 160, 60, 95, 70, 110)


def brief(checks):
    assert all(check.rule in RULES for check in checks)
    return [(check.rule.removeprefix("cells."), check.at.cell, check.severity) for check in checks]


def table(**changes):
    """Reaches in rows 2 to 9: length in B, diameter in C, flow in D, loss in E; totals in row 10."""
    cells = {"A1": "Trecho", "B1": "L", "C1": "D", "D1": "Q", "E1": "hf", "H1": 0.002, "H2": 0.003, "A10": "Total"}
    for row, length in enumerate(LENGTHS, 2):
        cells |= {f"A{row}": f"T{row}", f"B{row}": length, f"C{row}": 50, f"D{row}": f"=B{row}*$H$1"}
        cells[f"E{row}"] = f"=D{row}^1.85*B{row}"
    return cells | {"B10": "=SUM(B2:B9)", "D10": "=SUM(D2:D9)"} | changes


def test_a_sound_table_is_confirmed(document):
    checks = check_cells(document(table()))
    assert {(check.rule, check.verdict) for check in checks} == {("cells.recomputed", Verdict.CONFIRMED)}
    assert len(checks) == 2 * len(LENGTHS) + 2


def test_a_blank_template_confirms_nothing(document):
    assert check_cells(document({f"C{row}": (f"=A{row}*B{row}", 0) for row in range(1, 9)})) == []


def test_a_stale_value_is_reported_once(findings):
    (check,) = findings({"A1": 130, "A2": ("=A1*2", 220), "A3": ("=A2+1", 221)})
    assert brief([check]) == [("stale", "A2", "error")]
    assert (check.stated.value, check.expected.value) == (220, 260)


@pytest.mark.parametrize(
    "cells",
    [
        {"A1": "1,5", "A2": ("=A1*2", 3)},
        {"A1": 1.5, "A2": ('=TEXT(A1,"0,00")&" m"', "1,50 m")},
        {"A1": 1, "B1": 0.4, "A2": ('=SUMIF(A1:B1,">0,5")', 1)},
        {"A1": 1, "A2": ("=IFERROR(COLEBROOK(A1),0)", 0.02)},
        {"A2": ("=TODAY()", 40000)},
        {"A1": 1, "A2": ('=INDIRECT("A1")', 1)},
    ],
)
def test_what_cannot_be_recomputed_is_no_discrepancy(document, cells):
    assert [(check.verdict, check.at.cell) for check in check_cells(document(cells))] == [(Verdict.UNVERIFIABLE, "A2")]


def test_the_remainder_of_a_subtraction_is_not_stale(findings):
    assert findings({"A1": 1e9 + 0.1 + 0.2 + 0.3, "A2": 1e9 + 0.6000004, "A3": ("=A1-A2", 0)}) == []


def test_an_error_is_reported_where_it_starts(findings):
    (check,) = findings({"A1": 5, "A2": 0, "A3": "=A5+1", "A4": "=A1/A2", "A5": "=A4*2"})
    assert brief([check]) == [("error", "A4", "error")]
    assert {place.cell for place in check.also_at} == {"A3", "A5"}


def test_the_unused_lines_of_a_template_are_one_note(findings):
    cells = {"A1": 6, "B1": 3, "E1": 2} | {f"C{row}": f"=$E$1*A{row}/B{row}" for row in range(1, 30)}
    assert brief(findings(cells)) == [("error", "C2", "note")]


@pytest.mark.parametrize(("settings", "severity"), [("", "error"), ('<calcPr iterate="1"/>', "note")])
def test_a_circular_reference(findings, settings, severity):
    (check,) = findings({"A1": ("=A3/2", 1), "A2": 4, "A3": ("=SUM(A1:A2)", 5)}, settings=settings)
    assert brief([check]) == [("circular", "A1", severity)]
    assert [place.cell for place in check.also_at] == ["A3"]


def test_a_lookup_into_its_own_column_is_not_circular(findings):
    cells = {
        "A1": "N1",
        "A2": "N2",
        "B2": "N1",
        "C1": 50,
        "C2": ("=SUMIF(A1:A2,B2,C1:C2)-1", 49),
        "D2": ("=ROW(D2)", 2),
    }
    assert findings(cells) == []


def test_a_link_is_one_finding(findings):
    (check,) = findings({f"A{row}": (rf"='C:\obra\[poço.xls]Teste'!B{row}", row) for row in (1, 2, 3)})
    assert (brief([check]), len(check.also_at)) == ([("link", "A1", "warning")], 2)
    assert "poço.xls" in check.message.render("pt")


def test_a_number_stored_as_text(findings):
    (check,) = findings({"A1": 100, "A2": "1.250,5", "A3": 50, "A4": "=SUM(A1:A3)"})
    assert (brief([check]), check.expected.value) == ([("text-number", "A4", "error")], 1400.5)


def test_a_heading_inside_a_range_is_no_number(findings):
    assert findings({"A1": "2020", "B1": "2040", "A2": 5, "A3": 6, "A4": "=SUM(A1:A3)"}) == []


def test_hidden_cells_that_feed_a_result(findings):
    assert brief(findings(table(), hidden_rows={4})) == [("hidden", "B10", "note")]
    assert brief(findings(table(), before='<cols><col min="8" max="8" hidden="1"/></cols>')) == [
        ("hidden", "D2", "note")
    ]
    assert findings(table(), before='<cols><col min="3" max="3" hidden="1"/></cols>') == []
    assert brief(findings({"A1": "=K!A1"}, others={"K": {"A1": 2}}, hidden={"K"})) == [("hidden", "A1", "note")]


@pytest.mark.parametrize(
    ("changes", "finding", "expected"),
    [
        ({"D5": 0.5}, ("typed-over", "D5", "warning"), 0.32),
        ({"D5": 0.32}, ("typed-over", "D5", "note"), 0.32),
        ({"E5": 19.4}, ("typed-over", "E5", "note"), 0.32**1.85 * 160),
        ({"E9": 3}, ("typed-over", "E9", "warning"), 0.22**1.85 * 110),
        ({"E5": "=D5^1.58*B5"}, ("unlike", "E5", "warning"), 0.32**1.85 * 160),
        ({"E2": "=D2^1.85/B2"}, ("unlike", "E2", "warning"), 0.24**1.85 * 120),
        ({"E5": "=D5^1.85*B4"}, ("unlike", "E5", "warning"), 0.32**1.85 * 160),
        ({"E5": "=D5^1.85*C5"}, ("unlike", "E5", "warning"), 0.32**1.85 * 160),
        ({"E5": "=D5*2"}, ("unlike", "E5", "warning"), 0.32**1.85 * 160),
        ({"D5": "=B5*$H$2"}, ("unlike", "D5", "warning"), 0.32),
        ({"D2": "=B2*$H$2"}, ("unlike", "D2", "note"), 0.24),
        ({"B10": "=SUM(B2:B8)"}, ("short-range", "B10", "error"), sum(LENGTHS)),
        ({"B10": "=SUM(B3:B9)"}, ("short-range", "B10", "error"), sum(LENGTHS)),
        ({"K1": "=SUM(B2:B8)"}, ("short-range", "K1", "error"), sum(LENGTHS)),
    ],
)
def test_one_slip_in_a_table(findings, changes, finding, expected):
    (check,) = findings(table(**changes))
    assert brief([check]) == [finding]
    assert check.expected.value == pytest.approx(expected)


def test_a_short_range_copied_across_is_one_finding(findings):
    (check,) = findings(table(B10="=SUM(B2:B8)", D10="=SUM(D2:D8)"))
    assert [place.cell for place in (check.at, *check.also_at)] == ["B10", "D10"]


def test_a_total_that_skips_only_empty_cells_is_one_note_however_many_copy_it(findings):
    cells = {f"{column}{row}": row for column in "BCD" for row in (1, 2)} | {"A3": "Lavagem", "D3": 7}
    (check,) = findings(cells | {"B4": "=SUM(B1:B2)", "C4": "=SUM(C1:C2)", "D4": "=SUM(D1:D3)"})
    assert (brief([check]), check.stated, bool(check.cause)) == (
        [("short-range", "B4", "note")],
        check.expected,
        True,
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"D5": "=$H$1*B5"},
        {"D5": "=B5*H1"},
        {"D10": "=SUM(D1:D9)"},
        {"E10": "=SUM(E2:E9)"},
        {"E10": 123.4},
        {f"F{row}": f"=SUM(B$2:B{row})" for row in range(2, 10)},
        {"K1": "=SUM(B2:B7)", "K2": "=SUM(B8:B9)"},
        {"C2": 75} | {f"F{row}": f"=D{row}/{0.075 if row == 2 else 0.05}^2" for row in range(2, 10)},
    ],
)
def test_habits_of_sound_tables(findings, changes):
    assert findings(table(**changes)) == []


def test_a_network_refers_irregularly_to_other_reaches(findings):
    downstream = ["=G3", "=G4", "=G5+G8", "=G6", "=G7", 0, "=G9", 0]
    upstream = [480, "=J2", "=J3", "=J4", "=J5", "=J6", "=J4", "=J8"]
    cells = table()
    for row, (flow, head) in enumerate(zip(downstream, upstream, strict=True), 2):
        cells |= {f"F{row}": flow, f"G{row}": f"=F{row}+D{row}" if flow else f"=D{row}"}
        cells |= {f"I{row}": head, f"J{row}": f"=I{row}-E{row}"}
    assert findings(cells) == []


def test_the_last_of_three_horizons_with_another_constant(findings):
    cells = {"A1": "Vazão", "B1": 61.0, "C1": 67.0, "D1": 73.0, "A2": "Reserva", "B2": "=B1*24/3", "C2": "=C1*24/3"}
    assert findings(cells | {"D2": "=D1*24/3"}) == []
    (check,) = findings(cells | {"D2": "=D1*24/4"})
    assert (check.at.cell, check.expected.value) == ("D2", pytest.approx(73 * 24 / 3))


def test_a_list_of_unlike_quantities(findings):
    values = [(1.5, "l/s"), (2.0, "l/s"), (2.5, "l/s"), (3.0, "l/s"), (40, "m"), (1.2, "m"), (0.3, "m"), (0.4, "m")]
    cells = {}
    for row, (value, unit) in enumerate(values, 1):
        cells |= {f"A{row}": f"Grandeza {row}", f"B{row}": value, f"C{row}": unit}
    for row, (factor, unit) in enumerate([(3.6, "m³/h"), (3.6, "m³/h"), (3.6, "m³/h"), (86.4, "m³/dia")], 1):
        cells |= {f"D{row}": f"=B{row}*{factor}", f"E{row}": unit}
    assert findings(cells | {"B9": "=SUM(B6:B8)", "B10": "=B9*1.1", "B11": "=B10+B5"}) == []


def test_formulas_are_quoted_as_a_brazilian_spreadsheet_shows_them():
    text = FormulaText("=IF(A1>0.5,SUM('1.2, a'!B2:B3),\"a,1.5\")+#VALUE!")
    assert text.render("pt") == "=SE(A1>0,5;SOMA('1.2, a'!B2:B3);\"a,1.5\")+#VALOR!"
    assert text.render("en") == text.source
