import {messages} from "../../../i18n/language.js";

export const glossaryNames = messages({
  unit: ["Unit", "Пай"],
  nav: ["Net assets", "Стоимость чистых активов (СЧА)"],
  "unit-price": ["Unit price", "Расчётная стоимость пая"],
  "average-nav": ["Average annual net assets", "Среднегодовая СЧА"],
  premium: ["Premium", "Надбавка"],
  commission: ["Commission", "Комиссия"],
  discount: ["Discount", "Скидка"],
  running: ["Running fees", "Текущие расходы"],
  lot: ["Lot", "Партия"],
  fifo: ["FIFO", "FIFO (ФИФО)"],
  entry: ["Entry", "Запись в реестре"],
  window: ["Window", "Интервал"],
  channel: ["Channel", "Канал"],
  nominee: ["Nominee", "Номинальный держатель"],
  trustee: ["Trustee", "Доверительный управляющий"],
  qualified: ["Qualified investor", "Квалифицированный инвестор"],
  twin: ["Cost-free twin", "Вложение без издержек"],
  xirr: ["XIRR", "XIRR (ЧИСТВНДОХ)"],
  riy: ["Reduction in yield", "Снижение доходности"],
  relief: ["Long-holding relief", "Льгота за долгосрочное владение (ЛДВ)"],
  exchange: ["Exchange", "Обмен"],
  merger: ["Merger", "Объединение фондов"],
  split: ["Split", "Дробление"],
  formation: ["Formation", "Формирование"],
  suspension: ["Suspension", "Приостановка"],
  "wind-up": ["Winding up", "Прекращение фонда"],
  iis: ["Individual investment account (IIS)", "Индивидуальный инвестиционный счёт (ИИС)"],
});

export const glossaryTexts = messages({
  unit: [
    "A share in a fund's property. It can be held in fractions.",
    "Доля в имуществе фонда. Число паёв может быть дробным.",
  ],
  nav: [
    "What the fund owns, less what it owes, including fees accrued.",
    "Всё имущество фонда за вычетом его обязательств, включая начисленные вознаграждения.",
  ],
  "unit-price": ["Net assets divided by the number of units.", "СЧА, делённая на число паёв."],
  "average-nav": [
    "The average of the net assets over the year's working days. Running rates are a share of it.",
    "Средняя СЧА за рабочие дни года. От неё считаются ставки текущих расходов.",
  ],
  premium: [
    "An entry charge that raises the price you pay for a unit.",
    "Плата за вход, которая увеличивает цену пая при покупке.",
  ],
  commission: [
    "A charge taken out of the payment, before any unit is bought.",
    "Плата, которую вычитают из платежа до покупки паёв.",
  ],
  discount: [
    "An exit charge that lowers the price paid back for a unit. It is not a saving for you.",
    "Плата за выход, которая уменьшает цену пая при погашении. Вопреки названию, вы на ней теряете.",
  ],
  running: [
    "The manager's fee, the service providers' fees and expenses. They come out of the unit price day by day, so you never see a bill.",
    "Вознаграждения управляющей компании и инфраструктуры и прочие расходы. Они понемногу вычитаются из цены пая, поэтому отдельно вы их не платите и не замечаете.",
  ],
  lot: [
    "The units from one purchase, with their own date and cost.",
    "Паи, купленные за один раз. У каждой партии своя дата и стоимость покупки.",
  ],
  fifo: [
    "First in, first out: a sale takes the oldest lots first.",
    "«Первым пришёл — первым ушёл»: сначала погашаются самые старые партии.",
  ],
  entry: [
    "The day on which units are credited to or debited from the register. Holding periods run between entries.",
    "День, когда паи зачисляют на счёт в реестре или списывают с него. Срок владения считается от зачисления до списания.",
  ],
  window: [
    "The days on which an interval fund takes orders. All of them get one price.",
    "Дни, когда интервальный фонд принимает заявки. Цена для всех заявок интервала одна.",
  ],
  channel: [
    "Where an order is filed: with the manager, an agent or online. Minimums and charges may differ.",
    "Место подачи заявки: управляющая компания, агент или онлайн. Минимальные суммы и ставки могут различаться.",
  ],
  nominee: [
    "A depositary that stands in the register for its clients' units.",
    "Депозитарий, на счёте которого в реестре учитываются паи его клиентов.",
  ],
  trustee: [
    "A firm that holds and manages units on a client's behalf.",
    "Компания, которая держит паи клиента и управляет ими.",
  ],
  qualified: [
    "An investor whom the law, by wealth or experience, lets buy riskier products.",
    "Инвестор, которому по закону, с учётом капитала или опыта, доступны более рискованные инструменты.",
  ],
  twin: [
    "An imaginary investor who makes your payments on the same days, in the market itself, with no fees or tax.",
    "Эталон для сравнения: те же суммы, вложенные в те же дни напрямую в рынок, без комиссий и налога.",
  ],
  xirr: [
    "The one yearly rate that accounts for all your payments and receipts on their dates.",
    "Единая годовая ставка, которая учитывает все ваши платежи и поступления с их датами.",
  ],
  riy: [
    "The twin's yearly return less yours: all costs as one figure a year.",
    "На сколько ваша годовая доходность ниже, чем у вложения без издержек. Так все издержки сводятся к одной годовой ставке.",
  ],
  relief: [
    "A Russian resident's gain on units of an open-ended fund held for over three years is free of tax, up to a cap.",
    "Доход резидента РФ от паёв открытого фонда, которыми он владел больше трёх лет, не облагается налогом в пределах лимита.",
  ],
  iis: [
    "A Russian resident's account that refunds the tax on part of their salary and frees gains from tax, if no money leaves it for five to ten years, by the year of opening.",
    "Счёт резидента РФ, по которому возвращают налог с части зарплаты и не облагают доход, если не выводить деньги от пяти до десяти лет, в зависимости от года открытия.",
  ],
  exchange: [
    "Turning units into those of the same manager's other fund, with no premium, discount or tax.",
    "Замена паёв паями другого фонда той же компании, без надбавки, скидки и налога.",
  ],
  merger: [
    "The manager joins one fund to another, and every holder's units are converted.",
    "Управляющая компания присоединяет один фонд к другому, и паи всех владельцев конвертируются.",
  ],
  split: [
    "Each unit becomes several, and the price falls in proportion.",
    "Каждый пай превращается в несколько, а цена уменьшается во столько же раз.",
  ],
  formation: [
    "A fund's first weeks, when units have a fixed price and cannot be sold.",
    "Первые недели фонда, когда цена пая фиксирована, а погасить паи нельзя.",
  ],
  suspension: [
    "A period in which the fund refuses purchases, or all orders.",
    "Период, когда фонд не принимает заявки на покупку либо не принимает никаких заявок.",
  ],
  "wind-up": [
    "The end of a fund: its assets are sold and the money is shared among the holders.",
    "Закрытие фонда: активы продают, а деньги делят между владельцами паёв.",
  ],
}) satisfies Record<keyof typeof glossaryNames, unknown>;
