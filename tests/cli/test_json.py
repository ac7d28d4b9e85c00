import json
import math
from dataclasses import replace

import jsonschema
import pytest

import auditor
from auditor.model.audit import Audit, DesignItem, FigureRead, HeadProfile, NetworkPressures, Part, RuleInfo
from auditor.model.check import Amount, Check, Input, Missing, Severity, Verdict
from auditor.model.document import Notice
from auditor.model.errors import AuditError
from auditor.model.message import Bilingual, Message
from auditor.model.place import Box, Place
from auditor.report.json_output import SCHEMA_FILE, dumps, from_json, to_json

SAID = Bilingual("vazão", "vazão")
AT = Place("Hf = 2,15 m", page=2, box=Box(1.0, 2.0, 30.5, 14.0))
LOSS = Amount(2.15, "m", 2)
CHECK = Check(
    "headloss.friction",
    Verdict.DISCREPANCY,
    AT,
    SAID,
    Severity.ERROR,
    stated=LOSS,
    expected=Amount(4.57, "m"),
    accepted=(4.55, 4.59),
    inputs=(Input("L", Amount(2340.0, "m"), Place("2340", sheet="Adutora", cell="C5"), "L"),),
    missing=(Missing("j", SAID),),
    also_at=(Place("Hf", line=3), Place("Hf", paragraph=4)),
    cause=SAID,
)
AUDIT = Audit(
    *("m.pdf", "0" * 64, "pdf", (CHECK,), (FigureRead("Hf", LOSS, AT, title=SAID),), (Notice(SAID, AT, True),)),
    *("rural", SAID, "0.1.0", "abc"),
    rules={CHECK.rule: RuleInfo(SAID, SAID)},
    design=(DesignItem("motor", SAID, "", Amount(2.0, "cv"), Amount(3.0, "cv"), AT, True),),
    parts=(Part("flows", SAID, True),),
    head_profiles=(HeadProfile("", (0.0, 9.0), (1.0, 2.0), (5.0, 4.0), 75.0),),
    networks=(NetworkPressures("", ("N1", "N2"), (12.0, None), (None, 19.0), 10.0, 50.0),),
)


@pytest.fixture(scope="module")
def validate():
    """Stricter than the published schema: a key that it does not describe fails."""
    schema = json.loads(SCHEMA_FILE.read_bytes())
    jsonschema.Draft202012Validator.check_schema(schema)
    for record in (schema, *schema["$defs"].values()):
        record["additionalProperties"] = False
    return jsonschema.Draft202012Validator(schema).validate


def saved(audit, lang="pt"):
    return json.loads(dumps(to_json(audit, lang)), parse_constant=pytest.fail)


def test_every_fact_comes_back():
    assert from_json(saved(AUDIT)) == AUDIT


def test_the_schema_describes_every_key(validate, samples):
    validate(saved(AUDIT))
    validate(saved(auditor.audit(samples / "cacimba-do-vento-faulty.xlsx")))


def test_a_place_has_only_the_keys_of_its_kind_of_file():
    assert saved(AUDIT)["checks"][0]["also_at"] == [{"text": "Hf", "line": 3}, {"text": "Hf", "paragraph": 4}]


def test_sentences_are_in_the_language_asked_for():
    audit = replace(AUDIT, profile_title=Message("page {number}", number=2))
    assert [saved(audit, lang)["profile_title"] for lang in ("pt", "en")] == ["página 2", "page 2"]


def test_a_number_that_is_not_finite_is_null(validate):
    obj = saved(replace(AUDIT, checks=(replace(CHECK, expected=Amount(math.nan), accepted=(-math.inf, math.inf)),)))
    validate(obj)
    assert (obj["checks"][0]["expected"]["value"], obj["checks"][0]["accepted"]) == (None, [None, None])
    (check,) = from_json(obj).checks
    assert (math.isnan(check.expected.value), check.accepted) == (True, (-math.inf, math.inf))


def test_keys_added_later_are_ignored():
    assert from_json({**saved(AUDIT), "later": 1}) == AUDIT


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"schema": 2}, "versão mais nova"),
        ({"schema": None}, "danificado"),
        ({"checks": [{}]}, "danificado"),
        ({"checks": "none"}, "danificado"),
        ({"file": 3}, "danificado"),
    ],
)
def test_what_cannot_be_opened_is_refused(changes, said):
    with pytest.raises(AuditError, match=said):
        from_json({**saved(AUDIT), **changes})
