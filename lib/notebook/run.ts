import {parseWholeScenario, type WholeScenario} from "../backoffice/whole-scenario.js";
import {isIsoDate} from "../basics/day.js";
import {fail, InputError, type Problem, problem, quoted} from "../basics/problems.js";
import type {HoldingResult} from "../report/result.js";
import {countOrders} from "../scenario/orders.js";
import {fitValues} from "./fit.js";
import {evaluate, givesText} from "./formula/index.js";
import {fieldOf, figureAt, isFigure} from "./paths.js";
import {asQualified, followingInflation, paymentIn, selectedIn, withBroker, withPayment} from "./plan.js";
import {extraWork, findHolding, firstResult, READINGS} from "./results.js";
import type {Notebook} from "./schema.js";

const MOST_FORMULA_WORK = 200_000;
const MOST_DEALS = 200_000;
/** What a simulation costs besides its orders, counted in deals. */
const SIMULATION_DEALS = 50;
/** About how many simulations it takes to find the payment that reaches a sum. */
const SEARCH_RUNS = 6;
/** How many formulas may wait for one another at once. */
const LONGEST_CHAIN = 50;
const NAMES = "names.";

/** What a piece of work may still spend. The runs of a what-if table or a goal seek share one. */
export interface Allowance {
  readonly formulas: {left: number};
  deals: number;
}

export const newAllowance = (times = 1): Allowance => ({
  formulas: {left: MOST_FORMULA_WORK * times},
  deals: MOST_DEALS * times,
});

const holdingOf = (path: string) => /^holdings\.(\d+)\./.exec(path)?.[1];
const rowOf = (path: string) => Number(/^orders\.(\d+)\./.exec(path)?.[1] ?? -1);
const titleOf = (key: string) => (key.startsWith(NAMES) ? key.slice(NAMES.length) : fieldOf(key));

/** One computation of a notebook. Each name, formula and result is worked out when first asked for, and only once. */
export class Run {
  /** By `names.X`, or by a path in the scenario. */
  readonly faults = new Map<string, Problem>();
  private readonly values = new Map<string, string>();
  private readonly results = new Map<number, HoldingResult | InputError>();
  private readonly texts = new Map<string, boolean>();
  private readonly waiting: string[] = [];
  private readonly sources: Map<string, string>;
  private readonly nameKeys: Map<string, string>;
  /** From the top row down, so that a column of references to the row above makes no long chain. */
  private readonly paths: string[];
  private readonly notebook: Notebook;
  private readonly allowance: Allowance;
  private sought: {payment: string | undefined} | undefined;

  constructor(notebook: Notebook, allowance = newAllowance()) {
    const {names = {}, formulas = {}} = notebook;
    const named = Object.entries(names).map(([name, text]) => [NAMES + name, text] as const);
    this.notebook = notebook;
    this.allowance = allowance;
    this.sources = new Map([...named, ...Object.entries(formulas)]);
    this.nameKeys = new Map(Object.keys(names).map((name) => [name.toLowerCase(), NAMES + name]));
    this.paths = Object.keys(formulas).sort((a, b) => rowOf(a) - rowOf(b));
  }

  /** The value of a decimal, a date or a formula. `key` is its place, if it has one. */
  evaluate(text: string, key = ""): string {
    if (!text) return fail("", "required");
    if (!text.startsWith("=")) {
      if (!isFigure(text)) fail("", "not-a-number", {value: quoted(text)});
      return /\d-/.test(text) && !isIsoDate(text) ? fail("", "not-a-date", {value: quoted(text)}) : text;
    }
    return evaluate(text, {
      name: (name) => {
        const found = this.nameKeys.get(name.toLowerCase());
        return found && this.need(found);
      },
      isText: (name) => this.isText(name),
      today: this.notebook.today,
      above: () => this.above(key),
      result: (reading, holding) => READINGS[reading](this.result(holding)),
      budget: this.allowance.formulas,
    });
  }

  /** Whether a name's value is what TEXT wrote. */
  isText(name: string): boolean {
    const key = this.nameKeys.get(name.toLowerCase()) ?? "";
    if (!this.texts.has(key)) {
      // A circle of names meets this answer and ends.
      this.texts.set(key, false);
      this.texts.set(
        key,
        givesText(this.sources.get(key) ?? "", (used) => this.isText(used)),
      );
    }
    return this.texts.get(key) ?? false;
  }

  /** The values of the names that have one. */
  names(): Record<string, string> {
    const values = this.valuesOf([...this.nameKeys.values()]);
    return Object.fromEntries([...values].map(([key, value]) => [titleOf(key), value]));
  }

