import type {AssetKind, Strategy} from "./entry.js";

const MOST_LETTERS = 40;

/** The name within the quotation marks. */
export function ownNameOf(name: string): string {
  const own = name.replace(/\s+под управлением.*/s, "");
  return (/[«"“„](.+)[»"”“]/s.exec(own)?.[1] ?? own).replace(/\s+/g, " ").trim() || name;
}

/** The fund's own name, cut at a word if it is long. */
export function shortNameOf(name: string): string {
  const inner = ownNameOf(name);
  if (inner.length <= MOST_LETTERS) return inner;
  return `${inner.slice(0, MOST_LETTERS).replace(/[\s–—,.-]+\S*$/, "")}…`;
}

const ASSET_WORDS: [AssetKind, RegExp][] = [
  [
    "mixed",
    /смешанн|сбалансирован|баланс|вечн\S+ портфел|всепогодн|целевой датой|(?:цель|будущее) 20\d\d|пенсионных накоплений|умный портфель|MXTDF|MOEXALLW|RUP[ACM]I/i,
  ],
  [
    "metals",
    /(?:золот|серебр)[оа](?![а-я])|платин[аы](?![а-я])|паллади|драгоценн|драгметалл|голд(?![а-я])|GLD|SLV|GOLD\b/i,
  ],
  ["money-market", /денежн\S+ рын|ликвидност|RUONIA|RUSFAR/i],
  ["bonds", /облигац|ОФЗ|bond|купон|флоатер|долгов(?:ой|ого|ы)|RGBI|RUCB|RUGB|RUMB|RUFL|RUABI|RUEY|RUEU|RUCNY|RURPL/i],
  [
    "shares",
    /(?:^|[^а-я])акци[ийя]|дивиденд|голуб\S+ фиш|капитализации|эшелон|широкого рынка|IPO|IMOEX|MCF|MCXSM|MOEX(?:IT|OG|MM|BMI|BC|CN|FN|EU)|ME[A-Z]{2}TR|EPSI|MRSV|MXSHAR|исламских|^Индекс (?:Мос ?Биржи|Московской биржи|РТС)(?: полной доходности.*)?$/i,
  ],
];
/** An industry or a theme points to shares, but only where nothing names a kind: bonds have industries too. */
const THEME =
  /ресурс|сырьев|нефтегаз|нефти и газа|электроэнергетик|металлург|телеком|потребительск|сектор|отрасл|РСПП.*вектор/i;

const kindsIn = (text: string) => ASSET_WORDS.filter(([, words]) => words.test(text)).map(([kind]) => kind);

/** The indices that a benchmark is made of, with their weights in percent. */
function partsOf(benchmark: string): {text: string; weight: number}[] {
  const [lead = "", ...rest] = benchmark.split(/\b(\d{1,3}(?:[,.]\d+)?) ?%/);
  const tidy = (text = "") => text.replace(/[\s•]+/g, " ").replace(/^[ –—-]+|[ ,;+]+$/g, "");
  const weighted = rest.flatMap((weight, i) =>
    i % 2 ? [] : {text: tidy(rest[i + 1]), weight: Number(weight.replace(",", "."))},
  );
  const isLed = weighted.length > 0 && weighted.every(({text}) => text);
  return isLed ? [{text: tidy(lead), weight: 0}, ...weighted] : [{text: tidy(benchmark), weight: 100}];
}

function blendOf(found: readonly AssetKind[]): AssetKind | undefined {
  const kinds = new Set(found);
  if (kinds.has("bonds")) kinds.delete("money-market");
  return kinds.size > 1 ? "mixed" : [...kinds][0];
}

/**
 * A name that gives one kind decides, as a bond fund may well measure itself against a money-market rate. For the same
 * reason, such a rate alone says nothing of an active fund.
 */
export function assetsOf(name: string, benchmark = "", strategy?: Strategy): AssetKind {
  const own = name.replace(/\s+под управлением.*/s, "");
  const byName = kindsIn(own);
  if (byName.length === 1 && byName[0]) return byName[0];
  const byBenchmark = blendOf(partsOf(benchmark).flatMap(({text}) => kindsIn(text)));
  const isHurdle = byBenchmark === "money-market" && strategy === "active";
  return (
    (isHurdle ? undefined : byBenchmark) ??
    blendOf(byName) ??
    (THEME.test(`${own} ${benchmark}`) ? "shares" : "unknown")
  );
}

/** The code for no currency in particular. */
const FOREIGN = "XXX";
const CURRENCY_WORDS: [string, RegExp][] = [
  ["CNY", /юан[ьяеи]|CNY/i],
  ["USD", /доллар|USD/i],
  ["EUR", /(?:^|[^а-я])евро(?![а-я])|\bEUR\b/i],
  [FOREIGN, /валют|замещающ|еврооблигац|RUEU|RUCEU|RURPL/i],
];
const currencyIn = (text: string) => CURRENCY_WORDS.find(([, words]) => words.test(text))?.[0];

/** The currency that the name gives, or that of at least half of the benchmark. */
export function currencyOf(name: string, benchmark = ""): string | undefined {
  const byName = currencyIn(name);
  if (byName && byName !== FOREIGN) return byName;
  const foreign = partsOf(benchmark).filter(({text}) => currencyIn(text));
  if (foreign.reduce((sum, {weight}) => sum + weight, 0) < 50) return byName;
  const codes = new Set(foreign.map(({text}) => currencyIn(text)));
  return codes.size === 1 ? [...codes][0] : FOREIGN;
}

/** A cell that names both strategies, or neither, gives none. */
export function strategyOf(text: string): Strategy | undefined {
  const [isActive, isPassive] = [/активн/i.test(text), /пассивн/i.test(text)];
  if (isActive === isPassive) return undefined;
  return isActive ? "active" : "passive";
}
