"""A canal intake with two pumped mains, in tables of symbol, working and result."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("data-sheet", "several-parts", "formula-in-words")
STYLE = Style(size=10, carry_printed=True, header="Empresa Estadual de Águas – SAA Brejinho da Quixabeirana")


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    far = m.fault("the description gives another length for the raw water main")
    capita = m.fault("the data sheet gives another per capita")
    land = m.fault("the data sheet gives another area for the plant's plot")
    level = m.fault("the second lift uses a level that is not the declared one")
    slip = m.fault("the power of the first station is miscalculated")
    comma = m.fault("a comma is out of place in the growth factor substituted")
    small = m.fault("the filters are under the area needed", valued=False)
    box = m.fault("the tower's dimensions do not hold its capacity", valued=False)
    omitted = m.fault("the total power leaves out the wash pump")

    each, l1, l2, inlet = g(110), g(3150), g(480), g(431.7, 2)
    people = f("design population", 4020 * 1.011**20, 0)
    day = f("peak day flow", people * each * 1.2 / 86400)
    q2 = f("treated flow", day * 24 / 21)
    q1 = f("raw flow", q2 * 1.06)
    v1 = f("raw velocity", q1 / 1000 / (pi * 0.1564**2 / 4))
    h1 = f("raw loss", 10.643 * (q1 / 1000) ** 1.85 * l1 / (140**1.85 * 0.1564**4.87))
    g1 = f("raw lift", 409.5 - 381.25)
    t1 = f("raw head", g1 + 1.1 * h1)
    n1 = f("raw power", q1 * t1 / (75 * 0.7) - slip(0, 1.4), fault=slip)
    r1 = f("raw power with margin", n1 * 1.2)
    v2 = f("treated velocity", q2 / 1000 / (pi * 0.1084**2 / 4))
    h2 = f("treated loss", 10.643 * (q2 / 1000) ** 1.85 * l2 / (140**1.85 * 0.1084**4.87))
    used = g(level(inlet, 427.1), 2)
    g2 = f("treated lift", used - 403.4, fault=level)
    t2 = f("treated head", g2 + 1.1 * h2)
    n2 = f("treated power", q2 * t2 / (75 * 0.65))
    r2 = f("treated power with margin", n2 * 1.2)
    qh = f("raw flow in m3/h", q1 * 3.6)
    area = f("filter area needed", qh * 24 / 150)
    wide = g(small(2, 1.5), 2, "filter diameter", fault=small)
    bed = f("filter area", 2 * pi * wide**2 / 4)
    plot = f("plot area", 35 * 24, 0)
    volume = f("peak day volume", day * 86.4, 1)
    store = f("storage needed", volume / 3, 1)
    held = f("total storage", 150 + 80, 0)
    deep = g(box(4.1, 3.1), 2, "tower depth", fault=box)
    cv = f("total power", 7.5 + omitted(10, 0) + 1.5, 1, fault=omitted)
    kva = f("demand", cv * 0.736 / (0.86 * 0.92), 1)

    m.subject("water")
    m.heading("1 FICHA TÉCNICA DO EMPREENDIMENTO")
    m.table(
        ["Item", "Especificação"],
        ["Período de projeto", "2027 a 2047"],
        ["Quota per capita", f"{g(capita(each, 150), 0, 'per capita in the sheet', fault=capita):=} L/hab·d"],
        ["Tomada no canal", "nível mínimo 381,25 m; EE-1 com motor de 7,5 cv"],
        ["Adutora de água bruta", f"DN 150; {far.at(l1)} m; chegada na cota 409,50 m"],
        ["Área do terreno da ETA", f"{g(land(plot, 1250), 0, 'plot in the sheet', fault=land):=} m²"],
        ["Reservatório apoiado", "150 m³; nível mínimo 403,40 m; EE-2 com motor de 7,5 cv"],
        ["Adutora de água tratada", f"DN 100; {l2} m"],
        ["Reservatório elevado", f"80 m³; entrada na cota {level.at(inlet)} m"],
        widths=(6, 11),
    )
    m.heading("2 CONCEPÇÃO")
    m.text(
        f"Brejinho da Quixabeirana terá 4.020 habitantes no início do plano e {people} em 2047, com crescimento de "
        "1,1% ao ano. A EE-1 retira água do canal de irrigação e a envia à ETA por uma adutora de água bruta de "
        f"{g(far(l1, 2350), 0, 'raw main described', fault=far):=} m. Após dois filtros de fluxo ascendente, a água "
        f"chega ao apoiado de 150 m³, de onde a EE-2 a eleva, por {l2} m de tubulação, ao elevado de 80 m³. "
        "As estações param nas três horas de ponta da tarifa, operando 21 horas por dia."
    )
    m.heading("3 DIMENSIONAMENTO")
    m.text(f"Quota per capita de {capita.at(each)} L/hab·d; coeficiente diário 1,2; C = 140; perdas na ETA de 6%.")
    top = ["Descrição", "Desenvolvimento", "Resultado", "Unid."]
    factor = g(comma(1.011, 10.11), 3, "growth factor substituted", fault=comma)
    m.table(
        top,
        ["População final", f"4.020 × {factor:=}^[20]", comma.at(people), "hab"],
        ["Vazão máxima diária", f"{people} × {each} × 1,2 / 86.400", day, "L/s"],
        ["Vazão de água tratada", "máxima diária × 24 / horas de operação", q2, "L/s"],
        ["Vazão de água bruta", f"{q2} × 1,06", q1, "L/s"],
    )
    m.heading("3.1 EE-1 e adutora de água bruta")
    m.table(
        top,
        ["Velocidade", "vazão / seção, com DI de 156,4 mm", v1, "m/s"],
        ["Perda contínua", f"Hazen-Williams, L = {far.at(l1)} m", h1, "m"],
        ["Desnível", "409,50 − 381,25", g1, "m"],
        ["Altura total", "desnível + 1,10 × perda contínua", t1, "m"],
        ["Potência no eixo", f"{q1} × {t1} / (75 × 0,70)", n1, "cv"],
        ["Potência com folga", "acréscimo de 20%; motor de 7,5 cv", r1, "cv"],
    )
    m.heading("3.2 EE-2 e adutora de água tratada")
    m.table(
        top,
        ["Velocidade", "vazão / seção, com DI de 108,4 mm", v2, "m/s"],
        ["Perda contínua", f"Hazen-Williams, L = {l2} m", h2, "m"],
        ["Desnível", f"entrada do elevado − nível do apoiado: {level.at(used)} − 403,40", g2, "m"],
        ["Altura total", f"{g2} + 1,10 × {h2}", t2, "m"],
        ["Potência no eixo", "vazão × altura / (75 × rendimento de 0,65)", n2, "cv"],
        ["Potência com folga", "acréscimo de 20%; motor de 7,5 cv", r2, "cv"],
    )
    m.heading("3.3 Estação de tratamento")
    m.text(f"A ETA recebe {q1} × 3,6 = {qh:=} m³/h e ocupa terreno de 35 m por 24 m, com {land.at(plot)} m².")
    m.equation(f"A_[mín] = frac[{qh} × 24][150] = {area:=} m²")
    m.text(
        f"Para a taxa máxima de 150 m³/m²·d, adotam-se dois filtros de {wide:=} m de diâmetro, com área total de "
        f"{small.at(bed)} m²."
    )
    m.heading("3.4 Reservatórios")
    m.text(
        f"O consumo do dia máximo é de {volume:=} m³, cujo terço é {volume} / 3 = {store:=} m³. "
        f"Apoiado e elevado somam 150 + 80 = {held:=} m³."
    )
    m.table(
        ["Reservatório", "Capacidade (m³)", "Diâmetro interno (m)", "Altura útil (m)"],
        ["Apoiado", "150", "8,00", "3,00"],
        ["Elevado", box.at("80"), "5,00", deep],
    )
    m.heading("3.5 Entrada de energia da ETA")
    m.text(
        "Funcionam ao mesmo tempo a EE-2 (7,5 cv), a bomba de lavagem (10,0 cv) e os misturadores (1,5 cv), que "
        f"totalizam {cv:=} cv."
    )
    m.equation(f"S = frac[{cv} × 0,736][0,86 × 0,92] = {kva:=} kVA")
    m.text("Prevê-se subestação aérea de 30 kVA.")
