"""An operation and maintenance manual: many quantities and limits, and no calculation."""

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Calibri", header="Manual de operação e manutenção – SAA Olho d'Água das Emburanas – 2ª edição")

CHAPTERS = """
1. A QUEM SE DESTINA
Este manual orienta o operador e a diretoria da associação de moradores de Olho d'Água das Emburanas. Deve ficar na
casa de comando, em pasta plástica, junto do livro de ocorrências e das fichas dos produtos químicos.

Os valores aqui citados são de placa ou de regulagem. Qualquer mudança de bomba, de tubulação ou de horário depende de
consulta ao responsável técnico da federação, que guarda o projeto e o cadastro das redes.

2. COMO O SISTEMA FUNCIONA
A água é tirada do açude por uma bomba sobre flutuante e segue por 2.310 m de adutora DN 100 até a estação de
tratamento. Ali recebe coagulante, atravessa o filtro de fluxo ascendente, é clorada e cai no reservatório apoiado de
60 m³. Uma segunda elevatória enche o reservatório elevado de 35 m³, do qual parte a rede.

São atendidas 342 ligações, todas com hidrômetro de 1,5 m³/h. A rede tem trechos de DN 50, DN 75 e DN 100 e divide-se
em 3 setores, que podem ser isolados sem que falte água nos demais.

3. SEGURANÇA
Antes de tocar em motor ou quadro, desligue a chave geral, ponha o cadeado e confirme a ausência de tensão. Os quadros
trabalham em 380 V e só podem ser abertos por pessoa treinada segundo a NR-10.

Trabalho a mais de 2,00 m do piso exige cinturão preso à linha de vida. Ninguém entra sozinho em reservatório ou caixa
enterrada. No flutuante o colete salva-vidas é obrigatório, mesmo com o açude baixo.

Nunca misture hipoclorito com sulfato de alumínio ou com ácido. Se houver respingo nos olhos, lave com água corrente
por 15 minutos e procure o posto de saúde levando o rótulo do produto.

4. CAPTAÇÃO
Leia a régua do açude toda segunda-feira, às 7 h. Quando ela marcar menos de 3,50 m, avise a diretoria; abaixo de
2,00 m entra em vigor o rodízio do capítulo 11. O crivo deve ficar pelo menos 0,60 m abaixo da superfície e 1,00 m
acima do fundo.

Para dar a partida, confira a escorva, feche o registro de recalque, ligue o motor e abra o registro aos poucos, em
cerca de 60 s. A bomba não pode trabalhar mais de 2 minutos com o registro fechado.

Em marcha normal o manômetro fica entre 2,8 e 3,4 kgf/cm². Pressão baixa com corrente alta costuma indicar tubo
rompido; pressão alta com pouca vazão, registro fechado ou ar preso na linha. Alterne os conjuntos a cada 7 dias.

A gaxeta deve pingar de 30 a 60 gotas por minuto. Se o mancal passar de 75 °C ou surgir ruído de pedras dentro da
carcaça, pare o conjunto e ponha o reserva em serviço.

5. ADUTORA
Percorra a linha a pé uma vez por mês, procurando solo úmido, capim mais verde e ligações clandestinas. Há ventosas nas
estacas 18, 47 e 92 + 10,00, e descargas nas estacas 31 e 76 + 5,50.

Depois de um conserto, encha a linha devagar, com as ventosas abertas, sem passar de 0,3 m/s. Fechar um registro de
repente provoca golpe de aríete e pode romper o tubo, cuja pressão de serviço é de 0,75 MPa.

Use apenas anel de borracha e pasta lubrificante próprios. Não aqueça o tubo para fazer bolsa. Reaterre em camadas de
20 cm e mantenha recobrimento de 0,80 m nas travessias de estrada.

6. PRODUTOS QUÍMICOS
Os sacos de 25 kg ficam sobre estrado, a 10 cm da parede, em pilhas de no máximo 6 unidades. Use primeiro o lote mais
antigo. Faça o pedido quando o estoque der para apenas 30 dias.

A dosagem de coagulante é definida no ensaio de jarros e costuma variar de 10 a 25 mg/L. Repita o ensaio depois de cada
chuva forte e sempre que a cor do açude mudar. A posição do botão da dosadora deve ser anotada no boletim.

Prepare as soluções com água tratada, ligando o misturador por 20 minutos. Deixe a de hipoclorito descansar e descarte
a borra em local indicado pela federação. Lave as válvulas da dosadora a cada 15 dias.

7. FILTRO
Lave o filtro quando a perda de carga chegar a 1,80 m no piezômetro, quando a turbidez da saída subir ou ao fim de
24 horas de carreira, valendo o que ocorrer primeiro. A lavagem dura de 8 a 10 minutos.

Feche a entrada de água bruta, abra a descarga de fundo por 1 minuto, feche-a e só então ligue a bomba de lavagem. Pare
quando a água da calha sair clara. Despreze a água filtrada nos primeiros 5 minutos.

Meça a altura da areia a cada 6 meses. Havendo perda de mais de 10 cm, complete com areia da mesma granulometria, de
0,59 a 2,00 mm. Bolas de lodo e rachaduras no leito devem ser comunicadas.

8. CONTROLE DA QUALIDADE
Meça cloro, pH, cor e turbidez na saída do tratamento a cada 2 horas. Na ponta da rede o cloro residual livre não pode
ser menor que 0,2 mg/L; a federação recomenda que não passe de 2,0 mg/L. A turbidez na rede deve ficar abaixo de 5 uT.

Para a coleta bacteriológica, deixe a torneira correr por 3 minutos, encha o frasco estéril de 100 mL sem tocar na boca
e guarde-o em caixa com gelo. A amostra tem de chegar ao laboratório no mesmo dia.

9. RESERVATÓRIOS
Limpe os reservatórios a cada 6 meses, avisando os moradores com 48 horas de antecedência. Esvazie até restarem 20 cm
de água, escove paredes e fundo sem sabão, enxágue e aplique a solução desinfetante, deixando-a agir por 2 horas.

Mantenha as tampas trancadas e as telas dos respiros inteiras. A boia do elevado liga a bomba com lâmina de 1,20 m e
desliga com 3,40 m. Água saindo pelo extravasor é sinal de boia presa.

10. REDE E LIGAÇÕES
A pressão nas casas deve ficar entre 10 e 50 mca. Reclamações de pouca água em uma só casa quase sempre se resolvem com
a limpeza do filtro do hidrômetro. Dê descarga nas pontas de rede uma vez por mês.

Leia os hidrômetros entre os dias 20 e 25. Troque os que estiverem parados, embaçados ou com mais de 5 anos de uso.
Vazamento em ramal deve ser consertado em até 24 horas; em rede, em até 12 horas.

11. ESTIAGEM E EMERGÊNCIAS
No rodízio, o setor 1 recebe água às segundas e quintas, o setor 2 às terças e sextas e o setor 3 às quartas e sábados.
A escola e o posto de saúde são abastecidos todos os dias. Fica proibido regar roçados e encher barreiros.

Em falta de energia, desligue as chaves e espere 10 minutos após o retorno antes de religar. Evite bombear das 17h30 às
20h30, quando a tarifa é mais cara. Havendo peixes mortos ou cheiro estranho no açude, suspenda a captação.

12. REGISTROS
Anote todos os dias as leituras do macromedidor, do horímetro e do medidor de energia, o gasto de produtos e as
lavagens do filtro. Não arranque folhas nem use corretivo. O boletim segue para a federação até o dia 5 de cada mês.
"""


