from pathlib import Path
from string import Formatter

import pytest
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po

import auditor
from auditor.model.message import CATALOGUES, Message, format_number

SOURCES = [("**.py", "python"), ("**.html", "jinja2.ext:babel_extract")]


@pytest.fixture(scope="module")
def used():
    found = extract_from_dir(Path(auditor.__file__).parent, SOURCES, keywords={"Message": (1,), "_": (1,)})
    return {message for _, _, message, *_ in found}


@pytest.fixture(scope="module")
def entries():
    found = []
    for path in CATALOGUES.glob("*.po"):
        with path.open("rb") as file:
            found += [(entry.id, entry.string) for entry in read_po(file) if entry.id]
    return found


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def test_every_message_is_translated(used, entries):
    assert used - {english for english, portuguese in entries if portuguese} == set()


def test_no_translation_is_left_unused(used, entries):
    assert {english for english, _ in entries} - used == set()


def test_a_message_has_one_translation(entries):
    last = dict(entries)
    assert [english for english, portuguese in entries if last[english] != portuguese] == []


def test_translations_keep_their_placeholders(entries):
    assert [english for english, portuguese in entries if placeholders(english) != placeholders(portuguese)] == []


def test_braces_in_an_argument_stay_text():
    assert Message("line {number}", number="{x}").render("pt") == "linha {x}"


@pytest.mark.parametrize(
    ("value", "decimals", "shown"),
    [(0.00379123, None, "0,003791"), (1803.4, None, "1803,4"), (100.0, None, "100"), (2.5, 2, "2,50")],
)
def test_numbers_take_a_decimal_comma(value, decimals, shown):
    assert format_number(value, "pt", decimals) == shown
