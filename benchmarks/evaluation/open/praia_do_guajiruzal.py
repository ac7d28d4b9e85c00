"""A lagoon intake for a resort town, with a data sheet in small tables and the tank calculated first."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("data-sheet", "plant", "existing-works")
STYLE = Style(font="Cambria", carry_printed=True, thousands=False)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    engine = m.fault("the data sheet gives another motor")
    year = m.fault("the description gives another horizon year")
    far = m.fault("the data sheet gives another length for the main")
    omitted = m.fault("the daily consumption leaves out the inns")
    box = m.fault("the new tank's dimensions do not hold its capacity", valued=False)
    comma = m.fault("the suction loss is added with its comma out of place")
    count = m.fault("the filtration rate uses a number of filters that is not the adopted one")
    slip = m.fault("the monthly energy is miscalculated")

    motor, length = g(20), g(2740)
    people = f("resident population", 2650 * 1.018**20, 0)
    homes = f("residents' consumption", people * 0.15, 1)
    guests = f("visitors' consumption", 1400 * 0.1, 1)
    inns = f("inns' consumption", 320 * 0.2, 1)
    daily = f("daily consumption", homes + guests + omitted(inns, 0), 1, fault=omitted)
    peak = f("peak day volume", daily * 1.2, 1)
    store = f("storage needed", peak / 3, 1)
    short = f("storage to build", store - 120, 1)
    wide = g(box(8, 6), 2, "tank width", fault=box)
    qh = f("intake flow", peak * 1.03 / 18)
    q = f("intake flow in L/s", qh / 3.6)
    screen = f("screen area", q / 1000 / 0.1, 3)
    vs = f("suction velocity", q / 1000 / (pi * 0.2**2 / 4))
    d = f("economic diameter", 1200 * sqrt(q / 1000), 0)
    v = f("velocity", q / 1000 / (pi * 0.1564**2 / 4))
    j = f("unit loss", 10643 * (q / 1000) ** 1.85 / (140**1.85 * 0.1564**4.87))
    loss = f("friction loss", j * length / 1000)
    lift = f("static lift", 41.3 - 3.85)
    suction = g(comma(0.64, 6.4), 2)
    head = f("total head", lift + loss + 1.15 + suction, fault=comma)
    power = f("pump power", qh * head / (270 * 0.72))
    need = f("power with margin", power * 1.15)
    surge = f("surge", 420 * v / 9.81)
    most = f("greatest pressure", lift + surge)
    one = f("area of one filter", pi * 2**2 / 4)
    units = g(count(3, 4))
    rate = f("filtration rate", 24 * qh / (units * one), 1, fault=count)
    wash = f("wash flow", one * 54, 1)
    kw = f("electric power", power * 0.736 / 0.9)
    energy = f("monthly energy", kw * 18 * slip(30, 36), 0, fault=slip)
    amps = f("motor current", motor * 736 / (sqrt(3) * 380 * 0.86 * 0.9), 1)

    m.subject("water")
    m.text("COMPANHIA DE ÁGUAS E ESGOTOS DO ESTADO", "Sistema produtor de Praia do Guajiruzal")
    m.heading("Ficha técnica")
    m.table(
        ["Horizonte", "Residentes", "Veranistas", "Funcionamento"],
        [year.at("2048"), f"{people} hab.", "1400 hab.", "18 h/dia"],
    )
    m.table(
        ["N.A. mínimo da lagoa", "Cota de entrega", "Potência do motor", "Extensão da adutora"],
        [
            "3,85 m",
            "41,30 m",
            f"{g(engine(motor, 30), 0, 'motor in the sheet', fault=engine):=} cv",
            f"{g(far(length, 2470), 0, 'length in the sheet', fault=far):=} m",
        ],
    )
    m.table(["Filtros", "Reservatório existente", "Reservatório projetado"], [f"3 × {one} m²", "120 m³", "200 m³"])
    m.heading("Descrição geral")
    m.text(
        "Os poços rasos da vila salinizaram, e o novo manancial será a lagoa situada atrás das dunas. O projeto "
        f"tem alcance até {year.at(year('2048', '2042'))} e considera, além dos moradores, 1400 veranistas e "
        "320 leitos de pousada.",
        f"Duas bombas de {engine.at(motor)} cv, uma delas de reserva, recalcam 18 horas por dia da cota 3,85 m à cota "
        f"41,30 m, por uma adutora de {far.at(length)} m em PVC DEFoFo DN 150. O tratamento se faz em três filtros; "
        "ao reservatório de 120 m³, em bom estado, junta-se outro de 200 m³.",
    )
    m.heading("Consumo de fim de plano")
    m.text(f"Os 2650 residentes de 2028, crescendo 1,8% ao ano, serão {people:=} em {year.at('2048')}.")
    m.table(
        ["Categoria", "Quantidade", "Consumo unitário (L/d)", "Consumo (m³/d)"],
        ["Residentes", f"{people}", "150", homes],
        ["Veranistas", "1400", "100", guests],
        ["Leitos de pousada", "320", "200", inns],
        ["Total", "", "", daily],
    )
    m.equation(f"W_[máx] = k_[1] W = 1,2 × {daily} = {peak:=} m³/d")
    m.heading("Volume de reservação")
    m.text(
        f"Requer-se um terço de W_[máx], ou {peak} / 3 = {store:=} m³. Descontados os 120 m³ "
        f"existentes, faltam {store} − 120 = {short:=} m³. "
        f"O novo reservatório, de {box.at('200')} m³, terá internamente 10,00 m de comprimento, {wide:=} m de "
        "largura e 2,50 m de lâmina."
    )
    m.heading("Tomada de água")
    m.equation(f"Q_[c] = frac[1,03 × {peak}][18] = {qh:=} m³/h = {q:=} L/s")
    m.text(
        "O fator 1,03 cobre a lavagem dos filtros.",
        f"• Área livre do crivo, para 0,10 m/s: {screen:=} m²",
        f"• Velocidade na sucção de 200 mm: {vs:=} m/s",
        f"• Perda de carga na sucção e no crivo: {comma.at('0,64')} m",
    )
    m.heading("Adução e bombeamento")
    m.text(
        f"• Diâmetro econômico (Bresse, 1,2): {d:=} mm; adotado DN 150, com 156,4 mm internos",
        f"• Velocidade: {v:=} m/s",
        f"• Gradiente (Hazen-Williams, C = 140): {j:=} m/km",
        f"• Perda ao longo dos {far.at(length)} m: {j} × {length} / 1000 = {loss:=} m",
        "• Perda no barrilete: 1,15 m",
        f"• Altura estática: 41,30 − 3,85 = {lift:=} m",
    )
    m.equation(
        f"H_[m] = {lift} + {loss} + 1,15 + {comma.at(suction)} = {head:=} m",
        f"P_[b] = frac[Q_[c] H_[m]][270 η] = frac[{qh} × {head}][270 × 0,72] = {power:=} cv",
    )
    m.text(
        f"Com 15% de folga chega-se a {need:=} cv, e o motor será de {engine.at(motor)} cv. Para celeridade de "
        f"420 m/s, o golpe de Joukowsky é 420 × {v} / 9,81 = {surge:=} m e, com a altura estática, "
        f"a pressão atinge {most:=} m, "
        "inferior aos 100 m do tubo."
    )
    m.heading("Filtração")
    m.text(f"São {count.at('3 filtros')} de 2,00 m de diâmetro, cada um com {one:=} m².")
    m.equation(f"τ = frac[24 × {qh}][{count.at(units)} × {one}] = {rate:=} m³/m².d")
    m.text(f"A taxa respeita o limite de 180 m³/m².d. Lavar um filtro a 54 m/h pede 54 × {one} = {wash:=} m³/h.")
    m.heading("Energia")
    m.text(f"Com rendimento do motor de 0,90, a potência tomada da rede é {power} × 0,736 / 0,90 = {kw:=} kW.")
    m.equation(f"E = {kw} × 18 × 30 = {energy:=} kWh/mês")
    m.text(f"A corrente nominal, em 380 V trifásico e cos φ = 0,86, é de {amps:=} A; o disjuntor será de 40 A.")
