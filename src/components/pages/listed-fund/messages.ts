import {messages} from "../../../i18n/language.js";

export const words = messages({
  title: ["{name}, No. {number}: fees and charges", "{name}, ПИФ № {number}: комиссии, надбавки и скидки"],
  description: [
    "Its terms as of {date}, what your plan costs in it, and the cheaper funds of its kind.",
    "Условия на {date}, расчёт издержек по вашему плану и фонды того же вида дешевле.",
  ],
  anyFund: ["A fund of the catalogue", "Фонд из каталога"],
  standIn: [
    "This page shows any fund of the Bank of Russia's showcase that you have loaded: its terms, what your plan costs in it, and its place among the funds that hold the same kind of assets.",
    "Здесь открывается любой фонд из загруженной вами витрины Банка России: его условия, издержки по вашему плану и место среди фондов с тем же видом активов.",
  ],
  number: ["No. {number}", "№ {number}"],
  active: ["Actively managed", "Активное управление"],
  passive: ["Index fund", "Индексный фонд"],
  notListed: ["The list of funds in use has no fund No. {number}.", "В текущем списке фондов нет фонда № {number}."],
  noNumber: ["This address names no fund.", "В этом адресе не указан фонд."],
  toCatalogue: ["Find a fund", "Найти фонд"],

  answer: [
    "Your plan costs {cost} here, or **{yearly}** a year. You receive {back}.",
    "Издержки по вашему плану здесь — {cost}, или **{yearly}** в год. Вы получите {back}.",
  ],
  answerPlain: [
    "Your plan costs {cost} here. You receive {back}.",
    "Издержки по вашему плану здесь — {cost}. Вы получите {back}.",
  ],
  answerRange: [
    "Your plan costs between **{least}** and **{most}** here, depending on a line that we did not understand.",
    "Издержки по вашему плану здесь — от **{least}** до **{most}**: они зависят от строки, которую мы не поняли.",
  ],
  noTerms: [
    "We cannot cost your plan here until you say what a line of the terms means.",
    "Рассчитать ваш план не получится, пока вы не уточните одну строку условий.",
  ],
  ranOut: ["In this fund the money runs out on {date}.", "В этом фонде деньги кончатся {date}."],
  refused: ["This fund refuses one of your orders.", "Этот фонд не примет одну из ваших заявок."],
  noPlace: [
    "It has no place, because your orders would not do the same here as in the other funds.",
    "Места у фонда нет: ваши заявки исполнятся здесь не так, как в остальных фондах.",
  ],
  channel: ["Channel: {name}", "Канал: {name}"],
  through: ["channel: {name}", "канал: {name}"],
  broker: ["broker {percent}", "брокеру {percent}"],
  cheaperChannel: [
    "The channel “{name}” is cheaper: there your plan costs {cost}.",
    "Через канал «{name}» дешевле: издержки составят {cost}.",
  ],
  otherCurrency: [
    "Its name or benchmark points to a foreign currency, but we count it in roubles.",
    "Название или индикатор указывает на иностранную валюту, но мы считаем в рублях.",
  ],
  add: ["Add to Compare", "Добавить в сравнение"],
  open: ["Open in Compare", "Открыть в сравнении"],

  among: ["Among its like", "Среди похожих фондов"],
  place: [
    "By cost it is number **{rank}** of {count} in “{kind}”.",
    "По издержкам — **{rank}-е место** из {count} в группе «{kind}».",
  ],
  placeAtWorst: ["That is at the highest rate written.", "Это при наибольшей из указанных ставок."],
  median: ["The median cost is {cost}.", "Медиана издержек — {cost}."],
  alone: [
    "No other fund in “{kind}” can be ranked in this list.",
    "В группе «{kind}» этого списка сравнить его не с чем.",
  ],
  hurdle: [
    "To leave you as much as {fund}, the cheapest index fund of its kind, its manager must beat that fund by **{extra}** percentage points a year before fees.",
    "Чтобы вы получили столько же, сколько в самом дешёвом индексном фонде группы ({fund}), управляющий должен обгонять его на **{extra} п. п.** в год до вычета расходов.",
  ],
  upTo: ["up to {value}", "величину до {value}"],
  noHurdle: [
    "It costs no more than {fund}, the cheapest index fund of its kind, so its manager need not beat that fund.",
    "Он не дороже самого дешёвого индексного фонда группы ({fund}), поэтому обгонять тот управляющему не нужно.",
  ],
  cheaper: ["Cheaper funds", "Фонды дешевле"],
  saves: ["Costs less by", "Дешевле на"],
  savesAtLeast: ["Costs less by at least", "Дешевле как минимум на"],
  wholeKind: ["All funds of this kind", "Все фонды этой группы"],
  unknownKind: [
    "Its name and benchmark do not tell us what it holds, and we compare only like with like.",
    "По названию и индикатору не понять, во что он вкладывает, а мы сравниваем только похожие фонды.",
  ],

  returns: ["Past returns", "Прошлая доходность"],
  period: ["Period", "Период"],
  thisFund: ["This fund", "Этот фонд"],
  medianReturn: ["Median of its like", "Медиана похожих"],
  returnsNote: [
    "Each return is for the whole period up to {date}. Past returns do not predict future ones.",
    "Доходность указана за весь период по {date}. Прошлая доходность не предсказывает будущую.",
  ],
  returnsTable: ["Returns by period", "Доходность по периодам"],
  returnsOfPayer: ["This fund also pays out income.", "Кроме того, фонд выплачивает доход."],
  noReturns: ["The showcase gives no returns for this fund.", "В витрине нет доходности этого фонда."],

  terms: ["Terms", "Условия"],
  termsNote: ["The terms are as of {date}.", "Условия на {date}."],
  benchmark: ["Benchmark: {name}", "Индикатор: {name}"],
  otherChannels: ["Other ways to buy", "Другие способы покупки"],
  onExchange: [
    "It is bought and sold on the exchange, so you pay your broker and the spread, and no premium or discount.",
    "Паи покупают и продают на бирже: вы платите комиссию брокера и спред, а надбавок и скидок нет.",
  ],
  ourReading: ["Our reading: {text}", "Наше прочтение: {text}"],
  notUnderstood: [
    "We did not understand this, and it may apply to you",
    "Этого мы не поняли, а оно может касаться вас",
  ],
  restOfCell: ["The other lines on this term", "Остальные строки этого условия"],
  answered: ["You said what this means for you", "Что это значит для вас, вы указали сами"],
  leftOut: ["Lines that we did not count ({count})", "Строки, которые мы не учли ({count})"],
});

