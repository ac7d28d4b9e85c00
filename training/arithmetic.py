"""Trains the priors of derivations, and then the weights of claims.

Claims are learned under priors that did not see their memorial, and calibrated on the half that they did not see.
"""

import gc
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from functools import lru_cache, partial
from multiprocessing import get_context
from typing import TypeVar

import numpy as np

from auditor.decide.weighing import raw_odds
from auditor.names.stored import Stored, from_bytes, to_bytes

from . import halves
from .examining import Known, known_claims
from .questions import Sheet, sheets_of
from .samples import Sample, example_samples, memorial_of, open_samples, phrase_samples

_WORKERS = 2
_FIRST_ROUND = 7
"""One sample in so many trains the rough priors with which the others are searched."""
_REHEARSED = 5
"""One sheet of the phrases in so many is mixed with those of the open memorials."""

Result = TypeVar("Result")


def workers() -> Executor:
    return ProcessPoolExecutor(_WORKERS, get_context("spawn"), gc.disable)


def train(digest: str) -> dict[str, bytes]:
    with workers() as pool:
        list(pool.map(halves.train_half, (0, 1)))
        phrases, memorials = phrase_samples(), [*open_samples(), *example_samples()]
        sound = [each for each in memorials if not each.is_faulty]
        rough = rough_priors(pool, [*phrases, *sound])
        general, own = sheets(pool, phrases, rough), sheets(pool, sound, rough)
        first = trained_priors(general, 3, None)
        without = [
            tuned(first, general, [each for each, sample in zip(own, sound, strict=True) if sample.half != half])
            for half in (0, 1)
        ]
        known = [claims(pool, [each for each in memorials if each.half == half], without[half]) for half in (0, 1)]
    return {"priors": tuned(first, general, own, digest), "claims": trained_claims(known, digest)[0]}


def rough_priors(pool: Executor, samples: Sequence[Sample]) -> bytes:
    """Flattened, so that what they rule out is still tried."""
    model = from_bytes(trained_priors(sheets(pool, samples[::_FIRST_ROUND], None), 3, None))
    flatter = {key: values * (0.7 if key in ("out", "direct") else 1) for key, values in model.weights.items()}
    return to_bytes(flatter, model.labels, "")


def sheets(pool: Executor, samples: Sequence[Sample], priors: bytes | None) -> list[list[Sheet]]:
    return _mapped(pool, partial(_sheets, priors), samples)


def claims(pool: Executor, samples: Sequence[Sample], priors: bytes) -> list[Known]:
    return [each for found in _mapped(pool, partial(_claims, priors), samples) for each in found]


def trained_priors(documents: Sequence[Sequence[Sheet]], epochs: int, start: bytes | None, digest: str = "") -> bytes:
    from . import priors

    weights, tokens = priors.train(
        [sheet for each in documents for sheet in each], epochs, from_bytes(start) if start else None
    )
    return to_bytes(weights, tokens, digest)


def tuned(start: bytes, general: Sequence[Sequence[Sheet]], own: Sequence[Sequence[Sheet]], digest: str = "") -> bytes:
    """The arithmetic of the open memorials is exact, so they have the last word."""
    return trained_priors([*general[::_REHEARSED], *own], 2, start, digest)


def trained_claims(known: Sequence[Sequence[Known]], digest: str = "") -> tuple[bytes, list[bytes]]:
    """The weights learned from both halves, and those learned without each."""
    from . import claims, trees

    names = list(known[0][0].signs)

    def columns(rows: Sequence[Known]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        signs = np.array([[each.signs[name] for name in names] for each in rows], np.float32)
        return signs, np.array([each.is_true for each in rows]), np.array([each.count for each in rows])

    def trained(rows: Sequence[Known]) -> dict[str, np.ndarray]:
        return claims.train(*columns(rows)) | trees.train(*columns(rows), names)

    without = [trained(known[1 - half]) for half in (0, 1)]
    unseen = [[each for each in rows if each.origin == "labelled"] for rows in known]
    odds = np.concatenate([raw_odds(weights, columns(rows)[0]) for weights, rows in zip(without, unseen, strict=True)])
    line = {"calibration": claims.calibration(odds, columns([*unseen[0], *unseen[1]])[1])}
    whole = trained([*known[0], *known[1]])
    return to_bytes(whole | line, names, digest), [to_bytes(each | line, names, "") for each in without]


def _mapped(pool: Executor, work: Callable[[Sample], Result], samples: Sequence[Sample]) -> list[Result]:
    return list(pool.map(work, samples, chunksize=6))


def _sheets(priors: bytes | None, sample: Sample) -> list[Sheet]:
    """All of the second pass, and some of the first, which matters less."""
    found = sheets_of(*memorial_of(sample), _stored(priors) if priors else None)
    return [each for at, each in enumerate(found) if at >= len(found) // 2 or (at + len(found)) % 2]


def _claims(priors: bytes, sample: Sample) -> list[Known]:
    return known_claims(sample, _stored(priors))


@lru_cache(maxsize=2)
def _stored(data: bytes) -> Stored:
    return from_bytes(data)
