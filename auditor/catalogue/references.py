"""Every id that one entry gives for another must exist. A misspelt one would otherwise just do nothing."""

from collections.abc import Container, Iterable, Mapping, Sequence

from auditor.catalogue.entries import Catalogue, Quantity
from auditor.catalogue.fields import Fields
from auditor.model.message import Message
from auditor.notation.expression import parse
from auditor.notation.tree import symbols

Entries = Mapping[str, Mapping[str, Fields]]
"""By kind, then by id."""


def check_references(catalogue: Catalogue, entries: Entries) -> None:
    quantities = catalogue.quantities
    for key, quantity in quantities.items():
        _check_quantity(entries["quantity"][key], quantity, catalogue)
    for key, fields in entries["sizing"].items():
        require_quantities(fields, "", [key], quantities)
    for fields in entries["facet"].values():
        require_quantities(fields, "only", fields.texts("only"), quantities)
    for fields in entries["role"].values():
        for group, default in (("of", None), ("otherwise", ()), ("at_last", ())):
            require_quantities(fields, group, fields.texts(group, default), quantities)
        fields.finish()
    for key, relation in catalogue.columns.relations.items():
        for symbol, operand in relation.inputs.items():
            require_quantities(entries["relation"][key], f"inputs.{symbol}.figure", operand.quantities, quantities)


def check_limits(catalogue: Catalogue, files: Sequence[Fields]) -> None:
    """A user's profile may set a built-in limit, or one that a rule names."""
    groups = [file.table("profile") for file in files]
    profiles = [group.table(key).table("limits") for group in groups for key in group.names()]
    built_in = {name for limits in profiles if limits.built_in for name in limits.names()}
    for limits in profiles:
        for name in limits.names():
            if name not in built_in and not _is_in_a_formula(name, catalogue):
                raise limits.error(name, Message("no rule uses this limit"))


def _is_in_a_formula(name: str, catalogue: Catalogue) -> bool:
    formulas = (formula for rule in catalogue.rules.values() for formula in rule.formulas if name in formula)
    return any(name in symbols(expression) for formula in formulas if (expression := parse(formula)))


def require_quantities(fields: Fields, key: str, names: Iterable[str], quantities: Container[str]) -> None:
    for name in names:
        if name not in quantities:
            raise fields.error(key, Message("there is no quantity “{name}”", name=name))


def _check_quantity(fields: Fields, quantity: Quantity, catalogue: Catalogue) -> None:
    quantities = catalogue.quantities
    require_quantities(fields, "kind_of", filter(None, [quantity.kind_of]), quantities)
    require_quantities(fields, "becomes", quantity.becomes.values(), quantities)
    require_quantities(fields, "confused_with", quantity.confused_with, quantities)
    if quantity.stands_for:
        fields.choice("stands_for", catalogue.tables)
    if quantity.part:
        fields.choice("part", catalogue.parts)
    wider: list[str] = []
    kind = quantity.kind_of
    while kind and kind in quantities and kind not in wider:
        wider.append(kind)
        kind = quantities[kind].kind_of
    if quantity.id in wider:
        raise fields.error("kind_of", Message("a quantity cannot be a kind of itself"))
