import type {Mine, MyAccount, MyRow, RowPlace} from "fundcost/mine";

/** An account goes with its last row. */
export const withoutRow = (mine: Mine, place: RowPlace): Mine => ({
  ...mine,
  accounts: mine.accounts.flatMap((account, i) => {
    if (i !== place.account) return account;
    return account.rows.length > 1 ? {...account, rows: account.rows.toSpliced(place.row, 1)} : [];
  }),
});

/** Puts a row on `account`, which replaces the one at `into` or is added after the last. An edited row comes `from` a place. */
export function withRow(mine: Mine, row: MyRow, account: MyAccount, into: number, from?: RowPlace): Mine {
  const staysAt = from?.account === into ? from.row : undefined;
  const rows = staysAt === undefined ? [...account.rows, row] : account.rows.with(staysAt, row);
  const placed = {...mine, accounts: mine.accounts.toSpliced(into, 1, {...account, rows})};
  return from && staysAt === undefined ? withoutRow(placed, from) : placed;
}
