import type {Problem} from "fundcost";
import type {Progress} from "fundcost/analysis";

/** All long work, by name. The worker fetches a job's code when it is first asked for. Pages import only the types. */
export const JOBS = {
  ledgers: async () => (await import("./ledgers.js")).runLedgers,
  books: async () => (await import("./books.js")).runWithBooks,
  byOrder: async () => (await import("./by-order.js")).runByOrder,
  byPeriod: async () => (await import("./months.js")).byPeriod,
  weighing: async () => (await import("./weighing.js")).weighing,
  planGoals: async () => (await import("./weighing.js")).goals,
  exportedPeriods: async () => (await import("./exported-periods.js")).exportedPeriods,
  outlook: async () => (await import("./outlook.js")).outlook,
  statementCheck: async () => (await import("./statement-check.js")).statementCheck,
  iis: async () => (await import("./iis.js")).iis,
  papers: async () => (await import("./papers.js")).findPapers,
  table: async () => (await import("./table.js")).readTable,
  showcase: async () => (await import("./showcase.js")).showcase,
  ranks: async () => (await import("./ranks.js")).ranks,
  amongAlike: async () => (await import("./among-alike.js")).amongAlike,
  myReview: async () => (await import("./my-advice.js")).reviewMine,
  myAdvice: async () => (await import("./my-advice.js")).adviseMine,
  standing: async () => (await import("./standing.js")).standing,

  curves: async () => (await import("./curves.js")).curves,
  leaving: async () => (await import("./holding-period.js")).leaving,
  otherDay: async () => (await import("./holding-period.js")).otherDay,
  map: async () => (await import("./holding-period.js")).map,
  horizons: async () => (await import("./holding-period.js")).horizons,
  routes: async () => (await import("./holding-period.js")).routes,

  risk: async () => (await import("./risk.js")).risk,
  riskHalf: async () => (await import("./risk.js")).riskHalf,

  whatIf: async () => (await import("./blocks.js")).whatIfGrid,
  goal: async () => (await import("./blocks.js")).goal,
  periods: async () => (await import("./blocks.js")).periods,

  variants: async () => (await import("./design.js")).variants,
  markets: async () => (await import("./design.js")).markets,
  places: async () => (await import("./design.js")).places,
  sensitivity: async () => (await import("./design.js")).sensitivity,
  lever: async () => (await import("./design.js")).lever,
} satisfies Record<string, () => Promise<(request: never, progress: Progress) => unknown>>;

export type JobName = keyof typeof JOBS;
type Work<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type RequestOf<Name extends JobName> = Parameters<Work<Name>>[0];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Work<Name>>>;

/** What the worker is sent, and what it sends back: progress, then a value or the input's problems. */
export type JobCall<Name extends JobName> = {name: Name; request: RequestOf<Name>};
export type JobMessage<Name extends JobName> =
  {progress: number} | {value: ResultOf<Name>} | {problems: readonly Problem[]};
