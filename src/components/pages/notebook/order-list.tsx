import {notebook, typedColumns} from "../../../i18n/notebook.js";
import {Table} from "../../kit/ui/table.js";
import {shownText} from "../../panels/sheet/cells.js";
import {currentRows} from "../../panels/sheet/rows.js";

const FIELDS = ["date", "type", "amount", "units", "every", "until"] as const;

/** The orders as a plain table, for reading and presenting. */
export function OrderList() {
  const rows = currentRows.value.filter(({order}) => order);
  const fields = FIELDS.filter((field) => rows.some(({cells}) => cells[field]));
  if (!rows.length) return null;
  return (
    <div class="panel">
      <Table
        label={notebook.sheet()}
        head={fields.map((field) => typedColumns[field]())}
        rows={rows.map(({cells}) => fields.map((field) => shownText(cells, field)))}
      />
    </div>
  );
}
