import type {Currency, Fund, HoldingResult, RefusalReason, RefusedDeal, Remedy, Warning} from "fundcost";
import {termCrossed} from "fundcost";
import {common, countries} from "./common.js";
import {date, list, money, number, percent} from "./format.js";
import {fill, local, messages, type Template} from "./language.js";
import {trading} from "./trading.js";

export const reasons = messages({
  "qualified-only": ["For qualified investors only", "Только для квалифицированных инвесторов"],
  "not-eligible": ["Not open to this investor", "Недоступно такому инвестору"],
  "no-units": ["No units to sell", "Нет паёв для погашения"],
  "below-minimum": ["Below the minimum", "Меньше минимума"],
  suspended: ["Dealing is suspended", "Операции приостановлены"],
  "no-new-contracts": ["No new contracts are being made", "Новые договоры не заключаются"],
  forming: ["The fund is not formed yet", "Фонд ещё не сформирован"],
  "formation-failed": ["The fund did not raise its sum", "Фонд не собрал нужную сумму"],
  "formation-full": ["The sum for formation is already raised", "Сумма для формирования уже собрана"],
  lapsed: [
    "The order lapsed as the fund is wound up; its units are paid with everyone's",
    "Фонд прекращается, поэтому заявка не исполнена; за эти паи заплатят наравне со всеми",
  ],
  "fund-closed": ["The fund has ceased to deal", "Фонд прекратил операции"],
  "not-provided": ["This fund's rules do not provide for it", "Правила этого фонда такого не предусматривают"],
  "not-triggered": ["The fund is not wound up", "Фонд не прекращается"],
  "no-price": ["No price", "Нет цены"],
  "means-not-taken": ["Orders are not taken this way", "Таким способом заявки не принимают"],
  "outside-window": ["The money came outside a window", "Деньги поступили вне срока приёма заявок"],
  "stale-appraisal": ["The appraisal is too old", "Оценка устарела"],
  "units-pending": ["Some units are not entered yet", "Часть паёв ещё не зачислена"],
  "wrong-form": ["The order breaks the form or procedure", "Нарушены форма или порядок подачи заявки"],
  "no-papers": ["The papers for an account are missing", "Нет документов для открытия лицевого счёта"],
  "barred-person": ["The law bars this person from holding units", "По закону это лицо не вправе владеть паями"],
  "regulator-ban": ["The regulator has banned such orders", "Регулятор запретил такие операции"],
  "target-suspended": ["The other fund has stopped issuing units", "Другой фонд приостановил выдачу паёв"],
  "target-forming": ["The other fund is not formed yet", "Другой фонд ещё не сформирован"],
  "target-winding-up": ["The other fund is being wound up", "Другой фонд прекращается"],
  "unfit-securities": ["The securities are pledged, or not permitted", "Бумаги в залоге или не разрешены декларацией"],
  "no-depositary-consent": ["The depositary has not consented", "Нет согласия специализированного депозитария"],
}) satisfies Record<RefusalReason, Template>;

export const remedies = messages({
  "qualified-investor": [
    "It takes the order from a qualified investor.",
    "Заявку примут от квалифицированного инвестора.",
  ],
  "resident-company": ["A company must be resident.", "Организация должна быть резидентом."],
  "owner-account": [
    "Only the money's owner may join, which we read as barring nominees and trustees.",
    "Вступить в фонд может только собственник денег; считаем, что номинальным держателям и управляющим он закрыт.",
  ],
  "in-person": ["File it in person.", "Подайте заявку лично."],
  "pay-on": ["The next day to pay is {date}.", "Ближайший день для оплаты — {date}."],
  "appraised-from": ["It must be dated {date} or later.", "Нужна оценка не ранее {date}."],
  "buy-first": ["Buy units first.", "Сначала купите паи."],
  "positive-price": ["The modelled price has fallen to zero.", "Модельная цена упала до нуля."],
  trigger: [
    "That takes orders for {percent} of the units, with no purchases due.",
    "Для этого нужны заявки на {percent} паёв при отсутствии покупок.",
  ],
  channels: ["Open channels: {channels}.", "Доступные каналы: {channels}."],
  amount: ["It accepts {amount} or more.", "Минимальная сумма — {amount}."],
  units: ["The least number of units is {units}.", "Минимальное число паёв: {units}."],
  "from-date": ["File on {date} or later.", "Подайте заявку не раньше {date}."],
  "priced-date": [
    "Prices run from {first} to {last}; an order waits 90 days at most.",
    "Цены есть с {first} по {last}; заявка ждёт не дольше 90 дней.",
  ],
}) satisfies Record<Exclude<Remedy["kind"], "none">, Template>;

