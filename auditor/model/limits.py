"""The most that the auditor takes on. Past one of these a file is refused at once."""

from dataclasses import dataclass

from auditor.model.errors import AuditError
from auditor.model.message import Message


@dataclass(frozen=True, slots=True)
class Limit:
    name: Message
    most: int

    def enforce(self, found: int) -> None:
        if found > self.most:
            raise AuditError(
                Message(
                    "The file is past the limit on {limit}: {found}, where the most is {most}.",
                    limit=self.name,
                    found=found,
                    most=self.most,
                )
            )


FILE_BYTES = Limit(Message("file size in bytes"), 1_000_000_000)
UNPACKED_BYTES = Limit(Message("unpacked size in bytes"), 2_000_000_000)
PAGES = Limit(Message("pages"), 5_000)
PIXELS = Limit(Message("pixels in one image"), 300_000_000)
CELLS = Limit(Message("filled cells"), 3_000_000)
EXPRESSION_DEPTH = Limit(Message("nesting of an expression"), 64)
