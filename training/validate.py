"""Train without some writers, and measure on their documents. The shipped weights are left alone."""

import argparse
import gc
import random

from auditor.catalogue import load
from auditor.names.stored import from_bytes
from benchmarks.evaluation.tally import summary

from . import models
from .examples import labelled_documents, readings_of
from .measuring import measure
from .memorials import WRITER
from .rule_names import documents_of

LEFT_OUT = ("extensions", "forms", "worded", WRITER)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.validate", description=__doc__)
    parser.add_argument("--without", action="append", metavar="WRITER", help=f"by default: {', '.join(LEFT_OUT)}")
    parser.add_argument("--share", type=float, action="append", help="train on this share of the other documents")
    arguments, catalogue = parser.parse_args(), load()
    gc.disable()
    left_out = arguments.without or LEFT_OUT
    documents = [readings_of(each, catalogue) for each in (*labelled_documents(), *documents_of(catalogue))]
    others = [each for each in documents if each[0].writer not in left_out]
    random.Random(0).shuffle(others)
    for share in arguments.share or [1.0]:
        used = others[: round(share * len(others))]
        figures = sum(sum(map(bool, each[0].labels)) for each in used)
        namer = models.train_names(used, catalogue)
        trained = from_bytes(namer), from_bytes(models.train_parts(used, catalogue, namer))
        for writers in ([each for each in left_out if each != WRITER], [each for each in left_out if each == WRITER]):
            examples = [each[0] for each in documents if each[0].writer in writers]
            if examples:
                print(f"\nTrained on {figures} figures; {', '.join(writers)}:")
                print(summary(measure(examples, catalogue, *trained)), flush=True)


if __name__ == "__main__":
    main()
