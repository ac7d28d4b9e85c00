"""Before a figure that OCR read is held against its author, asks whether the mistake could be the reader's."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cache

from auditor.decide import thresholds
from auditor.decide.writeup import MISPRINT, REPEATED
from auditor.impact import slips
from auditor.impact.sightings import NUMBER, Sighting, Sightings, is_garbled
from auditor.limits import plausibility
from auditor.model.check import Check, Input, Verdict
from auditor.model.document import Document
from auditor.model.message import Message, Text
from auditor.model.place import Box
from auditor.notation.numbers import Printed, read_number
from auditor.notation.units import read_unit

COVERED = "?"
READERS = 3
SAME_INK = str.maketrans("×–−i|", "x--ll")
ROOT_AS_A_LETTER = re.compile(r"\b[Vv]\(")


@dataclass(frozen=True, slots=True)
class Doubt:
    reason: Text
    readings: tuple[str, ...]


def weigh_doubts(checks: Sequence[Check], document: Document) -> list[Check]:
    """The same checks, with `doubtful` for each discrepancy that a misreading may explain, and for noise that happens
    to fit. No figure is repaired."""
    if not any(row.ocr for row in document.rows):
        return list(checks)
    jury = _Jury(checks, document)
    # Most of the time goes in waiting for the OCR engine.
    with ThreadPoolExecutor(READERS) as pool:
        doubts = list(pool.map(jury.doubt_about, checks))
    return [_doubtful(check, doubt) if doubt else check for check, doubt in zip(checks, doubts, strict=True)]


def _doubtful(check: Check, doubt: Doubt) -> Check:
    message = Message("{finding} But this may be a misreading: {reason}.", finding=check.message, reason=doubt.reason)
    return replace(
        check,
        verdict=Verdict.DOUBTFUL,
        severity=None,
        message=message,
        cause=None,
        readings=doubt.readings,
        confidence=min(check.confidence or 1.0, thresholds.MISREAD),
    )


class _Jury:
    def __init__(self, checks: Sequence[Check], document: Document) -> None:
        self._sightings = Sightings(document)
        self._pages = document.pages
        self._reread = cache(self._read_again)
        self._confirmed: set[str] = set()
        self._users: dict[str, list[Check]] = defaultdict(list)
        for check in checks:
            if check.verdict is Verdict.CONFIRMED and (
                (check.substitution and check.accepted) or check.rule == REPEATED
            ):
                self._confirmed |= {check.figure} if check.figure and check.expected else set()
                for source in check.inputs:
                    self._users[source.figure or ""].append(check)

    def doubt_about(self, check: Check) -> Doubt | None:
        if check.verdict is Verdict.CONFIRMED:
            return self._noise(check)
        is_suspect = check.verdict is Verdict.DISCREPANCY or (check.verdict is Verdict.DOUBTFUL and check.figure)
        return next(self._doubts(check), None) if is_suspect else None

    def _noise(self, check: Check) -> Doubt | None:
        """A figure of one or two digits fits by chance, so it is not confirmed where it may be a shred of another."""
        seen = None if check.by_reviewer else self._sightings.figure(check.at, check.stated)
        if seen is None or not seen.number or len(re.sub(r"\D", "", seen.number).lstrip("0")) > 2:
            return None
        if seen.whole:
            reason = Message("{read} may be only a part of {meant}", read=seen.number, meant=seen.whole)
            return Doubt(reason, (seen.number, seen.whole))
        if is_garbled(seen):
            return Doubt(Message("{read} stands among marks that could not be read", read=seen.number), (seen.text,))
        return None

    def _doubts(self, check: Check) -> Iterator[Doubt]:
        """The cheap ones first: reading again takes time."""
        # A misprint stands at its formula, and its figure at the other place.
        at = check.also_at[0] if check.rule == MISPRINT and check.also_at else check.at
        figure = None if check.by_reviewer else self._sightings.figure(at, check.stated)
        if figure and check.rule == plausibility.UNIT:
            yield Doubt(Message("one letter misread in the label or the unit would explain it"), (figure.text,))
        calculations = self._sightings.calculations(check.at, check.substitution or "") if figure else []
        twice = self._read_twice(check, calculations)
        figures = [figure] if figure and (check.rule == MISPRINT or not self._is_carried_on(check)) else []
        figures += [seen for source in check.inputs if (seen := self._unproven(source)) and seen.number not in twice]
        for seen in figures:
            if seen is not figure or check.rule != MISPRINT or seen.whole:  # else a misprint's result was read right
                yield from _slip_in(seen.number, seen, check, is_result=seen is figure)
        if check.rule.startswith("arithmetic.") and calculations:
            yield from self._slips_in_calculation(check, calculations, twice)
        rows = [check.at, *(source.at for source in check.inputs)] if check.rule.startswith("table.") else []
        for seen in (*figures, *calculations, *self._sightings.names(rows)):
            if seen.page and seen.box:
                yield from _dissent(seen, self._reread(seen.page, seen.box), check, is_result=seen is figure)

    def _read_twice(self, check: Check, calculations: list[Sighting]) -> set[str]:
        """The numbers that are both declared on one row and substituted on another."""
        declared = filter(None, (self._sightings.figure(source.at, source.amount) for source in check.inputs))
        apart = {one.number for one in declared if all(one.row is not seen.row for seen in calculations)}
        return apart.intersection(number for seen in calculations for number in NUMBER.findall(seen.text))

    def _slips_in_calculation(self, check: Check, calculations: list[Sighting], twice: set[str]) -> Iterator[Doubt]:
        substituted = set(NUMBER.findall(check.substitution or "")) - twice
        for seen in calculations:
            if seen.text.count("(") != seen.text.count(")") and check.rule == MISPRINT:
                yield Doubt(Message("a bracket seems to have been lost in {read}", read=seen.text), (seen.text,))
            if ROOT_AS_A_LETTER.search(seen.text) and check.rule == MISPRINT:
                yield Doubt(Message("the V of {read} may be a root sign", read=seen.text), (seen.text,))
            for number in sorted(substituted.intersection(NUMBER.findall(seen.text))):
                yield from _slip_in(number, seen, check, is_result=False)
        if meant := slips.recalculation(
            check, calculations[0].box is None, any("·" in one.text for one in calculations)
        ):
            yield Doubt(
                Message("the calculation comes out if it is {meant}", meant=meant), (check.substitution or "", meant)
            )

    def _read_again(self, page: int, box: Box) -> tuple[str, ...]:
        return self._pages.reread(page, box) if self._pages else ()

    def _is_carried_on(self, check: Check) -> bool:
        """A later step that comes out with the figure as read, and not with the right one, is a second reading."""
        stated, expected = check.stated, check.expected
        return any(
            not (stated and expected and slips.fits_with_input(user, stated.value, expected.value))
            for user in self._users.get(check.figure or "-", ())
        )

    def _unproven(self, source: Input) -> Sighting | None:
        """An input that some calculation confirms, as its result or among its own inputs, was read right."""
        if source.by_reviewer or source.figure in self._confirmed:
            return None
        value = source.amount.value
        nudged = value + 2 * 10.0 ** -(source.amount.decimals or 0)
        if any(not slips.fits_with_input(user, value, nudged) for user in self._users.get(source.figure or "-", ())):
            return None
        return self._sightings.figure(source.at, source.amount)


def _slip_in(number: str, seen: Sighting, check: Check, is_result: bool) -> Iterator[Doubt]:
    if seen.whole:
        yield Doubt(
            Message("{read} may be only a part of {meant}", read=number, meant=seen.whole), (number, seen.whole)
        )
    read = read_number(number)
    for spelt in slips.respellings(number, seen.row.text) if read else ():
        meant = read_number(spelt)
        if read and meant and meant.value != read.value and _mends(check, read, meant, is_result):
            yield Doubt(Message("the figures agree if {read} is {meant}", read=number, meant=spelt), (number, spelt))
    if is_result and check.rule == plausibility.SIZE and number.isdigit() and len(number) > 1:
        yield Doubt(Message("{read} may have lost its decimal comma", read=number), (number,))


def _mends(check: Check, read: Printed, meant: Printed, is_result: bool) -> bool:
    if is_result:
        sign = -1 if check.stated and check.stated.value < 0 else 1
        return slips.fits(check, sign * meant.value, meant.decimals)
    return any(slips.fits_with_input(check, old.value, meant.value) for old in (read, read.other) if old)


def _dissent(seen: Sighting, readings: Sequence[str], check: Check, is_result: bool) -> Iterator[Doubt]:
    """One reading that differs is enough if it makes the figures agree. Otherwise most must differ."""
    gist = _gist(seen.text, seen, check)
    readings = [slips.with_digits_of(seen.text, reading) for reading in readings]
    others = [reading for reading in readings if _gist(reading, seen, check) != gist or _has_other_unit(reading, seen)]
    changes = [
        (read, meant)
        for other in others
        for read in map(read_number, Counter(NUMBER.findall(seen.text)) - Counter(NUMBER.findall(other)))
        for meant in map(read_number, Counter(NUMBER.findall(other)) - Counter(NUMBER.findall(seen.text)))
    ]
    mended = any(read and meant and _mends(check, read, meant, is_result) for read, meant in changes)
    if not mended and 2 * len(others) < max(len(readings), 1):
        return
    shown = tuple(dict.fromkeys([seen.text, *filter(None, others)]))
    if all(COVERED in other or not other for other in others):
        yield Doubt(
            Message("{read} is partly covered or unclear on page {page}", read=seen.text, page=seen.page or 0), shown
        )
    else:
        reason = Message(
            "{read}, on page {page}, was read again as {other}", read=seen.text, page=seen.page or 0, other=shown[-1]
        )
        yield Doubt(reason, shown)


def _has_other_unit(reading: str, seen: Sighting) -> bool:
    """A unit garbled the second time says nothing against the first."""
    if not seen.number:
        return False
    first, second = (read_unit(text.rpartition(seen.number)[2].strip(" .,;)")) for text in (seen.text, reading))
    return second is not None and (first is None or first.name != second.name)


def _gist(text: str, seen: Sighting, check: Check) -> object:
    """What two readings must share to agree: the numbers, and in a calculation its + and -."""
    text = re.sub(r"\^(?=[\d-])", " ", text)
    numbers = sorted(NUMBER.findall(text))
    if seen.kind == "names":
        return re.findall(r"\d+", text), COVERED in text
    if seen.kind == "figure":
        return numbers, COVERED in text
    if check.formula and check.rule == MISPRINT:
        # The formula itself is accused, so each of its letters counts.
        return numbers, sorted(re.sub(r"[\s_^√]", "", text.lower().translate(SAME_INK)))
    return numbers, COVERED in text, text.count("+"), len(re.findall("[-−–]", text))
