import type {Order} from "fundcost";
import type {ColumnMeaning, StatementOptions, StatementReading} from "fundcost/files";
import type {ComponentChildren} from "preact";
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

function Questions({reading: {layout, tables, table, doubts, problem}, options, onChange}: Props) {
  const choice = (
    name: "purchases" | "dateOrder" | "decimalMark",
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
      {!layout && tables.length > 1 && (
        <Select
          label={statement.table()}
          value={String(table ?? "")}
          options={[["", importing.auto()], ...tables.map((name, i) => [String(i + 1), `${i + 1}. ${name}`] as const)]}
          onChange={(value) => onChange({table: Number(value) || undefined})}
        />
      )}
      {choice(
        "purchases",
        statement.purchases(),
        optionsOf(purchaseSigns),
        code === "which-sign" || doubts.some((doubt) => doubt.code === "side-from-sign"),
      )}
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
    <Fold key={isAsked} open={isAsked || !!options.columns} title={statement.columns()}>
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

const readAs = ({row, text, order, skipped}: StatementReading["rows"][number]) => (
  <div key={row} style={{whiteSpace: "normal", overflowWrap: "anywhere"}}>
    {order && <strong>{orderText(order)}</strong>}
    {skipped && statement.skipped({reason: statementSkips[skipped]()})}
    <div class="note">{text}</div>
  </div>
);

/** The rows in doubt, and those that the user has settled, each open to correction. */
function DoubtfulRows({reading: {rows, doubts}, options, onChange}: Props) {
  const doubted = new Set(doubts.flatMap((doubt) => doubt.rows));
  const shown = rows.filter(({row}) => doubted.has(row) || options.rows?.[row]);
  if (!shown.length) return null;
  const settle = (row: number, kind: keyof typeof rowKinds) => {
    const {[row]: _, ...others} = options.rows ?? {};
    onChange({...options, rows: kind === "proposed" ? others : {...others, [row]: kind}});
  };
  return (
    <Table
      label={findings.doubtful()}
      words="all"
      head={[importing.row(), statement.readAs()]}
      rows={shown.map((one) => [
        one.row,
        <div key={one.row}>
          {readAs(one)}
          <Select
            bare
            label={findings.rowIs({row: one.row})}
            value={options.rows?.[one.row] ?? "proposed"}
            options={optionsOf(rowKinds)}
            onChange={(kind) => settle(one.row, kind)}
          />
        </div>,
      ])}
    />
  );
}

/** What a statement leaves open, whether its reading adds up, and each row with what it was read as. */
export function StatementPreview({children, ...given}: Props & {children: ComponentChildren}) {
  const {layout, holdings, rows, columns, problem, doubts, proof} = given.reading;
  const {options} = given;
  // A confirmation is of one reading, so any other answer takes it back.
  const props: Props = {...given, onChange: ({confirm: _, ...options}) => given.onChange(options)};
  const skipped = rows.filter((row) => row.skipped).length;
  const isRead = !problem || problem.code === "which-reading";
  const isDoubted = isRead && doubts.length > 0;
  const table = rows.length > 0 && (
    <Table
      label={importing.preview()}
      words="all"
      head={[importing.row(), statement.readAs()]}
      rows={rows.map((one) => [one.row, readAs(one)])}
    />
  );
  return (
    <>
      <Questions {...props} />
      {!isRead && <Problems problems={[problem]} title="" />}
      {isRead && (
        <p>
          <strong>{importing.ordersFound({count: number(holdings.flatMap(({orders}) => orders).length)})}</strong>{" "}
          {skipped > 0 && importing.skipped({count: number(skipped)})}
        </p>
      )}
      {isRead && (!isDoubted || proof.mismatches.length > 0) && <Proof proof={proof} />}
      {isDoubted && <Doubts doubts={doubts} />}
      {(isRead || options.rows) && <DoubtfulRows {...props} />}
      {isDoubted && (
        <Confirmation value={!!options.confirm} onChange={(confirm) => given.onChange({...options, confirm})} />
      )}
      {isRead && children}
      {!layout && columns.length > 0 && <Columns {...props} />}
      {table && (layout || isDoubted ? isRead && <Fold title={findings.allRows()}>{table}</Fold> : table)}
    </>
  );
}
