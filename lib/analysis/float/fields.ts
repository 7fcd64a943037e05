/**
 * Every field of a scenario and of a fund, and what the float ledger makes of it:
 * - `AGREED`: it follows the field, and the agreement tests give it values;
 * - `EXACT`: a scenario that sets the field runs on the exact ledger, as does one with a field that is not listed;
 * - `IDLE`: the field, and all within it, changes no figure unless an `EXACT` one is set too.
 *
 * An object lists the fields of a record or of a list's items, or else the values of a choice.
 */
export type Entry = typeof AGREED | typeof EXACT | typeof IDLE | {readonly [field: string]: Entry};
export const AGREED = "agreed";
export const EXACT = "exact";
const IDLE = "idle";

const all = (entry: Entry, ...names: string[]) => Object.fromEntries(names.map((name) => [name, entry]));
const agreed = (...names: string[]) => all(AGREED, ...names);
const idle = (...names: string[]) => all(IDLE, ...names);

const flag = agreed("true", "false");
const currency = agreed("RUB", "USD");
const country = agreed("RU", "BY");
const person = agreed("individual", "company");
const account = agreed("owner", "nominee", "trustee");
const dayCount = agreed("working", "calendar");
const source = idle("clause", "reading");

const precision = {decimals: AGREED, mode: agreed("half-up", "down"), ...source} as const;
const feeSteps = agreed("from", "percent");
const fee = {percent: AGREED, changes: feeSteps, bySize: feeSteps, ceiling: IDLE, uncapped: IDLE, ...source} as const;
const tiers = agreed("from", "to", "percent");
/** The float ledger is given each order's days by the exact one's timetable, and never reads these terms. */
const TIMETABLE = IDLE;

const channel: Entry = {
  ...idle("id", "name"),
  ...source,
  individualsOnly: flag,
  minimum: {amounts: all(agreed("first", "later"), "RUB", "USD"), ...source},
  entry: {
    method: agreed("premium", "commission"),
    basis: agreed("payment", "cumulative"),
    boundary: agreed("next-tier", "same-tier"),
    tiers: all(tiers, "RUB", "USD"),
    waivedFor: account,
    ...source,
  },
  exit: {
    unit: agreed("days", "years"),
    clock: agreed("lot", "first-entry"),
    tiers,
    earlier: {boughtBefore: AGREED, tiers},
    largeSales: {from: AGREED, tiers},
    waivedFor: account,
    waivedFromUnits: AGREED,
    ...source,
  },
};

const fund: Entry = {
  ...idle(
    "$schema",
    "version",
    "id",
    "basedOn",
    "listed",
    "onSale",
    "name",
    "shortName",
    "assets",
    "caveat",
    "edition",
  ),
  ...idle("assetKind", "amendments", "events", "books", "assetRules", "limits"),
  kind: agreed("open-ended", "interval", "bank-managed", "exchange-traded"),
  term: IDLE,
  payouts: EXACT,
  jurisdiction: country,
  calendar: country,
  currency,
  payment: {currency, alternative: {currency, person, resident: flag}, ...source},
  access: {qualifiedOnly: flag, residentCompaniesOnly: flag, ownersOnly: {true: AGREED, false: IDLE}, ...source},
  startPrice: {value: AGREED, invented: {true: AGREED, false: IDLE}, ...source},
  rounding: all(precision, "units", "price", "money", "dealingPrice"),
  running: {accrual: {days: dayCount, ...source}, ...all(fee, "manager", "depositary", "expenses"), cap: IDLE},
  netAssets: AGREED,
  dealing: {schedule: TIMETABLE, buy: TIMETABLE, sell: TIMETABLE, exchange: IDLE},
  handling: IDLE,
  laterPurchase: {when: agreed("while-held", "ever"), ...source},
  minimumSale: {units: AGREED, ...source},
  lotOrder: source,
  overselling: source,
  channels: channel,
};

const path = {
  kind: agreed("growth", "table", "curve", "replay"),
  ...agreed("percent", "points", "from"),
  ...idle("label", "preset"),
};
const market = {...path, currency, random: IDLE, typed: AGREED} as const;

export const SCENARIO_FIELDS: Entry = {
  ...idle("$schema", "version", "name", "securities", "book", "portfolio"),
  ...idle("deposit", "inflation", "target", "valuation", "journey", "cases"),
  fees: agreed("ceilings", "typical", "fixed"),
  currency,
  investor: {person, account, resident: flag, qualified: flag},
  orders: {
    type: {
      ...agreed("buy", "sell"),
      transfer: EXACT,
      ...all(EXACT, "exchange", "payout", "opening", "split", "merger", "suspension", "formation", "wind-up"),
    },
    ...all(EXACT, "course", "by", "unqualified"),
    ...agreed("date", "until", "amount", "units", "share", "rise", "day"),
    every: agreed("week", "month", "quarter", "year"),
    others: EXACT,
    inSecurities: {true: EXACT, false: IDLE},
    ...all(EXACT, "in", "stated", "ratio", "scope", "redeemedPercent", "purchasesDue"),
  },
  market,
  usdRub: {...path, start: AGREED, random: IDLE},
  end: AGREED,
  account: EXACT,
  processing: agreed("fastest", "slowest"),
  tax: agreed("none", "auto"),
  iis: agreed("salary", "opened", "usedElsewhere", "keyRate"),
  taxRates: agreed("company", "belarus", "belarusCompany"),
  holdings: {
    fund,
    ...agreed("channel", "exitChannel", "startPrice", "charges"),
    prices: {kind: agreed("table"), points: AGREED, ...idle("label", "adjusted")},
    market,
    running: agreed("manager", "depositary", "expenses"),
    broker: agreed("percent", "spread"),
    ...idle("label", "sister", "payouts"),
  },
};