  /** The scenario with its formulas' values. A faulty formula leaves what was there. */
  scenario(): WholeScenario {
    const {scenario, faults} = fitValues(this.notebook.scenario, this.valuesOf(this.paths));
    for (const [path, fault] of faults) this.faults.set(path, {...fault, field: fieldOf(path)});
    return followingInflation(this.notebook, scenario);
  }

  private valuesOf(keys: readonly string[]): Map<string, string> {
    const values = new Map<string, string>();
    for (const key of keys) {
      const value = this.resolve(key);
      if (value !== undefined) values.set(key, value);
    }
    return values;
  }

  private resolve(key: string): string | undefined {
    if (this.faults.has(key)) return undefined;
    if (this.values.has(key)) return this.values.get(key);
    if (this.waiting.includes(key)) {
      const circle = this.waiting.slice(this.waiting.indexOf(key));
      const details = {chain: [...circle, key].map(titleOf).join(" → "), ...this.aboutPlaces(circle)};
      for (const member of circle) this.faults.set(member, problem(fieldOf(member), "circle", details));
      return undefined;
    }
    this.waiting.push(key);
    try {
      if (this.waiting.length > LONGEST_CHAIN) fail("", "long-chain", {limit: LONGEST_CHAIN});
      const value = this.evaluate(this.sources.get(key) ?? "", key);
      if (!this.faults.has(key)) this.values.set(key, value);
    } catch (error) {
      const cause = error instanceof InputError ? error.problems[0] : undefined;
      if (!cause) throw error;
      if (!this.faults.has(key)) this.faults.set(key, {...cause, field: fieldOf(key)});
    } finally {
      this.waiting.pop();
    }
    return this.values.get(key);
  }

  private need(key: string): string {
    return this.resolve(key) ?? this.usesFaulty(key);
  }

  private usesFaulty(key: string): never {
    return fail("", "uses-faulty", {place: titleOf(key), ...this.aboutPlaces([key])});
  }

  /** What it takes to word places: which of the plain words are fields, not names, and which rows of the sheet are not orders. */
  private aboutPlaces(keys: readonly string[]): Record<string, string> {
    const fields = keys.filter((key) => !key.includes(".")).join();
    const unfinishedRows = this.notebook.drafts?.map(({at}) => at).join();
    return {...(fields && {fields}), ...(unfinishedRows && {unfinishedRows})};
  }

  private above(key: string): string | undefined {
    const row = rowOf(key);
    if (row < 1) return undefined;
    const path = key.replace(/\d+/, String(row - 1));
    return this.sources.has(path) ? this.need(path) : figureAt(this.notebook.scenario, path);
  }

  private result(holding: string | undefined): HoldingResult {
    const place =
      holding === undefined ? selectedIn(this.notebook) : findHolding(this.notebook.scenario.holdings, holding);
    let result = this.results.get(place);
    if (!result) {
      const narrowed = asQualified(withPayment(this.narrowedTo(place), this.payment()));
      this.allowance.deals -= (SIMULATION_DEALS + countOrders(narrowed.orders)) * narrowed.holdings.length;
      if (this.allowance.deals < 0) fail("", "too-much-simulation");
      try {
        result = firstResult(narrowed);
        this.allowance.deals -= extraWork(narrowed, result);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        result = error;
      }
      this.results.set(place, result);
    }
    if (result instanceof InputError) throw result;
    return result;
  }

  /** The monthly payment that `scenarioToRun` finds, but with this run's values of the formulas. */
  private payment(): string | undefined {
    if (!this.notebook.scenario.target) return undefined;
    if (!this.sought) {
      const narrowed = this.narrowedTo(selectedIn(this.notebook));
      this.allowance.deals -= SEARCH_RUNS * (SIMULATION_DEALS + countOrders(narrowed.orders));
      if (this.allowance.deals < 0) fail("", "too-much-simulation");
      this.sought = {payment: paymentIn(narrowed, 0)};
    }
    return this.sought.payment;
  }

  /** The scenario of one holding, and of the account that it follows. The other holdings' formulas play no part. */
  private narrowedTo(place: number): WholeScenario {
    const base = withBroker(this.notebook);
    const places = [...new Set([place, base.account ?? place])];
    const paths = this.paths.filter((path) => places.includes(Number(holdingOf(path) ?? place)));
    const values = paths.map((path): [string, string] => [
      path.replace(/^holdings\.(\d+)/, (_, at) => `holdings.${places.indexOf(Number(at))}`),
      this.need(path),
    ]);
    const holdings = places.flatMap((at) => base.holdings[at] ?? []);
    const narrowed = {...base, holdings, ...(base.account !== undefined && {account: places.length - 1})};
    const {scenario, faults} = fitValues(narrowed, new Map(values));
    const faulty = paths[values.findIndex(([path]) => faults.has(path))];
    return faulty ? this.usesFaulty(faulty) : parseWholeScenario(followingInflation(this.notebook, scenario));
  }
}
