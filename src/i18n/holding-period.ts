import {messages} from "./language.js";

export const staying = messages({
  unlike: [
    "After a sale of a number of units the funds hold unlike sums, so none is called cheapest. Sell a share or an amount to compare them.",
    "После продажи определённого числа паёв в фондах остаются несопоставимые суммы, поэтому самый дешёвый не определён. Для сравнения продавайте долю или сумму.",
  ],
  fewerDays: [
    "This plan needs the slower, exact calculation, so only {tried} of its {of} days were tried.",
    "Для этого плана нужен более медленный точный расчёт, поэтому проверены не все дни: {tried} из {of}.",
  ],
  none: ["There is no day on which these units could be sold.", "Нет дня, в который эти паи можно было бы погасить."],
  curves: ["Every possible exit day", "Результат в зависимости от дня выхода"],
  curvesNote: [
    "Labels mark the steps of the largest lot in {fund}.",
    "Подписаны ступени скидки для самой крупной партии в фонде «{fund}».",
  ],
  otherDay: ["Another day, or some of the units", "Другой день или часть паёв"],
  hintNominal: ["These sums are in the money of that day.", "Эти суммы указаны в ценах того дня."],
  withUnit: ["{name}, {unit}", "{name}, {unit}"],
  relief: ["tax relief", "вычет"],
  received: ["This sale pays", "К выплате"],
  breakEvens: ["Break-evens", "Точки безубыточности"],
  cheapest: ["The cheapest fund, by the day you file", "Какой фонд дешевле в зависимости от даты заявки"],
  cheapestOpen: ["Among those open to anyone", "Среди доступных всем"],
  shortLeftOut: ["Spells of under two weeks are left out.", "Промежутки короче двух недель не показаны."],
  stretch: ["{from} – {to}: **{fund}**", "{from} – {to}: **{fund}**"],
  close: ["{from} – {to}: {fund} are neck and neck", "{from} – {to}: {fund} идут вровень"],
  payback: ["Returns the money paid in", "Выход без убытка"],
  paybackFrom: ["from {date}", "с {date}"],
  never: ["not within this period", "за этот срок не достигается"],
  partOnly: ["(it refused some orders)", "(часть заявок отклонена)"],
  plannedDate: ["Place the order on", "Дата заявки"],
  unitsToSell: ["Units to sell", "Сколько паёв"],
  sameRoutes: [
    "The channel makes no difference here: every route that takes your orders costs the same.",
    "Здесь канал ничего не меняет: все варианты, где примут ваши заявки, стоят одинаково.",
  ],
  remark: ["Remark", "Замечание"],
  routes: ["Every channel", "Все каналы покупки и погашения"],
  noRoutes: [
    "No channel of this fund is open to this investor.",
    "Ни один канал этого фонда такому инвестору не доступен.",
  ],
  use: ["Use", "Выбрать"],
  inUse: ["In use", "Выбран"],
  hint: [
    "Pay {betterAmount} instead of {amount} on {date}: the entry charge falls from {percent} to {betterPercent}, which saves {saving}.",
    "Внесите {date} {betterAmount} вместо {amount}: ставка снизится с {percent} до {betterPercent}, экономия — {saving}.",
  ],
  map: ["Amount against holding period", "Сумма и срок"],
  mapNote: [
    "One payment on your start date, through your channels. An empty tile is below the minimum.",
    "Разовая покупка в дату начала через выбранные вами каналы. Пустая клетка — сумма меньше минимальной.",
  ],
  colourBy: ["Colour by", "Показать цветом"],
  byCheapest: ["The cheapest fund", "Самый дешёвый фонд"],
  byCheapestOpen: ["The cheapest open to anyone", "Самый дешёвый из доступных всем"],
  byCost: ["Cost a year, %: {fund}", "Издержки в год, %: {fund}"],
  months: ["Months held", "Месяцев"],
  kid: ["Costs over time", "Издержки за разные сроки"],
  kidNote: [
    "In the style of an EU key information document: total cost, and its effect on the return each year.",
    "По образцу европейского ключевого информационного документа: сумма издержек и их влияние на годовую доходность.",
  ],
  exitOn: ["{horizon} ({date})", "{horizon} ({date})"],
});

