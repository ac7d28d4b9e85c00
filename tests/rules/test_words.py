import pytest

from auditor import catalogue
from auditor.catalogue.words import symbol_key

WORDS = catalogue.load().words


@pytest.mark.parametrize(
    ("printed", "plain"),
    [
        ("VAZAO DO DIA DE MAIOR CONSUMO", "vazão dia máximo vazão"),
        ("Vasão máx. diária", "vazão máxima dia"),
        ("perdas localizadas", "perda localizada"),
        ("altura manometirca", "altura manométrica"),
        ("sobre-pressão", "sobrepressão"),
        ("altura de sucgdo", "altura sucção"),
        ("N.A. máximo", "nível máximo"),
    ],
)
def test_case_accents_inflection_and_slips_do_not_change_a_label(printed, plain):
    assert WORDS.of(printed) == WORDS.of(plain)


@pytest.mark.parametrize(("one", "other"), [("sobre", "sobra"), ("caso", "casas"), ("medida", "média"), ("K1", "K2")])
def test_words_that_only_look_alike_stay_apart(one, other):
    assert WORDS.of(one) != WORDS.of(other)


def test_a_symbol_is_the_same_however_its_subscript_is_printed():
    assert {symbol_key(symbol) for symbol in ("Q_méd", "Q_{med}", "Qméd", "Q med.")} == {"Qmed"}
    assert symbol_key("Q") != symbol_key("q")
