import {account} from "../../../i18n/account.js";
import {common} from "../../../i18n/common.js";
import {number} from "../../../i18n/format.js";
import {notebook, typedColumns} from "../../../i18n/notebook.js";
import {plan} from "../../document/plan.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {Table} from "../../kit/ui/table.js";
import {shownText} from "../../panels/sheet/cells.js";
import {currentRows} from "../../panels/sheet/rows.js";
import {isStated, STATED, STATED_FIELDS, TYPED_FIELDS} from "../../panels/sheet/typed-fields.js";

const FIELDS = [...TYPED_FIELDS, ...STATED_FIELDS];

/**
 * The orders as a plain table, for reading, presenting and print. A single purchase shows the units that it came to,
 * and an account's stated figure is marked if the rules do not give it.
 */
export function OrderList({outcome}: {outcome: Outcome | undefined}) {
  const dealt = new Map(outcome?.result.deals.map((deal) => [deal.order, deal]));
  const isAccount = !!outcome && outcome.column.index === plan.value.account;
  const rows = currentRows.value
    .filter(({order}) => order)
    .map(({cells}, i) => {
      const deal = dealt.get(i);
      const units =
        !cells.every && !cells.statedUnits && deal?.status === "done" && deal.type === "buy" ? number(deal.units) : "";
      const differences = isAccount && deal?.status === "done" ? deal.differences : undefined;
      return FIELDS.map((field) => {
        const text = shownText(cells, field) || (field === "units" ? units : "");
        const differs = isStated(field) && differences?.some((one) => one.field === STATED[field]);
        return differs ? (
          <mark key={field} title={account.differs()}>
            ≠ {text}
          </mark>
        ) : (
          text
        );
      });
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
