"""`auditor doctor`."""

import platform
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.util import find_spec

from auditor.cli import flags
from auditor.cli.console import ExitCode, say
from auditor.model.message import Listing, Message, Text
from auditor.version import __version__


@dataclass(frozen=True, slots=True)
class _Tool:
    name: str
    purpose: Text
    is_ready: bool
    remedy: Text | str
    is_optional: bool = True


def doctor(lang: flags.Lang = "pt", rules: flags.Rules = None) -> int:
    from auditor.catalogue import fingerprint, profile_names

    folders = flags.options_from(rules=rules).rules
    say(f"memorial-auditor {__version__}, Python {platform.python_version()}, {platform.system()}", lang)
    profiles = Listing(tuple(profile_names(folders)))
    say(Message("Rules {version}. Profiles: {profiles}.", version=fingerprint(folders), profiles=profiles), lang)
    tools = list(_tools())
    for tool in tools:
        absence = Message("not installed, optional") if tool.is_optional else Message("MISSING")
        state = Message("installed") if tool.is_ready else absence
        say(f"\n{tool.name}: {state.render(lang)}\n  {tool.purpose.render(lang)}", lang)
        if not tool.is_ready:
            say(Listing(("  ", Message("To install: {remedy}", remedy=tool.remedy)), ""), lang)
    return ExitCode.CLEAR if all(tool.is_ready or tool.is_optional for tool in tools) else ExitCode.FINDINGS


def _tools() -> Iterator[_Tool]:
    from auditor.readers import office, scan

    engines = scan.available()
    yield _Tool(
        "Tesseract",
        Message("Reads scanned pages. It must have the Portuguese language."),
        "tesseract" in engines,
        _for_this_system(
            debian="sudo apt-get install tesseract-ocr tesseract-ocr-por",
            windows=Message(
                "run “{command}” and tick Portuguese under “Additional language data”.",
                command="winget install --interactive --force --id UB-Mannheim.TesseractOCR",
            ),
            mac="brew install tesseract tesseract-lang",
        ),
        is_optional=False,
    )
    yield _Tool(
        "RapidOCR",
        Message("Gives a second reading of doubtful figures in scans."),
        "rapidocr" in engines,
        _pip("ocr"),
    )
    yield _Tool(
        "LibreOffice",
        Message("Opens DOC, ODT and RTF documents, and gives the formulas of older workbooks."),
        office.find() is not None,
        _for_this_system(
            debian="sudo apt-get install libreoffice-calc libreoffice-writer",
            windows="winget install --id TheDocumentFoundation.LibreOffice",
            mac="brew install --cask libreoffice",
        ),
    )
    yield _Tool(
        "Dask",
        Message("Spreads “auditor batch” over several machines."),
        find_spec("distributed") is not None,
        _pip("cluster"),
    )


def _for_this_system(debian: str, windows: Text | str, mac: str) -> Text | str:
    return {"Windows": windows, "Darwin": mac}.get(platform.system(), debian)


def _pip(extra: str) -> str:
    """The command that adds an extra's packages to this very environment, wherever the program came from."""
    from importlib.metadata import requires

    marked = (requirement.partition(";") for requirement in requires("memorial-auditor") or ())
    packages = " ".join(f'"{package.strip()}"' for package, _, marker in marked if extra in marker)
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return f"{python} -m pip install {packages}"
