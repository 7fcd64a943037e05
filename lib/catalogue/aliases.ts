import aliases from "../../data/catalogue/aliases.json";

const {brands, tickers} = aliases;

const TICKERS = new Map(tickers.flatMap(({byIsin}) => Object.entries<string | undefined>(byIsin)));

/** The showcase gives no tickers, so we know only those in our own list. */
export const tickerOf = (isin = ""): string | undefined => TICKERS.get(isin);

const spaced = (text: string) => ` ${text.toLowerCase().replace(/[^\p{L}\d]+/gu, " ")} `;

/** The other names by which people know a manager's funds: its former brands, its bank and its Latin spelling. */
export const brandsOf = (manager = ""): string[] =>
  brands.managers.flatMap(({name, also}) => (spaced(manager).includes(spaced(name)) ? also : []));
