import pytest

from tests.layout.sketch import Sketch, lines, rows, width

HEADER = ("Trecho", "Extensão", "Vazão", "Diâmetro", "Velocidade", "Perda", "Cota", "Pressão")
BODY = [(f"T{n}", *(f"{n}{column},5" for column in range(1, 8))) for n in range(1, 9)]


def printed(number, table, columns, ruled, top=200):
    page = Sketch(number)
    part = [[row[column] for column in columns] for row in table]
    if ruled and len(columns) > 1:
        page.table(top, part, edges=range(50, 50 + 120 * len(columns) + 1, 120))
        return page
    for index, row in enumerate(part):
        for column, text in enumerate(row):
            page.text(165 + 120 * column - width(text), top + 11 + 16 * index, text)
    return page


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("across_first", [True, False])
@pytest.mark.parametrize("titles", [True, False])
def test_a_table_printed_over_several_pages_width_is_one_table(ruled, across_first, titles):
    lengths = [[HEADER, *BODY[:4]], [HEADER] * titles + BODY[4:]]
    widths = [(0, 1, 2, 3), (0, 4, 5, 6), (0, 7)] if titles else [(0, 1, 2, 3), (4, 5, 6, 7)]
    order = [(a, b) for a in lengths for b in widths] if across_first else [(a, b) for b in widths for a in lengths]
    found = rows(*(printed(number, *part, ruled or titles) for number, part in enumerate(order, 1)))
    assert [[(cell.column, cell.text) for cell in row.cells] for row in found] == [
        list(enumerate(row)) for part in lengths for row in part
    ]
    assert {row.grid for row in found} == {0}


@pytest.mark.parametrize("seed", [None, 0])
def test_a_last_column_alone_on_its_page_keeps_that_page(seed):
    pages = [printed(1, [HEADER, *BODY], (0, 1, 2, 3), True), printed(2, [HEADER, *BODY], (4,), False)]
    found = rows(*(page if seed is None else page.scanned(seed) for page in pages))
    assert [(cell.text, cell.place.page) for cell in found[1].cells[3:]] == [("13,5", 1), ("14,5", 2)]


@pytest.mark.parametrize(
    ("table", "columns", "top"),
    [
        ([HEADER, *BODY], (0, 1, 2, 3), 200),
        ([HEADER, *BODY], (4, 5, 6, 7), 300),
        ([HEADER, *BODY[:5]], (4, 5, 6, 7), 200),
        ([HEADER, *((f"Nó {row[0]}", *row[1:]) for row in BODY)], (0, 5, 6, 7), 200),
    ],
    ids=["same headings", "other heights", "fewer rows", "other items"],
)
def test_another_table_on_the_next_page_stays_apart(table, columns, top):
    found = rows(printed(1, [HEADER, *BODY], (0, 1, 2, 3), True), printed(2, table, columns, True, top))
    assert {len(row.cells) for row in found} == {4}


def test_a_table_that_left_room_beside_it_does_not_go_on():
    first, second = Sketch(1), Sketch(2)
    first.table(200, [row[:3] for row in [HEADER, *BODY]], edges=(50, 110, 170, 230))
    second.table(200, [row[3:6] for row in [HEADER, *BODY]], edges=(50, 110, 170, 230))
    assert len(lines(first, second)) == 2 * (len(BODY) + 1)
