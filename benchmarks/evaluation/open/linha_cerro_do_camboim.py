"""A well and a relay pump in Rio Grande do Sul, with suction and energy worked out. Model-written."""

from math import floor, pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(header="Topografia e Projetos Alto da Serra", wrap=80, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    g, c, t, e = m.given, m.figure, m.text, m.equation
    legend = m.fault("the legend gives 87 households where the data give 78")
    unit = m.fault("the mean flow in L/s is labelled m³/h")
    loss = m.fault("Hf of the well's main is not J x L")
    all_day = m.fault("the relay's energy uses 24 h for the 16 h of pumping")
    old = m.fault("the data sheet has another project's well depth")
    sign = m.fault("the suction lift is added to the available NPSH")
    m.subject("water")
    m.heading("Rede de água da Linha Cerro do Camboim/RS - Memorial de cálculo")
    t(
        "1. Normas e recomendações",
        "Para o meio rural, as cartilhas de 2007 e 2015 trazem consumos de 150 a 250 litros por pessoa ao dia e "
        "de 3 a 5 pessoas por economia. Poços devem repousar de 4 a 12 horas diárias (ver também NBR 12212/2006). "
        "Uma bomba cavita quando falta pressão na entrada: se o catálogo pede, digamos, 4 m de NPSH e a "
        "instalação só oferece 3 m, haverá cavitação.",
    )
    m.table(
        ["Altitude (m)", "0", "300", "600", "900", "1200"],
        ["Patm (mca)", "10,33", "9,96", "9,59", "9,22", "8,88"],
        borders=False,
    )
    m.table(
        ["PEAD PE 100 DE 63", "PN 10", "PN 12,5", "PN 16"],
        ["Parede (mm)", "3,8", "4,7", "5,8"],
        ["Pressão (mca)", "100", "125", "160"],
        borders=False,
    )
    t("Folgas usuais: 50% p/ até 2 CV, 30% p/ 2 a 5 CV, 20% p/ 5 a 10 CV.", "2. Dados levantados")
    homes, size, more = g(78, 0, "households", fault=legend), g(4, 0, "people per house"), g(25, 0, "growth")
    each, k1, k2, hours = g(200, 0, "per capita"), g(1.2, 1, "k1"), g(1.5, 1, "k2"), g(16, 0, "hours")
    depth, gives = g(132, 0, "well depth", fault=old), g(9, 1, "yield")
    t(f"* Economias: {homes:=}, com {size} pessoas cada", f"* Crescimento total em 20 anos: {more}%")
    t(f"* Consumo: {each} l/pessoa/dia; k1 = {k1}; k2 = {k2}", f"* Bombeamento: {hours} h/dia nos dois recalques")
    t(f"* Poço: {depth:=} m de profundidade, boca na cota 571,00, vazão de {gives} m³/h")
    now = c("present population", homes * size, 0)
    pop = c("population", now * (1 + more / 100), 0)
    mean = c("mean flow", pop * each / 86400, 3)
    day = c("peak day volume", pop * each * k1, 0)
    qh = c("flow in m³/h", day / 1000 / hours)
    q = c("flow", qh / 3.6, 3)
    t("3. Consumo", "Pa = E x p", f"E = economias = {g(legend(78, 87), 0, 'households in legend', fault=legend):=}")
    t(f"p = pessoas por economia = {size}", f"Pa = {now:=} pessoas", f"Pf = Pa + {more}% = {pop:=} pessoas")
    t("Qméd = Pf x consumo / 86400")
    t(f"Qméd = {mean:=} l/s ({c('mean flow in m³/h', mean * unit(3.6, 1), unit(2, 3), fault=unit):=} m³/h)")
    t(f"Qmáx horária = Qméd x k1 x k2 = {c('peak hour flow', floor(mean * k1 * k2 * 100) / 100):=} l/s")
    t("Cmáx diário = Pf x consumo x k1", f"{day:=} litros", "Qb = Cmáx diário / horas", f"{qh:=} m³/h ou {q:=} l/s")
    e("D = 1,2 x sqrt[Qb]", f"D = {c('Bresse', 1200 * sqrt(q / 1000), 1):=} mm")
    sheet = []
    for n, name, metres, low, high, share in (
        (4, "poço até a caixa de passagem", 540, 523.0, 602.5, 0.55),
        (5, "caixa de passagem até o reservatório", 1275, 599.0, 657.4, 0.5),
    ):
        f_loss, f_hours = (loss, None) if n == 4 else (None, all_day)
        length, z1, z2 = g(metres, 0, f"length {name}"), g(low, 2, f"water level {name}"), g(high, 2, f"outlet {name}")
        wall, eff = g(5.8, 1, f"wall {name}"), g(share, 2, f"efficiency {name}")
        local = g(1.5, 1, f"local losses {name}")
        bore = c(f"bore {name}", 63 - 2 * wall, 1)
        v = c(f"velocity {name}", q / 250 / (pi * (bore / 1000) ** 2))
        j = c(f"unit loss {name}", 1064.3 * (q / 140000) ** 1.85 / (bore / 1000) ** 4.87, 3)
        hf = c(f"friction {name}", 2.87 if f_loss else j * length / 100, fault=f_loss)
        hg = c(f"lift {name}", z2 - z1)
        head = c(f"head {name}", hg + hf + local, 1)
        p = c(f"power {name}", qh * head / (270 * eff))
        need = c(f"power with margin {name}", p * 1.3)
        motor = g(5, 0, f"motor {name}")
        kw = c(f"power in kW {name}", floor(p * 73.6) / 100)
        energy = c(f"daily energy {name}", kw * (24 if f_hours else hours), 1, fault=f_hours)
        t(f"{n}. Recalque: {name}", f"PEAD DE 63 PN 16, parede {wall} mm, {length} m de tubo")
        t(f"Cota da água em bombeamento {z1}; cota de saída {z2}", f"Di = DE - 2 x parede = {bore:=} mm")
        t(f"v = Qb / área = {v:=} m/s")
        e("J = 10,643 x (Qb/C)^[1,85] / Di^[4,87]")
        t(f"Qb = {g(q / 1000, 6, f'flow in legend {name}')} m³/s", "C = 140", f"J = {j:=} m/100 m")
        t("Hf = J x L", f"Hf = {hf:=} m", f"Desnível = {hg:=} m", f"Peças e sucção (estimado) = {local} m")
        t("Hm = desnível + Hf + peças e sucção", f"Hm = {head:=} mca")
        e("P = frac[Qb x Hm][270 x n]")
        t(f"Qb = {qh} m³/h", f"n = rendimento do conjunto = {eff}", f"P = {p:=} CV ou {kw:=} kW")
        t(f"Com folga de 30% = {need:=} CV -> motobomba de {motor} CV")
        t("Energia = P (kW) x horas de bombeamento", f"{energy:=} kWh/dia")
        wave = g(400, 0, f"celerity {name}")
        surge = c(f"surge {name}", wave * v / 9.81, 1)
        t("Golpe = c x v / g", f"c = celeridade adotada para o tubo = {wave}", f"Golpe = {surge:=} mca")
        t(f"Pressão máxima = desnível + golpe = {c(f'greatest pressure {name}', hg + surge, 1):=} mca (atende)")
        sheet.append(f"Recalque {n - 3}: {length} m, {qh} m³/h, {head} mca, {motor} CV")
    air, vapour, lift = g(9.59, 2, "atmosphere"), g(0.24, 2, "vapour"), g(1, 2, "suction lift")
    hs, asked = g(0.45, 2, "suction loss"), g(2.6, 2, "required NPSH")
    npsh = c("available NPSH", air - vapour - sign(1, -1) * lift - hs, fault=sign)
    t("6. Sucção da bomba da caixa de passagem", "NPSHd = Patm - Pv - Hs - hs", f"Patm = {air} (altitude 600 m)")
    t(f"Pv = pressão de vapor a 20 °C = {vapour}", f"Hs = altura do eixo acima da água = {lift}")
    t(f"hs = perda na sucção = {hs}", f"NPSHd = {npsh:=} m, superior ao requerido de {asked} m")
    store, tank = c("storage", day / 3, 0), g(35, 0, "tank")
    t("7. Reservatório", "V = Cmáx diário / 3", f"V = {store:=} litros ({c('storage in m³', store / 1000, 1):=} m³)")
    t(f"Adotado {tank} m³, em fibra de vidro.", "8. Ficha técnica", f"População futura: {pop} pessoas")
    t(f"Profundidade do poço: {g(old(132, 210), 0, 'depth in data sheet', fault=old):=} m")
    t(*sheet, f"Reservação: {tank} m³")
