import base64
import io
import re
from dataclasses import replace

import pytest
from lxml import html
from PIL import Image

from auditor.model.audit import NetworkPressures
from auditor.model.check import Amount, Severity, Verdict
from auditor.model.document import Cell, CellFormula, Document, Notice, Row
from auditor.model.place import Box, Place
from auditor.report.html import render_report
from auditor.review import Decision, Review, Status
from tests.report.made import (
    AUDIT,
    CELERITY,
    CONFLICT,
    HEAD,
    MISPRINT,
    POWER,
    TOTAL_HEAD,
    VELOCITY,
    WRONG_LOSS,
    hostile,
    result,
    said,
)


def page_of(made, lang="pt", review=None):
    return html.fromstring(render_report(made, lang, review))


def texts(page, path):
    return [" ".join(element.text_content().split()) for element in page.xpath(path)]


def conclusion(made, review=None):
    (section,) = page_of(made, "en", review).xpath("//section[starts-with(@class, 'conclusion')]")
    return section.get("class").split()[1], " ".join(section.text_content().split())


def test_the_first_screen_concludes_and_shows_the_corrected_design():
    page = page_of(result())
    assert texts(page, "//*[@class='sentence']") == [
        "O memorial apresenta 1 erro, que altera o dimensionamento da obra."
    ]
    assert texts(page, "//table[@class='design']//td") == ["3 cv", "4 cv", "Nº 1"]
    overview = texts(page, "//*[@id='overview']")[0]
    assert "Resultados recalculados: 4 de 6." in overview
    assert "Partes não encontradas: reservação." in overview


def test_a_finding_can_be_verified_without_the_original():
    (card,) = page_of(result()).xpath("//*[@id='findings']/article")
    assert texts(card, ".//dl[@class='values']//dd") == ["0,48 m", "4,80 m", "4,2 a 6,0 m", "10 vezes menor"]
    assert texts(card, ".//table[@class='lines']//th") == ["1", "2", "3", "4", "5", "6"]
    assert texts(card, ".//mark") == ["0,48"]
    assert texts(card, ".//math") == ["j×L", "0,004×1200"]
    for words in ("A vírgula foi deslocada.", "Extensão L = 1.200 m", "Manual de teste", "Motor 3 cv → 4 cv"):
        assert words in card.text_content()


def test_the_report_records_what_was_audited_and_by_what():
    footer = texts(page_of(result(), "en"), "//footer")[0]
    for words in ("ab" * 32, "9.8.7", "r123", "Limites de teste", "does not replace it"):
        assert words in footer


def test_every_link_leads_somewhere_in_the_file_and_nothing_is_fetched():
    page = page_of(result())
    targets = {link for link in page.xpath("//@href | //@src") if not link.startswith("data:")}
    assert len(targets) > 5
    assert targets <= {f"#{name}" for name in page.xpath("//@id")}


@pytest.mark.parametrize("checks", [(), (CELERITY,), (replace(WRONG_LOSS, severity=Severity.NOTE),)])
def test_nothing_checked_is_never_called_sound(checks):
    tone, words = conclusion(result(checks=checks))
    assert tone == "unchecked"
    assert words.startswith("Nothing in this file could be checked")


def test_an_unread_page_keeps_a_memorial_from_looking_sound():
    assert conclusion(result(checks=(VELOCITY,)))[0] == "clear"
    tone, words = conclusion(result(checks=(VELOCITY,), notices=(Notice(said("Ilegível."), unread=True),)))
    assert tone == "unchecked"
    assert "Part of the file could not be read." in words


def test_a_dismissed_finding_is_still_shown_but_no_longer_counts():
    review = Review.blank(AUDIT).deciding(WRONG_LOSS.id, Decision(Status.DISMISSED, "Consta da errata."))
    assert "No error or warning remains" in conclusion(result(checks=(WRONG_LOSS, VELOCITY)), review)[1]
    (card,) = page_of(result(), review=review).xpath("//article[@data-status='dismissed']")
    assert "Consta da errata." in card.text_content()


def test_the_path_of_a_fault_follows_the_inputs_and_not_the_order_of_the_page():
    page = page_of(result(checks=(WRONG_LOSS, POWER, TOTAL_HEAD)))
    assert texts(page, "//svg[@class='path']//tspan[@class='name']") == [
        "Perda de carga",
        "Altura manométrica",
        "Potência",
    ]
    indents = [float(x) for x in page.xpath("//svg[@class='path']/circle/@cx")]
    assert indents[0] < indents[1] < indents[2]


