"""A one-page note: a gravity main in two stretches, with results ahead of their formulas."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts",)
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    unit = m.fault("the flow in m³/day is labelled m³/h")
    misprint = m.fault("the end pressure's formula adds the losses that its result subtracts", valued=False)
    other = m.fault("the second stretch's loss substitutes the first stretch's length")
    q = m.given(1.9, 2, "flow")
    start, end = m.given(728.5, 2, "spring box level"), m.given(691.3, 2, "arrival level")
    l1, l2 = m.given(940, 0, "length of stretch 1"), m.given(615, 0, "length of stretch 2")
    d1, d2 = m.given(77.2, 1, "bore of stretch 1"), m.given(54.6, 1, "bore of stretch 2")
    c, least = m.given(140, 0, "Hazen-Williams C"), m.given(5, 0, "least end pressure")
    hourly = m.figure("flow in m³/h", q * unit(3.6, 86.4), fault=unit)
    fall = m.figure("available head", start - end)
    u1, u2 = (
        m.figure(f"velocity of stretch {n}", q / 1000 / (pi * (d / 1000) ** 2 / 4)) for n, d in ((1, d1), (2, d2))
    )
    i1, i2 = (
        m.figure(f"unit loss of stretch {n}", 10643 * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87)
        for n, d in ((1, d1), (2, d2))
    )
    h1 = m.figure("loss of stretch 1", i1 * l1 / 1000)
    used = m.given(other(l2, l1), 0)
    h2 = m.figure("loss of stretch 2", i2 * used / 1000, fault=other)
    left = m.figure("end pressure", fall - h1 - h2)
    m.subject("water")
    m.heading("Nota de cálculo: adução por gravidade da Descida do Araticunzeiro")
    m.text(
        f"vazão aduzida: {q} L/s, ou {hourly:=} m³/h",
        f"nível na caixa da nascente: Z0 = {start} m",
        f"cota de entrada no reservatório: Z2 = {end} m",
        f"carga disponível: Δz = {fall:=} m   (Z0 − Z2 = {start} − {end})",
        f"tubos de PVC, Hazen-Williams com C = {c}; perdas localizadas desprezadas",
    )
    m.heading(f"-- Trecho 1: L1 = {l1} m, Ø interno {d1} mm --")
    m.text(
        f"velocidade: U1 = {u1:=} m/s",
        f"gradiente: i1 = {i1:=} m/km",
        f"perda: Δh1 = {h1:=} m   (i1 · L1 = {i1} · {l1} / 1000)",
    )
    m.heading(f"-- Trecho 2: L2 = {l2} m, Ø interno {d2} mm --")
    m.text(
        f"velocidade: U2 = {u2:=} m/s",
        f"gradiente: i2 = {i2:=} m/km",
        f"perda: Δh2 = {h2:=} m   (i2 · L2 = {i2} · {used} / 1000)",
        "",
        f"pressão na chegada: pc = {misprint.at(left)} mca   ({misprint.at(misprint('Δz − Δh1 − Δh2', 'Δz + Δh1 + Δh2'))})",
        f"mínimo exigido na chegada: {least} mca; atende",
    )
