"""One workbook in every format. LibreOffice writes the other forms, and is the oracle for the values."""

import datetime
from io import BytesIO
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.styles import Font
from openpyxl.workbook.defined_name import DefinedName

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import office, read
from auditor.spreadsheet import check_cells

needs_office = pytest.mark.skipif(office.find() is None, reason="LibreOffice is not installed")


@pytest.fixture(scope="module")
def original():
    book = openpyxl.Workbook()
    data, sheet = book.active, book.create_sheet("Rede de água")
    data.title = "Dados"
    for row in (["Taxa", 0.018], ["Data", datetime.date(2020, 1, 31)], ["C", 140]):
        data.append(row)
    data["B1"].number_format, data["B2"].number_format = "0.00%", "dd/mm/yyyy"
    book.defined_names["rugosidade"] = DefinedName("rugosidade", attr_text="Dados!$B$3")
    sheet.append(["Trechos"])
    sheet["A1"].font = Font(bold=True, size=11)
    sheet.merge_cells("A1:C1")
    for row, length in enumerate((120, 85.5, 40, 40, 60), 2):
        sheet.append([f"T{row}", length, f"=ROUND(B{row}*(1+Dados!$B$1)/rugosidade,3)"])
        sheet.cell(row, 2).number_format = '0.00" m"'
    sheet.append(["Total", "=SUM(B2:B5)", '=IF(B7>0,"a;b","")', "=1/(B4-B5)"])
    sheet.row_dimensions[3].hidden = True
    saved = BytesIO()
    book.save(saved)
    return saved.getvalue()


@pytest.fixture(scope="module")
def xls(original):
    return office.convert(original, "xlsx", "xls")


def summary(data):
    document = read(data, "memorial", Options())
    rows = [(row.text, row.emphasised, row.cells[0].span) for row in document.rows]
    formulas = {at: (f.linear, f.precedents, f.holds) for at, cell in document.cells.items() if (f := cell.formula)}
    return rows, formulas, [(check.rule, check.at.cell, check.severity) for check in check_cells(document)]


def rewritten(data, change):
    result = BytesIO()
    with ZipFile(BytesIO(data)) as source, ZipFile(result, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(name, source.read(name)))
    return result.getvalue()


@needs_office
def test_ods_needs_no_other_program(original, monkeypatch):
    ods = office.convert(original, "xlsx", "ods")
    monkeypatch.setattr(office, "find", lambda: None)
    assert summary(ods) == summary(original)


@needs_office
def test_xls_gives_the_same_findings(original, xls):
    assert summary(xls) == summary(original)


@needs_office
def test_xls_without_libreoffice_gives_values_and_says_so(xls, monkeypatch):
    monkeypatch.setattr(office, "find", lambda: None)
    document = read(xls, "memorial.xls", Options())
    total = document.cells["Rede de água", "B7"]
    assert (total.value, total.formula, document.cells["Dados", "B2"].text) == (285.5, None, "31/01/2020")
    assert "Only the values" in document.notices[0].message.render("en")


def test_strict_ooxml(original):
    def strict(_, xml):
        xml = xml.replace(b"schemas.openxmlformats.org/spreadsheetml/2006/", b"purl.oclc.org/ooxml/spreadsheetml/")
        return xml.replace(b"schemas.openxmlformats.org/officeDocument/2006/", b"purl.oclc.org/ooxml/officeDocument/")

    assert summary(rewritten(original, strict)) == summary(original)


def test_a_sheet_cut_short_is_refused(original):
    damaged = rewritten(original, lambda name, xml: xml[:-200] if "sheet2" in name else xml)
    with pytest.raises(AuditError, match="danificado"):
        read(damaged, "memorial.xlsx", Options())
