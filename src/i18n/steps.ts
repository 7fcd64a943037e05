import type {Operands, Operation, Step} from "fundcost";
import {accounts, currencyMarks, runningFees} from "./common.js";
import {auto, count, percent} from "./format.js";
import {messages, type Values, type Wording} from "./language.js";

export const operations = messages({
  accept: ["Filed on {date}, accepted on **{result}**", "Заявка подана {date}, принята **{result}**"],
  "accept-in-window": [
    "Filed on {date}, accepted on **{result}** in the window that closes on {closes}",
    "Заявка подана {date}, принята **{result}** в интервале, который закрывается {closes}",
  ],
  returned: [
    "The manager knew on {date} that {amount} could not join the fund. It goes back in full within {count} working days, by **{result}**",
    "{date} стало известно, что оплату на {amount} нельзя включить в фонд. Её возвращают полностью за {count} раб. дн., не позднее **{result}**",
  ],
  "returned-no-deadline": [
    "Refused on {date}, so all of **{result}** goes back. We know of no deadline for that in this fund's rules",
    "Отказ {date}: возвращается вся сумма, **{result}**. Срока возврата в правилах этого фонда мы не нашли",
  ],
  "after-details": [
    "Bank details came on {date}; the rules allow {count} working days after that. Payment: **{result}**",
    "Реквизиты получены {date}; срок выплаты после этого в рабочих днях — {count}. Выплата: **{result}**",
  ],
  "details-too-late": [
    "An account that works was named only on **{result}**, when the money was already due at the notary's",
    "Верные реквизиты получены только **{result}**, когда деньги уже полагалось передать нотариусу",
  ],
  "details-no-deadline": [
    "Bank details came on **{result}**. The rules set no deadline for paying after that",
    "Реквизиты получены **{result}**. Срок выплаты после этого правила не устанавливают",
  ],
  "certificates-returned": [
    "The manager knew on {date} that the paper certificates could not join the fund. They go back by **{result}**",
    "{date} стало известно, что документарные бумаги нельзя включить в фонд. Их возвращают не позднее **{result}**",
  ],
  "means-not-named": [
    "We found no rule of this fund on filing that way, so the order counts as handed in on **{result}**",
    "Правила о таком способе подачи мы у этого фонда не нашли, поэтому считаем заявку поданной лично **{result}**",
  ],
  "terms-of-means": [
    "An order filed this way goes to the manager. It has the minimum and charges that the rules set for that way, not those of the channel chosen",
    "Заявка, поданная таким способом, поступает управляющему. Минимальная сумма, надбавка и скидка берутся по правилам для этого способа, а не для выбранного канала",
  ],
  "counts-on-receipt": [
    "The order counts from the day on which the manager receives it, **{result}**",
    "Заявка считается поданной в день, когда её получила управляющая компания: **{result}**",
  ],
  "ground-not-named": [
    "We found no such ground for refusal in this fund's rules, so the order of **{result}** goes on. The law may still bar it",
    "Такого основания для отказа мы в правилах фонда не нашли, поэтому заявка от **{result}** исполняется. Отказ возможен по закону",
  ],
  "paid-later": [
    "The order of {date} counts from the day on which its money arrives, **{result}**",
    "Сроки по заявке от {date} идут со дня поступления денег: **{result}**",
  ],
  "paid-in-securities": [
    "Securities are handed over on **{result}**, at that day's fair value or an appraisal dated {earliest} or later. Tax on handing them over is not modelled",
    "Бумаги переданы **{result}** по справедливой стоимости на этот день или по оценке не ранее {earliest}. Налог при их передаче не рассчитывается",
  ],
  "securities-declined": [
    "The holder does not consent to securities, so money is paid on **{result}**",
    "Владелец не согласен на выдел бумаг, поэтому **{result}** выплачиваются деньги",
  ],
  "found-unqualified": [
    "On {date} the holder is found not to be qualified. All units are redeemed without an order in the next window, at the price of **{result}**",
    "{date} выяснилось, что владелец — не квалифицированный инвестор. Все паи погашаются без заявки в ближайший интервал по цене на **{result}**",
  ],
  "changed-hands": [
    "All units, {units}, pass to another account free of charge. The days for the discount start again on **{result}**",
    "Все паи ({units}) без платы переходят на другой счёт. Срок для скидки идёт заново с **{result}**",
  ],
  "same-hands": [
    "All units, {units}, move to the same holder's other account on **{result}**. We read the days for the discount as running on",
    "Все паи ({units}) **{result}** переходят на другой счёт того же владельца. Считаем, что срок для скидки не прерывается",
  ],
  "transfer-tax": [
    "Tax on the transfer is not modelled. Later sales keep the first holder's cost and dates",
    "Налог при переходе паёв не рассчитывается. Для погашения сохраняются расходы и даты первого владельца",
  ],
  notary: [
    "If no account works, the money goes to a notary after **{result}**",
    "Если вернуть деньги на счёт не удаётся, после **{result}** их передают в депозит нотариуса",
  ],
  "notary-without-order": [
    "If no order names an account, the money goes to a notary after **{result}**",
    "Если заявки с реквизитами нет, после **{result}** деньги передают в депозит нотариуса",
  ],
  "wait-for-price": [
    "No price was published for an order of {date}, so it waited until **{result}**",
    "Для заявки от {date} цена не опубликована, поэтому она ждала до **{result}**",
  ],
  "working-days": [
    "{figure}: {date} {days} in working days = **{result}**",
    "{figure}: {date} {days} (считая рабочие дни) = **{result}**",
  ],
  "calendar-days": [
    "{figure}: {date} {days}, moved to a working day = **{result}**",
    "{figure}: {date} {days}, с переносом на рабочий день = **{result}**",
  ],
  "modelled-price": [
    "Modelled price on {date}: {start} on {since} × market {market} × {kept} left after fees of {percent} a year = **{result}**",
    "Модельная цена на {date}: {start} на {since} × рынок {market} × {kept} за вычетом расходов {percent} в год = **{result}**",
  ],
  "modelled-price-new-rate": [
    "Modelled price on {date}: {start} on {since} × market {market} × {kept} left after fees ({firstPercent} a year at first, {percent} since {changed}) = **{result}**",
    "Модельная цена на {date}: {start} на {since} × рынок {market} × {kept} за вычетом расходов (сначала {firstPercent} в год, с {changed} — {percent}) = **{result}**",
  ],
  "published-price": [
    "Published price for {date}, already net of running fees: **{result}**",
    "Опубликованная цена на {date}, уже за вычетом текущих расходов: **{result}**",
  ],
  "rescaled-price": [
    "The price listed for {date}, {listed}, is for units from the other side of a split. For these units it is **{result}**",
    "Цена из таблицы на {date}, {listed}, указана для паёв другого масштаба: между датами было дробление. В пересчёте на эти паи — **{result}**",
  ],
  "stated-price": ["Price in your statement: **{result}**", "Цена пая по вашей выписке: **{result}**"],
  "last-stated-price": [
    "Price from your deal of {date}: **{result}**",
    "Цена пая по вашей сделке на {date}: **{result}**",
  ],
  "implied-price": [
    "No price is given, so it is worked back from {amount} for {units} units: **{result}**",
    "Цена не указана и выведена из суммы {amount} и числа паёв {units}: **{result}**",
  ],
  "price-from-stated": [
    "Modelled price on {date}, carried by the market less fees from your deal’s price of {start} on {since}: **{result}**",
    "Модельная цена на {date}: цена вашей сделки {start} на {since} с учётом рынка и расходов — **{result}**",
  ],
  "stated-figure": ["{figure} in your statement: **{result}**", "{figure} по вашей выписке: **{result}**"],
  "stated-instead": [
    "{figure}: the rules give {computed}, but your statement’s figure stands: **{result}**",
    "{figure}: по правилам выходит {computed}, но в расчёт идёт значение из выписки — **{result}**",
  ],
  "stated-before-tax": [
    "Your statement’s sum is before tax. We estimate the tax at {tax}; counted as withheld: **{result}**",
    "Сумма в выписке указана до налога. По нашей оценке, налог — {tax}; учтено как удержанный: **{result}**",
  ],
  "charge-from-stated": [
    "The charge that follows from your statement’s figures: **{result}**",
    "Надбавка или скидка, которая следует из данных выписки: **{result}**",
  ],
  "opening-lot": [
    "Opening lot, entered on {date} and bought for {amount}: **{result}** units",
    "Начальный остаток: запись от {date}, уплачено {amount}, паёв — **{result}**",
  ],
  "multiply-by-rate": [
    "Into roubles at the rate of {date}: {amount} × {rate} = **{result}**",
    "В рубли по курсу на {date}: {amount} × {rate} = **{result}**",
  ],
  "divide-by-rate": [
    "Into dollars at the rate of {date}: {amount} ÷ {rate} = **{result}**",
    "В доллары по курсу на {date}: {amount} ÷ {rate} = **{result}**",
  ],
  "payment-tier": [
    "A payment of {amount} {currency} falls in the tier of **{result}**",
    "Платёж {amount} {currency} попадает в ступень **{result}**",
  ],
  "cumulative-tier": [
    "{amount} {currency} now and {earlier} paid before fall in the tier of **{result}**",
    "{amount} {currency} сейчас и {earlier} ранее вместе дают ступень **{result}**",
  ],
  "waived-for-account": ["No charge for this account: {account}", "Для этого счёта не взимается: {account}"],
  "waived-for-units": [
    "No discount, as the order redeems {units} units or more",
    "Скидки нет: число паёв в заявке — не меньше {units}",
  ],
  "no-charge": ["This channel takes no entry charge", "В этом канале надбавки нет"],
  "rounded-dealing-price": [
    "Price with the premium: {price} × (1 + {percent}), rounded = **{result}**",
    "Цена с надбавкой: {price} × (1 + {percent}) с округлением = **{result}**",
  ],
  "units-at-price": ["Units: {amount} ÷ {price} = **{result}**", "Паи: {amount} ÷ {price} = **{result}**"],
  "premium-on-units": [
    "Premium: {amount} × (1 − {price} ÷ {dealingPrice}) = **{result}**",
    "Надбавка: {amount} × (1 − {price} ÷ {dealingPrice}) = **{result}**",
  ],
  "units-with-premium": [
    "Units: {amount} ÷ ({price} × (1 + {percent})) = **{result}**",
    "Паи: {amount} ÷ ({price} × (1 + {percent})) = **{result}**",
  ],
  premium: [
    "Premium: {amount} × {percent} ÷ (1 + {percent}) = **{result}**",
    "Надбавка: {amount} × {percent} ÷ (1 + {percent}) = **{result}**",
  ],
  commission: ["Commission: {amount} × {percent} = **{result}**", "Комиссия: {amount} × {percent} = **{result}**"],
  "units-after-commission": [
    "Units: ({amount} − {charge}) ÷ {price} = **{result}**",
    "Паи: ({amount} − {charge}) ÷ {price} = **{result}**",
  ],
  payment: ["Paid in: **{result}**", "Внесено: **{result}**"],
  "units-asked": [
    "Units asked for: {units}; sold, oldest first: **{result}**",
    "Паёв в заявке: {units}; погашено, начиная со старых: **{result}**",
  ],
  "units-for-share": [
    "{percent} of the {held} units held, rounded down: **{result}**",
    "{percent} от паёв на счёте ({held}), с округлением вниз: **{result}**",
  ],
  "units-held": ["All the units entered by {date}: **{result}**", "Все паи, зачисленные по {date}: **{result}**"],
  "units-for-amount": [
    "The fewest units that bring {amount} before tax: **{result}**",
    "Наименьшее число паёв, дающее {amount} до налога: **{result}**",
  ],
  gross: ["Value of the units: {units} × {price} = **{result}**", "Стоимость паёв: {units} × {price} = **{result}**"],
  discount: [
    "Exit charge: {units} × {price} × {percent} = **{result}**",
    "Скидка: {units} × {price} × {percent} = **{result}**",
  ],
  "discount-bought-before": [
    "Exit charge at the rates for units entered before {date}: {units} × {price} × {percent} = **{result}**",
    "Скидка по шкале для паёв, зачисленных до {date}: {units} × {price} × {percent} = **{result}**",
  ],
  "discount-large-sale": [
    "Exit charge at the rates for a sale worth {from} or more: {units} × {price} × {percent} = **{result}**",
    "Скидка по шкале для погашения на сумму от {from}: {units} × {price} × {percent} = **{result}**",
  ],
  "sale-price": [
    "Price less the exit charge: {price} × (1 − {percent}), rounded = **{result}**",
    "Цена со скидкой: {price} × (1 − {percent}) с округлением = **{result}**",
  ],
  "sale-price-bought-before": [
    "Price less the exit charge for units entered before {date}: {price} × (1 − {percent}), rounded = **{result}**",
    "Цена со скидкой для паёв, зачисленных до {date}: {price} × (1 − {percent}) с округлением = **{result}**",
  ],
  "sale-price-large-sale": [
    "Price less the exit charge for a sale worth {from} or more: {price} × (1 − {percent}), rounded = **{result}**",
    "Цена со скидкой для погашения на сумму от {from}: {price} × (1 − {percent}) с округлением = **{result}**",
  ],
  "discount-on-units": [
    "Exit charge: {units} × ({price} − {dealingPrice}) = **{result}**",
    "Скидка: {units} × ({price} − {dealingPrice}) = **{result}**",
  ],
  proceeds: ["Proceeds: {gross} − {charge} = **{result}**", "К выплате: {gross} − {charge} = **{result}**"],
  "less-tax": ["After tax: {proceeds} − {tax} = **{result}**", "После налога: {proceeds} − {tax} = **{result}**"],
  gain: [
    "Gain on this sale, {currency}: {proceeds} − cost {cost} = **{result}**",
    "Доход по этой продаже, {currency}: {proceeds} − расходы {cost} = **{result}**",
  ],
  "relief-cap": [
    "Cap on the relief: {perYear} × {weighted} (proceeds × whole years) ÷ {proceeds} = **{result}**",
    "Предел вычета: {perYear} × {weighted} (выручка × полные годы) ÷ {proceeds} = **{result}**",
  ],
  relief: [
    "Long-holding relief: the gain of {gain} on those lots, if positive, up to {cap} = **{result}**",
    "Вычет за долгосрочное владение: доход по этим партиям {gain}, если он положителен, но не больше {cap} = **{result}**",
  ],
  "tax-base": [
    "Base for {year} so far: {gain} − relief {relief}, not below 0 = **{result}**",
    "База с начала {year} года: {gain} − вычет {relief}, но не меньше 0 = **{result}**",
  ],
  "both-pools": [
    "Traded and untraded units do not net, so their bases are added: {base} + {other} = **{result}**",
    "Обращающиеся и необращающиеся паи не сальдируются, поэтому базы складываются: {base} + {other} = **{result}**",
  ],
  "tax-due": [
    "Tax for the year, rounded: {base} × {percent} = **{result}**",
    "Налог за год, с округлением: {base} × {percent} = **{result}**",
  ],
  "tax-due-in-bands": [
    "Tax for the year: {base} × {percent} + {excess} × {higherPercent} = **{result}**",
    "Налог за год: {base} × {percent} + {excess} × {higherPercent} = **{result}**",
  ],
  withhold: [
    "Taken now: {due} − {withheld} taken before, not below 0 = **{result}**",
    "Удержано сейчас: {due} − ранее удержано {withheld}, но не меньше 0 = **{result}**",
  ],
  "own-tax": [
    "Nothing is withheld from a company. We estimate the tax that it pays itself: {due} − {withheld} counted before, not below 0 = **{result}**",
    "С организации налог не удерживают, она платит его сама. Наша оценка: {due} − учтено ранее {withheld}, но не меньше 0 = **{result}**",
  ],
  "iis-term": [
    "An IIS opened on {date} has a term of {years} years. It can close with its benefits from **{result}**",
    "Для ИИС, открытого {date}, минимальный срок — {years} лет. Закрыть его без потери льгот можно с **{result}**",
  ],
  "iis-deduction": [
    "Deduction for {year}: the least of the {contributed} paid in, the limit of {limit} − {used} used elsewhere, and the salary of {salary} = **{result}**",
    "Вычет за {year} год — наименьшее из трёх: взносы {contributed}, лимит {limit} − уже использовано {used}, зарплата {salary}. Это **{result}**",
  ],
  "iis-refund": [
    "Tax on the salary {before} − tax after the deduction {after} = **{result}**, refunded on {date}",
    "Налог с зарплаты {before} − налог после вычета {after} = **{result}**, возврат {date}",
  ],
  "iis-untaxed": [
    "The money stays on the IIS, where nothing is withheld until it closes",
    "Деньги остаются на ИИС, и до его закрытия налог не удерживают",
  ],
  "iis-gain": [
    "Gain over the life of the IIS: proceeds and payouts {proceeds} − costs {cost} = **{result}**",
    "Доход за всё время ИИС: выручка и выплаты {proceeds} − расходы {cost} = **{result}**",
  ],
  "iis-base": [
    "The IIS closes on {date}, having matured on {matures}. Taxed: {gain} − {limit} free of tax, not below 0 = **{result}**",
    "ИИС закрыт {date}, льготы действуют с {matures}. Облагается: {gain} − необлагаемые {limit}, но не меньше 0 = **{result}**",
  ],
  "iis-early-base": [
    "The IIS closes on {date}, before {matures}, so any gain is taxed in full, with no long-holding relief: **{result}**",
    "ИИС закрыт {date}, раньше {matures}, поэтому облагается весь доход, без льготы за долгое владение: **{result}**",
  ],
  "iis-rest": [
    "Taken now: {due} − {withheld} taken before = **{result}**",
    "Удержано сейчас: {due} − ранее удержано {withheld} = **{result}**",
  ],
  "iis-repaid": [
    "The IIS closes on {date}, before {matures}, so every refund received is repaid: **{result}**",
    "ИИС закрыт {date}, раньше {matures}, поэтому весь полученный по вычетам налог нужно вернуть: **{result}**",
  ],
  "iis-penalty": [
    "Penalty on the refund of {date}: {amount} × {percent} × {days} days ÷ {divisor}, at most the refund = **{result}**",
    "Пени на возврат от {date}: {amount} × {percent} × {days} дн. ÷ {divisor}, но не больше самого возврата = **{result}**",
  ],
  "formation-price": [
    "During formation a unit costs **{result}** {currency}; the units are entered on {date}",
    "При формировании пай стоит **{result}** {currency}; паи зачисляются {date}",
  ],
  forming: [
    "Formation from {date} to **{result}**: a unit costs {price} {currency}, and nothing can be sold",
    "Формирование с {date} по **{result}**: пай стоит {price} {currency}, погасить паи нельзя",
  ],
  "new-contracts-stopped": [
    "No new contracts are made from {date} to **{result}**. Those who hold units may still pay in more",
    "Новые договоры не заключаются с {date} по **{result}**. Владельцы паёв по-прежнему могут вносить деньги",
  ],
  "purchases-suspended": [
    "Purchases are suspended from {date} to **{result}**",
    "Выдача паёв приостановлена с {date} по **{result}**",
  ],
  "sales-suspended": [
    "Sales and exchanges are suspended from {date} to **{result}**",
    "Погашение и обмен приостановлены с {date} по **{result}**",
  ],
  split: [
    "Split: {units} × {ratio} = **{result}** units, and the price is divided by {ratio}",
    "Паи после дробления: {units} × {ratio} = **{result}**; цена делится на {ratio}",
  ],
  "reverse-split": [
    "Reverse split, which is your assumption and not in the fund's rules: {units} × {ratio}, rounded down = **{result}**",
    "Консолидация паёв (ваше допущение, в правилах фонда её нет): {units} × {ratio}, с округлением вниз = **{result}**",
  ],
  "sum-missed": [
    "With your payments the fund raises {raised} of the {amount} {currency} that it needs, so formation fails on **{result}**",
    "Вместе с вашими взносами собрано {raised} из нужных {amount} {currency}, поэтому на **{result}** фонд не сформирован",
  ],
  "unformed-payout": [
    "A fund that was never formed is wound up with no fees or expenses. Its rules set no day for the payment, so we take **{result}**",
    "Несформированный фонд прекращается без вознаграждений и расходов. Срока выплаты в правилах нет, поэтому мы берём **{result}**",
  ],
  "formed-early": [
    "Your payments reach the {amount} {currency} that the fund needs, so formation ends on **{result}**",
    "Ваших взносов хватает на нужные фонду {amount} {currency}, поэтому формирование заканчивается **{result}**",
  ],
  "after-target": [
    "Filed on {date}, after the sum needed for formation was reached: included at the ordinary price on **{result}**",
    "Заявка подана {date}, когда сумма для формирования уже собрана: деньги включаются по обычной цене **{result}**",
  ],
  "split-order": [
    "The order was filed before a split: {units} × {ratio} = **{result}**",
    "Заявка подана до дробления: {units} × {ratio} = **{result}**",
  ],
  exchanged: [
    "Units of the other fund at its price of {date}: {amount} ÷ {price} = **{result}**",
    "Паи другого фонда по его цене на {date}: {amount} ÷ {price} = **{result}**",
  ],
  "clock-kept": [
    "The new units are entered on **{result}**, and keep their old date for the discount",
    "Новые паи зачисляются **{result}** с сохранением срока владения для скидки",
  ],
  "clock-restarted": [
    "The new units are entered on **{result}**, and the discount counts from then",
    "Новые паи зачисляются **{result}**, и срок владения для скидки отсчитывается заново",
  ],
  "merger-pause": [
    "Announced on {date}; after the days of notice ({notice}), dealing pauses on **{result}**",
    "Решение раскрыто {date}; по истечении срока уведомления ({notice} дн.) приём заявок приостанавливается **{result}**",
  ],
  "conversion-ratio": [
    "Conversion ratio: {price} ÷ {other} = **{result}**",
    "Коэффициент конвертации: {price} ÷ {other} = **{result}**",
  ],
  converted: [
    "Units after the merger: {units} × {ratio} = **{result}**",
    "Паи после объединения: {units} × {ratio} = **{result}**",
  ],
  "wind-up-trigger": [
    "Orders to redeem {percent} of all units reach the trigger of {triggerPercent} on **{result}**",
    "Заявки на погашение {percent} всех паёв достигают порога в {triggerPercent}; дата — **{result}**",
  ],
  "winding-up": [
    "The fund is wound up from {date}, and pays its holders on **{result}**",
    "Фонд прекращается с {date} и рассчитывается с владельцами **{result}**",
  ],
  "wind-up-fee": [
    "Winding-up fee: {gross} × {percent} = **{result}**",
    "Вознаграждение за прекращение: {gross} × {percent} = **{result}**",
  ],
  securities: [
    "{name}, out of the {due} still due: {quantity} × {price} = **{result}**",
    "{name}, в счёт оставшихся {due}: {quantity} × {price} = **{result}**",
  ],
  "cash-remainder": [
    "The rest in cash: {due} − {securities} = **{result}**",
    "Остаток деньгами: {due} − {securities} = **{result}**",
  ],
  "unit-value": [
    "Unit price on {date}: (assets {assets} − liabilities {liabilities} − fee reserve {reserve}) ÷ {units} = **{result}**",
    "Цена пая на {date}: (активы {assets} − обязательства {liabilities} − резерв {reserve}) ÷ {units} = **{result}**",
  ],
  "average-assets": [
    "Average annual net assets: the days' sum {total} ÷ the year's days {count} = **{result}**",
    "Среднегодовая СЧА: сумма по дням {total} ÷ число дней в году {count} = **{result}**",
  ],
  "fee-reserve": [
    "Fee reserve: {average} × {percent} = **{result}**",
    "Резерв на вознаграждения: {average} × {percent} = **{result}**",
  ],
  "fee-allowed": ["{fee}: {average} × {percent} = **{result}**", "{fee}: {average} × {percent} = **{result}**"],
  "fee-excess": [
    "The manager pays the excess itself: {billed} − {allowed}, not below 0 = **{result}**",
    "Превышение управляющая компания платит сама: {billed} − {allowed}, но не меньше 0 = **{result}**",
  ],
  "made-good-by-fund": [
    "The error is {percent} or more, so the fund pays the holder: {units} × |{price} − {correct}| = **{result}**",
    "Ошибка не меньше {percent}, поэтому фонд возмещает владельцу: {units} × |{price} − {correct}| = **{result}**",
  ],
  "made-good-by-manager": [
    "The error is {percent} or more, so the manager pays the fund: {units} × |{price} − {correct}| = **{result}**",
    "Ошибка не меньше {percent}, поэтому управляющая компания возмещает фонду: {units} × |{price} − {correct}| = **{result}**",
  ],
  "with-waiting": [
    "New money {amount} + {waiting} that was waiting = **{result}**",
    "Новый взнос {amount} + свободный остаток {waiting} = **{result}**",
  ],
  "whole-units": [
    "Whole units: {amount} ÷ ({price} × (1 + spread {spread} ÷ 2) × (1 + commission {percent})), rounded down = **{result}**",
    "Целые паи: {amount} ÷ ({price} × (1 + спред {spread} ÷ 2) × (1 + комиссия {percent})) с округлением вниз = **{result}**",
  ],
  "fractional-units": [
    "Units, in fractions as their real price is not known: {amount} ÷ ({price} × (1 + spread {spread} ÷ 2) × (1 + commission {percent})) = **{result}**",
    "Паи дробные, так как их настоящая цена неизвестна: {amount} ÷ ({price} × (1 + спред {spread} ÷ 2) × (1 + комиссия {percent})) = **{result}**",
  ],
  "broker-on-purchase": [
    "Spread and commission: {cost} paid − {units} × {price} = **{result}**",
    "Спред и комиссия: уплачено {cost} − {units} × {price} = **{result}**",
  ],
  "broker-on-sale": [
    "Spread and commission: {gross} × (1 − (1 − {spread} ÷ 2) × (1 − {percent})) = **{result}**",
    "Спред и комиссия: {gross} × (1 − (1 − {spread} ÷ 2) × (1 − {percent})) = **{result}**",
  ],
  "left-waiting": [
    "Left for the next purchase: {amount} − {spent} = **{result}**",
    "Остаётся до следующей покупки: {amount} − {spent} = **{result}**",
  ],
  "waiting-returned": [
    "With the money that was waiting: {amount} + {waiting} = **{result}**",
    "Вместе со свободным остатком: {amount} + {waiting} = **{result}**",
  ],
  "price-after-payouts": [
    "Modelled price on {date}: {start} on {since} × market less payouts {market} × {kept} left after fees = **{result}**",
    "Модельная цена на {date}: {start} на {since} × рынок без выплат {market} × {kept} за вычетом расходов = **{result}**",
  ],
  "modelled-payout": [
    "Payout, out of the value before it: {units} × {price} ÷ (1 − {percent} ÷ {times}) × {percent} ÷ {times} = **{result}**",
    "Выплата, от стоимости паёв до неё: {units} × {price} ÷ (1 − {percent} ÷ {times}) × {percent} ÷ {times} = **{result}**",
  ],
  "entered-payout": [
    "The payout that you entered, before tax: **{result}**",
    "Указанная вами выплата до налога: **{result}**",
  ],
  "payout-not-used": [
    "Not counted here: an entered payout belongs to your own fund, or else to the paying fund with published prices",
    "Здесь не учитывается: введённая выплата относится к вашему фонду, а если он не указан — к фонду с выплатами и опубликованными ценами",
  ],
  "tax-off": ["Tax is switched off", "Налог не учитывается"],
}) satisfies {[Code in Operation]: Wording<Operands<Code> & {result: string; figure: string}>};

