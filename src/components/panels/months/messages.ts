import {messages} from "../../../i18n/language.js";

export const steps = messages({month: ["Months", "Месяцы"], year: ["Years", "Годы"]});

export const measures = messages({
  price: ["NAV per unit", "Стоимость пая"],
  value: ["Value", "Стоимость паёв"],
  fees: ["Fees so far", "Комиссии с начала"],
  discount: ["Exit discount", "Скидка при погашении"],
  received: ["You receive", "Вы получите"],
});

export const measureNotes = messages({
  price: [
    "The NAV per unit at which an order placed that day is dealt, in the fund's currency.",
    "Расчётная стоимость пая, по которой исполнят поданную в этот день заявку, в валюте фонда.",
  ],
  value: [
    "What your units are worth, before the exit discount and tax.",
    "Сколько стоят ваши паи до вычета скидки и налога.",
  ],
  fees: [
    "The entry charges and running fees from the first order to that day.",
    "Надбавки и текущие комиссии с первой заявки по этот день.",
  ],
  discount: [
    "The exit discount if you sell everything that day.",
    "Скидка, которую удержат, если погасить все паи в этот день.",
  ],
  received: [
    "What you receive in all if you sell everything that day, with any earlier withdrawals.",
    "Сколько всего вы получите, если погасить все паи в этот день, вместе с выведенным раньше.",
  ],
});

export const months = messages({
  sheet: ["The plan by month or year", "План по месяцам или годам"],
  step: ["A row for each of the", "Шаг строк"],
  measure: ["Figure for each fund", "Показатель по каждому фонду"],
  month: ["Month", "Месяц"],
  year: ["Year", "Год"],
  date: ["Date", "Дата"],
  level: ["NAV path", "Динамика цены"],
  paid: ["Paid in or taken out", "Внесено или выведено"],
  sale: ["sale", "погашение"],
  refused: ["refused", "отказ"],
  modelled: ["Modelled prices", "Цены по модели"],
  modelledNote: ["Modelled prices are not real ones.", "Цены рассчитаны по модели, это не реальные цены."],
  ownPath: [
    "These funds follow their own path or prices, and not this column: {funds}.",
    "У этих фондов своя динамика или свои цены, столбец на них не влияет: {funds}.",
  ],
  realNote: ["Sums are in today's money.", "Суммы указаны в сегодняшних деньгах."],
  clear: ["Clear typed levels", "Убрать введённые уровни"],
  empty: ["Add an order, and this sheet will show its months.", "Добавьте заявку, и здесь появятся её месяцы."],
  hint: [
    "In the NAV path, type a level such as 80, or -30% for a fall from the row before.",
    "В столбце «Динамика цены» введите уровень, например 80, или -30% для падения к предыдущей строке.",
  ],
  firstRow: [
    "The path starts at 100. A column pasted here is rescaled to start at 100.",
    "Динамика отсчитывается от 100. Вставленный сюда столбец пересчитывается так, чтобы начинаться со 100.",
  ],
  partRow: [
    "This row is less than a whole month after the last one, so its level cannot be typed.",
    "Эта строка не приходится на целое число месяцев, поэтому её уровень ввести нельзя.",
  ],
  noPath: ["Each fund follows its own path or prices.", "У каждого фонда своя динамика или свои цены."],
  unreadable: [
    "Type a level from 0.01 up, such as 80, or a change of -99% or more with its percent sign, such as -30%.",
    "Введите уровень от 0,01, например 80, или изменение не ниже -99% со знаком процента, например -30%.",
  ],
  notUsed: ["Month {month}: “{text}” is not used. {cause}", "Месяц {month}: значение «{text}» не учтено. {cause}"],
  oneColumn: [
    "Nothing was pasted. Paste one column of levels or changes into the NAV path. A history with dates is imported under “NAV path” above.",
    "Ничего не вставлено. Вставьте один столбец уровней или изменений в столбец «Динамика цены». Историю с датами можно загрузить в настройке цены пая выше.",
  ],
  pastEnd: [
    "The plan ends before the pasted column does. Values left out: {count}.",
    "План заканчивается раньше вставленного столбца. Не вошло значений: {count}.",
  ],
  refusedNote: [
    "The fund has refused an order by this day, so it did not take the same money as the others. The sheet of orders says why.",
    "К этому дню фонд отклонил заявку, поэтому в него вложена не та же сумма, что в остальные. Причина указана на листе заявок.",
  ],
  nothingHeld: ["No units are held on this day.", "В этот день паёв нет."],
});

export const sums = messages({
  followed: [
    "The level before fees is {before} in the row before, and the path moves by {change}, which gives **{result}**",
    "В предыдущей строке уровень до комиссий равен {before}; по сценарию он меняется на {change}, и получается **{result}**",
  ],
  changed: [
    "You typed a change of {change} from the level of {before} in month {month}, which gives **{result}**",
    "Вы ввели изменение на {change} к уровню {before} в месяце {month}; получается **{result}**",
  ],
  typed: ["You typed the level **{result}**", "Вы ввели уровень **{result}**"],
  later: [
    "The rows after a typed level keep their growth from it. Delete clears a typed level.",
    "После введённого уровня рост продолжается прежним темпом. Клавиша Delete убирает введённый уровень.",
  ],
  paid: [
    "Since the row before, the plan pays in {paidIn} and asks for {takenOut} back, which leaves **{result}**",
    "После предыдущей строки по плану вносится {paidIn} и выводится {takenOut}, итого **{result}**",
  ],
  sellsUnits: [
    "The plan also sells a number or a share of units, which brings a different sum in each fund.",
    "Кроме того, по плану погашается часть паёв; выручка в каждом фонде своя.",
  ],
  worth: [
    "{units} units × {price}, with any money that waits, are worth {result}",
    "Паи ({units} × {price}) вместе с невложенным остатком стоят {result}",
  ],
  plainWorth: ["{units} units × {price} = {result}", "Паи: {units} × {price} = {result}"],
  rest: [
    "What this day's sale does not take, such as units not yet entered, is worth {value}. Its exit discount would be {discount}, and selling it would bring {ifSold}",
    "Не погашенное в этот день, например ещё не зачисленные паи, стоит {value}. Скидка составила бы {discount}, а выручка — {ifSold}",
  ],
  earlier: ["Received before this sale: {result}", "Получено до этого погашения: {result}"],
  entry: ["Entry charges: {result}", "Надбавки: {result}"],
  manager: ["Management fee: {result}", "Вознаграждение управляющей компании: {result}"],
  depositary: ["Depositary's and others' fees: {result}", "Вознаграждение депозитария и других лиц: {result}"],
  expenses: ["The fund's expenses: {result}", "Расходы фонда: {result}"],
  total: ["{measure}: {parts}**{result}**", "{measure}: {parts}**{result}**"],
  real: [
    "In today's money, with prices rising by {percent} a year, {nominal} is **{result}**",
    "В сегодняшних деньгах при инфляции {percent} в год {nominal} — это **{result}**",
  ],
});
