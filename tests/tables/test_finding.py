import pytest

from auditor.catalogue import load
from auditor.parse.tables.vocabulary import vocabulary_of
from tests.tables.auditing import alarms, audit, checks, lines, ruled, tables
from tests.tables.offices import text


@pytest.mark.parametrize(
    ("header", "kind"),
    [
        ("Vazão (l/s) Jusante", "flow_down"),
        ("Vazão no trecho", "flow_along"),
        ("Qfict", "flow_fictitious"),
        ("Qmáx. horária", "flow_peak_hour"),
        ("C.P. mont.", "head_up"),
        ("Pr. estát. jus. (mca)", "static"),
        ("Perda de carga m/km", "unit_loss"),
        ("hf = J × L (m)", "loss"),
        ("Cota do nó (m)", "ground"),
        ("Pop. atual", "population"),
        ("VELOCIDDE", "velocity"),
        ("Nº DIÂM.", "diameters_each"),
        ("Observações", None),
    ],
)
def test_a_header_names_its_column(header, kind):
    named = vocabulary_of(load()).name(header).kind
    assert (named and named.id) == kind


@pytest.mark.parametrize(
    "content",
    [
        "Parâmetro | Unid. | Poço 1 | Poço 2\nQm | L/s | 1,39 | 1,69\nQmd | L/s | 1,67 | 2,03\nHg | m | 30,0 | 41,5",
        "Ano | 2025 | 2035 | 2045\nPopulação | 1000 | 1219 | 1486\nVazão média | 1,39 | 1,69 | 2,06",
        "Vazão | L/s | m³/h\nVazão média | 1,00 | 3,60\nVazão máxima diária | 1,20 | 4,32\nVazão final | 1,80 | 6,48",
        "Item | Descrição | Valor | Unid.\n1 | Profundidade | 80 | m\n2 | Nível estático | 12 | m\n3 | Bomba | 2 | cv",
    ],
)
def test_statements_and_scenarios_are_left_alone(content):
    assert tables(ruled(content)) == []


def test_equations_are_not_rows():
    assert tables(lines("Demanda média:\nQ = 5557 x 150 / 86400 = 9,64 l/s\nQ1 = 9,64 x 1,2 = 11,56 l/s")) == []


def test_a_look_up_table_is_consumed_and_gives_nothing():
    document = lines(
        "Motor\tFolga\naté 2 cv\t50%\n2 a 5 cv\t30%\nacima de 5 cv\t20%\n\nClasse\tPressão de serviço\n12\t60\n15\t75"
    )
    assert [len(table.rows) for table in tables(document)] == [3, 3]
    assert audit(document).figures == ()


PROFILE = """
    Estaca Distância (m) Cota TN Cota Piez. Pressão (mca)
    0 0 100,00 150,00 50,00 Q (L/s) = 4,20
    10 200 104,35 149,10 44,75
    20 400 109,80 148,20 38,40 D (mm) 100
    30 600 107,15 147,30 40,15
    40 800 113,60 146,40 32,80

    Prefeitura Municipal - folha 7

    50 1000 121,05 145,50 24,45
    60 1200 126,90 144,60 {last}
"""


def test_lines_run_on_past_a_page_header_and_a_side_block():
    (table,) = tables(lines(PROFILE.format(last="17,70")))
    assert len(table.records) == 7
    assert [cells[0].text for cells in table.leftovers.values()] == ["Q (L/s) = 4,20", "D (mm) 100"]
    assert [finding.expected.value for finding in alarms(lines(PROFILE.format(last="27,70")))] == [pytest.approx(17.7)]


def test_a_mains_profile_is_drawn():
    (drawn,) = audit(lines(PROFILE.format(last="17,70"))).head_profiles
    assert (drawn.distance[-1], drawn.ground[-1], drawn.head[-1]) == (1200, 126.9, 144.6)


def test_blocks_side_by_side_on_one_grid():
    document = ruled("""
        Peça | Qtd. | K | Total | | |
        Curva 90° | 2 | 0,40 | 0,80 | | Diâmetro (mm) | 75
        Registro | 3 | 0,20 | 0,60 | | Vazão (L/s) | 2,5
        Crivo | 1 | 0,75 | 0,75 | | Comprimento (m) | 900
        Soma | | | 2,15 | | |
    """)
    (table,) = tables(document)
    assert len(table.columns) == 3
    assert [cell.text for cell in table.leftovers[2]] == ["Vazão (L/s)", "2,5"]


def test_a_row_that_numbers_the_columns_is_no_record():
    (table,) = tables(
        ruled("Trecho | L (m) | J (m/m) | hf (m)\n1 | 2 | 3 | 4\nA | 100 | 0,010 | 1,00\nB | 200 | 0,020 | 4,00")
    )
    assert [record.label for record in table.records] == ["A", "B"]


def test_a_table_that_is_not_understood_says_so():
    document = ruled("Posição | FH | FB\n1 | -0,44 | -0,62\n2 | 0,37 | 0,15\n3 | 1,21 | -0,41\n4 | 0,11 | 0,73")
    assert [check.verdict for check in checks(document)] == ["unverifiable"]


def test_a_summary_by_station_is_held_against_the_body():
    document = lines("""
        # 1 Elevatória de água bruta - EEAB
        Altura manométrica: 30,0 mca
        # 2 Elevatória de água tratada - EEAT
        Altura manométrica: 55,0 mca
        # 3 Quadro resumo
        Unidade\tVazão de recalque (L/s)\tAltura manométrica (mca)
        EEAB\t10,0\t30,0
        EEAT\t9,0\t45,0
    """)
    assert [(check.stated.value, check.expected.value) for check in audit(document).findings] == [(45, 55)]


def test_a_label_that_touches_its_first_number_gives_it_to_the_column():
    (table,) = tables(
        lines("""
        Peça\tQuantidade\tK\tTotal
        Válvula de pé 1\t1,75\t1,75
        Tê de passagem direta3\t0,60\t1,80
        Redução\t2\t0,15\t0,30
        Ampliação gradual 2\t0,30\t0,60
        """)
    )
    assert [entry.value for entry in table.columns[0].entries] == [1, 3, 2, 2]
    assert table.records[1].label == "Tê de passagem direta"


def test_a_header_of_several_lines_is_read_by_the_places_of_its_words():
    (table,) = tables(
        text(
            "          Compr.          Vazão (l/s)          Pr. estát.\n"
            "Trecho\n"
            "           (m)     Jusante   Marcha   Montante    (mca)\n"
            "  T1      100,0     0,200     0,100     0,300     21,50\n"
            "  T2      150,0     0,050     0,150     0,200     22,40\n"
            "  T3       50,0     0,000     0,050     0,050     23,10\n"
        )
    )
    assert [column.kind.id for column in table.columns] == ["length", "flow_down", "flow_along", "flow_up", "static"]


def test_rows_that_each_state_a_symbol_are_no_table():
    rows = [("Q (l/s)", 3, 3, 3), ("L (m)", 180, 900, 450), ("C", 140, 140, 140), ("D (mm)", 75, 100, 100)]
    typed = "\n".join("{} = {}\t{}\t{}".format(*row) for row in rows)
    assert tables(lines(f"Trecho\tVazão\tExtensão\n{typed}")) == []
