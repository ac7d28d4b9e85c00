"""TeX's large radical signs reach the text layer as letters an em wide, which hang from the height of their bar."""

import pytest

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.pdf.radicals import with_tex_radicals
from tests.layout.sketch import Sketch, lines


def hang(page, letter, left, top):
    page.page.runs.append(Run(letter, Box(left, top - 7.8, left + 10.2, top + 2.2), top, 10))


def read(page):
    page.page = with_tex_radicals(page.page)
    return lines(page)


@pytest.mark.parametrize(
    ("parts", "index", "written"),
    [
        ({"r": 285}, "", "D = √(18/24)"),
        ({"s": 282}, "4", "D = (18/24)^(1/4)"),
        ({"v": 281, "u": 286.6, "t": 292.6}, "", "D = √(18/24)"),
    ],
)
def test_a_root_over_a_fraction(parts, index, written):
    page = Sketch()
    page.text(100, 300, "D =")
    for letter, top in parts.items():
        hang(page, letter, 118, top)
    if index:
        page.text(120, 295, index, size=5)
    page.across(128, page.fraction(129, 300, "18", "24") + 1, min(parts.values()))
    assert read(page) == [written]


def test_a_root_over_one_line():
    page = Sketch()
    page.text(100, 300, "D =")
    hang(page, "p", 118, 291)
    page.across(128, page.text(128, 300, "0,0052"), 291)
    assert read(page) == ["D = √(0,0052)"]


def test_a_letter_before_a_line_to_write_on_stays_a_letter():
    page = Sketch()
    page.across(page.text(100, 300, "q"), 200, 300)
    assert read(page) == ["q"]
