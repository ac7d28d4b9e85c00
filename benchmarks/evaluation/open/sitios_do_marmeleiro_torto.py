"""A one-page note: the demands of three villages, in columns."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts",)
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    losses = m.fault("Lajinha's losses are added at 10% where 25% is stated")
    product = m.fault("Cancela Preta's population is not its houses times the occupancy")
    unit = m.fault("Marmeleiro Torto's flow in m³/h stands in the row of L/s")
    names = ("Marmeleiro Torto", "Lajinha", "Cancela Preta")
    rate, each = m.given(4, 1, "occupancy"), m.given(110, 0, "per capita")
    share, k1 = m.given(25, 0, "allowance for losses"), m.given(1.2, 2, "k1")
    houses = [m.given(n, 0, f"houses of {name}") for name, n in zip(names, (142, 67, 93), strict=True)]
    people = [
        m.figure(f"population of {names[0]}", houses[0] * rate, 0),
        m.figure(f"population of {names[1]}", houses[1] * rate, 0),
        m.figure(f"population of {names[2]}", product(houses[2] * rate, 327), 0, fault=product),
    ]
    net = [m.figure(f"net demand of {name}", p * each / 1000) for name, p in zip(names, people, strict=True)]
    gross = [
        m.figure(f"gross demand of {names[0]}", net[0] * (1 + share / 100)),
        m.figure(f"gross demand of {names[1]}", net[1] * (1 + losses(share, 10) / 100), fault=losses),
        m.figure(f"gross demand of {names[2]}", net[2] * (1 + share / 100)),
    ]
    flows = [
        m.figure(f"peak-day flow of {names[0]}", gross[0] * k1 / unit(86.4, 24), 3, fault=unit),
        m.figure(f"peak-day flow of {names[1]}", gross[1] * k1 / 86.4, 3),
        m.figure(f"peak-day flow of {names[2]}", gross[2] * k1 / 86.4, 3),
    ]
    total = m.figure("peak-day flow of the three", sum(flows), 3)
    m.subject("water")
    m.heading("SÍTIOS DO MARMELEIRO TORTO - QUADRO DE DEMANDAS")
    m.text("Localidades sem crescimento previsto; abastecimento contínuo.", "")
    m.text(
        f"Moradores por casa: {rate}",
        f"Cota por morador: {each} L/dia",
        f"Acréscimo para perdas: {share}% sobre o consumo líquido",
        f"Reforço do dia de maior consumo: {k1}",
        "",
    )
    m.table(
        ["Localidade", *names],
        ["Casas", *houses],
        ["Moradores", *people],
        ["Consumo líquido (m³/dia)", *net],
        ["Consumo com perdas (m³/dia)", *gross],
        ["Vazão do dia de maior consumo (L/s)", *flows],
    )
    m.text(f"Vazão a captar para as três localidades: {total:=} L/s")
