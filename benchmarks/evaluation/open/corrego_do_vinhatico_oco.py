"""Three gravity mains from springs in Minas Gerais, typed with dot leaders, data sheet last. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(wrap=88, thousands=False, carry_printed=True)

# place, people, dry-weather yield, intake level, inlet, lowest ground, length, DN, bore, tank
MAINS = (
    ("Lavapés", 486, 2.4, 914.3, 871.8, 858.2, 2140, 50, 53.4, 35),
    ("Monjolo Velho", 1130, 5.1, 887.6, 856.15, 834.9, 3310, 75, 75.6, 80),
    ("Pedra Furada", 372, 1.9, 952.75, 921.4, 903.6, 1580, 50, 53.4, 30),
)


def write(m: Memorial) -> None:
    g = m.given
    slips = (
        {"static": m.fault("the static pressure of Lavapés is taken at an old level, not at the lowest point")},
        {
            "day": m.fault("the flow of Monjolo Velho uses 1.5 for K1"),
            "speed": m.fault("the velocity of Monjolo Velho is worked in the bore of the first main"),
        },
        {"fall": m.fault("the available head of Pedra Furada is left over from another project")},
    )
    short = m.fault("the total length on the data sheet leaves out the third main")

    def line(label, value, unit=""):
        shown = value if isinstance(value, str) else f"{value:=}"
        m.text(f"{label + ' ':.<54}: {shown} {unit}".rstrip())

    m.subject("water")
    m.heading("ABASTECIMENTO DO CÓRREGO DO VINHÁTICO OCO (MG) - MEMÓRIA DE CÁLCULO")
    m.text("Mantiqueira Topografia e Saneamento. Três povoados, cada um servido por sua nascente, por gravidade.")
    m.heading("I - ELEMENTOS BÁSICOS")
    rate, years, each = g(1.1, 1, "growth"), g(20, 0, "horizon"), g(125, 0, "per capita")
    k1, rough = g(1.2, 2, "K1"), g(140, 0, "C")
    line("Crescimento geométrico", rate, "% ao ano")
    line("Período de projeto", years, "anos")
    line("Quota per capita, inclusive perdas", each, "l/hab x dia")
    line("Coeficiente K1", k1)
    line("Coeficiente C", rough)
    m.text(
        "Diâmetro mínimo DN 50. "
        "Adução contínua, 24 horas por dia, em PVC PBA classe 15 (75 mca). Perdas por Hazen-Williams, "
        "J = 10,643 (Q/C)^1,85 / D^4,87, desprezadas as localizadas. A sobra de carga é dissipada em registro "
        "de manobra lenta, na chegada. Reservação de 1/3 do consumo máximo diário."
    )
    cards, flows, lengths = [], [], []
    for i, (name, *data) in enumerate(MAINS):
        slip = slips[i].get
        labels = ["population", "yield", "intake", "inlet", "lowest", "length", "DN", "bore", "tank"]
        now, spring, intake, inlet, lowest, length, dn, bore, tank = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data, (0, 2, 2, 2, 2, 0, 0, 1, 0), labels, strict=True)
        )

        def f(what, value, decimals=2, fault=None, name=name):
            return m.figure(f"{what} of {name}", value, decimals, fault=fault)

        people = f("design population", now * (1 + rate / 100) ** years, 0)
        mean = f("mean daily volume", people * each / 1000)
        flow = f("peak-day flow", mean / 86.4 * (1.5 if slip("day") else k1), 3, slip("day"))
        spare = f("flow left in the spring", spring - flow)
        fall = f("available head", 38.65 if slip("fall") else intake - inlet, 2, slip("fall"))
        slope = f("available gradient", fall / length, 5)
        least = f("theoretical diameter", 1000 * (10.643 * (flow / 1000 / rough) ** 1.85 / slope) ** (1 / 4.87), 1)
        speed = f("velocity", 4000 * flow / pi / (53.4 if slip("speed") else bore) ** 2, 2, slip("speed"))
        unit = f("unit loss", 10.643 * (flow / 1000 / rough) ** 1.85 / (bore / 1000) ** 4.87, 5)
        loss = f("friction loss", unit * length)
        grade = f("piezometric level at the tank", intake - loss)
        left = f("residual head", grade - inlet)
        static = f("greatest static pressure", intake - (868.9 if slip("static") else lowest), 2, slip("static"))
        store = f("storage needed", mean * k1 / 3, 1)
        m.heading(f"{('II', 'III', 'IV')[i]} - ADUTORA DE {name.upper()}")
        m.text("a) Demanda")
        line("População de hoje", now, "hab")
        line("População de fim de plano", people, "hab")
        line("Consumo médio diário", mean, "m3")
        line("Vazão a aduzir (dia de maior consumo)", flow, "l/s")
        line("Vazão da nascente na estiagem", spring, "l/s")
        line("Vazão remanescente", spare, "l/s")
        m.text("b) Linha")
        line("N.A. na caixa de tomada", intake, "m")
        line("Cota de entrada no reservatório", inlet, "m")
        line("Cota do ponto mais baixo", lowest, "m")
        line("Extensão", length, "m")
        line("Carga disponível", fall, "m")
        line("Perda unitária disponível", slope, "m/m")
        line("Diâmetro teórico", least, "mm")
        line("Tubo escolhido", f"DN {dn}, interno de {bore}", "mm")
        line("Velocidade", speed, "m/s")
        line("Perda unitária efetiva", unit, "m/m")
        line("Perda de carga total", loss, "m")
        line("Cota piezométrica na chegada", grade, "m")
        line("Sobra de carga", left, "mca")
        line("Pressão estática máxima", static, "mca")
        m.text("c) Reservatório")
        line("Capacidade necessária", store, "m3")
        line("Capacidade adotada", tank, "m3")
        cards.append([name, f"{people}", f"{flow}", f"{length}", f"{dn}", f"{tank}"])
        flows.append(flow)
        lengths.append(length)
    m.heading("V - FICHA TÉCNICA")
    m.table(["Povoado", "Pop. (hab)", "Q (l/s)", "L (m)", "DN (mm)", "Reserv. (m3)"], *cards)
    line("Vazão total captada", m.figure("total flow", sum(flows)), "l/s")
    line("Extensão total de adutoras", m.figure("total length", sum(lengths[: short(3, 2)]), 0, fault=short), "m")
