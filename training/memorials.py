"""The memorials of the open evaluation set that say what their figures are, as labelled documents."""

from collections.abc import Iterator

from benchmarks.evaluation.build import editions_of, meanings_of, sources
from benchmarks.evaluation.kit.markup import linear
from benchmarks.evaluation.kit.meanings import Meanings
from benchmarks.evaluation.kit.memorial import TOKEN, Memorial

from .phrases import Label, LabelledDocument, LabelledRow

WRITER = "open set"


def open_memorials() -> Iterator[LabelledDocument]:
    for source in sources("open"):
        if meanings := meanings_of(source):
            yield LabelledDocument(WRITER, list(_rows(editions_of(source).sound, meanings)))


def _rows(memorial: Memorial, meanings: Meanings) -> Iterator[LabelledRow]:
    seen: set[int] = set()
    for block in memorial.blocks:
        for row in block.rows:
            cells = [linear(cell) for cell in row]
            labels = [label for at, cell in enumerate(cells) for label in _labels(memorial, meanings, at, cell, seen)]
            texts = tuple(map(memorial.resolve, cells))
            if any(text.strip() for text in texts):
                level = {"sheet": 1, "heading": 2}.get(block.kind, 0)
                yield LabelledRow(texts, tuple(labels), block.subject or "water", level)


def _labels(memorial: Memorial, meanings: Meanings, cell: int, text: str, seen: set[int]) -> Iterator[Label]:
    for token in TOKEN.finditer(text):
        mark = memorial.mark_of(token)
        if mark.figure is not None and (meaning := meanings.of(mark.figure.what)):
            is_repeated = mark.role == "quote" if mark.figure.computed else mark.figure.index in seen
            seen.add(mark.figure.index)
            start = len(memorial.resolve(text[: token.start()]))
            quantity = "+other" if meaning.quantity == "other" else meaning.quantity
            role, part = ("repeated" if is_repeated else meaning.role, meaning.part) if quantity != "none" else ("", "")
            yield Label(cell, start, start + len(mark.text), quantity, role, part)