def test_the_path_passes_over_a_figure_that_is_only_repeated():
    again = replace(TOTAL_HEAD, figure="again", subject="Repetida", inputs=(HEAD,))
    power = replace(POWER, inputs=(replace(HEAD, figure="again"),))
    page = page_of(result(checks=(WRONG_LOSS, TOTAL_HEAD, again, power)))
    assert texts(page, "//tspan[@class='name']") == ["Perda de carga", "Altura manométrica", "Potência"]
    assert texts(page, "//article//a[@href='#inherited']") == ["Total de valores afetados: 3"]


def test_figures_that_feed_each_other_are_each_drawn_once():
    circular = replace(TOTAL_HEAD, inputs=(replace(HEAD, figure="P"),))
    assert len(page_of(result(checks=(WRONG_LOSS, circular, POWER))).xpath("//svg[@class='path']/circle")) == 3


def test_the_charts_are_drawn_to_scale():
    page = page_of(result())
    ground, rated, head = (
        [float(point.split(",")[1]) for point in points.split()] for points in page.xpath("//polyline/@points")
    )
    # The first point has 34,8 m of pressure in a pipe rated for 60; the last has none.
    assert (ground[0] - head[0]) / (ground[0] - rated[0]) == pytest.approx(34.8 / 60, abs=0.01)
    assert ground[2] == head[2]
    assert texts(page, "//*[contains(@class, 'outside')]/../title") == ["2: 8,50"]


def test_the_one_bad_node_of_a_large_network_is_drawn():
    dynamic = tuple(4.0 if node == 3333 else 20.0 + node % 7 for node in range(5000))
    network = NetworkPressures("", tuple(map(str, range(5000))), dynamic, (), 10, 50)
    page = page_of(result(networks=(network,)))
    assert texts(page, "//*[contains(@class, 'outside')]/../title") == ["3333: 4,00"]
    assert len(page.xpath("//circle")) < 300


def test_thousands_of_confirmed_rows_are_counted_but_keep_the_file_small():
    column = [
        replace(VELOCITY, rule="column", at=Place("0,64", sheet="Rede", cell=f"F{row}")) for row in range(1, 20001)
    ]
    report = render_report(result(checks=(*AUDIT.checks, *column)), "pt")
    assert len(report) < 60_000
    rows = texts(html.fromstring(report), "//*[@id='confirmed']//tr[@data-kind]/td[1]")
    assert rows == ["linha 8", "Rede!F1 … Rede!F20000"]
    assert "20000 valores" in report


def test_a_cell_far_down_a_table_is_shown_under_its_heading():
    def row(number, values):
        places = [
            Place(text, sheet="Rede", cell=f"{letter}{number}") for letter, text in zip("ABCDEF", values, strict=True)
        ]
        formula = CellFormula(f"=B{number}*C{number}", ())
        return Row(tuple(Cell(at.text, at, column, formula=formula) for column, at in enumerate(places)), grid=1)

    rows = [
        row(1, ["Trecho", "L", "j", "Hf", "Z", "P"]),
        *(row(n, [str(n), "1200", "0,004", "0,48", "80", "9"]) for n in range(2, 40)),
    ]
    finding = replace(WRONG_LOSS, at=Place("0,48", sheet="Rede", cell="D30"))
    (excerpt,) = page_of(result(Document("workbook", tuple(rows)), checks=(finding,))).xpath(
        "//figure[@class='excerpt']"
    )
    assert texts(excerpt, ".//th[@scope='row']") == ["1", "26", "27", "28", "29", "30", "31", "32"]
    assert texts(excerpt, ".//tr[th='30']/td[4][@class='judged']") == ["0,48"]
    assert texts(excerpt, ".//tr[th='1']/td[4]") == ["Hf"]
    assert "=B30*C30" in excerpt.text_content()


@pytest.mark.parametrize(
    ("last_cell", "marked"), [("9", ["0,48"]), ("0,48", ["T9", "1200", "48", "0,48", "80", "0,48"])]
)
def test_text_with_tabs_is_shown_as_a_table_and_marked_only_where_it_is_certain(last_cell, marked):
    lines = [
        ["Trecho", "L", "DN", "Hf", "Z", "P"],
        *([f"T{n}", "1200", "48", "0,48", "80", last_cell] for n in range(2, 10)),
    ]
    rows = [Row(tuple(Cell(text, Place("", line=n)) for text in cells)) for n, cells in enumerate(lines, 1)]
    page = page_of(result(Document("text", tuple(rows)), checks=(replace(WRONG_LOSS, at=Place("", line=9)),)))
    assert texts(page, "//table[@class='grid']/tr[1]/td") == lines[0]
    assert texts(page, "//td[@class='judged']") == marked


