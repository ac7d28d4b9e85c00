"""A term that the memorial states and then leaves out of its sum."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import groupby, takewhile

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.trials import ONE, Operand, Trial, Witness, outcome
from auditor.extract.ledger import Figure
from auditor.model.message import Message, Text
from auditor.notation.tree import Expression, Operation, Symbol

_MOST_TERMS = 8
_BEYOND_CHANCE = 100
_NEGLIGIBLE = 0.005


@dataclass(frozen=True, slots=True)
class Sum:
    trial: Trial
    """With all its terms."""
    left_out: Figure | None = None

    @property
    def says(self) -> Text | None:
        return Message("{term} was left out", term=self.left_out.name) if self.left_out else None


def total_of_the_list(context: Context, figure: Figure) -> Sum | None:
    """A figure called a total, against the run of figures in its unit that it closes."""
    if figure.is_computed or figure.value.unit is None or not context.says(_own_words(figure), "total"):
        return None
    terms, stated = _run_before(context, figure), stated_range(figure.value)
    runs = [terms[:count][::-1] for count in range(2, len(terms) + 1)] + list(_rows_across(context, figure))
    for run in runs:
        if (trial := _added(run)) and trial.result.meets(stated):
            return Sum(trial)
    for run in runs if figure.value.number.fineness >= _BEYOND_CHANCE else ():
        for index in range(1, len(run)) if len(run) > 2 else ():
            rest, whole = _added([*run[:index], *run[index + 1 :]]), _added(run)
            is_a_subtotal = any(each.result.meets(run[index].value) for each in _subtotals(run, index))
            if rest and whole and rest.result.meets(stated) and not is_a_subtotal:
                return Sum(whole, run[index].figure)
    return None


def term_left_unused(context: Context, figure: Figure, right: Trial) -> Sum | None:
    """A loss that is worked out just above a total head, and that nothing in the memorial takes up."""
    rule, carried = right.rule, context.carried
    if rule is None or not right.only_adds:
        return None
    slots = [rule.inputs[symbol] for symbol in rule.summed - rule.omissible]
    kinds = {each for slot in slots for each in slot.groups[0] if "chosen" not in each.traits}
    for other in context.scope.earlier(figure, _MOST_TERMS):
        is_its_term = other.section is figure.section and other.quantity in kinds and other.surely_named
        if not is_its_term or other.aside or other in carried.corrected or carried.is_taken_up(other):
            continue
        if other.quantity is figure.quantity or not all(_are_apart_in_size(other, each) for each in right.figures):
            continue
        factor = next(carried.factors(other, rule.result.unit), None)
        term = {"X": Operand(carried.range(other).times(factor), other)} if factor else {}
        whole = right.changed(Operation("+", right.expression, Symbol("X")), term) if term else None
        if whole and whole.result.gap(stated_range(figure.value)) > _NEGLIGIBLE:
            return Sum(whole, other)
    return None


def parameter_left_unused(context: Context, own: Trial, references: Sequence[Trial]) -> Sum | None:
    """A rule takes all that the author's calculation takes, and one parameter more, which nothing takes up."""
    root = context.carried.root
    taken = {root(each) for each in own.figures}
    has_a_term_of_its_own = own.only_adds and not all(operand.figure for operand in own.operands.values())
    for trial in references if taken and not has_a_term_of_its_own else ():
        wanted = {root(each) for each in trial.figures}
        if trial.sure and taken < wanted and len(spare := wanted - taken) == 1:
            (other,) = spare
            if other.surely_named and other.has_trait("chosen") and not context.carried.is_taken_up(other):
                return Sum(trial, other)
    return None


def _are_apart_in_size(first: Figure, second: Figure) -> bool:
    """Two formulas for one loss give nearly the same, and only one of them is used."""
    one, other = first.value.number.value, second.value.number.value
    return first.kind != second.kind or not 0.75 * other < one < 1.33 * other


def _own_words(figure: Figure) -> str:
    return " ".join(figure.label.split()[-3:]) if figure.in_prose else figure.label


def _run_before(context: Context, figure: Figure) -> list[Operand]:
    """Nearest first. In a sentence, other figures may stand between the terms."""
    unit, carried = figure.value.unit, context.carried
    assert unit is not None
    earlier = [each for each in context.scope.earlier(figure, 2 * _MOST_TERMS) if each.section is figure.section]

    def is_alike(other: Figure) -> bool:
        return other.value.unit is not None and other.value.unit.dimension == unit.dimension

    if figure.in_prose:
        run = [each for each in earlier if each.in_prose and figure.row - each.row < 3 and is_alike(each)]
    else:
        run = list(takewhile(is_alike, (each for each in earlier if not each.aside)))
    return [
        Operand(carried.range(each).times(factor), each)
        for each in run[:_MOST_TERMS]
        if (factor := next(carried.factors(each, unit), None))
    ]


def _rows_across(context: Context, figure: Figure) -> Iterator[list[Operand]]:
    """Each row above that gives the same kind of thing for several stations."""
    unit, words = figure.value.unit, context.catalogue.words.of
    above = context.scope.before(figure, _MOST_TERMS**2 * 2) if not figure.column else []
    for _, group in groupby((each for each in above if each.column and not each.column.is_lane), lambda each: each.row):
        row = list(group)[::-1]
        if words(row[0].label)[:1] == words(figure.label)[:1] and all(each.value.unit == unit for each in row):
            yield [Operand(context.carried.range(each), each) for each in row]


def _subtotals(run: Sequence[Operand], end: int) -> Iterator[Trial]:
    return filter(None, (_added(run[start:end]) for start in range(end)))


def _added(terms: Sequence[Operand]) -> Trial | None:
    operands = {f"X_{index + 1}": term for index, term in enumerate(terms)}
    names: list[Expression] = [Symbol(name) for name in operands]
    expression = reduce(lambda left, right: Operation("+", left, right), names)
    result = outcome(expression, operands, ONE)
    return result and Trial(Witness.INFERENCE, expression, operands, ONE, result)
