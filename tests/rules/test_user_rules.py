import json
import shutil
from pathlib import Path

import pytest

from auditor import catalogue
from auditor.catalogue.loading import BUILT_IN
from auditor.model.errors import AuditError
from tests.engine.auditing import alarms, audit, changed, only_alarm, verdicts_on

OFFICE = Path(__file__).parent / "fixtures" / "format-1"
OFFICE_FILE = (OFFICE / "office.toml").read_text(encoding="utf-8")
WEIR = "Carga sobre o vertedouro: Hv = 0,12 m\nVazão do vertedouro: Q = {} l/s"
QUARTER = """\
format = 1
[rule."flow.peak-day"]
title = { pt = "Vazão máxima diária", en = "Peak-day flow" }
source = "practice"
result = "flow_peak_day L/s"
equals = "1,25 × Qm"
inputs.Qm = "flow_mean L/s"
example = { given = { Qm = 2 }, passes = 2.5, fails = 2.4 }
"""
LARGER = changed(QUARTER, ("1,25", "1,3"), ("2.5", "2.6"))


def folder_with(path, text, encoding="utf-8"):
    path.mkdir(exist_ok=True)
    (path / "meu.toml").write_bytes(text.encode(encoding))
    return path


def test_a_stored_file_of_format_1_adds_its_rule():
    assert verdicts_on(audit(WEIR.format("6,98"), rules=(OFFICE,)), "Q =") == {"confirmed"}
    result = audit(WEIR.format("58,20"), rules=(OFFICE,))
    check = only_alarm(result)
    assert (check.rule, check.expected.value) == ("weir.thomson", pytest.approx(1400 * 0.12**2.5, abs=0.01))
    assert check.cause.render("en") == "the rectangular weir's exponent was used"
    assert result.rules[check.rule].source.render("en") == "The office's own standard."
    assert (600, 200) in [(item.printed.value, item.corrected.value) for item in result.design]
    assert alarms(audit(WEIR.format("58,20"))) == []


def test_a_users_profile_is_taken_where_it_is_cited():
    memorial = "Carga sobre o vertedor: Hv = 0,03 m"
    assert only_alarm(audit(f"Segue-se a NI-07.\n{memorial}", rules=(OFFICE,))).rule == "limit.weir-head"
    assert alarms(audit(memorial, rules=(OFFICE,))) == []
    assert "office" in catalogue.profile_names([OFFICE])


def test_a_rule_is_switched_off():
    assert [check.rule for check in audit("Velocidade: 0,12 m/s").findings] == ["limit.main-velocity-least"]
    assert audit("Velocidade: 0,12 m/s", rules=(OFFICE,)).findings == ()


def test_a_name_is_added_beside_the_built_in_ones():
    for label in ("Estirão", "Extensão da adutora"):
        assert audit(f"{label}: 2340 m", rules=(OFFICE,)).figures[0].quantity == "pipe_length"


def test_a_taught_name_overrules_the_model_but_not_a_longer_name(tmp_path):
    folder = folder_with(tmp_path, 'format = 1\n[names]\nwell_depth = ["extensão"]\n')
    figures = audit("Extensão: 120 m\nExtensão da adutora: 2340 m", rules=(folder,)).figures
    assert [each.quantity for each in figures] == ["well_depth", "pipe_length"]
    assert figures[0].confidence > 0.9


@pytest.mark.parametrize(
    ("line", "is_taught"),
    [
        ("Índice de Zorbal: 3,4 kg", True),
        ("Zb = 3,4 kg", True),
        ("Medido em campo, o índice de Zorbal chegou a 3,4 kg naquele ponto da obra.", True),
        ("Índice de Zorbal antigo: 3,4 kg", False),
        ("Índice de Zorbal: 3,4 m", False),
    ],
)
def test_a_new_quantity_is_named_with_no_training(tmp_path, line, is_taught):
    entry = (
        'title = { pt = "z", en = "z" }\nunit = "kg"\nnames = ["índice Zorbal"]\nsymbols = ["Zb"]\nunless = ["antigo"]'
    )
    folder = folder_with(tmp_path, f"format = 1\n[quantity.zorbal]\n{entry}\n")
    [figure] = audit(line, rules=(folder,)).figures
    assert (figure.names[0].quantity == "zorbal") == is_taught


def test_a_list_of_phrases_that_format_1_had_may_still_be_extended(tmp_path):
    folder = folder_with(tmp_path, 'format = 1\n[phrases]\nthings = ["chafariz"]\ninitial_Q = ["descarga"]\n')
    assert audit("Extensão da adutora: 2340 m", rules=(folder,)).figures[0].quantity == "pipe_length"


