"""A town's river supply in ductile iron, data sheet first, as text copied out of its PDF. Model-written."""

from math import ceil, log10, pi, sin, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet", "existing-works", "plant", "abbreviations")
STYLE = Style(wrap=140, carry_printed=True, thousands=False)

AMPACITY = {2.5: 28, 4: 37, 6: 48, 10: 66, 16: 88, 25: 117, 35: 144, 50: 175}
BREAKERS = (6, 10, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160)
# name, main, share of the flow, diameters studied, length, suction level, delivery level, efficiency, motor
STATIONS = (
    ("EAB", "AAB", 1.03, (250, 300, 350), 2260, 742.3, 773.8, 0.78, 60),
    ("EAT-1", "AAT-1", 0.60, (200, 250, 300), 1840, 767.2, 829.6, 0.73, 60),
    ("EAT-2", "AAT-2", 0.25, (100, 150, 200), 1280, 767.2, 815.9, 0.66, 25),
)


def br(value, decimals=2):
    return f"{float(value):.{decimals}f}".replace(".", ",")


def velocity(flow, dn):
    return 4000 * flow / (pi * dn**2)


def friction(v, dn):
    return 0.25 / log10(0.1 / (3.7 * dn) + 5.74 / (v * dn * 1000) ** 0.9) ** 2


def leader(label, value):
    return f"- {label}{'.' * (60 - len(label))}: {value}"


