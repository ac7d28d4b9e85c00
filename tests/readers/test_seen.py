"""Word documents, web pages and Markdown are read as a person sees them."""

import pytest

from auditor.model.options import Options
from auditor.readers import read
from auditor.readers.text import markdown
from tests.pdf.making import Pdf
from tests.readers.word_files import cell, docx, math, paragraph, run, sup, table

WHITE = '<w:color w:val="FFFFFF"/>'
NAVY = '<w:shd w:val="clear" w:fill="000080"/>'
LEFT_OUT = "Figures that are hidden, struck out or part of a watermark were left out: "


def seen(document):
    rows = [" | ".join(cell.text for cell in row.cells) for row in document.rows]
    return rows, [notice.message.render("en").removeprefix(LEFT_OUT) for notice in document.notices]


def word(*blocks, **parts):
    return seen(read(docx("".join(blocks), **parts), "a.docx", Options()))


def web(body, style=""):
    return seen(read(f"<html><style>{style}</style><body>{body}".encode(), "a.html", Options()))


def text(*lines):
    return seen(markdown.as_shown(read("\n".join(lines).encode(), "a.md", Options()), lines))


def field(instruction, result="", form=""):
    def mark(kind, inside=""):
        return f'<w:r><w:fldChar w:fldCharType="{kind}">{inside}</w:fldChar></w:r>'

    code = f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return mark("begin", f"<w:ffData>{form}</w:ffData>") + code + (result and mark("separate") + result) + mark("end")


def control(content, settings=""):
    return f"<w:sdt><w:sdtPr>{settings}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"


@pytest.mark.parametrize(
    "old",
    [
        *(run("350", f"<w:{switch}/>") for switch in ("strike", "dstrike", "vanish")),
        run("3", WHITE) + run("50", WHITE),
        run("350", '<w:color w:val="000080"/>' + NAVY),
        run("350", '<w:rStyle w:val="Blank"/>'),
        "<w:del><w:r><w:delText>350</w:delText></w:r></w:del>",
    ],
)
def test_word_names_the_figures_that_do_not_show(old):
    styles = f'<w:style w:styleId="Blank"><w:rPr>{WHITE}</w:rPr></w:style>'
    assert word(paragraph("L = ", old, "420 m"), styles=styles) == (["L = 420 m"], ["“350”."])


def test_a_struck_figure_in_a_word_equation():
    old = "<m:r><m:rPr/><w:rPr><w:strike/></w:rPr><m:t>350</m:t></m:r>"
    rows, notices = word(paragraph(math("oMath", "L=", old, "420")))
    assert ("".join(rows[0].split()), notices) == ("L=420", ["“350”."])


def test_white_text_on_a_dark_ground_shows_in_word():
    white = run("Etapa 2", WHITE)
    styled = table([cell(paragraph(white))]).replace("<w:tr>", '<w:tblPr><w:tblStyle w:val="Blue"/></w:tblPr><w:tr>')
    assert word(
        paragraph(white, properties=NAVY),
        paragraph(run("Etapa 2", WHITE + '<w:highlight w:val="darkBlue"/>')),
        table([cell(paragraph(white), properties=NAVY)]),
        styled,
        paragraph(f"<w:r><w:pict><w:txbxContent>{paragraph(white)}</w:txbxContent></w:pict></w:r>"),
        paragraph('<w:r><w:drawing><wp:anchor behindDoc="1"/></w:drawing></w:r>', white),
        styles=f'<w:style w:styleId="Blue"><w:tblStylePr><w:tcPr>{NAVY}</w:tcPr></w:tblStylePr></w:style>',
    ) == (["Etapa 2"] * 6, [])


@pytest.mark.parametrize(
    "value",
    [
        control(run("75")),
        control(run("75"), "<w:showingPlcHdr/>"),
        field("FORMTEXT", run("75"), '<w:textInput><w:default w:val="50"/></w:textInput>'),
        field("FORMTEXT", form='<w:textInput><w:default w:val="75"/></w:textInput>'),
        field(
            "FORMDROPDOWN",
            form='<w:ddList><w:result w:val="1"/><w:listEntry w:val="50"/><w:listEntry w:val="75"/></w:ddList>',
        ),
    ],
)
def test_word_fields_are_read_where_they_show(value):
    assert word(paragraph("D = ", value, " mm")) == (["D = 75 mm"], [])


def test_the_prompt_of_an_unfilled_control_is_no_value():
    assert word(paragraph("D = ", control(run("0,00"), "<w:showingPlcHdr/>"), " mm")) == (["D = […] mm"], [])


@pytest.mark.parametrize(
    "mark",
    [
        '<w:r><w:footnoteReference w:id="2"/></w:r>',
        '<w:r><w:footnoteReference w:customMarkFollows="1" w:id="2"/><w:t>2</w:t></w:r>',
        field("NOTEREF _Ref1 \\h", sup("2")),
        f'<w:fldSimple w:instr="NOTEREF _Ref1">{sup("2")}</w:fldSimple>',
    ],
)
def test_the_mark_of_a_word_footnote_is_no_digit(mark):
    assert word(paragraph("L = 420", mark, " m")) == (["L = 420 m"], [])


