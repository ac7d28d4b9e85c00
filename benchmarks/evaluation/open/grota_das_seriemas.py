"""A village fed by a spring: Word equations with their substitutions, and truncated results."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf", "scan")
STYLE = Style(font="Times New Roman", header="SAA de Grota das Seriemas", truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    stale = m.fault("the friction loss uses 860 m from another project; the main is 1,380 m")
    omitted = m.fault("the filter's head loss is listed but left out of the total head")
    swapped = m.fault("two digits of the surge are swapped")
    all_day = m.fault("the alum is worked out for 24 h; the plant runs 16 h")
    small = m.fault("the two tanks add up to less than the storage required", valued=False)
    f = m.figure

    m.heading("MEMÓRIA DE CÁLCULO – POVOADO GROTA DAS SERIEMAS, SERRA DO TINGUIÇU")
    m.text(
        "A água da nascente, com 3,40 l/s medidos na estiagem, será recalcada da caixa de tomada ao reservatório "
        "apoiado, passando por filtro de pressão. Um segundo apoiado, interligado, atende ao mesmo setor. "
        "Nos resultados foram desprezadas as casas decimais excedentes."
    )
    m.heading("1.0 – Elementos de projeto")
    m.table(
        ["Famílias cadastradas (Nf)", "142"],
        ["Ocupação", "3,8 hab/família"],
        ["Crescimento anual (i)", "1,5 %"],
        ["Alcance (n)", "20 anos"],
        ["Quota per capita (q)", "120 l/hab.dia"],
        ["Coeficientes de reforço", "K1 = 1,2 e K2 = 1,5"],
        ["Jornada do recalque e da ETA (T)", "16 h/dia"],
        ["Extensão da adutora (L)", f"{stale.at('1.380')} m"],
        ["Cota do N.A. mínimo na tomada", "612,35 m"],
        ["Cota de chegada no reservatório", "641,80 m"],
        head=0,
    )
    m.heading("2.0 – População e demandas")
    now = f("present population", 142 * 3.8, 0)
    people = f("design population", now * 1.015**20, 0)
    mean = f("mean flow", people * 120 / 86400, 3)
    day = f("peak-day flow", mean * 1.2, 3)
    hour = f("peak-hour flow", day * 1.5, 3)
    flow = f("pumped flow", day * 24 / 16 * 1.05)
    hourly = f("pumped flow in m3/h", flow * 3.6)
    si = m.given(flow / 1000, 5)
    m.equation(
        f"P_[a] = Nf × 3,8 = 142 × 3,8 = {now:=} hab",
        f"P_[p] = P_[a] × (1 + i)^[n] = {now} × (1 + 0,015)^[20] = {people:=} hab",
        f"Q_[0] = frac[P_[p] × q][86400] = frac[{people} × 120][86400] = {mean:=} l/s",
        f"Q_[1] = K1 × Q_[0] = 1,2 × {mean} = {day:=} l/s",
        f"Q_[2] = K2 × Q_[1] = 1,5 × {day} = {hour:=} l/s",
    )
    m.text("Vazão de adução, acrescida de 5% para a lavagem do filtro:")
    m.equation(f"Q_[a] = Q_[1] × frac[24][T] × 1,05 = {day} × frac[24][16] × 1,05 = {flow:=} l/s")
    m.text(f"Ou seja, {hourly:=} m³/h, que a nascente fornece com sobra.")

    m.heading("3.0 – Adutora de recalque")
    bresse = f("Bresse diameter", 1.2 * sqrt(si), 3)
    speed = f("velocity", 4 * si / (pi * 0.0514**2), 3)
    slope = f("unit loss", 10.643 * si**1.85 / (140**1.85 * 0.0514**4.87), 5)
    length = m.given(stale(1380, 860))
    loss = f("friction loss", slope * length, fault=stale)
    local = f("local losses", 0.05 * loss)
    lift = f("static head", 641.80 - 612.35)
    head = f("total head", lift + loss + local + omitted(7, 0), fault=omitted)
    m.equation(f"D = 1,2 × sqrt[Q_[a]] = 1,2 × sqrt[{si}] = {bresse:=} m")
    m.text("Adota-se o comercial mais próximo: PVC PBA classe 20, DN 50, Di = 51,4 mm, e = 4,3 mm, C = 140.")
    m.equation(
        f"V = frac[4 × Q_[a]][π × Di^[2]] = frac[4 × {si}][π × 0,0514^[2]] = {speed:=} m/s",
        f"J = frac[10,643 × {si}^[1,85]][140^[1,85] × 0,0514^[4,87]] = {slope:=} m/m",
        f"h_[f] = J × L = {slope} × {length} = {loss:=} m",
        f"h_[ac] = 0,05 × h_[f] = 0,05 × {loss} = {local:=} m",
        f"H_[g] = 641,80 − 612,35 = {lift:=} m",
    )
    m.text("O fabricante indica, para o filtro sujo, perda de carga hfil = 7,00 m. A altura manométrica fica:")
    m.equation(f"AMT = H_[g] + h_[f] + h_[ac] + h_[fil] = {head:=} mca")
    m.text("Golpe de aríete (Allievi, K = 18 para o PVC), na parada brusca da bomba:")
    wave = f("celerity", 9900 / sqrt(48.3 + 18 * 51.4 / 4.3))
    surge = f("surge", wave * speed / 9.81 + swapped(0, 9), fault=swapped)
    peak = f("greatest pressure", lift + surge)
    m.equation(
        f"c = frac[9900][sqrt[48,3 + 18 × frac[51,4][4,3]]] = {wave:=} m/s",
        f"h_[a] = frac[c × V][g] = frac[{wave} × {speed}][9,81] = {surge:=} mca",
        f"P_[máx] = H_[g] + h_[a] = {lift} + {surge} = {peak:=} mca",
    )
    m.text("O tubo escolhido admite pressão de serviço de 100 mca.")

    m.heading("4.0 – Conjunto motobomba")
    power = f("pump power", flow * head / (75 * 0.52))
    motor = f("power with margin", power * 1.3)
    m.equation(f"Pot = frac[Q_[a] × AMT][75 × η] = frac[{flow} × {head}][75 × 0,52] = {power:=} cv")
    m.text(f"Com folga de 30% tem-se {motor:=} cv. Serão instalados dois conjuntos de 5 cv, um deles de reserva.")

    m.heading("5.0 – ETA compacta")
    area = f("filter area required", hourly * 24 / 180)
    built = f("filter area adopted", pi * 1.2**2 / 4)
    rate = f("filtration rate", hourly * 24 / built)
    hours = m.given(all_day(16, 24))
    alum = f("daily alum", hourly * hours * 20 / 1000, fault=all_day)
    chlorine = f("daily hypochlorite", hourly * 16 * 2.5 / 0.65)
    m.text("Filtração direta, com taxa limitada a 180 m³/m².dia:")
    m.equation(f"A_[nec] = frac[{hourly} × 24][180] = {area:=} m²")
    m.text(f"Adota-se um filtro de 1,20 m de diâmetro, com {built:=} m² e taxa efetiva de {rate:=} m³/m².dia.")
    m.text("Consumo de sulfato de alumínio (20 mg/l) e de hipoclorito de cálcio a 65% (2,5 mg/l de cloro):")
    m.equation(
        f"M_[sulf] = frac[Q_[a] × T × d][1000] = frac[{hourly} × {hours} × 20][1000] = {alum:=} kg/dia",
        f"M_[hip] = frac[Q_[a] × T × d][teor] = frac[{hourly} × 16 × 2,5][0,65] = {chlorine:=} g/dia",
    )

    m.heading("6.0 – Reservação")
    daily = f("peak-day volume", people * 120 * 1.2 / 1000)
    storage = f("storage required", daily / 3)
    m.equation(f"V_[d] = frac[P_[p] × q × K1][1000] = frac[{people} × 120 × 1,2][1000] = {daily:=} m³")
    m.text(f"Reservando-se um terço desse consumo, são necessários {small.at(storage)} m³.")
    first = m.given(small(25, 15), fault=small)
    m.text(f"Adotam-se dois apoiados de fibra, um de {first:=} m³ e outro de 10 m³. Não há reservatório existente.")
