"""A typed memorial from Rio Grande do Norte in two stages, with formulas in words and cut decimals. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("scenarios", "formula-in-words")
STYLE = Style(wrap=132, thousands=False, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    old_size = m.fault("the present population counts 4.2 people a house, not the stated 3.8")
    old_hours = m.fault("the first-stage pumped flow is for 16 h, not its 12 h")
    swapped = m.fault("the second-stage total head is printed with two digits swapped; the power uses the right one")
    old_wall = m.fault("the celerity is for a 3.9 mm wall, not the stated 6.1 mm")
    small_tank = m.fault("the adopted tank of 40 m3 is smaller than the second-stage storage", valued=False)

    houses, size = m.given(214, 0, "houses"), m.given(3.8, 1, "people per house")
    rate, each = m.given(1.5, 1, "growth rate"), m.given(120, 0, "per capita")
    k1, k2 = m.given(1.2, 1, "K1"), m.given(1.5, 1, "K2")
    low, high = m.given(96.5, 2, "suction level"), m.given(127.9, 2, "delivery level")
    length, c = m.given(1730, 0, "main length"), m.given(140, 0, "C")
    bore, wall, k = m.given(72.8, 1, "bore"), m.given(6.1, 1, "wall"), m.given(18, 0, "material K")
    share, efficiency = m.given(5, 0, "local loss share"), m.given(60, 0, "efficiency")
    margin = m.given(30, 0, "motor margin")
    now = m.figure("present population", houses * old_size(size, 4.2), 0, fault=old_size)
    lift = m.figure("static lift", high - low)
    wave = m.figure("celerity", 9900 / sqrt(48.3 + k * bore / old_wall(wall, 3.9)), 1, fault=old_wall)

    def stage(n, span, running):
        def fig(what, value, decimals=2, fault=None):
            return m.figure(f"{what}, stage {n}", value, decimals, fault=fault)

        years, hours = m.given(span, 0, f"years, stage {n}"), m.given(running, 0, f"pumping hours, stage {n}")
        people = fig("population", now * (1 + rate / 100) ** years, 0)
        mean = fig("mean flow", people * each / 86400, 3)
        day = fig("peak-day flow", mean * k1, 3)
        hour = fig("peak-hour flow", day * k2, 3)
        volume = fig("peak-day volume", day * 86.4)
        storage = fig("storage", volume / 3)
        f = old_hours if n == 1 else None
        flow = fig("pumped flow", day * 24 / (16 if f else hours), 3, f)
        cubic = fig("pumped flow in m3/h", flow * 3.6)
        v = fig("velocity", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
        j = fig("unit loss", 10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
        loss = fig("friction loss", j * length)
        local = fig("local loss", loss * share / 100)
        right = lift + loss + local
        f = swapped if n == 2 else None
        head = fig("total head", int(right) % 10 * 10 + int(right) // 10 + right % 1 if f else right, 2, f)
        power = fig("pump power", flow * right / (0.75 * efficiency))
        needed = fig("power with margin", power * (1 + margin / 100))
        surge = fig("surge", wave * v / 9.81)
        peak = fig("greatest pressure", lift + surge)
        demand = (years, people, mean, day, hour, volume, storage)
        return (*demand, hours, flow, cubic, v, j, loss, local, head, power, needed, surge, peak)

    labels = (
        ("Alcance (anos)", "contado de hoje"),
        ("População (hab)", "pop. atual vezes (1 + taxa) elevado ao alcance"),
        ("Demanda média (l/s)", "população vezes per capita, sobre 86400"),
        ("Demanda máx. diária (l/s)", "demanda média vezes K1"),
        ("Demanda máx. horária (l/s)", "demanda máx. diária vezes K2"),
        ("Volume diário (m3)", "demanda máx. diária ao longo de um dia"),
        ("Volume a reservar (m3)", "terça parte do volume diário"),
        ("Jornada da bomba (h)", "fixada pelo operador"),
        ("Vazão de adução (l/s)", "demanda máx. diária vezes 24, sobre a jornada"),
        ("Idem (m3/h)", "conversão da linha acima"),
        ("Velocidade (m/s)", "vazão de adução sobre a seção interna"),
        ("Perda unitária (m/m)", "Hazen-Williams, com o diâmetro interno"),
        ("Perda por atrito (m)", "perda unitária vezes extensão"),
        ("Perdas acidentais (m)", "percentual da perda por atrito"),
        ("Altura manométrica (m)", "desnível mais as duas perdas"),
        ("Potência (CV)", "vazão vezes altura, sobre 75 vezes o rendimento"),
        ("Potência majorada (CV)", "potência acrescida da folga"),
        ("Sobrepressão (m)", "celeridade vezes velocidade, sobre a gravidade"),
        ("Pressão máxima (m)", "desnível mais sobrepressão"),
    )
    rows = [[*label, *row] for label, *row in zip(labels, stage(1, 10, 12), stage(2, 20, 13), strict=True)]
    rows[6][3] = small_tank.at(rows[6][3])
    top = ["DISCRIMINAÇÃO", "COMO SE OBTÉM", "1a ETAPA", "2a ETAPA"]

    m.subject("water")
    m.heading("COOPERATIVA TÉCNICA DO TRAIRI - ÁGUA PARA RIACHO DA CATANDUVA SECA/RN")
    m.text("Memória de cálculo. As casas decimais excedentes são desprezadas, sem arredondamento.")
    m.heading("I - ELEMENTOS DO PROJETO")
    m.text(
        f"O povoado tem {houses} casas, com {size} pessoas por casa, ou seja, {now:=} habitantes. Taxa de crescimento "
        f"de {rate}% a.a.; per capita de {each} l/hab/dia; K1 = {k1}; K2 = {k2}.",
        f"A água, já tratada, sai de uma caixa de reunião com nível mínimo na cota {low} e chega ao reservatório "
        f"elevado na cota {high}. Desnível: {lift:=} m.",
        f"Adutora de {length} m, em PVC PBA DN 75 classe 20, diâmetro interno de {bore} mm, parede de {wall} mm e "
        f"C = {c}. Perdas acidentais: {share}% das de atrito. Rendimento: {efficiency}%. Folga do motor: {margin}%.",
        f"Celeridade pela fórmula de Allievi, com K = {k} para o PVC: {wave:=} m/s.",
    )
    m.heading("II - CONSUMO E RESERVA")
    m.table(top, *rows[:7])
    m.heading("III - ADUÇÃO E BOMBEAMENTO")
    m.table(top, *rows[7:])
    m.heading("IV - CONCLUSÃO")
    tank = m.given(small_tank(60, 40), 0, "tank volume")
    m.text(
        f"Será construído um só reservatório, de {small_tank.at(tank)} m3, para as duas etapas. O motor, de "
        f"{m.given(6, 0, 'motor')} CV, também serve a ambas. O tubo suporta {m.given(100, 0, 'pipe rating')} m.c.a., "
        "acima da pressão máxima."
    )
