"""An office in Santa Catarina: a gravity main by Darcy-Weisbach, in Word equations, with kPa and m/km."""

from math import log10, pi

from ..kit import Figure, Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Cambria", header="SAA Linha Pinhal das Gralhas | Memorial hidráulico | Rev. B", carry_printed=True)
FITTINGS = (("Entrada com crivo", 1, 1.25), ("Curva 45°", 14, 0.2), ("Registro de gaveta", 3, 0.2), ("Saída", 1, 1.0))


def write(m: Memorial) -> None:
    m.heading("1 APRESENTAÇÃO")
    m.text(
        "Este volume dimensiona a tomada no Arroio das Gralhas, a adutora por gravidade, os filtros lentos e o "
        "reservatório da Linha Pinhal das Gralhas, em Alto Caeté do Sul/SC. Não há bombeamento: o sistema opera 24 h/d."
    )
    day, intake = _demand(m)
    _gravity_main(m, intake)
    small = m.fault("the filters adopted have less area than is needed", valued=False)
    daily = m.figure("daily volume treated", intake * 86.4, 1)
    area = m.figure("filter area needed", daily / 4, 1)
    side = m.given(small(10, 8), 2)
    built = m.figure("filter area adopted", 2 * 5 * side, 1, fault=small)
    storage = m.figure("storage", day * 86.4 / 3, 1)
    m.heading("6 FILTRAÇÃO LENTA E RESERVAÇÃO")
    m.text(f"O volume tratado é de {daily:=} m³/d. Para a taxa máxima de 4,0 m³/(m²·d), a área necessária vale:")
    m.equation(f"A_[nec] = frac[{daily}][4,0] = {small.at(area)} m²")
    m.text(f"Adotam-se dois filtros de 5,00 m × {small.at(side)} m, com área total de {built:=} m².")
    m.text("O reservatório acumula um terço do consumo do dia de maior demanda:")
    m.equation(f"V_[res] = frac[Q_[1] · 86,4][3] = {storage:=} m³")
    m.text("Adota-se reservatório apoiado de 150 m³, em aço vitrificado.")


def _demand(m: Memorial) -> tuple[Figure, Figure]:
    factor = m.fault("3% for the works is applied as 1,30")
    growth = m.figure("yearly growth", (1480 - 1264) / 12, 1)
    people = m.figure("design population", 1480 + growth * 24, 0)
    mean = m.figure("mean flow", people * 160 / 86400)
    day = m.figure("peak-day flow", mean * 1.2)
    hour = m.figure("peak-hour flow", mean * 1.8)
    intake = m.figure("intake flow", day * factor(1.03, 1.3), fault=factor)
    dry = m.figure("dry-weather flow", 3.2 * 4.1)
    allowed = m.figure("flow that may be granted", dry / 2)
    m.heading("2 POPULAÇÃO E DEMANDAS")
    m.text("Os censos registraram 1.264 moradores em 2010 e 1.480 em 2022. Pelo método aritmético, para 2046:")
    m.equation(
        f"r = frac[1.480 − 1.264][2022 − 2010] = {growth:=} hab/ano",
        f"P_[2046] = 1.480 + {growth} · (2046 − 2022) = {people:=} hab",
    )
    m.text(
        "Com consumo unitário q = 160 L/(hab·d), k_[1] = 1,2 e k_[2] = 1,5, têm-se as vazões média, diária e horária:"
    )
    m.equation(
        f"Q_[0] = frac[P · q][86.400] = frac[{people} · 160][86.400] = {mean:=} L/s",
        f"Q_[1] = k_[1] · Q_[0] = {day:=} L/s",
        f"Q_[2] = k_[1] · k_[2] · Q_[0] = {hour:=} L/s",
    )
    m.text(f"A vazão aduzida inclui {factor.at('3%')} para os serviços da estação de tratamento:")
    m.equation(f"Q_[ad] = {day} · {factor('1,03', '1,30')} = {intake:=} L/s")
    m.heading("3 DISPONIBILIDADE HÍDRICA")
    m.text(
        f"A bacia drena 3,2 km², com descarga específica de estiagem de 4,1 L/(s·km²), donde Q_[98] = {dry:=} L/s. "
        f"É outorgável 50% desse valor, ou {allowed:=} L/s, o que cobre a vazão aduzida."
    )
    return day, intake


