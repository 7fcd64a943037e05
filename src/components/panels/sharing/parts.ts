import {type Scenario, withHoldings, withoutBackOffice} from "fundcost";
import type {Notebook} from "fundcost/notebook";
import {list, number} from "../../../i18n/format.js";
import {goes} from "../../../i18n/keep.js";
import {local} from "../../../i18n/language.js";
import {attempt} from "../../document/attempt.js";
import {narrowedTo} from "../../document/formulas.js";
import {notebook} from "../../document/open.js";
import {myFundNames} from "../../document/title.js";
import {columnsOf, hasChangedTerms} from "../../kit/columns.js";

/** What is on a page's screen: some parts of the document, or a place in the page that needs none of it. */
export interface Shared {
  readonly parts?: Partial<Notebook>;
  /** Whether the page has a reading view that the link may open in. */
  readonly isReadable?: boolean;
  /** The notebook's sheet in view, on which an exported workbook opens. */
  readonly sheet?: string;
  readonly place?: {readonly fragment: string; readonly description: string};
}

export type Share = () => Shared;

/** The parts from which the plan follows, so that a link's reader gets the same figures. */
export function wholePlanParts(): Pick<Notebook, "scenario" | "shown" | "broker"> {
  const {scenario, shown, broker} = notebook.value;
  return {scenario, shown, broker};
}

/** The plan, without what only the notebook's sheet and panels show. */
export function planParts(): Partial<Notebook> {
  const parts = wholePlanParts();
  return {...parts, scenario: withoutBackOffice(parts.scenario)};
}

const mineLines = (mine: NonNullable<Notebook["mine"]>): unknown[] => [
  goes.mine({funds: list(myFundNames(mine))}),
  mine.accounts.some(({kind}) => kind === "iis") && goes.mineSalary(),
  mine.leftOut?.length && goes.leftOut({count: number(mine.leftOut.length)}),
  goes.mineSettings(),
];

function scenarioLines(scenario: Scenario): unknown[] {
  const {name, orders, holdings, market, usdRub, book, portfolio, securities} = scenario;
  const columns = columnsOf(holdings);
  const sisters = holdings.flatMap(({sister}) =>
    typeof sister?.fund === "object" ? local(sister.fund.shortName) : [],
  );
  const own = [...columns.filter((column) => column.own).map((column) => column.name), ...sisters];
  const changed = columns.filter(({holding}) => hasChangedTerms(holding)).map((column) => column.name);
  const tables = [market, usdRub, ...holdings.flatMap((one) => [one.prices, one.market, one.sister?.prices])].filter(
    (path) => path?.kind === "table" || path?.kind === "replay",
  );
  return [
    name && goes.name({name}),
    goes.orders({count: number(orders.length)}),
    goes.funds({funds: list(columns.map((column) => column.name))}),
    own.length && goes.ownFunds({funds: list(own)}),
    changed.length && goes.changedTerms({funds: list(changed)}),
    tables.length && goes.tables({count: number(tables.length)}),
    securities?.length && goes.securities(),
    scenario.valuation && goes.valuation(),
    book && goes.book(),
    portfolio && goes.portfolio(),
  ];
}

export const hasSolutions = ({parts}: Shared): boolean =>
  !!parts?.blocks?.some((block) => block.type === "question" && block.solution);

/** The same without the questions' solutions. Their answers stay, since a reader's own are checked against them. */
export function withoutSolutions({parts}: Shared): Shared {
  const blocks = parts?.blocks?.map((block) => (block.type === "question" ? {...block, solution: undefined} : block));
  return {parts: {...parts, blocks}};
}

/** Everything that a link carries, in words. It is made from the very parts that go into the link. */
export function contentsOf({parts = {}, place}: Shared): string[] {
  const {scenario, drafts, funds, study, risk, broker, names = {}, formulas = {}, blocks = []} = parts;
  const [named, formulaCount] = [Object.keys(names), Object.keys(formulas).length];
  const written = blocks.filter(({type}) => type !== "sheet" && type !== "name");
  return [
    place?.description,
    ...(parts.mine ? mineLines(parts.mine) : scenario ? scenarioLines(scenario) : []),
    scenario?.journey && goes.journey(),
    scenario?.cases && goes.cases(),
    drafts?.length && goes.drafts({count: number(drafts.length)}),
    named.length && goes.names({names: list(named)}),
    formulaCount && goes.formulas({count: number(formulaCount)}),
    written.length && goes.blocks({count: number(written.length)}),
    written.some(({type}) => type === "question") && goes.answers(),
    hasSolutions({parts}) && goes.solutions(),
    risk && goes.risk(),
    risk?.history && goes.riskHistory(),
    broker && goes.broker(),
    (scenario?.iis || parts.iisAside) && goes.iis(),
    funds?.length && goes.ownFunds({funds: list(funds.map(({shortName}) => local(shortName)))}),
    study && goes.study({fund: local(study.draft.shortName), count: number(study.clients.segments.length)}),
    study?.otherDrafts?.length &&
      goes.variants({funds: list(study.otherDrafts.map(({shortName}) => local(shortName)))}),
    typeof study?.baseline === "object" && goes.baseline({fund: local(study.baseline.shortName)}),
  ].filter((line): line is string => typeof line === "string" && line !== "");
}

/** The same without the user's own funds, if it has any and others remain. */
export function withoutOwnFunds({parts}: Shared): Shared | undefined {
  const {holdings = []} = parts?.scenario ?? {};
  const kept = holdings.filter(({fund, sister}) => typeof fund === "string" && typeof sister?.fund !== "object");
  if (!parts?.scenario || !kept.length || kept.length === holdings.length) return undefined;
  const shown = kept.findIndex((holding) => holding === holdings[parts.shown ?? -1]);
  const {scenario} = parts;
  const places = kept.map((holding) => holdings.indexOf(holding));
  const narrowed = attempt(() => withHoldings(scenario, places)).value;
  if (!narrowed) return undefined;
  return {parts: {...narrowedTo({...parts, scenario}, places, narrowed), shown: shown < 0 ? undefined : shown}};
}
