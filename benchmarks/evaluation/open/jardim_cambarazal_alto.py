"""Two in-line boosters in Mato Grosso, as pasted values under abbreviations. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations",)
STYLE = Style(font="Arial", size=9, landscape=True, pasted=True, carry_printed=True)


def write(m: Memorial) -> None:
    other_rate = m.fault("the population of BST-02 uses the occupancy of BST-01")
    added = m.fault("the suction loss of BST-01 is added to the upstream grade line")
    no_motor = m.fault("the motor efficiency is left out of the electric power of BST-02")
    slipped = m.fault("two digits are swapped in the monthly energy of BST-01")
    summary = m.fault("the summary gives another head for BST-02 than the calculation")
    f = m.figure
    q, k1, k2 = m.given(180, 0, "per capita"), m.given(1.2, 2, "K1"), m.given(1.5, 2, "K2")
    c, least = m.given(130, 0, "Hazen-Williams C"), m.given(12, 1, "pressure at the critical point")
    margin, hours = m.given(25, 0, "motor margin"), m.given(16, 0, "equivalent hours at full load")
    demand, suction, delivery, drive, brief = [], [], [], [], []
    for i, n in enumerate(("BST-01", "BST-02")):

        def g(what, values, decimals=2, i=i, n=n):
            return m.given(values[i], decimals, f"{what} of {n}")

        lots, size = g("connections", (742, 386), 0), g("occupancy", (3.2, 3.7), 1)
        people = f(
            f"population of {n}", lots * (other_rate(size, 3.2) if i else size), 0, fault=other_rate if i else None
        )
        mean = f(f"mean flow of {n}", people * q / 86400)
        day = f(f"peak day flow of {n}", mean * k1)
        flow = f(f"pumped flow of {n}", day * k2)
        hourly = f(f"pumped flow in m³/h of {n}", flow * 3.6, 1)
        demand.append([n, lots, size, people, mean, day, flow, hourly])

        def pipe(side, length, bore, n=n, flow=flow):
            d = bore / 1000
            speed = f(f"{side} velocity of {n}", flow / 250 / (pi * d * d))
            j = f(f"{side} unit loss of {n}", 10643 * (flow / 1000 / c) ** 1.85 / d**4.87)
            return [length, bore, speed, j, f(f"{side} loss of {n}", j * length / 1000)]

        inlet = pipe("suction", g("suction length", (640, 310), 0), g("suction bore", (156.4, 108.4), 1))
        grade, axis = g("lowest upstream grade line", (331.80, 329.40)), g("pump axis level", (314.25, 313.60))
        arriving = f(
            f"suction grade line of {n}",
            grade - (inlet[-1] if i else added(inlet[-1], -inlet[-1])),
            fault=None if i else added,
        )
        suction.append([n, *inlet, grade, arriving, axis, f(f"suction pressure of {n}", arriving - axis)])
        outlet = pipe("delivery", g("delivery length", (870, 1120), 0), g("delivery bore", (108.4, 108.4), 1))
        local, ground = g("local losses", (1.80, 1.30)), g("critical ground level", (338.90, 341.20))
        leaving = f(f"delivery grade line of {n}", ground + least + outlet[-1] + local)
        head = f(f"total head of {n}", leaving - arriving)
        delivery.append(
            [
                n,
                *outlet,
                local,
                ground,
                leaving,
                f(f"delivery pressure of {n}", leaving - axis),
                head if i == 0 else summary.at(head),
            ]
        )
        pump, electric = g("pump efficiency", (68, 62), 0), g("motor efficiency", (88, 85), 0)
        power = f(f"pump power of {n}", flow * head / (0.75 * pump))
        need = f(f"power with margin of {n}", power * (1 + margin / 100))
        motor = g("motor", (7.5, 5), 1)
        kw = f(
            f"electric power of {n}",
            power * 0.736 / (no_motor(electric, 100) if i else electric) * 100,
            fault=no_motor if i else None,
        )
        used = kw * hours * 30
        if slipped and not i:
            digits = f"{used:.0f}"
            used = int(digits[0] + digits[2] + digits[1] + digits[3])
        energy = f(f"monthly energy of {n}", used, 0, fault=None if i else slipped)
        drive.append([n, pump, power, need, motor, electric, kw, energy])
        shown = f(f"total head of {n} in the summary", summary(head, 38.5), fault=summary) if i else f"{head}"
        brief.append([n, f"{hourly}", shown, f"{motor}", "1+1, c/ inversor"])
    total = f("total monthly energy", drive[0][-1] + drive[1][-1], 0)

    m.subject("water")
    m.sheet("DEM", (14, 12, 12, 12, 13, 13, 13, 13))
    m.heading("PARECIS HIDRÁULICA - MC BOOSTERS JD. CAMBARAZAL ALTO / MT")
    m.text("Bombeamento em linha, direto na rede, p/ Qmh de saturação. Zonas independentes.")
    m.table(
        ["q", q, "L/hab.d"],
        ["K1", k1],
        ["K2", k2],
        ["C (H-W)", c],
        ["P pto. crít.", least, "mca"],
        ["Folga mot.", margin, "%"],
        ["T eq.", hours, "h/d"],
        head=0,
        borders=False,
    )
    m.table(
        ["UNID.", "Nº ECON.", "HAB/ECON.", "POP. (hab)", "Qméd (L/s)", "Qmd (L/s)", "Qmh (L/s)", "Qb (m³/h)"], *demand
    )
    m.sheet("HID", (10, 10, 10, 10, 11, 10, 12, 12, 12, 12, 12))
    m.heading("SUCÇÃO (derivação até o booster)")
    m.table(
        [
            "UNID.",
            "L (m)",
            "DI (mm)",
            "V (m/s)",
            "J (m/km)",
            "hf (m)",
            "CP der. (m)",
            "CP suc. (m)",
            "Z eixo (m)",
            "Ps (mca)",
        ],
        *suction,
    )
    m.heading("RECALQUE (booster até o pto. crítico)")
    m.table(
        [
            "UNID.",
            "L (m)",
            "DI (mm)",
            "V (m/s)",
            "J (m/km)",
            "hf (m)",
            "hloc (m)",
            "CT crít. (m)",
            "CP rec. (m)",
            "Pr (mca)",
            "AMT (mca)",
        ],
        *delivery,
    )
    m.text(
        "CP = cota piezométrica; CP der. = mínima medida na derivação; CT = cota do terreno.",
        "hloc = barriletes de sucção e recalque. Sem consumo em marcha. Ps mín. = 10 mca.",
        "Tubos PVC DEFoFo 1 MPa. H-W c/ 10,643; 1,85; 4,87.",
    )
    m.sheet("CMB", (10, 13, 13, 14, 17, 13, 13, 16))
    m.heading("POTÊNCIA E ENERGIA")
    m.table(
        ["UNID.", "ηb (%)", "BHP (cv)", "BHP+f (cv)", "Mot. (cv)", "ηm (%)", "Pel (kW)", "E (kWh/mês)"],
        *drive,
        ["TOT.", "", "", "", "", "", "", total],
    )
    m.text("Pel = potência tomada da rede no pto. de trabalho. E p/ 30 d de T eq. a plena carga.")
    m.heading("RESUMO P/ COMPRA")
    m.table(["UNID.", "Qb (m³/h)", "AMT (mca)", "Mot. (cv)", "Arranjo"], *brief)
