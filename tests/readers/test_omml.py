from xml.etree.ElementTree import fromstring

import pytest

from auditor.model.errors import AuditError
from auditor.readers.omml import to_linear
from tests.readers.word_files import NAMESPACES, fraction, math


def linear(*content):
    return to_linear(fromstring(f"<root {NAMESPACES}>{math('oMath', *content)}</root>")[0])


def power(base, exponent):
    return math("sSup", math("e", base), math("sup", exponent))


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (["𝑄=", fraction("P×q", "86400")], "Q=(P×q)/86400"),
        ([fraction("V", "2g"), "+", fraction(fraction("a", "b"), "c")], "V/(2g)+(a/b)/c"),
        ([power(fraction("D", "2"), "2")], "(D/2)^2"),
        ([fraction("1", "3"), "V"], "(1/3) V"),
        (["5 ", fraction(power("m", "3"), "h")], "5 m³/h"),
        (["0,", power("05", "−4,87"), power("C", "1,85"), "L"], "0,05^(-4,87) C^1,85 L"),
        ([math("sSubSup", math("e", "Q"), math("sub", "máx,d"), math("sup", "2"))], "Q_{máx,d}^2"),
        ([math("sSub", math("e", "Q"), math("sub", power("r", "1,85")))], "Q_r^1,85"),
        ([math("rad", math("deg"), math("e", "Q"))], "√(Q)"),
        (["1,3", math("rad", math("deg", "4"), math("e", "X"))], "1,3 (X)^(1/4)"),
        ([power(math("d", math("e", "1+i")), "n")], "(1+i)^n"),
        ([math("d", '<m:dPr><m:begChr m:val="["/><m:endChr m:val="]"/></m:dPr>', math("e", "a"))], "[a]"),
        ([math("d", '<m:dPr><m:sepChr m:val=","/></m:dPr>', math("e", "1+0"), math("e", "05"))], "(1+0,05)"),
        (["2", math("func", math("fName", "log"), math("e", "x"))], "2 log(x)"),
        ([math("nary", '<m:naryPr><m:chr m:val="∑"/></m:naryPr>', math("sub"), math("sup"), math("e", "K"))], "∑K"),
        (
            [
                math(
                    "nary",
                    '<m:naryPr><m:chr m:val="∑"/></m:naryPr>',
                    math("sub", "i=1"),
                    math("sup", "n"),
                    math("e", "K"),
                )
            ],
            "∑_{i=1}^n K",
        ),
        ([math("eqArr", math("e", "a&=1#(3)"), math("e", "b&=2"))], "a=1\t(3)\nb=2"),
        (
            [math("borderBox", math("e", "Q=")), f"<w:del>{math('e', '1')}</w:del><w:ins>{math('e', '2')}</w:ins>"],
            "Q=2",
        ),
    ],
)
def test_equations(content, expected):
    assert linear(*content) == expected


def test_an_equation_nested_past_the_limit_is_refused():
    equation = "2"
    for _ in range(70):
        equation = fraction("1", equation)
    with pytest.raises(AuditError, match="aninhamento"):
        linear(equation)
