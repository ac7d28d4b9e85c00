"""A rural school's septic tank, anaerobic filter and soakaways, typed with all the arithmetic shown."""

from math import sqrt

from ..kit import Memorial, Style

FORMATS = ("text", "pdf")
STYLE = Style(font="Courier New", size=9, wrap=88, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    sludge = m.fault("the tank uses K = 57 where the data give 97 for cleaning every two years")
    factor = m.fault("the filter volume is multiplied by 1.06 and not by the 1.6 of its formula")
    unit = m.fault("the tank's plan area is labelled m3", valued=False, minor=True)
    few = m.fault("two soakaways are adopted where three are needed", valued=False)

    m.heading("ESCOLA MUNICIPAL DO TAQUARUÇU MIÚDO - CAMPO ALTO DO IVAÍBA")
    m.text("MEMÓRIA DE CÁLCULO DO TRATAMENTO DE ESGOTO (NBR 7229/93 e NBR 13969/97)")
    m.heading("1) DADOS")
    people = m.figure("contributors", 96 + 12, 0)
    daily = m.figure("daily sewage", people * 50, 0)
    m.text(
        "Externato de turno único, com 96 alunos e 12 funcionários. A merenda chega pronta.",
        f"Contribuintes (N) ............... 96 + 12 = {people:=} pessoas",
        "Contrib. de despejos (C) ........ 50 lts/pessoa/dia",
        "Lodo fresco (Lf) ................ 0,20 lts/pessoa/dia",
        f"Contrib. diária (Cd) ............ {people} x 50 = {daily:=} lts/dia",
        "Temperatura do mês mais frio .... 22 °C",
        "Detenção na fossa (T) ........... 0,67 dia",
        f"Acumulação de lodo (K) .......... {sludge.at('97 dias')} (limpeza a cada 2 anos)",
    )

    m.heading("2) FOSSA SÉPTICA")
    k = sludge(97, 57)
    volume = m.figure("tank volume", 1000 + people * (50 * 0.67 + k * 0.2), 0, fault=sludge)
    cubic = m.figure("tank volume in m3", volume / 1000)
    area = m.figure("tank plan area", cubic / 1.6, fault=unit)
    built = m.figure("built tank volume", 3.1 * 1.4 * 1.6)
    ratio = m.figure("length to width", 3.1 / 1.4)
    m.text(
        "Vu = 1000 + N (C.T + K.Lf)",
        f"Vu = 1000 + {people} x (50 x 0,67 + {sludge.at(str(k))} x 0,20)",
        f"Vu = {volume:=} lts, ou {cubic:=} m3",
        f"Área em planta p/ prof. útil de 1,60 m: {cubic} / 1,60 = {area:=} {unit('m2', 'm3')}",
        "Adotado: compr. 3,10 m; larg. 1,40 m; prof. útil 1,60 m",
        f"Vol. efetivo = 3,10 x 1,40 x 1,60 = {built:=} m3 --> OK",
        f"Relação compr./larg. = 3,10 / 1,40 = {ratio:=} (entre 2 e 4) --> OK",
    )

    m.heading("3) FILTRO ANAERÓBIO DE FLUXO ASCENDENTE")
    bed = m.figure("filter volume", factor(1.6, 1.06) * people * 50 * 0.75, 0, fault=factor)
    bed_cubic = m.figure("filter volume in m3", bed / 1000)
    section = m.figure("filter section", bed_cubic / 1.2)
    least = m.figure("least filter diameter", sqrt(4 * section / 3.14))
    diameter = m.given(factor(2.7, 2.2), 2)
    made = m.figure("built filter volume", 3.14 * diameter**2 / 4 * 1.2)
    m.text(
        "Detenção no filtro: Tf = 0,75 dia. Leito de brita nº 4 com 1,20 m, incluído o fundo falso.",
        "Vf = 1,6 . N . C . Tf",
        f"Vf = 1,6 x {people} x 50 x 0,75 = {bed:=} lts ({bed_cubic:=} m3)",
        f"Seção: S = {bed_cubic} / 1,20 = {section:=} m2",
        f"Diâm. mín. = raiz(4 x {section} / 3,14) = {least:=} m; adotado {diameter:=} m",
        f"Vol. efetivo = 3,14 x {diameter}² / 4 x 1,20 = {made:=} m3 --> OK",
    )

    m.heading("4) SUMIDOUROS")
    needed = m.figure("infiltration area", daily / 65)
    wall = m.figure("wall area", 3.14 * 2.5 * 3)
    floor = m.figure("floor area", 3.14 * 2.5**2 / 4)
    each = m.figure("area of one soakaway", wall + floor)
    count = m.given(few(3, 2), fault=few)
    total = m.figure("built infiltration area", count * each, fault=few)
    m.text(
        "O ensaio de infiltração deu Ci = 65 lts/m2/dia. Não se achou água até 7,00 m de sondagem.",
        f"Área necessária: Ai = Cd / Ci = {daily} / 65 = {few.at(needed)} m2",
        "Poços de tijolo em crivo, diâm. 2,50 m e altura útil 3,00 m:",
        f"Parede = 3,14 x 2,50 x 3,00 = {wall:=} m2",
        f"Fundo = 3,14 x 2,50² / 4 = {floor:=} m2",
        f"Área por poço = {wall} + {floor} = {each:=} m2",
        f"Adotados {count:=} sumidouros em paralelo.",
        f"Área instalada = {count} x {each} = {total:=} m2 --> OK",
    )

    m.heading("5) QUADRO RESUMO")
    m.table(
        ["UNIDADE", "QTDE", "MEDIDAS INTERNAS (m)", "CAPACIDADE"],
        ["Fossa", "1", "3,10 x 1,40 x 1,60", f"{built} m3"],
        ["Filtro", "1", f"diâm. {diameter} x 1,20", f"{made} m3"],
        ["Sumidouro", str(int(count)), "diâm. 2,50 x 3,00", f"{total:=} m2"],
        borders=False,
    )
    m.text("Obs.: manter 1,50 m de construções e divisas e 30 m do poço de água da escola.")