export const dealNotes = messages({
  "waited-for-price": ["The order waited for the next published price.", "Заявка ждала следующей опубликованной цены."],
  "stands-as-stated": [
    "The rules would refuse this order, but your statement shows it as done, so it counts.",
    "По правилам в этой заявке отказали бы, но по выписке она исполнена, поэтому учтена.",
  ],
  "opening-lot": [
    "Units held from before. Any premium paid for them is not known.",
    "Паи, купленные раньше. Надбавка по ним неизвестна.",
  ],
  "to-reinvest": ["The money goes on new units.", "Деньги идут на покупку паёв."],
  "sold-all-held": [
    "More was asked for than was held, so everything held was sold.",
    "В заявке больше, чем есть на счёте, поэтому погашено всё.",
  ],
});

export const warnings = messages({
  foreignOffIis: [
    "An IIS holds only Russian funds, so this one is taxed as usual and brings no refunds.",
    "На ИИС можно держать только российские фонды, поэтому этот облагается как обычно и вычетов не даёт.",
  ],
  kindOffIis: [
    "An IIS holds only open-ended and exchange-traded funds, so this one is taxed as usual and brings no refunds.",
    "На ИИС можно держать только открытые и биржевые фонды, поэтому этот облагается как обычно и вычетов не даёт.",
  ],
  transfer: [
    "Tax on a gift, inheritance or private sale of units is not modelled. Later sales are taxed on the first holder's cost and dates, which may not be the new holder's.",
    "Налог при дарении, наследовании и продаже паёв другому лицу не рассчитывается. Налог при погашении посчитан по расходам и датам первого владельца; у нового они могут быть другими.",
  ],
  securities: [
    "Tax on securities paid into a fund is not modelled. Their value is taken as the cost of the units.",
    "Налог при передаче бумаг в оплату паёв не рассчитывается. Расходами на паи считаем стоимость бумаг.",
  ],
  calendar: [
    "{country}: working days outside {firstYear}–{lastYear} are estimated.",
    "{country}: производственный календарь есть на {firstYear}–{lastYear} годы, для остальных лет рабочие дни определены приблизительно.",
  ],
  market: [
    "The market path ends on {date}; its last value is held after that.",
    "Данные о рынке заканчиваются {date}; дальше берётся последнее значение.",
  ],
  prices: [
    "The published prices end on {date}; units are valued at the last one.",
    "Опубликованные цены заканчиваются {date}; паи оценены по последней.",
  ],
  usdRub: [
    "The USD/RUB path ends on {date}; its last value is held after that.",
    "Курс доллара задан по {date}; дальше берётся его последнее значение.",
  ],
  lowPrice: [
    "{fund}: the modelled unit price is so low that its rounding moves the cost by {amount}. A higher start price in the settings removes this.",
    "{fund}: модельная цена пая так мала, что её округление меняет издержки на {amount}. Чтобы этого избежать, увеличьте начальную цену в настройках.",
  ],
  rounding: [
    "{fund}: {amount} of the cost of {total} is the rounding of prices and units. It is no fee, and decides no rank.",
    "{fund}: в издержках ({total}) на округление цен и паёв приходится {amount}. Это не комиссия, и при сравнении фондов оно не учитывается.",
  ],
  split: [
    "{fund}: the published prices do not move by the ratio of the split of {date}, so the figures may be far off. If the prices already allow for it, say so under “Market paths, real prices and exchange rate”.",
    "{fund}: при дроблении {date} опубликованные цены не меняются в нужное число раз, поэтому в расчёте возможна большая ошибка. Если дробление в ценах уже учтено, отметьте это в разделе с ценами и курсом.",
  ],
  splitAdjusted: [
    "{fund}: the prices are marked as adjusted for splits, but they jump at the split of {date}, so the figures may be far off.",
    "{fund}: отмечено, что дробление в ценах учтено, но {date} цена резко меняется, поэтому в расчёте возможна большая ошибка.",
  ],
  termEnds: [
    "{fund}: its term ends on {date}{clause}, within your plan. We assume that it renews, as it does unless the fund closes.",
    "{fund}: срок договора истекает {date}{clause}, раньше конца вашего плана. Считаем, что он продлится: так будет, если фонд не прекратят.",
  ],
  termNotice: [
    "{fund}: the contract would end on {date}{clause}, within your plan. We assume that it renews, as it does unless either side gives notice by {notice}.",
    "{fund}: договор истёк бы {date}{clause}, раньше конца плана. Считаем, что он продлится: так будет, если по {notice} ни одна из сторон не заявит об отказе.",
  ],
  formationEnd: [
    "{fund}: by the rules ({clause}) formation would end on {date}. Your dates are used.",
    "{fund}: по правилам ({clause}) формирование закончилось бы {date}. В расчёте взяты ваши даты.",
  ],
  windUpEnd: [
    "{fund}: by the rules ({clause}) holders are paid by {date}. Your date is used.",
    "{fund}: по правилам ({clause}) выплата должна пройти не позже {date}. В расчёте взята ваша дата.",
  ],
  lossCarry: [
    "{fund}: it is not known whether a loss in this kind of fund can be set against later gains.",
    "{fund}: неизвестно, можно ли перенести убыток по фонду такого типа на следующие годы.",
  ],
  claim: [
    "{fund}: a tax return for {year} could claim back {amount} for earlier years' losses.",
    "{fund}: подав декларацию за {year} год, можно вернуть {amount} налога за убытки прошлых лет.",
  ],
  end: [
    "The valuation day is before the last deal, so units are valued on {date}.",
    "День оценки раньше последней сделки, поэтому паи оценены на {date}.",
  ],
  taxYears: [
    "Tax is an estimate; after {year} it assumes that year's rates.",
    "Налог рассчитан приблизительно; для следующих лет взяты ставки {year} года.",
  ],
  company: [
    "Nothing is withheld from a company. It pays its own profit tax, and the figure is an estimate.",
    "С организации налог не удерживают. Налог на прибыль она платит сама; показана оценка.",
  ],
  belarus: [
    "The Belarus tax rate is an assumption that we could not confirm.",
    "Ставка налога в Беларуси — допущение, подтвердить её нам не удалось.",
  ],
});

