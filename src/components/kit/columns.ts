import {type Fund, funds, getFund, type Holding} from "fundcost";
import {common} from "../../i18n/common.js";
import {local} from "../../i18n/language.js";

/** How a fund is told from the others: by name, by colour and, for those who cannot see colour, by shape and dash. */
export interface Identity {
  readonly name: string;
  readonly color: string;
  readonly symbol: string;
  readonly dash?: string | undefined;
}

/** A holding as the pages show it. */
export interface Column extends Identity {
  readonly index: number;
  readonly holding: Holding;
  readonly fund: Fund;
  readonly own: boolean;
}

const SYMBOLS = ["●", "■", "▲", "◆", "★"];
const OWN_SYMBOLS = ["✚", "▼", "✖", "◐"];
const OWN_COLORS = 3;
const DASHES = [undefined, "7 3", "2 3"];

export function identityOf(given: Holding["fund"], ownPlace = 0): Identity {
  const name = local(getFund(given).shortName);
  const place = funds.findIndex(({id}) => id === given);
  if (place >= 0)
    return {name, color: `var(--fund-${place % SYMBOLS.length})`, symbol: SYMBOLS[place % SYMBOLS.length] ?? ""};
  const turn = ownPlace % OWN_SYMBOLS.length;
  const title = getFund(given).listed ? name : common.ownName({name});
  return {name: title, color: `var(--own-${ownPlace % OWN_COLORS})`, symbol: OWN_SYMBOLS[turn] ?? ""};
}

export function columnsOf(holdings: readonly Holding[]): Column[] {
  const keys = holdings.map(({fund}) => (typeof fund === "string" ? fund : `own:${fund.id}`));
  const ownKeys = [...new Set(keys.filter((key) => key.startsWith("own:")))];
  return holdings.map((holding, index) => {
    const fund = getFund(holding.fund);
    const identity = identityOf(holding.fund, ownKeys.indexOf(keys[index] ?? ""));
    const twins = keys.flatMap((key, i) => (key === keys[index] ? [i] : []));
    const sameChannel = twins.some((i) => i !== index && holdings[i]?.channel === holding.channel);
    const channel = new Map(channelOptions(fund)).get(holding.channel);
    const suffix = twins.length < 2 ? "" : ` · ${sameChannel ? twins.indexOf(index) + 1 : channel}`;
    const own = typeof holding.fund !== "string" && !fund.listed;
    const label = holding.label && (own ? common.ownName({name: holding.label}) : holding.label);
    return {
      ...identity,
      name: label || identity.name + suffix,
      dash: DASHES[twins.indexOf(index) % DASHES.length],
      index,
      holding,
      fund,
      own,
    };
  });
}

/** Whether the document tries any rate in place of the fund's own. */
export const hasChangedTerms = ({running, charges}: Holding): boolean =>
  Object.values({...running, ...charges}).some((rate) => rate !== undefined);

export const holdingOptions = (holdings: readonly Holding[]): [string, string][] =>
  columnsOf(holdings).map(({index, name}) => [String(index), name]);

export const channelOptions = ({channels}: Fund): [string, string][] => channels.map(({id, name}) => [id, local(name)]);
