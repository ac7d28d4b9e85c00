"""Two stream intakes in Santa Catarina with slow filters and dosing, a data sheet closing each. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(
    font="Georgia", size=10.5, header="Associação de Municípios do Vale - Setor de Projetos", carry_printed=True
)

# name, homes, basin, weir level, inlet, length, bore, filter width, filter length, contact tank, reservoir
INTAKES = (
    ("Tifa da Cascata", 168, 1.35, 284.6, 251.2, 1740, 53.4, 3.5, 5.5, 4, 50),
    ("Braço Esquerdo", 295, 2.6, 231.9, 204.45, 2280, 75.6, 4.5, 7.5, 6, 90),
)


def write(m: Memorial) -> None:
    g = m.given
    slips = (
        {
            "grant": m.fault("the grantable flow of Tifa da Cascata is 80% of Q98, not 50%"),
            "feed": m.fault("the hypochlorite of Tifa da Cascata is worked at 10%, not 12%"),
        },
        {
            "people": m.fault("Braço Esquerdo grows by 15%, not 25%"),
            "rate": m.fault("the filtration rate of Braço Esquerdo is worked on one filter of the two"),
        },
    )
    small = m.fault("the reservoir of Tifa da Cascata is smaller than the volume needed", valued=False)
    size, growth, each = g(3.3, 1, "household"), g(25, 0, "growth over the horizon"), g(170, 0, "per capita")
    k1, specific, rough = g(1.2, 1, "K1"), g(4.8, 1, "specific low flow"), g(140, 0, "C")
    limit, dose, active = g(4, 1, "filtration rate"), g(1.8, 1, "dose"), g(12, 0, "active chlorine")
    stay = g(30, 0, "contact time")
    m.subject("water")
    m.heading("Água para o Ribeirão do Baguaçu Mirim (SC): memorial de cálculo")
    m.text("São dois sistemas por gravidade, de funcionamento contínuo, com filtros lentos e cloração.")
    m.heading("A. O que vale para os dois sistemas")
    m.table(
        ["Pessoas por domicílio", size],
        ["Acréscimo de população até o fim de plano", f"{growth} %"],
        ["Consumo por pessoa, com perdas e lavagens", f"{each} litros/dia"],
        ["Fator do dia de maior consumo", k1],
        ["Vazão específica de estiagem (Q98)", f"{specific} L/s.km²"],
        ["Parcela outorgável da Q98", "50 %"],
        ["Coeficiente de Hazen-Williams", rough],
        ["Taxa de filtração de projeto", f"{limit} m³/m².dia"],
        ["Dose de cloro", f"{dose} mg/L"],
        ["Cloro ativo no hipoclorito de sódio (massa/volume)", f"{active} %"],
        ["Tempo de contato", f"{stay} min"],
        ["Reservação", "1/3 do dia de maior consumo"],
        head=0,
        widths=(10, 6),
    )
    for i, (name, *data) in enumerate(INTAKES):
        slip = slips[i].get
        labels = ["homes", "basin", "weir", "inlet", "length", "bore", "filter-width", "filter-length", "contact-tank"]
        homes, basin, weir, inlet, length, bore, wide, long, box = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data[:-1], (0, 2, 2, 2, 0, 1, 2, 2, 1), labels, strict=True)
        )
        tank = g(data[-1] if i else small(data[-1], 40), 0, f"reservoir of {name}")

        def f(what, value, decimals=2, fault=None, name=name):
            return m.figure(f"{what} of {name}", value, decimals, fault=fault)

        now = f("present population", homes * size, 0)
        people = f("design population", now * (1 + (15 if slip("people") else growth) / 100), 0, slip("people"))
        mean = f("mean volume", people * each / 1000, 1)
        daily = f("peak-day volume", mean * k1, 1)
        flow = f("flow", daily / 86.4)
        dry = f("low flow", basin * specific)
        grant = f("grantable flow", dry * (0.8 if slip("grant") else 0.5), 2, slip("grant"))
        fall = f("available head", weir - inlet)
        speed = f("velocity", 4000 * flow / pi / bore**2)
        loss = f("head loss", 10.643 * (flow / 1000 / rough) ** 1.85 / (bore / 1000) ** 4.87 * length)
        left = f("residual head", fall - loss)
        area = f("filter area needed", daily / limit, 1)
        built = f("filter area built", 2 * wide * long, 1)
        rate = f("actual filtration rate", daily / built * (2 if slip("rate") else 1), 2, slip("rate"))
        chlorine = f("chlorine a day", daily * dose, 0)
        feed = f("hypochlorite a day", chlorine / 10 / (10 if slip("feed") else active), 2, slip("feed"))
        month = f("hypochlorite a month", feed * 30, 1)
        contact = f("contact volume", flow * stay * 0.06)
        store = f("storage needed", daily / 3, 1)
        m.heading(f"{'BC'[i]}. Sistema {name}")
        m.text(
            f"Os {homes} domicílios abrigam hoje {now:=} pessoas, que serão {people:=} no fim de plano. O consumo "
            f"médio chegará a {mean:=} m³/dia e o máximo a {daily:=} m³/dia, o que pede captar {flow:=} L/s. "
            f"A bacia, de {basin} km², dá uma Q98 de {dry:=} L/s, dos quais {grant:=} L/s são outorgáveis."
        )
        m.table(
            ["Adutora em PVC", "Unidade", "Valor"],
            ["Nível na barragem", "m", weir],
            ["Cota de entrada nos filtros", "m", inlet],
            ["Queda disponível", "m", fall],
            ["Comprimento", "m", length],
            ["Diâmetro interno", "mm", bore],
            ["Velocidade da água", "m/s", speed],
            ["Perda de carga", "m", loss],
            ["Carga que resta na chegada", "m", left],
            widths=(10, 3, 3),
        )
        m.text(f"Constroem-se dois filtros em paralelo, cada um com {wide} m por {long} m.")
        m.table(
            ["Filtração, cloração e reserva", "Unidade", "Valor"],
            ["Área filtrante necessária", "m²", area],
            ["Área filtrante construída", "m²", built],
            ["Taxa resultante, com os dois filtros em uso", "m³/m².dia", rate],
            ["Cloro no dia de maior consumo", "g/dia", chlorine],
            ["Hipoclorito comercial", "L/dia", feed],
            ["Estoque para 30 dias", "L", month],
            ["Volume de contato necessário", "m³", contact],
            ["Reserva necessária", "m³", store if i else small.at(store)],
            widths=(10, 3, 3),
        )
        m.heading(f"Ficha técnica: {name}")
        m.table(
            ["População atendida", f"{people} pessoas"],
            ["Captação", f"barragem de nível, {flow} L/s"],
            ["Adutora", f"{length} m, PVC PBA classe 15, DN {(50, 75)[i]}"],
            ["Filtros lentos", f"duas unidades, {built} m² ao todo"],
            ["Tanque de contato", f"{box} m³"],
            ["Reservatório a construir", f"{tank if i else small.at(tank)} m³"],
            head=0,
            borders=False,
            widths=(6, 10),
        )
