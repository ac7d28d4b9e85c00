import pytest

from tests.layout.sketch import Sketch, lines, rows


@pytest.mark.parametrize("leader", ["..........", " .......... ", " . . . . . ", "………", "________"])
def test_a_leader_parts_a_label_from_its_value(leader):
    page = Sketch()
    page.text(50, 300, f"Vazão média{leader}3,52 l/s")
    assert lines(page) == ["Vazão média | 3,52 l/s"]


def test_blocks_side_by_side_are_separate_cells_of_one_place():
    page = Sketch()
    page.text(50, 300, "Q = 3,52 l/s")
    page.text(300, 301.5, "L = 250 m")
    (row,) = rows(page)
    assert [cell.text for cell in row.cells] == ["Q = 3,52 l/s", "L = 250 m"]
    assert {cell.place.text for cell in row.cells} == {"Q = 3,52 l/s  L = 250 m"}
    assert [cell.place.box.left for cell in row.cells] == [50, 300]


def test_justified_prose_stays_one_cell():
    page = Sketch()
    page.text(50, 300, "adota-se uma vazão de 3,52 l/s para", space=1.8)
    assert lines(page) == ["adota-se uma vazão de 3,52 l/s para"]


def test_the_numbers_of_a_crowded_line_are_cells():
    page = Sketch()
    page.text(50, 300, "85,00 3,417 0,065 3,482 75", space=0.6)
    assert lines(page) == ["85,00 | 3,417 | 0,065 | 3,482 | 75"]


def test_item_numbers_join_their_titles_and_bullets_go():
    page = Sketch()
    for baseline, mark, text in ((300, "3.1", "Adutora"), (312, "•", "Q = 2 l/s")):
        page.text(50, baseline, mark)
        page.text(85, baseline, text)
    assert lines(page) == ["3.1 Adutora", "Q = 2 l/s"]


def test_headings_and_gaps():
    page = Sketch()
    page.text(50, 200, "MEMORIAL", size=14)
    for baseline in (230, 242, 254):
        page.text(50, baseline, "Um parágrafo de texto comum.")
    page.text(50, 280, "2. Vazões", bold=True)
    page.text(page.text(50, 292, "Q =") + 3, 292, "3,52", bold=True)
    assert [row.emphasised for row in rows(page)] == [True, False, False, False, True, False]
    assert [row.after_gap for row in rows(page)] == [False, True, False, False, True, False]


def test_a_stamp_over_a_line_is_not_shuffled_into_it():
    page = Sketch()
    page.text(50, 300, "Extensão total = 1250 m")
    page.text(60, 303, "PREFEITURA CONFERE")
    assert lines(page) == ["Extensão total = 1250 m", "PREFEITURA CONFERE"]


def test_a_watermark_is_left_out():
    page = Sketch()
    page.text(50, 300, "Extensão total da adutora = 1250 m")
    page.text(60, 305, "CÓPIA", size=90)
    assert lines(page) == ["Extensão total da adutora = 1250 m"]


def test_a_picture_read_by_ocr_takes_its_place_on_the_page():
    page, picture, following = Sketch(), Sketch(), Sketch(2)
    page.text(50, 300, "Antes")
    page.text(50, 500, "Depois")
    picture.text(50, 400, "Figura")
    following.text(50, 300, "Fim")
    found = rows(page, following, picture.scanned(0))
    assert [(row.text, row.ocr) for row in found] == [
        ("Antes", False),
        ("Figura", True),
        ("Depois", False),
        ("Fim", False),
    ]


def test_a_bullet_stays_before_a_title():
    page = Sketch()
    page.text(50, 300, "▪")
    page.text(70, 300, "CAPTAÇÃO")
    assert lines(page) == ["• CAPTAÇÃO"]


@pytest.mark.parametrize(
    ("first", "second", "count"),
    [
        ("2) População futura das comunidades atendidas pelo", "Reservatório R2", 1),
        ("4.1 ESTAÇÃO ELEVATÓRIA DE ÁGUA BRUTA PARA 10", "ANOS", 1),
        ("2) População futura das comunidades atendidas", "Método aritmético", 2),
        ("2) População futura das comunidades, calculada por", "P = 1200 hab", 2),
    ],
)
def test_a_title_broken_for_want_of_room_is_one_row(first, second, count):
    page = Sketch()
    page.text(50, 300, first)
    page.text(50, 312, second)
    assert (len(lines(page)), " ".join(lines(page))) == (count, f"{first} {second}")