def write(m: Memorial) -> None:
    m.heading("MANUAL DE OPERAÇÃO E MANUTENÇÃO")
    for piece in CHAPTERS.strip().split("\n\n"):
        lines = piece.splitlines()
        if lines[0].isupper():
            m.heading(lines.pop(0))
        m.text(" ".join(lines))
    m.page()
    m.heading("ANEXO I – DADOS DE PLACA")
    m.table(
        ["Equipamento", "Quant.", "Vazão", "Altura", "Motor", "Rotação"],
        ["Bomba da captação", "2", "18 m³/h", "31 mca", "5 cv", "3.500 rpm"],
        ["Bomba de água tratada", "2", "17 m³/h", "19 mca", "3 cv", "3.480 rpm"],
        ["Bomba de lavagem", "1", "150 m³/h", "12 mca", "12,5 cv", "1.750 rpm"],
        ["Dosadora de diafragma", "4", "0 a 30 L/h", "40 mca", "60 W", "–"],
    )
    m.heading("ANEXO II – PLANO DE MANUTENÇÃO")
    m.table(
        ["Serviço", "Intervalo", "Duração", "Quem faz"],
        ["Engraxar mancais", "500 h", "20 min", "Operador"],
        ["Trocar gaxetas", "2.000 h", "1 h", "Operador"],
        ["Reapertar bornes", "6 meses", "2 h", "Eletricista"],
        ["Medir o aterramento (até 10 Ω)", "12 meses", "1 h", "Eletricista"],
        ["Manobrar todos os registros", "3 meses", "4 h", "Operador"],
        ["Aferir o macromedidor", "24 meses", "1 dia", "Federação"],
        ["Pintar barriletes e escadas", "36 meses", "5 dias", "Empreiteira"],
    )
    m.heading("ANEXO III – BOLETIM DIÁRIO (MODELO)")
    m.table(
        ["Hora", "Vazão (m³/h)", "Pressão (mca)", "Corrente (A)", "Cloro (mg/L)", "Turbidez (uT)"],
        *([f"{hour:02}:00", "", "", "", "", ""] for hour in range(5, 18, 2)),
    )
    m.text("Volume produzido = ________ m³        Horas de bombeamento = ______ h        Visto: ____________")
