"""A typed memorial: a spring, a gravity main in two reaches and a slow filter."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
STYLE = Style(wrap=92, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    left_out = m.fault("the daily demand leaves out the school")
    factor = m.fault("the flow in m³/h is converted with 36 in place of 3.6")
    old_level = m.fault("the available head uses a spring level of 776.50 m where 784.50 m is stated")
    doubled = m.fault("the second reach's loss is worked on the whole main's length")
    unit = m.fault("the storage in m³ is labelled as litres", valued=False)

    m.heading("MEMORIAL DE CÁLCULO - REDE DE ÁGUA DA LINHA SETE QUEDINHAS")
    m.text("Captação em fonte protegida, adução por gravidade, filtro lento, cloração e reservatório apoiado.")
    m.heading("I) CONSUMO")
    now = m.figure("present population", 74 * 3.5, 0)
    end = m.figure("design population", now * 1.01**20, 0)
    m.text("Economias: 74", "Moradores por economia: 3,5", f"Pop. inicial: Pi = 74 * 3,5 = {now:=} hab")
    m.text(f"Pop. final (1% a.a., 20 anos): Pf = Pi * 1,01^20 = {end:=} hab")
    users = [("Moradores", end, 150), ("Escola (alunos)", 90, 50), ("Salão comunitário (lugares)", 120, 10)]
    uses = [m.figure(f"daily use of {name}", count * rate, 0) for name, count, rate in users]
    total = m.figure("daily demand", sum(uses) - left_out(0, uses[1]), 0, fault=left_out)
    rows = [[name, f"{int(count)}", f"{rate}", use] for (name, count, rate), use in zip(users, uses, strict=True)]
    m.table(["Consumidor", "Quant.", "Unitário (l/dia)", "Consumo (l/dia)"], *rows, ["Total (Cd)", "", "", total])

    m.heading("II) VAZÕES")
    mean = m.figure("mean flow", total / 86400, 3)
    flow = m.figure("peak-day flow", mean * 1.25, 3)
    hourly = m.figure("peak-day flow in m³/h", flow * factor(3.6, 36), fault=factor)
    peak = m.figure("peak-hour flow", flow * 1.5, 3)
    spring = m.figure("spring yield", 20 / 12.5)
    m.text("Coeficientes de variação: k1 = 1,25 (diária) e k2 = 1,50 (horária)")
    m.text(f"Vazão média: Qméd = Cd / 86400 = {mean:=} l/s")
    m.text(f"Vazão de adução (24 h): Qad = k1 * Qméd = {flow:=} l/s", f"Qad = {hourly:=} m3/h")
    m.text(f"Vazão de distribuição: Qdist = k2 * Qad = {peak:=} l/s")
    m.text("A fonte foi medida na estiagem, com balde de 20 litros cheio em 12,5 s.")
    m.text(f"Vazão da fonte: Qf = 20 / 12,5 = {spring:=} l/s, superior à de adução.")

    m.heading("III) ADUTORA POR GRAVIDADE")
    fall = m.figure("available head", old_level(784.5, 776.5) - 731.2, fault=old_level)
    m.text("Cota do N.A. na fonte: 784,50 m", "Cota de entrada no filtro: 731,20 m")
    m.text(f"Carga disponível: Hd = {fall:=} m", "Tubos de PEAD PN 8, C = 140")
    m.text("Hazen-Williams: J = 10,65 * Q^1,85 / (C^1,85 * D^4,87)")
    losses = []
    for number, ends, length, outer, bore, slip in [
        (1, "fonte - travessia do arroio", 940, 50, 44.0, None),
        (2, "travessia do arroio - filtro", 615, 40, 35.2, doubled),
    ]:
        speed = m.figure(f"velocity {number}", 4000 * flow / (pi * bore**2))
        slope = m.figure(f"unit loss {number}", 10.65 * (flow / 140000) ** 1.85 / (bore / 1000) ** 4.87, 5)
        losses.append(m.figure(f"loss {number}", slope * (1555 if slip else length), fault=slip))
        m.heading(f"Trecho {number} ({ends})")
        m.text(f"L = {length} m", f"DE = {outer} mm", f"D interno = {m.given(bore, 1)} mm")
        m.text(f"v = Qad / A = {speed:=} m/s", f"J = {slope:=} m/m", f"hp{number} = J * L = {losses[-1]:=} m")
    loss = m.figure("total loss", sum(losses) * 1.05)
    left = m.figure("residual head", fall - loss)
    pressure = m.figure("static pressure", fall * 9.81, 0)
    m.heading("Verificação")
    m.text(f"Perda total, com 5% de localizadas: Hp = 1,05 * (hp1 + hp2) = {loss:=} m")
    m.text(f"Carga residual: Hr = Hd - Hp = {left:=} m, a dissipar no registro de chegada.")
    m.text(f"Pressão estática no ponto mais baixo (chegada): p = 9,81 * Hd = {pressure:=} kPa (limite: 800 kPa)")

    m.heading("IV) FILTRO LENTO")
    daily = m.figure("peak daily volume", total * 1.25 / 1000)
    needed, area = m.figure("filter area needed", daily / 4), m.figure("filter area", 2 * 2.5 * 3.5)
    m.text(f"Volume do dia de maior consumo: Vmd = k1 * Cd / 1000 = {daily:=} m3", "Taxa de filtração: 4 m3/m2.dia")
    m.text(f"Área necessária: Vmd / 4 = {needed:=} m2", f"Área adotada (2 câmaras): 2 * 2,50 * 3,50 = {area:=} m2")

    m.heading("V) RESERVATÓRIO")
    storage = m.figure("storage", daily / 3, fault=unit)
    m.text(f"Capacidade mínima: Vres = Vmd / 3 = {storage:=} {unit('m3', 'litros')}")
    m.text("Adotado: 1 reservatório de 25 m3, em poliéster reforçado, sobre base de concreto.")
