from dataclasses import replace

import pytest
from lxml import html

from auditor.model.check import Amount, Verdict
from auditor.model.place import Place
from auditor.report.comparison import comparison_json, comparison_text, render_comparison
from auditor.review.compare import compare
from tests.report.made import AUDIT, VELOCITY, WRONG_LOSS, hostile

ELSEWHERE = Place("Hf", page=9)


def fates(*new_checks, old_checks=(WRONG_LOSS,)):
    found = compare(replace(AUDIT, checks=old_checks), replace(AUDIT, checks=new_checks))
    counts = {name: len(getattr(found, name)) for name in ("mended", "remaining", "unconfirmed", "introduced")}
    return {name: count for name, count in counts.items() if count}


def now(verdict, **changes):
    return replace(WRONG_LOSS, verdict=verdict, severity=None, at=ELSEWHERE, **changes)


@pytest.mark.parametrize("verdict", [Verdict.CONFIRMED, Verdict.INHERITED])
def test_a_finding_is_mended_when_its_figure_now_follows_from_its_inputs(verdict):
    assert fates(now(verdict)) == {"mended": 1}
    assert fates(now(verdict, id="another", rule="another")) == {"mended": 1}


def test_a_finding_that_moved_or_is_wrong_in_another_way_remains():
    assert fates(replace(WRONG_LOSS, at=ELSEWHERE, stated=Amount(48, "m"))) == {"remaining": 1}
    assert fates(replace(WRONG_LOSS, id="another", rule="another")) == {"remaining": 1}


def test_a_finding_in_a_renamed_section_remains():
    assert fates(replace(WRONG_LOSS, id="new", figure="new", section="Recalque")) == {"remaining": 1}


@pytest.mark.parametrize("checks", [(VELOCITY,), (now(Verdict.UNVERIFIABLE),), (now(Verdict.DOUBTFUL),)])
def test_deleting_a_wrong_figure_or_its_inputs_does_not_mend_it(checks):
    assert fates(*checks) == {"unconfirmed": 1}


def test_one_of_two_findings_on_a_figure_can_be_mended_alone():
    second = replace(WRONG_LOSS, id="second", rule="second")
    assert fates(second, now(Verdict.CONFIRMED), old_checks=(WRONG_LOSS, second)) == {"mended": 1, "remaining": 1}


def test_a_figure_that_went_wrong_is_a_new_finding():
    assert fates(WRONG_LOSS, old_checks=(now(Verdict.CONFIRMED),)) == {"introduced": 1}


def test_inputs_are_compared_by_id_and_results_are_left_out():
    length, slope, loss, rise, head = AUDIT.figures
    revised = (
        replace(rise, id="Hs", label="Hs"),
        replace(slope, at=ELSEWHERE),
        replace(length, amount=Amount(1350, "m", 0), at=ELSEWHERE),
        replace(loss, amount=Amount(5.4, "m")),
        head,
    )
    found = compare(AUDIT, replace(AUDIT, figures=revised))
    assert "L: 1200 m -> 1350 m" in comparison_text(found, "pt")
    assert [(each["id"], bool(each["old"]), bool(each["new"])) for each in comparison_json(found, "pt")["inputs"]] == [
        ("L", True, True),
        ("Hg", True, False),
        ("Hs", False, True),
    ]


def test_figures_are_paired_by_name_when_their_ids_have_changed():
    figures = tuple(replace(figure, id=f"pdf-{figure.id}") for figure in AUDIT.figures)
    mended = now(Verdict.CONFIRMED, id="pdf", figure="pdf-Hf", rule="another", stated=Amount(4.8, "m"))
    found = compare(AUDIT, replace(AUDIT, figures=figures, checks=(mended,)))
    assert [fate.new for fate in found.mended] == [mended]
    assert found.added_inputs == found.removed_inputs == found.changed_inputs == ()


@pytest.mark.parametrize(
    ("old_format", "printed", "changed"), [("workbook", 1.39, False), ("workbook", 1.40, True), ("pdf", 1.39, True)]
)
def test_sizes_are_paired_by_name_and_a_workbook_may_be_rounded_in_print(old_format, printed, changed):
    size = replace(AUDIT.design[0], printed=Amount(1.3928, "cv"))
    revised = replace(size, key="another", printed=Amount(printed, "cv", 2))
    found = compare(replace(AUDIT, format=old_format, design=(size,)), replace(AUDIT, format="pdf", design=(revised,)))
    assert found.changed_design == (((size, revised),) if changed else ())


def test_a_figure_that_passes_one_check_and_escapes_another_is_not_called_mended():
    others = (now(Verdict.CONFIRMED, id="a", rule="a"), now(Verdict.UNVERIFIABLE, id="b", rule="b"))
    assert fates(*others) == {"unconfirmed": 1}


def test_an_unreadable_revision_is_not_called_mended():
    assert "no finding counts as mended" in render_comparison(compare(AUDIT, replace(AUDIT, checks=())), "en")


def test_markup_stays_text_on_the_page():
    markup = '"><img src=x>'
    made, review = hostile(markup)
    page = html.fromstring(render_comparison(compare(made.audit, AUDIT), "pt", review))
    assert not page.xpath("//img")
    assert markup in page.xpath("//*[@class='comment']")[0].text_content()
