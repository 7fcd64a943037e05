import {type Claim, prove, roundingOf} from "./proof.js";
import type {StatementProof} from "./reading.js";
import type {Entry} from "./rows.js";
import type {Table} from "./tables.js";
import type {ColumnMeaning} from "./words.js";

function amountClaim({figures, line}: Entry): Claim[] {
  const [units, price, amount] = [figures.units?.abs(), figures.price?.abs(), figures.amount?.abs()];
  if (!units || !price || !amount) return [];
  const slack = roundingOf(units, price);
  return [{check: "amount", rows: [line.row], stated: amount, computed: [units.times(price)], slack}];
}

/** Holds the reading of a table in an unknown layout against the table's own figures. */
export function proveTable(
  entries: readonly Entry[],
  table: Table,
  _meanings: readonly ColumnMeaning[],
): StatementProof {
  return prove(table.isOwn ? [] : entries.filter(({reason}) => !reason).flatMap(amountClaim));
}
