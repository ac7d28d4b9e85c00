import pytest

from tests.layout.sketch import Sketch, columns, lines, rows, width

FITTINGS = [("Peça", "Quant.", "K"), ("Curva de 90°", "6", "0,40"), ("Total", "", "2,40")]


@pytest.mark.parametrize("seed", [None, 0, 1, 2, 3])
def test_a_ruled_table_has_a_grid_and_leaves_out_empty_cells(seed):
    page = Sketch()
    page.table(300, FITTINGS)
    found = rows(page if seed is None else page.scanned(seed))
    assert [[(cell.column, cell.text) for cell in row.cells] for row in found] == [
        [(column, text) for column, text in enumerate(row) if text] for row in FITTINGS
    ]
    assert {row.grid for row in found} == {0}


def test_a_header_in_two_rows_with_merged_and_wrapped_cells():
    page = Sketch()
    page.cell(50, 268, 200, 300, "Extensão", "(m)")
    page.cell(200, 268, 400, 284, "Cota")
    page.cell(200, 284, 300, 300, "Mont.")
    page.cell(300, 284, 400, 300, "Jus.")
    page.table(300, [("85", "468,20", "463,42")])
    assert lines(page) == ["Extensão (m) | Cota", "Mont. | Jus.", "85 | 468,20 | 463,42"]
    assert [columns(row) for row in rows(page)[:2]] == [[(0, 1), (1, 2)], [(1, 1), (2, 1)]]


def test_rows_with_no_rule_between_them_stay_rows():
    page = Sketch()
    page.cell(50, 300, 200, 340, "Curva", "Válvula", "Registro")
    page.cell(200, 300, 300, 340, "0,40", "2,50", "0,20")
    assert lines(page) == ["Curva | 0,40", "Válvula | 2,50", "Registro | 0,20"]


def test_boxed_values_stay_with_their_labels():
    page = Sketch()
    page.table(300, [("342", "un"), ("130", "l/dia")], edges=(300, 360, 420))
    page.text(50, 311, "Domicílios")
    page.text(50, 327, "Per capita")
    assert lines(page) == ["Domicílios | 342 | un", "Per capita | 130 | l/dia"]


def test_a_frame_round_the_page_joins_no_lines():
    page = Sketch()
    page.cell(50, 200, 400, 700)
    page.text(60, 250, "Q = 2,08 l/s")
    page.text(60, 262, "L = 250 m")
    page.table(300, FITTINGS[:2])
    assert lines(page) == ["Q = 2,08 l/s", "L = 250 m", "Peça | Quant. | K", "Curva de 90° | 6 | 0,40"]
    assert [row.grid for row in rows(page)] == [None, None, 0, 0]


def test_tables_side_by_side_come_one_after_the_other():
    page = Sketch()
    page.table(300, [("Z1", "312,4"), ("Z2", "354,1")], edges=(50, 100, 150))
    page.table(300, [("Q1", "3,26"), ("Q2", "4,89")], edges=(250, 300, 350))
    assert [(row.grid, row.cells[0].text) for row in rows(page)] == [(0, "Z1"), (0, "Z2"), (1, "Q1"), (1, "Q2")]


@pytest.mark.parametrize(("edges", "grids"), [((50, 200, 300, 400), {0}), ((50, 110, 170, 400), {0, 1})])
def test_a_table_runs_on_to_the_next_page_if_its_columns_do(edges, grids):
    first, second = Sketch(1), Sketch(2)
    first.table(700, FITTINGS[:2])
    second.table(60, [("Tê", "3", "0,60")], edges)
    for page in (first, second):
        page.text(300, 810, f"Página {page.page.number}")
    assert {row.grid for row in rows(first, second)} == grids


def unruled(table):
    page = Sketch()
    for index, row in enumerate(table):
        page.text(50, 300 + 12 * index, row[0])
        for right, text in zip((220, 300, 380), row[1:], strict=False):
            if text:
                page.text(right - width(text), 300 + 12 * index, text)
    return page


def test_an_unruled_table_gets_its_columns_from_alignment():
    table = [("Trecho", "L (m)", "Q (l/s)", "DN"), ("1-2", "85", "3,41", "75"), ("2-3", "1400", "", "50")]
    table += [("Ramal norte",), ("3-4", "96", "0,07", "50"), ("Total", "1581")]
    found = rows(unruled(table))
    assert [[(cell.column, cell.text) for cell in row.cells] for row in found] == [
        [(column, text) for column, text in enumerate(row) if text] for row in table
    ]


def test_a_list_of_labels_and_values_is_no_table():
    assert {row.grid for row in rows(unruled([("Alcance", "20"), ("Taxa", "2"), ("Per capita", "150")]))} == {None}


@pytest.mark.parametrize(
    "table",
    [
        [("Coeficiente do dia", "1,20"), ("de maior consumo",)],
        [("Coeficiente do dia de",), ("maior consumo", "1,20")],
    ],
)
def test_an_unruled_label_that_wraps(table):
    assert lines(unruled(table)) == ["Coeficiente do dia de maior consumo | 1,20"]