def test_a_rule_replaces_the_one_with_its_id_and_the_last_folder_wins(tmp_path):
    memorial = "Vazão média: Qm = 2,569 l/s\nVazão máxima diária: Qd = 3,083 l/s"
    first, second = folder_with(tmp_path / "a", QUARTER), folder_with(tmp_path / "b", LARGER)
    assert alarms(audit(memorial)) == []
    for folders, factor in (((first,), 1.25), ((first, second), 1.3)):
        assert only_alarm(audit(memorial, rules=folders)).expected.value == pytest.approx(factor * 2.569, abs=0.001)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_by_notepad_is_read(tmp_path, encoding):
    rule = catalogue.load([folder_with(tmp_path, QUARTER.replace("\n", "\r\n"), encoding)]).rules["flow.peak-day"]
    assert (rule.formulas, rule.title.pt) == (("1,25 × Qm",), "Vazão máxima diária")


def test_the_fingerprint_follows_the_content_and_not_the_line_ends(tmp_path):
    texts = (QUARTER, QUARTER.replace("\n", "\r\n"), LARGER)
    plain, windows, other = (catalogue.fingerprint([folder_with(tmp_path, text)]) for text in texts)
    assert plain == windows
    assert len({plain, other, catalogue.fingerprint()}) == 3


def test_a_copy_of_the_built_in_rules_passes_as_a_users_folder(tmp_path):
    assert (
        catalogue.load([shutil.copytree(BUILT_IN, tmp_path / "regras")]).rules.keys() == catalogue.load().rules.keys()
    )


def test_a_users_default_profile_comes_before_the_built_in_one(tmp_path):
    folder = folder_with(tmp_path, changed(OFFICE_FILE, ("cited_as =", "default = true\ncited_as =")))
    assert audit("Vazão: 2 l/s", rules=(folder,)).profile == "office"


