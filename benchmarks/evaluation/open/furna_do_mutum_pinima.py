"""A spring and gravity main in Goiás, with a data sheet, specifications and building works. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("data-sheet",)
STYLE = Style(
    font="Times New Roman",
    size=12,
    header="Pireneus Projetos Rurais – Povoado Furna do Mutum-Pinima/GO",
    carry_printed=True,
)


def write(m: Memorial) -> None:
    old_each = m.fault("the daily consumption uses 100 L of an earlier project for the 130 L stated")
    slipped = m.fault("two digits are swapped in the available head of reach 2")
    no_active = m.fault("the chlorine is multiplied by the product's active content, not divided")
    sheet_length = m.fault("the data sheet gives another total length than the body")
    unit = m.fault("the peak hour flow in m³/h is labelled L/s in the data sheet", valued=False)
    g, f = m.given, m.figure

    homes, size = g(148, 0, "households"), g(3.4, 1, "people per household")
    rate, years, each = g(1.2, 1, "growth rate"), g(20, 0, "design period"), g(130, 0, "per capita")
    k1, k2 = g(1.2, 2, "K1"), g(1.5, 2, "K2")
    now = f("present population", homes * size, 0)
    end = f("end population", now * (1 + rate / 100) ** years, 0)
    volume = f("mean daily volume", end * old_each(each, 100) / 1000, fault=old_each)
    top_volume = f("peak day volume", volume * k1)
    mean, day = f("mean flow", volume / 86.4, 3), f("peak day flow", top_volume / 86.4, 3)
    day_h = f("peak day flow in m³/h", day * 3.6)
    hour = f("peak hour flow", day * k2, 3)
    hour_h = f("peak hour flow in m³/h", hour * 3.6)
    drum = g(60, 0, "gauging vessel")
    times = [g(v, 1, f"gauging time {i}") for i, v in enumerate((21.6, 22.3, 22.1), 1)]
    time = f("mean gauging time", sum(times) / 3, 1)
    spring = f("spring yield", drum / time, 3)
    left, share = f("flow left in the stream", spring - day, 3), f("share of the spring taken", day / spring * 100, 1)
    box = [g(v, 2, f"spring box {n}") for v, n in ((1.5, "length"), (1.2, "width"), (0.8, "depth"))]
    box_volume = f("spring box volume", box[0] * box[1] * box[2])
    box_time = f("spring box detention", box_volume * 1000 / day / 60, 1)
    levels = [
        g(v, 2, f"level of the {n}")
        for v, n in ((912.60, "spring box"), (868.90, "break tank"), (830.30, "tank inlet"))
    ]
    lengths = [g(1260, 0, "length of reach 1"), g(1884, 0, "length of reach 2")]
    lowest = [g(864.20, 2, "lowest pipe level of reach 1"), g(817.50, 2, "lowest pipe level of reach 2")]
    total = f("total main length", sum(lengths), 0)
    bore, c, extra = g(54.6, 1, "bore"), g(140, 0, "Hazen-Williams C"), g(10, 0, "local loss allowance")
    speed = f("velocity", day / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit_loss = f("unit loss", 10643 * (day / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87)
    fall, friction, loss, spare, static = [], [], [], [], []
    for i in range(2):
        n = f"reach {i + 1}"
        drop = levels[i] - levels[i + 1]
        fall.append(f(f"available head of {n}", slipped(drop, 36.80) if i else drop, fault=slipped if i else None))
        friction.append(f(f"friction loss of {n}", unit_loss * lengths[i] / 1000))
        loss.append(f(f"total loss of {n}", friction[i] * (1 + extra / 100)))
        spare.append(f(f"residual head of {n}", fall[i] - loss[i]))
        static.append(f(f"highest static pressure of {n}", levels[i] - lowest[i]))
    need, tank = f("storage needed", top_volume / 3), g(40, 0, "adopted tank")
    autonomy = f("hours of storage", tank / day_h, 1)
    wide = g(4, 2, "tank diameter")
    area = f("tank floor area", pi * wide**2 / 4)
    depth = f("tank water depth", tank / area)
    dose, active, strength = g(1.5, 1, "chlorine dose"), g(65, 0, "active chlorine"), g(10, 0, "solution strength")
    chlorine = f("chlorine per day", top_volume * dose, 1)
    product = f("product per day", chlorine * no_active(100 / active, active / 100), 1, fault=no_active)
    month, solution = f("product per month", product * 30 / 1000), f("solution per day", product / strength, 1)
    drip = f("dosing flow", solution / 24)

    m.subject("water")
    m.heading("Abastecimento de água por gravidade – Memorial descritivo e de cálculo")
    m.heading("I – Ficha técnica")
    m.table(
        ["Manancial", "Nascente de encosta da Furna"],
        ["Vazão de estiagem", f"{spring} L/s"],
        ["Ligações", f"{homes} un"],
        ["População atual / de projeto", f"{now} / {end} hab"],
        ["Quota per capita", f"{each} L/hab.dia"],
        ["Vazão de adução", f"{day} L/s"],
        ["Vazão de distribuição", f"{unit.at(hour_h)} {unit('m³/h', 'L/s')}"],
        [
            "Adutora, PVC PBA classe 12, DN 50",
            f"{f('total main length in the data sheet', sheet_length(total, 2760), 0, fault=sheet_length):=} m",
        ],
        ["Reservatório apoiado", f"{tank} m³"],
        ["Hipoclorito de cálcio", f"{month} kg/mês"],
        head=0,
    )
    m.subject("specification")
    m.heading("II – Disposições gerais")
    m.text(
        "A contratada manterá na obra o diário, a ART de execução e uma cópia dos desenhos. Havendo divergência entre cotas e medidas em escala, prevalecem as cotas. Materiais recusados pela fiscalização deixarão o canteiro em até 48 horas.",
        "A placa da obra terá 3,00 m por 1,50 m, em chapa galvanizada nº 22 sobre estrutura de madeira. O barracão, com no mínimo 12 m², ficará fora da área de preservação. O prazo de execução é de 120 dias corridos.",
        "Num raio de 50 m da nascente não se admitem máquinas, depósito de combustível ou corte de árvores. A limpeza será manual e o material retirado será espalhado em local indicado pela fiscalização.",
        "A adutora será locada com piquetes a cada 20 m, amarrados à referência de nível do levantamento. As passagens por propriedades particulares só serão abertas depois de assinados os termos de servidão.",
    )
    m.subject("water")
    m.heading("III – Cálculos")
    m.heading("a) População e consumo")
    m.text(
        f"Cadastraram-se {homes} domicílios, com média de {size} moradores. Taxa geométrica de {rate}% a.a., alcance de {years} anos, quota de {each} L/hab.dia, k_[1] = {k1} e k_[2] = {k2}."
    )
    m.table(
        ["População atual", f"{now:=} hab"],
        ["População de projeto", f"{end:=} hab"],
        ["Consumo médio diário", f"{volume:=} m³"],
        ["Consumo máximo diário", f"{top_volume:=} m³"],
        ["Vazão média", f"{mean:=} L/s"],
        ["Vazão de adução (dia de maior consumo, 24 h)", f"{day:=} L/s ou {day_h:=} m³/h"],
        ["Vazão de distribuição (hora de maior consumo)", f"{hour:=} L/s ou {unit.at(hour_h)} m³/h"],
        head=0,
        borders=False,
    )
    m.heading("b) Nascente")
    m.text(
        f"Em setembro, um tambor de {drum} L encheu-se em {times[0]} s, {times[1]} s e {times[2]} s. O tempo médio é de {time:=} s, e a vazão de estiagem, de {spring:=} L/s. O sistema retira {share:=}% dela, deixando no córrego {left:=} L/s.",
        f"A caixa de tomada mede {box[0]} m por {box[1]} m, com lâmina de {box[2]} m: contém {box_volume:=} m³ e detém a vazão de adução por {box_time:=} minutos.",
    )
    m.heading("c) Adutora")
    m.text(
        f"Uma caixa de quebra de pressão divide a linha em dois trechos, que somam {sheet_length.at(total)} m. O tubo tem diâmetro interno de {bore} mm e suporta 60 m.c.a. Com C = {c}, a velocidade é de {speed:=} m/s e a perda unitária vale:"
    )
    m.equation(f"J = 10,643 · (Q/C)^[1,852] · D^[-4,87] · 1000 = {unit_loss:=} m/km")
    m.table(
        ["", "Trecho 1 (nascente à caixa)", "Trecho 2 (caixa ao reservatório)"],
        ["Comprimento (m)", *lengths],
        ["Cota do N.A. de montante (m)", *levels[:2]],
        ["Cota de chegada (m)", f"{levels[1]}", levels[2]],
        ["Cota mais baixa do tubo (m)", *lowest],
        ["Carga disponível (m)", *fall],
        ["Perda por atrito (m)", *friction],
        [f"Perda total, com {extra}% de localizadas (m)", *loss],
        ["Carga residual (m)", *spare],
        ["Pressão estática máxima (m.c.a.)", *static],
    )
    m.text(
        "A carga residual será dissipada em registros de globo, regulados para a vazão de adução, antes das válvulas de boia de fechamento lento."
    )
    m.heading("d) Reservatório")
    m.equation(f"V = frac[{top_volume}][3] = {need:=} m³")
    m.text(
        f"Adota-se reservatório de {tank} m³ úteis, que sustenta por {autonomy:=} horas a vazão do dia de maior consumo. Com {wide} m de diâmetro interno, tem {area:=} m² de fundo e lâmina de {depth:=} m."
    )
    m.heading("e) Desinfecção")
    m.text(
        f"A dose de {dose} mg/L exige, no dia de maior consumo, {chlorine:=} g de cloro. Em hipoclorito de cálcio com {active}% de cloro ativo, são {product:=} g por dia, ou {month:=} kg em 30 dias. Dissolvido a {strength} g/L, o produto rende {solution:=} L diários de solução, dosados continuamente a {drip:=} L/h."
    )

    m.subject("building")
    m.heading("IV – Obras civis")
    a, b, tall = g(2.4, 2, "shelter length"), g(1.8, 2, "shelter width"), g(2.5, 2, "shelter height")
    gaps, slab = g(2.04, 2, "shelter openings"), g(0.08, 2, "shelter floor thickness")
    floor = f("shelter floor area", a * b)
    walls = f("shelter wall area", 2 * (a + b) * tall - gaps)
    side, gate = g(15, 0, "fenced square side"), g(3, 0, "gate width")
    m.text(
        f"O abrigo do dosador mede {a} m por {b} m, ou {floor:=} m², com pé-direito de {tall} m. Descontados {gaps} m² de porta e cobogó, a alvenaria soma {walls:=} m², e o reboco das duas faces, {f('render area', 2 * walls):=} m². O contrapiso, de {slab} m, consome {f('floor concrete', floor * slab):=} m³ de concreto.",
        "As paredes serão de tijolo cerâmico de oito furos, assentado com argamassa 1:2:8, sobre baldrame impermeabilizado com duas demãos de emulsão asfáltica. O chapisco terá traço 1:3 e o reboco, 20 mm. A cobertura será de fibrocimento de 6 mm, com caimento de 15% e beiral de 40 cm.",
        "As caixas e o reservatório serão de concreto armado com fck de 30 MPa, aço CA-50 e cobrimento de 4 cm. A cura úmida durará 7 dias. As faces molhadas receberão três demãos de argamassa polimérica própria para água potável, e as tampas terão cadeado.",
        f"O terreno do reservatório, quadrado de {side} m de lado, terá portão de {gate} m e {f('fence length', 4 * side - gate, 0):=} m de cerca, com mourões de concreto e oito fios de arame farpado.",
    )
    m.subject("specification")
    m.heading("V – Assentamento e recebimento")
    m.text(
        "As valas terão 0,40 m de largura e recobrimento mínimo de 0,60 m, elevado a 0,90 m sob estradas. Em rocha, o tubo repousará em berço de areia de 10 cm. O reaterro será feito em camadas de 20 cm, sem pedras, apiloadas manualmente até 30 cm acima da geratriz superior.",
        "Os tubos obedecerão à NBR 5647 e serão guardados à sombra, em pilhas de até 1,50 m. Nas juntas só se usará pasta lubrificante do fabricante. Curvas e tês serão ancorados em blocos de concreto; haverá ventosas nos pontos altos e descargas nos baixos.",
        "A linha será ensaiada em lances de até 500 m, com as juntas à vista. Antes da entrega, será lavada e desinfetada com solução de 50 mg/L de cloro durante 24 horas.",
        "O recebimento provisório depende do cadastro da obra construída, do laudo de potabilidade e do treinamento do operador. O definitivo ocorrerá após 90 dias de funcionamento regular.",
    )
