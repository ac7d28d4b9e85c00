import io

import openpyxl
import pytest

from auditor.decide.writeup import CRASHED
from auditor.limits import plausibility
from auditor.model.check import Severity, Verdict
from auditor.model.document import Cell, Document, Row
from auditor.model.options import Correction, Options, Supplied
from auditor.model.place import Place
from auditor.pipeline import audit_bytes, audit_document
from tests.engine.auditing import alarms, audit, changed, checks_on, only_alarm, verdicts_on
from tests.engine.village import DEMAND, MAIN, SHORT_LOSS, VILLAGE

RESULTS = ("Qm =", "Qd =", "Qh =", "Qa =", "V = 0", "J =", "hf =", "Hm =", "Pb =", "Pf =", "Vd =", "Vr =")


def test_every_result_of_a_sound_memorial_is_confirmed():
    result = audit(VILLAGE)
    assert {line: verdicts_on(result, line) for line in RESULTS} == {line: {"confirmed"} for line in RESULTS}
    assert result.outcome == "clear"


def test_a_discrepancy_gives_its_place_both_values_the_working_and_its_inputs():
    result = audit(changed(VILLAGE, ("Qh = 4,625", "Qh = 5,310")))
    check = only_alarm(result)
    assert (check.rule, check.severity, check.at.line) == ("flow.peak-hour", Severity.ERROR, 9)
    assert (check.stated.value, check.stated.unit) == (5.31, "L/s")
    assert check.expected.value == pytest.approx(1.5 * 3.083, abs=0.001)
    assert check.substitution == "1,5 × 3,083"
    assert {each.at.line for each in check.inputs} == {5, 8}
    assert result.outcome == "findings"


def test_what_follows_from_a_wrong_figure_is_inherited_from_it():
    result = audit(changed(VILLAGE, *SHORT_LOSS))
    origin = only_alarm(result)
    heirs = [check for check in result.checks if check.verdict is Verdict.INHERITED]
    assert "hf =" in origin.at.text
    assert {check.stated.value for check in heirs} >= {38.26, 3.23, 4.19}
    assert {check.origins for check in heirs} == {(origin.id,)}
    assert verdicts_on(result, "Vr =") == {"confirmed"}


def test_a_wrong_figure_that_nothing_carries_on_has_no_heirs():
    result = audit(changed(VILLAGE, ("26,86", "62,86")))
    assert "hf =" in only_alarm(result).at.text
    assert verdicts_on(result, "Hm =") == {"confirmed"}


@pytest.mark.parametrize(("right", "read"), [("2,569", "2569"), ("4,91", "491")])
def test_a_comma_lost_by_ocr_is_doubtful_with_both_readings(right, read):
    lines = changed(VILLAGE, (right, read)).splitlines()
    rows = tuple(Row((Cell(line, Place(line, line=at)),), ocr=True) for at, line in enumerate(lines, 1) if line)
    result = audit_document(Document("text", rows), "ocr.txt", "", Options()).audit
    (check,) = checks_on(result, f"= {read} ")
    assert (check.verdict, check.readings[:2]) == (Verdict.DOUBTFUL, (read, right))
    assert alarms(result) == []


def test_a_figure_without_its_input_is_unverifiable_and_names_it():
    (check,) = checks_on(audit(changed(DEMAND, ("População de projeto: P = 1850 hab\n", ""))), "Qm =")
    assert check.verdict is Verdict.UNVERIFIABLE
    assert [each.name for each in check.missing] == ["population_end"]


@pytest.mark.parametrize(("people", "verdict"), [(1850, Verdict.CONFIRMED), (2400, Verdict.DISCREPANCY)])
def test_an_input_that_the_reviewer_supplies_settles_the_figure(people, verdict):
    memorial = changed(DEMAND, ("População de projeto: P = 1850 hab\n", ""))
    (check,) = checks_on(audit(memorial, supplied=(Supplied("population_end", people, "hab"),)), "Qm =")
    assert check.verdict is verdict
    assert [each.amount.value for each in check.inputs if each.by_reviewer] == [people]


def test_a_symbol_that_the_reviewer_supplies_completes_a_printed_formula():
    memorial = "Largura: B = 2,35 m\nÁrea do leito: A = B × Z = 9,87 m²"
    (open_check,) = checks_on(audit(memorial), "A =")
    assert [each.name for each in open_check.missing] == ["Z"]
    assert verdicts_on(audit(memorial, supplied=(Supplied("Z", 4.2, "m"),)), "A =") == {"confirmed"}


