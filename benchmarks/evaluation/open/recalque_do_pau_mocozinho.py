"""A one-page note: a rising main and its pump, with every substitution printed."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ()
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    length = m.fault("1.480 m is substituted for the declared 1.840 m of main")
    misprint = m.fault("the velocity's formula is printed without the square of the diameter", valued=False)
    small = m.fault("the adopted motor is under the power required", valued=False)
    q, pipe, d = m.given(6.5, 2, "pumped flow"), m.given(1840, 0, "length"), m.given(108.4, 1, "inner diameter")
    c, eta = m.given(140, 0, "Hazen-Williams C"), m.given(64, 0, "pump efficiency")
    low, high = m.given(312.4, 2, "suction level"), m.given(351.9, 2, "delivery level")
    local, spare = m.given(1.1, 2, "local losses"), m.given(20, 0, "motor margin")
    qs, ds = m.given(q / 1000, 4), m.given(d / 1000, 4)
    v = m.figure("velocity", 4 * qs / (pi * ds**2))
    j = m.figure("unit loss", 10.643 * qs**1.85 / (c**1.85 * ds**4.87), 5)
    used = m.given(length(pipe, 1480), 0)
    hf = m.figure("friction loss", j * used, fault=length)
    hg = m.figure("static lift", high - low)
    head = m.figure("total head", hg + hf + local)
    power = m.figure("shaft power", q * head / (75 * eta / 100))
    need = m.figure("power with margin", power * (1 + spare / 100))
    motor = m.given(small(10, 6), 0, "adopted motor", fault=small)
    m.subject("water")
    m.heading("Recalque do Pau-Mocozinho: adutora e conjunto elevatório")
    m.text(
        "1) Dados",
        f"Vazão de recalque Q = {q} L/s",
        f"Extensão da adutora L = {pipe} m",
        f"PVC DEFoFo DN 100, diâmetro interno D = {d} mm, C = {c}",
        f"NA de sucção = {low} m; cota de chegada = {high} m",
        f"Perdas localizadas hl = {local} m",
        f"Rendimento da bomba = {eta}%; folga do motor = {spare}%",
        "",
        "2) Adutora",
    )
    m.equation(
        f"V = {misprint.at(misprint('4·Q/(π·D²)', '4·Q/(π·D)'))} = {misprint.at(v)} m/s",
        f"J = 10,643·Q^1,85/(C^1,85·D^4,87) = 10,643 × {qs}^1,85/({c}^1,85 × {ds}^4,87) = {j:=} m/m",
        f"hf = J·L = {j} × {used} = {hf:=} m",
    )
    m.text("", "3) Bomba")
    m.equation(
        f"Hg = {high} - {low} = {hg:=} m",
        f"Hman = Hg + hf + hl = {hg} + {hf} + {local} = {head:=} m",
        f"P = Q·Hman/(75·η) = {q} × {head}/(75 × 0,64) = {power:=} cv",
        f"Pm = 1,20·P = 1,20 × {power} = {need:=} cv",
    )
    m.text(f"Motor adotado: {motor:=} cv")
