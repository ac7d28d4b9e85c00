import pytest

from tests.tables.auditing import alarms, audit, checks, lines, ruled

FITTINGS = """
    Peça | Qtd. | K
    Curva 90° | 4 | 0,40
    Registro de gaveta | 2 | 0,20
    Válvula de retenção | 1 | 2,50
    ΣK | | {total}
"""


def said(finding):
    return finding.expected.value, finding.cause and finding.cause.render("en")


def test_a_total_with_no_column_of_products_weighs_each_k():
    document = ruled(FITTINGS.format(total="4,50"))
    assert [check.verdict for check in checks(document)] == ["confirmed"]
    assert [(figure.quantity, figure.amount.value) for figure in audit(document).figures] == [("k_sum", 4.5)]
    assert list(map(said, alarms(ruled(FITTINGS.format(total="3,10"))))) == [
        (pytest.approx(4.5), "The unit value was not multiplied by the quantity.")
    ]


def test_a_bare_list_of_k_with_an_unlabelled_total():
    content = "D 0,15\npeças k\nCrivo 0,75\nCurva 90 0,4\nCurva 45 0,2\nSaída 1,0\n\n{total}"
    assert [check.verdict for check in checks(lines(content.format(total="2,35")))] == ["confirmed"]
    assert list(map(said, alarms(lines(content.format(total="1,35"))))) == [
        (pytest.approx(2.35), "“Saída” was left out")
    ]


def test_a_list_of_loads_closed_by_a_total():
    content = "CARGAS\nMotor do poço\t3.680 W\nIluminação\t450 W\nTomadas\t1.200 W\nTOTAL\t4.880 W"
    assert list(map(said, alarms(lines(content)))) == [(5330, "“Iluminação” was left out")]


def test_subtotals_and_their_total():
    document = ruled("""
        Conexão | Quant. | Le unit. (m) | Le total (m)
        Válvula de pé | 1 | 26,8 | 26,8
        Curva 90° | 2 | 1,5 | 3,0
        Subtotal | | | 29,8
        Recalque | | |
        Curva 45° | 4 | 0,9 | 3,6
        Tê | 2 | 2,3 | 4,6
        Subtotal | | | 8,2
        Comprimento equivalente total | | | 38,0
    """)
    assert [check.verdict for check in checks(document) if check.rule == "table.total"] == ["confirmed"] * 3
    assert [(figure.quantity, figure.amount.value) for figure in audit(document).figures] == [("equivalent_length", 38)]


def test_a_budget_with_groups_and_overheads_raises_nothing():
    document = ruled("""
        Item | Descrição | Und | Quant. | Valor unit. | Valor unit. com BDI | Total
        1 | PRELIMINARES | | | | | 3.625,00
        1.1 | Placa de obra | m² | 6,00 | 350,00 | 437,50 | 2.625,00
        1.2 | Locação | m | 400,00 | 2,00 | 2,50 | 1.000,00
        2 | ADUTORA | | | | | 24.520,00
        2.1 | Escavação | m³ | 192,00 | 8,00 | 10,00 | 1.920,00
        2.2 | Tubo | m | 400,00 | 45,20 | 56,50 | 22.600,00
        | Total sem BDI | | | | | 22.516,00
        | Total geral | | | | | 28.145,00
    """)
    assert audit(document).findings == ()
    assert [check.stated.value for check in checks(document) if check.verdict == "confirmed"][-1] == 28145


def test_a_total_of_only_some_rows_of_a_strange_table_is_not_accused():
    document = ruled(
        "Setor | Urbano | Rural\nNorte | 96 | 12\nSul | 90 | 31\nOutros | 155 | 8\nTotal dos dois maiores | 186 | 43"
    )
    assert [check.verdict for check in checks(document)] == ["unverifiable"]


def test_a_total_does_not_take_in_an_earlier_table_that_has_its_own():
    rows = "Peça\tQtd.\tK\tTotal\nCurva 90°\t4\t0,40\t1,60\nRegistro\t2\t0,20\t0,40\nTotal\t\t\t{}\n"
    document = lines(f"Sucção\n{rows.format('2,00')}\nRecalque\n{rows.format('4,00')}")
    assert [finding.stated.value for finding in alarms(document)] == [4]
