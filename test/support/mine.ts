import {builtInCatalogue} from "../../lib/catalogue/index.js";
import {shiftDate} from "../../lib/index.js";
import {mineSchema} from "../../lib/mine/schema.js";

export const TODAY = "2026-09-15";

/** A fund of the built-in catalogue, as a row names it. */
export function listed(number: string) {
  const fund = builtInCatalogue.funds.find((entry) => entry.number === number)?.fund;
  if (!fund) throw new Error(`The catalogue has no fund ${number}`);
  return {fund, channel: fund.channels[0]?.id};
}

export const rough = (number: string, date: string, amount: number, value: number, topUp = 0) => ({
  ...listed(number),
  bought: {date, amount: String(amount)},
  value: {date: TODAY, amount: value.toFixed(2)},
  ...(topUp > 0 && {topUp: {amount: String(topUp)}}),
});

export const askedOf = (accounts: unknown[], {percent = "10", today = TODAY, ...more} = {}) => ({
  mine: mineSchema.parse({accounts, ...more}),
  plan: {
    investor: {person: "individual", account: "owner", resident: true, qualified: false},
    processing: "fastest",
    market: {kind: "growth", percent},
  } as const,
  today,
});

/** Ten dear funds with ten years of monthly purchases, on one account, so that all share their tax. */
export function tenFunds() {
  const numbers = ["0007", "0011", "0051", "0089", "0092", "0095", "0120", "0500", "3428", "4213"];
  const rows = numbers.map((number, i) =>
    rough(number, shiftDate(TODAY, {days: -3652 - i}), 100_000, 1_800_000 + 100_000 * i, 10_000),
  );
  return askedOf([{kind: "broker", rows}]);
}
