"""Two boosters and their tanks in São Paulo, in a live workbook with formulas in words. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts", "data-sheet", "formula-in-words")
STYLE = Style(font="Tahoma", size=10, landscape=True, header="Itapeti Infraestrutura Urbana - MC-HID-02")

# zone, lots, ground, supply pressure, inlet, length, bore, equivalent length, efficiency, tank diameter, water depth
ZONES = (
    ("Zona Média", 412, 742.3, 18, 791.6, 865, 108.4, 46, 63, 5.0, 6.8),
    ("Zona Alta", 236, 755.8, 14, 818.4, 1130, 77.2, 38, 56, 4.0, 6.2),
)


def write(m: Memorial) -> None:
    g = m.given
    slips = (
        {
            "store": m.fault("the storage of Zona Média is a fifth of the day, not a third"),
            "head": m.fault("the head of Zona Média does not take off the supply pressure"),
        },
        {
            "people": m.fault("the population of Zona Alta is typed in from another estate"),
            "kw": m.fault("the power of Zona Alta is multiplied by 0.7355 to turn kW into cv"),
            "total": m.fault("the virtual length of Zona Alta takes off the fittings instead of adding them"),
        },
    )
    size, each, k1, k2 = g(3.6, 1, "household"), g(200, 0, "per capita"), g(1.2, 2, "K1"), g(1.5, 2, "K2")
    hours, rough, margin = g(18, 0, "pumping hours"), g(135, 0, "C"), g(30, 0, "motor margin")
    sheets, card = [], []
    for i, (name, *data) in enumerate(ZONES):
        slip = slips[i].get
        labels = [
            "lots",
            "ground",
            "pressure",
            "inlet",
            "length",
            "bore",
            "fittings",
            "efficiency",
            "diameter",
            "depth",
        ]
        lots, ground, supply, inlet, length, bore, extra, eta, wide, deep = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data, (0, 2, 1, 2, 1, 1, 1, 0, 2, 2), labels, strict=True)
        )

        def f(what, value, formula, decimals=2, fault=None, name=name):
            return m.figure(f"{what} of {name}", value, decimals, formula, fault=fault)

        typed = slip("people")
        people = f("population", 724 if typed else lots * size, "" if typed else f"={lots}*{size}", 0, typed)
        mean = f("mean flow", people * each / 86400, f"={people}*{each}/86400", 3)
        day = f("peak-day flow", mean * k1, f"={mean}*{k1}", 3)
        hour = f("peak-hour flow", day * k2, f"={day}*{k2}", 3)
        flow = f("pumped flow", day * 24 / hours, f"={day}*24/{hours}", 3)
        hourly = f("pumped flow in m3/h", flow * 3.6, f"={flow}*3.6")
        speed = f("velocity", 4000 * flow / pi / bore**2, f"=4000*{flow}/PI()/{bore}^2")
        sign, op = (-1, "-") if slip("total") else (1, "+")
        total = f("virtual length", length + sign * extra, f"={length}{op}{extra}", 1, slip("total"))
        unit = f(
            "unit loss",
            10.643 * (flow / 1000 / rough) ** 1.85 / (bore / 1000) ** 4.87,
            f"=10.643*({flow}/1000/{rough})^1.85/({bore}/1000)^4.87",
            5,
        )
        loss = f("head loss", unit * total, f"={unit}*{total}")
        lift = f("static lift", inlet - ground, f"={inlet}-{ground}")
        gain, term = (0, "") if slip("head") else (supply, f"-{supply}")
        head = f("total head", lift + loss - gain, f"={lift}+{loss}{term}", 2, slip("head"))
        kpa = f("discharge pressure", (lift + loss) * 9.81, f"=({lift}+{loss})*9.81", 0)
        kw = f("shaft power", 0.981 * flow * head / eta, f"=0.981*{flow}*{head}/{eta}")
        factor, op = (0.7355, "*") if slip("kw") else (1 / 0.7355, "/")
        cv = f("shaft power in cv", kw * factor, f"={kw}{op}0.7355", 2, slip("kw"))
        needed = f("power with margin", cv * (1 + margin / 100), f"={cv}*(1+{margin}/100)")
        motor = g(next(p for p in (3, 4, 5, 6, 7.5, 10, 12.5) if p >= needed), 1, f"motor of {name}")
        daily = f("peak-day volume", day * 86.4, f"={day}*86.4", 1)
        share = 5 if slip("store") else 3
        store = f("storage needed", daily / share, f"={daily}/{share}", 1, slip("store"))
        tank = f("tank volume", pi * wide**2 / 4 * deep, f"=PI()*{wide}^2/4*{deep}", 1)
        sheets.append(
            (
                ["Lotes", lots, "un", "projeto urbanístico"],
                ["População de saturação", people, "hab", "lotes x ocupação"],
                ["Qméd", mean, "L/s", "população x consumo"],
                ["Qmáx dia", day, "L/s", "média x K1"],
                ["Qmáx hora", hour, "L/s", "máxima diária x K2"],
                ["Q booster", flow, "L/s", "máxima diária nas horas de operação"],
                ["Q booster", hourly, "m³/h", ""],
                ["Cota do eixo do booster", ground, "m", "topografia"],
                ["Pressão mínima na sucção", supply, "mca", "diretriz da concessionária"],
                ["Cota de entrada no reservatório", inlet, "m", "topografia"],
                ["Extensão do recalque", length, "m", "planta"],
                ["Compr. equivalente das conexões", extra, "m", "tabela do fabricante"],
                ["Compr. virtual", total, "m", "extensão mais conexões"],
                ["Ø interno", bore, "mm", "tubo de 1 MPa"],
                ["Velocidade", speed, "m/s", "vazão sobre área"],
                ["Perda unitária", unit, "m/m", "Hazen-Williams"],
                ["Perda total", loss, "mca", "unitária x compr. virtual"],
                ["Desnível", lift, "m", "entrada menos eixo"],
                ["Hman", head, "mca", "desnível mais perda, menos pressão na sucção"],
                ["Pressão na descarga", kpa, "kPa", "desnível mais perda"],
                ["Eficiência da bomba", eta, "%", "curva"],
                ["Potência consumida", kw, "kW", "peso específico x vazão x Hman / eficiência"],
                ["Potência consumida", cv, "cv", ""],
                ["Potência mínima do motor", needed, "cv", "com a margem"],
                ["Motor instalado", motor, "cv", "comercial"],
                ["Volume do dia de maior consumo", daily, "m³", ""],
                ["Reservação exigida", store, "m³", "um terço do volume diário"],
                ["Ø do reservatório", wide, "m", "adotado"],
                ["Lâmina útil", deep, "m", "adotada"],
                ["Volume útil", tank, "m³", "cilindro"],
            )
        )
        card.append([name, f"{people}", f"{hourly}", f"{head}", f"{motor}", f"{length}", f"{tank}"])
    m.subject("water")
    m.sheet("Ficha Técnica", (42, 16, 16))
    m.heading("Loteamento Parque das Grumixameiras (SP) - boosters e reservação")
    m.text("Cada zona tem interligação própria à rede pública.")
    items = ("Resumo", "População [hab]", "Vazão [m³/h]", "Hman [mca]", "Motor [cv]", "Recalque [m]", "Reserva [m³]")
    m.table(*zip(items, *card, strict=True))
    m.heading("Diretrizes")
    m.table(
        ["Ocupação", size, "hab/lote"],
        ["Consumo, com perdas", each, "L/hab.dia"],
        ["K1", k1, ""],
        ["K2", k2, ""],
        ["Operação dos boosters", hours, "h/dia"],
        ["Coeficiente C", rough, ""],
        ["Margem do motor", margin, "%"],
        head=0,
        borders=False,
    )
    for (name, *_), rows in zip(ZONES, sheets, strict=True):
        m.sheet(name, (38, 13, 9, 52))
        m.heading(f"Booster e reservatório da {name}")
        m.table(["Parâmetro", "Valor", "Un.", "Origem"], *rows)
