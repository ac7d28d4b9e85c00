"""Fractions whose numerator and denominator were copied or typed on lines of their own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf

from auditor.notation.expression import parse
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tree import Number, symbols
from auditor.notation.units import read_unit
from auditor.parse.lines import Line

_OPEN_EQUATION = re.compile(r"=\s*(?:[\d,.]+\s*)?$")
_EQUATION_NUMBER = re.compile(r"\(\s*(?:\d+\.\d+|[IVX]{1,4})\s*\)")
_BAR = re.compile(r"[\s_—–─-]+")
_TYPED_BAR = re.compile(r"(?<==)\s*[_—–─-]{3,}")
_LONE_NUMERATOR = re.compile(r"=\s*([^=]*\d[^=]*?)\s*=\s*\d")
_BLANK = re.compile(r"(?<=[=×+])(?:\t(?=[=×+])|$)")
_INDENT = 10
"""In points: about four spaces."""


def unstacked(lines: Sequence[Line]) -> Iterator[Line]:
    """Text copied from a PDF has each numerator and each denominator on a line of its own."""
    lines = [line for line in lines if not _BAR.fullmatch(line.text) and not _EQUATION_NUMBER.fullmatch(line.text)]
    index = 0
    while index < len(lines):
        line, below = lines[index], lines[index + 1 : index + 3]
        if len(below) == 2 and (
            fraction := _around_a_bar(line, *below) or _around_blanks(line, *below) or _fraction(line, *below)
        ):
            line, index = fraction, index + 2
        elif below and not _TYPED_BAR.search(below[-1].text) and (fraction := _with_denominator(line, below[0])):
            line, index = fraction, index + 1
        elif _is_stray_term(line, lines[max(index - 2, 0) : index]):
            line = replace(line, rebuilt=True)
        yield line
        index += 1


def _is_stray_term(line: Line, before: Sequence[Line]) -> bool:
    """Whether it may be the denominator of a fraction whose numerator could not be read."""
    if len(before) < 2 or not before[0].text.endswith("=") or "=" in before[1].text + line.text:
        return False
    return len(before[1].text) < 40 and _is_bare_term(line)


def _around_a_bar(above: Line, line: Line, below: Line) -> Line | None:
    """A fraction typed on three lines, with a bar of dashes in the middle one."""
    bar = _TYPED_BAR.search(line.text)
    if not bar or not all(parse(_term(each).text) for each in (above, below)):
        return None
    return _spliced(line, bar.span(), f" ({_term(above).text.strip()})/({_term(below).text.strip()})")


def _around_blanks(above: Line, line: Line, below: Line) -> Line | None:
    """`pdftotext -layout` leaves a blank for each bar, as in `v =     = 0,50`, with the terms over and under it."""
    blanks = list(_BLANK.finditer(line.text))
    starts = _starts(line) if blanks else []
    if not starts or line.after_gap or below.after_gap or "=" in above.text + below.text:
        return None
    ends = [start + len(span.cell.text) for start, span in zip(starts, line.spans, strict=True)]
    cells = [line.text.count("\t", 0, blank.start()) for blank in blanks]
    places = [(ends[cell], [*starts, inf][cell + 1]) for cell in cells]
    numerators, denominators = _terms_in(above, places), _terms_in(below, places)
    if not all(map(parse, numerators + denominators)) or not numerators or not denominators:
        return None
    for blank, numerator, denominator in reversed(list(zip(blanks, numerators, denominators, strict=True))):
        line = _spliced(line, (blank.start(), blank.end()), f" ({numerator})/({denominator}) ")
    return replace(line, rebuilt=True)


def _starts(line: Line) -> list[int]:
    """Where each cell starts in the line of a text file, or nothing where that cannot be told."""
    starts, end = [], 0
    for span in line.spans:
        start = span.cell.place.text.find(span.cell.text, end)
        if start < 0 or span.cell.place.line is None or "\t" in span.cell.place.text:
            return []
        starts.append(start)
        end = start + len(span.cell.text)
    return starts


def _terms_in(line: Line, places: Sequence[tuple[float, float]]) -> list[str]:
    """The line's text in each of the places, or nothing if some of it lies outside them."""
    terms: list[list[str]] = [[] for _ in places]
    for start, span in zip(_starts(line), line.spans, strict=False):
        for word in re.finditer(r"\S+", span.cell.text):
            middle = start + (word.start() + word.end()) / 2
            away, nearest = min((max(left - middle, middle - right), at) for at, (left, right) in enumerate(places))
            if away > 2:
                return []
            terms[nearest].append(word[0])
    return [" ".join(words) for words in terms] if all(terms) else []


def _spliced(line: Line, span: tuple[int, int], text: str) -> Line:
    start, end = span
    shift = len(text) - (end - start)
    spans = tuple(replace(each, start=each.start + shift * (each.start > start)) for each in line.spans)
    return replace(line, text=line.text[:start] + text + line.text[end:], spans=spans)


def _fraction(line: Line, above: Line, below: Line) -> Line | None:
    if _TYPED_BAR.search(below.text):
        return None
    if line.text[-1:].isdigit() and read_unit(f"{above.text.strip()}/{below.text.strip()}"):
        return line.followed_by(above).followed_by(below, "/")
    if not (_OPEN_EQUATION.search(line.text) and _is_bare_term(above) and _is_bare_term(below)):
        return None
    # A number after `x =` and above another may be the start of a block of values.
    if line.text.rstrip()[-1] != "=" and isinstance(parse(_term(above).text), Number):
        return None
    fraction = line.followed_by(_term(above), " (").followed_by(_term(below), ")/(")
    return replace(fraction, text=fraction.text + ")", rebuilt=True)


def _with_denominator(line: Line, below: Line) -> Line | None:
    """`A = 2328 = 19,4 m²` over `120`."""
    numerator = _LONE_NUMERATOR.search(line.text)
    if not numerator or below.after_gap or not _is_indented(below, line) or not _is_bare_term(below):
        return None
    return replace(_spliced(line, numerator.span(1), f"({numerator[1]})/({below.text.strip()})"), rebuilt=True)


def _is_indented(line: Line, other: Line) -> bool:
    place, margin = line.spans[0].cell.place, other.spans[0].cell.place.box
    return place.box.left > margin.left + _INDENT if place.box and margin else place.text.startswith("    ")


def _term(line: Line) -> Line:
    return replace(line, text=line.text.replace("\t", " ").rstrip(" ,"))


def _is_bare_term(line: Line) -> bool:
    expression = parse(_term(line).text) if len(line.text) < 80 else None
    if isinstance(expression, Number):
        return expression.unit is None or "(" in line.text
    return expression is not None and all(looks_like_symbol(name) for name in symbols(expression))
