import {messages} from "../../../../i18n/language.js";

export const designer = messages({
  invalid: ["Mend the marked fields to see the effect.", "Исправьте отмеченные поля, чтобы увидеть результат."],
  note: [
    "Change any term to see its effect. The clients and the market are assumptions, which you set under “Clients”.",
    "Измените любое условие, чтобы увидеть результат. Клиенты и рынок — допущения: они задаются на вкладке «Клиенты».",
  ],
  noteIllustrative: [
    "Change any term to see its effect. The clients are illustrative, not any fund's real ones: replace them under “Clients”.",
    "Измените любое условие, чтобы увидеть результат. Клиенты условные: своих можно указать на вкладке «Клиенты».",
  ],
  steps: ["The study's steps", "Шаги расчёта"],
  baseline: ["Compared with", "База для сравнения"],
  variant: ["Variant", "Вариант"],
  newVariant: ["Variant {number}", "Вариант {number}"],
  draftOf: ["{fund}, draft", "{fund}, проект"],
  addVariant: ["Copy to a new variant", "Копировать в новый вариант"],
  deleteVariant: ["Delete this variant", "Удалить этот вариант"],
  strip: ["Manager's revenue: {before} → **{after}** ({change})", "Выручка УК: {before} → **{after}** ({change})"],
  startFrom: ["Start from", "Взять за основу"],
  copyOf: ["A copy of {fund}", "Копия: {fund}"],
  blank: ["A blank fund", "Фонд с нуля"],
  nameEn: ["Name in English", "Название по-английски"],
  nameRu: ["Name in Russian", "Название по-русски"],
  undo: ["Undo", "Отменить"],
  delete: ["Delete this fund", "Удалить этот фонд"],
  deleted: ["The fund is deleted.", "Фонд удалён."],
  autoSaved: [
    "Each valid change is kept in the document, and the fund appears beside the built-in ones on every page.",
    "Если ошибок нет, изменения сразу сохраняются в документе, а фонд виден на всех страницах рядом с остальными.",
  ],
  schedule: ["The schedule", "Тариф"],
  channel: ["Channel", "Канал"],
  together: ["Also change the channels that have the same tiers", "Применять ко всем каналам с той же шкалой"],
  aboveLimit: ["Above the legal {allowed}", "По закону — не более {allowed}"],
  from: ["From", "От"],
  to: ["To", "До"],
  rate: ["Rate", "Ставка"],
  andAbove: ["and above", "и выше"],
  tier: ["{table}, tier {number}: {field}", "{table}, ступень {number}: {field}"],
  addTier: ["Add a tier", "Добавить ступень"],
  dropEntry: ["No entry charge", "Без надбавки"],
  dropExit: ["No exit charge", "Без скидки"],
  entryIn: ["Entry charge, paid in {currency}", "Надбавка при оплате в {currency}"],
  original: ["Original", "Было"],
  proposal: ["Proposal", "Стало"],
  paymentAxis: ["Sum, {sign}", "Сумма, {sign}"],
  daysAxis: ["Days held", "Дней владения"],
  rules: ["How it is counted, and waivers", "Порядок расчёта и льготы"],
  method: ["Taken as", "Взимается как"],
  basis: ["Tier goes by", "Ступень зависит от"],
  boundary: ["A sum on a boundary is in", "Сумма на границе относится к"],
  unit: ["Counted in", "Единица срока"],
  clock: ["Counted from", "Срок считается от"],
  waivedFor: ["None for: {account}", "Не взимается: {account}"],
  waivedFromUnits: ["None from this many units", "Не взимается, если паёв не меньше"],
  addEarlier: ["Add rates for earlier units", "Добавить шкалу для ранее купленных паёв"],
  addLarge: ["Add rates for large sales", "Добавить шкалу для крупных погашений"],
  earlier: ["Earlier units {number}", "Ранее купленные паи {number}"],
  largeSales: ["Large sales {number}", "Крупные погашения {number}"],
  boughtBefore: ["{name}: entered before", "{name}: зачислены до"],
  worthFrom: ["{name}: worth at least", "{name}: на сумму от"],
  removeLadder: ["Remove these rates", "Убрать эту шкалу"],
  onExchange: [
    "An exchange-traded fund has no premium or discount. Its holders pay their broker's commission and the spread.",
    "У биржевого фонда нет надбавок и скидок: владельцы паёв платят комиссию брокера и спред.",
  ],
  feeSteps: ["Fees that change, and payouts", "Переменные ставки и выплата дохода"],
  varies: ["{fee}: the rate", "{fee}: ставка"],
  fromDate: ["From the date", "С даты"],
  fromSize: ["Net assets from", "При СЧА от"],
  netAssets: ["The fund's net assets", "СЧА фонда"],
  netAssetsHint: [
    "An assumption. Left empty, they are below every step.",
    "Это допущение. Если не указать, считаем, что СЧА ниже всех порогов.",
  ],
  payouts: ["Payouts", "Выплата дохода"],
  payoutPercent: ["Paid out, of the unit's value", "Размер выплат от стоимости пая"],
  channelTerms: ["This channel's name and minimums", "Название канала и минимальные суммы"],
  individualsOnly: ["Individuals only", "Только физические лица"],
  firstMinimum: ["First payment, at least, {currency}", "Минимальный первый платёж, {currency}"],
  laterMinimum: ["Later payments, at least, {currency}", "Минимальный последующий, {currency}"],
  addChannel: ["Add a channel", "Добавить канал"],
  removeChannel: ["Remove this channel", "Удалить этот канал"],
  newChannel: ["Channel {number}", "Канал {number}"],
  ceiling: ["Stated as “up to”", "Указано как «не более»"],
  accrual: ["Fees accrue by", "Дни начисления"],
  dealing: ["Dealing days and deadlines", "Приём заявок и сроки"],
  daily: [
    "With no windows, the fund deals on every working day.",
    "Если интервалы не заданы, фонд принимает заявки каждый рабочий день.",
  ],
  opens: ["Window {number} opens", "Интервал {number}: начало"],
  closes: ["Window {number} closes", "Интервал {number}: конец"],
  addWindow: ["Add a window", "Добавить интервал"],
  removeWindow: ["Remove the last window", "Убрать последний интервал"],
  deadline: ["Deadline", "Срок"],
  days: ["Days", "Дней"],
  counting: ["Counting", "Счёт дней"],
  after: ["After", "После"],
  other: ["Currency, calendar, access and rounding", "Валюта, календарь, доступ и округление"],
  kind: ["Type", "Тип"],
  jurisdiction: ["Law and tax of", "Юрисдикция"],
  calendar: ["Calendar", "Календарь"],
  valuedIn: ["Unit price in", "Валюта цены пая"],
  paidIn: ["Paid for in", "Валюта оплаты"],
  alternative: [
    "Non-resident companies may pay in the other currency",
    "Организации-нерезиденты могут платить в другой валюте",
  ],
  residentCompanies: ["Companies must be resident", "Организации — только резиденты"],
  later: ["A payment is a later one", "Платёж считается последующим"],
  minimumSale: ["Least sale, units", "Минимум погашения, паёв"],
  decimals: ["{what}: decimals", "{what}: знаков"],
  rounded: ["{what}: rounded", "{what}: округление"],
  notRounded: ["not rounded", "не округляется"],
  toMend: [
    "Fields to mend: {count}. They are marked where they are.",
    "Полей с ошибками: {count}. Они выделены в форме.",
  ],
  inChannel: ["Channel “{channel}”: {cause}", "Канал «{channel}»: {cause}"],
});

