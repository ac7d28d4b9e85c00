"""Turns the numbers of a document into the arrays that the network takes."""

import math
import zlib
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from auditor.catalogue import Catalogue
from auditor.catalogue.words import Words, fold, symbol_key
from auditor.names.context import MOST_WORDS, Context
from auditor.names.passages import Number
from auditor.names.vocabulary import AGREEMENTS, vocabulary_of

Array = Any
"""Of numpy at run time, and of JAX in training."""
PIECES, PIECES_OF_A_WORD = 2**15, 16
"""Words and their fragments are hashed into so many vectors. Number 0 is padding."""
MARKS, MARKS_OF_A_NUMBER = 2**13, 12
NEIGHBOURS, ALIKE, IN_COLUMN, TWINS = 4, 3, 2, 3
"""A number looks at so many on each side: of any kind, of its dimension, in its column. Twins have its value."""
LINKS = 2 * (NEIGHBOURS + ALIKE + IN_COLUMN) + TWINS
RATIOS = np.log([1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 4 / 3, 1.5, 1.8, 2, 2.4, 3, 3.6, 4, 5, 24, 30, 86.4, 1000])
"""Factors that often lead from one figure to the next."""
EQUAL = 8
"""The first of the exact relations. Those below it are rough."""
RELATIONS = EQUAL + 2 * len(RATIOS)
CLOSENESS = 8


class Inputs(NamedTuple):
    """For N numbers, whose contexts hold W different words."""

    pieces: Array
    """W × PIECES_OF_A_WORD."""
    words: Array
    """N × MOST_WORDS, as are `slots` and `gaps`. Word 0 is padding."""
    slots: Array
    gaps: Array
    marks: Array
    """N × MARKS_OF_A_NUMBER: its unit, its size, its symbol and so on."""
    agreements: Array
    """N × AGREEMENTS × the quantities of the catalogue."""
    links: Array
    """N × LINKS: the indexes of other numbers, or its own where there is none."""
    relations: Array
    """N × LINKS: how their values compare."""
    closeness: Array
    """N × LINKS: whether they share a line, a section or a column; 0 where there is no other number."""


def inputs_of(numbers: Sequence[Number], contexts: Sequence[Context], catalogue: Catalogue) -> Inputs:
    vocabulary, count = vocabulary_of(catalogue), len(numbers)
    seen: dict[str, int] = {"": 0}
    words, slots, gaps = (np.zeros((count, MOST_WORDS), np.int32) for _ in range(3))
    agreements = np.zeros((count, len(AGREEMENTS), len(vocabulary.quantities)), bool)
    for at, (number, context) in enumerate(zip(numbers, contexts, strict=True)):
        size = len(context.words)
        words[at, :size] = [seen.setdefault(word, len(seen)) for word in context.words]
        slots[at, :size], gaps[at, :size] = context.slots, context.gaps
        vocabulary.agreements(number, context, agreements[at])
    pieces = np.array([pieces_of(word, catalogue.words) for word in seen], np.int32)
    marks = np.array([_marks(*each) for each in zip(numbers, contexts, strict=True)], np.int32)
    return Inputs(pieces, words, slots, gaps, marks, agreements, *_links(numbers))


@lru_cache(maxsize=32768)
def hashed(text: str, size: int) -> int:
    return 1 + zlib.crc32(text.encode("utf-8", "replace")) % (size - 1)


@lru_cache(maxsize=16384)
def pieces_of(word: str, words: Words) -> tuple[int, ...]:
    """The word, what the rule files read it as, its beginnings and its fragments: `Qmáx` is akin to `máxima`."""
    bare = fold(symbol_key(word) or word)
    found = [f"w {bare}"] if word else []
    if word[:1].isalpha():
        found += [f"c {word}" if len(word) < 4 else f"c {word[0].isupper()}", *(f"m {each}" for each in words.of(word))]
        found += [
            f"b {bare[:size]}" for size in (1, 2, 3, 4, 5, 7) if size <= len(bare) and (size > 2 or len(bare) < 6)
        ]
        found += [f"f {bare[at : at + 3]}" for at in range(len(bare) - 2)]
    indexes = [hashed(each, PIECES) for each in found[:PIECES_OF_A_WORD]]
    return (*indexes, *[0] * (PIECES_OF_A_WORD - len(indexes)))


