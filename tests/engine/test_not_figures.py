"""What looks like a figure or a calculation and is neither."""

import pytest

from tests.engine.auditing import alarms, audit, only_alarm

TITLES = ["Apresentação", "População de projeto", "Vazão média", "Volume de reservação", "Potência do motor"]


def values(memorial):
    return [figure.amount.value for figure in audit(memorial).figures]


@pytest.mark.parametrize(
    ("heading", "entry"),
    [
        ("SUMÁRIO", "{title} ........ {page}"),
        ("Índice", "{title}\t{page}"),
        ("LISTA DE TABELAS", "Tabela {number} - {title}   {page}"),
        ("", "2.{number} {title} ........ {page}"),
    ],
)
def test_page_numbers_of_a_contents_page_are_no_figures(heading, entry):
    entries = [entry.format(title=title, number=at + 1, page=3 + 2 * at) for at, title in enumerate(TITLES)]
    assert values("\n".join([heading, *entries, "", "Vazão de adução: Q = 2,08 L/s"])) == [2.08]


def test_a_numbered_data_list_with_leaders_is_no_contents_page():
    memorial = """DADOS DO ABASTECIMENTO
1.1 Pessoas por família ........ 4
1.2 Horas de bombeamento ........ 16
1.3 Alcance do projeto ........ 20
1.4 Número de famílias ........ 87
1.5 Consumo per capita ........ 120"""
    assert values(memorial) == [4, 16, 20, 87, 120]


@pytest.mark.parametrize(
    "line",
    [
        "Hazen-Williams, válida para 50 mm ≤ D ≤ 3500 mm",
        "4000 < Re < 100000",
        "Velocidade: 0,60 a 3,00 m/s",
        "Velocidade: entre 0,6 e 3,0 m/s",
        "Faixa de vazão: 5-20 m³/h",
        "Coeficiente de Bresse: K = 0,9 – 1,4",
        "Rendimento: 60% - 70%",
        "Pressão: 10 ~ 50 mca",
        "A rede foi simulada no EPANET 2.0, e o golpe no Allievi versão 3.1.",
        "Revisão: 03",
        "Resolução CONAMA 357/2005",
        "Contato: projetos.vazao2010@exemplo.com.br",
    ],
)
def test_a_range_a_version_a_norm_and_an_address_are_no_figures(line):
    assert values(f"ADUTORA\n{line}\nDiâmetro adotado: D = 40 mm") == [40]


def test_a_subtraction_with_a_result_is_no_range():
    assert only_alarm(audit("Desnível geométrico: Hg = 104,50 - 131,20 = -36,70 m")).expected.value == pytest.approx(
        -26.7
    )


@pytest.mark.parametrize("label", ["Vazão da EE-1", "Vazão do PT-02", "Vazão da AAB-12"])
def test_the_code_of_a_part_is_no_subtraction(label):
    (figure,) = audit(f"{label} = 5,20 L/s").figures
    assert (figure.label, figure.computed) == (label, False)


@pytest.mark.parametrize(
    "line",
    [
        "Reservatório 3,00x3,00m H = 2,50m",
        "1,80 x 0,55 H=0,85",
        "Cabo 3 x 2,5 mm² = 40 m",
        "Tanque\t2,00 x 3,00\t1,50 m",
        "Taxa de crescimento\ti\t2,00%\ta.a.\nCeleridade\ta\t520,40\tm/s",
    ],
)
def test_a_size_is_no_product(line):
    assert alarms(audit(f"ADUTORA E RESERVATÓRIO\n{line}")) == []


def test_the_sides_of_an_area_are_still_multiplied():
    assert only_alarm(audit("Área do filtro: 1,80 x 0,55 = 1,20 m²")).expected.value == pytest.approx(0.99)


def test_sides_in_metres_before_an_equals_sign_are_multiplied():
    alarm = only_alarm(audit("A casa ocupa 8,40 m × 5,50 m = 42,60 m², com pé-direito de 3,00 m."))
    assert alarm.expected.value == pytest.approx(8.4 * 5.5)


def test_a_contents_page_with_no_page_numbers_opens_no_section():
    titles = ["1. Vazões de projeto", "2. Adutora", "3. Anexo: catálogo do fabricante"]
    body = [titles[0], "Vazão: Q = 2,08 L/s", titles[1], "Comprimento: L = 1840 m", titles[2], "Modelo em estoque."]
    result = audit("\n".join(["SUMÁRIO", *titles, "", *body]))
    assert [(each.first.line, each.last.line) for each in result.stretches if each.subject == "water"] == [(6, 9)]
    assert [figure.section for figure in result.figures] == titles[:2]
