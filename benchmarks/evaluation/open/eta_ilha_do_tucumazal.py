"""A Word file on a treatment plant: flocculator, settler, filters, backwash pump, dosing and contact tank."""

from math import sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Cambria", size=11, carry_printed=True, header="ETA Ilha do Tucumãzal (PA) – Memória de processo")


def write(m: Memorial) -> None:
    stale = m.fault("the settling rate takes 1.555,2 m³/d, the flow of another plant")
    count = m.fault("the filtration rate divides by three filters, and there are four")
    minutes = m.fault("the wash volume is for 8 minutes, and the text says 10")
    weak = m.fault("the wash pump's motor is smaller than the power needed", valued=False)
    label = m.fault("the alum used in a day is labelled kg/h", valued=False)
    summary = m.fault("the summary gives another volume for the contact tank")

    day = m.figure("peak-day flow", 9600 * 150 * 1.2 / 86400)
    flow = m.figure("plant flow", day * 1.05 * 24 / 20)
    hourly = m.figure("plant flow in m³/h", flow * 3.6)
    rated = m.figure("plant flow in m³/d", hourly * 24, 1)
    made = m.figure("daily production", hourly * 20, 1)
    m.heading("I – Capacidade nominal")
    m.text(
        "A estação servirá a 9.600 habitantes, com cota de 150 L/hab·dia e coeficiente do dia de maior consumo de "
        "1,2. Funcionará 20 horas diárias e gastará em seus próprios serviços 5% da demanda."
    )
    m.equation(
        f"q_[dmc] = frac[9.600 · 150 · 1,2][86.400] = {day:=} L/s",
        f"q_[ETA] = {day} · 1,05 · frac[24][20] = {flow:=} L/s",
    )
    m.text(f"Isso equivale a {hourly:=} m^[3]/h ou, para efeito de taxas, a {stale.at(rated)} m^[3]/d.")
    m.text(f"Nas 20 horas de operação são tratados {made:=} m^[3].")

    m.heading("II – Floculação")
    basin = m.figure("flocculator volume", flow * 25 * 60 / 1000)
    plan = m.figure("flocculator area", basin / 3)
    gradient = m.figure("velocity gradient", sqrt(9810 * 0.22 / (0.00089 * 1500)), 1)
    m.text(f"Para detenção de 25 min o volume é de {basin:=} m^[3]; com lâmina de 3,00 m, a planta tem {plan:=} m^[2].")
    m.text("As chicanas dissipam 0,22 m. Com água a 25 °C, o gradiente médio resulta:")
    m.equation(f"G = sqrt[frac[γ · h][μ · T]] = sqrt[frac[9.810 · 0,22][0,00089 · 1.500]] = {gradient:=} s^[-1]")

    m.heading("III – Decantação")
    surface = m.figure("settling area", 2 * 3.3 * 13.2)
    overflow = m.figure("settling rate", stale(rated, 1555.2) / surface, fault=stale)
    stay = m.figure("settling time", surface * 3.5 / hourly)
    weir = m.figure("weir length", flow / 1.8)
    m.text(f"Dois decantadores de 3,30 m × 13,20 m, com 3,50 m de profundidade, oferecem {surface:=} m^[2].")
    m.equation(f"TAS = frac[{m.given(stale(rated, 1555.2), 1)}][{surface}] = {overflow:=} m³/m².d")
    m.text(f"A água permanece neles por {stay:=} h.")
    m.text(f"Limitada a coleta a 1,8 L/s por metro, são precisos {weir:=} m de vertedor; haverá 16 m.")

    m.heading("IV – Filtração e lavagem")
    cell = m.figure("area of a filter", 1.6 * 1.9)
    rate = m.figure("filtration rate", rated / (count(4, 3) * cell), 1, fault=count)
    wash = m.figure("wash flow", 0.7 * cell * 1000 / 60)
    water = m.figure("wash volume", wash * 60 * minutes(10, 8) / 1000, fault=minutes)
    head = m.figure("wash head", 5.2 + 1.35 + 2.85)
    power = m.figure("wash power", wash * head / (75 * 0.7))
    need = m.figure("wash power with margin", power * 1.2)
    m.text(f"Serão quatro filtros de areia e antracito, de 1,60 m × 1,90 m, ou {cell:=} m^[2] cada.")
    m.text(f"Com todos em serviço, a taxa de filtração é de {rate:=} m^[3]/m^[2].d.")
    m.text("Lava-se um filtro por vez, durante 10 minutos, com velocidade ascensional de 0,70 m/min.")
    m.table(
        ["Vazão de lavagem", f"{wash:=} L/s"],
        ["Água gasta por lavagem", f"{water:=} m³"],
        ["Desnível até a calha", "5,20 m"],
        ["Perda no leito e no fundo falso", "1,35 m"],
        ["Perda nas tubulações", "2,85 m"],
        ["Altura manométrica", f"{head:=} m"],
        ["Potência absorvida (η = 70%)", f"{power:=} cv"],
        ["Idem, com 20% de folga", f"{weak.at(need)} cv"],
        ["Motor adotado", f"{m.given(weak(10, 6), fault=weak):=} cv"],
        head=0,
        borders=False,
    )

    m.heading("V – Casa de química")
    alum = m.figure("daily alum", made * 28 / 1000)
    stock = m.figure("monthly alum", alum * 30, 0)
    solution = m.figure("daily solution", alum / 0.05, 0)
    dosing = m.figure("dosing flow", solution / 20, 1)
    chlorine = m.figure("daily chlorine", made * 2.5 / 1000)
    contact = m.figure("contact volume", hourly * 0.5)
    m.text(f"O ensaio de jarros indicou 28 mg/L de sulfato de alumínio: {label.at(alum)} {label('kg/dia', 'kg/h')}.")
    m.text(f"O depósito guardará o gasto de 30 dias, {stock:=} kg.")
    m.text(f"Preparam-se por dia {solution:=} L de solução a 5%, que a dosadora aplica à razão de {dosing:=} L/h.")
    m.equation(f"M_[Cl] = frac[{made} · 2,5][1.000] = {chlorine:=} kg/dia")
    m.text(f"Meia hora de contato com o cloro requer {contact:=} m^[3].")
    m.text(f"Adotou-se tanque de contato de {summary.at('50')} m^[3].")

    m.heading("VI – Resumo das unidades")
    m.table(
        ["Unidade", "Quantidade", "Característica"],
        ["Decantador", "2", "3,30 m × 13,20 m"],
        ["Filtro rápido", "4", "1,60 m × 1,90 m"],
        ["Tanque de contato", "1", f"{m.given(summary(50, 35), fault=summary):=} m³"],
    )
