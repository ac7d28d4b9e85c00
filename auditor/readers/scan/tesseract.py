"""The one wrapper around the Tesseract program."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from PIL import Image

from auditor.model.message import Message
from auditor.readers.scan.recognition import TIME_LIMIT, EngineFailure, Word

LANGUAGE = "por"
SETTINGS = "--psm 7 --dpi 300 -c tessedit_do_invert=0 -c tessedit_create_tsv=1"


def find() -> Path | None:
    """The program: on the PATH, or where its Windows installer puts it without changing the PATH."""
    if found := shutil.which("tesseract"):
        return Path(found)
    roots = [
        Path(os.environ[name]) for name in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA") if name in os.environ
    ]
    places = (root / folder / "Tesseract-OCR" / "tesseract.exe" for root in roots for folder in ("", "Programs"))
    return next((place for place in places if place.is_file()), None)


def is_ready() -> bool:
    program = find()
    return program is not None and LANGUAGE in _ask(program, "--list-langs").split()


def version() -> str:
    program = find()
    return _ask(program, "--version").partition("\n")[0].strip() if program else ""


def read_lines(pictures: Sequence[Image.Image]) -> list[list[Word]]:
    """All in one run of the program, as the pages of a TIFF: starting it costs as much as reading ten lines."""
    import pytesseract

    # Its own threads only get in each other's way, and pytesseract takes no environment but ours.
    os.environ["OMP_THREAD_LIMIT"] = "1"
    pytesseract.pytesseract.tesseract_cmd = str(find())
    try:
        with tempfile.TemporaryDirectory(prefix="auditor-", ignore_cleanup_errors=True) as folder:
            path = Path(folder) / "lines.tif"
            pictures[0].save(path, save_all=True, append_images=pictures[1:])
            # Not image_to_data, which first asks for the version and exits the process if it cannot parse it.
            table = pytesseract.run_and_get_output(str(path), "tsv", LANGUAGE, SETTINGS, timeout=TIME_LIMIT)
    except pytesseract.TesseractError as error:
        raise EngineFailure(Message("Tesseract stopped with exit code {code}", code=error.status)) from error
    except RuntimeError as error:
        raise EngineFailure(
            Message("{engine} took more than {seconds} seconds", engine="Tesseract", seconds=TIME_LIMIT)
        ) from error
    except OSError as error:
        raise EngineFailure(
            Message("{engine} could not be run ({cause})", engine="Tesseract", cause=str(error))
        ) from error
    lines: list[list[Word]] = [[] for _ in pictures]
    for row in table.splitlines()[1:]:
        _, page, *_, confidence, text = row.split("\t")
        if text.strip():
            lines[int(page) - 1].append(Word(text.strip(), float(confidence) / 100))
    return lines


@cache
def _ask(program: Path, question: str) -> str:
    try:
        done = subprocess.run([program, question], capture_output=True, timeout=60, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return (done.stdout + done.stderr).decode(errors="replace")
