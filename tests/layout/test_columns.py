import pytest

from auditor.model.options import Options
from auditor.readers import read
from tests.layout.sketch import Sketch, lines, rows

FLOWS = ["1. VAZÕES", "População: P = 900 hab", "Consumo: q = 120 l/hab.dia", "Vazão média:", "Qm = 1,25 l/s"]
MAIN = ["2. ADUTORA", "Comprimento: L = 500 m", "Perda unitária: J = 0,004 m/m", "Perda de carga:", "Hf = 2,00 m"]
TANK = ["3. RESERVA", "Volume diário: Vd = 108 m³", "Fração guardada: f = 0,25", "Volume útil:", "V = 27 m³"]
TITLE = "Memorial de cálculo do sistema de abastecimento de água da vila do Riacho Fundo"
LABELS = ["População de projeto", "Consumo per capita", "Vazão média", "Vazão máxima", "Comprimento", "Desnível"] * 2


def set_in_columns(page, top, *columns, by_rows=False):
    """`by_rows` draws a line of each column in turn, as a table is drawn."""
    width = 510 / len(columns)
    placed = [(row, column, text) for column, texts in enumerate(columns) for row, text in enumerate(texts) if text]
    for row, column, text in sorted(placed) if by_rows else placed:
        page.text(45 + width * column, top + 13 * row, text, size=9)
    return page


@pytest.mark.parametrize("columns", [(FLOWS, MAIN), (FLOWS, MAIN, TANK)])
@pytest.mark.parametrize(("by_rows", "seed"), [(False, None), (True, None), (True, 0), (True, 1)])
def test_columns_are_read_one_after_the_other(columns, by_rows, seed):
    page = set_in_columns(Sketch(), 300, *columns, by_rows=by_rows)
    assert lines(page if seed is None else page.scanned(seed)) == [text for column in columns for text in column]


@pytest.mark.parametrize("seed", [None, 0])
@pytest.mark.parametrize("ruled", [True, False])
def test_a_title_and_a_table_as_wide_as_the_page_keep_their_places(ruled, seed):
    page = Sketch()
    page.text(100, 170, TITLE)
    set_in_columns(page, 200, FLOWS, MAIN)
    table = [("Trecho", "L", "Q", "DN"), *((f"T{n}", f"{n}50", f"{n},2", "50") for n in (1, 2, 3))]
    if ruled:
        page.table(290, table, edges=(45, 170, 290, 420, 550))
    else:
        for index, row in enumerate(table):
            for x, text in zip((45, 170, 320, 450), row, strict=True):
                page.text(x, 300 + 13 * index, text)
    set_in_columns(page, 390, TANK, FLOWS)
    found = lines(page if seed is None else page.scanned(seed))
    assert found == [TITLE, *FLOWS, *MAIN, *map(" | ".join, table), *TANK, *FLOWS]


@pytest.mark.parametrize("by_rows", [False, True])
@pytest.mark.parametrize("value", ["{},50 m", "X = {},50 m", "= 2 x {} = 9,00 m"])
def test_labels_and_their_values_are_not_columns(value, by_rows):
    values = [value.format(index) for index in range(len(LABELS))]
    page = set_in_columns(Sketch(), 300, LABELS, values, by_rows=by_rows)
    assert lines(page) == [f"{label} | {text}" for label, text in zip(LABELS, values, strict=True)]


@pytest.mark.parametrize("remark", ["Qm = P x q / 86400", "conforme a norma em vigor na data"])
def test_remarks_beside_figures_are_not_a_column(remark):
    figures = [f"{label}: {index},5" for index, label in enumerate(LABELS)]
    page = set_in_columns(Sketch(), 300, figures, [remark] * len(figures), by_rows=True)
    assert lines(page) == [f"{figure} | {remark}" for figure in figures]


def test_a_form_with_two_fields_to_a_line_keeps_its_sections():
    left = ["1. VAZÕES", *FLOWS[1:3], "2. ADUTORA", *MAIN[1:3]]
    page = set_in_columns(Sketch(), 300, left, ["", *TANK[1:3], "", *TANK[1:3]], by_rows=True)
    assert [row.cells[0].text for row in rows(page)] == left


def test_the_last_page_may_have_one_line_in_its_second_column():
    first = set_in_columns(Sketch(1), 300, FLOWS, MAIN)
    second = set_in_columns(Sketch(2), 300, TANK + FLOWS, ["Hf = 2,00 m"])
    assert lines(first, second) == [*FLOWS, *MAIN, *TANK, *FLOWS, "Hf = 2,00 m"]


def test_a_table_runs_on_into_the_next_column():
    page = set_in_columns(Sketch(), 300, FLOWS)
    page.table(360, [("Peça", "K"), ("Curva", "0,40")], edges=(45, 150, 250))
    page.table(290, [("Registro", "0,20"), ("Total", "0,60")], edges=(300, 405, 505))
    for index, text in enumerate(MAIN):
        page.text(300, 340 + 13 * index, text, size=9)
    assert [row.grid for row in rows(page)] == [None] * 5 + [0] * 4 + [None] * 5


def text_rows(text):
    found = read(text.encode(), "memorial.txt", Options()).rows
    return [(row.cells[0].place.line, row.text) for row in found]


def test_a_text_file_in_two_columns_keeps_its_line_numbers():
    text = "\n".join([TITLE, "", *(f"{left:40}{right}" for left, right in zip(FLOWS, MAIN, strict=True))])
    assert text_rows(text) == [(1, TITLE), *enumerate(FLOWS, 3), *enumerate(MAIN, 3)]


def test_a_list_in_a_text_file_is_not_two_columns():
    text = "\n".join(f"{label:30}X = {index},50 m, adotado no projeto" for index, label in enumerate(LABELS))
    assert len(text_rows(text)) == len(LABELS)
