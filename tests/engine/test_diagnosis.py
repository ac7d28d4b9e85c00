import pytest

from auditor.model.check import Severity
from tests.engine.auditing import audit, changed, checks_on, only_alarm
from tests.engine.village import DEMAND, MAIN, SHORT_LOSS, VILLAGE

LOSS = "Extensão da adutora: L = 2340 m\nPerda de carga unitária: J = 0,01148 m/m\nPerda de carga distribuída: hf = "
SUSPECTS = {
    "l/s labelled m³/h": (changed(DEMAND, ("4,111 l/s", "4,111 m³/h")), "is in L/s, but is labelled m³/h"),
    "24 h for the pumping hours": (changed(DEMAND, ("4,111", "3,083")), "24 h was used where the memorial gives 18 h"),
    "a power of ten": (LOSS + "268,6 m", "factor of 10"),
    "swapped digits": (LOSS + "28,66 m", "two digits are swapped"),
    "one wrong digit": (LOSS + "29,86 m", "one digit differs"),
    "an input's digits swapped": (LOSS + "37,20 m", "3240 m was used where the memorial gives 2340 m"),
    "a missing square": ("Diâmetro interno: D = 0,150 m\nÁrea da tubulação: A = 0,1178 m²", "not raised to its power"),
    "an input in another unit": (
        "Vazão de adução: Qa = 14,80 m³/h\nAltura manométrica: Hm = 58,26 mca\nRendimento: η = 65%\n"
        "Potência da bomba: Pb = 17,69 cv",
        "14.80 m³/h was used as if it were in L/s",
    ),
    "the mean flow for the peak day's": (changed(DEMAND, ("4,625", "3,854")), "was used in place of 3.083 L/s"),
    "a term left out of a sum": ("Soma das cargas: S = 12,45 + 7,31 + 3,18 = 19,76 kg", "3,18 was left out"),
    "a sign turned": ("Saldo: S = 48,72 - 7,31 = 56,03 kg", "+ was used for -"),
    "another project's parameter": (
        "População de projeto: P = 1850 hab\nConsumo per capita: q = 120 l/hab.dia\nVazão média: Qm = 3,212 l/s",
        "150 L/hab.dia was used where the memorial gives 120 L/hab.dia",
    ),
    "the lift for the total head": (changed(VILLAGE, ("4,91", "2,65"), ("6,39", "3,44")), "in place of 58.26 mca"),
    "a length added as head": (
        "Altura geométrica: Hg = 31,40 m\nPerda de carga distribuída: hf = 26,86 m\n"
        "Comprimento equivalente: Le = 18,50 m\nPerda de carga unitária: J = 0,01148 m/m\n"
        "Altura manométrica: Hm = 76,76 mca",
        "the equivalent length was added as head",
    ),
    "simple interest": (
        "População atual: P0 = 1245 hab\nTaxa de crescimento: i = 2% a.a.\nHorizonte de projeto: n = 20 anos\n"
        "População de projeto: P = 1743 hab",
        "without compounding",
    ),
}


@pytest.mark.parametrize("suspect", SUSPECTS)
def test_each_usual_suspect_is_named_as_the_cause(suspect):
    memorial, cause = SUSPECTS[suspect]
    assert cause in only_alarm(audit(memorial)).cause.render("en")


def corrected(result):
    """The sizes that change, by their English title: as printed and as they should be."""
    changes = (item for item in result.design if item.changed)
    return {item.title.render("en"): (item.printed.value, item.corrected.value) for item in changes}


def test_a_sound_design_is_listed_and_nothing_in_it_changes():
    result = audit(VILLAGE)
    assert {4.111, 58.26, 4.91, 6.39, 88.8} <= {item.printed.value for item in result.design}
    assert corrected(result) == {}


def test_the_design_is_run_again_from_the_corrected_figure():
    result = audit(changed(VILLAGE, *SHORT_LOSS))
    assert corrected(result) == {
        "total head": (38.26, pytest.approx(58.26, rel=0.003)),
        "pump power": (3.23, pytest.approx(4.91, rel=0.003)),
        "power with margin": (4.19, pytest.approx(6.39, rel=0.003)),
        "commercial motor": (5, 7.5),
    }
    assert set(only_alarm(result).changes) == {item.key for item in result.design if item.changed}


def test_the_corrected_design_says_which_of_two_lengths_it_took():
    memorial = changed(VILLAGE, ("hf = 26,86", "hf = J × L = 0,01148 × 1500 = 17,22"), ("58,26", "48,62"))
    result = audit(changed(memorial, ("4,91", "4,10"), ("6,39", "5,33")))
    (head,) = (item for item in result.design if item.printed.value == 48.62)
    assert head.corrected.value == pytest.approx(58.26, rel=0.003)
    assert "2340" in head.remark.render("en")
    assert "1500" in head.remark.render("en")


def test_findings_come_first_ranked_by_their_effect_on_the_works():
    slips = "Área da placa: A = 2,35 × 4,20 = 98,70 m²\nÁrea do pátio: S = 12,5 × 48 = 601,80 m²\n\n"
    result = audit(slips + changed(VILLAGE, *SHORT_LOSS))
    assert [(check.stated.value, check.severity) for check in result.checks[:3]] == [
        (6.86, Severity.ERROR),
        (98.7, Severity.ERROR),
        (601.8, Severity.NOTE),
    ]


def test_ids_are_distinct_and_the_audit_repeats_itself():
    result = audit(changed(VILLAGE, *SHORT_LOSS))
    assert len({check.id for check in result.checks}) == len(result.checks)
    assert audit(changed(VILLAGE, *SHORT_LOSS)) == result


@pytest.mark.parametrize(
    "revision",
    [
        [("1. VAZÕES", "APRESENTAÇÃO\nRevisão feita a pedido do analista.\n\n1. VAZÕES")],
        [("2. ADUTORA", "5. ADUTORA"), ("3. BOMBA", "6. BOMBA"), ("4. RESERVAÇÃO", "7. RESERVAÇÃO")],
        [
            (
                MAIN,
                changed(
                    MAIN,
                    ("Altura geométrica: Hg = 31,40 m\n", ""),
                    ("Extensão", "Altura geométrica: Hg = 31,40 m\nExtensão"),
                ),
            )
        ],
    ],
    ids=["a new preface", "renumbered sections", "a moved row"],
)
def test_a_finding_keeps_its_id_when_rows_move(revision):
    before = only_alarm(audit(changed(VILLAGE, *SHORT_LOSS)))
    assert only_alarm(audit(changed(VILLAGE, *revision, *SHORT_LOSS))).id == before.id


@pytest.mark.parametrize("value", ["26,86", "21,40"], ids=["mended", "still wrong"])
def test_a_check_keeps_its_id_when_the_value_changes(value):
    before = only_alarm(audit(changed(VILLAGE, ("26,86", "62,86"))))
    assert [check.id for check in checks_on(audit(changed(VILLAGE, ("26,86", value))), "hf =")] == [before.id]
