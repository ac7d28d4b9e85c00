"""What a document and its sections are taken for, and what is checked outside water supply."""

import pytest

from auditor.report.terminal import summary
from tests.engine.auditing import alarms, audit, only_alarm, verdicts_on

DESIGN = """1. ADUTORA
Comprimento da adutora: L = 1.840 m
Perda de carga unitária: J = 0,00375 m/m
Perda de carga: Hf = {loss} m
"""
FOREIGN = {
    "specification": """2. ESPECIFICAÇÕES TÉCNICAS
A contratada deverá submeter cada lote à fiscalização, que poderá rejeitá-lo.
Comprimento da tubulação: L = 6,00 m
""",
    "building": """2. CASA DE QUÍMICA - ALVENARIA E PINTURA
As paredes levam chapisco, reboco e duas demãos de tinta.
Comprimento: L = 6,00 m
Área efetiva: 9,40 m²
""",
    "budget": """Item\tDescrição\tUnid.\tQuant.
1\tAdutora em PVC, L = 6,00 m\tm\t412,00
2\tBloco de ancoragem de curva 90°\tun\t2,00
3\tReservatório de fibra\tun\t1,00
""",
    "other": """2. REDE COLETORA DE ESGOTO
Vazão máxima horária: Q = 3,10 L/s
Comprimento: L = 6,00 m
""",
}


def subjects(memorial, **options):
    return [stretch.subject for stretch in audit(memorial, **options).stretches]


@pytest.mark.parametrize("subject", FOREIGN)
def test_a_foreign_section_gives_no_input_and_raises_no_conflict(subject):
    memorial = f"{DESIGN}\n{FOREIGN[subject]}"
    sound = audit(memorial.format(loss="6,90"))
    assert [stretch.subject for stretch in sound.stretches] == ["water", subject]
    assert alarms(sound) == []
    assert [figure.amount.value for figure in sound.figures] == [1840, 0.00375, 6.9]
    assert only_alarm(audit(memorial.format(loss="8,70"))).expected.value == pytest.approx(0.00375 * 1840)


@pytest.mark.parametrize(
    "calculation", ["Área de reboco: A = 6,00 x 2,80 = {} m²", "h = 2,80 m\nÁrea de reboco: A = L x h = {} m²"]
)
def test_a_calculation_printed_in_full_is_checked_anywhere(calculation):
    memorial = f"{DESIGN.format(loss='6,90')}\n{FOREIGN['building']}{calculation}"
    assert verdicts_on(audit(memorial.format("16,80")), "Área de reboco") == {"confirmed"}
    assert only_alarm(audit(memorial.format("18,60"))).expected.value == pytest.approx(16.8)


def test_a_foreign_formula_takes_no_value_from_the_design():
    memorial = (
        f"{DESIGN.format(loss='6,90')}\n2. PISO CERÂMICO E RODAPÉ\nb = 2,00 m\nÁrea do piso: A = L x b = 12,00 m²"
    )
    assert alarms(audit(memorial)) == []


def test_one_stray_word_leaves_a_section_in_the_design():
    assert subjects(DESIGN.format(loss="6,90") + "\n2. TRAVESSIA\nO tubo passa sob a calçada.\nCota: 102,50 m") == [
        "water"
    ]


def test_a_data_sheet_under_the_header_of_a_bill_is_design():
    memorial = """Item\tDescrição\tUnid.\tQuant.
1\tPopulação de projeto\thab\t1250
2\tVazão média\tL/s\t1,74
3\tComprimento da adutora\tm\t1840
"""
    assert subjects(memorial) == ["water"]


def test_a_long_text_with_nothing_of_the_field_is_of_another():
    assert subjects("Quarterly sales rose in every region, and the margin held at 12.5 per cent.\n" * 30) == ["other"]


def test_a_users_own_name_brings_a_section_back(tmp_path):
    (tmp_path / "mine.toml").write_text('format = 1\n[names]\nnetwork_length = ["rede coletora"]\n', encoding="utf-8")
    assert subjects(FOREIGN["other"], rules=(tmp_path,)) == ["water"]


def test_the_summary_opens_with_what_the_file_was_taken_for():
    lines = summary(audit(f"{DESIGN.format(loss='6,90')}\n{FOREIGN['building']}"), "pt").splitlines()
    assert lines[1].endswith("projeto de abastecimento de água (linhas 1-4); edificações e obras civis (linhas 6-9).")


def test_one_word_that_looks_like_ours_does_not_bring_a_document_into_the_field():
    assert subjects("DEMAND\n" + "Demand rose in every region, and the margin held at 12.5 per cent.\n" * 30) == [
        "other"
    ]


def test_two_lengths_side_by_side_are_no_conversion_outside_the_field():
    assert alarms(audit(FOREIGN["other"] + "Rua\t0,90 m\t250 mm\nCalçada: 0,65 m = 650 mm")) == []
    assert only_alarm(audit(FOREIGN["other"] + "Calçada: 0,65 m = 560 mm")).expected.value == pytest.approx(650)
