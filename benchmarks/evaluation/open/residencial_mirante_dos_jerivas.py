"""A building-services office in São Paulo: the tanks and lift pump of a block of flats, all in Word tables."""

from math import pi, sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Tahoma", size=10, header="HID-MC-001 R02 – Residencial Mirante dos Jerivás", carry_printed=True)
HEAD = ["Descrição", "Memória", "Resultado"]
WIDTHS = (6, 7, 4)
PIECES = (
    ("Joelho 90°", 7, 3.2),
    ("Válvula de retenção", 1, 9.1),
    ("Registro de gaveta", 2, 0.7),
    ("Tê, saída lateral", 1, 7.3),
)


def write(m: Memorial) -> None:
    m.heading("INSTALAÇÕES PREDIAIS DE ÁGUA FRIA – RESERVAÇÃO E RECALQUE")
    m.text(
        "Torre única em Vila Nova do Jaguari Mirim/SP, com 12 pavimentos-tipo, 4 apartamentos por andar e 2 "
        "dormitórios em cada. Contam-se 2 pessoas por dormitório, a 200 litros/dia, e 6 funcionários, a 50 litros/dia."
    )
    daily = _tanks(m)
    hours = m.fault("the lift flow is divided by 6 h, and the pump is said to run 5 h")
    hourly = m.figure("lift flow", daily / 1000 / hours(5, 6), fault=hours)
    litres = m.figure("lift flow in L/s", hourly / 3.6)
    bore = m.figure("Forchheimer diameter", 1300 * sqrt(litres / 1000) * (5 / 24) ** 0.25, 1)
    speed = m.figure("velocity", litres / 1000 / (pi * 0.044**2 / 4))
    m.heading("2 – Tubulação de recalque")
    m.text(f"A bomba repõe o consumo diário em {hours.at('5 horas')} de funcionamento.")
    m.table(
        HEAD,
        ["Vazão de recalque", f"{m.given(daily / 1000, 1)} ÷ {hours(5, 6)}", f"{hourly:=} m³/h"],
        ["Idem", "", f"{litres:=} ℓ/s"],
        ["Diâmetro mínimo", "1,3 · √Q · (5/24)^[1/4]", f"{bore:=} mm"],
        ["Recalque adotado", "PVC soldável DE 50", "Ø int. 44,0 mm"],
        ["Velocidade", "4Q ÷ πØ^[2]", f"{speed:=} m/s"],
        widths=WIDTHS,
    )
    _pump(m, litres, _equivalent_length(m))


def _tanks(m: Memorial) -> Figure:
    fire = m.fault("the upper tank leaves out the fire reserve that its own row adds")
    shallow = m.fault("the lower tank as built is smaller than its share", valued=False)
    people = m.figure("residents", 12 * 4 * 2 * 2, 0)
    daily = m.figure("daily use", people * 200 + 6 * 50, 0)
    reserve = m.figure("reserve", daily * 1.5, 0)
    lower = m.figure("lower tank", reserve * 0.6, 0, fault=shallow)
    upper = m.figure("upper tank", reserve * 0.4 + fire(12000, 0), 0, fault=fire)
    depth = m.given(shallow(2.1, 1.6), 2)
    lower_built = m.figure("lower tank as built", 2 * 3.5 * 2.5 * depth, fault=shallow)
    upper_built = m.figure("upper tank as built", 2 * 3 * 2.8 * 2.2)
    feed = m.figure("supply flow", daily / 86400, 3)
    m.heading("1 – Consumo e reservatórios")
    m.table(
        HEAD,
        ["Moradores", "12 × 4 × 2 × 2", f"{people:=} pessoas"],
        ["Consumo diário (CD)", f"{people} × 200 + 6 × 50", f"{daily:=} litros"],
        ["Vazão do alimentador predial", "CD ÷ 86.400", f"{feed:=} ℓ/s"],
        ["Reserva de consumo (RC)", "um dia e meio de CD", f"{reserve:=} litros"],
        ["Reserva técnica de incêndio (RTI)", "conforme projeto de incêndio", "12.000 litros"],
        ["Inferior – necessário", "60% de RC", f"{lower:=} litros"],
        ["Inferior – projetado", f"2 células × 3,50 × 2,50 × {depth}", f"{lower_built:=} m³"],
        ["Superior – necessário", "40% de RC + RTI", f"{upper:=} litros"],
        ["Superior – projetado", "2 células × 3,00 × 2,80 × 2,20", f"{upper_built:=} m³"],
        widths=WIDTHS,
    )
    return daily


def _equivalent_length(m: Memorial) -> Figure:
    short = m.fault("the sum of equivalent lengths leaves out the last row")
    lengths = [m.figure(f"equivalent length of {name}", count * each, 1) for name, count, each in PIECES]
    total = m.figure("equivalent length", sum(short(lengths, lengths[:-1])), 1, fault=short)
    m.heading("3 – Comprimentos equivalentes no recalque")
    m.table(
        ["Peça", "Qtde.", "Unitário (m)", "Parcial (m)"],
        *(
            [name, str(count), m.given(each, 1), part]
            for (name, count, each), part in zip(PIECES, lengths, strict=True)
        ),
        ["TOTAL", "", "", total],
    )
    return total


def _pump(m: Memorial, flow: Figure, fittings: Figure) -> None:
    tenfold = m.fault("the total head in kPa is ten times too small")
    virtual = m.figure("virtual length", 52 + fittings, 1)
    slope = m.figure("unit loss", 0.000859 * (flow / 1000) ** 1.75 / 0.044**4.75, 4)
    loss = m.figure("loss in the riser", slope * virtual)
    lift = m.figure("geometric head", 41.3 + 2.9)
    head = m.figure("total head", lift + loss + 0.45)
    pressure = m.figure("total head in kPa", head * tenfold(9.81, 0.981), 1, fault=tenfold)
    power = m.figure("power", flow * head / (75 * 0.52))
    padded = m.figure("power with margin", power * 1.3)
    suction = m.figure("NPSH available", 9.45 - 0.24 + 0.3 - 0.45)
    m.heading("4 – Conjunto motobomba")
    m.table(
        HEAD,
        ["Comprimento virtual (Lv)", f"52,0 de tubo + {fittings} de peças", f"{virtual:=} m"],
        ["Perda unitária (Fair-Whipple-Hsiao)", "0,000859 · Q^[1,75] ÷ Ø^[4,75], no SI", f"{slope:=} m/m"],
        ["Perda no recalque", f"{slope} × {virtual}", f"{loss:=} m"],
        ["Perda na sucção (DE 60)", "dado do fornecedor do barrilete", "0,45 m"],
        ["Desnível", "do nível −2,90 ao nível +41,30", f"{lift:=} m"],
        ["Altura manométrica", "desnível + perdas", f"{head:=} m.c.a."],
        ["Idem", "", f"{pressure:=} kPa"],
        ["Potência (rendimento de 52%)", f"{flow} × {head} ÷ (75 × 0,52)", f"{power:=} CV"],
        ["Potência com margem", "+ 30%", f"{padded:=} CV"],
        ["NPSH disponível", "9,45 − 0,24 + 0,30 − 0,45", f"{suction:=} m"],
        widths=WIDTHS,
    )
    m.text(
        f"Especificam-se duas bombas multiestágio de {m.tolerate('4 CV', 'the choice of motor')}, uma de reserva, com "
        "NPSH requerido de 3,2 m e comando por automático de boia."
    )
