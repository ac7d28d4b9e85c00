"""An existing well, a new one and a booster for the upper zone, in numbered items with dot leaders."""

from math import pi

from ..kit import Figure, Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "existing-works", "data-sheet")
STYLE = Style(wrap=84, carry_printed=True)


def write(m: Memorial) -> None:
    span = m.fault("the upper zone is projected over 10 years where 20 are stated")
    shift = m.fault("the existing well's output uses 18 h where 12 are stated")
    static = m.fault("the new well's lift starts from the static level")
    local = m.fault("the new well's head leaves out the column's loss")
    flow = m.fault("the booster's power uses the new well's flow")
    motor = m.fault("the new well's motor is under the power required", valued=False)
    half = m.fault("the lower zone stores a third of the day where half is stated")
    sheet = m.fault("the summary gives another head for the booster")
    g, f = m.given, m.figure

    def show(*items: tuple[str, Figure | str, str]) -> None:
        rows = ([f"  {label} ".ljust(56, "."), value, unit] for label, value, unit in items)
        m.table(*rows, head=0, borders=False)

    rate, years, each = g(1.2, 1, "rate"), g(20, 0, "horizon"), g(180, 0, "per capita")
    k1, hours, c = g(1.2, 1, "k1"), g(12, 0, "hours"), g(150, 0, "C")
    m.subject("water")
    m.heading("Linha Cerro da Uvaieira - reforço do abastecimento - memória de cálculo")
    m.text(
        "Os poços alimentam o reservatório da zona baixa, de onde um booster eleva a água da zona alta. Todas as "
        f"bombas funcionam {hours} h/dia. Projeção geométrica a {rate}% a.a. por {years} anos; {each} L/hab.dia; k1 = "
        f"{k1}; tubos de PEAD, com C = {c} (Hazen-Williams). Cada zona reserva metade do seu consumo máximo diário."
    )
    days, tanks = [], []
    for n, (name, count, size) in enumerate((("baixa", 860, 120), ("alta", 395, 60)), 1):
        now = g(count, 0, f"present population, {name}")
        end = f(
            f"design population, {name}",
            now * (1 + rate / 100) ** (span(years, 10) if n == 2 else years),
            0,
            fault=span if n == 2 else None,
        )
        mean = f(f"mean volume, {name}", end * each / 1000)
        days.append(f(f"peak volume, {name}", mean * k1))
        need = f(f"storage, {name}", days[-1] / (half(2, 3) if n == 1 else 2), fault=half if n == 1 else None)
        tanks.append(g(size, 0, f"tank, {name}"))
        m.heading(f"{n}.0 Zona {name}")
        show(
            ("População atual", now, "hab"),
            ("População futura", end, "hab"),
            ("Consumo médio diário", mean, "m³"),
            ("Consumo máximo diário", days[-1], "m³"),
            ("Volume a reservar", need, "m³"),
            ("Reservatório existente" if n == 1 else "Reservatório projetado", tanks[-1], "m³"),
        )
    day, old = f("peak volume", sum(days)), g(8.5, 2, "existing well's flow")
    output = f("existing output", old * shift(hours, 18), fault=shift)
    lack = f("volume lacking", day - output)
    well = f("new well's flow", lack / hours)
    m.heading("3.0 Balanço de produção")
    show(
        ("Consumo máximo diário das duas zonas", day, "m³"),
        ("Vazão do poço existente", old, "m³/h"),
        ("Produção diária do poço existente", output, "m³"),
        ("Déficit diário", lack, "m³"),
        ("Vazão exigida do poço novo", well, "m³/h"),
        ("Vazão de teste do poço novo", g(25, 2, "yield"), "m³/h"),
    )

    def pipe(name: str, q: float, metres: float, mm: float) -> Figure:
        run, d = g(metres, 0, f"length of {name}"), g(mm, 1, f"bore of {name}")
        v = f(f"velocity of {name}", q / 3600 / (pi * (d / 1000) ** 2 / 4))
        j = f(f"unit loss of {name}", 1064.3 * (q / 3600 / c) ** 1.85 / (d / 1000) ** 4.87, 3)
        hf = f(f"loss of {name}", j * run / 100)
        show(
            ("Comprimento do recalque", run, "m"),
            ("Diâmetro interno", d, "mm"),
            ("Velocidade", v, "m/s"),
            ("Perda unitária", j, "m/100 m"),
            ("Perda no recalque", hf, "m"),
        )
        return hf

    dose, strength = g(1.5, 1, "dose"), g(120, 0, "strength")
    chlorine = f("chlorine", lack * dose, 1)
    product = f("hypochlorite", chlorine / strength)
    stock = f("monthly hypochlorite", product * 30, 1)
    show(
        ("Dosagem de cloro no poço novo", dose, "mg/L"),
        ("Cloro ativo no poço novo", chlorine, "g/dia"),
        ("Teor do hipoclorito de sódio", strength, "g/L"),
        ("Consumo de hipoclorito", product, "L/dia"),
        ("Estoque para 30 dias", stock, "L"),
    )

    m.heading("4.0 Poço novo")
    hf = pipe("the well's main", well, 940, 79.2)
    z, inlet, ne, nd = g(566, 2, "well ground"), g(612.5, 2, "lower inlet"), g(37, 2, "static"), g(68, 2, "dynamic")
    column, eta = g(4.7, 2, "column loss"), g(65, 0, "well efficiency")
    hg = f("well's lift", inlet - z + static(nd, ne), fault=static)
    hm = f("well's head", hg + hf + local(column, 0), fault=local)
    p = f("well's power", well * hm / (2.7 * eta))
    need, cv = f("well's power with margin", p * 1.15), g(motor(20, 7.5), 1, "well's motor", fault=motor)
    show(
        ("Cota da boca do poço", z, "m"),
        ("Nível estático", ne, "m"),
        ("Nível dinâmico", nd, "m"),
        ("Cota de entrada no reservatório", inlet, "m"),
        ("Altura geométrica", hg, "m"),
        ("Perda no edutor e no cavalete", column, "m"),
        ("Altura manométrica total", hm, "mca"),
        ("Rendimento", eta, "%"),
        ("Potência", p, "cv"),
        ("Potência com 15% de folga", need, "cv"),
        ("Motor escolhido", cv, "cv"),
    )
    m.heading("5.0 Booster da zona alta")
    q = f("booster's flow", days[1] / hours)
    show(("Vazão do booster", q, "m³/h"))
    hf = pipe("the booster's main", q, 1275, 66)
    low, high, eff = g(609, 2, "suction level"), g(657.8, 2, "upper inlet"), g(55, 0, "booster efficiency")
    fittings = g(1.2, 2, "booster fittings")
    rise = f("booster's lift", high - low)
    head = f("booster's head", rise + hf + fittings)
    p = f("booster's power", flow(q, well) * head / (2.7 * eff), fault=flow)
    need, small = f("booster's power with margin", p * 1.2), g(5, 1, "booster's motor")
    show(
        ("Cota do nível mínimo de sucção", low, "m"),
        ("Cota de entrada no reservatório alto", high, "m"),
        ("Altura geométrica", rise, "m"),
        ("Perdas localizadas", fittings, "m"),
        ("Altura manométrica total", sheet.at(head), "mca"),
        ("Rendimento", eff, "%"),
        ("Potência", p, "cv"),
        ("Potência com 20% de folga", need, "cv"),
        ("Motor escolhido", flow.spoils(small), "cv"),
    )
    again = f("booster's head in the summary", sheet(head, 73.4), fault=sheet)
    m.heading("6.0 Resumo")
    m.text(
        f"Poço novo: bomba submersa para {well} m³/h e {hm} mca, com {motor.at(cv)} cv.",
        f"Booster: bomba centrífuga para {q} m³/h e {again:=} mca, com {flow.spoils(small)} cv.",
        f"Reservatórios: {tanks[0]} m³ na zona baixa (existente) e {tanks[1]} m³ na zona alta.",
    )
