import math

import pytest

from auditor.catalogue import load
from auditor.judging.titles import titles_of
from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.notation.expression import parse
from auditor.notation.tree import symbols
from auditor.pipeline import audit_document
from tests.tables.auditing import alarms, checks, lines, ruled
from tests.tables.offices import text

DESIGN = ("K1 = 1,2", "K2 = 1,5", "Consumo per capita: 120 L/hab.dia")


@pytest.mark.parametrize("relation", load().columns.relations.values(), ids=lambda relation: relation.id)
def test_a_built_in_relation_is_well_formed(relation):
    formulas = (*relation.formulas, *relation.exceptions, *(each.formula for each in relation.mistakes))
    assert {symbol for formula in formulas for symbol in symbols(parse(formula))} - {"π"} == relation.inputs.keys()
    assert {name for operand in relation.inputs.values() for name in operand.quantities} <= load().quantities.keys()
    assert relation.id in titles_of(load())


@pytest.mark.parametrize(
    ("content", "rule", "right"),
    [
        (
            "Censo | População | Taxa (% a.a.)\n1991 | 1240 | -\n"
            "2000 | 1455 | 1,79\n2010 | 1702 | 1,58\n2022 | 1961 | 1,91",
            "census-rate",
            100 * ((1961 / 1702) ** (1 / 12) - 1),
        ),
        (
            "Etapa | Vazão máx. diária (L/s) | Vazão máx. horária (L/s)\nInício | 1,67 | 2,50\nFim | 2,48 | 3,17",
            "peak-hour-flow",
            2.48 * 1.5,
        ),
        (
            "Circuito | Potência (W) | Tensão (V) | cos φ | Corrente (A)\nLuz | 400 | 220 | 0,92 | 1,98\n"
            "Tomadas | 1200 | 220 | 0,80 | 6,82\nMotor | 7360 | 380 | 0,85 | 13,16\nDosadora | 250 | 220 | 0,80 | 2,42",
            "current",
            250 / 220 / 0.8,
        ),
        (
            "Produto | Consumo (kg/dia) | Consumo mensal (kg)\nSulfato | 10,80 | 324,0\nCal | 4,32 | 192,6",
            "monthly-chemical",
            4.32 * 30,
        ),
        (
            "Ponto | Q (L/s) | Hman (mca) | Rendimento (%) | Potência (cv)\nA | 10,00 | 30,00 | 65 | 6,15\n"
            "B | 12,00 | 27,00 | 70 | 6,17\nC | 14,00 | 22,00 | 68 | 4,11",
            "pump-power",
            14 * 22 / 75 / 0.68,
        ),
        ("Q (L/s) | DI (mm) | V (m/s)\n2,50 | 77,2 | 0,83", "velocity", 0.0025 / (math.pi * 0.0386**2)),
    ],
)
def test_a_wrong_cell_of_a_short_table(content, rule, right):
    (finding,) = alarms(ruled(content, *DESIGN))
    assert (finding.rule, finding.expected.value) == (f"table.{rule}", pytest.approx(right, rel=0.002))
    assert finding.accepted[0] < right < finding.accepted[1]


def test_a_second_stage_with_another_constant_is_no_fault():
    people = [round(900 * 1.02**year) for year in range(14)]
    rows = [f"{2025 + at} | {each} | {each * (150 if at > 10 else 120) / 86400:.3f}" for at, each in enumerate(people)]
    document = ruled("\n".join(["Ano | População | Vazão média (L/s)", *rows]).replace(".", ","), *DESIGN)
    assert {check.verdict for check in checks(document)} == {"confirmed", "unverifiable"}


@pytest.mark.parametrize(("shift", "wrong"), [(0, False), (300, True)])
def test_a_table_of_years_against_its_printed_regression(shift, wrong):
    rows = [f"{year}\t{round(52.37 * year - 102480.5) - shift}" for year in range(2025, 2031)]
    document = lines("\n".join(["P = 52,37 x ano - 102480,5", "", "Ano\tPopulação", *rows]))
    assert {check.is_alarm for check in checks(document) if check.rule == "table.regression"} == {wrong}


def test_a_peak_pressure_over_its_own_rows_class():
    document = ruled("""
        Trecho | Classe | Pressão (mca) | Sobrepressão (mca) | Pressão máxima (mca)
        A | 15 | 48,20 | 21,30 | 69,50
        B | 12 | 41,70 | 20,10 | 61,80
    """)
    assert [(finding.rule, finding.stated.value) for finding in alarms(document)] == [("table.pipe-rating", 61.8)]


def test_a_scanned_number_that_lost_its_comma_is_doubtful():
    slips = "Cdlculo da tubulagdo\nVazdo de adugdo em m?/h\nPresséo na tubulagdo\n\n"
    rows = ["Curva 90 4 0,40 1,60", "Registro 3 0,20 0,60", "Crivo 2 0,75 150", "Tê 5 0,60 3,00", "Saída 7 1,10 7,70"]
    document = text(slips + "\n".join(["Peça Quant. K Total", *rows]))
    assert [check.verdict for check in checks(document) if check.stated.value == 150] == ["doubtful"]


USER_RULES = """
format = 1
[column]
trench = { names = ["escavação"], unit = "m³" }
[relation."table.trench"]
title = { pt = "Escavação", en = "Trench" }
source = { pt = "Norma interna", en = "Office rule" }
result = { column = "trench", unit = "m³" }
equals = "%s"
inputs.L = { column = "length", unit = "m" }
law = true
"""


def test_a_user_adds_a_column_and_a_relation(tmp_path):
    (tmp_path / "mine.toml").write_text(USER_RULES % "0,48 × L", encoding="utf-8")
    document = ruled("Trecho | Extensão (m) | Escavação (m³)\nA | 100,0 | 48,0\nB | 200,0 | 69,0")
    found = audit_document(document, "memorial", "", Options(rules=(tmp_path,))).audit.findings
    assert [(check.rule, check.expected.value) for check in found] == [("table.trench", pytest.approx(96))]


def test_a_bad_relation_names_its_file_and_its_cause(tmp_path):
    (tmp_path / "mine.toml").write_text(USER_RULES % "B × L", encoding="utf-8")
    with pytest.raises(AuditError, match=r"mine\.toml.*“B”"):
        load((tmp_path,))
