"""Which memorials were made from one template: those whose figures have mostly the same labels.

A memorial is reduced to a sketch, the smallest hashes of its labels, which are a fair sample of them. Two sketches
estimate the share of labels in common, and a few of their hashes find the candidates without comparing every pair.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from zlib import crc32

Sketch = tuple[int, ...]

SKETCH_SIZE = 64
FEWEST_LABELS = 5
LEAST_SHARE = 0.6
_LOOKUP_HASHES = 12
_MOST_CANDIDATES = 20


def wording(text: str) -> str:
    """The words alone, without the figures, accents and case that differ between copies."""
    return " ".join(
        re.findall("[a-z]+", unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower())
    )


def template_sketch(labels: Iterable[str]) -> Sketch:
    hashes = {crc32(words.encode()) for words in map(wording, set(labels)) if words}
    return tuple(sorted(hashes)[:SKETCH_SIZE]) if len(hashes) >= FEWEST_LABELS else ()


def number_templates(sketches: Iterable[Sketch]) -> dict[Sketch, int]:
    """A number for each sketch, from 1: that of the first sketch that it is like. An empty sketch gets none."""
    numbers: dict[Sketch, int] = {}
    firsts: list[Sketch] = []
    holding: dict[int, list[int]] = defaultdict(list)
    for sketch in dict.fromkeys(filter(None, sketches)):
        hashes = sketch[:_LOOKUP_HASHES]
        candidates = Counter(number for each in hashes for number in holding[each]).most_common(_MOST_CANDIDATES)
        like = next((number for number, _ in candidates if _share(sketch, firsts[number - 1]) >= LEAST_SHARE), None)
        if like is None:
            firsts.append(sketch)
            like = len(firsts)
            for each in hashes:
                holding[each].append(like)
        numbers[sketch] = like
    return numbers


def _share(one: Sketch, other: Sketch) -> float:
    sample = sorted({*one, *other})[:SKETCH_SIZE]
    return len(set(sample).intersection(one, other)) / len(sample)
