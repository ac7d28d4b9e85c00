"""Three diameters of a rising main in Mato Grosso do Sul, compared by yearly cost. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("scenarios",)
STYLE = Style(font="Times New Roman", size=12, header="Planalto de Maracaju Projetos – Estudo de alternativas")
NAMES = "ABC"


def write(m: Memorial) -> None:
    old = m.fault("alternative C's friction loss uses 2,350 m of main in place of 3,240 m")
    dropped = m.fault("alternative A's total head leaves out the station's losses")
    times = m.fault("alternative C's electric power is multiplied by the motor efficiency")
    label = m.fault("the pumped flow in m³/h is labelled L/s in the conclusion", valued=False)
    summary = m.fault("the conclusion gives a total head that is not alternative B's")

    def across(what, rule, decimals=2, faults=None):
        return [
            m.figure(f"{what}, alternative {n}", rule(i), decimals, fault=(faults or {}).get(n))
            for i, n in enumerate(NAMES)
        ]

    people, each, k1 = m.given(4860, 0, "population"), m.given(180, 0, "per capita"), m.given(1.2, 2, "K1")
    hours = m.given(18, 0, "pumping hours")
    daily = m.figure("mean daily volume", people * each / 1000, 1)
    flow = m.figure("pumped flow", daily * k1 / hours / 3.6)
    cubic = m.figure("pumped flow in m³/h", flow * 3.6)
    yearly = m.figure("pumping hours per year", daily * 365 / cubic, 0)
    bresse = m.figure("Bresse diameter", 1300 * (hours / 24) ** 0.25 * sqrt(flow / 1000), 0)
    low, high = m.given(387.5, 2, "suction level"), m.given(431.8, 2, "delivery level")
    lift = m.figure("static lift", high - low)
    length, c, local = m.given(3240, 0, "length"), m.given(135, 0, "C"), m.given(3.1, 2, "station losses")
    pump, motor = m.given(70, 0, "pump efficiency"), m.given(90, 0, "motor efficiency")
    tariff, rate, life = m.given(0.78, 2, "tariff"), m.given(10, 0, "interest"), m.given(20, 0, "years")
    factor = m.figure("capital recovery factor", rate / 100 / (1 - (1 + rate / 100) ** -life), 5)
    bore = [m.given(v, 1, f"bore {n}") for v, n in zip((108.4, 156.4, 204.2), NAMES, strict=True)]
    price = [m.given(v, 2, f"pipe price {n}") for v, n in zip((132, 198, 305), NAMES, strict=True)]
    speed = across("velocity", lambda i: 4000 * flow / (pi * bore[i] ** 2))
    unit = across("unit loss", lambda i: 10.65 * (flow / 1000 / c) ** 1.85 / (bore[i] / 1000) ** 4.87, 6)
    loss = across("friction loss", lambda i: unit[i] * (old(length, 2350) if i == 2 else length), faults={"C": old})
    head = across("total head", lambda i: lift + loss[i] + (local if i else dropped(local, 0)), faults={"A": dropped})
    power = across("shaft power", lambda i: flow * head[i] / (0.75 * pump))
    divisor = [motor / 100, motor / 100, times(motor / 100, 100 / motor)]
    kw = across("electric power", lambda i: power[i] * 0.736 / divisor[i], faults={"C": times})
    energy = across("yearly energy", lambda i: kw[i] * yearly / 1000, 1)
    bill = across("energy cost", lambda i: energy[i] * tariff, 1)
    works = across("pipe cost", lambda i: price[i] * length / 1000, 1)
    annuity = across("annuity", lambda i: works[i] * factor, 1)
    total = across("yearly cost", lambda i: bill[i] + annuity[i], 1)
    saving = m.figure("saving of B over A", total[0] - total[1], 1)
    reserve, chosen = m.figure("power with margin", power[1] * 1.15, 1), m.given(25, 0, "motor")
    wall = m.given(6.8, 1, "wall")
    wave = m.figure("celerity", 9900 / sqrt(48.3 + 18 * bore[1] / wall), 0)
    period = m.figure("pipe period", 2 * length / wave, 1)
    surge = m.figure("surge", wave * speed[1] / 9.81, 1)
    top = m.figure("highest pressure", lift + surge, 1)
    told = m.given(summary(head[1], 71.85), 2, "total head in the conclusion", fault=summary)

    m.subject("water")
    m.heading("Distrito de Cabeceira do Guaviral (MS) – Memorial de cálculo da adutora de água tratada")
    m.heading("I – Vazão a recalcar")
    m.text(
        f"A nova linha liga a elevatória ao centro de reservação do distrito, que terá {people} habitantes no fim "
        f"do plano. Com a quota de {each} L/hab.d, já incluídas as perdas, a demanda média é de {daily:=} m³/d. "
        f"No dia de maior consumo (k_[1] = {k1}) o recalque trabalhará {hours} horas, fora do horário de ponta:"
    )
    m.equation(f"Q_[r] = frac[k_[1] · P · q][3600 · n] = {flow:=} L/s")
    m.text(
        f"São {cubic:=} m³/h, que suprem a demanda média em {yearly:=} horas de operação por ano. A fórmula de "
        "Bresse para funcionamento intermitente orienta a escolha dos diâmetros a comparar:"
    )
    m.equation(f"D = 1,3 · (n/24)^[0,25] · sqrt[Q_[r]] = {bresse:=} mm")
    m.heading("II – Elementos comuns às alternativas")
    m.text(
        f"O nível mínimo de sucção está na cota {low} e o de descarga na cota {high}, donde o desnível de "
        f"{lift:=} m. O traçado é um só, com {length} m, em PVC DEFoFo de 1 MPa. As perdas na sucção e no "
        f"barrilete somam {local} m em qualquer alternativa. Admitem-se rendimentos de {pump}% para a bomba e "
        f"{motor}% para o motor. Usa-se Hazen-Williams, com C = {c}:"
    )
    m.equation("J = frac[10,65 · Q^[1,85]][C^[1,85] · D^[4,87]]")
    m.heading("III – Cotejo hidráulico")
    columns = ["Discriminação", "Alt. A (DN 100)", "Alt. B (DN 150)", "Alt. C (DN 200)"]
    m.table(
        columns,
        ["Diâmetro interno (mm)", *bore],
        ["Velocidade (m/s)", *speed],
        ["Perda unitária (m/m)", *unit],
        ["Perda na linha (m)", *loss],
        ["Altura manométrica (m)", head[0], summary.at(head[1]), head[2]],
        ["Potência no eixo (cv)", *power],
        ["Potência tomada da rede (kW)", *kw],
        widths=(6.4, 3.2, 3.2, 3.2),
    )
    m.heading("IV – Cotejo econômico")
    m.text(
        f"A energia é cotada a R$ {tariff}/kWh, para a demanda de fim de plano. Com juros de {rate}% ao ano e "
        f"prazo de {life} anos, o fator de recuperação do capital vale {factor:=}."
    )
    m.table(
        columns,
        ["Tubo assentado (R$/m)", *price],
        ["Implantação (mil R$)", *works],
        ["Amortização (mil R$/ano)", *annuity],
        ["Consumo (MWh/ano)", *energy],
        ["Energia (mil R$/ano)", *bill],
        ["Custo anual total (mil R$)", *total],
        widths=(6.4, 3.2, 3.2, 3.2),
    )
    m.text(
        f"A alternativa B é a de menor custo e poupa {saving:=} mil reais por ano em relação à A, que além disso "
        "excederia a pressão de serviço do tubo e fica descartada."
    )
    m.heading("V – Verificação da alternativa escolhida")
    m.text(
        f"Com parede de {wall} mm e K = 18, a celeridade de Allievi é de {wave:=} m/s e o período da linha, de "
        f"{period:=} s. A parada brusca provoca sobrepressão de {surge:=} m; somada ao desnível, leva a "
        f"{top:=} mca, dentro da classe do tubo. A potência no eixo, acrescida de 15%, chega a {reserve:=} cv."
    )
    m.heading("VI – Conclusão")
    m.text(
        f"Recomenda-se a alternativa B, com dois conjuntos (um de reserva) de {chosen} cv, cada um para "
        f"{label.at(cubic)} {label('m³/h', 'L/s')} contra altura manométrica de {told:=} m."
    )
