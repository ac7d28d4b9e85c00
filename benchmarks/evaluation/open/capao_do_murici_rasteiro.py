"""A branched network and its tank in Goiás, as pasted rows under abbreviated heads. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations",)
STYLE = Style(font="Arial", size=9, landscape=True, thousands=False, pasted=True)

# stretch, upstream node, downstream node, length, DN, bore, ground at the downstream node
STRETCHES = (
    ("T1", "R", "A", 340, 100, 100.0, 706.2),
    ("T2", "A", "B", 520, 75, 77.2, 701.5),
    ("T3", "B", "C", 610, 50, 54.6, 694.8),
    ("T4", "B", "D", 455, 50, 54.6, 703.1),
    ("T5", "A", "E", 685, 50, 54.6, 689.4),
)


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    old_use = m.fault("the mean flow is for 120 L a head and not the 150 stated")
    old_total = m.fault("the unit flow is spread over the 2950 m of another network")
    wrong_bore = m.fault("the loss in T3 is for the bore of DN 75")
    old_ground = m.fault("the pressure at D is taken over another ground level")
    fifth = m.fault("the storage is a fifth of the day and not the third stated")

    lots, each = given(318, 0, "connections"), given(3.2, 1, "people per connection")
    rate, years = given(1.6, 1, "growth rate"), given(20, 0, "horizon")
    use, k1, k2 = given(150, 0, "per capita"), given(1.2, 2, "k1"), given(1.5, 2, "k2")
    now = figure("present population", round(lots * each), 0)
    end = figure("design population", round(now * (1 + rate / 100) ** years), 0)
    mean = figure("mean flow", end * old_use(use, 120) / 86400, 3, fault=old_use)
    day = figure("maximum daily flow", mean * k1, 3)
    peak = figure("maximum hourly flow", day * k2, 3)
    total = figure("network length", sum(row[3] for row in STRETCHES), 0)
    unit = figure("unit flow", peak / old_total(total, 2950), 6, fault=old_total)
    volume = figure("maximum daily volume", day * 86.4, 1)
    need = figure("storage required", volume / fifth(3, 5), 1, fault=fifth)
    hill, stem = given(711.3, 2, "ground at the tank"), given(10, 2, "stem")
    depth, c = given(6.4, 2, "water depth"), given(140, 0, "C")
    low, high = figure("lowest water level", hill + stem), figure("highest water level", hill + stem + depth)
    m.subject("water")
    m.sheet("Param", (13,) * 8)
    m.heading("Pov. Capão do Murici Rasteiro (GO) - Memória de cálculo da RDA")
    m.table(
        ["Lig", "hab/lig", "Po (hab)", "i (% aa)", "n (a)", "Pn (hab)"],
        [lots, each, now, rate, years, end],
    )
    m.table(
        ["q (l/hab.d)", "k1", "k2", "Qm (l/s)", "Qd (l/s)", "Qh (l/s)", "Lt (m)", "qu (l/s.m)"],
        [use, k1, k2, mean, day, peak, total, unit],
    )
    m.table(
        ["Vd (m3)", "Vr/Vd", "Vr (m3)", "Vad (m3)"],
        [volume, "1/3", need, given(100, 0, "tank adopted")],
    )
    m.table(["CT res (m)", "Hfuste (m)", "Hu (m)", "NAmin (m)", "NAmax (m)"], [hill, stem, depth, low, high])
    m.table(
        ["C", "Pdmin (mca)", "Pemax (mca)", "DNmin", "Mat"],
        [c, given(10, 0, "least pressure"), given(50, 0, "greatest pressure"), "50", "PBA 12"],
    )
    m.text("Proj. geométrica. Res. alimentado pelo SAA da sede, fora deste cálculo.")

    def beyond(node: str) -> float:
        return sum(row[3] + beyond(row[2]) for row in STRETCHES if row[1] == node)

    level, flows, pressures = {"R": low}, [], []
    for name, start, node, metres, size, inner, height in STRETCHES:
        length, bore = given(metres, 0, f"length of {name}"), given(inner, 1, f"bore of {name}")
        ground = given(height, 2, f"ground at {node}")
        what = f"downstream flow of {name}"
        out = figure(what, unit * beyond(node), 3) if beyond(node) else given(0, 3, what)
        along = figure(f"flow drawn along {name}", unit * length, 3)
        into = figure(f"upstream flow of {name}", out + along, 3)
        mid = figure(f"fictitious flow of {name}", (out + into) / 2, 3)
        speed = figure(f"velocity in {name}", into / 1000 / (pi * (bore / 1000) ** 2 / 4))
        used = wrong_bore(bore, 77.2) if name == "T3" else bore
        friction = 10.643 * (mid / 1000 / c) ** 1.852 / (used / 1000) ** 4.87 * length
        loss = figure(f"loss in {name}", friction, fault=wrong_bore if name == "T3" else None)
        level[node] = figure(f"head at {node}", level[start] - loss)
        under = old_ground(ground, 697.6) if node == "D" else ground
        dynamic = figure(f"pressure at {node}", level[node] - under, fault=old_ground if node == "D" else None)
        static = figure(f"static pressure at {node}", high - ground)
        flows.append([name, f"{start}-{node}", length, out, along, into, mid, str(size), bore, speed, loss])
        pressures.append([node, ground, level[node], dynamic, static])
    m.sheet("RDA", (9,) * 11)
    m.heading("Rede ramificada - secc. em marcha")
    m.table(
        ["Tr", "Nós", "L", "Qj", "Qmc", "Qmt", "Qf", "DN", "Di", "v", "hf"],
        ["", "", "m", "l/s", "l/s", "l/s", "l/s", "mm", "mm", "m/s", "m"],
        *flows,
        head=2,
    )
    m.table(["Nó", "CT", "CP", "Pd", "Pe"], ["", "m", "m", "mca", "mca"], *pressures, head=2)
    m.text("v c/ Qmt; hf c/ Qf (H-W, exp. 1,852); Qf = média de Qj e Qmt.", "CP a partir do NAmin; Pe c/ NAmax.")
