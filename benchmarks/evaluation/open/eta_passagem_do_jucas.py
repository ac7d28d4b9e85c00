"""A utility's typed form for a treatment plant: dot leaders, results with no symbol, a data sheet ahead of the body."""

from math import pi, sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("text",)
STYLE = Style(wrap=110, header="Serviço Autônomo de Água - ETA Passagem do Jucás - verificação das unidades")


def _entry(m: Memorial, name: str, value: Figure | str, unit: str = "") -> None:
    shown = f"{value:=}" if isinstance(value, Figure) else value
    m.text(f"  {name} {'.' * (62 - len(name))}: {shown} {unit}")


def write(m: Memorial) -> None:
    stale = m.fault("the data sheet gives 13,50 l/s, from another plant; the body has 8,76 l/s", valued=False)
    demand = m.figure("peak-day demand", 3850 * 130 * 1.2 / 1000)
    produced = m.figure("daily production", demand * 1.05)
    flow = m.figure("plant flow", produced / 20)
    litres = m.figure("plant flow in l/s", flow / 3.6)
    m.heading("ESTAÇÃO DE TRATAMENTO DE PASSAGEM DO JUCÁS - CICLO COMPLETO")
    m.heading("A) Quadro-resumo")
    _entry(m, "Habitantes servidos no horizonte", "3.850")
    _entry(m, "Capacidade nominal da estação", m.given(stale(litres, 13.5), 2, fault=stale), "l/s")
    _entry(m, "Regime de trabalho", "20", "horas por dia")
    _entry(m, "Filtros", "2", "unidades, fluxo descendente")
    _entry(m, "Reservatório de água tratada", "250", "m3")
    m.heading("B) Produção")
    _entry(m, "População de fim de plano", "3.850", "hab")
    _entry(m, "Consumo por habitante", "130", "l/dia")
    _entry(m, "Reforço do dia de maior consumo", "1,20")
    _entry(m, "Demanda do dia de maior consumo", demand, "m3/dia")
    _entry(m, "Gasto interno com lavagens e descargas", "5", "%")
    _entry(m, "Volume a tratar", produced, "m3/dia")
    _entry(m, "Vazão de tratamento, em 20 horas de trabalho", flow, "m3/h")
    _entry(m, "Idem", stale.at(litres), "l/s")
    _clarification(m, flow)
    m.page()
    _filters(m, flow)
    _chemicals(m, produced)
    m.heading("G) Contato e reservação")
    _entry(m, "Tempo de contato do cloro", "30", "min")
    _entry(m, "Volume mínimo do tanque de contato", m.figure("contact volume", flow / 2), "m3")
    _entry(m, "Tanque a construir", "18,00", "m3")
    _entry(m, "Reserva necessária (um terço da demanda máxima diária)", m.figure("storage", demand / 3), "m3")
    _entry(m, "Reservatório a construir", "250", "m3")


def _clarification(m: Memorial, flow: Figure) -> None:
    m.heading("C) Floculador hidráulico")
    _entry(m, "Detenção pretendida", "25", "min")
    _entry(m, "Volume requerido", m.figure("flocculator volume needed", flow * 25 / 60), "m3")
    _entry(m, "Medidas úteis", "2,40 x 2,40 x 2,50", "m")
    volume = m.figure("flocculator volume", 2.4 * 2.4 * 2.5)
    _entry(m, "Volume obtido", volume, "m3")
    _entry(m, "Detenção resultante", m.figure("flocculation time", volume / flow * 60, 1), "min")
    m.heading("D) Decantador convencional")
    m.text("As taxas de aplicação referem-se à vazão de tratamento, estendida às 24 horas.")
    _entry(m, "Taxa de escoamento superficial limite", "25", "m3/m2.dia")
    _entry(m, "Superfície requerida", m.figure("settler area needed", flow * 24 / 25), "m2")
    _entry(m, "Medidas em planta", "3,20 x 10,00", "m")
    area = m.figure("settler area", 3.2 * 10)
    _entry(m, "Superfície obtida", area, "m2")
    _entry(m, "Taxa resultante", m.figure("settling rate", flow * 24 / area), "m3/m2.dia")
    _entry(m, "Profundidade útil", "3,00", "m")
    _entry(m, "Permanência da água", m.figure("settling time", area * 3 / flow), "h")


def _filters(m: Memorial, flow: Figure) -> None:
    narrow = m.fault("filters of 1,50 m are adopted where 1,64 m is needed", valued=False)
    longer = m.fault("the wash volume is for 15 min where the form says 10 min")
    total = m.figure("filter area needed", flow * 24 / 180)
    each = m.figure("area needed per filter", total / 2)
    diameter = m.given(narrow(1.8, 1.5), 2, fault=narrow)
    area = m.figure("area of a filter", pi * diameter**2 / 4)
    wash = m.figure("wash flow", area * 0.8 * 60)
    m.heading("E) Filtros rápidos de areia")
    _entry(m, "Taxa de filtração limite", "180", "m3/m2.dia")
    _entry(m, "Área filtrante requerida", total, "m2")
    _entry(m, "Número de unidades", "2")
    _entry(m, "Área requerida por unidade", each, "m2")
    _entry(m, "Diâmetro correspondente", narrow.at(m.figure("filter diameter needed", sqrt(4 * each / pi))), "m")
    _entry(m, "Diâmetro adotado", diameter, "m")
    _entry(m, "Área de cada filtro", area, "m2")
    _entry(m, "Taxa de filtração resultante", narrow.at(m.figure("filtration rate", flow * 12 / area, 1)), "m3/m2.dia")
    m.text("", "Lava-se um filtro por dia, alternadamente, com água do castelo de lavagem, de 25 m3.")
    _entry(m, "Velocidade ascensional", "0,80", "m/min")
    _entry(m, "Duração da lavagem", longer.at("10"), "min")
    _entry(m, "Vazão de lavagem", wash, "m3/h")
    _entry(m, "Água gasta em uma lavagem", m.figure("wash volume", wash * longer(10, 15) / 60, fault=longer), "m3")


def _chemicals(m: Memorial, produced: Figure) -> None:
    transposed = m.fault("the monthly alum has two digits transposed")
    all_day = m.fault("the dosing pump's flow is spread over 24 h; the plant works 20 h")
    multiplied = m.fault("the hypochlorite is the chlorine times its 65% strength, not divided by it")
    alum = m.figure("alum a day", produced * 25 / 1000)
    month = m.figure("alum a month", transposed(alum * 30, 743.0), 1, fault=transposed)
    solution = m.figure("alum solution a day", alum / 0.05, 1)
    chlorine = m.figure("chlorine a day", produced * 2.5 / 1000)
    product = m.figure("hypochlorite a day", multiplied(chlorine / 0.65, chlorine * 0.65), fault=multiplied)
    m.heading("F) Casa de química")
    _entry(m, "Dose média de sulfato de alumínio", "25", "mg/l")
    _entry(m, "Gasto diário de sulfato", alum, "kg")
    _entry(m, "Estoque para 30 dias", month, "kg")
    _entry(m, "Concentração da solução", "5", "%")
    _entry(m, "Solução preparada por dia", solution, "litros")
    _entry(m, "Vazão da bomba dosadora", m.figure("dosing flow", solution / all_day(20, 24), fault=all_day), "l/h")
    _entry(m, "Dose de cloro", "2,5", "mg/l")
    _entry(m, "Gasto diário de cloro", chlorine, "kg")
    _entry(m, "Teor ativo do hipoclorito de cálcio", "65", "%")
    _entry(m, "Gasto diário de hipoclorito", product, "kg")
