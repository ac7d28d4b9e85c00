import pytest

from auditor.model.options import Options
from auditor.readers import office, read
from tests.readers.word_files import cell, docx, fraction, math, paragraph, run, sub, sup, table

TAB, BREAK = "<w:r><w:tab/></w:r>", "<w:r><w:br/></w:r>"


@pytest.fixture(autouse=True)
def no_libreoffice(monkeypatch):
    monkeypatch.setattr(office, "find", lambda: None)


def document(*body, **parts):
    return read(docx("".join(body), **parts), "memorial.docx", Options())


def texts(*body, **parts):
    return [[cell.text for cell in row.cells] for row in document(*body, **parts).rows]


def picture(width, height):
    return f'<w:r><w:drawing><wp:inline><wp:extent cx="{width}" cy="{height}"/><a:blip/></wp:inline></w:drawing></w:r>'


def embedded(program):
    return f'<w:r><w:object><v:shape><v:imagedata/></v:shape><o:OLEObject ProgID="{program}"/></w:object></w:r>'


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (["5 m", sup("3"), "/h"], "5 m³/h"),
        (["Q", sup("1"), sup(",8"), sup("5 "), "x D", sup("-4,87")], "Q^1,85 x D^(-4,87)"),
        (["Q", sup("1"), ",", sup("85")], "Q^1,85"),
        (["K", sub("1"), "K", sub("2 ="), " 1,8"], "K_1 K_2 = 1,8"),
        (["n", sup("o"), " 3, 1", sup("a"), " etapa, 2", sup("º")], "nº 3, 1ª etapa, 2º"),
        ([sub("Q = 2,5 l/s")], "Q = 2,5 l/s"),
        (["D", run("2", '<w:position w:val="8"/>')], "D^2"),
        ([run("p", '<w:rFonts w:ascii="Symbol"/>'), '<w:r><w:sym w:font="Symbol" w:char="F0B4"/></w:r>', "D"], "π×D"),
        (["Q = ", f"<w:del>{run('1')}</w:del><w:ins>{run('2')}</w:ins><w:moveFrom>{run('3')}</w:moveFrom>"], "Q = 2"),
        (["Q = ", run("1", "<w:vanish/>"), run("3", "<w:strike/>"), run("2", '<w:vanish w:val="0"/>')], "Q = 2"),
        ([f"<w:sdt><w:sdtContent><w:hyperlink>{run('480 hab')}</w:hyperlink></w:sdtContent></w:sdt>"], "480 hab"),
        (["Tabela ", "<w:r><w:instrText>SEQ Tabela</w:instrText></w:r>", "2"], "Tabela 2"),
        (["Logo ", math("oMath", "V=", fraction("Q", "A")), ", em m/s"], "Logo V=Q/A, em m/s"),
    ],
)
def test_runs(content, expected):
    assert texts(paragraph(*content)) == [[expected]]


def test_tabs_breaks_gaps_and_places():
    rows = document(paragraph("Alcance", TAB, "20 anos", BREAK, "Taxa.......2%"), paragraph(), paragraph("Fim")).rows
    assert [([cell.text for cell in row.cells], row.cells[0].place.paragraph, row.after_gap) for row in rows] == [
        (["Alcance", "20 anos"], 1, False),
        (["Taxa", "2%"], 1, False),
        (["Fim"], 3, True),
    ]


def test_the_place_keeps_a_long_paragraph_whole():
    text = "palavra " * 200 + "2,5 l/s"
    assert document(paragraph(text)).rows[0].cells[0].place.text == text


@pytest.mark.parametrize("filler", ". ")
def test_a_very_long_leader_does_not_hang(filler):
    assert texts(paragraph(f"Alcance{filler * 100_000}20")) == [["Alcance", "20"]]


def test_each_displayed_equation_is_a_row():
    equations = math("oMathPara", math("oMath", "a=1"), math("oMath", "b=2"))
    rows = document(paragraph("Assim:", equations), paragraph("fim")).rows
    assert [(row.text, row.after_gap) for row in rows] == [
        ("Assim:", False),
        ("a=1", False),
        ("b=2", False),
        ("fim", False),
    ]


def test_a_deleted_paragraph_mark_joins_two_paragraphs():
    assert texts(paragraph("Q = 2", properties="<w:rPr><w:del/></w:rPr>"), paragraph(",5")) == [["Q = 2,5"]]


