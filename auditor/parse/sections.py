"""The outline of a memorial, from whatever marks its headings: styles, numbering, capitals, sheets."""

import re
from collections.abc import Set
from dataclasses import dataclass

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold
from auditor.model.document import Document, Row
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tokens import Kind, tokenize
from auditor.parse.facets import FacetReader
from auditor.parse.ledger import Section

_NUMBERED = re.compile(r"(\d{1,2}(?:\.\d{1,2}){0,5})(\.?\s*[-–—)]\s*|\.\s+|\s+)(?=[A-ZÀ-Ú][^\d])")
_LETTERED = re.compile(r"(?:([A-Z]|[IVX]{1,4})\s?[).–-]|[a-z]\)\.?)\s+(?=\w)")
_ANNEX = re.compile(r"(?:anexo|cap[ií]tulo|parte|ap[eê]ndice)\s+(?:[A-Z]|[IVX]+|\d+)\b", re.IGNORECASE)
_CALCULATES = re.compile(r"=[^=]*\w\s*[×*x/^+]\s*[\d(][^=]*=")
_LONGEST = 120
# The lower the rank, the more a heading encloses. Numbered headings rank by depth from _OUTLINE.
_SHEET, _ANNEX_RANK, _OUTLINE, _SUMMARY, _BULLETED = 1, 2, 10, 40, 45
_OF_WORKS, _OF_PART, _PLAIN, _MINOR = 50, 55, 60, 70


@dataclass(frozen=True, slots=True)
class Outline:
    sections: tuple[Section, ...]
    """The section of each row."""
    headings: frozenset[int]


def outline(document: Document, in_tables: Set[int], catalogue: Catalogue, reader: FacetReader) -> Outline:
    stack = [(0, Section("", None, {}))]
    sections: list[Section] = []
    headings: set[int] = set()
    sheet, openers = None, tuple(map(fold, catalogue.phrases["opens_a_title"]))

    def enter(title: str, rank: int) -> None:
        facets, summary = reader.of_title(title), catalogue.words.mentions(title, catalogue.phrases["summary"])
        if rank == _PLAIN and (summary or facets.keys() & {"water", "number", "flow", "horizon"}):
            rank = _SUMMARY if summary else _OF_WORKS if facets.keys() & {"water", "number"} else _OF_PART
        if rank == _PLAIN and len(sections) - 1 in headings and _PLAIN <= stack[-1][0] < _MINOR - 1:
            rank = stack[-1][0] + 1  # a title straight under another is its subtitle
        while stack[-1][0] >= rank or (stack[-1][0] > _OUTLINE and _numbering_differs(stack[-1][1].title, title)):
            stack.pop()
        parent = stack[-1][1]
        stack.append((rank, Section(title, parent, {**parent.facets, **facets}, summary or parent.summary)))

    for index, row in enumerate(document.rows):
        if row.cells[0].place.sheet != sheet:
            sheet = row.cells[0].place.sheet
            enter(sheet or "", _SHEET)
        is_a_subtitle = stack[-1][1].summary and _names_a_part(row, reader)
        if index not in in_tables and (rank := _rank(row, openers) or is_a_subtitle * _PLAIN):
            headings.add(index)
            enter(" ".join(row.text.split()).rstrip(":"), rank)
        elif stack[-1][1].summary and _CALCULATES.search(row.text[:300]):
            # Nothing marks the end of an unnumbered data sheet but the first calculation.
            stack = [(rank, section) for rank, section in stack if rank < _SUMMARY or not section.summary]
        sections.append(stack[-1][1])
    return Outline(tuple(sections), frozenset(headings))


def _names_a_part(row: Row, reader: FacetReader) -> bool:
    """In a data sheet, `Adutora de água bruta` on a line of its own heads what follows, even in plain type."""
    text = row.text.strip()
    is_short = len(row.cells) == 1 and len(text.split()) < 9 and text[0].isupper() and text[-1] != "."
    return is_short and bool(reader.of_title(text).keys() & {"water", "number"}) and _is_title(text, marked=False)


def _numbering_differs(above: str, title: str) -> bool:
    """5.3 is not under 4."""
    outer, inner = _NUMBERED.match(above), _NUMBERED.match(title)
    return bool(
        outer and inner and "." in inner[1] and not f"{inner[1]}.".startswith(outer[1].removesuffix(".0") + ".")
    )


def _rank(row: Row, openers: tuple[str, ...]) -> int | None:
    if len(row.cells) > 2 or len(text := row.text.strip()) > _LONGEST or "=" in text:
        return None
    numbered, lettered = _NUMBERED.match(text), _LETTERED.match(text)
    lead = numbered or lettered
    title = text[lead.end() :] if lead else text
    is_marked = lead or row.heading or row.emphasised or row.after_gap or title.isupper() or text.startswith("•")
    if not (is_marked or _ANNEX.match(text)):
        return None
    if (len(row.cells) == 2 and title != row.cells[1].text.strip()) or not _is_title(title, bool(lead or row.heading)):
        return None
    if _ANNEX.match(text):
        return _ANNEX_RANK
    if numbered and (row.emphasised or row.heading or title.isupper() or numbered[2].strip() or "." in numbered[1]):
        depth = len(numbered[1].removesuffix(".0").split("."))
        return _MINOR if ")" in numbered[2] and not title.isupper() else _OUTLINE + depth
    if row.heading:
        return _OUTLINE + row.heading
    if lettered and not (row.emphasised or title.isupper()) and _is_a_legend(lettered[0], title, row):
        return None
    if lettered:
        return _OUTLINE + 1 if lettered[1] and (row.emphasised or title.isupper()) else _MINOR
    if text[0] == "•":
        return _BULLETED if title.isupper() else _MINOR if len(title.split()) < 8 else None
    announces = text[0].isupper() and fold(text).startswith(openers) and text[-1] not in ".:" and row.after_gap
    return _PLAIN if (row.emphasised or title.isupper() or announces) and text[0] not in "-−–" else None


def _is_a_legend(lead: str, title: str, row: Row) -> bool:
    """`T - período de funcionamento, 20 h` explains a symbol."""
    is_a_symbol = re.fullmatch(r"[A-Z]\s?[–-]\s+", lead) is not None
    return is_a_symbol and not (row.after_gap and title[0].isupper() and not re.search(r"[\d(,]", title))


def _is_title(title: str, marked: bool) -> bool:
    tokens = tokenize(title)
    if not any(
        token.kind is Kind.WORD and (len(token.text) > 4 or marked or not looks_like_symbol(token.text))
        for token in tokens
    ):
        return False
    if title.endswith((";", ",")) or (title.endswith(".") and not title.isupper() and len(title) > 40):
        return False
    last = tokens[-1]
    states_a_value = last.kind is Kind.NUMBER and (
        ":" in title or "," in last.text or (last.unit and last.unit.name != "ano")
    )
    return not states_a_value or (marked and ":" not in title and "," not in last.text)
