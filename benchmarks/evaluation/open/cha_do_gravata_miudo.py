"""A trunk main past four localities in Pernambuco, as pasted rows under abbreviations, with a data sheet. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("several-parts", "data-sheet", "abbreviations")
STYLE = Style(
    font="Arial", size=9, header="Adutora de Chã do Gravatá Miúdo / PE", landscape=True, carry_printed=True, pasted=True
)

PLACES = ("Chã do Gravatá", "Sítio Araçá Doce", "Vila Canafístula", "Pé de Ladeira")
REACHES = ("EE - N1", "N1 - N2", "N2 - N3", "N3 - N4")


def write(m: Memorial) -> None:
    stale_each = m.fault("the mean flow of Vila Canafístula uses 150 L/hab.dia for the stated 110")
    shifted = m.fault("the loss of reach N2 - N3 has its decimal point shifted")
    no_local = m.fault("the total head leaves out the station's own losses")
    small_motor = m.fault("the motor of 10 cv is under the power needed", valued=False)
    sheet_length = m.fault("the data sheet's length of the main is not the body's")

    def givens(what, names, values, decimals=0):
        return [m.given(v, decimals, f"{what} of {n}") for v, n in zip(values, names, strict=True)]

    def figures(what, names, values, decimals=2, fault=None, at=None):
        return [
            m.figure(f"{what} of {names[i]}", v, decimals, fault=fault if i == at else None)
            for i, v in enumerate(values)
        ]

    each, k1 = m.given(110, 0, "per capita"), m.given(1.2, 2, "K1")
    rate, years = m.given(1.4, 2, "growth rate"), m.given(20, 0, "horizon")
    hours, c = m.given(18, 0, "pumping hours"), m.given(140, 0, "C")
    now = givens("present population", PLACES, (1480, 620, 910, 675))
    tank = givens("tank", PLACES, (100, 40, 60, 40))
    length = givens("length", REACHES, (2150, 1480, 1930, 1260))
    dn, bore = (
        givens("nominal diameter", REACHES, (150, 100, 100, 50)),
        givens("bore", REACHES, (156.4, 108.4, 108.4, 51.4), 1),
    )
    inlet = givens("inlet level", PLACES, (551.3, 546.8, 540.5, 519.4), 2)
    suction, start = m.given(502.4, 2, "suction level"), m.given(563.0, 2, "piezometric level at the station")
    local, eta = m.given(2.8, 2, "station losses"), m.given(66, 0, "efficiency")

    people = figures("design population", PLACES, [x * (1 + rate / 100) ** years for x in now], 0)
    mean = figures(
        "mean flow",
        PLACES,
        [x * (stale_each(each, 150) if i == 2 else each) / 86400 for i, x in enumerate(people)],
        3,
        stale_each,
        2,
    )
    day = figures("peak-day flow", PLACES, [x * k1 for x in mean], 3)
    drawn = figures("pumped flow", PLACES, [x * 24 / hours for x in day])
    need = figures("storage needed", PLACES, [x * 86.4 / 3 for x in day], 1)
    total_people, total_flow = (
        m.figure("total design population", sum(people), 0),
        m.figure("total pumped flow", sum(drawn)),
    )
    total_tank = m.figure("total storage", sum(tank), 0)
    flow = [total_flow, *figures("flow", REACHES[1:], [sum(drawn[i:]) for i in (1, 2, 3)])]
    speed = figures("velocity", REACHES, [4000 * q / (pi * d * d) for q, d in zip(flow, bore, strict=True)])
    slope = figures(
        "unit loss",
        REACHES,
        [10643 * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87 for q, d in zip(flow, bore, strict=True)],
        3,
    )
    loss = figures(
        "friction loss",
        REACHES,
        [slope[i] * length[i] / (shifted(1000, 10000) if i == 2 else 1000) for i in range(4)],
        2,
        shifted,
        2,
    )
    level = figures("piezometric level", REACHES, [start - sum(loss[: i + 1]) for i in range(4)])
    left = figures("residual head", PLACES, [a - b for a, b in zip(level, inlet, strict=True)])
    total_length = m.figure("total length", sum(length), 0)
    cubic = m.figure("pumped flow in m³/h", total_flow * 3.6)
    head = m.figure("total head", start - suction + no_local(local, 0), fault=no_local)
    power = m.figure("power", total_flow * head / (0.75 * eta))
    rated = m.figure("power with margin", power * 1.15)
    motor = m.given(small_motor(15, 10), 0, "motor", fault=small_motor)
    listed = m.figure("total length in the data sheet", sheet_length(total_length, 5940), 0, fault=sheet_length)

    m.subject("water")
    m.sheet("FICHA", (38, 16, 14))
    m.heading("FICHA TÉCNICA - ADUTORA DE CHÃ DO GRAVATÁ MIÚDO")
    m.text("Agreste de Pernambuco. Uma elevatória (EE) e quatro derivações (N1 a N4).")
    m.table(
        ["ITEM", "VALOR", "UN"],
        ["Pop. atendida (fim de plano)", f"{total_people}", "hab"],
        ["Vazão da EE", f"{total_flow}", "L/s"],
        ["Alt. manométrica", f"{head}", "mca"],
        ["Motor (1+1)", small_motor.at(motor), "cv"],
        ["Ext. total da adutora", listed, "m"],
        ["Reservação total", f"{total_tank}", "m³"],
    )
    m.sheet("VAZÕES", (22, 9, 11, 11, 11, 11, 11, 11, 11))
    m.heading("QUADRO 1 - PARÂMETROS")
    m.table(
        ["q", each, "L/hab.d"],
        ["K1", k1, ""],
        ["Tx. geom.", rate, "% a.a."],
        ["Alcance", years, "anos"],
        ["T bomb.", hours, "h/d"],
        ["C (H-W)", c, ""],
        head=0,
    )
    m.heading("QUADRO 2 - VAZÕES E RESERVAÇÃO")
    m.table(
        ["LOCALIDADE", "NÓ", "Po (hab)", "Pf (hab)", "Qm (L/s)", "Qmd (L/s)", "Qad (L/s)", "Vnec (m³)", "Vadot (m³)"],
        *(
            [
                PLACES[i],
                f"N{i + 1}",
                now[i],
                people[i],
                mean[i],
                day[i],
                drawn[i],
                need[i],
                stale_each.spoils(tank[i]) if i == 2 else tank[i],
            ]
            for i in range(4)
        ),
        ["TOTAL", "", "", total_people, "", "", total_flow, "", total_tank],
    )
    m.text("Qad: vazão aduzida nas horas de bombeamento. Vnec: 1/3 do consumo máx. diário.")
    m.sheet("ADUTORA", (13, 9, 9, 10, 10, 10, 11, 10, 11, 11, 10))
    m.heading("QUADRO 3 - LINHA PIEZOMÉTRICA")
    m.table(["CP saída EE", start, "m"], head=0)
    m.table(
        [
            "TRECHO",
            "L (m)",
            "DN",
            "DI (mm)",
            "Q (L/s)",
            "V (m/s)",
            "J (m/km)",
            "hf (m)",
            "CPj (m)",
            "CE (m)",
            "Pd (mca)",
        ],
        *(
            [
                REACHES[i],
                length[i],
                dn[i],
                bore[i],
                flow[i] if i else f"{flow[i]}",
                speed[i],
                slope[i],
                loss[i],
                level[i],
                inlet[i],
                left[i],
            ]
            for i in range(4)
        ),
        ["TOTAL", sheet_length.at(total_length), *[""] * 9],
    )
    m.text(
        "CPj: cota piezométrica a jusante. CE: cota de entrada do reservatório do nó.",
        "Pd: pressão disponível na entrada (mín. 2 mca), com válvula limitadora de vazão.",
        "DN 150 e DN 100 em PVC DEFoFo 1 MPa; DN 50 em PVC PBA CL 20.",
    )
    m.sheet("EE", (38, 14, 10))
    m.heading("QUADRO 4 - ESTAÇÃO ELEVATÓRIA")
    m.table(
        ["Qb", cubic, "m³/h"],
        ["NA mín. sucção", suction, "m"],
        ["CP saída EE (após o barrilete)", f"{start}", "m"],
        ["hf sucção + barrilete", local, "m"],
        ["Hman", head, "mca"],
        ["Rend. bomba", eta, "%"],
        ["Pot. calc.", power, "cv"],
        ["Pot. c/ folga de 15%", small_motor.at(rated), "cv"],
        ["Pot. motor adot.", motor, "cv"],
        head=0,
    )
