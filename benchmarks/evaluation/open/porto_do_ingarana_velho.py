"""A one-page note: suction and NPSH, as pasted values under abbreviations."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("abbreviations",)
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    twice = m.fault("the required NPSH is given as 3,20 m and as 2,30 m", valued=False)
    product = m.fault("the suction's friction loss is not the unit loss times the length")
    q, d = m.given(54, 1, "flow"), m.given(125, 0, "suction diameter")
    axis, level = m.given(143.1, 2, "pump axis level"), m.given(139.95, 2, "lowest river level")
    length, j, k = m.given(9.5, 2, "suction length"), m.given(0.014, 4, "unit loss"), m.given(3.05, 2, "sum of K")
    air, vapour = m.given(10.16, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    required, margin = m.given(3.2, 2, "required NPSH"), m.given(0.5, 2, "least margin")
    again = m.given(twice(3.2, 2.3), 2, "required NPSH, restated", fault=twice)
    lift = m.figure("suction lift", axis - level)
    v = m.figure("suction velocity", q / 3600 / (pi * (d / 1000) ** 2 / 4))
    kinetic = m.figure("velocity head", v**2 / 19.62, 3)
    friction = m.figure("friction loss", product(j * length, 1.33), fault=product)
    local = m.figure("local loss", k * kinetic)
    loss = m.figure("suction loss", friction + local)
    available = m.figure("available NPSH", air - vapour - lift - loss)
    spare = m.figure("NPSH margin", available - required)
    m.subject("water")
    m.heading("CAPTAÇÃO PORTO DO INGARANA VELHO * SUCÇÃO E CAVITAÇÃO")
    m.text("ENTRADAS")
    m.table(
        ["Vazão (m³/h)", q, "Diâm. int. sucção (mm)", d],
        ["Cota eixo bomba (m)", axis, "NA mín. rio (m)", level],
        ["Compr. sucção (m)", length, "Perda unit. J (m/m)", j],
        ["Soma K peças", k, "NPSH req. (m)", twice.at(required)],
        ["P. atm. (mca)", air, "P. vapor 30 °C (mca)", vapour],
        head=0,
        borders=False,
    )
    m.text("SAÍDAS")
    m.table(
        ["Alt. geom. sucção", lift, "m"],
        ["Veloc. sucção", v, "m/s"],
        ["Carga cinética", kinetic, "m"],
        ["Perda distrib.", friction, "m"],
        ["Perda localiz.", local, "m"],
        ["Perda total sucção", loss, "m"],
        ["NPSH disp.", available, "m"],
        ["Folga s/ NPSH req.", spare, "m"],
        head=0,
        borders=False,
    )
    m.text(
        f"Bomba selecionada: centrífuga horizontal, NPSH req. de {again:=} m na vazão de projeto.",
        f"Folga mínima exigida: {margin} m. Não há cavitação.",
    )
