"""Finds the header of each column: on a grid, in cells set apart by tabs, or shredded over many lines."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import dropwhile, pairwise, takewhile
from typing import NamedTuple

from auditor.model.document import Cell
from auditor.parse.tables.lines import Line, is_numbering
from auditor.parse.tables.spaced import spaced_names
from auditor.parse.tables.vocabulary import Vocabulary

_MOST_GRID_ROWS = 5
_MOST_SHREDS = 48
_MOST_WORDS_A_COLUMN = 10
_OPENING = 0.6
_NEED_A_GROUP = ("flow_along", "flow_fictitious", "flow_mean", "flow_peak_day", "flow_peak_hour", "total", "each")
_TITLE = re.compile(r"\d+(?:\.\d+)*\s*[-–.)]?\s+\w{3}|(?i:tabela|quadro|planilha|anexo)\b|[A-Z]{2}\s?[-_]\s?\d")
_HEADER_WORD = re.compile(r"\([^()]*\)|[^\s(]+?(?:(?<=[a-z]{3})(?=[A-Z][a-z]{3})|(?=[\s(]|$))")
_BRACKETED = re.compile(r"\([^()]*\)")
_SIDE_FIGURE = re.compile(r"\s(\S+ ?= ?[\d.,]+)\s*$")


class _Word(NamedTuple):
    text: str
    row: int
    opens: int
    """1 at the start of a line, and 2 after a blank line."""


@dataclass(frozen=True, slots=True)
class Header:
    texts: Mapping[int, str] = field(default_factory=dict)
    """By the keys of the lines' numbers and texts."""
    rows: tuple[int, ...] = ()
    sure: bool = False
    leftovers: Mapping[int, tuple[Cell, ...]] = field(default_factory=dict)


def grid_header(above: Sequence[Line], columns: Sequence[int], vocabulary: Vocabulary) -> Header:
    """`above` holds the free lines before the first record, and `columns` those that hold numbers."""
    tiers: list[Line] = []
    for line in reversed(above[-_MOST_GRID_ROWS:]):
        cells = [cell for cell in line.row.cells if any(_covers(cell, column) for column in columns)]
        numbered = any(column in line.numbers for column in columns) and not is_numbering(line)
        if not cells or numbered or _is_title(line, columns):
            if tiers or line is not above[-1] or len(line.row.cells) > 1:
                break
            continue  # The name of a first group of records.
        tiers.insert(0, line)
    if not any(len(line.row.cells) > 1 and not is_numbering(line) for line in tiers):
        return Header()
    rows = tuple(line.index for line in tiers)
    tiers = [line for line in tiers if not is_numbering(line)]
    last = max((cell.column or 0) + cell.span for line in tiers for cell in line.row.cells)
    texts = {column: _stacked(tiers, column, vocabulary) for column in range(last)}
    return Header({column: text for column, text in texts.items() if text}, rows, True)


def loose_header(above: Sequence[Line], model: Line, vocabulary: Vocabulary) -> Header:
    """`model` is a record of the usual width."""
    shreds: list[Line] = []
    for line in reversed(above[-_MOST_SHREDS:]):
        if not _may_be_shred(line):
            break
        shreds.insert(0, line)
    if not shreds:
        return Header()
    if stacked := _lined_up(shreds[-_MOST_GRID_ROWS:], model, vocabulary) or _in_two_tiers(
        shreds[-2:], model, vocabulary
    ):
        return stacked
    cells = shreds[-1].row.cells
    if len(cells) > 1 and 0 <= len(cells) - model.width <= len(model.texts):
        first = model.width - len(cells)
        return Header({first + at: cell.text for at, cell in enumerate(cells)}, (shreds[-1].index,), True)
    if placed := _by_position(shreds[-_MOST_GRID_ROWS:], model, vocabulary):
        return placed
    sizes = [entry.value if (entry := model.numbers.get(slot)) else None for slot in range(model.width)]
    on_one_line = _pieced_together(shreds[-1:], sizes, bool(model.texts), vocabulary)
    if on_one_line.rows:
        return on_one_line
    header = _pieced_together(shreds, sizes, bool(model.texts), vocabulary)
    # Lines that run across several columns hold the words of each header out of order.
    across = any(len(line.row.cells) > 1 for line in shreds if line.index in header.rows)
    return Header(rows=header.rows) if across else header


def _lined_up(shreds: Sequence[Line], model: Line, vocabulary: Vocabulary) -> Header | None:
    """In a text file, two or more lines of names that stand over their columns."""
    start = max((at for at, line in enumerate(shreds) if line.row.after_gap), default=0)
    tiers = list(dropwhile(lambda line: len(line.row.cells) < 2, shreds[start:]))
    texts = spaced_names(tiers, model) if len(tiers) > 1 and model.width <= _MOST_SHREDS else {}
    named = {vocabulary.name(text).kind for text in texts.values()} - {None}
    if len(named) < 2 or not all(texts[slot] for slot in model.numbers):
        return None
    return Header(texts, tuple(line.index for line in tiers), True)


def _in_two_tiers(tiers: Sequence[Line], model: Line, vocabulary: Vocabulary) -> Header | None:
    """Typed names over a line of their units or second words. The columns that name the rows have no second line."""
    upper, lower = ([cell.text for cell in line.row.cells] for line in (tiers[0], tiers[-1]))
    fits = 0 <= len(upper) - model.width <= len(model.texts) and model.width - 2 <= len(lower) <= len(upper)
    if len(tiers) < 2 or len(lower) < 2 or not fits or tiers[0].row.cells[0].place.box:
        return None
    below = [""] * (len(upper) - len(lower)) + lower
    stacked = [f"{name} {rest}".strip() for name, rest in zip(upper, below, strict=True)]
    best = max((lower, stacked, upper), key=lambda names: len({vocabulary.name(each).kind for each in names}))
    if best is lower:
        return None
    return Header(dict(enumerate(best, model.width - len(upper))), tuple(line.index for line in tiers), True)


