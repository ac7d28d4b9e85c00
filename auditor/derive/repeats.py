"""The figures that one may be a copy of, in its own unit or in another."""

from collections.abc import Iterator

from auditor.catalogue.words import fold, symbol_key
from auditor.derive.binder import Binder
from auditor.derive.derivation import ONE, Operand, Source
from auditor.derive.forms import Choices, Form, as_printed
from auditor.derive.memorial import Memorial, around
from auditor.notation.interval import Interval
from auditor.notation.tree import Symbol

_NAMESAKES, _OTHERS = 10, 3
_COPY = Symbol("X")


def repeats(binder: Binder, target: int) -> Iterator[Form]:
    memorial = binder.memorial
    figure, names = memorial.figures[target], memorial.names[target]
    looks_ahead = figure.section.summary or memorial.role(target, "repeated") > 0.3
    lists = [binder.by_quantity.get(quantity, []) for quantity in names]
    lists += [
        memorial.by_symbol.get(symbol_key(figure.symbol).lower(), []),
        memorial.by_label.get(fold(figure.label), []),
    ]
    found = {at for each in lists for at in (*each[:1], *around(each, target, _NAMESAKES, _NAMESAKES * looks_ahead))}
    found.update(around(memorial.alike(target), target, _OTHERS), [memorial.first[target]])
    operands = [
        Operand(
            binder.range(at).times(factor), at, "copy", sum(p * binder.names[at].get(q, 0.0) for q, p in names.items())
        )
        for at in sorted(found)
        if _may_repeat(memorial, target, at, looks_ahead) and (factor := conversion(memorial, at, target))
    ]
    if operands:
        yield Form(Source.REPEAT, "copy", _COPY, ("X",), (Choices("copy", operands), as_printed()), "copy")


def conversion(memorial: Memorial, source: int, target: int) -> Interval | None:
    """What turns one figure's number into the unit of the other."""
    given, wanted = memorial.units[source], memorial.units[target]
    if given is None or wanted is None:
        return ONE
    if given.dimension == wanted.dimension:
        stops = memorial.trait(source, "intermittent") > 0.5 and wanted.name.endswith("/dia") != given.name.endswith(
            "/dia"
        )
        return None if stops else given.factor_to(wanted)
    for quantity in memorial.names[target]:
        into, back = quantity.factor_from(given), quantity.factor_from(wanted)
        if into and back:
            return into.over(back)
    return None


def _may_repeat(memorial: Memorial, target: int, at: int, looks_ahead: bool) -> bool:
    """The body does not answer to a data sheet, wherever that stands."""
    one, other = memorial.figures[target], memorial.figures[at]
    if at == memorial.first[target] != target:
        return True
    if (
        at == target
        or one.foreign
        or other.foreign
        or other.row < 0
        or (other.section.summary and not one.section.summary)
    ):
        return False
    return memorial.first[at] != memorial.first[target] and (at < target or (looks_ahead and not other.section.summary))
