"""A spring-fed gravity supply, pasted as strips of abbreviations with the values underneath."""

from itertools import pairwise
from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations",)
STYLE = Style(font="Arial Narrow", size=10, landscape=True, pasted=True, carry_printed=True)


def write(m: Memorial) -> None:
    old_size = m.fault("the present population uses 5 people a house, where 3.6 are declared")
    k_swap = m.fault("the peak-day flow uses K2 for K1")
    other_length = m.fault("the loss of reach 2 uses the length of reach 1")
    typed = m.fault("the velocity of reach 3 is typed over")
    ground = m.fault("the static pressure of reach 1 uses the ground of reach 2")
    weak = m.fault("the pipe class of reach 2 is under its static pressure", valued=False)
    fifth = m.fault("the required storage is a fifth of the peak day, where a third is declared")
    per_km = m.fault("the flow per metre is ten times too large")
    g, f = m.given, m.figure
    homes, size, rate, years, each, k1, k2 = g(236), g(3.6, 1), g(1.1, 1), g(20), g(140), g(1.2, 1), g(1.5, 1)
    now = f("present population", homes * old_size(size, 5), 0, fault=old_size)
    end = f("design population", now * (1 + rate / 100) ** years, 0)
    mean = f("mean flow", end * each / 86400)
    day = f("peak-day flow", mean * k_swap(k1, k2), fault=k_swap)
    peak = f("peak-hour flow", mean * k1 * k2)
    source, c = g(884.6, 2), g(140)

    lengths, levels = (g(640), g(1180), g(455)), (g(846.3, 2), g(815.75, 2), g(838.2, 2))
    rows, line, losses = [], source, []
    for i, ((start, stop), length, level) in enumerate(
        zip(pairwise(("CAP", "N1", "N2", "RAP")), lengths, levels, strict=True), 1
    ):
        bore = g((68.2, 65.0, 68.2)[i - 1], 1)
        at = typed if i == 3 else None
        speed = f(f"velocity {i}", 1.37 if at else day / 1000 / (pi * (bore / 1000) ** 2 / 4), fault=at)
        unit = f(f"unit loss {i}", 10643 * (day / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
        at = other_length if i == 2 else None
        loss = f(f"loss {i}", unit * (lengths[0] if at else length) / 1000, fault=at)
        losses.append(loss)
        line = f(f"piezometric level {i}", line - loss)
        dynamic = f(f"dynamic pressure {i}", line - level)
        at = ground if i == 1 else None
        static = f(f"static pressure {i}", source - (levels[1] if at else level), fault=at)
        rating = g(weak(100, 60), 0, "rating 2", fault=weak) if i == 2 else g(75 if i == 1 else 100)
        shown = weak.at(static) if i == 2 else static
        rows.append([f"{start}-{stop}", length, bore, speed, unit, loss, level, line, dynamic, shown, rating])
    whole, lost = f("length of the main", sum(lengths), 0), f("total loss", sum(losses))
    daily = f("peak-day volume", day * 86.4, 1)
    store = f("required storage", daily / fifth(3, 5), 1, fault=fifth)
    network = g(5270)
    spread = f("flow per metre", peak / network * per_km(1, 10), 6, fault=per_km)

    m.subject("water")
    m.sheet("MC", (13,) * 11)
    m.heading("GROTÃO DO JACATUPÉ - MEMORIAL DE CÁLCULO - SISTEMA POR GRAVIDADE")
    m.heading("A) POP. (crescimento geométrico)")
    m.table(
        ["Nº dom.", "hab/dom", "Po (hab)", "i (% a.a.)", "n (anos)", "Pf (hab)"], [homes, size, now, rate, years, end]
    )
    m.heading("B) VAZÕES")
    m.table(
        ["q (L/hab.d)", "K1", "K2", "Qméd (L/s)", "Qmd (L/s)", "Qmh (L/s)", "Qfonte (L/s)"],
        [each, k1, k2, mean, day, peak, g(5.4, 2)],
    )
    m.heading("C) ADUÇÃO (Qmd, 24 h/dia, Hazen-Williams)")
    m.table(["NA cap. (m)", "C"], [source, c])
    m.table(
        [
            "Trecho",
            "L (m)",
            "DI (mm)",
            "V (m/s)",
            "J (m/km)",
            "hf (m)",
            "CT jus (m)",
            "CP jus (m)",
            "Pdin (mca)",
            "Pest (mca)",
            "PN (mca)",
        ],
        *rows,
        ["Σ", whole, "", "", "", lost],
    )
    m.text("CT: cota do terreno. CP: cota piezométrica. Pest = NA cap. - CT. PN: pressão de serviço do tubo.")
    m.heading("D) RESERV. (Vnec = Vmd/3) E REDE (qL = Qmh/Lrede)")
    m.table(
        ["Vmd (m³/d)", "Vnec (m³)", "Vadot (m³)", "Lrede (m)", "qL (L/s.m)"],
        [daily, store, old_size.spoils(g(65)), network, spread],
    )
