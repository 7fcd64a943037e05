import {messages} from "../../../../i18n/language.js";

/** Each holds every figure and rule that it takes to solve it. */
export const lessonExercises = messages({
  unit: [
    "A fund has assets of {assets}, liabilities of {liabilities} and {units}. Its assets move by {move}; then a newcomer pays in {amount} at the new price, with no premium. What is a unit worth after that?",
    "Активы фонда — {assets}, обязательства — {liabilities}, в обращении {units}. Стоимость активов меняется на {move}, затем новый пайщик вносит {amount} по новой цене, без надбавки. Сколько после этого стоит пай?",
  ],
  premium: [
    "Your payment into {fund} comes to {dollars}. All of it buys units at their price plus a premium of {rate}. How much of the payment is the premium?",
    "Ваш взнос в фонд «{fund}» равен {dollars}. На всю сумму выдают паи по их стоимости плюс надбавка {rate}. Сколько из взноса ушло на надбавку?",
  ],
  "price-day": [
    "{fund} takes orders in two windows a week, Tuesday–Wednesday and Thursday–Friday, and prices them on the window's last day. Take it that a day off cancels its whole window, and that an order waits for the next one. The weekdays off are {holidays}. You file on {date} ({weekday}). Which day's price do you get?",
    "Фонд «{fund}» принимает заявки в два интервала в неделю, вторник–среда и четверг–пятница, и исполняет их по цене последнего дня интервала. Считайте, что нерабочий день отменяет весь интервал, а заявка ждёт следующего. Нерабочие будни: {holidays}. Вы подаёте заявку {date} ({weekday}). По цене какого дня вы купите?",
  ],
  running: [
    "Over a year your holding in a fund is worth {average} on average, and the manager's fee is {rate} a year. How much does the manager take that year?",
    "Среднегодовая стоимость ваших паёв — {average}, вознаграждение управляющей компании — {rate} в год. Сколько она получит за этот год?",
  ],
  fifo: [
    "On the day of a sale you hold these lots of {fund}: {lots}. You sell {units} at {price}, oldest first. The discount is: {scale}. How much is the discount in all?",
    "В день погашения у вас такие партии паёв фонда «{fund}»: {lots}. Вы погашаете {units} по {price}, начиная с самых старых. Скидка: {scale}. Какова общая сумма скидки?",
  ],
  clocks: [
    "{fund} takes a discount of {first} for a calendar year, counting the anniversary itself, and {second} in the next year. Your {units} were entered on {since}, and their sale at {price} is entered on {date}. How much is the discount?",
    "Скидка в фонде «{fund}» — {first} в течение календарного года, включая день годовщины, и {second} в следующем году. У вас {units}, запись о зачислении — {since}, о погашении по цене {price} — {date}. Какова сумма скидки?",
  ],
  channels: [
    "An account ({account}) sells {units} of {fund} at {price} through “{channel}”, after {days}. The discount is: {scale}. Trustees and nominees pay none, nor does an order for {waiver} or more at the management company. How much is the discount?",
    "Со счёта ({account}) погашают {units} фонда «{fund}» по {price} через канал «{channel}»; срок владения — {days}. Скидка: {scale}. Её не платят доверительные управляющие и номинальные держатели, а в управляющей компании — и при заявке на {waiver} и более. Какова сумма скидки?",
  ],
  currency: [
    "You sell {units} of {fund} at {price}, with a discount of {rate}. The value and the discount are each rounded to the cent. A dollar costs {usdRub} roubles on the day of the payment. What is the payment worth?",
    "Вы погашаете {units} фонда «{fund}» по {price} со скидкой {rate}. Стоимость паёв и скидку округляют до цента. В день выплаты доллар стоит {usdRub} руб. Сколько составит выплата?",
  ],
  tax: [
    "A resident paid {paid} for units entered on {since}. Their sale is entered on {date} and brings {proceeds}. The tax is {rate} of the gain, or nothing if the sale is entered after the third anniversary. What is the tax?",
    "Резидент заплатил {paid} за паи, зачисленные {since}. Запись о погашении — {date}, выручка — {proceeds}. Налог — {rate} с дохода, а если погашение позже третьей годовщины, налога нет. Каков налог?",
  ],
  broker: [
    "A unit's price is {price} and the spread is {spread}. You buy at the price plus half the spread, and the broker adds {percent} to that. You buy as many whole units as {amount} allows. How much is left?",
    "Цена пая — {price}, спред — {spread}. Вы покупаете по цене плюс половина спреда, а брокер берёт сверх этого {percent}. На {amount} вы купили столько целых паёв, сколько смогли. Сколько денег осталось?",
  ],
  payouts: [
    "The year's first payout is {gross}, and the tax on it is {rate}, rounded to the whole rouble. How much is left after tax?",
    "Первая в году выплата — {gross}, налог с неё — {rate} с округлением до целого рубля. Сколько останется после налога?",
  ],
  exchange: [
    "You exchange {units} priced at {price} into a sister fund whose unit costs {other}. There is no charge, and the value is rounded to the cent. How many units do you get?",
    "Вы обмениваете {units} по цене {price} на паи родственного фонда по цене {other}. Обмен бесплатный, стоимость паёв округляют до цента. Сколько паёв вы получите?",
  ],
  life: [
    "{fund} is wound up when you hold {units}. After its debts, its assets come to {price} a unit. The winding-up fee is {fee} of that, rounded to the kopeck, and there is no discount. What do you receive before tax?",
    "Фонд «{fund}» прекращается, когда у вас {units}. После уплаты долгов на пай приходится {price}. Вознаграждение за прекращение — {fee} этой суммы с округлением до копейки, скидки нет. Сколько вы получите до налога?",
  ],
  limits: [
    "{fund} has assets of {base}, of which {amount} is one company's bonds. One company may make up at most {limit} of the assets. With the assets unchanged, how much room is left under the limit? Give a breach with a minus.",
    "Активы фонда «{fund}» равны {base}, из них {amount} — облигации одной компании. На одну компанию может приходиться не более {limit} активов. Каков запас до лимита при той же сумме активов? Превышение укажите с минусом.",
  ],
  valuation: [
    "A fund has {cash} in its account and {quantity} bonds with a face value of {face}, priced at {price} of it. It is owed {debt}, but that debt is overdue, and such debts count as nothing. It owes {owed} and has {units} units. What is a unit worth?",
    "У фонда {cash} на счёте и {quantity} облигаций номиналом {face} по цене {price} от номинала. Ему должны {debt}, но долг просрочен, а такие долги считаются равными нулю. Сам фонд должен {owed}, паёв выдано {units}. Сколько стоит пай?",
  ],
  refund: [
    "On {date}, {first} learns that your {amount} is under its minimum of {minimum}. It must return the money within {count} working days, counted from the next day. The days off ahead are {off}; all others are working days. What is the last day for the return?",
    "{date} фонд «{first}» узнаёт, что ваш взнос {amount} меньше минимума {minimum}. Вернуть деньги он должен за {count} рабочих дней, считая со следующего дня. Ближайшие выходные: {off}; остальные дни рабочие. Какой день — последний для возврата?",
  ],
  iis: [
    "You earn {salary} a year, taxed at {rate}, and pay {paid} into an IIS this year. The deduction is what you pay in, but no more than {limit} or your salary. How much tax is refunded for the year?",
    "Ваша зарплата — {salary} в год, налог с неё — {rate}. За год вы внесли на ИИС {paid}. Вычет равен взносам, но не больше {limit} и не больше зарплаты. Сколько налога вам вернут за этот год?",
  ],
});

