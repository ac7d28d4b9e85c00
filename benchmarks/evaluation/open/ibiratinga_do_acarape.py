"""A state company's project for a town on a reservoir, as text copied out of its PDF. Model-written."""

from math import acos, pi, sin, sqrt, tan

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet", "existing-works", "plant", "scenarios")
STYLE = Style(wrap=130, carry_printed=True)

BORE = {100: 108.4, 150: 156.4, 200: 204.2, 250: 252.0, 300: 299.8}
WALL = {150: 6.8, 250: 11.0}
CABLES = {2.5: 21, 4: 28, 6: 36, 10: 50, 16: 68, 25: 89, 35: 110, 50: 134, 70: 171, 95: 207}
BREAKERS = (10, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 150, 175, 200)
# name, main, route, DN, length, lowest suction level, delivery level, sum of K, pump efficiency
STATIONS = (
    ("EEAB", "AAB", "açude à ETA", 250, 3850, 112.4, 150.4, 9.8, 76),
    ("EEAT-01", "AAT-01", "ETA ao RAP-02", 250, 1620, 143.2, 187.7, 11.4, 75),
    ("EEAT-02", "AAT-02", "RAP-02 ao REL-03", 150, 940, 184.1, 211.6, 10.6, 68),
)


def n(value, decimals=2):
    return f"{float(value):.{decimals}f}".replace(".", ",")


def loss(flow, bore, length):
    return 10.643 * (flow / 1000) ** 1.85 * length / (140**1.85 * (bore / 1000) ** 4.87)


def speed(flow, bore):
    return 4000 * flow / (pi * bore**2)


def stated(figure, fault=None):
    return f"{figure:=}" if fault is None else fault.at(figure)


