"""Two Pernambuco settlements pumped from one tank, with the prose typed down a worksheet. Model-written."""

from math import pi, sqrt
from textwrap import wrap

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("prose", "several-parts")
STYLE = Style(font="Arial", size=10, pasted=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure

    def say(*paragraphs: str) -> None:
        for paragraph in paragraphs:
            m.text(*wrap(paragraph, 80))

    old_k1 = m.fault("the peak day flow of Agrovila Norte uses 1.5 where K1 is 1.25")
    old_length = m.fault("the friction loss of the south main uses the length of the north main")
    old_level = m.fault("the geometric head of the south main uses the delivery level of the north main")
    old_eff = m.fault("the power of the north pump uses 75% where 62% is stated")
    old_store = m.fault("the storage of Agrovila Sul is a fifth of the day where a third is stated")
    m.subject("water")
    m.sheet("Premissas", (110,))
    m.heading("AGROVILAS DO QUIPAZEIRO (PE) - MEMÓRIA DAS ADUTORAS DE ÁGUA TRATADA")
    size, each = g(4.5, 1, "people per plot"), g(130, 0, "per capita")
    k1, k2, hours = g(1.25, 2, "K1"), g(1.5, 2, "K2"), g(18, 0, "pumping hours")
    c, low, eff = g(140, 0, "Hazen-Williams C"), g(372.5, 2, "suction level"), g(62, 0, "efficiency")
    share, margin = g(10, 0, "local loss share"), g(30, 0, "margin")
    say(
        "Duas linhas independentes saem do reservatório de água tratada junto ao canal, cujo N.A. mínimo está na "
        f"cota {low} m. O projeto considera a ocupação de todos os lotes, com {size} hab/lote e {each} L/hab.d, sendo "
        f"K1 = {k1} e K2 = {k2}.",
        f"O recalque dura {hours} h/d. O pré-dimensionamento segue Bresse (K = 1,1) e o atrito, Hazen-Williams (C = "
        f"{c}), ao qual se somam {share}% de perdas singulares. As bombas rendem {eff}% e os motores levam acréscimo "
        f"de {margin}%. Cada agrovila reserva 1/3 do consumo do dia máximo.",
    )
    flows, volumes = [], []
    for name, *data in (("Norte", 310, 2350, 75, 72.8, 401.3, 6, 80), ("Sul", 176, 1420, 50, 51.4, 405.9, 4, 45)):
        north = name == "Norte"
        south = not north
        plots, length = g(data[0], 0, f"plots of {name}"), g(data[1], 0, f"main length of {name}")
        dn, d = g(data[2], 0, f"nominal diameter of {name}"), g(data[3], 1, f"inner diameter of {name}")
        top, motor = g(data[4], 2, f"delivery level of {name}"), g(data[5], 1, f"motor of {name}")
        tank = g(data[6], 0, f"tank of {name}")
        people = f(f"population of {name}", plots * size, 0)
        mean = f(f"mean flow of {name}", people * each / 86400, 3)
        day = f(
            f"peak day flow of {name}", mean * (old_k1(k1, 1.5) if north else k1), 3, fault=old_k1 if north else None
        )
        hour = f(f"peak hour flow of {name}", day * k2)
        q = f(f"pumped flow of {name}", day * 24 / hours, 3)
        qh = f(f"pumped flow in m3/h of {name}", q * 3.6)
        flows.append(qh)
        bresse = f(f"Bresse diameter of {name}", 1100 * sqrt(q / 1000), 0)
        v = f(f"velocity of {name}", q / 1000 / (pi * (d / 1000) ** 2 / 4))
        j = f(f"unit loss of {name}", 10643 * (q / 1000 / c) ** 1.852 / (d / 1000) ** 4.87, 3)
        run = length if north else old_length(length, 2350)
        hf = f(f"friction loss of {name}", j * run / 1000, fault=old_length if south else None)
        local = f(f"local loss of {name}", hf * share / 100)
        level = top if north else old_level(top, 401.3)
        hg = f(f"geometric head of {name}", level - low, fault=old_level if south else None)
        head = f(f"total head of {name}", hg + hf + local)
        taken = old_eff(eff, 75) if north else eff
        power = f(f"power of {name}", q * head / (0.75 * taken), fault=old_eff if north else None)
        need = f(f"power with margin of {name}", power * (1 + margin / 100))
        volume = f(f"peak day volume of {name}", day * 86.4, 1)
        volumes.append(volume)
        parts = 3 if north else old_store(3, 5)
        store = f(f"required storage of {name}", volume / parts, 1, fault=old_store if south else None)
        m.sheet(f"Agrovila {name}", (110,))
        m.heading(f"Agrovila {name}: demanda")
        say(
            f"Os {plots} lotes abrigam {people:=} habitantes, cuja vazão média é de {mean:=} L/s. A máxima diária "
            f"atinge {day:=} L/s e a máxima horária, {hour:=} L/s. No regime de recalque previsto, a adutora conduz "
            f"{q:=} L/s, que correspondem a {qh:=} m³/h."
        )
        m.heading("Linha de recalque")
        say(
            f"Bresse sugere {bresse:=} mm. Fica adotado PVC de 1 MPa, DN {dn} (Di = {d} mm), com {length} m de "
            f"comprimento, percorrido a {v:=} m/s. O gradiente hidráulico é de {j:=} m/km, o atrito totaliza {hf:=} m "
            f"e as singularidades, {local:=} m."
        )
        m.heading("Bomba e reservatório")
        say(
            f"A descarga ocorre na cota {top} m, logo o desnível geométrico é de {hg:=} m e a altura total de "
            f"elevação, de {head:=} mca. A bomba solicita {power:=} cv, que passam a {need:=} cv com o acréscimo; o "
            f"motor comercial é de {old_k1.spoils(motor) if north else old_length.spoils(motor)} cv.",
            f"Consumindo-se {volume:=} m³ no dia máximo, cumpre reservar {store:=} m³. O reservatório será de "
            f"{old_k1.spoils(tank) if north else tank} m³.",
        )
    both = f("total pumped flow", sum(flows))
    total = f("total peak day volume", sum(volumes), 1)
    supply = g(36, 0, "supply available")
    m.heading("Operação simultânea das linhas Norte e Sul")
    say(
        f"Juntas, as bombas retiram {both:=} m³/h, ou {total:=} m³ no dia máximo, e a fonte de água tratada assegura "
        f"{supply} m³/h."
    )
