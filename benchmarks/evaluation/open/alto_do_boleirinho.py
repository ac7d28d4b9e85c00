"""A gravity main from a spring in Espírito Santo, tried in three diameters. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("scenarios",)
STYLE = Style(font="Times New Roman", size=12, thousands=False, header="Caparaó Topografia e Projetos Rurais")


def write(m: Memorial) -> None:
    no_visitors = m.fault("the daily consumption leaves out the harvest workers")
    old_length = m.fault("the length of the main is not the sum of its two stretches")
    old_c = m.fault("the capacity of the DN 100 pipe is for C = 110, not the stated 140")
    wrong_hours = m.fault("the travel time in the DN 50 pipe divides the seconds by 100, not by 60")
    weak_pipe = m.fault("the adopted class 12 pipe holds 60 m, less than the static pressure", valued=False)

    people, each = m.given(1260, 0, "residents"), m.given(140, 0, "per capita")
    workers, theirs = m.given(380, 0, "harvest workers"), m.given(80, 0, "per worker")
    k1, spring = m.given(1.25, 2, "K1"), m.given(12.4, 1, "dry-season yield")
    top, end, low = m.given(842.6, 2, "intake level"), m.given(811.3, 2, "inlet level"), m.given(776.9, 2, "low point")
    upper, lower = m.given(1184, 0, "upper stretch"), m.given(1436, 0, "lower stretch")
    c, share = m.given(140, 0, "C"), m.given(4, 0, "local loss share")
    least = m.given(5, 0, "least arrival head")
    residents = m.figure("residents' consumption", people * each / 1000, 1)
    visitors = m.figure("workers' consumption", workers * theirs / 1000, 1)
    daily = m.figure("daily consumption", residents + no_visitors(visitors, 0), 1, fault=no_visitors)
    peak = m.figure("peak-day volume", daily * k1, 1)
    flow = m.figure("design flow", peak / 86.4, 3)
    taken = m.figure("share of the spring", flow / spring * 100, 0)
    length = m.figure("main length", old_length(upper + lower, 2260), 0, fault=old_length)
    fall = m.figure("available head", top - end)
    static = m.figure("static pressure", top - low)
    storage = m.figure("storage", peak / 3, 1)

    def pipe(dn, size):
        def fig(what, value, decimals=2, fault=None):
            return m.figure(f"{what}, DN {dn}", value, decimals, fault=fault)

        bore = m.given(size, 1, f"bore, DN {dn}")
        area = fig("area", pi * (bore / 10) ** 2 / 4)
        v = fig("velocity", flow * 10 / area, 3)
        j = fig("unit loss", 1064.3 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 4)
        loss = fig("friction loss", j * length / 100)
        total = fig("total loss", loss * (1 + share / 100))
        left = fig("spare head", fall - total)
        f = old_c if dn == 100 else None
        slope = fall / (length * (1 + share / 100))
        most = fig("capacity", 1000 * (110 if f else c) * (slope * (bore / 1000) ** 4.87 / 10.643) ** (1 / 1.85), 2, f)
        volume = fig("pipe volume", area * length / 10000)
        f = wrong_hours if dn == 50 else None
        time = fig("travel time", length / v / (100 if f else 60), 0, f)
        return f"{bore}", area, v, j, loss, total, left, most, volume, time

    labels = (
        "Diâmetro interno, em mm",
        "Área molhada, em cm²",
        "Velocidade, em m/s",
        "Perda unitária, em m/100 m",
        "Perda ao longo do tubo, em m",
        "Perda com as peças, em m",
        "Sobra de carga na chegada, em m",
        "Vazão com toda a carga, em l/s",
        "Água contida na linha, em m³",
        "Tempo de percurso, em minutos",
    )
    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO – ADUTORA POR GRAVIDADE DE ALTO DO BOLEIRINHO – ES")
    m.heading("Da água necessária")
    m.text(
        f"No fim de plano, os {people} moradores, a {each} litros diários, consumirão {residents:=} m³. Na colheita do "
        f"café chegam {workers} safristas, a {theirs} litros, que gastam outros {visitors:=} m³. O consumo de projeto, "
        f"soma de ambos, é de {daily:=} m³ por dia e sobe a {peak:=} m³ com o coeficiente diário de {k1}.",
        f"Correndo a adutora dia e noite, a vazão é de {flow:=} l/s, ou {taken:=}% dos {spring} l/s medidos na nascente "
        f"durante a estiagem. Um terço do dia de maior consumo dá {storage:=} m³, para os quais se prevê reservatório "
        f"de {m.given(90, 0, 'tank volume')} m³, com clorador de pastilhas.",
    )
    m.heading("Do caminhamento")
    m.text(
        f"A linha desce {upper} m até a travessia do córrego e segue por mais {lower} m até o reservatório, perfazendo "
        f"{length:=} m. O nível da caixa de tomada está na cota {top}, a travessia, ponto mais baixo, na cota {low} e "
        f"a chegada na cota {end}. Dispõe-se, pois, de {fall:=} m de carga, e a maior pressão estática é de "
        f"{weak_pipe.at(static)} m.c.a."
    )
    m.heading("Dos diâmetros ensaiados")
    m.text(
        f"Usou-se Hazen-Williams com C = {c}, acrescendo-se {share}% à perda por conta das peças, inclusive no cálculo "
        f"da vazão com toda a carga. Exige-se sobra mínima de {least} m; sobra negativa indica tubo insuficiente."
    )
    m.table(
        ["Tubo de PVC PBA", "DN 50", "DN 75", "DN 100"],
        *zip(labels, pipe(50, 51.4), pipe(75, 72.8), pipe(100, 94.4), strict=True),
        widths=(7.5, 2.7, 2.7, 2.7),
    )
    m.heading("Da solução")
    rating = m.given(weak_pipe(100, 60), 0, "pipe rating")
    m.text(
        "O DN 50 não conduz a vazão e fica descartado. Adota-se o DN 75, o menor que atende, na classe "
        f"{weak_pipe.at(weak_pipe('20', '12'))}, cuja pressão de serviço é de {weak_pipe.at(rating)} m.c.a. "
        "A sobra de carga será dissipada no registro de chegada, de manobra lenta."
    )
