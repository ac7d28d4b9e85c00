import pytest

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import read

MEMORIAL = "VAZÃO DE ADUÇÃO\n\nPopulação\t480\thab\nVazão média = 2,4 m³/h\n"
CELLS = [["VAZÃO DE ADUÇÃO"], ["População", "480", "hab"], ["Vazão média = 2,4 m³/h"]]


def rows(text):
    return read(text.encode(), "memorial.txt", Options()).rows


def texts(found):
    return [[cell.text for cell in row.cells] for row in found]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850"]
)
def test_encodings_and_line_ends_give_the_same_rows(encoding, ending):
    found = read(MEMORIAL.replace("\n", ending).encode(encoding), "memorial.txt", Options()).rows
    assert texts(found) == CELLS
    assert [(row.cells[0].place.line, row.after_gap) for row in found] == [(1, False), (3, True), (4, False)]


@pytest.mark.parametrize(
    "data",
    ["Vazão média\n".encode() + "Adução".encode("cp1252"), "Vazão média\nAdução".encode().decode("cp1252").encode()],
    ids=["mixed", "encoded twice"],
)
def test_mangled_encodings_are_mended(data):
    assert texts(read(data, "memorial.txt", Options()).rows) == [["Vazão média"], ["Adução"]]


def test_only_a_line_feed_ends_a_line():
    assert [row.cells[0].place.line for row in rows("a\fb\u2028c\x85d\n\fe\nf")] == [1, 2, 3]


def test_the_place_quotes_the_line_as_written():
    assert rows("**Área** $D^{2}$\t4")[0].cells[1].place.text == "**Área** $D^{2}$\t4"


@pytest.mark.parametrize(
    ("line", "cells"),
    [
        ("Extensão: ..........180,00 m", ["Extensão:", "180,00 m"]),
        ("Extensão . . . . . 180", ["Extensão", "180"]),
        ("Extensão…….180", ["Extensão", "180"]),
        ("Cota ( C ) -----\t:\t-2,5", ["Cota ( C )", ":", "-2,5"]),
        ("Q = 2  l/s   (3.1)", ["Q = 2  l/s", "(3.1)"]),
        ("2031 | 1,11 | 2,9 |/s", ["2031", "1,11", "2,9 |/s"]),
        ("1 + 2 + ... + 9", ["1 + 2 + ... + 9"]),
        ("P = -------- = 3 cv", ["P = -------- = 3 cv"]),
        ("P = 1,2 x -------", ["P = 1,2 x -------"]),
        (r"$$V = Q/A \quad 2/4$$", ["V = Q/A", "2/4"]),
    ],
)
def test_cells(line, cells):
    assert texts(rows(line)) == [cells]


@pytest.mark.parametrize(
    ("line", "linear"),
    [
        (r"$J = \frac{10,643 \times Q^{1,85}}{C^{1,85} \cdot D^{4,87}}$", "J = (10,643 × Q^1,85)/(C^1,85 · D^4,87)"),
        (r"$D^{-4{,}87} = 0{,}001\,851$", "D^(-4,87) = 0,001851"),
        (r"$Q^1,85 D^-4,87 H_man P_20$", "Q^1,85 D^(-4,87) H_man P_20"),
        (r"$1{,}3\sqrt[4]{\frac{T}{24}}\sqrt{Q_{\text{máx}}}$", "1,3 ((T/24)^(1/4))√(Q_máx)"),
        (r"$\frac{D}{2}^2 + \left(\frac12\right)^{n}$", "(D/2)^2 + (1/2)^n"),
        (r"$a / \frac{b}{c} + \frac{1}{3} V$", "a / (b/c) + (1/3) V"),
        (r"$0,65 \frac{m^3}{h}$ ou mais", "0,65 m³/h ou mais"),
        (r"$K_{1}Q^{2}_{m}$", "K_1 Q_m^2"),
        (r"$K_1.2 + D^{2}.4$", "K_{1}.2 + D^(2).4"),
        (r"$\Delta H = {a \over g} \times 90\%$", "ΔH = a/g × 90%"),
        (r"\(V_{REL-MIN} \geq 8\,\mathrm{m}^3\)", "V_{REL-MIN} ≥ 8 m³"),
        (r"$90^\circ \log_{10}(x) \unheard$", "90° log_10(x) unheard"),
        (r"A = \frac{\pi D^2}{4}", "A = (π D^2)/4"),
        ("5 m$^3$ por R$ 10,00 ou R$ 12,00", "5 m³ por R$ 10,00 ou R$ 12,00"),
        ("H <sub>man</sub> = 2 m <sup>3</sup>/h &times; Q<sup>1,85</sup>", "H_man = 2 m³/h × Q^1,85"),
        ("n<sup>o</sup> 2, 1<sup>a</sup> etapa, curva de 90<sup>0</sup>", "nº 2, 1ª etapa, curva de 90°"),
        ('tubo de 1<sup>1</sup>/<sub>2</sub>"', 'tubo de 1 1/2"'),
        ("K~1~ x 2 m^3^", "K_1 x 2 m³"),
        (
            "1,8 x 10⁻⁴ m³/s; K₁Qₘₐₓ; Q¹,⁸⁵; D⁻⁴·⁸⁷; (1+i)²⁰",
            "1,8 x 10^(-4) m³/s; K_1 Q_max; Q^1,85; D^(-4,87); (1+i)^20",
        ),
        ("1,3 x ⁴√(16/24) x ∛Q x D²", "1,3 x ((16/24)^(1/4)) x ((Q)^(1/3)) x D²"),
        ("𝜋𝐷\u0b36 = 2 𝑥 10\u0b3f\u0b38 𝑚\u0b36", "πD^2 = 2 x 10^(-4) m²"),
        ("𝑘\u0b36 𝑄\u0be0 𝐶\u0b35,\u0b3c\u0b39", "k_2 Q_m C^1,85"),
        ("𝑃\u0b36 = 𝑃\u0b35 + 𝟏, 𝟓", "P_2 = P_1 + 1,5"),
        ("\u0b35\u0b38\u0b34\u0c2d,\u0c34\u0c31 . \u0bde\u0b35", "140^1,85 . k1"),
        ("**Vazão** de *projeto*: **2,5** l/s", "Vazão de projeto: 2,5 l/s"),
        (r"Q = K1 \* q\_m", "Q = K1 * q_m"),
        ("* vazão de 2 l/s", "• vazão de 2 l/s"),
    ],
)
def test_marked_up_text_becomes_linear_notation(line, linear):
    assert rows(line)[0].text == linear


