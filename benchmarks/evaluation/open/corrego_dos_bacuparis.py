"""Four gravity mains from one tank in Minas Gerais, a row each in a typed text that truncates. Model-written."""

from math import pi
from types import SimpleNamespace

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts",)
STYLE = Style(wrap=96, thousands=False, truncate=True, carry_printed=True)

# name, present population, length, nominal diameter, bore, inlet level, tank
COMMUNITIES = (
    ("Bacuparis", 1260, 2380, 75, 77.2, 871.5, 100),
    ("Pedra Menina", 585, 1720, 50, 54.6, 864.8, 50),
    ("Retirinho", 470, 3050, 50, 54.6, 858.2, 40),
    ("Vargem Fria", 730, 1190, 50, 54.6, 869.6, 60),
)


def write(m: Memorial) -> None:
    swapped = m.fault("the design population of Pedra Menina has two digits swapped")
    other_bore = m.fault("the unit loss of Vargem Fria uses the bore of the Bacuparis main")
    added = m.fault("the residual head of Retirinho adds the loss to the available head")
    fifth = m.fault("the storage of Bacuparis is a fifth of the day, for the stated third")
    no_strength = m.fault("the hypochlorite leaves out its 65 % of active chlorine")

    rate, each = m.given(0.9, 1, "growth rate"), m.given(150, 0, "per capita")
    k1, c = m.given(1.2, 1, "K1"), m.given(140, 0, "C")
    low, high = (
        m.given(896.0, 2, "lowest level of the central tank"),
        m.given(898.5, 2, "highest level of the central tank"),
    )
    spring, grant = m.given(34.0, 1, "Q7,10"), m.given(30, 0, "share that may be drawn")
    dose, strength, mix = (
        m.given(1.5, 1, "chlorine dose"),
        m.given(65, 0, "active chlorine"),
        m.given(1, 0, "solution strength"),
    )
    growth = m.figure("growth factor", (1 + rate / 100) ** 20, 4)
    parts = []
    for i, (name, now, length, dn, bore, inlet, tank) in enumerate(COMMUNITIES):
        p = SimpleNamespace(name=name)
        p.now, p.length = m.given(now, 0, f"present population of {name}"), m.given(length, 0, f"length of {name}")
        p.dn, p.bore = m.given(dn, 0, f"nominal diameter of {name}"), m.given(bore, 1, f"bore of {name}")
        p.inlet, p.tank = m.given(inlet, 2, f"inlet level of {name}"), m.given(tank, 0, f"tank of {name}")
        p.people = m.figure(
            f"design population of {name}",
            swapped(now * growth, 969) if i == 1 else now * growth,
            0,
            fault=swapped if i == 1 else None,
        )
        p.mean = m.figure(f"mean flow of {name}", p.people * each / 86400, 3)
        p.day = m.figure(f"peak-day flow of {name}", p.mean * k1, 3)
        p.volume = m.figure(f"peak-day volume of {name}", p.day * 86.4, 1)
        p.speed = m.figure(f"velocity of {name}", 4000 * p.day / (pi * bore**2))
        d = (other_bore(bore, 77.2) if i == 3 else bore) / 1000
        p.slope = m.figure(
            f"unit loss of {name}", 10643 * (p.day / 1000 / c) ** 1.85 / d**4.87, fault=other_bore if i == 3 else None
        )
        p.loss = m.figure(f"friction loss of {name}", p.slope * length / 1000)
        p.fall = m.figure(f"available head of {name}", low - inlet)
        p.left = m.figure(
            f"residual head of {name}",
            p.fall + (added(-1, 1) if i == 2 else -1) * p.loss,
            fault=added if i == 2 else None,
        )
        p.static = m.figure(f"static pressure of {name}", high - inlet)
        p.need = m.figure(
            f"storage needed of {name}", p.volume / (fifth(3, 5) if i == 0 else 3), 1, fault=fifth if i == 0 else None
        )
        p.hours = m.figure(f"hours of storage of {name}", tank / p.volume * 24, 1)
        parts.append(p)
    people = m.figure("total design population", sum(p.people for p in parts), 0)
    flow = m.figure("total peak-day flow", sum(p.day for p in parts), 3)
    volume = m.figure("total peak-day volume", sum(p.volume for p in parts), 1)
    allowed = m.figure("flow that may be drawn", spring * grant / 100)
    spare = m.figure("flow to spare", allowed - flow)
    chlorine = m.figure("chlorine a day", volume * dose / 1000, 3)
    product = m.figure("hypochlorite a day", chlorine / no_strength(strength / 100, 1), 3, fault=no_strength)
    solution = m.figure("solution a day", product / (mix / 100), 1)
    feed = m.figure("dosing flow", solution / 24)

    m.subject("water")
    m.heading("ABASTECIMENTO DE ÁGUA DO CÓRREGO DOS BACUPARIS - MG")
    m.heading("MEMÓRIA DE CÁLCULO DAS SUBADUTORAS")
    m.heading("I - CONCEPÇÃO")
    m.text(
        f"A água do córrego passa pelos filtros lentos, objeto de outro volume, e chega à caixa central, com N.A. mínimo na cota {low} e N.A. máximo na cota {high}. Dali partem quatro linhas independentes, por gravidade, trabalhando 24 horas por dia, uma para o reservatório de cada comunidade.",
        "Os resultados são apresentados sem arredondamento, desprezadas as casas excedentes.",
    )
    m.heading("II - CONSUMO")
    m.text(
        f"Admite-se crescimento de {rate}% ao ano durante 20 anos, o que multiplica a população por {growth:=}. A quota é de {each} l/hab/dia e o coeficiente do dia de maior consumo vale {k1}."
    )
    m.table(
        ["Comunidade", "Pop. hoje", "Pop. futura", "Q méd (l/s)", "Q máx dia (l/s)", "Vol. máx (m3/dia)"],
        *([p.name, p.now, p.people, p.mean, p.day, p.volume] for p in parts),
        ["Soma", "", people, "", flow, volume],
    )
    m.text(
        f"A vazão mínima do córrego (Q7,10) é de {spring} l/s. Podendo-se captar {grant}% dela, dispõe-se de {allowed:=} l/s; atendido o dia de maior consumo, sobram {spare:=} l/s."
    )
    m.heading("III - SUBADUTORAS")
    m.text(
        f"Tubos de PVC PBA classe 12, para 60 m.c.a., calculados com a vazão máxima diária pela fórmula de Hazen-Williams, J = 10,643 (Q/C)^1,85 / D^4,87, com C = {c}. As perdas acidentais são desprezíveis."
    )
    m.table(
        ["Linha para", "Ext. (m)", "DN", "D int. (mm)", "V (m/s)", "J (m/km)", "Perda (m)"],
        *([p.name, p.length, p.dn, p.bore, p.speed, p.slope, p.loss] for p in parts),
    )
    m.text(
        "A carga disponível conta-se do N.A. mínimo da caixa central, e a pressão estática, do N.A. máximo. A chegada é o ponto mais baixo de cada linha. Exige-se carga residual de pelo menos 2 m, a dissipar no registro de entrada."
    )
    rows = [[p.name, p.inlet, p.fall, p.left, p.static] for p in parts]
    m.table(["Linha para", "Cota chegada", "Carga disp. (m)", "Residual (m)", "Estática (m.c.a.)"], *rows)
    m.heading("IV - RESERVATÓRIOS")
    m.text(
        "Cada comunidade guarda um terço do seu volume máximo diário. A autonomia é a do reservatório adotado, no dia de maior consumo."
    )
    m.table(
        ["Comunidade", "Necessário (m3)", "Adotado (m3)", "Autonomia (h)"],
        *([p.name, p.need, swapped.spoils(p.tank) if p is parts[1] else p.tank, p.hours] for p in parts),
    )
    m.heading("V - DESINFECÇÃO")
    m.text(
        f"Faz-se na caixa central, para as quatro linhas, com dosagem de {dose} mg/l de cloro. Emprega-se hipoclorito de cálcio com {strength}% de cloro ativo, em solução a {mix}% do produto comercial."
    )
    m.text(
        f"Cloro ativo ................ {chlorine:=} kg/dia",
        f"Hipoclorito de cálcio ...... {product:=} kg/dia",
        f"Solução .................... {solution:=} l/dia",
        f"Vazão do dosador ........... {feed:=} l/h",
    )
