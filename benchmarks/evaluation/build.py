"""Find the memorials of a set and build those whose source has changed."""

import hashlib
import importlib
import json
import shutil
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

from .kit import Style, pdf, text, word, workbook
from .kit.editions import Editions
from .kit.meanings import Meanings, meanings_path
from .kit.memorial import BuildError

HERE = Path(__file__).parent
FORMATS = {
    "xlsx": (".xlsx", workbook.render),
    "docx": (".docx", word.render),
    "text": (".txt", text.render),
    "pdf": (".pdf", pdf.render),
    "scan": (".scan.pdf", pdf.render_scan),
}
TRAITS = (
    "several-parts",
    "data-sheet",
    "prose",
    "abbreviations",
    "scenarios",
    "formula-in-words",
    "existing-works",
    "plant",
    "looped",
    "solar",
    "long",
)


@dataclass(frozen=True)
class Document:
    path: Path
    format: str

    @property
    def labels_path(self) -> Path:
        return self.path.with_name(self.path.name + ".labels.json")


def sources(folder: str) -> list[Path]:
    return sorted((HERE / folder).glob("[!_]*.py"))


def module_of(source: Path) -> ModuleType:
    module = importlib.import_module(f"{__package__}.{source.parent.name}.{source.stem}")
    for name, known in (("FORMATS", FORMATS), ("TRAITS", TRAITS)):
        if unknown := set(getattr(module, name, ())) - set(known):
            raise BuildError(f"{name} holds {', '.join(sorted(unknown))}: choose from {', '.join(known)}")
    return module


def traits_of(source: Path) -> set[str]:
    return set(getattr(module_of(source), "TRAITS", ()))


def meanings_of(source: Path) -> Meanings | None:
    return Meanings(path) if (path := meanings_path(source)).exists() else None


def editions_of(source: Path) -> Editions:
    module = module_of(source)
    return Editions(module.write, getattr(module, "STYLE", Style()), meanings_of(source))


def build(source: Path, formats: tuple[str, ...] = tuple(FORMATS)) -> list[Document]:
    """The documents of one memorial in those of its formats that are asked for, with their labels beside them."""
    folder = HERE / "build" / source.parent.name / source.stem
    stamp, digest = folder / "source.sha256", _digest(source)
    if not stamp.exists() or stamp.read_text(encoding="ascii") != digest:
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        stamp.write_text(digest, encoding="ascii")
    editions, documents = editions_of(source), []
    for name, edition in editions.all().items():
        for kind in (kind for kind in module_of(source).FORMATS if kind in formats):
            suffix, render = FORMATS[kind]
            document = Document(folder / f"{source.stem}-{name}{suffix}", kind)
            if not (document.path.exists() and document.labels_path.exists()):
                labels = editions.labels(edition, render(edition, document.path))
                document.labels_path.write_text(json.dumps(labels, ensure_ascii=False, indent=1), encoding="utf-8")
            documents.append(document)
    return documents


def _digest(source: Path) -> str:
    files = [source, meanings_path(source), *sorted(HERE.glob("kit/*.py"))]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files if file.exists())).hexdigest()
