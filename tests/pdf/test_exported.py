"""Equations as a real word processor sets them."""

import io

import pytest
from docx import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from auditor.model.options import Options
from auditor.readers import office
from auditor.readers.pdf import read

pytestmark = pytest.mark.skipif(office.find() is None, reason="needs LibreOffice")


def math(*parts):
    return "".join(part if part.startswith("<") else f"<m:r><m:t>{part}</m:t></m:r>" for part in parts)


def element(tag, **children):
    return (
        f"<m:{tag}>" + "".join(f"<m:{name}>{math(text)}</m:{name}>" for name, text in children.items()) + f"</m:{tag}>"
    )


def over(numerator, denominator):
    return element("f", num=numerator, den=denominator)


def power(base, exponent):
    return element("sSup", e=base, sup=exponent)


def root(radicand, degree="2"):
    return element("rad", deg=degree, e=radicand)


def brackets(inside):
    return element("d", e=inside)


EQUATIONS = {
    "J=10,643×(Q/C)^1,85×1/(D^4,87)": math(
        "J=10,643×", power(brackets(over("Q", "C")), "1,85"), "×", over("1", power("D", "4,87"))
    ),
    "D=1,3×(16/24)^(1/4)×√(0,005)": math(
        "D=1,3×", power(brackets(over("16", "24")), over("1", "4")), "×", root("0,005")
    ),
    "c=9900/(√(48,3+18×72,8/6,1))": math("c=", over("9900", root(math("48,3+18×", over("72,8", "6,1"))))),
    "V=(5,2/1000)/((π×0,1^2)/4)": math("V=", over(over("5,2", "1000"), over(math("π×", power("0,1", "2")), "4"))),
    "L=(V/h)^(1/3)+1,8×10^(-4)": math("L=", root(over("V", "h"), "3"), "+1,8×", power("10", "-4")),
    "P=P_0×e^(k_g×t)": math(
        "P=", element("sSub", e="P", sub="0"), "×", power("e", math(element("sSub", e="k", sub="g"), "×t"))
    ),
    "Q=(1200×150)/86400=7,50m³/h": math("Q=", over("1200×150", "86400"), "=7,50", over(power("m", "3"), "h")),
}


def test_equations_set_close_together_come_out_one_to_a_row():
    memorial = Document()
    for equation in EQUATIONS.values():
        paragraph = memorial.add_paragraph()
        paragraph.paragraph_format.space_after = 0
        paragraph._p.append(parse_xml(f"<m:oMath {nsdecls('m')}>{equation}</m:oMath>"))
    memorial.save(data := io.BytesIO())
    document = read(office.convert(data.getvalue(), "docx", "pdf"), "equations.pdf", Options())
    assert [row.text.replace(" ", "") for row in document.rows] == list(EQUATIONS)
