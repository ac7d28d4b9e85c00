"""Finds the number in a substitution or a cell formula that is not the one the memorial declares."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, permutations, product
from math import log10

from auditor.catalogue.words import fold
from auditor.checks.carried import are_related, stated_range
from auditor.checks.context import Context
from auditor.checks.scope import are_apart, are_close, in_other_columns
from auditor.checks.substitutions import in_usual_units
from auditor.checks.trials import Operand, Trial, Witness
from auditor.extract.ledger import Figure
from auditor.model.check import Amount
from auditor.model.message import Listing, Message, Text
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Number, leaves, rewrites

_ROUNDED_UP = 0.1
_BORE_PLAY = 0.13
_CONSTANT_PLAY = 0.012


@dataclass(frozen=True, slots=True)
class Swap:
    given: Figure
    used: Amount
    origin: Figure | None
    """The figure that the number used was copied from."""
    excused: bool

    @property
    def is_of_a_parameter(self) -> bool:
        return self.origin is not None and _are_one_parameter(self.given, self.origin)


@dataclass(frozen=True, slots=True)
class Misuse:
    trial: Trial
    """The calculation with the declared values."""
    swaps: tuple[Swap, ...] = ()
    constant: tuple[str, str] | None = None
    """A constant of the formula as used, and as it should be."""

    @property
    def is_a_fault(self) -> bool:
        is_another_formula = any(swap.excused and swap.origin and swap.given.kind != "diameter" for swap in self.swaps)
        return (
            self.trial.sure
            and not is_another_formula
            and (self.constant is not None or any(not swap.excused for swap in self.swaps))
        )

    @property
    def choice(self) -> Text | None:
        """Which of the two values the right calculation takes."""
        swap = next((swap for swap in self.swaps if not swap.excused), None)
        if swap is None:
            return None
        return Message(
            "{name} was taken as {given} ({place}), and not {used}",
            name=swap.given.name,
            given=swap.given.value.amount,
            place=swap.given.value.at,
            used=swap.used,
        )

    @property
    def says(self) -> Text:
        if self.constant:
            return Message(
                "{used} was used where the formula has {right}", used=self.constant[0], right=self.constant[1]
            )
        return Listing(tuple(_said(swap) for swap in self.swaps if not swap.excused), "; ")


def find_misuse(context: Context, figure: Figure, worked: Trial, rights: Sequence[Trial]) -> Misuse | None:
    """`worked` has the author's numbers. One of `rights` must give the result once it takes one or two of them."""
    search = _Search(context, figure, worked)
    found = [misuse for right in rights if (misuse := search.of_inputs(right) or search.of_constants(right))]
    return min(found, key=lambda misuse: (misuse.is_a_fault, len(misuse.swaps)), default=None)


