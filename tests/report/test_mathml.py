import pytest
from lxml import etree

from auditor.report.mathml import typeset


def outline(element):
    """The MathML as text, with the two-dimensional parts named: mfrac[a|b]."""
    if len(element) == 0:
        return element.text
    parts = [outline(child) for child in element]
    return "".join(parts) if element.tag in ("math", "mrow") else f"{element.tag}[{'|'.join(parts)}]"


@pytest.mark.parametrize(
    ("formula", "drawn"),
    [
        ("(P × q)/(86400)", "mfrac[P×q|86400]"),
        ("Q_a × (1 + 0,05)", "msub[Q|a]×(1+0,05)"),
        ("K1 × √(Q)", "msub[K|1]×msqrt[Q]"),
        ("a - (b - c)", "a−(b−c)"),
        ("(a × b) + c", "a×b+c"),
        ("(Q/C)^1,85 × D^(-4,87)", "msup[(mfrac[Q|C])|1,85]×msup[D|−4,87]"),
        ("Q^(1/2)", "msup[Q|1/2]"),
        ("(-2)^2", "msup[(−2)|2]"),
    ],
)
def test_a_formula_keeps_its_meaning_when_typeset(formula, drawn):
    assert outline(etree.fromstring(str(typeset(formula, "pt")))) == drawn


def test_english_takes_a_decimal_point():
    assert outline(etree.fromstring(str(typeset("1.803,40 × 1,2", "en")))) == "1803.40×1.2"


def test_what_does_not_parse_is_shown_as_text():
    assert typeset("<b>( +", "pt") == "<code>&lt;b&gt;( +</code>"
