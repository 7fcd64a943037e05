import {RUNNING_FEES} from "fundcost";
import type {CatalogueFund} from "fundcost/catalogue";
import {termTitles} from "../../../i18n/catalogue.js";
import {date} from "../../../i18n/format.js";
import {factsOf, shortName} from "../../panels/showcase/listed.js";
import {feeText} from "../../panels/terms/wording.js";
import {words} from "./messages.js";
import {ReadTerms} from "./terms.js";

/** The short name, unless it had to be cut to fit a list. */
export const nameOf = (entry: CatalogueFund): string =>
  shortName(entry).endsWith("…") ? entry.name : shortName(entry);

export const titleOf = (entry: CatalogueFund): string => words.title({name: nameOf(entry), number: entry.number});

export function descriptionOf(entry: CatalogueFund, asOf: string): string {
  const {fund, name, manager} = entry;
  const fees = fund ? RUNNING_FEES.map((fee) => `${termTitles[fee]()}: ${feeText(fund, fee)}.`) : [];
  return [`${name}, ${manager}.`, ...fees, words.description({date: date(asOf)})].join(" ");
}

export function About({entry}: {entry: CatalogueFund}) {
  const {strategy, ticker, isin, number} = entry;
  const facts = [factsOf(entry), strategy && words[strategy](), ticker, isin, words.number({number})];
  return <p class="note about-fund">{facts.filter(Boolean).join(" · ")}</p>;
}

/** What a search engine or a reader without scripts gets. */
export const ListedFund = ({entry, asOf}: {entry: CatalogueFund; asOf: string}) => (
  <>
    <About entry={entry} />
    <ReadTerms entry={entry} asOf={asOf} />
  </>
);

export const AnyFund = () => <p class="stand-in">{words.standIn()}</p>;
