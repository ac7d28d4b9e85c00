"""The rules in words, for `auditor rules`. `python -m auditor.report.manual > docs/rules.md` writes the manual."""

import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from rapidfuzz import process

from auditor import catalogue as rule_files
from auditor.catalogue import Catalogue
from auditor.catalogue.columns import Operand, Relation
from auditor.catalogue.entries import Rule, Slot
from auditor.judging.titles import titles_of
from auditor.model.audit import RuleInfo
from auditor.model.errors import AuditError
from auditor.model.message import Language, Message, format_number
from auditor.notation.expression import parse
from auditor.notation.tree import symbols
from auditor.report.descriptions import DESCRIPTIONS

_CONSOLE_WIDTH = 79
_RELATIONS = {"equals": "=", "at_least": "≥", "at_most": "≤"}
_ROWS = {
    "above": Message("in the row above"),
    "first": Message("in the first row"),
    "parent": Message("in the reach upstream"),
    "children": Message("summed over the reaches downstream"),
}
_INTRODUCTION = """\
# Rules

Generated from `rules/` by `python -m auditor.report.manual > docs/rules.md`. `auditor rules ID` prints one rule in
Portuguese, and [Adding a rule](adding-a-rule.md) says how to write your own. A figure passes if any one formula of a
rule gives it, within what rounding allows. Formulas take the decimal comma, as memorials do.
"""
_ON_PROFILES = """\
A memorial is held to the profile given by `--profile`, or else to the first that it cites, or else to the default. The
report says which was used. Pressures are in mca, velocities in m/s, unit losses in m/km, per capita demand in
L/hab.dia, filtration rates in m³/m².dia and voltage drops in %. A blank limit is not applied.
"""
_BACKING = """\
No norm was read in the original, so a limit is only as good as its backing:

| limits | backing |
|---|---|
| network, 2017 | NBR 12218:2017, 5.3.1 (pressures) and 5.6.4 (velocity and unit loss), quoted at second hand |
| network, 1994 | NBR 12218:1994, 5.7.1 (velocity), quoted at second hand; the pressures are unconfirmed |
| network, rural | the practice of small systems in Ceará; unconfirmed |
| velocity in mains | a range credited to Tsutiya (2006); not a norm |
| per capita demand | ranges credited to Funasa's manual; unconfirmed |
| filtration rate | credited in practice to NBR 12216, for dual-media filters |
| voltage drop | credited in practice to NBR 5410, counted from the transformer |
"""


def listing(rule_dirs: Sequence[Path], lang: Language) -> str:
    rules = titles_of(rule_files.load(rule_dirs))
    width = max(map(len, rules))
    return "\n".join(f"{key:<{width}}  {info.title.render(lang)}" for key, info in sorted(rules.items()))


def explain(rule_id: str, rule_dirs: Sequence[Path], lang: Language) -> str:
    catalogue = rule_files.load(rule_dirs)
    rules = titles_of(catalogue)
    if rule_id not in rules:
        nearest = process.extractOne(rule_id, list(rules))
        raise AuditError(
            Message(
                "There is no rule “{name}”. Did you mean {nearest}?",
                name=rule_id,
                nearest=nearest[0] if nearest else "",
            )
        )
    info = rules[rule_id]
    lines = [f"{rule_id}: {info.title.render(lang)}"]
    if rule_id in catalogue.rules:
        lines += ["", *_details(catalogue.rules[rule_id], catalogue, lang)]
    elif relation := catalogue.columns.relations.get(rule_id):
        lines += ["", *_relation_details(relation, catalogue, lang)]
    elif rule_id in DESCRIPTIONS:
        lines += ["", textwrap.fill(DESCRIPTIONS[rule_id].render(lang), _CONSOLE_WIDTH)]
    if info.source:
        lines += ["", textwrap.fill(Message("Source: {source}", source=info.source).render(lang), _CONSOLE_WIDTH)]
    return "\n".join(lines)


def _details(rule: Rule, catalogue: Catalogue, lang: Language) -> Iterator[str]:
    yield _described(rule.result, lang)
    yield from (f"    {_RELATIONS[rule.relation]} {formula}" for formula in rule.formulas)
    limits = list(_limits(rule, catalogue, lang))
    if rule.inputs or limits:
        yield ""
    for symbol, slot in rule.inputs.items():
        yield f"    {symbol}: {_described(slot, lang)}"
    for symbol, (table, by) in rule.lookups.items():
        sign = "≤" if table.match == "up-to" else "="
        rows = (f"{_number(row[1], lang)} ({by} {sign} {_number(row[0], lang)})" for row in table.rows)
        yield f"    {symbol}: {'; '.join(rows)}"
    yield from limits
    yield ""
    if rule.certainty == "possible":
        yield Message("It can confirm a figure, and never accuses one.").render(lang)
    if rule.tolerance:
        yield Message("Tolerance: {share}% beyond rounding.", share=100 * rule.tolerance).render(lang)
    for mistake in rule.mistakes:
        yield Message("Known mistake: {formula} ({says}).", formula=mistake.formula, says=mistake.says).render(lang)
    example = rule.example
    given = "".join(f"{symbol} = {_number(value, lang)}; " for symbol, value in example.given.items())
    passes, fails = _number(example.passes, lang), _number(example.fails, lang)
    yield Message("Example: {given}{passes} passes and {fails} fails.", given=given, passes=passes, fails=fails).render(
        lang
    )