def test_the_reviewers_reading_replaces_a_misread_figure():
    memorial = changed(VILLAGE, ("26,86", "62,86"))
    wrong = only_alarm(audit(memorial))
    result = audit(memorial, corrections=(Correction(wrong.figure, 26.86),))
    assert alarms(result) == []
    assert [figure.amount.value for figure in result.figures if figure.by_reviewer] == [26.86]


def test_the_reviewers_reading_of_an_input_reaches_what_follows_from_it():
    length = next(figure for figure in audit(VILLAGE).figures if figure.symbol == "L")
    check = only_alarm(audit(VILLAGE, corrections=(Correction(length.id, 3100),)))
    assert check.expected.value == pytest.approx(0.01148 * 3100, rel=0.001)


@pytest.mark.parametrize(
    "text",
    [
        "Este volume descreve o sistema de abastecimento da comunidade.",
        "ESPECIFICAÇÕES\nA vala terá 0,60 m de largura e 0,90 m de profundidade.\n"
        "O reaterro será feito em camadas de 20 cm, conforme a NBR 12266.\nOs tubos terão DN 50 e classe 12.",
        "CONTRATO Nº 14/2021\nO prazo é de 180 dias, a contar de 12/03/2021.\n"
        "O valor é de R$ 418.250,00, com multa de 2% por atraso.",
    ],
)
def test_a_document_with_no_calculation_is_unchecked_and_raises_nothing(text):
    result = audit(text)
    assert (result.outcome, result.findings) == ("unchecked", ())


KINDS = {
    "arithmetic.substitution": (
        "Área do leito: A = 2,35 × 4,20 = {} m²",
        "9,87",
        "11,40",
    ),
    "arithmetic.formula": (
        "Largura: B = 2,35 m\nLado maior: Z = 4,20 m\nÁrea do leito: A = B × Z = {} m²",
        "9,87",
        "11,40",
    ),
    "arithmetic.declared": (
        "Largura: B = 2,35 m\nLado maior: Z = 4,20 m\nÁrea do leito: A = B × Z = {} m²",
        "2,35 × 4,20 = 9,87",
        "2,35 × 5,60 = 13,16",
    ),
    "arithmetic.announced": (
        "Área da manta, com acréscimo de 10% para as emendas: M = 148,6 × {} m²",
        "1,10 = 163,46",
        "1,25 = 185,75",
    ),
    "arithmetic.units": (
        "Volume da caixa de gordura: V = 4,86 m³\nTempo de esvaziamento: t = 2,5 h\nDescarga: X = V / t = 1,944 {}",
        "m³/h",
        "l/s",
    ),
    "arithmetic.misprint": (
        "Vazão de adução: Qa = 5,29 l/s\nAcréscimo para lavagem dos filtros: 5%\n"
        "Vazão de adução com lavagem: Qal = Qa × (1 + {}) = 5,29 × 1,05 = 5,55 l/s",
        "0,05",
        "0,5",
    ),
    "consistency.adopted": (
        "Área necessária do leito de secagem: A = 148,6 / 12,5 = 11,89 m²\nÁrea adotada: {} m²",
        "12,00",
        "9,00",
    ),
    "consistency.conflict": (
        "FICHA TÉCNICA\nExtensão da adutora: {} m\n\n" + VILLAGE,
        "2340",
        "2870",
    ),
    "consistency.implausible": (
        "Coeficiente do dia de maior consumo: K1 = {}",
        "1,2",
        "12",
    ),
    "arithmetic.conversion": (
        "Vazão de adução: Qa = 4,11 l/s = {} m³/h",
        "14,80",
        "17,26",
    ),
}


@pytest.mark.parametrize("rule", KINDS)
def test_each_kind_of_check_passes_the_right_figure_and_catches_the_wrong_one(rule):
    memorial, right, wrong = KINDS[rule]
    assert alarms(audit(memorial.format(right))) == []
    assert only_alarm(audit(memorial.format(wrong))).rule == rule


@pytest.mark.parametrize(
    "lead",
    [
        "Com um acréscimo de 10% para as emendas, a manta terá",
        "Considera-se um acréscimo de 10% para as emendas.\nÁrea da manta:",
    ],
)
def test_a_factor_may_be_announced_in_a_sentence(lead):
    assert alarms(audit(f"{lead} M = 148,6 × 1,10 = 163,46 m²")) == []
    assert only_alarm(audit(f"{lead} M = 148,6 × 1,25 = 185,75 m²")).rule == "arithmetic.announced"


def test_a_wrong_formula_with_a_right_result_is_a_warning_and_the_result_stands():
    memorial, _, wrong = KINDS["arithmetic.misprint"]
    result = audit(memorial.format(wrong))
    assert only_alarm(result).severity is Severity.WARNING
    assert verdicts_on(result, "Qal =") == {"confirmed", "discrepancy"}
    assert not any(item.changed for item in result.design)


