"""Three districts in Paraná, each with its well, main and tank, in a live workbook. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts",)
STYLE = Style(font="Calibri", size=10, landscape=True)

PLACES = ("Vila Guaricanga", "Água do Pavão", "Três Figueiras")


def write(m: Memorial) -> None:
    no_k1 = m.fault("the peak-hour flow of Água do Pavão leaves out K1")
    other_length = m.fault("the head loss of Três Figueiras uses the length of Água do Pavão")
    no_riser = m.fault("the total head of Vila Guaricanga leaves out the riser and manifold losses")
    small_tank = m.fault("the tank of Água do Pavão is under its required volume", valued=False)
    short_sum = m.fault("the total length of mains leaves out Três Figueiras")

    def inputs(label, unit, values, decimals=0):
        row = [m.given(v, decimals, f"{label} of {p}") for v, p in zip(values, PLACES, strict=True)]
        return row, [label, unit, *row]

    m.subject("water")
    m.sheet("Dados", (52, 14, 18, 18, 18))
    m.heading("MUNICÍPIO DE GUARICANGA DO PIQUIRI - PR")
    m.text("Abastecimento de água dos distritos - Memorial de cálculo")
    m.text("Cada distrito terá poço, adutora e reservatório próprios, sem interligação.")
    m.heading("A. Parâmetros comuns")
    rate, years = m.given(1.1, 2, "growth rate"), m.given(20, 0, "design period")
    each, hours = m.given(150, 0, "per capita"), m.given(18, 0, "pumping hours")
    k1, k2, c = m.given(1.2, 2, "K1"), m.given(1.5, 2, "K2"), m.given(140, 0, "Hazen-Williams C")
    wave, rating = m.given(300, 0, "celerity"), m.given(100, 0, "pipe rating")
    m.table(
        ["Crescimento geométrico", "% a.a.", rate],
        ["Alcance (2026 a 2046)", "anos", years],
        ["Consumo per capita, com perdas", "L/hab.dia", each],
        ["Coeficiente do dia de maior consumo K1", "-", k1],
        ["Coeficiente da hora de maior consumo K2", "-", k2],
        ["Funcionamento das bombas", "h/dia", hours],
        ["Coeficiente de Hazen-Williams", "-", c],
        ["Celeridade no PEAD (fabricante)", "m/s", wave],
        ["Pressão admissível, PEAD PE 100 PN 10", "mca", rating],
        head=0,
    )
    m.heading("B. Levantamentos")
    now, r1 = inputs("População em 2026", "hab", (1180, 640, 410))
    well, r2 = inputs("Vazão explotável do poço", "m³/h", (19, 10.5, 7.2), 1)
    ground, r3 = inputs("Cota da boca do poço", "m", (512.4, 468.15, 541.7), 2)
    level, r4 = inputs("Profundidade do nível dinâmico", "m", (64, 48.5, 71), 2)
    inlet, r5 = inputs("Cota de entrada no reservatório", "m", (553.85, 502.6, 579.05), 2)
    length, r6 = inputs("Extensão da adutora", "m", (1340, 865, 520))
    _, r7 = inputs("Diâmetro externo", "mm", (90, 63, 50))
    bore, r8 = inputs("Diâmetro interno", "mm", (79.2, 55.4, 44), 1)
    riser, r9 = inputs("Perdas no edutor e barrilete (adotadas)", "m", (4.6, 3.1, 3.8), 2)
    eta, r10 = inputs("Rendimento da bomba", "%", (64, 58, 54))
    m.table(["Item", "Unid.", *PLACES], r1, r2, r3, r4, r5, r6, r7, r8, r9, r10)

    def district(i):
        def f(what, value, decimals, formula, fault=None):
            return m.figure(f"{what} of {PLACES[i]}", value, decimals, formula, fault=fault)

        pop = f(
            "population", round(now[i] * (1 + rate / 100) ** years), 0, f"=ROUND({now[i]}*(1+{rate}/100)^{years},0)"
        )
        mean = f("mean flow", pop * each / 86400, 3, f"={pop}*{each}/86400")
        day = f("peak-day flow", mean * k1, 3, f"={mean}*{k1}")
        base = no_k1(day, mean) if i == 1 else day
        hour = f("peak-hour flow", base * k2, 3, f"={base}*{k2}", no_k1 if i == 1 else None)
        q = f("pumped flow", day * 24 / hours, 3, f"={day}*24/{hours}")
        q_h = f("pumped flow in m3/h", q * 3.6, 2, f"={q}*3.6")
        use = f("share of the yield", q_h / well[i] * 100, 1, f"={q_h}/{well[i]}*100")
        v = f("velocity", 4000 * q / pi / bore[i] ** 2, 2, f"=4000*{q}/PI()/{bore[i]}^2")
        j = f(
            "unit loss",
            10643 * (q / 1000 / c) ** 1.85 / (bore[i] / 1000) ** 4.87,
            2,
            f"=10643*({q}/1000/{c})^1.85/({bore[i]}/1000)^4.87",
        )
        run = other_length(length[2], length[1]) if i == 2 else length[i]
        loss = f("head loss", j * run / 1000, 2, f"={j}*{run}/1000", other_length if i == 2 else None)
        lift = f("static lift", inlet[i] - ground[i] + level[i], 2, f"={inlet[i]}-{ground[i]}+{level[i]}")
        omit = i == 0 and bool(no_riser)
        head = f(
            "total head",
            lift + loss + (0 if omit else riser[i]),
            2,
            f"={lift}+{loss}" + ("" if omit else f"+{riser[i]}"),
            no_riser if i == 0 else None,
        )
        power = f("power", q * head / (0.75 * eta[i]), 2, f"={q}*{head}/(75*{eta[i]}/100)")
        motor = m.given((12.5, 7.5, 6)[i], 1, f"motor of {PLACES[i]}")
        surge = f("surge", wave * v / 9.81, 1, f"={wave}*{v}/9.81")
        top = f("peak pressure", inlet[i] - ground[i] + surge, 1, f"={inlet[i]}-{ground[i]}+{surge}")
        daily = f("peak-day volume", day * 86.4, 1, f"={day}*86.4")
        need = f("required storage", daily / 3, 1, f"={daily}/3")
        tank = m.given(
            (100, small_tank(50, 40), 35)[i], 0, f"tank of {PLACES[i]}", fault=small_tank if i == 1 else None
        )
        lasts = f("hours of storage", tank / daily * 24, 1, f"={tank}/{daily}*24")
        return (
            pop,
            mean,
            day,
            hour,
            q,
            q_h,
            use,
            v,
            j,
            loss,
            lift,
            head,
            power,
            motor,
            surge,
            top,
            daily,
            need,
            tank,
            lasts,
        )

    rows = list(zip(*(district(i) for i in range(3)), strict=True))
    labels = (
        ("População em 2046", "hab"),
        ("Vazão média", "L/s"),
        ("Vazão máxima diária", "L/s"),
        ("Vazão máxima horária (rede)", "L/s"),
        ("Vazão de recalque", "L/s"),
        ("Vazão de recalque", "m³/h"),
        ("Parcela utilizada da vazão explotável", "%"),
        ("Velocidade", "m/s"),
        ("Perda unitária (Hazen-Williams)", "m/km"),
        ("Perda de carga na adutora", "m"),
        ("Altura geométrica, desde o nível dinâmico", "m"),
        ("Altura manométrica total", "mca"),
        ("Potência no eixo", "cv"),
        ("Motor adotado", "cv"),
        ("Sobrepressão (Joukowsky)", "mca"),
        ("Estática + sobrepressão na boca do poço", "mca"),
        ("Volume do dia de maior consumo", "m³"),
        ("Reservação necessária (um terço do dia)", "m³"),
        ("Reservatório adotado", "m³"),
        ("Autonomia no dia de maior consumo", "h"),
    )
    lines = [[*label, *row] for label, row in zip(labels, rows, strict=True)]
    m.sheet("Dimensionamento", (52, 14, 18, 18, 18))
    for title, part in (
        ("C. Demandas", lines[:7]),
        ("D. Adutoras e bombas", lines[7:16]),
        ("E. Reservação", lines[16:]),
    ):
        m.heading(title)
        m.table(["Item", "Unid.", *PLACES], *part)

    def total(what, parts, decimals, fault=None):
        return m.figure(what, sum(parts), decimals, "=" + "+".join(f"{p}" for p in parts), fault=fault)

    m.sheet("Totais", (52, 14, 18))
    m.heading("F. Totais dos três distritos")
    m.table(
        ["População atendida em 2046", "hab", total("total population", rows[0], 0)],
        ["Produção no dia de maior consumo", "m³", total("total daily volume", rows[16], 1)],
        ["Adutoras a assentar", "m", total("total length", short_sum(length, length[:2]), 0, short_sum)],
        ["Potência instalada", "cv", total("total motor power", rows[13], 1)],
        ["Reservação a construir", "m³", total("total storage", rows[18], 0)],
        head=0,
    )
    m.text("A água será clorada e fluoretada na entrada de cada reservatório.")
