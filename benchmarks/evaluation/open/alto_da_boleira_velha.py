"""New pumps on a part-kept rising main in Espírito Santo, with the formulas given in symbols. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("existing-works",)
STYLE = Style(font="Calibri", size=10.5, header="EEAT Alto da Boleira Velha/ES | Reforço | Rev. B")


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    no_k1 = m.fault("the maximum daily flow is for K1 = 1.1 and not the 1.2 stated")
    old_pump = m.fault("the detention in the sump is for the flow of the pump that is replaced")
    old_tank = m.fault("the static lift goes to the existing tank and not the new one")
    one_stretch = m.fault("the total loss leaves out the existing stretch")
    old_motor = m.fault("the summary gives the existing motor as the new one")

    old_flow, old_power = given(8, 1, "existing pump flow"), given(10, 0, "existing motor")
    old_inlet, old_volume = given(148.2, 2, "existing tank inlet"), given(150, 0, "existing tank")
    inlet, sump = given(163.7, 2, "new tank inlet"), given(112.5, 2, "lowest sump level")
    axis, suction = given(111.8, 2, "pump axis"), given(40, 0, "sump volume")
    m.subject("water")
    m.heading("Reforço do abastecimento de Alto da Boleira Velha: memorial de cálculo")
    m.text(
        "A elevatória passará a recalcar para um reservatório novo, mais alto, que atenderá os loteamentos da "
        "encosta e alimentará por gravidade o reservatório atual. A linha de recalque é aproveitada e prolongada."
    )
    m.table(
        ["Unidade", "Situação encontrada", "Intervenção"],
        ["Bombas", f"1 + 1, de {old_flow} l/s e {old_power} cv", f"Substituir; eixo na cota {axis} m"],
        ["Poço de sucção", f"{suction} m³, NA mínimo na cota {sump} m", "Manter"],
        ["Recalque", "Ferro fundido DN 150", "Manter e prolongar em ferro dúctil DN 150"],
        ["Reservatório", f"{old_volume} m³, entrada na cota {old_inlet} m", f"Manter; novo com entrada a {inlet} m"],
    )
    m.heading("A. Vazões")
    served, rate = given(2940, 0, "population served"), given(1.2, 1, "growth rate")
    lots, each = given(365, 0, "new lots"), given(3.4, 1, "people per lot")
    use, k1, k2 = given(160, 0, "per capita"), given(1.2, 2, "k1"), given(1.5, 2, "k2")
    hours = given(18, 0, "pumping hours")
    grown = figure("design population of the served area", round(served * (1 + rate / 100) ** 20), 0)
    added = figure("population of the new lots", lots * each, 0)
    end = figure("design population", grown + added, 0)
    mean = figure("mean flow", end * use / 86400)
    day = figure("maximum daily flow", mean * no_k1(k1, 1.1), fault=no_k1)
    peak = figure("maximum hourly flow", day * k2)
    flow = figure("pumped flow", day * 24 / hours)
    hourly = figure("pumped flow in m3/h", flow * 3.6, 1)
    lack = figure("shortfall of the existing pump", flow - old_flow)
    m.text(
        f"A área atendida tem {served} habitantes e cresce {rate}% a.a. por 20 anos. Os {lots} lotes novos entram "
        f"saturados, com {each} hab./lote. Consumo q = {use} l/hab.dia; K1 = {k1}; K2 = {k2}; T = {hours} h/dia."
    )
    m.equation(
        f"P_[a] = P_[0] (1 + i)^[n] = {grown:=} hab.",
        f"P_[lot] = {added:=} hab.",
        f"P = P_[a] + P_[lot] = {end:=} hab.",
        f"Q_[méd] = frac[P q][86400] = {mean:=} l/s",
        f"Q_[dia] = K1 Q_[méd] = {day:=} l/s",
        f"Q_[hora] = K2 Q_[dia] = {peak:=} l/s",
        f"Q_[r] = frac[24 Q_[dia]][T] = {flow:=} l/s",
    )
    m.text(f"São {hourly:=} m³/h. À bomba instalada faltam {lack:=} l/s, o que justifica a troca.")

    m.heading("B. Linha de recalque")
    columns = []
    for name, metres, inner, rough, fittings in (("existing", 870, 150, 100, 11.4), ("new", 415, 156.4, 130, 3.8)):
        length, bore = given(metres, 0, f"{name} length"), given(inner, 1, f"{name} bore")
        c, k = given(rough, 0, f"{name} C"), given(fittings, 1, f"{name} sum of K")
        speed = figure(f"{name} velocity", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
        slope = figure(f"{name} unit loss", 10650 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
        friction = figure(f"{name} friction", slope * length / 1000)
        local = figure(f"{name} local losses", k * speed**2 / 19.62)
        columns.append((length, bore, c, k, speed, slope, friction, local, figure(f"{name} loss", friction + local)))
    labels = (
        "Comprimento (m)",
        "Diâmetro interno (mm)",
        "C de Hazen-Williams",
        "Soma dos K (a existente inclui sucção e barrilete)",
        "Velocidade (m/s)",
        "Perda unitária (m/km)",
        "Perda distribuída (m)",
        "Perda singular (m)",
        "Perda do trecho (m)",
    )
    kept, new = columns
    m.table(["Trechos em série", "Existente", "Projetado"], *zip(labels, kept, new, strict=True))
    whole = figure("length of the main", kept[0] + new[0], 0)
    losses = figure("total loss", one_stretch(kept[-1], 0) + new[-1], fault=one_stretch)
    m.text(f"A linha completa mede {whole:=} m e perde {losses:=} m.")

    m.heading("C. Novos conjuntos")
    lift = figure("static lift", old_tank(inlet, old_inlet) - sump, fault=old_tank)
    head = figure("total head", lift + losses)
    efficiency, margin = given(70, 0, "efficiency"), given(15, 0, "power margin")
    power = figure("pump power", flow * head / 75 / (efficiency / 100))
    rated = figure("power with margin", power * (1 + margin / 100))
    motor = given(20, 0, "new motor")
    kilowatts = figure("pump power in kW", power * 0.7355, 1)
    held = figure("detention in the sump", suction * 1000 / old_pump(flow, old_flow) / 60, 1, fault=old_pump)
    m.equation(
        f"H_[g] = {lift:=} m",
        f"H_[m] = H_[g] + Δh = {head:=} m",
        f"N = frac[Q_[r] H_[m]][75 η] = {power:=} cv",
    )
    m.text(
        f"Tomou-se η = {efficiency}%; a potência no eixo equivale a {kilowatts:=} kW. "
        f"Com {margin}% de reserva chega-se a {rated:=} cv, e cada um dos dois "
        f"conjuntos (um de reserva) terá motor de {old_motor.at(motor)} cv. As bombas trabalham afogadas, e o poço "
        f"de sucção cheio sustenta {held:=} minutos de recalque."
    )
    m.heading("D. Pressão no trecho aproveitado")
    wall = given(7.5, 1, "wall of the existing pipe")
    wave = figure("celerity", 9900 / sqrt(48.3 + kept[1] / wall), 0)
    period = figure("pipe period", 2 * whole / wave, 1)
    surge = figure("surge", wave * kept[4] / 9.81, 1)
    static = figure("static pressure at the pumps", inlet - axis, 1)
    top = figure("maximum pressure", static + surge, 1)
    rating = given(320, 0, "rating of the existing pipe")
    m.text(
        f"Para parede de {wall} mm e k = 1, a celeridade de Allievi é de {wave:=} m/s e a parada brusca daria "
        f"{surge:=} m de sobrepressão. Somada à carga estática de {static:=} m sobre o eixo das bombas, a pressão "
        f"iria a {top:=} m, para {rating} m admissíveis. A onda de depressão "
        "é tratada no estudo de transientes, em volume próprio.",
        f"Com essa celeridade, o período da linha completa é de {period:=} s.",
    )
    m.heading("E. Reservação")
    most = figure("maximum daily volume", day * 86.4, 0)
    need = figure("storage required", most / 3, 0)
    short = figure("storage to add", need - old_volume, 0)
    tank = given(200, 0, "new tank")
    stored = figure("final storage", old_volume + tank, 0)
    m.text(
        f"O dia de maior consumo requer {most:=} m³, cuja terça parte é {need:=} m³. Abatido o reservatório atual, "
        f"restam {short:=} m³; o novo terá {tank} m³, elevando a reserva a {stored:=} m³."
    )
    m.heading("F. Resumo do que se adquire")
    listed = given(old_motor(20, 10), 0, "new motor in the summary", fault=old_motor)
    m.table(
        ["Item", "Característica"],
        ["Ponto de trabalho", f"{flow} l/s a {head} m"],
        ["Motor de cada conjunto novo", f"{listed:=} cv"],
        ["Tubo de ferro dúctil K9 DN 150", f"{new[0]} m"],
        ["Reservatório apoiado", f"{tank} m³"],
    )
