"""An operating manual, full of numbers, with no calculation and no fault."""

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Verdana", size=10, header="MO-03 | Sistema Porto Araticuera | Revisão 4 | 12/03/2025")

MANUAL = """
# MANUAL DE OPERAÇÃO E MANUTENÇÃO – PORTO ARATICUERA
# 1 O sistema
1.1 Este manual substitui a revisão 3, de 08/2021, e vale para as 2.140 ligações da sede e as 186 do Bairro da Balsa.
1.2 A ETA tem capacidade nominal de 25 L/s (90 m³/h). Funciona de 14 a 18 h/dia no inverno e até 21 h/dia no verão.
1.3 A outorga permite captar até 28 L/s e vence em 30/06/2031. Peça a renovação com 90 dias de antecedência.
Unidade|Características|Ano
EEAB|1+1 bombas, 90 m³/h, 32 mca, 20 cv, 1.750 rpm|2009
Adutora de água bruta|1.850 m, ferro fundido K7, DN 200|2009
RAP-1|apoiado, 400 m³, NA máx. 3,80 m|2011
EEAT|1+1 bombas, 54 m³/h, 24 mca, 10 cv, 3.500 rpm|2016
REL-2|elevado, 150 m³, fuste de 14 m|2016
Rede|23,6 km, PVC, DN 50 a DN 150|vários
# 2 Captação
2.1 Leia a régua do rio às 6h00 e às 18h00. Abaixo de 0,85 m, avise a gerência; abaixo de 0,60 m, pare a bomba.
2.2 Limpe a grade, de barras espaçadas de 25 mm, 2 vezes por dia, ou sempre que o desnível passar de 10 cm.
2.3 Parta com o registro de recalque fechado e abra-o em 30 a 45 s. Não faça mais de 6 partidas por hora.
2.4 O manômetro deve marcar de 2,7 a 3,1 kgf/cm². A tensão é de 380 V ± 5% e o relé térmico fica ajustado em 30 A.
2.5 Alterne as bombas a cada 7 dias. A gaxeta deve pingar de 30 a 60 gotas/min; o mancal não pode passar de 75 °C.
# 3 Tratamento
3.1 Faça o ensaio de jarros com 6 cubas de 2 L: 1 min a 100 rpm, 20 min a 40 rpm e 15 min de repouso.
3.2 Enquanto o ensaio não fica pronto, use as dosagens de partida abaixo, tiradas dos boletins de 2019 a 2024.
Turbidez bruta (uT)|Sulfato (mg/L)|Cal (mg/L)|pH de coagulação
até 20|12 a 16|0 a 4|6,6 a 7,0
21 a 100|18 a 26|5 a 9|6,4 a 6,9
101 a 300|28 a 38|10 a 14|6,2 a 6,8
301 a 800|40 a 55|15 a 20|6,0 a 6,6
3.3 Acima de 800 uT, reduza a vazão para 18 L/s. Acima de 1.500 uT, pare a estação e acione o plantão (ramal 214).
3.4 O sulfato é preparado a 5% nos tanques TQ-1 e TQ-2, de 1.000 L cada. Agite por 30 min e use em até 72 h.
3.5 Afira as dosadoras toda segunda-feira, com proveta de 1.000 mL, durante 60 s. Tolera-se desvio de 5%.
3.6 Descarregue o lodo dos decantadores por 3 min a cada 8 h e esvazie-os para limpeza a cada 60 dias.
3.7 Lave o filtro quando a perda de carga atingir 1,80 m, a turbidez passar de 0,5 uT ou a carreira chegar a 36 h.
3.8 A lavagem dura de 8 a 10 min, com expansão do leito de 20 a 30%. Descarte os primeiros 5 min de água filtrada.
3.9 O leito tem 0,45 m de antracito e 0,25 m de areia. Complete-o quando baixar mais de 5 cm.
3.10 O hipoclorito de sódio chega a 12%, em bombonas de 50 L. Guarde-o à sombra, por não mais de 30 dias.
# 4 Controle da qualidade
Siga o plano de amostragem aprovado conforme a Portaria GM/MS nº 888/2021. As metas internas são estas:
Parâmetro|Ponto|Meta|Frequência
Turbidez|saída dos filtros|≤ 0,5 uT|a cada 2 h
Cor aparente|saída da ETA|≤ 10 uH|a cada 2 h
pH|saída da ETA|6,5 a 7,5|a cada 2 h
Cloro livre|saída da ETA|1,0 a 1,8 mg/L|a cada 2 h
Fluoreto|saída da ETA|0,6 a 0,8 mg/L|a cada 2 h
Cloro livre|pontas de rede|≥ 0,2 mg/L|diária
Coliformes totais|saída da ETA|ausência em 100 mL|2 por semana
Alumínio|saída da ETA|≤ 0,2 mg/L|mensal
As amostras bacteriológicas seguem refrigeradas, entre 2 e 8 °C, e devem ser analisadas em até 24 h.
# 5 Reservatórios e rede
5.1 A EEAT liga com 1,20 m de lâmina no REL-2 e desliga com 3,40 m. Ela é bloqueada se o RAP-1 baixar a 0,50 m.
5.2 Lave os reservatórios a cada 6 meses e desinfete-os com solução de 50 mg/L de cloro, em contato por 12 h.
5.3 Mantenha na rede pressão dinâmica de pelo menos 10 mca e estática de no máximo 50 mca.
5.4 A válvula redutora da Rua 7, de DN 80, fica regulada para 22 mca de dia e 15 mca das 23h às 5h.
5.5 Abra as 19 descargas a cada 3 meses, por 10 min ou até a água clarear.
5.6 Nos reparos, abra vala de 0,60 m de largura, deixe 0,90 m de recobrimento e compacte em camadas de 20 cm.
5.7 Troque os hidrômetros de 1,5 m³/h aos 5 anos de uso ou aos 3.000 m³ registrados, o que ocorrer primeiro.
5.8 As perdas foram de 34% em 2023 e de 31% em 2024. A meta é de 25% até 2033.
Ocorrência|Atender em|Resolver em
Rompimento de adutora|1 h|12 h
Vazamento na rede|4 h|24 h
Vazamento em ramal|8 h|48 h
Queixa de cor ou gosto|4 h|24 h
# 6 Manutenção preventiva
Equipamento|Serviço|Intervalo
Bombas|engraxar mancais, 15 g por ponto|500 h
Bombas|conferir alinhamento, desvio de até 0,05 mm|2.000 h
Motores|medir isolação a 500 V, mínimo de 100 MΩ|12 meses
Ventosas DN 50|desmontar e limpar|6 meses
Gerador de 55 kVA|funcionar em carga por 20 min|15 dias
Turbidímetro|calibrar com padrões de 20, 100 e 800 uT|90 dias
# 7 Segurança e emergências
7.1 Trabalho acima de 2,00 m segue a NR-35. A entrada em reservatório segue a NR-33, com oxigênio de 19,5 a 23%.
7.2 Em caso de respingo nos olhos, lave-os por 15 min e ligue 192. Em caso de incêndio, ligue 193.
7.3 Se faltar energia por mais de 30 min, ligue o gerador. Mantenha no mínimo 120 L de diesel no tanque.
7.4 Paradas programadas de mais de 6 h são anunciadas com 48 h de antecedência, e o posto de saúde recebe pipa de 8 m³.
7.5 Entregue o boletim mensal (formulário F-12) até o dia 5 e guarde uma via por 5 anos.
# 8 Defeitos mais comuns
Sintoma|Causa provável|Providência
Vazão abaixo de 20 L/s com registro aberto|crivo obstruído|parar e limpar
Corrente acima de 30 A na EEAB|gaxeta apertada ou falta de fase|desligar e medir as 3 fases
Água decantada acima de 5 uT|coagulação deficiente|repetir o ensaio de jarros
Carreira de filtro menor que 12 h|bolas de lodo|raspar 3 cm do leito e repor
REL-2 baixa mais de 0,40 m entre 1h e 4h, sem bomba|vazamento|pesquisar com geofone
# 9 Almoxarifado e turnos
9.1 Faça o pedido quando o estoque chegar ao mínimo abaixo. O fornecedor entrega em 15 dias úteis.
Item|Embalagem|Estoque mínimo
Sulfato de alumínio|saco de 25 kg|60 sacos
Cal hidratada|saco de 20 kg|25 sacos
Tubo PVC PBA DN 50|barra de 6 m|20 barras
Tubo de ferro fundido DN 200|barra de 6 m|3 barras
Tubo PEAD de 20 mm|rolo de 100 m|2 rolos
9.2 Empilhe no máximo 10 sacos, sobre estrado de 10 cm, a 50 cm das paredes.
9.3 A escala é de 12 x 36 h, com trocas às 7h00 e às 19h00. Reserve 15 min para a passagem do turno.
9.4 Todo operador cumpre 40 h de treinamento inicial e 8 h de reciclagem por ano.
"""


def write(m: Memorial) -> None:
    rows = []
    for line in MANUAL.strip().splitlines():
        if "|" in line:
            rows.append(line.split("|"))
            continue
        if rows:
            m.table(*rows)
            rows = []
        if line.startswith("# "):
            m.heading(line[2:])
        else:
            m.text(line)
