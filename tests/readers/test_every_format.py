"""What must be read alike in every format where it can occur."""

from io import BytesIO

import docx
import openpyxl
import pytest

from auditor.model.options import Options
from auditor.readers import read

ROWS = [["Perda de carga", "0,00375", "m/m"], ["", "6,90", "m"]]


def saved(document):
    document.save(data := BytesIO())
    return data.getvalue()


def merged_in_word():
    document = docx.Document()
    table = document.add_table(2, 3)
    for row, texts in zip(table.rows, ROWS, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    table.cell(0, 0).merge(table.cell(1, 0))
    return saved(document)


def merged_in_a_workbook():
    book = openpyxl.Workbook()
    book.active.append(["Perda de carga", 0.00375, "m/m"])
    book.active.append([None, 6.9, "m"])
    book.active.merge_cells("A1:A2")
    return saved(book)


def merged_in_a_web_page():
    rows = '<tr><td rowspan="2">Perda de carga<td>0,00375<td>m/m<tr><td>6,90<td>m'
    return f"<html><table>{rows}</table></html>".encode()


@pytest.mark.parametrize("make", [merged_in_word, merged_in_a_workbook, merged_in_a_web_page])
def test_a_label_merged_over_two_rows_serves_both(make):
    rows = read(make(), "memorial", Options()).rows
    assert [(row.cells[0].text, row.cells[-1].text) for row in rows] == [
        ("Perda de carga", "m/m"),
        ("Perda de carga", "m"),
    ]


def test_text_from_ocr_is_known_in_a_word_file():
    document = docx.Document()
    for line in ("Vazdo de adugdo", "Q = 2,96 I/s ou 10,65 m?/h", "Di@metro da tubulagdo", "Presséo = 39,32 mca"):
        document.add_paragraph(line)
    assert all(row.ocr for row in read(saved(document), "memorial.docx", Options()).rows)


def test_a_subsection_title_on_two_lines_is_one_row():
    lines = [
        "",
        "4.2.1 Alimentação do quadro de comando da estação de água",
        "Tratada (segunda etapa)",
        "",
        "I = 23,5 A",
    ]
    rows = read("\n".join(lines).encode(), "memorial.txt", Options()).rows
    assert [row.text for row in rows] == [f"{lines[1]} {lines[2]}", lines[4]]


def test_struck_out_markdown_is_left_out_with_a_notice():
    document = read(b"Comprimento: L = ~~2320~~ 1840 m\n", "memorial.md", Options())
    assert [row.text for row in document.rows] == ["Comprimento: L = 1840 m"]
    assert "2320" in document.notices[0].message.render("en")


@pytest.mark.parametrize("below", ["2 - Reservatório elevado de concreto.", "² Medido em campo."])
def test_the_square_of_a_lone_numerator_calls_no_note(below):
    rows = read(f"A =\nπ . 0,017²\n4\n\n{below}\n".encode(), "memorial.txt", Options()).rows
    assert rows[1].text == "π . 0,017²"
