"""A rural agency in Pernambuco: the few lines of a preliminary study, mostly results with no symbol."""

from math import pi

from ..kit import Figure, Memorial, Style

FORMATS = ("pdf", "scan")
STYLE = Style(font="Times New Roman", size=12, carry_printed=True)


def write(m: Memorial) -> None:
    m.heading("NOTA TÉCNICA Nº 14/2025 – ESTUDO PRELIMINAR")
    m.text(
        "Assunto: água para o Assentamento Umbu-Cajazeira (Santa Rita do Moxotó – PE).",
        "Atendendo ao pedido da associação, seguem números de ordem de grandeza para uma derivação do canal, a "
        "confirmar no projeto básico.",
    )
    flow = _demand(m)
    _works(m, flow)
    slip = m.fault("the total cost is added up 9.000 short")
    pipe = m.figure("cost of the main", 2600 * 68, 0)
    total = m.figure("total cost", pipe + 245000 + slip(0, -9000), 0, fault=slip)
    each = m.figure("cost for each family", total / 140, 0)
    m.heading("Custo estimado")
    m.text(
        f"– Adutora: 2.600 m x R$ 68/m = R$ {pipe:=}",
        f"– Com R$ 245.000 das demais obras, o total é de R$ {total:=}, ou R$ {each:=} por família.",
        "A obra cabe no teto do programa. Sugere-se contratar a topografia.",
    )


def _demand(m: Memorial) -> Figure:
    quota = m.fault("the mean consumption uses 150 L a head, and 120 L are declared")
    unit = m.fault("the pumped flow in L/s is divided by 3,6 to give m³/h")
    today = m.figure("present population", 140 * 5, 0)
    people = m.figure("design population", today * 1.01**20, 0)
    mean = m.figure("mean daily volume", people * quota(120, 150) / 1000, 1, fault=quota)
    peak = m.figure("peak-day volume", mean * 1.2, 1)
    flow = m.figure("pumped flow", peak / 10 / 3.6)
    hourly = m.figure("pumped flow in m³/h", unit(flow * 3.6, flow / 3.6), 2, fault=unit)
    network = m.figure("network flow", peak * 1.5 / 86.4)
    storage = m.figure("storage", peak / 3, 1)
    yearly = m.figure("yearly volume", mean * 365, 0)
    trucks = m.figure("truckloads a day", today * 20 / 8000)
    m.heading("Demanda")
    m.text(
        f"– 140 famílias de 5 pessoas: {today:=} moradores hoje; {people:=} em 20 anos (1% ao ano).",
        f"– Hoje recebem 20 litros por pessoa em pipas de 8.000 litros, ou seja, {trucks:=} carradas por dia.",
        f"– Per capita de {quota.at('120')} l/hab.dia; reforços de 1,2 (dia) e 1,5 (hora).",
        f"– Consumo médio: {mean:=} m³/dia. No dia de pico: {peak:=} m³/dia.",
        f"– Volume anual a outorgar, pelo consumo médio: {yearly:=} m³.",
        f"– Bombeando 10 h por dia: {flow:=} l/s ({hourly:=} m³/h).",
        f"– Vazão de distribuição: {network:=} l/s.",
        f"– Reservação (um terço do dia de pico): {storage:=} m³. Prever caixa de 60 m³.",
    )
    return flow


def _works(m: Memorial, flow: Figure) -> None:
    forgotten = m.fault("the total head leaves out the friction loss")
    weak = m.fault("the motor of 1,5 cv is smaller than the power needed", valued=False)
    bresse = m.figure("Bresse diameter", 1200 * (flow / 1000) ** 0.5, 0)
    speed = m.figure("velocity", flow / 1000 / (pi * 0.0772**2 / 4))
    slope = m.figure("unit loss", 10643 * (flow / 150000) ** 1.85 / 0.0772**4.87, 1)
    loss = m.figure("friction loss", slope * 2.6, 1)
    lift = m.figure("geometric head", 431 - 415, 0)
    head = m.figure("total head", lift + forgotten(loss, 0), 1, fault=forgotten)
    power = m.figure("power", flow * head / 45)
    padded = m.figure("power with margin", power * 1.3, fault=weak)
    m.heading("Obras")
    m.text(
        f"– Bresse (coef. 1,2) indica {bresse:=} mm. Usar PVC classe 12 de 77,2 mm internos, C = 150.",
        f"– Extensão de 2,6 km; velocidade de {speed:=} m/s.",
        f"– Perda de {slope:=} m/km, ou {loss:=} m no percurso. Peças desprezadas.",
        f"– Do canal (cota 415) ao topo da caixa (cota 431): desnível de {lift:=} m.",
        f"– Altura manométrica: {head:=} m.",
        f"– Bomba com 60% de rendimento: {power:=} cv; com 30% de folga, {padded:=} cv.",
        f"– Motor sugerido: {weak.at(weak('4 cv', '1,5 cv'))}.",
    )