@pytest.mark.parametrize(
    ("others", "shown"),
    [
        ([Place("", line=line) for line in (9, 5, 6, 7)], "linhas 5–7, 9"),
        ([Place("", page=2), Place("outra", page=2)], "página 2"),
        ([Place("", sheet="Rede", cell=cell) for cell in ("F9", "F10", "F11", "G3")], "Rede!F9:F11, Rede!G3"),
    ],
)
def test_the_other_places_of_a_mistake_are_said_as_ranges(others, shown):
    page = page_of(result(checks=(replace(WRONG_LOSS, also_at=tuple(others)),)))
    assert texts(page, "//dt[.='Também em']/following-sibling::dd[1]") == [shown]


class PageWithOneBlot:
    """A page of 200 × 200 points, black in `BLOT` alone."""

    BLOT = Box(170, 100, 198, 110)

    def __init__(self):
        self.crops = 0

    def crop(self, page, box, dpi=150):
        def pixels(box):
            return [round(min(edge, 200) * dpi / 72) for edge in (box.left, box.top, box.right, box.bottom)]

        self.crops += 1
        sheet = Image.new("L", pixels(Box(0, 0, 200, 200))[2:], 255)
        sheet.paste(0, pixels(self.BLOT))
        png = io.BytesIO()
        sheet.crop(pixels(box)).save(png, "PNG")
        return png.getvalue()


def test_the_mark_on_a_crop_lies_over_the_figure_and_only_findings_are_cropped():
    pages = PageWithOneBlot()
    at = Place("Hf = 0,48 m", page=1, box=pages.BLOT)
    line = Row((Cell(at.text, replace(at, box=Box(40, 100, 198, 110))),))
    checks = (replace(WRONG_LOSS, at=at), replace(VELOCITY, at=replace(at, page=2)))
    page = page_of(result(Document("pdf", (line,), pages=pages), checks=checks))

    (image,), (mark,) = page.xpath("//svg[@class='crop']/image"), page.xpath("//rect[@class='judged']")
    picture = Image.open(io.BytesIO(base64.b64decode(image.get("href").partition(",")[2]))).convert("L")
    left, _, right, _ = picture.point(lambda grey: 255 - grey).getbbox()
    blot_centre = float(image.get("x")) + (left + right) / 2 * float(image.get("width")) / picture.width
    assert float(mark.get("x")) + float(mark.get("width")) / 2 == pytest.approx(blot_centre, abs=1)
    assert pages.crops == 1


@pytest.mark.parametrize(("heading_top", "tops"), [(5, [2.5, 97.5]), (80, [77.5])])
def test_a_crop_of_a_table_shows_its_headings_once(heading_top, tops):
    def row(word, top):
        boxes = [Box(30 * column, top, 30 * column + 28, top + 10) for column in range(6)]
        return Row(tuple(Cell(word, Place(word, page=1, box=box), n) for n, box in enumerate(boxes)), grid=1)

    rows = (row("Hf", heading_top), row("0,48", 100))
    finding = replace(WRONG_LOSS, at=rows[1].cells[3].place)
    page = page_of(result(Document("pdf", rows, pages=PageWithOneBlot()), checks=(finding,)))
    assert [float(top) for top in page.xpath("//svg[@class='crop']/image/@y")] == tops


@pytest.mark.parametrize(
    ("accepted", "shown"), [((10, float("inf")), "at least 10 m"), ((float("-inf"), 50), "at most 50 m")]
)
def test_a_limit_is_shown_as_a_limit(accepted, shown):
    finding = replace(WRONG_LOSS, stated=Amount(8, "m"), expected=None, accepted=accepted)
    assert texts(page_of(result(checks=(finding,)), "en"), "//dl[@class='values']//dd") == ["8 m", shown]


def test_a_wrong_formula_is_not_shown_as_giving_the_right_result():
    (card,) = page_of(result(checks=(MISPRINT,))).xpath("//article")
    assert texts(card, ".//dd[@class='formula']/span") == ["Q×(1+0,5)", "= 2×(1+0,5)", "≠ 2,10 L/s"]
    assert texts(card, ".//dl[@class='values']/div") == ["Resultado (está certo)2,10 L/s"]


