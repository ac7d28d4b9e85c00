"""Turns the entries of rule files into quantities, rules, tables and profiles."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Literal

from auditor.catalogue.borrowing import Lender
from auditor.catalogue.entries import TRAITS, Example, Profile, Quantity, Rule, Sizing, Slot, Table
from auditor.catalogue.examples import check_example
from auditor.catalogue.fields import Fields
from auditor.catalogue.references import require_quantities
from auditor.model.check import Severity
from auditor.model.message import Bilingual, Message

_RELATIONS: tuple[Literal["equals", "at_least", "at_most"], ...] = ("equals", "at_least", "at_most")
_CERTAINTIES: Mapping[str, Literal["law", "usual", "possible"]] = {
    "law": "law",
    "usual": "usual",
    "possible": "possible",
}
_MATCHES: Mapping[str, Literal["exact", "up-to"]] = {"exact": "exact", "up-to": "up-to"}
_OCCASIONS = {when: when for when in ("earlier", "start", "midway", "end", "adopted", "computed", "applied")}


def build_quantity(key: str, fields: Fields, more_names: tuple[str, ...]) -> Quantity:
    becomes = fields.table("becomes")
    traits = {trait: trait for trait in sorted(TRAITS)}
    quantity = Quantity(
        id=key,
        title=fields.bilingual("title"),
        units=tuple(fields.unit("unit", spelling) for spelling in fields.texts("unit", None)),
        names=fields.texts("names") + more_names,
        symbols=fields.texts("symbols"),
        unless=fields.texts("unless"),
        not_under=fields.texts("not_under"),
        implied_by=tuple(fields.unit("implied_by", spelling).name for spelling in fields.texts("implied_by")),
        plausible=fields.least_and_most("plausible") if fields.has("plausible") else None,
        usual=fields.numbers("usual"),
        mistaken_for=fields.numbers("mistaken_for"),
        confused_with=fields.texts("confused_with"),
        traits=frozenset(fields.choice("traits", traits, given=trait) for trait in fields.texts("traits")),
        kind_of=fields.text("kind_of", "") or None,
        becomes={becomes.choice(when, _OCCASIONS, given=when): becomes.text(when) for when in becomes.names()},
        stands_for=fields.text("stands_for", "") or None,
        part=fields.text("part", "") or None,
        design=fields.text("design", "") or None,
    )
    fields.finish()
    return quantity


def build_table(fields: Fields) -> Table:
    table = Table(fields.choice("match", _MATCHES), fields.rows("rows"))
    if table.match == "up-to" and list(table.rows) != sorted(table.rows):
        raise fields.error("rows", Message("the rows must be in rising order"))
    fields.finish()
    return table


def build_sizing(fields: Fields, tables: Mapping[str, Table]) -> Sizing:
    sizing = Sizing(fields.bilingual("title"), fields.choice("table", tables), fields.text("unit"))
    fields.finish()
    return sizing


def build_profile(key: str, fields: Fields) -> Profile:
    limits = fields.table("limits", required=True)
    values = {name: limits.number(name) for name in limits.names()}
    profile = Profile(key, fields.bilingual("title"), fields.texts("cited_as"), values, fields.flag("default"))
    fields.finish()
    return profile


@dataclass(frozen=True, slots=True)
class RuleBuilder:
    quantities: Mapping[str, Quantity]
    roles: Mapping[str, Fields]
    sources: Mapping[str, Fields]
    tables: Mapping[str, Table]
    profiles: Mapping[str, Profile]
    lender: Lender
    slots: dict[tuple[str, str], Slot] = field(default_factory=dict)
    """Rules that ask for the same input share its slot, so that it is bound once."""

    def build(self, key: str, fields: Fields) -> Rule:
        relation = next(filter(fields.has, _RELATIONS), _RELATIONS[0])
        given, looked_up, example = fields.table("inputs"), fields.table("lookups"), fields.table("example", True)
        inputs = {symbol: self._slot(given, symbol) for symbol in given.names()}
        lookups = {symbol: self._lookup(looked_up.table(symbol), inputs) for symbol in looked_up.names()}
        values, ranges = example.table("given"), fields.table("within")
        units = {symbol: slot.unit for symbol, slot in inputs.items()}
        variants = {item.text("formula"): item.texts("only_with", None) for item in fields.tables("variants")}
        _subset(fields, "anywhere", inputs)  # format 1 has this key, which has no effect
        rule = Rule(
            id=key,
            title=fields.bilingual("title"),
            source=self._source(fields),
            relation=relation,
            result=self._slot(fields, "result"),
            formulas=(*self.lender.formulas(fields, relation, units), *variants),
            inputs=inputs,
            lookups=lookups,
            within={_input(ranges, symbol, inputs): ranges.least_and_most(symbol) for symbol in ranges.names()},
            optional=_subset(fields, "optional", inputs),
            omissible=_subset(fields, "omissible", inputs),
            summed=_subset(fields, "summed", inputs),
            only_under=fields.texts("only_under"),
            never_under=fields.texts("never_under"),
            reach=fields.non_negative("reach", float("inf")),
            in_total=fields.flag("in_total"),
            certainty=fields.choice("certainty", _CERTAINTIES, "usual"),
            tolerance=fields.non_negative("tolerance", 0.0) / 100,
            severity=fields.choice("severity", {str(severity): severity for severity in Severity}, "error"),
            mistakes=self.lender.mistakes(fields, relation, units),
            needs_words=variants,
            example=Example(
                {_input(values, symbol, inputs): values.number(symbol) for symbol in values.names()},
                example.number("passes"),
                example.number("fails"),
            ),
        )
        example.finish()
        fields.finish()
        known = [*inputs, *lookups, *(name for profile in self.profiles.values() for name in profile.limits)]
        fields.check_formulas(relation, rule.formulas, known)
        fields.check_formulas("mistakes", (mistake.formula for mistake in rule.mistakes), known)
        if not fields.built_in:
            check_example(rule, fields)
        return rule

    def _source(self, fields: Fields) -> Bilingual:
        if isinstance(fields.values.get("source"), str):
            shared = fields.choice("source", self.sources)
            return Bilingual(shared.text("pt"), shared.text("en"))
        return fields.bilingual("source")

    def _slot(self, fields: Fields, key: str) -> Slot:
        name, _, spelling = fields.text(key).partition(" ")
        role = self.roles.get(name)
        groups = [role.texts("of", None), role.texts("otherwise"), role.texts("at_last")] if role else [(name,)]
        require_quantities(role or fields, "" if role else key, chain(*groups), self.quantities)
        slot = Slot(
            tuple(tuple(self.quantities[member] for member in group) for group in groups), fields.unit(key, spelling)
        )
        if slot.quantity.factor_from(slot.unit) is None:
            raise fields.error(key, Message("{name} is not measured in “{unit}”", name=name, unit=spelling))
        return self.slots.setdefault((name, slot.unit.name), slot)

    def _lookup(self, fields: Fields, inputs: Mapping[str, Slot]) -> tuple[Table, str]:
        return fields.choice("table", self.tables), _input(fields, "by", inputs, fields.text("by"))


def _input(fields: Fields, key: str, inputs: Mapping[str, Slot], symbol: str = "") -> str:
    """The symbol, which is the key itself unless it is given."""
    if (symbol := symbol or key) not in inputs:
        raise fields.error(key, Message("“{symbol}” is not among the inputs", symbol=symbol))
    return symbol


def _subset(fields: Fields, key: str, inputs: Mapping[str, Slot]) -> frozenset[str]:
    return frozenset(_input(fields, key, inputs, symbol) for symbol in fields.texts(key))
