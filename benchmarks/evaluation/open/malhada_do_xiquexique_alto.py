"""A Paraíba solar well, with values in brackets after each symbol and one term to a line."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("solar", "abbreviations")
STYLE = Style(carry_printed=True, wrap=120)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure

    def step(title: str, formula: str, legend: list[str], result: str) -> None:
        m.text("", title)
        m.equation(formula, *(f"   - {line}" for line in legend), f"Logo, {result}")

    capita = m.fault("80 L per head is declared and 60 is substituted")
    all_day = m.fault("the pump's flow is spread over 24 h and not the 6 h of sun")
    added = m.fault("the equivalent length is listed and added as the local loss")
    misprint = m.fault("the hydraulic power formula divides by 36 beside a result for 3,6", valued=False)
    extra = m.fault("the 25% allowance on the array is computed as (1+2,5)")
    few = m.fault("fewer modules are adopted than are needed", valued=False)
    stale = m.fault("the storage substitutes 3 days beside a result for the 2 declared", valued=False)
    thousand = m.fault("the chlorine per month is a hundred times too large")
    m.subject("water")
    m.heading("ANEXO II - DIMENSIONAMENTO")
    m.text("Poço com bombeamento fotovoltaico - Assentamento Malhada do Xiquexique Alto, Cariri paraibano - Funasa")
    homes, q, sun = g(46), g(80), g(6)
    m.text(
        f"Famílias: {homes} / Pessoas por família: 4 / Per capita: {capita.at(q)} litros por dia / K1: 1,2 / K2: 1,5",
        f"Bombeamento: {all_day.at(sun)} horas de sol por dia / Poço: vazão de {g(4.8, 1)} m³/h, ND de 27,00 m",
    )
    m.heading("PARTE 1: DEMANDA")
    now = r("present population", homes * 4, 0)
    pop = r("design population", now * 1.01**20, 0)
    step(
        "1.a População atendida",
        "Hfinal = Hatual (1 + tx)^anos",
        [f"Hatual: {homes} x 4 = {now:=} hab", "tx: crescimento (1% a.a.)", "anos: alcance (20)"],
        f"Hfinal = {pop:=} hab",
    )
    taken = g(capita(80, 60))
    litres = r("peak day demand", pop * taken * 1.2, 0, fault=capita)
    daily = r("peak day demand in m3", litres / 1000)
    step(
        "1.b Demanda do dia de maior consumo",
        f"Dem = Hfinal x pc x K1 = {pop} x {capita.at(taken)} x 1,2",
        ["pc: per capita"],
        f"Dem = {litres:=} l/dia, isto é, {daily:=} m³/dia",
    )
    peak = r("peak hour flow", litres * 1.5 / 86400, 3)
    step(
        "1.c Vazão da rede",
        "Qrede = Dem x K2 / 86400",
        [f"Dem: demanda ({litres} l/dia)", "K2: hora de maior consumo (1,5)"],
        f"Qrede = {peak:=} l/s, isto é, {r('peak hour in m3/h', peak * 3.6):=} m³/h",
    )
    time = g(all_day(6, 24))
    hourly = r("pumped flow in m3/h", daily / time, 3, fault=all_day)
    flow = r("pumped flow", hourly / 3.6, 3)
    step(
        "1.d Vazão da bomba",
        "Qbomba = Dem / Hs",
        [f"Dem: demanda ({daily} m³/dia)", f"Hs: horas de bombeamento ({all_day.at(time)} h)"],
        f"Qbomba = {hourly:=} m³/h, isto é, {flow:=} l/s",
    )
    m.heading("PARTE 2: CAIXA D'ÁGUA E CLORAÇÃO")
    store = r("storage needed", daily * 2)
    step(
        "2.a Reserva para dias nublados",
        f"Res = Dem x Aut = {daily} x {stale.at(g(stale(2, 3)))}",
        [f"Aut: autonomia ({stale.at(g(2))} dias)"],
        f"Res = {stale.at(store)} m³; adotam-se 3 caixas de 15 m³, total de {r('storage adopted', 45, 0):=} m³",
    )
    grams = r("chlorine per day", daily * 2 / 0.65, 1)
    month = r("chlorine per month", grams * 30 / 1000 * thousand(1, 100), fault=thousand)
    step(
        "2.b Pastilhas de cloro",
        "Cl = Dem x dos / teor",
        [f"Dem: demanda ({daily} m³/dia)", "dos: dosagem (2 g/m³)", "teor: cloro ativo (0,65)"],
        f"Cl = {grams:=} g/dia, ou {month:=} kg em 30 dias",
    )
    m.heading("PARTE 3: RECALQUE")
    si, d, length, le = g(flow / 1000, 6), g(0.044, 3), g(420), g(16.4, 2)
    step(
        "3.a Diâmetro",
        "Dec = 1,3 x (Hs/24)^0,25 x √Q",
        [f"Hs: horas de bombeamento ({sun} h)", f"Q: vazão ({si} m³/s)"],
        f"Dec = {r('economic diameter', 1300 * (sun / 24) ** 0.25 * si**0.5, 1):=} mm; adota-se PVC de 50 mm, com 44 mm internos",
    )
    area = r("pipe area", 3.1416 * d**2 / 4, 6)
    step(
        "3.b Velocidade",
        "Vel = Q / Sec",
        [f"Sec: seção, 3,1416 x {d}² / 4 = {area:=} m²"],
        f"Vel = {r('velocity', si / area):=} m/s",
    )
    j = r("unit loss", 10.643 * (si / 140) ** 1.85 / d**4.87, 6)
    hf, hl = r("friction loss", j * length), r("local loss", j * le, 3)
    step(
        "3.c Perda unitária",
        "Ju = 10,643 x (Q/C)^1,85 / D^4,87",
        ["C: rugosidade (140)", f"D: diâmetro interno ({d} m)"],
        f"Ju = {j:=} m/m",
    )
    step(
        "3.d Perdas",
        "Ptubo = Ju x Comp; Ppeças = Ju x Ceq",
        [f"Comp: edutor e adutora ({length} m)", f"Ceq: comprimento equivalente ({le} m)"],
        f"Ptubo = {hf:=} m e Ppeças = {hl:=} m",
    )
    rise, term = r("ground rise", 489.6 - 478.2), g(added(hl, le), 3)
    head = r("total head", 27 + rise + 7.5 + hf + term, fault=added)
    step(
        "3.e Altura manométrica",
        "Htotal = ND + Desn + Hcx + Ptubo + Ppeças",
        [
            "ND: nível dinâmico (27,00 m)",
            f"Desn: desnível do terreno, 489,60 - 478,20 = {rise:=} m",
            "Hcx: altura da entrada das caixas (7,50 m)",
            f"Ptubo: perda no tubo ({hf} m)",
            f"Ppeças: perda nas peças ({added.at(term)} m)",
        ],
        f"Htotal = {head:=} mca",
    )
    m.heading("PARTE 4: GERADOR SOLAR")
    water = r("hydraulic power", 9.81 * hourly * head / 3.6, 1)
    drawn = r("electric power", water / 0.42, 1)
    array = r("array power", drawn * extra(1.25, 3.5), 1, fault=extra)
    count = r("modules needed", array / 280)
    step(
        "4.a Potência hidráulica",
        f"Whid = 9,81 x Qbomba x Htotal / {misprint.at(misprint('3,6', '36'))}",
        [f"Qbomba: vazão ({hourly} m³/h)", f"Htotal: altura ({head} mca)"],
        f"Whid = {misprint.at(water)} W",
    )
    step(
        "4.b Potência elétrica",
        "Wel = Whid / rend",
        ["rend: rendimento da motobomba (0,42)"],
        f"Wel = {drawn:=} W, isto é, {r('electric power in cv', drawn / 736):=} cv",
    )
    step(
        "4.c Potência do arranjo",
        f"Wfv = Wel x (1+f) = {drawn} x (1+{extra.at(extra('0,25', '2,5'))})",
        ["f: acréscimo por temperatura e sujeira (25%)"],
        f"Wfv = {array:=} Wp",
    )
    step("4.d Módulos", "Nmod = Wfv / Wmod", ["Wmod: potência do módulo (280 Wp)"], f"Nmod = {count:=}")
    m.text(f"Serão instalados {few.at(g(few(6, 2)))} módulos de 280 Wp.")
