"""A one-page note: a consumption table of count times unit value, and the well's hours."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ()
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    product = m.fault("the school's consumption is not its pupils times the unit value")
    share = m.fault("the allowance for losses is 12% of the subtotal where 20% is stated")
    twice = m.fault("the well's yield is given as 5,4 m³/h and as 4,5 m³/h", valued=False)
    uses = (
        ("Residências", "morador", 236, 120),
        ("Escola", "aluno", 85, 50),
        ("Posto de saúde", "atendimento", 30, 25),
        ("Casa de farinha", "fornada", 6, 180),
        ("Bebedouro do gado", "cabeça", 140, 45),
    )
    rows, parts = [], []
    for name, unit, count, value in uses:
        n, each = m.given(count, 0, f"count of {name}"), m.given(value, 0, f"unit use of {name}")
        school = name == "Escola"
        part = m.figure(
            f"use of {name}", product(n * each, 2450) if school else n * each, 0, fault=product if school else None
        )
        parts.append(part)
        rows.append([name, n, unit, each, part])
    percent, well = m.given(20, 0, "allowance for losses"), m.given(5.4, 1, "well yield")
    again = m.given(twice(5.4, 4.5), 1, "well yield, restated", fault=twice)
    subtotal = m.figure("subtotal", sum(parts), 0)
    losses = m.figure("losses", subtotal * share(percent, 12) / 100, 0, fault=share)
    total = m.figure("daily total", subtotal + losses, 0)
    cubic = m.figure("daily total in m³", total / 1000)
    hours = m.figure("pumping hours", cubic / well, 1)
    m.subject("water")
    m.heading("Estimativa de consumo do Núcleo do Guabirobão Seco")
    m.text(f"Manancial: poço tubular existente, com vazão de exploração de {twice.at(well)} m³/h.", "")
    m.table(
        ["Uso", "Qtde.", "Unidade", "L/unid./dia", "L/dia"],
        *rows,
        ["Subtotal", "", "", "", subtotal],
        [f"Perdas ({percent}% do subtotal)", "", "", "", losses],
        ["TOTAL", "", "", "", total],
        borders=False,
    )
    m.text(
        f"- Produção diária necessária: {cubic:=} m³",
        f"- Vazão de exploração do poço: {again:=} m³/h",
        f"- Tempo de bombeamento: {hours:=} horas por dia",
    )
