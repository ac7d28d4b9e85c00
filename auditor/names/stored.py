"""The trained weights that ship with the program."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.names.features import Array

FOLDER = Path(__file__).parent / "weights"
_LARGE = 20_000
"""An array with more values than this is stored in bytes, with a scale for each row."""


@dataclass(frozen=True, slots=True, eq=False)
class Stored:
    weights: Mapping[str, Array]
    labels: tuple[str, ...] = ()
    """What its outputs stand for."""
    digest: str = ""
    """Of the data that it was trained on."""


@cache
def load(name: str) -> Stored:
    path = FOLDER / f"{name}.npz"
    try:
        return from_bytes(path.read_bytes())
    except (OSError, ValueError, KeyError, zipfile.BadZipFile) as error:
        raise AuditError(
            Message("The program's file {file} is missing or damaged. Install it again.", file=path.name)
        ) from error


def from_bytes(data: bytes) -> Stored:
    with np.load(io.BytesIO(data)) as file:
        arrays = dict(file)
    labels, digest = arrays.pop("labels"), arrays.pop("digest")
    scales = {key.removesuffix(".scale"): arrays.pop(key) for key in list(arrays) if key.endswith(".scale")}
    weights = {key: values.astype(np.float32) * scales.get(key, np.float32(1)) for key, values in arrays.items()}
    return Stored(weights, tuple(labels.tolist()), str(digest))


def to_bytes(weights: Mapping[str, Array], labels: Sequence[str], digest: str) -> bytes:
    """The same weights always give the same bytes."""
    arrays = {"labels": np.array(labels, str), "digest": np.array(digest)}
    for key, values in sorted(weights.items()):
        if values.size > _LARGE:
            scale = np.maximum(np.abs(values).max(-1, keepdims=True) / 127, 1e-6).astype(np.float16)
            arrays |= {key: np.clip(np.round(values / scale), -127, 127).astype(np.int8), f"{key}.scale": scale}
        else:
            arrays[key] = values.astype(np.float16)
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for key, values in arrays.items():
            with archive.open(zipfile.ZipInfo(f"{key}.npy"), "w") as file:
                np.lib.format.write_array(file, values)
    return data.getvalue()