def _marks(number: Number, context: Context) -> list[int]:
    unit, printed = number.unit, number.token.number
    assert printed is not None
    name, dimension = (unit.name, unit.dimension) if unit else ("", None)
    size = math.log10(number.value) if number.value > 0 else -9.0
    in_si = size + (math.log10(unit.scale) if unit else 0)
    is_in_a_row = "\t" in number.passage.text
    marks = (
        f"unit {name}",
        f"dimension {dimension} {name == '%'}",
        f"size {name} {math.floor(size * 2)}",
        f"size in SI {dimension} {math.floor(in_si * 4)}",
        f"digits {min(printed.digits, 5)} {min(printed.decimals, 4)}",
        f"value {number.value:g} {name}" if printed.digits < 3 else f"result {printed.looks_chosen} {name}",
        f"symbol {symbol_key(context.symbol)[:6]}",
        f"symbol {symbol_key(context.symbol)[:1]} {dimension}",
        f"formula {context.has_a_formula} {context.has_a_substitution}",
        f"layout {is_in_a_row} {bool(number.header)} {number.token.unit is None} {unit is None}",
        f"year {unit is None and printed.decimals == 0 and 1950 < number.value < 2100} {number.index == 0}",
        f"round {name} {number.value % 5 == 0} {printed.looks_chosen}",
    )
    return [hashed(mark, MARKS) for mark in marks]


def _links(numbers: Sequence[Number]) -> tuple[Array, Array, Array]:
    count = len(numbers)
    own = np.arange(count)[:, None]
    kinds: dict[object, int] = {}
    dimension = np.array([kinds.setdefault(each.unit and each.unit.dimension, len(kinds)) for each in numbers])
    line, section, cell = np.array([(each.line, each.passage.section, each.cell) for each in numbers]).T
    groups = ((line * 0, NEIGHBOURS), (dimension, ALIKE), (cell, IN_COLUMN))
    links = np.hstack([*(_nearest_alike(keys, most) for keys, most in groups), _twins(numbers)])
    size = np.log([max(each.value * (each.unit.scale if each.unit else 1), 1e-30) for each in numbers])
    ratio = size[own] - size[links]
    misses = np.abs(np.abs(ratio)[..., None] - RATIOS)
    exact = np.where(misses.min(-1) < 0.006, EQUAL + 2 * misses.argmin(-1) + (ratio < -0.01), 0)
    rough = 1 + np.digitize(ratio, [-1.5, -0.3, 0, 0.3, 1.5])
    relations = np.where(dimension[own] == dimension[links], np.where(exact > 0, exact, rough), 0)
    apart = np.where(line[own] == line[links], 0, np.where(section[own] == section[links], 1, 2))
    closeness = np.where(links == own, 0, 1 + 2 * apart + (cell[own] == cell[links]))
    return links.astype(np.int32), relations.astype(np.int32), closeness.astype(np.int32)


def _nearest_alike(keys: Array, most: int) -> Array:
    """For each number, the nearest on both sides that have its key."""
    order = np.argsort(keys, kind="stable")
    own = np.arange(len(keys))[:, None]
    wanted = np.argsort(order)[:, None] + np.array([*range(-most, 0), *range(1, most + 1)])
    found = order[np.clip(wanted, 0, len(keys) - 1)]
    return np.where((wanted >= 0) & (wanted < len(keys)) & (keys[found] == keys[own]), found, own)


def _twins(numbers: Sequence[Number]) -> Array:
    """For each number, the first and the nearest others with its value: a quoted figure is what it was before."""
    groups: dict[float, list[int]] = defaultdict(list)
    for at, number in enumerate(numbers):
        groups[number.value].append(at)
    twins = np.repeat(np.arange(len(numbers))[:, None], TWINS, 1)
    for group in groups.values():
        for position, at in enumerate(group if len(group) > 1 else ()):
            near = dict.fromkeys((*group[max(position - 1, 0) : position + 2], group[0]))
            others = [other for other in near if other != at and _may_be_one(numbers[at], numbers[other])]
            twins[at, : len(others)] = others
    return twins


def _may_be_one(first: Number, second: Number) -> bool:
    return first.unit is None or second.unit is None or first.unit == second.unit
