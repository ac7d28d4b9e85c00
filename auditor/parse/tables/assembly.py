"""Makes a table of a body of rows, unless its rows are statements or its columns scenarios."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from statistics import median, pstdev

from auditor.catalogue.words import fold
from auditor.notation.units import read_unit
from auditor.parse.tables.alignment import spread, trimmed
from auditor.parse.tables.bodies import Body
from auditor.parse.tables.headers import Header
from auditor.parse.tables.lines import Line, are_years, side_block
from auditor.parse.tables.reaches import reach_ends
from auditor.parse.tables.table import Column, Entry, Record, Table, Total
from auditor.parse.tables.totals import read_total
from auditor.parse.tables.vocabulary import Vocabulary, split_unit

_SAMPLE = 60
_PRODUCTS = frozenset(("k_total", "length_total", "total"))


@dataclass(frozen=True, slots=True)
class Assembler:
    vocabulary: Vocabulary

    def squared(self, body: Body) -> list[Line]:
        """The body's lines with their numbers keyed by column."""
        if body.lines[0].gridded:
            return body.lines
        width = body.width
        full = [line for line in body.lines if line.width == width]
        labelled = 2 * sum(1 for line in full if line.texts) > len(full)
        lines = []
        for line in body.lines:
            if line.width > width:
                lines.append(trimmed(line, width, labelled))
            elif line.width < width and not self._is_total(line) and (line.texts or not labelled):
                lines.append(spread(line, min(full, key=lambda other: abs(other.index - line.index))))
            else:
                lines.append(line)
        return lines

    def table(self, body: Body, lines: Sequence[Line], header: Header, below: Sequence[Line]) -> Table | None:
        """`below` holds the lines after the body, which may close it."""
        closing = [line for line in lines if self._is_total(line)]
        items = [line for line in lines if line not in closing]
        if len(items) > 2 and self._may_close(items[-1], items[:-1]):
            below, items = [items[-1], *below], items[:-1]
        columns = self._columns(items, header)
        if len(columns) < 2 or self._are_statements(items, columns):
            return None
        fittings = 2 * sum(self.vocabulary.begins_with("fittings", line.label) for line in items[:_SAMPLE]) >= min(
            len(items), _SAMPLE
        )
        totals = self._totals(closing, below, items, columns, fittings)
        if below and below[0] in lines and all(total.row != below[0].index for total in totals):
            items = [*items, below[0]]
            columns = self._columns(items, header)
        if not _is_table(items, columns, totals, header.sure):
            return None
        rows = frozenset((*header.rows, *body.repeated, *(line.index for line in items), *(t.row for t in totals)))
        beside = {line.index: cells for line in items if line.tail and (cells := side_block(line.tail))}
        return Table(
            rows=rows,
            columns=tuple(columns.values()),
            records=self._records(items, header, body),
            totals=tuple(totals),
            leftovers={**header.leftovers, **beside},
            surely_headed=header.sure,
            fittings=fittings,
            by_node=any(self._names_a_node(text) for text in header.texts.values()),
            incomplete=body.incomplete,
            ocr=any(line.row.ocr for line in items),
        )

    def _names_a_node(self, header: str) -> bool:
        kind = self.vocabulary.name(header).kind
        return kind is not None and kind.id == "node"

    def _is_total(self, line: Line) -> bool:
        return self.vocabulary.is_total(line.phrases)

    def _may_close(self, last: Line, others: Sequence[Line]) -> bool:
        return len(last.numbers) < len(others[-1].numbers) or bool(others[-1].label) != bool(last.label)

    def _columns(self, items: Sequence[Line], header: Header) -> dict[int, Column]:
        numbers = Counter(chain.from_iterable(line.numbers for line in items))
        texts = Counter(key for line in items for key, text in line.texts.items() if len(text) > 1)
        columns: dict[int, Column] = {}
        for key in sorted(key for key, count in numbers.items() if count > texts[key]):
            entries = _in_one_notation([line.numbers.get(key) for line in items])
            text = header.texts.get(key, "")
            filled = [entry for entry in entries if entry]
            typical, _, unit, *_ = filled[len(filled) // 2]
            kind, stated, *_ = self.vocabulary.name(f"{text} ({unit.name})" if unit and text else text, abs(typical))
            if kind and kind.id == "year" and any(b.value < a.value for a, b in pairwise(filled[:_SAMPLE])):
                kind = None
            if not columns and not (kind and header.sure) and _are_years(entries):
                kind = self.vocabulary.name("ano").kind
            columns[key] = Column(text, kind, stated or unit, entries)
        return self._with_reach_flows_named(self._with_products_named(columns))

    def _with_reach_flows_named(self, columns: dict[int, Column]) -> dict[int, Column]:
        """Beside a downstream flow, `Qm` and `Qd` are the upstream flow and the flow drawn, in either order."""
        vague = [key for key, column in columns.items() if fold(column.header).split(" ")[0] in ("qm", "qd")]
        if len(vague) == 2 and "flow_down" in _kinds(columns) and "flow_up" not in _kinds(columns):
            vague.sort(key=lambda key: sum(entry.value for entry in columns[key].entries if entry))
            for key, name in zip(vague, ("vazão marcha", "vazão montante"), strict=True):
                columns[key] = replace(columns[key], kind=self.vocabulary.name(name).kind)
        return columns

    def _with_products_named(self, columns: dict[int, Column]) -> dict[int, Column]:
        """Of two columns headed alike beside a count, the later one is the product."""
        for each, product in (("k_each", "k total"), ("length_each", "comprimento total")):
            keys = [key for key, column in columns.items() if column.is_a(each)]
            if len(keys) == 2 and "count" in _kinds(columns) and not _kinds(columns) & _PRODUCTS:
                columns[keys[1]] = replace(columns[keys[1]], kind=self.vocabulary.name(product).kind)
        return columns

    def _are_statements(self, items: Sequence[Line], columns: Mapping[int, Column]) -> bool:
        """Whether each row is a quantity of its own, with one value or one for each scenario."""
        sample = items[:_SAMPLE]
        kinds = _kinds(columns)
        if kinds & {"count", "price_each"} and len(kinds) > 1:
            return False
        labels = {re.sub(r"[\d\W]", "", line.label) for line in sample}
        if len(labels) > 2 and sum("=" in line.label for line in sample) >= 0.8 * len(sample):
            return True
        measures = [line.label for line in sample if self.vocabulary.begins_with("measures", line.label)]
        if len(kinds) > 1:
            varied = len({label.split()[0] for label in measures}) > 1
            return varied and len(measures) >= 0.7 * len(sample)
        if len(labels) == 1 and len(sample) > 2:
            return False
        stated = sum(
            1
            for line in sample
            if line.label in measures or _carries_a_unit(line) or self.vocabulary.is_symbol(line.label)
        )
        return 2 * stated >= len(sample)

    def _totals(
        self,
        closing: Sequence[Line],
        below: Sequence[Line],
        items: Sequence[Line],
        columns: Mapping[int, Column],
        fittings: bool,
    ) -> list[Total]:
        totals: list[Total] = []
        start = stop = 0
        for line in (*closing, *below):
            above = sum(1 for item in items if item.index < line.index)
            if above > stop:
                start, stop = stop, above
            total = read_total(line, columns, range(start, stop), fittings, self.vocabulary)
            if total and (
                not totals
                or line in closing
                or self.vocabulary.mentions("total", line.label)
                or totals[-1].after < stop
            ):
                totals.append(total)
            elif line not in closing:
                break
        return totals

    def _records(self, items: Sequence[Line], header: Header, body: Body) -> tuple[Record, ...]:
        ends = reach_ends(items, header, self.vocabulary)
        return tuple(
            Record(line.index, _name(line), pair, not line.gridded and line.width != body.width)
            for line, pair in zip(items, ends, strict=True)
        )


def _name(line: Line) -> str:
    """What the row is called: its first text, or else its first number."""
    if not line.gridded and line.texts:
        return line.label[:60]
    first = line.text_at(min((*line.texts, *line.numbers)))
    return (first if len(first) > 3 or first[:1].isalpha() or not line.texts else line.label or first)[:60]


def _kinds(columns: Mapping[int, Column]) -> set[str]:
    return {column.kind.id for column in columns.values() if column.kind and not column.has("identifier")}


def _carries_a_unit(line: Line) -> bool:
    in_cell = any(read_unit(text[:16]) for key, text in line.texts.items() if key != min(line.texts))
    return in_cell or split_unit(line.label)[1] is not None or "=" in line.row.text


def _is_table(items: Sequence[Line], columns: Mapping[int, Column], totals: Sequence[Total], sure: bool) -> bool:
    headed = all(column.header for column in columns.values())
    if len(_kinds(columns)) > 1:
        return (headed and sure) or len(items) > 2 or bool(totals) or all(column.unit for column in columns.values())
    if totals:
        return len(items) > 1
    serial = len({re.sub(r"[\d\W]", "", line.label) for line in items[:_SAMPLE]}) == 1
    return len(items) > 2 and (serial or (headed and not _is_uniform_across(items[:_SAMPLE])))


def _is_uniform_across(items: Sequence[Line]) -> bool:
    """Whether the numbers are more alike along the rows than down the columns, as those of scenarios are."""
    sizes = [{key: math.log(abs(e.value) + 1e-6) for key, e in line.numbers.items()} for line in items]
    across = median(pstdev(row.values()) for row in sizes)
    down = median(pstdev([row[key] for row in sizes if key in row]) for key in sizes[0])
    return 2 * across < down


def _are_years(entries: Sequence[Entry | None]) -> bool:
    values = [entry.value for entry in entries if entry]
    return len(values) > 2 and values == sorted(set(values)) and are_years(values)


def _in_one_notation(entries: list[Entry | None]) -> list[Entry | None]:
    """Reads a number such as 1.438 as the rest of its column is written."""
    stored = all(entry and entry.cell.value is not None for entry in entries[:: 1 + len(entries) // _SAMPLE])
    if stored or not any(entry.printed.other and entry.cell.value is None for entry in filter(None, entries)):
        return entries
    plain = [entry.text for entry in entries if entry and not entry.printed.other]
    if not plain:
        return entries
    point = any(re.search(r"\.\d+$", text) and text.count(".") == 1 for text in plain)

    def reread(entry: Entry) -> Entry:
        other = entry.printed.other
        if other is None or (entry.printed.decimals > 0) == point:
            return entry
        return entry._replace(value=other.value, printed=replace(other, other=None))

    return [entry and reread(entry) for entry in entries]
