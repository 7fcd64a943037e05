import type {Figures, Review} from "fundcost/mine";
import {common, inCurrencies} from "../../../i18n/common.js";
import {list, number} from "../../../i18n/format.js";
import {pageUrl} from "../../document/address.js";
import {mine} from "../../document/mine.js";
import {plan} from "../../document/plan.js";
import {Answer} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {difference, feeRate, sum} from "./format.js";
import {words} from "./messages/page.js";
import {currency, nameOf} from "./state.js";

function Lead({total}: Review) {
  if (!total) return <>{words.nothingCounted()}</>;
  if (!Number(total.value)) return <>{words.nothingHeld()}</>;
  const {cost, cheapest} = total;
  const values = {percent: feeRate(cost.percent), amount: sum(cost.amount), least: sum(cheapest.amount)};
  return <Rich text={values.amount === values.least ? words.leadLeast : words.lead} values={values} />;
}

/** A sentence on a sum, unless that is nothing. */
const ifAny = (amount: string, text: (values: {amount: string; withheld: string}) => string, withheld = "0") =>
  Number(amount) > 0 && text({amount: sum(amount), withheld: sum(withheld)});

function Totals({total, review: {tax, taxIfSold, repaidIfSold}}: {total: Figures; review: Review}) {
  const {value, profit, paid, received, ifSold} = total;
  const flows = {paid: sum(paid), received: sum(received)};
  const returns = [
    ifAny(tax.back, words.back, tax.withheld),
    ifAny(tax.owed, words.owed, tax.withheld),
    ifAny(tax.refund, words.refund),
  ];
  const figure = (name: string, title: string, exact: string, notes: (string | false)[], show = sum) => (
    <div>
      <dt>{title}</dt>
      <dd class="sum" data-figure={name} data-value={exact}>
        {show(exact)}
      </dd>
      {notes.filter(Boolean).map((note) => (
        <dd key={note} class="note">
          {note}
        </dd>
      ))}
    </div>
  );
  return (
    <dl class="totals">
      {figure("value", words.value(), value, [])}
      {figure(
        "profit",
        words.profit(),
        profit,
        [Number(received) ? words.paidAndReceived(flows) : words.paid(flows)],
        difference,
      )}
      {ifSold &&
        figure("if-sold", words.ifSold(), ifSold.cash, [
          words.afterSale({discount: sum(ifSold.discount), tax: sum(ifSold.tax)}),
          ifAny(taxIfSold.back, words.backIfSold),
          ifAny(taxIfSold.owed, words.owedIfSold),
          ifAny(repaidIfSold, words.repaid),
        ])}
      {figure("tax", words.tax({year: tax.year}), tax.due, returns.some(Boolean) ? returns : [words.noTax()])}
    </dl>
  );
}

/** What the funds cost in a sentence, and then what they come to. */
export function Summary({review}: {review: Review | undefined}) {
  if (!review) return <Answer>{common.computing()}…</Answer>;
  const uncounted = review.total ? review.rows.filter(({needs}) => needs).length : 0;
  return (
    <>
      <Answer note={uncounted > 0 && words.uncounted({count: number(uncounted)})}>
        <Lead {...review} />
      </Answer>
      {review.total && <Totals total={review.total} review={review} />}
    </>
  );
}

/** The scenario's real holding is no row while the other rows are in another currency. */
export function InOtherCurrency() {
  const {account, holdings, currency: own} = plan.value;
  const holding = account === undefined ? undefined : holdings[account];
  if (!holding || mine.value.accounts.some(({rows}) => rows.some((row) => row.inScenario))) return null;
  const values = {fund: nameOf(holding), found: inCurrencies[own](), own: inCurrencies[currency.value]()};
  return (
    <p class="notice other-currency">
      {words.otherCurrency(values)} <a href={pageUrl("notebook")}>{words.openInNotebook()}</a>
    </p>
  );
}

export function LeftOut() {
  const names = (mine.value.leftOut ?? []).flatMap(({name, ticker, isin}) => name ?? ticker ?? isin ?? []);
  return names.length ? <p class="note left-out">{words.leftOut({names: list(names)})}</p> : null;
}
