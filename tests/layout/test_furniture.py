import pytest

from tests.layout.sketch import Sketch, lines


def pages(header=None, footer=None):
    """`header` and `footer` may hold {n}, the page's number."""
    sketches = [Sketch(number) for number in (1, 2, 3)]
    for number, page in enumerate(sketches, 1):
        page.text(50, 400, f"Corpo {number}")
        if header:
            page.text(50, 40, header.format(n=number))
        if footer:
            page.text(50, 810, footer.format(n=number))
    return sketches


BODY = ["Corpo 1", "Corpo 2", "Corpo 3"]


@pytest.mark.parametrize("footer", ["{n}", "- {n} -", "Página {n} de 3", "Rua Um, 120 - CEP 62.900-000 - Fl. {n}"])
def test_footers_go(footer):
    assert lines(*pages(footer=footer)) == BODY


def test_a_header_stays_where_it_starts():
    assert lines(*pages(header="ADUTORA DE ÁGUA BRUTA")) == ["ADUTORA DE ÁGUA BRUTA", *BODY]


@pytest.mark.parametrize("scanned", [False, True])
def test_numbered_titles_are_no_header(scanned):
    sketches = [page.scanned(0) if scanned else page for page in pages(header="RESERVATÓRIO ELEVADO {n}")]
    assert lines(*sketches)[::2] == [f"RESERVATÓRIO ELEVADO {number}" for number in (1, 2, 3)]


@pytest.mark.parametrize("text", ["K = 2", "Vazão 3,52", "Extensão 250 m", "Perdas de 5%", "Filtros: 3"])
def test_a_row_that_may_be_a_calculation_always_stays(text):
    assert lines(*pages(header=text, footer=text)).count(text) == 6


def test_the_repeated_heading_of_a_table_stays():
    sketches = pages()
    for page in sketches:
        page.table(40, [("Trecho", "Extensão", "Vazão"), ("1-2", "85,0", "3,41")])
    assert lines(*sketches).count("Trecho | Extensão | Vazão") == 3


def test_a_digital_signature_goes_wherever_it_is():
    page = Sketch()
    page.text(50, 400, "Q = 3,52 l/s")
    page.text(50, 430, "Documento assinado digitalmente")
    assert lines(page) == ["Q = 3,52 l/s"]
