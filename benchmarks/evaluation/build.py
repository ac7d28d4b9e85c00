"""Find the memorials of each round and build those whose source has changed."""

import hashlib
import importlib
import json
import shutil
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

from .kit import Style, pdf, text, word, workbook
from .kit.editions import Editions
from .kit.memorial import BuildError

HERE = Path(__file__).parent
FORMATS = {
    "xlsx": (".xlsx", workbook.render),
    "docx": (".docx", word.render),
    "text": (".txt", text.render),
    "pdf": (".pdf", pdf.render),
    "scan": (".scan.pdf", pdf.render_scan),
}


@dataclass(frozen=True)
class Document:
    path: Path
    format: str

    @property
    def labels_path(self) -> Path:
        return self.path.with_name(self.path.name + ".labels.json")


def sources(round_number: int | None = None, only: str = "") -> list[Path]:
    found = HERE.glob(f"round_{'*' if round_number is None else round_number}/[!_]*.py")
    return sorted(source for source in found if only.replace("-", "_") in source.stem)


def build(source: Path, only_format: str | None = None) -> list[Document]:
    """The documents of one memorial, with their labels beside them."""
    module = importlib.import_module(f"{__package__}.{source.parent.name}.{source.stem}")
    if unknown := set(module.FORMATS) - set(FORMATS):
        raise BuildError(f"unknown format {', '.join(sorted(unknown))}: choose from {', '.join(FORMATS)}")
    if only_format and only_format not in module.FORMATS:
        return []
    folder = HERE / "build" / source.parent.name / source.stem
    editions = Editions(module.write, getattr(module, "STYLE", Style()))
    documents = {
        Document(folder / f"{source.stem}-{name}{FORMATS[kind][0]}", kind): edition
        for name, edition in editions.all().items()
        for kind in module.FORMATS
    }
    stamp, digest = folder / "source.sha256", _digest(module)
    is_whole = all(file.exists() for document in documents for file in (stamp, document.path, document.labels_path))
    if not is_whole or stamp.read_text(encoding="ascii") != digest:
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        for document, edition in documents.items():
            labels = editions.labels(edition, FORMATS[document.format][1](edition, document.path))
            document.labels_path.write_text(json.dumps(labels, ensure_ascii=False, indent=1), encoding="utf-8")
        stamp.write_text(digest, encoding="ascii")
    return [document for document in documents if only_format in (None, document.format)]


def _digest(module: ModuleType) -> str:
    files = [Path(str(module.__file__)), *sorted(HERE.glob("kit/*.py"))]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
