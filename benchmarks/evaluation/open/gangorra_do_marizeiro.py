"""A Paraíba floating intake with a filter and dosing, in prose by an office that truncates. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose",)
STYLE = Style(font="Calibri", header="Gangorra do Marizeiro/PB | Projeto básico", truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    old_quota = m.fault("the mean demand uses 100 L per person where 120 is stated")
    old_c = m.fault("the unit loss uses C = 110 where 140 is stated")
    old_motor = m.fault("the motor is smaller than the power required", valued=False)
    old_filter = m.fault("the filtration rate is that of a 1.80 m filter where 1.50 m is adopted")
    old_dose = m.fault("the alum is for 35 mg/L where 20 is stated")
    m.subject("water")
    m.heading("Abastecimento do Sítio Gangorra do Marizeiro: justificativa dos cálculos")
    m.text(
        "A água será tirada do açude por bomba flutuante, filtrada e clorada junto ao reservatório, no alto da vila. "
        "Neste texto os resultados são truncados na última casa apresentada."
    )

    m.heading("A) Quanto se consome")
    now, rate, years = g(905, 0, "present population"), g(1, 1, "growth rate"), g(20, 0, "horizon")
    each, k1, k2 = g(120, 0, "per capita"), g(1.2, 1, "K1"), g(1.5, 1, "K2")
    hours, wash = g(16, 0, "pumping hours"), g(5, 0, "wash water share")
    end = f("design population", now * (1 + rate / 100) ** years, 0)
    mean = f("mean daily volume", end * old_quota(each, 100) / 1000, fault=old_quota)
    day = f("peak day volume", mean * k1)
    hour = f("peak hour flow", day * k2 / 86.4)
    raw = f("raw daily volume", day * (1 + wash / 100))
    qh = f("pumped flow", raw / hours)
    q = f("pumped flow in L/s", qh / 3.6, 3)
    year = f("yearly withdrawal", mean * (1 + wash / 100) * 365, 0)
    firm = g(96000, 0, "firm yield")
    used = f("share of the firm yield", 100 * year / firm, 1)
    m.text(
        f"Os {now} moradores de hoje, à taxa geométrica de {rate}% ao ano, passam a {end:=} em {years} anos. "
        f"Atribuindo a cada um {each} litros diários, tem-se demanda média de {mean:=} m³/dia, que sobe a {day:=} "
        f"m³/dia no dia de pico (k1 = {k1}). Na hora de pico (k2 = {k2}) a rede pedirá {hour:=} l/s.",
        f"A lavagem do filtro acrescenta {wash}% à demanda, pelo que se captam {raw:=} m³ no dia de pico. Em {hours} "
        f"horas de operação isso representa {qh:=} m³/h, isto é, {q:=} l/s. Em 365 dias de demanda média, incluída a "
        f"lavagem, retiram-se {year:=} m³, ou {used:=}% dos {firm} m³ que o açude regulariza por ano.",
    )

    m.heading("B) Como a água chega ao alto")
    length, d, c = g(1480, 0, "main length"), g(75.6, 1, "inner diameter"), g(140, 0, "Hazen-Williams C")
    low, top = g(341.2, 2, "lowest water level"), g(366.8, 2, "delivery level")
    k, sum_k = g(1.2, 1, "Bresse K"), g(14, 0, "sum of loss coefficients")
    bresse = f("Bresse diameter", k * sqrt(q / 1000), 4)
    v = f("velocity", q / 1000 / (pi * (d / 1000) ** 2 / 4))
    j = f("unit loss", 10643 * (q / 1000 / old_c(c, 110)) ** 1.85 / (d / 1000) ** 4.87, fault=old_c)
    hf = f("friction loss", j * length / 1000)
    local = f("local loss", sum_k * v**2 / 19.62)
    hg = f("geometric head", top - low)
    head = f("total head", hg + hf + local)
    eff, margin = g(58, 0, "efficiency"), g(30, 0, "margin")
    power = f("power", q * head / (0.75 * eff))
    need = f("power with margin", power * (1 + margin / 100))
    kw = f("power with margin in kW", need * 0.736)
    motor = g(old_motor(4, 2), 0, "motor", fault=old_motor)
    m.text(
        f"O diâmetro econômico (Bresse, coeficiente {k}) é de {bresse:=} m. Usa-se PVC DN 75 classe 15, de {d} mm por "
        f"dentro, em {length} m de extensão, com velocidade de {v:=} m/s. Sendo {c} o coeficiente de Hazen-Williams, "
        f"perdem-se {j:=} m/km, ou {hf:=} m em toda a linha. As peças, cujos coeficientes K somam {sum_k}, consomem "
        f"mais {local:=} m.",
        f"Do nível mínimo do açude, na cota {low}, à caixa de carga do filtro, na cota {top}, vencem-se {hg:=} m, e a "
        f"AMT vem a ser {head:=} m. A {eff}% de rendimento, a potência no eixo é de {power:=} cv; com reserva de "
        f"{margin}%, de {need:=} cv ({kw:=} kW). Especifica-se motor de {motor:=} cv.",
    )
    wave = g(530, 0, "celerity")
    surge = f("surge", wave * v / 9.81)
    peak = f("maximum pressure", hg + surge)
    m.text(
        f"Na falta de energia, para celeridade admitida de {wave} m/s, o acréscimo de Joukowsky é de {surge:=} m. Com "
        f"o desnível, o tubo suportará {peak:=} m, abaixo dos 75 m da sua classe."
    )

    m.heading("C) Filtro")
    limit, shell = g(180, 0, "highest filtration rate"), g(1.5, 2, "filter diameter")
    least = f("required filter area", qh * 24 / limit)
    area = f("filter area", pi * shell**2 / 4, 3)
    actual = f("filtration rate", qh * 24 / old_filter(area, 2.544), 1, fault=old_filter)
    up, minutes = g(0.6, 2, "wash velocity"), g(7, 0, "wash time")
    wash_flow = f("wash flow", area * up * 60)
    wash_volume = f("wash volume", wash_flow * minutes / 60)
    limit_note = f"Para não passar de {limit} m³/m².dia enquanto a bomba funciona, o leito deve ter {least:=} m²."
    m.text(
        f"{limit_note} Um filtro de {shell} m de diâmetro oferece {area:=} m² e trabalha à taxa efetiva de {actual:=} "
        f"m³/m².dia. A lavagem diária, a {up} m/min durante {minutes} minutos, requer {wash_flow:=} m³/h e gasta "
        f"{wash_volume:=} m³."
    )

    set_aside = f("water set aside for washing", raw - day)
    wash_litres = f("wash flow in L/s", wash_flow / 3.6)
    m.text(
        f"O acréscimo captado para esse fim é de {set_aside:=} m³ no dia de pico, e a bomba de lavagem dará "
        f"{wash_litres:=} l/s."
    )

    m.heading("D) Produtos químicos e reserva")
    dose, strength = g(20, 0, "alum dose"), g(2, 0, "solution strength")
    alum = f("daily alum", raw * old_dose(dose, 35) / 1000, fault=old_dose)
    solution = f("daily solution", alum * 100 / strength, 1)
    feed = f("dosing flow", solution / hours)
    cl, active = g(2.5, 1, "chlorine dose"), g(65, 0, "active chlorine")
    hypo = f("daily hypochlorite", day * cl / (active / 100), 0)
    store = f("required storage", day / 3)
    tank = g(60, 0, "tank")
    lasts = f("hours of storage", tank / day * 24, 1)
    m.text(
        f"Aplicam-se {dose} mg/l de sulfato de alumínio à água bruta, o que no dia de pico dá {alum:=} kg. Diluídos a "
        f"{strength}%, formam {solution:=} litros de solução, injetados a {feed:=} l/h. A água distribuída nesse dia "
        f"recebe {cl} mg/l de cloro, com gasto de {hypo:=} g de hipoclorito a {active}%.",
        f"Um terço da demanda do dia de pico são {store:=} m³. O reservatório de {tank} m³ sustenta essa demanda por "
        f"{lasts:=} horas.",
    )
    days = g(90, 0, "days of stock")
    alum_stock = f("alum stock", alum * days, 1)
    hypo_stock = f("hypochlorite stock", hypo * days / 1000, 1)
    m.text(
        f"Para {days} dias no consumo de pico, o depósito guardará {alum_stock:=} kg de sulfato e {hypo_stock:=} kg "
        "de hipoclorito."
    )