@dataclass(frozen=True, slots=True)
class _Search:
    context: Context
    figure: Figure
    worked: Trial

    def of_inputs(self, right: Trial) -> Misuse | None:
        unused = [
            symbol
            for symbol, operand in right.operands.items()
            if operand.figure and not self._was_used(operand.figure)
        ]
        spare = [
            operand
            for operand in self.worked.operands.values()
            if not any(self._is_copy(operand, each.figure) for each in right.operands.values())
        ]
        stated = stated_range(self.figure.value)
        for count in (1, 2) if len(spare) < 9 else (1,):
            for symbols, numbers in product(combinations(unused[:4], count), permutations(spare, count)):
                for scaled in product(
                    *(
                        self._readings(number, right.operands[symbol])
                        for symbol, number in zip(symbols, numbers, strict=True)
                    )
                ):
                    changed = right.changed(
                        operands={symbol: Operand(value) for symbol, value in zip(symbols, scaled, strict=True)}
                    )
                    pairs = zip((right.operands[symbol] for symbol in symbols), numbers, scaled, strict=True)
                    if changed and changed.gives(stated) and all(self._could_stand_for(*pair) for pair in pairs):
                        return Misuse(
                            right,
                            tuple(
                                map(
                                    partial(self._swap, right.rule is None),
                                    (right.operands[symbol] for symbol in symbols),
                                    numbers,
                                    scaled,
                                )
                            ),
                        )
        return None

    def of_constants(self, right: Trial) -> Misuse | None:
        if any(operand.figure and not self._was_used(operand.figure) for operand in right.operands.values()):
            return None
        constants = [leaf for leaf in leaves(right.expression) if isinstance(leaf, Number)]
        printed = [operand.literal for operand in self.worked.operands.values() if operand.literal]
        is_law = right.rule is None or right.rule.certainty == "law"
        for constant, used in product(constants, printed):
            differs = abs(used.printed.value / (constant.printed.value or 1) - 1) > _CONSTANT_PLAY or right.rule is None
            if (
                differs
                and (is_law or constant.printed.value in (24, 3.6, 86.4, 3600, 86400))
                and not _holds(printed, constant)
            ):

                def swapped(node: Expression, old: Number = constant, new: Number = used) -> Expression | None:
                    return new if node is old else None

                changed = right.changed(next(rewrites(right.expression, swapped)))
                if changed and changed.gives(stated_range(self.figure.value)):
                    return Misuse(right, constant=(used.text, constant.text))
        return None

    def _could_stand_for(self, declared: Operand, number: Operand, used: Interval) -> bool:
        """A flow is never put where a coefficient belongs, though a product comes out the same."""
        given, copied = declared.figure, number.figure
        if given is None or not declared.value.value:
            return False
        if copied and copied.surely_named and copied.value.number.digits > 2 and not self._is_alike(copied, given):
            return False
        ratio, quantity = abs(used.value / declared.value.value), given.quantity
        factor = next(self.context.carried.factors(given, quantity.unit), None) if quantity else None
        is_a_slipped_comma = ratio > 0 and abs(log10(ratio) - round(log10(ratio))) < 0.002
        return (
            not (quantity and factor)
            or is_a_slipped_comma
            or quantity.is_plausible(given.value.number.value * factor.value * ratio)
            or self._is_a_share(given)
        )

    def _was_used(self, declared: Figure) -> bool:
        return any(self._is_copy(operand, declared) for operand in self.worked.operands.values())

    def _is_copy(self, number: Operand, declared: Figure | None) -> bool:
        if declared is None:
            return False
        allowed = number.value
        if number.literal and not (number.literal.printed.looks_chosen and declared.value.number.looks_chosen):
            allowed = allowed.including(number.literal.printed.range) if number.literal.printed.decimals else allowed
        forms = list(in_usual_units(self.context, declared))
        forms += [form.plus(Interval.exact(1.0)) for form in forms if self._is_a_share(declared)]
        return any(form.meets(allowed) for form in forms)

    def _is_a_share(self, declared: Figure) -> bool:
        return any(unit.name == "%" for unit in self.context.carried.units(declared)) or bool(
            declared.quantity and declared.quantity.unit.name == "%"
        )

    def _readings(self, number: Operand, declared: Operand) -> Iterator[Interval]:
        """The author's number in the unit that the right calculation wants, whichever unit it was written in."""
        figure = declared.figure
        assert figure is not None
        for form in in_usual_units(self.context, figure):
            if form.value:
                scale = declared.value.value / form.value
                yield number.value.scaled(scale)
                if self._is_a_share(figure) and form.value < 1 < number.value.value < 2:
                    yield number.value.minus(Interval.exact(1.0)).scaled(scale)

    def _swap(self, by_symbol: bool, declared: Operand, number: Operand, used: Interval) -> Swap:
        given = declared.figure
        assert given is not None
        ratio = used.value / declared.value.value if declared.value.value else 0.0
        amount = Amount(given.value.number.value * ratio, given.value.amount.unit)
        origin = number.figure if number.figure and self._is_alike(number.figure, given) else None
        return Swap(given, amount, origin, self._is_excused(given, origin, number, ratio, by_symbol))

    def _is_alike(self, first: Figure, second: Figure) -> bool:
        one, other = self.context.carried.units(first), self.context.carried.units(second)
        if [unit.name for unit in (*one[:1], *other[:1])].count("ano") == 1:
            return False  # 20 years are no hours of pumping
        return self.worked.witness is Witness.CELL or not one or not other or one[0].dimension == other[0].dimension

    def _is_excused(self, given: Figure, origin: Figure | None, number: Operand, ratio: float, by_symbol: bool) -> bool:
        """Whether the author may have meant another figure, a bore for a nominal size, or a rounder number."""
        quantity = given.quantity
        if origin:
            return not is_misplaced(self.context, self.figure, given, origin, by_symbol)
        if quantity and quantity.stands_for and abs(ratio - 1) < _BORE_PLAY:
            return True
        coarser = number.literal is not None and number.literal.printed.digits < given.value.number.digits
        chosen = (
            quantity is not None
            and "chosen" in quantity.traits
            and bool(quantity.usual or "per-project" in quantity.traits)
        )
        return (coarser and not chosen and 1 <= ratio < 1 + _ROUNDED_UP) or abs(ratio - 1) < 0.005


def is_misplaced(context: Context, target: Figure, given: Figure, used: Figure, by_symbol: bool = False) -> bool:
    """Whether `used` surely has no place in the target's calculation, where `given` belongs."""
    quantity, scope = given.quantity, context.scope
    if quantity and used.quantity is quantity:
        if used.facets != given.facets or used.column != given.column:
            return (
                are_apart(target, used)
                or in_other_columns(target, used)
                or scope.remoteness(target, given) < scope.remoteness(target, used)
            )
        is_stale = scope.remoteness(target, given) < scope.remoteness(target, used) or scope.precedes(used, given)
        is_its_twin = fold(used.label) == fold(given.label) or bool(used.symbol and used.symbol == given.symbol)
        return is_stale and not are_close(used, given) and (is_its_twin or given.has_trait("per-works"))
    if quantity and used.quantity and used.surely_named and used.quantity.id in quantity.confused_with:
        return True
    if _are_one_parameter(given, used):
        return True
    named_apart = (
        used.surely_named
        and bool(used.symbol)
        and not used.adopted
        and not (quantity and used.quantity and used.quantity.kind_of == quantity.kind_of)
    )
    return by_symbol and named_apart and not are_related(quantity, used.quantity)


def _are_one_parameter(first: Figure, second: Figure) -> bool:
    quantity = first.quantity
    return (
        quantity is not None
        and "chosen" in quantity.traits
        and not quantity.unit.dimension
        and are_related(quantity, second.quantity)
    )


def _holds(numbers: Sequence[Number], constant: Number) -> bool:
    return any(number.printed.value == constant.printed.value for number in numbers)


def _said(swap: Swap) -> Text:
    given = swap.given
    if swap.origin:
        return Message(
            "{used} ({name}, {place}) was used in place of {given}",
            used=swap.used,
            name=swap.origin.name,
            place=swap.origin.value.at,
            given=given.value.amount,
        )
    return Message(
        "{used} was used where the memorial gives {given} ({name}, {place})",
        used=swap.used,
        given=given.value.amount,
        name=given.name,
        place=given.value.at,
    )
