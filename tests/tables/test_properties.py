import random

import pytest

from tests.tables import offices
from tests.tables.auditing import LIMITS, alarms, checks
from tests.tables.offices import FORMS, OFFICES, as_grid, as_tabs

LEVELS = ("hj", "h")


def name(value):
    return value.__name__


@pytest.mark.parametrize("form", FORMS, ids=name)
@pytest.mark.parametrize("office", OFFICES, ids=name)
@pytest.mark.parametrize("truncated", [False, True])
def test_a_sound_table_raises_nothing_at_any_precision(office, form, truncated):
    rng = random.Random(f"{office.__name__}{form.__name__}{truncated}")
    sheet = office(rng)
    sheet.truncated = truncated
    sheet.columns = [
        (header, key, decimals + rng.choice((-1, 0, 1, 2)) if key in sheet.computed and decimals > 1 else decimals)
        for header, key, decimals in sheet.columns
    ]
    found = [check for check in checks(form(sheet)) if not check.rule.startswith(LIMITS)]
    assert [check.message.render("en") for check in found if check.verdict in ("discrepancy", "doubtful")] == []
    assert form is offices.as_unknown or any(check.verdict == "confirmed" for check in found)


@pytest.mark.parametrize("form", [as_grid, as_tabs], ids=name)
@pytest.mark.parametrize("office", OFFICES, ids=name)
def test_a_moved_cell_is_the_one_finding(office, form):
    rng = random.Random(f"{office.__name__}{form.__name__}")
    sheet = office(rng)
    for key in rng.sample(sheet.computed, min(len(sheet.computed), 3)):
        step = 10 ** -next(decimals for _, own, decimals in sheet.columns if own == key)
        record = rng.choice([record for record in sheet.records[1:] if record[key] > 50 * step])
        right = record[key]
        record[key] = right + rng.uniform(2, 9) if key in LEVELS else right * rng.uniform(1.15, 1.4)
        (finding,) = alarms(form(sheet))
        assert finding.stated.value == pytest.approx(record[key], abs=step)
        assert finding.expected.value == pytest.approx(right, rel=0.03)
        record[key] = right


@pytest.mark.parametrize("form", [offices.as_lines, offices.as_unknown], ids=name)
@pytest.mark.parametrize(
    ("office", "key"),
    [(offices.network_in_two_tiers, "pj"), (offices.years, "hour"), (offices.profile, "p"), (offices.fittings, "all")],
)
def test_a_moved_cell_is_found_with_no_help_from_the_headers(office, key, form):
    sheet = office(random.Random(4))
    right = sheet.records[3][key]
    sheet.records[3][key] *= 1.3
    assert [finding.expected.value for finding in alarms(form(sheet))] == [pytest.approx(right, rel=0.01)]
