import type {Order} from "fundcost";
import type {ColumnMeaning, StatementOptions, StatementReading} from "fundcost/files";
import {date, number} from "../../../i18n/format.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {columnMeanings, purchaseSigns, statement, statementSkips} from "../../../i18n/statement.js";
import {type Options, optionsOf, Select} from "../../kit/ui/choices.js";
import {Fold, Problems} from "../../kit/ui/layout.js";
import {Table} from "../../kit/ui/table.js";
import {shownText} from "../sheet/cells.js";
import {toCells} from "../sheet/kinds.js";
import {Confirmation, Doubts, Proof} from "./findings.js";
import {dateOrders, decimalMarks, importing} from "./messages.js";
import {findings, rowKinds} from "./statement-messages.js";

interface Props {
  reading: StatementReading;
  options: StatementOptions;
  onChange: (options: StatementOptions) => void;
}

function Questions({
  reading: {layout, tables, table, instruments, currencies, doubts, problem},
  options,
  onChange,
}: Props) {
  const named = (names: string[]) => names.map((name) => [name, name] as const);
  const choice = (
    name: Exclude<keyof StatementOptions, "table" | "columns" | "confirm" | "rows">,
    label: string,
    known: Options<string>,
    isAsked: boolean,
  ) =>
    (isAsked || options[name]) && (
      <Select
        label={label}
        value={options[name] ?? ""}
        options={[["", importing.auto()], ...known]}
        onChange={(value) => onChange({...options, [name]: value || undefined})}
      />
    );
  const code = problem?.code;
  return (
    <div class="fields">
      {tables.length > 1 && (
        <Select
          label={statement.table()}
          value={String(table ?? "")}
          options={[["", importing.auto()], ...tables.map((name, i) => [String(i + 1), `${i + 1}. ${name}`] as const)]}
          onChange={(value) => onChange({table: Number(value) || undefined})}
        />
      )}
      {choice(
        "instrument",
        statement.instrument(),
        [...named(instruments), ["*", importing.allInstruments()]],
        instruments.length > 1,
      )}
      {choice("currency", statement.currency(), named(currencies), currencies.length > 1)}
      {choice("purchases", statement.purchases(), optionsOf(purchaseSigns), code === "which-sign")}
      {choice(
        "dateOrder",
        importing.dateOrder(),
        optionsOf(dateOrders),
        code === "which-date-order" || code === "which-of-mixed-dates",
      )}
      {choice("decimalMark", importing.decimalMark(), optionsOf(decimalMarks), code === "which-decimal-mark")}
    </div>
  );
}

function Columns({reading: {columns, problem}, options, onChange}: Props) {
  // A meaning moves to the column that was given it last.
  const give = (column: number, meaning: ColumnMeaning) => {
    const others = Object.entries(options.columns ?? {}).filter(([, given]) => given !== meaning || given === "ignore");
    onChange({...options, columns: {...Object.fromEntries(others), [column]: meaning}});
  };
  const isAsked = /^(which-column|no-)/.test(problem?.code ?? "");
  return (
    <Fold open={isAsked || !!options.columns} title={statement.columns()}>
      <div class="fields">
        {columns.map(({heading, example, meaning}, i) =>
          heading || example ? (
            <Select
              key={i}
              label={heading || importing.column({number: i + 1})}
              hint={example}
              value={meaning}
              options={optionsOf(columnMeanings)}
              onChange={(chosen) => give(i + 1, chosen)}
            />
          ) : null,
        )}
      </div>
    </Fold>
  );
}

function orderText(order: Order): string {
  const cells = toCells(order);
  const size = cells.units ? statement.units({units: shownText(cells, "units")}) : shownText(cells, "amount");
  return [date(order.date), orderTypes[order.type](), size, shownText(cells, "every")].filter(Boolean).join(" · ");
}

/** Every row of a statement with what it was read as, under the questions that the file leaves open. */
export function StatementPreview(props: Props) {
  const {rows, orders, columns, problem} = props.reading;
  const skipped = rows.filter((row) => row.skipped).length;
  return (
    <>
      <Questions {...props} />
      {problem ? (
        <Problems problems={[problem]} title="" />
      ) : (
        <p>
          <strong>{importing.ordersFound({count: number(orders.length)})}</strong>{" "}
          {skipped > 0 && importing.skipped({count: number(skipped)})}
        </p>
      )}
      {columns.length > 0 && <Columns {...props} />}
      {rows.length > 0 && (
        <Table
          label={importing.preview()}
          words="all"
          head={[importing.row(), statement.readAs()]}
          rows={rows.map(({row, text, order, skipped: reason}) => [
            row,
            <div key={row} style={{whiteSpace: "normal", overflowWrap: "anywhere"}}>
              {order && <strong>{orderText(order)}</strong>}
              {reason && statement.skipped({reason: statementSkips[reason]()})}
              <div class="note">{text}</div>
            </div>,
          ])}
        />
      )}
    </>
  );
}
