"""An architect's short preliminary study of a school's tanks and septic tank, which only its arithmetic can check."""

from math import sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("pdf", "scan")
STYLE = Style(font="Arial", size=11, carry_printed=True)


def write(m: Memorial) -> None:
    m.heading("Estudo preliminar hidrossanitário – Escola do Alto da Imbuia")
    m.text("Prédio térreo, em turno único, abastecido pela rede pública. Não há coletor de esgoto na rua.")
    _tanks(m, _consumption(m))
    _sewage(m)


def _consumption(m: Memorial) -> Figure:
    wrong_row = m.fault("the kitchen row gives 4.800 L for 240 meals of 25 L")
    uses = [
        ("Alunos", "240", "50 L/aluno", m.figure("pupils' use", 240 * 50, 0)),
        ("Funcionários", "18", "50 L/pessoa", m.figure("staff's use", 18 * 50, 0)),
        ("Refeições", "240", "25 L/refeição", m.figure("kitchen's use", 240 * wrong_row(25, 20), 0, fault=wrong_row)),
        ("Horta (m²)", "300", "1,5 L/m²", m.figure("garden's use", 300 * 1.5, 0)),
    ]
    total = m.figure("daily use", sum(use[3] for use in uses), 0)
    m.heading("I – Consumo diário (CD)")
    m.table(["Uso", "Quantidade", "Consumo unitário", "Litros por dia"], *uses, ["Total (CD)", "", "", total])
    return total


def _tanks(m: Memorial, daily: Figure) -> None:
    share = m.fault("the upper tank is said to take 40% and is computed with 0,30")
    unit = m.fault("the pump's flow in L/s is labelled m³/s", valued=False)
    reserve = m.figure("two days' reserve", 2 * daily, 0)
    lower = m.figure("cistern needed", 0.6 * reserve, 0)
    upper = m.figure("upper tank needed", share(0.4, 0.3) * reserve, 0, fault=share)
    cistern = m.figure("cistern volume", 4 * 3.5 * 1.8)
    flow = m.figure("pump flow", daily / 1000 / 5)
    litres = m.figure("pump flow in L/s", flow / 3.6, fault=unit)
    diameter = m.figure("delivery diameter", 1300 * (5 / 24) ** 0.25 * sqrt(flow / 3600), 1)
    m.heading("II – Caixas d'água e recalque")
    m.text(
        f"Reserva para dois dias: R = 2 x CD = 2 x {daily} = {reserve:=} L",
        f"Cisterna (60% da reserva): 0,60 x {reserve} = {lower:=} L",
        f"Caixa superior (40% da reserva): {share('0,40', '0,30')} x {reserve} = {upper:=} L",
        f"Cisterna prevista: 4,00 x 3,50 x 1,80 = {cistern:=} m³. No alto, duas caixas de 10.000 L.",
        f"Bomba ligada 5 horas por dia: Qr = {m.given(daily / 1000, 2)} / 5 = {flow:=} m³/h",
        f"Em outra unidade, Qr = {litres:=} {unit('L/s', 'm³/s')}",
        f"Tubo de recalque: Dr = 1.300 x (5/24)^[0,25] x ({flow}/3.600)^[0,5] = {diameter:=} mm",
        "Usar PVC soldável de 40 mm (interno de 35,2 mm).",
    )


def _sewage(m: Memorial) -> None:
    forgotten = m.fault("the septic tank's volume leaves out the 1.000 L of its formula")
    slip = m.fault("12.900 / 70 is given as 148,3")
    people = m.figure("contributors", 240 + 18, 0)
    daily = m.figure("daily sewage", people * 50, 0)
    volume = m.figure("septic tank needed", forgotten(1000, 0) + people * (50 * 0.5 + 65 * 0.2), 0, fault=forgotten)
    built = m.figure("septic tank volume", 3.6 * 1.7 * 1.9)
    bed = m.figure("anaerobic filter", 1.6 * people * 50 * 0.5, 0)
    plan = m.figure("filter area", bed / 1000 / 1.2)
    area = m.figure("infiltration area", slip(daily / 70, 148.3), 1, fault=slip)
    trenches = m.figure("trench length", area / 0.9, 1)
    m.heading("III – Fossa séptica, filtro e valas")
    m.text(
        "Os despejos da cozinha terão tratamento à parte e não entram nesta conta.",
        f"Contribuintes: N = 240 + 18 = {people:=} pessoas",
        "C = 50 L/pessoa.dia; T = 0,50 dia; K = 65 dias; Lf = 0,20 L/pessoa.dia",
        f"Despejo diário: N x C = {daily:=} L",
        "Volume útil da fossa: V = 1.000 + N x (C x T + K x Lf)",
        f"V = 1.000 + {people} x (50 x 0,50 + 65 x 0,20) = {volume:=} L",
        f"Fossa prevista: 3,60 x 1,70 x 1,90 = {built:=} m³",
        f"Filtro anaeróbio: Vf = 1,6 x N x C x T = {bed:=} L",
        f"Com leito de 1,20 m, a área do filtro é {m.given(bed / 1000, 2)} / 1,20 = {plan:=} m²",
        f"Solo que absorve 70 L/m².dia: área de infiltração = {daily} / 70 = {area:=} m²",
        f"Valas com 0,90 m de fundo: {area} / 0,90 = {trenches:=} m. Prever 8 valas de 26 m.",
    )
