"""Three pumping stations in series in Bahia, a column each in a live workbook. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts", "formula-in-words")
STYLE = Style(font="Calibri", size=10, landscape=True)

TOWNS = ("Gameleira", "Pau de Rato", "Alto do Licuri")
STATIONS = ("EEAT-1", "EEAT-2", "EEAT-3")
ALL = range(3)


def write(m: Memorial) -> None:
    dropped = m.fault("the flow of EEAT-2 leaves out Alto do Licuri, which it also feeds")
    other_eta = m.fault("the power of EEAT-3 uses the efficiency of EEAT-1")
    minus = m.fault("the total head of EEAT-1 subtracts the local losses")
    typed = m.fault("the NPSH available of EEAT-2 is a typed number that does not follow")
    label = m.fault("the suction tanks' need in m³ is labelled litres", valued=False, minor=True)

    def givens(what, values, decimals=0, names=STATIONS):
        return [m.given(v, decimals, f"{what} of {n}") for v, n in zip(values, names, strict=True)]

    def row(what, cell, decimals=2, names=STATIONS, fault=None, at=None):
        """`cell` gives a column's value and formula; `at` is the column that holds the fault."""
        return [
            m.figure(f"{what} of {names[i]}", cell(i)[0], decimals, cell(i)[1], fault=fault if i == at else None)
            for i in ALL
        ]

    rate, years = m.given(1.1, 2, "growth rate"), m.given(20, 0, "horizon")
    each, k1 = m.given(130, 0, "per capita"), m.given(1.2, 2, "K1")
    hours, c = m.given(20, 0, "pumping hours"), m.given(140, 0, "C")
    air, vapour = m.given(9.6, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    hold = m.given(30, 0, "detention time")
    now = givens("present population", (3180, 1865, 2410), names=TOWNS)
    length, dn = givens("length", (4260, 5130, 2740)), givens("nominal diameter", (200, 150, 100))
    bore = givens("bore", (204.2, 156.4, 108.4), 1)
    low, high = givens("suction level", (438.6, 479.1, 516.4), 2), givens("delivery level", (482.3, 519.7, 548.9), 2)
    eta, motor = givens("efficiency", (72, 68, 59)), givens("motor", (25, 15, 10), 1)
    suction, suction_loss = givens("suction lift", (1.8, 1.45, 1.2), 2), givens("suction loss", (0.34, 0.27, 0.21), 2)
    required, tank = givens("NPSH required", (3.6, 2.9, 2.3), 2), givens("suction tank", (40, 25, 15))

    people = row(
        "design population",
        lambda i: (now[i] * (1 + rate / 100) ** years, f"={now[i]}*(1+{rate}/100)^{years}"),
        0,
        TOWNS,
    )
    mean = row("mean flow", lambda i: (people[i] * each / 86400, f"={people[i]}*{each}/86400"), 3, TOWNS)
    day = row("peak-day flow", lambda i: (mean[i] * k1, f"={mean[i]}*{k1}"), 3, TOWNS)
    total = m.figure("total design population", sum(people), 0, "=" + "+".join(f"{x}" for x in people))
    fed = (day, dropped(day[1:], day[1:2]), day[2:])
    flow = row(
        "pumped flow",
        lambda i: (sum(fed[i]) * 24 / hours, "=(" + "+".join(f"{x}" for x in fed[i]) + f")*24/{hours}"),
        fault=dropped,
        at=1,
    )
    cubic = row("pumped flow in m³/h", lambda i: (flow[i] * 3.6, f"={flow[i]}*3.6"), 1)
    speed = row("velocity", lambda i: (4000 * flow[i] / (pi * bore[i] ** 2), f"=4000*{flow[i]}/(PI()*{bore[i]}^2)"))
    loss = row(
        "friction loss",
        lambda i: (
            10.65 * length[i] * (flow[i] / 1000 / c) ** 1.852 / (bore[i] / 1000) ** 4.87,
            f"=10.65*{length[i]}*({flow[i]}/1000/{c})^1.852/({bore[i]}/1000)^4.87",
        ),
    )
    k = givens("sum of K", (38, 41, 33))
    local = row("local loss", lambda i: (k[i] * speed[i] ** 2 / 19.62, f"={k[i]}*{speed[i]}^2/19.62"))
    lift = row("static lift", lambda i: (high[i] - low[i], f"={high[i]}-{low[i]}"))
    sign = (minus(1, -1), 1, 1)
    head = row(
        "total head",
        lambda i: (
            lift[i] + loss[i] + sign[i] * local[i],
            f"={lift[i]}+{loss[i]}{'+' if sign[i] > 0 else '-'}{local[i]}",
        ),
        fault=minus,
        at=0,
    )
    used = (eta[0], eta[1], other_eta(eta[2], eta[0]))
    power = row(
        "power",
        lambda i: (flow[i] * head[i] / (0.75 * used[i]), f"={flow[i]}*{head[i]}/(75*{used[i]}/100)"),
        fault=other_eta,
        at=2,
    )
    margin = givens("power margin", (15, 15, 20))
    rated = row("power with margin", lambda i: (power[i] * (1 + margin[i] / 100), f"={power[i]}*(1+{margin[i]}/100)"))
    npsh = row(
        "NPSH available",
        lambda i: (
            (6.12, "")
            if typed and i == 1
            else (air - vapour - suction[i] - suction_loss[i], f"={air}-{vapour}-{suction[i]}-{suction_loss[i]}")
        ),
        fault=typed,
        at=1,
    )
    spare = row("NPSH margin", lambda i: (npsh[i] - required[i], f"={npsh[i]}-{required[i]}"))
    need = row("suction tank needed", lambda i: (flow[i] * hold * 0.06, f"={flow[i]}*{hold}*60/1000"), 1)
    installed = m.figure("power in service", sum(motor), 1, "=" + "+".join(f"{x}" for x in motor))
    kilowatts = m.figure("power in service in kW", installed * 0.736, 1, f"={installed}*0.736")

    m.subject("water")
    m.sheet("Demandas", (40, 10, 15, 15, 15, 44))
    m.heading("SIAA DE GAMELEIRA DO LICURIZAL (BA) - MEMORIAL DE CÁLCULO")
    m.text(
        "Água tratada recalcada por três elevatórias em série, cada uma com 1 bomba + 1 reserva.",
        "A EEAT-1 recalca para Gameleira a água das três localidades.",
        "A EEAT-2 leva a Pau de Rato a água deste povoado e a de Alto do Licuri.",
        "A EEAT-3 atende somente Alto do Licuri.",
    )
    m.table(
        ["Critério", "Unid.", "Valor"],
        ["Taxa geométrica de crescimento", "% a.a.", rate],
        ["Alcance do projeto", "anos", years],
        ["Per capita (inclui perdas)", "L/hab.dia", each],
        ["Coeficiente do dia de maior consumo", "-", k1],
        ["Jornada de bombeamento", "h/dia", hours],
        ["Coeficiente C (PVC DEFoFo 1 MPa)", "-", c],
        ["Pressão atmosférica local", "mca", air],
        ["Pressão de vapor", "mca", vapour],
        ["Detenção no poço de sucção", "min", hold],
    )
    m.heading("Demanda por localidade")
    m.table(
        ["Discriminação", "Unid.", *TOWNS, "Critério"],
        ["População atual", "hab", *now, "contagem de campo"],
        ["População de fim de plano", "hab", *people, "projeção geométrica"],
        ["Demanda média", "L/s", *mean, "população x per capita / 86400"],
        ["Demanda máxima diária", "L/s", *day, "média x coeficiente"],
    )
    m.table(["População total de fim de plano", "hab", total], head=0)
    m.sheet("Elevatórias", (40, 10, 13, 13, 13, 52))
    m.heading("Linhas de recalque")
    m.table(
        ["Discriminação", "Unid.", *STATIONS, "Critério"],
        ["Vazão de recalque", "L/s", *flow, "máximas diárias atendidas x 24 / jornada"],
        ["Vazão de recalque", "m³/h", *cubic, ""],
        ["Extensão", "m", *length, "topografia"],
        ["Diâmetro nominal", "mm", *dn, ""],
        ["Diâmetro interno", "mm", *bore, "catálogo"],
        ["Velocidade", "m/s", *speed, "vazão / área"],
        ["Perda distribuída", "m", *loss, "Hazen-Williams (10,65; 1,852; 4,87)"],
        ["Soma dos coeficientes K", "-", *k, "sucção, barrilete e linha"],
        ["Perda localizada", "m", *local, "soma dos K x carga cinética"],
        ["NA mínimo de sucção", "m", *low, ""],
        ["Cota de chegada", "m", *high, ""],
        ["Desnível geométrico", "m", *lift, ""],
    )
    m.heading("Conjuntos elevatórios")
    m.table(
        ["Discriminação", "Unid.", *STATIONS, "Critério"],
        ["AMT", "mca", *head, "desnível mais perdas"],
        ["Rendimento da bomba", "%", *eta, "curva do fabricante"],
        ["Potência no eixo", "cv", *power, "vazão x AMT / (75 x rendimento)"],
        ["Acréscimo", "%", *margin, ""],
        ["Potência com acréscimo", "cv", *rated, ""],
        ["Motor adotado", "cv", motor[0], dropped.spoils(motor[1]), other_eta.spoils(motor[2]), ""],
        ["Altura do eixo sobre o NA mínimo", "m", *suction, ""],
        ["Perda na sucção", "m", *suction_loss, "já contida na perda localizada"],
        ["NPSH disponível", "m", *npsh, "atmosférica - vapor - altura - perda"],
        ["NPSH requerido", "m", *required, "curva do fabricante"],
        ["Folga de NPSH", "m", *spare, "mínimo de 1 m"],
        [
            "Volume necessário do poço de sucção",
            label.at(label("m³", "litros")),
            *map(label.at, need),
            "vazão x detenção",
        ],
        ["Volume útil adotado", "m³", *tank, ""],
    )
    m.table(
        ["Soma dos motores em operação", "cv", installed], ["Soma dos motores em operação", "kW", kilowatts], head=0
    )
