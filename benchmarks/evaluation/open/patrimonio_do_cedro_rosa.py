"""A municipal utility in Espírito Santo: a branched network, one reach to a row, in a live workbook."""

from dataclasses import dataclass

from ..kit import Fault, Figure, Memorial, Style

FORMATS = ("xlsx", "pdf")
STYLE = Style(font="Arial", size=9, header="SAAE – Divisão de Projetos – Patrimônio do Cedro Rosa", landscape=True)

# name, length, bore, ground level at the downstream node; upstream reaches first
REACHES = (
    ("R-1", 420, 97.8, 118.4),
    ("1-2", 610, 75.6, 112.9),
    ("2-3", 380, 53.4, 115.6),
    ("2-4", 540, 53.4, 104.2),
    ("1-5", 730, 53.4, 109.75),
)
NAMES = ["Trecho", "Ext.", "Q jus.", "Q marcha", "Q mont.", "Q fict.", "Ø int.", "Perda", "C.P. jus.", "C.T. jus."]
UNITS = ["", "(m)", "(L/s)", "(L/s)", "(L/s)", "(L/s)", "(mm)", "(m)", "(m)", "(m)", "(mca)"]


@dataclass
class Reach:
    name: str
    length: Figure
    bore: Figure
    ground: Figure
    flows: tuple[Figure, ...] = ()  # downstream, along the way, upstream, mean


def write(m: Memorial) -> None:
    stale = m.fault("the design flow has the last project's 150 L typed into its formula, and 180 L are declared")
    reaches = [Reach(name, m.given(run), m.given(bore, 1), m.given(z, 2)) for name, run, bore, z in REACHES]
    homes, size, quota = m.given(415), m.given(3.4, 1), m.given(180)
    k1, k2, rough, level = m.given(1.2, 1), m.given(1.5, 1), m.given(140), m.given(141.5, 2)
    people = m.figure("population", homes * size, 0, f"={homes}*{size}")
    formula = f"={people}*{stale(quota, 150)}*{k1}*{k2}/86400"
    flow = m.figure("design flow", people * stale(quota, 150) * k1 * k2 / 86400, 3, formula, fault=stale)
    total = m.figure(
        "length of the network", sum(r.length for r in reaches), 0, f"=SUM({reaches[0].length}:{reaches[-1].length})"
    )
    rate = m.figure("flow for each metre", flow / total, 6, f"={flow}/{total}")
    m.sheet("Rede", (34, *[11] * 10))
    m.heading("PLANILHA DE CÁLCULO DA REDE DE DISTRIBUIÇÃO – REDE RAMIFICADA, VAZÃO EM MARCHA")
    m.table(
        ["Economias na saturação", homes, "un"],
        ["Moradores por economia", size, "hab/un"],
        ["Pop. de saturação", people, "hab"],
        ["Cons. per capita", stale.at(quota), "L/hab.d"],
        ["K1", k1],
        ["K2", k2],
        ["Vazão de dimensionamento", flow, "L/s"],
        ["Vazão por metro de rede", rate, "L/s.m"],
        ["C (Hazen-Williams), PVC PBA cl. 15", rough],
        ["N.A. mín. do reservatório (nó R)", level, "m"],
        head=0,
        borders=False,
    )
    _flows(m, reaches, rate)
    rows = _pressures(m, reaches, rough, level)
    m.table([*NAMES, "P. disp."], UNITS, *rows, ["Total", total], head=2)
    m.text(
        "C.P. = cota piezométrica; C.T. = cota do terreno. Perdas calculadas com a vazão fictícia.",
        "Critérios: pressão dinâmica mínima de 10 mca; estática máxima de 50 mca; diâmetro mínimo DN 50.",
    )


def _flows(m: Memorial, reaches: list[Reach], rate: Figure) -> None:
    branch = m.fault("the flow leaving reach 1-2 adds the mean flows of its branches, not their upstream flows")
    row = m.fault("the flow along reach 1-5 has 370 m typed into its formula, for 730 m")
    for reach in reversed(reaches):
        name = reach.name
        lost, typed = _only(branch, name, "1-2"), _only(row, name, "1-5")
        fed = [other.flows[3 if lost else 2] for other in reaches if other.name[0] == name[-1]]
        formula = "=" + "+".join(f"{flow}" for flow in fed)
        down = m.figure(f"{name}: downstream flow", sum(fed), 3, formula, fault=lost) if fed else m.given(0, 3)
        run = 370 if typed else reach.length
        along = m.figure(f"{name}: flow along", rate * run, 3, f"={rate}*{run}", fault=typed)
        up = m.figure(f"{name}: upstream flow", down + along, 3, f"={down}+{along}")
        reach.flows = (down, along, up, m.figure(f"{name}: mean flow", (down + up) / 2, 3, f"=({down}+{up})/2"))


def _pressures(m: Memorial, reaches: list[Reach], rough: Figure, level: Figure) -> list[list[Figure | str]]:
    added = m.fault("the loss of reach 2-3 is added to the piezometric level")
    typed = m.fault("the pressure at node 4 is a typed number, left from an earlier layout")
    levels, rows = {"R": level}, []
    for reach in reaches:
        name, flow, start = reach.name, reach.flows[3], levels[reach.name[0]]
        sign, fixed = _only(added, name, "2-3"), _only(typed, name, "2-4")
        loss = m.figure(
            f"{name}: loss",
            10.65 * reach.length * (flow / 1000 / rough) ** 1.85 / (reach.bore / 1000) ** 4.87,
            2,
            f"=10.65*{reach.length}*({flow}/1000/{rough})^1.85/({reach.bore}/1000)^4.87",
        )
        value, formula = (start + loss, f"={start}+{loss}") if sign else (start - loss, f"={start}-{loss}")
        end = levels[name[-1]] = m.figure(f"{name}: piezometric level", value, 2, formula, fault=sign)
        value, formula = (27.45, "") if fixed else (end - reach.ground, f"={end}-{reach.ground}")
        pressure = m.figure(f"{name}: pressure", value, 2, formula, fault=fixed)
        rows.append([name, reach.length, *reach.flows, reach.bore, loss, end, reach.ground, pressure])
    return rows


def _only(fault: Fault, name: str, where: str) -> Fault | None:
    return fault if name == where else None
