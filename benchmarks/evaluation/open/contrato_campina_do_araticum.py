"""A long works contract, with terms, fines, prices and a list of quantities, and nothing to compute."""

from ..kit import Memorial, Style

FORMATS = ("text", "pdf")
STYLE = Style(font="Times New Roman", size=12, wrap=92, header="Município de Campina do Araticum/MS")

# A blank line ends a clause, whose first line is its title. An indented line goes on with the paragraph above.
CLAUSES = """\
PRIMEIRA - DO OBJETO
O Município contrata a vencedora da Concorrência nº 007/2026 para executar a ampliação do abastecimento de água do
 bairro das Olarias, compreendendo poço tubular, adutora, reservatório elevado de 100 m³ e 412 ligações prediais.
Integram este termo, ainda que não transcritos, o edital, a proposta de 12/03/2026 e as pranchas 1 a 18 do projeto.
O regime é o de empreitada por preço unitário, e as quantidades do Anexo Único são estimativas.

SEGUNDA - DO VALOR E DA DOTAÇÃO
Dá-se ao contrato o valor de R$ 1.846.320,00 (um milhão, oitocentos e quarenta e seis mil, trezentos e vinte reais).
Os preços incluem tributos, fretes, encargos sociais de 84,35% e BDI de 24,18% sobre serviços e de 14,02% sobre o
 simples fornecimento de materiais.
A despesa correrá pela dotação 02.09.17.512.0014.1.037, elemento 4.4.90.51.00, fonte 1.700, empenho nº 1.184/2026.

TERCEIRA - DOS PRAZOS
As obras começarão em até 10 (dez) dias da ordem de serviço e terminarão em 240 (duzentos e quarenta) dias corridos.
A vigência é de 14 (catorze) meses, contados da publicação do extrato.
Chuva superior a 25 mm em 24 horas, anotada no diário de obra, suspende a contagem do prazo naquele dia.
O pedido de prorrogação será protocolado 30 (trinta) dias antes do vencimento, com novo cronograma.

QUARTA - DAS MEDIÇÕES E DO PAGAMENTO
Os serviços serão medidos até o dia 25 de cada mês e pagos em 20 (vinte) dias do atesto da nota fiscal.
Tubos postos no canteiro e aprovados em inspeção poderão ser pagos até o limite de 60% de seu preço.
Não será medido trecho de rede sem ensaio de pressão, reaterro e cadastro, nem poço sem perfil e teste de vazão.
A última parcela, nunca inferior a 5% do contrato, fica condicionada a 30 dias de operação assistida.
O atraso imputável ao Município rende juros de 0,5% ao mês, proporcionais aos dias decorridos.

QUINTA - DO REAJUSTE E DAS ALTERAÇÕES
Os preços são fixos por 12 (doze) meses, a partir de janeiro de 2026, data do orçamento. Depois disso, o saldo será
 corrigido pelo Índice Nacional de Custo da Construção, por simples apostila.
A contratada aceitará, nas mesmas condições, acréscimos ou supressões de até 25% do valor inicial atualizado.
O pedido de reequilíbrio, instruído com notas fiscais e composições, será respondido em 45 (quarenta e cinco) dias.

SEXTA - DA GARANTIA E DOS SEGUROS
Em 10 (dez) dias úteis a contratada prestará garantia de 5% do valor do contrato, válida por 90 dias além da vigência.
Manterá seguro de responsabilidade civil com cobertura mínima de R$ 300.000,00 por evento.
Bombas e painéis terão garantia de fábrica de 18 meses, e a impermeabilização, de 5 anos.

SÉTIMA - DAS OBRIGAÇÕES DA CONTRATADA
Manter engenheiro na obra por ao menos 20 horas semanais e encarregado em tempo integral.
Sinalizar as valas com tela de 1,20 m de altura e deixar passagem de pedestres a cada 50 m.
Avisar os moradores, com 48 horas de antecedência, de qualquer corte de água, que não durará mais de 6 horas.
Reparar em 4 horas os ramais que danificar, e recompor o pavimento em até 5 dias do fechamento da vala.
Realizar no poço teste de bombeamento de 24 h, seguido de 4 h de recuperação, e entregar o laudo da água.
Entregar a rede com pressão dinâmica não inferior a 10 mca e estática não superior a 50 mca nos pontos de controle.
Conservar por 10 (dez) anos os documentos da obra, franqueando-os ao órgão repassador e aos de controle.

OITAVA - DAS OBRIGAÇÕES DO MUNICÍPIO
Entregar livre o terreno de 20,00 m x 30,00 m, matrícula nº 8.452, destinado ao poço e ao reservatório.
Obter a outorga de uso da água e a licença de instalação, e requerer a ligação de energia em 13,8 kV.
Designar fiscal e suplente, que decidirão em 5 (cinco) dias úteis as consultas lançadas no diário.

NONA - DA SUBCONTRATAÇÃO
Mediante anuência escrita, admite-se subcontratar até 30% do objeto, vedada a cessão do assentamento da adutora.
A perfuração caberá a empresa que comprove já ter executado poço de 8" com profundidade mínima de 100 m.

DÉCIMA - DAS SANÇÕES
O atraso injustificado sujeita a contratada a multa de 0,33% ao dia sobre a parcela em mora, até o teto de 10%.
A inexecução total acarreta multa de 20% e impedimento de contratar com o Município por até 3 (três) anos.
Vala sem sinalização ou empregado sem equipamento de proteção importam multa de R$ 850,00 por ocorrência.
Nenhuma sanção será aplicada sem que se abra prazo de 15 (quinze) dias úteis para defesa.

DÉCIMA PRIMEIRA - DO RECEBIMENTO E DA EXTINÇÃO
O fiscal receberá a obra provisoriamente em 15 dias, e comissão de 3 servidores o fará em definitivo em 90 dias.
São causas de extinção a paralisação por mais de 20 dias sem justa causa e o atraso superior a 35% do cronograma.
Extinto o contrato, pagam-se apenas os serviços aproveitáveis, descontadas as multas e os prejuízos apurados.

DÉCIMA SEGUNDA - DO FORO
Os casos omissos regem-se pela Lei nº 14.133/2021. As partes elegem o foro da comarca da sede do Município e assinam
 este instrumento em 2 (duas) vias de igual teor.
"""