def test_the_labels_of_a_word_sketch_are_no_figures():
    def box(content):
        return f"<a:wsp><w:txbxContent>{paragraph(content)}</w:txbxContent></a:wsp>"

    def floating(content):
        return f"<w:r><w:drawing><wp:anchor>{content}</wp:anchor></w:drawing></w:r>"

    line = '<a:wsp><a:prstGeom prst="straightConnector1"/></a:wsp>'
    assert word(
        paragraph(floating(f"<a:wgp>{line}{box('L = 350 m')}{box('V = 2 × 10 = 20 m³')}</a:wgp>")),
        paragraph(floating(line), floating(line), floating(box("102,30"))),
        paragraph(floating(box("Q = 2,5 l/s"))),
    ) == (["V = 2 × 10 = 20 m³", "Q = 2,5 l/s"], ["The labels of drawings were not read as figures."])


@pytest.mark.parametrize(
    "old",
    [
        "<del>350</del>",
        "<s><b>3</b>50</s>",
        '<span style="display: none">350</span>',
        '<span style="text-decoration:line-through">350</span>',
        "<i hidden>350</i>",
        '<font color="#FFF">350</font>',
        '<span class="old">350</span>',
    ],
)
def test_a_web_page_names_the_figures_that_do_not_show(old):
    assert web(f"<p>L = {old}420 m", ".old { visibility: hidden }") == (["L = 420 m"], ["“350”."])


def test_what_hides_an_unclosed_row_ends_with_it():
    assert web('<table><tr style="display:none"><td>A<td>35<tr><td>B<td>42</table>') == (["B | 42"], ["“35”."])


@pytest.mark.parametrize("style", ["td { background: navy }", "table tr td { background: navy }"])
def test_white_text_on_a_dark_ground_shows_on_a_web_page(style):
    assert web('<table><tr><td style="color:white">Etapa 2</table>', style) == (["Etapa 2"], [])


def test_a_link_to_a_note_is_no_exponent():
    assert web('<p>L = 420<sup><a href="#fn2">2</a></sup> m; A = D<sup>2</sup>')[0] == ["L = 420 m; A = D^2"]


@pytest.mark.parametrize(
    "line",
    [
        "L = ~~35,5~~ 420 m",
        "L = <del>35,5</del> 420 m",
        r"$L = \cancel{35{,}5} 420$ m",
        r"L = \sout{35,5} 420 m",
    ],
)
def test_markdown_names_its_struck_figures(line):
    rows, notices = text(line)
    assert (rows, set(notices)) == (["L = 420 m"], {"“35,5” (line 1)."})


def test_tildes_that_strike_nothing():
    assert text("Q ~ 2 l/s e H ~ 30 m") == (["Q ~ 2 l/s e H ~ 30 m"], [])


def test_a_markdown_footnote():
    assert text("L = 420[^2] m", "", "[^2]: Medido em campo.")[0] == ["L = 420 m", "Medido em campo."]


def in_word(lines):
    return word(
        *(paragraph(*(sup(part) if index % 2 else run(part) for index, part in enumerate(line))) for line in lines)
    )


def on_the_web(lines):
    marked = ((f"<sup>{part}</sup>" if index % 2 else part for index, part in enumerate(line)) for line in lines)
    return web("".join("<p>" + "".join(line) for line in marked))


def in_markdown(lines):
    marked = ((f"<sup>{part}</sup>" if index % 2 else part for index, part in enumerate(line)) for line in lines)
    return text(*map("".join, marked))


def in_a_pdf(lines):
    pdf = Pdf()
    for number, line in enumerate(lines):
        x, size = 100, 12 if line[0] else 9
        for index, part in enumerate(line):
            x = pdf.write(x, 200 + 25 * number - 0.35 * size * (index % 2), part, size=size * (1, 0.6)[index % 2])
    return seen(pdf.read())


NOTES = [("", "1", " Valor da norma."), ("", "2", " Medido em campo.")]
FORMATS = pytest.mark.parametrize("written", [in_word, on_the_web, in_markdown, in_a_pdf])


@FORMATS
@pytest.mark.parametrize(
    ("line", "meant"),
    [
        (("L = 420", "2", " m"), "L = 420 m"),
        (("Extensão", "2", ": 420 m"), "Extensão: 420 m"),
        (("Q = 2,5 l/s.", "2"), "Q = 2,5 l/s."),
        (("H = 30 mca", "(2)"), "H = 30 mca"),
    ],
)
def test_typed_footnote_marks_go_and_exponents_stay(written, line, meant):
    powers = [("A = 0,785 × 1,5", "2", " = 1,77 m", "2"), ("S = 2,5", "2", " = 6,25"), ("V = 4 × 10", "2", " l")]
    rows, _ = written([("K = 1,2", "1"), line, *powers, *NOTES])
    assert rows[:5] == ["K = 1,2", meant, "A = 0,785 × 1,5^2 = 1,77 m²", "S = 2,5^2 = 6,25", "V = 4 × 10^2 l"]


@FORMATS
def test_the_only_call_of_a_note_may_stand_on_a_unit(written):
    assert written([("K = 1,2", "1"), ("L = 420 m", "2"), *NOTES])[0][:2] == ["K = 1,2", "L = 420 m"]


@FORMATS
def test_a_numbered_line_does_not_make_a_power_a_mark(written):
    assert written([("A = 12 m", "2"), ("2 Reservatório elevado",)])[0] == ["A = 12 m²", "2 Reservatório elevado"]
