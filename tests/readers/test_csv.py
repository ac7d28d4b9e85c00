import csv
from io import StringIO

import pytest

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import read

TABLE = [["Trecho", "Extensão (m)", "Vazão (l/s)"], ['T1, tubo 2"', "1.250,5", "0,71"], ["T2; final", "80", "0,05"]]


def cells(text, name="rede.csv"):
    return [[cell.text for cell in row.cells] for row in read(text.encode(), name, Options()).rows]


@pytest.mark.parametrize("name", ["rede.csv", "rede.txt", "rede.xls"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "mac_roman"])
@pytest.mark.parametrize("separator", ";,\t")
def test_separator_encoding_and_name_do_not_matter(separator, encoding, name):
    file = StringIO()
    csv.writer(file, delimiter=separator).writerows(TABLE)
    document = read(file.getvalue().encode(encoding), name, Options())
    assert document.format == "csv"
    assert [[cell.text for cell in row.cells] for row in document.rows] == TABLE


def test_places_columns_and_gaps():
    document = read(b'Rede, 1a etapa\n;;\nTrecho;"Vazao\n(l/s)";DN\nT1;;50\n', "rede.csv", Options())
    assert [(row.cells[0].place.line, row.after_gap, row.grid) for row in document.rows] == [
        (1, False, 1),
        (3, True, 1),
        (5, False, 1),
    ]
    assert document.rows[1].cells[1].text == "Vazao (l/s)"
    assert [cell.column for cell in document.rows[2].cells] == [0, 2]
    assert "only values" in document.notices[0].message.render("en")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1,5;2,5\n3,5;4,5", [["1,5", "2,5"], ["3,5", "4,5"]]),
        ("Vazão\n1,5\n2,25", [["Vazão"], ["1,5"], ["2,25"]]),
        ("Trecho,L,DN\nT1,120,50", [["Trecho", "L", "DN"], ["T1", "120", "50"]]),
        ("a, b\n1.5, 2", [["a", "b"], ["1.5", "2"]]),
        ("sep=|\na;b|c", [["a;b", "c"]]),
        ('Tubo 4";="0,50"\n"PVC" PBA;2', [['Tubo 4"', "0,50"], ["PVC PBA", "2"]]),
        ("Q;1,8 x 10⁻⁴", [["Q", "1,8 x 10^(-4)"]]),
    ],
)
def test_forms(text, expected):
    assert cells(text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Item,Valor,Unidade\nVazão,2,94,l/s", "linha 2, “2,94”"),
        ('a;b\n"Tubo;3\nCurva;4', "aspas abertas na linha 2"),
        ('a;b\n"Tubo;3\n"Curva";4', "aspas abertas na linha 2"),
    ],
)
def test_an_ambiguous_form_is_refused_with_its_cause(text, cause):
    with pytest.raises(AuditError, match=cause):
        cells(text)


@pytest.mark.parametrize(
    "text", ["vazão;\npressão;\naltura;\n", "um, dois, três\n" * 3, "Q = 1,2 x 2,5\nP = 3,1 x 2,2\nH = 1,1 + 2,0\n"]
)
def test_prose_and_sums_are_not_tables(text):
    assert read(text.encode(), "memorial.txt", Options()).format == "text"
