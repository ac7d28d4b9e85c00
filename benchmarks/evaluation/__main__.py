"""Build the evaluation set, run the auditor on it and print the score by format."""

import argparse
import sys
from concurrent.futures import ThreadPoolExecutor

from .build import FORMATS, build, sources
from .kit.memorial import BuildError
from .score import evaluate, table


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.evaluation", description=__doc__)
    parser.add_argument("--round", type=int, metavar="N", help="only this round")
    parser.add_argument("--only", default="", metavar="NAME", help="only memorials whose name holds NAME")
    parser.add_argument("--format", choices=list(FORMATS), help="only this format")
    parser.add_argument("--build-only", action="store_true", help="build and list the files; do not run the auditor")
    parser.add_argument("-v", "--verbose", action="store_true", help="list each miss and false alarm")
    return parser.parse_args()


def main() -> int:
    arguments = _arguments()
    documents = []
    for source in sources(arguments.round, arguments.only):
        try:
            documents += build(source, arguments.format)
        except BuildError as error:
            sys.exit(f"{source.parent.name}/{source.name}: {error}")
    if not documents:
        sys.exit("No memorial matches these options.")
    if arguments.build_only:
        print("\n".join(str(document.path) for document in documents))
        return 0
    with ThreadPoolExecutor(2) as pool:
        scores = list(zip(documents, pool.map(evaluate, documents), strict=True))
    for document, result in scores:
        if result.failure:
            print(f"{document.path.name}: no result: {result.failure}", file=sys.stderr)
        if arguments.verbose and result.shortfalls:
            print(document.path.name, *result.shortfalls, sep="\n- ", end="\n\n")
    print(table(scores))
    return int(any(result.failure for _, result in scores))


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="backslashreplace")  # a Windows console may lack the characters of a message
    sys.exit(main())
