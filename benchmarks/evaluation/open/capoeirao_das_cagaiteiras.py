"""Three wells in Minas Gerais, a column each, feeding one tank, with dosing, energy and a summary. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "data-sheet", "existing-works")
STYLE = Style(font="Verdana", size=9, header="Distrito de Capoeirão das Cagaiteiras (MG) — ampliação da produção")

WELLS = ("C-01", "C-02", "C-03")


def write(m: Memorial) -> None:
    all_day = m.fault("the daily output of C-02 uses 24 h for its 16 h")
    static = m.fault("the static lift of C-03 starts from the static level, not the dynamic")
    inverted = m.fault("the power in kW of C-01 divides by 0.736")
    slipped = m.fault("the storage needed has two digits swapped")
    summary = m.fault("the summary gives the new tank as 100 m³ against the body's 150")

    def givens(what, values, decimals=0):
        return [m.given(v, decimals, f"{what} of {n}") for v, n in zip(values, WELLS, strict=True)]

    def row(what, value, decimals=2, fault=None, at=None):
        return [
            m.figure(f"{what} of {n}", value(i), decimals, fault=fault if i == at else None)
            for i, n in enumerate(WELLS)
        ]

    people, each = m.given(3850, 0, "design population"), m.given(125, 0, "net per capita")
    losses, k1, k2 = m.given(25, 0, "losses"), m.given(1.2, 1, "K1"), m.given(1.5, 1, "K2")
    hours, c, inlet = m.given(16, 0, "pumping hours"), m.given(140, 0, "C"), m.given(742.6, 2, "tank inlet")
    gross = m.figure("gross per capita", each / (1 - losses / 100), 1)
    mean = m.figure("mean flow", people * gross / 86400)
    day, hour = m.figure("peak-day flow", mean * k1), m.figure("peak-hour flow", mean * k1 * k2)
    volume = m.figure("peak-day volume", day * 86.4, 0)

    tested, cubic = givens("tested yield", (24.0, 18.5, 16.0), 1), givens("pumped flow", (21.0, 16.0, 13.5), 1)
    ground = givens("ground level", (708.3, 714.9, 703.5), 2)
    rest, dynamic = givens("static level", (14.2, 21.7, 11.4), 2), givens("dynamic level", (38.6, 52.3, 44.8), 2)
    setting = givens("pump depth", (48, 60, 54))
    length, bore = givens("length", (940, 615, 1180)), givens("bore", (94.4, 72.8, 72.8), 1)
    riser, eta = givens("riser and fittings loss", (3.9, 3.4, 2.6), 2), givens("efficiency", (66, 63, 61))
    motor = givens("motor", (12.5, 12.5, 10), 1)
    flow = row("pumped flow in L/s", lambda i: cubic[i] / 3.6)
    output = row("daily output", lambda i: cubic[i] * (all_day(hours, 24) if i == 1 else hours), 0, all_day, 1)
    drawdown = row("drawdown", lambda i: dynamic[i] - rest[i])
    capacity = row("specific capacity", lambda i: tested[i] / drawdown[i], 3)
    cover = row("submergence", lambda i: setting[i] - dynamic[i])
    speed = row("velocity", lambda i: 4000 * flow[i] / (pi * bore[i] ** 2))
    loss = row("friction loss", lambda i: 10.643 * length[i] * (flow[i] / 1000 / c) ** 1.85 / (bore[i] / 1000) ** 4.87)
    lift = row(
        "static lift", lambda i: inlet - ground[i] + (static(dynamic, rest) if i == 2 else dynamic)[i], 2, static, 2
    )
    head = row("total head", lambda i: lift[i] + loss[i] + riser[i], 1)
    power = row("power", lambda i: flow[i] * head[i] / (0.75 * eta[i]))
    kilowatts = row(
        "power in kW", lambda i: power[i] * (inverted(0.736, 1 / 0.736) if i == 0 else 0.736), 2, inverted, 0
    )
    spare = row("motor margin", lambda i: (motor[i] / power[i] - 1) * 100, 0)
    total_flow, produced = m.figure("total pumped flow", sum(cubic), 1), m.figure("total daily output", sum(output), 0)
    surplus = m.figure("daily surplus", produced - volume, 0)
    motor_eta = m.given(80, 0, "motor efficiency")
    energy = m.figure("daily energy", sum(kilowatts) * hours / (motor_eta / 100), 0)
    specific = m.figure("energy per m³", energy / produced)
    need = m.figure("storage needed", slipped(volume / 3, 227), 0, fault=slipped)
    old, new = m.given(120, 0, "existing tank"), m.given(150, 0, "new tank")
    short = m.figure("storage lacking", need - old, 0)
    stored = m.figure("total storage", old + new, 0)
    lasts = m.figure("hours of storage", stored / volume * 24, 1)
    dose, strength = m.given(1.2, 1, "chlorine dose"), m.given(120, 0, "hypochlorite strength")
    chlorine = m.figure("chlorine an hour", total_flow * dose, 1)
    feed = m.figure("hypochlorite an hour", chlorine / strength, 3)
    month = m.figure("hypochlorite a month", feed * hours * 30, 0)
    listed = m.given(summary(new, 100), 0, "new tank in the summary", fault=summary)

    m.subject("water")
    m.heading("MEMÓRIA DE CÁLCULO — POÇOS E RESERVAÇÃO")
    m.text(
        f"O distrito, no Norte de Minas, conta hoje com o poço C-01 e um reservatório apoiado de {old} m³, ambos aproveitados. O projeto equipa os poços C-02 e C-03, já perfurados e testados, e troca a bomba do C-01. Cada poço recalca por linha própria, {hours} h por dia, até o centro de reservação, cuja entrada fica na cota {inlet} m."
    )
    m.heading("1 — Demanda de fim de plano")
    m.table(
        ["População", people, "hab."],
        ["Consumo per capita micromedido", each, "l/hab.dia"],
        ["Índice de perdas sobre a produção", losses, "%"],
        ["Per capita de produção", gross, "l/hab.dia"],
        ["Vazão média", mean, "l/s"],
        [f"Vazão do dia de maior consumo (k1 = {k1})", day, "l/s"],
        [f"Vazão da hora de maior consumo (k2 = {k2})", hour, "l/s"],
        ["Volume do dia de maior consumo", volume, "m³"],
        head=0,
        borders=False,
        widths=(9, 3, 3),
    )
    m.heading("2 — Produção")
    m.table(
        ["Poço", *WELLS],
        ["Vazão de teste, m³/h", *tested],
        ["Profundidade do nível estático, m", *rest],
        ["Profundidade do nível dinâmico, m", *dynamic],
        ["Rebaixamento, m", *drawdown],
        ["Capacidade específica no teste, m³/h/m", *capacity],
        ["Profundidade do crivo, m", *setting],
        ["Submergência, m", *cover],
        ["Vazão de exploração, m³/h", *cubic],
        ["Idem, l/s", *flow],
        ["Produção diária, m³", *output],
        widths=(7.5, 2.5, 2.5, 2.5),
    )
    m.text(
        f"Juntos, os poços dão {total_flow:=} m³/h e {produced:=} m³ por dia, com excedente de {surplus:=} m³ sobre o dia de maior consumo."
    )
    m.heading("3 — Recalques")
    m.text(
        f"Linhas em PVC PBA classe 20, DN 100 no C-01 e DN 75 nos demais, com válvula de alívio no barrilete. Perda de carga por Hazen-Williams, C = {c}. A favor da segurança, vale o nível dinâmico do teste. O motor deve ter folga mínima de 15% sobre a potência no eixo."
    )
    m.table(
        ["Poço", *WELLS],
        ["Cota da boca, m", *ground],
        ["Comprimento da linha, m", *length],
        ["Diâmetro interno, mm", *bore],
        ["Velocidade, m/s", *speed],
        ["Perda na linha, m", *loss],
        ["Perda no edutor e no barrilete (catálogo), m", *riser],
        ["Altura geométrica, m", *lift],
        ["Altura manométrica, m", *head],
        ["Rendimento da bomba, %", *eta],
        ["Potência no eixo, cv", *power],
        ["Idem, kW", *kilowatts],
        ["Motor, cv", motor[0], motor[1], static.spoils(motor[2])],
        ["Folga do motor, %", *spare],
        widths=(7.5, 2.5, 2.5, 2.5),
    )
    m.text(
        f"Com motores de {motor_eta}% de rendimento, os três conjuntos gastam {energy:=} kWh por dia, ou {specific:=} kWh por m³ produzido."
    )
    m.heading("4 — Reservação")
    m.text(
        f"A terça parte do volume do dia de maior consumo corresponde a {need:=} m³. Descontado o reservatório existente, faltam {short:=} m³. Projeta-se ao lado dele um apoiado de {summary.at(new)} m³, passando o distrito a {stored:=} m³, suficientes para {lasts:=} horas daquele dia."
    )
    m.heading("5 — Cloração")
    m.text(
        f"Aplicam-se {dose} mg/l de cloro na chegada comum, com hipoclorito de sódio de {strength} g/l de cloro ativo."
    )
    m.equation(f"M = {total_flow} × {dose} = {chlorine:=} g/h")
    m.text(f"A dosadora injeta {feed:=} l/h do produto, e o consumo em 30 dias é de {month:=} litros.")
    m.heading("6 — Quadro-resumo")
    m.table(
        ["Unidade", "Características"],
        *(
            [f"Poço {n}", f"{flow[i]} l/s; {head[i]} m; {motor[i]} cv; linha de {length[i]} m"]
            for i, n in enumerate(WELLS)
        ),
        ["Reservatório existente", f"apoiado, {old} m³"],
        ["Reservatório projetado", f"apoiado, {listed:=} m³"],
        widths=(5, 10),
    )