def _by_position(shreds: Sequence[Line], model: Line, vocabulary: Vocabulary) -> Header | None:
    """On a page, each phrase of the header belongs to the numbers under it."""
    boxes = {slot: box for slot, entry in model.numbers.items() if (box := entry.at.box)}
    if len(set(boxes.values())) < model.width:
        return None
    tiers = list(takewhile(lambda line: len(line.row.cells) > 1, reversed(shreds)))[::-1]
    texts = dict.fromkeys(boxes, "")
    for cell in (cell for line in tiers for cell in line.row.cells):
        over = cell.place.box
        for slot in (slot for slot, box in boxes.items() if over and over.left < box.right and box.left < over.right):
            texts[slot] = f"{texts[slot]} {cell.text}".strip()
    named = {vocabulary.name(text).kind for text in texts.values()} - {None}
    if len(named) < 2 or 2 * len(set(texts.values())) <= len(texts):
        return None
    return Header(texts, tuple(line.index for line in tiers), len(set(texts.values())) == len(texts))


def _covers(cell: Cell, column: int) -> bool:
    return cell.column is not None and cell.column <= column < cell.column + cell.span


def _is_title(line: Line, columns: Sequence[int]) -> bool:
    first = line.row.cells[0]
    if len(line.row.cells) > 1:
        return first.text.endswith((":", "="))
    return (first.column or 0) < columns[0] or all(_covers(first, column) for column in columns)


def _stacked(tiers: Sequence[Line], column: int, vocabulary: Vocabulary) -> str:
    """The texts over a column. A group's name that was not merged over its columns stands at the first of them."""
    found = [next((cell for cell in line.row.cells if _covers(cell, column)), None) for line in tiers]
    own = " ".join(" ".join(cell.text.split()) for cell in found if cell)
    kind = vocabulary.name(own).kind
    if not own or found[0] or (kind and "identifier" not in kind.traits and kind.id not in _NEED_A_GROUP):
        return own
    group = next((cell for cell in reversed(tiers[0].row.cells) if (cell.column or 0) < column), None)
    return f"{group.text} {own}" if group and vocabulary.name(f"{group.text} {own}").kind else own


def _may_be_shred(line: Line) -> bool:
    text = _BRACKETED.sub("", line.row.text).strip()
    figure = line.numbers and not line.tail and not ("=" in text and len(text.split()) != 3)
    stated = "=" in text and len(text.split("=")[0].split()) < 3 and not text.upper().startswith("K")
    prose = len(line.row.cells) < 4 and len(text) > 60 and text.endswith((".", ":"))
    return not (figure or stated or prose or line.row.heading or _TITLE.match(text) or len(text) > 250)


def _pieced_together(
    shreds: Sequence[Line], sizes: Sequence[float | None], labelled: bool, vocabulary: Vocabulary
) -> Header:
    """Cuts the words into as many names as there are columns, in the way that the vocabulary understands best."""
    last = shreds[-1]
    figure = _SIDE_FIGURE.search(last.row.text)
    texts = [line.row.text for line in shreds[:-1]] + [last.row.text[: figure.start() if figure else None]]
    words = [
        _Word(word, line.index, (1 + line.row.after_gap) * (at == 0))
        for line, text in zip(shreds, texts, strict=True)
        for at, word in enumerate(_HEADER_WORD.findall(text))
    ][-_MOST_WORDS_A_COLUMN * len(sizes) :]
    cuts = _best_cuts(words, sizes, labelled, vocabulary)
    names = [" ".join(word.text for word in words[start:end]) for start, end in pairwise(cuts)]
    if sum(vocabulary.name(*pair).leads for pair in zip(names, sizes, strict=False)) < max(2, 0.6 * len(sizes)):
        return Header()
    rows = tuple(line.index for line in shreds if line.index >= words[cuts[0]].row)
    aside = {last.index: (Cell(figure[1], last.row.cells[-1].place),)} if figure else {}
    return Header(dict(enumerate(names)), rows, False, aside)


def _best_cuts(
    words: Sequence[_Word], sizes: Sequence[float | None], labelled: bool, vocabulary: Vocabulary
) -> list[int]:
    """Where each name begins, and where the last one ends. What comes before the first is the label's header."""
    best = {
        start: (-_OPENING * word.opens * labelled, [start])
        for start, word in enumerate(words)
        if labelled or word.opens
    }
    for size in sizes:
        following: dict[int, tuple[float, list[int]]] = {}
        for start, (score, cuts) in best.items():
            if start == len(words) or words[start].text.startswith("("):
                continue
            for end in range(start + 1, min(start + _MOST_WORDS_A_COLUMN, len(words)) + 1):
                total = score + _worth(words[start:end], size, vocabulary)
                if end not in following or total > following[end][0]:
                    following[end] = (total, [*cuts, end])
        best = following
    return best[len(words)][1] if len(words) in best else []


def _worth(words: Sequence[_Word], size: float | None, vocabulary: Vocabulary) -> float:
    """How well these words do as the name of one column."""
    naming = vocabulary.name(" ".join(word.text for word in words))
    kind = naming.kind
    fits = kind is not None and (size is None or not kind.plausible or kind.plausible[0] <= size <= kind.plausible[1])
    meaning = (naming.score + 1 - 0.6 * naming.strays if naming.leads else 0.3) if fits else -0.1 * len(words)
    units = sum(1 for word in words if word.text.startswith("("))
    return meaning + _OPENING * words[0].opens + 0.2 * bool(naming.unit) - max(units - 1, 0)
