"""Two sectors in Maranhão with equivalent lengths, network rates and chlorine, in capitals. Model-written."""

from math import floor, pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet", "abbreviations")
STYLE = Style(header="ESTADO DO MARANHÃO - SECRETARIA MUNICIPAL DE OBRAS", wrap=120, carry_printed=True)


def write(m: Memorial) -> None:
    g, c, t = m.given, m.figure, m.text
    all_day = m.fault("24 h is used for the 16 h of pumping in sector I")
    unit = m.fault("the peak hour flow of sector II in L/s is labelled m³/h")
    legend = m.fault("the legend of sector II gives another network length than its data")
    loss = m.fault("Hf of sector II is not J x L")
    old = m.fault("the data sheet has another project's head for sector I")
    half = m.fault("the 5% of waste on hypochlorite in sector I is written (1+0,5)")
    m.subject("water")
    m.heading("SISTEMA SIMPLIFICADO DE ABASTECIMENTO - POVOADO CENTRO DOS ANAJAZEIROS")
    t(
        "01. DIRETRIZES",
        "As instruções do convênio (2011) aceitam de 4 a 6 moradores por domicílio, per capita de 80 a 150 L/dia "
        "e operação de 8 a 18 horas. Pela Portaria 2.914/2011, o cloro residual livre na rede deve ser de no mínimo "
        "0,2 mg/L, recomendando-se não passar de 2,0 mg/L.",
        "O método dos comprimentos virtuais troca cada peça por um trecho de tubo de igual perda. Ex.: uma linha "
        "de 100 m cujas peças equivalem a 12 m é calculada como se tivesse 112 m.",
        "COMPRIMENTOS EQUIVALENTES (m)",
    )
    m.table(
        ["DN", "CURVA 90", "REG. GAVETA", "VÁLV. RETENÇÃO", "SAÍDA"],
        ["50", "0,9", "0,4", "4,2", "1,5"],
        ["75", "1,3", "0,5", "6,3", "2,2"],
        ["100", "1,6", "0,7", "8,4", "3,2"],
        borders=False,
    )
    t("FOLGA DO MOTOR: 0 A 2 CV = 50% / 2 A 5 CV = 30% / 5 A 10 CV = 20% / 10 A 20 CV = 15%")
    size, rate, years = g(5, 0, "people per house"), g(1.5, 1, "growth"), g(20, 0, "horizon")
    each, k1, k2, hours = g(110, 0, "per capita"), g(1.2, 2, "k1"), g(1.5, 2, "k2"), g(16, 0, "hours")
    dose, active, eff = g(1.5, 1, "dose"), g(65, 0, "active chlorine"), g(0.6, 2, "efficiency")
    t(
        "02. ELEMENTOS BÁSICOS",
        f"HAB/DOM = {size}   TAXA = {rate}% a.a.   ALCANCE = {years} ANOS   q = {each} L/HAB.DIA",
    )
    t(f"K1 = {k1}   K2 = {k2}   TB (TEMPO DE BOMBEAMENTO) = {hours} H   C = 140   REND = {eff}")
    t(f"DOSAGEM DE CLORO = {dose} mg/L   TEOR DO HIPOCLORITO = {active}%   DESPERDÍCIO DO PRODUTO = 5%")
    sheet = []
    for name, houses, metres, streets, lift, dn, inside, parts in (
        ("I", 236, 310, 4380, 42.5, 75, 72.8, (1.3, 0.5, 6.3, 2.2)),
        ("II", 114, 185, 2260, 40.0, 50, 51.4, (0.9, 0.4, 4.2, 1.5)),
    ):
        f_hours, f_old, f_half = (all_day, old, half) if name == "I" else (None, None, None)
        f_unit, f_legend, f_loss = (unit, legend, loss) if name == "II" else (None, None, None)
        homes, length = g(houses, 0, f"houses {name}"), g(metres, 2, f"length {name}")
        net, hg = g(streets, 2, f"network {name}", fault=f_legend), g(lift, 2, f"lift {name}")
        bore = g(inside, 1, f"bore {name}")
        now = c(f"present population {name}", homes * size, 0)
        pop = c(f"population {name}", floor(now * (1 + rate / 100) ** years), 0)
        day = c(f"daily volume {name}", pop * each * k1 / 1000)
        qh = c(f"flow in m³/h {name}", day / (24 if f_hours else hours), fault=f_hours)
        q = c(f"flow {name}", qh / 3.6, 3)
        peak = c(f"peak hour flow {name}", pop * each * k1 * k2 / 86400)
        peak_h = c(f"peak hour flow in m³/h {name}", peak * (1 if f_unit else 3.6), fault=f_unit)
        v = c(f"velocity {name}", q / 250 / (pi * (bore / 1000) ** 2))
        fittings = c(f"equivalent length {name}", 3 * parts[0] + sum(parts[1:]), 1)
        virtual = c(f"virtual length {name}", length + fittings)
        j = c(f"unit loss {name}", 10.641 * (q / 140000) ** 1.85 / (bore / 1000) ** 4.87, 5)
        hf = c(f"friction {name}", j * (324.9 if f_loss else virtual), fault=f_loss)
        head = c(f"head {name}", hg + hf, fault=f_old)
        p = c(f"power {name}", floor(q * head / (75 * eff) * 100) / 100)
        margin = g(1.5 if p <= 2 else 1.3, 1, f"margin {name}")
        need = c(f"power with margin {name}", p * margin)
        motor = g(next(x for x in (3, 4, 5, 6, 7.5) if x >= need), 1, f"motor {name}")
        store = c(f"storage {name}", day / 3)
        tank = g(next(x for x in (35, 70) if x >= store), 0, f"tank {name}")
        waste = g(0.5 if f_half else 0.05, 1 if f_half else 2, f"waste in the formula {name}", fault=f_half)
        mass = c(f"hypochlorite {name}", day * dose / (active / 100) * (1 + waste), 1, fault=f_half)
        m.heading(f"0{2 + len(name)}. SETOR {name} (POÇO PRÓPRIO)")
        t(f"DOMICÍLIOS: {homes}   REDE: {net:=} m   RECALQUE, COM EDUTOR: {length} m")
        t(f"TUBO: PVC CL 20 DN {dn} (DI {bore} mm)   HG, DO NÍVEL DINÂMICO À ENTRADA DA CAIXA: {hg} m")
        t(f"PA = DOM x HAB/DOM = {now:=} HAB", "PF = PA x (1 + TAXA)^[ALCANCE]", f"PF = {pop:=} HAB")
        t("CMD = PF x q x K1", f"CMD = {day:=} m³/DIA", "QB = CMD / TB", f"QB = {qh:=} m³/h => {q:=} L/s")
        t("QD = PF x q x K1 x K2 / 86400", f"QD = {peak:=} L/s => {peak_h:=} m³/h", f"V = QB / ÁREA = {v:=} m/s")
        t(f"PEÇAS: 3 CURVAS 90, 1 REG. GAVETA, 1 VÁLV. RETENÇÃO, 1 SAÍDA. LEQ = {fittings:=} m")
        t(f"LV = L + LEQ = {virtual:=} m", "J = 10,641 x QB^[1,85] / (C^[1,85] x DI^[4,87])", f"J = {j:=} m/m")
        t("HF = J x LV", f"HF = {hf:=} m", "HMT = HG + HF", f"HMT = {head:=} MCA")
        t("POT = QB x HMT / (75 x REND)", f"ONDE QB = {q} E HMT = {head}", f"POT = {p:=} CV")
        t(
            f"POT x {margin} = {need:=} CV (ADOTAR {motor} CV)",
            f"RESERVAÇÃO = CMD / 3 = {store:=} m³ (ADOTAR {tank} m³)",
        )
        again = g(3140 if f_legend else streets, 0, f"network in legend {name}", fault=f_legend)
        t("VAZÃO EM MARCHA: QU = QD / LR", f"QD: VAZÃO DE DISTRIBUIÇÃO = {peak}", f"LR: EXTENSÃO DA REDE = {again:=}")
        t(f"QU = {c(f'flow per metre {name}', peak / net, 6):=} L/s.m")
        t(f"HIPOCLORITO: M = CMD x DOSAGEM / TEOR x (1+{waste:=})", f"M = {mass:=} g/DIA")
        stated = c(f"head in data sheet {name}", 83.17 if f_old else head, fault=f_old)
        sheet += [
            f"SETOR {name}: {homes} LIGAÇÕES, {pop} HABITANTES EM FIM DE PLANO, CAIXA DE {tank} m³",
            f"BOMBA SUBMERSA: Q = {qh} m³/h; HMT = {stated:=} MCA; {motor} CV",
        ]
    m.heading("05. FICHA TÉCNICA")
    t(*sheet)
