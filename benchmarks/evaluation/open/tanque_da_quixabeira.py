"""A live workbook from Paraíba: a dug well below a dam, a surface pump and a gravity branch. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("formula-in-words",)
STYLE = Style(font="Calibri", size=10)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    linear = m.fault("the population grows by simple interest where the sheet says geometric")
    no_suction = m.fault("the static lift leaves out the suction height")
    stale = m.fault("the gravity main's loss uses the rising main's length")
    small = m.fault("the motor adopted is under the power needed", valued=False)
    typed = m.fault("the monthly energy is a typed number with no visible cause")

    def sheet(name: str, title: str, *rows: tuple) -> None:
        m.sheet(name, (44, 13, 11, 52))
        m.heading(title)
        m.table(("Discriminação", "Valor", "Unid.", "Critério"), *rows)

    m.subject("water")
    homes, size = g(143, 0, "households"), g(4, 0, "people per household")
    rate, years, each = g(2.2, 1, "growth rate"), g(20, 0, "horizon"), g(100, 0, "per capita")
    k1, k2, hours = g(1.2, 1, "K1"), g(1.5, 1, "K2"), g(14, 0, "pumping hours")
    now = f("present population", homes * size, 0, f"={homes}*{size}")
    grown = linear(now * (1 + rate / 100) ** years, now * (1 + rate / 100 * years))
    growth = linear(f"(1+{rate}/100)^{years}", f"(1+{rate}/100*{years})")
    end = f("design population", round(grown), 0, f"=ROUND({now}*{growth},0)", fault=linear)
    daily = f("mean daily volume", end * each / 1000, 2, f"={end}*{each}/1000")
    peak = f("peak-day volume", daily * k1, 2, f"={daily}*{k1}")
    qm = f("mean flow", daily / 86.4, 3, f"={daily}/86.4")
    qd = f("peak-day flow", qm * k1, 3, f"={qm}*{k1}")
    qh = f("peak-hour flow", qd * k2, 3, f"={qd}*{k2}")
    qb = f("pumped flow in m³/h", peak / hours, 2, f"={peak}/{hours}")
    q = f("pumped flow", qb / 3.6, 3, f"={qb}/3.6")
    tested = g(11.5, 1, "well yield")
    share = f("share of the yield used", qb / tested * 100, 1, f"={qb}/{tested}*100")
    sheet(
        "Demanda",
        "Sítio Tanque da Quixabeira (PB) - poço amazonas a jusante do açude",
        ("Residências", homes, "un", "cadastro de campo"),
        ("Moradores por residência", size, "hab", ""),
        ("População de hoje", now, "hab", "residências vezes moradores"),
        ("Crescimento anual", rate, "%", ""),
        ("Período de projeto", years, "anos", ""),
        ("População futura", end, "hab", "progressão geométrica"),
        ("Quota diária", each, "l/hab", "perdas incluídas"),
        ("K1", k1, "-", "dia de maior consumo"),
        ("K2", k2, "-", "hora de maior consumo"),
        ("Consumo diário médio", daily, "m³", "população futura vezes quota"),
        ("Consumo diário máximo", peak, "m³", "médio reforçado por K1"),
        ("Vazão média", qm, "l/s", "consumo médio em 24 horas"),
        ("Vazão do dia máximo", qd, "l/s", ""),
        ("Vazão de distribuição", qh, "l/s", "média reforçada por K1 e K2"),
        ("Jornada da bomba", hours, "h", ""),
        ("Vazão de bombeamento", qb, "m³/h", "consumo máximo dividido pela jornada"),
        ("Vazão de bombeamento", q, "l/s", ""),
        ("Vazão do poço na estiagem", tested, "m³/h", "teste de produção"),
        ("Comprometimento do poço", share, "%", ""),
        ("Sobra do poço", f("spare yield", tested - qb, 2, f"={tested}-{qb}"), "m³/h", ""),
        ("Volume anual", f("yearly volume", daily * 365, 0, f"={daily}*365"), "m³", "consumo médio em 365 dias"),
    )

    c = g(140, 0, "C")

    def pipe(name: str, flow: float, bore: float) -> tuple:
        v = f(f"velocity in {name}", 4000 * flow / (pi * bore**2), 2, f"=4000*{flow}/(PI()*{bore}^2)")
        value = 10650 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87
        return v, f(f"unit loss in {name}", value, 3, f"=10650*({flow}/1000/{c})^1.85/({bore}/1000)^4.87")

    zw, zp, zi = g(264.3, 2, "lowest well level"), g(268.1, 2, "pump axis level"), g(297.6, 2, "inlet level")
    ds, ls = g(75.6, 1, "suction bore"), g(32, 0, "suction virtual length")
    dr, lr, le = g(53.4, 1, "main bore"), g(720, 0, "main length"), g(24, 0, "equivalent length")
    economic = f("economic diameter", 1100 * sqrt(q / 1000), 1, f"=1100*SQRT({q}/1000)")
    vs, js = pipe("the suction", q, ds)
    vr, jr = pipe("the rising main", q, dr)
    fs = f("suction loss", js * ls / 1000, 2, f"={js}*{ls}/1000")
    fr = f("rising main loss", jr * (lr + le) / 1000, 2, f"={jr}*({lr}+{le})/1000")
    hs = f("suction height", zp - zw, 2, f"={zp}-{zw}")
    hr = f("delivery height", zi - zp, 2, f"={zi}-{zp}")
    lift = f("static lift", hr + no_suction(hs, 0), 2, no_suction(f"={hr}+{hs}", f"={hr}"), fault=no_suction)
    head = f("total head", lift + fs + fr, 2, f"={lift}+{fs}+{fr}")
    sheet(
        "Recalque",
        "Sucção e adutora de recalque",
        ("Coeficiente C (PVC)", c, "-", "Hazen-Williams: 10,65; expoentes 1,85 e 4,87"),
        ("Diâmetro econômico", economic, "mm", "Bresse, K de 1,1"),
        ("Sucção: diâmetro interno", ds, "mm", "DN 75"),
        ("Sucção: comprimento virtual", ls, "m", "tubo, crivo e curva"),
        ("Sucção: velocidade", vs, "m/s", ""),
        ("Sucção: perda unitária", js, "m/km", ""),
        ("Sucção: perda total", fs, "m", ""),
        ("Recalque: diâmetro interno", dr, "mm", "PBA DN 50"),
        ("Recalque: extensão", lr, "m", ""),
        ("Recalque: equivalente das peças", le, "m", ""),
        ("Recalque: velocidade", vr, "m/s", "vazão sobre a seção"),
        ("Recalque: perda unitária", jr, "m/km", ""),
        ("Recalque: perda total", fr, "m", "sobre a extensão mais as peças"),
        ("Cota do nível mínimo no poço", zw, "m", ""),
        ("Cota do eixo da bomba", zp, "m", ""),
        ("Cota de entrada no reservatório", zi, "m", ""),
        ("Altura de sucção", hs, "m", ""),
        ("Altura de recalque", hr, "m", ""),
        ("Altura geométrica total", lift, "m", "do nível mínimo à entrada"),
        ("Altura manométrica", head, "mca", "geométrica mais perdas"),
    )

    eff, margin = g(55, 0, "efficiency"), g(30, 0, "motor margin")
    power = f("power", q * head / (0.75 * eff), 3, f"={q}*{head}/(0.75*{eff})")
    needed = f("power with margin", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
    motor = g(small(4, 2), 1, "motor", fault=small)
    kw = f("power in kW", power * 0.736, 3, f"={power}*0.736")
    energy = f("monthly energy", typed(kw * hours * 30, 914), 0, typed(f"={kw}*{hours}*30", ""), fault=typed)
    air, vapour, asks = g(10.01, 2, "atmospheric head"), g(0.43, 2, "vapour head"), g(2.8, 2, "NPSH required")
    npsh = f("NPSH available", air - vapour - hs - fs, 2, f"={air}-{vapour}-{hs}-{fs}")
    sheet(
        "Bomba",
        "Eletrobomba centrífuga",
        ("Rendimento do conjunto", eff, "%", ""),
        ("Potência consumida", power, "CV", "vazão vezes altura, sobre 75 e o rendimento"),
        ("Acréscimo", margin, "%", ""),
        ("Potência mínima do motor", small.at(needed), "CV", ""),
        ("Motor escolhido", motor, "CV", "série comercial"),
        ("Potência consumida", kw, "kW", "0,736 kW por CV"),
        ("Energia mensal", energy, "kWh", "potência consumida em 30 jornadas"),
        ("Pressão atmosférica local", air, "mca", ""),
        ("Pressão de vapor a 30 °C", vapour, "mca", ""),
        ("NPSH disponível", npsh, "m", ""),
        ("NPSH requerido", asks, "m", "catálogo"),
        ("Folga contra cavitação", f("NPSH margin", npsh - asks, 2, f"={npsh}-{asks}"), "m", ""),
    )

    need, tank = f("storage needed", peak / 3, 2, f"={peak}/3"), g(40, 0, "tank volume")
    lasts = f("hours of storage", tank / peak * 24, 1, f"={tank}/{peak}*24")
    z0, z1, zv = g(294.8, 2, "lowest tank level"), g(297.3, 2, "highest tank level"), g(271.4, 2, "village ground")
    lg, dg = g(1530, 0, "gravity main length"), g(75.6, 1, "gravity main bore")
    vg, jg = pipe("the gravity main", qh, dg)
    fg = f("gravity main loss", jg * stale(lg, lr) / 1000, 2, f"={jg}*{stale(lg, lr)}/1000", fault=stale)
    line = f("hydraulic grade at the village", z0 - fg, 2, f"={z0}-{fg}")
    dose, strength = g(2, 1, "dose"), g(65, 0, "product strength")
    chlorine = f("chlorine per day", peak * dose, 1, f"={peak}*{dose}")
    product = f("hypochlorite per day", chlorine / strength * 100, 0, f"={chlorine}/{strength}*100")
    sheet(
        "Distribuição",
        "Reservatório apoiado, cloração e linha por gravidade",
        ("Reservação necessária", need, "m³", "terça parte do consumo diário máximo"),
        ("Reservação adotada", tank, "m³", ""),
        ("Excedente", f("storage surplus", tank - need, 2, f"={tank}-{need}"), "m³", ""),
        ("Autonomia", lasts, "h", "no dia de maior consumo"),
        ("Dosagem de cloro", dose, "g/m³", ""),
        ("Cloro ativo", chlorine, "g/dia", "no dia de maior consumo"),
        ("Teor das pastilhas", strength, "%", ""),
        ("Gasto de pastilhas", product, "g/dia", ""),
        ("Gasto em 30 dias", f("hypochlorite per month", product * 0.03, 2, f"={product}*30/1000"), "kg", ""),
        ("Cota do nível mínimo", z0, "m", ""),
        ("Cota do nível máximo", z1, "m", ""),
        ("Linha até o povoado: extensão", lg, "m", "sem derivações; peças desprezadas"),
        ("Linha: diâmetro interno", dg, "mm", "PBA DN 75"),
        ("Linha: velocidade", vg, "m/s", "com a vazão de distribuição"),
        ("Linha: perda unitária", jg, "m/km", ""),
        ("Linha: perda total", fg, "m", ""),
        ("Piezométrica na entrada do povoado", line, "m", "a partir do nível mínimo"),
        ("Terreno na entrada do povoado", zv, "m", ""),
        ("Pressão dinâmica", f("dynamic pressure", line - zv, 2, f"={line}-{zv}"), "mca", "mínimo de 10 mca"),
        ("Pressão estática", f("static pressure", z1 - zv, 2, f"={z1}-{zv}"), "mca", "máximo de 50 mca"),
    )
