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
  answer: [
    "Filing on {date}, **{fund}** costs least and returns **{back}**.",
    "При заявке {date} дешевле всех **{fund}**: вернётся **{back}**.",
  ],
  paysBack: [" You break even from **{date}**.", " Выход без убытка — с **{date}**."],
  none: ["No fund takes all of these orders.", "Ни один фонд не принимает все эти заявки."],
  curves: ["Every possible exit day", "Каждый возможный день выхода"],
  curvesNote: [
    "Point at a day, or type it, for that day's exact sale. Labels mark the steps of the largest lot in {fund}.",
    "Наведите на день или введите его, чтобы увидеть точный расчёт. Подписи отмечают ступени самой крупной партии: {fund}.",
  ],
  show: ["Show", "Показать"],
  years: ["Years", "Лет"],
  withUnit: ["{name}, {unit}", "{name}, {unit}"],
  relief: ["tax relief", "вычет"],
  filedOn: ["Look at the day", "Посмотреть день"],
  exactSale: ["That day's sale, to the kopeck", "Погашение в этот день, до копейки"],
  received: ["This sale pays", "К выплате"],
  pending: [
    "Units bought in the last days are not entered yet; money back counts them at their value.",
    "Паи, купленные в последние дни, ещё не зачислены; в возврате они учтены по стоимости.",
  ],
  breakEvens: ["Break-evens", "Точки безубыточности"],
  cheapest: ["The cheapest fund, by the day you file", "Самый дешёвый фонд по дню заявки"],
  cheapestOpen: ["Among those open to anyone", "Среди доступных всем"],
  stretch: ["{from} – {to}: **{fund}**", "{from} – {to}: **{fund}**"],
  close: ["{from} – {to}: {fund} are neck and neck", "{from} – {to}: {fund} идут вровень"],
  payback: ["Returns the money paid in", "Возвращает вложенное"],
  paybackFrom: ["from {date}", "с {date}"],
  never: ["not within this period", "не в этот срок"],
  partOnly: ["(it refused some orders)", "(часть заявок отклонена)"],
  wait: ["Should I wait?", "Стоит ли подождать?"],
  plannedDate: ["I plan to file on", "Планирую подать"],
  unitsToSell: ["Units to sell", "Сколько паёв"],
  waitAnswer: [
    "Filing on {date} bears {charge} of exit charges and {tax} of tax, and **{cash}** arrives.",
    "При заявке {date} скидка составит {charge}, налог — {tax}; придёт **{cash}**.",
  ],
  waitBeforeTax: [
    "Filing on {date} bears {charge} of exit charges, and **{cash}** arrives before tax.",
    "При заявке {date} скидка составит {charge}; придёт **{cash}** до налога.",
  ],
  waitNext: [
    " File on **{date}** to save {saving}, against {fees} of running fees while you wait.",
    " Подайте заявку **{date}** — сэкономите {saving}, а текущие расходы за время ожидания составят {fees}.",
  ],
  waitNothing: [" Waiting saves nothing more.", " Ожидание больше ничего не даст."],
  free: [
    "Of {units} units, {free} can be sold with no exit charge that day.",
    "Из {units} паёв без скидки в этот день можно погасить {free}.",
  ],
  waitNote: [
    "Later days keep the planned day's price, so savings come from the rules, not the market. Running fees go on while you wait.",
    "Для следующих дней взята цена планового дня, поэтому экономию дают правила, а не рынок. Текущие расходы за время ожидания продолжают начисляться.",
  ],
  fileOn: ["File on", "Подать"],
  saving: ["Saving", "Экономия"],
  unsafe: [
    "⚠ Fastest and slowest processing put a lot in different tiers that day. From the safe day on, they agree.",
    "⚠ В этот день при самой быстрой и самой долгой обработке партия попадает в разные ступени. С надёжного дня они совпадают.",
  ],
  safeDate: ["Safe day", "Надёжный день"],
  waitSafe: [
    " To be sure at any speed of processing, file on **{date}**.",
    " Чтобы не зависеть от скорости обработки, подайте **{date}**.",
  ],
  waitNotWorth: [
    " Waiting would lower the charge, but by less than the running fees of the wait.",
    " Ожидание снизит скидку, но меньше, чем за это время составят текущие расходы.",
  ],
  noneFree: ["No units are free of the exit charge that day.", "Паёв без скидки в этот день нет."],
  about: ["For {fund}, chosen above the chart.", "Для фонда «{fund}»; он выбирается над графиком."],
  sameRoutes: [
    "The channel makes no difference here: every route that takes your orders costs the same.",
    "Здесь канал ничего не меняет: все варианты, где примут ваши заявки, стоят одинаково.",
  ],
  remark: ["Remark", "Замечание"],
  routes: ["The cheapest route", "Где дешевле купить и погасить"],
  routesNote: [
    "Every pair of channels open to you in {fund}, for your orders.",
    "Все доступные вам пары каналов для ваших заявок: {fund}.",
  ],
  noRoutes: [
    "No channel of this fund is open to this investor.",
    "Ни один канал этого фонда этому инвестору не доступен.",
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
    "Один платёж в дату начала, через ваши каналы. Пустая клетка — меньше минимума.",
  ],
  colourBy: ["Colour by", "Раскрасить по"],
  byCheapest: ["The cheapest fund", "Самому дешёвому фонду"],
  byCheapestOpen: ["The cheapest open to anyone", "Самому дешёвому из доступных всем"],
  byCost: ["Cost a year, %: {fund}", "Издержкам в год, %: {fund}"],
  months: ["Months held", "Месяцев"],
  kid: ["Costs over time", "Издержки со временем"],
  kidNote: [
    "In the style of an EU key information document: total cost, and its effect on the return each year.",
    "В духе европейского документа с ключевой информацией: все издержки и их влияние на доходность в год.",
  ],
  exitOn: ["{horizon} ({date})", "{horizon} ({date})"],
});

export const horizons = messages({
  year: ["Exit after 1 year", "Выход через год"],
  half: ["After half the period", "Через половину срока"],
  whole: ["After the whole period", "В конце срока"],
});
