import pytest

from tests.layout.sketch import Sketch, box_of, lines, rows


def mean_flow():
    page = Sketch()
    end = page.fraction(page.text(100, 300, "Q =") + 3, 300, "1200 x 150", "86400")
    page.text(end + 3, 300, "= 2,08 l/s")
    return page


def test_a_stacked_fraction_is_one_row():
    assert lines(mean_flow()) == ["Q = (1200 x 150)/86400 = 2,08 l/s"]


@pytest.mark.parametrize("seed", range(8))
def test_a_scanned_fraction_is_read_alike(seed):
    assert lines(mean_flow().scanned(seed)) == ["Q = (1200 x 150)/86400 = 2,08 l/s"]


def test_every_figure_of_an_equation_keeps_its_box():
    page = mean_flow()
    cell = rows(page)[0].cells[0]
    assert cell.place.text == cell.text
    assert {run.text: run.box for run in page.page.runs if run.text[0].isdigit()} == {
        figure: box_of(cell, figure) for figure in ("1200", "150", "86400", "2,08")
    }


@pytest.mark.parametrize(
    ("base", "script", "rise", "written"),
    [
        ("Q", "1,85", 4, "Q^1,85"),
        ("D", "-4,87", 4, "D^(-4,87)"),
        ("m", "3", 4, "m³"),
        ("Q", "méd", -2, "Q_méd"),
        ("V", "REL-MIN", -2, "V_{REL-MIN}"),
        ("Q", "máx dia", -2, "Q_{máx dia}"),
    ],
)
def test_scripts(base, script, rise, written):
    page = Sketch()
    end = page.text(page.text(100, 300, base), 300 - rise, script, size=6.5)
    page.text(end + 3, 300, "= 5")
    assert lines(page) == [f"{written} = 5"]


def test_a_subscript_comes_before_the_exponent_over_it():
    page = Sketch()
    end = page.text(100, 300, "Q")
    page.text(end, 296, "1,85", size=6.5)
    page.text(end + 0.5, 302, "r", size=6.5)
    assert lines(page) == ["Q_r^1,85"]


def test_small_print_on_the_next_line_is_no_script():
    page = Sketch()
    page.text(page.text(100, 300, "Vazão"), 309, "nota", size=7)
    assert lines(page) == ["Vazão", "nota"]


@pytest.mark.parametrize(("index", "written"), [("", "D = √(T/24) × 2"), ("4", "D = (T/24)^(1/4) × 2")])
def test_a_root_of_a_fraction(index, written):
    page = Sketch()
    page.text(100, 300, "D =")
    page.glyph("√", 117, 284, 124, 309)
    if index:
        page.text(117, 295, index, size=6)
    end = page.fraction(125, 300, "T", "24")
    page.across(124, end + 1, 284.3)
    page.text(end + 4, 300, "× 2")
    assert lines(page) == [written]


@pytest.mark.parametrize("in_parts", [False, True])
def test_tall_brackets_and_their_stacked_exponent(in_parts):
    page = Sketch()
    page.text(100, 300, "X =")
    end = page.fraction(121, 300, "16", "24")
    for left, whole, parts in ((117, "(", "⎛⎜⎝"), (end + 1, ")", "⎞⎟⎠")):
        signs = parts if in_parts else whole
        for index, sign in enumerate(signs):
            page.glyph(sign, left, 285 + index * 24 / len(signs), left + 3, 285 + (index + 1) * 24 / len(signs))
    page.fraction(end + 4.5, 292.5, "1", "4", size=6)
    assert lines(page) == ["X = (16/24)^(1/4)"]


def test_a_fraction_in_a_denominator():
    page = Sketch()
    page.text(100, 300, "c =")
    page.across(116, 180, 297.2)
    page.centred(148, 294, "9900")
    page.fraction(page.text(118, 314, "48,3 +") + 3, 314, "1310", "6,1")
    assert lines(page) == ["c = 9900/(48,3 + 1310/6,1)"]


def test_a_fraction_typed_with_an_underline():
    page = Sketch()
    page.text(100, 300, "Q = 1200 x 150 = 2,08")
    page.across(116, 162, 301.2)
    page.text(126, 312, "86400")
    assert lines(page) == ["Q = (1200 x 150)/86400 = 2,08"]


def test_a_fraction_typed_with_hyphens():
    page = Sketch()
    page.text(126, 288, "P x q")
    page.text(100, 300, "Q = --------- = 2,08")
    page.text(126, 312, "86400")
    assert lines(page) == ["Q = (P x q)/86400 = 2,08"]


def test_an_underlined_result_is_no_numerator():
    page = Sketch()
    page.text(100, 300, "Hf = 5,29")
    page.across(121, 141, 301.2)
    page.text(100, 312, "Hg = 30,0")
    assert lines(page) == ["Hf = 5,29", "Hg = 30,0"]


def test_the_line_under_a_sum_is_no_bar():
    page = Sketch()
    for baseline, figure in ((288, "1,20"), (300, "3,40"), (314, "4,60")):
        page.text(100, baseline, figure)
    page.across(99, 121, 303.5)
    assert lines(page) == ["1,20", "3,40", "4,60"]


def test_a_signature_line_is_no_bar():
    page = Sketch()
    page.fraction(100, 300, "Responsável técnico", "Engenheiro civil")
    assert lines(page) == ["Responsável técnico", "Engenheiro civil"]


def test_a_fraction_alone_in_a_table_cell():
    page = Sketch()
    page.cell(50, 280, 150, 314, "Vazão")
    page.cell(150, 280, 250, 314)
    page.cell(250, 280, 350, 314, "2,08")
    page.fraction(185, 300, "P x q", "86400")
    assert lines(page) == ["Vazão | (P x q)/86400 | 2,08"]


def test_an_exponent_that_starts_after_the_subscript():
    page = Sketch()
    page.text(page.text(page.text(100, 300, "D"), 302, "int", size=7), 296, "4,87", size=7)
    assert lines(page) == ["D_int^4,87"]


def test_a_root_whose_bar_is_no_longer_than_the_fraction_under_it():
    page = Sketch()
    page.glyph("√", 117, 284, 125, 309)
    page.across(125, page.fraction(125, 300, "4 Q", "3,14"), 284.3)
    assert lines(page) == ["√((4 Q)/3,14)"]


def test_cells_that_each_have_a_line_under_them_are_no_fractions():
    page = Sketch()
    for baseline, figure in ((300, "10,5"), (315, "9,50"), (330, "8,25")):
        page.text(100, baseline, figure)
        page.across(98, 122, baseline + 4)
    assert lines(page) == ["10,5", "9,50", "8,25"]


def test_the_line_under_a_heading_of_two_columns_is_no_bar():
    page = Sketch()
    page.fraction(100, 300, "Cota", "Mont. Jus.")
    assert lines(page) == ["Cota", "Mont. Jus."]
