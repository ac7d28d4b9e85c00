"""The one wrapper around RapidOCR, the optional second engine. Only its recogniser of lines is used."""

import os
import re
import time
from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from PIL import Image

from auditor.model.message import Message
from auditor.readers.scan.recognition import TIME_LIMIT, EngineFailure, Word


def is_ready() -> bool:
    return _model() is not None and find_spec("onnxruntime") is not None


def version() -> str:
    model = _model()
    return model.name if model else ""


def read_lines(pictures: Sequence[Image.Image]) -> list[list[Word]]:
    import numpy as np

    recogniser, deadline = _recogniser(), time.monotonic() + TIME_LIMIT
    lines = []
    for picture in pictures:
        if time.monotonic() > deadline:
            raise EngineFailure(
                Message("{engine} took more than {seconds} seconds", engine="RapidOCR", seconds=TIME_LIMIT)
            )
        found = recogniser.recognize_txt([np.asarray(picture.convert("RGB"))])
        lines.append(_words(found.txts[0], found.word_results[0].confs))
    return lines


def _words(text: str, confidences: Sequence[float]) -> list[Word]:
    """A word is as sure as the least sure of its characters."""
    spans = (match.span() for match in re.finditer(r"\S+", text))
    return [Word(text[start:end], min(confidences[start:end], default=0.0)) for start, end in spans]


def _model() -> Path | None:
    """The recogniser that comes inside the package. Naming it keeps RapidOCR from downloading another."""
    spec = find_spec("rapidocr")
    return (
        max((Path(spec.origin).parent / "models").glob("*_rec_*.onnx"), default=None) if spec and spec.origin else None
    )


@cache
def _recogniser() -> Any:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    try:
        from rapidocr import RapidOCR
    except ImportError as error:
        raise EngineFailure(
            Message("{engine} could not be run ({cause})", engine="RapidOCR", cause=str(error))
        ) from error
    settings = {
        "Global.log_level": "critical",
        "Global.return_word_box": True,
        "Global.use_det": False,
        "Global.use_cls": False,
        "Rec.model_path": str(_model()),
        "EngineConfig.onnxruntime.intra_op_num_threads": 1,
    }
    return RapidOCR(params=settings)
