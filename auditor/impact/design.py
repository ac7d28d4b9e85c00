"""Runs the calculation again from corrected values, and says what changes for the works."""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace

from auditor.decide.verdicts import Judgement
from auditor.decide.writeup import expected_amount
from auditor.derive.binder import Binder
from auditor.model.audit import DesignItem
from auditor.model.check import Amount
from auditor.model.message import Listing, Message, Text
from auditor.notation.interval import Interval
from auditor.parse.ledger import Figure

_NOTICEABLE = 0.005


@dataclass(frozen=True, slots=True)
class Mended:
    ratio: float = 1.0
    """The corrected value over the printed one."""
    faults: frozenset[int] = frozenset()


@dataclass(slots=True)
class Rerun:
    binder: Binder
    judgements: Sequence[Judgement]
    wrong: Set[int]
    right_values: Mapping[int, float]
    """For figures that other checks found wrong, such as a table's total."""
    _mended: dict[int, Mended] = field(default_factory=dict)

    def design(self) -> Iterator[tuple[DesignItem, frozenset[int]]]:
        """Each size of the works, with the wrong figures that change it."""
        seen = set()
        for at, figure in enumerate(self.binder.memorial.figures):
            mended, quantity = self._of(at), figure.quantity
            is_worked_out = (self.judgements[at].derivation or at in self.wrong) and not figure.is_a_second_printing
            if quantity and quantity.design and is_worked_out and figure.facets.get("horizon", "end") == "end":
                if (key := (quantity, figure.value.amount)) not in seen:
                    yield from (
                        (item, mended.faults) for item in (self._item(at, mended), *self._commercial_size(at, mended))
                    )
                seen.add(key)

    def _of(self, at: int) -> Mended:
        if at not in self._mended:
            self._mended[at] = Mended()
            self._mended[at] = self._work_out(at)
        return self._mended[at]

    def _work_out(self, at: int) -> Mended:
        printed, derivation = self.binder.memorial.stated[at].range.value, self.judgements[at].derivation
        if at in self.right_values and printed:
            return Mended(self.right_values[at] / printed, frozenset({at}))
        if derivation is None:
            return self._of(self.binder.learnt.root(at))
        inputs = {
            symbol: self._of(each.at)
            for symbol, each in derivation.operands.items()
            if each.at >= 0 and each.way != "mended"
        }
        faults = frozenset(fault for mended in inputs.values() for fault in mended.faults) | ({at} & self.wrong)
        operands = {
            symbol: derivation.operands[symbol]._replace(
                value=Interval.exact(derivation.operands[symbol].value.value * mended.ratio)
            )
            for symbol, mended in inputs.items()
        }
        again = derivation.changed(operands=operands) if faults else None
        before = printed if at in self.wrong else derivation.result.value
        return Mended(again.result.value / before, faults) if again and before else Mended()

    def _item(self, at: int, mended: Mended) -> DesignItem:
        figure, own = self.binder.memorial.figures[at], self.judgements[at].derivation
        assert figure.quantity is not None
        changed = abs(mended.ratio - 1) > _NOTICEABLE
        value = replace(figure.value, unit=figure.value.unit or self.binder.memorial.units[at])
        corrected = expected_amount(value, value.number.value * mended.ratio) if changed else value.amount
        remarks = [remark for fault in sorted(mended.faults) for remark in self._choice(fault)]
        if at in self.wrong and own and corrected.value and abs(own.result.value / corrected.value - 1) > _NOTICEABLE:
            alone = expected_amount(value, own.result.value)
            remarks.insert(0, Message("{alone} if only its own mistake is mended", alone=alone))
        return DesignItem(
            key=f"{figure.quantity.design}:{figure.id}",
            title=figure.quantity.title,
            section=_where(figure),
            printed=value.amount,
            corrected=corrected,
            at=figure.value.at,
            changed=changed,
            remark=Listing(tuple(remarks), "; ") if remarks and changed else None,
        )

    def _choice(self, fault: int) -> Iterator[Text]:
        """Which value the corrected calculation takes, where the memorial's took another."""
        claim = self.judgements[fault].claim
        cause = claim.cause if claim and claim.cause and claim.cause.slip.kind in ("literal", "rival") else None
        for symbol, used in cause.slip.operands.items() if cause else ():
            assert cause is not None
            given, ratio = (
                self.binder.memorial.figures[cause.slip.wronged],
                used.value.value / cause.right.operands[symbol].value.value,
            )
            yield Message(
                "{name} was taken as {given} ({place}), and not {used}",
                name=given.name,
                given=given.value.amount,
                place=given.value.at,
                used=Amount(given.value.number.value * ratio, given.value.amount.unit),
            )

    def _commercial_size(self, at: int, mended: Mended) -> Iterator[DesignItem]:
        """The motor or the pipe class that the figure calls for, as printed and as corrected."""
        memorial = self.binder.memorial
        figure, unit = memorial.figures[at], memorial.units[at]
        assert figure.quantity is not None
        sizing, factor = (
            memorial.catalogue.sizings.get(figure.quantity.id),
            figure.quantity.factor_from(unit) if unit else None,
        )
        if sizing is None or factor is None:
            return
        need = figure.value.number.value * factor.value
        before, after = sizing.table.look_up(need), sizing.table.look_up(need * mended.ratio)
        if before and after:
            remark = Message("the least size that covers {name}", name=figure.quantity.title)
            printed, corrected = (Amount(sizes[0], sizing.unit) for sizes in (before, after))
            yield DesignItem(
                f"size:{figure.id}",
                sizing.title,
                _where(figure),
                printed,
                corrected,
                figure.value.at,
                before != after,
                remark,
            )


def _where(figure: Figure) -> str:
    return " – ".join(part for part in (figure.section.title, figure.column.header if figure.column else "") if part)
