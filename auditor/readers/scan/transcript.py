"""What was read in one picture, and its stored form."""

from dataclasses import asdict, dataclass, field
from typing import Any

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.scan.pose import Pose


@dataclass(frozen=True, slots=True)
class Transcript:
    """Lengths are in points, on the straightened picture."""

    pose: Pose
    cap: float
    """The usual height of a capital; 0 on a blank page."""
    quality: float
    """The share of its characters that were read with confidence."""
    runs: list[Run]
    strokes: list[Box]
    covered: bool = False
    """A stamp or a signature lies over a line of figures."""
    struck: list[Box] = field(default_factory=list)
    """Where words are struck out. They were not read."""
    has_watermark: bool = False
    scrawls: list[Box] = field(default_factory=list)
    """Ink that is neither print nor a rule: a drawing, a signature, the frame of a stamp."""

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, stored: Any) -> "Transcript":
        runs = [Run(**{**run, "box": Box(**run["box"])}) for run in stored["runs"]]
        boxes = {name: [Box(**box) for box in stored[name]] for name in ("strokes", "struck", "scrawls")}
        return cls(**{**stored, **boxes, "pose": Pose(**stored["pose"]), "runs": runs})
