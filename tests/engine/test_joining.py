import pytest

from auditor.model.options import Options
from auditor.parse.joining import joined
from auditor.parse.lines import Line
from auditor.readers import read
from tests.layout.sketch import Sketch, rows


def texts(found, unstack):
    lines = joined([Line.of(index, row, row.cells) for index, row in enumerate(found)], set(), unstack)
    return [" ".join(line.text.split()) for line in lines]


def typed(*lines):
    return texts(read("\n".join(lines).encode(), "memorial.txt", Options()).rows, unstack=True)


@pytest.mark.parametrize(
    "lines",
    [
        ("pelo método da", "projeção aritmética, será de 119 habitantes."),
        ("O conjunto funciona durante um período de", "16 horas por dia."),
        ("Vazão máxima horária da rede de distribuição = 3,6 m³/h = 1,00", "l/s"),
        ("- ÁREA DE", "FILTRAÇÃO: 7,84 m²"),
    ],
)
def test_what_a_narrow_column_broke_is_one_line(lines):
    assert typed(*lines) == [" ".join(lines)]


@pytest.mark.parametrize("lines", [("A vazão é dada por", "q = 2 l/s"), ("N = 2", "m"), ("Dados", "vazão de 2 l/s")])
def test_short_lines_that_are_whole_stay_apart(lines):
    assert typed(*lines) == list(lines)


def test_fractions_whose_bars_were_left_blank():
    assert typed(
        "          Q     0,002",
        "    v =      =         = 0,50 m/s",
        "          A     0,004",
    ) == ["v = (Q)/(A) = (0,002)/(0,004) = 0,50 m/s"]


def test_an_index_parted_from_its_symbol_in_a_displayed_equation():
    assert typed(" " * 30 + "H man =H g+ hc") == ["H_man =H_g+ hc"]


def test_a_fraction_pasted_line_by_line_and_then_printed():
    page = Sketch()
    for index, text in enumerate(("Q =", "900 x 120", "86400", "= 1,25 l/s")):
        page.text(50, 300 + 12 * index, text)
    assert texts(rows(page), unstack=True) == ["Q = (900 x 120)/(86400) = 1,25 l/s"]


def test_a_word_broken_with_a_hyphen_is_whole():
    assert typed("O reservatório ele-", "vado tem 20 m³.") == ["O reservatório elevado tem 20 m³."]


def test_a_denominator_under_an_unreadable_numerator_is_guesswork():
    found = read("P =\nγ . .\n75 . η".encode(), "memorial.txt", Options()).rows
    lines = joined([Line.of(index, row, row.cells) for index, row in enumerate(found)], set(), unstack=True)
    assert [line.rebuilt for line in lines] == [False, False, True]
