"""A tank and a branched network in Goiás, as pasted values under abbreviations. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations",)
STYLE = Style(font="Verdana", size=9, pasted=True)
# Upstream node, downstream node, length, bore and downstream ground level.
REACHES = (
    ("R", "1", 180, 97.8, 742.3),
    ("1", "2", 460, 77.2, 738.9),
    ("2", "3", 620, 54.6, 733.4),
    ("2", "4", 385, 54.6, 736.1),
    ("1", "5", 710, 54.6, 729.8),
)


def write(m: Memorial) -> None:
    stale = m.fault("the storage need is worked from the present population")
    branch = m.fault("the flow leaving reach 1-2 leaves out branch 2-4")
    slip = m.fault("the loss in reach 1-5 is ten times too large")
    digits = m.fault("two digits of the static pressure at node 3 are swapped")
    label = m.fault("the flow per metre is labelled per kilometre", valued=False)

    homes, size = m.given(265, 0, "connections"), m.given(3.2, 1, "people per connection")
    rate, years = m.given(1.8, 2, "growth"), m.given(20, 0, "years")
    each, k1, k2 = m.given(165, 0, "per capita"), m.given(1.2, 2, "K1"), m.given(1.5, 2, "K2")
    now = m.figure("present population", homes * size, 0)
    end = m.figure("design population", round(now * (1 + rate / 100) ** years), 0)
    mean = m.figure("mean flow", end * each / 86400, 3)
    day = m.figure("peak-day flow", mean * k1, 3)
    hour = m.figure("peak-hour flow", day * k2, 3)
    need = m.figure("storage needed", stale(end, now) * each * k1 / 3000, 1, fault=stale)
    tank = m.given(90, 0, "adopted tank")
    spare = m.figure("spare storage", tank - need, 1)
    ground, stem = m.given(746.5, 2, "tank ground level"), m.given(10, 2, "tower height")
    depth, c = m.given(4.6, 2, "water depth"), m.given(130, 0, "C")
    low = m.figure("lowest water level", ground + stem)
    high = m.figure("highest water level", low + depth)
    names = [f"{a}-{b}" for a, b, *_ in REACHES]
    length = [m.given(r[2], 0, f"length {n}") for r, n in zip(REACHES, names, strict=True)]
    served = m.figure("length with connections", sum(length[1:]), 0)
    unit = m.figure("flow per metre", hour / served, 6)

    flows = {}
    for i in reversed(range(len(REACHES))):
        name, node = names[i], REACHES[i][1]
        fed = [j for j, r in enumerate(REACHES) if r[0] == node and not (branch and names[j] == "2-4")]
        fault = branch if name == "1-2" else None
        what = f"downstream flow {name}"
        out = m.figure(what, sum(flows[j][2] for j in fed), 3, fault=fault) if fed else m.given(0, 3, what)
        along = m.figure(f"flow along {name}", unit * length[i], 3) if i else m.given(0, 3, "no flow along R-1")
        into = m.figure(f"upstream flow {name}", out + along, 3)
        flows[i] = (out, along, into, m.figure(f"design flow {name}", (out + into) / 2, 3))

    levels, pipes, nodes = {"R": low}, [], []
    for i, (start, node, _, inner, z) in enumerate(REACHES):
        name, flow = names[i], flows[i][3]
        bore, land = m.given(inner, 1, f"bore {name}"), m.given(z, 2, f"ground level {node}")
        speed = m.figure(f"velocity {name}", 4000 * flows[i][2] / (pi * bore**2))
        drop = 10.643 * length[i] * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87
        loss = m.figure(f"loss {name}", drop * (slip(1, 10) if i == 4 else 1), fault=slip if i == 4 else None)
        levels[node] = m.figure(f"piezometric level {node}", levels[start] - loss)
        pressure = m.figure(f"dynamic pressure {node}", levels[node] - land)
        value = digits(high - land, 72.7) if node == "3" else high - land
        still = m.figure(f"static pressure {node}", value, fault=digits if node == "3" else None)
        pipes.append([name, length[i], *flows[i], bore, speed, loss])
        nodes.append([f"N{node}", land, levels[node], pressure, still])

    m.subject("water")
    m.sheet("Par", (20, 14, 14))
    m.heading("Cerrado Alto Consultoria - Pov. Furado da Guariroba (GO)")
    m.text("Memorial de cálculo: REL e RDA ramificada. Produção em projeto à parte.")
    m.table(
        ["Nº lig.", homes, "un"],
        ["Tx. ocup.", size, "hab/lig"],
        ["i (geom.)", rate, "% a.a."],
        ["Alc.", years, "anos"],
        ["Pop. at.", now, "hab"],
        ["Pop. proj.", end, "hab"],
        ["q.p.c.", each, "l/hab.dia"],
        ["k1", k1, ""],
        ["k2", k2, ""],
        ["Q méd.", mean, "l/s"],
        ["Q máx. d.", day, "l/s"],
        ["Q máx. h.", hour, "l/s"],
        ["Ext. c/ distr.", served, "m"],
        ["q unit.", label.at(unit), label.at(label("l/s.m", "l/s.km"))],
        head=0,
        borders=False,
    )
    m.heading("REL (1/3 do dia máx., fim de plano)")
    m.table(
        ["Vol. nec.", need, "m³"],
        ["Vol. adot.", tank, "m³"],
        ["Exced.", spare, "m³"],
        ["C.T.", ground, "m"],
        ["h fuste", stem, "m"],
        ["h lâm.", depth, "m"],
        ["N.A. mín.", low, "m"],
        ["N.A. máx.", high, "m"],
        head=0,
        borders=False,
    )
    m.sheet("RDA", (9, *[11] * 8))
    m.heading("Trechos - PVC PBA cl. 12")
    m.text(f"H-W (10,643; 1,85; 4,87), C = {c}. R-1 s/ distr. em marcha. hp c/ Qf; V c/ Qmt.")
    m.table(
        ["Tr.", "Ext.", "Qj", "Qmc", "Qmt", "Qf", "Øi", "V", "hp"],
        ["", "m", "l/s", "l/s", "l/s", "l/s", "mm", "m/s", "m"],
        *pipes,
        head=2,
    )
    m.heading("Nós")
    m.table(["Nó", "C.T.", "C.P.", "P.din.", "P.est."], ["", "m", "m", "mca", "mca"], *nodes, head=2)
    m.text(
        "P.din. a partir do N.A. mín.; P.est. a partir do N.A. máx.",
        f"Lim.: P.din. ≥ {m.given(10, 0, 'lowest pressure')} mca; P.est. ≤ {m.given(50, 0, 'highest pressure')} mca.",
    )
