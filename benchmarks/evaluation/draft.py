"""For writers: build one memorial, and say how hard it is and which figures still lack a meaning.

It never runs the auditor.
"""

import argparse
import sys
from pathlib import Path

import pypdfium2

from .build import FORMATS, build, editions_of, meanings_of
from .kit.difficulty import difficulty
from .kit.memorial import BuildError


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.evaluation.draft", description=__doc__)
    parser.add_argument("source", type=Path, help="the memorial's module")
    parser.add_argument("--format", choices=list(FORMATS), action="append", help="only this format")
    arguments = parser.parse_args()
    try:
        describe(arguments.source.resolve(), tuple(arguments.format or FORMATS))
    except BuildError as error:
        sys.exit(str(error))


def describe(source: Path, formats: tuple[str, ...]) -> None:
    for document in build(source, formats):
        print(document.path, f"({_pages(document.path)} pages)" if document.path.suffix == ".pdf" else "")
    editions, meanings = editions_of(source), meanings_of(source)
    counts = difficulty(editions)
    print(f"{counts['bare']} of {counts['results']} results have no printed substitution")
    print(f"{counts['carried']} of {counts['faults']} faults are carried downstream")
    figures = editions.sound.figures
    if nameless := [figure.printed for figure in figures if not figure.what]:
        print("inputs with no `what`:", *nameless)
    if lacking := [figure.what for figure in figures if figure.what and not (meanings and meanings.of(figure.what))]:
        print("no meaning yet:", " ; ".join(dict.fromkeys(lacking)))


def _pages(path: Path) -> int:
    with pypdfium2.PdfDocument(path) as document:
        return len(document)


if __name__ == "__main__":
    main()
