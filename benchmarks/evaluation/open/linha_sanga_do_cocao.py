"""A live comparison of three diameters for one rising main, with each formula in words."""

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("scenarios", "formula-in-words")
STYLE = Style(font="Liberation Sans", size=10, landscape=True)


def write(m: Memorial) -> None:
    per_second = m.fault("the flow in L/s is the flow in m3/h divided by 6, not 3.6")
    row = m.fault("the static lift reads the ground at the tank, a row above its water level")
    other_bore = m.fault("the velocity of alternative C reads the diameter of B")
    no_fittings = m.fault("the loss of alternative A leaves out the equivalent length")
    efficiency_typed = m.fault(
        "the power of alternative B has an efficiency of 0.85 typed in it, where 0.65 is declared"
    )
    all_day = m.fault("the energy of alternative C uses 24 h for the 14 h of pumping")
    typed = m.fault("the pipe cost of alternative A is typed over")
    small = m.fault("the adopted motor is under the required power", valued=False)
    g, f = m.given, m.figure
    volume, hours, length, fittings, c = g(468), g(14), g(2350), g(185), g(130)
    low, ground, high = g(518.4, 2), g(561.2, 2), g(576.9, 2)
    efficiency, tariff, recovery, margin = g(0.65, 2), g(0.72, 2), g(0.1175, 4), g(15)
    hourly = f("flow in m3/h", volume / hours, 2, f"={volume}/{hours}")
    u = per_second(3.6, 6)
    flow = f("flow in L/s", hourly / u, 2, f"={hourly}/{u}", fault=per_second)
    z = row(high, ground)
    lift = f("static lift", z - low, 2, f"={z}-{low}", fault=row)

    columns, bores, powers = [], [], []
    for name, inner, cost in (("A", 80, 128), ("B", 100, 152), ("C", 150, 318)):
        bore, price = g(inner), g(cost, 2)
        bores.append(bore)
        at = other_bore if name == "C" else None
        d = bores[1] if at else bore
        speed = f(f"velocity {name}", 4000 * flow / (3.1416 * d**2), 2, f"=4000*{flow}/(3.1416*{d}^2)", fault=at)
        value = 10.64 * (flow / 1000) ** 1.85 / (c**1.85 * (bore / 1000) ** 4.87)
        unit = f(f"unit loss {name}", value, 5, f"=10.64*({flow}/1000)^1.85/({c}^1.85*({bore}/1000)^4.87)")
        at = no_fittings if name == "A" else None
        run, cells = (length, f"{length}") if at else (length + fittings, f"({length}+{fittings})")
        loss = f(f"loss {name}", unit * run, 2, f"={unit}*{cells}", fault=at)
        head = f(f"total head {name}", lift + loss, 2, f"={lift}+{loss}")
        at = efficiency_typed if name == "B" else None
        e = 0.85 if at else efficiency
        power = f(f"power {name}", 9.81 * flow * head / (1000 * e), 2, f"=9.81*{flow}*{head}/(1000*{e})", fault=at)
        powers.append(power)
        at = all_day if name == "C" else None
        t = 24 if at else hours
        energy = f(f"energy {name}", power * t * 365, 0, f"={power}*{t}*365", fault=at)
        bill = f(f"energy cost {name}", energy * tariff, 2, f"={energy}*{tariff}")
        at = typed if name == "A" else None
        pipe = f(f"pipe cost {name}", 384000 if at else price * length, 2, "" if at else f"={price}*{length}", fault=at)
        total = f(f"yearly cost {name}", bill + pipe * recovery, 2, f"={bill}+{pipe}*{recovery}")
        columns.append((bore, speed, unit, loss, head, power, energy, bill, price, pipe, total))

    horses = f("power in cv", powers[1] / 0.736, 2, f"={powers[1]}/0.736")
    need = f("power with margin", horses * (1 + margin / 100), 2, f"={horses}*(1+{margin}/100)")
    motor = g(small(25, 5), 0, "motor", fault=small)
    labels = (
        ("Diâmetro interno", "mm", "catálogo"),
        ("Velocidade de escoamento", "m/s", "vazão ÷ área da seção"),
        ("Gradiente hidráulico", "m/m", "Hazen-Williams"),
        ("Perda na linha", "m", "gradiente × (extensão + comprimento equivalente)"),
        ("Altura de elevação total", "m", "altura estática + perda"),
        ("Potência absorvida", "kW", "9,81 × vazão × altura total ÷ (1000 × rendimento)"),
        ("Energia por ano", "kWh", "potência × horas de recalque × 365"),
        ("Despesa anual de energia", "R$", "energia × tarifa"),
        ("Preço do tubo assentado", "R$/m", "cotação"),
        ("Custo da tubulação", "R$", "preço × extensão"),
        ("Custo anual total", "R$", "energia + tubulação × fator de recuperação"),
    )
    m.subject("water")
    m.sheet("Base", (40, 10, 14, 44))
    m.heading("Linha Sanga do Cocão: memorial de cálculo do recalque")
    m.table(
        ["Grandeza", "Unidade", "Valor", "Como se obtém"],
        ["Nível da água no poço de sucção", "m", low, "topografia"],
        ["Terreno junto ao reservatório", "m", ground, "topografia"],
        ["Nível máximo no reservatório", "m", high, "projeto"],
        ["Altura estática", "m", lift, "nível máximo − nível de sucção"],
        ["Volume a recalcar por dia", "m³", volume, "estudo de demanda"],
        ["Horas de recalque", "h/dia", hours, "fora da ponta"],
        ["Vazão da bomba", "m³/h", hourly, "volume ÷ horas"],
        ["Vazão da bomba", "L/s", flow, "conversão de unidade"],
        ["Extensão", "m", length, "topografia"],
        ["Comprimento equivalente das peças", "m", fittings, "estimado"],
        ["Coeficiente C", "", c, "ferro dúctil revestido"],
        ["Rendimento global", "", efficiency, "fabricante"],
        ["Tarifa de energia", "R$/kWh", tariff, "concessionária"],
        ["Fator de recuperação de capital", "", recovery, "10% ao ano, 20 anos"],
    )
    m.sheet("Alternativas", (30, 9, 50, 15, 15, 15))
    m.table(
        ["Grandeza", "Unidade", "Como se obtém", "Alternativa A", "Alternativa B", "Alternativa C"],
        *([*label, *cells] for label, *cells in zip(labels, *columns, strict=True)),
    )
    m.heading("Conjunto elevatório para a alternativa B")
    m.text(m.tolerate("Adota-se a alternativa B, de investimento moderado.", "the choice of alternative"))
    m.table(
        ["Potência absorvida", "cv", "kW ÷ 0,736", horses],
        ["Acréscimo de segurança", "%", "adotado", margin],
        ["Potência requerida", "cv", "absorvida + acréscimo", small.at(need)],
        ["Motor escolhido", "cv", "série comercial", motor],
        head=0,
    )
