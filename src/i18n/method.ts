import {messages} from "./language.js";

export const method = messages({
  answer: [
    "Each order goes through the fund's own rules, to the kopeck. The **cost** is how far you end behind a twin who paid no fees.",
    "Каждая заявка рассчитывается по правилам самого фонда, с точностью до копейки. **Издержки** — это сумма, которую вы недополучили по сравнению с таким же вложением без комиссий.",
  ],
  readings: ["Assumptions about each fund", "Допущения по каждому фонду"],
  readingsNote: [
    "Where a text is silent or ambiguous, this is what we chose. None of it is a rule of the fund.",
    "Так мы считаем там, где в правилах пробел или возможны разные толкования. Это наши допущения, а не правила фонда.",
  ],
});

export const methodTitles = messages({
  prices: ["Unit prices", "Цена пая"],
  dates: ["Dates", "Даты"],
  buying: ["Buying", "Покупка"],
  selling: ["Selling", "Погашение"],
  costs: ["Costs and returns", "Издержки и доходность"],
  tax: ["Tax", "Налог"],
  events: ["Exchanges and fund events", "Обмен и события фонда"],
  analyses: ["Curves and chances", "Кривые и вероятности"],
  trading: ["Exchange-traded funds and payouts", "Биржевые фонды и выплаты"],
  shared: ["Assumptions about all funds", "Допущения для всех фондов"],
  limits: ["What this cannot tell you", "Ограничения расчёта"],
});

