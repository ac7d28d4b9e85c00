"""A well, a main and a raised tank in Ceará, worked on a calculator in running prose. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose",)
STYLE = Style(font="Times New Roman", size=12, header="Lagoa do Cumaru Ferrado – Projeto básico", carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    stale = m.fault("the main's friction loss uses the last project's 860 m for 1,260 m")
    level = m.fault("the static lift starts from the static level, not the dynamic one")
    slip = m.fault("the peak-hour flow in m³/h has two digits swapped")
    small = m.fault("the tank adopted is smaller than the volume needed", valued=False)
    purity = m.fault("the chlorine is multiplied by the product's strength, not divided")

    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO – LAGOA DO CUMARU FERRADO (CE)")
    m.text(
        "A comunidade depende hoje de cisternas e de carro-pipa. Propõe-se equipar o poço tubular já perfurado, "
        "recalcar a água até um reservatório elevado, clorá-la e distribuí-la por gravidade. Cada conta parte do "
        "valor arredondado da anterior."
    )

    m.heading("1. Quantos serão atendidos")
    homes, size = g(121, 0, "households"), g(3.8, 1, "people per household")
    rate, years = g(2, 1, "growth rate"), g(20, 0, "horizon")
    now = f("present population", homes * size, 0)
    growth = f("growth factor", (1 + rate / 100) ** years, 4)
    end = f("design population", now * growth, 0)
    more = f("added population", end - now, 0)
    m.text(
        f"O levantamento de campo contou {homes} casas habitadas, com média de {size} moradores, de onde vem a "
        f"população atual de {now:=} pessoas. Admitido crescimento geométrico de {rate}% ao ano durante {years} "
        f"anos, o fator de crescimento é {growth:=} e a população de projeto chega a {end:=} habitantes, isto é, "
        f"{more:=} a mais do que hoje."
    )

    m.heading("2. Consumo e vazões")
    each, k1, k2 = g(100, 0, "per capita"), g(1.2, 1, "K1"), g(1.5, 1, "K2")
    daily = f("mean daily volume", end * each / 1000)
    peak = f("peak-day volume", daily * k1)
    qm = f("mean flow", daily / 86.4, 3)
    qd = f("peak-day flow", qm * k1, 3)
    qh = f("peak-hour flow", qd * k2, 3)
    qdm = f("peak-day flow in m³/h", qd * 3.6)
    qhm = f("peak-hour flow in m³/h", slip(qh * 3.6, 1.53), fault=slip)
    m.text(
        f"Com a quota de {each} litros por habitante por dia, já incluídas as perdas, a comunidade consumirá "
        f"{daily:=} m³ num dia comum, o que representa vazão média de {qm:=} L/s. Os coeficientes de reforço são "
        f"{k1} para o dia e {k2} para a hora de maior consumo. No dia mais exigente gastam-se, portanto, "
        f"{peak:=} m³; a vazão máxima diária é de {qd:=} L/s ({qdm:=} m³/h) e a máxima horária, de {qh:=} L/s "
        f"({qhm:=} m³/h)."
    )

    m.heading("3. O poço")
    hours, tested = g(14, 0, "pumping hours"), g(7.8, 2, "well yield")
    depth, ne, nd = g(72, 0, "well depth"), g(17.4, 2, "static level"), g(38.6, 2, "dynamic level")
    under = g(6, 2, "submergence")
    q = f("pumped flow", qd * 24 / hours, 3)
    qb = f("pumped flow in m³/h", q * 3.6)
    draw = f("drawdown", nd - ne)
    specific = f("specific capacity", tested / draw, 3)
    share = f("share of the yield used", qb / tested * 100, 1)
    spare = f("spare yield", tested - qb)
    setting = f("pump setting", nd + under)
    m.text(
        f"O poço tem {depth} m de profundidade. O teste indicou vazão explotável de {tested} m³/h, com nível "
        f"estático a {ne} m e nível dinâmico a {nd} m da boca; o rebaixamento foi de {draw:=} m e a capacidade "
        f"específica, de {specific:=} m³/h por metro.",
        f"Para entregar a demanda do dia de maior consumo em {hours} horas de trabalho, a bomba deve recalcar "
        f"{q:=} L/s, ou {qb:=} m³/h. Usam-se assim {share:=}% da vazão do poço, sobrando {spare:=} m³/h. O crivo "
        f"ficará {under} m abaixo do nível dinâmico, à profundidade de {setting:=} m, que é também o "
        "comprimento do edutor.",
    )

    m.heading("4. A adutora")
    length, bore, wall = g(1260, 0, "main length"), g(53.4, 1, "bore"), g(3.3, 1, "wall")
    c, bresse, part = g(140, 0, "C"), g(1.2, 2, "Bresse K"), g(5, 0, "local loss share")
    economic = f("economic diameter", bresse * sqrt(q / 1000) * 1000, 1)
    v = f("velocity", q / 1000 / (pi * (bore / 1000) ** 2 / 4))
    j = f("unit loss", 10.643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    hf = f("friction loss in the main", j * stale(length, 860), fault=stale)
    riser = f("friction loss in the riser", j * setting)
    local = f("local losses", (hf + riser) * part / 100)
    loss = f("total loss", hf + riser + local)
    m.text(
        f"A fórmula de Bresse, com coeficiente {bresse}, aponta diâmetro econômico de {economic:=} mm. Escolheu-se "
        f"PVC PBA classe 15, DN 50, de {bore} mm internos e parede de {wall} mm, para os {length} m que separam o "
        f"poço do reservatório. A água correrá a {v:=} m/s. A perda unitária, com C igual a {c}, vem de"
    )
    m.equation("J = frac[10,643 · Q^[1,85]][C^[1,85] · D^[4,87]]")
    m.text(
        f"e vale {j:=} m/m. Perdem-se por atrito {hf:=} m ao longo da adutora e {riser:=} m no edutor, que tem o "
        f"mesmo diâmetro interno e o mesmo coeficiente. As peças, estimadas em {part}% dessas duas parcelas, "
        f"acrescentam {local:=} m, e a perda total fica em {loss:=} m."
    )

    m.heading("5. A bomba")
    zw, zt, inlet = g(142.5, 2, "well ground"), g(159.2, 2, "tank ground"), g(11.3, 2, "inlet height")
    eff, extra, motor = g(58, 0, "efficiency"), g(30, 0, "motor margin"), g(5, 0, "motor")
    zi = f("inlet level", zt + inlet)
    lift = f("static lift", zi - zw + level(nd, ne), fault=level)
    head = f("total head", lift + loss)
    power = f("power", q * head / (75 * eff / 100))
    needed = f("power with margin", power * (1 + extra / 100))
    kw = f("motor in kW", motor * 0.7355)
    m.text(
        f"A boca do poço está na cota {zw} m e o terreno do reservatório, na cota {zt} m. Como o tubo despeja a "
        f"{inlet} m do chão, a chegada se dá na cota {zi:=} m. Contado desde o nível dinâmico, o desnível geométrico "
        f"é de {lift:=} m, e com as perdas a altura manométrica atinge {head:=} m.c.a.",
        f"Para rendimento de {eff}%, a bomba submersa absorve {power:=} cv, que passam a {needed:=} cv com a folga "
        f"de {extra}%. Especifica-se motor trifásico de {level.spoils(motor)} cv, equivalentes a {kw:=} kW.",
    )

    m.heading("6. Golpe de aríete")
    k, limit = g(18, 0, "pipe material coefficient"), g(75, 0, "class pressure")
    wave = f("celerity", 9900 / sqrt(48.3 + k * bore / wall), 1)
    period = f("pipe period", 2 * length / wave)
    surge = f("surge", wave * v / 9.81)
    static = f("static pressure at the wellhead", zi - zw)
    top = f("maximum pressure", static + surge)
    left = f("pressure margin", limit - top)
    m.text(
        f"Pela expressão de Allievi, com k igual a {k} para o PVC, a onda se propaga a {wave:=} m/s e leva "
        f"{period:=} s para ir e voltar. Supondo parada brusca, a sobrepressão é de {surge:=} m.c.a. Na saída do "
        f"poço, ponto mais baixo da linha, a pressão estática é de {static:=} m.c.a. e a máxima alcança {top:=} "
        f"m.c.a., ficando {left:=} m.c.a. abaixo dos {limit} m.c.a. que o tubo suporta."
    )

    m.heading("7. Reservação, cloração e rede")
    need = f("storage needed", peak / 3)
    tank = g(small(30, 20), 0, "tank volume", fault=small)
    lasts = f("hours of storage", tank / qdm, 1)
    dose, strength, mix = g(2, 1, "dose"), g(65, 0, "product strength"), g(1, 0, "solution strength")
    chlorine = f("active chlorine", peak * dose, 1)
    product = f("hypochlorite", purity(chlorine / strength * 100, chlorine * strength / 100), 1, fault=purity)
    month = f("hypochlorite per month", product * 30 / 1000)
    solution = f("solution per day", product / (10 * mix), 1)
    net = g(3480, 0, "network length")
    unit = f("flow per metre", qh / net, 6)
    per_home = f("network per connection", net / homes, 1)
    m.text(
        f"Deve-se guardar a terça parte do consumo do dia de maior demanda, ou seja, {small.at(need)} m³. Será "
        f"construído um reservatório de anéis pré-moldados de {tank:=} m³, que sustenta a vazão máxima diária por "
        f"{lasts:=} horas com a bomba parada.",
        f"A dosagem de {dose} mg/L pede, nesse mesmo dia, {chlorine:=} g de cloro ativo. Tendo o hipoclorito de "
        f"cálcio teor de {strength}%, o operador gastará {product:=} g do produto por dia, ou {month:=} kg em 30 "
        f"dias, e preparará diariamente {solution:=} litros de solução a {mix}% do produto.",
        f"A rede, ramificada, terá {net} m, em média {per_home:=} m por casa hoje existente. Repartida a vazão "
        f"máxima horária por essa extensão, a vazão em marcha é de {unit:=} L/s por metro.",
    )
