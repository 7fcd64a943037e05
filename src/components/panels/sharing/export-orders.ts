import {afterOrder, type Deal, type DoneDeal, type Scenario} from "fundcost";
import type {OutputSheet} from "fundcost/files";
import {exported} from "../../../i18n/exported.js";
import {number} from "../../../i18n/format.js";
import {typedColumns} from "../../../i18n/notebook.js";
import {figures} from "../../../i18n/steps.js";
import {workbook, workbookNotes} from "../../../i18n/workbook.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {sumOf} from "../../kit/sum.js";
import {shownText} from "../sheet/cells.js";
import {toCells} from "../sheet/kinds.js";
import {measures} from "../sheet/messages.js";
import {asDate, asNumber, sideBySide, valuesOnly} from "./export-cells.js";
import {orderCells} from "./export-deals.js";

const negated = (figure: string) => (Number(figure) ? `-${figure}`.replace("--", "") : figure);

/** The sheet of orders, with the funds side by side. A repeating order's row adds up its deals. */
export function ordersSheet(
  outcomes: readonly Outcome[],
  scenario: Scenario,
  live = valuesOnly,
  first?: string,
): OutputSheet {
  const {orders, currency} = scenario;
  const rows = orders.map((order, place) => {
    const [, amount, units, every, until] = orderCells(order, place, live);
    const [date, type] = [live(`orders.${place}.date`, asDate(order.date)), shownText(toCells(order), "type")];
    const dealsIn = ({totals}: Outcome): readonly Deal[] => totals?.get(place)?.deals ?? [];
    return {place, date, type, amount, units, every, until, dealsIn};
  });
  type Row = (typeof rows)[number];
  const total = (figure: (deal: DoneDeal) => string) => (row: Row, outcome: Outcome) => {
    const done = row.dealsIn(outcome).filter((deal) => deal.status === "done");
    return done.length ? asNumber(sumOf(done.map(figure))) : undefined;
  };
  const after =
    (figure: (found: NonNullable<ReturnType<typeof afterOrder>>) => string) =>
    ({place}: Row, {result}: Outcome) => {
      const found = afterOrder(result.after?.get(place) ?? []);
      return asNumber(found && figure(found));
    };
  const inMoney = (name: string) => `${name}, ${currency}`;
  const refusals = ({dealsIn}: Row) =>
    outcomes.flatMap((outcome) => {
      const deals = dealsIn(outcome);
      const refused = deals.filter(({status}) => status === "refused").length;
      return refused
        ? workbook.someRefused({fund: outcome.column.name, refused: number(refused), all: number(deals.length)})
        : [];
    });
  return {
    name: workbook.orders(),
    note: workbookNotes.orders(),
    frozenColumns: 2,
    ...sideBySide<Row>({
      rows,
      outcomes,
      leading: (["date", "type", "amount", "units", "every", "until"] as const).map((field) => ({
        heading: typedColumns[field](),
        cell: (row) => row[field],
      })),
      first,
      groups: [
        {measure: "cost", heading: inMoney(measures.cost()), cell: after(({last}) => last.cost)},
        {measure: "value", heading: inMoney(measures.value()), cell: after(({last}) => last.value)},
        {
          measure: "cash",
          heading: inMoney(measures.cash()),
          cell: total(({type, cash}) => (type === "buy" ? negated(cash) : cash)),
          isSummed: true,
        },
        {measure: "charges", heading: inMoney(measures.charges()), cell: after(({charge}) => charge), isSummed: true},
        {measure: "tax", heading: inMoney(figures.tax()), cell: total(({tax = "0.00"}) => tax), isSummed: true},
        {measure: "units", heading: measures.units(), cell: total(({units}) => units)},
      ],
      remarks: {heading: exported.note(), cell: (row) => refusals(row).join(" ")},
    }),
  };
}
