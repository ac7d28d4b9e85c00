"""Train the models on every labelled document, and write their weights into auditor/names/weights."""

import argparse
import gc
import shutil

from auditor.catalogue import load
from auditor.names.stored import FOLDER

from . import arithmetic, halves, models
from .digest import digest_of
from .examples import labelled_documents, readings_of
from .rule_names import documents_of


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("only", nargs="?", choices=("names", "arithmetic"), help="the models of one stage alone")
    only = parser.parse_args().only
    gc.disable()  # nothing read is dropped, and looking for garbage would double the time of reading
    if only != "arithmetic":
        shutil.rmtree(halves.BUILD, ignore_errors=True)
        _write(_of_names())
    if only != "names":
        _write(arithmetic.train(digest_of(labelled_documents())))


def _write(trained: dict[str, bytes]) -> None:
    for name, data in trained.items():
        (FOLDER / f"{name}.npz").write_bytes(data)
        print(f"{name}.npz: {len(data) / 1e6:.1f} MB")


def _of_names() -> dict[str, bytes]:
    catalogue, sources = load(), labelled_documents()
    digest, documents = (
        digest_of(sources),
        [readings_of(each, catalogue) for each in (*sources, *documents_of(catalogue))],
    )
    print(f"Training on {len(documents)} documents", flush=True)
    trained = {"subjects": models.train_subjects(documents, digest)}
    trained["names"] = models.train_names(documents, catalogue, digest)
    trained["parts"] = models.train_parts(documents, catalogue, trained["names"], digest)
    return trained


if __name__ == "__main__":
    main()
