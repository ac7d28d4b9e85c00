import re
import tomllib
from pathlib import Path

import pytest

from auditor import catalogue
from auditor.catalogue import building, entries, loading
from auditor.judging.titles import titles_of
from auditor.model.errors import AuditError
from auditor.report import manual
from auditor.report.descriptions import DESCRIPTIONS
from tests.engine.auditing import audit, changed, only_alarm, verdicts_on

ROOT = Path(__file__).parents[2]
GUIDE = (ROOT / "docs" / "adding-a-rule.md").read_text(encoding="utf-8")


def test_the_manual_is_up_to_date():
    is_current = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8") == manual.markdown()
    assert is_current, "run: python -m auditor.report.manual > docs/rules.md"


def test_every_listed_rule_can_be_explained_in_portuguese():
    rules = titles_of(catalogue.load())
    assert [line.split()[0] for line in manual.listing((), "pt").splitlines()] == sorted(rules)
    explained = manual.explain("pump.margin", (), "pt")
    assert "= P × (1 + f/100)" in explained
    assert "ft: 0,5 (P ≤ 2)" in explained
    assert "Fonte: Folgas de 50%" in explained
    assert "coluna “vazão jusante” (L/s)" in manual.explain("table.flow-upstream", (), "pt")


def test_every_check_that_is_in_no_rule_file_is_described():
    loaded = catalogue.load()
    assert DESCRIPTIONS.keys() == titles_of(loaded).keys() - {*loaded.rules, *loaded.columns.relations}
    assert "o produto é 9,87" in " ".join(manual.explain("arithmetic.substitution", (), "pt").split())
    assert "the product is 9,87" in " ".join(manual.explain("arithmetic.substitution", (), "en").split())


def test_a_limit_is_given_for_each_profile():
    assert "10 (nbr12218-2017); 10 (nbr12218-1994); 6 (rural)" in manual.explain("limit.dynamic-pressure", (), "en")


def test_a_misspelt_rule_gets_the_nearest():
    with pytest.raises(AuditError, match=r"diameter\.bresse\?"):
        manual.explain("diameter.brese", (), "pt")


def test_the_guides_worked_example_does_what_it_says(tmp_path):
    rules, memorial = (re.search(rf"```{kind}\n(.*?)```", GUIDE, re.DOTALL)[1] for kind in ("toml", "text"))
    (tmp_path / "vertedor.toml").write_bytes(rules.encode())
    check = only_alarm(audit(memorial, rules=(tmp_path,)))
    assert check.expected.value == pytest.approx(1400 * 0.12**2.5, abs=0.01)
    assert check.message.render("en") in " ".join(GUIDE.replace("\n>", "").split())
    assert verdicts_on(audit(changed(memorial, ("9,50", "6,98")), rules=(tmp_path,)), "Q =") == {"confirmed"}


def test_the_guide_gives_every_key():
    asked = re.findall(
        r'(?:fields|example|item|role)[.,] ?(?:\w+\()?"(\w+)"', Path(building.__file__).read_text("utf-8")
    )
    files = [tomllib.loads(path.read_text("utf-8")) for path in loading.BUILT_IN.rglob("*.toml")]
    kinds = {kind for file in files for kind in file} - {"format"}
    assert {"unless", "tolerance", "passes"} <= set(asked)
    assert [key for key in {*asked, *kinds, *entries.TRAITS} if not re.search(rf"`\[?{key}\b", GUIDE)] == []
