import {type Scenario, simulateDeposit} from "fundcost";
import {common} from "../../../../i18n/common.js";
import {number, rate, roundMoney} from "../../../../i18n/format.js";
import {plans} from "../../../../i18n/plans.js";
import {columnsOf} from "../../../kit/columns.js";
import type {Outcome} from "../../../kit/explain/outcome.js";
import {FundName} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import {kindOf} from "../../../panels/settings/plan.js";
import {percentiles, risk} from "./messages.js";
import {inMoney, obstacleTo, refuses} from "./sentence.js";
import {type Finished, LEVELS} from "./views.js";

function depositNote(of: Scenario): string {
  const deposit = simulateDeposit(of);
  if (!deposit) return "";
  const basis = of.tax === "auto" ? plans.afterTax() : plans.beforeTax();
  return risk.depositGives({back: roundMoney((deposit.real ?? deposit).moneyBack, of.currency) + inMoney(of), basis});
}

/** Every fund's money back, chances and costs on the same paths. */
export function Spread({request: {scenario}, value, outcomes}: Finished & {outcomes: readonly Outcome[] | undefined}) {
  const columns = columnsOf(scenario.holdings);
  const chances = [
    {key: "chanceOfLoss" as const, name: risk.loss()},
    ...(scenario.deposit ? [{key: "chanceBelowDeposit" as const, name: risk.trailing()}] : []),
    ...(kindOf(scenario) === "live" ? [{key: "chanceOfRunningOut" as const, name: risk.runningOut()}] : []),
  ];
  const table = (of: "moneyBack" | "cost", label: string, shown: typeof chances) => {
    const rows = value.map((figures, place) => {
      const {tried, of: asked} = figures.basis;
      const column = columns[place];
      const remarks = [
        obstacleTo(scenario, figures, outcomes?.[place]),
        tried < asked && risk.pathCount({count: number(tried)}),
      ];
      const cells = [
        ...LEVELS.map((level) => roundMoney(figures[of][level], scenario.currency)),
        ...shown.map(({key}) => (key === "chanceOfRunningOut" && refuses(figures) ? "—" : rate(figures[key], 1))),
      ];
      return [
        <>
          {column && <FundName of={column} />}
          {of === "moneyBack" && <div class="note">{remarks.filter(Boolean).join(". ")}</div>}
        </>,
        ...cells.map((cell) => (figures.paidIn ? cell : "—")),
      ];
    });
    const head = [common.fund(), ...LEVELS.map((level) => percentiles[level]()), ...shown.map(({name}) => name)];
    return (
      <>
        <h3>{label + inMoney(scenario)}</h3>
        <Table class="stacks" label={label} head={head} rows={rows} />
      </>
    );
  };
  return (
    <>
      <p class="note">
        {risk.sameMarkets()} {depositNote(scenario)} {risk.rounded()}
      </p>
      {table("moneyBack", risk.receive(), chances)}
      {table("cost", risk.costs(), [])}
    </>
  );
}
