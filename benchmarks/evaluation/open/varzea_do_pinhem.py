"""A contractor's form with a data sheet and labelled lines, worked on a calculator that truncates."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("pdf", "scan")
STYLE = Style(size=10.5, header="PROJETO BÁSICO - COMUNIDADE VÁRZEA DO PINHÉM", truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    simple = m.fault("the population grows by simple interest under a compound formula")
    sheet = m.fault("the data sheet gives another length for the main than the body")
    shifted = m.fault("the unit loss is ten times too small")
    weak = m.fault("the pipe class adopted is under the surge pressure", valued=False)
    no_eta = m.fault("the power leaves out the efficiency")

    now = m.figure("present population", 215 * 4, 0)
    end = m.figure("design population", now * simple(1.02**20, 1.4), 0, fault=simple)
    mean = m.figure("mean flow", end * 100 / 86400, 3)
    day, peak = m.figure("peak-day flow", mean * 1.2, 3), m.figure("peak-hour flow", mean * 1.8, 3)
    flow = m.figure("pumped flow", day * 24 / 16, 3)
    hourly = m.figure("pumped flow in m³/h", flow * 3.6)
    economic = m.figure("economic diameter", 1.2 * sqrt(flow / 1000), 4)
    bore, wall, grade, rated = weak((75.6, 4.7, 15, 75), (77.2, 3.9, 12, 60))
    d, e = m.given(bore, 1), m.given(wall, 1)
    speed = m.figure("velocity", 4000 * flow / (pi * d**2))
    value = 10.643 * (flow / 140000) ** 1.85 / (d / 1000) ** 4.87
    slope = m.figure("unit loss", value / shifted(1, 10), 6, fault=shifted)
    loss = m.figure("friction loss", slope * 1935)
    minor = m.figure("minor losses", loss * 0.1)
    lift = m.figure("static lift", 122.4 + 13.2 - 99.8)
    head = m.figure("total head", lift + 27 + loss + minor)
    wave = m.figure("wave speed", 9900 / sqrt(48.3 + 18 * d / e))
    surge = m.figure("surge", wave * speed / 9.81)
    highest = m.figure("highest pressure", lift + surge)
    power = m.figure("power", flow * head / (75 * no_eta(0.65, 1)), fault=no_eta)
    needed = m.figure("power with margin", power * 1.3)
    daily = m.figure("peak daily volume", end * 0.12)
    storage = m.figure("storage", daily / 3)
    built = m.figure("tank volume", pi * 4.6**2 / 4 * 3.2)
    length = m.given(sheet(1935, 1395), 2, fault=sheet)

    m.heading("FICHA TÉCNICA")
    m.table(
        ["Localidade", "Várzea do Pinhém"],
        ["Manancial", "Poço tubular existente, vazão de teste de 14,00 m³/h"],
        ["Nº de ligações", "215"],
        ["População de projeto", f"{end} hab."],
        ["Vazão de adução", f"{hourly} m³/h"],
        ["Extensão da adutora", f"{length:=} m"],
        ["Material da adutora", f"PVC PBA classe {grade}, DN 75"],
        ["Bomba", "Submersa, 6,0 CV"],
        ["Reservatório", "Elevado, 53 m³, fuste de 10,00 m"],
        head=0,
    )
    m.heading("1.0 - POPULAÇÃO")
    m.text("Nº de famílias ( Nf ) : 215", "Pessoas por família : 4", "Taxa de crescimento ( Tc ) : 2,00 % a.a.")
    m.text("Período de projeto : 20 anos", f"População atual ( Pa ) : 215 x 4 = {now:=} hab.")
    m.text("Pp = Pa x ( 1 + Tc )^[20]", f"População de projeto ( Pp ) : {end:=} hab.")
    m.heading("2.0 - VAZÕES")
    m.text("Per capita ( q ) : 100 l/hab/dia", "K1 : 1,2", "K2 : 1,5", "Tempo de bombeamento ( Tb ) : 16 horas")
    m.text(f"Vazão média : Q0 = ( Pp x q ) / 86.400 = {mean:=} l/s")
    m.text(f"Vazão do dia de maior consumo : Q1 = Q0 x K1 = {day:=} l/s")
    m.text(f"Vazão da hora de maior consumo : Q2 = Q0 x K1 x K2 = {peak:=} l/s")
    m.text(f"Vazão de adução : Qa = Q1 x 24 / Tb = {flow:=} l/s ou {hourly:=} m³/h")
    m.heading("3.0 - ADUTORA")
    m.text(f"Comprimento ( L ) : {sheet.at('1.935,00')} m", "Coeficiente do material ( C ) : 140")
    m.text(f"Diâmetro calculado : D = 1,2 x √Qa = {economic:=} m", "Diâmetro adotado : DN 75")
    m.text(f"Diâmetro interno ( Di ) : {d} mm", f"Espessura do tubo ( E ) : {e} mm")
    m.text(f"Velocidade : V = Qa / A = {speed:=} m/s", "J = 10,643 x Qa^[1,85] x C^[-1,85] x Di^[-4,87]")
    m.text(f"Perda de carga unitária ( J ) : {slope:=} m/m", f"Perda por atrito : Hf = J x L = {loss:=} m")
    m.text(f"Perdas acidentais ( Ha ), 10% de Hf : {minor:=} m")
    m.text("Cota do terreno no poço ( Cp ) : 99,80 m", "Cota do terreno no reservatório ( Cr ) : 122,40 m")
    m.text("Altura da entrada do reservatório ( Hr ) : 13,20 m", "Nível dinâmico ( Nd ) : 27,00 m")
    m.text(f"Desnível geométrico : Hg = Cr + Hr - Cp = {lift:=} m")
    m.text(f"Altura manométrica total : Hmt = Hg + Nd + Hf + Ha = {head:=} m.c.a.")
    m.heading("4.0 - GOLPE DE ARÍETE")
    m.text(f"Celeridade : a = 9.900 / √( 48,3 + 18 x Di / E ) = {wave:=} m/s")
    m.text(f"Sobrepressão : Hs = a x V / 9,81 = {surge:=} m.c.a.")
    m.text(f"Pressão máxima na saída do poço : Pmáx = Hg + Hs = {weak.at(highest)} m.c.a.")
    m.text(f"Tubo adotado : PVC PBA classe {grade}, pressão de serviço de {weak.at(str(rated))} m.c.a.")
    m.heading("5.0 - CONJUNTO MOTOBOMBA")
    m.text("Rendimento ( n ) : 65 %", f"Potência : P = ( Qa x Hmt ) / ( 75 x n ) = {power:=} CV")
    m.text(f"Potência corrigida ( + 30% ) : {needed:=} CV", "Potência adotada : 6,0 CV")
    m.heading("6.0 - RESERVATÓRIO")
    m.text(f"Volume máximo diário : Vd = Pp x q x K1 / 1.000 = {daily:=} m³")
    m.text(f"Volume necessário : Vn = Vd / 3 = {storage:=} m³", "Diâmetro da cuba : 4,60 m", "Altura útil : 3,20 m")
    m.text(f"Volume útil : Vu = ( π x 4,60² / 4 ) x 3,20 = {built:=} m³")
