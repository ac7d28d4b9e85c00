"""Records what the prior is asked about a memorial, and which derivations then fit."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from auditor.derive.features import Layout, Rows
from auditor.derive.forms import Question, Witness
from auditor.derive.memorial import Memorial
from auditor.derive.passes import derive
from auditor.derive.search import Evidence
from auditor.names.features import Array
from auditor.names.stored import Stored


class Answers(NamedTuple):
    """How the rows make up derivations. A link joins a form to a list of choices, and a pick a fit to a row."""

    choices: Array
    """For each row, its list of choices; -1 for a form."""
    form_row: Array
    form_question: Array
    link_form: Array
    link_choices: Array
    link_absent: Array
    """For a term of a sum, the row that leaves it out; else -1."""
    fit_odds: Array
    """In logarithms."""
    fit_question: Array
    pick_fit: Array
    pick_row: Array
    may_be_unknown: Array
    """For each question, in logarithms."""


class Sheet(NamedTuple):
    rows: Rows
    answers: Answers


def sheets_of(memorial: Memorial, results: Mapping[int, bool], model: Stored | None) -> list[Sheet]:
    """`results` says whether a figure is a result, where that is labelled. What fits a datum is worked backwards."""
    sheets = []

    def observe(rows: Rows, layout: Layout, questions: Sequence[Question], found: Sequence[Evidence]) -> None:
        sheets.append(
            Sheet(rows._replace(facts=rows.facts.astype(np.float16)), _answers(layout, questions, found, results))
        )

    derive(memorial, model, observe)
    return sheets


def _answers(
    layout: Layout, questions: Sequence[Question], found: Sequence[Evidence], results: Mapping[int, bool]
) -> Answers:
    lists = {choices: at for at, choices in enumerate(layout.spans)}
    forms = {form: at for at, (_, form) in enumerate(layout.forms)}
    links = [
        (at, lists[choices], layout.spans[choices][0] if choices.key == "term" else -1)
        for form, at in forms.items()
        for choices in form.choices
    ]
    labels = [results.get(each.target) if each.witness is Witness.REFERENCE else True for each in questions]
    fits = [
        (at, fit.odds, fit.form, fit.chosen)
        for at, each in enumerate(found)
        if labels[at] is not False
        for fit in each.fits
    ]
    fits += [(at, 1.0, each.forms[-1], ()) for at, each in enumerate(questions) if labels[at] is not True]
    picks = [(at, forms[form]) for at, (_, _, form, _) in enumerate(fits)]
    picks += [
        (at, layout.spans[choices][0] + choices.operands.index(operand))
        for at, (_, _, form, chosen) in enumerate(fits)
        for choices, operand in zip(form.choices, chosen, strict=True)
    ]
    sizes = [stop - start for start, stop in layout.spans.values()]
    return Answers(
        np.concatenate([np.full(len(forms), -1), np.repeat(np.arange(len(sizes)), sizes)]).astype(np.int32),
        np.arange(len(forms), dtype=np.int32),
        np.repeat(np.arange(len(questions), dtype=np.int32), [len(question.forms) for question in questions]),
        *np.array(links, np.int32).reshape(-1, 3).T,
        np.log(np.array([fit[1] for fit in fits], np.float32)),
        np.array([fit[0] for fit in fits], np.int32),
        *np.array(picks, np.int32).reshape(-1, 2).T,
        np.array([-4.0 * (label is False) for label in labels], np.float32),
    )
