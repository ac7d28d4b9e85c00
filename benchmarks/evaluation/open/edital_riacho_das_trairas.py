"""A tender's specification, contract and budget: many numbers and no design calculation. It must raise nothing."""

from decimal import ROUND_HALF_UP, Decimal

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Times New Roman", size=12, header="Concorrência nº 007/2026 – Processo 2026.04.118-3")

CLAUSES = """
# ANEXO I – CADERNO DE ENCARGOS
Este caderno fixa as condições de execução do sistema de abastecimento de água de Riacho das Traíras. O dimensionamento
das unidades consta do volume 2 do projeto e não é reproduzido aqui.

# 1. Disposições gerais
1.1. Havendo divergência entre documentos, as cotas prevalecem sobre as medidas tomadas em escala, e os desenhos em
1:50 prevalecem sobre os desenhos em 1:200. As dúvidas serão respondidas pela fiscalização em até 5 dias úteis.

1.2. A contratada manterá no canteiro um engenheiro por, no mínimo, 20 horas semanais e um encarregado em tempo
integral. O expediente vai das 7h às 17h, de segunda a sexta-feira, respeitado o limite de 44 horas por semana.

1.3. O diário de obra terá folhas numeradas em 3 vias. Nele serão anotados o efetivo, os equipamentos, as frentes
abertas e as chuvas superiores a 10 mm, únicas que poderão justificar a paralisação de um turno.

1.4. A placa da obra medirá 3,00 m x 2,00 m, em chapa galvanizada nº 22, com a borda inferior a 1,80 m do solo. Será
instalada até 10 dias depois da ordem de serviço e conservada até o recebimento definitivo.

1.5. Material recusado será retirado do canteiro em 72 horas. Nenhuma substituição por produto similar se fará sem
consulta escrita, acompanhada de catálogo e de laudo emitido há menos de 12 meses.

# 2. Locação e limpeza
2.1. O eixo das tubulações será piqueteado a cada 20 m e em todas as deflexões. Haverá referência de nível a cada
500 m, amarrada ao marco RN-03, de cota 187,452 m, cravado na calçada da capela.

2.2. A faixa de trabalho, com 4,00 m de largura, será roçada e destocada. Árvores com tronco de diâmetro superior a
0,15 m, medido a 1,30 m do chão, só serão derrubadas mediante autorização do órgão ambiental.

2.3. Cercas e porteiras removidas serão refeitas no mesmo dia, com estacas a cada 2,50 m e 7 fios de arame farpado. Os
prejuízos causados pela fuga de animais correm por conta da contratada.

# 3. Valas
3.1. As valas terão largura de 0,40 m para tubos até DN 75 e de 0,50 m para DN 100. O recobrimento não será inferior a
0,60 m sob passeios, a 0,80 m sob ruas e a 1,00 m sob estradas de tráfego pesado.

3.2. Escavações com mais de 1,25 m de profundidade serão escoradas. A terra retirada ficará a pelo menos 0,60 m da
borda, de um só lado, deixando-se o outro livre para o desfile dos tubos.

3.3. Não se permitirá mais de 200 m de vala aberta por frente de serviço. Em zona habitada haverá passadiço a cada
50 m, tela de proteção com 1,20 m de altura e sinalização luminosa das 18h às 6h.

3.4. Em rocha, o fundo será rebaixado de 0,15 m e regularizado com areia. Considera-se de 3ª categoria o material que
exija explosivo ou rompedor, inclusive os blocos isolados de volume superior a 0,50 m³.

3.5. Até 0,30 m acima do tubo, o reaterro será manual, com solo sem pedras. O restante será compactado em camadas de
0,20 m até 95% do Proctor normal, tolerando-se desvio de umidade de ± 2%.

# 4. Tubulações
4.1. Os tubos serão de PVC PBA com junta elástica integrada, em barras de 6 m. A classe 12 corresponde à pressão de
serviço de 0,60 MPa; a classe 15, à de 0,75 MPa; e a classe 20, à de 1,00 MPa.

4.2. As pilhas não excederão 1,50 m de altura e repousarão sobre travessas afastadas de 1,50 m. Tubos que devam esperar
mais de 6 meses ficarão cobertos, com ventilação; os anéis serão guardados à sombra, abaixo de 30 °C.

4.3. A ponta, limpa e lubrificada com pasta própria, será introduzida até o fundo da bolsa e recuada cerca de 10 mm.
Tubos cortados na obra receberão chanfro de 15°. É proibido aquecer o material para formar curvas ou bolsas.

4.4. Curvas, tês, reduções e caps serão ancorados em blocos de concreto com fck = 15 MPa, apoiados em terreno firme. As
juntas ficarão livres, e a linha só receberá carga 7 dias depois da concretagem.

4.5. A estanqueidade será ensaiada em trechos de até 500 m, cheios com 24 horas de antecedência, sob 1,5 vez a pressão
de trabalho do trecho, durante 2 horas. O manômetro terá escala de 0 a 16 kgf/cm² e aferição válida.

4.6. Antes de entrar em serviço, a tubulação será lavada e mantida por 24 horas com solução de 50 mg/L de cloro. A
liberação depende de duas amostras seguidas sem coliformes, colhidas com intervalo de 48 horas.

4.7. Ventosas e descargas ficarão em caixas de alvenaria de 0,80 x 0,80 m, com fundo de brita nº 2 e tampa de concreto
de 8 cm. Os registros serão de gaveta, com cunha emborrachada, classe PN 10, e fecharão no sentido horário.

# 5. Concreto e alvenaria
5.1. O concreto estrutural terá fck = 30 MPa, relação água/cimento a/c ≤ 0,55, consumo mínimo de 320 kg/m³ e
abatimento de 10 ± 2 cm. O cobrimento das armaduras será de 4,0 cm nas faces em contato com a água.

5.2. De cada betonada ou caminhão serão moldados 4 corpos de prova, rompidos aos pares aos 7 e aos 28 dias. A altura de
queda no lançamento não passará de 2,00 m, e a cura úmida durará pelo menos 7 dias.

5.3. As formas laterais poderão ser retiradas aos 3 dias; as inferiores, aos 14 dias, mantidos os pontaletes; e o
escoramento, aos 21 dias. Falhas de concretagem não serão reparadas antes de vistas pela fiscalização.

5.4. As paredes serão de bloco cerâmico de 9 x 19 x 19 cm, assentado com argamassa 1:2:8. O chapisco terá traço 1:3 e o
reboco, 1:4, com 20 mm de espessura. A pintura será acrílica, em 2 demãos, sobre selador.

5.5. O reservatório receberá por dentro 3 demãos cruzadas de argamassa polimérica atóxica e ficará cheio por 72 horas
para observação. A escada externa terá guarda-corpo a partir de 2,00 m e degraus espaçados de 0,30 m.

# 6. Equipamentos e instalações elétricas
6.1. Os conjuntos motobomba serão trifásicos, 220/380 V, 60 Hz, 3.500 rpm, com isolamento classe F e fator de serviço
1,15. O fornecedor apresentará as curvas de vazão, altura manométrica, rendimento e NPSH requerido.

6.2. O quadro de comando terá proteção IP-54, relé de falta de fase, horímetro, voltímetro de 0 a 500 V e chave
manual-automático. Motores acima de 7,5 cv partirão por chave suave.

6.3. O aterramento será feito com 3 hastes de 5/8" x 2,40 m, ligadas por cobre nu de 35 mm², e sua resistência não
excederá 10 Ω. Eletrodutos enterrados ficarão a 0,50 m de profundidade, sob fita de advertência.

6.4. O clorador será de pastilhas, instalado em derivação. Durante a operação assistida, de 30 dias, o cloro residual
livre será medido duas vezes ao dia e mantido entre 0,2 mg/L e 2,0 mg/L em toda a rede.

# 7. Ligações domiciliares
7.1. O ramal será de polietileno de 20 mm, com colar de tomada e recobrimento de 0,40 m. O hidrômetro será unijato, de
1/2", com Qn = 1,5 m³/h, instalado em cavalete junto à divisa do lote.

7.2. O cadastro indicará, para cada ligação, o número do medidor, a leitura inicial e as coordenadas, com erro de até
1,0 m. Ligações sem cadastro não serão medidas.

# 8. Medição
8.1. A escavação será medida em metros cúbicos, no corte, dentro do gabarito do item 3.1. O transporte de sobras
considerará empolamento de 25% e distância de até 5 km. Excessos de largura não serão pagos.

8.2. A tubulação será medida por metro assentado: 80% do preço após o reaterro e 20% após o ensaio. Os equipamentos
serão pagos à razão de 60% na entrega, 30% na montagem e 10% no fim da operação assistida.

# ANEXO II – MINUTA DO CONTRATO
CLÁUSULA PRIMEIRA. O objeto é a execução das obras descritas no Anexo I, em regime de empreitada por preço unitário,
pelos preços da proposta vencedora, que não poderão superar os do Anexo III.

CLÁUSULA SEGUNDA. O prazo de execução é de 240 (duzentos e quarenta) dias corridos, contados da ordem de serviço, e a
vigência é de 12 (doze) meses. Pedidos de prorrogação serão feitos com 30 (trinta) dias de antecedência.

CLÁUSULA TERCEIRA. As medições serão mensais, fechadas no dia 25, e pagas em até 30 (trinta) dias do atesto, mediante
prova de regularidade fiscal e trabalhista. A despesa corre pela dotação 17.511.0012.1.034, elemento 4.4.90.51.

CLÁUSULA QUARTA. Os preços ficam fixos por 12 (doze) meses, a partir de março de 2026. Vencido esse prazo, o saldo será
reajustado pela variação do índice nacional de custo da construção, vedado o reajuste de parcelas em atraso.

CLÁUSULA QUINTA. A contratada prestará garantia de 5% (cinco por cento) do valor do contrato, em dinheiro, seguro ou
fiança, a ser devolvida em até 60 (sessenta) dias do recebimento definitivo.

CLÁUSULA SEXTA. O atraso injustificado sujeita a contratada a multa de 0,5% (meio por cento) ao dia sobre a parcela
atrasada, até o limite de 15% (quinze por cento). A inexecução total será punida com multa de 20% (vinte por cento).

CLÁUSULA SÉTIMA. A contratada aceitará, nas mesmas condições, acréscimos ou supressões de até 25% (vinte e cinco por
cento). A subcontratação, limitada a 30% (trinta por cento), depende de anuência prévia e escrita.

CLÁUSULA OITAVA. A obra será recebida provisoriamente em 15 (quinze) dias da comunicação de término e definitivamente em
90 (noventa) dias. A contratada responde por 5 (cinco) anos pela solidez e pela segurança do que construiu.

CLÁUSULA NONA. A paralisação por mais de 20 (vinte) dias sem justa causa autoriza a extinção do contrato, assegurada a
defesa. Fica eleito o foro da comarca da contratante, e o instrumento é assinado em 2 (duas) vias.
"""