def _limits(rule: Rule, catalogue: Catalogue, lang: Language) -> Iterator[str]:
    expressions = [expression for formula in rule.formulas if (expression := parse(formula))]
    for name in dict.fromkeys(name for expression in expressions for name in symbols(expression)):
        having = [profile for profile in catalogue.profiles.values() if name in profile.limits]
        if having and name not in rule.inputs:
            values = "; ".join(f"{_number(profile.limits[name], lang)} ({profile.id})" for profile in having)
            said = Message("the profile's limit: {values}", values=values)
            yield f"    {name}: {said.render(lang)}"


def _relation_details(relation: Relation, catalogue: Catalogue, lang: Language) -> Iterator[str]:
    yield _column(relation.result, catalogue, lang)
    yield from (f"    = {formula}" for formula in (*relation.formulas, *relation.exceptions))
    yield ""
    yield from (f"    {symbol}: {_column(operand, catalogue, lang)}" for symbol, operand in relation.inputs.items())


def _described(slot: Slot, lang: Language) -> str:
    return slot.quantity.title.render(lang) + (f" ({slot.unit.name})" if slot.unit.name else "")


def _column(operand: Operand, catalogue: Catalogue, lang: Language) -> str:
    if operand.kinds:
        header = catalogue.columns.kinds[operand.kinds[0]].names[0]
        parts = [Message("column “{header}”", header=header).render(lang)]
    elif operand.quantities:
        parts = [catalogue.quantities[operand.quantities[0]].title.render(lang)]
    else:
        parts = [Message("a constant inferred from the rows").render(lang)]
    parts += [f"({operand.unit.name})"] if operand.unit and operand.unit.name else []
    parts += [_ROWS[operand.rows].render(lang)] if operand.rows in _ROWS else []
    return " ".join(parts)


def _number(value: float, lang: Language) -> str:
    """With all its digits: an example must be repeatable."""
    text = format_number(value, lang, decimals=10)
    return text.rstrip("0").rstrip(".,")


def markdown() -> str:
    """docs/rules.md."""
    catalogue = rule_files.load()
    rules, relations = titles_of(catalogue), catalogue.columns.relations
    lines = [_INTRODUCTION, "## Profiles", "", _ON_PROFILES, *_profiles(catalogue), "", _BACKING]
    lines += ["## Checks that need no formula", ""]
    own = sorted(rules.keys() - catalogue.rules.keys() - relations.keys())
    described = {key: description.render("en") for key, description in DESCRIPTIONS.items()}
    rows = [(f"`{key}`", rules[key].title.render("en"), described.get(key, "")) for key in own]
    lines += _table(("id", "title", "what it checks"), rows)
    lines += ["", "## Formulas and limits"]
    for key, rule in sorted(catalogue.rules.items()):
        lines += _entry(key, rules[key], _details(rule, catalogue, "en"))
    lines += ["", "## Relations between the columns of a table"]
    for key, relation in sorted(relations.items()):
        lines += _entry(key, rules[key], _relation_details(relation, catalogue, "en"))
    return "\n".join(lines) + "\n"


def _entry(key: str, info: RuleInfo, details: Iterable[str]) -> list[str]:
    source = ["", f"Source: {info.source.render('en')}"] if info.source else []
    return ["", f"### `{key}`: {info.title.render('en')}", "", "```text", *details, "```", *source]


def _profiles(catalogue: Catalogue) -> list[str]:
    profiles = catalogue.profiles.values()
    rows = [
        ("title", *(profile.title.render("en") for profile in profiles)),
        ("cited as", *("; ".join(profile.cited_as) for profile in profiles)),
        ("default", *("yes" if profile.default else "" for profile in profiles)),
    ]
    for limit in sorted({limit for profile in profiles for limit in profile.limits}):
        rows.append((f"`{limit}`", *(f"{each.limits[limit]:g}" if limit in each.limits else "" for each in profiles)))
    return _table(("", *(f"`{profile.id}`" for profile in profiles)), rows)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    return [f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)]


if __name__ == "__main__":
    sys.stdout.buffer.write(markdown().encode())
