import {anniversary, type Day, FIRST_DATE, LAST_DATE, toDay, toIso} from "../basics/day.js";
import {Dec} from "../basics/decimal.js";
import {date} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {defaultRates} from "../funds/defaults.js";
import {openPath} from "../market/path.js";
import type {Points, RatePath} from "../market/path-schema.js";
import type {Portfolio} from "../portfolio/schema.js";
import type {Asked} from "./answers.js";

const YEARS = 5;
const PERCENT = "10";
/** Thirty years of any faster rise or fall would take prices out of their range. */
const PERCENT_RANGE = [-30, 60] as const;
/** Every order that is filed by the horizon is priced and paid within this many days of it. */
const DAYS_TO_SETTLE = 60;

/** What is assumed of the time ahead, and the fields that all the holdings share. */
export interface Outlook {
  readonly today: Day;
  readonly years: number;
  readonly horizon: Day;
  /** The last day for which a price may be wanted. */
  readonly last: Day;
  /** The growth of every fund before its fees, in percent a year. */
  readonly percent: string;
  readonly shared: Pick<Portfolio, "version" | "currency" | "investor" | "market" | "usdRub" | "fees" | "processing">;
}

export const pointOf = (day: Day, level: number): Points[number] => [toIso(day), new Dec(level).toFixed()];

/** USD/RUB with dates of its own, so that it is the same whichever rows are run. */
function pinnedRate({mine, plan, today}: Asked, last: Day): RatePath {
  const given = mine.usdRub ?? (plan.usdRub?.kind === "table" ? plan.usdRub : undefined);
  const flat = plan.usdRub?.kind === "growth" ? plan.usdRub.start : defaultRates.usdRub.value;
  if (!given) return {kind: "growth", percent: "0", start: flat};
  if (given.kind === "table" || given.kind === "curve") return given;
  const rows = mine.accounts.flatMap((account) => account.rows);
  const dates = rows.flatMap(({bought, orders = []}) =>
    [...orders, ...(bought ? [bought] : [])].map((one) => one.date),
  );
  const origin = toDay([...dates, today].sort()[0] ?? today);
  if (given.kind === "replay") {
    const shift = origin - toDay(given.from);
    return {kind: "table", points: given.points.map(([day, rate]) => [toIso(toDay(day) + shift), rate])};
  }
  const path = openPath(given, origin, "usdRub");
  const ends = [Math.max(toDay(FIRST_DATE), origin - DAYS_TO_SETTLE), last];
  return {kind: "curve", points: ends.map((day) => pointOf(day, path.at(day)))};
}

export function outlookOf(asked: Asked): Outlook {
  const {mine, plan} = asked;
  const today = toDay(validate(record({today: date}), {today: asked.today}).today);
  const years = mine.years ?? YEARS;
  const last = Math.min(anniversary(today, years) + DAYS_TO_SETTLE, toDay(LAST_DATE));
  const steady = plan.market?.kind === "growth" ? plan.market.percent : PERCENT;
  const percent = new Dec(steady).clamp(...PERCENT_RANGE).toFixed();
  return {
    ...{today, years, last, percent},
    horizon: last - DAYS_TO_SETTLE,
    shared: {
      version: 1,
      currency: mine.currency ?? "RUB",
      // One who holds a fund for qualified investors is one. The funds to move to go by the plan's own investor.
      investor: {...plan.investor, qualified: true},
      market: {kind: "growth", percent},
      usdRub: pinnedRate(asked, last),
      processing: plan.processing,
      ...(plan.fees && {fees: plan.fees}),
    },
  };
}
