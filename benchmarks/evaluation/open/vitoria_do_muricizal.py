"""A town on two deep wells with iron filters and a pumping station, as text copied out of its PDF. Model-written."""

from math import ceil, pi, sin, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet", "existing-works", "plant", "prose")
STYLE = Style(wrap=120, carry_printed=True)

BORE = {50: 54.6, 75: 77.2, 100: 108.4, 150: 156.4, 200: 204.2, 250: 252.0}
CAPACITY = {2.5: 21, 4: 28, 6: 36, 10: 50, 16: 68, 25: 89, 35: 110}
# ground level, static level, dynamic level, pump depth, tested yield
WELLS = {"EE-01": (64.2, 31, 58, 72, 70), "EE-02": (61.5, 29, 66, 84, 65)}
# name, what it lifts, DN, length, delivery level, efficiency, motor
STATIONS = (
    ("EE-01", "POÇO PT-04 AOS FILTROS", 150, 860, 78.5, 70, 30),
    ("EE-02", "POÇO PT-05 AOS FILTROS", 150, 1440, 78.5, 69, 35),
    ("EE-03", "RESERVATÓRIO APOIADO AO ELEVADO", 200, 2120, 112.4, 74, 40),
)


def d(value, places=2):
    return f"{float(value):.{places}f}".replace(".", ",")


def gradient(hourly, bore, c=140):
    return 10.65 * (hourly / 3600 / c) ** 1.852 / (bore / 1000) ** 4.87


def speed(hourly, bore):
    return hourly / 3600 / (pi * (bore / 1000) ** 2 / 4)


