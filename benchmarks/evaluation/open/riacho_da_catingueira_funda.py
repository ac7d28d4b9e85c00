"""Two Paraíba wells, each sized on a copy of the same worksheet."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "abbreviations")
STYLE = Style(carry_printed=True, wrap=130)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure
    coefficient = m.fault("K2 is declared as 1,5 and 2,0 is substituted")
    share = m.fault("well 2 takes 40% of the flow and 60% is substituted")
    added = m.fault("the equivalent length of well 1's fittings is added as head")
    level = m.fault("well 2's legend keeps well 1's dynamic level", valued=False)
    stale = m.fault("well 2's friction loss substitutes well 1's length beside a right result", valued=False)
    two = m.fault("pump 1 has 55% efficiency in its data and 0,70 in the power")
    unit = m.fault("well 1's flow in l/s is labelled m³/h in the power legend", valued=False)
    hundred = m.fault("the storage in litres is a hundred times too small")
    m.subject("water")
    m.heading("MEMÓRIA DE CÁLCULO HIDRÁULICO")
    m.text("Obra: sistema simplificado de abastecimento - Sítio Riacho da Catingueira Funda - PB", "Concedente: Funasa")
    m.heading("1) Poços perfurados")
    m.table(
        ["Poço", "Vazão de teste (m³/h)", "N.E. (m)", "N.D. (m)", "Cota da boca (m)", "Parcela da demanda"],
        ["PT-01", f"{g(6.5, 1)}", "9,00", "31,00", "518,40", "60%"],
        ["PT-02", f"{g(5.8, 1)}", "7,50", level.at(g(19, 2)), "524,10", share.at("40%")],
    )
    m.heading("2) Necessidades de água")
    now, q, k1, k2, hours = g(590), g(100), g(1.2, 1), g(1.5, 1), g(14)
    m.text(
        f"Hab = {now} habitantes; r = 1,2% ao ano; n = 20 anos; c = {q} l/hab.dia",
        f"K1 = {k1}; K2 = {coefficient.at(k2)}; Nh = {hours} horas de bombeamento por dia",
    )
    pop = r("design population", now * 1.012**20, 0)
    daily = r("peak day volume", pop * q * k1 / 1000)
    hourly = r("pumped flow in m3/h", daily / hours)
    flow = r("pumped flow", hourly / 3.6, 3)
    taken = g(coefficient(1.5, 2), 1)
    peak = r("distribution flow", pop * q * k1 * taken / 86400, 3, fault=coefficient)
    m.equation(
        f"População futura: Pf = Hab*(1+r)^n = {now}*(1+0,012)^20 = {pop:=} habitantes",
        f"Consumo máximo diário: Cd = Pf*c*K1/1000 = {pop}*{q}*{k1}/1000 = {daily:=} m³/dia",
        f"Vazão a recalcar: Qr = Cd/Nh = {daily}/{hours} = {hourly:=} m³/h ({flow:=} l/s)",
        "Vazão de distribuição: Qd = Pf*c*K1*K2/86400",
        f"Qd = {pop}*{q}*{k1}*{coefficient.at(taken)}/86400",
        f"Qd = {peak:=} l/s ({r('distribution flow in m3/h', peak * 3.6):=} m³/h)",
    )
    for n, part, run, mouth, leq in ((1, 0.6, 780, 518.4, 24.3), (2, 0.4, 1150, 524.1, 21.7)):
        first = n == 1
        m.heading(f"{n + 2}) Recalque do poço PT-0{n}")
        length, ground, le, inlet, d = g(run), g(mouth, 2), g(leq, 1), g(546.8, 2), g(0.044 if first else 0.0352, 4)
        m.text(
            f"Dados: L = {length} m (edutor e adutora); PVC DE {50 if first else 40} mm, D interno = {d} m; C = 150",
            f"Comprimento equivalente das conexões: Leq = {le} m; cota de entrada no reservatório = {inlet} m",
            f"Rendimento da bomba: {two.at(g(55)) if first else g(50)}%",
        )
        fraction = g(part if first else share(part, 0.6), 2)
        qw = r(f"flow of well {n}", flow * fraction, 3, fault=None if first else share)
        si = g(qw / 1000, 6)
        m.equation(
            f"Q{n} = Qr*parcela = {flow}*{fraction if first else share.at(fraction)}",
            f"Q{n} = {qw:=} l/s ({r(f'flow of well {n} in m3/h', qw * 3.6):=} m³/h)",
        )
        bresse, v = r(f"Bresse diameter {n}", 1100 * si**0.5, 1), r(f"velocity {n}", 1.273 * si / d**2)
        j = r(f"unit loss {n}", 10.65 * si**1.85 / (150**1.85 * d**4.87), 5)
        hc, hloc = r(f"friction loss {n}", j * length), r(f"local loss {n}", j * le)
        m.equation(
            f"Diâmetro econômico: De = 1,1*RAIZ(Q) = 1,1*RAIZ({si}) -> {bresse:=} mm",
            f"Velocidade: v = 1,273*Q/D^2 = 1,273*{si}/{d}^2 = {v:=} m/s",
            f"Perda unitária: J = 10,65*Q^1,85/(C^1,85*D^4,87) = {j:=} m/m",
        )
        if first:
            m.equation(f"Perda contínua: hc = J*L = {j}*{length} = {hc:=} m")
        else:
            m.equation(f"Perda contínua: hc = J*L = {j}*{stale.at(g(stale(run, 780)))} = {stale.at(hc)} m")
        nd = g(31 if first else level(19, 31), 2)
        lift = r(f"static lift {n}", inlet - ground + nd, fault=None if first else level)
        m.equation(f"Perda localizada: hloc = J*Leq = {j}*{le} = {hloc:=} m", "Altura geométrica: Hgeo = Ce - Cb + ND")
        m.text(
            f"Sendo: Ce = cota de entrada ({inlet} m)",
            f"       Cb = cota da boca do poço ({ground} m)",
            f"       ND = nível dinâmico ({nd if first else level.at(nd)} m)",
        )
        term = g(added(hloc, le) if first else hloc, 2)
        head = r(f"total head {n}", lift + hc + term, fault=added if first else None)
        m.equation(
            f"Hgeo = {lift:=} m",
            "Altura manométrica: Hman = Hgeo + hc + hloc",
            f"Hman = {lift} + {hc} + {added.at(term) if first else term} = {head:=} mca",
            "Potência: Pot = Q*Hman/(75*η)",
        )
        eta = g(two(0.55, 0.7) if first else 0.5, 2)
        power = r(f"power {n}", qw * head / (75 * eta), fault=two if first else None)
        ample = r(f"power with margin {n}", power * 1.5)
        m.text(
            f"Sendo: Q = vazão do poço ({unit.at(qw) if first else qw} {unit.at(unit('l/s', 'm³/h')) if first else 'l/s'})"
        )
        m.equation(
            f"Pot = {qw}*{head}/(75*{two.at(eta) if first else eta}) = {power:=} cv",
            f"Com 50% de folga: 1,5*Pot = {ample:=} cv",
        )
        m.text(f"Bomba submersa indicada: {g(next(s for s in (1, 1.5, 2, 3, 4, 5) if s >= ample), 1)} cv")
    m.heading("5) Reservatório")
    store = r("storage needed", daily / 3)
    litres = r("storage in litres", store * hundred(1000, 10), 0, fault=hundred)
    m.text(f"Dados: Cd = {daily} m³/dia")
    m.equation(f"Vol = Cd/3 = {daily}/3 = {store:=} m³ ({litres:=} litros)")
    m.text(f"Será construído um reservatório elevado de {g(30)} m³.")
