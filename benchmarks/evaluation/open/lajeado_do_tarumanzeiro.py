"""A well with start and end of plan in columns, and a data sheet arranged by unit."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("data-sheet", "scenarios", "existing-works")
STYLE = Style(carry_printed=True, wrap=110)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    water = m.fault("the data sheet gives another dynamic level")
    engine = m.fault("the description gives another motor")
    cell = m.fault("the peak hour flow at the end of the plan is miscalculated")
    time = m.fault("20 h is substituted for the declared 16 h")
    omitted = m.fault("the sum of the loss coefficients leaves out the check valve")
    weak = m.fault("the pipe class is under the greatest pressure", valued=False)
    comma = m.fault("the existing tank is subtracted with its comma out of place")

    nd, motor, hours, length = g(74, 2), g(15), g(16), g(1540)
    years = ("2025", "2035", "2045")
    people = [g(1310), f("population 2035", 1310 * 1.014**10, 0), f("population 2045", 1310 * 1.014**20, 0)]
    mean = [f(f"mean flow {y}", p * 140 / 86400) for y, p in zip(years, people, strict=True)]
    day = [f(f"peak day flow {y}", x * 1.2) for y, x in zip(years, mean, strict=True)]
    hour = [f(f"peak hour flow {y}", x * 1.5) for y, x in zip(years[:2], day, strict=False)]
    hour.append(f("peak hour flow 2045", day[2] * 1.5 + cell(0, 0.9), fault=cell))
    used = g(time(hours, 20))
    q = f("well flow", day[2] * 24 / used, fault=time)
    qh = f("well flow in m3/h", q * 3.6)
    v = f("velocity", q / 1000 / (pi * 0.0944**2 / 4))
    j = f("unit loss", 10.643 * (q / 1000) ** 1.85 / (140**1.85 * 0.0944**4.87), 5)
    loss = f("friction loss", j * length)
    ks = f("sum of K", 2.4 + 0.4 + omitted(2.5, 0) + 6 + 1, 1, fault=omitted)
    local = f("local losses", ks * v**2 / 19.62)
    rise = f("rise of the main", 487.9 - 438.2)
    head = f("total head", nd + rise + loss + local + 2.8)
    power = f("pump power", q * head / (75 * 0.68))
    need = f("power with margin", power * 1.1)
    surge = f("surge", 480 * v / 9.81)
    most = f("greatest pressure", rise + surge)
    bed = f("filter area", pi * 1.5**2 / 4)
    rate = f("filtration rate", qh / bed, 1)
    store = f("storage needed", day[2] * 86.4 / 3, 1)
    old = g(comma(30, 3), 1)
    short = f("storage to build", store - old, 1, fault=comma)
    held = f("new tank volume", pi * 4**2 / 4 * 8, 1)
    amps = f("motor current", motor * 736 / (sqrt(3) * 380 * 0.82 * 0.81), 1)

    m.subject("water")
    m.text("COMPANHIA ESTADUAL DE SANEAMENTO / Superintendência Regional Norte", "Lajeado do Tarumanzeiro - melhorias")
    m.heading("== FICHA TÉCNICA ==")
    m.text(
        "Poço LTZ-3",
        "- boca na cota 438,20 m; "
        f"nível dinâmico: {g(water(nd, 47), 2, 'dynamic level in the sheet', fault=water):=} m",
        f"- vazão de teste: 24 m³/h; regime: {hours} h/dia; bomba submersa de {engine.at(motor)} cv, instalada a 90 m",
        "Adutora",
        f"- {length} m em PVC DN 100; descarga livre sobre o filtro na cota 487,90 m",
        "Tratamento e reservação",
        f"- filtro de {bed} m²; reservatório existente de 30 m³; reservatório novo de 100 m³",
    )
    m.heading("== SITUAÇÃO E PROPOSTA ==")
    m.text(
        "A fonte que serve a localidade seca no verão e será desativada. O poço LTZ-3, já perfurado, receberá bomba de "
        f"{g(engine(motor, 25), 0, 'motor described', fault=engine):=} cv e será ligado por {length} m de adutora ao "
        "centro de reservação, onde se mantém a caixa de 30 m³ e se constrói outra de 100 m³. Em 2045 estarão "
        f"atendidos {people[2]} habitantes, com 140 L/hab.dia."
    )
    m.heading("== EVOLUÇÃO DAS DEMANDAS ==")
    m.text("Crescimento de 1,4% a.a.; per capita de 140 L/hab.dia; k1 = 1,2; k2 = 1,5.")
    m.table(
        ["Ano", *years],
        ["População (hab)", *people],
        ["Média (l/s)", *mean],
        ["Máxima diária (l/s)", *day],
        ["Máxima horária (l/s)", *hour],
    )
    m.heading("== RESERVAÇÃO ==")
    m.text(
        f"Volume necessário em 2045 (1/3 do dia de maior consumo): {day[2]} . 86,4 / 3 = {store:=} m³. Volume existente: 30,0 m³."
    )
    m.equation(
        f"Déficit = {store} - {comma.at(old)} = {short:=} m³",
        f"Volume do novo = 3,1416 . 4,00² / 4 . 8,00 = {held:=} m³ (nominal de 100 m³)",
    )
    m.heading("== POÇO E RECALQUE ==")
    m.text(f"Tempo de bombeamento: {time.at(hours)} h/dia. Nível dinâmico: {water.at(nd)} m.")
    m.equation(f"Qp = {day[2]} . 24 / {time.at(used)} = {q:=} l/s, ou {qh:=} m³/h")
    m.text(f"Com diâmetro interno de 94,4 mm e C = 140: velocidade de {v:=} m/s; perda unitária de {j:=} m/m.")
    m.table(
        ["Peças", "K total"],
        ["6 curvas de 90°", "2,4"],
        ["2 registros de gaveta", "0,4"],
        ["1 válvula de retenção", "2,5"],
        ["1 macromedidor", "6,0"],
        ["1 saída de canalização", "1,0"],
        ["Soma", ks],
    )
    m.equation(
        f"Perda singular: hs = {ks} . {v}² / 19,62 = {local:=} m",
        f"Perda linear: hc = {j} . {length} = {loss:=} m",
        f"Desnível do terreno: dz = 487,90 - 438,20 = {rise:=} m",
        "Perda no edutor (catálogo): he = 2,80 m",
        f"HMT = ND + dz + hc + hs + he = {nd} + {rise} + {loss} + {local} + 2,80 = {head:=} m",
        f"N = {q} . {head} / (75 . 0,68) = {power:=} cv",
    )
    m.text(f"Com margem de 10%: 1,10 . {power} = {need:=} cv. Motor escolhido: {engine.at(motor)} cv.")
    m.heading("== CLASSE DA TUBULAÇÃO ==")
    m.equation(f"Sobrepressão = 480 . {v} / 9,81 = {surge:=} mca", f"Pressão máxima = {rise} + {surge} = {most:=} mca")
    m.text(f"Tubo especificado: PVC PBA {weak.at(weak('classe 20 (100 mca)', 'classe 12 (60 mca)'))}.")
    m.heading("== FILTRO E QUADRO DE COMANDO ==")
    m.text(
        f"O filtro de zeólita, com 1,50 m de diâmetro, tem {bed:=} m² e recebe {qh} / {bed} = "
        f"{rate:=} m³/m².h, para um limite de "
        f"12 m³/m².h. Em 380 V trifásico, com cos fi de 0,82 e rendimento de 0,81, a corrente nominal é de {amps:=} A; "
        "a chave de partida suave será de 30 A."
    )