def write(m: Memorial) -> None:
    quota = m.fault("the data sheet keeps another per capita")
    dry = m.fault("the pump of PT-05 is set above the dynamic level", valued=False)
    stale = m.fault("the power of EE-03 is worked out with the flow of a well")
    thin = m.fault("the EE-02 pump keeps a cable too thin for its current")
    tank = m.fault("the ground tank is too small for the storage needed", valued=False)
    hours = m.fault("the daily chlorine use is for 24 h where the wells run for 18 h")
    p, given, result = m.text, m.given, m.figure
    units = {}

    def sheet(words):
        m.page()
        m.heading(words)
        p("ÁGUAS DOS COCAIS S.A. DIRETORIA DE OBRAS VITÓRIA DO MURICIZAL - SEDE")

    m.subject("water")
    sheet("1.0 - SITUAÇÃO ENCONTRADA")
    p(
        "A cidade é servida por três poços rasos (PT-01, PT-02 e PT-03), que somam 46 m³/h e injetam direto na rede, "
        "sem tratamento. O ferro chega a 1,4 mg/L e há rodízio entre os bairros. Os três serão tamponados. O "
        "reservatório elevado de concreto, de 250 m³, está em bom estado e continua em uso.",
        "Os poços profundos PT-04 e PT-05, já perfurados e testados, recalcarão para filtros de remoção de ferro, de "
        "onde a água segue a um reservatório apoiado novo e deste, pela EE-03, ao elevado.",
    )
    sheet("2.0 - CONSUMO")
    now = result("present population", 2380 * 3.6, 0)
    end = result("design population", now * 1.012**20, 0)
    each = given(150, 0, "per capita")
    volume = result("peak day volume", end * each * 1.2 / 1000)
    treated = result("treated flow", volume / 18)
    raw = result("raw flow", treated * 1.04)
    well = result("flow of each well", raw / 2)
    peak = result("peak hour flow", volume * 1.5 / 24)
    p(
        f"Contaram-se {given(2380)} domicílios, com 3,6 moradores cada, ou {now:=} habitantes. A 1,2% ao ano, em 20 "
        f"anos serão {end:=} habitantes. Com {quota.at(each)} l/hab/dia e k1 = 1,2, o dia de maior consumo pede "
        f"{volume:=} m³, que em 18 horas de bombeamento dão {treated:=} m³/h. Somados 4% para lavar os filtros, "
        f"captam-se {raw:=} m³/h, sendo {well:=} m³/h por poço. Com k2 = 1,5, a rede distribui {peak:=} m³/h.",
    )
    listed = given(quota(150, 120), 0, "per capita in the data sheet", fault=quota)
    units["PARÂMETROS"] = {
        "População final": f"{end} hab",
        "Per capita": f"{listed:=} l/hab/dia",
        "Bombeamento": "18 h/dia",
    }

    sheet("3.0 - ESCOLHA DO DIÂMETRO DO RECALQUE DA EE-03")
    bresse = result("Bresse diameter", 1200 * sqrt(treated / 3600), 0)
    p(
        f"Bresse: D = 1,2 x √Q = {bresse:=} mm. Comparam-se três diâmetros para {treated} m³/h em 2.120 m.",
        "J = 10,65 x (Q/C)^1,852 / D^4,87, com C = 140 no PVC DEFoFo e C = 120 no edutor de aço.",
        "DN DI VELOCI- PERDA DE POTÊNCIA GASTA",
        "DADE CARGA NO ATRITO (η 74%)",
        "mm mm m/s m cv",
    )
    for dn in (150, 200, 250):
        v = result(f"velocity in DN {dn}", speed(treated, BORE[dn]))
        hf = result(f"loss in DN {dn}", gradient(treated, BORE[dn]) * 2120)
        cv = result(f"friction power in DN {dn}", treated * hf / (2.7 * 74))
        p(f"{dn} {d(BORE[dn], 1)} {v:=} {hf:=} {cv:=}")
    p("Fica o DN 200, o mais próximo do diâmetro de Bresse.")

    for i, (name, route, dn, length, top, eta, motor) in enumerate(STATIONS):
        sheet(f"4.{i + 1} - {name}: {route}")
        flow, bore, deep = well if name in WELLS else treated, BORE[dn], name in WELLS
        ground, depth, low, riser = 70.2, 0, 70.6, 0
        if deep:
            ground, static, dynamic, depth, tested = WELLS[name]
            level = given(dynamic, 2, f"dynamic level of {name}")
            low = result(f"water level of {name}", ground - dynamic)
            riser = result(f"riser loss of {name}", gradient(flow, 105, 120) * depth)
            p(
                f"Teste de 24 h: {tested} m³/h. NE = {static},00 m. Na vazão de projeto, "
                f"ND = {dry.at(level) if i else f'{level}'} m.",
                f"Cota da boca {d(ground)} m; cota do ND = {low:=} m. Bomba instalada a {dry.at(d(depth)) if i else d(depth)} m.",
                f"Perda no edutor de aço (DI 105 mm, {depth} m) = {riser:=} m",
            )
            setting = given(dry(depth, 54) if i else depth, 2, f"pump depth of {name}", fault=dry if i else None)
            units[f"POÇO PT-0{i + 4}"] = {
                "Profundidade": "180 m",
                "Vazão de teste": f"{tested} m³/h",
                "Nível estático": f"{static},00 m",
                "Nível dinâmico": f"{level} m",
                "Profundidade da bomba": f"{setting:=} m",
            }
        v = result(f"velocity of {name}", speed(flow, bore))
        j = result(f"gradient of {name}", gradient(flow, bore), 6)
        hf = result(f"main loss of {name}", j * length)
        hl = result(f"fittings of {name}", 0.1 * (hf + riser))
        lift = result(f"lift of {name}", top - low)
        head = result(f"head of {name}", lift + hf + riser + hl)
        mine = stale if i == 2 else None
        used = given(stale(flow, well) if i == 2 else flow, 2, f"flow in the power of {name}", fault=mine)
        power = result(f"power of {name}", used * head / (2.7 * eta), fault=mine)
        spare = result(f"power with margin of {name}", power * 1.1)
        p(
            f"Vazão de recalque: {flow} m³/h. Adutora de PVC DEFoFo DN {dn} (DI {d(bore, 1)} mm), {given(length)} m.",
            f"Velocidade = {v:=} m/s Perda unitária J = {j:=} m/m",
            f"Perda na adutora = {j} x {length} = {hf:=} m",
            f"Perdas acidentais, 10% das contínuas = {hl:=} m",
            f"Desnível, do nível de sucção à descarga = {d(top)} - {d(low) if low > 0 else f'({d(low)})'} = {lift:=} m",
            f"HMT = {lift} + {hf}{f' + {riser}' if deep else ''} + {hl} = {head:=} m.c.a.",
            f"POT = Q x HMT / (270 x η) = {used:=} x {head} / (270 x 0,{eta}) = {power:=} cv",
            f"Com 10% de reserva, {spare:=} cv. Especifica-se motor de {motor} cv.",
            "PONTOS DA CURVA DO SISTEMA",
            "VAZÃO PERDAS ALTURA",
            "TOTAIS MANOM.",
            "m³/h m m.c.a.",
        )
        box = {0: f" Hg(m) = {lift}", 1: f" L(m) = {length}", 3: f" Q(m³/h) = {flow}", 4: f" HMT(m) = {head}"}
        points = range(0, 80, 6) if deep else range(0, 140, 10)
        for row, q in enumerate(points):
            lost = (head - lift) * (q / flow) ** 1.852
            p(f"{d(q, 1)} {d(lost)} {d(lift + lost)}{box.get(row, '')}")
        p("PONTOS DA CURVA DA BOMBA", "VAZÃO ALTURA", "m³/h m.c.a.")
        for row, q in enumerate(points):
            p(f"{d(q, 1)} {d(head * (1.3 - 0.3 * (q / flow) ** 2))}{f' η(%) = {eta}' if row == 2 else ''}")
        p("CADERNETA DO CAMINHAMENTO", "EST. TERRENO GERATRIZ LINHA PRESSÃO", "DO TUBO PIEZOM. DINÂMICA")
        for x in [*range(0, length, 60), length]:
            r = x / length
            land = round(ground + ((97.4 if i == 2 else 71.0) - ground) * r + 0.9 * sin(pi * r) * sin(8 * r + i), 2)
            line = round(top + 1.1 * hf * (1 - r), 2)
            p(f"E{x // 20} {d(land)} {d(land - 1)} {d(line)} {d(line - land + 1)}")
        units[f"ELEVATÓRIA {name}"] = {
            "Bomba": "submersa" if deep else "centrífuga, 1 + 1 de reserva",
            "Vazão": f"{flow} m³/h",
            "HMT": f"{head} m.c.a.",
            "Motor": f"{motor} cv",
            "Recalque": f"{given(length)} m, DN {dn}",
        }

    sheet("5.0 - FILTROS, CLORAÇÃO E RESERVAÇÃO")
    area = result("filter area needed", raw / 10)
    one = result("area of a filter", pi * 2.0**2 / 4)
    rate = result("filter rate", raw / (4 * one))
    wash = result("wash flow", one * 36)
    washed = result("daily wash water", 4 * wash * 8 / 60)
    active = result("chlorine an hour", raw * 3, 1)
    daily = result("chlorine a day", active * hours(18, 24) / 1000, fault=hours)
    feed = result("hypochlorite feed", active / 120)
    store = result("storage needed", volume / 3)
    lack = result("storage lacking", store - 250)
    size = given(tank(450, 300), 0, "ground tank", fault=tank)
    p(
        f"À taxa máxima de 10 m³/m²/h, os {raw} m³/h exigem {area:=} m² de leito de zeólita. Serão 4 filtros de 2,00 m "
        f"de diâmetro, com {one:=} m² cada, trabalhando a {rate:=} m³/m²/h. A retrolavagem, a 36 m/h, usa {wash:=} m³/h; "
        f"lavando cada filtro 8 minutos por dia, gastam-se {washed:=} m³.",
        f"Dosam-se 3,0 mg/L de cloro antes dos filtros, isto é, {active:=} g/h, ou {daily:=} kg por dia de operação. "
        f"Com hipoclorito de sódio a 120 g/L, a dosadora injeta {feed:=} l/h.",
        f"Reserva-se 1/3 do consumo máximo diário, {store:=} m³. Descontado o elevado de 250 m³, faltam "
        f"{tank.at(lack)} m³. Será construído um reservatório apoiado de {size:=} m³.",
    )
    units["TRATAMENTO"] = {"Filtros de zeólita": "4 x 2,00 m de diâmetro", "Taxa": f"{rate} m³/m²/h"}
    units["RESERVATÓRIOS"] = {
        "Elevado existente": "250 m³",
        "Apoiado projetado": f"{tank.at(size) if tank else f'{size}'} m³",
    }

    sheet("6.0 - LISTAGEM DA SIMULAÇÃO DA LINHA TRONCO")
    p(
        "Nível mínimo no elevado: 109,00 m",
        "Link Length Diameter Flow Velocity Headloss Elevation Head Pressure",
        "ID m mm CMH m/s m m m m",
    )
    line = 109.0
    for k in range(44):
        q, length = round(peak * (44 - k) / 44, 2), 45 + k * 29 % 55
        bore = BORE[250 if q > 85 else 200 if q > 50 else 150 if q > 20 else 100]
        lost, land = round(gradient(q, bore) * length, 2), round(94 - 0.5 * k + sin(k * 0.7), 2)
        line -= lost
        p(
            f"Pipe {k + 1} {length} {d(bore, 1)} {d(q)} {d(speed(q, bore))} {d(lost)} {d(land)} {d(line)} {d(line - land)}"
        )

    for i, (name, *_, motor) in enumerate(STATIONS):
        sheet(f"7.{i + 1} - CÁLCULO ELÉTRICO DA {name} (380/220 V)")
        others = (("TALHA", 2), ("EXAUSTOR DO ABRIGO", 1)) if i < 2 else (("BOMBA DE RETROLAVAGEM", 10), ("TALHA", 3))
        for k, (use, cv) in enumerate((("BOMBA DE RECALQUE", motor), *others)):
            tag, here = f"{name} {use}", (i, k) == (1, 0)
            pf, eta = (0.84, 0.85) if cv >= 10 else (0.76, 0.8)
            run = (92, 106, 16)[i] if k == 0 else 8 + 5 * k + 3 * i
            kva = result(f"apparent power of {tag}", cv * 0.736 / (pf * eta))
            amps = result(f"current of {tag}", kva * 1000 / (1.732 * 380))
            breaker = next(b for b in (6, 10, 16, 20, 32, 40, 50, 63, 70, 80) if b >= 1.1 * amps)
            cable = next(s for s, limit in CAPACITY.items() if limit >= breaker)
            shown = given(thin(cable, 6) if here else cable, 1, f"cable of {tag}", fault=thin if here else None)
            drop = result(f"drop of {tag}", 1.732 * run * amps * pf / (58 * cable))
            share = result(f"relative drop of {tag}", drop / 3.8)
            factor = round(sqrt(1 - pf**2) / pf - 0.426, 3)
            kvar = result(f"capacitor of {tag}", kva * pf * factor)
            p(
                f"CIRCUITO {k + 1}: {use}, {cv} CV, FP {d(pf)}, RENDIMENTO {d(eta)}, DISTÂNCIA {run} m",
                "a) Corrente",
                "S = CV x 0,736 / (FP x R)",
                f"S = {cv} x 0,736 / ({d(pf)} x {d(eta)}) = {kva:=} kVA",
                "I = S x 1000 / (1,732 x V)",
                f"I = {kva} x 1000 / (1,732 x 380) = {thin.at(amps) if here else f'{amps:=}'} A",
                f"Usar cabo de cobre/PVC de {shown:=} mm² e disjuntor de {thin.spoils(str(breaker)) if here else breaker} A",
                "b) Queda de tensão",
                "DV = 1,732 x L x I x FP / (58 x seção)",
                f"DV = 1,732 x {run} x {amps} x {d(pf)} / (58 x {thin.at(d(cable, 1)) if here else d(cable, 1)})",
                f"DV = {drop:=} V, ou {share:=}% (máximo 4%)",
                "c) Correção do fator de potência para 0,92",
                "Q = S x FP x fator",
                f"Q = {kva} x {d(pf)} x {d(factor, 3)} = {kvar:=} kVAr",
                f"Usar capacitor de {d(ceil(kvar * 2) / 2, 1)} kVAr",
            )

    sheet("ANEXO - FICHA TÉCNICA DO SISTEMA")
    for unit, rows in units.items():
        p(unit, *(f"{label.ljust(46, '.')}{value}" for label, value in rows.items()))
