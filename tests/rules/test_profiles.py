import pytest

from auditor.model.errors import AuditError
from tests.engine.auditing import alarms, audit


@pytest.mark.parametrize(
    ("sentence", "profile", "why"),
    [
        ("A rede segue a NBR 12218:2017.", "nbr12218-2017", "which the memorial cites"),
        ("A rede segue a NBR 12.218/1994.", "nbr12218-1994", "which the memorial cites"),
        ("A rede segue a NBR 12218 de 1994.", "nbr12218-1994", "which the memorial cites"),
        ("A rede segue a NBR-12218/94.", "nbr12218-1994", "which the memorial cites"),
        ("O sistema será operado pelo Sisar.", "rural", "which the memorial cites"),
        ("O Sisar adota a NBR 12218 (1994).", "nbr12218-1994", "which the memorial cites"),
        ("A rede segue a NBR 12218.", "nbr12218-2017", "cites no edition"),
    ],
)
def test_the_profile_is_the_one_cited_and_the_audit_says_why(sentence, profile, why):
    result = audit(sentence)
    assert result.profile == profile
    assert why in result.profile_title.render("en")


def test_the_option_comes_before_the_citation():
    result = audit("A rede segue a NBR 12218:2017.", profile="rural")
    assert (result.profile, "as asked" in result.profile_title.render("en")) == ("rural", True)


def test_the_profile_sets_the_limit():
    memorial = "Pressão dinâmica mínima: 7,4 mca"
    assert alarms(audit(memorial, profile="rural")) == []
    (finding,) = audit(memorial, profile="nbr12218-2017").findings
    assert (finding.rule, finding.expected.value) == ("limit.dynamic-pressure", 10)
    assert "NBR 12218:2017" in finding.message.render("pt")


def test_an_unknown_profile_is_refused_with_the_known_ones():
    with pytest.raises(AuditError, match=r"urbano.*nbr12218-2017.*rural"):
        audit("Vazão: 2 l/s", profile="urbano")
