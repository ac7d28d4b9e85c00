"""A one-page note: chlorination and contact tank, as a numbered table without formulas."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("plant",)
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    content = m.fault("the hypochlorite is worked at 56% of chlorine where 65% is stated")
    unit = m.fault("the dosing flow in mL/min is labelled L/h")
    twice = m.fault("the contact time is given as 30 min and as 20 min", valued=False)
    q, hours = m.given(27, 1, "treated flow"), m.given(18, 0, "hours a day")
    dose, active = m.given(2.5, 1, "dose"), m.given(65, 0, "active chlorine")
    strength, time = m.given(20, 0, "solution strength"), m.given(30, 0, "contact time")
    again = m.given(twice(30, 20), 0, "contact time, restated", fault=twice)
    day = m.figure("daily volume", q * hours, 0)
    chlorine = m.figure("chlorine a day", day * dose / 1000, 3)
    product = m.figure("hypochlorite a day", chlorine / content(active, 56) * 100, 3, fault=content)
    month = m.figure("hypochlorite a month", product * 30, 1)
    solution = m.figure("solution a day", product * 1000 / strength, 1)
    pump = m.figure("dosing flow", solution / hours * unit(1, 1000 / 60), fault=unit)
    need = m.figure("contact volume required", q * time / 60)
    a, b, h = m.given(4.5, 2, "tank length"), m.given(2, 2, "tank width"), m.given(1.6, 2, "water depth")
    volume = m.figure("contact volume built", a * b * h)
    real = m.figure("contact time reached", volume / q * 60, 1)
    m.subject("water")
    m.heading("DESINFECÇÃO - SAA OLHO D'ÁGUA DO JENIPAPARANA")
    m.table(
        ["Item", "Discriminação", "Unid.", "Valor"],
        ["1.1", "Vazão tratada", "m³/h", q],
        ["1.2", "Funcionamento", "h/dia", hours],
        ["1.3", "Dosagem de cloro", "mg/L", dose],
        ["1.4", "Cloro ativo no hipoclorito de cálcio", "%", active],
        ["1.5", "Produto comercial na solução", "g/L", strength],
        ["1.6", "Tempo de contato de projeto", "min", twice.at(time)],
        ["2.1", "Água tratada por dia", "m³", day],
        ["2.2", "Cloro necessário", "kg/dia", chlorine],
        ["2.3", "Hipoclorito necessário", "kg/dia", product],
        ["2.4", "Estoque para 30 dias", "kg", month],
        ["2.5", "Solução consumida", "L/dia", solution],
        ["2.6", "Vazão da dosadora", "L/h", pump],
        ["3.1", "Volume mínimo do tanque de contato", "m³", need],
        ["3.2", "Comprimento x largura x lâmina", "m", f"{a} x {b} x {h}"],
        ["3.3", "Volume útil do tanque", "m³", volume],
        ["3.4", "Detenção obtida", "min", real],
    )
    m.text(f"Obs.: o tanque tem chicanas e foi dimensionado para o tempo de contato de projeto de {again:=} min.")
