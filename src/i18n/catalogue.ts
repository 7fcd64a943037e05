import {messages} from "./language.js";

export const fundTypes = messages({
  "open-ended": ["Open-ended", "Открытый"],
  "exchange-traded": ["Exchange-traded", "Биржевой"],
  interval: ["Interval", "Интервальный"],
  "closed-end": ["Closed-end", "Закрытый"],
});

export const assetKinds = messages({
  shares: ["Shares", "Акции"],
  bonds: ["Bonds", "Облигации"],
  "money-market": ["Money market", "Денежный рынок"],
  mixed: ["Mixed", "Смешанные"],
  metals: ["Precious metals", "Драгметаллы"],
  unknown: ["Not known", "Не определены"],
});

export const notModelled = messages({
  "closed-end": [
    "Not modelled: a closed-end fund does not redeem units on request.",
    "Не считаем: закрытый фонд не гасит паи по заявке.",
  ],
  "winding-up": ["Not modelled: it is being wound up.", "Не считаем: фонд прекращается."],
  forming: ["Not modelled: it is not formed yet.", "Не считаем: фонд ещё не сформирован."],
});

export const termTitles = messages({
  manager: ["Manager's fee", "Вознаграждение управляющей компании"],
  depositary: ["Depositary, registrar and auditor", "Депозитарий, регистратор и аудитор"],
  expenses: ["Other expenses", "Прочие расходы"],
  success: ["Success fee", "Плата за успех"],
  payouts: ["Payouts", "Выплаты дохода"],
  entry: ["Premium on purchase", "Надбавка при покупке"],
  exit: ["Discount on sale", "Скидка при погашении"],
});

