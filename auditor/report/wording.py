"""The words that the report, the letter and the exports share."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from auditor.model.audit import Audit, DesignItem, FigureRead
from auditor.model.check import Amount, Check, Input, Severity, Verdict
from auditor.model.message import Language, Listing, Message, Text, format_number
from auditor.model.place import Place
from auditor.review import Status

SEVERITIES = {
    Severity.ERROR: Message("Error"),
    Severity.WARNING: Message("Warning"),
    Severity.NOTE: Message("Note"),
}
VERDICTS = {
    Verdict.CONFIRMED: Message("Confirmed"),
    Verdict.DISCREPANCY: Message("Discrepancy"),
    Verdict.INHERITED: Message("Inherits an error"),
    Verdict.DOUBTFUL: Message("To be looked at"),
    Verdict.UNVERIFIABLE: Message("Not checked"),
}
STATUSES = {
    Status.OPEN: Message("Undecided"),
    Status.ACCEPTED: Message("Accepted"),
    Status.DISMISSED: Message("Dismissed"),
}
FORMATS = {
    "text": Message("Text file"),
    "csv": Message("CSV table"),
    "workbook": Message("Workbook"),
    "word": Message("Word-processor document"),
    "pdf": Message("Digital PDF"),
    "scan": Message("Scanned document, read by OCR"),
}
DISCLAIMER = Message("This audit supports the judgement of the responsible engineer and does not replace it.")
_UNSTORABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONE_NUMBER = re.compile(r"-?[\d.,]+")
# A word in lower case, and not a symbol such as j or k1, whose case is part of its name.
_FIRST_WORD = re.compile(r"(?:[aoé] |[a-zà-ú]{3,}\b|(?:[ao]s|um|há|[nd][ao]|só|i[tn]|an) )")


@dataclass(frozen=True, slots=True)
class _Capitalised:
    text: Text | str
    full_stop: bool

    def render(self, lang: Language) -> str:
        said = self.text if isinstance(self.text, str) else self.text.render(lang)
        said = said[0].upper() + said[1:] if _FIRST_WORD.match(said) else said
        return said + "." if self.full_stop and not said.endswith((".", "?", "!")) else said


@dataclass(frozen=True, slots=True)
class _Gist:
    check: Check

    def render(self, lang: Language) -> str:
        said = self.check.message.render(lang)
        name, colon, rest = said.partition(": ")
        return rest if colon and self.check.subject.startswith(name) else said


def gist(check: Check) -> Text:
    """The check's sentence without the name that opens it, for where that name already stands as a title."""
    return capital(_Gist(check))


def capital(text: Text | str) -> Text:
    return _Capitalised(text, full_stop=False)


def sentence(text: Text | str) -> Text:
    """A cause or a remark, which may be a bare clause, made to stand alone."""
    return _Capitalised(text, full_stop=True)


def storable(text: Text | str | None, lang: Language) -> str:
    """The text without the control characters that Office files cannot hold."""
    return _UNSTORABLE.sub(" ", text if isinstance(text, str) else text.render(lang) if text else "")


def kind(check: Check) -> Text:
    return SEVERITIES[check.severity] if check.severity else VERDICTS[check.verdict]


def figure_name(figure: FigureRead) -> Text | str:
    return figure.label or figure.title or figure.symbol or Message("unnamed figure")


def joined(items: list[Text]) -> Text:
    """As in "a, b and c"."""
    if len(items) < 2:
        return Listing(tuple(items))
    return Message("{first} and {last}", first=Listing(tuple(items[:-1])), last=items[-1])


def accepted_range(check: Check) -> Text | None:
    if check.accepted is None or check.stated is None:
        return None
    low, high = check.accepted
    unit = check.stated.unit
    if high == math.inf:
        return Message("at least {low}", low=check.expected or Amount(low, unit))
    if low == -math.inf:
        return Message("at most {high}", high=check.expected or Amount(high, unit))
    ends = {format_number(end, "en") for end in check.accepted}
    if len(ends) == 1:
        return None
    decimals = max(len(end.partition(".")[2]) for end in ends)
    return Message("{low} to {high}", low=Amount(low, "", decimals), high=Amount(high, unit, decimals))


def difference(check: Check) -> Text | None:
    """How far the printed figure is from the right one: a percentage, or a factor when they are far apart."""
    if check.stated is None or check.expected is None or check.stated.value * check.expected.value <= 0:
        return None
    ratio = check.stated.value / check.expected.value
    if abs(ratio - 1) < 0.0005:
        return None
    if ratio >= 2.5:
        return Message("{factor} times too large", factor=_factor(ratio))
    if ratio <= 0.4:
        return Message("{factor} times too small", factor=_factor(1 / ratio))
    share = Amount(abs(ratio - 1) * 100, "%", 1)
    return Message("{share} too high", share=share) if ratio > 1 else Message("{share} too low", share=share)


def _factor(times: float) -> Amount:
    return Amount(round(times, 0 if times >= 10 else 1))


def is_worked_out(check: Check) -> bool:
    """Whether there is a calculation to show, and not a lone number that was looked up."""
    return bool(check.formula or check.substitution) and not _LONE_NUMBER.fullmatch(check.substitution or "")


def elsewhere(check: Check) -> list[Place]:
    """Its other places, but for those that would be said the same way, as the other rows of one page would."""
    return [place for place in check.also_at if place.render("en") != check.at.render("en")]


def inputs_of(check: Check, most: int = 12) -> Text:
    """As in "L = 1200 m (line 2); j = 0,004 m/m (line 3)"."""

    def said(given: Input) -> Text:
        where = Listing((given.at, Message("reviewer's value"))) if given.by_reviewer and given.at.text else given.at
        return Listing((given.name, " = ", given.amount, " (", where, ")"), "")

    return Listing((*map(said, check.inputs[:most]), *(["…"] if check.inputs[most:] else [])), "; ")


def versions(audit: Audit) -> Text:
    return Message(
        "memorial-auditor {program}, rules {rules}", program=audit.program_version, rules=audit.rules_version
    )


def is_limit(check: Check) -> bool:
    """Whether the figure is held to a limit, and not to the result of a calculation."""
    return check.accepted is not None and (check.expected is None or not all(map(math.isfinite, check.accepted)))


def is_misprint(check: Check) -> bool:
    """Whether the result is right, and the check's formula is the wrong one that the memorial prints for it."""
    return check.rule == "arithmetic.misprint"


def confidence(check: Check) -> Amount:
    """Never 100%, which no count of tests can show."""
    return Amount(min(100 * (check.confidence or 0.0), 99), "%", 0)


def is_conflict(check: Check) -> bool:
    """Whether the memorial gives two values for one thing, neither of them known to be the right one."""
    return check.rule == "consistency.conflict"


def is_recomputed(check: Check) -> bool:
    """Otherwise `expected` may be a bound, or the other side of a conflict."""
    return check.expected is not None and check.accepted is not None and not is_limit(check)


def right_value(check: Check) -> Text | None:
    return accepted_range(check) if is_limit(check) else check.expected


def one_of_each(sizes: Sequence[DesignItem], findings: Sequence[Check] = ()) -> list[DesignItem]:
    """The first of the sizes of one kind that the same findings change: a memorial prints a flow in every chapter."""
    first: dict[tuple[str, ...], DesignItem] = {}
    for size in sizes:
        first.setdefault((size.title.render("pt"), *(each.id for each in findings if size.key in each.changes)), size)
    return list(first.values())
