import csv
import io
import zipfile
from dataclasses import replace

import openpyxl
import pytest

from auditor.model.check import Amount
from auditor.report.tables import checks_csv, checks_xlsx
from auditor.review import Decision, Review, Status
from tests.report.made import AUDIT, WRONG_LOSS, hostile

REVIEW = Review.blank(AUDIT).deciding(WRONG_LOSS.id, Decision(Status.ACCEPTED, 'Rever; ver "planta".\nUrgente'))
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1+1"]


def csv_rows(audit, review):
    return list(csv.DictReader(io.StringIO(checks_csv(audit, "pt", review).decode("utf-8-sig")), delimiter=";"))


def test_the_csv_is_what_brazilian_excel_reads():
    assert checks_csv(AUDIT, "pt", REVIEW).startswith(b"\xef\xbb\xbfApontamento;Resultado;")
    first, *others = csv_rows(AUDIT, REVIEW)
    assert (first["No memorial"], first["Recalculado ou de referência"], first["Decisão"]) == ("0,48", "4,8", "Acatado")
    assert first["Comentário do revisor"] == 'Rever; ver "planta".\nUrgente'
    assert len(others) == 5


def test_small_and_negative_numbers_stay_plain_numbers():
    finding = replace(WRONG_LOSS, stated=Amount(-0.0000169), expected=Amount(1803.4), accepted=(0, float("inf")))
    (row,) = csv_rows(replace(AUDIT, checks=(finding,)), REVIEW)
    assert (row["No memorial"], row["Recalculado ou de referência"], row["Máximo aceito"]) == (
        "-0,0000169",
        "1803,4",
        "",
    )


def test_the_workbook_holds_every_check_with_numbers_as_numbers():
    checks, about = openpyxl.load_workbook(io.BytesIO(checks_xlsx(AUDIT, "en", REVIEW)))
    headings, *rows = checks.values
    first = dict(zip(headings, rows[0], strict=True))
    assert (first["In the memorial"], first["Recomputed or reference"], first["Place"]) == (0.48, 4.8, "line 4")
    assert len(rows) == 6
    assert ("SHA-256", "ab" * 32) in list(about.values)


@pytest.mark.parametrize("text", FORMULAS)
def test_no_text_becomes_a_formula_in_the_csv(text):
    made, review = hostile(text)
    fields = [field for row in csv_rows(made.audit, review) for field in row.values()]
    assert f"'{text}" in fields
    assert [field for field in fields if field.lstrip().startswith(("=", "+", "-", "@"))] == []


@pytest.mark.parametrize("text", ["=1+1", "#N/A", "<b>&amp;</b>"])
def test_no_text_becomes_a_formula_in_the_workbook(text):
    made, review = hostile(text)
    data = checks_xlsx(made.audit, "pt", review)
    cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(data)) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value == text} == {"s"}
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(data)).read("xl/worksheets/sheet1.xml")


def test_control_characters_do_not_stop_the_workbook():
    made, review = hostile("a\x0cb")
    assert openpyxl.load_workbook(io.BytesIO(checks_xlsx(made.audit, "pt", review))).active["D2"].value == "a b"
