"""A southern town's supply in polyethylene with pumps in parallel, as text copied out of its PDF. Model-written."""

from math import ceil, pi, sin, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet", "existing-works", "plant", "formula-in-words")
STYLE = Style(wrap=150, carry_printed=True)

WALL = {225: 13.4, 280: 16.6, 355: 21.1, 450: 26.7}
WIRES = {2.5: 24, 4: 31, 6: 39, 10: 52, 16: 67, 25: 86, 35: 103, 50: 122}
# name, destination, share of the flow, outer diameter, length, suction level, delivery level, efficiency, motor
STATIONS = (
    ("EBAB", "ETA", 1.04, 355, 2900, 48.6, 90.6, 77, 50),
    ("EBAT-1", "centro de reservação R-1/R-2", 1.0, 355, 1500, 84.3, 139.1, 76, 60),
    ("EBAT-2", "R-3, a partir do R-2", 0.4, 225, 1100, 135.2, 171.4, 70, 20),
)


def c(value, places=2):
    return f"{float(value):.{places}f}".replace(".", ",")


def unit_loss(flow, bore):
    return 10643 * (flow / 1000 / 145) ** 1.85 / (bore / 1000) ** 4.87


def write(m: Memorial) -> None:
    regime = m.fault("the summary sheet keeps 16 h of operation where the design has 22 h")
    long = m.fault("the friction of the EBAB main is for a length other than its own")
    rating = m.fault("the summary sheet gives the EBAT-1 main a class below its highest pressure")
    contact = m.fault("the contact time is not the tank's volume over the flow")
    bank = m.fault("the capacitor of the EBAT-2 pumps is worked out with the power of the EBAB pumps")
    trafo = m.fault("the transformer of EBAT-1 is smaller than its demand")
    out, data, calc = m.text, m.given, m.figure
    summary = []

    def part(words):
        m.heading(words)
        out("Companhia Pampeana de Saneamento | SUPRO | Ampliação do SAA de Passo do Sarandizal")

    def note(unit, *pairs):
        summary.extend([unit, *(f"{label} {'. ' * ((56 - len(label)) // 2)}{value}" for label, value in pairs)])

    m.subject("water")
    part("1. Unidades em operação")
    out(
        "O sistema data de 1978. Capta 48 l/s no arroio Sarandi Grande, cuja Q95 é de 620 l/s, e recalca por linha de "
        "ferro fundido incrustada até uma ETA que opera acima da capacidade. Nos verões falta água na zona alta.",
        "Bombeamentos, adutoras e ETA serão substituídos. Mantém-se o reservatório R-1, de 750 m³.",
    )
    part("2. Vazões de projeto")
    people = calc("design population", 10600 * 3.0, 0)
    mean = calc("mean flow", people * 180 / 86400)
    day = calc("peak day flow", mean * 1.2)
    hour = calc("peak hour flow", day * 1.5)
    run_hours = data(22, 0, "hours of operation")
    made = calc("production", day * 24 / run_hours)
    out(
        f"Economias em 2047: {data(10600)} Ocupação: 3,0 hab/econ. Consumo com perdas: {data(180)} l/hab.dia",
        f"Regime de operação: {regime.at(run_hours)} h/dia",
        "Grandeza Como se obtém Valor Unid.",
        f"População economias vezes ocupação {people:=} hab",
        f"Vazão média população vezes consumo, sobre 86.400 {mean:=} l/s",
        f"Vazão do dia máximo média vezes 1,2 {day:=} l/s",
        f"Vazão da hora máxima dia máximo vezes 1,5 {hour:=} l/s",
        f"Vazão de produção dia máximo vezes 24, sobre o regime {made:=} l/s",
        "A EBAB recalca a produção mais 4% de perdas na ETA; a EBAT-1, toda a produção; a EBAT-2, os 40% da zona alta.",
    )
    listed = data(regime(22, 16), 0, "hours in the summary", fault=regime)
    note(
        "Sistema", ("População (2047)", f"{people} hab"), ("Produção", f"{made} l/s"), ("Operação", f"{listed:=} h/dia")
    )
    flows = [calc(f"flow of {station[0]}", made * station[2]) for station in STATIONS]

    part("3. Alternativas de diâmetro para a adutora de água bruta")
    out(
        f"Q = {flows[0]} l/s, L = 2.900 m, PEAD PE 100 SDR 17, Hazen-Williams com C = 145.",
        "Cada metro de perda custa R$ 58.000 de energia, a valor presente. Custos em milhares de reais.",
        "Alt. DE DI Tubo Perda Perda Custo Custo Valor",
        "assentado unit. total obra energia presente",
        "mm mm R$/m m/km m",
    )
    for letter, outer, price in (("A", 280, 520), ("B", 355, 760), ("C", 450, 1150)):
        bore = outer - 2 * WALL[outer]
        j = calc(f"gradient of alternative {letter}", unit_loss(flows[0], bore), 3)
        hf = calc(f"loss of alternative {letter}", j * 2.9)
        works = calc(f"works of alternative {letter}", price * 2.9, 0)
        energy = calc(f"energy of alternative {letter}", hf * 58, 0)
        worth = calc(f"present value of alternative {letter}", works + energy, 0)
        out(f"{letter} {outer} {c(bore, 1)} {price} {j:=} {hf:=} {works:=} {energy:=} {worth:=}")
    out("Vence a alternativa B.")

    for i, (station, flow) in enumerate(zip(STATIONS, flows, strict=True)):
        name, goal, share, outer, length, low, top, eta, motor = station
        part(f"4.{i + 1}. {name} - recalque para {goal}")
        bore = outer - 2 * WALL[outer]
        each = calc(f"flow of a pump of {name}", flow / 2)
        v = calc(f"velocity of {name}", 4000 * flow / (pi * bore**2))
        j = calc(f"gradient of {name}", unit_loss(flow, bore), 3)
        hf = calc(
            f"friction of {name}", j * (long(length, 2090) if i == 0 else length) / 1000, fault=None if i else long
        )
        hl = calc(f"singular losses of {name}", 18 * v**2 / 19.62)
        lift = calc(f"lift of {name}", top - low)
        head = calc(f"head of {name}", lift + hf + hl)
        power = calc(f"power of a pump of {name}", each * head / (0.75 * eta))
        wave = calc(f"celerity of {name}", 1480 / sqrt(1 + 2.2 * bore / WALL[outer]), 1)
        surge = calc(f"surge of {name}", wave * v / 9.81)
        extent = f"{data(length)}" if i else long.at(data(length))
        grade = rating.at("PN 10") if i == 1 else "PN 10"
        most = calc(f"highest pressure of {name}", head + surge)
        out(
            f"Três grupos iguais, dois em paralelo e um reserva. Adutora de {extent} m em PEAD {grade}, DE {outer}, "
            f"parede {c(WALL[outer], 1)} mm, DI {c(bore, 1)} mm.",
            f"Nível mínimo no poço de sucção {c(low)} m Nível de descarga {c(top)} m Rendimento da bomba {eta}%",
            f"Vazão total produção vezes {c(share)} {flow:=} l/s",
            f"Vazão por grupo metade da total {each:=} l/s",
            f"Velocidade vazão sobre a seção {v:=} m/s",
            f"Perda unitária Hazen-Williams {j:=} m/km",
            f"Perda linear unitária vezes a extensão {hf:=} m",
            f"Perdas singulares 18 vezes a carga cinética {hl:=} m",
            f"Altura geométrica descarga menos sucção {lift:=} m",
            f"Altura manométrica geométrica mais perdas {head:=} mca",
            f"Potência por grupo vazão vezes altura, sobre 75 vezes o rendimento {power:=} CV",
            f"Motor de cada grupo, com folga mínima de 15%: {motor} CV",
            f"Celeridade 1480 / √(1 + 2,2 DI/e) {wave:=} m/s",
            f"Golpe celeridade vezes velocidade, sobre g {surge:=} mca",
            f"Pressão máxima manométrica mais golpe {rating.at(most) if i == 1 else f'{most:=}'} mca",
            "Curvas do sistema e das bombas",
            "Q Perdas H H com H com",
            "total sistema 1 bomba 2 bombas",
            "l/s m mca mca mca",
        )
        box = {2: f" Hg(m) = {lift}", 3: f" DE(mm) = {outer}", 4: " C = 145", 10: " <- ponto de trabalho"}
        for step in range(14):
            r = step / 10
            lost = hf * r**1.85 + hl * r * r
            single = c(head * (1.25 - r * r)) if step < 8 else "-"
            out(f"{c(flow * r)} {c(lost)} {c(lift + lost)} {single} {c(head * (1.25 - r * r / 4))}{box.get(step, '')}")
        out("Curva de catálogo de um grupo", "Q H η BHP", "l/s mca % CV")
        for step in range(5, 14):
            r = step / 10
            q, h, e = each * r, head * (1.25 - r * r / 4), eta * (1 - 0.7 * (1 - r) ** 2)
            out(f"{c(q)} {c(h)} {c(e, 1)} {c(q * h / (0.75 * e), 1)}{' rpm = 1770' if step == 6 else ''}")
        out("Perfil reduzido", "km Cota Piezométrica Pressão Pressão", "eixo em regime estática dinâmica")
        for x in range(0, length + 1, 100 if i == 0 else 50):
            r = x / length
            axis = round(low - 1 + (lift + 1) * r**1.5 + 1.2 * sin(pi * r) * sin(7 * r), 2)
            line = round(top + hf * (1 - r), 2)
            out(f"{x // 1000}+{x % 1000:03} {c(axis)} {c(line)} {c(top - axis)} {c(line - axis)}")
        pn = data(rating(10, 6) if i == 1 else 10, 0, f"class of the {name} main", fault=rating if i == 1 else None)
        note(
            name,
            ("Grupos", "2 + 1"),
            ("Vazão por grupo", f"{each} l/s"),
            ("Altura", f"{head} mca"),
            ("Motores", f"{motor} CV"),
        )
        note(
            f"Adutora da {name}",
            ("Extensão", f"{data(length)} m"),
            ("Tubo", f"PEAD DE {outer}"),
            ("Classe", f"PN {pn:=}"),
        )

    part("5. Filtros, tanque de contato e produtos químicos")
    raw = flows[0]
    bed = calc("filter area", 5 * 2.5 * 2.6)
    rate = calc("filter rate", raw * 86.4 / bed, 1)
    forced = calc("filter rate during a wash", rate * 5 / 4, 1)
    minutes = calc("contact time", contact(180, 240) * 1000 / (made * 60), 1, fault=contact)
    out(
        f"A ETA, de ciclo completo, recebe {raw} l/s. Floculação e decantação constam do tomo II.",
        f"Área filtrante 5 filtros de dupla camada de 2,50 x 2,60 m {bed:=} m²",
        f"Taxa de filtração vazão sobre a área {rate:=} m³/m².d",
        f"Taxa com um filtro em lavagem {forced:=} m³/m².d (admitida 360)",
        f"Tempo de contato tanque de 180 m³ sobre {made} l/s {minutes:=} min (mínimo 30)",
    )
    for product, dose, strength, flow in (
        ("Coagulante PAC", 14, 120, raw),
        ("Cloro", 2, 100, made),
        ("Flúor", 0.8, 190, made),
    ):
        grams = calc(f"hourly {product}", flow * 3.6 * dose, 1)
        litres = calc(f"feed of {product}", grams / strength)
        out(
            f"{product}: {c(dose, 1)} mg/l em {flow} l/s = {grams:=} g/h; solução com {strength} g/l: dosar {litres:=} l/h"
        )
    note(
        "ETA",
        ("Vazão afluente", f"{raw} l/s"),
        ("Filtros", f"5, com {bed} m² ao todo"),
        ("Tanque de contato", "180 m³"),
    )

    part("6. Reservação e simulação do R-3")
    need = calc("storage needed", day * 86.4 / 3, 0)
    upper = calc("storage of the high zone", need * 0.4, 0)
    lower = calc("storage of the low zone", need - upper, 0)
    out(
        f"Volume total um terço do dia máximo {need:=} m³",
        f"Zona alta 40% do total {upper:=} m³, atendidos pelo R-3 novo, de 1.000 m³",
        f"Zona baixa o restante {lower:=} m³, atendidos pelo R-1 (750 m³) e pelo R-2 novo (750 m³)",
        "Hora EBAT-2 Afluente Consumo Saldo Volume",
        "m³ m³ m³ ao fim, m³",
    )
    held = 520.0
    for h, factor in enumerate((4, 4, 4, 4, 5, 7, 10, 12, 13, 13, 14, 15, 15, 14, 12, 12, 12, 13, 14, 13, 11, 8, 6, 5)):
        on = h not in (19, 20)
        came, went = round(flows[2] * 3.6 * on, 1), round(day * 0.4 * 0.36 * factor, 1)
        held += came - went
        out(f"{h:02}h {'ligada' if on else 'parada'} {c(came, 1)} {c(went, 1)} {c(came - went, 1)} {c(held, 1)}")
    note("Reservatórios", ("R-1, existente", "750 m³"), ("R-2", "750 m³"), ("R-3", "1.000 m³"))

    for i, (name, *_, motor) in enumerate(STATIONS):
        part(f"7.{i + 1}. Memória elétrica da {name}")
        out("Secundário em 380 V. Cabos de cobre/PVC em duto enterrado. Queda limitada a 4%. FP corrigido para 0,96.")
        loads = []
        circuits = (
            ("grupos motor-bomba, valores de cada um", motor),
            ("ponte rolante", (5, 5, 2)[i]),
            ("ventilação", (2, 3, 1)[i]),
        )
        for k, (use, cv) in enumerate(circuits):
            tag, here, metres = f"{name} AL-{k + 1}", (i, k) == (2, 0), 44 - 9 * k - 6 * i
            pf, eta = (0.87, 0.93) if k == 0 else (0.79, 0.83)
            kw = calc(f"active power of {tag}", cv * 0.7355 / eta)
            amps = calc(f"current of {tag}", kw / (sqrt(3) * 0.38 * pf), 1)
            breaker = next(b for b in (6, 10, 16, 25, 32, 40, 63, 80, 100) if b >= 1.1 * amps)
            wire = next(s for s, limit in WIRES.items() if limit >= breaker)
            tangent, ohms = round(sqrt(1 - pf**2) / pf, 3), round(22 / wire, 3)
            taken = data(bank(kw, 39.54) if here else kw, 2, f"power to correct of {tag}", fault=bank if here else None)
            kvar = calc(f"capacitor of {tag}", taken * (tangent - 0.292), fault=bank if here else None)
            drop = calc(f"drop of {tag}", sqrt(3) * amps * metres * ohms * pf / 3800)
            loads.append(f"{kw} / {c(pf)}")
            if k == 0:
                apparent = 2 * kw / pf + 3
            else:
                apparent += kw / pf
            out(
                f"Alimentador AL-{k + 1}: {use}",
                f"Dados: {cv} CV; η {c(eta)}; cosφ {c(pf)}; {metres} m",
                "P = 0,7355 × CV ÷ η",
                f"P = 0,7355 × {cv} ÷ {c(eta)} = {kw:=} kW",
                "I = P ÷ (√3 × U × cosφ)",
                f"I = {kw} ÷ (√3 × 0,38 × {c(pf)})",
                f"I = {amps:=} A",
                f"Seção escolhida {c(wire, 1)} mm² ({WIRES[wire]} A; {c(ohms, 3)} Ω/km)",
                f"Disjuntor escolhido 3 × {breaker} A",
                "Qc = P × (tgφ1 − tgφ2)",
                f"Qc = {taken:=} × ({c(tangent, 3)} − 0,292)",
                f"Qc = {kvar:=} kvar",
                f"Capacitor escolhido {c(ceil(kvar * 2) / 2, 1)} kvar",
                "ΔU = 100 × √3 × I × L × r × cosφ ÷ U",
                f"ΔU = 100 × √3 × {amps} × {c(metres / 1000, 3)} × {c(ohms, 3)} × {c(pf)} ÷ 380",
                f"ΔU = {drop:=} %",
            )
        demand = calc(f"demand of {name}", apparent, 1)
        size = data((112.5, trafo(150, 75), 45)[i], 1, f"transformer of {name}", fault=trafo if i == 1 else None)
        out(
            "Demanda, com dois grupos ligados e 3 kVA de iluminação e tomadas",
            f"D = 2 × {' + '.join(loads)} + 3 = {trafo.at(demand) if i == 1 else f'{demand:=}'} kVA",
            f"Transformador escolhido {size:=} kVA",
        )

    part("8. Ficha técnica")
    out(*summary)