THOMSON = "rule.weir.thomson"
# What is written, what is written in its place, and the key and the cause that the message must give.
MISTAKES = [
    ("format = 1\n\n", "", "format", "this key is missing"),
    ("format = 1\n\n", "format = 2\n", "format", "reads format 1"),
    ("[synonyms]", "[synonym]", "synonym", "this key is unknown"),
    ("tolerance =", "tolerancia =", f"{THOMSON}.tolerancia", "this key is unknown"),
    ("tolerance = 0.5", 'tolerance = "0,5"', f"{THOMSON}.tolerance", "a number with a decimal point"),
    (', en = "Triangular weir"', "", f"{THOMSON}.title.en", "this key is missing"),
    ('source = "office"', 'source = "ofice"', f"{THOMSON}.source", "“ofice” is not one of"),
    ('"weir_flow m³/s"', '"weir_flow m"', f"{THOMSON}.result", "weir_flow is not measured in “m”"),
    ('"weir_flow m³/s"', '"weir_flow baldes"', f"{THOMSON}.result", "the unit “baldes” is unknown"),
    ('"head_over_weir m"', '"head_of_weir m"', f"{THOMSON}.inputs.H", "no quantity “head_of_weir”"),
    ('["1,4 × H^2,5"]', '["1,4 × (H^2,5"]', f"{THOMSON}.equals", "not a valid expression"),
    ('["1,4 × H^2,5"]', '["1,4 × h^2,5"]', f"{THOMSON}.equals", "“h” is not among the inputs"),
    ('["1,4 × H^2,5"]', "[]", f"{THOMSON}.equals", "the list is empty"),
    ('"1,4 × H^1,5"', '"1,4 × B"', f"{THOMSON}.mistakes", "“B” is not among the inputs"),
    ("within.H", "within.Z", f"{THOMSON}.within.Z", "“Z” is not among the inputs"),
    ("reach = 1", 'summed = ["Z"]', f"{THOMSON}.summed", "“Z” is not among the inputs"),
    ("{ H = 0.12 }", "{ Z = 0.12 }", f"{THOMSON}.example.given.Z", "“Z” is not among the inputs"),
    ("{ H = 0.12 }", "{}", f"{THOMSON}.example.given.H", "this key is missing"),
    ("{ H = 0.12 }", "{ H = -1 }", f"{THOMSON}.example.given", "no value for these inputs"),
    ("passes = 0.006984", "passes = 6.984", f"{THOMSON}.example.passes", "gives 0.006984, so this would fail"),
    ("fails = 0.0095", "fails = 0.007", f"{THOMSON}.example.fails", "gives 0.006984, so this would pass"),
    ('at_least = "weir_head_least"', 'at_most = "0,05"', "rule.limit.weir-head.example.passes", "would fail"),
    ('at_least = "weir_head_least"', 'at_least = "0,02"', "rule.limit.weir-head.example.fails", "would pass"),
    ("tolerance = 0.5", "tolerance = -1", f"{THOMSON}.tolerance", "zero or more"),
    ("tolerance = 0.5", "tolerance = nan", f"{THOMSON}.tolerance", "a number with a decimal point"),
    ("main_velocity_most", "main_speed_most", "profile.office.limits.main_speed_most", "no rule uses this limit"),
    ('"law"', '"sure"', f"{THOMSON}.certainty", "not one of: law, usual, possible"),
    ("off = true", 'off = "sim"', "rule.limit.main-velocity-least.off", "true or false"),
    ("main-velocity-least", "main-speed", "rule.limit.main-speed.off", "nothing with this id"),
    ("[0.01, 2000]", "[2000, 0.01]", "quantity.weir_flow.plausible", "the least and the most"),
    ('kind_of = "flow"', 'kind_of = "flw"', "quantity.weir_flow.kind_of", "no quantity “flw”"),
    ('kind_of = "flow"', 'kind_of = "weir_flow"', "quantity.weir_flow.kind_of", "a kind of itself"),
    ('["flow_pumped"]', '["pumped"]', "quantity.weir_flow.confused_with", "no quantity “pumped”"),
    ('design = "flow"', 'becomes = { adopted = "plate" }', "quantity.weir_flow.becomes", "no quantity “plate”"),
    ('design = "flow"', 'becomes = { final = "flow" }', "quantity.weir_flow.becomes.final", "is not one of"),
    ('design = "flow"', 'stands_for = "plates"', "quantity.weir_flow.stands_for", "“plates” is not one of"),
    ('part = "flocculation"', 'part = "weirs"', "quantity.weir_head.part", "“weirs” is not one of"),
    ('["water_depth"]', '["depth"]', "role.head_over_weir", "no quantity “depth”"),
    ("at_last =", "last =", "role.head_over_weir.last", "this key is unknown"),
    ("[[10, 200], [50, 400]", "[[50, 400], [10, 200]", "table.weir_size.rows", "rising order"),
    ("[sizing.weir_flow]", "[sizing.weir]", "sizing.weir", "no quantity “weir”"),
    ('only = ["weir_head"', 'only = ["head"', "facet.channel.only", "no quantity “head”"),
    ("pipe_length =", "length =", "names.length", "no quantity “length”"),
    ("summary =", "sumary =", "phrases.sumary", "“sumary” is not one of"),
    ('column = "length"', 'figure = "lenght"', "relation.table.trench.inputs.L.figure", "no quantity “lenght”"),
    ('"0,48 × L"', '"0,48 × B"', "relation.table.trench.equals", "“B” is not among the inputs"),
]


@pytest.mark.parametrize(("old", "new", "key", "cause"), MISTAKES)
def test_a_bad_file_gets_its_name_the_key_and_the_cause(tmp_path, old, new, key, cause):
    with pytest.raises(AuditError) as raised:
        catalogue.load([folder_with(tmp_path, changed(OFFICE_FILE, (old, new)))])
    said = raised.value.message.render("en")
    assert said.startswith(f"Rule file meu.toml, key {key}: ")
    assert cause in said


def test_a_file_that_is_not_toml_gets_its_name_and_line(tmp_path):
    with pytest.raises(AuditError, match=r"meu\.toml.*line 2"):
        catalogue.load([folder_with(tmp_path, "format = 1\ntolerance = 0,5\n")])


def test_a_folder_with_no_rules_is_refused(tmp_path):
    with pytest.raises(AuditError, match=r"\.toml"):
        catalogue.load([tmp_path])


def test_the_command_line_takes_the_folder_and_reports_a_bad_one(command, tmp_path):
    (tmp_path / "memorial.txt").write_bytes(WEIR.format("58,20").encode())
    good = command("check", "memorial.txt", "--format", "json", "--rules", OFFICE)
    assert (good.code, "weir.thomson" in json.loads(good.out)["rules"]) == (1, True)
    bad = command("check", "memorial.txt", "--rules", folder_with(tmp_path / "regras", "format = 2"))
    assert (bad.code, "meu.toml, chave format" in bad.err) == (2, True)
