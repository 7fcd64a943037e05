import {at} from "../../basics/arrays.js";
import {type Day, toDay} from "../../basics/day.js";
import {Dec, moneyText} from "../../basics/decimal.js";
import {type Currency, whole} from "../../basics/fields.js";
import {validate} from "../../basics/validate.js";
import type {DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {openLedgers} from "../../ledger/open.js";
import type {HoldingResult} from "../../report/result.js";
import {parseWholeScenario} from "../whole-scenario.js";
import type {Form, FormFigure} from "./forms.js";

export interface PaperFigure {
  readonly value: string;
  /** A `word` is `yes`, `no`, or the type of the deal that is the ground for the paper. */
  readonly of: Currency | "units" | "date" | "word";
}

/** What the ledger has to say on one document. A figure that it cannot give is absent, and stays blank. */
export interface Paper {
  readonly kind: Form["kind"];
  readonly date: string;
  readonly prices: HoldingResult["prices"];
  readonly figures: {readonly [Name in FormFigure]?: PaperFigure | undefined};
  /** Set when a sum on it was converted from the scenario's currency. */
  readonly converted?: boolean;
  /** The last day for issuing it, where the rules set one. */
  readonly issueBy?: string | undefined;
  /** The lots behind a profit, each at its purchase's price. */
  readonly lots?: readonly {readonly date: string; readonly units: string; readonly value: string}[];
  readonly securities?: DoneDeal["securities"];
}

export const figureOf = (value: string | undefined, of: PaperFigure["of"]): PaperFigure | undefined =>
  value === undefined ? undefined : {value, of};

export const worth = (units: string, price: string): string => moneyText(new Dec(units).times(price));

/** A holding's ledger with all its orders taken, and with prices up to `until` at least. */
export function ledgerOf(input: unknown, holding: number, until?: Day): Ledger {
  const scenario = parseWholeScenario(input);
  const place = validate(whole(0, scenario.holdings.length - 1), holding, "holding");
  const ledger = at(openLedgers(scenario, {explains: true}), place);
  if (until !== undefined) ledger.position.extendPrices(until);
  ledger.advance();
  return ledger;
}

/** The deals that moved units in the holding's own fund, in the order of their entry. */
export const dealsOf = ({deals, payouts}: Ledger): DoneDeal[] =>
  [...deals, ...payouts]
    .flatMap((deal) => (deal.status === "done" && !deal.in && deal.type !== "payout" && Number(deal.units) ? deal : []))
    .sort((a, b) => toDay(a.entryDate) - toDay(b.entryDate));

export const isPurchase = ({type, notes}: DoneDeal): boolean => type === "buy" && !notes.includes("opening-lot");
export const isRedemption = ({type}: DoneDeal): boolean => type === "sell" || type === "wind-up";

/** What a purchase paid, in a currency. */
export const paidFor = ({position: {setting}}: Ledger, deal: DoneDeal, currency: Currency): string =>
  moneyText(setting.rates.convert(new Dec(deal.cash), setting.currency, currency, toDay(deal.acceptedDate)));
