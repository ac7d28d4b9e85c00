"""A Ceará well system in numbered steps: formula, an "onde:" legend, substitution and result."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("abbreviations",)
STYLE = Style(carry_printed=True, wrap=120)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure
    rate = m.fault("growth is declared as 2% and 3% is substituted")
    extra = m.fault("the 5% surcharge is written and computed as (1 + 0,5)")
    unit = m.fault("the well's flow in l/s is labelled m³/h", valued=False)
    stale = m.fault("the unit loss substitutes C = 100 beside a result for 140", valued=False)
    added = m.fault("the equivalent length of the fittings is added as head")
    two = m.fault("the pump has 60% efficiency in the data and 75% in the legend", valued=False)
    tank = m.fault("the adopted tank is smaller than the volume needed", valued=False)
    tenfold = m.fault("the flow per metre of network is ten times too large")
    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO - SAA DE CACIMBINHA DO PEREIRO BRANCO / CE - CONVÊNIO FUNASA")
    m.heading("1.0 DADOS DO PROJETO")
    homes, size, i, years, q = g(112), g(4), g(2, 1), g(20), g(100)
    k1, k2, hours, eta = g(1.2, 1), g(1.5, 1), g(16), g(60)
    m.table(
        ["Nº de famílias", homes, "un"],
        ["Habitantes por família", size, "hab"],
        ["Taxa de crescimento", rate.at(i), "% a.a."],
        ["Alcance", years, "anos"],
        ["Consumo per capita", q, "l/hab.dia"],
        ["K1", k1],
        ["K2", k2],
        ["Funcionamento da bomba", hours, "h/dia"],
        ["Acréscimo para perdas na adução", g(5), "%"],
        ["Vazão de teste do poço", g(12, 1), "m³/h"],
        ["Rendimento do conjunto submerso", two.at(eta), "%"],
        head=0,
        borders=False,
    )
    m.heading("2.0 POPULAÇÃO")
    now = r("present population", homes * size, 0)
    used = g(rate(0.02, 0.03), 2)
    pop = r("design population", now * (1 + used) ** years, 0, fault=rate)
    m.equation(f"Pa = Nf x Hf = {homes} x {size} = {now:=} hab", "Pp = Pa x (1 + i)^n")
    m.text("onde: Pa = população atual; i = taxa de crescimento; n = alcance")
    m.equation(f"Pp = {now} x (1 + {rate.at(used)})^{years}", f"Pp = {pop:=} hab")
    m.heading("3.0 VAZÕES")
    flows = []
    for title, symbol, factors, numbers, k in (
        ("3.1 Vazão média", "Qm", "", "", 1),
        ("3.2 Vazão máxima diária", "Qmd", " x K1", f" x {k1}", k1),
        ("3.3 Vazão máxima horária", "Qmh", " x K1 x K2", f" x {k1} x {k2}", k1 * k2),
    ):
        flow = r(f"{symbol} in L/s", pop * q * k / 86400, 3)
        flows.append(flow)
        hourly = r(f"{symbol} in m3/h", flow * 3.6)
        m.text(title)
        m.equation(f"{symbol} = (Pp x q{factors}) / 86400", f"{symbol} = ({pop} x {q}{numbers}) / 86400")
        m.equation(f"{symbol} = {flow:=} l/s ou {hourly:=} m³/h", "")
    _, day, peak = flows
    qa = r("pumped flow", day * 24 / hours * extra(1.05, 1.5), 3, fault=extra)
    m.text("3.4 Vazão de adução, com acréscimo de 5%")
    m.equation("Qa = Qmd x (24 / T) x (1 + p)")
    m.equation(f"Qa = {day} x (24 / {hours}) x (1 + {extra.at(extra('0,05', '0,5'))})")
    m.equation(f"Qa = {qa:=} l/s ou {r('pumped flow in m3/h', qa * 3.6):=} m³/h")
    m.heading("4.0 ADUTORA")
    length, dn, c, si = g(1340), g(0.0534, 4), g(140), g(qa / 1000, 6)
    m.text(f"Vazão captada no poço: {unit.at(qa)} {unit.at(unit('l/s', 'm³/h'))}")
    m.text(f"Extensão: {length} m", "4.1 Diâmetro econômico (Bresse)")
    d = r("Bresse diameter", 1.2 * si**0.5, 4)
    m.equation("D = 1,2 x √Qa", f"D = 1,2 x √{si}", f"D = {d:=} m ou {r('Bresse in mm', d * 1000, 1):=} mm")
    m.text(f"Adotado: PVC PBA classe 15, {extra.spoils('DN 50')}, diâmetro interno de 53,4 mm.", "4.2 Velocidade")
    area = r("pipe area", 3.1416 * dn**2 / 4, 6)
    m.equation(
        f"A = 3,1416 x {dn}² / 4 = {area:=} m²", f"V = Qa / A = {si} / {area} = {r('velocity', si / area):=} m/s"
    )
    j = r("unit loss", 10.643 * si**1.85 * c**-1.85 * dn**-4.87, 5)
    m.text("4.3 Perda de carga unitária")
    m.equation("J = 10,643 x Q^1,85 x C^-1,85 x D^-4,87")
    m.text(f"onde: Q = {si} m³/s; C = {stale.at(c)} (PVC); D = {dn} m")
    m.equation(f"J = 10,643 x {si}^1,85 x {stale.at(g(stale(140, 100)))}^-1,85 x {dn}^-4,87")
    m.equation(f"J = {stale.at(j)} m/m")
    leq, top, ground, level = g(18.6, 2), g(168.4, 2), g(151.2, 2), g(22, 2)
    hf, hl = r("friction loss", j * length), r("local loss", j * leq)
    m.text("4.4 Perdas de carga", f"Comprimento equivalente das peças (Le): {leq} m")
    m.equation(f"Hf = J x L = {j} x {length} = {hf:=} m", f"Hl = J x Le = {j} x {leq} = {hl:=} m")
    m.heading("5.0 CONJUNTO MOTOBOMBA")
    hg = r("static lift", top - ground)
    m.equation("Hg = Cr - Cp")
    m.text(f"onde: Cr = cota de chegada no reservatório = {top} m; Cp = cota da boca do poço = {ground} m")
    m.equation(f"Hg = {hg:=} m", "Hmt = Hg + ND + Hf + Hl")
    m.text(f"onde: ND = nível dinâmico = {level} m; Hf = perda ao longo do tubo; Hl = perda nas peças")
    term = g(added(hl, leq), 2)
    head = r("total head", hg + level + hf + term, fault=added)
    m.equation(f"Hmt = {hg} + {level} + {hf} + {added.at(term)}", f"Hmt = {head:=} m.c.a.", "P = Qa x Hmt / (75 x n)")
    eff = g(two(60, 75))
    m.text(f"onde: Qa = {qa} l/s; Hmt = {head} m; n = rendimento do conjunto = {two.at(eff)} %")
    power = r("power", qa * head / (0.75 * eff), fault=two)
    ample = r("power with margin", power * 1.5)
    m.equation(
        f"P = {power:=} cv ou {r('power in kW', power * 0.736):=} kW", f"Pf = P x 1,50 (folga de 50%) = {ample:=} cv"
    )
    m.text(f"Motor adotado: {g(next(s for s in (2, 3, 4, 5, 6, 7.5, 10) if s >= ample), 1)} cv")
    m.heading("6.0 RESERVATÓRIO")
    daily = r("peak day volume", pop * q * k1 / 1000)
    need = r("storage needed", daily / 3)
    m.equation(f"Vd = Pp x q x K1 / 1000 = {pop} x {q} x {k1} / 1000 = {daily:=} m³", f"Vr = Vd / 3 = {need:=} m³")
    m.text(f"Volume adotado para o reservatório elevado: {tank.at(g(tank(35, 20)))} m³")
    m.heading("7.0 REDE DE DISTRIBUIÇÃO")
    net = g(3870)
    linear = r("flow per metre", peak / net * tenfold(1, 10), 6, fault=tenfold)
    m.equation("qu = Qmh / Lr")
    m.text(f"onde: Qmh = {peak} l/s; Lr = extensão da rede = {net} m")
    m.equation(f"qu = {linear:=} l/s.m")
