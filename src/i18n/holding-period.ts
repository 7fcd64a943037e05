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
    "Если подать заявку {date}, дешевле всех обойдётся **{fund}**: на выходе **{back}**.",
  ],
  paysBack: [" You break even from **{date}**.", " Выход без убытка — с **{date}**."],
  none: ["No fund takes all of these orders.", "Нет фонда, который принял бы все эти заявки."],
  curves: ["Every possible exit day", "Результат в зависимости от дня выхода"],
  curvesNote: [
    "Point at a day, or type it, for that day's exact sale. Labels mark the steps of the largest lot in {fund}.",
    "Наведите курсор на график или введите дату, чтобы увидеть точный расчёт. Подписаны ступени скидки для самой крупной партии в фонде «{fund}».",
  ],
  show: ["Show", "Показать"],
  years: ["Years", "Лет"],
  withUnit: ["{name}, {unit}", "{name}, {unit}"],
  relief: ["tax relief", "вычет"],
  filedOn: ["Look at the day", "Дата заявки"],
  exactSale: ["That day's sale, to the kopeck", "Погашение в этот день, до копейки"],
  received: ["This sale pays", "К выплате"],
  pending: [
    "Units bought in the last days are not entered yet; money back counts them at their value.",
    "Паи, купленные в последние дни, ещё не зачислены; в сумме на выходе они учтены по текущей стоимости.",
  ],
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
  wait: ["Should I wait?", "Стоит ли подождать?"],
  plannedDate: ["I plan to file on", "Планирую подать заявку"],
  unitsToSell: ["Units to sell", "Сколько паёв"],
  waitAnswer: [
    "Filing on {date} bears {charge} of exit charges and {tax} of tax, and **{cash}** arrives.",
    "Если подать заявку {date}, скидка составит {charge}, налог — {tax}; вы получите **{cash}**.",
  ],
  waitBeforeTax: [
    "Filing on {date} bears {charge} of exit charges, and **{cash}** arrives before tax.",
    "Если подать заявку {date}, скидка составит {charge}; вы получите **{cash}** до налога.",
  ],
  waitNext: [
    " File on **{date}** to save {saving}, against {fees} of running fees while you wait.",
    " Подайте заявку **{date}** — сэкономите {saving}, а текущие расходы за время ожидания составят {fees}.",
  ],
  waitNothing: [" Waiting saves nothing more.", " Ждать дольше нет смысла."],
  free: [
    "Of {units}, {free} can be sold with no exit charge that day.",
    "В этот день без скидки можно погасить {free} из {units}.",
  ],
  waitNote: [
    "Later days keep the planned day's price, so savings come from the rules, not the market. Running fees go on while you wait.",
    "Для следующих дней взята та же цена, что и в выбранный день, поэтому экономия связана только с правилами фонда, а не с рынком. Текущие расходы за время ожидания продолжают начисляться.",
  ],
  fileOn: ["File on", "Дата заявки"],
  saving: ["Saving", "Экономия"],
  unsafe: [
    "⚠ Fastest and slowest processing put a lot in different tiers that day. From the safe day on, they agree.",
    "⚠ В этот день ставка скидки зависит от того, как быстро обработают заявку. Начиная с даты «с запасом» — уже не зависит.",
  ],
  safeDate: ["Safe day", "Дата с запасом"],
  waitSafe: [
    " To be sure at any speed of processing, file on **{date}**.",
    " Чтобы не зависеть от скорости обработки, подайте заявку **{date}**.",
  ],
  waitNotWorth: [
    " Waiting would lower the charge, but by less than the running fees of the wait.",
    " Если подождать, скидка снизится, но текущие расходы за это время перекроют экономию.",
  ],
  noneFree: ["No units are free of the exit charge that day.", "В этот день скидка взимается со всех паёв."],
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

export const horizons = messages({
  year: ["Exit after 1 year", "Выход через год"],
  half: ["After half the period", "В середине срока"],
  whole: ["After the whole period", "В конце срока"],
});
