"""A workbook of pasted values: a block of flats, its tanks, feed pipe and transfer pump."""

from math import pi, sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Verdana", size=9, pasted=True, carry_printed=True)


def write(m: Memorial) -> None:
    flats = m.fault("the population counts 40 flats, and the building has 48")
    share = m.fault("the lower tank takes 50% where its label says 60%")
    shallow = m.fault("the upper tank is smaller than the volume it must hold", valued=False)
    total = m.fault("the sum of equivalent lengths leaves out the check valve")
    label = m.fault("the pump's flow in L/s is labelled m³/h", valued=False)

    def lines(title: str, *rows: tuple[str, str, Figure | str, str]) -> None:
        m.heading(title)
        m.table(*(["", name, working, value, unit] for name, working, value, unit in rows), head=0, borders=False)

    people = m.figure("population", flats(48, 40) * 4 + 3, 0, fault=flats)
    daily = m.figure("daily use", people * 200, 0)
    reserve = m.figure("two days' reserve", daily * 2 / 1000)
    lower = m.figure("lower tank needed", reserve * share(0.6, 0.5), fault=share)
    upper = m.figure("upper tank needed", reserve * 0.4 + 12)
    built_lower = m.figure("lower tank built", 2 * 4 * 3 * 2.05)
    depth = shallow(1.9, 1.4)
    built_upper = m.figure("upper tank built", 2 * 3.5 * 3.4 * depth, fault=shallow)
    m.sheet("Reservatórios", (3, 44, 34, 12, 9))
    m.heading("RESIDENCIAL MIRANTE DOS IPÊS - GO | ÁGUA FRIA | MEMÓRIA DE CÁLCULO")
    lines(
        "A. Ocupação",
        ("Pavimentos-tipo", "", m.given(12), ""),
        ("Apartamentos por pavimento", "", m.given(4), ""),
        ("Total de apartamentos", "12 x 4", flats.at(m.figure("flats", 48, 0)), "un"),
        ("Moradores por apartamento", "2 dormitórios", m.given(4), "pessoas"),
        ("Funcionários", "", m.given(3), "pessoas"),
        ("População do edifício", f"{flats(48, 40)} x 4 + 3", people, "pessoas"),
        ("Consumo individual", "", m.given(200), "L/dia"),
        ("Consumo diário (CD)", "população x consumo individual", daily, "L"),
    )
    lines(
        "B. Volumes",
        ("Reserva de consumo (RC)", "2 dias de CD", reserve, "m³"),
        ("Reserva técnica de incêndio (RTI)", "", m.given(12, 2), "m³"),
        ("Inferior - necessário", "60% de RC", lower, "m³"),
        ("Inferior - projetado (2 células)", "2 x 4,00 x 3,00 x 2,05", built_lower, "m³"),
        ("Superior - necessário", "40% de RC + RTI", shallow.at(upper), "m³"),
        ("Superior - projetado (2 células)", f"2 x 3,50 x 3,40 x {m.given(depth, 2)}", built_upper, "m³"),
    )
    feed = m.figure("feed flow", daily / 86400, 3)
    feed_bore = m.figure("feed diameter", sqrt(4 * feed / 1000 / (pi * 0.6)) * 1000, 1)
    lines(
        "C. Alimentador predial",
        ("Vazão contínua", "CD / 86400", feed, "L/s"),
        ("Diâmetro mínimo", "para v = 0,6 m/s", feed_bore, "mm"),
        ("Diâmetro interno adotado", "PVC soldável 40", m.given(35.2, 1), "mm"),
    )

    hourly = m.figure("pump flow", daily / 5000)
    flow = m.figure("pump flow in L/s", hourly / 3.6)
    bore = m.figure("delivery diameter", 1300 * sqrt(flow / 1000) * (5 / 24) ** 0.25, 1)
    speed = m.figure("velocity", flow / 1000 / (pi * 0.044**2 / 4))
    m.sheet("Recalque", (3, 44, 34, 12, 9))
    lines(
        "D. Bomba de recalque",
        ("Horas de trabalho por dia", "", m.given(5), "h"),
        ("Vazão de recalque", "CD / horas", hourly, "m³/h"),
        ("", "ou", label.at(flow), label("L/s", "m³/h")),
        ("Diâmetro calculado", "1,3 x Q^0,5 x (5/24)^0,25", bore, "mm"),
        ("Diâmetro interno adotado", "PVC soldável 50", m.given(44, 1), "mm"),
        ("Velocidade", "", speed, "m/s"),
    )
    pieces = (("Joelho 90°", 7, 3.2), ("Registro de gaveta", 2, 0.7), ("Válvula de retenção", 1, 9.1))
    parts = [m.figure(f"equivalent length {n + 1}", count * each, 1) for n, (_, count, each) in enumerate(pieces)]
    fittings = m.figure("sum of equivalent lengths", sum(parts[: total(3, 2)]), 1, fault=total)
    m.table(
        ["", "Peça", "Quant.", "Leq (m)", "Total (m)"],
        *(["", name, m.given(n), m.given(each, 1), part] for (name, n, each), part in zip(pieces, parts, strict=True)),
        ["", "Soma", "", "", fittings],
    )
    length = m.figure("virtual length", 52 + fittings, 1)
    slope = m.figure("unit loss", 0.000859 * (flow / 1000) ** 1.75 / 0.044**4.75, 4)
    loss = m.figure("head loss", slope * length)
    head = m.figure("total head", 41.5 + loss)
    power = m.figure("power", flow * head / (75 * 0.5))
    need = m.figure("power with margin", power * 1.3)
    lines(
        "E. Altura e potência (bomba afogada, perda na sucção desprezada)",
        ("Comprimento real", "", m.given(52, 1), "m"),
        ("Comprimento virtual", "real + equivalente", length, "m"),
        ("J (Fair-Whipple-Hsiao)", "0,000859 x Q^1,75 / D^4,75", slope, "m/m"),
        ("Perda no recalque", "J x comprimento virtual", loss, "m"),
        ("Altura estática", "", m.given(41.5, 2), "m"),
        ("Altura manométrica", "", head, "mca"),
        ("Potência", "rendimento de 50%", power, "cv"),
        ("Potência majorada", "+ 30%", need, "cv"),
        ("Bombas adotadas (1 + 1)", "", m.given(4, 1), "cv"),
    )
