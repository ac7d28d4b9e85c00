"""A floating river intake in Pará, with filters and dosing, calculated in running prose. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose",)
STYLE = Style(wrap=84, thousands=False, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    no_school = m.fault("the school is left out of the mean daily consumption")
    old_hours = m.fault("the pumped flow uses 16 h for the 14 h stated")
    minus = m.fault("the local losses are subtracted in the total head")
    kilowatt = m.fault("cv is divided by 0.736 to give kW")
    small_tank = m.fault("the elevated tank is under the storage needed", valued=False)
    g, f = m.given, m.figure

    m.subject("water")
    m.heading("VILA ACAPUZAL DO MEIO, ESTADO DO PARÁ - JUSTIFICATIVA DOS CÁLCULOS")
    m.text(
        "Escritório Técnico Baixo Amazonas. Como o lençol da vila é ferruginoso, a água será tirada do rio Acapuzal, de águas claras, por bomba montada em balsa. Nas contas que seguem desprezam-se as casas decimais não escritas."
    )
    m.heading("Do consumo")
    families, size, rate = g(212, 0, "families"), g(4.5, 1, "people per family"), g(1.8, 1, "growth rate")
    years, each = g(20, 0, "design period"), g(110, 0, "per capita")
    pupils, per_pupil = g(260, 0, "pupils"), g(40, 0, "per pupil")
    now = f("present population", families * size, 0)
    end = f("end population", now * (1 + rate / 100) ** years, 0)
    gain = f("population increase", end - now, 0)
    homes, school = f("household consumption", end * each / 1000), f("school consumption", pupils * per_pupil / 1000)
    mean = f("mean daily consumption", homes + no_school(school, 0), fault=no_school)
    k1, k2, wash, hours = g(1.2, 1, "K1"), g(1.5, 1, "K2"), g(4, 0, "wash allowance"), g(14, 0, "pumping hours")
    day = f("peak day volume", mean * k1)
    hour = f("peak hour flow", day * k2 / 86.4)
    raw = f("raw water per day", day * (1 + wash / 100))
    flow = f("pumped flow", raw / old_hours(hours, 16), fault=old_hours)
    litres = f("pumped flow in L/s", flow / 3.6)
    m.text(
        f"Moram na vila {families} famílias, de {size} pessoas em média, o que dá {now:=} habitantes. Crescendo geometricamente a {rate} por cento ao ano, serão {end:=} ao cabo de {years} anos, isto é, {gain:=} a mais que hoje. A {each} litros diários por pessoa, as casas gastarão então {homes:=} m3 por dia. A escola-polo recebe {pupils} alunos das ilhas, a {per_pupil} litros cada, e pede outros {school:=} m3. O consumo médio da vila, casas e escola, fica assim em {mean:=} m3 por dia.",
        f"No dia de maior consumo, cujo coeficiente é {k1}, o gasto sobe a {day:=} m3, e na hora de ponta desse dia, de coeficiente {k2}, a rede deve escoar {hour:=} l/s. Juntando ao gasto desse dia {wash} por cento para lavar os filtros, tiram-se do rio {raw:=} m3. Como a bomba trabalha {hours} horas por dia, sua vazão há de ser de {flow:=} m3/h, que são {litres:=} l/s.",
    )
    m.heading("Do recalque")
    k, bore, wall = g(1.2, 1, "Bresse K"), g(79.2, 1, "bore"), g(5.4, 1, "wall")
    hose, buried, c = g(45, 0, "floating length"), g(685, 0, "buried length"), g(140, 0, "Hazen-Williams C")
    bresse = f("economic diameter", k * sqrt(litres / 1000) * 1000, 1)
    length = f("main length", hose + buried, 0)
    area = f("pipe section", pi * (bore / 10) ** 2 / 4)
    speed = f("velocity", litres * 10 / area)
    j = f("unit loss", 10.65 * (litres / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    friction, equivalent = f("friction loss", j * length), g(120, 0, "equivalent length")
    local, filters = f("local losses", j * equivalent), g(7, 0, "filter loss")
    low, high, inlet = g(4.30, 2, "low river level"), g(10.85, 2, "flood level"), g(36.70, 2, "tank inlet level")
    swing, lift = f("river level range", high - low), f("static lift", inlet - low)
    head = f("total head", lift + friction + minus(local, -local) + filters, fault=minus)
    eta, margin, motor = g(58, 0, "pump efficiency"), g(30, 0, "motor margin"), g(6, 0, "motor")
    power = f("pump power", litres * head / (0.75 * eta))
    kw = f("pump power in kW", kilowatt(power * 0.736, power / 0.736), fault=kilowatt)
    need = f("power with margin", power * (1 + margin / 100))
    wave, rating = g(300, 0, "celerity"), g(100, 0, "pipe rating")
    period, surge = f("pipe period", 2 * length / wave, 1), f("surge", wave * speed / 9.81)
    peak = f("highest pressure", head + surge)
    m.text(
        f"A fórmula de Bresse, com coeficiente {k}, indica diâmetro de {bresse:=} mm. Escolheu-se tubo de polietileno PE 100 de 90 mm externos, parede de {wall} mm e {bore} mm internos, cuja seção de {area:=} cm2 dá à água a velocidade de {speed:=} m/s. São {hose} metros sobre boias e {buried} enterrados, {length:=} metros ao todo. Por Hazen-Williams (constante 10,65, expoentes 1,85 e 4,87, C de {c}), perdem-se {j:=} metro por metro, ou {friction:=} m na linha inteira. As peças, que equivalem a {equivalent} metros de tubo, consomem mais {local:=} m.",
        f"O rio desce à cota {low} no verão e alcança a cota {high} no inverno, de modo que a amarração da balsa deve acompanhar {swing:=} m de oscilação. Estando a entrada da caixa elevada na cota {inlet}, o maior desnível é de {lift:=} m. Com o atrito, as peças e os {filters} m que se perdem nos filtros sujos, a altura manométrica vem a ser de {head:=} m.",
        f"Rendendo {eta} por cento, a bomba absorve {power:=} cv, o mesmo que {kw:=} kW. A folga de {margin} por cento leva a potência a {need:=} cv, e por isso se adota motor de {motor} cv, com outro conjunto igual de reserva.",
        f"Para a celeridade admitida de {wave} m/s, a onda de pressão vai e volta em {period:=} segundos. Uma parada mais rápida do que isso causa sobrepressão de {surge:=} m, que, posta sobre a altura manométrica, resulta em {peak:=} m. O tubo resiste a {rating} m; sobram-lhe {f('pressure margin', rating - peak):=} m.",
    )
    m.heading("Dos filtros e do cloro")
    limit, count, wide = g(7.5, 1, "highest filtration rate"), g(2, 0, "filters"), g(1.2, 2, "filter diameter")
    bed_need, bed = f("filter area needed", flow / limit), f("area of one filter", pi * wide**2 / 4)
    beds = f("filter area", bed * count)
    real = f("filtration rate", flow / beds)
    dose, active = g(2, 0, "chlorine dose"), g(100, 0, "chlorine in the hypochlorite")
    chlorine = f("chlorine per day", raw * dose, 0)
    product = f("hypochlorite per day", chlorine / active)
    m.text(
        f"Não convindo passar de {limit} m3 por hora em cada metro quadrado, precisa-se de {bed_need:=} m2 de leito. Usam-se {count} filtros de pressão de {wide} m de diâmetro, cada qual com {bed:=} m2, perfazendo {beds:=} m2; a taxa efetiva é de {real:=} m3/m2.h.",
        f"Aplicando {dose} mg/l a toda a água captada no dia de maior consumo, gastam-se {chlorine:=} gramas de cloro. O hipoclorito de sódio traz {active} gramas por litro, donde {product:=} litros por dia e {f('hypochlorite per month', product * 30, 1):=} litros para os trinta dias entre duas viagens do barco.",
    )
    m.heading("Da caixa elevada")
    store = f("storage needed", day * (24 - hours) / 24)
    tank = g(small_tank(90, 60), 0, "adopted tank", fault=small_tank)
    floor, worst, best = (
        g(31.50, 2, "tank floor level"),
        g(18.20, 2, "highest street level"),
        g(11.90, 2, "lowest street level"),
    )
    network = g(2.40, 2, "network loss")
    m.text(
        f"A caixa deve cobrir, à vazão média do dia de maior consumo, as {f('hours at rest', 24 - hours, 0):=} horas em que a bomba descansa, para o que são necessários {small_tank.at(store)} m3. Será construída com {tank:=} m3, bastantes para {f('hours of storage', tank / day * 24, 1):=} horas daquele consumo.",
        f"Com o fundo na cota {floor} e admitidos {network} m de perda na rede, a casa mais alta, na cota {worst}, terá {f('lowest pressure', floor - worst - network):=} m de pressão, acima dos 10 m exigidos. Na rua da beira, de cota {best}, a pressão estática, contada da entrada da caixa, não passa de {f('highest static pressure', inlet - best):=} m.",
    )
