"""A river intake in numbered steps, each with its formula on one line and its answer on the next."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("data-sheet", "plant", "abbreviations")
STYLE = Style(carry_printed=True, thousands=False, wrap=88)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    time = m.fault("the description gives other hours of operation")
    sheet_bed = m.fault("the data sheet gives another filter area")
    capita = m.fault("the demand uses a per capita that is not the declared one")
    slip = m.fault("the static lift is miscalculated")
    comma = m.fault("the unit loss is substituted with its comma out of place, and used so")
    box = m.fault("the tank's dimensions do not hold its capacity", valued=False)
    pipes = m.fault("the total length leaves out the stretch on the ramp")
    small = m.fault("the transformer is under the demand", valued=False)
    eta = m.fault("the efficiency substituted is not the declared one, though the result is right")

    hours, each = g(20), g(160)
    people = f("design population", 3260 + 58 * 20, 0)
    used = g(capita(each, 130))
    demand = f("mean demand", people * used / 86400, fault=capita)
    day = f("peak day demand", demand * 1.2)
    hour = f("peak hour demand", day * 1.5)
    q = f("intake flow", day * 24 / hours * 1.04)
    qh = f("intake flow in m3/h", q * 3.6, 1)
    length = f("main length", 36 + pipes(84, 0) + 910, 0, fault=pipes)
    d = f("economic diameter", 1.2 * sqrt(q / 1000), 3)
    v = f("velocity", 4 * q / 1000 / (pi * 0.15**2))
    j = f("unit loss", 10.643 * (q / 1000) ** 1.85 / (130**1.85 * 0.15**4.87), 5)
    j_used = g(comma(j, j / 10), 6 if comma else 5)
    loss = f("friction loss", j_used * length, fault=comma)
    local = f("local losses", 22 * v**2 / 19.62)
    lift = f("static lift", 58.7 - 21.45 + slip(0, 3), fault=slip)
    head = f("total head", lift + loss + local)
    power = f("pump power", q * head / (75 * 0.7))
    need = f("power with margin", power * 1.15)
    npsh = f("NPSH available", 10.2 - 0.43 - 1.1 - 0.35)
    area = f("filter area needed", qh * 24 / 160)
    bed = f("filter area", 3 * 1.6 * 1.6)
    rate = f("filtration rate", qh * 24 / bed, 0)
    wash = f("wash flow", 1.6 * 1.6 * 0.8 * 1000 / 60, 1)
    alum = f("alum per day", qh * hours * 22 / 1000)
    chlorine = f("chlorine per day", qh * hours * 2.5 / 1000)
    store = f("storage needed", day * 86.4 / 3, 1)
    side = g(box(12.5, 9.5), 2, "tank length", fault=box)
    kw = f("motor load", 15 * 0.736 / 0.89)
    kva = f("demand", (kw + 6.5) / 0.92)

    m.subject("water")
    m.text("COMPANHIA DE SANEAMENTO DO ESTADO - DIRETORIA DO INTERIOR", "Localidade: BARRANCO DO MUIRATINGAL")
    m.heading("PARTE A - DADOS CARACTERÍSTICOS (FICHA TÉCNICA)")
    m.table(
        ["CAPTAÇÃO", "balsa no rio", "NA mín. 21,45 m", "NA máx. 32,10 m"],
        ["RECALQUE", "1 + 1 bombas", "motor 15 cv", f"{time.at(hours)} h/dia"],
        ["ADUTORA", "ferro dúctil", "DN 150", f"{length} m"],
        [
            "FILTROS",
            "3 unidades",
            f"área total {g(sheet_bed(bed, 11.52), 2, 'filter area in the sheet', fault=sheet_bed):=} m2",
            "entrada 58,70 m",
        ],
        ["RESERVATÓRIO", "apoiado", "300 m3", "concreto"],
        head=0,
    )
    m.heading("PARTE B - CONCEPÇÃO")
    m.text(
        f"A cidade tinha 3260 habitantes em 2023 e ganha 58 por ano, devendo chegar a {people} em 2043. O rio oscila "
        "entre as cotas 21,45 m e 32,10 m, razão pela qual as bombas, de 15 cv, ficam sobre balsa. Captação e "
        f"tratamento funcionarão {g(time(hours, 14), 0, 'hours described', fault=time):=} horas por dia. Depois "
        "de coagulada, filtrada em três unidades e clorada, a água é guardada em reservatório de 300 m3."
    )
    m.heading("PARTE C - CÁLCULOS")
    m.text(f"Parâmetros: qpc = {capita.at(each)} L/hab.d; k1 = 1,2; k2 = 1,5; TF = {time.at(hours)} h/dia.", "")

    def step(title: str, *lines: str) -> None:
        m.text(title)
        m.equation(*lines)
        m.text("")

    step("C.1 População de fim de plano", f"PF = 3260 + 58 * 20 = {people:=} hab")
    step("C.2 Demanda média", "QM = PF * qpc / 86400", f"QM = {people} * {capita.at(used)} / 86400 = {demand:=} L/s")
    step("C.3 Demandas máximas", f"QD = k1 * QM = {day:=} L/s", f"QH = k2 * QD = {hour:=} L/s")
    step("C.4 Vazão captada, com 4% para lavagem", "QC = 1,04 * QD * 24 / TF", f"QC = {q:=} L/s ({qh:=} m3/h)")
    m.text("C.5 Extensão da adutora")
    m.table(
        ["Trecho flutuante", "36 m"],
        ["Trecho na rampa", "84 m"],
        ["Trecho enterrado", "910 m"],
        ["Extensão total (LT)", f"{length:=} m"],
        head=0,
        borders=False,
    )
    step("C.6 Diâmetro (Bresse, K = 1,2)", f"DE = {d:=} m; adotado 150 mm", f"Velocidade: VA = {v:=} m/s")
    step(
        "C.7 Perdas de carga (Hazen-Williams, C = 130)",
        f"JU = {j:=} m/m",
        f"HD = JU * LT = {comma.at(j_used)} * {length} = {loss:=} m",
        f"HL = 22 * VA^[2] / (2 * 9,81) = {local:=} m",
    )
    step(
        "C.8 Altura manométrica",
        f"HG = 58,70 - 21,45 = {lift:=} m",
        f"AMT = HG + HD + HL = {head:=} m",
    )
    step(
        f"C.9 Potência, para rendimento de {eta.at('70')}%",
        f"PB = {q} * {head} / (75 * {g(eta(0.7, 0.55), 2, 'efficiency substituted', fault=eta):=})"
        f" = {eta.at(power)} cv",
        f"PM = 1,15 * PB = {need:=} cv; motor de 15 cv",
    )
    step(
        "C.10 Sucção (NPSH requerido de 3,5 m)", f"NPSHd = Ha - Hv - Hs - hs = 10,20 - 0,43 - 1,10 - 0,35 = {npsh:=} m"
    )
    step(
        "C.11 Filtros (taxa limite de 160 m3/m2.d)",
        f"Área mínima: AN = {qh} * 24 / 160 = {area:=} m2",
        f"Área total: AF = 3 * 1,60 * 1,60 = {sheet_bed.at(bed)} m2",
        f"Taxa efetiva: TX = {rate:=} m3/m2.d",
        f"Lavagem de um filtro a 0,80 m/min: QL = {wash:=} L/s",
    )
    step(
        "C.12 Produtos químicos",
        f"Sulfato de alumínio a 22 mg/L: {alum:=} kg/dia",
        f"Cloro ativo a 2,5 mg/L: {chlorine:=} kg/dia",
    )
    step(
        "C.13 Reservatório",
        f"VN = {day} * 86,4 / 3 = {store:=} m3",
        f"Capacidade adotada: {box.at('300')} m3",
        f"Medidas internas: {side:=} m x 8,00 m, lâmina de 3,00 m",
    )
    step(
        "C.14 Subestação (um motor em serviço e 6,5 kW de cargas auxiliares)",
        f"PE = 15 * 0,736 / 0,89 = {kw:=} kW",
        f"SD = (PE + 6,5) / 0,92 = {kva:=} kVA",
        f"Transformador adotado: {g(small(30, 15), 0, 'transformer', fault=small):=} kVA",
    )