export const figures = messages({
  matures: ["End of the term", "Конец минимального срока"],
  refund: ["Refund", "Возврат налога"],
  repaid: ["Refunds repaid", "Возврат вычетов"],
  penalty: ["Penalty", "Пени"],
  priceDate: ["Price date", "Дата цены"],
  entryDate: ["Entry date", "Дата записи"],
  paidDate: ["Payment date", "Дата выплаты"],
  price: ["Price", "Цена пая"],
  units: ["Units", "Паи"],
  charge: ["Charge", "Надбавка, скидка"],
  tax: ["Tax", "Налог"],
  cash: ["Cash", "Деньги"],
});

export const taxSources = messages({
  "iis-refund": [
    "We assume that a refund is paid on 30 April of the next year, and is not reinvested.",
    "Мы считаем, что налог возвращают 30 апреля следующего года и эти деньги не вкладываются снова.",
  ],
  "iis-penalty": [
    "We count the days from the refund to the closing, and assume that the key rate does not change.",
    "Мы считаем дни от возврата налога до закрытия счёта и полагаем, что ключевая ставка не меняется.",
  ],
  code: ["Tax Code, art. {article}", "НК РФ, ст. {article}"],
  estimate: [
    "This tax rate is our estimate, not a rule of the fund.",
    "Эта ставка налога — наша оценка, а не правило фонда.",
  ],
});

function operandText(name: string, value: string, {figure}: Step): string {
  if (/percent|spread/i.test(name)) return percent(value);
  if (name === "currency") return currencyMarks[value as keyof typeof currencyMarks]();
  if (name === "fee") return runningFees[value as keyof typeof runningFees]();
  if (name === "account") return accounts[value as keyof typeof accounts]().toLowerCase();
  if (name === "days" && figure.endsWith("Date")) return `${+value < 0 ? "−" : "+"} ${count(Math.abs(+value), "day")}`;
  return name === "year" || name === "name" ? value : auto(value);
}

/** A step's operands and result, ready for its template. */
export function stepValues(step: Step): Values {
  const operands = Object.entries(step.operands).map(([name, value]) => [name, operandText(name, value, step)]);
  const result = step.operation.endsWith("-tier") ? percent(step.result) : auto(step.result);
  return {...Object.fromEntries(operands), result, figure: figures[step.figure]()};
}
