"""Technical specifications and contract terms: many numbers, and no calculation."""

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Calibri", header="Caderno de encargos - SAA de Vila Taquaral Novo")

CLAUSES = """\
DISPOSIÇÕES GERAIS
Este caderno rege a execução do sistema de abastecimento de água de Vila Taquaral Novo, que compreende poço tubular, \
adutora, reservatório elevado de 50 m³, rede de distribuição e 318 ligações domiciliares.
O prazo de execução é de 240 dias corridos, contados da ordem de serviço, e o contrato vigora por 360 dias.
Havendo divergência, as cotas prevalecem sobre as medidas em escala, e os desenhos em 1:50 sobre os em 1:200.
A contratada manterá no canteiro o diário de obra, em 3 vias, e a placa de 3,00 m x 2,00 m, no modelo do concedente.

POÇO TUBULAR
A perfuração, prevista até 140 m, terá diâmetro de 12 1/4" e seguirá a NBR 12244, com amostras a cada 2 m.
O revestimento será de PVC geomecânico reforçado DN 150, com filtros de ranhura de 0,75 mm e pré-filtro de 1 a 2 mm.
O espaço anular será cimentado até 15 m de profundidade; nenhum serviço será feito nas 48 horas seguintes.
O teste de vazão durará 24 horas, com leituras do nível dinâmico aos 1, 2, 5, 10, 20, 30 e 60 minutos e, depois, de \
hora em hora. A recuperação será acompanhada até 80% do rebaixamento.
A laje de proteção terá 2,00 m x 2,00 m, espessura de 0,15 m e caimento de 2% para as bordas.

MOVIMENTO DE TERRA
As valas terão largura de 0,40 m para tubos até DN 100 e de 0,60 m para DN 150.
O recobrimento mínimo será de 0,60 m sob passeios e de 0,90 m sob o leito das ruas.
Valas com mais de 1,25 m de profundidade serão escoradas, e o material escavado ficará a 1,00 m ou mais da borda.
Em rocha, o fundo será rebaixado em 0,10 m e regularizado com areia.
O reaterro será feito em camadas de 0,20 m, com grau de compactação não inferior a 95% do Proctor normal.

TUBULAÇÕES
A adutora será de PVC PBA classe 15 (0,75 MPa) e a rede de classe 12 (0,60 MPa), em barras de 6 m, conforme a NBR 5647.
As pilhas não passarão de 1,50 m de altura e ficarão à sombra. É vedado curvar os tubos a quente.
Curvas de 45° e 90°, tês e caps serão ancorados em blocos de concreto com fck = 15 MPa.
O ensaio de estanqueidade será feito em trechos de até 500 m, a 1,5 vez a pressão de serviço do trecho, por 2 horas.
Antes do uso, as linhas receberão solução com 50 mg/L de cloro, por 24 horas, e serão lavadas.

CONJUNTO MOTOBOMBA E QUADRO
A bomba submersa fornecerá 12 m³/h contra 86 m.c.a., com motor trifásico de 7,5 cv, 380 V, 60 Hz.
O fornecedor entregará as curvas de vazão, altura manométrica e rendimento. Não se aceitará rendimento abaixo de 60%.
O quadro terá proteção IP 54, relés de nível e de falta de fase, horímetro e voltímetro de 0 a 500 V.
A queda de tensão admitida é de 4%, e a resistência de aterramento não excederá 10 ohms.

RESERVATÓRIO
O concreto estrutural terá fck = 30 MPa, relação água/cimento de até 0,55 e abatimento de 10 ± 2 cm.
As armaduras, de aço CA-50, terão cobrimento de 4 cm. Os corpos de prova serão rompidos aos 7 e aos 28 dias.
A argamassa de regularização terá traço 1:3, e a impermeabilização, 3 demãos cruzadas de produto atóxico.
A cuba ficará cheia por 72 horas antes da pintura. A escada terá guarda-corpo a partir de 2,00 m do solo.

DESINFECÇÃO E LIGAÇÕES
O dosador será regulável de 0 a 5 L/h, com tanque de 200 L. O cloro residual livre na rede será de 0,2 mg/L ou mais.
Os ramais serão de PEAD DE 20 mm, com colar de tomada, cavalete e hidrômetro de 1/2", Qn = 1,5 m³/h.
Na entrega, a fiscalização medirá a pressão em 10 pontos, exigindo-se de 10 a 50 m.c.a.

MEDIÇÃO E PAGAMENTO
A escavação será medida em m³, no corte; a tubulação, em metros assentados e ensaiados; as ligações, por unidade.
As medições serão mensais e pagas em até 30 dias. Os preços incluem BDI de 24,50% e não se reajustam antes de 12 meses.
A garantia contratual é de 5% do valor do contrato. O atraso sujeita a multa de 0,2% ao dia, limitada a 10%.

RECEBIMENTO
O recebimento provisório ocorrerá em até 15 dias da conclusão, e o definitivo, após 90 dias de operação assistida.
A contratada entregará o cadastro em escala 1:2.000, treinará 2 operadores por 16 horas e responderá pela obra por \
5 anos."""


def write(m: Memorial) -> None:
    m.heading("ESPECIFICAÇÕES TÉCNICAS E CONDIÇÕES DE EXECUÇÃO")
    for number, chapter in enumerate(CLAUSES.split("\n\n"), 1):
        title, *clauses = chapter.splitlines()
        m.heading(f"{number}. {title}")
        m.text(*(f"{number}.{item} {clause}" for item, clause in enumerate(clauses, 1)))
    m.page()
    m.heading("ANEXO A - TUBOS ACEITOS")
    m.table(
        ["Material", "DN", "DE (mm)", "Espessura (mm)", "Pressão de serviço (MPa)"],
        ["PVC PBA classe 12", "50", "60", "2,7", "0,60"],
        ["PVC PBA classe 12", "75", "85", "3,9", "0,60"],
        ["PVC PBA classe 12", "100", "110", "5,0", "0,60"],
        ["PVC PBA classe 15", "75", "85", "4,7", "0,75"],
    )
    m.heading("ANEXO B - CONTROLE DA ÁGUA NA OPERAÇÃO ASSISTIDA")
    m.table(
        ["Parâmetro", "Limite", "Frequência"],
        ["Turbidez na rede", "5 uT", "semanal"],
        ["Cor aparente", "15 uH", "semanal"],
        ["Ferro", "0,3 mg/L", "mensal"],
        ["Nitrato (como N)", "10 mg/L", "mensal"],
        ["Escherichia coli", "ausente em 100 mL", "semanal"],
    )
