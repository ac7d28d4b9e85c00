"""Three villages, each with its own well, in the columns of a live workbook."""

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts",)
STYLE = Style(size=10, landscape=True)
VILLAGES = (
    ("Mucambinho", 640, 46.3, 820, 54.6, 7.5, 40),
    ("Lagoa Rasa", 1130, 58.7, 1460, 77.2, 12.5, 70),
    ("Pau-Ferro", 415, 71.2, 560, 54.6, 5, 25),
)


def write(m: Memorial) -> None:
    short = m.fault("Mucambinho is projected over a typed 10 years, where 20 are declared")
    neighbour = m.fault("the mean demand of Pau-Ferro reads the population of Lagoa Rasa")
    k2_row = m.fault("the peak day of Lagoa Rasa reads K2, a row under K1")
    other_main = m.fault("the loss of Lagoa Rasa reads the length of Mucambinho's main")
    no_loss = m.fault("the total head of Mucambinho leaves out the loss")
    typed = m.fault("the pump power of Pau-Ferro is typed over")
    small = m.fault("the tank of Lagoa Rasa is under the required volume", valued=False)
    short_sum = m.fault("the total design population leaves out Pau-Ferro")
    g, f = m.given, m.figure
    rate, years, each, k1, k2, hours = g(1.4, 1), g(20), g(110), g(1.2, 2), g(1.5, 2), g(12)
    c, efficiency, margin = g(140), g(0.58, 2), g(1.3, 2)

    columns, ends, means, lengths = [], [], [], []
    for i, (name, people, rise, metres, inner, cv, m3) in enumerate(VILLAGES):

        def pick(fault, right, wrong, where, i=i):
            """The value and the fault to mark, for a fault that sits in one column only."""
            return (fault(right, wrong), fault) if i == where else (right, None)

        now, lift, length, bore = g(people), g(rise, 2), g(metres), g(inner, 1)
        lengths.append(length)
        n, at = pick(short, years, 10, 0)
        end = f(f"population of {name}", now * (1 + rate / 100) ** n, 0, f"={now}*(1+{rate}/100)^{n}", fault=at)
        ends.append(end)
        p, at = pick(neighbour, end, ends[i - 1], 2)
        mean = f(f"mean demand of {name}", p * each / 1000, 2, f"={p}*{each}/1000", fault=at)
        means.append(mean)
        k, at = pick(k2_row, k1, k2, 1)
        day = f(f"peak day of {name}", mean * k, 2, f"={mean}*{k}", fault=at)
        peak = f(f"network flow of {name}", day * k2 / 86.4, 2, f"={day}*{k2}/86.4")
        flow = f(f"pumped flow of {name}", day / hours, 2, f"={day}/{hours}")
        value = flow / 3600 / (3.1416 * (bore / 1000) ** 2 / 4)
        speed = f(f"velocity of {name}", value, 2, f"={flow}/3600/(3.1416*({bore}/1000)^2/4)")
        run, at = pick(other_main, length, lengths[0], 1)
        value = 10.65 * run * (flow / 3600 / c) ** 1.852 / (bore / 1000) ** 4.87
        formula = f"=10.65*{run}*({flow}/3600/{c})^1.852/({bore}/1000)^4.87"
        loss = f(f"loss of {name}", value, 2, formula, fault=at)
        (value, formula), at = pick(no_loss, (lift + loss, f"={lift}+{loss}"), (lift, f"={lift}"), 0)
        head = f(f"total head of {name}", value, 2, formula, fault=at)
        right = flow * head / (270 * efficiency), f"={flow}*{head}/(270*{efficiency})"
        (value, formula), at = pick(typed, right, (2.38, ""), 2)
        power = f(f"power of {name}", value, 2, formula, fault=at)
        need = f(f"power with margin of {name}", power * margin, 2, f"={power}*{margin}")
        store = f(f"storage of {name}", day / 3, 1, f"={day}/3")
        size, at = pick(small, m3, 45, 1)
        tank, motor = g(size, 0, f"tank of {name}", fault=at), g(cv, 1)
        if i == 1:
            store, motor = small.at(store), k2_row.spoils(motor)
        if i == 2:
            tank = neighbour.spoils(tank)
        columns.append((now, end, mean, day, peak, store, tank, flow, length, bore, speed, loss, lift, head))
        columns[-1] += (power, need, motor)

    counted = short_sum(ends, ends[:2])
    formula = "=" + "+".join(f"{x}" for x in counted)
    everyone = f("total population", sum(counted), 0, formula, fault=short_sum)
    demand = f("total mean demand", sum(means), 2, "=" + "+".join(f"{x}" for x in means))
    labels = (
        "Habitantes em 2025",
        "Habitantes em 2045",
        "Demanda média (m³/dia)",
        "Demanda do dia de pico (m³/dia)",
        "Vazão de distribuição (L/s)",
        "Reserva mínima, 1/3 do dia de pico (m³)",
        "Caixa a instalar (m³)",
        "Vazão de recalque (m³/h)",
        "Comprimento do recalque (m)",
        "Ø interno (mm)",
        "Velocidade (m/s)",
        "Perda de carga (m)",
        "Altura geométrica, do ND à caixa (m)",
        "Altura manométrica (m)",
        "Potência no eixo (cv)",
        "Potência com reserva (cv)",
        "Motor a instalar (cv)",
    )
    rows = list(zip(labels, *columns, strict=True))
    names = [village[0] for village in VILLAGES]
    m.subject("water")
    m.sheet("Premissas", (46, 12))
    m.heading("Três Lagoas do Mucambinho: memorial de cálculo de três sistemas isolados")
    m.table(
        ["Comum aos três povoados", "Valor"],
        ["Crescimento anual (%)", rate],
        ["Período de projeto (anos)", years],
        ["Quota diária por habitante (L)", each],
        ["K1", k1],
        ["K2", k2],
        ["Funcionamento das bombas (h/dia)", hours],
        ["C de Hazen-Williams", c],
        ["Rendimento das bombas", efficiency],
        ["Fator de reserva de potência", margin],
    )
    m.text("Perdas localizadas desprezadas.")
    m.sheet("Povoados", (44, 14, 14, 14, 14))
    m.table(["Demanda e reserva", *names, "Total"], rows[0], [*rows[1], everyone], [*rows[2], demand], *rows[3:7])
    m.table(["Recalque", *names], *rows[7:])
