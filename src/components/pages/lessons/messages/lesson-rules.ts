import {messages} from "../../../../i18n/language.js";

/** Each lesson's rule in our own words. Its figures come from the fund's definition. */
export const lessonRules = messages({
  unit: [
    "A unit's price is the fund's assets, less its liabilities, divided by the number of units. A newcomer who buys at that price adds money and units in the same proportion, so the price stays. It moves when the assets or the liabilities change in value.",
    "Стоимость пая — это активы фонда за вычетом обязательств, делённые на число паёв. Кто покупает по этой цене, добавляет деньги и паи в той же пропорции, поэтому цена остаётся прежней. Она меняется, когда меняется стоимость активов или обязательств.",
  ],
  premium: [
    "A premium is added to the unit's price, while a commission is taken out of your payment, so at the same rate the premium costs a little less. Both rates fall as the sum grows. The lower rate covers the whole payment, so just past a threshold you pay less.",
    "Надбавку прибавляют к цене пая, а комиссию вычитают из взноса, поэтому при равной ставке надбавка чуть дешевле. Обе ставки снижаются с ростом суммы. Сниженная ставка действует на весь взнос, так что сразу за порогом вы платите меньше.",
  ],
  "price-day": [
    "{first} deals at the previous working day's price, which you already know. {second} deals at the price of the working day before it enters your units, never one from before your order and money came. {third} collects orders in windows, and prices them all on the window's last day.",
    "Фонд «{first}» продаёт паи по цене предыдущего рабочего дня, которая уже известна. «{second}» — по цене рабочего дня перед выдачей паёв, но не раньше дня, когда пришли заявка и деньги. «{third}» собирает заявки за интервал и исполняет их по цене его последнего дня.",
  ],
  running: [
    "Running fees come out of the fund's assets, so you see no bill, only a lower price. In {fund} the manager takes {manager} a year of the average net assets, the depositary and others up to {depositary}, and expenses up to {expenses}. Money that has gone in fees earns nothing more, so the loss compounds.",
    "Текущие расходы платят из имущества фонда: счёта вы не увидите, просто пай стоит меньше. В фонде «{fund}» управляющая компания берёт {manager} среднегодовой СЧА, депозитарий и другие — до {depositary}, на прочие расходы уходит до {expenses}. Эти деньги больше не приносят дохода, и потери нарастают.",
  ],
  fifo: [
    "Each purchase is a lot with its own date, and a sale takes the oldest lots first. Each lot bears the discount for the days between its entry and the sale's. In {fund} the scale is: {scale}.",
    "Каждая покупка — отдельная партия со своей датой, и первыми погашаются самые старые. Скидка у каждой партии своя и зависит от числа дней между зачислением и погашением. Шкала фонда «{fund}»: {scale}.",
  ],
  clocks: [
    "{first} counts days, and its first year ends on day {days}, even if a leap day falls within it. {second} counts calendar years, and we read a year as lasting through the anniversary. At one agent, {first} counts from your first entry ever, even if you have sold everything since.",
    "Фонд «{first}» считает дни: первый год кончается на {days}-й день, даже если он високосный. «{second}» считает календарные годы, и в нашем прочтении год включает день годовщины. У одного из агентов «{first}» ведёт счёт от вашей самой первой записи, даже если те паи уже погашены.",
  ],
  channels: [
    "In {fund}, smaller payments bear a premium at an agent, at the Moscow branch and online, but not if the order is handed or posted to the management company itself. A trustee pays neither premium nor discount, and a nominee pays no discount. At the company itself, an order for {units} or more bears no discount either, unless it is filed online.",
    "В фонде «{fund}» надбавку с небольших взносов берут у агента, в московском филиале и при подаче заявки онлайн, но не берут, если заявка подана в саму управляющую компанию лично или почтой. Доверительный управляющий не платит ни надбавки, ни скидки, номинальный держатель не платит скидки. В самой компании скидки нет и при заявке на {units} и более, если она подана не онлайн.",
  ],
  currency: [
    "{fund} keeps its books in dollars, so your roubles are converted before units are issued. When you sell, it pays you dollars. Your result in roubles therefore depends on the dollar's rate as well as on the fund.",
    "Фонд «{fund}» ведёт учёт в долларах, поэтому перед выдачей паёв ваши рубли пересчитывают по курсу. При погашении он выплачивает доллары. Значит, результат в рублях зависит не только от фонда, но и от курса.",
  ],
  tax: [
    "On a sale, a resident pays {rate} of the gain, which is the proceeds less what the units cost; very large gains bear more. Units held for **more than three years**, from the purchase's entry to the sale's, are free of that tax up to a cap. A sale entered on the third anniversary is one day too early.",
    "При погашении резидент платит {rate} с дохода, то есть с выручки за вычетом затрат на паи; с очень крупного дохода ставка выше. Если между зачислением и погашением прошло **больше трёх лет**, доход в пределах лимита налогом не облагается. Погашение в день третьей годовщины — на день раньше, чем нужно.",
  ],
  broker: [
    "On the exchange you buy whole units at the price plus half the spread, and sell them at the price less half. The broker takes a commission both times, and there is no premium or discount. Money too small for a unit waits for your next purchase and comes back at the end.",
    "На бирже покупают целые паи по цене плюс половина спреда, а продают по цене минус половина. Брокер берёт комиссию оба раза, а надбавки и скидки нет. Деньги, которых не хватило на пай, ждут следующей покупки и возвращаются в конце.",
  ],
  payouts: [
    "A payout comes out of the unit's price, so it adds nothing to what you own. It is taxed when paid, and the long-holding relief never covers it. You keep the rest, or buy new units with it.",
    "Выплата вычитается из цены пая, поэтому богаче она вас не делает. Налог с неё берут сразу, и льгота за долгосрочное владение на неё не действует. Остальное можно забрать или вложить в новые паи.",
  ],
  exchange: [
    "An exchange or a merger turns your units into another fund's at the two funds' prices, and a split cuts each unit into several. The number of units changes, but their value does not. After an exchange {first} keeps your old date for the discount, while {second}, as we read it, starts counting again.",
    "При обмене и объединении ваши паи превращаются в паи другого фонда по ценам обоих фондов, а при дроблении каждый пай делится на несколько. Число паёв меняется, их стоимость — нет. После обмена фонд «{first}» сохраняет срок владения для скидки, а «{second}», в нашем прочтении, считает его заново.",
  ],
  life: [
    "You cannot sell while a fund is being formed, nor deal at all while dealing is suspended or it is being wound up. {fund} must wind up if orders of **one day** redeem or exchange {trigger} or more of its units, **and it has no units to issue that day**, or if they redeem every unit. Holders then share what is left after its debts and a fee of {fee}.",
    "Пока фонд формируется, паи нельзя погасить, а при приостановке и прекращении нельзя и купить. Фонд «{fund}» прекращается, если **за один день** поданы заявки на погашение или обмен {trigger} паёв и более, **а оснований для выдачи паёв в этот день нет**, либо на погашение всех паёв. Пайщики делят остаток после долгов и вознаграждения {fee}.",
  ],
  limits: [
    "A fund must spread its money, so that one issuer's failure cannot sink it. On {date}, {fund} may hold at most {limit} of its assets in one company. Russian federal bonds are outside this limit.",
    "Фонд обязан распределять вложения, чтобы крах одного эмитента его не разорил. На {date} фонд «{fund}» может держать в одной компании не более {limit} активов. На федеральные облигации России этот лимит не распространяется.",
  ],
  valuation: [
    "{first} values each asset by its own rule: money at its sum, and bonds at the previous working day's price, in percent of face value. A debt to the fund that is overdue counts as nothing. The total, less what the fund owes, is divided by the units.",
    "Фонд «{first}» оценивает каждый актив по своему правилу: деньги — по сумме, облигации — по цене предыдущего рабочего дня в процентах от номинала. Просроченный долг перед фондом считается равным нулю. Из итога вычитают обязательства и делят на число паёв.",
  ],
  refund: [
    "Money that a fund cannot include, such as a sum under its minimum, buys no units and goes back in full. {first} has {count} working days for that, and, as with any legal term, the count starts on the day after it learns of it. Days off do not count, so the wait is longer around holidays.",
    "Деньги, которые нельзя включить в фонд, например сумма меньше минимальной, не превращаются в паи и возвращаются целиком. У фонда «{first}» на это {count} рабочих дней; как и любой срок по закону, он идёт со следующего дня после того, как об этом стало известно. Выходные не в счёт, поэтому в праздники ждать дольше.",
  ],
  iis: [
    "Each year an IIS refunds the tax that you paid on as much of your salary as you paid in, up to {limit}. If it stays open for **more than {years} years**, or longer for one opened from 2027, you keep the refunds and a gain of up to {exemption} is free of tax. If it closes sooner, you pay the refunds back with a penalty, and the whole gain is taxed.",
    "Каждый год ИИС возвращает налог с той части зарплаты, которую вы внесли на счёт, но не больше чем с {limit}. Если счёт открыт **дольше {years} лет** (для счетов с 2027 года срок больше), вычеты остаются у вас, а доход до {exemption} не облагается. Если закрыть его раньше, полученный налог придётся вернуть с пенями, а весь доход будет обложен.",
  ],
});

export const scaleWords = messages({
  between: ["{from}–{to} days, {rate}", "{from}–{to} дн. — {rate}"],
  from: ["from {from} days, {rate}", "от {from} дн. — {rate}"],
});
