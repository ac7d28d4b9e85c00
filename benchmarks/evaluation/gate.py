"""Score a fixed part of the open set, and fail if any count is worse than the one in gate.json."""

import argparse
import json
import sys
from collections.abc import Mapping

from .build import HERE, build
from .run import evaluate, table, total

RECORD = HERE / "gate.json"
_DIRECTIONS = {
    "found": 1,
    "right": 1,
    "confirmed": 1,
    "quiet": 1,
    "false": -1,
    "passed": -1,
    "silent": -1,
    "failed": -1,
}


def worse(counts: Mapping[str, int], recorded: Mapping[str, int]) -> list[str]:
    return [
        f"{name}: {counts.get(name, 0)}, and it was {recorded[name]}"
        for name, direction in _DIRECTIONS.items()
        if direction * (counts.get(name, 0) - recorded[name]) < 0
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.evaluation.gate", description=__doc__)
    parser.add_argument("--record", action="store_true", help="make today's counts the ones to keep")
    arguments = parser.parse_args()
    record = json.loads(RECORD.read_text(encoding="utf-8"))
    chosen = record["memorials"].items()
    scores = evaluate([each for name, kind in chosen for each in build(HERE / "open" / f"{name}.py", (kind,))])
    print(table(scores))
    counts = total(scores)
    if arguments.record:
        record["counts"] = {name: counts[name] for name in _DIRECTIONS}
        RECORD.write_text(json.dumps(record, indent=2) + "\n", encoding="utf-8")
    elif fallen := worse(counts, record["counts"]):
        sys.exit("The score on the open set got worse:\n" + "\n".join(fallen))


if __name__ == "__main__":
    main()
