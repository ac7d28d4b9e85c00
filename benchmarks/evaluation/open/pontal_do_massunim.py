"""A spring in Alagoas with a gravity main, slow filters and dosing, each legend a small table. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("data-sheet",)
STYLE = Style(
    font="Verdana", size=10, header="Abastecimento d'água de Pontal do Massunim - Alagoas", carry_printed=True
)


def write(m: Memorial) -> None:
    old_rate = m.fault("the filter area takes a rate of 6 where the criteria fix 4 m³/m².dia")
    no_purity = m.fault("the hypochlorite leaves out its share of active chlorine")
    decimal = m.fault("the decimal point of the friction loss slips one place")
    misprint = m.fault("the printed velocity formula has no square on the diameter", valued=False)
    sheet_length = m.fault("the data sheet swaps two digits of the main's length")
    g, f = m.given, m.figure

    def item(lead: str, formula: str, legend: list[list[str]], result: str) -> None:
        m.text(lead)
        m.equation(formula)
        m.text("em que:")
        m.table(*legend, head=0, borders=False, widths=(2, 8.5, 5))
        m.text(f"Resultado: {result}")

    homes, each = g(218, 0, "households"), g(3.9, 1, "people per household")
    rate, years, q = g(1.25, 2, "growth rate"), g(20, 0, "horizon"), g(110, 0, "per capita")
    k1, k2 = g(1.2, 1, "K1"), g(1.5, 1, "K2")
    p0 = f("present population", homes * each, 0)
    factor = f("growth factor", (1 + rate / 100) ** years, 4)
    pop = f("design population", p0 * factor, 0)
    mean = f("mean daily volume", pop * q / 1000, 1)
    mean_s = f("mean flow", mean / 86.4)
    day = f("peak-day volume", mean * k1, 1)
    day_s = f("peak-day flow", day / 86.4)
    peak = f("peak-hour flow", day_s * k2)
    peak_h = f("peak-hour flow in m³/h", peak * 3.6, 1)
    wash = g(5, 0, "service water")
    take = f("intake volume", day * (1 + wash / 100), 1)
    take_s = f("intake flow", take / 86.4)
    take_si = f("intake flow in m³/s", take_s / 1000, 5)
    drum, secs = g(200, 0, "gauging drum"), g(38, 0, "filling time")
    spring = f("spring yield", drum / secs)
    spring_h = f("spring yield in m³/h", spring * 3.6, 1)
    share = f("share of the spring taken", take_s / spring * 100, 0)
    z1, z2, length = g(96.8, 2, "spring level"), g(58.3, 2, "filter inlet level"), g(1740, 0, "main length")
    head = f("available head", z1 - z2)
    slope = f("available gradient", head / length, 5)
    least = f("least diameter", (10.643 * take_si**1.85 / (140**1.85 * slope)) ** (1 / 4.87), 4)
    least_mm = f("least diameter in mm", least * 1000, 1)
    dn, di = g(50, 0, "nominal diameter"), g(0.0546, 4, "bore")
    v = f("velocity", 4 * take_si / (pi * di**2))
    hf = f("friction loss", 10.643 * take_si**1.85 * length / (140**1.85 * di**4.87) / decimal(1, 10), fault=decimal)
    left = f("residual head", head - hf * 1.05)
    low = g(51.2, 2, "lowest level of the main")
    static = f("greatest static pressure", z1 - low)
    static_kpa = f("greatest static pressure in kPa", static * 9.81, 0)
    tf = g(4, 1, "filtration rate")
    used = g(old_rate(4, 6), 1, "filtration rate in the legend", fault=old_rate)
    area = f("filter area", take / used, fault=old_rate)
    one = f("area of one filter", area / 2)
    wide, long = g(3.6, 2, "filter width"), g(5.4, 2, "filter length")
    built = f("filter area built", 2 * wide * long)
    real = f("actual filtration rate", take / built)
    sand = f("sand volume", built * 0.9, 1)
    dose, active = g(1.5, 1, "chlorine dose"), g(12, 0, "active chlorine")
    chlorine = f("chlorine a day", day * dose, 1)
    product = f("hypochlorite a day", chlorine / 1000 / no_purity(active / 100, 1), 3, fault=no_purity)
    month = f("hypochlorite a month", product * 30, 1)
    need = f("storage needed", day / 3, 1)
    depth = g(2.5, 2, "water depth")
    across = f("least tank diameter", sqrt(4 * need / (pi * depth)))
    chosen = g(5.2, 2, "tank diameter")
    tank = f("tank volume", pi * chosen**2 * depth / 4, 1)
    lasts = f("hours of storage", tank / day * 24, 1)

    m.subject("water")
    m.heading("Memorial de cálculo do povoado Pontal do Massunim")
    m.heading("Ficha técnica do sistema")
    m.table(
        ["Unidade", "Características"],
        ["População", f"{p0} habitantes hoje e {pop} em fim de plano"],
        ["Captação", f"Caixa de tomada em nascente; {take_s} l/s, 24 horas por dia"],
        [
            "Adução",
            f"Por gravidade; PVC classe 12, DN {dn}; {g(sheet_length(1740, 1470), 0, 'main length in the data sheet', fault=sheet_length):=} m",
        ],
        ["Filtração", f"Dois filtros lentos de {wide} m por {long} m"],
        ["Desinfecção", f"Hipoclorito de sódio, {product} kg/dia"],
        ["Reservação", f"Apoiado, circular, com {tank} m³"],
        widths=(4, 11.5),
    )
    m.heading("Critérios")
    m.text(
        f"Fixaram-se o alcance de {years} anos, a quota de {q} litros por habitante por dia e a taxa máxima de filtração "
        f"de {old_rate.at(tf)} m³/m².dia. O povoado tem {homes} casas, com média de {each} moradores, num total de {p0:=} habitantes."
    )
    m.heading("Consumos")
    item(
        "A população de fim de plano é dada por:",
        "P_[f] = P_[i] (1 + α)^[T]",
        [
            ["P_[i]", "população inicial", f"{p0} hab"],
            ["α", "crescimento anual", f"{rate} %"],
            ["T", "alcance", f"{years} anos"],
        ],
        f"fator de crescimento de {factor:=} e P_[f] = {pop:=} hab.",
    )
    item(
        "O consumo médio vale:",
        "C_[m] = P_[f] q",
        [["P_[f]", "população de fim de plano", f"{pop} hab"], ["q", "quota per capita", f"{q} l/hab.dia"]],
        f"{mean:=} m³/dia, isto é, {mean_s:=} l/s.",
    )
    item(
        "No dia de maior consumo:",
        "C_[1] = k_[1] C_[m]",
        [["k_[1]", "coeficiente diário", f"{k1}"], ["C_[m]", "consumo médio", f"{mean} m³/dia"]],
        f"{day:=} m³/dia, isto é, {day_s:=} l/s.",
    )
    item(
        "Na hora de maior consumo:",
        "C_[2] = k_[2] C_[1]",
        [["k_[2]", "coeficiente horário", f"{k2}"], ["C_[1]", "consumo máximo diário", f"{day_s} l/s"]],
        f"{peak:=} l/s, isto é, {peak_h:=} m³/h.",
    )
    item(
        "A vazão a captar inclui a água de serviço dos filtros:",
        "Q = C_[1] (1 + s)",
        [["C_[1]", "consumo máximo diário", f"{day} m³/dia"], ["s", "água de serviço", f"{wash} %"]],
        f"{take:=} m³/dia, isto é, {take_s:=} l/s ou {take_si:=} m³/s.",
    )
    m.heading("Manancial")
    item(
        "A nascente foi medida no fim da estiagem, pelo método volumétrico:",
        "Q_[n] = frac[W][t]",
        [["W", "volume do tambor", f"{drum} litros"], ["t", "tempo médio de enchimento", f"{secs} s"]],
        f"{spring:=} l/s, isto é, {spring_h:=} m³/h. O sistema retira {share:=} % dessa vazão.",
    )
    m.heading("Adutora por gravidade")
    flow, bore, rough = (
        ["Q", "vazão captada", f"{take_si} m³/s"],
        ["D", "diâmetro interno", f"{di} m"],
        ["C", "coeficiente de Hazen-Williams", "140"],
    )
    item(
        "A declividade piezométrica disponível é:",
        "I = frac[Z_[1] − Z_[2]][L]",
        [
            ["Z_[1]", "nível d'água na tomada", f"{z1} m"],
            ["Z_[2]", "cota de entrada nos filtros", f"{z2} m"],
            ["L", "extensão da adutora", f"{sheet_length.at(length)} m"],
        ],
        f"carga disponível de {head:=} m e I = {slope:=} m/m.",
    )
    item(
        "O menor diâmetro capaz de conduzir a vazão é:",
        "D_[mín] = (frac[10,643 Q^[1,85]][C^[1,85] I])^[1/4,87]",
        [flow, rough, ["I", "declividade disponível", f"{slope} m/m"]],
        f"{least:=} m, isto é, {least_mm:=} mm. Adota-se PVC classe 12, DN {dn}.",
    )
    item(
        "A velocidade no tubo adotado é:",
        misprint.at(misprint("U = 4 Q / (π D²)", "U = 4 Q / (π D)")),
        [flow, bore],
        f"{misprint.at(v)} m/s.",
    )
    item(
        "A perda por atrito é:",
        "h = frac[10,643 Q^[1,85] L][C^[1,85] D^[4,87]]",
        [flow, ["L", "extensão da adutora", f"{length} m"], rough, bore],
        f"{hf:=} m.",
    )
    item(
        "Admitindo 5 % de perdas acidentais, resta para dissipar no registro de chegada:",
        "H_[r] = H − 1,05 h",
        [["H", "carga disponível", f"{head} m"], ["h", "perda por atrito", f"{hf} m"]],
        f"{left:=} m.",
    )
    m.text(
        f"No ponto mais baixo da linha, de cota {low} m, a pressão estática atinge {static:=} m.c.a. ({static_kpa:=} kPa), dentro dos 60 m.c.a. da classe. O registro será de fechamento lento."
    )
    m.heading("Filtros lentos")
    item(
        "A superfície filtrante necessária é:",
        "A = frac[Q][τ]",
        [["Q", "vazão captada", f"{take} m³/dia"], ["τ", "taxa de filtração", f"{used:=} m³/m².dia"]],
        f"{area:=} m², cabendo {one:=} m² a cada uma das duas câmaras.",
    )
    m.text(
        f"Com câmaras de {wide} m por {long} m, a superfície total fica em {built:=} m² e a taxa efetiva em {real:=} m³/m².dia. O leito, de 0,90 m de espessura, consome {sand:=} m³ de areia."
    )
    m.heading("Desinfecção")
    item(
        "O consumo de cloro ativo é:",
        "G = C_[1] d",
        [["C_[1]", "volume tratado", f"{day} m³/dia"], ["d", "dosagem", f"{dose} mg/l"]],
        f"{chlorine:=} g/dia.",
    )
    item(
        "Em produto comercial:",
        "G_[p] = frac[G][p]",
        [["G", "cloro ativo", f"{chlorine} g/dia"], ["p", "teor do hipoclorito de sódio, em massa", f"{active} %"]],
        f"{product:=} kg/dia, isto é, {month:=} kg em 30 dias.",
    )
    m.heading("Reservatório")
    item(
        "A capacidade mínima é:",
        "W_[r] = frac[C_[1]][3]",
        [["C_[1]", "consumo máximo diário", f"{day} m³/dia"]],
        f"{need:=} m³.",
    )
    item(
        "O diâmetro correspondente é:",
        "Φ = sqrt[frac[4 W_[r]][π y]]",
        [["W_[r]", "capacidade mínima", f"{need} m³"], ["y", "lâmina útil", f"{depth} m"]],
        f"{across:=} m.",
    )
    m.text(
        f"Adotando {chosen} m de diâmetro, o volume útil é de {tank:=} m³, bastante para {lasts:=} horas do dia de maior consumo."
    )