def test_a_value_centred_on_a_label_of_two_lines():
    page = unruled([("Altura manométrica",), ("Total",)])
    page.text(300, 306, "35,29")
    assert lines(page) == ["Altura manométrica Total | 35,29"]


def test_a_title_does_not_join_the_row_below():
    assert lines(unruled([("Dados",), ("vazão média", "1,20")])) == ["Dados", "vazão média | 1,20"]


def test_a_label_centred_on_a_worked_calculation_opens_it():
    page = Sketch()
    page.cell(50, 300, 200, 340, "Perda")
    page.cell(200, 300, 400, 340, "Hf = J x L", "Hf = 0,002 x 250", "Hf = 0,5 m")
    assert lines(page) == ["Perda | Hf = J x L", "Hf = 0,002 x 250", "Hf = 0,5 m"]


def test_crowded_headings_are_parted_by_the_columns_under_them():
    page = Sketch()
    page.text(50, 288, "Trecho Compr. Vazões", space=0.7)
    for baseline in (300, 312, 324):
        page.text(55, baseline, "1-2 850 3,4", space=2.2)
    assert (lines(page)[0], {row.grid for row in rows(page)}) == ("Trecho | Compr. | Vazões", {0})


def spreadsheet(*header):
    """Words at the left of cells 74 points wide, and figures at their right."""
    page = Sketch()
    for index, line in enumerate(header):
        for column, text in enumerate(line):
            if text:
                page.text(50 + 74 * column, 300 + 12 * (index - len(header)), text)
    for index in range(3):
        page.text(50, 300 + 12 * index, f"T{index}")
        for column, text in enumerate(("51", "75", "0,48"), 2):
            page.text(47 + 74 * column - width(text), 300 + 12 * index, text)
    return page


@pytest.mark.parametrize(
    "header",
    [
        [("Trecho", "Extensão", "DN", "Vazão")],
        [("Trecho", "Comprimento (m)", "Diâmetros (mm)", "Velocidade")],
        [("", "Perdas de carga", "unitária", ""), ("Trecho", "(m)", "(m/km)", "Vazão")],
        [("", "", "Diâmetro", ""), ("Trecho", "Extensão", "(mm)", "Vazão")],
    ],
)
def test_headings_go_with_their_figures_though_they_touch_or_stand_beside_them(header):
    cells = [cell for row in rows(spreadsheet(*header)) for cell in row.cells]
    assert [" ".join(cell.text for cell in cells if cell.column == column) for column in range(4)] == [
        " ".join(filter(None, texts))
        for texts in zip(*header, *((f"T{index}", "51", "75", "0,48") for index in range(3)), strict=True)
    ]


def test_the_name_of_a_group_of_unruled_columns_stays_whole():
    page = unruled([("Trecho", "L", "Mont.", "Jus."), *[("1-2", "85", "468,20", "463,42")] * 3])
    page.text(50, 288, "Rede")
    page.centred(325, 288, "Cota do Terreno (m)")
    assert (lines(page)[0], columns(rows(page)[0])) == ("Rede | Cota do Terreno (m)", [(0, 1), (2, 2)])


@pytest.mark.parametrize("label", [["Perda de carga"], ["Perda de", "carga"]])
def test_a_label_merged_over_two_rows_serves_both(label):
    page = Sketch()
    page.cell(50, 300, 200, 332, *label)
    page.table(300, [("0,004", "m/m"), ("2,00", "m")], edges=(200, 300, 400))
    assert lines(page) == ["Perda de carga | 0,004 | m/m", "Perda de carga | 2,00 | m"]


def test_labels_with_no_rule_between_them_keep_their_own_rows():
    page = Sketch()
    page.cell(50, 300, 200, 332, "Extensão", "Desnível")
    page.table(300, [("500", "m"), ("12", "m")], edges=(200, 300, 400))
    assert lines(page) == ["Extensão | 500 | m", "Desnível | 12 | m"]


def test_a_merged_figure_is_counted_once():
    page = Sketch()
    page.table(300, [("Curva", "2"), ("Registro", "1")], edges=(50, 200, 300))
    page.cell(300, 300, 400, 332, "1,40")
    assert lines(page) == ["Curva | 2 | 1,40", "Registro | 1"]


def test_a_table_typed_with_tabs_has_no_grid_where_its_cells_miss_their_stops():
    page = Sketch()
    typed = [(0, "Peça", "Quant.", "K"), (0, "Tê", "1", "0,60"), (1, "Válvula de retenção", "1", "2,50")]
    for index, (late, label, *figures) in enumerate([*typed, (0, "Curva", "2", "0,40")]):
        page.text(50, 300 + 12 * index, label)
        for stop, text in enumerate(figures, 1 + late):
            page.text(50 + 60 * stop, 300 + 12 * index, text)
    assert [(row.grid, len(row.cells)) for row in rows(page)] == [(None, 3)] * 4