def _gravity_main(m: Memorial, flow: Figure) -> None:
    outer = m.fault("the section is that of the outside diameter, 90 mm, and not of the bore")
    fall = m.figure("available head", 742.6 - 688.3)
    grade = m.figure("available gradient", fall / 2.86)
    bore = m.figure("bore", 90 - 2 * 5.4, 1)
    area = m.figure("section", pi * (outer(bore, 90) / 1000) ** 2 / 4, 6, fault=outer)
    speed = m.figure("velocity", flow / 1000 / area, 3)
    reynolds = m.figure("Reynolds number", speed * bore * 1000, 0)
    darcy = m.figure("friction factor", 0.25 / log10(0.01 / (3.7 * bore) + 5.74 / reynolds**0.9) ** 2, 4)
    slope = m.figure("unit loss", darcy / bore * speed**2 / 19.62 * 1e6)
    friction = m.figure("friction loss", slope * 2.86)
    m.heading("4 ADUTORA POR GRAVIDADE")
    m.table(
        ["Grandeza", "Símbolo", "Valor"],
        ["Nível d'água na barragem de tomada", "z_[1]", "742,60 m"],
        ["Nível d'água na chegada aos filtros", "z_[2]", "688,30 m"],
        ["Comprimento", "L", "2,86 km"],
        ["Tubo PEAD PE 100 PN 10, diâmetro externo", "DE", "90 mm"],
        ["Espessura da parede", "e", "5,4 mm"],
        ["Rugosidade absoluta", "ε", "0,01 mm"],
        ["Viscosidade cinemática", "ν", "1,0 × 10^[-6] m²/s"],
        widths=(9, 2.5, 4.5),
    )
    m.equation(
        f"Δz = z_[1] − z_[2] = {fall:=} m",
        f"i_[disp] = frac[Δz][L] = {grade:=} m/km",
        f"D_[i] = DE − 2 · e = {bore:=} mm",
        f"S = frac[π · D_[i]^[2]][4] = {area:=} m²",
        f"U = frac[Q_[ad]][S] = {speed:=} m/s",
        f"Rey = frac[U · D_[i]][ν] = {reynolds:=}",
    )
    m.text(f"A expressão de Swamee-Jain fornece o fator de atrito f = {darcy:=}. Pela fórmula universal:")
    m.equation(f"i = frac[f · U^[2]][2 · g · D_[i]] = {slope:=} m/km", f"Δh_[d] = {slope} · 2,86 = {friction:=} m")
    local = _fittings(m, speed)
    spare = m.figure("residual head", fall - friction - local)
    m.text(f"Sobra na chegada uma carga de {spare:=} m, a dissipar na válvula de controle de vazão.")
    _pressures(m, fall, speed)


def _fittings(m: Memorial, speed: Figure) -> Figure:
    row = m.fault("14 bends at 0,20 are totalled as 0,80")
    rows, subtotals = [], []
    for name, count, k in FITTINGS:
        slip = row if count == 14 else None
        subtotals.append(m.figure(f"K of {name}", 0.8 if slip else count * k, fault=slip))
        rows.append([name, str(count), m.given(k, 2), subtotals[-1]])
    total = m.figure("sum of K", sum(subtotals))
    local = m.figure("local loss", total * speed**2 / 19.62)
    m.table(["Singularidade", "n", "K", "n · K"], *rows, ["Soma", "", "", total], widths=(7, 2, 3, 3))
    m.equation(f"Δh_[s] = {total} · frac[{speed}^[2]][2 · 9,81] = {local:=} m")
    return local


def _pressures(m: Memorial, fall: Figure, speed: Figure) -> None:
    slip = m.fault("static pressure and surge are added up 100 kPa short")
    static = m.figure("static pressure", fall * 9.81, 1)
    surge = m.figure("surge", 300 * speed, 1)
    peak = m.figure("highest pressure", static + surge - slip(0, 100), 1, fault=slip)
    metres = m.figure("highest pressure in metres", peak / 9.81, 1)
    m.heading("5 VERIFICAÇÃO DA CLASSE DE PRESSÃO")
    m.text("O ponto mais baixo é a chegada. Tomam-se γ = 9,81 kN/m³, ρ = 1.000 kg/m³ e celeridade a = 300 m/s.")
    m.equation(f"p_[est] = γ · Δz = {static:=} kPa", f"Δp = ρ · a · U = {surge:=} kPa")
    m.text(
        f"A pressão máxima, p_[máx] = p_[est] + Δp = {peak:=} kPa ({metres:=} mca), fica abaixo dos 1.000 kPa "
        "admitidos pelo tubo PN 10."
    )
