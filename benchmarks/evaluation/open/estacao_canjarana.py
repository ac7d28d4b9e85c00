"""The enlargement of a district's system in São Paulo, old works beside new, as plain text. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("existing-works",)
STYLE = Style(wrap=88, thousands=False)


def write(m: Memorial) -> None:
    all_day = m.fault("the output of the existing well is taken over 24 h and not its 20 h")
    dead_tank = m.fault("the storage that remains counts the tank that will be demolished")
    nominal = m.fault("the velocity in the new main uses the bore of the existing main")
    stray = m.fault("the power of the existing pump is a wrong number with no visible cause")
    point = m.fault("the daily fluosilicic acid has its decimal point slipped")
    g, f = m.given, m.figure

    m.subject("water")
    m.heading("DISTRITO DE ESTAÇÃO CANJARANA (SP) - AMPLIAÇÃO DO SISTEMA DE ÁGUA")
    m.heading("1. O QUE EXISTE")
    old_q, hours = g(22, 1, "flow of P1"), g(20, 0, "pumping hours")
    r1, r2, r3 = g(100, 0, "tank R1"), g(50, 0, "tank R2"), g(40, 0, "tank R3")
    stored = f("present storage", r1 + r2 + r3, 0)
    m.text(
        f"O poço P1 produz {old_q} m3/h e será mantido, com a sua adutora. A outorga limita cada poço a {hours} h/dia. Os reservatórios R1 ({r1} m3), R2 ({r2} m3) e R3 ({r3} m3) somam {stored:=} m3; o R3, corroído, será demolido. Projetam-se o poço P2, a sua adutora e o reservatório R4."
    )
    m.heading("2. DEMANDA")
    links, later, size = g(612, 0, "connections now"), g(935, 0, "connections in 2046"), g(3, 1, "occupancy")
    each, k1, k2 = g(190, 0, "per capita"), g(1.2, 2, "K1"), g(1.5, 2, "K2")
    m.text(f"Adotam-se {size} hab/ligação, {each} L/hab.dia (com perdas), k1 = {k1} e k2 = {k2}.")

    def demand(when, count):
        pop = f(f"population {when}", count * size, 0)
        mean = f(f"mean volume {when}", pop * each / 1000, 1)
        daily = f(f"peak-day volume {when}", mean * k1, 1)
        day = f(f"peak-day flow {when}", daily / 86.4)
        return (
            count,
            pop,
            mean,
            daily,
            day,
            f(f"peak-hour flow {when}", day * k2),
            f(f"required storage {when}", daily / 3, 1),
        )

    today, end = demand("now", links), demand("in 2046", later)
    labels = (
        "Ligações",
        "Habitantes",
        "Vol. médio (m3/dia)",
        "Vol. dia máximo (m3/dia)",
        "Qmd (L/s)",
        "Qmh (L/s)",
        "Reserva, 1/3 do dia máx. (m3)",
    )
    m.table(["", "Hoje", "2046"], *zip(labels, today, end, strict=True))
    daily = end[3]
    m.heading("3. BALANÇO DE PRODUÇÃO")
    made = f("output of P1", old_q * all_day(hours, 24), 1, fault=all_day)
    slack = f("present surplus", made - today[3], 1)
    lack = f("deficit in 2046", daily - made, 1)
    least = f("least flow of P2", lack / hours)
    new_q, tested = g(12, 1, "flow of P2"), g(15.5, 1, "tested yield of P2")
    joint = f("joint flow", old_q + new_q, 1)
    run = f("hours with both wells", daily / joint, 1)
    share = f("share of P2", new_q / joint * 100, 1)
    m.table(
        ["Produção diária do P1", made, "m3/dia"],
        ["Sobra no dia máximo, hoje", slack, "m3/dia"],
        ["Falta no dia máximo, 2046", lack, "m3/dia"],
        ["Vazão mínima do P2", least, "m3/h"],
        ["Vazão de teste do P2", tested, "m3/h"],
        ["Vazão adotada no P2", new_q, "m3/h"],
        ["P1 + P2", joint, "m3/h"],
        ["Jornada conjunta no dia máximo, 2046", run, "h"],
        ["Participação do P2", share, "%"],
        head=0,
        borders=False,
    )
    m.heading("4. RECALQUES")
    m.text(
        "Perda na linha: hf = 10,643 . L . (Q/C)^1,85 / D^4,87. A perda no edutor e no cavalete foi medida no P1 e estimada no P2. Os motores devem ter ao menos 10% de folga."
    )

    def line(name, flow, length, bore, c, mouth, level, riser, eta, motor):
        old = name == "P1"
        q = f(f"flow in L/s of {name}", flow / 3.6)
        v = f(
            f"velocity of {name}",
            4000 * q / pi / (bore if old else nominal(bore, 100)) ** 2,
            fault=None if old else nominal,
        )
        loss = f(f"loss of {name}", 10.643 * length * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
        water = f(f"dynamic water level of {name}", mouth - level)
        lift = f(f"static lift of {name}", 604.7 - water)
        head = f(f"total head of {name}", lift + loss + riser)
        power = q * head / (0.75 * eta)
        power = f(f"power of {name}", stray(power, 11.37) if old else power, fault=stray if old else None)
        return (
            q,
            g(length, 0, f"length of {name}"),
            g(bore, 1, f"bore of {name}"),
            g(c, 0, f"C of {name}"),
            v,
            loss,
            g(riser, 2, f"riser loss of {name}"),
            g(mouth, 2, f"wellhead of {name}"),
            g(level, 2, f"dynamic depth of {name}"),
            water,
            g(604.7, 2, f"inlet level of {name}"),
            lift,
            head,
            g(eta, 0, f"efficiency of {name}"),
            power,
            g(motor, 1, f"motor of {name}"),
            f(f"motor margin of {name}", (motor / power - 1) * 100, 0),
        )

    labels = (
        "Q (L/s)",
        "L (m)",
        "D interno (mm)",
        "C",
        "V (m/s)",
        "hf na linha (m)",
        "Perda edutor e cavalete (m)",
        "Cota do terreno (m)",
        "Prof. do ND (m)",
        "Cota do ND (m)",
        "Cota de chegada (m)",
        "Hg (m)",
        "Hman (mca)",
        "Rendimento (%)",
        "Potência no eixo (cv)",
        "Motor (cv)",
        "Folga do motor (%)",
    )
    p1 = line("P1", old_q, 480, 100, 100, 571.25, 76, 3.9, 65, 17.5)
    p2 = line("P2", new_q, 1125, 72.8, 140, 566.8, 83.5, 4.4, 62, 12.5)
    m.table(["", "P1 existente (FoFo)", "P2 novo (PVC cl. 20)"], *zip(labels, p1, p2, strict=True))
    m.heading("5. RESERVAÇÃO")
    kept = f("storage that remains", r1 + r2 + dead_tank(0, r3), 0, fault=dead_tank)
    missing = f("storage deficit", end[6] - kept, 1)
    r4 = g(75, 0, "tank R4")
    final = f("final storage", kept + r4, 0)
    lasts = f("hours of storage", final / daily * 24, 1)
    m.text(
        f"Dos reservatórios atuais aproveitam-se {kept:=} m3. Faltam {missing:=} m3 para 2046, cobertos pelo R4, de {r4:=} m3. O distrito passa a ter {final:=} m3, ou {lasts:=} h do dia máximo."
    )
    m.heading("6. PRODUTOS QUÍMICOS (DIA MÁXIMO DE 2046)")
    dose, strength = g(1, 1, "chlorine dose"), g(120, 0, "chlorine in the product")
    target, natural, content = (
        g(0.7, 2, "fluoride target"),
        g(0.15, 2, "natural fluoride"),
        g(185, 0, "fluoride in the acid"),
    )
    bleach = f("hypochlorite", daily * dose / strength)
    feed = f("hypochlorite feed", joint * dose / strength * 1000, 0)
    add = f("fluoride dose", target - natural)
    mass = f("fluoride mass", daily * add, 1)
    acid = f("acid", mass / content * point(1, 10), fault=point)
    month = f("monthly acid", acid * 30, 0)
    m.text(
        f"Cloro: dose de {dose} mg/L, com hipoclorito de {strength} g/L de cloro ativo. Gastam-se {bleach:=} L/dia; com os dois poços ligados a dosadora existente injeta {feed:=} mL/h.",
        f"Flúor: a água traz {natural} mg/L e deve chegar a {target} mg/L; aplicam-se {add:=} mg/L, ou {mass:=} g/dia. Com ácido fluossilícico de {content} g/L de íon fluoreto, são {acid:=} L/dia e {month:=} L em 30 dias.",
    )
