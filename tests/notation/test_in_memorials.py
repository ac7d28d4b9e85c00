"""Notation that only makes sense with the lines around it. A right result is confirmed, a wrong one caught."""

import pytest

from tests.engine.auditing import alarms, audit

PEOPLE, PER_CAPITA, MEAN = "População de projeto", "Consumo per capita", "Vazão média"
PUMPING = "Vazão de adução: Q = 4,11 l/s\nAltura manométrica: H = 58,26 mca\n"
FLOW = ("2,57", "3,46")  # 1850 × 120 / 86400
FORMS = {
    "both decimal marks": (
        "Extensão: L = 1.803,40 m\nPerda unitária: J = 0.0115 m/m\nPerda: hf = J x L = @ m",
        "20.74",
        "27.31",
    ),
    "π turned into p": ("Diâmetro interno: D = 0,35 m\nÁrea da tubulação: A = p x D² / 4 = @ m²", "0,0962", "0,1311"),
    "γ and η turned into g and h": (
        "Vazão de adução: Q = 0,00411 m³/s\nAltura manométrica: H = 58,26 mca\nPeso específico: g = 1000 kgf/m³\n"
        "Rendimento: h = 65%\nPotência: P = g x Q x H / (75 x h) = @ cv",
        "4,91",
        "6,17",
    ),
    "a product after the slash": (
        PUMPING + "Rendimento: η = 0,65\nPotência: P = Q × H / 75 × η = @ cv",
        "4,91",
        "6,17",
    ),
    "flattened exponents": (
        "Vazão de adução: Q = 0,004111 m³/s\nDiâmetro interno: D = 0,0772 m\nCoeficiente de Hazen-Williams: C = 140\n"
        "Perda de carga unitária: J = 10,643 x Q1,85 / (C1,85 x D4,87) = @ m/m",
        "0,01148",
        "0,01573",
    ),
    "fractions side by side": (
        "Fator de atrito: f = 0,021\nComprimento: L = 1200 m\nDiâmetro: D = 0,1 m\nVelocidade: V = 1,30 m/s\n"
        "Perda de carga: hf = f L/D (V²)/(2g) = @ m",
        "21,71",
        "31,71",
    ),
    "a loss per hundred metres": ("Extensão: L = 2340 m\nJ (m/100 m) = 1,148\nPerda por atrito: @ m", "26,86", "36,86"),
    "Cambria Math digits": ("Área do leito: A = \u0b36,\u0b37\u0b39 × \u0b38,\u0b36 = @ m²", "9,87", "11,40"),
    "Ɵ for ti": (
        "População de projeto esƟmada: 1850 hab\nConsumo per capita: 120 l/hab.x dia\nVazão média: @ L/ S",
        *FLOW,
    ),
    "units in the labels": (f"{PEOPLE} (hab): 1850\n{PER_CAPITA} (l/hab.dia): 120\n{MEAN} (l/s): @", *FLOW),
    "several units on a line": (
        f"{PEOPLE}: 1850 hab\n{PER_CAPITA}: 120 l/hab.dia\n{MEAN}: 2,569 l/s ou @ m ³ / h",
        "9,25",
        "12,46",
    ),
    "dot leaders": (f"{PEOPLE} ........ 1850 hab\n{PER_CAPITA} ........ 120 l/hab.dia\n{MEAN} ........ @ l/s", *FLOW),
    "values below their labels": (f"{PEOPLE}\n1850 hab\n{PER_CAPITA}\n120 l/hab.dia\n{MEAN}\n@ l/s", *FLOW),
    "labels, then values": (f"{PEOPLE}:\n{PER_CAPITA}:\n{MEAN}:\n1850 hab\n120 l/hab.dia\n@ l/s", *FLOW),
    "blocks side by side": (
        f"{PEOPLE}:\t1850 hab\tExtensão da adutora:\t2340 m\n{PER_CAPITA}:\t120 l/hab.dia\tDiâmetro interno:\t77,2 mm\n"
        f"{MEAN}:\t@ l/s\tAltura geométrica:\t31,40 m",
        *FLOW,
    ),
    "figures inside sentences": (
        "A população de projeto é de 1.850 habitantes. Com um consumo per capita de 120 litros por habitante por dia, "
        "a vazão média será de @ litros por segundo.",
        *FLOW,
    ),
    "a stamp in between": (
        f"{PEOPLE}: 1850 hab\n{PER_CAPITA}: 120 l/hab.dia\nEng. Civil CREA 12345-D\nPágina 4 de 19\n{MEAN}: @ l/s",
        *FLOW,
    ),
}


def verdicts_on_the_result(memorial, printed):
    result = audit(memorial.replace("@", printed))
    value = float(printed.replace(",", "."))
    on_it = (check for check in result.checks if check.stated and check.stated.value == value)
    return {str(check.verdict) for check in on_it}, alarms(result)


@pytest.mark.parametrize("form", FORMS)
def test_the_right_result_is_confirmed_and_the_wrong_one_caught(form):
    memorial, right, wrong = FORMS[form]
    assert verdicts_on_the_result(memorial, right) == ({"confirmed"}, [])
    assert verdicts_on_the_result(memorial, wrong)[0] == {"discrepancy"}
