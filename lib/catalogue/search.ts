import MiniSearch, {type SearchResult} from "minisearch";
import {brandsOf} from "./aliases.js";
import {ownNameOf} from "./describe.js";

/** What a fund can be found by. */
export interface Searchable {
  readonly name: string;
  readonly manager?: string | undefined;
  readonly isin?: string | undefined;
  readonly number?: string | undefined;
  readonly ticker?: string | undefined;
  /** A fund that cannot be run comes after those that can. */
  readonly notModelled?: string | undefined;
  /** Other names that people know it by, besides those of its manager. */
  readonly aliases?: readonly string[] | undefined;
}

/** Words that could be said of any fund, so they count only in a query that has no others. */
const GENERAL = new Set(
  `пиф опиф бпиф ипиф зпиф рфи фонд фонда фонды пай паи пая паев паевой открытый инвестиционный рыночных финансовых
  инструментов под управлением ук ооо ао пао от на в с и бирже купить продать цена стоимость комиссия комиссии отзывы
  тикер номер the fund funds etf isin no`.split(/\s+/),
);
const LONGEST_WORD = 40;
const SHORTEST_WITH_SLIP = 4;
/** From this length, two slips are forgiven. */
const SHORTEST_WITH_TWO_SLIPS = 8;
/** A common ending, so that «вечный портфель» finds «вечного портфеля». «Первая» is a brand, and stays. */
const ENDING = /([а-я]{4})(?:[ыио]й|[ыи][ех]|[ое]го|[ьий])$/;
/** A ticker or a number with a slip in it is another fund's, so only these fields forgive one. */
const NAMES = ["name", "aliases", "manager"];
/** The country and the zeros, with which every ISIN begins. */
const ISIN_START = /^[A-Z]{2}0*/i;

function wordsOf(text: string): string[] {
  const plain = text.normalize("NFC").toLowerCase().replaceAll("ё", "е");
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/^0+(?=\d+$)/, ""));
}

/** A word with a hyphen is found by either half, and as one word. */
const termsOf = (text: string): string[] => [...new Set([...wordsOf(text), ...wordsOf(text.replace(/\p{Pd}/gu, ""))])];

function tellingOf(text: string): string[] {
  const all = [...new Set(wordsOf(text))];
  const telling = all.filter((word) => !GENERAL.has(word));
  return telling.length ? telling : all;
}

/** The word with each pair of neighbouring letters swapped. */
const swapsOf = (word: string): string[] =>
  [...word.slice(1, LONGEST_WORD)].map((letter, i) => word.slice(0, i) + letter + word.charAt(i) + word.slice(i + 2));

/** A word is taken for a slip only if no fund has it, and never if it has a digit, as it would name another fund. */
function fitting(index: MiniSearch, word: string, isAlone: boolean): SearchResult[] {
  const prefix = /\D/.test(word) && (isAlone || word.length > 1);
  const exact = index.search({queries: [word, word.replace(ENDING, "$1")]}, {prefix});
  if (exact.length || /\d/.test(word) || word.length < SHORTEST_WITH_SLIP - 1) return exact;
  const near = index
    .search({queries: [{queries: [word], fuzzy: 1}, ...swapsOf(word)]}, {fields: NAMES})
    .filter(({terms}) => terms.some((term) => term.length >= SHORTEST_WITH_SLIP));
  return near.length || word.length < SHORTEST_WITH_TWO_SLIPS ? near : index.search(word, {fuzzy: 2, fields: NAMES});
}

/** Whether the terms that a query matched single a fund out: its ticker, its ISIN, or every word of its name. */
function isNamed({name, ticker, isin}: Searchable, terms: readonly string[]): boolean {
  const has = (word = "") => terms.includes(word.toLowerCase());
  return has(ticker) || has(isin) || tellingOf(ownNameOf(name)).every(has);
}

/**
 * Indexes funds, and returns the search: the funds that fit most of a query's words, best first. They must fit over
 * half of the words, so that another manager's bonds do not pass for the ones asked for. Half will do if only one fund
 * fits, and any number if the query has the fund's whole name.
 */
export function fundSearch<Entry extends Searchable>(entries: readonly Entry[]): (query: string) => Entry[] {
  const index = new MiniSearch({
    fields: [...NAMES, "codes"],
    tokenize: termsOf,
    searchOptions: {boost: {name: 2, aliases: 2}},
  });
  index.addAll(
    entries.map(({name, manager, isin = "", number = "", ticker = "", aliases = []}, id) => ({
      id,
      name,
      manager,
      aliases: [...aliases, ...brandsOf(manager)].join(" "),
      codes: [number, ticker, isin, isin.replace(ISIN_START, "")].join(" "),
    })),
  );
  return (query) => {
    const words = tellingOf(query);
    const results = words.flatMap((word) => fitting(index, word, words.length === 1));
    const hits = new Map<number, {count: number; score: number; terms: string[]}>();
    for (const {id, score, terms} of results) {
      const before = hits.get(id) ?? {count: 0, score: 0, terms: []};
      hits.set(id, {count: before.count + 1, score: before.score + score, terms: [...before.terms, ...terms]});
    }
    const most = Math.max(0, ...[...hits.values()].map(({count}) => count));
    const best = entries.flatMap((entry, id) => {
      const hit = hits.get(id);
      return hit?.count === most ? {entry, score: hit.score, named: isNamed(entry, hit.terms)} : [];
    });
    const isEnough = 2 * most > words.length || (2 * most === words.length && best.length === 1);
    const standing = ({entry, named}: (typeof best)[number]) => 2 * Number(named) + Number(!entry.notModelled);
    return best
      .filter(({named}) => named || isEnough)
      .sort((a, b) => standing(b) - standing(a) || b.score - a.score)
      .map(({entry}) => entry);
  };
}
