"""A raw water main in Pará is lengthened and its floating pump replaced, in running prose. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("existing-works", "prose")
STYLE = Style(
    font="Calibri", size=11, header="MARAJOARA HIDRÁULICA | Vila do Murumuruzal (PA) | Revisão B", carry_printed=True
)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    stale = m.fault("the design population grows at 3.0% where 2.2% is stated")
    old_only = m.fault("the new stretch is left out of the total loss")
    plus = m.fault("the vapour pressure is added in the available NPSH")
    slipped = m.fault("the monthly energy has its decimal point slipped")
    weak = m.fault("the motor is smaller than the power needed", valued=False)

    m.subject("water")
    m.heading("Ampliação da captação e da adução de água bruta")
    m.text(
        "A Vila do Murumuruzal capta no rio por um flutuante. A estação de tratamento será transferida para terra firme, em projeto à parte, e a adutora precisa ser prolongada até lá. Verificamos aqui o trecho existente, que permanece, e dimensionamos o prolongamento e os conjuntos de recalque."
    )
    m.heading("Quanta água será necessária")
    p0, rate, years = g(2860, 0, "population"), g(2.2, 1, "growth rate"), g(20, 0, "horizon")
    pf = f("design population", p0 * (1 + stale(rate, 3.0) / 100) ** years, 0, fault=stale)
    gain = f("population increase", pf - p0, 0)
    each, k1, wash, hours = g(130, 0, "per capita"), g(1.2, 2, "k1"), g(5, 0, "plant use"), g(20, 0, "pumping hours")
    mean = f("mean volume", pf * each / 1000, 1)
    day = f("peak day volume", mean * k1, 1)
    own = f("plant's own use", day * wash / 100, 1)
    raw = f("raw water volume", day + own, 1)
    qh = f("pumped flow", raw / hours)
    q = f("pumped flow in L/s", qh / 3.6)
    old_q = g(21, 1, "existing pump flow")
    short = f("pump shortfall", qh - old_q)
    covers = f("share met by the old pump", 100 * old_q / qh, 0)
    m.text(
        f"Os {p0} habitantes de hoje, à taxa geométrica de {rate}% a.a., serão {pf:=} ao fim de {years} anos, um acréscimo de {gain:=} pessoas. Com per capita de {each} L/hab.d, obtemos {mean:=} m^[3] no dia médio e, aplicando k1 = {k1}, {day:=} m^[3] no dia de pico. O tratamento gasta outros {wash}% deste volume, ou {own:=} m^[3], e por isso captaremos {raw:=} m^[3]/d.",
        f"Em {hours} horas de operação, a vazão de recalque é de {qh:=} m^[3]/h ({q:=} L/s). A bomba instalada dá {old_q} m^[3]/h, apenas {covers:=}% do necessário; com um déficit de {short:=} m^[3]/h, será substituída.",
    )

    m.heading("O trecho que fica e o trecho novo")
    l1, d1, c1 = g(860, 0, "old length"), g(108.4, 1, "old bore"), g(130, 0, "old C")
    l2, d2, c2 = g(1420, 0, "new length"), g(156.4, 1, "new bore"), g(140, 0, "new C")

    def stretch(name: str, length: float, bore: float, c: float):
        v = f(f"{name} velocity", q / 1000 / (pi * (bore / 1000) ** 2 / 4))
        j = f(f"{name} unit loss", 10650 * (q / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87)
        return v, j, f(f"{name} loss", j * length / 1000)

    v1, j1, h1 = stretch("old", l1, d1, c1)
    v2, j2, h2 = stretch("new", l2, d2, c2)
    length = f("total length", l1 + l2, 0)
    share = g(10, 0, "local losses share")
    friction = f("friction loss of both", h1 + old_only(h2, 0), fault=old_only)
    local = f("local losses", friction * share / 100)
    m.text(
        f"Usamos Hazen-Williams, com constante 10,65 e expoentes 1,852 e 4,87. O trecho existente tem {l1} m de PVC DEFoFo DN 100 (interno de {d1} mm, C = {c1}). Com a nova vazão, a água correrá nele a {v1:=} m/s, perdendo {j1:=} m/km, ou {h1:=} m ao todo.",
        f"O prolongamento, em série, terá {l2} m de DEFoFo DN 150 (interno de {d2} mm, C = {c2}), com velocidade de {v2:=} m/s, perda unitária de {j2:=} m/km e perda de {h2:=} m. A adutora passa a medir {length:=} m, com {friction:=} m de perda distribuída. Para as peças e o mangote do recalque admitimos {share}% desta, isto é, {local:=} m.",
    )

    bar, extra = g(6, 0, "pipe length"), g(3, 0, "spare pipe share")
    buy = f("pipe to buy", l2 * (1 + extra / 100), 1)
    bars = f("pipes to buy", buy / bar, 0)
    held1 = f("water in the old stretch", pi * (d1 / 1000) ** 2 / 4 * l1)
    held2 = f("water in the new stretch", pi * (d2 / 1000) ** 2 / 4 * l2)
    held = f("water in the main", held1 + held2)
    fill = f("filling time", held / qh * 60, 0)
    m.text(
        f"Com {extra}% para quebras, compraremos {buy:=} m de tubo novo, ou {bars:=} barras de {bar} m. Cabem {held1:=} m^[3] de água no trecho existente e {held2:=} m^[3] no prolongamento; a linha inteira, com {held:=} m^[3], renova-se em {fill:=} minutos de bombeamento."
    )

    m.heading("Conjuntos de recalque")
    low, high, arrival = g(3.4, 2, "river low level"), g(9.85, 2, "river high level"), g(34.6, 2, "arrival level")
    swing = f("river range", high - low)
    hg, hg_min = f("greatest lift", arrival - low), f("least lift", arrival - high)
    suction, lift = g(0.45, 2, "suction loss"), g(0.9, 2, "suction lift")
    hm = f("total head", hg + friction + local + suction)
    eff, margin = g(64, 0, "pump efficiency"), g(15, 0, "power margin")
    power = f("shaft power", q * hm / (75 * eff / 100))
    need = f("power with margin", power * (1 + margin / 100))
    motor = g(weak(12.5, 7.5), 1, "motor", fault=weak)
    m.text(
        f"O rio vai da cota {low} m, na seca, à cota {high} m, na cheia, oscilando {swing:=} m. Como a chegada fica na cota {arrival} m, o desnível varia de {hg_min:=} m a {hg:=} m. Somando ao maior deles as perdas do recalque e {suction} m de perdas na sucção, chegamos à altura manométrica de {hm:=} mca.",
        f"Com rendimento de {eff}%, a potência no eixo é de {power:=} cv; com reserva de {margin}%, precisamos de {weak.at(need)} cv. Adotamos dois conjuntos, um deles de reserva, cada qual com motor de {motor:=} cv e inversor para manter a vazão na cheia.",
    )
    air, vapour, required = g(10.3, 2, "atmospheric head"), g(0.43, 2, "vapour head"), g(3.2, 2, "NPSH required")
    npsh = f("NPSH available", air + plus(-vapour, vapour) - lift - suction, fault=plus)
    over = f("NPSH margin", npsh - required)
    m.text(
        f"O eixo da bomba fica {lift} m acima da água. Para pressão atmosférica de {air} mca e pressão de vapor de {vapour} mca, o NPSH disponível é de {npsh:=} m, superando em {over:=} m os {required} m requeridos."
    )
    motor_eff = g(89, 0, "motor efficiency")
    kw = f("electric power", power * 0.736 / (motor_eff / 100))
    daily = f("daily energy", kw * hours, 1)
    monthly = f("monthly energy", daily * 30 / slipped(1, 10), 1, fault=slipped)
    specific = f("energy per cubic metre", daily / raw, 3)
    m.text(
        f"A 0,736 kW por cv e com motor de {motor_eff}% de rendimento, a potência no eixo demanda {kw:=} kW da rede. São {daily:=} kWh no dia de pico, {monthly:=} kWh em 30 dias iguais a ele e {specific:=} kWh por metro cúbico captado."
    )

    m.heading("O tubo antigo resiste?")
    wall, k, rated = g(4.8, 1, "old wall"), g(18, 0, "material coefficient"), g(100, 0, "pipe rating")
    wave = f("celerity", 9900 / sqrt(48.3 + k * d1 / wall), 1)
    surge = f("surge", wave * v1 / 9.81)
    most = f("greatest pressure", hg + surge)
    left = f("pressure margin", rated - most)
    m.text(
        f"O trecho antigo é o mais baixo e o mais veloz. Com parede de {wall} mm e k = {k}, a fórmula de Allievi dá celeridade de {wave:=} m/s, e a parada brusca provoca, por Joukowsky, sobrepressão de {surge:=} mca. Somada ao maior desnível, ela leva a pressão a {most:=} mca, restando {left:=} mca até os {rated} mca da classe dos dois trechos. O tubo pode ser mantido. Contra a depressão, instalam-se ventosas de tríplice função."
    )
