import {common} from "../../../i18n/common.js";
import {number} from "../../../i18n/format.js";
import {notebook, typedColumns} from "../../../i18n/notebook.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {Table} from "../../kit/ui/table.js";
import {shownText} from "../../panels/sheet/cells.js";
import {currentRows} from "../../panels/sheet/rows.js";

const FIELDS = ["date", "type", "amount", "units", "every", "until"] as const;

/** The orders as a plain table, for reading, presenting and print. A single purchase shows the units that it came to. */
export function OrderList({outcome}: {outcome: Outcome | undefined}) {
  const dealt = new Map(outcome?.result.deals.map((deal) => [deal.order, deal]));
  const rows = currentRows.value
    .filter(({order}) => order)
    .map(({cells}, i) => {
      const deal = dealt.get(i);
      const units = !cells.every && deal?.status === "done" && deal.type === "buy" ? number(deal.units) : "";
      return FIELDS.map((field) => shownText(cells, field) || (field === "units" ? units : ""));
    });
  const isUsed = (_: unknown, column: number) => rows.some((row) => row[column]);
  if (!rows.length) return null;
  return (
    <div class="panel">
      <Table
        label={notebook.sheet()}
        head={FIELDS.filter(isUsed).map((field) => (field === "units" ? common.units() : typedColumns[field]()))}
        rows={rows.map((row) => row.filter(isUsed))}
      />
    </div>
  );
}
