"""Whether two figures state the same thing, or two mains, two wells or two horizons."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import combinations, islice

from auditor.catalogue.words import fold, symbol_key
from auditor.checks.carried import are_related, stated_range
from auditor.checks.context import Context
from auditor.checks.scope import are_apart, have_other_owners, in_other_columns
from auditor.checks.trials import ONE, SAME
from auditor.extract.ledger import Figure, Section
from auditor.notation.interval import Interval

_RUN = 8
_UNLIKE = 11
"""A sentence names loosely, so one that gives a figure so many times larger speaks of something else."""
_OF_ONE_SIZE = re.compile(r"\d ?mm\b|(?:DN|Ø) ?\d", re.IGNORECASE)
"""`Rede de 50 mm` is a part of the network."""
_SIZE = re.compile(r"(?:DN|Ø) ?(\d+)", re.IGNORECASE)
_MOST_PARTS = 4
_A_TABLE = 40
_A_CALCULATION = 4
"""A document with fewer results than this is a specification or a contract, and speaks of many things."""
_PARTS = frozenset({"water", "number", "flow"})
"""The facets that tell one part of the works from another."""


@dataclass(slots=True)
class Sameness:
    context: Context
    _several: dict[tuple[Section, str], bool] = field(default_factory=dict)
    _stations: dict[str, list[Figure]] = field(default_factory=dict)

    def rivals(self, figure: Figure) -> list[Figure]:
        """The figures that it must agree with, or at least with one of. The nearest comes first."""
        scope, alike = self.context.scope, self._alike(figure)
        body = [other for other in alike if not other.section.summary]
        own = [other for other in body if not _are_of_two_parts(figure, other)]
        if figure.section.summary and (body := body or self._vaguely_alike(figure)):
            # Its part is a guess, so a value that any part has is no conflict.
            body = [other for other in body if other in own or not own or self.agree(figure, other)]
            return [other for other in self._in_the_body(figure, body) if not self._is_far_off(figure, other)]
        agreeing = [
            other for other in body if (other.in_table or scope.precedes(other, figure)) and self.agree(figure, other)
        ]
        if any(not self._is_of_other_works(figure, other) for other in agreeing):
            return agreeing
        earlier = sorted((other for other in own if scope.precedes(other, figure)), key=lambda other: -other.row)
        return [other for other in earlier if self._is_one_thing(figure, other)]

    def agree(self, figure: Figure, other: Figure) -> bool:
        number = figure.value.number
        for each in self.in_unit_of(figure, other):
            distance = abs(each.value - number.value)
            if number.decimals == 0 and each.low == each.high and not figure.value.approximate:
                if distance < 1:
                    return True
            elif each.meets(stated_range(figure.value)) or (
                distance <= SAME * abs(number.value) and figure.kind != "level"
            ):
                return True
        return False

    def is_their_sum(self, figure: Figure, rivals: Sequence[Figure]) -> bool:
        """A data sheet gives one length for the reaches of a main."""
        parts = [
            next(self.in_unit_of(figure, other), ONE) for other in dict.fromkeys(map(self.context.carried.root, rivals))
        ]
        groups = (group for size in range(2, _MOST_PARTS + 1) for group in combinations(parts[:_MOST_PARTS], size))
        is_new = figure.section.summary and not any(self.agree(figure, other) for other in rivals)
        return is_new and any(reduce(Interval.plus, group).meets(stated_range(figure.value)) for group in groups)

    def missed_namesake(self, figure: Figure) -> Figure | None:
        """In a table that repeats one figure of each station, the one that this row should repeat and does not."""
        column, scope = figure.column, self.context.scope
        if not (column and column.header and figure.label and _is_a_measure(figure)) or figure.is_computed:
            return None
        around = [*scope.before(figure, _A_TABLE), *scope.later(figure, _A_TABLE)]
        siblings = [
            other
            for other in around
            if other.section is figure.section
            and other.label == figure.label
            and other.column
            and other.column != column
        ]
        repeated = [self._repeated_by(each) for each in siblings]
        names = [{fold(other.label) for other in found} for found in repeated if found]
        if not names or 2 * len(names) < column.count or not (shared := set.intersection(*names)):
            return None
        own = [other for other in self._of_its_station(figure) if fold(other.label) in shared]
        return own[0] if own and not any(self.agree(figure, other) for other in own) else None

    def _repeated_by(self, figure: Figure) -> list[Figure]:
        number = figure.value.number.value
        return [each for each in self._of_its_station(figure) if each.label and each.value.number.value == number]

    def _of_its_station(self, figure: Figure) -> list[Figure]:
        """The figures of the section or the column, elsewhere, whose title holds the name of the figure's row."""
        header = fold(figure.column.header) if figure.column else ""
        if header not in self._stations:
            named = re.compile(rf"\b{re.escape(header)}(?![\w.,])")
            sections = {each for each in set(self.context.ledger.sections) if named.search(fold(each.title))}
            self._stations[header] = [
                other
                for other in self.context.scope.figures
                if (other.column and fold(other.column.header) == header) or sections.intersection(other.section.path)
            ]
        dimension = figure.value.unit and figure.value.unit.dimension
        return [
            other
            for other in self._stations[header]
            if other.section is not figure.section
            and self.context.scope.precedes(other, figure) != other.section.summary
            and (not other.value.unit or not figure.value.unit or other.value.unit.dimension == dimension)
        ]

    def in_unit_of(self, figure: Figure, other: Figure) -> Iterator[Interval]:
        """The other figure, as printed and as it should be."""
        carried = self.context.carried
        ranges = [carried.range(other), *filter(None, [carried.corrected.get(other)])]
        units = carried.units(figure) if carried.units(other) else []
        factors = [factor for unit in units for factor in carried.factors(other, unit)] if units else [ONE]
        return (each.times(factor) for factor in factors for each in ranges)

    def _alike(self, figure: Figure) -> list[Figure]:
        scope = self.context.scope
        same = scope.of_quantities(figure, [figure.quantity]) if figure.quantity and figure.surely_named else []
        same = [other for other in same if other.surely_named or other.in_table]
        same += [
            other
            for other in scope.of_symbol(figure, figure.symbol)
            if other not in same and self._have_one_name(figure, other)
        ]
        return [other for other in same if self._are_comparable(figure, other)]

    def _vaguely_alike(self, figure: Figure) -> list[Figure]:
        """Where the body only says `1.840 habitantes`, that is still what a summary's population must repeat."""
        quantity = self.context.catalogue.quantities.get(figure.kind or "")
        if quantity is None or not figure.surely_named or not figure.has_trait("per-project") or figure.kind == "flow":
            return []
        others = self.context.scope.of_quantities(figure, dict.fromkeys((quantity, figure.quantity or quantity)))
        return [other for other in others if not other.section.summary and self._are_comparable(figure, other)]

    def _are_comparable(self, figure: Figure, other: Figure) -> bool:
        if (figure.role == "existing") != (other.role == "existing") and "repeated" not in (figure.role, other.role):
            return False
        is_of_today = [each.in_prose and each.facets.get("horizon") == "start" for each in (figure, other)]
        if figure.has_trait("chosen") and is_of_today[0] != is_of_today[1]:
            return False
        if (
            other.aside
            or figure.misfit
            or other.misfit
            or (other.row == figure.row and (not figure.in_prose or figure.has_trait("commercial")))
            or in_other_columns(figure, other)
        ):
            return False
        if (figure.has_trait("per-project") or figure.has_trait("distance")) and bool(
            _OF_ONE_SIZE.search(figure.label)
        ) != bool(_OF_ONE_SIZE.search(other.label)):
            return False
        if figure.column and not figure.value.unit and other.value.unit and figure.value.number.fineness < 10:
            return False  # how many there are, beside their size
        units = self.context.carried.units
        return not (are_apart(figure, other) or are_apart(other, figure)) and len(units(figure)) < 2 > len(units(other))

    def _have_one_name(self, figure: Figure, other: Figure) -> bool:
        """The same symbol under the same label, or under labels that start alike where the symbol is a long one."""
        key = symbol_key(figure.symbol)
        are_two_things = figure.surely_named and other.surely_named and figure.kind != other.kind
        if are_two_things or not (key and figure.label and _is_a_measure(figure)) or key != symbol_key(other.symbol):
            return False
        words = self.context.catalogue.words.of
        return fold(figure.label) == fold(other.label) or (
            len(key) > 2 and words(figure.label)[:1] == words(other.label)[:1]
        )

    def _in_the_body(self, figure: Figure, body: list[Figure]) -> list[Figure]:
        parts = _PARTS & figure.facets.keys()
        of_its_part = [other for other in body if parts & other.facets.keys()]
        if (
            parts
            and not of_its_part
            and not figure.has_trait("per-project")
            and self._has_several(figure.section.path[0], "marks-works")
        ):
            return [other for other in body if self.agree(figure, other)]
        related = [each for each in self.context.catalogue.quantities.values() if are_related(each, figure.quantity)]
        wider = [other for other in self.context.scope.of_quantities(figure, related) if not other.section.summary]
        likeliest = sorted(
            of_its_part or body,
            key=lambda other: next(self.in_unit_of(figure, other), ONE).gap(stated_range(figure.value)),
        )
        return likeliest + [other for other in wider if not are_apart(figure, other) and self.agree(figure, other)]

    def _is_of_other_works(self, figure: Figure, other: Figure) -> bool:
        is_elsewhere = figure.section.path[1:2] != other.section.path[1:2]
        return (
            is_elsewhere and figure.has_trait("per-works") and self._has_several(figure.section.path[0], "marks-works")
        )

    def _is_far_off(self, figure: Figure, other: Figure) -> bool:
        in_its_unit = next(self.in_unit_of(figure, other), ONE).value
        is_alike = in_its_unit / _UNLIKE < figure.value.number.value < in_its_unit * _UNLIKE
        return (figure.in_prose or other.in_prose) and not is_alike

    def _is_one_thing(self, figure: Figure, other: Figure) -> bool:
        only_describes = len(self.context.carried.verified) < (
            _A_CALCULATION if figure.in_prose and other.in_prose else 1
        )
        if self._is_far_off(figure, other):
            return False
        if any(each.in_prose and each.has_trait("chosen") and not each.named_in_words for each in (figure, other)):
            return False
        if figure.in_prose and _share_a_sentence(figure, other):
            return False
        is_of_each = [self.context.is_of_each(each) for each in (figure, other)]
        if only_describes or is_of_each[0] != is_of_each[1] or _are_told_apart(figure, other):
            return False
        return self._are_of_one_part(figure, other) and not self._are_parallel(figure, other)

    def _are_of_one_part(self, figure: Figure, other: Figure) -> bool:
        common, is_same_quantity = self.context.scope.common_section(figure, other), figure.quantity is other.quantity
        if is_same_quantity and figure.has_trait("per-project"):
            is_a_share = not figure.has_trait("chosen") and ("number" in figure.facets) != ("number" in other.facets)
            is_a_premise = figure.has_trait("chosen") and not self._markers(other.section.path[:2][-1], "marks-project")
            return not is_a_share and (is_a_premise or not self._has_several(common, "marks-project"))
        if not ((is_same_quantity and figure.has_trait("per-works")) or self._have_one_name(figure, other)):
            return False
        if not self._has_several(common.path[0], "marks-works"):
            return True
        one_sided, shared = (
            _PARTS & (figure.facets.keys() ^ other.facets.keys()),
            _PARTS & figure.facets.keys() & other.facets.keys(),
        )
        if one_sided or (self._has_several(common, "marks-works") and "number" not in shared):
            return False
        return bool(shared) or bool(self._markers(common, "marks-works"))

    def _are_parallel(self, figure: Figure, other: Figure) -> bool:
        """Whether they stand in two runs of the same labels with other values, as the data of two circuits do."""
        scope = self.context.scope
        own, theirs = ([*scope.earlier(each, _RUN), *scope.later(each, _RUN)] for each in (figure, other))
        if are_titled_alike := self._are_titled_alike(figure.section, other.section):
            own = [each for each in own if each.section is figure.section]
        twins = {(each.symbol, fold(each.label)): each for each in theirs if each not in own and each is not figure}
        pairs = [
            (each, twins.get((each.symbol, fold(each.label))))
            for each in own
            if each is not other and not each.in_prose
        ]
        differing = (each for each, twin in pairs if twin is not None and not self.agree(each, twin))
        return next(islice(differing, 0 if are_titled_alike else 1, None), None) is not None

    def _are_titled_alike(self, one: Section, other: Section) -> bool:
        """`Adutora norte` and `Adutora sul`."""
        first, second = (each.title.lstrip("0123456789.-–) ").partition(" ")[0] for each in (one, other))
        return one is not other and first == second and self.context.says(first, "numbered")

    def _markers(self, section: Section, trait: str) -> list[Figure]:
        """The figures that each main, or each locality, has one of."""
        scope = self.context.scope
        marking = [quantity for quantity in self.context.catalogue.quantities.values() if trait in quantity.traits]
        found = [
            figure for quantity in marking for figure in scope.all_of(quantity) if section in scope.path(figure.section)
        ]
        return [
            each for each in found if not (each.section.summary or each.aside or each in self.context.carried.sources)
        ]

    def _has_several(self, section: Section, trait: str) -> bool:
        """Whether the section sizes more than one main or well; for "marks-project", more than one locality."""
        if (section, trait) not in self._several:
            groups: dict[object, list[Figure]] = defaultdict(list)
            for figure in self._markers(section, trait):
                if figure.facets.get("horizon", "end") == "end" or (trait == "marks-works" and not figure.column):
                    groups[figure.quantity].append(figure)
            repeated = sum(2 if self._is_worked_twice(group) else self._differ(group) for group in groups.values())
            self._several[section, trait] = repeated > 1 or (trait == "marks-works" and self._names_several(section))
        return self._several[section, trait]

    def _is_worked_twice(self, figures: Sequence[Figure]) -> bool:
        """Two steps of one calculation, under two symbols in one section, are not two works."""
        worked = [figure for figure in figures if figure.is_computed or figure in self.context.carried.verified]
        first = worked[:1]
        return self._differ(
            first
            + [
                each
                for each in worked[1:]
                if each.section is not first[0].section
                or each.symbol == first[0].symbol
                or each.facets != first[0].facets
            ]
        )

    def _differ(self, figures: Sequence[Figure]) -> bool:
        return any(not self.agree(figure, figures[0]) for figure in figures[1:])

    def _names_several(self, section: Section) -> bool:
        scope = self.context.scope
        under = [
            each
            for each in scope.figures
            if each.facets and each.has_trait("per-works") and section in scope.path(each.section)
        ]
        return any(len({each.facets[part] for each in under if part in each.facets} - {"wash"}) > 1 for part in _PARTS)


