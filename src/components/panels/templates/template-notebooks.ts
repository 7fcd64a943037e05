import {type Notebook, parseNotebook, toPoints} from "fundcost/notebook";
import holding from "../../../../data/examples/template-holding.json";
import {today} from "../../../i18n/format.js";
import {templateNames, templateTitles, templateUnits, templateTexts as texts} from "../../../i18n/templates.js";

type Key = keyof typeof templateNames;
export type TemplateId = keyof typeof templateTitles;

/** Puts the reader's names in place of each `$key`. */
const named = (formula: string) => formula.replace(/\$(\w+)/g, (_, key: Key) => templateNames[key]());
const live = (formula: string) => `{${named(formula)}}`;
const text = (content: string) => ({type: "text", text: content});
/** These names are percents, and so are their sliders' and tables' bounds. */
const PERCENTS: readonly Key[] = ["share", "market"];
const entry = (key: Key, count: number | undefined) => (PERCENTS.includes(key) ? `=${count}%` : String(count));
const input = (key: Key, unit: string, [min, max, step]: readonly number[]) => ({
  type: "name",
  name: templateNames[key](),
  ...(unit && {unit}),
  slider: {min: entry(key, min), max: entry(key, max), step: entry(key, step)},
});
const fixed = (key: Key, unit?: string) => ({type: "name", name: templateNames[key](), ...(unit && {unit})});
const axis = (key: Key, from: number, to: number, steps: number) => ({
  name: templateNames[key](),
  from: entry(key, from),
  to: entry(key, to),
  steps,
});
const whatIf = (formula: string, rows: object, columns?: object) => ({type: "what-if", formula, rows, columns});
const result = (view: string) => ({type: "result", view});
const SHEET = {type: "sheet"};
const MARKET = [-10, 20, 0.5];

interface Template {
  readonly names: Partial<Record<Key, string>>;
  readonly orders: readonly object[];
  readonly blocks: readonly object[];
}

const TEMPLATES: Record<TemplateId, () => Template> = {
  salary: () => ({
    names: {salary: "150000", share: "=20%", saving: "=ROUND($salary * $share, -2)", years: "5"},
    orders: [
      {type: "buy", date: "=$start", amount: "=MAX($saving, 15000)"},
      {
        type: "buy",
        date: "=EDATE($start, 1)",
        amount: "=$saving",
        every: "month",
        until: "=EDATE($start, $years * 12 - 1)",
      },
      {type: "sell", date: "=EDATE($start, $years * 12)", units: "all"},
    ],
    blocks: [
      text(texts.salaryIntro()),
      input("salary", "₽", [30_000, 500_000, 5000]),
      input("share", "", [5, 50, 1]),
      input("years", "", [1, 20, 1]),
      input("market", "", MARKET),
      text(
        texts.salaryResult({
          a: live("=paid()"),
          b: live("=ROUND(back(), 0)"),
          c: live("=ROUND(cost(), 0)"),
          d: live("=ROUND(cost() / $saving, 1)"),
        }),
      ),
      result("years"),
      text(texts.salaryWhatIf()),
      whatIf("=back()", axis("years", 5, 20, 4), axis("share", 10, 30, 3)),
      text(texts.salaryGoal()),
      {
        type: "goal",
        formula: "=back()",
        target: "3000000",
        name: templateNames.salary(),
        from: "100000",
        to: "1000000",
      },
      fixed("saving", "₽"),
      SHEET,
    ],
  }),
  pot: () => ({
    names: {pot: "5000000", draw: "35000", years: "15"},
    orders: [
      {type: "buy", date: "=$start", amount: "=$pot"},
      {type: "sell", date: "=EDATE($start, 1)", amount: "=$draw", every: "month", until: "=EDATE($start, $years * 12)"},
    ],
    blocks: [
      text(texts.potIntro()),
      input("pot", "₽", [1_000_000, 20_000_000, 100_000]),
      input("draw", "₽", [5000, 200_000, 1000]),
      input("years", "", [5, 30, 1]),
      input("market", "", MARKET),
      text(
        texts.potResult({
          a: live("=ROUND($draw * 12 / $pot * 100, 1)%"),
          b: live("=ROUND(value(), 0)"),
          c: live("=ROUND(-PMT((1 + $market) ^ (1 / 12) - 1, $years * 12, $pot), 0)"),
        }),
      ),
      result("value"),
      text(texts.potWhatIf()),
      whatIf("=value()", axis("draw", 20_000, 50_000, 4), axis("market", 6, 14, 3)),
      SHEET,
    ],
  }),
  instalments: () => ({
    names: {total: "600000", months: "12", saving: "=ROUND($total / $months, 2)"},
    orders: [
      {type: "buy", date: "=$start", amount: "=$saving", every: "month", until: "=EDATE($start, $months - 1)"},
      {type: "sell", date: "=EDATE($start, 36)", units: "all"},
    ],
    blocks: [
      text(texts.instalmentsIntro()),
      input("total", "₽", [400_000, 3_000_000, 50_000]),
      input("months", "", [1, 24, 1]),
      input("market", "", MARKET),
      text(texts.instalmentsResult({a: live("=$saving"), b: live("=ROUND(back(), 0)")})),
      whatIf("=back()", axis("months", 1, 21, 6), axis("market", -10, 20, 4)),
      result("costs"),
      fixed("saving", "₽"),
      SHEET,
    ],
  }),
  fifo: () => ({
    names: {sold: "150", wait: "60"},
    orders: [
      {type: "buy", date: "=$start", amount: "100000"},
      {type: "buy", date: "=EDATE($start, 12)", amount: "100000"},
      {type: "sell", date: "=EDATE($start, 12) + $wait", units: "=$sold"},
    ],
    blocks: [
      text(texts.fifoIntro()),
      input("sold", templateUnits.units(), [10, 180, 10]),
      input("wait", templateUnits.days(), [20, 400, 10]),
      fixed("market"),
      SHEET,
      {
        type: "question",
        text: texts.fifoQuestion(),
        answer: named("=ROUND(units() / (units() + $sold) * 100, 0)%"),
        tolerance: "0.005",
        hint: texts.fifoHint(),
        solution: texts.fifoSolution({a: live("=$sold"), b: live("=units()"), c: live("=units() + $sold")}),
      },
      result("lots"),
      text(texts.fifoWhatIf()),
      whatIf("=cost()", axis("sold", 20, 180, 9)),
    ],
  }),
};

/** A template in the reader's language, starting today. */
export function templateNotebook(id: TemplateId): Notebook {
  const {names, orders, blocks} = TEMPLATES[id]();
  const all = Object.entries({...names, market: "=10%", start: today()});
  return parseNotebook({
    format: "notebook",
    version: 1,
    names: Object.fromEntries(all.map(([key, value]) => [named(`$${key}`), named(value)])),
    blocks: blocks.map((block, i) => ({...block, id: `b${i}`})),
    scenario: {
      version: 1,
      name: templateTitles[id](),
      currency: "RUB",
      fees: "typical",
      market: {kind: "growth", percent: toPoints(named("=$market"))},
      orders: JSON.parse(named(JSON.stringify(orders))),
      holdings: [holding],
    },
  });
}
