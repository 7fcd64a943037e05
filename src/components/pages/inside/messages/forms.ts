import {messages} from "../../../../i18n/language.js";

export const formTitles = messages({
  certificate: ["Share certificate", "Долевой сертификат"],
  statement: ["Holder's statement", "Выписка для вверителя"],
  profit: ["Profit certificate", "Справка о прибыли"],
  purchase: ["Application to buy units", "Заявка на приобретение паёв"],
  redemption: ["Application to redeem units", "Заявка на погашение паёв"],
  exchange: ["Application to exchange units", "Заявка на обмен паёв"],
  consent: ["Consent to take securities", "Согласие на выдел имущества"],
});

export const formAnswers = messages({
  certificate: [
    "After the deal of {date}, the certificate shows {balance} worth {value}.",
    "После сделки {date} в сертификате значится: {balance} на сумму {value}.",
  ],
  statement: [
    "From {from} to {to}, the holding's value went from {openingValue} to {closingValue}.",
    "С {from} по {to} стоимость доли изменилась с {openingValue} до {closingValue}.",
  ],
  profit: [
    "Units bought for {cost} were redeemed at a value of {gross}, so the certified profit is {profit}.",
    "Паи стоили {cost} при покупке и {gross} при выкупе, поэтому прибыль по справке — {profit}.",
  ],
  purchase: [
    "The application of {date} asks for units for {amount}.",
    "Заявка от {date} — на покупку паёв на {amount}.",
  ],
  redemption: [
    "The application of {date} names {units}, and no sum: the rules set the price.",
    "В заявке от {date} указано количество — {units}, а не сумма: цену определяют правила.",
  ],
  exchange: [
    "The application of {date} asks to exchange {units} for another fund's.",
    "В заявке от {date} к обмену на паи другого фонда указано количество — {units}.",
  ],
  consent: [
    "Of the {due} due, {inSecurities} comes in securities, but only if the holder signs this.",
    "Из причитающихся {due} ценными бумагами выдаётся {inSecurities}, но только с письменного согласия владельца.",
  ],
});

