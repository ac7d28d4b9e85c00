"""Build a set of memorials, run the auditor on it and print the score by format."""

import argparse
import sys
from collections import Counter
from pathlib import Path

from .build import FORMATS, TRAITS, build, editions_of, sources, traits_of
from .kit.difficulty import difficulty
from .kit.memorial import BuildError
from .run import evaluate, table, total


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.evaluation", description=__doc__)
    parser.add_argument("set", choices=("open", "sealed"))
    parser.add_argument("--format", choices=list(FORMATS), action="append", help="only this format")
    parser.add_argument(
        "--having", choices=TRAITS, action="append", default=[], help="only memorials with one of these"
    )
    parser.add_argument("--without", choices=TRAITS, action="append", default=[], help="leave out those with this")
    parser.add_argument("--only", default="", metavar="NAME", help="only memorials whose name holds NAME")
    parser.add_argument("--describe", action="store_true", help="count what the set holds; do not run the auditor")
    parser.add_argument("-v", "--verbose", action="store_true", help="list each miss and false alarm")
    arguments = parser.parse_args()
    if arguments.set == "sealed" and (arguments.only or arguments.having or arguments.verbose):
        parser.error("the sealed set gives only totals: --only, --having and -v are for the open set")
    return arguments


def _is_chosen(source: Path, arguments: argparse.Namespace) -> bool:
    traits = traits_of(source)
    is_wanted = not arguments.having or not traits.isdisjoint(arguments.having)
    return arguments.only.replace("-", "_") in source.stem and is_wanted and traits.isdisjoint(arguments.without)


def _describe(chosen: list[Path]) -> None:
    each = [difficulty(editions_of(source)) for source in chosen]
    counts = sum(each, Counter())
    least = min((one["bare"] / one["results"] for one in each if one["results"]), default=0)
    traits = Counter(trait for source in chosen for trait in traits_of(source))
    print(f"{len(chosen)} memorials:", ", ".join(f"{trait} {traits[trait]}" for trait in TRAITS))
    print(f"{counts['results']} results, {counts['bare']} with no printed substitution (at least {least:.0%} in each)")
    print(f"{counts['faults']} faults, {counts['carried']} carried downstream")


def main() -> int:
    arguments = _arguments()
    chosen = [source for source in sources(arguments.set) if _is_chosen(source, arguments)]
    if arguments.describe:
        _describe(chosen)
        return 0
    documents = []
    for source in chosen:
        try:
            documents += build(source, tuple(arguments.format or FORMATS))
        except BuildError as error:
            # The error would quote the memorial.
            sys.exit(f"{source.name}: {error if arguments.set == 'open' else 'it does not build'}")
    if not documents:
        sys.exit("No memorial matches these options.")
    scores = evaluate(documents)
    for document, result in scores.items():
        if arguments.verbose and result.shortfalls:
            print(document.path.name, *result.shortfalls, sep="\n- ", end="\n\n")
    print(table(scores))
    if failed := total(scores)["failed"]:
        print(f"The auditor gave no result for {failed} documents.", file=sys.stderr)
    return int(bool(failed))


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="backslashreplace")  # a Windows console may lack the characters of a message
    sys.exit(main())