export const catalogue = messages({
  answer: [
    "Your plan costs least in **{fund}**: **{least}**. Funds ranked: {count}; the middle one costs {middle}, the dearest {most}.",
    "Дешевле всего ваш план обойдётся в фонде «**{fund}**»: **{least}**. Фондов в рейтинге: {count}; в середине списка — {middle}, в самом дорогом — {most}.",
  ],
  answerOne: ["In **{fund}** your plan costs **{least}**.", "В фонде «**{fund}**» ваш план обойдётся в **{least}**."],
  noneFound: ["No ranked fund fits this search.", "В рейтинге нет фондов с такими условиями поиска."],
  noneRanked: [
    "No fund can be ranked for these orders. Each says why below.",
    "С такими заявками фонды нельзя сравнить. Причины указаны ниже.",
  ],
  asOf: ["terms as of {date} · cost is not return", "условия на {date} · низкие издержки не обещают доходности"],
  list: ["The funds, cheapest first", "Фонды, начиная с самого дешёвого"],
  listNote: [
    "All funds get the same market here, though their assets and risks differ. The range runs from the fixed fees alone to every ceiling.",
    "Здесь у всех фондов один рынок, хотя активы и риски у них разные. В скобках — издержки без расходов «не более» и с ними по максимуму.",
  ],
  inferred: [
    "The kind of assets is inferred from a fund's name and benchmark.",
    "Вид активов определён нами по названию фонда и его индикатору.",
  ],
  assumed: [
    "The showcase gives no minimums, dealing days or currency, so we assume none, daily dealing and roubles. The size of payouts is an assumption too; change it on Compare.",
    "В витрине нет минимальных сумм, сроков сделок и валюты, поэтому мы считаем, что минимума нет, сделки ежедневные, а фонд рублёвый. Размер выплат — тоже допущение; его можно изменить в «Сравнении».",
  ],
  search: ["Find a fund", "Найти фонд"],
  searchHint: ["Name, manager, ISIN or number", "Название, УК, ISIN или номер"],
  any: ["Any", "Все"],
  type: ["Type", "Тип"],
  assets: ["Assets", "Активы"],
  payouts: ["Payouts", "Выплаты"],
  paysOut: ["Pays out income", "С выплатами"],
  noPayouts: ["No payouts", "Без выплат"],
  spread: ["What the plan costs in each fund", "Издержки плана в каждом фонде"],
  add: ["+ Compare", "+ Сравнить"],
  addNamed: ["Compare: add {fund}", "Сравнить: добавить {fund}"],
  added: ["On Compare →", "В сравнении →"],
  unsettled: [
    "Not ranked: a line of its terms needs your answer.",
    "Не в рейтинге: по одному из условий нужен ваш ответ.",
  ],
  ranOut: ["Not ranked: the money runs out on {date}.", "Не в рейтинге: {date} деньги кончатся."],
  refuses: ["Not ranked: it refuses one of your orders.", "Не в рейтинге: фонд не примет одну из ваших заявок."],
  unlike: [
    "Not ranked: a sale by units takes unlike sums out of the funds.",
    "Не в рейтинге: продажа числа паёв забирает из фондов разные суммы.",
  ],
  otherCurrency: [
    "Its name or benchmark points to {code}; we count it in roubles.",
    "Название или индикатор указывает на {code}; мы считаем в рублях.",
  ],

  number: ["No. {number}", "№ {number}"],
  benchmark: ["Benchmark: {name}", "Индикатор: {name}"],
  standing: [
    "Your plan costs **{cost}** here{range} and returns {back}. Place by cost: **{rank}** of {count}.",
    "Ваш план обойдётся здесь в **{cost}**{range}, на выходе {back}. Место по издержкам: **{rank}** из {count}.",
  ],
  amongKind: ["Among funds of the kind “{kind}”: {rank} of {count}.", "Среди фондов вида «{kind}»: {rank} из {count}."],
  madeOf: [
    "Before inflation, the cost is made of: {lines}.",
    "Из чего складываются издержки (без учёта инфляции): {lines}.",
  ],
  brokerAt: ["broker {percent}", "брокеру {percent}"],
  nothingFound: [
    "Nothing found. The showcase has no tickers: search by name, manager, ISIN or number.",
    "Ничего не найдено. Тикеров в витрине нет: ищите по названию, управляющей компании, ISIN или номеру.",
  ],
  sameBenchmark: ["Cheaper, with the same benchmark", "Дешевле и с тем же индикатором"],
  sameKind: ["Cheaper, with the same kind of assets", "Дешевле и с тем же видом активов"],
  less: ["{amount} less", "дешевле на {amount}"],
  noneCheaper: ["No fund of its kind in this list is cheaper.", "В этом списке нет фонда того же вида дешевле."],
  terms: ["Its terms, as we read them", "Условия, как мы их прочли"],
  otherChannels: ["Other ways to buy", "Другие способы покупки"],
  onExchange: [
    "It is bought and sold on the exchange, so you pay your broker and the spread, and no premium or discount.",
    "Паи покупают и продают на бирже: вы платите комиссию брокера и спред, а надбавок и скидок нет.",
  ],
  ourReading: ["Our reading: {text}", "Наше прочтение: {text}"],
  unreadOthers: [
    "Lines that we did not read; they are for other kinds of holder",
    "Строки, которые мы не разобрали; они касаются других владельцев",
  ],
  settleWhy: [
    "We did not understand these lines, or they leave a case open, and they may apply to you. Say what they mean for you, and the fund is ranked.",
    "Эти строки мы не поняли или в них есть пробел, а они могут относиться к вам. Укажите, что они значат для вас, и фонд попадёт в рейтинг.",
  ],
  ignore: ["This does not apply to me", "Ко мне это не относится"],
  rate: ["The rate that I would pay", "Моя ставка"],
  settleMissing: ["Give a rate", "Укажите ставку"],
  successAsFee: [
    "Give what you expect it to take in a year, as a percent of the fund's value.",
    "Укажите, сколько вы ожидаете платить за год в процентах от стоимости паёв.",
  ],
  foreign: ["a foreign currency", "иностранную валюту"],
  channel: ["Channel: {name}", "Канал: {name}"],
  settle: ["Rank this fund", "Рассчитать фонд"],
  settledByYou: ["Some of these terms are your own answers.", "Часть этих условий вы указали сами."],
  unsettle: ["Answer again", "Ответить заново"],

  fromBuiltIn: [
    "These are only {count} funds, as of {date}. To rank them all, download the Bank of Russia's showcase of funds and drop the file here. It stays in your browser.",
    "Здесь лишь несколько фондов ({count}) на {date}. Чтобы увидеть все, скачайте «Витрину данных ПИФ» Банка России и перетащите файл сюда. Он останется в вашем браузере.",
  ],
  fromHost: [
    "The Bank of Russia's showcase as of {date}; funds listed: {count}. You can drop a newer file here.",
    "«Витрина данных ПИФ» Банка России на {date}; фондов в списке: {count}. Сюда можно перетащить файл посвежее.",
  ],
  fromOwn: [
    "Your copy of the Bank of Russia's showcase as of {date}; funds listed: {count}. A new one comes out each month.",
    "Ваш файл «Витрины данных ПИФ» Банка России на {date}; фондов в списке: {count}. Новый выходит каждый месяц.",
  ],
  chooseFile: ["Choose the showcase file", "Выбрать файл витрины"],
  forget: ["Forget my file", "Забыть мой файл"],
  reading: ["Reading the file…", "Читаем файл…"],
  notKept: [
    "The browser would not keep the file, so it lasts until you leave this page.",
    "Браузер не сохранил файл: он действует, пока открыта эта страница.",
  ],
  isShowcase: ["This is the Bank of Russia's showcase of funds.", "Это «Витрина данных ПИФ» Банка России."],
  dropThere: [
    "The browser would not keep the file. Drop it on the Catalogue page itself.",
    "Браузер не сохранил файл. Перетащите его прямо на страницу «Каталог».",
  ],
  openShowcase: ["Rank its funds", "Открыть в каталоге"],
  quartiles: ["What funds usually charge", "Сколько обычно берут фонды"],
  quartilesHow: [
    "The median a year, and in brackets the range of the middle half of funds.",
    "Медиана за год; в скобках — границы средней половины фондов.",
  ],
  count: ["Funds", "Фондов"],
  managerFee: ["Manager's fee", "Вознаграждение УК"],
  allCeilings: ["All ceilings together", "Все предельные ставки"],
});
