import {readFileSync} from "node:fs";

export interface Pair {
  readonly en: string;
  readonly ru: string;
}

export interface BuiltPage {
  readonly title: Pair;
  readonly description: Pair;
  readonly header: string;
  /** For a parameterized route, whose Markdown cannot hold them. */
  readonly heading?: Pair;
  /** For a fund of the catalogue, whose name exists only in Russian. It is the heading, under a Russian title. */
  readonly name?: string;
  readonly parts?: Readonly<Record<string, string>>;
}

/** The HTML that the components give before any script runs. Pages are keyed by their paths. */
export interface Built {
  readonly footer: string;
  /** The numbers of the catalogue's funds that have a page. */
  readonly fundPages: readonly string[];
  readonly parts: Readonly<Record<string, string>>;
  /** For a page that the menu does not name. */
  readonly anyPage: BuiltPage;
  readonly pages: Readonly<Record<string, BuiltPage>>;
}

export const BUILT_FILE = "src/generated/built.json";

export const readBuilt = (): Built => JSON.parse(readFileSync(BUILT_FILE, "utf8"));

/** The way from a page, such as `/funds/one`, to the site's root. */
export const rootFrom = (path: string): string => "../".repeat(path.split("/").length - 2) || "./";

/** The build tells Framework's process which pages it was asked for. Naming none means all. */
export const isWanted = (path: string): boolean =>
  !process.env.FUNDCOST_PAGES || process.env.FUNDCOST_PAGES.split(",").includes(path.slice(1));
