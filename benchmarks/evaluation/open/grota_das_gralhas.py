"""A spring-fed gravity system, typed as plain text, with three horizons in one table."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
STYLE = Style(wrap=78, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    factor = m.fault("the peak hour flow of year 10 leaves out k1")
    digits = m.fault("the available head has two digits swapped")
    unit = m.fault("the main's capacity in m3/h is labelled l/s", valued=False)
    share = m.fault("the storage is 1/5 of the peak day where the text says 1/3")
    strength = m.fault("the hypochlorite is worked out at 65% of chlorine for the 12% stated")

    m.heading("ABASTECIMENTO DE ÁGUA DO DISTRITO DE GROTA DAS GRALHAS - MEMÓRIA DE CÁLCULO")
    m.text("Fonte protegida, adução por gravidade 24 h/dia, cloração e reservatório apoiado.")
    m.heading("I) PARÂMETROS")
    m.text(
        "População em 2026 (ano 0) ........... 1260 hab",
        "Crescimento geométrico .............. 1,8 % ao ano",
        "Consumo individual (c) .............. 160 l/hab/dia",
        "Reforço diário (k1) ................. 1,25",
        "Reforço horário (k2) ................ 1,50",
        "Vazão da fonte na estiagem .......... 7,5 l/s",
    )
    m.heading("II) EVOLUÇÃO DO CONSUMO")
    m.text("Qmed = Pop x c / 86400 ;  Qdmc = k1 x Qmed ;  Qhmc = k1 x k2 x Qmed", "")
    rows = []
    for year in (0, 10, 20):
        pop = m.figure(f"population, year {year}" if year else "", 1260 * 1.018**year, 0)
        mean = m.figure(f"mean flow, year {year}", pop * 160 / 86400)
        day = m.figure(f"peak day flow, year {year}", mean * 1.25)
        here = factor if year == 10 else None
        hour = m.figure(f"peak hour flow, year {year}", mean * (1 if here else 1.25) * 1.5, fault=here)
        volume = m.figure(f"peak day volume, year {year}", pop * 160 * 1.25 / 1000, 1)
        rows.append([str(year), pop, mean, day, hour, volume])
    m.table(
        ["Ano", "Pop.", "Qmed", "Qdmc", "Qhmc", "Vol. dia máx."],
        ["", "(hab)", "(l/s)", "(l/s)", "(l/s)", "(m3)"],
        *rows,
        head=2,
        borders=False,
    )

    m.heading("III) ADUTORA POR GRAVIDADE")
    head = m.figure("available head", digits(868.4 - 831.2, 73.2), fault=digits)
    gradient = m.figure("available gradient", head / 2740, 5)
    least = m.figure("least diameter", 1000 * (10.643 * (day / 1000 / 140) ** 1.852 / gradient) ** (1 / 4.87), 1)
    speed = m.figure("velocity", 4 * day / 1000 / pi / 0.1**2)
    slope = m.figure("unit loss", 10.643 * (day / 1000 / 140) ** 1.852 / 0.1**4.87 * 1000)
    loss = m.figure("total loss", slope * 2.74 * 1.05)
    left = m.figure("residual head", head - loss)
    most = m.figure("capacity", 278.5 * 140 * 0.1**2.63 * gradient**0.54)
    hourly = m.figure("capacity in m3/h", most * 3.6, 1, fault=unit)
    m.text(
        f"Dimensionada para a Qdmc do ano 20, Q = {day} l/s, por Hazen-Williams.",
        "",
        "N.A. na caixa de tomada ............. 868,40 m",
        "Entrada do reservatório ............. 831,20 m",
        "Comprimento (L) ..................... 2740 m",
        "Rugosidade (C) ...................... 140",
        f"Carga disponível (Hd) ............... {head:=} m",
        "",
    )
    m.equation(f"Jd = Hd / L = {gradient:=} m/m", f"Dmin = (10,643 x (Q/C)^1,852 / Jd)^(1/4,87) = {least:=} mm")
    m.text("", "Adota-se PVC PBA classe 15, DN 100 (Di = 100,0 mm). Neste tubo:", "")
    m.equation(
        f"V  = 4Q / (3,1416 x Di^2) = {speed:=} m/s",
        f"J  = 10,643 x (Q/C)^1,852 / Di^4,87 = {slope:=} m/km",
        f"hp = {slope} x 2,740 x 1,05 = {loss:=} m  (5% de perdas em peças)",
        f"Sobra na chegada = Hd - hp = {left:=} m",
    )
    m.text("", "Capacidade da linha com toda a carga, desprezadas as peças:", "")
    m.equation(f"Qcap = 0,2785 x C x Di^2,63 x Jd^0,54 = {most:=} l/s", f"     = {hourly:=} {unit('m3/h', 'l/s')}")
    m.text("", "O registro de chegada será regulado para a vazão de projeto.")

    m.heading("IV) RESERVATÓRIO")
    need = m.figure("storage required", volume / share(3, 5), 1, fault=share)
    built = m.figure("storage built", pi * 7**2 / 4 * 3.2, 1)
    m.text(
        f"Reserva-se 1/3 do volume do dia de maior consumo do ano 20, ou seja, {need:=} m3. A cuba será circular, "
        f"com 7,00 m de diâmetro e 3,20 m de lâmina, perfazendo {built:=} m3 úteis."
    )

    m.heading("V) DESINFECÇÃO (ANO 20)")
    chlorine = m.figure("chlorine a day", volume * 2 / 1000, 3)
    product = m.figure("hypochlorite a day", chlorine / strength(0.12, 0.65), fault=strength)
    month = m.figure("hypochlorite a month", product * 30, 1)
    solution = m.figure("solution a day", chlorine * 1000 / 10, 1)
    pump = m.figure("dosing flow", solution / 24)
    m.text(
        "Hipoclorito de sódio com 12% de cloro ativo em massa, dosagem de 2,0 mg/l, diluído a 10 g de cloro por "
        "litro e aplicado 24 h/dia na entrada da cuba.",
        "",
        f"a) cloro ativo: {volume} m3/dia x 2,0 g/m3 = {chlorine:=} kg/dia",
        f"b) produto comercial: {product:=} kg/dia",
        f"c) estoque para 30 dias: {month:=} kg",
        f"d) solução diluída: {solution:=} l/dia (tanque de 150 l)",
        f"e) vazão da dosadora: {pump:=} l/h (modelo de 0 a 5 l/h)",
    )