export const leaving = messages({
  better: [
    "In {fund}, sell on **{date}**{route}: that saves **{saving}** in exit discount and tax.",
    "{fund}: погасите паи **{date}**{route} — так вы сэкономите **{saving}** на скидке и налоге.",
  ],
  betterEntry: [
    "In {fund}, sell on **{date}**{route}: that saves **{saving}** in entry charges, exit discount and tax.",
    "{fund}: погасите паи **{date}**{route} — так вы сэкономите **{saving}** на надбавке, скидке и налоге.",
  ],
  cheaper: [
    "In {fund}, it costs least to sell on **{date}**{route}.",
    "{fund}: дешевле всего погасить паи **{date}**{route}.",
  ],
  stay: [
    "In {fund}, sell on **{date}**{route}: no later day saves more than the wait would cost.",
    "{fund}: погасите паи **{date}**{route} — ожидание обойдётся дороже, чем можно сэкономить.",
  ],
  free: [
    "In {fund}, sell on **{date}**{route}: nothing goes in exit discount or tax that day.",
    "{fund}: погасите паи **{date}**{route} — в этот день не удержат ни скидку, ни налог.",
  ],
  oneChannel: [", buying and selling through “{buy}”", " (покупка и погашение — «{buy}»)"],
  twoChannels: [", buying through “{buy}” and selling through “{sell}”", " (покупка — «{buy}», погашение — «{sell}»)"],
  runsOut: [
    "In {fund} your withdrawals use up the money on **{date}**, so nothing is left to sell.",
    "{fund}: из-за снятий деньги закончатся **{date}**, и погашать будет нечего.",
  ],
  noSale: [
    "In {fund} this plan has no units that can be sold on {date}.",
    "{fund}: по этому плану нет паёв, которые можно погасить {date}.",
  ],
  refused: ["The fund refuses your order of {date}.", "Фонд отклонит вашу заявку от {date}."],
  left: [
    "Of that, {left} is what the units that your plan leaves unsold would fetch.",
    "Из них {left} — выручка за паи, которые по плану остаются у вас, если их погасить.",
  ],
  nothingLeft: ["No units are left to sell that day.", "В этот день погашать уже нечего."],
  chart: ["Exit discount and tax by the day of the order", "Скидка и налог в зависимости от даты заявки"],
  taken: ["Discount and tax", "Скидка и налог"],
  withFees: ["With the fees of the wait", "С расходами за ожидание"],
  day: ["Day of the order", "Дата заявки"],
  discount: ["Exit discount", "Скидка"],
  sale: ["The sale", "Погашение"],
  asPlanned: ["As planned", "По плану"],
  atEnd: ["At the plan's end", "В конце срока"],
  best: ["Best", "Выгоднее"],
  receive: ["You receive", "Вы получите"],
  arrives: ["The money arrives", "Деньги придут"],
  inAll: ["In all, with units left", "Всего, с оставшимися паями"],
  growth: [
    "You also receive {growth} that is no saving: it is growth on your NAV path while you wait, after {fees} of running fees. You pay in nothing more.",
    "Вы получите и ещё {growth}, но это не экономия, а рост стоимости пая за время ожидания, уже за вычетом {fees} текущих расходов. Новых взносов нет.",
  ],
  fall: [
    "While you wait your units lose {growth} of their value, with {fees} of running fees. You pay in nothing more.",
    "За время ожидания паи подешевеют на {growth} с учётом {fees} текущих расходов. Новых взносов нет.",
  ],
  rest: [
    "The sums received differ by another {growth}, as the channels leave different amounts invested.",
    "Итоговые суммы различаются ещё на {growth}: в разных каналах в фонде остаётся работать разная сумма.",
  ],
  safe: [
    "The saving depends on how fast the order is processed. From {date} it does not.",
    "Экономия зависит от того, как быстро обработают заявку. С {date} — уже не зависит.",
  ],
  real: ["All sums are in today's money.", "Все суммы — в сегодняшних деньгах."],
  follow: ["Put this in my plan", "Перенести в мой план"],
});

export const horizons = messages({
  year: ["Exit after 1 year", "Выход через год"],
  half: ["After half the period", "В середине срока"],
  whole: ["After the whole period", "В конце срока"],
});