def test_a_figure_with_no_formula_is_confirmed_from_the_figures_above_it():
    (check,) = checks_on(audit("Lado menor: 2,37 m\nLado maior: 4,83 m\nÁrea da laje: 11,447 m²"), "laje")
    assert (check.rule, check.verdict) == ("arithmetic.inferred", Verdict.CONFIRMED)


def test_a_data_sheet_that_repeats_the_body_is_confirmed():
    (check,) = checks_on(audit(VILLAGE + "\n5. RESUMO\nAltura manométrica: 58,26 mca\n"), "manométrica: 58")
    assert (check.rule, check.verdict) == ("consistency.repeated", Verdict.CONFIRMED)


def test_a_unit_of_another_dimension_is_reported():
    result = audit(changed(VILLAGE, ("0,878 m/s", "0,878 m³")))
    assert [check.rule for check in result.findings] == ["consistency.unit"]


def test_a_cell_that_points_to_its_neighbour_is_reported():
    def workbook(reference):
        book = openpyxl.Workbook()
        for row in (
            ("Coeficiente do dia de maior consumo", 1.2),
            ("Coeficiente da hora de maior consumo", 1.5),
            (),
            ("Coeficiente do dia de maior consumo", reference),
        ):
            book.active.append(row)
        book.save(data := io.BytesIO())
        return data.getvalue()

    assert alarms(audit(workbook("=B1"), "memorial.xlsx")) == []
    check = only_alarm(audit(workbook("=B2"), "memorial.xlsx"))
    assert (check.rule, check.at.cell) == ("consistency.reference", "B4")


def test_a_check_that_crashes_is_reported_and_the_others_go_on(monkeypatch):
    def failing_on_the_velocity(binder, target, derivation):
        if binder.memorial.figures[target].symbol == "V":
            raise RuntimeError
        return []

    monkeypatch.setattr(plausibility, "check_plausibility", failing_on_the_velocity)
    result = audit_bytes(VILLAGE.encode(), "memorial.txt", Options()).audit
    crashed = [(check.verdict, check.stated.value) for check in result.checks if check.rule == CRASHED]
    assert crashed == [(Verdict.UNVERIFIABLE, 0.878)]
    assert verdicts_on(result, "Hm =") == {"confirmed"}


def test_a_difference_under_half_a_percent_is_no_alarm():
    result = audit("Área do leito: A = 12,5 × 48 = 601,80 m²")
    assert [check.severity for check in result.findings] == [Severity.NOTE]


def test_rounded_terms_may_add_up_to_another_last_digit():
    assert verdicts_on(audit("Perda de carga total: ht = 0,03 + 0,04 = 0,06 m"), "ht") == {"confirmed"}


def test_two_mains_with_the_same_symbols_are_no_conflict():
    second = """\
3. ADUTORA DE ÁGUA TRATADA
Vazão de adução: Qa = 6,200 l/s
Extensão da adutora: L = 870 m
Diâmetro interno: D = 100 mm
Coeficiente de Hazen-Williams: C = 130
Velocidade: V = 0,789 m/s
Perda de carga unitária: J = 0,00798 m/m
Perda de carga distribuída: hf = 6,95 m
"""
    first = changed(MAIN, ("2. ADUTORA\n", "2. ADUTORA DE ÁGUA BRUTA\nVazão de adução: Qa = 4,111 l/s\n"))
    result = audit(f"{first}\n{second}")
    assert alarms(result) == []
    assert [check.verdict for check in checks_on(result, "hf =")] == [Verdict.CONFIRMED] * 2
    stale = only_alarm(audit(f"{first}\n{changed(second, ('6,95', '18,68'))}"))
    assert "2340" in stale.cause.render("en")


def test_two_horizons_are_no_conflict():
    result = audit(
        "Consumo per capita: q = 120 l/hab.dia\n\n"
        "1. INÍCIO DE PLANO (2024)\nPopulação: P = 1245 hab\nVazão média: Qm = 1,729 l/s\n\n"
        "2. FIM DE PLANO (2044)\nPopulação: P = 1850 hab\nVazão média: Qm = 2,569 l/s\n"
    )
    assert alarms(result) == []
    assert [check.verdict for check in checks_on(result, "Qm =")] == [Verdict.CONFIRMED] * 2


def test_every_check_speaks_both_languages_and_its_rule_has_a_title():
    result = audit(changed(VILLAGE, *SHORT_LOSS))
    assert {check.rule for check in result.checks} <= result.rules.keys()
    assert all("{" not in check.message.render(lang) for check in result.checks for lang in ("pt", "en"))
