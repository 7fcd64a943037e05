import {op, table} from "arquero";

// Arquero is 80 kB gzipped, so reach this module with `import()`, or from a component that is itself `lazy`.
// It sees only the keys, since it would add money in floats. A group's money is added with `sumOf` from sum.ts.

type Key = string | number;

export interface Group<Row, Of extends Key> {
  readonly key: Of;
  readonly rows: readonly Row[];
}

const grouped = (keys: readonly Key[]) => table({key: keys}).groupby("key");

/** The rows that share each key, in their own order. The groups come by key, the lowest first. */
export function groupsOf<Row, Of extends Key>(rows: readonly Row[], keyOf: (row: Row) => Of): Group<Row, Of>[] {
  const groups = grouped(rows.map(keyOf))
    .assign({row: rows})
    .rollup({rows: op.array_agg("row")});
  return groups.orderby("key").objects() as Group<Row, Of>[];
}

/** Each key's place among those equal to it, from 1. */
export const placesAmongEqual = (keys: readonly Key[]): number[] =>
  Array.from(grouped(keys).derive({place: op.row_number()}).array("place"));
