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
  readonly parts?: Readonly<Record<string, string>>;
}

/** The HTML that the components give before any script runs. Pages are keyed by their paths. */
export interface Built {
  readonly footer: string;
  readonly parts: Readonly<Record<string, string>>;
  readonly pages: Readonly<Record<string, BuiltPage>>;
}

export const BUILT_FILE = "src/generated/built.json";

/** Read anew each time, so that the preview sees every change. */
export const readBuilt = (): Built => JSON.parse(readFileSync(BUILT_FILE, "utf8"));
