from io import BytesIO

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment

from auditor.model.audit import Audit
from auditor.model.message import Bilingual
from auditor.model.options import Options
from auditor.readers import office, read
from auditor.report.annotate import annotate
from auditor.spreadsheet import check_cells


def annotated(data):
    checks = tuple(check_cells(read(data, "m.xlsx", Options())))
    return annotate(data, Audit("m.xlsx", "", "workbook", checks, (), (), "", Bilingual("", ""), "", ""), "pt")


@pytest.fixture
def book():
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Auditoria"
    for row in (["Curva", 1], ["Tê", 2], ["Saída", 4], ["=1+1", "=SUM(B1:B2)", '="a<"&B1']):
        sheet.append(row)
    sheet["A4"] = "=soma de K"
    sheet["A4"].data_type = "s"
    sheet["B4"].comment = Comment("Conferir", "autor")
    return book


def test_a_finding_is_coloured_commented_and_listed(book, saved):
    result = annotated(saved(book))
    original, listing = openpyxl.load_workbook(BytesIO(result.data)).worksheets
    total = original["B4"]
    assert (total.value, total.fill.fill_type, original["B3"].fill.fill_type) == ("=SUM(B1:B2)", "solid", None)
    assert "=SOMA(B1:B3)" in total.comment.text
    assert total.comment.text.endswith("Conferir")
    assert [cell.value for cell in listing[2]][:5] == ["Erro", "Auditoria!B4", "=soma de K", "3", "7"]
    assert (listing["C2"].data_type, original["A4"].data_type) == ("s", "s")
    assert (listing["B2"].hyperlink.location, result.losses) == ("Auditoria!B4", ())


def test_the_copy_shows_results_without_being_recalculated(book, saved):
    sheet = openpyxl.load_workbook(BytesIO(annotated(saved(book)).data), data_only=True).worksheets[0]
    assert (sheet["B4"].value, sheet["C4"].value) == (3, "a<1")


def test_losses_are_told(book, saved):
    chart = BarChart()
    chart.add_data(Reference(book.active, 2, 1, 2, 3))
    book.active.add_chart(chart, "E1")
    assert ["Charts" in loss.render("en") for loss in annotated(saved(book)).losses] == [True]


def test_a_file_that_cannot_be_copied_whole_keeps_its_values(xlsx, monkeypatch):
    monkeypatch.setattr(office, "find", lambda: None)
    result = annotated(xlsx({"A1": 2, "A2": ("=A1*2", 5)}))
    cell = openpyxl.load_workbook(BytesIO(result.data))["Plan"]["A2"]
    assert (cell.value, bool(cell.comment)) == (5, True)
    assert "only values" in result.losses[0].render("en")
