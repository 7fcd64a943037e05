import {countOrders, type Scenario} from "fundcost";
import {useMemo, useState} from "preact/hooks";
import {account} from "../../../i18n/account.js";
import {common} from "../../../i18n/common.js";
import {count, date, daysBetween, money, period, rate, today, unitCount} from "../../../i18n/format.js";
import {paths} from "../../../i18n/paths.js";
import {pageUrl} from "../../document/address.js";
import {plan} from "../../document/plan.js";
import {type Review, reviewAccount} from "../../jobs/account.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {pendingText, useWork, WorkStatus} from "../../kit/ui/job.js";
import {Answer} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {FigureDialog} from "../../panels/cards/cards.js";
import {receiveFile} from "../../panels/import/receive.js";
import {Findings} from "./findings.js";

/** The check tries other channels and days, so it leaves the page sooner than the ledger does. */
const MOST_INSTANT_ORDERS = 60;
const DAYS_IN_MONTH = 30.4375;

type Summary = Review["summary"];
type Explained = "moneyBack" | "totalCost" | "yearlyReturn";

function Sentence({summary: {units, value, priceDate}, outcome}: {summary: Summary; outcome: Outcome}) {
  const fund = outcome.column.name;
  if (!Number(units) || !priceDate) return <Rich text={account.answerEmpty} values={{fund}} />;
  const values = {fund, units: unitCount(units), value: money(value, outcome.currency), date: date(priceDate)};
  return <Rich text={account.answer} values={values} />;
}

function staleness({isStale, priceDate, units}: Summary): string | undefined {
  if (!isStale || !priceDate || !Number(units)) return undefined;
  const days = daysBetween(priceDate, today());
  return account.stale({age: days < 3 * DAYS_IN_MONTH ? count(days, "day") : period(Math.floor(days / DAYS_IN_MONTH))});
}

function Tiles({summary, outcome, tax}: {summary: Summary; outcome: Outcome; tax: Scenario["tax"]}) {
  const [open, setOpen] = useState<Explained>();
  const sum = (value: string) => money(value, outcome.currency);
  const {profit, paid, received, xirr, cost, ifSold} = summary;
  const tile = (name: string, figure: string, how: string, explained?: Explained) => (
    <div>
      <dt>{name}</dt>
      <dd class="figure">
        {explained ? (
          <button type="button" class="opens" aria-haspopup="dialog" onClick={() => setOpen(explained)}>
            {figure}
          </button>
        ) : (
          figure
        )}
      </dd>
      <dd class="note">{how}</dd>
    </div>
  );
  // The tiles are not adjusted for inflation, so neither is their arithmetic.
  const nominal = {...outcome, result: {...outcome.result, real: undefined}};
  const soldHow = ifSold && {discount: sum(ifSold.discount), tax: sum(ifSold.tax), date: date(ifSold.paidDate)};
  return (
    <>
      <dl class="tiles">
        {tile(
          account.profit(),
          sum(profit),
          account.profitHow({paid: sum(paid), received: sum(received)}),
          "moneyBack",
        )}
        {tile(common.yearlyReturn(), rate(xirr), account.returnHow(), "yearlyReturn")}
        {tile(account.cost(), sum(cost), account.costHow(), "totalCost")}
        {ifSold &&
          soldHow &&
          tile(
            account.ifSold(),
            sum(ifSold.cash),
            (tax === "auto" ? account.ifSoldHow : account.ifSoldUntaxed)(soldHow),
          )}
      </dl>
      {open && <FigureDialog outcome={nominal} name={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}

/** What the holder has, and whether the statement follows the rules. */
export default function Account({outcome, note, isFixed}: {outcome: Outcome; note: string; isFixed: boolean}) {
  const request = useMemo(() => ({scenario: plan.value, today: today()}), [plan.value]);
  const isLong = countOrders(request.scenario.orders) > MOST_INSTANT_ORDERS;
  const job = useWork("account", reviewAccount, request, isLong);
  const {summary, check} = job.done?.value ?? {};
  const stale = summary && staleness(summary);
  return (
    <>
      <Answer note={note}>{summary ? <Sentence summary={summary} outcome={outcome} /> : pendingText(job)}</Answer>
      <WorkStatus job={job} />
      {summary && check && (
        <section class="worked account" data-stale={job.status !== "done"} aria-label={account.summary()}>
          {stale && (
            <p class="notice">
              {stale}{" "}
              {!isFixed && (
                <FileButton text={paths.importFile()} onFile={(file) => receiveFile(file, request.scenario.account)} />
              )}
            </p>
          )}
          <Tiles summary={summary} outcome={outcome} tax={request.scenario.tax} />
          {summary.ifSold && !isFixed && (
            <p class="actions screen-only">
              <a class="button" href={pageUrl("holding-period")}>
                {account.advice()}
              </a>
            </p>
          )}
          <Findings check={check} outcome={outcome} isFixed={isFixed} />
        </section>
      )}
    </>
  );
}
