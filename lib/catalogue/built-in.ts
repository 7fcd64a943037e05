import quartiles from "../../data/catalogue/fee-quartiles.json";
import figures from "../../data/catalogue/funds.json";
import type {LocalText} from "../basics/fields.js";
import {tickerOf} from "./aliases.js";
import {defineFund} from "./definition.js";
import {assetsOf} from "./describe.js";
import type {Catalogue, CatalogueFund, FundType, Strategy} from "./entry.js";

/** Some of today's funds, for when there is no showcase to read. */
export const builtInCatalogue: Catalogue = {
  asOf: figures.asOf,
  funds: figures.funds.map(({rulesDate, running, payouts, channels, readings = [], ...listed}) => {
    const strategy = listed.strategy as Strategy;
    const assets = assetsOf(listed.name, listed.benchmark, strategy);
    const ticker = tickerOf(listed.isin);
    return {
      ...listed,
      type: listed.type as FundType,
      strategy,
      ...(ticker && {ticker}),
      assets,
      paysOut: !!payouts,
      fund: defineFund({...listed, assets, asOf: figures.asOf, rulesDate, running, payouts, channels}),
      unread: [],
      readings: readings as CatalogueFund["readings"],
    };
  }),
};

/** The lower quartile, the median and the upper quartile, in percent a year. */
type Quartiles = readonly [string, string, string];

export interface FeeQuartiles {
  readonly asOf: string;
  readonly source: LocalText;
  /** `total` adds the ceilings on infrastructure fees and expenses to the manager's fee. */
  readonly types: Readonly<
    Record<
      Exclude<FundType, "closed-end">,
      {readonly count: number; readonly manager: Quartiles; readonly total: Quartiles}
    >
  >;
}

export const feeQuartiles = quartiles as unknown as FeeQuartiles;
