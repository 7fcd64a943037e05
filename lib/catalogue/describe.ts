import type {AssetKind, Strategy} from "./entry.js";

const MOST_LETTERS = 40;

/** The name within the quotation marks, cut at a word if it is long. */
export function shortNameOf(name: string): string {
  const own = name.replace(/\s+под управлением.*/s, "");
  const inner = (/[«"“„](.+)[»"”“]/s.exec(own)?.[1] ?? own).replace(/\s+/g, " ").trim() || name;
  if (inner.length <= MOST_LETTERS) return inner;
  return `${inner.slice(0, MOST_LETTERS).replace(/[\s–—,.-]+\S*$/, "")}…`;
}

const ASSET_WORDS: [AssetKind, RegExp][] = [
  [
    "mixed",
    /смешанн|сбалансирован|баланс|вечн\S+ портфел|всепогодн|целевой датой|пенсионных накоплений|умный портфель/i,
  ],
  ["metals", /золот[оа](?![а-я])|серебр|платин|паллади|драгоценн|GLD|SLV|RUGOLD/i],
  ["money-market", /денежн\S+ рын|ликвидност|RUONIA|RUSFAR/i],
  ["bonds", /облигац|ОФЗ|bond|купон|RGBI|RUCB|RUGB|RUFL|RUABI/i],
  [
    "shares",
    /(?:^|[^а-я])акци[ийя]|дивиденд|голубых фишек|капитализации|широкого рынка|IPO|IMOEX|MCF|MOEX(?:IT|OG|MM|BMI)|ME[A-Z]{2}TR|EPSI|MRSV|MXSHAR|исламских|^Индекс Мос ?Биржи(?: полной доходности.*)?$/im,
  ],
];
const kindsIn = (text: string) => ASSET_WORDS.filter(([, words]) => words.test(text)).map(([kind]) => kind);

/** A name that gives one kind decides, as a bond fund may well measure itself against a money-market rate. */
export function assetsOf(name: string, benchmark = ""): AssetKind {
  const [byName, byBenchmark] = [kindsIn(name), kindsIn(benchmark)];
  if (byName.length === 1 && byName[0]) return byName[0];
  const kinds = byBenchmark.length ? byBenchmark : byName;
  if (kinds.length === 2 && kinds.includes("bonds") && kinds.includes("money-market")) return "bonds";
  return kinds.length > 1 ? "mixed" : (kinds[0] ?? "unknown");
}

const CURRENCY_WORDS: [string, RegExp][] = [
  ["CNY", /юан[ьяеи]|CNY/i],
  ["USD", /доллар|USD/i],
  ["EUR", /(?:^|[^а-я])евро(?![а-я])|\bEUR\b/i],
  // The code for no currency in particular.
  ["XXX", /валют|замещающ|еврооблигац/i],
];

export const currencyOf = (name: string, benchmark = ""): string | undefined =>
  CURRENCY_WORDS.find(([, words]) => words.test(`${name} ${benchmark}`))?.[0];

/** A cell that names both strategies, or neither, gives none. */
export function strategyOf(text: string): Strategy | undefined {
  const [isActive, isPassive] = [/активн/i.test(text), /пассивн/i.test(text)];
  if (isActive === isPassive) return undefined;
  return isActive ? "active" : "passive";
}
