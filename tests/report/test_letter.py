import io
from dataclasses import replace
from datetime import date

import docx
import pytest

from auditor.model.check import Amount
from auditor.model.errors import AuditError
from auditor.report.letter import write_letter
from auditor.review import Decision, Letterhead, Review, Status
from tests.report.made import AUDIT, CELERITY, CONFLICT, MISPRINT, VELOCITY, WRONG_LOSS, hostile, said

OTHER = replace(WRONG_LOSS, id="other", subject="Vazão de adução", changes=())
TWO_FINDINGS = replace(AUDIT, checks=(OTHER, *AUDIT.checks))
ACCEPTED = Review.blank(AUDIT).deciding(WRONG_LOSS.id, Decision(Status.ACCEPTED, "Ver a prancha 3."))


def letter(audit, review):
    return docx.Document(io.BytesIO(write_letter(audit, review, date(2026, 3, 9))))


def fields(table):
    return {row.cells[0].text: row.cells[1].text for row in table.rows}


def words(document):
    return " ".join(document.element.body.itertext())


def test_an_item_says_where_what_is_printed_what_it_should_be_and_what_is_asked():
    item = fields(letter(AUDIT, ACCEPTED).tables[1])
    assert item["Local"] == "Adutora – linha 4"
    assert item["Consta no memorial"] == "0,48 m"
    assert item["Valor devido"] == "4,80 m"
    assert item["Cálculo"] == "j × L = 0,004 × 1200 = 4,80 m"
    assert item["Comentário do revisor"] == "Ver a prancha 3."
    assert "Corrigir o valor" in item["Solicitação"]
    assert "Refazer os cálculos decorrentes" in item["Solicitação"]


@pytest.mark.parametrize("status", [Status.DISMISSED, Status.OPEN])
def test_only_accepted_findings_are_numbered_items(status):
    document = letter(TWO_FINDINGS, ACCEPTED.deciding("other", Decision(status, "Nota interna.")))
    (item,) = [paragraph for paragraph in document.paragraphs if paragraph.style.name == "Heading 2"]
    assert item.text.startswith("Perda de carga")
    assert item.style.element.pPr.numPr.ilvl.val == 1
    assert "Nota interna" not in words(document)


def test_the_letterhead_and_the_date_are_filled_in():
    review = replace(ACCEPTED, letterhead=Letterhead(number="12/2026", process="25100.000123", city="Fortaleza"))
    text = words(letter(AUDIT, review))
    for expected in ("PARECER TÉCNICO Nº 12/2026", "25100.000123", "Fortaleza, 9 de março de 2026.", "ab" * 32):
        assert expected in text


def test_a_corrected_size_that_rests_on_a_dismissed_finding_is_left_out():
    assert "4 cv" in words(letter(AUDIT, ACCEPTED))
    audit = replace(AUDIT, checks=(replace(OTHER, changes=("motor",)), *AUDIT.checks))
    assert "4 cv" not in words(letter(audit, ACCEPTED.deciding("other", Decision(Status.DISMISSED))))


def test_a_broken_limit_asks_for_a_new_design_and_not_for_another_number():
    low = replace(WRONG_LOSS, stated=Amount(8, "m"), expected=None, accepted=(10, float("inf")))
    item = fields(letter(replace(AUDIT, checks=(low,)), ACCEPTED).tables[1])
    assert item["Valor devido"] == "no mínimo 10 m"
    assert item["Solicitação"].startswith("Rever o dimensionamento")


def test_a_wrong_formula_is_quoted_and_its_result_stands():
    item = fields(letter(replace(AUDIT, checks=(MISPRINT,)), ACCEPTED).tables[1])
    assert item["Consta no memorial"] == "Q × (1 + 0,5) = 2 × (1 + 0,5)"
    assert item["Valor devido"] == "Mantém-se o resultado, 2,10 L/s."
    assert item["Solicitação"].startswith("Retificar a expressão")


def test_a_conflict_asks_which_value_holds():
    item = fields(letter(replace(AUDIT, checks=(CONFLICT,)), ACCEPTED).tables[1])
    assert "Valor devido" not in item
    assert item["Solicitação"].startswith("Esclarecer qual dos dois valores")


def test_exponents_are_raised_in_a_calculation_and_a_comment_is_left_as_typed():
    audit = replace(AUDIT, checks=(replace(WRONG_LOSS, formula="Q^1,85", substitution=None),))
    table = letter(audit, ACCEPTED.deciding(WRONG_LOSS.id, Decision(Status.ACCEPTED, "D^2"))).tables[1]
    runs = [run for cell in table.columns[1].cells for run in cell.paragraphs[0].runs]
    assert [run.text for run in runs if run.font.superscript] == ["1,85"]
    assert fields(table)["Comentário do revisor"] == "D^2"


def test_a_remark_that_sizes_share_is_said_once():
    motor = replace(AUDIT.design[0], remark=said("com 16 h"))
    document = letter(replace(AUDIT, design=(motor, replace(motor, title=said("Bomba")))), ACCEPTED)
    assert [cell.text for cell in document.tables[-1].columns[0].cells] == ["Item", "Motor (1)", "Bomba (1)"]
    assert [paragraph.text for paragraph in document.paragraphs if "16 h" in paragraph.text] == ["(1) Com 16 h."]


def test_no_letter_passes_a_memorial_whose_errors_are_undecided():
    with pytest.raises(AuditError, match="Nenhum apontamento foi acatado"):
        letter(AUDIT, Review.blank(AUDIT))


@pytest.mark.parametrize(
    ("checks", "concluded"), [((VELOCITY,), "não há pendência"), ((CELERITY,), "não conclui pela sua correção")]
)
def test_a_letter_with_no_findings_approves_only_what_was_checked(checks, concluded):
    assert concluded in words(letter(replace(AUDIT, checks=checks), Review.blank(AUDIT)))


def test_markup_and_control_characters_stay_text():
    made, review = hostile("=1+1 </w:t><w:br/>\x00&")
    document = letter(made.audit, review)
    assert fields(document.tables[0])["Arquivo"] == "=1+1 </w:t><w:br/> &"
    assert fields(document.tables[1])["Comentário do revisor"] == "=1+1 </w:t><w:br/> &"
