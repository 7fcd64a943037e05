import MiniSearch from "minisearch";
import {brandsOf} from "./aliases.js";

/** What a fund can be found by. */
export interface Searchable {
  readonly name: string;
  readonly manager?: string | undefined;
  readonly isin?: string | undefined;
  readonly number?: string | undefined;
  readonly ticker?: string | undefined;
  /** Other names that people know it by, besides those of its manager. */
  readonly aliases?: readonly string[] | undefined;
}

/** Words that could be said of any fund, so they count only in a query that has no others. */
const GENERAL =
  /^(?:[обиз]?пиф|фонд[аы]?|па[йи]|паевой|инвестиционный|рыночных|финансовых|инструментов|под|управлением|ук|ооо|п?ао|от|на|бирже|купить|the|funds?|etf|isin|no)$/;
const SHORTEST_WITH_SLIP = 4;
/** From this length, two letters that changed places are forgiven too. */
const SHORTEST_WITH_TWO_SLIPS = 8;
/** The country and the zeros, with which every ISIN begins. */
const ISIN_START = /^[A-Z]{2}0*/i;

function wordsOf(text: string): string[] {
  const plain = text.normalize("NFC").toLowerCase().replaceAll("ё", "е");
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/^0+(?=\d+$)/, ""));
}

/** A word with a hyphen is found by either half, and as one word. */
const termsOf = (text: string): string[] => [...new Set([...wordsOf(text), ...wordsOf(text.replace(/\p{Pd}/gu, ""))])];

/**
 * Indexes funds, and returns the search: the funds that fit most of a query's words, and at least half of them, best
 * first. A word is taken for a slip only if no fund has it, and never if it has a digit, as it would name another fund.
 */
export function fundSearch<Entry extends Searchable>(entries: readonly Entry[]): (query: string) => Entry[] {
  const index = new MiniSearch({
    fields: ["name", "aliases", "manager", "codes"],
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
  const fitting = (word: string, isAlone: boolean) => {
    const exact = index.search(word, {prefix: /\D/.test(word) && (isAlone || word.length > 1)});
    if (exact.length || /\d/.test(word) || word.length < SHORTEST_WITH_SLIP) return exact;
    const near = index.search(word, {fuzzy: 1});
    return near.length || word.length < SHORTEST_WITH_TWO_SLIPS ? near : index.search(word, {fuzzy: 2});
  };
  return (query) => {
    const all = [...new Set(wordsOf(query))];
    const telling = all.filter((word) => !GENERAL.test(word));
    const words = telling.length ? telling : all;
    const hits = new Map<number, {count: number; score: number}>();
    for (const {id, score} of words.flatMap((word) => fitting(word, words.length === 1))) {
      const before = hits.get(id) ?? {count: 0, score: 0};
      hits.set(id, {count: before.count + 1, score: before.score + score});
    }
    const most = Math.max(words.length / 2, ...[...hits.values()].map(({count}) => count));
    return [...hits]
      .filter(([, {count}]) => count >= most)
      .sort(([, a], [, b]) => b.score - a.score)
      .flatMap(([id]) => entries[id] ?? []);
  };
}
