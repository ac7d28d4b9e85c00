"""Chooses the figures that an input may be by where they stand, never by what result they would give."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from auditor.catalogue.entries import Quantity
from auditor.catalogue.words import fold, symbol_key
from auditor.extract.ledger import Figure, Section

_BEFORE, _AFTER = 60, 20
"""How many figures of one kind are considered on each side. It keeps long documents linear."""
_LEGEND = 8
"""Rows after a result within which its inputs may still be explained."""
_NEARBY = 14
_MOST_ALTERNATIVES = 5


class Remoteness(NamedTuple):
    of_another_part: bool
    comes_later: bool
    in_a_summary: bool
    levels: int


@dataclass(frozen=True, slots=True)
class Binding:
    """Candidates that are equally good, nearest first."""

    figures: tuple[Figure, ...]
    remoteness: Remoteness
    hidden: tuple[Figure, ...] = ()
    """As near by the outline, but overtaken by a later figure of their kind."""


class Scope:
    def __init__(self, figures: Sequence[Figure]) -> None:
        self.figures = figures
        self._position = {figure: position for position, figure in enumerate(figures)}
        self._paths: dict[Section, tuple[Section, ...]] = {}
        self._common: dict[tuple[Section, Section], Section] = {}
        self._levels: dict[tuple[Section, Section], int] = {}
        self._precedents: dict[Figure, frozenset[Figure]] = {}
        self._rivalled: dict[Figure, bool] = {}
        self._by_quantity: dict[str, list[Figure]] = defaultdict(list)
        self._by_symbol: dict[str, list[Figure]] = defaultdict(list)
        self.by_cell: dict[tuple[str | None, str | None], Figure] = {
            (value.at.sheet, value.at.cell): figure for figure in figures for value in figure.values if value.at.cell
        }
        for figure in figures:
            if figure.quantity:
                self._by_quantity[figure.quantity.id].append(figure)
            if figure.symbol:
                self._by_symbol[symbol_key(figure.symbol).lower()].append(figure)

    def rename(self, figure: Figure, quantity: Quantity) -> None:
        """Arithmetic has shown what the figure is, where its words did not."""
        if figure.quantity:
            self._by_quantity[figure.quantity.id].remove(figure)
        figure.quantity, figure.surely_named = quantity, True
        insort(self._by_quantity[quantity.id], figure, key=self._position.__getitem__)

    def precedes(self, first: Figure, second: Figure) -> bool:
        return self._position[first] < self._position[second]

    def all_of(self, quantity: Quantity) -> Sequence[Figure]:
        return self._by_quantity.get(quantity.id, ())

    def of_quantities(self, target: Figure, quantities: Iterable[Quantity]) -> list[Figure]:
        return [figure for quantity in quantities for figure in self._around(target, self.all_of(quantity))]

    def of_symbol(self, target: Figure, symbol: str) -> list[Figure]:
        """Whatever their case."""
        return self._around(target, self._by_symbol.get(symbol_key(symbol).lower(), ()))

    def earlier(self, target: Figure, most: int = 400) -> list[Figure]:
        """Nearest first."""
        before = self.before(target, most)
        return [figure for figure in before if not in_other_columns(target, figure)] if target.column else before

    def before(self, target: Figure, most: int) -> list[Figure]:
        """Nearest first, whatever their column."""
        position = self._position[target]
        return list(reversed(self.figures[max(position - most, 0) : position]))

    def later(self, target: Figure, most: int) -> Sequence[Figure]:
        position = self._position[target] + 1
        return self.figures[position : position + most]

    def nearby(self, target: Figure) -> list[Figure]:
        before = [
            figure
            for figure in self.earlier(target, 40)
            if are_close(figure, target) or figure.section is target.section
        ]
        return before + [figure for figure in self.later(target, _LEGEND) if figure.row - target.row <= _LEGEND]

    def common_section(self, first: Figure, second: Figure) -> Section:
        pair = first.section, second.section
        if pair not in self._common:
            paths = zip(*map(self.path, pair), strict=False)
            self._common[pair] = [one for one, other in paths if one is other][-1]
        return self._common[pair]

    def path(self, section: Section) -> tuple[Section, ...]:
        if section not in self._paths:
            self._paths[section] = section.path
        return self._paths[section]

    def remoteness(self, target: Figure, figure: Figure, anywhere: bool = False) -> Remoteness:
        pair = target.section, figure.section
        if (levels := self._levels.get(pair)) is None:
            levels = len(self.path(target.section)) - len(self.path(self.common_section(target, figure)))
            levels = self._levels[pair] = max(levels, figure.section is not target.section)
        later = self._position[target] < self._position[figure] and (levels > 0 or figure.is_computed)
        if later and figure in self._read_by(target):
            later = False
        apart = are_apart(target, figure, ("water", "horizon", "flow") if anywhere else ())
        apart = apart or (
            not anywhere and have_other_owners(target, figure) and any(map(self.has_rivals, (figure, target)))
        )
        return Remoteness(apart, later, levels > 0 and figure.section.summary, levels)

    def has_rivals(self, figure: Figure) -> bool:
        """Where two quantities have one value each in the whole memorial, there is one part to which they belong."""
        if figure not in self._rivalled:
            others = (
                self.of_quantities(figure, [figure.quantity])
                if figure.quantity
                else self.of_symbol(figure, figure.symbol)
            )
            self._rivalled[figure] = any(each.value.number.value != figure.value.number.value for each in others)
        return self._rivalled[figure]

    def nearest(
        self, target: Figure, candidates: Iterable[Figure], anywhere: bool = False, distinct: bool = False
    ) -> Binding | None:
        """A later figure hides an earlier one of the same kind. With `distinct`, only one with the same label does."""
        if read := self._read_by(target):
            # The order of the sheets means nothing: among other sheets, the cell's own references come first.
            candidates = list(candidates)
            if not read.isdisjoint(candidates):
                sheet = target.value.at.sheet
                candidates = [each for each in candidates if each in read or each.value.at.sheet == sheet]
        ranked = {
            figure: self.remoteness(target, figure, anywhere)
            for figure in candidates
            if anywhere or not in_other_columns(target, figure)
        }
        if not ranked:
            return None
        best = min(ranked.values())
        tier = [figure for figure, remoteness in ranked.items() if remoteness == best]
        if all(figure.aside for figure in tier) and (
            firm := self.nearest(target, [each for each in ranked if not each.aside], anywhere, distinct)
        ):
            return Binding((*firm.figures, *self._unhidden(target, tier, distinct)), firm.remoteness)
        if not best.comes_later and not any(
            self.precedes(figure, target) or figure.row - target.row <= _LEGEND for figure in tier
        ):
            earlier = [figure for figure in ranked if self.precedes(figure, target)]
            if (
                earlier
                and (binding := self.nearest(target, earlier, anywhere, distinct))
                and not binding.remoteness.of_another_part
            ):
                return Binding((*binding.figures, min(tier, key=self._position.__getitem__)), binding.remoteness)
        shown = self._unhidden(target, tier, distinct)
        own = [
            figure
            for figure, far in ranked.items()
            if far.comes_later and not far.of_another_part and far.levels < best.levels
        ]
        if own and not self.common_section(target, shown[0]).parent:
            shown = (*shown, *self._unhidden(target, own, distinct)[:1])  # the chapter may work it out further down
        return Binding(shown, best, tuple(figure for figure in tier if figure not in shown and not figure.aside))

    def _read_by(self, target: Figure) -> frozenset[Figure]:
        """The figures on other sheets that its cell's formula refers to."""
        if target not in self._precedents:
            formula, sheet = target.value.formula, target.value.at.sheet
            elsewhere = (address for address in (formula.precedents if formula else ()) if address[0] != sheet)
            self._precedents[target] = frozenset(filter(None, map(self.by_cell.get, elsewhere)))
        return self._precedents[target]

    def _unhidden(self, target: Figure, tier: list[Figure], distinct: bool) -> tuple[Figure, ...]:
        position = self._position[target]
        tier.sort(
            key=lambda figure: (
                not _in_the_same_lane(target, figure),
                figure.row != target.row,
                self.precedes(target, figure),
                abs(self._position[figure] - position),
            )
        )
        kept: dict[object, Figure] = {}
        for figure in tier:
            follows = self.precedes(target, figure)
            if follows and kept and figure.row - target.row > _LEGEND:
                continue
            kind = figure.quantity.id if figure.quantity else figure.value.unit and figure.value.unit.dimension
            label = (
                (fold(figure.label), figure.symbol, figure.facets.get("number"))
                if distinct or (not figure.surely_named and (figure.in_prose or figure.kind == "level"))
                else None
            )
            in_a_row = figure.column.index if figure.column and not target.column else None
            parts = tuple(
                value
                for group, value in figure.facets.items()
                if group not in target.facets and figure.section is target.section
            )
            kept.setdefault((kind, label, follows, figure.aside, in_a_row, parts), figure)
        return tuple(kept.values())[:_MOST_ALTERNATIVES]

    def _around(self, target: Figure, figures: Sequence[Figure]) -> list[Figure]:
        at = bisect_left(figures, self._position[target], key=self._position.__getitem__)
        return [figure for figure in figures[max(at - _BEFORE, 0) : at + _AFTER] if figure is not target]


