"""A floating intake, one main and an upflow filter, with a dotted data sheet at the front."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("data-sheet", "plant")
STYLE = Style(carry_printed=True, wrap=96)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    year = m.fault("the description gives another horizon year")
    level = m.fault("the data sheet gives another minimum level of the reservoir")
    peak = m.fault("1,50 is substituted for the declared K1 of 1,20")
    comma = m.fault("a comma is out of place in the diameter substituted for the velocity")
    total = m.fault("the total head leaves out the local losses")
    small = m.fault("the adopted motor is under the power needed", valued=False)
    shell = m.fault("the tank's dimensions do not hold its capacity", valued=False)
    amps = m.fault("the motor current is miscalculated")

    p0, rate, each = g(2140), g(1.5, 1), g(120)
    k1, hours, length, inner = g(1.2, 2), g(16), g(1860), g(0.1084, 4)
    low, top = g(142.3, 2), g(173.8, 2)
    people = f("design population", p0 * (1 + rate / 100) ** 20, 0)
    mean = f("mean flow", people * each / 86400)
    k_used = g(peak(k1, 1.5), 2)
    day = f("peak day flow", mean * k_used, fault=peak)
    hour = f("peak hour flow", mean * k1 * 1.5)
    q = f("intake flow", day * 24 / hours * 1.05)
    qh = f("intake flow in m3/h", q * 3.6)
    qs = f("intake flow in m3/s", q / 1000, 5)
    bresse = f("economic diameter", 1000 * sqrt(qs), 1)
    area = f("pipe section", pi * inner**2 / 4, 5)
    speed = f("velocity", 4 * qs / (pi * inner**2))
    unit = f("unit loss", 10.643 * qs**1.85 / (140**1.85 * inner**4.87), 5)
    friction = f("friction loss", unit * length)
    local = f("local losses", 38 * speed**2 / 19.62)
    lift = f("static lift", top - low)
    head = f("total head", lift + friction + total(local, 0), fault=total)
    power = f("pump power", q * head / (75 * 0.65))
    need = f("power with margin", power * 1.2)
    motor = g(small(10, 7.5), 1, "motor", fault=small)
    wave = f("celerity", 9900 / sqrt(48.3 + 18 * 108.4 / 4.8))
    surge = f("surge", wave * speed / 9.81)
    most = f("greatest pressure", lift + surge)
    bed_need = f("filter area needed", qh * 24 / 180)
    bed = f("filter area", pi * 2.5**2 / 4)
    load = f("filtration rate", qh * 24 / bed, 1)
    wash = f("wash volume", bed * 0.9 * 10)
    store = f("storage needed", people * each * k1 / 3000)
    depth = g(shell(5.4, 4.4), 2, "tank depth", fault=shell)
    current = f("motor current", motor * 736 / (sqrt(3) * 380 * 0.85 * 0.88) * amps(1, 0.72), fault=amps)
    breaker = f("design current", current * 1.25)

    m.subject("water")
    m.text("COMPANHIA ESTADUAL DE ÁGUA E ESGOTO", "SAA DO DISTRITO DE AÇUDE DO CANAFISTULAL - PROJETO BÁSICO")
    m.heading("1. FICHA TÉCNICA")
    m.text(
        f"Alcance do projeto .................. {year.at('2045')}",
        f"População de projeto ................ {people} hab",
        f"Consumo per capita .................. {each} L/hab.dia",
        f"Nível mínimo do açude ............... {g(level(low, 146.3), 2, 'level in the sheet', fault=level):=} m",
        f"Cota de chegada na ETA .............. {top} m",
        f"Adutora de água bruta ............... {length} m, PVC DEFoFo DN 100, 1 MPa",
        f"Conjunto flutuante .................. {q} L/s, {head} mca, motor de {motor:=} cv",
        f"Filtro ascendente ................... 1 unidade, {bed} m²",
        "Reservatório apoiado ................ 150 m³",
        "Terreno da ETA ...................... 600 m² (20 m x 30 m)",
    )
    m.heading("2. DESCRIÇÃO DO SISTEMA PROPOSTO")
    m.text(
        f"O distrito conta em 2025 com {p0} moradores, hoje atendidos por carros-pipa. As obras foram concebidas "
        f"para o ano de {year.at(year('2045', '2039'))}, quando serão {people} habitantes, a {each} L/hab.dia.",
        f"A bomba, montada em flutuante, trabalhará {hours} horas por dia e recalcará por {length} m de tubos DN 100 "
        f"até a câmara de carga, na cota {top} m. A água atravessa um filtro de 2,50 m de diâmetro, é clorada e "
        "segue por gravidade ao reservatório apoiado de 150 m³, no mesmo terreno de 600 m².",
    )
    m.heading("3. MEMORIAL DE CÁLCULO")
    m.heading("3.1 População e vazões")
    m.text(f"Taxa de crescimento: {rate}% ao ano. K1 = {peak.at(k1)}; K2 = 1,50. Consumo da ETA: 5%.")
    m.equation(
        f"P({year.at('2045')}) = {p0} x (1 + 0,015)^[20] = {people:=} hab",
        f"Qméd = P x q / 86.400 = {people} x {each} / 86.400 = {mean:=} L/s",
        f"Qmd = Qméd x K1 = {mean} x {peak.at(k_used)} = {day:=} L/s",
        f"Qmh = Qméd x K1 x K2 = {hour:=} L/s",
        f"Qa = Qmd x (24 / T) x 1,05 = {day} x (24 / {hours}) x 1,05 = {q:=} L/s",
        f"Qa = {qh:=} m³/h = {qs:=} m³/s",
    )
    m.heading("3.2 Adutora de água bruta")
    m.equation(f"D = K x sqrt[Qa], com K = 1,0: D = {bresse:=} mm")
    m.text(f"Adota-se DN 100, de diâmetro interno {inner} m, espessura 4,8 mm e C = 140. Seção: {area:=} m².")
    m.equation(
        f"V = 4 x {qs} / (3,1416 x {g(comma(inner, 1.084), 4, 'diameter substituted', fault=comma):=}²)"
        f" = {comma.at(speed)} m/s",
        f"J = 10,643 x Qa^[1,85] / (C^[1,85] x Di^[4,87]) = {unit:=} m/m",
        f"hf = J x L = {unit} x {length} = {friction:=} m",
    )
    m.heading("3.3 Conjunto elevatório")
    m.table(
        ["Nível mínimo do açude", level.at(low), "m"],
        ["Cota de chegada na ETA", top, "m"],
        ["Desnível geométrico (Hg)", lift, "m"],
        ["Perda distribuída (hf)", f"{friction}", "m"],
        ["Perdas localizadas (hl), soma dos K = 38", local, "m"],
        ["Altura manométrica (Hg + hf + hl)", head, "mca"],
        head=0,
        borders=False,
    )
    m.equation(f"Pot = Qa x Hman / (75 x n) = {q} x {head} / (75 x 0,65) = {power:=} cv")
    m.text(f"Com folga de 20%, são necessários {need:=} cv. Motor adotado: {motor:=} cv.")
    m.heading("3.4 Golpe de aríete")
    m.equation(
        f"c = 9.900 / sqrt[48,3 + 18 x 108,4 / 4,8] = {wave:=} m/s",
        f"ha = c x V / 9,81 = {wave} x {speed} / 9,81 = {surge:=} mca",
        f"Pmáx = Hg + ha = {lift} + {surge} = {most:=} mca, para um tubo que suporta 100 mca",
    )
    m.heading("3.5 Filtro")
    m.text(
        f"Para a taxa máxima de 180 m³/m².dia, a área necessária é de {bed_need:=} m². O filtro de 2,50 m de diâmetro "
        f"oferece {bed:=} m² e opera a {load:=} m³/m².dia. Uma lavagem de 10 min a 0,90 m/min gasta {wash:=} m³."
    )
    m.heading("3.6 Reservação")
    m.equation(f"Vr = P x q x K1 / 3.000 = {store:=} m³")
    m.text(
        f"Adota-se reservatório cilíndrico de {shell.at('150')} m³, com diâmetro interno de 6,00 m e altura útil "
        f"de {depth:=} m."
    )
    m.heading("3.7 Alimentação do motor")
    m.equation(
        f"In = {motor} x 736 / (1,732 x 380 x 0,85 x 0,88) = {current:=} A",
        f"Ip = 1,25 x {current} = {breaker:=} A",
    )
    m.text("Proteção por disjuntor tripolar de 25 A.")
