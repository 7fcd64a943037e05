import {type Fund, type Holding, parseFund} from "fundcost";
import {attempt, edit, type Objection, scenario} from "./scenario.js";
import {readStored, storedKeys, writeStored} from "./storage.js";

const isOwn = ({fund}: Holding, id: string) => typeof fund !== "string" && fund.id === id;

export const savedFund = (id: string): Fund | undefined =>
  attempt(() => parseFund(readStored("local", `fund:${id}`))).value;
export const newFundId = (): string => `own-${crypto.getRandomValues(new Uint32Array(1))[0]?.toString(36)}`;

/** The user's funds: those in the scenario, which may have come by link, and those saved in this browser. */
export function ownFunds(): Fund[] {
  const inUse = scenario.value.holdings.flatMap(({fund}) => (typeof fund === "string" ? [] : [fund]));
  const saved = storedKeys("fund").flatMap((key) => savedFund(key.slice("fund:".length)) ?? []);
  return [...inUse, ...saved].filter((fund, i, all) => all.findIndex(({id}) => id === fund.id) === i);
}

/** Saves a fund and puts it in the scenario, in place of the one called `replaces` if that is there. */
export function keepFund(fund: Fund, replaces = fund.id): Objection {
  writeStored("local", `fund:${fund.id}`, fund);
  const {holdings} = scenario.peek();
  const existing = (id: string | undefined) => fund.channels.find((channel) => channel.id === id)?.id;
  const first = fund.channels[0]?.id ?? "";
  const updated = holdings.map((holding) =>
    isOwn(holding, replaces)
      ? {...holding, fund, channel: existing(holding.channel) ?? first, exitChannel: existing(holding.exitChannel)}
      : holding,
  );
  return edit({
    holdings: holdings.some((holding) => isOwn(holding, replaces)) ? updated : [...holdings, {fund, channel: first}],
  });
}

/** Keeps a fund from a file, under a new id if a different fund already has its own. */
export function adoptFund(fund: Fund): Fund {
  const rival = ownFunds().find(({id}) => id === fund.id);
  const adopted = rival && JSON.stringify(rival) !== JSON.stringify(fund) ? {...fund, id: newFundId()} : fund;
  keepFund(adopted);
  return adopted;
}

export function deleteFund(id: string): void {
  writeStored("local", `fund:${id}`, undefined);
  edit({holdings: scenario.peek().holdings.filter((holding) => !isOwn(holding, id))});
}
