"""A well and two pumping stages in Santa Catarina, as pasted values under abbreviations. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations", "several-parts")
STYLE = Style(font="Calibri", size=10, pasted=True, thousands=False)


def write(m: Memorial) -> None:
    herd = m.fault("the daily consumption leaves out the pigs")
    copied = m.fault("the second main's friction loss uses the first main's length")
    weak = m.fault("the well pump's motor is under its need", valued=False)
    label = m.fault("the peak-hour flow in L/s is labelled m³/h", valued=False)
    sign = m.fault("the first main's highest pressure subtracts the surge")

    families, size = m.given(86, 0, "families"), m.given(3.4, 1, "people per family")
    rate, years, each = m.given(0.8, 1, "growth"), m.given(20, 0, "years"), m.given(150, 0, "per capita")
    cows, per_cow = m.given(420, 0, "cattle"), m.given(60, 0, "use per cow")
    pigs, per_pig = m.given(1900, 0, "pigs"), m.given(9, 0, "use per pig")
    k1, k2, hours = m.given(1.2, 1, "K1"), m.given(1.5, 1, "K2"), m.given(14, 0, "pumping hours")
    now = m.figure("present population", round(families * size), 0)
    end = m.figure("design population", round(now * (1 + rate / 100) ** years), 0)
    human = m.figure("human consumption", end * each / 1000)
    cattle, swine = (
        m.figure("cattle consumption", cows * per_cow / 1000),
        m.figure("pig consumption", pigs * per_pig / 1000),
    )
    total = m.figure("daily consumption", human + cattle + herd(swine, 0), fault=herd)
    peak = m.figure("peak-day volume", total * k1)
    mean = m.figure("mean flow", total / 86.4, 3)
    hour = m.figure("peak-hour flow", mean * k1 * k2, 3)
    cubic = m.figure("pumped flow", peak / hours)
    flow = m.figure("pumped flow in L/s", cubic / 3.6, 3)
    safe = m.given(11, 1, "well yield")
    share = m.figure("share of the well's yield", 100 * cubic / safe, 1)

    m.subject("water")
    m.sheet("DEM", (14, 12, 12, 4, 14, 12, 12))
    m.heading("OESTE HIDRO - SAA LINHA TAJUVINHA/SC - MEM. CÁLC.")
    m.text("Consumo humano + dessedentação; rebanho constante; perdas incl. nas cotas.")
    left = [
        ["N fam", families, "un"],
        ["hab/fam", size, ""],
        ["tx geom", rate, "% a.a."],
        ["n", years, "anos"],
        ["q hum", each, "L/hab.d"],
        ["N bov", cows, "cab"],
        ["q bov", per_cow, "L/cab.d"],
        ["N suí", pigs, "cab"],
        ["q suí", per_pig, "L/cab.d"],
        ["K1", k1, ""],
        ["K2", k2, ""],
        ["Tb", hours, "h/d"],
    ]
    right = [
        ["P0", now, "hab"],
        ["Pf", end, "hab"],
        ["C hum", human, "m³/d"],
        ["C bov", cattle, "m³/d"],
        ["C suí", swine, "m³/d"],
        ["C tot", total, "m³/d"],
        ["C dmc", peak, "m³/d"],
        ["Qm", mean, "L/s"],
        ["Qmh", label.at(hour), label.at(label("L/s", "m³/h"))],
        ["Qb", cubic, "m³/h"],
        ["Qb", flow, "L/s"],
        ["Qb/Qpç", share, "%"],
    ]
    m.table(["ENTR.", "", "", "", "RESULT.", "", ""], *([*a, "", *b] for a, b in zip(left, right, strict=True)))
    m.table(["Qpç (teste)", safe, "m³/h"], head=0)

    stages = (
        ("R1", "poço > cx. passagem", 512.0, 561.5, 64.0, 780, 2.8, 61, weak(7.5, 5)),
        ("R2", "cx. passagem > RAP", 559.0, 612.4, 0.0, 1340, 1.2, 55, 5),
    )
    for i, (name, route, z0, z1, depth, metres, fittings, percent, horses) in enumerate(stages):
        start, finish = m.given(z0, 2, f"start level {name}"), m.given(z1, 2, f"end level {name}")
        length, local = m.given(metres, 0, f"length {name}"), m.given(fittings, 2, f"local losses {name}")
        outer, wall = m.given(75, 0, f"outer diameter {name}"), m.given(5.6, 1, f"wall {name}")
        c, efficiency = m.given(145, 0, f"C {name}"), m.given(percent, 0, f"efficiency {name}")
        bore = m.figure(f"bore {name}", outer - 2 * wall, 1)
        speed = m.figure(f"velocity {name}", 4000 * flow / (pi * bore**2), 3)
        unit = m.figure(f"unit loss {name}", 10643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
        run = copied(length, 780) if i else length
        loss = m.figure(f"friction loss {name}", unit * run / 1000, fault=copied if i else None)
        lift = m.figure(f"static lift {name}", finish - start + depth)
        head = m.figure(f"total head {name}", lift + loss + local)
        power = m.figure(f"shaft power {name}", flow * head / (0.75 * efficiency))
        reserve = m.figure(f"power with margin {name}", power * 1.2)
        motor = m.given(horses, 1, f"motor {name}", fault=None if i else weak)
        wave = m.figure(f"celerity {name}", 9900 / sqrt(48.3 + 90 * bore / wall), 1)
        surge = m.figure(f"surge {name}", wave * speed / 9.81)
        still = m.figure(f"static pressure {name}", finish - start)
        top = m.figure(f"highest pressure {name}", still + surge * (1 if i else sign(1, -1)), fault=None if i else sign)
        m.sheet(name, (14, 12, 12, 4, 14, 12, 12))
        m.heading(f"RECALQUE {name}: {route} - PEAD PE100 PN 12,5")
        left = [
            ["Qb", f"{flow}", "L/s"],
            ["NA suc" if i else "CT pç", start, "m"],
            ["Z cheg", finish, "m"],
            ["suc.", "afogada", ""] if i else ["ND", m.given(depth, 2, "dynamic level"), "m"],
            ["L", length, "m"],
            ["DE", outer, "mm"],
            ["e", wall, "mm"],
            ["C (HW)", c, ""],
            ["hl" if i else "hl + edut", local, "m"],
            ["η", efficiency, "%"],
            ["k (Allievi)", m.given(90, 0, f"Allievi k {name}"), ""],
            ["p adm", m.given(125, 0, f"pipe rating {name}"), "mca"],
            ["N inst", motor, "cv"],
        ]
        right = [
            ["DI", bore, "mm"],
            ["v", speed, "m/s"],
            ["J", unit, "m/km"],
            ["hf", loss, "m"],
            ["Hg", lift, "m"],
            ["HMT", head, "mca"],
            ["N eixo", power, "cv"],
            ["N +20%", reserve if i else weak.at(reserve), "cv"],
            ["a", wave, "m/s"],
            ["Δh", surge, "mca"],
            ["p est", still, "mca"],
            ["p máx", top, "mca"],
            ["p máx/p adm", m.figure(f"share of the rating {name}", top / 1.25, 1), "%"],
        ]
        m.table(["ENTR.", "", "", "", "RESULT.", "", ""], *([*a, "", *b] for a, b in zip(left, right, strict=True)))
        m.text("HW: 10,643 / 1,85 / 4,87. p máx: estática c/ golpe, no início da linha.")

    need, tank = m.figure("storage needed", peak / 3), m.given(40, 0, "adopted tank")
    box, dose = m.given(5, 0, "break tank"), m.given(1, 1, "chlorine dose")
    m.sheet("RES", (18, 12, 12))
    m.heading("RESERV. / CLOR.")
    m.table(
        ["V nec (1/3 dmc)", need, "m³"],
        ["V RAP", tank, "m³"],
        ["folga", m.figure("spare storage", tank - need), "m³"],
        ["auton. dmc", m.figure("hours of storage", 24 * tank / peak, 1), "h"],
        ["V cx. pass.", box, "m³"],
        ["td cx. pass.", m.figure("detention in the break tank", 60 * box / cubic, 1), "min"],
        ["dos. Cl", dose, "mg/L"],
        ["Cl ativo", m.figure("chlorine per hour", dose * cubic, 1), "g/h"],
        head=0,
    )
