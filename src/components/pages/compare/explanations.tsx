import {type DepositResult, defaultRates, type FeeLevel, type Scenario} from "fundcost";
import {common, costLines} from "../../../i18n/common.js";
import {money, percent, rate, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {feeLevels, plans} from "../../../i18n/plans.js";
import {edit} from "../../document/scenario.js";
import {Dialog} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {Table} from "../../kit/ui/table.js";
import {FigureDialog} from "../../panels/cards/cards.js";
import type {Contest, Rival} from "./standings.js";

export type Figure = "moneyBack" | "totalCost" | "match" | "payment" | "draw";

function DepositYears({deposit, scenario: {currency, tax}}: {deposit: DepositResult; scenario: Scenario}) {
  const sum = (value: string) => money(value, currency);
  const isTaxed = tax === "auto";
  const head = [
    common.year(),
    common.paidIn(),
    plans.interest(),
    ...(isTaxed ? [plans.freeOfTax(), costLines.tax()] : []),
    plans.takenOut(),
    plans.balance(),
  ];
  const rows = deposit.years.map((year) => [
    year.year,
    sum(year.paid),
    sum(year.interest),
    ...(isTaxed ? [year.allowance ? money(year.allowance, "RUB") : "—", sum(year.tax)] : []),
    sum(year.received),
    sum(year.balance),
  ]);
  return (
    <>
      <p>
        <Rich text={plans.depositHow} values={{percent: percent(deposit.percent), back: sum(deposit.moneyBack)}} />
      </p>
      {deposit.real && <p>{plans.realHow({amount: sum(deposit.real.moneyBack), rate: rate(deposit.real.xirr)})}</p>}
      <Table class="stacks" label={plans.deposit()} head={head} rows={rows} />
      {isTaxed && <p class="note">{plans.depositTaxHow()}</p>}
      {deposit.percent === defaultRates.deposit.percent && <p class="note">{local(defaultRates.deposit.source)}</p>}
    </>
  );
}

function CostRange({rival: {costs}, scenario}: {rival: Rival; scenario: Scenario}) {
  if (!costs || costs.least === costs.most) return null;
  const levels: FeeLevel[] = ["fixed", "typical", "ceilings"];
  const name = scenario.inflation === undefined ? common.totalCost() : `${common.totalCost()}, ${plans.inTodays()}`;
  return (
    <>
      <p>{plans.rangeHow()}</p>
      <Table
        label={plans.fees()}
        head={[plans.fees(), name]}
        rows={levels.map((level) => [feeLevels[level](), money(costs[level], scenario.currency)])}
      />
    </>
  );
}

/** Puts a goal's answer in the place of the repeating order's amount. */
function tryAmount({orders}: Scenario, type: "buy" | "sell", amount: string): void {
  const tried = orders.flatMap((order) =>
    order.type === type && order.every ? (Number(amount) ? {...order, amount} : []) : order,
  );
  edit({orders: tried, target: undefined});
}

interface Props {
  figure: Figure;
  rival: Rival;
  name: string;
  contest: Contest;
  onClose: () => void;
}

export default function Explanation({figure, rival, name, contest: {scenario, deposit}, onClose}: Props) {
  const {outcome} = rival;
  const sum = (value: string | null | undefined) => roundMoney(value ?? 0, scenario.currency);
  if (outcome && (figure === "moneyBack" || figure === "totalCost"))
    return (
      <FigureDialog outcome={outcome} name={figure} onClose={onClose}>
        {figure === "totalCost" && <CostRange rival={rival} scenario={scenario} />}
      </FigureDialog>
    );
  const attempt = (run: () => void) => (
    <button
      type="button"
      class="primary"
      onClick={() => {
        onClose();
        run();
      }}
    >
      {plans.tryIt()}
    </button>
  );
  return (
    <Dialog title={name} onClose={onClose}>
      {figure === "moneyBack" && deposit && <DepositYears deposit={deposit} scenario={scenario} />}
      {figure === "match" && (
        <>
          <p>{plans.matchHow({percent: percent(rival.match ?? 0), deposit: sum(deposit?.moneyBack)})}</p>
          {scenario.market?.kind === "growth" &&
            !outcome?.column.holding.market &&
            attempt(() => edit({market: {...scenario.market, kind: "growth", percent: rival.match ?? "0"}}))}
        </>
      )}
      {figure === "payment" && (
        <>
          <p>{plans.paymentHow({amount: sum(rival.payment), target: sum(scenario.target)})}</p>
          {attempt(() => tryAmount(scenario, "buy", rival.payment ?? "0"))}
        </>
      )}
      {figure === "draw" && (
        <>
          <p>{plans.drawHow({amount: sum(rival.draw)})}</p>
          {attempt(() => tryAmount(scenario, "sell", rival.draw ?? "0"))}
        </>
      )}
    </Dialog>
  );
}
