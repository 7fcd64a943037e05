import {parseScenario, type Scenario} from "fundcost";
import {keptWith, type Mine, type MyRow, mineIn, type RowPlace, scenarioOfRow} from "fundcost/mine";
import type {Notebook} from "fundcost/notebook";
import {pageUrl} from "./address.js";
import {attempt} from "./attempt.js";
import {blankNotebook} from "./blank.js";
import {type Lens, lens, opened} from "./open.js";
import {select, selected} from "./plan.js";

// The notebook's sheet works on a scenario. A row of My portfolio is shown to it as one, and its edits go to the row.

export const findRow = ({accounts}: Mine, {account, row}: RowPlace): MyRow | undefined => accounts[account]?.rows[row];

export const withRow = (mine: Mine, place: RowPlace, row: MyRow): Mine => ({
  ...mine,
  accounts: mine.accounts.map((one, i) => (i === place.account ? {...one, rows: one.rows.with(place.row, row)} : one)),
});

/** A row's deals as a scenario whose real holding it is. */
export function scenarioAt(whole: Notebook, place: RowPlace): Scenario | undefined {
  const mine = mineIn(whole);
  const row = findRow(mine, place);
  if (!row) return undefined;
  if (row.inScenario) return whole.scenario;
  const usual = blankNotebook().scenario;
  const {market = usual.market, usdRub = usual.usdRub} = whole.scenario;
  return attempt(() => parseScenario(scenarioOfRow({mine, plan: {...whole.scenario, market, usdRub}}, place))).value;
}

/** The parts of the document that take in a change to that scenario, or to its unfinished rows. */
export function partsFor(whole: Notebook, place: RowPlace, parts: Partial<Notebook>): Partial<Notebook> {
  const mine = mineIn(whole);
  const before = findRow(mine, place);
  const {scenario} = parts;
  const holding = scenario?.holdings[scenario.account ?? 0];
  if (!before || before.inScenario) return parts;
  if (!scenario || !holding) return {};
  const {holds, bought, value, topUp} = before;
  const drafts = "drafts" in parts ? parts.drafts : before.drafts;
  const own = Object.entries({holds, bought, value, topUp, drafts}).filter(([, given]) => given);
  const next = withRow(mine, place, {...holding, ...Object.fromEntries(own), orders: scenario.orders});
  const {processing} = scenario;
  return {
    mine: keptWith(whole, next).mine,
    ...(processing !== whole.scenario.processing && {scenario: {...whole.scenario, processing}}),
  };
}

const lensOn = (place: RowPlace): Lens => ({
  id: opened.peek().id,
  view(whole) {
    const row = findRow(mineIn(whole), place);
    const scenario = row && !row.inScenario ? scenarioAt(whole, place) : undefined;
    return scenario && {format: "notebook", version: 1, scenario, ...(row?.drafts && {drafts: row.drafts})};
  },
  put: (whole, parts) => partsFor(whole, place, parts),
});

export function sheetUrl({account, row}: RowPlace): string {
  const url = new URL(pageUrl("notebook"), location.href);
  url.searchParams.set("row", `${account}.${row}`);
  return url.href;
}

/** Puts in the sheet the row that the address names, if it names one. */
export function openRowInAddress(): void {
  const [, account, row] = /^(\d+)\.(\d+)$/.exec(new URLSearchParams(location.search).get("row") ?? "") ?? [];
  if (!account || !row) return;
  const place = {account: Number(account), row: Number(row)};
  const {notebook} = opened.peek();
  const real = notebook.scenario.account ?? 0;
  if (!findRow(mineIn(notebook), place)?.inScenario) lens.value = lensOn(place);
  else if (selected.peek() !== real) select(real);
}
