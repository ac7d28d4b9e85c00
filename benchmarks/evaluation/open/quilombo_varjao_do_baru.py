"""A preliminary study as a PDF: a few numbered paragraphs on solar pumping, with the arithmetic inside sentences."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("pdf",)
STYLE = Style(font="Georgia", size=11, carry_printed=True, header="Nota Técnica nº 14/2026 – Estudo preliminar")


def write(m: Memorial) -> None:
    percent = m.fault("the losses are 15% in words and 1,5 in the product")
    all_day = m.fault("the pump's flow divides by 24 h, and the sun gives 6 h")
    slip = m.fault("the total head leaves out the friction loss")
    few = m.fault("the array is smaller than the peak power needed", valued=False)
    cost = m.fault("the cost per family divides by 85 families, and there are 58")

    now = m.figure("present population", 58 * 5, 0)
    people = m.figure("design population", now * 1.01**20, 0)
    homes = m.figure("household use", people * 80 / 1000)
    school = m.figure("school use", 60 * 25 / 1000)
    net = m.figure("net demand", homes + school)
    gross = m.figure("gross demand", net * percent(1.15, 1.5), fault=percent)
    flow = m.figure("pump flow", gross / all_day(6, 24), fault=all_day)
    litres = m.figure("pump flow in L/s", flow / 3.6)
    speed = m.figure("velocity", litres / 1000 / (pi * 0.0534**2 / 4))
    slope = m.figure("unit loss", 10.643 * (litres / 1000 / 150) ** 1.85 / 0.0534**4.87, 4)
    loss = m.figure("friction loss", slope * 1480)
    lift = m.figure("lift", 31 + 9.5 + 7)
    head = m.figure("total head", lift + slip(loss, 0), fault=slip)
    hydraulic = m.figure("hydraulic energy", 2.725 * gross * head / 1000)
    electric = m.figure("electric energy", hydraulic / 0.45)
    peak = m.figure("peak power", electric / (6 * 0.8))
    modules = few(6, 4)
    array = m.figure("array power", modules * 0.55, fault=few)
    store = m.figure("storage", gross * 2, 1)
    price = m.figure("total cost", 96500 + 58200 + 131400 + 74900)
    each = m.figure("cost per family", price / cost(58, 85), fault=cost)

    m.heading("Assunto: viabilidade de bombeamento solar no Quilombo Varjão do Baru (TO)")
    m.text(
        "1. A comunidade fica a 19 km da rede elétrica e recebe água por carro-pipa. Esta nota estima, em caráter "
        "preliminar, o porte de um sistema movido a energia solar, a detalhar no projeto básico.",
        f"2. Vivem ali 58 famílias de 5 pessoas, em média (58 × 5 = {now:=} moradores). A 1% ao ano, serão "
        f"{people:=} ao cabo de vinte anos.",
        f"3. Com 80 litros por pessoa, as casas demandam {homes:=} m³/dia. A escola, com 60 alunos a 25 litros, pede "
        f"outros {school:=} m³/dia, totalizando {net:=} m³/dia. Acrescidos {percent.at('15%')} de perdas, "
        f"cumpre produzir {net} × {percent('1,15', '1,5')} = {gross:=} m³/dia.",
        "4. A região tem 6 horas de sol pleno, únicas em que a bomba funciona. Sua vazão deve ser, então, de "
        f"{flow:=} m³/h ({litres:=} L/s), compatível com os 9 m³/h do poço existente.",
        "5. O recalque terá 1.480 m de PVC classe 15, com 53,4 mm de diâmetro interno (C = 150), no qual se esperam "
        f"velocidade de {speed:=} m/s e perda unitária de {slope:=} m/m, o que representa {loss:=} m de perda de "
        "carga. A partida e a parada são graduais, comandadas pelo inversor.",
        "6. O nível dinâmico está a 31 m de profundidade, o terreno sobe 9,5 m e a entrada da caixa fica a 7 m do "
        f"chão: são {lift:=} m de altura geométrica. Incluída a perda de carga, a altura manométrica é de "
        f"{head:=} m.c.a.",
        f"7. Elevar o volume diário consome 2,725 × {gross} × {head} ÷ 1.000 = {hydraulic:=} kWh de energia "
        f"hidráulica. Como a motobomba rende 45%, o gerador terá de entregar {electric:=} kWh por dia.",
        f"8. Descontando sujeira e aquecimento, a potência de pico necessária é {electric} ÷ (6 × 0,80) = "
        f"{few.at(peak)} kWp. Propõem-se {modules} módulos de 550 Wp, ou {array:=} kWp.",
        f"9. Para atravessar dois dias nublados, a reservação deve comportar {store:=} m³ de água produzida.",
        "10. Estimam-se R$ 96.500,00 para o gerador e a bomba, R$ 58.200,00 para a adutora, R$ 131.400,00 para as "
        f"caixas e R$ 74.900,00 para a distribuição. O investimento soma R$ {price:=}, isto é, R$ {each:=} por "
        "família hoje residente.",
        "11. Conclui-se pela viabilidade da alternativa. À consideração superior.",
    )