def test_a_bound_is_not_called_a_recomputed_value():
    page = page_of(result(checks=(replace(WRONG_LOSS, accepted=None),)), "en")
    assert texts(page, "//*[@class='expected']/dt") == ["Reference value"]


@pytest.mark.parametrize(
    ("cause", "shown"),
    [("o número está em l/s", "O número está em l/s."), ("j veio de outro trecho", "j veio de outro trecho.")],
)
def test_a_cause_becomes_a_sentence_without_renaming_a_symbol(cause, shown):
    assert shown in texts(page_of(result(checks=(replace(WRONG_LOSS, cause=said(cause)),))), "//dd")


def test_the_first_screen_shows_each_kind_of_size_once_and_folds_the_rest():
    motor = replace(AUDIT.design[0], remark=said("com 16 h"))
    design = (
        motor,
        replace(motor, section="Resumo"),
        replace(motor, key="tank", title=said("Reservatório"), changed=False),
    )
    page = page_of(result(design=design))
    assert len(page.xpath("//*[@id='overview']//table[@class='design']//th[@scope='row']")) == 1
    assert len(page.xpath("//details[@id='design']//th[@scope='row']")) == 3
    assert texts(page, "//details[@id='design']/p") == ["1 Com 16 h."]


def test_errors_that_change_no_size_still_reach_the_first_screen():
    other = replace(WRONG_LOSS, id="other", changes=(), message=said("Outra."))
    page = page_of(result(checks=(WRONG_LOSS, other, replace(other, id="note", severity=Severity.NOTE))))
    assert texts(page, "//h2[.='Outros erros e alertas']/../ul/li") == ["Nº 2 Erro Outra. linha 4"]


def test_a_size_that_could_not_be_checked_is_not_called_unchanged():
    size = replace(AUDIT.design[0], changed=False)
    design = (replace(size, at=CELERITY.at), replace(size, title=said("Outro"), at=VELOCITY.at))
    assert texts(page_of(result(design=design)), "//table[@class='design']//td[2]") == [
        "não conferido",
        "sem alteração",
    ]


@pytest.mark.parametrize(("lang", "shown"), [("pt", "0,004 × 1.200,5"), ("en", "0.004 × 1200.5")])
def test_a_listed_calculation_takes_the_decimal_mark_of_the_page(lang, shown):
    page = page_of(result(checks=(replace(VELOCITY, substitution="0,004 × 1.200,5"),)), lang)
    assert texts(page, "//*[@id='confirmed']//code") == [shown]


def test_a_conflict_takes_neither_side():
    (card,) = page_of(result(checks=(CONFLICT,))).xpath("//article")
    assert texts(card, ".//dl[@class='values']//dt") == ["No memorial", "Em outro ponto do memorial"]


@pytest.mark.parametrize(
    ("message", "shown"),
    [("Perda de carga: consta 0,48 m.", "Consta 0,48 m."), ("Atenção: consta 0,48 m.", "Atenção: consta 0,48 m.")],
)
def test_a_card_does_not_repeat_its_title(message, shown):
    page = page_of(result(checks=(replace(WRONG_LOSS, message=said(message)),)))
    assert texts(page, "//p[@class='message']") == [shown]


def test_subscripts_are_set_low_but_a_sheet_keeps_its_name():
    cause = said("V_{REL-MAX} e H_man^2 vêm de ETA_1!C3 e de taxa_anual")
    (shown,) = page_of(result(checks=(replace(WRONG_LOSS, cause=cause),))).xpath("//dd[sub]")
    assert [(part.tag, part.text) for part in shown] == [("sub", "REL-MAX"), ("sub", "man"), ("sup", "2")]
    assert shown.text_content().endswith("ETA_1!C3 e de taxa_anual.")


def test_markup_from_the_file_or_the_reviewer_stays_text():
    markup = '"><img src=x onerror=alert(1)></script></title>{{7*7}}'
    made, review = hostile(markup)
    report = render_report(made, "pt", review)
    page = html.fromstring(report)
    assert not page.xpath("//img | //*[@onerror]")
    assert len(re.findall("</script>", report)) == 1
    assert page.xpath("//h1")[0].text == markup
    assert {check.verdict for check in made.audit.checks} == set(Verdict)
