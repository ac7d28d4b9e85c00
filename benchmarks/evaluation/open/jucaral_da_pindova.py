"""A well in Maranhão with its electrics: ficha técnica first, then formula, legend and result. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("data-sheet",)
STYLE = Style(font="Arial", header="SSAA Povoado Juçaral da Pindova - MA | Memorial de cálculo", carry_printed=True)


def write(m: Memorial) -> None:
    old_length = m.fault("the main's loss takes 1.180 m, from another project, for its 640 m")
    static_level = m.fault("the static lift is computed with the static level, not the dynamic level of its legend")
    no_root = m.fault("the motor current leaves out the root of three")
    label = m.fault("the peak-hour flow in m³/h is labelled m³/dia", valued=False)
    sheet_tank = m.fault("the data sheet gives a 30 m³ tank where the body adopts 45 m³")
    g, f = m.given, m.figure

    homes, each = g(142, 0, "households"), g(4.2, 1, "people per household")
    rate, years, q = g(1.8, 1, "growth rate"), g(20, 0, "horizon"), g(120, 0, "per capita")
    k1, k2, hours = g(1.2, 1, "K1"), g(1.5, 1, "K2"), g(12, 0, "pumping hours")
    p0 = f("present population", homes * each, 0)
    pop = f("design population", p0 * (1 + rate / 100) ** years, 0)
    qm = f("mean flow", pop * q / 86400, 3)
    qm_h = f("mean flow in m³/h", qm * 3.6)
    qd = f("peak-day flow", pop * q * k1 / 86400, 3)
    qd_h = f("peak-day flow in m³/h", qd * 3.6)
    qh = f("peak-hour flow", pop * q * k1 * k2 / 86400, 3)
    qh_h = f("peak-hour flow in m³/h", qh * 3.6)
    qb = f("pumped flow", qd * 24 / hours)
    qb_h = f("pumped flow in m³/h", qb * 3.6)
    qb_s = f("pumped flow in m³/s", qb / 1000, 5)
    well, depth = g(15, 1, "well yield"), g(120, 0, "well depth")
    ne, nd, setting = g(24, 2, "static level"), g(41, 2, "dynamic level"), g(54, 2, "pump setting")
    share = f("share of the well's yield", qb_h / well * 100, 1)
    sub = f("pump submergence", setting - nd)
    bresse = f("Bresse diameter", 1.2 * sqrt(qb_s), 4)
    bresse_mm = f("Bresse diameter in mm", bresse * 1000, 1)
    dn, di, wall = g(75, 0, "nominal diameter"), g(0.0772, 4, "bore"), g(0.0039, 4, "wall")
    length, c = g(640, 2, "main length"), g(140, 0, "C of the main")
    v = f("velocity", 4 * qb_s / (pi * di**2))
    j = f("unit loss", 10.643 * qb_s**1.85 / (c**1.85 * di**4.87), 5)
    j_km = f("unit loss in m/km", j * 1000)
    used = g(old_length(640, 1180), 2, "main length in the legend", fault=old_length)
    hf = f("main loss", j * used, fault=old_length)
    de, ce = g(0.053, 3, "riser bore"), g(120, 0, "C of the riser")
    he = f("riser loss", 10.643 * qb_s**1.85 * setting / (ce**1.85 * de**4.87))
    ve = f("riser velocity", 4 * qb_s / (pi * de**2))
    ks = g(8.4, 1, "sum of K")
    hl = f("local losses", ks * ve**2 / 19.62)
    zw, zt = g(46.3, 2, "ground at the well"), g(67.8, 2, "tank inlet level")
    hg = f("static lift", zt - zw + static_level(nd, ne), fault=static_level)
    hm = f("total head", hg + hf + he + hl)
    cel = f("celerity", 9900 / sqrt(48.3 + 18 * di / wall))
    surge = f("surge", cel * v / 9.81)
    top = f("greatest pressure", zt - zw + surge)
    top_mpa = f("greatest pressure in MPa", top * 0.00981)
    eff = g(0.62, 2, "pump efficiency")
    power = f("pump power", qb * hm / (75 * eff))
    spare = f("power with margin", power * 1.3)
    motor = g(6, 1, "motor")
    watts = f("motor in W", motor * 736, 0)
    volts, pf, em = g(380, 0, "voltage"), g(0.82, 2, "power factor"), g(0.78, 2, "motor efficiency")
    amps = f("motor current", watts / (no_root(sqrt(3), 1) * volts * pf * em), fault=no_root)
    design = f("design current", 1.25 * amps)
    cable, area = g(75, 0, "cable length"), g(4, 1, "cable section")
    drop = f("voltage drop", sqrt(3) * cable * amps * pf / (56 * area))
    drop_pc = f("voltage drop in %", drop / volts * 100)
    aux = g(1.2, 2, "auxiliary load")
    kva = f("demand", watts / (1000 * pf * em) + aux)
    trafo = g(15, 0, "transformer")
    load = f("transformer loading", kva / trafo * 100, 1)
    vd = f("peak-day volume", pop * q * k1 / 1000)
    need = f("storage needed", vd / 3)
    tank = g(45, 0, "tank adopted")
    lasts = f("hours of storage", tank / qd_h, 1)
    net = g(3260, 0, "network length")
    unit = f("flow per metre", qh / net, 6)

    def step(title: str, formula: str, legend: list[str], result: str) -> None:
        m.text(title)
        m.equation(formula)
        m.text("Onde:", *(f"{line};" for line in legend[:-1]), f"{legend[-1]}.", f"Logo: {result}")

    m.subject("water")
    m.heading("SISTEMA SIMPLIFICADO DE ABASTECIMENTO DE ÁGUA - POVOADO JUÇARAL DA PINDOVA")
    m.heading("1.0 FICHA TÉCNICA")
    m.table(
        ["Domicílios atendidos", f"{homes}"],
        ["População atual / de projeto", f"{p0} hab / {pop} hab"],
        ["Manancial", f"Poço tubular de {depth} m, vazão de teste de {well} m³/h"],
        ["Vazão de recalque", f"{qb_h} m³/h, durante {hours} h/dia"],
        ["Altura manométrica", f"{hm} m.c.a."],
        ["Conjunto submerso", f"{motor} cv, trifásico, {volts} V"],
        ["Adutora", f"{old_length.at(length)} m em PVC PBA classe 12, DN {dn}"],
        ["Reservatório elevado", f"{g(sheet_tank(45, 30), 0, 'tank in the data sheet', fault=sheet_tank):=} m³"],
        ["Rede de distribuição", f"{net} m"],
        ["Subestação aérea", f"{trafo} kVA"],
        head=0,
        widths=(6, 10),
    )
    m.page()
    m.heading("2.0 POPULAÇÃO")
    step(
        "2.1 População atual",
        "P_[0] = N × d",
        [f"N = número de domicílios = {homes}", f"d = taxa de ocupação = {each} hab/domicílio"],
        f"P_[0] = {p0:=} habitantes",
    )
    step(
        "2.2 População de projeto",
        "P = P_[0] × (1 + i)^[n]",
        [
            f"P_[0] = população atual = {p0} hab",
            f"i = taxa de crescimento = {rate} % ao ano",
            f"n = alcance = {years} anos",
        ],
        f"P = {pop:=} habitantes",
    )
    m.heading("3.0 VAZÕES")
    base = [f"P = população de projeto = {pop} hab", f"q = consumo per capita = {q} l/hab.dia"]
    day, peak = (
        f"K_[1] = coeficiente do dia de maior consumo = {k1}",
        f"K_[2] = coeficiente da hora de maior consumo = {k2}",
    )
    step("3.1 Vazão média", "Q_[m] = frac[P × q][86400]", base, f"Q_[m] = {qm:=} l/s ou {qm_h:=} m³/h")
    step(
        "3.2 Vazão máxima diária",
        "Q_[d] = frac[P × q × K_[1]][86400]",
        [*base, day],
        f"Q_[d] = {qd:=} l/s ou {qd_h:=} m³/h",
    )
    step(
        "3.3 Vazão máxima horária",
        "Q_[h] = frac[P × q × K_[1] × K_[2]][86400]",
        [*base, day, peak],
        f"Q_[h] = {qh:=} l/s ou {label.at(qh_h)} {label('m³/h', 'm³/dia')}",
    )
    step(
        "3.4 Vazão de recalque",
        "Q_[b] = frac[Q_[d] × 24][T]",
        [f"Q_[d] = vazão máxima diária = {qd} l/s", f"T = funcionamento da bomba = {hours} h/dia"],
        f"Q_[b] = {qb:=} l/s ou {qb_h:=} m³/h ({qb_s:=} m³/s)",
    )
    m.heading("4.0 CAPTAÇÃO")
    m.text(
        f"O poço tem nível estático a {ne} m e nível dinâmico a {nd} m, para a vazão de teste de {well} m³/h, da qual "
        f"serão explorados {share:=} %. A bomba ficará a {setting} m de profundidade, com submergência de {sub:=} m."
    )
    m.heading("5.0 ADUTORA")
    flow, bore = f"Q_[b] = vazão de recalque = {qb_s} m³/s", f"D_[i] = diâmetro interno = {di} m"
    step(
        "5.1 Diâmetro econômico (Bresse)",
        "D = K × sqrt[Q_[b]]",
        ["K = coeficiente de Bresse = 1,2", flow],
        f"D = {bresse:=} m ou {bresse_mm:=} mm",
    )
    m.text(f"Adota-se tubo de PVC PBA classe 12, DN {dn}, na extensão de {old_length.at(length)} m.")
    step("5.2 Velocidade", "V = frac[4 × Q_[b]][π × D_[i]^[2]]", [flow, bore], f"V = {v:=} m/s")
    step(
        "5.3 Perda de carga unitária",
        "J = frac[10,643 × Q_[b]^[1,85]][C^[1,85] × D_[i]^[4,87]]",
        [flow, f"C = coeficiente do PVC = {c}", bore],
        f"J = {j:=} m/m ou {j_km:=} m/km",
    )
    step(
        "5.4 Perda de carga na adutora",
        "h_[f] = J × L",
        [f"J = perda unitária = {j} m/m", f"L = extensão da adutora = {used:=} m"],
        f"h_[f] = {hf:=} m",
    )
    step(
        "5.5 Celeridade",
        "c = frac[9900][sqrt[48,3 + k × D_[i] / e]]",
        ["k = coeficiente do material = 18", bore, f"e = espessura da parede = {wall} m"],
        f"c = {cel:=} m/s",
    )
    step(
        "5.6 Sobrepressão",
        "h_[a] = frac[c × V][g]",
        [f"c = celeridade = {cel} m/s", f"V = velocidade = {v} m/s", "g = aceleração da gravidade = 9,81 m/s²"],
        f"h_[a] = {surge:=} m.c.a.",
    )
    levels = [f"C_[r] = cota de entrada no reservatório = {zt} m", f"C_[p] = cota do terreno no poço = {zw} m"]
    step(
        "5.7 Pressão máxima, na saída do poço",
        "P_[máx] = C_[r] − C_[p] + h_[a]",
        [*levels, f"h_[a] = sobrepressão = {surge} m.c.a."],
        f"P_[máx] = {top:=} m.c.a. ou {top_mpa:=} MPa, inferior aos 0,60 MPa da classe 12.",
    )
    m.text("A onda de depressão será aliviada por ventosas de tríplice função, no barrilete e ao longo da linha.")
    m.heading("6.0 CONJUNTO MOTOBOMBA")
    step(
        "6.1 Perda de carga no edutor",
        "h_[e] = frac[10,643 × Q_[b]^[1,85] × L_[e]][C^[1,85] × D_[e]^[4,87]]",
        [
            flow,
            f"L_[e] = comprimento do edutor = {setting} m",
            f"C = coeficiente do aço galvanizado = {ce}",
            f"D_[e] = diâmetro interno do edutor = {de} m",
        ],
        f"h_[e] = {he:=} m, com velocidade V_[e] = {ve:=} m/s",
    )
    step(
        "6.2 Perdas localizadas no barrilete",
        "h_[l] = ΣK × frac[V_[e]^[2]][2 × g]",
        [
            f"ΣK = soma dos coeficientes das peças = {ks}",
            f"V_[e] = velocidade no edutor e no barrilete = {ve} m/s",
            "g = 9,81 m/s²",
        ],
        f"h_[l] = {hl:=} m",
    )
    step(
        "6.3 Altura geométrica",
        "H_[g] = C_[r] − C_[p] + ND",
        [*levels, f"ND = nível dinâmico = {nd} m"],
        f"H_[g] = {hg:=} m",
    )
    step(
        "6.4 Altura manométrica",
        "H_[m] = H_[g] + h_[f] + h_[e] + h_[l]",
        [
            f"H_[g] = altura geométrica = {hg} m",
            f"h_[f] = perda na adutora = {hf} m",
            f"h_[e] = perda no edutor = {he} m",
            f"h_[l] = perdas localizadas = {hl} m",
        ],
        f"H_[m] = {hm:=} m.c.a.",
    )
    step(
        "6.5 Potência",
        "Pot = frac[Q_[b] × H_[m]][75 × η]",
        [
            f"Q_[b] = vazão de recalque = {qb} l/s",
            f"H_[m] = altura manométrica = {hm} m.c.a.",
            f"η = rendimento da bomba = {eff}",
        ],
        f"Pot = {power:=} cv",
    )
    m.text(
        f"Com folga de 30 %, chega-se a {spare:=} cv. Adota-se motor de {static_level.spoils(motor)} cv ({watts:=} W)."
    )
    m.heading("7.0 INSTALAÇÕES ELÉTRICAS")
    plate = [
        f"P_[n] = potência do motor = {watts} W",
        f"cos φ = fator de potência = {pf}",
        f"η_[m] = rendimento do motor = {em}",
    ]
    step(
        "7.1 Corrente nominal",
        "I_[n] = frac[P_[n]][sqrt[3] × U × cos φ × η_[m]]",
        [*plate, f"U = tensão entre fases = {volts} V"],
        f"I_[n] = {amps:=} A",
    )
    m.text(f"Acrescida de 25 %, a corrente de projeto é de {design:=} A. O cabo de {area} mm² admite 28 A.")
    step(
        "7.2 Queda de tensão",
        "ΔU = frac[sqrt[3] × L_[c] × I_[n] × cos φ][56 × S]",
        [
            f"L_[c] = comprimento do cabo = {cable} m",
            f"I_[n] = corrente nominal = {amps} A",
            plate[1],
            f"S = seção do cabo = {area} mm²",
        ],
        f"ΔU = {drop:=} V ou {drop_pc:=} %, abaixo do limite de 4 %.",
    )
    step(
        "7.3 Demanda",
        "Dem = frac[P_[n]][1000 × cos φ × η_[m]] + S_[a]",
        [*plate, f"S_[a] = iluminação e tomadas = {aux} kVA"],
        f"Dem = {kva:=} kVA",
    )
    m.text(f"Adota-se transformador de {trafo} kVA, o menor trifásico do padrão local, com carregamento de {load:=} %.")
    m.heading("8.0 RESERVAÇÃO E DISTRIBUIÇÃO")
    step("8.1 Volume do dia de maior consumo", "V_[d] = frac[P × q × K_[1]][1000]", [*base, day], f"V_[d] = {vd:=} m³")
    m.text(
        f"Reserva-se um terço desse volume, ou seja, {need:=} m³. Adota-se reservatório elevado de "
        f"{sheet_tank.at(tank)} m³, que sustenta a vazão máxima diária por {lasts:=} horas."
    )
    step(
        "8.2 Vazão em marcha",
        "q_[u] = frac[Q_[h]][L_[r]]",
        [f"Q_[h] = vazão máxima horária = {qh} l/s", f"L_[r] = extensão da rede = {net} m"],
        f"q_[u] = {unit:=} l/s.m",
    )
