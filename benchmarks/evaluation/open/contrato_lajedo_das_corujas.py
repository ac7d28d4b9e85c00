"""A works contract with its specifications and unit prices: sums, rates and sizes, and no calculation."""

import re

from ..kit import Memorial, Style

FORMATS = ("text", "pdf")
STYLE = Style(font="Times New Roman", header="Município de Lajedo das Corujas – Contrato nº 087/2025", wrap=95)

TERMS = """
# CONTRATO DE EMPREITADA POR PREÇO UNITÁRIO Nº 087/2025
O Município de Lajedo das Corujas, Estado de Alagoas, adiante chamado CONTRATANTE, e a empresa vencedora da
Concorrência nº 006/2025, adiante chamada CONTRATADA, ajustam o que segue, sob a Lei nº 14.133/2021.
# CLÁUSULA PRIMEIRA – DO OBJETO
1.1. Ampliação do abastecimento de água do distrito de Poço da Coruja, compreendendo elevatória de 12,5 L/s, adutora de
4.180 m em DN 150, reservatório elevado de 200 m³, 9.640 m de rede e 780 ligações domiciliares.
1.2. O projeto executivo, a proposta e os anexos deste termo obrigam as partes. Havendo divergência, as cotas escritas
prevalecem sobre as medidas em escala, e os desenhos em 1:50 sobre os desenhos em 1:2.000.
# CLÁUSULA SEGUNDA – DO PREÇO
2.1. O valor estimado é de R$ 3.418.902,55, nele incluídos tributos, transporte, encargos sociais de 84,20% e BDI de
24,23% para serviços e de 14,02% para simples fornecimento.
2.2. A despesa correrá pela dotação 02.09.17.512.0014.1.031, elemento 4.4.90.51.00, fontes 1.700 e 1.500.
2.3. Os preços ficam fixos por 12 meses, contados de março de 2025. Depois disso serão reajustados pela fórmula R = V x
(I - Io) / Io, em que V é o saldo a executar, I é o índice do mês do reajuste e Io é o índice da data-base.
# CLÁUSULA TERCEIRA – DOS PRAZOS
3.1. A execução levará 300 dias corridos e o contrato vigerá por 420 dias. Os serviços começarão em até 10 dias da
ordem de serviço, com jornada de 44 horas semanais.
3.2. Dias com chuva superior a 20 mm, anotados no diário de obra e aceitos pela fiscalização, não contam no prazo.
3.3. Qualquer corte no abastecimento será avisado com 72 horas de antecedência e não durará mais de 8 horas.
# CLÁUSULA QUARTA – DAS MEDIÇÕES E DO PAGAMENTO
4.1. As medições serão mensais, fechadas no dia 25, e pagas em até 30 dias do atesto. Cada boletim virá acompanhado de
fotografias, do cadastro dos trechos e da prova de quitação da folha.
4.2. Pelos tubos postos no canteiro pagam-se 60% do preço de fornecimento; o restante, depois do teste de estanqueidade.
4.3. A administração local será paga na proporção do avanço físico, vedada a parcela mensal fixa.
4.4. Sobre pagamentos em atraso incidem juros de 0,5% ao mês, proporcionais aos dias decorridos.
# CLÁUSULA QUINTA – DA GARANTIA
5.1. A CONTRATADA prestará garantia de 5% do valor contratado, válida até 90 dias após o fim da vigência.
5.2. Responderá por 5 anos pela solidez das obras e por 18 meses pelo funcionamento de bombas, válvulas e painéis.
# CLÁUSULA SEXTA – DAS OBRIGAÇÕES
6.1. A CONTRATADA manterá engenheiro na obra por ao menos 20 horas semanais e encarregado em tempo integral, sinalizará
as valas dia e noite e reparará em 24 horas as instalações de terceiros que danificar.
6.2. Poderá subcontratar até 25% do objeto, com anuência escrita, excluídos a adutora e o reservatório.
6.3. O CONTRATANTE entregará as áreas desimpedidas, a licença de instalação e a outorga, e responderá às consultas
técnicas em 5 dias úteis.
# CLÁUSULA SÉTIMA – DAS SANÇÕES
7.1. O atraso injustificado sujeita a CONTRATADA a multa de 0,5% por dia sobre a parcela atrasada, até o limite de 10%.
7.2. A inexecução total acarreta multa de 20% e impedimento de licitar por até 3 anos, assegurada defesa em 15 dias
úteis.
# CLÁUSULA OITAVA – DO RECEBIMENTO E DO FORO
8.1. O recebimento provisório se dará após 30 dias de operação assistida, e o definitivo, em até 90 dias daquele.
8.2. Fica eleito o foro da comarca de Lajedo das Corujas. As partes assinam este termo em 2 vias.
# ANEXO A – CONDIÇÕES TÉCNICAS
A.1. A locação terá piquetes a cada 20 m e referências de nível a cada 500 m, com tolerância de 5 mm por quilômetro.
A.2. As valas terão largura de 0,50 m para tubos até DN 100 e de 0,65 m para DN 150. Serão escoradas quando passarem de
1,25 m de profundidade. Não ficarão abertos mais de 200 m por frente de serviço.
A.3. Em rocha, o tubo repousará em berço de areia de 0,10 m. O recobrimento mínimo é de 0,60 m sob passeios e de 0,90 m
sob leito de rua.
A.4. O reaterro será compactado à mão até 0,30 m acima do tubo e, daí para cima, a máquina, até 95% do Proctor normal,
com um ensaio a cada 100 m.
A.5. Os tubos da adutora serão de PVC DEFoFo para 1 MPa; os da rede, de PVC PBA classe 12, em barras de 6 m. As pilhas
não passarão de 1,50 m de altura e ficarão à sombra.
A.6. O teste hidrostático será feito em trechos de até 500 m, a 1,5 vez a pressão de serviço do trecho, por 2 horas. O
manômetro terá divisões de 0,1 kgf/cm² e certificado com menos de 12 meses.
A.7. A desinfecção usará solução com 50 mg/L de cloro, retida por 24 horas, seguida de lavagem até que o residual caia
ao da rede.
A.8. O concreto em contato com a água terá fck = 40 MPa, relação a/c ≤ 0,45, abatimento de 10 ± 2 cm e cobrimento de
45 mm. Os corpos de prova serão rompidos aos 7 e aos 28 dias.
A.9. Os blocos de ancoragem terão fck = 20 MPa e só receberão carga após 7 dias. As juntas ficarão livres.
A.10. O reservatório será enchido em três etapas e mantido cheio por 72 horas, sem que se admita mancha de umidade.
A.11. As bombas serão centrífugas, de eixo horizontal, para 45 m³/h e 52 mca, com rendimento não inferior a 65%. Os
motores serão de 20 cv, 380 V, 60 Hz, grau de proteção IP55 e fator de serviço 1,15.
A.12. No ensaio de bancada admitem-se desvios de ± 8% na vazão e de ± 5% na altura. A vibração não excederá 4,5 mm/s,
nem o ruído 85 dB(A) a 1 m.
A.13. Os cabos serão de cobre, isolados para 0,6/1 kV, com seção mínima de 2,5 mm². A queda de tensão ficará abaixo de
4%, e o fator de potência, acima de 0,92.
A.14. Os ramais serão de PEAD de 20 mm, com cavalete e hidrômetro de 1/2", instalados a 0,50 m do alinhamento do lote.
A.15. Peças metálicas receberão duas demãos de epóxi de 120 µm. O pavimento será refeito em até 10 dias do reaterro.
"""
PRICES = (
    ("1.1", "Placa de obra em chapa, 3,00 x 2,00 m", "m²", "412,37"),
    ("1.2", "Locação e nivelamento de adutora", "m", "2,84"),
    ("2.1", "Escavação em solo, até 1,50 m", "m³", "11,92"),
    ("2.2", "Escavação em rocha, a frio", "m³", "286,40"),
    ("2.3", "Berço de areia, e = 10 cm", "m³", "148,65"),
    ("2.4", "Reaterro compactado", "m³", "24,18"),
    ("2.5", "Transporte, DMT = 5 km", "m³ x km", "2,31"),
    ("3.1", "Tubo PVC DEFoFo DN 150", "m", "163,70"),
    ("3.2", "Tubo PVC PBA cl. 12 DN 100", "m", "66,05"),
    ("3.3", "Tubo PVC PBA cl. 12 DN 75", "m", "40,48"),
    ("3.4", "Tubo PVC PBA cl. 12 DN 50", "m", "19,73"),
    ("3.5", "Ventosa tríplice DN 50 PN 10", "un", "1.874,00"),
    ("3.6", "Registro de gaveta DN 150", "un", "2.265,90"),
    ("4.1", "Concreto fck = 40 MPa, lançado", "m³", "812,55"),
    ("4.2", "Aço CA-50, 6,3 a 12,5 mm", "kg", "14,27"),
    ("4.3", "Impermeabilização, 4 kg/m²", "m²", "58,16"),
    ("5.1", "Motobomba 45 m³/h, 52 mca, 20 cv", "un", "27.430,00"),
    ("5.2", "Subestação aérea de 45 kVA", "un", "31.906,12"),
    ("6.1", "Ligação domiciliar completa", "un", "396,44"),
    ("6.2", "Reposição de paralelepípedo", "m²", "52,09"),
)


def write(m: Memorial) -> None:
    for piece in re.split(r"\n(?=# |O Município|(?:\d|A)\.\d\d?\. )", TERMS.strip()):
        if piece.startswith("# ANEXO"):
            m.page()
        if piece.startswith("# "):
            m.heading(piece[2:])
        else:
            m.text(piece.replace("\n", " "))
    m.page()
    m.heading("ANEXO B – PREÇOS UNITÁRIOS CONTRATADOS, COM BDI")
    m.table(["Item", "Serviço ou material", "Unid.", "Preço (R$)"], *PRICES, widths=(1.5, 10, 2.5, 3))
    m.heading("ANEXO C – MARCOS CONTRATUAIS")
    m.table(
        ["Marco", "Prazo (dias)", "Avanço acumulado"],
        ["Canteiro e locação", "30", "4%"],
        ["Adutora testada", "120", "38%"],
        ["Reservatório concretado", "180", "57%"],
        ["Elevatória energizada", "240", "76%"],
        ["Rede e ligações em carga", "300", "100%"],
    )
