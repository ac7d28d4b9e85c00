"""Numbers as documents really print them."""

from io import BytesIO

import openpyxl
import pytest

from tests.engine.auditing import alarms, audit, only_alarm, verdicts_on


def values(memorial, name="memorial.txt"):
    return [figure.amount.value for figure in audit(memorial, name).figures]


@pytest.mark.parametrize(
    ("line", "value", "unit"),
    [
        ("Vazão: Q = 1 ,74 L/s", 1.74, "L/s"),
        ("Vazão: Q = 0, 65 L/s", 0.65, "L/s"),
        ("Cota de chegada: 131, 20 m", 131.2, "m"),
        ("Volume anual: V = 1 250 000 m³", 1_250_000, "m³"),
        ("Cota do nível mínimo: Zc = -4,50 m", -4.5, "m"),
        ("Cota do nível mínimo: Zc = – 4,50 m", -4.5, "m"),
        ("O nível mínimo da captação fica na cota -4,50 m, abaixo do nível do mar.", -4.5, "m"),
        ("Vazão média - 4,50 L/s", 4.5, "L/s"),
        ("Tempo de enchimento do reservatório: 4 h 10 min", 250, "min"),
        ("Tempo de bombeamento: 16 horas e 30 minutos", 990, "min"),
        ("Tempo de contato: 2min30s", 150, "s"),
        ("Perda de carga unitária: 0,375 %", 0.375, "m/100m"),
        ('Diâmetro do edutor: 15/16"', 0.9375, "pol"),
    ],
)
def test_it_is_one_number(line, value, unit):
    assert [(figure.amount.value, figure.amount.unit) for figure in audit(line).figures] == [(value, unit)]


def test_a_list_after_a_year_is_not_joined():
    assert 540 in values("No censo de 2010, 540 habitantes moravam no povoado, segundo os agentes de saúde.")


@pytest.mark.parametrize(
    ("others", "level"),
    [("Diâmetro: D = 0.075 m\nComprimento: L = 1840.5 m", 104.525), ("Diâmetro: D = 0,075 m", 104525)],
)
def test_the_other_numbers_say_what_a_point_is(others, level):
    assert values(f"ADUTORA\n{others}\nCota da captação: Zc = 104.525 m")[-1] == level


def test_the_numbers_of_headings_say_nothing_of_the_mark():
    assert values("3.1 Adutora\n3.2 Traçado\n3.3 Extensão da linha\nComprimento: L = 1.438 m") == [1438]


def test_each_sheet_has_its_own_mark():
    book = openpyxl.Workbook()
    for title, lines in {
        "Adutora": ["Q = 2,5 L/s", "V = 0,57 m/s", "J = 0,0052 m/m", "Hg = 26,7 m", "L = 1.438 m"],
        "Poço": ["Q = 2.5 L/s", "NE = 12.5 m", "ND = 30.25 m", "Crivo = 40.5 m", "Cota = 104.525 m"],
    }.items():
        sheet = book.create_sheet(title)
        for line in lines:
            sheet.append([line])
    book.save(data := BytesIO())
    assert {1438, 104.525} <= set(values(data.getvalue(), "memorial.xlsx"))


def test_a_flattened_exponent_is_restored_and_the_result_still_checked():
    memorial = "Diâmetro do reservatório: D = 3,20 m\nÁrea: A = 3,14 x D2 / 4 = 3,14 x 3,202 / 4 = {} m2"
    assert verdicts_on(audit(memorial.format("8,04")), "Área") == {"confirmed"}
    assert only_alarm(audit(memorial.format("9,40"))).expected.value == pytest.approx(3.14 * 3.2**2 / 4, rel=1e-3)


def test_a_defined_symbol_that_ends_in_two_is_no_square():
    memorial = "Vazão máxima diária: Q = 2,00 L/s\nK = 1,2\nK2 = 1,52\n"
    memorial += "Vazão máxima horária: Qh = K2 x Q = 1,52 x 2,00 = 3,04 L/s"
    assert alarms(audit(memorial)) == []
    assert verdicts_on(audit(memorial), "Qh") == {"confirmed"}


def test_a_memorial_in_capitals_is_read_like_one_in_sentences():
    memorial = """1. Reservação
O povoado tem uma população de projeto de 1.250 habitantes, e cada morador gasta um consumo per capita de 120 L/dia.
Para o dia de maior consumo adota-se o coeficiente de 1,2, de modo que o volume máximo diário é de 180,00 m³.
Guardando-se um terço desse volume, a reservação necessária será de {} m³."""
    assert values(memorial.format("60,00").upper()) == [1250, 120, 1.2, 180, 60]
    assert alarms(audit(memorial.format("60,00").upper())) == []
    alarm = only_alarm(audit(memorial.format("36,00").upper()))
    assert alarm.expected.value == pytest.approx(180 / 3)
    assert "RESERVAÇÃO NECESSÁRIA" in alarm.at.text


def test_the_flattened_exponents_of_hazen_williams_are_not_accused():
    # 10,64 × 0,01387^1,85 × 130^-1,85 × 0,15^-4,87 = 0,004915
    result = audit("Perda unitária: J = 10,64 x 0,013871,85 x 130-1,85 x 0,15-4,87 = 0,00491 m/m")
    assert verdicts_on(result, "J =") == {"confirmed"}


def test_the_area_of_a_circle_has_its_square_back():
    memorial = "Área de um filtro: Af = 3,14 x 1,502 / 4 = {} m2"
    assert verdicts_on(audit(memorial.format("1,77")), "Af") == {"confirmed"}
    assert only_alarm(audit(memorial.format("2,70"))).expected.value == pytest.approx(3.14 * 1.5**2 / 4, rel=1e-3)
