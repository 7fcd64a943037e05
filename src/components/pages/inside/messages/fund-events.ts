import {messages} from "../../../../i18n/language.js";

export const ending = messages({
  question: ["Who is paid what if the fund is wound up?", "Кто и сколько получит при прекращении фонда?"],
  answer: [
    "Of {proceeds} from selling the assets, holders get **{holders}**, or {perUnit} a unit, after the claims ahead of them and a [[wind-up|winding-up]] fee of {fee}.",
    "Из {proceeds}, вырученных за активы, владельцы получат **{holders}**, или {perUnit} на пай, — после первоочередных выплат и вознаграждения за [[wind-up|прекращение]] в {fee}.",
  ],
  answerNoFee: [
    "Of {proceeds} from selling the assets, holders get **{holders}**, or {perUnit} a unit, after the claims ahead of them. No [[wind-up|winding-up]] fee is taken.",
    "Из {proceeds}, вырученных за активы, владельцы получат **{holders}**, или {perUnit} на пай, — после первоочередных выплат. Вознаграждение за [[wind-up|прекращение]] не берётся.",
  ],
  answerShort: [
    "Holders get **nothing**: the {proceeds} from selling the assets is {shortfall} short of the claims ahead of them.",
    "Владельцы **ничего не получат**: за активы выручено {proceeds}, и на первоочередные выплаты не хватает {shortfall}.",
  ],
  example: ["The sums are an example. Change any of them.", "Суммы взяты для примера, их можно изменить."],
  order: ["The order of payment", "Очерёдность выплат"],
  proceeds: ["Cash after selling the assets", "Деньги после продажи активов"],
  creditors: ["Owed to creditors", "Долги кредиторам"],
  redemptions: ["Redemptions accepted earlier", "Погашения по прежним заявкам"],
  accruedFees: ["Fees accrued", "Начисленные вознаграждения"],
  units: ["Units left", "Осталось паёв"],
  to: ["To whom", "Кому"],
  due: ["Due", "Причитается"],
  paid: ["Paid", "Выплачено"],
  unpaid: ["Unpaid", "Не выплачено"],
  base: [
    "The fee is {percent} of {base}: what is left after creditors, earlier redemptions and accrued fees.",
    "Вознаграждение — {percent} от {base}: это остаток за вычетом долгов, погашений по прежним заявкам и начисленных вознаграждений.",
  ],
  salesLapse: [
    "Only redemptions already entered count as earlier ones. The others lapse, and their units share with everyone’s.",
    "К прежним заявкам относятся только уже погашенные паи. Остальные заявки не исполняются, и эти паи оплачиваются наравне со всеми.",
  ],
  noFee: ["This fund has no winding-up fee.", "В этом фонде нет вознаграждения за прекращение."],
  byLaw: ["The rules leave the order of payment to the law.", "Порядок расчётов правила оставляют закону."],
  unranked: [
    "No order of payment is known from this fund’s rules.",
    "Очерёдность выплат по правилам этого фонда неизвестна.",
  ],
  ranking: [
    "The order shown is our reading. Creditors and earlier redemptions rank equally, and share a shortfall in proportion.",
    "Очерёдность дана в нашем прочтении. Кредиторы и прежние заявки стоят в одной очереди, а нехватка делится между ними пропорционально.",
  ],
  silent: ["We have nothing on this from this fund’s rules.", "По правилам этого фонда у нас об этом ничего нет."],
  see: ["See it for {fund}", "Показать для фонда «{fund}»"],
});

export const claimants = messages({
  creditors: ["Creditors", "Кредиторы"],
  redemptions: ["Earlier redemptions", "Прежние заявки"],
  windUpFee: ["Winding-up fee", "За прекращение"],
  accruedFees: ["Accrued fees", "Вознаграждения"],
  holders: ["Holders", "Владельцы паёв"],
});