def are_close(first: Figure, second: Figure) -> bool:
    return abs(first.row - second.row) <= _NEARBY


def have_other_owners(target: Figure, figure: Figure) -> bool:
    return bool(target.owner and figure.owner and target.owner.is_apart_from(figure.owner))


def are_apart(target: Figure, figure: Figure, ignoring: Sequence[str] = ()) -> bool:
    """Whether they are about different parts of the works. A figure with no horizon is for the end of the plan."""
    if not figure.facets:
        return False
    own = {"horizon": "end", **target.facets}
    if (
        figure.quantity
        and "horizon" in figure.facets
        and "horizon" not in target.facets
        and "chosen" in figure.quantity.traits
    ):
        del own["horizon"]
    return any(group not in ignoring and own.get(group, value) != value for group, value in figure.facets.items())


def in_other_columns(first: Figure, second: Figure) -> bool:
    one, other = first.column, second.column
    if not one or not other or (one.is_lane and not one.header) or (other.is_lane and not other.header):
        return False
    if one.header and fold(one.header) == fold(other.header):
        return False
    shared = (first.facets.keys() & second.facets.keys()) if one.header and other.header else ()
    if any(first.facets[group] != second.facets[group] for group in shared):
        return not (one.is_lane or other.is_lane) or one.count == other.count
    return one.count == other.count and one.index != other.index and not (one.is_lane and other.is_lane)


def _in_the_same_lane(first: Figure, second: Figure) -> bool:
    return bool(first.column and second.column and first.column.index == second.column.index)
