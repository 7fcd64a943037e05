import type {Moment, OrderCase} from "fundcost/inside";
import {messages, type Template} from "../../../../i18n/language.js";

export const orderCases = messages({
  sold: ["Units are bought, and sold 18 months later", "Паи куплены и через 18 месяцев погашены"],
  bought: ["A plain purchase", "Обычная покупка"],
  "paid-late": ["The money comes after the order", "Деньги пришли позже заявки"],
  "below-minimum": ["Only half the minimum is paid", "Внесена половина минимальной суммы"],
  "account-fails": ["The money cannot be sent back", "Деньги не удаётся вернуть на счёт"],
  suspended: ["Issue is suspended the next working day", "На следующий рабочий день выдача приостановлена"],
  "wrong-form": ["The order breaks the procedure", "Нарушен порядок подачи заявки"],
  "no-papers": ["The account's papers are missing", "Нет документов для открытия счёта"],
  "barred-person": ["The law bars the buyer", "Покупатель не вправе владеть паями"],
  "regulator-ban": ["The regulator bans issue", "Регулятор запретил выдачу"],
  "by-post": ["The order is sent by post", "Заявка отправлена почтой"],
  "by-email": ["The order is sent by e-mail", "Заявка отправлена по электронной почте"],
  "paid-in-securities": ["Units are paid for in securities", "Паи оплачены ценными бумагами"],
  "stale-appraisal": ["The securities' appraisal is old", "Оценка бумаг устарела"],
  "no-details": ["The seller's bank details are missing", "Нет реквизитов для выплаты"],
  "given-away": ["Units are given away, then sold", "Паи подарены, затем погашены"],
  inherited: ["Units are inherited, then sold", "Паи унаследованы, затем погашены"],
  "own-account": ["Units move to the holder's other account", "Паи переведены на другой свой счёт"],
  "sold-for-securities": ["A sale is paid in securities", "При погашении выданы бумаги"],
  "securities-declined": ["The holder declines securities", "Владелец отказался от бумаг"],
  unqualified: ["The holder is found not to be qualified", "Владелец оказался без квалификации"],
}) satisfies Record<OrderCase, Template>;

export const moments = messages({
  appraised: ["The securities are appraised", "Бумаги оценены"],
  filed: ["The order is received", "Заявка получена"],
  found: ["The holder is found not to be qualified", "Выяснилось, что у владельца нет квалификации"],
  "money-arrives": ["The money arrives", "Деньги поступили"],
  accepted: ["The order is taken", "Заявка принята"],
  priced: ["The day of the price", "День, на который берётся цена"],
  entered: ["The entry in the register", "Запись в реестре"],
  details: ["Bank details arrive", "Получены реквизиты"],
  paid: ["The last day to pay", "Последний день выплаты"],
  refused: ["Refused", "Отказ"],
  returned: ["The last day to return the payment", "Последний день возврата оплаты"],
  notary: [
    "After this day, unreturned money goes to a notary",
    "После этого дня невозвращённые деньги передают нотариусу",
  ],
  suspended: ["Issue is suspended", "Выдача приостановлена"],
  resumed: ["The last day of the suspension", "Последний день приостановки"],
  transferred: ["The units pass to another account", "Паи переходят на другой счёт"],
}) satisfies Record<Moment["kind"], Template>;

export const life = messages({
  waited: [
    "The order stands, and counts from the money's day, {date}.",
    "Заявка остаётся в силе, а сроки идут со дня поступления денег, {date}.",
  ],
  question: ["What becomes of an order?", "Что происходит с заявкой?"],
  example: [
    "An example through “{channel}”: the longest times that the rules allow, modelled prices, no tax.",
    "Пример для канала «{channel}»: предельные сроки по правилам, модельные цены, без налога.",
  ],
  bought: [
    "{amount} buys **{units}**, entered by **{date}** at the price of {priced}.",
    "На {amount} выдают **{units}** не позднее **{date}** по цене на {priced}.",
  ],
  sold: [
    "After {days} on the account the discount is {percent}, and **{amount}** is paid by **{date}**.",
    "Срок владения — {days}, скидка — {percent}; **{amount}** выплатят не позднее **{date}**.",
  ],
  delivered: [
    "The holder gets securities worth **{securities}** and **{amount}** in money by **{date}**.",
    "Владелец получит бумаги на **{securities}** и **{amount}** деньгами не позднее **{date}**.",
  ],
  returnedBy: [
    "The payment of **{amount}** goes back in full by **{date}**.",
    "Оплату, **{amount}**, вернут полностью не позднее **{date}**.",
  ],
  returned: [
    "The payment of **{amount}** goes back in full; the rules set no day for that.",
    "Оплату, **{amount}**, вернут полностью; срок правилами не установлен.",
  ],
  what: ["What happens", "Что случилось"],
  filedOn: ["Date of the purchase", "Дата покупки"],
  notInRules: [
    "We found nothing on that case in this fund's rules, so a usual order is shown.",
    "О таком случае мы в правилах этого фонда ничего не нашли, поэтому показана обычная заявка.",
  ],
  days: ["Day by day", "День за днём"],
  later: ["{days} later", "Промежуток — {days}"],
  atPrice: ["{price} a unit", "{price} за пай"],
  steps: ["The steps, with their clauses", "Расчёт по шагам и пункты правил"],
  open: ["Open in the notebook", "Открыть в блокноте"],
  transfer: ["Transfer of units", "Переход паёв"],
  forOwnOrders: ["Exchanges and securities", "Обмен и ценные бумаги"],
  appraisal: ["How long is an appraisal good for?", "Сколько действует оценка?"],
  appraisedOn: ["Date of the appraisal", "Дата оценки"],
  appraisalLife: [
    "It may set a dealing price until **{dealing}**, when the next is due. For net assets alone it may serve until **{netAssets}**, if the fund's valuation rules allow.",
    "Для цены выдачи и погашения она годится до **{dealing}**; к этому дню нужна новая. Только для расчёта СЧА — до **{netAssets}**, если это допускают правила определения СЧА.",
  ],
  securitiesNote: [
    "A sale in securities takes whole ones from this list, in its order, and the rest in money.",
    "При погашении имуществом бумаги выдаются целыми, по порядку этого списка, а остаток — деньгами.",
  ],
  proRata: [
    "On winding up, holders who consent may share these securities by their units.",
    "При прекращении фонда эти бумаги с согласия владельцев можно разделить пропорционально паям.",
  ],
  share: ["The holder's share of all units", "Доля владельца во всех паях"],
  taken: ["Securities that this share takes", "Бумаги, приходящиеся на эту долю"],
  quantity: ["Number", "Количество"],
  worth: ["Worth", "Стоимость"],
});