export const forms = messages({
  openEnded: [
    "The application of {date} names no sum: it asks for units on this payment and on every later one.",
    "В заявке от {date} нет суммы: паи по ней выдаются при этом платеже и при каждом следующем.",
  ],
  incomplete: [
    "Your data do not give every figure for {date}, so some fields stay blank.",
    "На {date} в ваших данных есть не все цифры, поэтому часть полей не заполнена.",
  ],
  form: ["Form", "Бланк"],
  asOf: ["As of {date}", "По состоянию на {date}"],
  deal: ["Date", "Дата"],
  applicant: ["Holder", "Владелец"],
  from: ["From", "Начало периода"],
  to: ["To", "Конец периода"],
  fromNotebook: [
    "The dates and figures are those of the orders in your document.",
    "Даты и суммы взяты из заявок вашего документа.",
  ],
  changeOrders: ["Change them in the notebook", "Изменить их в блокноте"],
  example: [
    "This is an example: none of your deals in this fund calls for this form. Add one in the notebook.",
    "Это пример: среди ваших сделок в этом фонде нет подходящей. Её можно добавить в блокноте.",
  ],
  asQualified: [
    "The fund is for qualified investors only, so we take you to be one.",
    "Фонд — только для квалифицированных инвесторов, поэтому считаем вас таковым.",
  ],
  none: [
    "We do not hold this fund's forms: only the five funds whose rules we have read have them.",
    "Бланков этого фонда у нас нет: они есть только для пяти фондов, правила которых мы разобрали.",
  ],
  elsewhere: ["Other forms", "Другие бланки"],
  notHere: [
    "This fund's rules do not provide for these, but another's do.",
    "В правилах этого фонда таких бланков нет, но они есть у других.",
  ],
  details: ["Fill in names and details", "Вписать имя и реквизиты"],
  private: [
    "These stay in this browser. No link, file or backup carries them.",
    "Эти данные остаются в вашем браузере и не попадают ни в ссылки, ни в файлы, ни в резервные копии.",
  ],
  unsaved: [
    "The browser will not store these details, so a reload will lose them.",
    "Браузер не сохраняет эти данные: после перезагрузки страницы они пропадут.",
  ],
  tooLong: ["At most {limit} characters fit.", "Длина — не больше {limit} знаков."],
  forget: ["Erase all my details", "Стереть все мои данные"],
  specimen: ["Specimen. Not valid for filing", "Образец. Не для подачи"],
  source: [
    "Drawn up by Fundcost, not by the fund, in our own layout and words. Fields from the {edition} rules: {places}.",
    "Составлено в Fundcost, а не фондом; оформление и формулировки наши. Поля — по правилам в редакции {edition} года: {places}.",
  ],
  appendix: ["appendix {appendix}", "прил. {appendix}"],
  registered: ["{by}, No. {number} of {date}", "{by}, № {number} от {date}"],
  modelled: [
    "Prices are modelled, not the fund's own, and so are the units and sums that follow from them.",
    "Стоимость пая смоделирована, а не опубликована фондом; то же относится к рассчитанным по ней паям и суммам.",
  ],
  published: [
    "Prices are the published ones that you loaded.",
    "Стоимость пая — из загруженных вами опубликованных данных.",
  ],
  stated: ["Prices are those stated in your own deals.", "Стоимость пая — из ваших собственных сделок."],
  converted: [
    "Payments are converted from your plan's currency at its assumed exchange rate.",
    "Платежи пересчитаны из валюты вашего плана по заданному в нём курсу.",
  ],
  certificateNote: [
    "Our reading: the value is the units held at this deal's price. After a purchase at a branch, it is due by {date}.",
    "Наше прочтение: стоимость доли — паи по цене этой сделки. При покупке в отделении сертификат оформляют не позднее {date}.",
  ],
  statementNote: [
    "It opens at the price of the day before the period. Asked for on the period's last day, it is due by {date}.",
    "На начало периода берётся стоимость пая за предыдущий день. По запросу от последнего дня периода выписку направляют не позднее {date}.",
  ],
  profitNote: [
    "Our reading: oldest units first, before both commissions and tax. A loss shows as zero. It is issued no earlier than the payment.",
    "Наше прочтение: первыми выкупаются самые ранние паи; комиссии и налог не вычитаются. При убытке прибыль равна нулю. Справку выдают не раньше выплаты.",
  ],
  unvalued: [
    "Net assets and the table of assets are filled in only for a day that you have valued under “{tab}”.",
    "Чистые активы и их структура заполняются только на день, оценённый вами на вкладке «{tab}».",
  ],
  valued: [
    "The fund's assets are your own valuation, which gives {price} a unit; the holding is valued at your plan's prices.",
    "Активы фонда — по вашей оценке, которая даёт {price} за пай; доля оценена по ценам вашего плана.",
  ],
  assets: ["The fund's assets on {date}", "Активы фонда на {date}"],
  operations: ["Operations in the period", "Операции за период"],
  noOperations: ["None", "Не было"],
  summed: [
    "Too many to list: a shorter period shows each.",
    "Показаны итоги: за более короткий период видна каждая операция.",
  ],
  manyLots: [
    "The units came from too many purchases to list here ({count}). The notebook shows each.",
    "Покупок, из которых сложились эти паи, слишком много для бланка ({count}). Все они видны в блокноте.",
  ],
  lots: ["Bought on", "Дата покупки"],
  securities: ["Securities", "Ценные бумаги"],
  units: ["Units", "Паи"],
  quantity: ["Quantity", "Количество"],
  sum: ["Sum", "Сумма"],
  share: ["Share", "Доля"],
});

export const applicants = messages({
  person: ["Individual", "Физическое лицо"],
  company: ["Company", "Юридическое лицо"],
  nominee: ["Nominee", "Номинальный держатель"],
});

