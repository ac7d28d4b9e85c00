"""A second well and tank beside those of a district in Minas Gerais, in prose and small tables. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("existing-works",)
STYLE = Style(font="Times New Roman", size=12, header="Ampliação do SAA de São Roque do Canjeranal", carry_printed=True)


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    all_day = m.fault("the existing well is credited with 20 h a day and not its 16")
    retired = m.fault("the storage kept counts the tank that is to be demolished")
    old_length = m.fault("the new main's loss is for the length of the existing one")
    old_pump = m.fault("the power is for an efficiency of 75% and not the 62% stated")
    place = m.fault("the conclusion names the district of another project", valued=False, minor=True)

    m.subject("water")
    m.heading("Memorial de cálculo – Distrito de São Roque do Canjeranal (MG)")
    m.heading("1. O sistema em operação")
    old_flow, hours = given(12, 1, "flow of the existing well"), given(16, 0, "pumping hours")
    old_main = given(640, 0, "length of the existing main")
    kept, lost = given(60, 0, "tank kept"), given(25, 0, "tank demolished")
    m.text(
        f"O distrito é abastecido pelo poço C-01, que fornece {old_flow} m³/h durante {hours} horas diárias, por "
        f"uma adutora de {old_main} m. Poço, bomba e adutora estão em bom estado e permanecem como estão. Há dois "
        f"reservatórios na mesma área: o R-1, de concreto, com {kept} m³, que será mantido, e o R-2, metálico, "
        f"com {lost} m³, corroído, que será demolido. Projetam-se o poço C-02, sua adutora e o reservatório R-3."
    )
    m.heading("2. População e demandas")
    old_homes, new_homes = given(372, 0, "homes served"), given(118, 0, "homes to connect")
    each, rate = given(3.3, 1, "people per home"), given(1.4, 1, "growth rate")
    use, k1, k2 = given(150, 0, "per capita"), given(1.2, 1, "k1"), given(1.5, 1, "k2")
    homes = figure("homes in all", old_homes + new_homes, 0)
    now = figure("present population", homes * each, 0)
    end = figure("design population", now * (1 + rate / 100) ** 20, 0)
    m.text(
        f"Aos {old_homes} domicílios ligados somam-se {new_homes} ainda sem rede, num total de {homes:=}. Com "
        f"{each} moradores por domicílio, são {now:=} habitantes em 2026, que, à taxa geométrica de {rate}% ao ano, "
        f"chegam a {end:=} em 2046. Adotam-se {use} L/hab.dia, perdas incluídas, K_[1] = {k1} e K_[2] = {k2}."
    )
    rows = []
    for year, people in (("2026", now), ("2046", end)):
        mean = figure(f"mean flow in {year}", people * use / 86400)
        day = figure(f"maximum daily flow in {year}", mean * k1)
        peak = figure(f"maximum hourly flow in {year}", day * k2)
        most = figure(f"maximum daily volume in {year}", day * 86.4, 1)
        rows.append([year, mean, day, peak, most])
    m.table(["Ano", "Média (L/s)", "Máx. diária (L/s)", "Máx. horária (L/s)", "Dia de maior consumo (m³)"], *rows)

    m.heading("3. Produção a acrescentar")
    made = figure("existing daily production", old_flow * all_day(hours, 20), 1, fault=all_day)
    lack = figure("production deficit", most - made, 1)
    wanted = figure("flow required of the new well", lack / hours)
    flow, tested = given(13, 1, "flow adopted"), given(17.5, 1, "yield of the new well")
    litres = figure("flow adopted in L/s", flow / 3.6)
    both = figure("joint flow of the wells", old_flow + flow, 1)
    running = figure("hours needed at the end of the plan", most / both, 1)
    m.text(
        f"O poço existente produz {made:=} m³ por dia, de modo que faltam {lack:=} m³ diários no fim de plano. No "
        f"mesmo regime de bombeamento, o C-02 deve fornecer ao menos {wanted:=} m³/h. Seu teste acusou {tested} "
        f"m³/h e adota-se a exploração de {flow} m³/h, ou {litres:=} L/s. Juntos, os poços darão {both:=} m³/h e "
        f"cobrirão o dia de maior consumo de 2046 em {running:=} horas."
    )
    used = figure("share of the tested yield", flow / tested * 100, 1)
    at_first = figure("hours needed at the start of the plan", rows[0][-1] / both, 1)
    m.text(f"Em 2026 bastarão {at_first:=} horas. A vazão explorada no C-02 é {used:=}% da de teste.")
    m.heading("4. Adutora e bomba do poço novo")
    length, bore = given(1120, 0, "length of the new main"), given(75.6, 1, "bore")
    wall, c = given(4.7, 1, "wall"), given(140, 0, "C")
    ground, drawn = given(742.3, 2, "ground at the new well"), given(46, 2, "dynamic level")
    inlet, other = given(768.9, 2, "tank inlet"), given(2.6, 2, "riser and local losses")
    economic = figure("economic diameter", 1.2 * sqrt(litres / 1000) * 1000, 0)
    speed = figure("velocity", litres / 1000 / (pi * (bore / 1000) ** 2 / 4))
    slope = figure("unit loss", 10.643 * (litres / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    loss = figure("friction loss", slope * old_length(length, old_main), fault=old_length)
    lift = figure("static lift", inlet - ground + drawn)
    head = figure("total head", lift + loss + other)
    efficiency, margin = given(62, 0, "efficiency"), given(20, 0, "power margin")
    power = figure("pump power", litres * head / 75 / old_pump(efficiency, 75) * 100, fault=old_pump)
    rated = figure("power with margin", power * (1 + margin / 100))
    wave = figure("celerity", 9900 / sqrt(48.3 + 18 * bore / wall), 1)
    surge = figure("surge", wave * speed / 9.81)
    top = figure("maximum pressure", inlet - ground + surge)
    m.text(
        f"A fórmula de Bresse, com coeficiente 1,2, indica {economic:=} mm. A nova linha terá {length} m de PVC PBA "
        f"classe 15, DN 75 (interno de {bore} mm, parede de {wall} mm, C = {c}). A boca do poço, ponto mais baixo "
        f"do traçado, está na cota {ground} m; o nível dinâmico, a {drawn} m de profundidade; a entrada dos "
        f"reservatórios, na cota {inlet} m. Para o edutor e as peças reservam-se {other} m de perda."
    )
    m.table(
        ["Grandeza", "Valor", "Unidade"],
        ["Velocidade", speed, "m/s"],
        ["Perda unitária (Hazen-Williams)", slope, "m/m"],
        ["Perda contínua na adutora nova", loss, "m"],
        ["Desnível geométrico", lift, "m"],
        ["Altura manométrica", head, "mca"],
        ["Celeridade (Allievi, k = 18)", wave, "m/s"],
        ["Sobrepressão (Joukowsky)", surge, "mca"],
        ["Pressão estática mais sobrepressão, na boca do poço", top, "mca"],
    )
    m.text(
        f"O tubo admite {given(75, 0, 'pipe rating')} mca. Com rendimento de {efficiency}%, a bomba absorve "
        f"{power:=} cv; acrescida a folga de {margin}%, {rated:=} cv. Adota-se motor de {given(10, 0, 'motor')} cv."
    )
    m.heading("5. Reservação")
    need = figure("storage required", most / 3, 1)
    short = figure("storage to add", need - kept - retired(0, lost), 1, fault=retired)
    new = given(75, 0, "new tank")
    stored = figure("final storage", kept + new, 0)
    m.equation(f"V_[nec] = frac[{most}][3] = {need:=} m³")
    m.text(
        f"Descontada a reservação que permanece, há que construir {short:=} m³. O R-3 terá {new} m³, com o que o "
        f"distrito passa a dispor de {stored:=} m³."
    )
    m.heading("6. Desinfecção do poço novo")
    dose, active = given(1.5, 1, "chlorine dose"), given(65, 0, "active chlorine")
    treated = figure("daily volume of the new well", flow * hours, 0)
    chlorine = figure("chlorine per day", treated * dose, 0)
    product = figure("hypochlorite per day", chlorine / active * 100, 0)
    m.text(
        f"O clorador do C-01 é mantido. Em jornada plena o C-02 produz {treated:=} m³ por dia; à dose de {dose} mg/L, "
        f"são {chlorine:=} g diários de cloro, ou {product:=} g de hipoclorito de cálcio a {active}%."
    )
    m.heading("7. Conclusão")
    name = place.at(place("São Roque do Canjeranal", "Santa Rita do Pau-d'Óleo"))
    m.text(f"Com as obras descritas, o distrito de {name} fica atendido até 2046.")
