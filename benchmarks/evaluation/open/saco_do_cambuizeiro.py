"""A pumped main and a gravity branch in Sergipe: pasted values, one-line legends, the ficha last. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("data-sheet", "several-parts")
STYLE = Style(
    font="Arial", size=9, header="SAA Saco do Cambuizeiro e Baixa do Licuri / SE", carry_printed=True, pasted=True
)


def write(m: Memorial) -> None:
    old_quota = m.fault("the peak-day flow of Baixa do Licuri is computed with 150 for its 100 L a head")
    other_length = m.fault("the loss of the gravity main takes the length of the pumped main")
    no_cause = m.fault("the celerity is a number with no visible cause")
    inverse = m.fault("the power in kW is divided by 0,736, not multiplied")
    small = m.fault("a 5 cv motor is adopted, under its need", valued=False)
    g, f = m.given, m.figure

    def line(title: str, formula: str, legend: list[str], *result: object) -> None:
        m.table(
            [title],
            [f"   {formula}"],
            *([("   onde: " if i == 0 else "             ") + part] for i, part in enumerate(legend[:-1])),
            [("   onde: " if len(legend) == 1 else "             ") + legend[-1], *result],
            borders=False,
        )

    def note(*row: object) -> None:
        m.table(row, head=0, borders=False)

    widths = (58, 8, 10, 7, 9, 7)
    m.subject("water")
    m.sheet("Demandas", widths)
    m.heading("MEMÓRIA DE CÁLCULO - 1. DEMANDAS")
    m.text(
        "A adutora AD-1 recalca do poço de sucção ao reservatório R-1, no Saco do Cambuizeiro.",
        "De R-1 parte a AD-2, por gravidade e em regime contínuo, até R-2, na Baixa do Licuri.",
    )
    rate, years, k1, k2 = g(1.1, 1, "growth rate"), g(20, 0, "horizon"), g(1.2, 1, "K1"), g(1.5, 1, "K2")
    places = []
    for n, name, now, quota, size in ((1, "Saco do Cambuizeiro", 1240, 120, 80), (2, "Baixa do Licuri", 760, 100, 40)):
        m.heading(f"1.{n} {name}")
        p0, q = g(now, 0, f"present population of {name}"), g(quota, 0, f"per capita of {name}")
        pop = f(f"design population of {name}", p0 * (1 + rate / 100) ** years, 0)
        line(
            "População de alcance",
            "P = Po * (1 + g)^n",
            [f"Po = {p0} hab; g = {rate} % a.a.; n = {years} anos"],
            "P =",
            pop,
            "hab",
        )
        qd = f(
            f"peak-day flow of {name}",
            pop * (old_quota(q, 150) if n == 2 else q) * k1 / 86400,
            3,
            fault=old_quota if n == 2 else None,
        )
        qd_h = f(f"peak-day flow of {name} in m³/h", qd * 3.6)
        line(
            "Vazão do dia de maior consumo",
            "QMD = P * q * K1 / 86400",
            [f"P = {pop} hab; q = {q} L/hab.dia; K1 = {k1}"],
            "QMD =",
            qd,
            "L/s",
            qd_h,
            "m³/h",
        )
        qh = f(f"peak-hour flow of {name}", qd * k2, 3)
        qh_h = f(f"peak-hour flow of {name} in m³/h", qh * 3.6)
        line(
            "Vazão da hora de maior consumo",
            "QMH = QMD * K2",
            [f"QMD = {qd} L/s; K2 = {k2}"],
            "QMH =",
            qh,
            "L/s",
            qh_h,
            "m³/h",
        )
        need = f(f"storage needed at {name}", pop * q * k1 / 3000, 1)
        tank = g(size, 0, f"tank of {name}")
        line(
            "Reservação", "VR = P * q * K1 / 3000", [f"P = {pop} hab; q = {q} L/hab.dia; K1 = {k1}"], "VR =", need, "m³"
        )
        note(
            f"Capacidade adotada para R-{n} e sua folga",
            "",
            tank,
            "m³",
            f(f"spare storage at {name}", (tank / need - 1) * 100, 1),
            "%",
        )
        places.append((pop, qd, tank))
    (pop1, qd1, tank1), (pop2, qd2, tank2) = places

    m.sheet("Adutoras", widths)
    m.heading("2. ADUTORA AD-1 (RECALQUE)")
    hours, l1, d1, e1 = (
        g(20, 0, "pumping hours"),
        g(2150, 0, "length of AD-1"),
        g(97.8, 1, "bore of AD-1"),
        g(6.1, 1, "wall of AD-1"),
    )
    m.text(f"PVC PBA classe 15 (75 mca), DN 100, com {l1} m. Nas fórmulas, Q entra em m³/s e D em m.")
    flow = f("flow of AD-1", (qd1 + qd2) * 24 / hours)
    flow_h = f("flow of AD-1 in m³/h", flow * 3.6)
    line(
        "Vazão de recalque",
        "Q = (QMD1 + QMD2) * 24 / h",
        [f"QMD1 = {qd1} L/s; QMD2 = {qd2} L/s; h = {hours} horas"],
        "Q =",
        flow,
        "L/s",
        flow_h,
        "m³/h",
    )
    d = f("Bresse diameter of AD-1", 1.2 * sqrt(flow / 1000), 3)
    line(
        "Diâmetro econômico",
        "De = K * Q^0,5",
        [f"K = 1,2; Q = {flow} L/s"],
        "De =",
        d,
        "m",
        f("Bresse diameter of AD-1 in mm", d * 1000, 0),
        "mm",
    )
    v1 = f("velocity of AD-1", flow / 1000 / (pi * (d1 / 1000) ** 2 / 4))
    line("Velocidade", "V = 4 * Q / (π * D²)", [f"Q = {flow} L/s; D = {d1} mm (interno)"], "V =", v1, "m/s")
    hf1 = f("loss of AD-1", 10.67 * l1 * (flow / 1000 / 140) ** 1.852 / (d1 / 1000) ** 4.87)
    line(
        "Perda de carga contínua",
        "Hf = 10,67 * L * (Q / C)^1,852 / D^4,87",
        [f"L = {l1} m; Q = {flow} L/s;", f"C = 140; D = {d1} mm"],
        "Hf =",
        hf1,
        "m",
        f("unit loss of AD-1", hf1 / l1 * 1000),
        "m/km",
    )
    hl = f("local losses of AD-1", hf1 * 0.1)
    note("Perdas localizadas, estimadas em 10 % da contínua", "Hl =", hl, "m")
    z0, z1 = g(171.3, 2, "suction level"), g(208.9, 2, "inlet level of R-1")
    hg = f("static lift", z1 - z0)
    line("Desnível", "Hg = Zc - Zs", [f"Zc = {z1} m (chegada); Zs = {z0} m (sucção)"], "Hg =", hg, "m")
    hm = f("total head", hg + hf1 + hl)
    line("Altura manométrica", "Hmt = Hg + Hf + Hl", [f"Hg = {hg} m; Hf = {hf1} m; Hl = {hl} m"], "Hmt =", hm, "mca")
    eff = g(0.66, 2, "efficiency")
    power = f("pump power", flow * hm / (75 * eff))
    kw = f("pump power in kW", power * inverse(0.736, 1 / 0.736), fault=inverse)
    line(
        "Potência",
        "Pot = 1000 * Q * Hmt / (75 * η)",
        [f"Q = {flow} L/s; Hmt = {hm} mca; η = {eff}"],
        "Pot =",
        power,
        "cv",
        kw,
        "kW",
    )
    need = f("power with margin", power * 1.3)
    motor = g(small(7.5, 5), 1, "motor", fault=small)
    note("Potência acrescida de 30 %", "", small.at(need), "cv")
    note("Motor adotado (1 + 1 de reserva)", "", motor, "cv")
    cel = f("celerity", no_cause(9900 / sqrt(48.3 + 18 * d1 / e1), 412.7), 1, fault=no_cause)
    line(
        "Celeridade", "Cel = 9900 / (48,3 + k * D / e)^0,5", [f"k = 18; D = {d1} mm; e = {e1} mm"], "Cel =", cel, "m/s"
    )
    surge = f("surge", cel * v1 / 9.81)
    line("Sobrepressão", "Hs = Cel * V / g", [f"Cel = {cel} m/s; V = {v1} m/s; g = 9,81 m/s²"], "Hs =", surge, "mca")
    note("Pressão máxima (desnível mais sobrepressão)", "", f("greatest pressure", hg + surge), "mca")
    m.heading("3. ADUTORA AD-2 (GRAVIDADE)")
    l2, d2 = g(1380, 0, "length of AD-2"), g(54.6, 1, "bore of AD-2")
    m.text(f"PVC PBA classe 12 (60 mca), DN 50, com {other_length.at(l2)} m, conduzindo a QMD da Baixa do Licuri.")
    v2 = f("velocity of AD-2", qd2 / 1000 / (pi * (d2 / 1000) ** 2 / 4))
    line("Velocidade", "V = 4 * Q / (π * D²)", [f"Q = {qd2} L/s; D = {d2} mm (interno)"], "V =", v2, "m/s")
    used = g(other_length(1380, 2150), 0, "length of AD-2 in the legend", fault=other_length)
    hf2 = f("loss of AD-2", 10.67 * used * (qd2 / 1000 / 140) ** 1.852 / (d2 / 1000) ** 4.87, fault=other_length)
    line(
        "Perda de carga contínua",
        "Hf = 10,67 * L * (Q / C)^1,852 / D^4,87",
        [f"L = {used:=} m; Q = {qd2} L/s;", f"C = 140; D = {d2} mm"],
        "Hf =",
        hf2,
        "m",
    )
    za, zb = g(205.6, 2, "lowest level of R-1"), g(158.4, 2, "inlet level of R-2")
    head = f("available head of AD-2", za - zb)
    line("Carga disponível", "Hd = Z1 - Z2", [f"Z1 = {za} m (NA mín. de R-1); Z2 = {zb} m (R-2)"], "Hd =", head, "m")
    left = f("residual head of AD-2", head - 1.1 * hf2)
    line(
        "Pressão na chegada",
        "Pc = Hd - 1,10 * Hf",
        [f"Hd = {head} m; Hf = {hf2} m"],
        "Pc =",
        left,
        "mca",
        f("residual head of AD-2 in kgf/cm²", left / 10),
        "kgf/cm²",
    )

    m.sheet("Ficha", (46, 14, 10))
    m.heading("4. FICHA TÉCNICA")
    m.table(
        ["Item", "Quantidade", "Unidade"],
        ["População de alcance, Saco do Cambuizeiro", f"{pop1}", "hab"],
        ["População de alcance, Baixa do Licuri", f"{pop2}", "hab"],
        ["População total atendida", f("total population", pop1 + pop2, 0), "hab"],
        ["Vazão da elevatória", f"{flow_h}", "m³/h"],
        ["Altura manométrica", f"{hm}", "mca"],
        ["Motor", small.at(motor), "cv"],
        ["AD-1, DN 100", f"{l1}", "m"],
        ["AD-2, DN 50", f"{l2}", "m"],
        ["Extensão total de adutoras", f("total length of mains", l1 + l2, 0), "m"],
        ["Reservatório R-1", f"{tank1}", "m³"],
        ["Reservatório R-2", f"{tank2}", "m³"],
        ["Reservação total", f("total storage", tank1 + tank2, 0), "m³"],
    )
