import type {MyRow, RowPlace} from "fundcost/mine";
import type {Objection} from "../../document/attempt.js";
import {mine, setMine} from "../../document/mine.js";
import {isPartInView} from "../../document/open.js";
import {withRow} from "../../document/row-sheet.js";
import {identityOf} from "../../kit/columns.js";
import type {Points} from "./apply.js";
import {importing} from "./messages.js";

export interface PricedRow {
  readonly key: string;
  readonly name: string;
  readonly place: RowPlace;
  readonly row: MyRow;
}

/** The rows of My portfolio with real deals, which a fund's published prices can value. */
export function rowsToPrice(): PricedRow[] {
  if (isPartInView.value) return [];
  return mine.value.accounts.flatMap(({name: account, rows}, a) =>
    rows.flatMap((row, r) => {
      const fund = [row.label ?? identityOf(row.fund).name, account].filter(Boolean).join(", ");
      return row.orders ? {key: `${a}.${r}`, name: importing.ofMine({fund}), place: {account: a, row: r}, row} : [];
    }),
  );
}

export function priceRow({place, row: {market: _, ...row}}: PricedRow, points: Points, label: string): Objection {
  return setMine(withRow(mine.peek(), place, {...row, prices: {kind: "table", points, label}}));
}
