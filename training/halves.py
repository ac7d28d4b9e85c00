"""Two namers, each trained without half of the writers. They are kept in build/, and trained when it lacks them."""

from functools import cache
from pathlib import Path

from auditor.catalogue import load
from auditor.names.stored import from_bytes
from auditor.parse.meanings import Models

from .examples import labelled_documents, readings_of
from .rule_names import documents_of

BUILD = Path(__file__).parent / "build"


def models_without(writer: str) -> Models:
    return _loaded(_writers().index(writer) % 2)


def train_half(half: int) -> None:
    """Trains without that half, unless the weights are there already."""
    from . import models

    if _path("parts", half).exists():
        return
    catalogue = load()
    own = [each for each in labelled_documents() if _writers().index(each.writer) % 2 != half]
    documents = [readings_of(each, catalogue) for each in (*own, *documents_of(catalogue))]
    namer = models.train_names(documents, catalogue)
    BUILD.mkdir(exist_ok=True)
    _path("names", half).write_bytes(namer)
    _path("parts", half).write_bytes(models.train_parts(documents, catalogue, namer))


def _path(name: str, half: int) -> Path:
    return BUILD / f"{name}-without-{half}.npz"


@cache
def _loaded(half: int) -> Models:
    return Models(*(from_bytes(_path(name, half).read_bytes()) for name in Models._fields))


@cache
def _writers() -> list[str]:
    return sorted({each.writer for each in labelled_documents()})
