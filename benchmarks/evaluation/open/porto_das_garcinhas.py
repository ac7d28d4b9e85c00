"""A small town's river intake and treatment plant, with typeset equations."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("pdf", "scan")
STYLE = Style(font="Liberation Serif", size=12, header="SAA de Porto das Garcinhas – Volume II – Memorial de cálculo")


def write(m: Memorial) -> None:
    swapped = m.fault("the intake flow takes K2 in place of K1")
    radius = m.fault("the main's velocity leaves out the factor 4")
    old_area = m.fault("the settling rate is worked on 36 m², which is not the area adopted")
    wash = m.fault("the wash volume is for 6 minutes where 8 are stated")
    month = m.fault("two digits of the monthly alum are transposed")

    m.heading("1. DADOS DE PARTIDA")
    m.table(
        ["Parâmetro", "Símbolo", "Valor"],
        ["População em 2026", "P_[0]", "3.260 hab"],
        ["Incremento aritmético", "r", "42 hab/ano"],
        ["Horizonte de projeto", "t", "20 anos"],
        ["Quota per capita", "q", "150 L/hab.dia"],
        ["Coeficiente de máxima diária", "k_[1]", "1,20"],
        ["Coeficiente de máxima horária", "k_[2]", "1,50"],
        ["Operação diária da ETA", "N", "18 h"],
        ["Consumo interno da ETA", "-", "5%"],
    )
    m.heading("2. VAZÕES DE PROJETO")
    people = m.figure("design population", 3260 + 42 * 20, 0)
    m.text(f"População de fim de plano: P = P_[0] + r · t = 3.260 + 42 × 20 = {people:=} hab", "Vazão de captação:")
    flow = m.figure("intake flow", people * 150 * swapped(1.2, 1.5) * 1.05 / 64800, fault=swapped)
    m.equation(f"Q_[c] = frac[1,05 · k_[1] · P · q][3600 · N] = {flow:=} L/s")
    hourly, daily = m.figure("intake flow in m³/h", flow * 3.6), m.figure("daily intake", flow * 64.8, 1)
    m.text(f"Vazão horária captada: {hourly:=} m³/h", f"Volume captado por dia: V_[d] = {daily:=} m³")
    peak = m.figure("distribution flow", people * 150 * 1.8 / 86400)
    m.text("Vazão de distribuição:")
    m.equation(f"Q_[d] = frac[k_[1] · k_[2] · P · q][86400] = {peak:=} L/s")

    m.heading("3. CAPTAÇÃO FLUTUANTE E ADUTORA DE ÁGUA BRUTA")
    m.text("Tubo de PVC DEFoFo DN 150, diâmetro interno D = 156,4 mm; extensão L = 1.280 m; C = 130.")
    speed = m.figure("velocity", radius(4, 1) * flow / 1000 / (pi * 0.1564**2), fault=radius)
    m.text(f"Velocidade: U = 4 · Q_[c] / (π · D²) = {speed:=} m/s", "Perda de carga contínua:")
    loss = m.figure("friction loss", 10.65 * 1280 * (flow / 130000) ** 1.85 / 0.1564**4.87)
    m.equation(f"h_[f] = frac[10,65 · Q^[1,85] · L][C^[1,85] · D^[4,87]] = {loss:=} m")
    lift = m.figure("static lift", 71.85 - 43.1)
    head = m.figure("total head", lift + loss + 1.35)
    power = m.figure("power", 9.81 * flow / 1000 * head / 0.68)
    m.text(
        "Nível mínimo do rio: 43,10 m. Cota de chegada na ETA: 71,85 m. Perdas localizadas: h_[s] = 1,35 m.",
        f"Altura geométrica: H_[g] = 71,85 – 43,10 = {lift:=} m",
        f"Altura manométrica: H_[m] = H_[g] + h_[f] + h_[s] = {head:=} m",
        f"Potência no eixo, para η = 68%: P_[e] = 9,81 · Q_[c] · H_[m] / η = {power:=} kW",
        f"Adotam-se dois conjuntos, um de reserva, com motores de {swapped.spoils('9,2')} kW.",
    )

    m.heading("4. ESTAÇÃO DE TRATAMENTO")
    m.heading("4.1 Floculador de chicanas")
    volume = m.figure("flocculator volume", flow * 25 * 0.06)
    gradient = m.figure("velocity gradient", sqrt(9810 * 0.25 / (0.001 * 1500)), 1)
    m.text("Tempo de detenção: T = 25 min", f"Volume útil: V_[f] = Q_[c] · T = {volume:=} m³")
    m.text("Gradiente médio, com perda h = 0,25 m, γ = 9.810 N/m³ e μ = 0,001 Pa·s:")
    m.equation(f"G = sqrt[frac[γ · h][μ · T]] = {gradient:=} s^[-1]")
    m.heading("4.2 Decantadores convencionais")
    area = m.figure("settling area", 2 * 3 * 10)
    rate = m.figure("settling rate", flow * 86.4 / old_area(area, 36), fault=old_area)
    stay = m.figure("settling time", area * 3.2 / hourly)
    m.text("Duas unidades de 3,00 m × 10,00 m, com profundidade útil de 3,20 m.")
    m.text(f"Área total de decantação: A_[d] = 2 × 3,00 × 10,00 = {area:=} m²")
    m.text(f"Taxa de aplicação superficial: TAS = 86,4 · Q_[c] / A_[d] = {rate:=} m³/m².dia")
    m.text(f"Tempo de detenção nos decantadores: {stay:=} h")
    m.heading("4.3 Filtros rápidos")
    needed, each = m.figure("filter area needed", flow * 86.4 / 180), m.figure("area of a filter", 1.5 * 1.5)
    water = m.figure("wash volume", each * 0.8 * wash(8, 6), fault=wash)
    m.text("Taxa máxima de filtração: 180 m³/m².dia", f"Área filtrante necessária: {needed:=} m²")
    m.text(f"Adotam-se 4 filtros de 1,50 m × 1,50 m; área de cada filtro: A_[u] = {each:=} m²")
    m.text("Velocidade ascensional de lavagem: v_[a] = 0,80 m/min", "Duração da lavagem: t_[L] = 8 min")
    m.text(f"Volume por lavagem: V_[L] = A_[u] · v_[a] · t_[L] = {water:=} m³")
    m.heading("4.4 Produtos químicos")
    rows = []
    for name, dose, slip in [("Sulfato de alumínio", 25, month), ("Cal hidratada", 12, None), ("Cloro", 2.5, None)]:
        mass = m.figure(f"{name} a day", daily * dose / 1000)
        value = mass * 30
        if slip:
            digits = f"{value:.1f}"
            value = float(digits[1] + digits[0] + digits[2:])
        rows.append([name, m.given(dose, 1), mass, m.figure(f"{name} a month", value, 1, fault=slip)])
    m.table(["Produto", "Dosagem (mg/L)", "Consumo (kg/dia)", "Em 30 dias (kg)"], *rows)

    m.heading("5. RESERVAÇÃO")
    storage = m.figure("storage", people * 150 * 1.2 / 3000, 1)
    m.text(f"Volume necessário: V_[R] = k_[1] · P · q / 3.000 = {storage:=} m³", "Volume adotado: 250 m³")
