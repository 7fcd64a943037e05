import {brandsOf} from "./aliases.js";
import {ownNameOf} from "./describe.js";
import type {Searchable} from "./search.js";

/** What a statement calls a fund or security. */
export interface Named {
  readonly name?: string | undefined;
  readonly isin?: string | undefined;
  readonly ticker?: string | undefined;
}

const ISINS = /\b[A-Z]{2}[A-Z\d]{9}\d\b/g;
/** Says that the thing is a fund, which no company's share or bond does. */
const FUND_WORD = /^(?:[обиз]?пиф[аеы]?|фонд[аеу]?|па[ийя]|паев|etf|fund)$/;
const FILLER =
  /^(?:рфи|паево\S+|инвестиционн(?:ый|ого|ом|ые|ых)|открыт(?:ый|ого|ом)|интервальн\S+|закрыт\S+|рыночных|финансовых|инструментов|под|управлением|управляющ\S+|компани\S+|ук|ооо|ао|пао|д|у|ду|isin)$/;
/** After an issuer's name, these name its own paper. */
const PAPER = /^(?:акци[ийя]|облигаци[ийя])$/;
/** A fund's legal category, which stands before its quoted name and is no part of it. */
const CATEGORY =
  /(пиф\S*|фонд\S*) (?:недвижимости|рентн\S+|комбинированн\S+|акций|облигаций|смешанных инвестиций|финансовых инструментов) *(?=[«"“])/i;
const TYPES: Readonly<Record<string, RegExp>> = {
  open: /опиф|открыт\S+ паев/,
  traded: /бпиф|биржев\S+ паев/,
  interval: /ипиф|интервальн\S+ паев/,
  closed: /зпиф|закрыт\S+ паев/,
};
/** A word for a fund, and the name after it: in quotation marks, or else up to the end of its clause. */
const IN_TITLE =
  /(?:[обиз]?пиф[аеу]?|(?:\S+ )?паево\S+ инвестиционн\S+ фонд[аеу]?|фонд[аеу]?|fund)[\s:](?:[^«"“\n,;]{0,50}[«"“][^»"”\n]+[»"”](?: под управлением [^,;\n]+?(?= за | с \d|[,;\n]|$))?|[^,;(\n]+?(?= за | с \d| на \d|[,;(\n]|$))/gi;

const wordsOf = (text = ""): string[] =>
  text
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/биржев\S+ (?=паев)/, "")
    .match(/[\p{L}\p{N}]+|\+/gu) ?? [];
const tellingOf = (text?: string) => wordsOf(text).filter((word) => !FUND_WORD.test(word) && !FILLER.test(word));
const saysFund = (text?: string) => wordsOf(text).some((word) => FUND_WORD.test(word));
const typeOf = (text: string) => Object.keys(TYPES).find((type) => TYPES[type]?.test(text.toLowerCase()));
const only = <T>(found: readonly T[]): T | undefined => (new Set(found).size === 1 ? found[0] : undefined);

function indexed<Entry extends Searchable>(entry: Entry) {
  const own = tellingOf(ownNameOf(entry.name));
  const house = [entry.manager, ...brandsOf(entry.manager)].flatMap(tellingOf);
  return {entry, own, house, core: own.filter((word) => !house.includes(word)), type: typeOf(entry.name)};
}
type Indexed<Entry extends Searchable> = ReturnType<typeof indexed<Entry>>;

/** A name fits if it has all of a fund's own words, and no others but its manager's. */
function byName<Entry extends Searchable>(funds: readonly Indexed<Entry>[], name: string): Entry | undefined {
  const words = tellingOf(name.replace(CATEGORY, "$1 "));
  const has = (word: string) => words.includes(word);
  const type = typeOf(name);
  const possible = funds.filter(
    (fund) =>
      (!type || !fund.type || type === fund.type) &&
      fund.own.length > 0 &&
      words.every((word) => fund.own.includes(word) || fund.house.includes(word)),
  );
  const isFund = saysFund(name);
  const isTelling = ({house, core}: Indexed<Entry>) =>
    isFund || (house.some(has) && core.some((word) => !PAPER.test(word)));
  const whole = possible.filter((fund) => fund.own.every(has) && isTelling(fund));
  // The manager may go by a former name, or by its bank's.
  const renamed = possible.filter(({core, house}) => isFund && core.length > 0 && core.every(has) && house.some(has));
  return only((whole.length ? whole : renamed).map(({entry}) => entry));
}

/**
 * Indexes funds, and returns the ways to tell which of them a statement means. Unlike a search, each gives a fund only
 * when it is sure: a name that two funds share, or that a company's share might have, gives nothing.
 */
export function fundMatcher<Entry extends Searchable>(entries: readonly Entry[]) {
  const funds = entries.map(indexed);

  function ofInstrument({name = "", isin, ticker}: Named): Entry | undefined {
    const code = isin?.trim().toUpperCase() || name.match(ISINS)?.[0];
    const words = name.replace(ISINS, "").trim();
    if (code) {
      const same = entries.filter((entry) => entry.isin === code);
      if (same.length) return only(same);
      const named = saysFund(words) ? byName(funds, words) : undefined;
      return named?.isin ? undefined : named;
    }
    const symbol = (ticker || words).trim().toUpperCase().replace(/@$/, "");
    const listed = only(funds.filter(({entry}) => entry.ticker === symbol));
    const named = byName(funds, words);
    if (!listed) return ticker && named?.ticker ? undefined : named;
    if (named) return named === listed.entry ? named : undefined;
    // Another exchange may give the same ticker to a company.
    const others = tellingOf(words).filter((word) => word !== symbol.toLowerCase());
    const agrees = others.some((word) => listed.own.includes(word) || listed.house.includes(word));
    return !others.length || agrees || saysFund(words) ? listed.entry : undefined;
  }

  /** The one fund that a statement's title names, by ISIN or by name. */
  function ofTitle(title: string): Entry | undefined {
    const codes = title.match(ISINS) ?? [];
    const names = title.replace(ISINS, "").match(IN_TITLE) ?? [];
    if (codes.length) return only(codes.map((isin) => ofInstrument({isin, name: only(names)})));
    // Words such as "the fund's register" name nothing, but a quoted name that we do not know is another fund's.
    return only(names.flatMap((name) => byName(funds, name) ?? (/[«"“]/.test(name) ? [undefined] : [])));
  }

  return {ofInstrument, ofTitle};
}
