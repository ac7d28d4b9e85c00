"""Three solar wells, each on a card of its own with no printed calculation, and a closing table."""

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "solar", "data-sheet")
STYLE = Style(font="Verdana", size=9, carry_printed=True)


def write(m: Memorial) -> None:
    herd = m.fault("Umarizeiro's demand leaves out the herd")
    tower = m.fault("Umarizeiro's head leaves out the tower")
    sun = m.fault("Salgadeira's flow uses 8 h where 5.5 are stated")
    depth = m.fault("Salgadeira's head uses Umarizeiro's dynamic level")
    days = m.fault("Salgadeira stores a day and a half where two are stated")
    capita = m.fault("Cacimbote's demand uses 100 L where 70 is stated")
    few = m.fault("Cacimbote's array is under the power required", valued=False)
    sheet = m.fault("the closing table gives another tank for Umarizeiro")
    g, f = m.given, m.figure
    each, beast, hours = g(70, 0, "per capita"), g(8, 0, "per head of stock"), g(5.5, 1, "hours of sun")
    eta, derate, panel = g(45, 0, "efficiency"), g(80, 0, "array performance"), g(550, 0, "panel")
    autonomy = g(2, 0, "days of storage")
    m.subject("water")
    m.heading("Baixada do Umarizeiro Manso: dimensionamento de três sistemas solares")
    m.text(
        "Premissas comuns às três comunidades:",
        f"a) consumo de {each} L por morador e de {beast} L por cabeça de caprino, ao dia, sem outros coeficientes;",
        f"b) bombeamento da demanda diária em {hours} horas de sol pleno;",
        f"c) rendimento da motobomba de {eta}%, e gerador que entrega {derate}% da potência de pico, em módulos de "
        f"{panel} Wp;",
        f"d) reservação para {autonomy} dias de demanda;",
        "e) caixa sobre torre, ao lado do poço e na mesma cota de terreno.",
    )
    rows = []
    sites = (
        ("Umarizeiro", 215, 420, 4.8, 18, 41, 8, 4, 40),
        ("Salgadeira", 148, 310, 3.2, 26, 63, 6, 4, 30),
        ("Cacimbote", 96, 260, 3.5, 31, 92, 7, 3, 20),
    )
    for n, (name, count, goats, tested, still, drawn, high, panels, size) in enumerate(sites):
        a, b, c = (n == i for i in range(3))
        p, stock, supply = (
            g(count, 0, f"people of {name}"),
            g(goats, 0, f"goats of {name}"),
            g(tested, 1, f"yield of {name}"),
        )
        ne, nd, h = g(still, 1, f"static of {name}"), g(drawn, 1, f"dynamic of {name}"), g(high, 1, f"tower of {name}")
        pipe, j = g(drawn + high + 21, 0, f"pipe of {name}"), g((2.9, 4.4, 2.2)[n], 1, f"unit loss of {name}")
        human = f(f"human demand of {name}", p * (capita(each, 100) if c else each) / 1000, fault=capita if c else None)
        animal = f(f"animal demand of {name}", stock * beast / 1000)
        school = g((1.2, 0.6, 0.3)[n], 2, f"school of {name}")
        day = f(f"demand of {name}", human + school + (herd(animal, 0) if a else animal), fault=herd if a else None)
        q = f(f"flow of {name}", day / (sun(hours, 8) if b else hours), fault=sun if b else None)
        loss = f(f"loss of {name}", pipe * j / 100)
        total = (depth(nd, 41) if b else nd) + (tower(h, 0) if a else h) + loss
        hm = f(f"head of {name}", total, fault=(tower, depth, None)[n])
        water = f(f"hydraulic power of {name}", 9.81 * q * hm / 3.6, 0)
        power = f(f"electric power of {name}", water / (eta / 100), 0)
        peak = f(f"peak power required of {name}", power / (derate / 100), 0)
        units = g(few(panels, 2) if c else panels, 0, f"panels of {name}")
        array = f(f"array of {name}", units * panel, 0)
        need = f(f"storage of {name}", day * (days(autonomy, 1.5) if b else autonomy), fault=days if b else None)
        tank = g(size, 0, f"tank of {name}")
        m.heading(f"Sistema {n + 1}: {name}")
        m.table(
            ["Levantamento", "", "Dimensionamento", ""],
            ["Moradores em fim de plano", p, "Consumo humano (m³/dia)", human],
            ["Caprinos", stock, "Consumo animal (m³/dia)", animal],
            ["Vazão de teste do poço (m³/h)", supply, "Demanda total (m³/dia)", day],
            ["Nível estático (m)", ne, "Vazão da bomba (m³/h)", q],
            ["Nível dinâmico (m)", nd, "Perda de carga (m)", loss],
            ["Entrada da caixa sobre o solo (m)", h, "Altura manométrica (m)", hm],
            ["Tubulação, com peças (m)", pipe, "Potência hidráulica (W)", water],
            ["Perda de catálogo (m/100 m)", j, "Potência elétrica (W)", power],
            ["Consumo da escola (m³/dia)", school, "Potência de pico necessária (Wp)", peak],
            ["", "", "Reservação necessária (m³)", need],
            widths=(6, 2, 6.5, 2.5),
        )
        m.text(
            f"Adotam-se {few.at(units) if c else format(units)} módulos, que somam "
            f"{few.at(array) if c else format(array, '=')} Wp, e caixa de "
            f"{sheet.at(tank) if a else capita.spoils(tank) if c else format(tank)} m³."
        )
        shown = (
            g(sheet(tank, 25), 0, "tank in the closing table", fault=sheet)
            if a
            else capita.spoils(tank)
            if c
            else f"{tank}"
        )
        rows.append([name, f"{q} m³/h", f"{hm} m", f"{few.at(array) if c else format(array)} Wp", shown])
    m.heading("Quadro para aquisição")
    m.table(["Comunidade", "Vazão", "Altura", "Gerador", "Caixa (m³)"], *rows)
