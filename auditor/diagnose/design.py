"""Runs the calculation again from corrected values, and says what changes for the works."""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, field, replace

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.hearing import Judgement
from auditor.checks.writeup import expected_amount
from auditor.extract.ledger import Figure
from auditor.model.audit import DesignItem
from auditor.model.check import Amount
from auditor.model.message import Listing, Message, Text
from auditor.notation.interval import Interval

_NOTICEABLE = 0.005


@dataclass(frozen=True, slots=True)
class Mended:
    ratio: float = 1.0
    """The corrected value over the printed one."""
    faults: frozenset[Figure] = frozenset()


@dataclass(slots=True)
class Rerun:
    context: Context
    judgements: Mapping[Figure, Judgement]
    wrong: Set[Figure]
    right_values: Mapping[Figure, float]
    """For figures that other checks found wrong, such as a table's total."""
    _mended: dict[Figure, Mended] = field(default_factory=dict)
    _first_wrong: dict[Amount, Figure] = field(init=False)

    def __post_init__(self) -> None:
        last_first = (each for each in reversed(self.context.ledger.figures) if each in self.wrong)
        self._first_wrong = {each.value.amount: each for each in last_first}

    def design(self) -> Iterator[tuple[DesignItem, frozenset[Figure]]]:
        """Each size of the works, with the wrong figures that change it."""
        carried = self.context.carried
        for figure in self.context.ledger.figures:
            mended, quantity = self._of(figure), figure.quantity
            worked_out = figure in carried.verified or figure in self.wrong
            if (
                quantity
                and quantity.design
                and worked_out
                and figure.facets.get("horizon", "end") == "end"
                and not self._is_repeated(figure)
            ):
                yield self._item(figure, mended), mended.faults
                if item := self._commercial_size(figure, mended):
                    yield item, mended.faults

    def _is_repeated(self, figure: Figure) -> bool:
        stated = stated_range(figure.value)
        return any(
            other.quantity is figure.quantity
            and other.value.unit == figure.value.unit
            and other.value.number.value == stated.value
            and other in self.context.carried.verified
            for other in self.context.scope.earlier(figure, 200)
        )

    def _of(self, figure: Figure) -> Mended:
        if figure not in self._mended:
            self._mended[figure] = Mended()
            self._mended[figure] = self._work_out(figure)
        return self._mended[figure]

    def _work_out(self, figure: Figure) -> Mended:
        printed, trial = figure.value.number.value, self.judgements[figure].trial
        if figure in self.right_values and printed:
            return Mended(self.right_values[figure] / printed, frozenset({figure}))
        if trial is None:
            source = self.context.carried.sources.get(figure) or self._copied_from(figure)
            return self._mended.get(source, Mended()) if source else Mended()
        inputs = {
            symbol: self._mended.get(operand.figure, Mended())
            for symbol, operand in trial.operands.items()
            if operand.figure and not operand.mended
        }
        faults = frozenset(fault for mended in inputs.values() for fault in mended.faults)
        if figure in self.wrong:
            faults |= {figure}
        operands = {
            symbol: replace(
                trial.operands[symbol], value=Interval.exact(trial.operands[symbol].value.value * mended.ratio)
            )
            for symbol, mended in inputs.items()
        }
        again = trial.changed(operands=operands) if faults else None
        before = printed if figure in self.wrong else trial.result.value
        return Mended(again.result.value / before, faults) if again and before else Mended()

    def _copied_from(self, figure: Figure) -> Figure | None:
        """A wrong figure goes on being wrong under another name."""
        amount = figure.value.amount
        first = self._first_wrong.get(amount) if amount.unit and figure.value.number.digits > 1 else None
        return first if first and first.row < figure.row else None

    def _item(self, figure: Figure, mended: Mended) -> DesignItem:
        assert figure.quantity is not None
        changed = abs(mended.ratio - 1) > _NOTICEABLE
        units = self.context.carried.units(figure)
        value = replace(figure.value, unit=figure.value.unit or units[0]) if len(units) == 1 else figure.value
        corrected = expected_amount(value, value.number.value * mended.ratio) if changed else value.amount
        remarks = [
            remark
            for fault in sorted(mended.faults, key=lambda fault: fault.row)
            if (remark := self.judgements[fault].remark)
        ]
        own = self.judgements[figure].trial
        if (
            figure in self.wrong
            and own
            and corrected.value
            and abs(own.result.value / corrected.value - 1) > _NOTICEABLE
        ):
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

    def _commercial_size(self, figure: Figure, mended: Mended) -> DesignItem | None:
        """The motor or the pipe class that the figure calls for, as printed and as corrected."""
        quantity = figure.quantity
        assert quantity is not None
        sizing = self.context.catalogue.sizings.get(quantity.id)
        factor = next(self.context.carried.factors(figure, quantity.unit), None)
        if sizing is None or factor is None:
            return None
        need = figure.value.number.value * factor.value
        before, after = sizing.table.look_up(need), sizing.table.look_up(need * mended.ratio)
        if not before or not after:
            return None
        remark: Text = Message("the least size that covers {name}", name=quantity.title)
        printed, corrected = (Amount(sizes[0], sizing.unit) for sizes in (before, after))
        return DesignItem(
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
