"""Puts the reviewer's corrections and supplied inputs into the ledger."""

from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.model.options import Options, Supplied
from auditor.model.place import Place
from auditor.notation.numbers import stored_number
from auditor.notation.units import read_unit
from auditor.parse.ledger import Figure, Ledger, Section, Value


def amended(ledger: Ledger, options: Options, catalogue: Catalogue) -> Ledger:
    corrections = {correction.figure: correction.value for correction in options.corrections}
    figures = [
        _corrected(figure, corrections[figure.id]) if figure.id in corrections else figure for figure in ledger.figures
    ]
    root = ledger.sections[0].path[0] if ledger.sections else Section("", None, {})
    return replace(ledger, figures=(*(_supplied(each, root, catalogue) for each in options.supplied), *figures))


def _corrected(figure: Figure, number: float) -> Figure:
    value = replace(figure.value, number=stored_number(number), formula=None, shown=None)
    return replace(figure, values=(value, *figure.values[1:]), by_reviewer=True, misfit=None)


def _supplied(supplied: Supplied, root: Section, catalogue: Catalogue) -> Figure:
    """Its name is that of a quantity, or a symbol of a printed formula."""
    quantity = catalogue.quantities.get(supplied.name)
    unit = read_unit(supplied.unit) if supplied.unit else quantity.unit if quantity else None
    return Figure(
        values=(Value(stored_number(supplied.value), unit, Place("")),),
        row=-1,
        section=root,
        label=quantity.title.pt if quantity else "",
        symbol="" if quantity else supplied.name,
        quantity=quantity,
        surely_named=quantity is not None,
        aside=True,
        by_reviewer=True,
        id=f"supplied:{supplied.name}",
    )