/** A line break starts a new paragraph. */
export const methodTexts = messages({
  prices: [
    "A **modelled** price follows the market you set, less the [[running|running fees]]. In a Russian fund each working day takes the yearly rate divided by that year's working days, so a year's fees equal the rate times the [[average-nav|average net assets]]. The Belarus fund takes 1/365 of its rate for each calendar day.\nA **published** price is already net of those fees, so none is taken again; the fees inside it are shown as an estimate. An order with no published price for its day waits for one, for 90 days at most.\nFor a fund in the other currency the market is converted at each day's rate, so that only costs differ.",
    "**Модельная** цена следует за заданным вами рынком за вычетом [[running|текущих расходов]]. В российском фонде каждый рабочий день списывается годовая ставка, делённая на число рабочих дней в году, и за год выходит ровно ставка от [[average-nav|среднегодовой СЧА]]. Белорусский фонд списывает 1/365 ставки за каждый календарный день.\nВ **опубликованной** цене расходы уже учтены, поэтому повторно они не списываются, а показываются как оценка. Если на нужный день цены нет, заявка ждёт её, но не дольше 90 дней.\nДля фонда в другой валюте рынок пересчитывается по курсу каждого дня, чтобы различались только издержки.",
  ],
  dates: [
    "An order is accepted on its date, or on the next day that the fund deals. The rules then allow a range of days for pricing, [[entry|entry]] and payment; you choose the fastest or the slowest end.\nA holding period runs from a [[lot|lot]]'s entry to the sale's entry. A holiday never moves a threshold, and the anniversary of 29 February is 28 February.\nWorking days are the official ones where a calendar has been published. Other years are estimated from the statutory holidays, and the page says so.",
    "Заявка принимается в день подачи или в ближайший день, когда фонд принимает заявки. Дальше правила задают лишь предельные сроки определения цены, [[entry|записи в реестре]] и выплаты; вы выбираете самый быстрый или самый долгий вариант.\nСрок владения считается от записи о зачислении [[lot|партии]] до записи о погашении. Праздник не сдвигает порог, а годовщина 29 февраля — 28 февраля.\nРабочие дни взяты из официальных календарей. Для остальных лет они определены приблизительно, по установленным законом праздникам; в таком случае появляется предупреждение.",
  ],
  buying: [
    "Your money is converted into the currency that the fund takes, and the minimum and the tier are checked there.\nWith a [[premium|premium]]: **units = money ÷ (price × (1 + rate))**.\nWith a [[commission|commission]]: **units = (money − money × rate) ÷ price**.\nUnits are rounded down, prices and money half up, and each order by itself. A refused order changes nothing, and the rest go on.",
    "Ваши деньги переводятся в валюту, которую принимает фонд; в ней проверяется минимальная сумма и определяется ступень тарифа.\nС [[premium|надбавкой]]: **паи = деньги ÷ (цена × (1 + ставка))**.\nС [[commission|комиссией]]: **паи = (деньги − деньги × ставка) ÷ цена**.\nПаи округляются вниз, цены и деньги — по правилам математики, отдельно для каждой заявки. Отклонённая заявка ничего не меняет, остальные исполняются.",
  ],
  selling: [
    "Only units already entered can be sold, oldest first ([[fifo|FIFO]]). Each lot bears the [[discount|discount]] for its own age, under the terms of the channel where the sale is filed.\n**Proceeds = units × price − the lots' discounts**, converted into your currency at the payment day's rate.\nA sale for an amount takes the fewest units that bring that amount before tax.",
    "Погасить можно только уже зачисленные паи, начиная с самых старых ([[fifo|FIFO]]). К каждой партии применяется [[discount|скидка]] по её сроку — на условиях того канала, куда подана заявка.\n**К выплате = паи × цена − скидки по партиям**, с пересчётом в вашу валюту по курсу дня выплаты.\nЕсли в заявке указана сумма, погашается наименьшее число паёв, которое даёт эту сумму до налога.",
  ],
  costs: [
    "The [[twin|cost-free twin]] makes your payments on the same price dates, in the market itself, and sells the same share of each lot. **Total cost = what the twin gets − what you get.**\nIt splits into entry charges, running fees, exit charges, tax, the growth forgone on these, and the effect of converting money on other days than the price dates. Each is computed by itself; only rounding is a remainder.\nYearly return is the [[xirr|XIRR]] of your own cash. Cost a year is the twin's XIRR less yours.\nFunds are ranked by total cost less its rounding line, and only when they took and gave back comparable money.",
    "[[twin|Вложение без издержек]] — это те же суммы, вложенные напрямую в рынок по ценам тех же дней; при продаже из него изымается та же доля каждой партии. **Издержки = результат без издержек − ваш результат.**\nВ них входят надбавки, текущие расходы, скидки, налог, упущенный из-за них доход и курсовая разница (валюту обменивают не в тот день, на который определена цена). Каждая статья считается отдельно, и только округление — как остаток.\nДоходность в год — это [[xirr|XIRR]] ваших платежей. Издержки в год — разница между XIRR вложения без издержек и вашего.\nМесто фонда зависит от издержек без учёта округления. Места присваиваются, только если фонды приняли и вернули сопоставимые суммы.",
  ],
  tax: [
    "Tax is an estimate, for each fund by itself, under the Russian Tax Code as of 2026; later years assume the same rates. Gains are counted in roubles, so a fall of the rouble is taxed.\nA resident pays 13%, and 15% on a year's base above 2.4 million roubles (5 million in 2021–2024). A non-resident pays 30%. In an open-ended fund, a resident's lots entered from 2014 and sold after their third anniversary earn the [[relief|long-holding relief]], up to 3 million roubles for each whole year held.\nA resident can set a year's net loss in an open-ended fund against the gains of the next ten years, by a tax return. The manager withholds as before, so we show what could be claimed back and change no cash.\nThree rates are assumptions that you can change: 25% for a company (20% before 2025) and, in Belarus, 13% of an individual's dollar gain and 20% of a company's.",
    "Налог рассчитывается приблизительно, отдельно для каждого фонда, по Налоговому кодексу РФ в редакции 2026 года; для следующих лет взяты те же ставки. Доход считается в рублях, поэтому налогом облагается и доход от ослабления рубля.\nРезидент платит 13%, а с годовой базы свыше 2,4 млн рублей (5 млн в 2021–2024 годах) — 15%. Нерезидент платит 30%. Если паи открытого фонда зачислены не раньше 2014 года и резидент владел ими больше трёх лет, действует [[relief|льгота за долгосрочное владение]]: до 3 млн рублей за каждый полный год.\nНа годовой убыток по паям открытого фонда резидент может уменьшить доходы следующих десяти лет, подав декларацию. Управляющая компания удерживает налог как обычно, поэтому мы лишь показываем, сколько можно вернуть.\nТри ставки — допущения, их можно изменить: 25% для организации (20% до 2025 года), а в Беларуси — 13% с долларового дохода физического лица и 20% с дохода организации.",
  ],
  events: [
    "An exchange turns your units into those of a sister fund with no premium, discount or tax. The lots keep their cost and date for tax; whether the discount clock restarts is up to the fund's rules. The sister fund is a copy of this one unless you set its terms.\nA merger converts units at the ratio of the two prices, and a split multiplies them. Neither changes your value or holding period.\nAn event that a fund's rules do not provide for is refused for that fund.",
    "При обмене ваши паи превращаются в паи родственного фонда без надбавки, скидки и налога. Для налога партии сохраняют стоимость и дату; начнётся ли заново срок для скидки, зависит от правил фонда. Пока вы не задали условия родственного фонда, он считается копией этого.\nПри объединении паи конвертируются по отношению двух цен, при дроблении их число умножается. Ни стоимость вложений, ни срок владения от этого не меняются.\nСобытие, которого нет в правилах фонда, для этого фонда отклоняется.",
  ],
  analyses: [
    "Curves and percentiles follow the same rules, with exact dates and tiers, but in faster arithmetic that can be a few roubles off for each sale. A single sale shown in money is always exact.\nOn a random market, the return that you set is that of the middle path. All funds get the same paths. The chances describe this model and forecast nothing.",
    "Кривые и процентили считаются по тем же правилам, с точными датами и ступенями, но более быстрым способом: расхождение может составить несколько рублей на каждое погашение. Суммы по отдельному погашению всегда точные.\nВ случайных сценариях рынка заданная вами доходность — медианная. Сценарии для всех фондов одни и те же. Вероятности описывают эту модель и ничего не предсказывают.",
  ],
  trading: [
    "These are our assumptions, not any fund's rules. On the exchange you buy whole units at the price plus half the spread and sell at the price less half, and pay the broker both times. Money too small for a unit waits for the next purchase and comes back at the end.\nA modelled payout is a share of the unit's value, taken from the price at the end of each month or quarter. It is taxed at once, with no relief, and then reinvested unless you choose to keep it. A fund whose payouts you keep is ranked only against funds that pay alike. With published prices, enter the payouts as rows in the notebook.",
    "Это наши допущения, а не правила фондов. На бирже покупают целые паи по цене плюс половина спреда, а продают по цене минус половина; комиссию брокер берёт оба раза. Деньги, которых не хватило на пай, ждут следующей покупки и возвращаются в конце.\nМодельная выплата — доля стоимости пая; она вычитается из цены в конце месяца или квартала. Налог с неё берётся сразу и без льготы, остальное реинвестируется, если вы не решили забирать выплаты. Фонд, выплаты которого вы забираете, сравнивается только с фондами с такими же выплатами. При опубликованных ценах выплаты вносят строками в блокноте.",
  ],
  shared: [
    "Money and documents reach the fund on the day of acceptance. An order on a day off waits for the next working day.\nA holding period ends at the sale's entry, though only two of the rulebooks say so.\nA fund is past its formation unless the scenario says otherwise. One “resident” setting serves for both currency law and tax.\nA fee stated as “up to” is charged in full; you can lower each one. The rules fix only the decimals of units: all other rounding is ours.",
    "Деньги и документы поступают в фонд в день приёма заявки. Заявка, поданная в выходной, ждёт рабочего дня.\nСрок владения кончается записью о погашении, хотя прямо это сказано лишь в правилах двух фондов.\nФонд считается сформированным, если вы не указали иное. Отметка «резидент» означает и валютное, и налоговое резидентство.\nЕсли в правилах сказано «не более», берётся максимальная ставка; любую из них можно снизить. Правила задают только точность дробного числа паёв, в остальном порядок округления выбрали мы.",
  ],
  limits: [
    "The rules are past editions, not today's terms: ask the manager for the current ones.\nThe funds hold different assets and carry different risks. One market for all compares their costs and forecasts nothing.\nYour bank's fees and currency spread are left out. “Slowest” is not the worst case, as dealing can be suspended.",
    "Правила взяты в прошлых редакциях, это не сегодняшние условия: действующие уточняйте в управляющей компании.\nУ фондов разные активы и разные риски. Одинаковая для всех доходность рынка нужна, чтобы сравнить издержки; это не прогноз.\nКомиссии и валютный спред вашего банка не учтены. «Самая долгая» обработка — не худший случай: операции могут приостановить.",
  ],
});
