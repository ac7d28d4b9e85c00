"""A live workbook from Minas Gerais that compares three diameters by their annual cost. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("scenarios",)
STYLE = Style(size=10, header="Espinhaço Engenharia Hídrica - Estudo de diâmetro econômico")


def write(m: Memorial) -> None:
    old_lift = m.fault("the static lift is a typed 38.20 m that the two levels do not give")
    old_bresse = m.fault("the Bresse diameter is left from a project of 22 L/s")
    old_c = m.fault("the unit loss of alternative B uses C = 125, not the stated 140")
    all_day = m.fault("the yearly energy of alternative C counts 24 h a day, not 18 h")
    old_length = m.fault("the pipe cost of alternative A is for 2,040 m, not 2,400 m")

    litres, hours = m.given(32, 2, "pumped flow"), m.given(18, 0, "pumping hours")
    low, high = m.given(684.3, 2, "suction level"), m.given(725.8, 2, "delivery level")
    length, c = m.given(2400, 0, "main length"), m.given(140, 0, "C")
    k, bresse_k = m.given(12.4, 1, "sum of K"), m.given(1.1, 2, "Bresse K")
    pump, motor = m.given(0.75, 2, "pump efficiency"), m.given(0.91, 2, "motor efficiency")
    tariff, rate = m.given(0.74, 2, "tariff"), m.given(12, 1, "interest rate")
    years, margin = m.given(20, 0, "period"), m.given(10, 0, "motor margin")
    flow = m.figure("flow in m3/s", litres / 1000, 4, f"={litres}/1000")
    lift = m.figure("static lift", old_lift(high - low, 38.2), 2, old_lift(f"={high}-{low}", ""), fault=old_lift)
    bresse = m.figure(
        "Bresse diameter",
        1000 * bresse_k * sqrt(old_bresse(flow, 0.022)),
        0,
        old_bresse(f"=1000*{bresse_k}*SQRT({flow})", ""),
        fault=old_bresse,
    )
    recovery = m.figure(
        "capital recovery factor",
        rate / 100 / (1 - (1 + rate / 100) ** -years),
        5,
        f"={rate}/100/(1-(1+{rate}/100)^(-{years}))",
    )
    yearly = m.figure("yearly volume", flow * 3600 * hours * 365, 0, f"={flow}*3600*{hours}*365")

    def alternative(name, size, cost):
        def fig(what, value, decimals, formula, fault=None):
            return m.figure(f"{what}, {name}", value, decimals, formula, fault=fault)

        d, price = m.given(size, 1, f"bore, {name}"), m.given(cost, 2, f"pipe price, {name}")
        area = fig("area", pi * (d / 1000) ** 2 / 4, 5, f"=PI()*({d}/1000)^2/4")
        v = fig("velocity", flow / area, 2, f"={flow}/{area}")
        f = old_c if name == "B" else None
        j = fig(
            "unit loss",
            10643 * (flow / (125 if f else c)) ** 1.85 / (d / 1000) ** 4.87,
            3,
            f"=10643*({flow}/{125 if f else c})^1.85/({d}/1000)^4.87",
            f,
        )
        loss = fig("friction loss", j * length / 1000, 2, f"={j}*{length}/1000")
        local = fig("local loss", k * v**2 / 19.62, 2, f"={k}*{v}^2/19.62")
        head = fig("total head", lift + loss + local, 2, f"={lift}+{loss}+{local}")
        kw = fig("input power", 9.81 * flow * head / pump / motor, 2, f"=9.81*{flow}*{head}/{pump}/{motor}")
        f = all_day if name == "C" else None
        energy = fig("yearly energy", kw * (24 if f else hours) * 365, 0, f"={kw}*{24 if f else hours}*365", f)
        bill = fig("energy cost", energy * tariff, 0, f"={energy}*{tariff}")
        f = old_length if name == "A" else None
        works = fig("pipe cost", price * (2040 if f else length), 0, f"={price}*{2040 if f else length}", f)
        capital = fig("yearly capital cost", works * recovery, 0, f"={works}*{recovery}")
        total = fig("yearly total", bill + capital, 0, f"={bill}+{capital}")
        unit = fig("cost per m3", total / yearly, 3, f"={total}/{yearly}")
        return d, area, v, j, loss, local, head, kw, energy, bill, price, works, capital, total, unit

    columns = [alternative("A", 156.4, 195), alternative("B", 204.2, 310), alternative("C", 252, 465)]
    head = columns[1][6]
    shaft = m.figure("shaft power", litres * head / 75 / pump, 2, f"={litres}*{head}/75/{pump}")
    needed = m.figure("power with margin", shaft * (1 + margin / 100), 2, f"={shaft}*(1+{margin}/100)")

    m.subject("water")
    m.sheet("Premissas", (52, 14, 12))
    m.heading("SAA CÓRREGO DO EMBIRUÇU RALO / MG - MEMÓRIA DE CÁLCULO DA AAT")
    m.text("Recalque da EEAT ao reservatório da sede, em PVC DEFoFo 1 MPa.")
    m.table(
        ["PREMISSA", "VALOR", "UNID."],
        ["Vazão de recalque", litres, "L/s"],
        ["Vazão de recalque", flow, "m³/s"],
        ["Funcionamento médio", hours, "h/dia"],
        ["Volume recalcado em 365 dias", yearly, "m³/ano"],
        ["NA mínimo na sucção", low, "m"],
        ["Cota de chegada no reservatório", high, "m"],
        ["Altura geométrica", lift, "m"],
        ["Extensão da adutora", length, "m"],
        ["Coeficiente de Hazen-Williams", c, "-"],
        ["Soma dos K das peças (no diâmetro da linha)", k, "-"],
        ["Coeficiente de Bresse", bresse_k, "-"],
        ["Diâmetro de Bresse (D = K.√Q)", bresse, "mm"],
        ["Rendimento da bomba", pump, "-"],
        ["Rendimento do motor", motor, "-"],
        ["Tarifa de energia", tariff, "R$/kWh"],
        ["Juros", rate, "% a.a."],
        ["Prazo de amortização", years, "anos"],
        ["Fator de recuperação de capital", recovery, "-"],
    )
    m.sheet("Alternativas", (38, 10, 17, 17, 17))
    m.heading("COMPARATIVO TÉCNICO-ECONÔMICO")
    labels = (
        ("Diâmetro interno", "mm"),
        ("Seção", "m²"),
        ("Velocidade", "m/s"),
        ("Perda unitária", "m/km"),
        ("Perda contínua", "m"),
        ("Perda localizada", "m"),
        ("Altura manométrica", "mca"),
        ("Potência absorvida da rede", "kW"),
        ("Consumo de energia", "kWh/ano"),
        ("Despesa com energia", "R$/ano"),
        ("Preço do tubo assentado", "R$/m"),
        ("Investimento na tubulação", "R$"),
        ("Amortização", "R$/ano"),
        ("Custo anual total", "R$/ano"),
        ("Custo por volume recalcado", "R$/m³"),
    )
    m.table(
        ["ITEM", "UNID.", "ALT. A - DN 150", "ALT. B - DN 200", "ALT. C - DN 250"],
        *([*label, *row] for label, *row in zip(labels, *columns, strict=True)),
    )
    m.text("Adota-se a alternativa B (DN 200), de menor custo anual.")
    m.heading("CONJUNTO ELEVATÓRIO DA ALTERNATIVA B (1 + 1 reserva)")
    m.table(
        ["Potência no eixo", "cv", shaft],
        ["Folga", "%", margin],
        ["Potência com folga", "cv", needed],
        ["Motor comercial", "cv", m.given(40, 0, "motor")],
        head=0,
    )
