"""Three villages in Pernambuco, a chapter each for well, main and tank, after a data sheet. Model-written."""

from math import pi, sqrt
from types import SimpleNamespace

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(
    font="Times New Roman", size=12, header="SAA Facheiro do Moxotozinho – Memorial de Cálculo", carry_printed=True
)

# name, houses, well yield, ground, dynamic level, tank inlet, length, riser loss, efficiency, motor, tank
VILLAGES = (
    ("Facheiro", 142, 9.5, 612.4, 48.0, 636.8, 860, 2.6, 58, 6.0, 40),
    ("Sítio Quipá Novo", 87, 6.0, 598.7, 36.5, 627.3, 1340, 1.4, 52, 4.0, 25),
    ("Lagoa da Jurema Torta", 113, 7.2, 640.2, 61.0, 661.9, 525, 2.1, 55, 5.0, 30),
)


def write(m: Memorial) -> None:
    stale_length = m.fault("the loss of Sítio Quipá Novo uses the 860 m of Facheiro for its 1,340 m")
    no_level = m.fault("the static lift of Lagoa da Jurema Torta leaves out the dynamic level")
    no_k1 = m.fault("the peak-hour flow of Facheiro leaves out K1")
    small_tank = m.fault("the tank of Lagoa da Jurema Torta is 20 m³, under its need", valued=False)
    sheet_head = m.fault("the data sheet gives Facheiro another total head than the body")

    per_house, rate, years = (
        m.given(3.8, 1, "people per house"),
        m.given(1.2, 1, "growth rate"),
        m.given(20, 0, "horizon"),
    )
    each, k1, k2 = m.given(120, 0, "per capita"), m.given(1.2, 1, "K1"), m.given(1.5, 1, "K2")
    hours, c, bore = m.given(14, 0, "pumping hours"), m.given(140, 0, "C"), m.given(51.4, 1, "bore")

    parts = []
    for i, (name, houses, well, ground, level, inlet, length, riser, eta, motor, tank) in enumerate(VILLAGES):
        first, second, third = i == 0, i == 1, i == 2
        p = SimpleNamespace(name=name)
        p.houses, p.well = m.given(houses, 0, f"houses of {name}"), m.given(well, 2, f"well yield of {name}")
        p.ground, p.level = m.given(ground, 2, f"well ground of {name}"), m.given(level, 2, f"dynamic level of {name}")
        p.inlet, p.length = m.given(inlet, 2, f"tank inlet of {name}"), m.given(length, 0, f"length of {name}")
        p.minor, p.eta = (
            m.given(riser, 2, f"riser and fittings loss of {name}"),
            m.given(eta, 0, f"efficiency of {name}"),
        )
        p.motor = m.given(motor, 1, f"motor of {name}")
        p.tank = m.given(
            small_tank(tank, 20) if third else tank, 0, f"tank of {name}", fault=small_tank if third else None
        )
        p.now = m.figure(f"present population of {name}", houses * per_house, 0)
        p.people = m.figure(f"design population of {name}", p.now * (1 + rate / 100) ** years, 0)
        p.mean = m.figure(f"mean flow of {name}", p.people * each / 86400, 3)
        p.day = m.figure(f"peak-day flow of {name}", p.mean * k1, 3)
        p.hour = m.figure(
            f"peak-hour flow of {name}",
            (no_k1(p.day, p.mean) if first else p.day) * k2,
            3,
            fault=no_k1 if first else None,
        )
        p.flow = m.figure(f"pumped flow of {name}", p.day * 24 / hours, 3)
        p.cubic = m.figure(f"pumped flow in m³/h of {name}", p.flow * 3.6)
        p.share = m.figure(f"share of the well yield of {name}", p.cubic / well * 100, 1)
        q, d = p.flow / 1000, bore / 1000
        p.bresse = m.figure(f"economic diameter of {name}", 1000 * 1.1 * sqrt(q), 1)
        p.speed = m.figure(f"velocity of {name}", 4 * q / (pi * d * d))
        p.slope = m.figure(f"unit loss of {name}", 10.643 * q**1.85 / (c**1.85 * d**4.87), 5)
        p.loss = m.figure(
            f"friction loss of {name}",
            p.slope * (stale_length(length, 860) if second else length),
            fault=stale_length if second else None,
        )
        p.lift = m.figure(
            f"static lift of {name}",
            inlet - ground + (no_level(level, 0) if third else level),
            fault=no_level if third else None,
        )
        p.head = m.figure(f"total head of {name}", p.lift + p.loss + p.minor)
        p.power = m.figure(f"power of {name}", p.flow * p.head / (75 * eta / 100))
        p.rated = m.figure(f"power with margin of {name}", p.power * 1.3)
        p.volume = m.figure(f"peak-day volume of {name}", p.day * 86.4)
        p.need = m.figure(f"storage needed of {name}", p.volume / 3)
        parts.append(p)
    people = m.figure("total design population", sum(p.people for p in parts), 0)
    pipe = m.figure("total length of mains", sum(p.length for p in parts), 0)
    a, b, z = parts
    listed = m.figure("total head of Facheiro in the data sheet", sheet_head(a.head, 78.35), fault=sheet_head)

    m.subject("water")
    m.heading("SISTEMAS SIMPLIFICADOS DE FACHEIRO DO MOXOTOZINHO – PE")
    m.text(
        "O distrito, no sertão pernambucano, reúne três povoados hoje servidos por carro-pipa. Cada um terá poço tubular com bomba submersa, adutora e reservatório elevado próprios, sem interligação."
    )
    m.heading("1. Ficha técnica")
    m.table(
        ["Característica", *(p.name for p in parts)],
        ["População de projeto (hab)", *(f"{p.people}" for p in parts)],
        ["Vazão de recalque (m³/h)", *(f"{p.cubic}" for p in parts)],
        ["Extensão da adutora (m)", *(f"{p.length}" for p in parts)],
        ["Altura manométrica (mca)", listed, f"{b.head}", f"{z.head}"],
        ["Motor (cv)", *(f"{p.motor}" for p in parts)],
        ["Reservatório elevado (m³)", f"{a.tank}", f"{b.tank}", small_tank.at(z.tank)],
    )
    m.text(f"No conjunto, a obra atende {people:=} habitantes em fim de plano e assenta {pipe:=} m de adutoras.")
    m.heading("2. Parâmetros e fórmulas comuns")
    m.table(
        ["Ocupação", f"{per_house} hab/domicílio"],
        ["Crescimento geométrico", f"{rate} % ao ano, por {years} anos"],
        ["Consumo per capita, com perdas", f"{each} L/hab.dia"],
        ["Coeficientes de reforço", f"K1 = {k1} e K2 = {k2}"],
        ["Funcionamento das bombas", f"{hours} h/dia"],
        ["Tubo das adutoras", f"PVC PBA classe 20, DN 50, diâmetro interno de {bore} mm, C = {c}"],
        ["Folga sobre a potência calculada", "30 %"],
        ["Reservação mínima", "1/3 do volume do dia de maior consumo"],
        head=0,
    )
    m.text("Nas expressões de Bresse e de Hazen-Williams, Q está em m³/s e D em metros; na da potência, Q está em L/s.")
    m.equation(
        "D = 1,1 · sqrt[Q]", "J = frac[10,643 · Q^[1,85]][C^[1,85] · D^[4,87]]", "Pot = frac[Q · H_[man]][75 · η]"
    )
    for n, p in enumerate(parts, 3):
        m.heading(f"{n}. {p.name}")
        m.heading(f"{n}.1 População e vazões")
        m.text(
            f"Domicílios cadastrados: {p.houses}",
            f"População atual: {p.now:=} habitantes",
            f"População de projeto: {p.people:=} habitantes",
            f"Vazão média: {p.mean:=} L/s",
            f"Vazão máxima diária: {p.day:=} L/s",
            f"Vazão máxima horária: {p.hour:=} L/s",
            f"Vazão de recalque: {p.flow:=} L/s, ou {p.cubic:=} m³/h",
        )
        m.heading(f"{n}.2 Poço e adutora")
        m.text(
            f"O poço tem a boca na cota {p.ground} m, nível dinâmico a {p.level} m de profundidade e vazão de explotação de {p.well} m³/h, da qual o projeto utiliza {p.share:=} %. A adutora percorre {p.length} m até a entrada do reservatório, na cota {p.inlet} m.",
            f"Diâmetro econômico: {p.bresse:=} mm (adotado DN 50)",
            f"Velocidade: {p.speed:=} m/s",
            f"Perda de carga unitária: {p.slope:=} m/m",
            f"Perda de carga ao longo da adutora: {p.loss:=} m",
            f"Perdas no edutor e nas peças (dado do fornecedor): {p.minor} m",
            f"Altura geométrica: {p.lift:=} m",
        )
        m.heading(f"{n}.3 Conjunto motobomba")
        head = sheet_head.at(p.head) if p is a else f"{p.head:=}"
        motor = no_level.spoils(p.motor) if p is z else f"{p.motor}"
        m.text(f"Altura manométrica: {head} mca")
        m.equation(f"Pot = frac[{p.flow} · {p.head}][75 · {p.eta}%] = {p.power:=} cv")
        m.text(f"Com a folga chega-se a {p.rated:=} cv. Adota-se motor de {motor} cv.")
        m.heading(f"{n}.4 Reservação")
        need = small_tank.at(p.need) if p is z else f"{p.need:=}"
        m.text(
            f"O dia de maior consumo pede {p.volume:=} m³, e a reservação mínima é de {need} m³. Será construído um reservatório elevado de {p.tank:=} m³."
        )
