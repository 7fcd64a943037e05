import type {Fund} from "fundcost";
import type {Comparison} from "fundcost/design";
import {local} from "../../../../i18n/language.js";
import type {Identity} from "../../../kit/columns.js";
import {studyText} from "../messages/study.js";
import type {Studied} from "../studied.js";

export interface Side extends Identity {
  readonly fund: Fund;
  readonly outlook: Comparison["baseline"];
}

const LOOKS = [
  {color: "var(--own-0)", symbol: "●"},
  {color: "var(--own-1)", symbol: "■"},
  {color: "var(--own-2)", symbol: "▲"},
  {color: "var(--fund-3)", symbol: "◆"},
  {color: "var(--fund-2)", symbol: "★"},
] as const;

const variantIdentity = (name: string, place: number): Identity => ({name, ...(LOOKS[place] ?? LOOKS[0])});

/** The baseline and then each variant, with the colour and shape that it has in every view. */
export const sidesOf = ({baseline, variants, comparison}: Studied): Side[] => [
  {
    name: studyText.baselineNamed({fund: local(baseline.shortName)}),
    color: "var(--muted)",
    symbol: "○",
    dash: "4 3",
    fund: baseline,
    outlook: comparison.baseline,
  },
  ...comparison.variants.map((outlook, i) => ({
    ...variantIdentity(variants[i]?.name ?? outlook.name, i),
    fund: variants[i]?.fund ?? baseline,
    outlook,
  })),
];