export const forming = messages({
  title: ["Will the fund be formed?", "Будет ли фонд сформирован?"],
  formed: [
    "Yes, if it raises {raised}: it needs {target}. Formation starts on **{from}**.",
    "Да, если собрано {raised}: нужно {target}. Формирование начинается **{from}**.",
  ],
  noTarget: [
    "Yes, whatever it raises: its rules ask for no sum. Formation starts on **{from}**.",
    "Да, при любых сборах: минимальной суммы в правилах нет. Формирование начинается **{from}**.",
  ],
  failed: [
    "Not if it raises only {raised}: that is **{lacking}** short of the {target} that it needs. Formation starts on {from}.",
    "Нет, если собрано только {raised}: до нужных {target} не хватает **{lacking}**. Формирование начинается {from}.",
  ],
  example: ["This is an example, not the fund’s history.", "Это пример, а не история фонда."],
  firstDayCounts: ["The first day counts as one of the working days.", "День начала мы включаем в число рабочих дней."],
  firstWindow: [
    "The first window for orders after it is {days}, in the first week when {first} is a working day.",
    "Первый интервал приёма заявок после него — {days} ближайшей недели, в которой {first} не выходной.",
  ],
  registered: ["Registered on", "Дата регистрации"],
  published: ["Rules published on", "Дата публикации правил"],
  starts: ["Starts on", "Дата начала"],
  raised: ["Raised from all investors", "Собрано со всех инвесторов"],
  onPublication: ["It starts on the day that the rules are published.", "Оно начинается в день публикации правил."],
  onRegistration: ["Between registration and the start lie {days}.", "От регистрации до начала проходит {days}."],
  nextDay: ["It starts on the working day after those.", "Началом мы считаем следующий за ними рабочий день."],
  onDate: ["The rules name the first day.", "День начала указан в самих правилах."],
  endsBy: ["It ends by **{date}**.", "Оно заканчивается не позже **{date}**."],
  endsOn: ["It ends on **{date}**.", "Оно заканчивается **{date}**."],
  returned: ["No units are issued, and all the money goes back.", "Паи не выдаются, а деньги возвращаются полностью."],
  returnedBy: ["It must be sent back by **{date}**.", "Вернуть их нужно не позже **{date}**."],
  notary: [
    "If it cannot be sent back, it goes to a notary after {date}.",
    "Если вернуть их не удаётся, после {date} они передаются в депозит нотариуса.",
  ],
  woundUp: [
    "The fund is wound up, and pays no fees or expenses.",
    "Фонд прекращается; вознаграждения не выплачиваются, расходы не возмещаются.",
  ],
});

export const afterTarget = messages({
  refused: [
    "From the day after the sum is reached no orders are taken, and later money goes back.",
    "Со следующего дня после сбора суммы заявки не принимаются, а опоздавшие деньги возвращаются.",
  ],
  "ordinary-price": [
    "Money that comes after the sum is reached waits for formation to end, and buys at the ordinary price and premium.",
    "Деньги, поступившие после сбора суммы, ждут конца формирования: паи на них выдаются по обычной цене с надбавкой.",
  ],
  "formation-ends": [
    "It ends sooner if the sum is reached sooner.",
    "Если сумма собрана раньше, раньше заканчивается и оно.",
  ],
});

export const groundKinds = messages({
  "manager-licence": ["The manager loses its licence", "Управляющий лишился лицензии"],
  "manager-liquidation": ["The manager goes into liquidation", "Управляющий ликвидируется"],
  "depositary-licence": ["The depositary loses its licence", "Спецдепозитарий лишился лицензии"],
  term: ["The fund’s term ends", "Истёк срок договора"],
  decision: ["The manager decides so", "Так решил управляющий"],
});

export const amendmentKinds = messages({
  rise: [
    "Higher fees, expenses or discounts; other assets or limits",
    "Рост вознаграждений, расходов или скидок; новая декларация",
  ],
  cut: ["A lower fee, discount or premium", "Снижение вознаграждения, скидки или надбавки"],
  other: ["Anything else", "Прочие изменения"],
});

