"""Three lifts in series in Rio Grande do Sul, a live sheet each, with the data sheet last. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(font="Calibri", size=11, header="Planalto Engenharia Rural - Linha Arroio das Cutias/RS")

# name, route, connections served, suction level, outlet, length, outside diameter, wall, sum of K, efficiency
LIFTS = (
    ("EB-1", "da fonte ao RAP-1", 310, 402.5, 461.3, 1420, 90, 6.7, 9.4, 64),
    ("EB-2", "do RAP-1 ao RAP-2", 185, 458.6, 524.9, 1865, 75, 5.6, 8.2, 58),
    ("EB-3", "do RAP-2 ao RAP-3", 80, 522.2, 573.8, 940, 50, 3.7, 7.6, 46),
)


def write(m: Memorial) -> None:
    g = m.given
    slips = (
        {"bore": m.fault("the bore of EB-1 takes off one wall only")},
        {
            "flow": m.fault("the flow of EB-2 is divided by a typed 20 h, not the 14 h of pumping"),
            "power": m.fault("the power of EB-2 uses the static lift for the total head"),
        },
        {"lift": m.fault("the lift of EB-3 is a value typed over the formula")},
    )
    stale = m.fault("the data sheet gives 5 cv for the motor of EB-1")
    m.subject("water")
    m.sheet("Premissas", (52, 14, 14))
    m.heading("Linha Arroio das Cutias/RS - memória de cálculo dos recalques")
    m.text("Três bombeamentos em série, todos com sucção afogada.", "Cada um atende todas as economias a jusante.")
    size, each, k1 = g(3.2, 1, "household"), g(160, 0, "per capita"), g(1.2, 2, "K1")
    hours, rough, margin = g(14, 0, "pumping hours"), g(145, 0, "C"), g(30, 0, "motor margin")
    wave, limit = g(310, 0, "celerity"), g(125, 0, "pipe rating")
    m.table(
        ["Moradores por economia", size, "hab"],
        ["Quota per capita (com perdas)", each, "l/hab/dia"],
        ["Reforço diário k1", k1, "-"],
        ["Jornada de bombeamento", hours, "h/dia"],
        ["C de Hazen-Williams (PEAD)", rough, "-"],
        ["Reserva de potência", margin, "%"],
        ["Celeridade da onda (catálogo)", wave, "m/s"],
        ["Pressão admissível, PEAD PE 100 PN 12,5", limit, "mca"],
        head=0,
    )
    m.text("J = 10,65 x (Q/C)^1,852 / Di^4,87; golpe = c x v / g")
    card = []
    for i, (name, route, *data) in enumerate(LIFTS):
        slip = slips[i].get
        labels = ["connections", "suction", "outlet", "length", "DE", "wall", "K", "efficiency"]
        homes, low, high, length, de, wall, ks, eta = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data, (0, 2, 2, 0, 0, 1, 1, 0), labels, strict=True)
        )

        def f(what, value, formula, decimals=2, fault=None, name=name):
            return m.figure(f"{what} of {name}", value, decimals, formula, fault=fault)

        people = f("population", homes * size, f"={homes}*{size}", 0)
        daily = f("peak-day volume", people * each * k1 / 1000, f"={people}*{each}*{k1}/1000")
        t = 20 if slip("flow") else hours
        hourly = f("flow", daily / t, f"={daily}/{t}", 2, slip("flow"))
        flow = f("flow in L/s", hourly / 3.6, f"={hourly}/3.6", 3)
        walls = 1 if slip("bore") else 2
        bore = f("bore", de - walls * wall, f"={de}-{walls}*{wall}", 1, slip("bore"))
        speed = f("velocity", 4000 * flow / pi / bore**2, f"=4000*{flow}/PI()/{bore}^2", 3)
        unit = f(
            "unit loss",
            10650 * (flow / 1000 / rough) ** 1.852 / (bore / 1000) ** 4.87,
            f"=10650*({flow}/1000/{rough})^1.852/({bore}/1000)^4.87",
        )
        loss = f("friction loss", unit * length / 1000, f"={unit}*{length}/1000")
        local = f("local losses", ks * speed**2 / 19.62, f"={ks}*{speed}^2/19.62")
        typed = slip("lift")
        lift = f("static lift", 43.7 if typed else high - low, "" if typed else f"={high}-{low}", 2, typed)
        head = f("total head", lift + loss + local, f"={lift}+{loss}+{local}")
        h = lift if slip("power") else head
        power = f("power", flow * h / 0.75 / eta, f"={flow}*{h}/(75*{eta}/100)", 2, slip("power"))
        needed = f("power with margin", power * (1 + margin / 100), f"={power}*(1+{margin}/100)")
        motor = g(next(p for p in (2, 3, 4, 5, 6, 7.5, 10) if p >= needed), 1, f"motor of {name}")
        surge = f("surge", wave * speed / 9.81, f"={wave}*{speed}/9.81")
        top = f("greatest pressure", lift + surge, f"={lift}+{surge}")
        m.sheet(name, (52, 14, 14))
        m.heading(f"Recalque {name}: {route}")
        m.table(
            ["ENTRADAS", "Valor", "Unid."],
            ["Economias atendidas no fim de plano", homes, "econ."],
            ["Cota do NA mínimo de sucção", low, "m"],
            ["Cota de descarga", high, "m"],
            ["Comprimento da linha", length, "m"],
            ["Diâmetro externo DE", de, "mm"],
            ["Parede do tubo", wall, "mm"],
            ["Soma dos K das peças", ks, "-"],
            ["Rendimento da bomba", eta, "%"],
        )
        m.table(
            ["RESULTADOS", "Valor", "Unid."],
            ["População abastecida", people, "hab"],
            ["Consumo do dia de pico", daily, "m³/dia"],
            ["Vazão de recalque", hourly, "m³/h"],
            ["", flow, "l/s"],
            ["Diâmetro interno Di", bore, "mm"],
            ["Velocidade de escoamento", speed, "m/s"],
            ["Perda unitária J", unit, "m/km"],
            ["Perda contínua", loss, "mca"],
            ["Perda nas peças", local, "mca"],
            ["Altura geométrica", lift, "m"],
            ["AMT", head, "mca"],
            ["Potência no eixo", power, "CV"],
            ["Potência com reserva", needed, "CV"],
            ["Motor comercial", stale.at(motor) if i == 0 else motor, "CV"],
            ["Golpe de aríete", surge, "mca"],
            ["Pressão estática + golpe", top, "mca"],
        )
        quoted = stale.at(g(stale(motor, 5), 1, "motor on the data sheet")) if i == 0 else f"{motor}"
        card.append([name, f"{hourly}", f"{head}", quoted, f"{de}", f"{length}"])
    m.sheet("Ficha técnica", (16, 16, 14, 14, 16, 16))
    m.heading("Ficha técnica dos recalques")
    m.table(["Estação", "Vazão (m³/h)", "AMT (mca)", "Motor (CV)", "PEAD DE (mm)", "Extensão (m)"], *card)
    m.text("Cada estação recebe duas motobombas iguais, uma delas de reserva.")
