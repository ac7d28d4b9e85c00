"""Two indigenous villages in Amazonas, each with its own main, and a data sheet. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("pdf", "scan")
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(
    font="Times New Roman",
    size=12,
    header="Saneamento em Áreas Indígenas - Polo Base do Rio Miritiaçu / AM",
    truncate=True,
    carry_printed=True,
)


def write(m: Memorial) -> None:
    stale_sheet = m.fault("the data sheet gives Inajatuba a pump flow that is not the body's")
    no_level = m.fault("the static lift of Inajatuba leaves out the dynamic level of the well")
    other_loss = m.fault("the friction loss of Lago do Cujubim uses the unit loss of Inajatuba")
    suction_sign = m.fault("the suction lift is added to the available NPSH")
    quarter = m.fault("the storage of Lago do Cujubim is a quarter of the daily volume, not the third stated")

    each, k1, k2 = m.given(100, 0, "per capita"), m.given(1.2, 1, "k1"), m.given(1.5, 1, "k2")
    years, hours = m.given(20, 0, "design period"), m.given(8, 0, "pumping hours")
    c, bresse, k_pipe = (
        m.given(140, 0, "roughness coefficient"),
        m.given(1, 1, "Bresse coefficient"),
        m.given(18, 0, "elasticity coefficient"),
    )

    a_past, a_now = m.given(248, 0, "census of 2000 in Inajatuba"), m.given(302, 0, "present population of Inajatuba")
    a_step = m.figure("yearly increase of Inajatuba", (a_now - a_past) / 6, 0)
    a_people = m.figure("design population of Inajatuba", a_now + a_step * years, 0)
    a_day = m.figure("peak-day volume of Inajatuba", a_people * each * k1 / 1000)
    a_hourly = m.figure("pumped flow in m3/h of Inajatuba", a_day / hours)
    a_q = m.figure("pumped flow in L/s of Inajatuba", a_hourly / 3.6, 3)
    a_peak = m.figure("peak-hour flow of Inajatuba", a_day * k2 / 86.4, 3)
    a_yield, a_depth = m.given(11, 1, "yield of the well"), m.given(72, 0, "depth of the well")
    a_dynamic, a_ground = m.given(21.5, 2, "dynamic level of the well"), m.given(41.3, 2, "ground level at the well")
    a_inlet, a_l = m.given(57.85, 2, "delivery level of Inajatuba"), m.given(418, 0, "main length of Inajatuba")
    a_d = m.figure("economic diameter of Inajatuba", bresse * sqrt(a_q / 1000) * 1000, 1)
    a_dn, a_bore = m.given(50, 0, "nominal diameter of Inajatuba"), m.given(53.4, 1, "bore of Inajatuba")
    a_wall, a_class = m.given(3.3, 1, "wall of Inajatuba"), m.given(15, 0, "pipe class of Inajatuba")
    a_v = m.figure("velocity of Inajatuba", a_q / 1000 / (pi * (a_bore / 1000) ** 2 / 4))
    a_j = m.figure("unit loss of Inajatuba", 10.65 * (a_q / 1000 / c) ** 1.85 / (a_bore / 1000) ** 4.87, 5)
    a_riser, a_fittings = (
        m.given(30, 0, "riser length of Inajatuba"),
        m.given(23, 0, "equivalent length of fittings of Inajatuba"),
    )
    a_virtual = m.figure("virtual length of Inajatuba", a_l + a_riser + a_fittings, 0)
    a_loss = m.figure("total loss of Inajatuba", a_j * a_virtual)
    a_lift = m.figure("static lift of Inajatuba", a_inlet - a_ground + no_level(a_dynamic, 0), fault=no_level)
    a_head = m.figure("total head of Inajatuba", a_lift + a_loss)
    a_eff, a_slack = m.given(55, 0, "efficiency of Inajatuba"), m.given(30, 0, "power margin of Inajatuba")
    a_power = m.figure("power of Inajatuba", a_q * a_head / 75 / (a_eff / 100))
    a_more = m.figure("power with margin of Inajatuba", a_power * (1 + a_slack / 100))
    a_motor = m.given(3, 0, "motor of Inajatuba")
    a_wave = m.figure("celerity of Inajatuba", 9900 / sqrt(48.3 + k_pipe * a_bore / a_wall), 1)
    a_surge = m.figure("surge of Inajatuba", a_wave * a_v / 9.81)
    a_top = m.figure("highest pressure of Inajatuba", a_surge + a_inlet - a_ground)
    a_store, a_tank = m.figure("storage needed of Inajatuba", a_day / 3), m.given(20, 0, "tank volume of Inajatuba")

    b_past, b_now = m.given(455, 0, "census of 2000 in Cujubim"), m.given(551, 0, "present population of Cujubim")
    b_step = m.figure("yearly increase of Cujubim", (b_now - b_past) / 6, 0)
    b_people = m.figure("design population of Cujubim", b_now + b_step * years, 0)
    b_day = m.figure("peak-day volume of Cujubim", b_people * each * k1 / 1000)
    wash = m.given(5, 0, "wash water share")
    b_hourly = m.figure("pumped flow in m3/h of Cujubim", b_day * (1 + wash / 100) / hours)
    b_q = m.figure("pumped flow in L/s of Cujubim", b_hourly / 3.6, 3)
    b_peak = m.figure("peak-hour flow of Cujubim", b_day * k2 / 86.4, 3)
    b_low, b_high = m.given(22.6, 2, "lowest level of the lake"), m.given(33.1, 2, "highest level of the lake")
    b_inlet, b_l = m.given(53.75, 2, "delivery level of Cujubim"), m.given(736, 0, "main length of Cujubim")
    b_d = m.figure("economic diameter of Cujubim", bresse * sqrt(b_q / 1000) * 1000, 1)
    b_dn, b_bore = m.given(75, 0, "nominal diameter of Cujubim"), m.given(72.8, 1, "bore of Cujubim")
    b_wall, b_class = m.given(6.1, 1, "wall of Cujubim"), m.given(20, 0, "pipe class of Cujubim")
    b_v = m.figure("velocity of Cujubim", b_q / 1000 / (pi * (b_bore / 1000) ** 2 / 4))
    b_j = m.figure("unit loss of Cujubim", 10.65 * (b_q / 1000 / c) ** 1.85 / (b_bore / 1000) ** 4.87, 5)
    b_loss = m.figure("friction loss of Cujubim", other_loss(b_j, a_j) * b_l, fault=other_loss)
    b_k = m.given(11.4, 1, "sum of loss coefficients of Cujubim")
    b_local = m.figure("local loss of Cujubim", b_k * b_v**2 / 19.62)
    b_filter, b_suction_loss = m.given(5, 2, "head loss in the filter"), m.given(0.35, 2, "suction loss")
    b_lift = m.figure("static lift of Cujubim", b_inlet - b_low)
    b_head = m.figure("total head of Cujubim", b_lift + b_loss + b_local + b_filter + b_suction_loss)
    b_eff, b_slack = m.given(58, 0, "efficiency of Cujubim"), m.given(30, 0, "power margin of Cujubim")
    b_power = m.figure("power of Cujubim", b_q * b_head / 75 / (b_eff / 100))
    b_more = m.figure("power with margin of Cujubim", b_power * (1 + b_slack / 100))
    b_motor = m.given(7.5, 1, "motor of Cujubim")
    air, vapour, b_suction = (
        m.given(10.3, 2, "atmospheric head"),
        m.given(0.43, 2, "vapour head"),
        m.given(0.9, 2, "suction lift"),
    )
    npsh = m.figure(
        "available NPSH", air - vapour - suction_sign(b_suction, -b_suction) - b_suction_loss, fault=suction_sign
    )
    b_wave = m.figure("celerity of Cujubim", 9900 / sqrt(48.3 + k_pipe * b_bore / b_wall), 1)
    b_surge = m.figure("surge of Cujubim", b_wave * b_v / 9.81)
    b_top = m.figure("highest pressure of Cujubim", b_surge + b_lift)
    b_store = m.figure("storage needed of Cujubim", b_day / quarter(3, 4), fault=quarter)
    b_tank = m.given(40, 0, "tank volume of Cujubim")
    all_people = m.figure("design population of both villages", a_people + b_people, 0)
    all_pipe = m.figure("length of both mains", a_l + b_l, 0)
    all_store = m.figure("storage needed by both villages", a_store + b_store)
    sheet_flow = m.given(stale_sheet(a_hourly, 5.4), 2, "pump flow in the data sheet of Inajatuba", fault=stale_sheet)

    m.subject("water")
    m.heading("ABASTECIMENTO DE ÁGUA DAS ALDEIAS INAJATUBA E LAGO DO CUJUBIM")
    m.text(
        "Terra Indígena Miritiaçu - Município de Santa Luzia do Juruparí - Amazonas",
        "Memória de cálculo - outubro de 2006",
    )
    m.heading("I - FICHA TÉCNICA")
    m.table(
        ["Discriminação", "Inajatuba", "Lago do Cujubim"],
        ["População em 2006", f"{a_now} hab", f"{b_now} hab"],
        ["População em 2026", f"{a_people} hab", f"{b_people} hab"],
        ["Manancial", f"poço tubular de {a_depth} m", "lago, por balsa"],
        ["Vazão da bomba", f"{sheet_flow:=} m³/h", f"{b_hourly} m³/h"],
        ["Altura manométrica", f"{a_head} m.c.a.", f"{b_head} m.c.a."],
        ["Motor", f"{a_motor} CV, submerso", f"{b_motor} CV, eixo horizontal"],
        ["Extensão da adutora", f"{a_l} m", f"{b_l} m"],
        ["Tubo", f"PVC DN {a_dn}, classe {a_class}", f"PVC DN {b_dn}, classe {b_class}"],
        ["Reservação elevada", f"{a_tank} m³", f"{b_tank} m³"],
        ["Tratamento", "cloração", "filtração e cloração"],
    )
    m.heading("II - O QUE VALE PARA AS DUAS ALDEIAS")
    m.text(
        "As aldeias ficam em margens opostas do rio Miritiaçu, a quase uma hora de voadeira uma da outra, o que afasta a idéia de um sistema único. Hoje as famílias apanham água no porto, em baldes, e na vazante caminham pela praia até o canal.",
        f"Não há rede elétrica. O grupo gerador de cada aldeia só dispõe de óleo para {hours} horas por dia, e é nesse tempo que se deve recalcar todo o consumo. Admitiu-se a quota de {each} litros por pessoa por dia, reforço diário de {k1} e reforço horário de {k2}. O alcance é de {years} anos, com crescimento aritmético tirado dos censos vacinais de 2000 e 2006. As caixas guardarão a terça parte do consumo do dia mais desfavorável.",
        f"Nas adutoras empregam-se as expressões abaixo (Q em m³/s e D interno), com K = {bresse} na de Bresse, C = {c} na de Hazen-Williams e k = {k_pipe} na de Allievi. As cotas referem-se a um RN arbitrário, cravado na escola de cada aldeia.",
    )
    m.equation("D = K sqrt[Q]", "J = frac[10,65 Q^[1,85]][C^[1,85] D^[4,87]]", "a = frac[9900][sqrt[48,3 + k D/e]]")
    m.heading("III - ALDEIA INAJATUBA")
    m.text(
        f"a) Consumo. Eram {a_past} moradores em 2000 e são {a_now} agora, o que dá um acréscimo de {a_step:=} pessoas por ano.",
        f"População de 2026: {a_now} + {a_step} x {years} = {a_people:=} habitantes",
        f"Consumo do dia mais desfavorável: {a_day:=} m³",
        f"Vazão a recalcar: {stale_sheet.at(a_hourly)} m³/h ({a_q:=} l/s)",
        f"Vazão para os chafarizes e a rede, na hora de pico: {a_peak:=} l/s",
        f"b) Poço. Aberto na estiagem passada, deu {a_yield} m³/h no ensaio, com a água estabilizada a {a_dynamic} m da boca; o nível de repouso está a {m.given(12.8, 2, 'static level of the well')} m. A boca tem cota {a_ground} e o tubo despeja na caixa na cota {a_inlet}.",
        f"c) Recalque. Bresse indica {a_d:=} mm. Usaremos DN {a_dn}, que tem {a_bore} mm por dentro e {a_wall} mm de parede, onde a água corre a {a_v:=} m/s. Aos {a_l} m de adutora juntam-se {a_riser} m de coluna dentro do poço, de igual seção, e {a_fittings} m equivalentes às peças.",
    )
    m.table(
        ["Comprimento virtual", f"{a_virtual:=} m"],
        ["Perda unitária", f"{a_j:=} m/m"],
        ["Perda total", f"{a_loss:=} m"],
        ["Altura geométrica de recalque", f"{a_lift:=} m"],
        ["Altura manométrica", f"{a_head:=} m.c.a."],
        head=0,
        borders=False,
        widths=(8, 5),
    )
    m.text(f"d) Bomba. Para um rendimento de {a_eff}%:")
    m.equation(f"N = frac[{a_q} × {a_head}][75 × 0,55] = {a_power:=} CV")
    m.text(
        f"Com reserva de {a_slack}% chega-se a {a_more:=} CV. Será comprada bomba submersa de {a_motor} CV, e outra igual ficará guardada no polo base.",
        f"e) Golpe de aríete. A onda propaga-se a {a_wave:=} m/s, e a parada brusca da bomba provoca um acréscimo (a.V/g) de {a_surge:=} m. Somado o desnível entre a caixa e a boca do poço, o tubo enterrado suportará {a_top:=} m.c.a., contra os {m.given(75, 0, 'rated pressure of Inajatuba')} m.c.a. da classe {a_class}.",
        f"f) Caixa. Necessários {a_store:=} m³; adotada uma de fibra com {a_tank} m³, sobre castelo de madeira de lei.",
    )
    m.heading("IV - ALDEIA LAGO DO CUJUBIM")
    m.text(
        f"a) Consumo. O censo de 2000 registrou {b_past} pessoas e o deste ano {b_now}. Crescendo {b_step:=} hab/ano, a aldeia terá {b_people:=} habitantes no fim do plano.",
        f"Consumo do dia mais desfavorável: {b_people} x {each} x {k1} / 1000 = {b_day:=} m³",
        f"Vazão a recalcar, com mais {wash}% para lavar o filtro: {b_hourly:=} m³/h ({b_q:=} l/s)",
        f"Vazão para os chafarizes e a rede, na hora de pico: {b_peak:=} l/s",
        f"b) Tomada. Os dois furos tentados deram água ferruginosa, e por isso se recorre ao lago, que não seca. A balsa acompanha o nível desde a cota {b_low}, da grande seca de 2005, até a cota {b_high}. A água atravessa um filtro de pressão, descrito em volume à parte, e entra nas caixas na cota {b_inlet}.",
        f"c) Recalque. São {b_l} m, contado o mangote, de mesmo diâmetro interno. Diâmetro calculado: {b_d:=} mm. Diâmetro escolhido: DN {b_dn} (interno {b_bore} mm, parede {b_wall} mm). Os coeficientes das peças do recalque somam {b_k}.",
    )
    m.table(
        ["Velocidade", f"{b_v:=} m/s"],
        ["Perda unitária", f"{b_j:=} m/m"],
        ["Perda ao longo da linha", f"{b_loss:=} m"],
        ["Perda nas peças", f"{b_local:=} m"],
        ["Perda na sucção (estimada)", f"{b_suction_loss} m"],
        ["Perda no filtro sujo (fabricante)", f"{b_filter} m"],
        ["Altura geométrica, na seca", f"{b_lift:=} m"],
        ["Altura manométrica", f"{b_head:=} m.c.a."],
        head=0,
        borders=False,
        widths=(8, 5),
    )
    m.text(f"d) Bomba. Centrífuga, com rendimento de {b_eff}%:")
    m.equation(f"N = frac[Q H_[man]][75 η] = {b_power:=} CV")
    m.text(
        f"Acrescida de {b_slack}%, a potência vai a {b_more:=} CV; motor comercial de {b_motor} CV.",
        f"O eixo fica {b_suction} m acima da água. Sendo de {air} m a pressão atmosférica e de {vapour} m a de vapor, o NPSH disponível é de {npsh:=} m, e a bomba requer {m.given(3.2, 1, 'required NPSH')} m. Não haverá cavitação.",
        f"e) Golpe de aríete. Celeridade: {b_wave:=} m/s.",
    )
    m.equation(f"h_[a] = frac[{b_wave} × {b_v}][9,81] = {b_surge:=} m")
    m.text(
        f"Com a altura geométrica, a pressão junto à balsa alcança {b_top:=} m.c.a. Exige-se a classe {b_class}, de {m.given(100, 0, 'rated pressure of Cujubim')} m.c.a.",
        f"f) Caixas. Necessários {b_store:=} m³; adotados {b_tank} m³, em duas unidades iguais e interligadas.",
    )
    m.heading("V - TOTAIS PARA O PLANO DE TRABALHO")
    m.text(
        f"Serão beneficiados {all_people:=} indígenas no fim do plano, com {all_pipe:=} m de adutoras. A reservação mínima das duas aldeias, somada, é de {all_store:=} m³.",
        "O material deve subir o rio entre março e junho, quando a balsa de carga encosta nos dois portos. A operação caberá aos agentes indígenas de saneamento, que acompanharão a montagem.",
    )
