"""Measure the name, the role and the part that each labelled figure gets, on the digital documents of a set."""

import argparse
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from auditor.catalogue import load
from auditor.model.options import Options
from auditor.parse.layout import lay_out
from auditor.parse.meanings import Meaning, meanings_of, stated_in
from auditor.parse.parsing import parse
from auditor.parse.subjects import subjects_of_rows
from auditor.readers import read

from .build import Document, build, sources
from .build import meanings_of as labels_of
from .score import Json, is_at, readings_of
from .tally import Found, Wanted, summary, tally


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.evaluation.names", description=__doc__)
    parser.add_argument("set", choices=("open", "sealed"))
    labelled = (source for source in sources(parser.parse_args().set) if labels_of(source))
    documents = [each for source in labelled for each in build(source, ("xlsx", "docx", "text", "pdf"))]
    print(summary(sum((tally(list(_compared(each))) for each in documents), Counter())))


def _compared(document: Document) -> Iterator[tuple[Wanted, Found | None]]:
    catalogue = load()
    layout = lay_out(read(document.path.read_bytes(), document.path.name, Options()), catalogue)
    subjects = subjects_of_rows(layout, catalogue)
    meanings = meanings_of(stated_in(layout, subjects, parse(layout, subjects, catalogue)[0]), catalogue)
    taken, last = set[int](), -1
    for label in json.loads(document.labels_path.read_text(encoding="utf-8"))["figures"]:
        # A place named by its text may fit several numbers. Labels come in reading order.
        free = [at for at in _printings(label, meanings) if at not in taken]
        at = next((at for at in free if at > last), free[0] if free else None)
        quantity = label["quantity"] if label["quantity"] in catalogue.quantities else None
        wanted = Wanted(quantity, label["role"], "" if label["quantity"] == "none" else label["part"])
        if at is None:
            yield wanted, None
        else:
            taken.add(last := at)
            yield wanted, Found(meanings[at].naming, meanings[at].owner)


def _printings(label: Json, meanings: Sequence[Meaning]) -> Iterator[int]:
    values = {number for number, _ in readings_of(label)}
    for at, meaning in enumerate(meanings):
        if meaning.number.value in values:
            token = meaning.number.token
            if is_at({"at": asdict(meaning.line.place(token.start, token.end))}, label):
                yield at


if __name__ == "__main__":
    main()