def _are_of_two_parts(figure: Figure, other: Figure) -> bool:
    kinds = {each.owner.works.kind for each in (figure, other) if each.owner} - {"system", "locality"}
    return len(kinds) > 1 or have_other_owners(figure, other) or have_other_owners(other, figure)


def _is_a_measure(figure: Figure) -> bool:
    """Of bare numbers, shares and sums of money, one label may head any number of lists."""
    unit = figure.value.unit
    return figure.surely_named or (unit is not None and any(base in ("m", "s", "W") for base, _ in unit.dimension))


def _share_a_sentence(figure: Figure, earlier: Figure) -> bool:
    """Nobody contradicts themselves in one breath: these are the pump's efficiency and the motor's."""
    return figure.row == earlier.row and figure.quotes(earlier)


def _are_told_apart(figure: Figure, other: Figure) -> bool:
    """By their labels or their symbols."""
    symbols = {symbol_key(each.symbol).lower() for each in (figure, other) if each.symbol}
    has_one_symbol = bool(figure.symbol and other.symbol) and len(symbols) == 1
    if figure.adopted != other.adopted and not figure.has_trait("chosen"):
        return True
    if len(symbols) > 1 and figure.section is other.section:
        return True
    if not (figure.label and other.label) and len(figure.symbol) < 2:
        return True
    sizes = [_SIZE.findall(each.label) for each in (figure, other) if each.kind != "diameter" and not each.in_prose]
    if len(sizes) == 2 and all(sizes) and sizes[0] != sizes[1]:
        return True
    both_qualified = bool(figure.qualifiers and other.qualifiers) and not (figure.in_prose or other.in_prose)
    return both_qualified and not figure.qualifiers & other.qualifiers and not has_one_symbol