export const movements = messages({
  purchase: ["Paid in", "Взнос"],
  redemption: ["Redeemed", "Выкуп"],
  other: ["Transfer", "Перевод"],
});

export const formWords = messages({
  yes: ["Yes", "Да"],
  no: ["No", "Нет"],
  sell: ["The holder's application", "Заявка владельца"],
  "wind-up": ["The fund's winding up", "Прекращение фонда"],
  RUB: ["Russian rouble", "Российский рубль"],
  USD: ["US dollar", "Доллар США"],
});

export const companyFields = messages({
  name: ["Company's full name", "Полное наименование"],
  identity: ["Registration document", "Документ о регистрации"],
  signatoryIdentity: ["Signatory's identity document", "Документ, удостоверяющий личность подписанта"],
});

export const formFields = messages({
  fund: ["Fund", "Фонд"],
  manager: ["Manager", "Управляющий"],
  registration: ["Rules registered", "Регистрация правил"],
  currency: ["Fund's currency", "Валюта фонда"],
  filed: ["Date filed", "Дата подачи"],
  accepted: ["Date accepted", "Дата приёма"],
  paid: ["Date paid", "Дата выплаты"],
  replaces: ["Cancels an earlier certificate", "Аннулирует прежний сертификат"],
  from: ["Period starts", "Начало периода"],
  to: ["Period ends", "Конец периода"],
  amount: ["Sum paid in", "Сумма взноса"],
  charge: ["Entry commission", "Комиссия за присоединение"],
  units: ["Number of units", "Количество паёв"],
  balance: ["Units held", "Количество номинальных паёв"],
  price: ["Value of a unit", "Стоимость пая"],
  value: ["Value of the holding", "Стоимость доли"],
  gross: ["Their value at redemption", "Их стоимость при выкупе"],
  cost: ["Their value when bought", "Их стоимость при покупке"],
  profit: ["Profit", "Прибыль"],
  due: ["Sum due, before tax", "Причитается до налога"],
  inSecurities: ["Value of the securities", "Стоимость ценных бумаг"],
  remainder: ["The rest, in money", "Остаток деньгами"],
  ground: ["Ground for redemption", "Основание погашения"],
  wantsSecurities: ["Asks for securities instead of money", "Требование о выделе имущества"],
  openingPrice: ["Unit's value at the start", "Стоимость пая на начало"],
  closingPrice: ["Unit's value at the end", "Стоимость пая на конец"],
  openingValue: ["Holding's value at the start", "Стоимость доли на начало"],
  closingValue: ["Holding's value at the end", "Стоимость доли на конец"],
  change: ["Change, operations included", "Изменение с учётом операций"],
  openingAssets: ["Fund's net assets at the start", "СЧА фонда на начало"],
  closingAssets: ["Fund's net assets at the end", "СЧА фонда на конец"],
  name: ["Full name", "Фамилия, имя, отчество"],
  birth: ["Date of birth", "Дата рождения"],
  citizenship: ["Citizenship", "Гражданство"],
  identity: ["Identity document", "Документ, удостоверяющий личность"],
  taxId: ["Taxpayer number", "Номер налогоплательщика"],
  address: ["Registered address", "Адрес регистрации"],
  postal: ["Postal address", "Почтовый адрес"],
  phone: ["Telephone", "Телефон"],
  taxResident: ["Owner is a Russian tax resident (yes or no)", "Владелец — налоговый резидент РФ (да или нет)"],
  signatory: ["Signatory and position", "Подписант и его должность"],
  representative: ["Representative and their document", "Представитель и его документ"],
  authority: ["Proof of authority", "Основание полномочий"],
  owner: ["Owner of the units and their document", "Владелец паёв и его документ"],
  payer: ["Owner of what is paid in", "Собственник передаваемого имущества"],
  notify: ["Where to send the notice", "Куда направить уведомление"],
  place: ["Place", "Место"],
  account: ["Account in the register", "Лицевой счёт в реестре"],
  bank: ["Bank details", "Банковские реквизиты"],
  bankAccount: ["Account at the manager's bank", "Счёт в банке управляющего"],
  depo: ["Nominees and depo accounts", "Номинальные держатели и счета депо"],
  target: ["Fund to exchange into", "Фонд, на паи которого идёт обмен"],
  targetAccount: ["Account in that fund, if any", "Лицевой счёт в том фонде, если есть"],
  property: ["Securities in that sum, if any", "Ценные бумаги в составе этой суммы, если есть"],
  payerDepo: ["Account that they come from", "Счёт депо или лицевой счёт, с которого они передаются"],
  ownerUnits: ["Units on the owner's depo account", "Паёв на счёте депо владельца"],
  number: ["Application number", "Номер заявки"],
  time: ["Time accepted", "Время приёма"],
  payment: ["Payment order, if already paid", "Платёжный документ при предоплате"],
  other: ["Other details", "Иные сведения"],
  issued: ["Date of issue", "Дата выдачи"],
  replyBy: ["Last day to reply", "Последний день для ответа"],
  replyTo: ["How to reply", "Способ ответа"],
  agrees: ["Holder agrees (yes or no)", "Владелец согласен (да или нет)"],
  decided: ["Date of that choice", "Дата решения"],
  holderSigns: ["Signed by the holder or a representative", "Подпись владельца или представителя"],
  clerkSigns: ["Signed by whoever accepted it", "Подпись принявшего заявку"],
  managerSigns: ["Signed for the manager, with name", "Подпись и фамилия представителя управляющего"],
});

