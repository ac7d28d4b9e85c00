"""Which OCR engines this machine has."""

from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.readers.scan import rapid, tesseract
from auditor.readers.scan.recognition import Engine

WRAPPERS = {"tesseract": tesseract, "rapidocr": rapid}


def available() -> tuple[str, ...]:
    """The engines that can read Portuguese here. The first reads the pages, and all of them read doubtful figures."""
    return tuple(name for name, wrapper in WRAPPERS.items() if wrapper.is_ready())


def require() -> dict[str, Engine]:
    """The available engines by their versions, or an AuditError that says what to install."""
    if names := available():
        return {WRAPPERS[name].version(): WRAPPERS[name].read_lines for name in names}
    if tesseract.find():
        raise AuditError(
            Message(
                "This file has scanned pages, and Tesseract is installed without Portuguese: "
                "run `auditor doctor` to see how to add it."
            )
        )
    raise AuditError(
        Message(
            "This file has scanned pages, and no OCR program is installed to read them: "
            "run `auditor doctor` to see how to install Tesseract."
        )
    )