export const channelName = (fund: Fund, id: string): string => {
  const channel = fund.channels.find((one) => one.id === id);
  return channel ? local(channel.name) : id;
};

function remedyText(remedy: Remedy, fund: Fund, currency: Currency): string {
  switch (remedy.kind) {
    case "channels":
      return remedies.channels({channels: list(remedy.channels.map((id) => channelName(fund, id))) || common.none()});
    case "amount": {
      const own = remedy.currency === currency ? "" : ` (${money(remedy.minimum, remedy.currency)})`;
      return remedies.amount({amount: money(remedy.amount, currency) + own});
    }
    case "none":
      return "";
    case "trigger":
      return remedies.trigger({percent: percent(remedy.percent)});
    case "units":
      return remedies.units({units: number(remedy.units)});
    case "from-date":
      return remedies["from-date"]({date: date(remedy.date)});
    case "pay-on":
    case "appraised-from":
      return remedies[remedy.kind]({date: date(remedy.date)});
    case "priced-date":
      return remedies["priced-date"]({first: date(remedy.first), last: date(remedy.last)});
    default:
      return fill(remedies[remedy.kind]);
  }
}

/** Why an order was refused, under which clause, and what would be accepted. */
export function refusalText(
  {reason, clause, remedy}: Pick<RefusedDeal, "reason" | "clause" | "remedy">,
  fund: Fund,
  currency: Currency,
): string {
  return `${reasons[reason]()}${clause ? ` (${common.clause({clause})})` : ""}. ${remedyText(remedy, fund, currency)}`.trim();
}

