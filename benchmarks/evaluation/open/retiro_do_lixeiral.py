"""Three wells and tanks of a settlement in Mato Grosso, one row each under abbreviations. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("abbreviations", "several-parts", "data-sheet")
STYLE = Style(size=9, landscape=True, pasted=True, carry_printed=True, header="TELES PIRES GEOLOGIA - MC-02")
PARTS = ("AGV-1", "AGV-2", "AGV-3")


def write(m: Memorial) -> None:
    all_day = m.fault("AGV-2's pumped flow is spread over 24 h and not 12 h")
    neighbour = m.fault("AGV-3's static lift uses AGV-1's dynamic level")
    odd = m.fault("AGV-1's tank volume is wrong with no visible cause")
    no_efficiency = m.fault("AGV-1's power leaves out the efficiency")
    summary = m.fault("the summary's total length of mains swaps two digits of the body's")

    def inputs(what, values, decimals=0):
        return [m.given(v, decimals, f"{what} {p}") for v, p in zip(values, PARTS, strict=True)]

    def down(what, rule, decimals=2, faults=None):
        return [m.figure(f"{what} {p}", rule(i), decimals, fault=(faults or {}).get(i)) for i, p in enumerate(PARTS)]

    def rows(*columns):
        return list(zip(PARTS, *columns, strict=True))

    size, each = m.given(4, 0, "people per plot"), m.given(160, 0, "per capita")
    k1, hours, c = m.given(1.2, 2, "K1"), m.given(12, 0, "pumping hours"), m.given(140, 0, "C")
    efficiency = m.given(52, 0, "efficiency")
    plots, safe = inputs("plots", (118, 142, 74)), inputs("well yield", (10, 12, 6.5), 1)
    people = down("population", lambda i: plots[i] * size, 0)
    volume = down("peak-day volume", lambda i: people[i] * each * k1 / 1000)
    cubic = down("pumped flow", lambda i: volume[i] / (all_day(hours, 24) if i == 1 else hours), faults={1: all_day})
    flow = down("pumped flow in L/s", lambda i: cubic[i] / 3.6)
    share = down("share of the yield", lambda i: 100 * cubic[i] / safe[i], 0)
    everyone, all_water = m.figure("total population", sum(people), 0), m.figure("total volume", sum(volume))
    ground = inputs("well ground level", (341.2, 356.8, 329.5), 2)
    drawn = inputs("dynamic level", (38, 46.5, 57), 1)
    inlet = inputs("tank inlet level", (362.7, 375.1, 353.9), 2)
    length, bore = inputs("length", (420, 265, 610)), inputs("bore", (53.4, 66.6, 44), 1)
    local = inputs("riser and fittings loss", (1.9, 2.4, 1.6), 2)
    speed = down("velocity", lambda i: 4000 * flow[i] / (pi * bore[i] ** 2))
    loss = down("friction loss", lambda i: 10.67 * length[i] * (flow[i] / 1000 / c) ** 1.852 / (bore[i] / 1000) ** 4.87)
    depth = [drawn[0], drawn[1], neighbour(drawn[2], drawn[0])]
    lift = down("static lift", lambda i: inlet[i] - ground[i] + depth[i], faults={2: neighbour})
    head = down("total head", lambda i: lift[i] + loss[i] + local[i])
    percent = [no_efficiency(efficiency, 100), efficiency, efficiency]
    power = down("power", lambda i: cubic[i] * head[i] / (2.7 * percent[i]), faults={0: no_efficiency})
    reserve = down("power with margin", lambda i: power[i] * 1.3)
    motor = inputs("motor", (5, 6, 4.5), 1)
    metres = m.figure("total length", sum(length), 0)
    told = m.given(summary(metres, 1925), 0, "total length in the summary", fault=summary)
    need = down("storage needed", lambda i: volume[i] / 3)
    across, high = inputs("tank diameter", (2.86, 3.18, 2.22), 2), inputs("water depth", (5.2, 5, 5.4), 2)
    shape = [pi * d**2 / 4 * h for d, h in zip(across, high, strict=True)]
    tank = down("tank volume", lambda i: shape[i] if i else odd(shape[i], 37.86), faults={0: odd})
    lasts = down("hours of storage", lambda i: 24 * tank[i] / volume[i], 1)
    stored = m.figure("total storage", sum(tank))

    m.subject("water")
    m.sheet("RESUMO", (24, 14, 14, 14))
    m.heading("P.A. RETIRO DO LIXEIRAL - MT - MEMORIAL DE CÁLCULO")
    m.text("Três agrovilas (AGV), cada uma c/ poço, adutora e reserv. elevado próprios.")
    m.table(
        ["POP. TOT.", f"{everyone}", "hab"],
        ["VDMC TOT.", f"{all_water}", "m³/d"],
        ["EXT. ADUT. TOT.", told, "m"],
        ["RESERV. TOT.", f"{stored}", "m³"],
        head=0,
    )
    m.table(["CMB", *PARTS], ["PMOT (cv)", *(f"{x}" for x in motor)])
    m.sheet("CALC", (9, *[11] * 10))
    m.heading("A - VAZÕES (ocupação plena dos lotes)")
    m.table(
        ["", "HAB/LT", "QPC L/d", "K1", "NHB h/d", "CHW", "REND %"], ["PARÂM.", size, each, k1, hours, c, efficiency]
    )
    m.table(
        ["LOC", "NLT", "POP", "VDMC m³/d", "QB m³/h", "QB L/s", "QEXP m³/h", "QB/QEXP %"],
        *rows(plots, people, volume, cubic, flow, safe, share),
        ["TOT", "", everyone, all_water, "", "", "", ""],
    )
    m.heading("B - ADUTORAS (PVC, 75 mca)")
    m.table(
        ["LOC", "CTP m", "ND m", "CER m", "EXT m", "DI mm", "VEL m/s", "HF m", "HL m"],
        *rows(ground, drawn, inlet, length, bore, speed, loss, local),
        ["TOT", "", "", "", summary.at(metres), "", "", "", ""],
    )
    m.heading("C - BOMBAS SUBMERSAS")
    m.table(["LOC", "HG m", "AMT mca", "PB cv", "PB+30% cv", "PMOT cv"], *rows(lift, head, power, reserve, motor))
    m.heading("D - REL CILÍNDRICOS")
    m.table(
        ["LOC", "VDMC/3 m³", "DIÂM m", "HU m", "VU m³", "AUT h"],
        *rows(need, across, high, tank, lasts),
        ["TOT", "", "", "", stored, ""],
    )
    m.text(
        "CTP cota terreno poço; CER cota entrada REL; HL perdas edutor e peças.",
        "HF por Hazen-Williams (10,67; 1,852; 4,87). AUT no dia de maior consumo.",
    )
