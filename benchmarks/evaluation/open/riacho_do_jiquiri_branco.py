"""A new branch off an existing gravity main in Paraíba, as a typed sheet with dotted lines. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("existing-works",)
STYLE = Style(wrap=88, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    old_each = m.fault("the new hamlet's population is for 5 people a house and not the 4 stated")
    alone = m.fault("the existing trunk's loss is for the village's flow alone")
    new_pipe = m.fault("the existing second stretch is reckoned with the C of new pipe")
    small = m.fault("the new tank is smaller than the volume required", valued=False)
    bars = m.fault("the number of pipes is for the length of another branch")

    def line(label: str, value: float, unit: str = "") -> None:
        m.text(f"{label} {'.' * (52 - len(label))} {value:=} {unit}".rstrip())

    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO - EXTENSÃO DA ADUTORA DE RIACHO DO JIQUIRI BRANCO/PB")
    m.text(
        "A vila recebe água tratada por gravidade, 24 horas por dia, do reservatório de passagem (RP) existente. "
        "No ponto D da adutora existente será derivado um ramal novo para o Sítio Umbuzeirinho Torto, hoje servido "
        "por carro-pipa. Verifica-se a linha antiga com o acréscimo de vazão e dimensionam-se as obras novas."
    )
    m.heading("I - ELEMENTOS")
    each, rate, years = given(4, 0, "people per house"), given(1, 1, "growth rate"), given(20, 0, "horizon")
    use, k1, k2 = given(110, 0, "per capita"), given(1.2, 1, "k1"), given(1.5, 1, "k2")
    line("Habitantes por casa", each)
    line("Crescimento geométrico", rate, "% a.a.")
    line("Alcance", years, "anos")
    line("Quota per capita", use, "l/hab/dia")
    line("Reforço diário", k1)
    line("Reforço horário", k2)
    flows, needs = {}, {}
    for key, title, count in (("village", "II - VILA (JÁ ATENDIDA)", 385), ("hamlet", "III - SÍTIO (A ATENDER)", 124)):
        fault = old_each if key == "hamlet" else None
        houses = given(count, 0, f"houses of the {key}")
        now = figure(f"present population of the {key}", houses * (5 if fault else each), 0, fault=fault)
        end = figure(f"design population of the {key}", now * (1 + rate / 100) ** years, 0)
        mean = figure(f"mean flow of the {key}", end * use / 86400, 3)
        flows[key] = figure(f"maximum daily flow of the {key}", mean * k1, 3)
        peak = figure(f"maximum hourly flow of the {key}", flows[key] * k2, 3)
        needs[key] = figure(f"storage required by the {key}", flows[key] * 86.4 / 3, 1)
        m.heading(title)
        line("Casas", houses)
        line("População de hoje", now, "hab")
        line("População de alcance", end, "hab")
        line("Descarga média", mean, "l/s")
        line("Descarga do dia de maior consumo", flows[key], "l/s")
        line("Descarga da hora de maior consumo", peak, "l/s")
        line("Reserva necessária (terço do dia máximo)", needs[key], "m3")

    m.heading("IV - LINHAS")
    m.text("Perdas por Hazen-Williams, desprezadas as localizadas. Todos os tubos são de PVC PBA classe 12.")
    total = figure("flow in the trunk", flows["village"] + flows["hamlet"], 3)
    granted = given(5, 1, "flow available")
    spare = figure("flow to spare", granted - total, 3)
    source = given(486.4, 2, "lowest level of the source tank")
    line("Descarga disponível no RP", granted, "l/s")
    line("Descarga a aduzir, vila e sítio", total, "l/s")
    line("A mesma, por hora", figure("flow in the trunk in m3/h", total * 3.6), "m3/h")
    line("Volume aduzido por dia", figure("daily volume in the trunk", total * 86.4, 1), "m3")
    line("Sobra", spare, "l/s")
    line("Nível mínimo no RP", source, "m")
    heads, lengths = {"RP": source}, {}
    for start, node, title, flow, metres, inner, rough, height in (
        ("RP", "D", "a) RP a D, existente, DN 100, vila e sítio", total, 2850, 100, 130, 452.1),
        ("D", "V", "b) D ao reservatório da vila, existente, DN 75", flows["village"], 1460, 77.2, 130, 463.8),
        ("D", "S", "c) D ao reservatório do sítio, a construir, DN 50", flows["hamlet"], 2130, 54.6, 140, 461.5),
    ):
        lengths[node], bore = given(metres, 0, f"length to {node}"), given(inner, 1, f"bore to {node}")
        c, level = given(rough, 0, f"C to {node}"), given(height, 2, f"level at {node}")
        q = alone(flow, flows["village"]) if node == "D" else flow
        used = new_pipe(c, 150) if node == "V" else c
        speed = figure(f"velocity to {node}", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
        unit = 10643 * (q / 1000 / used) ** 1.85 / (bore / 1000) ** 4.87
        slope = figure(f"unit loss to {node}", unit, 3, fault={"D": alone, "V": new_pipe}.get(node))
        loss = figure(f"loss to {node}", slope * lengths[node] / 1000)
        heads[node] = figure(f"head at {node}", heads[start] - loss)
        pressure = figure(f"pressure at {node}", heads[node] - level)
        m.heading(title)
        line("Extensão", lengths[node], "m")
        line("Diâmetro interno", bore, "mm")
        line("Coeficiente C", c)
        line("Velocidade", speed, "m/s")
        line("Perda unitária", slope, "m/km")
        line("Perda no trecho", loss, "m")
        line("Piezométrica na chegada", heads[node], "m")
        line("Cota do tubo na chegada", level, "m")
        line("Carga disponível", pressure, "m.c.a.")
    full, lowest = given(489.4, 2, "highest level of the source tank"), given(441.7, 2, "lowest point")
    static = figure("greatest static pressure", full - lowest)
    m.text(
        f"Com o RP cheio, na cota {full} m, o ponto mais baixo das linhas, na cota {lowest} m, suporta "
        f"{static:=} m.c.a., abaixo dos {given(60, 0, 'pipe rating')} m.c.a. da classe. Registros nas chegadas "
        "limitam as descargas aos valores de projeto."
    )
    m.heading("V - RESERVATÓRIOS E MATERIAL")
    old, new = given(100, 0, "existing tank"), given(small(30, 20), 0, "new tank", fault=small)
    line("Reservatório existente da vila, mantido", old, "m3")
    line("Saldo de reserva na vila", figure("storage to spare in the village", old - needs["village"], 1), "m3")
    line("Reservatório a construir no sítio", new, "m3")
    line("Reserva do conjunto", figure("storage in all", old + new, 0), "m3")
    line("Adutora após a obra", figure("length in all", sum(lengths.values()), 0), "m")
    line("Tubos de 6 m para o ramal novo", figure("pipes", bars(lengths["S"], 1740) / 6, 0, fault=bars), "un")
