import random
import re

import pytest

from tests.tables.auditing import alarms, audit, checks, ruled
from tests.tables.offices import as_grid, network_in_two_tiers, reaches

PER_METRE = 0.00083


@pytest.fixture
def sheet():
    return network_in_two_tiers(random.Random(7))


def solved_by_epanet(records, folder):
    """Each reach's draw is put half at either end, so that its pipe carries the fictitious flow."""
    import wntr

    model = wntr.network.WaterNetworkModel()
    model.add_reservoir("N0", base_head=records[0]["hm"])
    for at, record in enumerate(records):
        drawn = record["length"] + sum(other["length"] for other in records if other["parent"] == at)
        model.add_junction(record["down"], base_demand=PER_METRE * drawn / 2000, elevation=record["zj"])
        model.add_pipe(record["name"], record["up"], record["down"], record["length"], record["di"] / 1000, 140)
    results = wntr.sim.EpanetSimulator(model).run_sim(str(folder / "network"))
    heads = {node: float(head) for node, head in results.node["head"].iloc[0].items()}
    for record in records:
        record["hm"], record["hj"] = heads[record["up"]], heads[record["down"]]
        record["fict"] = float(results.link["flowrate"].iloc[0][record["name"]]) * 1000
        record["v"] = float(results.link["velocity"].iloc[0][record["name"]])
        record["hf"] = record["hm"] - record["hj"]
        record["jkm"] = float(results.link["headloss"].iloc[0][record["name"]]) * 1000
        record["pm"], record["pj"] = (
            record["hm"] - record["zm"],
            float(results.node["pressure"].iloc[0][record["down"]]),
        )


def test_a_network_solved_by_epanet_is_confirmed_and_a_changed_loss_is_put_back(sheet, tmp_path):
    solved_by_epanet(sheet.records, tmp_path)
    sheet.above = ("Coeficiente de Hazen-Williams: C = 140",)
    confirmed = [check.rule for check in checks(as_grid(sheet)) if check.verdict == "confirmed"]
    for rule in ("flow-fictitious", "velocity", "hazen-williams", "loss", "head", "pressure"):
        assert confirmed.count(f"table.{rule}") == len(sheet.records)
    right = sheet.records[2]["jkm"]
    sheet.records[2]["jkm"] *= 1.2
    assert [finding.expected.value for finding in alarms(as_grid(sheet))] == [pytest.approx(right, rel=0.005)]


def test_a_wrong_loss_carried_into_the_heads_is_one_finding(sheet):
    sheet.records[0]["hf"] += 1.5
    for at, record in enumerate(sheet.records):
        for key in ("hj", "pj", *(("hm", "pm") if at else ())):
            record[key] -= 1.5
    assert [finding.subject for finding in alarms(as_grid(sheet))] == ["T1: Perda de carga No trecho (m)"]
    pressures = {check.verdict for check in checks(as_grid(sheet)) if check.rule == "table.pressure"}
    assert pressures == {"inherited"}


def test_a_mistyped_length_is_blamed_and_not_the_cells_worked_from_the_right_one(sheet):
    right = sheet.records[1]["length"]
    sheet.records[1]["length"] += 90
    (finding,) = [check for check in alarms(as_grid(sheet)) if check.rule != "table.total"]
    assert (finding.subject, finding.expected.value) == ("T2: Extensão (m)", pytest.approx(right, rel=0.01))


def test_a_velocity_over_d_is_one_finding_for_the_column(sheet):
    for record in sheet.records:
        record["v"] *= record["di"] / 1000
    (finding,) = alarms(as_grid(sheet))
    assert finding.cause.render("en") == "the diameter was not squared"
    assert len(finding.also_at) == len(sheet.records) - 1


def test_a_column_worked_with_another_c_than_the_memorials(sheet):
    sheet.records = reaches(random.Random(7), 18, c=110)
    sheet.above = ("Coeficiente de Hazen-Williams: C = 140",)
    (finding,) = alarms(as_grid(sheet))
    assert "C = 110" in finding.cause.render("en")