/** The unit and the precision of an answer. */
export const precisions = messages({
  kopecks: ["Answer in roubles, to the kopeck.", "Ответ дайте в рублях с точностью до копейки."],
  roubles: ["Answer in whole roubles.", "Ответ дайте в целых рублях."],
  cents: ["Answer in dollars, to the cent.", "Ответ дайте в долларах с точностью до цента."],
  dollars: ["Answer in whole dollars.", "Ответ дайте в целых долларах."],
  units: [
    "Answer in units, dropping all after the fifth decimal.",
    "Ответ дайте в паях, отбросив всё после пятого знака.",
  ],
  date: ["Answer with a date: day, month and year.", "В ответе укажите дату: день, месяц и год."],
});

/** Where to start, for a wrong answer that matches no known slip. */
export const lessonHints = messages({
  unit: [
    "Move the assets, take off the liabilities, then divide by the units.",
    "Пересчитайте активы, вычтите обязательства и разделите на число паёв.",
  ],
  premium: [
    "Divide the payment by one plus the rate: that is what the units are worth, and the rest is the premium.",
    "Разделите взнос на единицу плюс ставка: это стоимость паёв, а остальное — надбавка.",
  ],
  "price-day": [
    "Find the first window with no day off that has not closed yet, and take its second day.",
    "Найдите первый ещё не закрытый интервал без нерабочих дней и возьмите его второй день.",
  ],
  running: ["Multiply the average value by the rate.", "Умножьте среднюю стоимость на ставку."],
  fifo: [
    "Use up the oldest lot, then the next. For each, multiply the units sold by the price and by its own rate.",
    "Погасите самую старую партию, затем следующую. Для каждой умножьте погашенные паи на цену и на её ставку.",
  ],
  clocks: [
    "Compare the sale's date with the anniversary, then multiply the units by the price and the rate.",
    "Сравните дату погашения с годовщиной, затем умножьте паи на цену и на ставку.",
  ],
  channels: [
    "First see if a waiver applies. If none does, multiply the units by the price and the rate for those days.",
    "Сначала проверьте, нет ли освобождения. Если нет, умножьте паи на цену и на ставку для этого срока.",
  ],
  currency: [
    "Find the value in dollars, take off the discount, and only then convert.",
    "Найдите стоимость в долларах, вычтите скидку и только потом переведите в рубли.",
  ],
  tax: [
    "Compare the sale's date with the third anniversary. If tax is due, it is on the proceeds less the cost.",
    "Сравните дату погашения с третьей годовщиной. Если налог есть, его считают с выручки за вычетом затрат.",
  ],
  broker: [
    "Find what one unit costs with half the spread and the commission, then how many fit in the sum.",
    "Найдите цену одного пая с половиной спреда и комиссией, затем — сколько паёв помещается в сумму.",
  ],
  payouts: [
    "Work out the tax, round it to the rouble, and take it off the payout.",
    "Посчитайте налог, округлите его до рубля и вычтите из выплаты.",
  ],
  exchange: [
    "Find what your units are worth, and divide that by the other fund's price.",
    "Найдите стоимость своих паёв и разделите её на цену пая другого фонда.",
  ],
  life: [
    "Multiply the units by the sum for each, then take off the fee.",
    "Умножьте число паёв на сумму на пай и вычтите вознаграждение.",
  ],
  limits: [
    "Turn the limit into money, then take off what the fund already holds.",
    "Переведите лимит в деньги и вычтите то, что у фонда уже есть.",
  ],
  valuation: [
    "Value the bonds at their price, add the money, take off what the fund owes, then divide.",
    "Оцените облигации по их цене, прибавьте деньги, вычтите обязательства и разделите на число паёв.",
  ],
  refund: ["Start on the next day, and step over each day off.", "Начните со следующего дня и пропускайте выходные."],
  iis: [
    "Take the least of the payment, the limit and the salary, then work out the tax on it.",
    "Возьмите наименьшее из взноса, лимита и зарплаты и посчитайте налог с этой суммы.",
  ],
});

