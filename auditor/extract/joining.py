"""Puts back together what the page broke: wrapped sentences, long equations, and fractions copied line by line."""

import re
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace

from auditor.extract.lines import Line
from auditor.notation.expression import parse
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tree import Number, symbols
from auditor.notation.units import read_unit

_LONGEST_PARAGRAPH = 3000
_WRAPPED = 55
"""A line of prose shorter than this ended because its sentence did."""
_CARRIES_ON = re.compile(r"\s*(?:[=≅≈]|ou \d|:\s*\S)")
_ENDS_IN_A_VALUE = re.compile(r"=\s*[\d,.]+\s*$")
_LEFT_OPEN = re.compile(r"=.*(?:[+×*/(]| [x-])\s*$")
_OPEN_EQUATION = re.compile(r"=\s*(?:[\d,.]+\s*)?$")
_EQUATION_NUMBER = re.compile(r"\(\s*(?:\d+\.\d+|[IVX]{1,4})\s*\)")
_BAR = re.compile(r"[\s_—–─-]+")
_TYPED_BAR = re.compile(r"(?<==)\s*[_—–─-]{3,}")
_LONE_NUMERATOR = re.compile(r"=\s*([^=]*\d[^=]*?)\s*=\s*\d")


def joined(lines: Sequence[Line], headings: Set[int], unstack: bool) -> list[Line]:
    result: list[Line] = []
    for line in _unstacked(lines) if unstack else lines:
        previous = result[-1] if result else None
        if previous and previous.row not in headings and line.row not in headings and (joint := _joint(previous, line)):
            result[-1] = previous.followed_by(line, joint)
        else:
            result.append(line)
    return result


def _joint(first: Line, second: Line) -> str:
    if len(first.text) > _LONGEST_PARAGRAPH or second.row - first.spans[-1].row > 2:
        return ""
    if _CARRIES_ON.match(second.text) and not (second.after_gap and _ENDS_IN_A_VALUE.search(first.text[-40:])):
        return " " if second.text.lstrip().startswith("ou") else "\t"
    if _LEFT_OPEN.search(first.text[-200:]):
        return " "
    return " " if _is_wrapped(first, second) else ""


def _is_wrapped(first: Line, second: Line) -> bool:
    last = first.spans[-1].cell
    if "\t" in first.text or "\t" in second.text or last.place.paragraph or len(last.text) < _WRAPPED:
        return False
    ending, opening = last.text.rstrip(), second.text.lstrip()
    if ending.endswith((".", ":", ";", "!", "?")) or len(re.findall(r"[a-zà-ú]{2,}", ending)) < 5:
        return False
    word = ending.rsplit(" ", 1)[-1]
    starts_a_statement = re.match(r"\S{1,8}\s*[=–]\s|[-•–] |\w\) ", opening) is not None
    needs_more = ending.endswith((",", "=")) or (
        word.isalpha() and word.islower() and len(word) < 5 and not read_unit(word)
    )
    on_a_page = last.place.page is not None and not second.after_gap and not word[-1].isdigit() and not read_unit(word)
    return needs_more or (not starts_a_statement and (opening[:1].islower() or on_a_page))


def _unstacked(lines: Sequence[Line]) -> Iterator[Line]:
    """Text copied from a PDF has each numerator and each denominator on a line of its own."""
    lines = [line for line in lines if not _BAR.fullmatch(line.text) and not _EQUATION_NUMBER.fullmatch(line.text)]
    index = 0
    while index < len(lines):
        line, below = lines[index], lines[index + 1 : index + 3]
        if len(below) == 2 and (fraction := _around_a_bar(line, *below) or _fraction(line, *below)):
            line, index = fraction, index + 2
        elif below and not _TYPED_BAR.search(below[-1].text) and (fraction := _with_denominator(line, below[0])):
            line, index = fraction, index + 1
        yield line
        index += 1


def _around_a_bar(above: Line, line: Line, below: Line) -> Line | None:
    """A fraction typed on three lines, with a bar of dashes in the middle one."""
    bar = _TYPED_BAR.search(line.text)
    if not bar or not all(parse(_term(each).text) for each in (above, below)):
        return None
    return _spliced(line, bar.span(), f" ({_term(above).text.strip()})/({_term(below).text.strip()})")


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
    if (
        not numerator
        or below.after_gap
        or not below.spans[0].cell.place.text.startswith("    ")
        or not _is_bare_term(below)
    ):
        return None
    return replace(_spliced(line, numerator.span(1), f"({numerator[1]})/({below.text.strip()})"), rebuilt=True)


def _term(line: Line) -> Line:
    return replace(line, text=line.text.replace("\t", " ").rstrip(" ,"))


def _is_bare_term(line: Line) -> bool:
    expression = parse(_term(line).text) if len(line.text) < 80 else None
    if isinstance(expression, Number):
        return expression.unit is None or "(" in line.text
    return expression is not None and all(looks_like_symbol(name) for name in symbols(expression))