export const declarations = messages({
  thisSum: ["Please issue units for this sum.", "Прошу выдать паи на эту сумму."],
  everyPayment: [
    "Please issue units whenever a payment of mine reaches the fund.",
    "Каждый мой платёж в фонд прошу направлять на выдачу паёв.",
  ],
  irrevocable: ["This application cannot be withdrawn.", "Отозвать эту заявку нельзя."],
  knowsRules: ["I have read the fund's rules.", "Правила фонда мне известны."],
  ownsMoney: ["The money belongs to whoever is acquiring the units.", "Деньги принадлежат тому, кто приобретает паи."],
  acceptsLoss: [
    "I accept them, the fees and the risk of loss: I may get back less than I paid in.",
    "Принимаю их, тарифы и риск убытка: вернуть можно меньше, чем внесено.",
  ],
  noGuarantee: [
    "Units may rise or fall in value, and nobody guarantees a return.",
    "Паи могут и дорожать, и дешеветь; доход никем не гарантирован.",
  ],
  restInMoney: [
    "Any rest is paid in money, within the rules' time limits. Without consent, all of it is.",
    "Остаток выплачивается деньгами в сроки, установленные правилами. Без согласия деньгами выплачивается вся сумма.",
  ],
});

export const assetLines = messages({
  total: ["All assets", "Всего активов"],
  till: ["Cash in the till", "Деньги в кассе"],
  securities: ["Securities", "Ценные бумаги"],
  bonds: ["Bonds", "Облигации"],
  "state-bonds": ["State", "Государственные"],
  "local-bonds": ["Local government", "Местных органов власти"],
  "corporate-bonds": ["Corporate", "Корпоративные"],
  shares: ["Shares", "Акции"],
  "other-securities": ["Other securities", "Прочие бумаги"],
  nonResident: ["of which non-residents'", "из них нерезидентов"],
  stakes: ["Stakes", "Доли"],
  metals: ["Precious metals", "Драгоценные металлы"],
  loans: ["Loans to banks", "Кредиты банкам"],
  deposits: ["Deposits", "Вклады"],
  accounts: ["Bank accounts", "Деньги на счетах"],
  "derivatives-and-other": ["Derivatives and other", "Производные и прочее"],
  receivables: ["Receivables", "Дебиторская задолженность"],
});
