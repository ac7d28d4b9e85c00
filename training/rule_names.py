"""Short documents made from the rule files, so that the models know every name and symbol that those give."""

import math
import random
from collections.abc import Iterator, Sequence
from decimal import Decimal

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Quantity, Rule
from auditor.notation.units import Unit

from .phrases import Label, LabelledDocument, LabelledRow

WRITER = "rule files"
_WORDINGS = 6
"""Of each rule's example."""

Figure = tuple[Quantity, str, float, Unit]
"""With the name that it goes under."""


def documents_of(catalogue: Catalogue) -> Iterator[LabelledDocument]:
    """Each rule's example in several wordings, and each name once more among unrelated figures."""
    chance = random.Random(0)
    seen: dict[Quantity, list[tuple[float, Unit]]] = {}
    for rule in catalogue.rules.values():
        slots = [
            *((rule.inputs[key], value) for key, value in rule.example.given.items()),
            (rule.result, rule.example.passes),
        ]
        for slot, value in slots:
            seen.setdefault(slot.quantity, []).append((value, slot.unit))
        for wording in range(_WORDINGS):
            figures = [
                (slot.quantity, chance.choice(slot.quantity.names[: 1 + wording**2]), value, slot.unit)
                for slot, value in slots
                if slot.quantity.names
            ]
            yield _document(figures, chance)
    loose = [
        (quantity, name, *chance.choice(values))
        for quantity, values in seen.items()
        for name in quantity.names
        if "general" not in quantity.traits and len(catalogue.words.of(name)) > 1
    ]
    chance.shuffle(loose)
    yield from (_document(loose[start : start + 4], chance) for start in range(0, len(loose), 4))


def example_of(rule: Rule, wording: int, passes: bool) -> LabelledDocument:
    """With all its digits, so that its arithmetic holds or fails as the rule file says. The result comes last."""
    chance, example = random.Random(f"{rule.id} {wording}"), rule.example
    slots = [*((rule.inputs[key], value) for key, value in example.given.items())]
    slots.append((rule.result, example.passes if passes else example.fails))
    figures = [
        (slot.quantity, chance.choice(slot.quantity.names[: 1 + wording]), value, slot.unit)
        for slot, value in slots
        if slot.quantity.names
    ]
    document = _document(figures, chance, exact=True)
    title = [LabelledRow((f"1. {each.upper()}",), (), "water") for each in rule.only_under[:1]]
    return LabelledDocument(WRITER, [*title, *document.rows])


def _document(figures: Sequence[Figure], chance: random.Random, exact: bool = False) -> LabelledDocument:
    layout, digits, rows = (
        chance.choice(("{label}: {number} {unit}", "{label} = {number} {unit}", "{label}\t{number}\t{unit}")),
        chance.randint(2, 4),
        [],
    )
    for quantity, name, value, unit in figures:
        symbol = f" ({chance.choice(quantity.symbols)})" if quantity.symbols and chance.random() < 0.3 else ""
        decimals = (
            0 if "count" in quantity.traits or not value else max(digits - 1 - math.floor(math.log10(abs(value))), 0)
        )
        if exact:
            decimals = max(decimals, -int(Decimal(repr(value)).normalize().as_tuple().exponent))
        number = f"{value:.{decimals}f}".replace(".", ",")
        cells = (
            layout.format(label=name[0].upper() + name[1:] + symbol, number=number, unit=unit.name).strip().split("\t")
        )
        cell = len(cells) > 1
        start = cells[cell].rindex(number if cell else f" {number}") + (not cell)
        rows.append(LabelledRow(tuple(cells), (Label(int(cell), start, start + len(number), quantity.id),), "water"))
    return LabelledDocument(WRITER, rows)