export const amendmentDays = messages({
  announcement: ["Announced on", "Дата сообщения"],
  registration: ["Registered on", "Дата регистрации"],
  filing: ["Filed on", "Дата подачи"],
});

export const mishaps = messages({
  more: ["Other cases", "Другие случаи"],
  grounds: ["When must the fund be wound up?", "Когда фонд обязаны прекратить?"],
  happened: ["Day of the event", "Дата события"],
  event: ["Event", "Событие"],
  arises: ["A ground from", "Основание возникает"],
  orSuspended: ["or has it suspended", "или её действие приостановлено"],
  unlessReplaced: ["unless a replacement is arranged in {period}", "если за {period} не найдена замена"],
  trigger: [
    "It is also wound up when orders to redeem reach {percent} of all units.",
    "Фонд прекращается и тогда, когда заявки на погашение поданы на {percent} всех паёв.",
  ],
  unlessBought: [
    "Short of all of them, that holds only if no purchase is due then.",
    "Если заявки поданы не на все паи, правило действует лишь тогда, когда нет оснований для выдачи.",
  ],
  noticeBy: ["Holders must be told by **{date}**.", "Владельцев нужно известить не позже **{date}**."],
  buyBack: [
    "After a decision, units are bought back by **{date}** and paid for by **{paid}**.",
    "После решения паи выкупаются не позже **{date}**, а деньги выплачиваются не позже **{paid}**.",
  ],
  allLeave: ["What if all holders leave at once?", "Что, если выйдут сразу все?"],
  netAssets: ["Net assets after the sale", "СЧА после продажи активов"],
  allUnits: ["All units", "Всего паёв"],
  allLeavePrice: [
    "Everything is sold first, and each unit is bought back at **{price}**.",
    "Сначала продаются все активы, затем каждый пай выкупается по **{price}**.",
  ],
  afterCharge: [
    "After the exit commission, which goes by the time held, a unit brings {prices}.",
    "За вычетом комиссии за выход, которая зависит от срока владения, пай приносит {prices}.",
  ],
  atRate: ["{price} at {percent}", "{price} при ставке {percent}"],
  shortCash: ["What if there is too little cash?", "Что, если в фонде не хватает денег?"],
  due: ["Redemptions due", "К выплате по погашениям"],
  cash: ["The fund’s cash", "Деньги фонда"],
  enough: ["The cash is enough to pay all {due}.", "Денег хватает на всю выплату в {due}."],
  toRaise: [
    "Cash pays {cash}, which leaves **{amount}** to raise.",
    "Деньгами покрыто {cash}, остаётся найти **{amount}**.",
  ],
  sell: ["The manager must sell assets.", "Управляющий обязан продать активы."],
  sellOrHandOver: [
    "The manager must sell assets, unless it pays by handing them over.",
    "Управляющий обязан продать активы, если только не выделяет их владельцу в натуре.",
  ],
  advance: [
    "Until they are sold it may advance its own money, which the fund repays.",
    "До продажи он вправе заплатить из своих денег, а фонд их потом возместит.",
  ],
  advanceIfUnsaleable: [
    "If they cannot be sold it may advance its own money, which the fund repays.",
    "Если продать их нельзя, он вправе заплатить из своих денег, а фонд их потом возместит.",
  ],
  interestFree: ["It may charge no interest on that.", "Брать за это проценты нельзя."],
  borrow: [
    "It may also borrow for the fund, within any limits on borrowing.",
    "Можно также взять заём, соблюдая ограничения на займы, если они есть.",
  ],
  feeDates: ["When is the manager paid?", "Когда платят управляющему?"],
  month: ["Any day of the month", "Любой день месяца"],
  monthly: [
    "The month’s fee accrues on {accrued} and is paid by **{paid}**.",
    "Вознаграждение за месяц начисляется {accrued} и выплачивается не позже **{paid}**.",
  ],
  daily: [
    "The fee accrues daily, and the month’s is paid by **{paid}**.",
    "Вознаграждение начисляется ежедневно, а за месяц выплачивается не позже **{paid}**.",
  ],
  takenDaily: [
    "The fee accrues and is taken every working day, the month’s last on **{paid}**.",
    "Вознаграждение начисляется и удерживается каждый рабочий день, последний раз в месяце — **{paid}**.",
  ],
  expenses: ["Who pays expenses that the rules do not list?", "Кто платит за расходы, не названные в правилах?"],
  averageAssets: ["Average net assets", "Среднегодовая СЧА"],
  listed: ["Listed expenses", "Расходы из перечня"],
  unlisted: ["Unlisted expenses", "Иные расходы"],
  split: ["The manager pays **{manager}** and the fund {fund}.", "Управляющий платит **{manager}**, фонд — {fund}."],
  unlistedCap: [
    "Unlisted expenses are capped at {percent} of the average net assets, or {cap}. Over that: {over}.",
    "Предел иных расходов — {percent} среднегодовой СЧА, или {cap}. Сверх него: {over}.",
  ],
  noUnlisted: ["The fund may pay no unlisted expenses.", "Оплачивать иные расходы за счёт фонда нельзя."],
  generalCap: [
    "All that the fund pays is capped at {cap}. Over that: {over}.",
    "Общий предел расходов фонда — {cap}. Сверх него: {over}.",
  ],
  wrongPrice: ["Who pays for a wrong price?", "Кто платит за ошибку в цене пая?"],
  deal: ["Deal", "Операция"],
  price: ["Price used", "Цена в операции"],
  correct: ["Correct price", "Верная цена"],
  noError: ["The price was right, so nothing is owed.", "Цена верна, возмещать нечего."],
  managerToHolder: [
    "The price is {percent} off, and the manager owes the holder **{amount}**.",
    "Ошибка в цене — {percent}: управляющий должен владельцу **{amount}**.",
  ],
  fundToHolder: [
    "The price is {percent} off, and the holder is paid **{amount}** from the fund.",
    "Ошибка в цене — {percent}: владельцу выплачивается **{amount}** за счёт фонда.",
  ],
  managerToFund: [
    "The price is {percent} off in this holder’s favour. The others lose **{amount}**, which the manager makes good.",
    "Ошибка в цене — {percent} в пользу этого владельца. Остальные теряют **{amount}**, и это возмещает управляющий.",
  ],
  threshold: [
    "From an error of {percent}, the fund pays what a holder is owed, and the manager what the fund is owed.",
    "При ошибке от {percent} долг владельцу выплачивается из фонда, а долг фонду — из денег управляющего.",
  ],
  realLoss: [
    "The rules speak of the real loss and give no formula. We take the units times the error, whichever side loses.",
    "В правилах сказано о реальном ущербе, формулы нет. Мы умножаем число паёв на ошибку в цене, в чью бы пользу она ни была.",
  ],
  amendment: ["When does an amendment take effect?", "Когда вступают в силу изменения правил?"],
  change: ["Change", "Изменение"],
  inForce: ["In force from", "В силе с"],
  sameDay: [
    "Registration or filing falls on the day of the announcement.",
    "Регистрация или подача изменений приходится на день сообщения.",
  ],
  toldBy: [
    "Holders may be told after the change is in force, as late as **{date}**.",
    "Владельцам могут сообщить об изменении уже после вступления в силу — вплоть до **{date}**.",
  ],
});

export const dealSides = messages({buy: ["Purchase", "Покупка"], sell: ["Sale", "Погашение"]});

export const WORKING_DAYS = {
  en: {one: "working day", other: "working days"},
  ru: {one: "рабочий день", few: "рабочих дня", many: "рабочих дней", other: "рабочего дня"},
};