@pytest.mark.parametrize(
    "line",
    [
        "Q = K1*K2*q",
        "Q = K1 * K2 * q",
        "Q = K1 *K2* q",
        "Q = (P*q)*(K1*K2)",
        "A = 3,14*D**2/4 + V**2",
        "A = D ** 2 + V ** 2",
        "A = 3,14 * D **2 + V**2",
        "* 1,2 = 4",
        "9^9^9",
        "V < 2 e P > 10",
        "> 20 HP",
        "[48,3 + K](D/E)",
        "Q_max_dia = |a - b|",
    ],
)
def test_arithmetic_is_not_mistaken_for_markup(line):
    assert rows(line)[0].text == line


def test_headings_and_bold_lines():
    found = rows("## 2. Vazões ##\n**3. Adutora**\n<b>Total</b>\t<b>8</b>\n**Q** = 2\n**ANEXO\nFINAL**")
    assert [(row.text, row.heading, row.emphasised) for row in found] == [
        ("2. Vazões", 2, False),
        ("3. Adutora", None, True),
        ("Total  8", None, True),
        ("Q = 2", None, False),
        ("ANEXO", None, True),
        ("FINAL", None, True),
    ]


def test_markdown_tables_keep_their_columns():
    found = rows("| Peça | n | K |\n|:--|--:|---|\n| Curva | | $0{,}4$ |\n\ntexto\n\na | b\n--|--\n1 | 2")
    assert [(row.grid, [(cell.column, cell.text) for cell in row.cells]) for row in found] == [
        (1, [(0, "Peça"), (1, "n"), (2, "K")]),
        (1, [(0, "Curva"), (2, "0,4")]),
        (None, [(None, "texto")]),
        (2, [(0, "a"), (1, "b")]),
        (2, [(0, "1"), (1, "2")]),
    ]
    assert not found[1].after_gap


def test_a_displayed_formula_keeps_its_lines():
    found = rows("$$\n\\begin{aligned}\nV &= \\frac{Q}\n{A} \\\\\n&= 0{,}5\n\\end{aligned}\n$$\nfim_x")
    assert [(row.cells[0].place.line, row.text) for row in found] == [(3, "V = Q/A"), (5, "= 0,5"), (8, "fim_x")]


def test_the_bar_of_a_typed_fraction_is_kept():
    assert texts(rows("Q x H\n------\n75")) == [["Q x H"], ["------"], ["75"]]


def test_a_picture_is_reported():
    (notice,) = read(b"Perda:\n![](eq.png)", "memorial.md", Options()).notices
    assert (notice.unread, notice.at.line) == (True, 2)


@pytest.mark.parametrize(
    ("text", "ocr"),
    [
        ("Estagdo elevatéria\nVazdo = 3,1 I/s\nVolume = 12 m?\n", True),
        ("Estacao elevatoria\nVazao = 3,1 l/s\nVolume = 12 m3\nOrgao: pregao\n", False),
        ("Q1 = 1 I/s\nQ2 = 2 I/s\nQ3 = 3 I/s\nQ4 = 4 I/s\n", False),
    ],
)
def test_ocr_is_told_from_its_slips(text, ocr):
    assert {row.ocr for row in rows(text)} == {ocr}


@pytest.mark.parametrize(
    "piece", [".", ". ", "-", " ", "*", "**a ", " *a", "$", "|", "<sub>", "[", "²", "√(", "1", "a", "\\("]
)
def test_a_very_long_line_does_not_hang(piece):
    assert rows(f"início {piece * (100_000 // len(piece))}\nfim")[-1].text == "fim"


def test_a_formula_nested_past_the_limit_is_refused():
    with pytest.raises(AuditError, match="aninhamento"):
        rows("$" + r"\sqrt{" * 100 + "2" + "}" * 100 + "$")