def write(m: Memorial) -> None:
    town = m.fault("the data sheet names the town of the last project", valued=False)
    extent = m.fault("the data sheet gives AAT-1 the length of another main")
    total = m.fault("the head of EAT-2 is not the sum of its parts")
    sea = m.fault("the NPSH of the EAB keeps the atmospheric pressure of sea level")
    dose = m.fault("the coagulant use is worked out with a dose other than the one stated")
    volts = m.fault("the current of the EAT-1 motor is worked out at 380 V in a 440 V station")
    given, figure = m.given, m.figure
    body, card = [], []

    def say(*lines):
        body.extend((m.text, line) for line in lines)

    def chapter(words):
        body.append((m.heading, words))
        say("SANEALTEROSAS - Divisão de Expansão Oeste Projeto básico Rev. B")

    chapter("II - DIAGNÓSTICO DO SISTEMA ATUAL")
    say(
        "Conceição do Jaracatiá capta no ribeirão das Antas Pardas, de Q7,10 igual a 410 L/s, com outorga de 90 L/s.",
        "A elevatória atual, de 35 L/s, é inundada nas cheias, e a ETA metálica está corroída. Ambas serão demolidas.",
        "Permanecem os reservatórios R1 (300 m³, na área da ETA) e R2 (500 m³, zona média) e 58 km de rede.",
        "No novo arranjo, 15% da demanda saem do R1 por gravidade, 60% vão à zona média pela EAT-1 e 25% vão à "
        "zona alta pela EAT-2. As duas elevatórias succionam do R1.",
    )
    chapter("III - DEMANDAS")
    people = figure("population", 21400 + 310 * 20, 0)
    mean = figure("mean flow", people * 160 / 86400)
    day = figure("peak day flow", mean * 1.2)
    hour = figure("peak hour flow", day * 1.5)
    made = figure("production", day * 24 / 21)
    say(
        f"Projeção aritmética: {given(21400)} hab em 2026, mais {given(310)} hab/ano. Em 2046: {people:=} hab.",
        f"Quota per capita bruta de {given(160)} L/hab.dia; K1 = 1,20; K2 = 1,50; operação de 21 h/dia.",
        f"Qméd = P . q / 86400 = {mean:=} L/s",
        f"Qdia = K1 . Qméd = {day:=} L/s",
        f"Qhora = K2 . Qdia = {hour:=} L/s",
        f"Qprod = Qdia . 24 / 21 = {made:=} L/s (a água bruta leva mais 3% para o consumo da ETA)",
    )
    card += [leader("População atendida em 2046", f"{people} hab"), leader("Produção", f"{made} L/s")]

    flows = []
    for i, (name, main, share, sizes, length, low, top, eta, motor) in enumerate(STATIONS):
        chapter(f"IV.{i + 1} - {name} / {main}")
        flow = figure(f"flow of {name}", made * share)
        flows.append(flow)
        metres = given(length, 0, f"length of {main}")
        say(
            f"Q = {made} . {br(share)} = {flow:=} L/s",
            f"Ferro dúctil K7, k = 0,1 mm, DI igual ao DN, L = {extent.at(metres) if i == 1 else f'{metres}'} m",
            "Fórmula universal, f de Swamee-Jain, ν = 1E-6 m²/s. Escolhe-se o menor DN com J até 7 m/km.",
            "DN Velocidade Fator de Perda",
            "atrito unitária",
            "mm m/s f m/km",
        )
        study = []
        for dn in sizes:
            v = figure(f"velocity of {main} in DN {dn}", velocity(flow, dn), 3)
            f = figure(f"friction factor of {main} in DN {dn}", friction(v, dn), 5)
            j = figure(f"gradient of {main} in DN {dn}", f * v**2 / (19.62 * dn) * 1e6, 3)
            study.append((dn, v, j))
            say(f"{dn} {v:=} {f:=} {j:=}")
        dn, v, j = next(row for row in study if row[2] <= 7)
        lift = figure(f"lift of {name}", top - low)
        hf = figure(f"friction of {main}", j * length / 1000)
        hl = figure(f"local losses of {name}", 14 * v**2 / 19.62)
        right = lift + hf + hl
        head = figure(f"head of {name}", total(right, 52.4) if i == 2 else right, fault=total if i == 2 else None)
        kw = figure(f"shaft power of {name}", 9.81 * flow * head / (1000 * eta))
        cv = figure(f"power with margin of {name}", kw / 0.736 * 1.1)
        air = given(sea(9.45, 10.33) if i == 0 else 9.45, 2, f"atmosphere at {name}", fault=sea if i == 0 else None)
        suction = (2.8, 0.6, 0.6)[i]
        npsh = figure(f"NPSH of {name}", air - 0.24 - suction - 0.25, fault=sea if i == 0 else None)
        say(
            f"Adotado DN {dn}.",
            f"Hg = {br(top)} (chegada) - {br(low)} (NA mín.) = {lift:=} m",
            f"hf = J . L = {j} . {br(length / 1000, 3)} = {hf:=} m",
            f"hs = 14 . V²/2g = {hl:=} m",
            f"AMT = Hg + hf + hs = {head:=} mca",
            f"Peixo = 9,81 . {br(flow / 1000, 5)} . {head} / {br(eta)} = {kw:=} kW",
            f"Pmotor = 1,10 . Peixo / 0,736 = {cv:=} cv Motor comercial: {motor} cv (1 + 1)",
            f"Pressão atmosférica na altitude da cidade (cerca de 750 m): {sea.at('9,45') if i == 0 else '9,45'} mca",
            "NPSHd = Patm - Pv - altura de sucção - perda na sucção",
            f"NPSHd = {air:=} - 0,24 - {br(suction)} - 0,25 = {npsh:=} m > NPSHr = 3,60 m",
            "Curva característica da instalação",
            "Q Q V hf + hs AMT",
            "L/s m³/h m/s m mca",
        )
        box = (f" Hg(m) = {lift}", f" DN = {dn}", " k(mm) = 0,1", " ΣK = 14")
        for step in range(1, 13):
            q = flow * step / 10
            u = velocity(q, dn)
            lost = hf + hl if step == 10 else (friction(u, dn) * length * 1000 / dn + 14) * u**2 / 19.62
            say(f"{br(q)} {br(q * 3.6, 1)} {br(u)} {br(lost)} {br(lift + lost)}{box[step - 1] if step < 5 else ''}")
        say("Curva do fabricante", "Q H Rend. Potência", "no eixo", "L/s mca % kW")
        for step in range(4, 13):
            r = step / 10
            q, h, e = flow * r, right * (1.18 - 0.18 * r * r), eta * (1 - 0.8 * (1 - r) ** 2)
            say(
                f"{br(q)} {br(h)} {br(100 * e, 1)} {br(9.81 * q * h / e / 1000, 1)}{' n(rpm) = 3500' if step == 5 else ''}"
            )
        say(f"Linha piezométrica - {main}", "Ponto Dist. Greide Perda Piezo- Carga", "acum. métrica", "m m m m mca")
        for point, x in enumerate([*range(0, length, 80), length]):
            r = x / length
            level = round(low + suction + (lift - suction) * r**1.2 + 1.4 * sin(pi * r) * sin(9 * r), 2)
            lost = round(hf * r, 2)
            say(f"P{point} {x} {br(level)} {br(lost)} {br(top + hf - lost)} {br(top + hf - lost - level)}")
        listed = given(extent(length, 2610), 0, "length in the data sheet", fault=extent) if i == 1 else None
        card += [
            f"ELEVATÓRIA {name}",
            leader("Bombas centrífugas horizontais", "2 (uma de reserva)"),
            leader("Vazão", f"{flow} L/s"),
            leader("AMT", f"{head} mca"),
            leader("Motor", f"{motor} cv, 440 V"),
            f"ADUTORA {main}",
            leader("Tubo", f"ferro dúctil K7 DN {dn}"),
            leader("Comprimento", f"{listed:=} m" if i == 1 else f"{metres} m"),
            leader("Desnível", f"{lift} m"),
        ]

    chapter("V - ETA CONVENCIONAL")
    raw = flows[0]
    daily = figure("volume treated", raw * 3.6 * 21, 1)
    floc = figure("flocculator volume", raw * 60 * 25 / 1000, 1)
    settling = figure("settling rate", raw * 86.4 / (2 * 6 * 16), 1)
    area = figure("filter area", 4 * 2.2 * 3.0)
    rate = figure("filter rate", raw * 86.4 / area, 1)
    wash = figure("backwash flow", 2.2 * 3.0 * 0.8 / 60 * 1000, 1)
    say(
        f"Vazão nominal de {raw} L/s. Volume tratado em 21 h: {daily:=} m³/dia",
        f"Floculador hidráulico, detenção de 25 min: V = {floc:=} m³",
        f"Dois decantadores de 6,00 x 16,00 m: taxa = {settling:=} m³/m².dia (limite de 35)",
        f"Quatro filtros de areia e antracito de 2,20 x 3,00 m: área total = {area:=} m²",
        f"Taxa de filtração = {raw} . 86,4 / {area} = {rate:=} m³/m².dia (limite de 360)",
        f"Lavagem de um filtro a 0,80 m/min: {wash:=} L/s",
        "Produto Dosagem Consumo Solução Vazão de",
        "comercial dosagem em 21 h",
        "mg/L kg/dia g/L L/h",
    )
    for k, (product, mg, strength) in enumerate(
        (
            ("Sulfato de alumínio", 28, 100),
            ("Cal hidratada", 12, 50),
            ("Hipoclorito de cálcio", 3, 20),
            ("Fluossilicato de sódio", 1.3, 5),
        )
    ):
        used = dose(mg, 18) if k == 0 else mg
        mass = figure(f"use of {product}", daily * used / 1000, fault=dose if k == 0 else None)
        feed = figure(f"feed of {product}", mass * 1000 / (strength * 21), 1)
        say(f"{product} {br(mg, 1) if k else dose.at(br(mg, 1))} {mass:=} {strength} {feed:=}")
    card += ["TRATAMENTO", leader("Capacidade", f"{raw} L/s"), leader("Área filtrante (4 filtros)", f"{area} m²")]

    chapter("VI - RESERVAÇÃO E SIMULAÇÃO")
    card.append("RESERVAÇÃO")
    for zone, share, tanks in (
        ("baixa", 0.15, "R1 existente, 300 m³"),
        ("média", 0.6, "R2 existente, 500 m³, e R3 novo, 600 m³"),
        ("alta", 0.25, "R4 novo, 500 m³"),
    ):
        need = figure(f"storage of zone {zone}", day * 86.4 * share / 3, 0)
        say(f"Zona {zone}: V = {day} . 86,4 . {br(share)} / 3 = {need:=} m³. Disponível: {tanks}.")
        card.append(leader(f"Zona {zone}", tanks))
    say(
        "Período estendido, R4 (área de 125 m², lâmina máxima de 4,00 m), dia de maior consumo",
        "Hora Fator Entrada Saída Volume Lâmina",
        "final final",
        "L/s L/s m³ m",
    )
    pattern = (5, 4, 4, 4, 5, 7, 10, 12, 13, 14, 14, 15, 15, 14, 13, 12, 12, 13, 13, 11, 10, 8, 7, 5)
    stored = 250.0
    for h, tenths in enumerate(pattern):
        inflow, outflow = 0 if 18 <= h < 21 else flows[2], round(day * 0.25 * tenths / 10, 2)
        stored += (inflow - outflow) * 3.6
        say(f"{h}:00 {br(tenths / 10)} {br(inflow)} {br(outflow)} {br(stored, 1)} {br(stored / 125)}")

    for i, (name, *_, motor) in enumerate(STATIONS):
        chapter(f"VII.{i + 1} - INSTALAÇÕES ELÉTRICAS DA {name}")
        say("Tensão de serviço 440 V, 60 Hz. Cabos EPR 90 °C em eletroduto. Queda de tensão máxima de 3%.")
        circuits = (
            ("Motobombas 1 e 2 (cada)", motor, 0.93, 0.85),
            ("Monovia", (4, 3, 2)[i], 0.84, 0.78),
            ("Escorva", (3, 2, 1.5)[i], 0.82, 0.8),
            ("Drenagem", (2, 1.5, 1)[i], 0.8, 0.75),
        )
        for k, (use, power, eta, pf) in enumerate(circuits):
            here, tag, run = (i, k) == (1, 0), f"{name} C{k + 1}", 34 - 5 * k + 7 * i
            tension = given(volts(440, 380) if here else 440, 0, f"voltage of {tag}", fault=volts if here else None)
            kw = figure(f"input power of {tag}", power * 0.736 / eta)
            amps = figure(f"current of {tag}", kw * 1000 / (sqrt(3) * tension * pf), fault=volts if here else None)
            breaker = next(b for b in BREAKERS if b >= 1.1 * kw * 1000 / (sqrt(3) * 440 * pf))
            cable = next(s for s, limit in AMPACITY.items() if limit >= breaker)
            tangent = round(sqrt(1 - pf**2) / pf, 3)
            kvar = figure(f"reactive power of {tag}", kw * (tangent - 0.395))
            drop = figure(f"voltage drop of {tag}", 100 * sqrt(3) * 0.0225 * run * amps * pf / (cable * 440))
            say(
                f"C{k + 1} {use} - {br(power, 1)} cv - rend. {br(eta)} - FP {br(pf)} - {run} m",
                "Pa = 0,736 . P / rend.",
                f"Pa = 0,736 . {br(power, 1)} / {br(eta)} = {kw:=} kW",
                "Ib = 1000 . Pa / (√3 . U . FP)",
                f"Ib = 1000 . {kw} / (√3 . {tension:=} . {br(pf)})",
                f"Ib = {amps:=} A",
                f"Condutor 3 x {br(cable, 1)} mm², Iz = {AMPACITY[cable]} A Proteção: disjuntor de {breaker} A",
                "Qcap = Pa . (tan φ - 0,395), correção para FP 0,93",
                f"Qcap = {kw} . ({br(tangent, 3)} - 0,395) = {kvar:=} kVAr Banco: {br(ceil(kvar * 2) / 2, 1)} kVAr",
                "e% = 100 . √3 . ρ . L . Ib . FP / (S . U)",
                f"e% = 100 . √3 . 0,0225 . {run} . {amps} . {br(pf)} / ({br(cable, 1)} . 440)",
                f"e% = {drop:=}",
            )

    m.subject("water")
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA DE CONCEIÇÃO DO JARACATIÁ - MEMORIAL DE CÁLCULO")
    m.heading("I - FICHA TÉCNICA")
    m.text(leader("Localidade", town.at(town("Conceição do Jaracatiá", "Dores do Embiruçu"))), *card)
    for put, line in body:
        put(line)
