"""A river intake in Mato Grosso, in a live workbook with a column for each horizon. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("scenarios",)
STYLE = Style(font="Liberation Sans", size=10, header="Teles Norte Consultoria - Gleba Itaubinha do Arinos")

YEARS = (2026, 2036, 2046)


def write(m: Memorial) -> None:
    loss_added = m.fault("the losses of 2026 are added on to consumption, not taken as a share of production")
    stale_hours = m.fault("the pumped flow of 2036 uses the hours of 2026")
    no_local = m.fault("the local losses are left out of the total head of 2046")
    typed = m.fault("the storage needed in 2036 is a typed number with no visible cause")
    unit = m.fault("the intake flow in L/s is labelled m³/h", valued=False)
    g, f = m.given, m.figure

    base, rate, each = g(2380, 0, "population in 2026"), g(2.1, 1, "growth rate"), g(140, 0, "per capita")
    k1, c = g(1.2, 1, "K1"), g(130, 0, "Hazen-Williams C")
    length, bore = g(2260, 0, "main length"), g(156.4, 1, "bore")
    low, top = g(248.35, 2, "lowest river level"), g(291.80, 2, "delivery level")
    k, eta, margin = g(38, 0, "sum of loss coefficients"), g(70, 0, "pump efficiency"), g(15, 0, "motor margin")
    old, river = g(200, 0, "first stage tank"), g(420, 0, "river Q95")
    lift = f("static lift", top - low, 2, f"={top}-{low}")
    ahead = [g(y - 2026, 0, f"years to {y}") for y in YEARS]
    losses = [g(v, 0, f"losses in {y}") for v, y in zip((30, 27, 25), YEARS, strict=True)]
    hours = [g(v, 0, f"pumping hours in {y}") for v, y in zip((15, 18, 20), YEARS, strict=True)]
    columns = []
    for i, y in enumerate(YEARS):
        people = f(
            f"population at {y}",
            round(base * (1 + rate / 100) ** ahead[i]),
            0,
            f"=ROUND({base}*(1+{rate}/100)^{ahead[i]},0)",
        )
        used = f(f"consumption at {y}", people * each / 1000, 2, f"={people}*{each}/1000")
        wrong = i == 0 and loss_added
        made = f(
            f"mean production at {y}",
            used * (1 + losses[i] / 100) if wrong else used / (1 - losses[i] / 100),
            2,
            f"={used}*(1+{losses[i]}/100)" if wrong else f"={used}/(1-{losses[i]}/100)",
            fault=loss_added if i == 0 else None,
        )
        day = f(f"peak day production at {y}", made * k1, 2, f"={made}*{k1}")
        t = stale_hours(hours[1], hours[0]) if i == 1 else hours[i]
        flow = f(f"pumped flow at {y}", day / t / 3.6, 2, f"={day}/{t}/3.6", fault=stale_hours if i == 1 else None)
        speed = f(f"velocity at {y}", flow * 4000 / (pi * bore**2), 3, f"={flow}*4000/(PI()*{bore}^2)")
        friction = f(
            f"friction loss at {y}",
            10.67 * length * (flow / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87,
            2,
            f"=10.67*{length}*({flow}/1000/{c})^1.852/({bore}/1000)^4.87",
        )
        local = f(f"local losses at {y}", k * speed**2 / 19.62, 2, f"={k}*{speed}^2/19.62")
        wrong = i == 2 and no_local
        head = f(
            f"total head at {y}",
            lift + friction + (0 if wrong else local),
            2,
            f"={lift}+{friction}" + ("" if wrong else f"+{local}"),
            fault=no_local if i == 2 else None,
        )
        power = f(f"pump power at {y}", 0.981 * flow * head / eta, 2, f"=0.981*{flow}*{head}/{eta}")
        need = f(f"power with margin at {y}", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
        wrong = i == 1 and typed
        store = f(
            f"storage needed at {y}",
            243.6 if wrong else day / 3,
            1,
            "" if wrong else f"={day}/3",
            fault=typed if i == 1 else None,
        )
        tank = g((200, 300, 300)[i], 0, f"installed storage at {y}")
        spare = f(f"spare storage at {y}", tank - store, 1, f"={tank}-{store}")
        autonomy = f(f"hours of storage at {y}", tank / day * 24, 1, f"={tank}/{day}*24")
        columns.append(
            (people, used, made, day, flow, speed, friction, local, head, power, need, store, tank, spare, autonomy)
        )
    people, used, made, day, flow, speed, friction, local, head, power, need, store, tank, spare, autonomy = zip(
        *columns, strict=True
    )
    intake = f("intake flow", flow[2], 2, f"={flow[2]}")
    share = f("share of the river's Q95", intake / river * 100, 2, f"={intake}/{river}*100")
    air, vapour = g(10.03, 2, "atmospheric head"), g(0.43, 2, "vapour head")
    axis, inlet, required = g(251.60, 2, "pump axis level"), g(0.55, 2, "suction loss"), g(3.10, 2, "NPSH required")
    rise = f("suction lift", axis - low, 2, f"={axis}-{low}")
    npsh = f("NPSH available", air - vapour - rise - inlet, 2, f"={air}-{vapour}-{rise}-{inlet}")

    m.subject("water")
    m.sheet("Premissas", (50, 12, 14))
    m.heading("Captação no rio Itaubinha (MT): estudo por horizontes")
    m.text("Recalque de água bruta até a unidade de tratamento, objeto de outro contrato.")
    m.table(
        ["Premissa", "Valor", "Unidade"],
        ["População em 2026", base, "hab"],
        ["Crescimento geométrico", rate, "% a.a."],
        ["Consumo efetivo por habitante", each, "L/dia"],
        ["Reforço do dia de maior consumo", k1, "-"],
        ["Extensão da linha (PVC DEFoFo DN 150)", length, "m"],
        ["Diâmetro interno", bore, "mm"],
        ["Coeficiente de Hazen-Williams", c, "-"],
        ["Soma dos K das peças, sucção e recalque", k, "-"],
        ["Nível mínimo do rio", low, "m"],
        ["Nível de descarga", top, "m"],
        ["Altura estática", lift, "m"],
        ["Eficiência da bomba", eta, "%"],
        ["Reserva de potência", margin, "%"],
        ["Reservatório da 1ª etapa", old, "m³"],
    )
    m.sheet("Horizontes", (40, 9, 11, 11, 11))
    m.heading("Evolução da demanda e do recalque")
    m.table(
        ["Grandeza", "Unid.", *(f"Ano {y}" for y in YEARS)],
        ["Tempo decorrido", "anos", *ahead],
        ["População atendida", "hab", *people],
        ["Consumo efetivo", "m³/dia", *used],
        ["Perdas, sobre o volume produzido", "%", *losses],
        ["Produção média", "m³/dia", *made],
        ["Produção no dia de pico", "m³/dia", *day],
        ["Jornada de bombeamento", "h/dia", *hours],
        ["Vazão bombeada", "L/s", *flow[:2], unit.at(flow[2])],
        ["Velocidade na linha", "m/s", *speed],
        ["Perda contínua", "m", *friction],
        ["Perda nas peças", "m", *local],
        ["Altura total de elevação", "m", *head],
        ["Potência de eixo", "kW", *power],
        ["Potência com reserva", "kW", *need],
        ["Reservação exigida (1/3 do dia de pico)", "m³", *store],
        ["Reservação instalada", "m³", *tank],
        ["Sobra de reservação", "m³", *spare],
        ["Autonomia no dia de pico", "h", *autonomy],
    )
    m.text(
        "A segunda câmara de reservação entra em serviço em 2027.", "As perdas incluem a água de serviço do tratamento."
    )
    m.sheet("Captação", (50, 12, 14))
    m.heading("Verificações para o fim de plano")
    m.table(
        ["Item", "Valor", "Unidade"],
        ["Vazão a outorgar (bombeada em 2046)", unit.at(intake), unit("L/s", "m³/h")],
        ["Q95 do rio", river, "L/s"],
        ["Fração da Q95 captada", share, "%"],
        ["Cota do eixo da bomba", axis, "m"],
        ["Altura de sucção", rise, "m"],
        ["Pressão atmosférica", air, "m"],
        ["Pressão de vapor", vapour, "m"],
        ["Perda na sucção, admitida", inlet, "m"],
        ["NPSH disponível", npsh, "m"],
        ["NPSH requerido", required, "m"],
        ["Folga de NPSH", f("NPSH margin", npsh - required, 2, f"={npsh}-{required}"), "m"],
        ["Motor adotado (1 + 1 de reserva, com inversor)", g(11, 0, "motor"), "kW"],
    )
