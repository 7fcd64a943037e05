import {computed, untracked} from "@preact/signals";
import {chargesKept, type Fund, getFund, type Holding, parseFund} from "fundcost";
import {attempt, type Objection} from "./attempt.js";
import {change, documentId, notebook} from "./open.js";
import {isSame} from "./patch.js";
import {edit, removeHoldings, scenario} from "./scenario.js";
import {allShelved} from "./shelf.js";
import {randomId} from "./storage.js";

const isOwn = ({fund}: Holding, id: string) => typeof fund !== "string" && fund.id === id;
const distinct = (funds: readonly Fund[]) => funds.filter((fund, i) => funds.findIndex(({id}) => id === fund.id) === i);

export const newFundId = (): string => `own-${randomId().slice(0, 8)}`;

/** The document's own funds: those among its holdings, and those set aside. */
export function ownFunds(): Fund[] {
  const inUse = scenario.value.holdings.flatMap(({fund}) => (typeof fund === "string" ? [] : [fund]));
  return distinct([...inUse, ...(notebook.value.funds ?? [])]);
}

/** Whether a fund is the designer's work, which nobody can buy. A fund typed in from its leaflet is not. */
export function isDraft({id, basedOn, listed}: Fund): boolean {
  const {study} = notebook.value;
  return !listed && (!!basedOn || [study?.draft, ...(study?.otherDrafts ?? [])].some((draft) => draft?.id === id));
}

/** A fund of the catalogue or from a leaflet can be bought today. A built-in edition cannot, unless its data says so. */
export function isOnSale(holding: Holding): boolean {
  const fund = getFund(holding.fund);
  return !isDraft(fund) && (fund.onSale ?? typeof holding.fund !== "string");
}

export const isOpenToAll = (fund: Fund): boolean => !fund.access.qualifiedOnly && !isDraft(fund);

const elsewhere = computed(() => {
  const id = documentId.value;
  const others = untracked(allShelved).filter((other) => other.id !== id);
  return others.flatMap((other) => {
    const funds = (other.notebook as {funds?: unknown} | undefined)?.funds;
    return Array.isArray(funds) ? funds.flatMap((fund) => attempt(() => parseFund(fund)).value ?? []) : [];
  });
});

/** The funds that can be added to this document: its own, and those designed in the user's other documents. */
export const fundsToOffer = (): Fund[] => distinct([...ownFunds(), ...elsewhere.value]);

/** Keeps a fund in the document and among its holdings, in place of any earlier state of it. */
export function keepFund(fund: Fund): Objection {
  const {holdings} = scenario.peek();
  const existing = (id: string | undefined) => fund.channels.find((channel) => channel.id === id)?.id;
  const first = fund.channels[0]?.id ?? "";
  const updated = holdings.map((holding) =>
    isOwn(holding, fund.id)
      ? {
          ...holding,
          fund,
          channel: existing(holding.channel) ?? first,
          exitChannel: existing(holding.exitChannel),
          charges: chargesKept(getFund(holding.fund), fund, holding.charges),
        }
      : holding,
  );
  const {funds = []} = notebook.peek();
  const isKept = funds.some(({id}) => id === fund.id);
  change({funds: isKept ? funds.map((other) => (other.id === fund.id ? fund : other)) : [...funds, fund]});
  const isHeld = holdings.some((holding) => isOwn(holding, fund.id));
  return edit({holdings: isHeld ? updated : [...holdings, {fund, channel: first}]});
}

/** Keeps a fund from a file, under a new id if a different fund already has its own. */
export function adoptFund(fund: Fund): Fund {
  const rival = ownFunds().find(({id}) => id === fund.id);
  const adopted = rival && !isSame(rival, fund) ? {...fund, id: newFundId()} : fund;
  keepFund(adopted);
  return adopted;
}

export function deleteFund(id: string): void {
  change({funds: notebook.peek().funds?.filter((fund) => fund.id !== id)});
  removeHoldings((holding) => isOwn(holding, id));
}
