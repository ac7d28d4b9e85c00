"""Whether the text holds something that is no figure today, and that an id of version 1 may have counted."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence

from auditor.catalogue.words import symbol_key
from auditor.model.check import Check
from auditor.parse.ledger import Figure, Ledger, Section
from auditor.parse.tables import Table
from auditor.review.anchors import same_place
from auditor.review.version1.ids import is_same_title, letters, titles_of

_NUMBER = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)*")
# A dash may be a sign or lead to a legend, so it counts only after the "=", between two terms.
_OPERATOR_BEFORE = re.compile(r"(?:[+×*/^·√]|[\d)] ?x|=.*[\w)] ?[-−–]) ?\(*$")
_OPERATOR_AFTER = re.compile(r"\)* ?(?:[+×*/^·]|x ?[\d(])")
_LOOK_BACK = 120
_MOST_ROWS_OF_A_FIGURE = 8
_LEFT_OUT = ("struck out", "typed over")
"""In the notices of text that version 1 read and that is not in the document today."""


class Rivals:
    """Takes what was extracted from the whole file."""

    def __init__(self, ledger: Ledger, tables: Sequence[Table]) -> None:
        self._ledger, self._tables, self._rows = ledger, tables, ledger.document.rows
        self._titles = {section: titles_of(section) for section in set(ledger.sections)}
        self._read_in: dict[int, list[Figure]] = defaultdict(list)
        for figure in ledger.figures:
            for index in self._rows_of(figure):
                self._read_in[index].append(figure)
        notices = (notice.message.render("en") for notice in ledger.document.notices)
        self._lost_text = any(words in notice for notice in notices for words in _LEFT_OUT)

    def of_figures(self, figures: Sequence[Figure], label: str) -> bool:
        """Whether any number but those of `figures` is printed under their titles with their symbol.

        Without a symbol, it is any number with the letters `label`; without those either, any that was not read.
        """
        titles, symbol = titles_of(figures[0].section), symbol_key(figures[0].symbol)
        for index in self._under(titles):
            text, read = self._text(index), self._read_in.get(index, [])
            start = _printing_of(symbol, text) if symbol else 0 if label in letters(text) else None
            if start is None:
                continue
            is_theirs = any(
                titles_of(each.section) == titles
                and (symbol_key(each.symbol) == symbol if symbol else not label or letters(each.label) == label)
                for each in read
            )
            explained = sum(len(each.values) + len(each.comparisons) for each in read) if is_theirs else 0
            if _count_values(text, start if is_theirs else 0) > explained:
                return True
        return self._lost_text

    def of_topic(self, check: Check) -> bool:
        """Whether another table or row could give a check that has no figure the same topic."""
        if not check.subject:
            return check.at.page is not None or self._lost_text
        heading = letters(check.subject.rpartition(": ")[2])
        sections = self._ledger.sections
        rows = [index for index, each in enumerate(sections) if not check.section or _is_under(each, check.section)]
        tables = self._tables if check.rule.startswith("table.") else ()
        table_of = {index: min(table.rows) for table in tables for index in table.rows}
        printing = [index for index in rows if heading in letters(self._rows[index].text)]
        # A header set on several lines is in no one row.
        owners = {table_of.get(index, index) for index in printing or table_of.keys() & rows}
        if not tables and not any(cell.place == check.at for index in printing for cell in self._rows[index].cells):
            return True
        return len(owners) != 1 or self._lost_text

    def _under(self, titles: str) -> Iterator[int]:
        """The rows under these titles, and under those that follow if they may have been taken for plain text."""
        is_inside, last = False, None
        for index, section in enumerate(self._ledger.sections):
            is_title = section is not last and self._is_title_row(index)
            if section is not last:
                is_new_sheet = self._rows[index].cells[0].place.sheet != self._rows[index - 1].cells[0].place.sheet
                is_plain = not (is_new_sheet or section.title[:1].isdigit() or section.title.isupper())
                below = (each for each in section.path if each.parent or each is section or is_plain)
                is_inside = any(self._title_of(each) == titles for each in below) or (is_inside and is_plain)
                last = section
            if is_inside and not is_title:
                yield index

    def _title_of(self, section: Section) -> str:
        return self._titles.get(section) or titles_of(section)

    def _is_title_row(self, index: int) -> bool:
        return " ".join(self._rows[index].text.split()).rstrip(":") == self._ledger.sections[index].title

    def _text(self, index: int) -> str:
        """The row, with the next one where it breaks off before its value."""
        text = self._rows[index].text
        following = self._rows[index + 1].text if index + 1 < len(self._rows) else ""
        breaks_off = text.rstrip().endswith(("=", ":")) or re.match(r"\s*(?:=|[\d.,]+\s*\S*\s*$)", following)
        if breaks_off and not _count_values(text, 0) and index + 1 not in self._read_in:
            text = f"{text}  {following}"
        return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))

    def _rows_of(self, figure: Figure) -> list[int]:
        """The rows in which its values are printed."""
        first, last = max(figure.row - _MOST_ROWS_OF_A_FIGURE, 0), figure.row + _MOST_ROWS_OF_A_FIGURE
        places = [value.at for value in figure.values]

        def prints(index: int) -> bool:
            return any(same_place(cell.place, place) for cell in self._rows[index].cells for place in places)

        if figure.in_table:
            return [figure.row]
        return list(filter(prints, range(first, min(last + 1, len(self._rows))))) or [figure.row]


def _is_under(section: Section, title: str) -> bool:
    return any(is_same_title(each.title, title) for each in section.path)


def _printing_of(symbol: str, text: str) -> int | None:
    """Where the symbol first stands other than as a term of a formula or the unit of a number."""
    spelt = r"[_{}.,-]* ?".join(map(re.escape, symbol))
    for match in re.finditer(rf"(?<![^\W_]){spelt}(?![^\W_])", text):
        is_a_unit = re.search(r"\d ?$", text[: match.start()][-2:]) and not re.match(r"\s*[=:]", text[match.end() :])
        if not (is_a_unit or _is_a_term(match, text)):
            return match.end()
    return None


def _count_values(text: str, start: int) -> int:
    """How many numbers from `start` on are no terms of a calculation."""
    return sum(not _is_a_term(match, text) for match in _NUMBER.finditer(text, start))


def _is_a_term(match: re.Match[str], text: str) -> bool:
    before = text[max(match.start() - _LOOK_BACK, 0) : match.start()]
    is_subtracted_from = "=" in before and re.match(r" ?[-−–] ?[\w(]", text[match.end() :])
    return bool(_OPERATOR_BEFORE.search(before) or _OPERATOR_AFTER.match(text, match.end()) or is_subtracted_from)