def write(m: Memorial) -> None:
    old_people = m.fault("the data sheet keeps the design population of another town")
    old_box = m.fault("the side box of the EEAT-01 curve keeps the static lift of the EEAB")
    old_motor = m.fault("the data sheet gives EEAT-02 a motor other than the one designed")
    old_area = m.fault("the filtration rate is worked out for five filters where there are four")
    old_breaker = m.fault("the EEAB motor keeps a breaker below its current")
    old_run = m.fault("the voltage drop of the EEAT-01 motor is for another cable length")
    g, f, t = m.given, m.figure, m.text
    sheet, loads = [], []

    def title(words):
        m.page()
        t("COMPANHIA DE ÁGUAS DO SEMIÁRIDO - Gerência de Projetos - SAA de Ibiratinga do Acarapé")
        m.heading(words)

    m.subject("water")
    title("1 SISTEMA EXISTENTE")
    t(
        "A sede de Ibiratinga do Acarapé é abastecida pelo açude Forquilha das Pedras, cuja vazão regularizada é de "
        "140 L/s. A captação atual, em flutuante, recalca 22 L/s por adutora de cimento-amianto DN 150, com "
        "rompimentos frequentes. A ETA existente tem dois filtros de fibra com as paredes fissuradas.",
        "Captação, adutora e ETA serão desativadas. Aproveita-se o reservatório apoiado RAP-01, de 400 m³, "
        "vizinho ao futuro RAP-02, com o qual operará interligado na mesma cota. A rede atual, de 31.400 m, será "
        "mantida e dividida em zona baixa (RAP-01 e RAP-02) e zona alta (REL-03).",
    )
    title("2 POPULAÇÃO E VAZÕES")
    people = f("design population", 14200 * 1.016**20, 0)
    mean = f("mean flow", people * 150 / 86400)
    day = f("peak day flow", mean * 1.2)
    hour = f("peak hour flow", day * 1.5)
    treated = f("treated flow", day * 24 / 20)
    raw = f("raw flow", treated * 1.05)
    high = f("high zone pumped flow", treated * 0.35)
    t(
        f"População em 2025: {g(14200)} hab Taxa geométrica: {g(1.6, 1)} % a.a. Alcance: 20 anos",
        f"Per capita, com perdas: {g(150)} L/hab.dia K1 = 1,2 K2 = 1,5 Funcionamento: {g(20)} h/dia",
        f"P2045 = 14.200 x (1 + 0,016)^20 = {old_people.at(people)} hab",
        f"Vazão média Qm = {people} x 150 / 86400 = {mean:=} L/s",
        f"Vazão máxima diária Q1 = {mean} x 1,2 = {day:=} L/s",
        f"Vazão máxima horária Q2 = {day} x 1,5 = {hour:=} L/s",
        f"Adução de água tratada Qat = {day} x 24 / 20 = {treated:=} L/s",
        f"Adução de água bruta, com 5% para lavagem Qab = {treated} x 1,05 = {raw:=} L/s",
        f"Adução à zona alta, com 35% da demanda Qza = {treated} x 0,35 = {high:=} L/s",
        "Ano População Qm Q1 Q2",
        "(hab) (L/s) (L/s) (L/s)",
    )
    for year in range(21):
        p = round(14200 * 1.016**year)
        q = round(p * 150 / 86400, 2)
        t(f"{2025 + year} {p} {n(q)} {n(q * 1.2)} {n(round(q * 1.2, 2) * 1.5 + 1e-9)}")
    copied = g(old_people(people, 16872), 0, "population in the data sheet", fault=old_people)
    sheet.append(("Dados gerais", [("População de projeto (2045)", f"{copied:=} hab"), ("Vazão média", f"{mean} L/s")]))

    title("3 ESTUDO DO DIÂMETRO ECONÔMICO DA AAB")
    t(
        f"Q = {raw} L/s L = 3.850 m PVC DEFoFo C = 140 hf = 10,643 x Q^1,85 x L / (C^1,85 x D^4,87)",
        "Amortização = 0,134 x preço x L. Energia gasta no atrito = 9,81 x Q x hf / 0,70 x 7.300 h x R$ 0,60/kWh.",
        "DN Diâm. Preço Veloc. Perda Amortização Energia Custo",
        "interno hf anual anual total",
        "(mm) (R$/m) (m/s) (m) (R$) (R$) (R$)",
    )
    for dn, price in ((200, 265), (250, 380), (300, 530)):
        v = f(f"velocity in DN {dn}", speed(raw, BORE[dn]))
        hf = f(f"loss in DN {dn}", loss(raw, BORE[dn], 3850))
        pipe = f(f"annuity of DN {dn}", 0.134 * price * 3850, 0)
        energy = f(f"energy of DN {dn}", 9.81 * raw / 1000 * hf / 0.7 * 7300 * 0.6, 0)
        cost = f(f"cost of DN {dn}", pipe + energy, 0)
        t(f"{dn} {n(BORE[dn], 1)} {n(price)} {v:=} {hf:=} {pipe:=} {energy:=} {cost:=}")
    t("Adota-se o DN 250, de menor custo anual.")

    for i, (station, flow) in enumerate(zip(STATIONS, (raw, treated, high), strict=True)):
        name, main, route, dn, length, low, top, k, eta = station
        bore = BORE[dn]
        title(f"4.{i + 1} ELEVATÓRIA {name} E ADUTORA {main} ({route})")
        lift = f(f"static lift of {name}", top - low)
        v = f(f"velocity in {main}", speed(flow, bore))
        hf = f(f"friction in {main}", loss(flow, bore, length))
        hl = f(f"local losses of {name}", k * v**2 / 19.62)
        head = f(f"head of {name}", lift + hf + hl)
        power = f(f"power of {name}", flow * head / (0.75 * eta))
        margin = 1.10 if power > 20 else 1.15
        spare = f(f"power with margin of {name}", power * margin)
        motor = g(next(p for p in (10, 12.5, 15, 20, 40, 50, 60, 75) if p >= spare), 1, f"motor of {name}")
        wave = f(f"celerity in {main}", 9900 / sqrt(48.3 + 18 * bore / WALL[dn]))
        surge = f(f"surge in {main}", wave * v / 9.81)
        peak = f(f"highest pressure in {main}", lift + surge)
        t(
            f"Vazão {flow} L/s Extensão {g(length)} m PVC DEFoFo 1 MPa DN {dn} DI {n(bore, 1)} mm C = 140",
            f"NA mínimo de sucção {g(low, 2)} m Cota de chegada {g(top, 2)} m",
            f"Desnível geométrico Hg = {n(top)} - {n(low)} = {stated(lift, old_box if i == 1 else None)} m",
            f"Velocidade V = 4Q / (π x D²) = {v:=} m/s",
            f"Perda distribuída (Hazen-Williams) hf = {hf:=} m",
            f"Perda localizada hl = ΣK x V² / 2g = {n(k, 1)} x {v}² / 19,62 = {hl:=} m",
            f"Altura manométrica Hman = {lift} + {hf} + {hl} = {head:=} m",
            "P = Q x Hman / (75 x η)",
            f"P = {flow} x {head} / (75 x {n(eta / 100)}) = {power:=} cv",
            f"Potência com folga = {power} x {n(margin)} = {spare:=} cv",
            f"Motor adotado: {old_motor.at(motor) if i == 2 else f'{motor}'} cv, 1 conjunto ativo e 1 reserva",
            f"Celeridade c = 9900 / √(48,3 + 18 x {n(bore, 1)} / {n(WALL[dn], 1)}) = {wave:=} m/s",
            f"Sobrepressão ΔH = c x V / g = {wave} x {v} / 9,81 = {surge:=} m",
            f"Pressão máxima Hg + ΔH = {peak:=} mca, inferior aos 100 mca do tubo",
            "A onda de depressão é contida por tanque hidropneumático, detalhado no volume de transientes.",
            "CURVA DO SISTEMA",
            "Vazão Perda Perda Altura",
            "distrib. localiz. manom.",
            "(L/s) (m) (m) (m)",
        )
        box = f"{lift}"
        if i == 1:
            box = f"{g(old_box(lift, 38), 2, 'static lift in the side box', fault=old_box):=}"
        side = {1: f" Hg(m) = {box}", 2: f" L(m) = {length}", 3: f" DI(mm) = {n(bore, 1)}", 4: " C = 140"}
        for step in range(13):
            q = flow * step / 10
            a, b = round(loss(q, bore, length), 2), round(hl * (step / 10) ** 2, 2)
            t(f"{n(q)} {n(a)} {n(b)} {n(lift + a + b)}{side.get(step, '')}")
        t("CURVA DA BOMBA (rotor ajustado ao ponto de projeto)", "Vazão Altura Rendim.", "(L/s) (m) (%)")
        side = {3: " Rotação(rpm) = 1750", 4: f" Qop(L/s) = {flow}", 5: f" Hop(m) = {head}"}
        for step in range(2, 13):
            r = step / 10
            t(f"{n(flow * r)} {n(head * (1.22 - 0.22 * r * r))} {n(eta * r * (2 - r), 1)}{side.get(step, '')}")
        t(
            f"PERFIL DA {main}",
            "Estaca Distância Cota do Cota Pressão",
            "acumulada tubo piezom. disponível",
            "(m) (m) (m) (mca)",
        )
        for x in [*range(0, length, 120 if i == 0 else 60), length]:
            r = x / length
            level = round(low + 0.5 + (lift - 0.5) * r**1.3 + 1.1 * sin(pi * r) * sin(11 * r), 2)
            line = round(top + hf * (1 - r), 2)
            t(f"{x // 20}+{x % 20:02} {n(x)} {n(level)} {n(line)} {n(line - level)}")
        shown = f"{motor}"
        if i == 2:
            shown = f"{g(old_motor(motor, 7.5), 1, 'motor in the data sheet', fault=old_motor):=}"
        rows = [("Conjuntos", "1 + 1 reserva"), ("Vazão", f"{flow} L/s"), ("Altura manométrica", f"{head} m")]
        sheet.append((f"Elevatória {name}", [*rows, ("Potência do motor", f"{shown} cv"), ("Tensão", "380 V")]))
        rows = [("Material", "PVC DEFoFo 1 MPa"), ("Diâmetro", f"{dn} mm"), ("Extensão", f"{g(length)} m")]
        sheet.append((f"Adutora {main}", [*rows, ("Velocidade", f"{v} m/s")]))
        loads.append((name, motor))

    title("5 ESTAÇÃO DE TRATAMENTO")
    volume = f("daily raw volume", raw * 3.6 * 20)
    needed = f("filter area needed", volume * 24 / 20 / 170)
    area = f("area of one filter", pi * 3**2 / 4)
    rate = f("filtration rate", raw * 86.4 / (old_area(4, 5) * area), fault=old_area)
    wash = f("wash flow", area * 0.9 * 60)
    washed = f("wash volume", wash * 8 / 60)
    t(
        f"Filtração direta ascendente. Vazão de {raw} L/s, durante 20 h. Taxa máxima de 170 m³/m².dia.",
        f"Volume diário tratado = {raw} x 3,6 x 20 = {volume:=} m³",
        f"Área filtrante necessária = {raw} x 86,4 / 170 = {needed:=} m²",
        f"Adotam-se 4 filtros de 3,00 m de diâmetro. Área de cada filtro = {area:=} m²",
        f"Taxa de filtração efetiva = Q / (N x A) = {rate:=} m³/m².dia",
        f"Vazão de lavagem, a 0,90 m/min = {area} x 0,90 x 60 = {wash:=} m³/h",
        f"Volume de uma lavagem de 8 min = {washed:=} m³ (cada filtro é lavado uma vez por dia)",
    )
    for product, dose, purity, strength in (("Sulfato de alumínio", 20, 90, 5), ("Hipoclorito de cálcio", 3, 65, 2)):
        mass = f(f"daily {product}", volume * dose / (10 * purity))
        solution = f(f"solution of {product}", mass * 100 / strength)
        dosing = f(f"dosing flow of {product}", solution / 20)
        t(
            f"{product}: dosagem {dose} mg/L, teor ativo {purity}%, solução a {strength}% do produto comercial",
            f"Consumo = {volume} x {dose} / (1000 x {n(purity / 100)}) = {mass:=} kg/dia",
            f"Volume de solução = {solution:=} L/dia Vazão da dosadora = {dosing:=} L/h",
        )
    sheet.append(("ETA", [("Vazão", f"{raw} L/s"), ("Filtros", "4 unidades"), ("Diâmetro dos filtros", "3,00 m")]))

    title("6 RESERVAÇÃO E REDE")
    store = f("storage needed", day * 86.4 / 3)
    upper = f("storage of the high zone", store * 0.35)
    lower = f("storage of the low zone", store - upper)
    zone = f("peak flow of the high zone", hour * 0.35)
    t(
        f"Volume necessário, um terço do dia de maior consumo = {day} x 86,4 / 3 = {store:=} m³",
        f"Zona alta (35%) = {upper:=} m³. Adotado o REL-03, de 450 m³.",
        f"Zona baixa = {lower:=} m³. RAP-01 existente (400 m³) e RAP-02 projetado (400 m³).",
        f"Vazão de distribuição da zona alta = {hour} x 0,35 = {zone:=} L/s. NA mínimo do REL-03 (nó 0): 207,00 m.",
        "Relatório de simulação - tronco da zona alta - hora de maior consumo - C = 140",
        "Trecho Nó Nó Compr. DI Vazão Veloc. Perda Cota Carga Pressão",
        "mont. jus. (m) (mm) (L/s) (m/s) (m) jus. (m) jus. (m) (mca)",
    )
    line = 207.0
    for j in range(30):
        q, length = round(zone * (30 - j) / 30, 2), 60 + j * 37 % 70
        bore = BORE[200 if q > 14 else 150 if q > 6 else 100]
        hf, level = round(loss(q, bore, length), 2), round(188 - 0.6 * j + 1.5 * sin(j), 2)
        line -= hf
        t(
            f"T{j + 1} {j} {j + 1} {length} {n(bore, 1)} {n(q)} {n(speed(q, bore))} {n(hf)} {n(level)} {n(line)} {n(line - level)}"
        )
    for tank, size in (("RAP-01 (existente)", 400), ("RAP-02", 400), ("REL-03", 450)):
        sheet.append((f"Reservatório {tank}", [("Material", "concreto armado"), ("Capacidade", f"{size} m³")]))

    for i, (name, motor) in enumerate(loads):
        title(f"7.{i + 1} PROJETO ELÉTRICO - {name}")
        t("Rede trifásica de 380 V. Cobre/PVC, método B1, um circuito por eletroduto. Queda admissível de 4%.")
        circuits = (
            ("motor da bomba (o do reserva é idêntico)", motor, 0.86, 0.92, (85, 42, 18)[i]),
            ("talha elétrica", (3, 2, 1.5)[i], 0.78, 0.82, (30, 24, 14)[i]),
            ("compressor do tanque hidropneumático", (5, 4, 2)[i], 0.80, 0.84, (36, 19, 22)[i]),
        )
        for j, (use, cv, cos, eta, length) in enumerate(circuits):
            what = f"{name} circuit {j + 1}"
            weak, short = (i, j) == (0, 0), (i, j) == (1, 0)
            amps = f(f"current of {what}", cv * 736 / (sqrt(3) * 380 * cos * eta))
            design = f(f"design current of {what}", amps * 1.15)
            size = next(b for b in BREAKERS if b >= design)
            cable = next(s for s, limit in CABLES.items() if limit >= size)
            breaker = g(
                old_breaker(size, 63) if weak else size, 0, f"breaker of {what}", fault=old_breaker if weak else None
            )
            run = g(old_run(length, 15) if short else length, 0, f"run of {what}", fault=old_run if short else None)
            drop = f(f"drop of {what}", 173.2 * run * amps * cos / (56 * cable * 380), fault=old_run if short else None)
            kvar = f(f"capacitor of {what}", cv * 0.736 / eta * (tan(acos(cos)) - tan(acos(0.95))))
            t(
                f"Circuito {j + 1} - {use}",
                f"Potência {n(cv, 1)} cv cos φ = {n(cos)} η = {n(eta)} Comprimento {old_run.at(g(length)) if short else length} m",
                "In = P x 736 / (√3 x V x cos φ x η)",
                f"In = {n(cv, 1)} x 736 / (√3 x 380 x {n(cos)} x {n(eta)})",
                f"In = {amps:=} A",
                f"Ip = 1,15 x In = {stated(design, old_breaker if weak else None)} A",
                f"Cabo adotado: {n(cable, 1)} mm² (capacidade {CABLES[cable]} A)",
                f"Disjuntor tripolar adotado: {breaker:=} A",
                "Qc = (P x 0,736 / η) x (tg φ1 - tg φ2), para cos φ2 = 0,95",
                f"Qc = ({n(cv, 1)} x 0,736 / {n(eta)}) x ({n(tan(acos(cos)), 4)} - 0,3287)",
                f"Qc = {kvar:=} kvar Capacitor adotado: {n((kvar // 0.5 + 1) * 0.5, 1)} kvar",
                "ΔV = 173,2 x L x In x cos φ / (56 x S x V)",
                f"ΔV = 173,2 x {run:=} x {amps} x {n(cos)} / (56 x {n(cable, 1)} x 380)",
                f"ΔV = {drop:=} %",
            )

    title("8 FICHA TÉCNICA")
    for unit, rows in sheet:
        t(unit, *(f"{label} {'.' * (52 - len(label))} {value}" for label, value in rows))
