"""End to end: the command on each sample, against the sample's labels."""

import json
import re

import pytest

# The least share of the sound figures that must be confirmed, and of the faults that must be found.
LEAST = {".xlsx": (1, 1), ".pdf": (1, 1), ".scan.pdf": (0.7, 0.75)}


def is_at(check, place):
    at = check["at"]
    if "page" in place:
        return at["page"] == place["page"] and "".join(place["text"].split()) in "".join(at["text"].split())
    if at.get("sheet") != place["sheet"] or "cell" not in at:
        return False
    corners = re.findall(r"([A-Z])(\d+)", place["cell"])
    column, row = re.match(r"([A-Z]+)(\d+)", at["cell"]).groups()
    return row == corners[0][1] and corners[0][0] <= column <= corners[-1][0]


def at_label(checks, label):
    return [check for check in checks if any(is_at(check, place) for place in label["at"])]


def is_found(fault, alarms):
    values = [(alarm["expected"] or {}).get("value") for alarm in at_label(alarms, fault)]
    return pytest.approx(fault["right"], rel=0.02) in values if "right" in fault else bool(values)


# OCR is slow, and the faulty scan holds nearly all of the sound one.
@pytest.mark.parametrize(
    ("version", "suffix"), [("sound", ".xlsx"), ("sound", ".pdf"), *(("faulty", each) for each in LEAST)]
)
def test_sample(command, samples, version, suffix):
    name = f"cacimba-do-vento-{version}{suffix}"
    labels = json.loads((samples / f"{name}.labels.json").read_bytes())
    ran = command("check", samples / name, "--format", "json", "-o", "report.html")
    assert ran.code in (0, 1), ran.err
    checks = json.loads(ran.out)["checks"]
    alarms = [check for check in checks if check["severity"] in ("error", "warning")]
    passed = [check for check in checks if check["verdict"] in ("confirmed", "inherited")]

    excused = [alarm for label in labels["faults"] + labels["tolerated"] for alarm in at_label(alarms, label)]
    assert [alarm["message"] for alarm in alarms if alarm not in excused] == []
    least_confirmed, least_found = LEAST[suffix]
    missed = [fault["what"] for fault in labels["faults"] if not is_found(fault, alarms)]
    assert len(missed) <= (1 - least_found) * len(labels["faults"]), missed
    unconfirmed = [figure["what"] for figure in labels["sound"] if not at_label(passed, figure)]
    assert len(unconfirmed) <= (1 - least_confirmed) * len(labels["sound"]), unconfirmed
    assert ran.code == (1 if labels["faults"] else 0)
