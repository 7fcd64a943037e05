import {type Asset, type AssetKind, assetSchema, MOST_ASSETS} from "../backoffice/valuation/schema.js";
import type {Currency} from "../basics/fields.js";
import {fail, InputError, quoted} from "../basics/problems.js";
import {problemsOf, validate} from "../basics/validate.js";
import {momentOf, settleDateOrder} from "./formats/conventions.js";
import {type Column, readRecords} from "./formats/records.js";
import {cellText, normalized, type Sheet} from "./formats/sheet.js";

const words = (names: string) => new RegExp(`^(${names})$`);
const text = (names: string): Column => ({heading: words(`(${names})( %.*)?`), needsHeading: true});
const figure = (names: string): Column => ({...text(names), isNumber: true});

const DATES = {
  priceDate: text("price ?date|дата цены|дата котировки"),
  accruedFrom: text("accrued ?from|начисляется с"),
  due: text("due|unpaid due on|срок оплаты|не оплачено срок"),
  bankruptOn: text("bankrupt ?on|bankruptcy published|дата банкротства|сообщение о банкротстве"),
  frozenOn: text("frozen ?on|delisted and frozen|делистинг с заморозкой"),
  convertedOn: text("converted ?on|дата конвертации"),
};
const FLAGS = {
  nonResident: text("non ?resident( issuer)?|(эмитент )?нерезидент"),
  spunOff: text("spun ?off|получены при выделении"),
};
const COLUMNS = {
  name: text("name|asset|security|название|наименование|актив|бумага"),
  kind: text("kind|type|class|вид|вид актива|тип|класс"),
  currency: text("currency|валюта"),
  amount: figure("amount|sum|сумма"),
  quantity: figure("quantity|количество|кол во"),
  face: figure("face|face value|номинал"),
  multiplier: figure("multiplier|множитель"),
  price: figure("price|close|closing price|цена|цена закрытия"),
  lastValuation: figure("last ?valuation|последняя переоценка"),
  rate: figure("rate|coupon|ставка|купон"),
  dayCount: text("day ?count|база начисления"),
  issuerPrice: figure("issuer ?(s )?price|цена эмитента"),
  split: figure("split|дробление"),
  consolidation: figure("consolidation|консолидация"),
  cost: figure("cost|average cost|средняя цена покупки"),
  ...DATES,
  ...FLAGS,
};

const KINDS: Readonly<Record<AssetKind, RegExp>> = {
  account: words("(money on )?account|(деньги на )?счете?"),
  till: words("(cash in the )?till|касса|деньги в кассе"),
  deposit: words("deposit|вклад|депозит"),
  loan: words("loan( to a bank)?|кредит банку|межбанковский кредит"),
  "state-bond": words("(state|government) bonds?|(гос|государственн.. )облигаци[яи]"),
  "local-bond": words("(local|municipal) (authority )?bonds?|облигаци[яи] местных органов"),
  "corporate-bond": words("corporate bonds?|корпоративн.. облигаци[яи]"),
  share: words("shares?|акци[яи]"),
  "fund-share": words("fund shares?|etf|акци[яи] фонда"),
  structured: words("structured( security)?|структурн.. бумаг[аи]"),
  derivative: words("derivative|futures?|option|производный инструмент|фьючерс|опцион"),
  stake: words("stake( in a company)?|доля( в компании)?"),
  metal: words("(precious )?metal|драгоценный металл|драгметалл"),
  income: words("income( received)?|полученный доход"),
  receivable: words("receivable|дебиторская задолженность"),
  other: words("other( property)?|прочее( имущество)?"),
};

function isYes(field: string, cell: string): true | undefined {
  if (words("yes|y|true|да|1|истина").test(normalized(cell))) return true;
  if (words("no|n|false|нет|0|ложь").test(normalized(cell))) return undefined;
  return fail(field, "not-one-of", {value: quoted(cell), known: "yes, no, да, нет"});
}

/**
 * Reads a table with English or Russian headings as a valuation's `assets`, and lists the headings that it left
 * unread. A row that says it is in another currency than `currency` is turned down, as nothing is converted.
 */
export function readAssets(sheet: Sheet, currency: Currency): {assets: Asset[]; unread: string[]} {
  const {headings, rows} = readRecords(sheet, COLUMNS);
  if (!headings.kind) fail("file", "showcase-columns", {known: "kind (вид)"});
  if (!rows.length) fail("file", "too-few", {limit: 1});
  if (rows.length > MOST_ASSETS) fail("file", "too-many-rows", {limit: MOST_ASSETS});
  const dates = Object.keys(DATES) as (keyof typeof DATES)[];
  const order = settleDateOrder(rows.flatMap(({row, cells}) => dates.map((field) => ({row, cell: cells[field]}))));

  const assetOf = ({currency: stated, ...cells}: (typeof rows)[number]["cells"]): Asset => {
    if (stated && stated.toUpperCase() !== currency)
      fail("currency", "not-one-of", {value: quoted(stated), known: currency});
    const kind = Object.entries(KINDS).find(([, names]) => names.test(normalized(cells.kind)))?.[0] ?? cells.kind;
    const read = Object.entries(cells).map(([field, cell]) => {
      if (field in DATES) return [field, momentOf(cell, order, sheet.date1904)?.date ?? cell];
      return [field, field in FLAGS ? isYes(field, cell) : cell];
    });
    return validate(assetSchema, {...Object.fromEntries(read.filter(([, value]) => value !== undefined)), kind});
  };
  const assets: Asset[] = [];
  const problems = rows.flatMap(({row, cells}) =>
    problemsOf(() => assets.push(assetOf(cells))).map((one) => ({...one, field: `row ${row}.${one.field}`})),
  );
  if (problems.length) throw new InputError(problems);

  const used = Object.values(headings);
  const header = sheet.rows.find((cells) => used.every((one) => cells.some((cell) => normalized(cell) === one))) ?? [];
  const isRead = (i: number) =>
    used.includes(normalized(header[i])) &&
    header.findIndex((cell) => normalized(cell) === normalized(header[i])) === i;
  return {assets, unread: header.map(cellText).filter((heading, i) => heading && !isRead(i))};
}
