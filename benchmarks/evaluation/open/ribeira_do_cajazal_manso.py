"""Four gravity branches from one existing tank, as a program's listing of results under abbreviations."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "abbreviations", "existing-works", "data-sheet")
STYLE = Style(wrap=110, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    crowd = m.fault("Poço Redondinho's flow uses Areal's population")
    peak = m.fault("Cajazal's peak day uses 1.5 where 1.2 is stated")
    omit = m.fault("the total flow leaves out Tabuinha")
    quarter = m.fault("Areal's storage is a quarter of the day where a third is stated")
    small = m.fault("Cajazal's tank is under the volume required", valued=False)
    length = m.fault("Tabuinha's loss uses Cajazal's length")
    level = m.fault("Areal's residual head uses Cajazal's inlet level")
    weak = m.fault("Tabuinha's pipe class is under its static pressure", valued=False)
    sheet = m.fault("the summary gives another per capita")
    g, f = m.given, m.figure
    each, k1, c = g(110, 0, "per capita"), g(1.2, 2, "k1"), g(140, 0, "C")
    bottom, top = g(538, 2, "minimum level"), g(541.5, 2, "maximum level")
    m.subject("water")
    m.heading("RIBEIRA DO CAJAZAL MANSO / SUBADUTORAS POR GRAVIDADE / LISTAGEM DE RESULTADOS")
    m.text(
        f"Origem: reservatório apoiado existente, NAmín {bottom} m e NAmáx {top} m. Saem dele quatro ramais "
        "independentes, que escoam 24 h por dia a vazão máxima diária de cada localidade.",
        f"Critérios: q = {sheet.at(each)} L/hab.dia; K1 = {k1}; Hazen-Williams com C = {c}; perdas localizadas "
        "desprezadas; reservação local de 1/3 do volume máximo diário.",
    )
    demand, pipes, heads, closing, flows, lengths = [], [], [], [], [], []
    places = (
        ("Cajazal", 1730, 2150, 77.2, 509.4, 80),
        ("Areal", 940, 3080, 67.8, 496.7, 45),
        ("Poço Redondinho", 615, 1490, 53.4, 515.2, 30),
        ("Tabuinha", 480, 4360, 51.4, 459.6, 25),
    )
    for n, (name, count, metres, mm, z, size) in enumerate(places):
        a, b, d3, d4 = (n == i for i in range(4))
        p = g(count, 0, f"population of {name}")
        mean = f(f"mean flow of {name}", (crowd(p, 940) if d3 else p) * each / 86400, 3, fault=crowd if d3 else None)
        q = f(f"peak day flow of {name}", mean * (peak(k1, 1.5) if a else k1), 3, fault=peak if a else None)
        day = f(f"daily volume of {name}", q * 86.4, 1)
        need = f(f"storage of {name}", day / (quarter(3, 4) if b else 3), 1, fault=quarter if b else None)
        tank = g(small(size, 50) if a else size, 0, f"tank of {name}", fault=small if a else None)
        run, d, inlet = g(metres, 0, f"length to {name}"), g(mm, 1, f"bore to {name}"), g(z, 2, f"inlet of {name}")
        v = f(f"velocity to {name}", q / 1000 / (pi * (d / 1000) ** 2 / 4))
        j = f(f"unit loss to {name}", 10643 * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87, 3)
        hf = f(f"loss to {name}", j * (length(run, 2150) if d4 else run) / 1000, fault=length if d4 else None)
        left = f(
            f"residual head at {name}", bottom - hf - (level(inlet, 509.4) if b else inlet), fault=level if b else None
        )
        still = f(f"static pressure at {name}", top - inlet)
        rated = g(weak(100, 60) if d4 else 60, 0, f"rating to {name}", fault=weak if d4 else None)
        demand.append([name, p, mean, q, day, need, crowd.spoils(tank) if d3 else tank])
        pipes.append([f"R{n + 1}", name, run, d, v, j, hf])
        heads.append([f"R{n + 1}", inlet, left, still, rated])
        closing.append(
            [
                name,
                f"ramal de {run} m",
                f"{q} L/s",
                f"caixa de {small.at(tank) if a else crowd.spoils(tank) if d3 else format(tank)} m³",
            ]
        )
        flows.append(q)
        lengths.append(run)
    total = f("total flow", sum(flows) - omit(0, flows[3]), 3, fault=omit)
    whole = f("total length", sum(lengths), 0)
    drawn = f("daily withdrawal", total * 86.4, 1)
    stored = f("total storage", sum(row[5] for row in demand), 1)
    m.heading("[A] DEMANDAS E RESERVAÇÃO")
    m.table(
        ["LOCALIDADE", "POP (hab)", "QMED (L/s)", "QMD (L/s)", "VMD (m³)", "VNEC (m³)", "VADOT (m³)"],
        *demand,
        ["TOTAL", "", "", total, "", stored, ""],
    )
    m.heading("[B] ESCOAMENTO")
    m.table(
        ["RAMAL", "DESTINO", "L (m)", "DI (mm)", "V (m/s)", "J (m/km)", "HF (m)"],
        *pipes,
        ["TOTAL", "", whole, "", "", "", ""],
    )
    m.heading("[C] PRESSÕES NA CHEGADA, PONTO MAIS BAIXO DE CADA RAMAL")
    m.table(["RAMAL", "CCH (m)", "PDIN (mca)", "PEST (mca)", "PADM (mca)"], *heads)
    m.text(
        "POP: população de fim de plano. QMED e QMD: vazões média e máxima diária. VMD: volume máximo diário. VNEC e "
        "VADOT: reservação necessária e adotada. CCH: cota de chegada. PDIN: pressão disponível, a partir do NAmín. "
        "PEST: pressão estática, a partir do NAmáx. PADM: pressão de serviço da classe de tubo adotada."
    )
    again = g(sheet(each, 150), 0, "per capita in the summary", fault=sheet)
    m.heading("[D] RESUMO")
    m.text(
        f"Consumo per capita de projeto: {again:=} L/hab.dia. Retirada do reservatório existente: {total} L/s, ou "
        f"{drawn:=} m³/dia."
    )
    m.table(*closing, head=0, borders=False)