QUANTITIES = """\
1.1|Perfuração em arenito, diâmetro de 12.1/4"|m|140,00|486,20
1.2|Revestimento geomecânico reforçado DN 150|m|104,00|312,75
1.3|Filtro DN 150, ranhura de 0,75 mm|m|36,00|398,40
1.4|Bomba submersa Q = 18 m³/h, Hm = 96 mca, 12,5 cv|un|2,00|21.480,00
2.1|Escavação mecânica de vala até 1,50 m|m³|3.118,50|12,64
2.2|Reaterro compactado|m³|2.874,30|24,91
2.3|Adutora em PVC DEFoFo DN 100, 1 MPa|m|1.265,00|88,37
2.4|Ventosa de tríplice função DN 50|un|3,00|1.742,00
3.1|Reservatório elevado de 100 m³, fuste de 12 m|un|1,00|386.900,00
3.2|Dosadora de hipoclorito, 0 a 5 L/h|un|2,00|2.315,60
4.1|Rede em PVC PBA classe 15 DN 50|m|5.340,00|31,08
4.2|Rede em PVC PBA classe 15 DN 75|m|1.120,00|56,92
4.3|Ligação predial com hidrômetro de 1,5 m³/h|un|412,00|468,15
4.4|Recomposição de asfalto, e = 4 cm|m²|1.630,00|97,30
"""


def write(m: Memorial) -> None:
    m.heading("TERMO DE CONTRATO DE OBRA Nº 041/2026 - PROCESSO 2.318/2026")
    for clause in CLAUSES.replace("\n ", " ").split("\n\n"):
        title, first, *rest = clause.splitlines()
        m.heading(f"CLÁUSULA {title}")
        m.text(first, *(f"§ {number}º {paragraph}" for number, paragraph in enumerate(rest, 1)))
    m.page()
    m.heading("ANEXO ÚNICO - ITENS DE MAIOR RELEVÂNCIA E PREÇOS UNITÁRIOS")
    m.table(
        ["Item", "Serviço", "Un.", "Quantidade", "Preço unit. (R$)"],
        *(line.split("|") for line in QUANTITIES.splitlines()),
        widths=(1.3, 8.7, 1.2, 2.8, 3),
    )
