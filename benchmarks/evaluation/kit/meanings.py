"""What each figure of a memorial is: the file `NAME.meanings.txt` beside its source.

Each line is `pattern | quantity | part | role`. The pattern is a figure's `what`, in which `*` stands for any text, and
the first line that matches applies. `$1` in the part stands for what the first `*` matched:

    pumped flow of * | flow_pumped | main:$1 | computed
"""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from .memorial import BuildError

ROLES = ("given", "computed", "adopted", "limit", "existing", "repeated")
PARTS = ("system", "locality", "source", "main", "station", "tank", "network", "plant", "board", "foreign")
_PART = re.compile(rf"(?:{'|'.join(PARTS)})(?::[^@]+)?(?:@[^@]+)*")


@dataclass(frozen=True)
class Meaning:
    quantity: str
    part: str
    role: str


class Meanings:
    def __init__(self, path: Path) -> None:
        lines = path.read_text(encoding="utf-8").splitlines()
        self._entries = [_entry(line) for line in lines if line.strip() and not line.startswith("#")]

    @property
    def quantities(self) -> set[str]:
        return {meaning.quantity for _, meaning in self._entries}

    def of(self, what: str) -> Meaning | None:
        for pattern, meaning in self._entries:
            if match := pattern.fullmatch(what):
                part = meaning.part
                for number, matched in enumerate(match.groups(), 1):
                    part = part.replace(f"${number}", matched)
                return replace(meaning, part=part)
        return None


def meanings_path(source: Path) -> Path:
    return source.with_suffix(".meanings.txt")


def _entry(line: str) -> tuple[re.Pattern[str], Meaning]:
    fields = [field.strip() for field in line.split("|")]
    if len(fields) != 4:
        raise BuildError(f"write `pattern | quantity | part | role`: {line}")
    pattern, quantity, part, role = fields
    if not _PART.fullmatch(part):
        raise BuildError(f"a part starts with one of {', '.join(PARTS)}: {line}")
    if role not in ROLES:
        raise BuildError(f"a role is one of {', '.join(ROLES)}: {line}")
    return re.compile("(.*)".join(map(re.escape, pattern.split("*")))), Meaning(quantity, part, role)
