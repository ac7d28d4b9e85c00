"""Three chlorinated wells in Maranhão, in a workbook of pasted values with the data sheet first. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(font="Verdana", size=9, header="BABAÇU GEOLOGIA E POÇOS", pasted=True, carry_printed=True)

# well, people, static level, specific capacity, pump depth, height of the inlet, length, bore, efficiency
WELLS = (
    ("PT-01", 1240, 18.4, 1.15, 42, 14.5, 168, 77.2, 61),
    ("PT-02", 860, 24.7, 0.72, 48, 12.8, 235, 77.2, 57),
    ("PT-03", 530, 15.2, 0.54, 36, 11.6, 124, 54.6, 52),
)


def write(m: Memorial) -> None:
    g = m.given
    slips = (
        {"dose": m.fault("the hypochlorite of PT-01 is not divided by its 65% of active chlorine")},
        {
            "head": m.fault("the head of PT-02 starts from the static level"),
            "draw": m.fault("the drawdown of PT-02 uses the specific capacity of PT-01"),
        },
        {"day": m.fault("the demand of PT-03 uses 150 L a head, not 120")},
    )
    stale = m.fault("the data sheet gives an old flow for PT-01")
    each, k1, hours = g(120, 0, "per capita"), g(1.2, 1, "K1"), g(12, 0, "pumping hours")
    rough, dose = g(130, 0, "C"), g(2, 1, "chlorine dose")
    active, strength = g(65, 0, "active chlorine"), g(1, 1, "solution strength")
    sheets, card, flows = [], [], []
    for i, (name, *data) in enumerate(WELLS):
        slip = slips[i].get
        labels = ["population", "static-level", "capacity", "depth", "inlet", "length", "bore", "efficiency"]
        people, still, capacity, depth, inlet, length, bore, eta = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data, (0, 2, 2, 2, 2, 2, 1, 0), labels, strict=True)
        )

        def f(what, value, decimals=2, fault=None, name=name):
            return m.figure(f"{what} of {name}", value, decimals, fault=fault)

        daily = f("peak-day volume", people * (150 if slip("day") else each) * k1 / 1000, 2, slip("day"))
        flow = f("pumped flow", daily / hours)
        litres = f("pumped flow in L/s", flow / 3.6)
        draw = f("drawdown", flow / (1.15 if slip("draw") else capacity), 2, slip("draw"))
        level = f("dynamic level", still + draw)
        cover = f("submergence", depth - level)
        speed = f("velocity", flow / 3600 / (pi * (bore / 1000) ** 2 / 4))
        loss = f("head loss", 10.643 * (flow / 3600 / rough) ** 1.85 / (bore / 1000) ** 4.87 * length)
        head = f("total head", (still if slip("head") else level) + inlet + loss, 2, slip("head"))
        power = f("power", flow * head / (2.7 * eta))
        margin = g(50 if power <= 2 else 30, 0, f"motor margin of {name}")
        needed = f("power with margin", power * (1 + margin / 100))
        motor = g(next(p for p in (2, 2.5, 3, 4, 5, 6, 7.5) if p >= needed), 1, f"motor of {name}")
        chlorine = f("chlorine a day", daily * dose, 1)
        product = f("hypochlorite a day", chlorine / (1 if slip("dose") else active / 100), 1, slip("dose"))
        solution = f("solution a day", product / (10 * strength), 1)
        feed = f("dosing flow", solution / hours)
        sheets.append(
            (
                ("POPULAÇÃO DE PROJETO DO SETOR", "P", "hab", people),
                ("DEMANDA MÁXIMA DIÁRIA", "Vd", "m³/d", daily),
                ("VAZÃO DE EXPLOTAÇÃO", "Qe", "m³/h", stale.at(flow) if i == 0 else flow),
                ("IDEM", "Qe", "L/s", litres),
                ("NÍVEL ESTÁTICO", "NE", "m", still),
                ("CAPACIDADE ESPECÍFICA", "Q/s", "m³/h/m", capacity),
                ("REBAIXAMENTO", "s", "m", draw),
                ("NÍVEL DINÂMICO", "ND", "m", level),
                ("PROFUNDIDADE DO CRIVO", "Pc", "m", depth),
                ("SUBMERGÊNCIA", "Sb", "m", cover),
                ("ENTRADA DA CAIXA ACIMA DA BOCA DO POÇO", "Hr", "m", inlet),
                ("COMPRIMENTO VIRTUAL (EDUTOR, LINHA E PEÇAS)", "Lv", "m", length),
                ("DIÂMETRO INTERNO", "Di", "mm", bore),
                ("VELOCIDADE", "V", "m/s", speed),
                ("PERDA DE CARGA", "Hf", "m", loss),
                ("ALTURA MANOMÉTRICA", "Hm", "mca", head),
                ("RENDIMENTO", "η", "%", eta),
                ("POTÊNCIA ABSORVIDA", "N", "cv", power),
                ("ACRÉSCIMO", "f", "%", margin),
                ("POTÊNCIA CORRIGIDA", "Nc", "cv", needed),
                ("MOTOR INDICADO", "", "cv", motor),
                ("CLORO ATIVO", "Mc", "g/d", chlorine),
                ("HIPOCLORITO DE CÁLCIO", "Mp", "g/d", product),
                ("VOLUME DE SOLUÇÃO", "Vs", "L/d", solution),
                ("VAZÃO DA DOSADORA", "qd", "L/h", feed),
            )
        )
        quoted = stale.at(g(stale(flow, 18.5), 2, "flow on the data sheet")) if i == 0 else f"{flow}"
        card.append([name, f"{people}", quoted, f"{level}", f"{head}", f"{motor}"])
        flows.append(flow)
    m.subject("water")
    m.sheet("FICHA", (48, 13, 13, 13))
    m.heading("FICHA TÉCNICA - POVOADO ENSEADA DO ANAJAZEIRO (MA)")
    items = ("POÇO", "POPULAÇÃO (hab)", "VAZÃO (m³/h)", "ND (m)", "ALT. MANOMÉTRICA (mca)", "MOTOR (cv)")
    m.table(*zip(items, *card, strict=True))
    m.table(["PRODUÇÃO DOS TRÊS POÇOS (m³/h)", m.figure("total flow", sum(flows))], head=0)
    m.heading("CRITÉRIOS COMUNS")
    m.table(
        ["PER CAPITA (L/hab.d)", each],
        ["K1", k1],
        ["REGIME DE BOMBEAMENTO (h/d)", hours],
        ["COEF. DE HAZEN-WILLIAMS", rough],
        ["DOSAGEM DE CLORO (mg/L)", dose],
        ["TEOR DE CLORO NO HIPOCLORITO (%)", active],
        ["CONCENTRAÇÃO DO PRODUTO NA SOLUÇÃO (%)", strength],
        head=0,
    )
    m.text("CADA POÇO ALIMENTA A CAIXA ELEVADA DO SEU SETOR.", "A DOSADORA LIGA JUNTO COM A BOMBA DO POÇO.")
    for (name, *_), rows in zip(WELLS, sheets, strict=True):
        m.sheet(name, (7, 54, 9, 11, 12))
        m.heading(f"DIMENSIONAMENTO DO POÇO {name}")
        m.table(["ITEM", "DISCRIMINAÇÃO", "SÍMB.", "UND", "VALOR"], *([f"{n:02}", *r] for n, r in enumerate(rows, 1)))
