import {datedOrders, toIso} from "fundcost";
import {date, number} from "../../../i18n/format.js";
import {plan} from "../../document/plan.js";
import {fractionNote} from "../../kit/ui/typed.js";
import {typeInto} from "../../panels/sheet/actions.js";
import {currentRows, type Row} from "../../panels/sheet/rows.js";
import {sheets} from "./messages/sheets.js";

/** The last day on which an order sells all the fund's units. */
const lastExit = (rows: readonly Row[]): string | undefined =>
  rows
    .flatMap(({order}) =>
      order?.type === "sell" && order.units === "all" && !order.in ? (order.until ?? order.date) : [],
    )
    .sort()
    .at(-1);

/** A repeating purchase's last day before the exit, if it also buys after it. */
function lastDayBefore({order}: Row, exit: string): string | undefined {
  if (order?.type !== "buy" || !order.every || order.in) return undefined;
  const days = datedOrders([order]).map(({day}) => toIso(day));
  return days.some((day) => day > exit) ? days.findLast((day) => day < exit) : undefined;
}

/** Rows that are valid, but may well not be what was meant. */
export function Cautions() {
  const rows = currentRows.value;
  const exit = plan.value.account === undefined ? lastExit(rows) : undefined;
  const cautions = rows.flatMap((one, at) => {
    const until = exit && lastDayBefore(one, exit);
    const note = one.order && one.cells.rise && !one.formulas?.rise && fractionNote(one.cells.rise);
    if (!until && !note) return [];
    const row = number(at + 1);
    return (
      <p key={at} class="notice screen-only" role="status">
        {note && sheets.aboutRise({row, note})}{" "}
        {until && (
          <>
            {sheets.buysOn({row, date: date(exit)})}{" "}
            <button type="button" onClick={() => typeInto(at, "until", until)}>
              {sheets.stopBuying()}
            </button>
          </>
        )}
      </p>
    );
  });
  return <>{cautions}</>;
}
