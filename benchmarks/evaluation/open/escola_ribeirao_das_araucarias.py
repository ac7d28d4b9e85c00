"""A short scan: a school's septic tank, anaerobic filter and soakaways, with the tables they are read from."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx", "scan")
STYLE = Style(font="Times New Roman", size=11, carry_printed=True)


def write(m: Memorial) -> None:
    row = m.fault("the detention time is read from the wrong row of the table")
    slip = m.fault("the filter's volume is multiplied wrongly")
    small = m.fault("the tank built is smaller than the volume needed", valued=False)
    stale = m.fault("the soakaway area uses 90 L/m².day, and the test gave 62")

    pupils = m.figure("pupils' sewage", 96 * 50, 0)
    staff = m.figure("staff's sewage", 12 * 50, 0)
    meals = m.figure("kitchen's sewage", 40 * 25, 0)
    daily = m.figure("daily sewage", pupils + staff + meals, 0)
    sludge = m.figure("fresh sludge", 108 * 0.2 + 40 * 0.1, 1)
    time = m.given(row(0.67, 0.92), 2, fault=row)
    settle = m.figure("settling volume", daily * time, 0)
    digest = m.figure("sludge volume", 65 * sludge, 0)
    volume = m.figure("tank volume", 1000 + settle + digest, 0)
    cubic = m.figure("tank volume in m³", volume / 1000)
    depth = small(1.8, 1.3)
    built = m.figure("tank built", 3.2 * 1.3 * depth, fault=small)
    ratio = m.figure("length over width", 3.2 / 1.3)
    bed = m.figure("filter volume", 1.6 * daily * 0.67 - slip(0, 1000), 0, fault=slip)
    plan = m.figure("filter area", bed / 1000 / 1.2)
    circle = m.figure("filter area built", pi * 2.8**2 / 4)
    soak = m.figure("soakaway area", daily / stale(62, 90), fault=stale)
    bottom = m.figure("bottom area", pi * 2.5**2 / 4)
    wall = m.figure("wall area", pi * 2.5 * 2.8)
    one = m.figure("area of a soakaway", bottom + wall)
    count = m.figure("soakaways needed", soak / one)
    every = m.figure("area of the soakaways", 4 * one)

    m.heading("Escola Rural de Ribeirão das Araucárias (SC) - Cálculo do tratamento de esgoto")
    m.table(
        ["Origem", "Quantidade", "C (L/dia)", "Lf (L/dia)", "Esgoto (L/dia)"],
        ["Alunos", "96", "50", "0,20", pupils],
        ["Servidores", "12", "50", "0,20", staff],
        ["Refeições", "40", "25", "0,10", meals],
        ["Total", "", "", "", daily],
    )
    m.table(
        ["Esgoto (L/dia)", "até 1.500", "até 3.000", "até 4.500", "até 6.000", "até 7.500"],
        [row.at("T (dias)"), "1,00", "0,92", "0,83", "0,75", "0,67"],
    )
    m.heading("a) Fossa séptica")
    m.text(
        f"Da tabela acima, T = {time:=} dia. Para limpeza anual, K = 65.",
        f"Lodo fresco: 108 x 0,20 + 40 x 0,10 = {sludge:=} L/dia",
        f"Parcela de decantação: {daily} x {time} = {settle:=} L",
        f"Parcela de lodo: 65 x {sludge} = {digest:=} L",
        f"Vu = 1.000 + {settle} + {digest} = {volume:=} L = {small.at(cubic)} m³",
        f"Medidas úteis adotadas: 3,20 x 1,30 x {m.given(depth, 2)} = {built:=} m³",
        f"Relação comprimento/largura: {ratio:=} (entre 2 e 4)",
    )
    m.heading("b) Filtro anaeróbio")
    m.text(
        f"Vu = 1,6 x {daily} x 0,67 = {bed:=} L",
        f"Seção necessária, para leito de 1,20 m: {plan:=} m²",
        f"Adotado um cilindro de 2,80 m de diâmetro, com seção de {circle:=} m²",
    )
    m.heading("c) Sumidouros")
    m.text(
        f"O ensaio de infiltração no terreno deu Ci = {stale.at('62')} L/m².dia.",
        f"Área necessária: A = {daily} / {stale(62, 90)} = {soak:=} m²",
        "Cada unidade terá 2,50 m de diâmetro e 2,80 m de altura útil.",
        f"Fundo: {bottom:=} m²; parede: {wall:=} m²; soma: {one:=} m²",
        f"Número de unidades: {soak} / {one} = {count:=}",
        f"Serão executados 4 sumidouros, com {every:=} m² ao todo.",
    )
