import {builtInCatalogue} from "../../lib/catalogue/index.js";
import {parseNotebook, writeNotebookLink} from "../../lib/notebook/index.js";
import {STARTING, TODAY} from "./site.js";

export const listed = (number) => builtInCatalogue.funds.find((entry) => entry.number === number);

/** A row of rough facts in a fund of the built-in catalogue, as the form makes it. */
export function typedRow(number, value, date, amount, topUp) {
  const {fund, assets} = listed(number);
  return {
    fund,
    channel: fund.channels[0].id,
    holds: {assets},
    value: {date: TODAY, amount: value},
    bought: {date, amount},
    ...(topUp && {topUp: {amount: topUp}}),
  };
}

export const atManager = (...rows) => ({
  kind: "manager",
  name: builtInCatalogue.funds.find(({fund}) => fund === rows[0].fund).manager,
  rows,
});

/** Dear funds bought long ago and lately, and a cheap one. */
export const HELD = {
  accounts: [
    atManager(
      typedRow("0011", "900000", "2021-03-15", "400000", "5000"),
      typedRow("0007", "520000", "2023-07-01", "350000"),
    ),
    {kind: "broker", rows: [typedRow("3915", "240000", "2025-01-15", "200000")]},
  ],
};

const documentOf = (mine) =>
  parseNotebook({
    ...parseNotebook({
      version: 1,
      currency: "RUB",
      ...STARTING,
      orders: [],
      holdings: [{fund: "sber-balanced", channel: "agent"}],
    }),
    mine,
  });

/** What the page asks of the library for these funds. */
export function askedOf(funds) {
  const {mine, scenario} = documentOf(funds);
  return {mine, plan: scenario, today: TODAY};
}

export const linkToMine = async (mine, lang = "en") =>
  `portfolio.html?lang=${lang}#${await writeNotebookLink(documentOf(mine))}`;