def test_a_dead_end_may_take_its_flow_over_root_three():
    table = """
        Trecho | Q jusante (L/s) | Q em marcha (L/s) | Q montante (L/s) | Q fictícia (L/s)
        1-2 | 0,900 | 0,200 | 1,100 | 1,000
        2-3 | 0,000 | 0,300 | 0,300 | 0,173
        2-4 | 0,400 | 0,200 | 0,600 | 0,500
        4-5 | 0,000 | 0,400 | 0,400 | 0,231
    """
    assert [check.verdict for check in checks(ruled(table)) if check.rule.endswith("fictitious")] == ["confirmed"] * 4


def test_a_branch_left_out_at_a_node_is_named():
    table = """
        Trecho | Q jusante (L/s) | Q em marcha (L/s) | Q montante (L/s)
        1-2 | 0,910 | 0,200 | 1,110
        2-3 | 0,780 | 0,130 | 0,910
        3-4 | 0,410 | 0,370 | 0,780
        4-5 | 0,000 | 0,410 | 0,410
        4-6 | 0,000 | 0,250 | 0,250
    """
    (finding,) = alarms(ruled(table))
    assert (finding.expected.value, finding.cause.render("en")) == (
        pytest.approx(0.66),
        "“4-6: Q montante (L/s)” was left out",
    )


def test_low_velocity_is_one_note(sheet):
    (note,) = [check for check in checks(as_grid(sheet)) if check.rule == "table.least-velocity"]
    assert note.severity == "note"
    assert len(note.also_at) + 1 == sum(round(record["v"], 3) < 0.4 for record in sheet.records)


NODES = """
    Nó | Cota do terreno (m) | Cota piezométrica (m) | Pressão dinâmica (mca) | Pressão estática (mca)
    RES | 120,00 | 126,00 | 6,00 | 8,00
    N1 | 110,50 | 125,60 | 15,10 | 17,50
    N2 | 117,00 | 124,70 | 7,70 | 11,00
    N3 | {ground},00 | 124,00 | {dynamic},00 | {static},00
"""


@pytest.mark.parametrize(
    ("profile", "ground", "expected"),
    [
        ("nbr12218-2017", 83, {"least": "warning", "most": "note"}),
        ("nbr12218-2017", 73, {"least": "warning", "most": "warning"}),
        ("nbr12218-1994", 83, {"least": "warning", "most": None}),
        ("rural", 83, {"least": None, "most": None}),
    ],
)
def test_pressures_are_held_to_the_profile(profile, ground, expected):
    document = ruled(NODES.format(ground=ground, dynamic=124 - ground, static=128 - ground))
    held = {
        m[1]: check.severity
        for check in checks(document, profile)
        if (m := re.match(r"table.(\w+)-pressure", check.rule))
    }
    assert {key: held[key] for key in expected} == expected


def test_the_pressures_are_drawn(sheet):
    (network,) = audit(as_grid(sheet)).networks
    assert network.nodes[:2] == ("N1", "N2")
    assert network.dynamic == pytest.approx([record["pj"] for record in sheet.records], abs=0.006)


def test_a_long_network_has_one_check_a_row():
    sheet = network_in_two_tiers(random.Random(1), 300)
    sheet.totals = {}
    found = [check for check in checks(as_grid(sheet)) if not check.rule.startswith(("table.least", "table.most"))]
    assert [check.verdict for check in found] == ["confirmed"] * 300


def test_a_sheet_with_neither_draws_nor_heads_is_checked_from_reach_to_reach():
    lengths = {"0-1": 150, "1-2": 330, "2-3": 420, "3-4": 510, "3-5": 470, "2-6": 360, "1-7": 480, "7-8": 290}

    def fed(name):
        return lengths[name] + sum(fed(other) for other in lengths if other[0] == name[2])

    def document(left_out):
        flows = {name: 0.00143 * (fed(name) - left_out * (name == "2-3")) for name in lengths}
        rows = "\n".join(f"{name} | {lengths[name]} | {flows[name]:.3f}".replace(".", ",") for name in lengths)
        return ruled(f"Trecho | L (m) | Q mont (l/s)\n{rows}", "Vazão em marcha: 0,00143 l/s.m")

    assert alarms(document(0)) == []
    assert [each.expected.value for each in alarms(document(470))] == [pytest.approx(0.00143 * 1400, abs=0.002)]
