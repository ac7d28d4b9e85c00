"""A builder in Goiás: the tank and septic system of a site camp, on one scanned page."""

from math import pi, sqrt

from ..kit import Fault, Figure, Memorial, Style

FORMATS = ("docx", "scan")
STYLE = Style(font="Arial", size=11, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    days = m.fault("the reserve is said to be of 2 days and is computed for 3")
    stale = m.fault("the septic tank is computed for 36 people, and there are 46")
    water = m.figure("daily water use", 46 * 100, 0)
    reserve = m.figure("water reserve", water * days(2, 3), 0, fault=days)
    cubic = m.figure("water reserve in m³", reserve / 1000, 1)
    tanks = m.figure("tanks adopted", 3 * 5000, 0)
    grease = m.figure("grease trap", 2 * 46 + 20, 0)
    box = m.figure("grease trap as built", 0.5 * 0.5 * 0.6 * 1000, 0)
    m.heading("MEMÓRIA DE CÁLCULO HIDROSSANITÁRIA")
    m.text(
        "Obra: alojamento do canteiro Capão da Seriema - Campo Limpo do Araguaia/GO",
        f"Ocupação: N = {stale.at('46 pessoas')}. Local sem rede de esgoto. Referências: NBR 7229 e NBR 13969.",
    )
    m.heading("1) Caixa d'água")
    m.text(
        f"Consumo diário: CD = 46 x 100 L/pessoa = {water:=} L",
        f"Reserva para {days.at('2 dias')}: R = {water} x {days(2, 3)} = {reserve:=} L = {cubic:=} m³",
        f"Adotadas 3 caixas de polietileno de 5000 L, num total de {tanks:=} L.",
    )
    m.heading("2) Caixa de gordura")
    m.text(
        f"Vg = 2 x N + 20 = {grease:=} L",
        f"Adotada: 0,50 x 0,50 x 0,60 = {m.figure('grease trap in m³', box / 1000):=} m³ ({box:=} L)",
    )
    sewage = _septic_tank(m, stale)
    _disposal(m, sewage)
    m.text("O lodo será retirado uma vez por ano, por empresa licenciada.")


def _septic_tank(m: Memorial, stale: Fault) -> Figure:
    product = m.fault("3,00 x 1,40 x 1,70 is given as 7,74")
    sewage = m.figure("daily sewage", 46 * 80, 0)
    people = stale(46, 36)
    volume = m.figure("septic tank volume", 1000 + people * (80 * 0.83 + 57), 0, fault=stale)
    cubic = m.figure("septic tank volume in m³", volume / 1000)
    built = m.figure("septic tank as built", product(3 * 1.4 * 1.7, 7.74), fault=product)
    ratio = m.figure("length over width", 3 / 1.4)
    m.heading("3) Fossa séptica")
    m.table(
        ["Contribuição de despejos", "C = 80 L/pessoa.dia"],
        ["Período de detenção", "T = 0,83 dia"],
        ["Acumulação de lodo", "K = 57 dias"],
        ["Lodo fresco", "Lf = 1 L/pessoa.dia"],
        head=0,
        widths=(7, 6),
    )
    m.text(
        f"Contribuição diária: Cd = N x C = {sewage:=} L/dia",
        "V = 1000 + N x (C x T + K x Lf)",
        f"V = 1000 + {people} x (80 x 0,83 + 57 x 1) = {volume:=} L = {cubic:=} m³",
        f"Medidas internas úteis: 3,00 x 1,40 x 1,70 = {built:=} m³",
        f"Relação comprimento/largura: 3,00 / 1,40 = {ratio:=} (entre 2 e 4, atende)",
    )
    return sewage


def _disposal(m: Memorial, sewage: Figure) -> None:
    unit = m.fault("the filter's volume in litres is labelled m³", valued=False)
    few = m.fault("two soakaways give less area than is needed", valued=False)
    bed = m.figure("filter volume", 1.6 * sewage * 0.83, 0, fault=unit)
    plan = m.figure("filter area", bed / 1000 / 1.2)
    across = m.figure("filter diameter", sqrt(4 * plan / pi))
    ring = m.figure("filter area adopted", pi * 2.5**2 / 4)
    need = m.figure("soakage area needed", sewage / 70, fault=few)
    wall = m.figure("soakaway wall", 3.14 * 2 * 2.5)
    floor = m.figure("soakaway floor", 3.14 * 2**2 / 4)
    each = m.figure("area of one soakaway", wall + floor)
    total = m.figure("soakage area adopted", few(3, 2) * each, fault=few)
    m.heading("4) Filtro anaeróbio")
    m.text(
        f"Vu = 1,6 x N x C x T = 1,6 x 46 x 80 x 0,83 = {bed:=} {unit('L', 'm³')}",
        f"Altura do leito: h = 1,20 m. Seção: S = Vu / h = {plan:=} m²",
        f"Diâmetro correspondente: {across:=} m. Adotado anel de 2,50 m, com seção de {ring:=} m².",
    )
    m.heading("5) Sumidouros")
    m.text(
        "Taxa de infiltração obtida no ensaio: Ci = 70 L/m².dia",
        f"Área necessária: A = Cd / Ci = {sewage} / 70 = {need:=} m²",
        "Cada sumidouro terá 2,00 m de diâmetro e 2,50 m de altura útil.",
        f"Parede: 3,14 x 2,00 x 2,50 = {wall:=} m²",
        f"Fundo: 3,14 x 2,00² / 4 = {floor:=} m²",
        f"Área por unidade: {wall} + {floor} = {each:=} m²",
        f"Área adotada ({few(3, 2)} unidades): {few(3, 2)} x {each} = {total:=} m²",
    )