BUDGET = (
    ("Placa de obra em chapa galvanizada", "m²", "6", "412.35"),
    ("Locação de adutora e de rede", "m", "7480", "1.92"),
    ("Roçada e destocamento da faixa", "m²", "9320", "0.74"),
    ("Escavação mecânica em 1ª categoria, h ≤ 1,50 m", "m³", "2486.4", "11.63"),
    ("Escavação em rocha com rompedor", "m³", "138.2", "187.40"),
    ("Berço de areia, e = 0,15 m", "m³", "41.5", "128.77"),
    ("Reaterro compactado a 95% do Proctor normal", "m³", "2531.8", "19.08"),
    ("Tubo PVC PBA classe 12, DN 50, assentado", "m", "4210", "24.16"),
    ("Tubo PVC PBA classe 12, DN 75, assentado", "m", "940", "46.91"),
    ("Tubo PVC PBA classe 15, DN 100, assentado", "m", "2330", "88.54"),
    ("Bloco de ancoragem, fck = 15 MPa", "m³", "3.6", "596.20"),
    ("Ventosa tríplice função DN 50, com caixa", "un", "5", "1873.45"),
    ("Registro de descarga DN 50, com caixa", "un", "4", "1420.10"),
    ("Motobomba de 5 cv, Q = 16 m³/h, Hman = 38 mca", "un", "2", "8935.00"),
    ("Quadro de comando para 2 motores de 5 cv", "un", "1", "6712.88"),
    ("Casa de bombas de 2,50 x 3,00 m", "un", "1", "21504.63"),
    ("Reservatório elevado de 70 m³, fuste de 10 m", "un", "1", "148220.17"),
    ("Clorador de pastilhas", "un", "1", "1968.30"),
    ("Cerca com 7 fios de arame farpado", "m", "96", "61.25"),
    ("Ligação domiciliar com hidrômetro de 1,5 m³/h", "un", "284", "438.72"),
    ("Cadastro das obras executadas", "m", "7480", "1.15"),
    ("Operação assistida", "mês", "1", "7340.00"),
)


def write(m: Memorial) -> None:
    for clause in CLAUSES.strip().split("\n\n"):
        lines = clause.split("\n")
        if lines[0].startswith("# "):
            m.heading(lines.pop(0).removeprefix("# "))
        m.text(" ".join(lines))
    rows, direct = [], Decimal(0)
    for number, (service, unit, quantity, price) in enumerate(BUDGET, 1):
        cost = _cents(Decimal(quantity) * Decimal(price))
        direct += cost
        rows.append(
            [str(number), service, unit, *(m.given(float(value), 2).printed for value in (quantity, price, cost))]
        )
    overhead = _cents(direct * Decimal("0.24"))
    for name, amount in (("Custo direto", direct), ("BDI de 24%", overhead), ("Preço global", direct + overhead)):
        rows.append(["", name, "", "", "", m.given(float(amount), 2).printed])
    m.page()
    m.heading("ANEXO III – ORÇAMENTO DE REFERÊNCIA")
    m.table(
        ["Item", "Serviço", "Un.", "Quant.", "Unitário (R$)", "Total (R$)"], *rows, widths=(1.3, 7, 1.3, 2.1, 2.6, 2.7)
    )


def _cents(amount: Decimal) -> Decimal:
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)