export const feeVariations = messages({
  none: ["Stays the same", "Не меняется"],
  changes: ["Changes on a date", "Меняется с даты"],
  bySize: ["Goes by the fund's size", "Зависит от СЧА"],
});
export const payoutChoices = messages({
  none: ["None", "Нет"],
  month: ["Each month", "Ежемесячно"],
  quarter: ["Each quarter", "Ежеквартально"],
});
export const entryMethods = messages({
  premium: ["A premium on the price", "Надбавка к цене"],
  commission: ["A commission out of the payment", "Комиссия из платежа"],
});
export const entryBases = messages({
  payment: ["This payment", "Этого платежа"],
  cumulative: ["The cumulative sum", "Накопленной суммы"],
});
export const boundaries = messages({
  "next-tier": ["The tier that it starts", "Следующей ступени"],
  "same-tier": ["The tier that it ends", "Предыдущей ступени"],
});
export const exitUnits = messages({days: ["Days", "Дни"], years: ["Calendar years", "Календарные годы"]});
export const clocks = messages({
  lot: ["Each lot's entry", "Зачисления каждой партии"],
  "first-entry": ["The holder's first entry", "Первого зачисления паёв"],
});
export const dayCounts = messages({
  working: ["Working days", "Рабочие дни"],
  calendar: ["Calendar days", "Календарные дни"],
});
export const anchors = messages({
  dealing: ["Acceptance, or the window's end", "Приёма заявки или конца интервала"],
  entry: ["Entry", "Записи в реестре"],
});
export const laterRules = messages({
  "while-held": ["While units are held", "Пока есть паи"],
  ever: ["After any purchase", "После любой покупки"],
});
export const roundedThings = messages({
  units: ["Units", "Паи"],
  price: ["Price", "Цена"],
  money: ["Money", "Деньги"],
  dealingPrice: ["Price with its charge", "Цена с надбавкой или скидкой"],
});
