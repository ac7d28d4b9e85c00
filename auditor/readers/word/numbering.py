"""The numbers that Word puts before headings and list items, which are not in their text."""

import re
from string import ascii_lowercase
from xml.etree.ElementTree import Element

from auditor.readers.ooxml import attribute, child, children, integer

_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_LARGEST_ROMAN = 39


class Numbering:
    def __init__(self, part: Element | None) -> None:
        self._lists = {integer(item, "numId"): item for item in children(part, "num")}
        self._definitions = {integer(item, "abstractNumId"): item for item in children(part, "abstractNum")}
        self._counts: dict[int | None, dict[int, int]] = {}
        self._begun: set[Element] = set()

    def next_label(self, reference: Element | None, style: str | None) -> str:
        """The label of the next paragraph with this `w:numPr`, such as "3.1"; empty for a bullet."""
        instance = None if reference is None else self._lists.get(integer(child(reference, "numId")))
        if instance is None:
            return ""
        definition = integer(child(instance, "abstractNumId"))
        levels = {integer(level, "ilvl") or 0: level for level in children(self._definitions.get(definition), "lvl")}
        depth = integer(child(reference, "ilvl"))
        if depth is None:
            depth = next(
                (at for at, level in levels.items() if style and attribute(child(level, "pStyle")) == style), 0
            )
        if depth not in levels or attribute(child(levels[depth], "numFmt")) in ("bullet", "none"):
            return ""
        counts = self._counts.setdefault(definition, {})
        self._restart(instance, counts)
        _advance(counts, depth, levels)

        def number(placeholder: re.Match[str]) -> str:
            at = int(placeholder[1]) - 1
            return _formatted(counts.get(at, 1), attribute(child(levels.get(at), "numFmt")))

        return re.sub(r"%([1-9])", number, attribute(child(levels[depth], "lvlText")) or "")

    def _restart(self, instance: Element, counts: dict[int, int]) -> None:
        if instance not in self._begun:
            self._begun.add(instance)
            for override in children(instance, "lvlOverride"):
                if (start := integer(child(override, "startOverride"))) is not None:
                    counts[integer(override, "ilvl") or 0] = start - 1


def _advance(counts: dict[int, int], depth: int, levels: dict[int, Element]) -> None:
    for at, level in levels.items():
        start = integer(child(level, "start")) or 0
        if at < depth:
            counts[at] = max(counts.get(at, start), start)
        elif at == depth:
            counts[at] = counts.get(at, start - 1) + 1
        else:
            counts.pop(at, None)


def _formatted(number: int, style: str | None) -> str:
    if style in ("lowerLetter", "upperLetter"):
        label = ascii_lowercase[(number - 1) % len(ascii_lowercase)]
    elif style in ("lowerRoman", "upperRoman") and 0 < number <= _LARGEST_ROMAN:
        label = "x" * (number // 10) + _ROMAN_UNITS[number % 10]
    else:
        return f"{number:02}" if style == "decimalZero" else str(number)
    return label.upper() if style.startswith("upper") else label
