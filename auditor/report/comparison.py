"""A comparison of two revisions, as a page, as lines for a terminal and as JSON."""

from collections.abc import Iterator
from typing import Any

from auditor.model.check import Amount, Check
from auditor.model.message import Language, Listing, Message, Text
from auditor.report.templating import environment
from auditor.report.wording import capital, figure_name, kind
from auditor.review import Review
from auditor.review.compare import Comparison, Fate

SCHEMA_VERSION = 1
MOST_LINES = 20


def render_comparison(comparison: Comparison, lang: Language, review: Review | None = None) -> str:
    """`review` holds the decisions on the old revision."""
    return environment(lang).get_template("comparison.html").render(comparison_context(comparison, review))


def comparison_context(comparison: Comparison, review: Review | None) -> dict[str, object]:
    review = review or Review.blank(comparison.old)
    return {"comparison": comparison, "review": review, "headline": _headline(comparison), "fates": _fates(comparison)}


def comparison_text(comparison: Comparison, lang: Language) -> str:
    lines = [f"{comparison.old.file} -> {comparison.new.file}", _headline(comparison).render(lang)]
    for title, items in _text_sections(comparison):
        if items:
            lines += ["", f"{title.render(lang)} ({len(items)})"]
            lines += [f"  {item.render(lang)}" for item in items[:MOST_LINES]]
        if len(items) > MOST_LINES:
            lines.append("  " + Message("And {count} more.", count=len(items) - MOST_LINES).render(lang))
    return "\n".join(lines)


def comparison_json(comparison: Comparison, lang: Language) -> dict[str, Any]:
    def amount(value: Amount | None) -> dict[str, Any] | None:
        return {"value": value.value, "unit": value.unit} if value else None

    def brief(check: Check | None) -> dict[str, Any] | None:
        if check is None:
            return None
        return {
            "id": check.id,
            "rule": check.rule,
            "verdict": check.verdict,
            "severity": check.severity,
            "at": check.at.render(lang),
            "stated": amount(check.stated),
            "message": check.message.render(lang),
        }

    pairs = [
        *comparison.changed_inputs,
        *((figure, None) for figure in comparison.removed_inputs),
        *((None, figure) for figure in comparison.added_inputs),
    ]
    return {
        "schema": SCHEMA_VERSION,
        "old": {"file": comparison.old.file, "sha256": comparison.old.sha256},
        "new": {"file": comparison.new.file, "sha256": comparison.new.sha256, "outcome": comparison.new.outcome},
        **{
            name: [{"old": brief(fate.old), "new": brief(fate.new)} for fate in fates]
            for name, _, fates in _fates(comparison)
        },
        "introduced": [brief(check) for check in comparison.introduced],
        "inputs": [
            {"id": one.id, "label": one.label, "old": old and amount(old.amount), "new": new and amount(new.amount)}
            for old, new in pairs
            if (one := new or old)
        ],
    }


def _headline(comparison: Comparison) -> Text:
    if comparison.new.outcome == "unchecked":
        return Message("Nothing in the new revision could be checked, so no finding counts as mended.")
    counts = Message(
        "Findings mended: {mended}; remaining: {remaining}; new: {new}",
        mended=len(comparison.mended),
        remaining=len(comparison.remaining),
        new=len(comparison.introduced),
    )
    if comparison.unconfirmed:
        return Message("{counts}; to be checked by hand: {count}.", counts=counts, count=len(comparison.unconfirmed))
    return Listing((counts, "."), "")


def _fates(comparison: Comparison) -> tuple[tuple[str, Text, tuple[Fate, ...]], ...]:
    return (
        ("remaining", Message("Findings that remain"), comparison.remaining),
        ("unconfirmed", Message("No longer raised, but not confirmed"), comparison.unconfirmed),
        ("mended", Message("Findings mended"), comparison.mended),
    )


def _text_sections(comparison: Comparison) -> Iterator[tuple[Text, list[Text]]]:
    def finding(check: Check) -> Text:
        return Listing((kind(check), " (", check.at, "). ", capital(check.message)), "")

    def change(name: Text | str, old: Amount, new: Amount) -> Text:
        return Listing((capital(name), Listing((old, new), " -> ")), ": ")

    yield Message("New findings"), [finding(check) for check in comparison.introduced]
    for name, title, fates in _fates(comparison):
        yield title, [finding(fate.new if fate.new and name == "remaining" else fate.old) for fate in fates]
    inputs = [change(figure_name(new), old.amount, new.amount) for old, new in comparison.changed_inputs]
    yield Message("Inputs that changed"), inputs
    sizes = [change(new.title, old.printed, new.printed) for old, new in comparison.changed_design]
    yield Message("Sizes of the works that changed"), sizes
