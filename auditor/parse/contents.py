"""Finds the contents pages and the lists of figures, whose numbers are page numbers."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from auditor.catalogue.words import fold
from auditor.model.document import Row

_ENTRY = re.compile(r"(?:\.{3}|\. \.|…|_{3}|[^\d\s.,=:(/×x+-]\s|\s\s|\t)\s*(\d{1,3})$")
_TITLE = re.compile(
    r"\W*(?:sumario|conteudo|indice(?: geral)?|(?:lista|indice) de (?:figuras|tabelas|quadros|anexos))\W*"
)
_NUMBERED = re.compile(r"\W*(?:\d{1,2}(?:\.\d{1,2})*\b|(?:figura|tabela|quadro|anexo|capitulo)\b)")
_STATES = re.compile(r"\d,\d|: ?\d")
_WRAPPED = 2
"""Rows that may stand between two entries."""
_LEAST_UNTITLED = 5


def without_contents(rows: Sequence[Row]) -> list[Row]:
    """The rows but for entries such as `6.3.1 Volume de reservação ...... 41`, and the rows between them."""
    found = {index for entries in _repeated_further_down(rows) for index in entries}
    for run in _runs(rows):
        above = rows[max(run[0] - _WRAPPED - 1, 0) : run[0]]
        is_titled = any(map(_is_its_title, above))
        if (is_titled and len(run) > 1) or (len(run) >= _LEAST_UNTITLED and _lists_titles(run, rows)):
            found.update(range(run[0], run[-1] + 1))
    return [row for index, row in enumerate(rows) if index not in found]


def _is_its_title(row: Row) -> bool:
    return len(row.cells) == 1 and len(row.text) < 40 and _TITLE.fullmatch(fold(row.text)) is not None


def _repeated_further_down(rows: Sequence[Row]) -> Iterator[range]:
    """The entries under each title that the body repeats, as in a contents page with no page numbers."""
    starts = [index + 1 for index, row in enumerate(rows) if _is_its_title(row)]
    if not starts:
        return
    texts = [re.sub(r"[\W\d_]", "", fold(row.text)) if len(row.text) < 200 else "" for row in rows]
    last = {text: index for index, text in enumerate(texts)}
    for start in starts:
        end, seen = start, set[str]()
        for index in range(start, len(rows)):
            text = texts[index]
            if text in seen or index - end > _WRAPPED or _STATES.search(rows[index].text):
                break
            if len(text) > 4 and last[text] > index:
                end = index + 1
                seen.add(text)
        if len(seen) > 2:
            yield range(start, end)


def _runs(rows: Sequence[Row]) -> Iterator[list[int]]:
    """Rows close together that end in whole numbers, which never fall."""
    run: list[int] = []
    last = 0
    for index, row in enumerate(rows):
        if len(row.cells) <= 3 and row.cells[-1].text[-1:].isdigit() and (entry := _ENTRY.search(row.text[-12:])):
            if run and (int(entry[1]) < last or index - run[-1] > _WRAPPED + 1):
                yield run
                run = []
            run.append(index)
            last = int(entry[1])
    yield from [run] if run else []


def _lists_titles(run: Sequence[int], rows: Sequence[Row]) -> bool:
    """With no heading to vouch for them, the entries are numbered and in words, and close in their pages."""
    texts = [fold(rows[index].text) for index in run]
    pages = [int(re.findall(r"\d+", text)[-1]) for text in texts]
    are_titles = sum(bool(_NUMBERED.match(text) and re.search(r"[a-z]{5}", text)) for text in texts)
    are_close = sum(after - before <= 6 for before, after in pairwise(pages))
    return min(are_titles, are_close + 1) >= 0.8 * len(run) and pages[0] < pages[-1]
