import {type Cell, cellText, normalized} from "../formats/sheet.js";
import {headingWords} from "./heading-words.js";

export const SUMS_AND_UNITS = [
  "amount",
  "units",
  "price",
  "chargedPrice",
  "cash",
  "tax",
  "debit",
  "credit",
  "unitsIn",
  "unitsOut",
] as const;

/** What a column of a statement can mean. */
export const COLUMN_MEANINGS = [
  "date",
  "type",
  ...SUMS_AND_UNITS,
  "status",
  "instrument",
  "currency",
  "note",
  "every",
  "until",
  "statedUnits",
  "charge",
  "course",
  "ignore",
] as const;
export type ColumnMeaning = (typeof COLUMN_MEANINGS)[number];

const UNITS = "(units|shares|quantity|qty|па(и|ев|й)|кол во|количество|шт|цб|бумаг)";
const unitsThat = (verb: string) => new RegExp(`^(?!.*(сумма|amount))(?=.*${UNITS}).*(${verb})`);

export const STATED_CHARGE = /^(stated|statement) charge|^комиссия по выписке|^выписка комиссия/;

/** The first pattern that fits wins. Of several columns with one meaning, the one with the highest rank counts. */
const HEADINGS: readonly (readonly [RegExp, ColumnMeaning, rank?: number])[] = [
  [/^(stated|statement) units|^па(и|ев) по выписке|^выписка выдано/, "statedUnits"],
  [/^(stated|statement) price|^цена по выписке|^выписка цена/, "price", 5],
  [/^(stated|statement) (cash|money|received)|^деньги по выписке|^выписка получено/, "cash", 5],
  [/^(stated|statement) tax|^налог по выписке|^выписка налог/, "tax", 5],
  [STATED_CHARGE, "charge", 5],
  [/^(circumstances|обстоятельства)$/, "course"],
  [/^ordered amount|^сумма по заявке/, "amount", 1],
  [/^(until|to|end|end date|до|по|дата окончания)$/, "until"],
  [/^(every|repeat|frequency|повтор|периодичность)/, "every"],
  [
    /(^| )(репо|repo|swap)( |$)|2 й части|^статус (брокера|контрагента)|^(тип|вид) (рынка|дог|расчет|финансового)/,
    "ignore",
  ],
  [/дата.* (заявки|подачи|приема|поручения)|(order|application|request) date/, "date", 4],
  [
    /дата.* (сделки|заключен|операции)|(trade|deal|transaction|conclusion) date|^(date|дата)( и время| time)?$/,
    "date",
    3,
  ],
  [/(дата|date).*(расчет|постав|оплат|выплат|цены)|(settle\S*|payment|price|value|nav) date/, "date", 0],
  [/(^| )(date|дата|день|day|datetime)( |$)/, "date", 2],
  [/^(время|time|timestamp|when)/, "date", -1],
  [/status|статус|состояние|^state$|результат$/, "status"],
  [
    /^(валюта фонда|fund s currency)|валюта (комисс|цены|\S+ сбора|налога|номинала|лота)|(fee|commission|price) currency/,
    "ignore",
  ],
  [/^(валюта|currency|ccy|cur$)|currency$|код валюты/, "currency"],
  [
    /остат|баланс|сальдо|balance|holding|cumulative|нарастающ|после операции|прибыль|profit|gain|%|ставка|rate|нкд|accrued/,
    "ignore",
  ],
  [/(цена|стоимость (одного |1 )?пая|на (один|1) пай|price).*(надбавк|скидк|premium|discount|load)/, "chargedPrice"],
  [/^цена (одно|за|1 )/, "price"],
  [/^(комисси|commission|fee)\S* (и |and )?(налог|tax)/, "ignore"],
  [
    /к выплате|к получению|на руки|выплачено|после (налог|ндфл|удерж)|за вычетом (налог|ндфл)|after tax|^net( amount| proceeds| cash|$)/,
    "cash",
  ],
  [/(сумма|amount|total).* (с учетом|включая|incl\S*|с комисс\S*)/, "amount", 4],
  [/(сумма|amount).* (без|до|before|excl\S*) /, "amount", 2],
  [/(сумма|amount).* (после|за вычетом|after|less) /, "amount", 4],
  [/база|base|taxable|(^| )(ндс|vat)( |$).*комисс|^(тип|вид|дата) комисс/, "ignore"],
  [/налог|ндфл|(^| )tax/, "tax"],
  [/комисс|надбавк|скидк|вознагражд|сбор|(^| )(fees?|comm|commissions?|charges?|premium|discount|load)( |$)/, "charge"],
  [/isin/, "instrument", 3],
  [/^курс( |$)/, "price", 0],
  [/^(номер|№|#|no|id|ref\S*|account|счет|лицевой)( |$)|^(?!number of).* (number|no|id|№)$/, "ignore"],
  [/цена|price|расчетная стоимость|стоимость (одного |1 |инвестиционного )?пая|^(nav|рсп)( |$)|unit value/, "price"],
  [/^(куплено продано|bought sold)( |$)/, "units"],
  [unitsThat("(зачисл|выдан|приход|куплен|bought).*(списан|погашен|расход|продан|sold)"), "units"],
  [/^(сумма )?(зачисл\S* списан|списан\S* зачисл|приход расход|дебет кредит|debit credit)/, "amount", 1],
  [/^(куплено|bought)$/, "unitsIn"],
  [/^(продано|sold)$/, "unitsOut"],
  [unitsThat("зачисл|выдан|приход|куплен|покупк|credit|issued|bought|buy|purchased| in$"), "unitsIn"],
  [unitsThat("списан|погашен|расход|продан|продаж|debit|redeemed|sold|sell| out$"), "unitsOut"],
  [/^(сумма )?(дебет|списан|расход)|^(debit|withdrawals?|(paid|money) out)( |$)/, "debit"],
  [/^(сумма )?(кредит|зачисл|приход|поступлен)|^(credit|deposits?|(paid|money) in)( |$)/, "credit"],
  [/сумма (сделки|операции|по договору)|(deal|trade|transaction|total) (amount|value)/, "amount", 3],
  [/сумма|объем сделки|amount|^sum( |$)|consideration|proceeds/, "amount", 2],
  [
    /^(тип|вид) (цб|актива|инструмента|ценной|счета|фонда)|(asset|security|account|instrument) (type|class)|лот|lots/,
    "ignore",
  ],
  [new RegExp(`^(number of |no of |число |объем )?${UNITS}( |$)|(quantity|units|шт)$`), "units"],
  [/^(cash|money|payment|total|value|деньги|платеж|стоимость|объем|итого|оборот)/, "amount", 0],
  [/описание|коммент|примечан|основание|назначение|содержание|description|comment|note|details|memo|narrative/, "note"],
  [
    /операци|направлен|действие|^(тип|вид|заявка|сделка|покупка|купля)|(^| )(type|side|action|operation|activity|direction|category)|^(order|buy|transaction|b s)/,
    "type",
  ],
  [/тикер|ticker|symbol|^код|^code|secid/, "instrument", 2],
  [
    /фонд|пиф|инструмент|бумага|^цб|актив|эмитент|наименование|название|fund|security|instrument|asset|scheme|product|^(p )?name/,
    "instrument",
  ],
];

export function readHeading(cell: Cell | undefined): {meaning: ColumnMeaning; rank: number} | undefined {
  const words = headingWords(cell);
  const [, meaning, rank = 1] = HEADINGS.find(([pattern]) => pattern.test(words)) ?? [];
  return meaning && {meaning, rank};
}

export type Operation = "buy" | "sell" | "payout" | "cancelled" | "reversal" | "fee" | "interest" | "transfer";

const CANCELLED =
  /отмен|отклон|отказ|аннулир|отозван|сторн|не ?исполн|cancel|reject|revers|declin|refus|fail|void|expired/;
const BUY =
  /^(b|к)$|(^| )(buy|bought|purchas|subscri|reinvest|dr[i]?p$|open(ed)? position|position open|issue|issuance|allot|покуп|купить|куплен|купля|приобрет|выдач|выдан|взнос|реинвест)/;
const SELL = /^s$|(^| )(sell|sale|sold|rede[em]|repurchas|closed? position|position close|прода|погаш|погасить|выкуп)/;
const PAYOUT =
  /выплат\S* (\S+ )?доход|доход\S* по па|дивиденд|^доход$|payout|dividend|distribution|^income( payment)?$/;
const NOT_DEALS: readonly (readonly [RegExp, Operation])[] = [
  [/сторно( |$)|сторнирование|reversal|^отмена |^cancel(lation)? /, "reversal"],
  [CANCELLED, "cancelled"],
  [/(^| )(комисси|вознагражд|налог|ндфл|сбор|плата|надбавка|скидка|(fees?|commissions?|tax|charges?)( |$))/, "fee"],
  [/процент|купон|interest|coupon/, "interest"],
  [
    /перевод|обмен|конверт|возврат|наличн|наслед|дарени|(^| )(репо|валюты|repo|fx)( |$)|transfer|exchange(?! traded)|switch|conver|refund/,
    "transfer",
  ],
];
const MONEY_MOVED = /пополнен|вывод|ввод|deposit|withdraw|top up/;
const CASH_MOVED =
  /^(зачислен|списан|поступлен|внесен|снят|перечислен)\S* (д с|дс|денег|денежных|средств)(?!.*сделк)|^(cash|funds?) (in|out|received|added)$/;
/** A fund's name, or "net of fees", says nothing of what was done. */
const ASIDES =
  /«[^»]*»|"[^"]*"|[(,;] ?(надбавк|скидк|комисси|ндфл|налог|fee|commission|tax|load)[^()\d]{0,20}\d[^()]*|([(,;] ?удержан|с уч[её]том|со? (удержан|надбавк|скидк|комисси|вычет)|за вычетом|за минусом|включая|в т\.? ?ч|(?:^|\P{L})(без|net of|incl|with|after|less)(?:uding|\.)? ).*/giu;

/** What a phrase says was done. One that names both sides says nothing. */
export function readOperation(cell: Cell | undefined): Operation | undefined {
  const text = cellText(cell).slice(0, 300);
  const words = normalized(text.replace(ASIDES, " ")) || normalized(text);
  const other = NOT_DEALS.find(([pattern]) => pattern.test(words));
  if (other) return other[1];
  if (CANCELLED.test(normalized(text))) return "cancelled";
  const [buys, sells] = [BUY.test(words), SELL.test(words)];
  if (buys && sells) return undefined;
  if (MONEY_MOVED.test(words)) return "transfer";
  if (buys || sells) return buys ? "buy" : "sell";
  if (PAYOUT.test(words)) return "payout";
  return CASH_MOVED.test(words) ? "transfer" : undefined;
}

/** The side that a phrase names, whatever else it says. */
export function sideNamed(cell: Cell | undefined): "buy" | "sell" | undefined {
  const [buys, sells] = [BUY.test(normalized(cell)), SELL.test(normalized(cell))];
  return buys === sells ? undefined : buys ? "buy" : "sell";
}

const DONE =
  /^(заявка |сделка |полностью |fully )?(и|исп|заключена|подтверждена|исполнен[ао]?|выполнен[ао]?|проведен[ао]?|завершен[ао]?|рассчитана|успешно|да|done|executed|filled|completed?|settled|processed|confirmed|success(ful)?|ok|yes)( полностью| in full)?$/;

const PENDING =
  /обработ|ожида|принят|нов(ая|ый)|активн|на исполнении|в работе|снята|черновик|pending|processing|progress|open|new|draft|submitted/;

/** Whether a status is neither of a deal that was carried out nor of one that plainly was not. */
export const isUnknownStatus = (cell: Cell | undefined): boolean =>
  statusFault(cell) === "not-done" && !PENDING.test(normalized(cell));

/** Why a row with this status is no deal, if it is not. */
export function statusFault(cell: Cell | undefined): "cancelled" | "not-done" | undefined {
  const words = normalized(cell);
  if (!words || DONE.test(words)) return undefined;
  return CANCELLED.test(words) ? "cancelled" : "not-done";
}

const CURRENCIES = {
  BYN: /byn|бел\S* руб/i,
  RUB: /₽|руб|\bru[br]\b|\d ?р\.?$|^(643|810)$/i,
  USD: /\$|usd|долл|^840$/i,
  EUR: /€|\beur|евро/i,
  GBP: /£|gbp/i,
  CNY: /cny|юан/i,
};

export const currencyIn = (text: string): string | undefined =>
  Object.entries(CURRENCIES).find(([, pattern]) => pattern.test(text))?.[0];

/** The sheet's other kinds of row, by the names that it copies and exports them under. */
const OWN_KINDS: readonly (readonly [RegExp, Readonly<Record<string, unknown>>])[] = [
  [/^(exchange|обмен)$/, {type: "exchange"}],
  [/^(opening lot|входящий остаток)$/, {type: "opening"}],
  [/^(buy in the sister fund|покупка в родственном)$/, {type: "buy", in: "sister"}],
  [/^(sell in the sister fund|продажа в родственном)$/, {type: "sell", in: "sister"}],
  [/^(exchange back|обратный обмен)$/, {type: "exchange", in: "sister"}],
  [/^(sell for securities|погашение бумагами)$/, {type: "sell", inSecurities: true}],
  [/^(buy with securities|покупка за бумаги)$/, {type: "buy", inSecurities: true}],
  [/^(holder found unqualified|владелец без квалификации)$/, {type: "sell", unqualified: true}],
  [
    /^(unqualified paid in securities|без квалификации бумагами)$/,
    {type: "sell", unqualified: true, inSecurities: true},
  ],
  [/^(gift of all units|дарение всех паев)$/, {type: "transfer", by: "gift"}],
  [/^(inheritance of all units|наследование всех паев)$/, {type: "transfer", by: "inheritance"}],
  [/^(all units to a buyer|все паи покупателю)$/, {type: "transfer", by: "sale"}],
  [/^(all units to own account|все паи на свой счет)$/, {type: "transfer", by: "own-account"}],
  [/^(split|дробление)$/, {type: "split"}],
  [/^(merger|объединение)$/, {type: "merger"}],
  [/^(suspension|приостановка)$/, {type: "suspension"}],
  [/^(suspension of purchases|приостановка выдачи)$/, {type: "suspension", scope: "purchases"}],
  [/^(suspension of new contracts|приостановка новых договоров)$/, {type: "suspension", scope: "new-contracts"}],
  [/^(formation|формирование)$/, {type: "formation"}],
  [/^(winding up|прекращение)$/, {type: "wind-up"}],
  [/^(winding up purchases due|прекращение при покупках)$/, {type: "wind-up", purchasesDue: true}],
];

export const ownKind = (cell: Cell | undefined): Readonly<Record<string, unknown>> | undefined =>
  OWN_KINDS.find(([pattern]) => pattern.test(normalized(cell)))?.[1];
