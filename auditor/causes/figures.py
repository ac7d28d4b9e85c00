"""What the slips need to know of a lone figure: its inputs as printed, and the figures that rival them."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from auditor.catalogue.words import fold
from auditor.causes.slips import Given, Rival, Situation
from auditor.derive.binder import Binder
from auditor.derive.derivation import Derivation, Operand, Source
from auditor.derive.forms import parsed, without
from auditor.derive.memorial import around
from auditor.derive.repeats import conversion
from auditor.model.check import Amount
from auditor.model.message import Message, Text
from auditor.notation.tree import Expression, symbols
from auditor.parse.ledger import Figure

_BEFORE, _AFTER = 40, 10
_KINDRED, _ANY = 0.4, 0.06
"""How often a figure of a kindred quantity, or of any other, is taken for an input, against one of the same."""


def situation_of(binder: Binder, target: int, right: Derivation, worked: Sequence[Derivation] = ()) -> Situation:
    memorial = binder.memorial
    figure = memorial.figures[target]
    inputs = {symbol: each.at for symbol, each in right.operands.items() if each.at >= 0 and not each.literal}
    is_a_copy = right.source is Source.REPEAT
    used = (operand for each in worked if each is not right for operand in each.operands.values())
    return Situation(
        right=right,
        printed=figure.value.number,
        unit=figure.value.unit,
        given={} if is_a_copy else {symbol: _given(binder, at) for symbol, at in inputs.items()},
        rivals={} if is_a_copy else {symbol: list(_rivals(binder, target, at)) for symbol, at in inputs.items()},
        twins=[*_twins(binder, target), *(_inverted(binder, target, right.inputs[0]) if is_a_copy else ())],
        literals=[] if is_a_copy else sorted({each.value.value for each in used if each.way != "exponent"}),
        mistakes=list(_mistakes(binder, target, right)),
    )


def declared_otherwise(datum: Figure, used: float, is_a_share: bool) -> Text:
    if is_a_share:
        share = Amount(round(100 * (used - (used > 1)), 6), "%")
        return Message(
            "the text says {announced}, and the calculation uses {used}", announced=datum.value.amount, used=share
        )
    return Message(
        "{used} was used where the memorial gives {given} ({name}, {place})",
        used=used,
        given=datum.value.amount,
        name=datum.name,
        place=datum.value.at,
    )


def _given(binder: Binder, at: int) -> Given:
    figure = binder.memorial.figures[at]
    habits = [habit for quantity, chance in binder.names[at].items() if chance > 0.3 for habit in quantity.mistaken_for]
    return Given(figure.name, figure.value.number, binder.memorial.units[at], habits)


def _rivals(binder: Binder, target: int, at: int) -> Iterator[Rival]:
    memorial, seen = binder.memorial, set[float]()
    given = memorial.figures[at]
    for other in sorted(
        around(memorial.alike(at), target, _BEFORE, _AFTER), key=lambda each: -_kinship(binder, at, each)
    ):
        figure, factor = memorial.figures[other], conversion(memorial, other, at)
        number = figure.value.number.value * factor.value if factor else 0.0
        if number and number not in seen and target not in (other, binder.learnt.root(other)) and not figure.foreign:
            seen.add(number)
            yield Rival(number, _kinship(binder, at, other), partial(_in_place_of, figure, given), other)


def _kinship(binder: Binder, one: int, other: int) -> float:
    first, second = binder.memorial.figures[one], binder.memorial.figures[other]
    if first.quantity and (first.quantity is second.quantity or first.is_confused_with(second)):
        return 1.0
    return _KINDRED if first.kind and first.kind == second.kind else _ANY


def _twins(binder: Binder, target: int) -> Iterator[Rival]:
    memorial, figure = binder.memorial, binder.memorial.figures[target]
    alike = {
        *memorial.by_label.get(fold(figure.label), ()),
        *(binder.by_quantity.get(figure.quantity, ()) if figure.quantity else ()),
    }
    for other in around(sorted(alike), target, 8, 4):
        twin = memorial.figures[other]
        is_another = (
            memorial.first[other] != memorial.first[target] and binder.learnt.root(other) in binder.learnt.derivations
        )
        if is_another and twin.value.unit == figure.value.unit and binder.learnt.root(other) != target:
            yield Rival(twin.value.number.value, 0.5, partial(_copied, twin), other)


def _inverted(binder: Binder, target: int, source: int) -> Iterator[Rival]:
    if factor := conversion(binder.memorial, source, target):
        yield Rival(binder.memorial.figures[source].value.number.value / factor.value, 1.0, _wrong_way_round, source)


def _wrong_way_round() -> Text:
    return Message("the conversion factor was applied the wrong way round")


def _mistakes(
    binder: Binder, target: int, right: Derivation
) -> Iterator[tuple[Text, Expression, Mapping[str, Operand]]]:
    """Each takes the inputs of the right formula, and for any other the nearest figure of its name."""
    rule = right.rule
    for mistake in rule.mistakes if rule else ():
        assert rule is not None
        if mistake.formula in rule.needs_words and binder.memorial.allows(target, rule, mistake.formula):
            continue
        expression, operands = parsed(mistake.formula), dict[str, Operand]()
        for symbol in (each for each in symbols(expression) if each in rule.inputs and each not in right.operands):
            found = binder.choices(target, rule.inputs[symbol], rule.within.get(symbol))
            named = [each for each in found if 0 <= each.at < target and each.likeness > 0.3 and not each.remark]
            usual = [each for each in found if each.way.startswith("constant")]
            if named or usual:
                operands[symbol] = named[-1] if named else usual[0]
        lacking = frozenset(symbols(expression)) - {"π", *operands, *right.operands}
        if lacking <= rule.optional:
            yield mistake.says, without(expression, lacking), operands


def _in_place_of(used: Figure, given: Figure) -> Text:
    return Message(
        "{used} ({name}, {place}) was used in place of {given}",
        used=used.value.amount,
        name=used.name,
        place=used.value.at,
        given=given.value.amount,
    )


def _copied(twin: Figure) -> Text:
    return Message("it is the value of {name} ({place})", name=twin.name, place=twin.value.at)