export const reasons = messages({
  others: ["It is for other holders or a special case", "Касается других владельцев или особого случая"],
  route: ["It is for a way to apply that we leave out", "Касается способа подачи заявки, который мы не считаем"],
  dates: ["It is for other dates", "Относится к другим датам"],
  unused: ["Other lines decide the rate", "Ставку определяют другие строки"],
  unread: ["We did not read it, but it is for other holders", "Не разобрали, но касается других владельцев"],
});

export const settling = messages({
  title: ["What do these lines mean for you?", "Что эти строки значат для вас?"],
  why: [
    "We did not understand them, or they leave a case open. With your answer we can give one figure.",
    "Мы их не поняли или в них есть пробел. С вашим ответом получится точный расчёт.",
  ],
  ignore: ["This does not apply to me", "Ко мне это не относится"],
  rate: ["The rate that I would pay", "Моя ставка"],
  missing: ["Give a rate", "Укажите ставку"],
  successAsFee: [
    "Give what you expect it to take in a year, as a percent of the fund's value.",
    "Укажите, сколько вы ожидаете платить за год в процентах от стоимости паёв.",
  ],
  submit: ["Use my answer", "Учесть мой ответ"],
  byYou: ["Some of these terms are your own answers.", "Часть этих условий вы указали сами."],
  again: ["Answer again", "Ответить заново"],
});

export const lagging = messages({
  title: ["Has it kept up with its index?", "Отстаёт ли фонд от индекса?"],
  how: [
    "Bring two files: the fund's unit prices, and a total-return index in the same currency. They stay on this page and do not change your plan.",
    "Загрузите два файла: цены пая и индекс полной доходности в той же валюте. Они нужны только этой странице и не меняют ваш план.",
  ],
  prices: ["The fund's prices", "Цены пая"],
  index: ["An index", "Индекс"],
  remove: ["Remove", "Убрать"],
  removeNamed: ["Remove {name}", "Убрать {name}"],
  noOverlap: [
    "The two files have fewer than two dates in common, so there is nothing to compare.",
    "У этих файлов меньше двух общих дат, поэтому сравнить их нельзя.",
  ],
  behind: [
    "From {from} to {to} it fell behind the index by **{lag}** a year.",
    "С {from} по {to} фонд отставал от индекса на **{lag}** в год.",
  ],
  ahead: [
    "From {from} to {to} it beat the index by **{lag}** a year.",
    "С {from} по {to} фонд опережал индекс на **{lag}** в год.",
  ],
  lost: [
    "Its running fees today are up to {fees} a year. At those fees, the manager lost the other {rest}.",
    "Текущие расходы фонда сейчас — до {fees} в год. При таких расходах ещё {rest} потерял управляющий.",
  ],
  added: [
    "Its running fees today are up to {fees} a year. At those fees, the manager added {rest} a year.",
    "Текущие расходы фонда сейчас — до {fees} в год. При таких расходах управляющий добавлял {rest} в год.",
  ],
  paysOut: [
    "This fund pays out income, which its prices leave out, so its real result was better.",
    "Фонд выплачивает доход, а в ценах пая выплат нет, поэтому на деле его результат лучше.",
  ],
  short: [
    "The files share less than a year, so a yearly figure says little.",
    "Общий период файлов короче года, поэтому цифра в годовых мало о чём говорит.",
  ],
  aYear: ["A year, over", "В год, за"],
  fund: ["Fund", "Фонд"],
  indexColumn: ["Index", "Индекс"],
  lag: ["Lag", "Отставание"],
  whole: ["All dates", "Все даты"],
  onlyHere: [
    "It is used on this page only. Your plan stays as it is.",
    "Файл нужен только этой странице. Ваш план не изменится.",
  ],
});