def test_headings_take_level_weight_and_number_from_their_styles():
    styles = (
        '<w:style w:styleId="A"><w:name w:val="heading 1"/><w:rPr><w:b/></w:rPr>'
        '<w:pPr><w:numPr><w:numId w:val="7"/></w:numPr></w:pPr></w:style>'
        '<w:style w:styleId="B"><w:basedOn w:val="A"/><w:pPr><w:outlineLvl w:val="1"/></w:pPr></w:style>'
        '<w:style w:styleId="C"><w:name w:val="toc 1"/><w:basedOn w:val="C"/></w:style>'
    )
    numbering = (
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="3"/><w:lvlText w:val="%1."/></w:lvl>'
        '<w:lvl w:ilvl="1"><w:start w:val="1"/><w:pStyle w:val="B"/><w:lvlText w:val="%1.%2"/></w:lvl></w:abstractNum>'
        '<w:num w:numId="7"><w:abstractNumId w:val="0"/></w:num>'
    )
    body = [paragraph("Título", properties=f'<w:pStyle w:val="{style}"/>') for style in "CABBAB"]
    rows = document(*body, paragraph(run("Q", "<w:b/>"), " = 2"), styles=styles, numbering=numbering).rows
    assert [(row.text, row.heading, row.emphasised) for row in rows] == [
        ("3. Título", 1, True),
        ("3.1 Título", 2, True),
        ("3.2 Título", 2, True),
        ("4. Título", 1, True),
        ("4.1 Título", 2, True),
        ("Q = 2", None, False),
    ]


def test_merged_cells_keep_the_columns_in_line():
    rows = document(
        table(
            [
                cell("Trecho", properties='<w:vMerge w:val="restart"/>'),
                cell("Cota", "(m)", properties='<w:gridSpan w:val="2"/>'),
                "DN",
            ],
            [cell("", properties="<w:vMerge/>"), "Montante", "Jusante", ""],
            ["<w:trPr><w:del/></w:trPr>", "T0", "1", "2", "3"],
            ['<w:trPr><w:gridBefore w:val="3"/></w:trPr>', "50"],
        )
    ).rows
    assert [[(cell.column, cell.span, cell.text) for cell in row.cells] for row in rows] == [
        [(0, 1, "Trecho"), (1, 2, "Cota (m)"), (3, 1, "DN")],
        [(1, 1, "Montante"), (2, 1, "Jusante")],
        [(3, 1, "50")],
    ]
    assert {row.grid for row in rows} == {1}
    assert rows[0].cells[2].place.text == "Trecho  Cota (m)  DN"


def test_cells_that_list_several_figures_are_read_line_beside_line():
    assert texts(table([cell("Dados", "K1", "K2"), cell("", "1,2", "1,5")])) == [
        ["Dados"],
        ["K1", "1,2"],
        ["K2", "1,5"],
    ]


def test_a_frame_is_no_grid_but_a_table_in_it_is():
    rows = document(table([cell("Dados", "Q = 2", table(["L", "80"]))])).rows
    assert [(row.text, row.grid is not None) for row in rows] == [("Dados", False), ("Q = 2", False), ("L  80", True)]


def test_a_text_box_is_read_once():
    box = f"<w:txbxContent>{paragraph('Q = 2')}</w:txbxContent>"
    shape = f"<mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent>"
    assert texts(paragraph("Antes", f"<w:r>{shape}</w:r>")) == [["Antes"], ["Q = 2"]]


def test_footnotes_follow_the_body():
    notes = (
        f'<w:footnote w:type="separator">{paragraph("-")}</w:footnote><w:footnote>{paragraph("C = 140")}</w:footnote>'
    )
    assert texts(paragraph("Corpo"), footnotes=notes) == [["Corpo"], ["C = 140"]]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (embedded("Equation.3"), "MathType"),
        (embedded("Equation.DSMT4"), "MathType"),
        (r"<w:r><w:instrText> EQ \F(1;3)</w:instrText></w:r>", "EQ field"),
        (math("oMath", ""), "MathType"),
        (embedded("Excel.Sheet.12"), "embedded workbook"),
        (embedded("AutoCAD.Drawing"), "embedded object"),
        (picture(2_000_000, 400_000), "picture"),
    ],
)
def test_what_cannot_be_read_is_reported_with_its_place(content, said):
    found = document(paragraph("Perda de carga:"), paragraph(content))
    (notice,) = found.notices
    assert said in notice.message.render("en")
    assert (notice.unread, notice.at.paragraph, notice.at.text) == (True, 2, "Perda de carga:")
    assert len(found.rows) == 1


def test_a_line_shows_where_an_equation_is_missing():
    assert texts(paragraph("Q = 2 ", embedded("Equation.3"), " = 5")) == [["Q = 2 […] = 5"]]


def test_old_equations_are_read_once_libreoffice_has_rewritten_them(monkeypatch):
    monkeypatch.setattr(office, "convert", lambda *_: docx(paragraph(math("oMath", "V=", fraction("Q", "A")))))
    found = document(paragraph(embedded("Equation.3")))
    assert ([row.text for row in found.rows], found.notices) == (["V=Q/A"], ())


def test_a_bullet_picture_is_not_reported():
    assert document(paragraph(picture(100_000, 100_000), "item")).notices == ()