interface Warned {
  readonly column: {readonly name: string; readonly fund: Fund};
  readonly result: HoldingResult;
  readonly currency: Currency;
}

function termTexts({column, result}: Warned): string[] {
  const end = termCrossed(column.fund, result);
  if (!end) return [];
  const clause = end.clause ? ` (${common.clause({clause: end.clause})})` : "";
  const values = {fund: column.name, date: date(end.date), clause};
  return [end.noticeBy ? warnings.termNotice({...values, notice: date(end.noticeBy)}) : warnings.termEnds(values)];
}

export type WarningCode = Warning["code"] | "claim" | "term";

export const warningTexts = (outcome: Warned): string[] => codedWarnings(outcome).map(({text}) => text);

export function codedWarnings(outcome: Warned): {code: WarningCode; text: string}[] {
  const {warnings: given, taxYears} = outcome.result;
  const isPriceTooLow = given.some(({code}) => code === "price-too-low");
  const claims = taxYears.flatMap(({year, currency, carriedLossRefund: refund}) =>
    refund && Number(refund) ? warnings.claim({fund: outcome.column.name, year, amount: money(refund, currency)}) : [],
  );
  const distinct = given.filter(({code}) => code !== "rounding-matters" || !isPriceTooLow);
  return [
    ...distinct.map((warning) => ({code: warning.code, text: warningText(warning, outcome)})),
    ...claims.map((text) => ({code: "claim", text}) as const),
    ...termTexts(outcome).map((text) => ({code: "term", text}) as const),
  ];
}

function warningText(warning: Warning, {column, result, currency}: Warned): string {
  switch (warning.code) {
    case "price-too-low":
      return warnings.lowPrice({fund: column.name, amount: money(result.costs.rounding, currency)});
    case "rounding-matters": {
      const {rounding, total} = result.costs;
      return warnings.rounding({fund: column.name, amount: money(rounding, currency), total: money(total, currency)});
    }
    case "prices-miss-split":
      return warnings[warning.adjusted ? "splitAdjusted" : "split"]({fund: column.name, date: date(warning.date)});
    case "beyond-rules": {
      const values = {
        fund: column.name,
        clause: common.clause({clause: warning.clause ?? ""}),
        date: date(warning.date),
      };
      return warnings[warning.event === "formation" ? "formationEnd" : "windUpEnd"](values);
    }
    case "tax-not-modelled":
      return warnings[warning.on]();
    case "payouts-missing":
      return trading.missing({fund: column.name});
    case "loss-carry-unknown":
      return warnings.lossCarry({fund: column.name});
    case "calendar-estimated":
      return warnings.calendar({...warning, country: countries[warning.calendar]()});
    case "path-extended":
      return warnings[warning.path]({date: date(warning.date)});
    case "end-before-deals":
      return warnings.end({date: date(warning.date)});
    case "tax-rates-assumed":
      return warnings.taxYears(warning);
    case "not-on-iis":
      return warning.reason === "foreign" ? warnings.foreignOffIis() : warnings.kindOffIis();
    case "tax-estimate":
      return warnings[warning.regime]();
  }
}
