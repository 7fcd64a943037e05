import {type DepositResult, defaultRates, type Scenario} from "fundcost";
import {common, costLines} from "../../../i18n/common.js";
import {date, money, percent, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {edit} from "../../document/scenario.js";
import {InTodaysMoney} from "../../kit/explain/todays-money.js";
import {Dialog} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {Table} from "../../kit/ui/table.js";
import {FigureDialog} from "../../panels/cards/cards.js";
import type {Figure} from "./figures.js";
import {arithmetic} from "./messages.js";
import type {Contest, Rival} from "./standings.js";

function DepositYears({deposit, scenario: {currency, tax, inflation}}: {deposit: DepositResult; scenario: Scenario}) {
  const sum = (value: string) => money(value, currency);
  const isTaxed = tax === "auto";
  const head = [
    common.year(),
    common.paidIn(),
    planDetails.interest(),
    ...(isTaxed ? [planDetails.freeOfTax(), costLines.tax()] : []),
    planDetails.takenOut(),
    planDetails.balance(),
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
      <p class="arithmetic">
        <Rich
          text={planDetails.depositHow}
          values={{percent: percent(deposit.percent), back: sum(deposit.moneyBack)}}
        />
      </p>
      {deposit.real && (
        <InTodaysMoney nominal={deposit.moneyBack} real={deposit.real} inflation={inflation} currency={currency} />
      )}
      <Table class="stacks" label={planDetails.deposit()} head={head} rows={rows} />
      {isTaxed && <p class="note">{planDetails.depositTaxHow()}</p>}
      {deposit.percent === defaultRates.deposit.percent && <p class="note">{local(defaultRates.deposit.source)}</p>}
    </>
  );
}

/** The orders with a goal's answer in the place of the repeating one's amount. */
const ordersWith = ({orders}: Scenario, type: "buy" | "sell", amount: string): Scenario["orders"] =>
  orders.flatMap((order) => (order.type === type && order.every ? (Number(amount) ? {...order, amount} : []) : order));

interface Props {
  figure: Figure;
  rival: Rival;
  name: string;
  contest: Contest;
  onClose: () => void;
}

export default function Explanation({figure, rival, name, contest: {scenario}, onClose}: Props) {
  const {outcome, deposit, runsOut, left} = rival;
  const sum = (value: string | null | undefined) => roundMoney(value ?? 0, scenario.currency);
  if (figure === "payment" || figure === "draw") {
    const amount = rival[figure] ?? "0";
    const adopt = () => {
      onClose();
      edit({orders: ordersWith(scenario, figure === "payment" ? "buy" : "sell", amount), target: undefined});
    };
    const how = figure === "payment" ? planDetails.paymentHow : planDetails.drawHow;
    return (
      <Dialog title={name} onClose={onClose}>
        <p>{how({amount: sum(amount), target: sum(scenario.target)})}</p>
        <button type="button" class="primary" onClick={adopt}>
          {planDetails.tryIt()}
        </button>
      </Dialog>
    );
  }
  const lasting = figure === "lasts" && (
    <p>
      <Rich
        text={runsOut ? arithmetic.runsOut : arithmetic.lasts}
        values={{date: runsOut && date(runsOut), left: money(left, scenario.currency)}}
      />
    </p>
  );
  return outcome ? (
    <FigureDialog outcome={outcome} name={figure === "lasts" ? "moneyBack" : figure} onClose={onClose}>
      {lasting}
    </FigureDialog>
  ) : (
    <Dialog title={name} onClose={onClose}>
      {lasting}
      {deposit && <DepositYears deposit={deposit} scenario={scenario} />}
    </Dialog>
  );
}
