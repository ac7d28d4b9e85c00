"""A Ceará well, rising main and elevated tank, worked on a calculator in running prose. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose",)
STYLE = Style(font="Times New Roman", size=12, header="SAA de Riachão do Pajeuzinho - CE", carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    old_rate = m.fault("the population grows at the last project's 1.5% where 2% is stated")
    old_length = m.fault("the friction loss is for 680 m of main where 860 m is stated")
    old_level = m.fault("the geometric head takes the static level for the dynamic level")
    old_class = m.fault("the pipe is specified in class 12, below the pressure with surge", valued=False)
    old_dose = m.fault("the hypochlorite is not corrected for its 65% of active chlorine")
    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO - RIACHÃO DO PAJEUZINHO")
    m.text("O sistema compõe-se de poço tubular, adutora de recalque, clorador e reservatório elevado.")

    m.heading("1. População e vazões")
    homes, size = g(118, 0, "households"), g(4.2, 1, "people per household")
    rate, years, each = g(2, 1, "growth rate"), g(20, 0, "horizon"), g(100, 0, "per capita")
    k1, k2, hours = g(1.2, 1, "K1"), g(1.5, 1, "K2"), g(14, 0, "pumping hours")
    now = f("present population", homes * size, 0)
    end = f("design population", now * (1 + old_rate(rate, 1.5) / 100) ** years, 0, fault=old_rate)
    daily = f("mean daily use", end * each, 0)
    mean = f("mean flow", daily / 86400, 3)
    day = f("peak day flow", mean * k1, 3)
    hour = f("peak hour flow", day * k2, 3)
    q = f("pumped flow", day * 24 / hours, 3)
    qh = f("pumped flow in m3/h", q * 3.6)
    well = g(8.5, 2, "well yield")
    m.text(
        f"O levantamento de campo contou {homes} famílias, com média de {size} pessoas, o que dá uma população atual "
        f"de {now:=} habitantes. Crescendo geometricamente a {rate}% ao ano durante {years} anos, a comunidade "
        f"chegará ao fim do plano com {end:=} habitantes.",
        f"Para um consumo de {each} L/hab.dia, serão necessários {daily:=} litros diários, ou seja, uma vazão média "
        f"de {mean:=} L/s. Os coeficientes de reforço são K_[1] = {k1} e K_[2] = {k2}, de modo que a vazão do dia de "
        f"maior consumo é de {day:=} L/s e a da hora de maior consumo, de {hour:=} L/s.",
        f"Funcionando a bomba {hours} horas por dia, a vazão de adução resulta em {q:=} L/s, equivalentes a {qh:=} "
        f"m³/h. O teste de produção do poço indicou {well} m³/h, suficientes para o projeto.",
    )

    m.heading("2. Adutora")
    length, k, c = g(860, 0, "main length"), g(1.2, 1, "Bresse K"), g(140, 0, "Hazen-Williams C")
    d, wall = g(53.4, 1, "inner diameter"), g(3.3, 1, "wall")
    bresse = f("Bresse diameter", k * sqrt(q / 1000) * 1000, 1)
    area = f("section", pi * (d / 1000) ** 2 / 4, 6)
    v = f("velocity", q / 1000 / area)
    j = f("unit loss", 10.643 * (q / 1000) ** 1.85 / c**1.85 / (d / 1000) ** 4.87, 5)
    hf = f("friction loss", j * old_length(length, 680), fault=old_length)
    share, riser = g(5, 0, "local loss share"), g(1.4, 2, "riser loss")
    local = f("local loss", hf * share / 100)
    loss = f("total loss", hf + local + riser)
    m.text(
        f"A linha tem {length} m. A fórmula de Bresse, com K = {k}, aponta um diâmetro de {bresse:=} mm, e adotou-se "
        f"PVC PBA DN 50, com {d} mm internos e parede de {wall} mm. A seção é de {area:=} m², na qual a água escoa a "
        f"{v:=} m/s.",
        f"Por Hazen-Williams, com C = {c}, a perda unitária vale {j:=} m/m e a perda ao longo da adutora, {hf:=} m. "
        f"As perdas localizadas, tomadas como {share}% desta, são de {local:=} m. Acrescentando {riser} m no edutor, "
        f"conforme a tabela do fabricante, a perda de carga total fica em {loss:=} m.",
    )

    m.heading("3. Conjunto motobomba")
    zw, zt = g(212.4, 2, "ground at well"), g(224.1, 2, "ground at tank")
    inlet, ne, nd = g(11.5, 2, "inlet height"), g(19, 2, "static level"), g(34, 2, "dynamic level")
    top = f("inlet level", zt + inlet)
    lift = f("lift above wellhead", top - zw)
    hg = f("geometric head", lift + old_level(nd, ne), fault=old_level)
    head = f("total head", hg + loss)
    eff, margin, motor = g(60, 0, "efficiency"), g(30, 0, "margin"), g(4, 1, "motor")
    power = f("power", q * head / (0.75 * eff))
    need = f("power with margin", power * (1 + margin / 100))
    m.text(
        f"A boca do poço está na cota {zw} m, com nível estático a {ne} m e dinâmico a {nd} m de profundidade. O "
        f"terreno do reservatório está na cota {zt} m e a água entra {inlet} m acima dele, portanto na cota {top:=} "
        f"m, que fica {lift:=} m acima da boca do poço. A altura geométrica de bombeamento é, assim, de {hg:=} m, e a "
        f"altura manométrica, de {head:=} m.c.a.",
        f"Com rendimento de {eff}%, a bomba absorve {power:=} cv, valor que a folga de {margin}% eleva a {need:=} cv. "
        f"Será instalada bomba submersa de {motor} cv.",
    )

    drawdown = f("drawdown", nd - ne)
    specific = f("specific capacity", well / drawdown, 3)
    m.text(
        f"Na vazão do teste, o rebaixamento foi de {drawdown:=} m, e a capacidade específica do poço, de {specific:=} "
        "m³/h por metro."
    )

    m.heading("4. Golpe de aríete")
    kp = g(18, 0, "material coefficient")
    wave = f("celerity", 9900 / sqrt(48.3 + kp * d / wall))
    period = f("pipe period", 2 * length / wave)
    surge = f("surge", wave * v / 9.81)
    peak = f("maximum pressure", lift + surge)
    pipe = old_class.at(old_class("classe 15, para 75 m.c.a.", "classe 12, para 60 m.c.a."))
    m.text(
        f"A celeridade de Allievi, com k = {kp} para o PVC, é de {wave:=} m/s, e o período da tubulação, de "
        f"{period:=} s. Admitida parada brusca e g = 9,81 m/s², a sobrepressão alcança {surge:=} m.c.a. Somada ao "
        f"desnível sobre a boca do poço, ponto mais baixo da linha, produz pressão máxima de {peak:=} m.c.a. Os tubos "
        f"serão da {pipe}"
    )

    m.heading("5. Reservação")
    volume = f("peak day volume", daily * k1 / 1000)
    store = f("required storage", volume / 3)
    ring, depth = g(3, 2, "tank diameter"), g(4.3, 2, "water depth")
    base = f("tank floor area", pi * ring**2 / 4)
    held = f("tank volume", base * depth)
    m.text(
        f"No dia de maior consumo distribuem-se {volume:=} m³, dos quais se reserva a terça parte, {store:=} m³. A "
        f"cuba será de anéis de {ring} m de diâmetro interno, com {base:=} m² de fundo; a lâmina de {depth} m garante "
        f"{held:=} m³ úteis."
    )

    m.heading("6. Desinfecção e rede")
    dose, active = g(2, 1, "chlorine dose"), g(65, 0, "active chlorine")
    chlorine = f("daily chlorine", volume * dose, 1)
    product = f("daily hypochlorite", chlorine / old_dose(active / 100, 1), 1, fault=old_dose)
    month = f("monthly hypochlorite", product * 30 / 1000)
    network = g(3240, 0, "network length")
    spread = f("flow per metre", hour / network, 6)
    per_home = f("network per connection", network / homes, 1)
    m.text(
        f"A dosagem de {dose} mg/L sobre o volume do dia de maior consumo exige {chlorine:=} g de cloro por dia. Como "
        f"o hipoclorito de cálcio tem {active}% de cloro ativo, gastam-se {product:=} g do produto por dia, ou "
        f"{month:=} kg em 30 dias.",
        f"A rede, ramificada, soma {network} m. A vazão de distribuição em marcha é de {spread:=} L/s por metro, e há "
        f"{per_home:=} m de rede para cada família ligada.",
    )
