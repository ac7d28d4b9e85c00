"""A raw-water main and two treated-water mains in Bahia, a chapter each in prose, with surge. Model-written."""

from math import pi, sqrt
from types import SimpleNamespace

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("several-parts", "prose")
STYLE = Style(
    font="Cambria",
    size=11,
    header="Sistema Integrado de Baixio das Barrigudas | Projeto hidráulico",
    carry_printed=True,
)


def write(m: Memorial) -> None:
    no_wash = m.fault("the raw-water flow leaves out the 5 % for washing the filters")
    other_speed = m.fault("the surge of AAT-2 uses the velocity of AAT-1")
    no_cause = m.fault("the friction loss of AAT-1 is a number that does not follow from its data")
    times = m.fault("the power of AAB multiplies by the efficiency where it should divide")
    label = m.fault("the flow of AAT-2 in L/s is labelled m³/s", valued=False)

    each, k1, hours = m.given(125, 0, "per capita"), m.given(1.2, 1, "K1"), m.given(16, 0, "pumping hours")
    wash, c, k = m.given(5, 0, "wash water"), m.given(140, 0, "C"), m.given(18, 0, "Allievi K")
    town, village = m.given(2640, 0, "design population of Baixio"), m.given(1310, 0, "design population of Umbuzeirão")
    people = m.figure("total design population", town + village, 0)
    town_day = m.figure("peak-day volume of Baixio", town * each * k1 / 1000, 1)
    village_day = m.figure("peak-day volume of Umbuzeirão", village * each * k1 / 1000, 1)
    day = m.figure("total peak-day volume", town_day + village_day, 1)

    def main(name, cubic, length, dn, bore, wall, low, high, local, eta, margin, motor):
        p = SimpleNamespace(name=name, cubic=cubic)
        p.length, p.dn = m.given(length, 0, f"length of {name}"), m.given(dn, 0, f"nominal diameter of {name}")
        p.bore, p.wall = m.given(bore, 1, f"bore of {name}"), m.given(wall, 1, f"wall of {name}")
        p.low, p.high = m.given(low, 2, f"suction level of {name}"), m.given(high, 2, f"delivery level of {name}")
        p.k, p.eta = m.given(local, 0, f"sum of K of {name}"), m.given(eta, 0, f"efficiency of {name}")
        p.margin, p.motor = m.given(margin, 0, f"power margin of {name}"), m.given(motor, 1, f"motor of {name}")
        p.flow = m.figure(f"flow in L/s of {name}", cubic / 3.6)
        p.speed = m.figure(f"velocity of {name}", 4000 * p.flow / (pi * bore**2))
        loss = 10.643 * length * (p.flow / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87
        here = name == "AAT-1"
        p.loss = m.figure(
            f"friction loss of {name}", no_cause(loss, 8.37) if here else loss, fault=no_cause if here else None
        )
        p.local = m.figure(f"local loss of {name}", local * p.speed**2 / 19.62)
        p.lift = m.figure(f"static lift of {name}", high - low)
        p.head = m.figure(f"total head of {name}", p.lift + p.loss + p.local)
        here = name == "AAB"
        factor = times(100 / eta, eta / 100) if here else 100 / eta
        p.power = m.figure(f"power of {name}", p.flow * p.head / 75 * factor, fault=times if here else None)
        p.rated = m.figure(f"power with margin of {name}", p.power * (1 + margin / 100))
        p.wave = m.figure(f"celerity of {name}", 9900 / sqrt(48.3 + k * bore / wall), 1)
        p.period = m.figure(f"period of {name}", 2 * length / p.wave, 1)
        return p

    def surge(p, speed, fault=None):
        p.surge = m.figure(f"surge of {p.name}", p.wave * speed / 9.81, fault=fault)
        p.peak = m.figure(f"highest pressure of {p.name}", p.lift + p.surge)

    raw = main(
        "AAB",
        m.figure("flow of AAB", day * no_wash(1 + wash / 100, 1) / hours, fault=no_wash),
        1870,
        150,
        156.4,
        6.8,
        396.2,
        431.7,
        22,
        68,
        15,
        10,
    )
    one = main(
        "AAT-1", m.figure("flow of AAT-1", town_day / hours), 2460, 100, 108.4, 4.8, 426.9, 467.3, 26, 64, 20, 10
    )
    two = main(
        "AAT-2", m.figure("flow of AAT-2", village_day / hours), 3920, 100, 108.4, 4.8, 426.9, 474.6, 31, 57, 20, 6
    )
    surge(raw, raw.speed)
    surge(one, one.speed)
    surge(two, other_speed(two.speed, one.speed), other_speed)
    count, width = m.given(2, 0, "filters"), m.given(2.0, 2, "filter diameter")
    limit = m.given(180, 0, "highest filtration rate")
    area = m.figure("area of a filter", pi * width**2 / 4)
    filtration = m.figure("filtration rate", raw.cubic * 24 / (count * area), 1)
    town_need, village_need = (
        m.figure("storage needed of Baixio", town_day / 3, 1),
        m.figure("storage needed of Umbuzeirão", village_day / 3, 1),
    )
    town_tank, village_tank = m.given(150, 0, "tank of Baixio"), m.given(75, 0, "tank of Umbuzeirão")
    stored = m.figure("total storage", town_tank + village_tank, 0)
    share = m.figure("storage as a share of the day", stored / day * 100, 0)

    m.subject("water")
    m.heading("Memorial de cálculo das adutoras")
    m.heading("A. O sistema e suas demandas")
    m.text(
        "No oeste da Bahia, a água do açude das Barrigudas segue pela adutora de água bruta (AAB) até os filtros. Do reservatório de água tratada saem dois recalques independentes: a AAT-1, para a vila de Baixio, e a AAT-2, para o povoado de Umbuzeirão.",
        f"O estudo demográfico prevê, para o fim do plano, {town} habitantes em Baixio e {village} em Umbuzeirão, ao todo {people:=}. Com {each} litros por habitante por dia e coeficiente de máxima diária de {k1}, a vila consumirá {town_day:=} m³/dia e o povoado {village_day:=} m³/dia, somando {day:=} m³/dia. Todas as bombas trabalham {hours} horas por dia.",
    )
    m.heading("B. Método")
    m.text(
        f"As três linhas são de PVC DEFoFo, com pressão de serviço de 100 m.c.a. A perda contínua vem de Hazen-Williams, com C = {c}, e a singular, da soma dos coeficientes das peças. No golpe de aríete supõe-se parada brusca, com k = {k} na celeridade, e a sobrepressão é somada ao desnível."
    )
    m.equation(
        "h_[f] = 10,643 · L · (Q/C)^[1,852] · D^[-4,87]", "a = frac[9900][sqrt[48,3 + k · D/e]]", "ΔH = frac[a · v][g]"
    )
    m.heading("C. Adutora de água bruta (AAB)")
    p = raw
    m.text(
        f"A captação fornece o consumo das duas localidades acrescido de {wash}% para a lavagem dos filtros, o que dá {p.cubic:=} m³/h, isto é, {p.flow:=} L/s. São {p.length} m de tubo DN {p.dn}, com {p.bore} mm internos e parede de {p.wall} mm, onde a água corre a {p.speed:=} m/s. O atrito consome {p.loss:=} m, e as peças, cujos coeficientes somam {p.k}, outros {p.local:=} m.",
        f"Entre o nível mínimo do açude, na cota {p.low}, e a entrada dos filtros, na cota {p.high}, há {p.lift:=} m de desnível, de modo que a altura manométrica fica em {p.head:=} m.c.a. Para rendimento de {p.eta}%, a bomba absorve {p.power:=} cv, que passam a {p.rated:=} cv com a reserva de {p.margin}%. Especifica-se motor de {times.spoils(p.motor)} cv.",
        f"A onda de pressão propaga-se a {p.wave:=} m/s, com período de {p.period:=} s. A sobrepressão atinge {p.surge:=} m.c.a. e a pressão máxima, {p.peak:=} m.c.a., dentro do que o tubo admite.",
    )
    m.heading("D. Filtros")
    m.text(
        f"A vazão da AAB reparte-se por {count} filtros de {width} m de diâmetro, cada qual com {area:=} m². Durante a operação a taxa equivale a {filtration:=} m³/m².dia, abaixo do limite de {limit} m³/m².dia dado pelo fabricante."
    )
    m.heading("E. Adutora de Baixio (AAT-1)")
    p = one
    m.text(
        f"Para levar à vila o seu consumo, recalcam-se {p.cubic:=} m³/h ({p.flow:=} L/s) da cota {p.low} à cota {p.high}, vencendo um desnível de {p.lift:=} m. A linha mede {p.length} m, em DN {p.dn} (interno de {p.bore} mm, espessura de {p.wall} mm). Resultam velocidade de {p.speed:=} m/s, perda contínua de {p.loss:=} m e, com coeficientes que somam {p.k}, perda singular de {p.local:=} m.",
        f"A bomba trabalhará contra {p.head:=} m.c.a., com {p.eta}% de rendimento, e exigirá {p.power:=} cv. Acrescidos {p.margin}%, têm-se {p.rated:=} cv, atendidos por motor de {p.motor} cv.",
        f"Sendo a celeridade de {p.wave:=} m/s e o período de {p.period:=} s, o golpe acrescenta {p.surge:=} m.c.a. e leva a pressão a {p.peak:=} m.c.a., inferior à de serviço.",
    )
    m.heading("F. Adutora de Umbuzeirão (AAT-2)")
    p = two
    slow = m.tolerate(p.speed, "a low velocity, accepted for a long main with washouts")
    m.text(
        f"O povoado recebe {p.cubic:=} m³/h, equivalentes a {label.at(p.flow)} {label.at(label('L/s', 'm³/s'))}. Pela grande extensão, {p.length} m, manteve-se o DN {p.dn}, de {p.bore} mm internos e {p.wall} mm de parede, com descargas nos pontos baixos; a velocidade é de {slow} m/s. Perdem-se {p.loss:=} m por atrito e {p.local:=} m nas peças (soma dos coeficientes igual a {p.k}).",
        f"Da sucção, na cota {p.low}, à chegada, na cota {p.high}, sobem-se {p.lift:=} m, e a altura manométrica é de {p.head:=} m.c.a. Com rendimento de {p.eta}% a potência vale {p.power:=} cv, ou {p.rated:=} cv após a reserva de {p.margin}%; o motor será de {p.motor} cv.",
        f"No transiente, a celeridade é de {p.wave:=} m/s e o período, de {p.period:=} s. A sobrepressão de {p.surge:=} m.c.a. conduz à pressão máxima de {p.peak:=} m.c.a., que o tubo suporta.",
    )
    m.heading("G. Reservatórios de distribuição")
    m.text(
        f"Guardando-se um terço do consumo máximo diário, Baixio precisa de {town_need:=} m³ e terá {town_tank} m³; Umbuzeirão precisa de {village_need:=} m³ e terá {village_tank} m³. Os {stored:=} m³ construídos correspondem a {share:=}% do consumo máximo diário do sistema."
    )
