"""A branch extends an existing trunk in Rio de Janeiro, in a workbook of pasted tables. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("existing-works",)
STYLE = Style(
    font="Arial",
    size=9,
    header="Bocaina Infraestrutura - Sertão do Guapuruvu/RJ",
    landscape=True,
    carry_printed=True,
    pasted=True,
)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    stale = m.fault("the Cachoeira sector's mean flow uses 200 L/hab.dia where 160 is stated")
    alone = m.fault("the existing trunk's flow leaves out the Várzea sector")
    added = m.fault("the loss of stretch T3 is added to the piezometric level")
    slipped = m.fault("two digits of the static pressure at node C are swapped")
    small = m.fault("the new tank is smaller than the storage still needed", valued=False)

    m.subject("water")
    m.sheet("1-Setores", (30, 15, 15, 15, 15, 17, 17))
    m.heading("SERTÃO DO GUAPURUVU - EXTENSÃO DE REDE A DOIS SETORES")
    m.text("O setor Igreja já é abastecido. Os setores Várzea e Cachoeira serão ligados na ponta do tronco existente.")
    size, growth, each = g(3.3, 1, "people per home"), g(1.35, 2, "growth factor"), g(160, 0, "per capita")
    k1, k2 = g(1.2, 2, "k1"), g(1.5, 2, "k2")
    m.table(
        ["Parâmetro", "Valor"],
        ["Habitantes por economia", size],
        ["Fator de crescimento (20 anos)", growth],
        ["Per capita (l/hab.dia)", each],
        ["K1", k1],
        ["K2", k2],
    )
    rows, columns = [], []
    for name, state, count in (("Igreja", "existente", 236), ("Várzea", "novo", 148), ("Cachoeira", "novo", 92)):
        fault = stale if name == "Cachoeira" else None
        homes = g(count, 0, f"homes of {name}")
        now = f(f"present population of {name}", homes * size, 0)
        end = f(f"design population of {name}", now * growth, 0)
        mean = f(f"mean flow of {name}", end * (200 if fault else each) / 86400, fault=fault)
        day = f(f"peak day flow of {name}", mean * k1)
        peak = f(f"peak hour flow of {name}", day * k2)
        columns.append((homes, now, end, mean, day, peak))
        rows.append([f"{name} ({state})", *columns[-1]])
    names = ("homes", "present population", "design population", "mean flow", "peak day flow", "peak hour flow")
    totals = [f(f"total {name}", sum(row[i] for row in columns), 0 if i < 3 else 2) for i, name in enumerate(names)]
    m.heading("População e vazões de fim de plano")
    m.table(
        ["Setor", "Economias", "Pop. atual", "Pop. final", "Q méd (l/s)", "Q máx dia (l/s)", "Q máx hora (l/s)"],
        *rows,
        ["Total", *totals],
    )

    m.sheet("2-Rede", (18, 23, 10, 11, 8, 11, 11, 12, 11))
    m.heading("Trechos em série, na hora de maior consumo")
    m.text(
        "Cada setor consome no seu nó: Igreja em A, Várzea em B, Cachoeira em C.",
        "Hazen-Williams: J = 10,643 (Q/C)^1,85 / D^4,87. Tubos de PVC PBA classe 12. Perdas localizadas desprezadas.",
    )
    a, b, c = (row[5] for row in columns)
    flows = (f("flow of T1", a + alone(b, 0) + c, fault=alone), f("flow of T2", b + c), f("flow of T3", c))
    stretches = (
        ("T1 (existente)", "Reservatório - A", 740, 100, 130),
        ("T2 (novo)", "A - B", 1130, 77.2, 140),
        ("T3 (novo)", "B - C", 660, 54.6, 140),
    )
    rows, losses, lengths = [], [], []
    for (name, ends, metres, mm, rough), q in zip(stretches, flows, strict=True):
        length, bore, hw = g(metres, 0, f"length of {name}"), g(mm, 1, f"bore of {name}"), g(rough, 0, f"C of {name}")
        v = f(f"velocity of {name}", q / 1000 / (pi * (bore / 1000) ** 2 / 4))
        j = f(f"unit loss of {name}", 10643 * (q / 1000 / hw) ** 1.85 / (bore / 1000) ** 4.87)
        losses.append(f(f"loss of {name}", j * length / 1000))
        lengths.append(length)
        rows.append([name, ends, length, bore, hw, q, v, j, losses[-1]])
    m.table(["Trecho", "Nós", "L (m)", "DI (mm)", "C", "Q (l/s)", "V (m/s)", "J (m/km)", "hf (m)"], *rows)
    laid = f("length to lay", lengths[1] + lengths[2], 0)
    m.table(["Rede nova (m)", laid], ["Rede final (m)", f("final length", laid + lengths[0], 0)], head=0)

    m.sheet("3-Pressões", (28, 18, 24, 22, 22))
    m.heading("Pressões nos nós")
    low, high = g(128.4, 2, "lowest water level"), g(131.2, 2, "highest water level")
    m.table(
        ["NA mín. do reservatório (m)", low],
        ["NA máx. do reservatório (m)", high],
        ["Dinâmica mínima (mca)", g(10, 0, "least pressure")],
        ["Estática máxima (mca)", g(50, 0, "greatest pressure")],
        head=0,
    )
    rows, level = [], float(low)
    for node, height, loss in zip("ABC", (101.7, 88.9, 93.6), losses, strict=True):
        wrong, swapped = (added, slipped) if node == "C" else (None, None)
        ground = g(height, 2, f"ground at {node}")
        level = f(f"piezometric level at {node}", level + loss if wrong else level - loss, fault=wrong)
        dynamic = f(f"dynamic pressure at {node}", level - ground)
        static = f(f"static pressure at {node}", 36.7 if swapped else high - ground, fault=swapped)
        rows.append([f"Nó {node}", ground, level, dynamic, static])
    m.table(["Ponto", "Terreno (m)", "Cota piezométrica (m)", "P. dinâmica (mca)", "P. estática (mca)"], *rows)
    m.text("A pressão dinâmica parte do NA mínimo; a estática, do NA máximo.")

    m.sheet("4-Reserva", (54, 14, 10))
    m.heading("Produção existente e reservação")
    supply, old = g(6.0, 2, "existing supply"), g(75, 0, "existing tank")
    volume = f("peak day volume", totals[4] * 86.4, 1)
    need = f("storage needed", volume / 3, 1)
    more = f("storage to add", need - old, 1)
    new = g(small(75, 50), 0, "new tank", fault=small)
    both = f("total storage", old + new, 0)
    m.table(
        ["Discriminação", "Quantidade", "Unidade"],
        ["Água tratada disponível, por gravidade, 24 h (existente)", supply, "l/s"],
        ["Folga sobre a vazão máxima diária", f("spare supply", supply - totals[4]), "l/s"],
        ["Volume do dia de maior consumo", volume, "m³"],
        ["Reservação exigida (1/3 do dia)", need, "m³"],
        ["Reservatório existente", old, "m³"],
        ["Déficit de reservação", small.at(more), "m³"],
        ["Reservatório projetado, nos níveis do existente", new, "m³"],
        ["Reservação após a obra", both, "m³"],
        ["Autonomia no dia de maior consumo", f("hours of storage", both / volume * 24, 1), "h"],
    )
