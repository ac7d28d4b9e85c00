"""A preliminary study in running prose, with no formulas: m³/h, m/km and kW."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Calibri", header="Estudo preliminar EP-31 | Pontal do Irerê | rev. B")


def write(m: Memorial) -> None:
    factor = m.fault("the peak hour takes 1.5 times the mean day, not the peak day that the sentence names")
    unit = m.fault("the pumped flow in m³/h is repeated as L/s", valued=False)
    horses = m.fault("the shaft power is the figure in cv, labelled kW")
    slip = m.fault("the storage shortfall is 20 m³ less than the subtraction gives")
    stale = m.fault("the conclusion gives another project's length for the main")
    f = m.figure

    residents = f("residents today", 1150 * 3.2, 0)
    people = f("design population", residents * 1.25, 0)
    used = f("daily consumption", people * 0.135, 0)
    made = f("daily production", used / 0.75, 0)
    mean = f("mean flow", made / 24, 1)
    top = f("peak-day volume", made * 1.2, 1)
    day = f("peak-day flow", top / 24, 1)
    hour = f("peak-hour flow", factor(day, mean) * 1.5, 1, fault=factor)
    flow = f("pumped flow", top / 20, 1)
    litres = f("pumped flow in L/s", flow / 3.6, 1)
    speed = f("velocity", flow / 3600 / (pi * 0.1564**2 / 4))
    slope = f("unit loss", 10643 * (flow / 3600 / 140) ** 1.852 / 0.1564**4.87)
    loss = f("friction loss", slope * 4.3, 1)
    lift = f("static head", 71.5 - 18, 1)
    head = f("total head", lift + loss + 2, 1)
    shaft = 9.81 * flow / 3600 * head / 0.7
    power = f("shaft power", shaft / horses(1, 0.7355), 1, fault=horses)
    drawn = f("power drawn", power / 0.9, 1)
    running = f("mean hours of pumping", made / flow, 1)
    energy = f("monthly energy", drawn * running * 30, 0)
    bill = f("monthly bill", round(energy) * 0.8)
    storage = f("storage required", top / 3, 0)
    short = f("storage shortfall", storage - slip(150, 170), 0, fault=slip)
    length = m.given(stale(4.3, 3.6), 1, fault=stale)

    m.heading("Reforço do abastecimento de Pontal do Irerê: estudo preliminar")
    m.text(
        "Este texto avalia a ligação do distrito à estação de tratamento de Barra do Camurupi, em substituição aos "
        "poços rasos, que vêm salinizando. Os números servem à decisão de contratar o projeto básico e foram "
        "arredondados apenas na apresentação."
    )
    m.heading("Quanta água será preciso levar")
    m.text(
        f"O cadastro aponta 1.150 domicílios ocupados, o que, à razão de 3,2 moradores em cada um, dá {residents:=} "
        f"pessoas. Admitindo crescimento acumulado de 25% em vinte anos, chega-se a {people:=} habitantes.",
        f"A 135 litros diários por pessoa, essa população consumirá {used:=} m³ por dia. Como se espera perder 25% "
        f"do volume produzido, será preciso produzir {made:=} m³ diários, em média {mean:=} m³/h.",
        f"No dia mais quente do verão a procura sobe 20% e alcança {top:=} m³, ou {day:=} m³/h. Na hora de pico, "
        f"a rede terá de conduzir uma vez e meia a vazão desse dia, isto é, {hour:=} m³/h.",
        "Para fugir da tarifa de ponta, as bombas trabalharão no máximo 20 horas por dia, o que eleva a vazão de "
        f"recalque a {flow:=} m³/h ({litres:=} L/s). A estação tem 90 m³/h ociosos e dispensa ampliação.",
    )
    m.heading("A linha e a elevatória")
    m.text(
        f"O traçado acompanha a estrada municipal por {stale.at('4,3')} km. Em PVC DEFoFo DN 150, com 156,4 mm "
        f"internos, os {flow} {unit.at(unit('m³/h', 'L/s'))} recalcados escoam a {speed:=} m/s.",
        f"Por Hazen-Williams, com coeficiente 140, perdem-se {slope:=} m/km, que somam {loss:=} m no percurso todo. "
        "Para curvas, válvulas e barrilete reservamos outros 2,0 m.",
        f"A água sai da cota 18,0 m e chega à cota 71,5 m, vencendo {lift:=} m de desnível; com as perdas, a bomba "
        f"deverá fornecer {head:=} m de altura manométrica.",
        f"Nesse ponto, uma bomba com 70% de rendimento pede {power:=} kW no eixo, e o motor, de rendimento 90%, "
        f"tira {drawn:=} kW da rede. Prevemos dois conjuntos de {horses.spoils('18,5')} kW, em rodízio.",
        f"No dia médio de fim de plano bastam {running:=} horas de bombeamento, de modo que um mês de 30 dias "
        f"consome {energy:=} kWh. A R$ 0,80 o quilowatt-hora, a conta mensal será de R$ {bill:=}.",
    )
    m.heading("Reservação")
    m.text(
        f"Convém guardar a terça parte do volume do dia de maior consumo, {storage:=} m³. O reservatório atual, "
        f"de 150 m³, está em bom estado e será mantido; faltam, portanto, {short:=} m³, que um novo apoiado de "
        "200 m³ cobre."
    )
    m.heading("Recomendação")
    m.text(
        f"Recomendamos contratar o projeto básico da elevatória, dos {length:=} km de adutora DN 150 e do "
        "reservatório de 200 m³. Ficam para essa etapa a topografia, as sondagens e o estudo dos transientes."
    )
