"""A treated water station and its electrical chapter, as a workbook of pasted values."""

from math import acos, pi, sqrt, tan

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Arial", size=9, header="EEAT Mirante do Guatambu - Rev. B", pasted=True)


def write(m: Memorial) -> None:
    vapour = m.fault("the available NPSH adds the suction lift where it should subtract it")
    voltage = m.fault("the rated current is worked out at 440 V for a 380 V supply")
    length = m.fault("the voltage drop uses 35 m, from another project, for the 85 m feeder")
    total = m.fault("the installed load leaves out the sockets")
    hours = m.fault("the monthly energy uses 24 h for the 18 h of operation")

    def row(label, symbol, x, unit, note=""):
        rows.append([f"{len(parts) + 1}.{len(rows) + 1}", label, symbol, x, unit, note])
        return x

    def given(label, symbol, value, unit, decimals=2, note=""):
        return row(label, symbol, m.given(value, decimals), unit, note)

    def calc(label, symbol, value, unit, note="", decimals=2, fault=None):
        return row(label, symbol, m.figure(label, value, decimals, fault=fault), unit, note)

    def section(title):
        parts.append(title)
        m.heading(f"{len(parts)} {title}")
        m.table(["ITEM", "DESCRIÇÃO", "SÍMB.", "VALOR", "UN.", "OBSERVAÇÃO"], *rows)
        rows.clear()

    rows, parts = [], []
    widths = (7, 44, 13, 13, 12, 46)
    m.sheet("HIDR", widths)
    m.heading("ELEVATÓRIA DE ÁGUA TRATADA MIRANTE DO GUATAMBU - ARRANJO 1+1")
    flow = given("Vazão de recalque", "Qr", 86.4, "m³/h")
    q = calc("Vazão em litros por segundo", "Qr", flow / 3.6, "L/s") / 1000
    t = given("Operação diária", "T", 18, "h", 0)
    low = given("N.A. mínimo no poço de sucção", "Z1", 512.3, "m")
    axis = given("Cota do eixo da bomba", "Zb", 514.1, "m")
    high = given("N.A. máximo no reservatório", "Z2", 561.75, "m")
    hg = calc("Desnível geométrico", "Hgeo", high - low, "m")
    section("DADOS GERAIS")

    sizes, lengths, sums = (0.2, 0.15), (6.5, 920), (3.4, 11.2)
    speeds = [m.figure(f"velocity in DN {d * 1000:.0f}", 4 * q / pi / d**2) for d in sizes]
    pipes, losses = [], []
    for name, d, le, k, v in zip(("Sucção", "Recalque"), sizes, lengths, sums, speeds, strict=True):
        along = m.figure(f"friction loss, {name}", 10.643 * (q / 130) ** 1.85 / d**4.87 * le, 3)
        local = m.figure(f"local loss, {name}", k * v**2 / 19.62, 3)
        losses.append(m.figure(f"total loss, {name}", along + local, 3))
        pipes.append([name, m.given(d * 1000), m.given(le, 1), m.given(k, 1), v, along, local, losses[-1]])
    m.text("Perdas de carga: Hazen-Williams, ferro dúctil, C = 130; localizadas por K.v²/2g.")
    labels = ("Trecho", "Diâmetro interno (mm)", "Comprimento (m)", "Somatório de K", "Velocidade (m/s)")
    labels += ("Perda distribuída (m)", "Perda localizada (m)", "Perda total (m)")
    m.table(*(["", *cells] for cells in zip(labels, *pipes, strict=True)))

    head = calc("Altura manométrica", "Hm", hg + sum(losses), "mca", "Hgeo + perdas na sucção e no recalque")
    eta = given("Rendimento da bomba", "ηb", 72, "%", 0)
    bhp = calc("Potência no eixo", "BHP", q * 1000 * head / 75 / (eta / 100), "cv")
    calc("Potência com reserva de 10%", "Pr", bhp * 1.1, "cv")
    motor = given("Motor adotado", "Pn", 40, "cv", 0, "trifásico, 2 polos")
    air = given("Pressão atmosférica local", "Hatm", 9.72, "mca")
    hv = given("Pressão de vapor a 25 °C", "Hv", 0.32, "mca")
    hs = calc("Altura de sucção", "Hs", axis - low, "m", "bomba não afogada")
    npsh = air - hv - vapour(hs, -hs) - losses[0]
    calc("NPSH disponível", "NPSHd", npsh, "mca", "Hatm - Hv - Hs - perda na sucção", fault=vapour)
    given("NPSH requerido", "NPSHr", 3.9, "mca", note="catálogo")
    section("CONJUNTO MOTOBOMBA")

    m.sheet("ELET", widths)
    u = given("Tensão de alimentação, trifásica", "U", 380, "V", 0)
    rend = given("Rendimento do motor", "ηm", 0.925, "-", 3)
    fp = given("Fator de potência", "cos φ", 0.86, "-")
    kw = calc("Potência nominal", "Pn", motor * 0.736, "kW", "40 cv; 1 cv = 0,736 kW")
    pe = calc("Potência absorvida da rede", "Pabs", kw / rend, "kW", "Pn / ηm")
    amps = pe * 1000 / (sqrt(3) * voltage(u, 440) * fp)
    amps = calc("Corrente nominal", "In", amps, "A", "Pabs / (√3 . U . cos φ)", fault=voltage)
    calc("Corrente de projeto", "Ib", amps * 1.25, "A", "1,25 . In")
    given("Disjuntor", "Id", 80, "A", 0)
    area = given("Seção do cabo de cobre", "S", 25, "mm²", 0, "capacidade de 89 A")
    run = given("Comprimento do alimentador", "Lc", 85, "m", 0)
    drop = sqrt(3) * length(run, 35) * amps * fp / (56 * area)
    drop = calc("Queda de tensão", "ΔU", drop, "V", "√3 . Lc . In . cos φ / (56 . S)", fault=length)
    calc("Queda de tensão percentual", "ΔU%", 100 * drop / u, "%", "limite de 4%")
    bank = pe * (tan(acos(fp)) - tan(acos(0.95)))
    calc("Reativo para corrigir a 0,95", "Qc", bank, "kvar", "adotado banco de 10 kvar")
    section("CIRCUITO DO MOTOR")

    row("Motor em serviço", "P1", pe, "kW", "reserva intertravado, não somado")
    light = given("Iluminação", "P2", 0.9, "kW")
    sockets = given("Tomadas", "P3", 3.6, "kW")
    hoist = given("Talha e exaustor", "P4", 1.5, "kW")
    load = calc("Carga total", "Pt", pe + light + total(sockets, 0) + hoist, "kW", fault=total)
    calc("Demanda", "Dem", load / 0.92, "kVA", "fator de demanda 1,0; FP global 0,92")
    given("Transformador adotado", "St", 45, "kVA", 0)
    section("CARGAS E SUBESTAÇÃO")

    energy = pe * hours(t, 24) * 30
    energy = calc("Consumo mensal do motor", "E", energy, "kWh", "Pabs . T . 30 dias, a plena carga", 0, hours)
    price = given("Tarifa média", "Tar", 0.68, "R$/kWh")
    calc("Despesa mensal", "Cm", energy * price, "R$")
    section("ENERGIA")