/** What a particular wrong answer shows. */
export const slips = messages({
  sign: ["The size is right, but check the sign.", "Величина верна, но проверьте знак."],
  hundred: ["You are a hundred times out: a percent is a hundredth.", "Ошибка в сто раз: процент — это одна сотая."],
  close: [
    "Very close. Check the rounding and the precision asked for.",
    "Очень близко. Проверьте округление и точность.",
  ],
  rate: ["That is the rate. The question asks for the sum.", "Это ставка, а в задаче спрашивают сумму."],
  beforeMove: ["That is the price before the assets moved.", "Это цена до изменения стоимости активов."],
  liabilities: ["You have left out the liabilities.", "Вы не вычли обязательства."],
  movedNet: ["Only the assets move; the liabilities stay.", "Меняются только активы, обязательства остаются прежними."],
  newUnits: [
    "The newcomer brings units as well as money.",
    "С новым пайщиком прибавляются не только деньги, но и паи.",
  ],
  commission: [
    "That would be a commission. A premium is a share of the units' price, not of the payment.",
    "Так считают комиссию. Надбавка — доля от стоимости паёв, а не от взноса.",
  ],
  filingDay: [
    "That is the day you filed. The window ends later.",
    "Это день подачи заявки, а интервал кончается позже.",
  ],
  entryDay: ["That is the day of the entry. The price is set before it.", "Это день записи, а цену определяют раньше."],
  oneRate: [
    "You used one rate for all. Each lot has its own.",
    "Вы взяли одну ставку на всё, а у каждой партии она своя.",
  ],
  otherYear: [
    "That is the other year's rate. The lower one starts the day after the anniversary.",
    "Это ставка другого года. Сниженная действует со дня после годовщины.",
  ],
  waived: ["This order is free of the discount. See why.", "Эта заявка освобождена от скидки. Посмотрите почему."],
  notWaived: [
    "No waiver fits this account, channel and size.",
    "Для такого счёта, канала и числа паёв освобождения нет.",
  ],
  inDollars: ["That is in dollars. Convert it.", "Это сумма в долларах. Переведите её в рубли."],
  discount: ["You have left out the discount.", "Вы не вычли скидку."],
  relieved: ["More than three years have passed.", "Прошло больше трёх лет."],
  notRelieved: ["The third anniversary has not passed yet.", "Третья годовщина ещё не прошла."],
  onProceeds: ["Tax is on the gain, not on all the proceeds.", "Налог берут с дохода, а не со всей выручки."],
  wholeSpread: ["A purchase bears only half the spread.", "При покупке платят только половину спреда."],
  noCosts: ["You have left out the spread and the commission.", "Вы не учли спред и комиссию."],
  unitCount: ["That is the number of units, not the money left.", "Это число паёв, а не остаток денег."],
  theTax: ["That is the tax. The question asks what is left.", "Это налог, а в задаче спрашивают остаток."],
  upsideDown: ["You have swapped the two prices.", "Вы поменяли цены местами."],
  theValue: ["That is the value. Divide it by the new price.", "Это стоимость паёв. Разделите её на новую цену."],
  fee: ["You have left out the winding-up fee.", "Вы не вычли вознаграждение за прекращение."],
  theFee: ["That is the fee. The question asks what is left.", "Это вознаграждение, а в задаче спрашивают остаток."],
  theLimit: ["That is the limit itself. Take off what is held.", "Это сам лимит. Вычтите то, что уже куплено."],
  overdue: ["You have counted the overdue debt. It is worth nothing.", "Вы учли просроченный долг, а он равен нулю."],
  oneMonth: ["That is one month's fee. The rate is for a year.", "Это вознаграждение за месяц, а ставка годовая."],
  calendarDays: ["You have counted days off as well.", "Вы посчитали и выходные."],
  sameDay: [
    "You have counted the day of the refusal. Start on the next.",
    "Вы посчитали день отказа. Начните со следующего.",
  ],
  deduction: [
    "That is the deduction. Only the tax on it comes back.",
    "Это сумма вычета, а возвращают только налог с неё.",
  ],
  overLimit: [
    "The deduction is no more than the limit or the salary.",
    "Вычет не может быть больше лимита и больше зарплаты.",
  ],
});
