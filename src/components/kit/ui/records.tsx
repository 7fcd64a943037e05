import type {ComponentChildren} from "preact";
import {common} from "../../../i18n/common.js";
import type {Objection} from "../../document/attempt.js";
import type {FieldProps} from "./fields.js";
import {Table} from "./table.js";

export interface RecordCells<Row> {
  /** The props of an input for one of the row's fields. */
  bind: <Key extends keyof Row>(key: Key) => Pick<FieldProps<Row[Key]>, "value" | "onChange">;
  replace: (row: Row) => Objection;
  /** The row's place in the list. */
  at: number;
}

export interface RecordColumn<Row> {
  heading: string;
  input: (named: {label: string; bare: true}, cells: RecordCells<Row>, row: Row) => ComponentChildren;
}

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  columns: readonly RecordColumn<Row>[];
  /** The row that "Add a row" adds. */
  blank: Row;
  least?: number;
  onChange: (rows: Row[]) => Objection;
  children?: ComponentChildren;
}

/** A list of records, edited in a table. */
export function RecordsTable<Row>({label, rows, columns, blank, least = 0, onChange, children}: Props<Row>) {
  const cells = rows.map((row, i) => {
    const named = (field: string) => ({label: common.cell({table: label, number: i + 1, field}), bare: true as const});
    const replace = (next: Row) => onChange(rows.with(i, next));
    const bind: RecordCells<Row>["bind"] = (key) => ({
      value: row[key],
      onChange: (value) => replace({...row, [key]: value}),
    });
    return [
      ...columns.map(({heading, input}) => input(named(heading), {bind, replace, at: i}, row)),
      <RemoveButton
        label={named(common.remove()).label}
        disabled={rows.length <= least}
        onClick={() => onChange(rows.toSpliced(i, 1))}
      />,
    ];
  });
  return (
    <>
      {rows.length > 0 && (
        <Table
          class="inputs records"
          label={label}
          words="all"
          head={[...columns.map(({heading}) => heading), <span class="unseen">{common.remove()}</span>]}
          rows={cells}
        />
      )}
      <div class="actions">
        <button type="button" onClick={() => onChange([...rows, blank])}>
          {common.addRow()}
        </button>
        {children}
      </div>
    </>
  );
}

export const RemoveButton = ({label, ...rest}: {label: string; disabled?: boolean; onClick: () => void}) => (
  <button type="button" class="quiet" aria-label={label} {...rest}>
    ✕
  </button>
);
