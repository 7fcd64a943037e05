import {computed, signal} from "@preact/signals";
import {getFund} from "fundcost";
import {type MyAccount, type MyRow, type RowPlace, rowAt} from "fundcost/mine";
import {local} from "../../../i18n/language.js";
import {mine, setMine} from "../../document/mine.js";
import {notice} from "../../document/notices.js";
import {undoable} from "../../document/open.js";
import {accountKinds, words} from "./messages/page.js";
import {withoutRow} from "./rows.js";

export const currency = computed(() => mine.value.currency ?? "RUB");

/** A row in its form. A new one has no `place`, and has its manager's name if the catalogue gave that. */
export interface Draft {
  readonly row: MyRow;
  readonly place?: RowPlace;
  readonly manager?: string;
  /** Its value is too old to count, so even an unchanged sum is taken as today's. */
  readonly isOutdated?: boolean;
}

export const draft = signal<Draft | undefined>(undefined);

export const nameOf = ({label, fund}: MyRow): string => label || local(getFund(fund).shortName);

export const accountTitle = ({kind, name}: Pick<MyAccount, "kind" | "name">): string =>
  name && kind === "manager" ? name : [accountKinds[kind](), name].filter(Boolean).join(": ");

export const isAt = (place: RowPlace) => (other: RowPlace) =>
  other.account === place.account && other.row === place.row;

export function removeRow(place: RowPlace): void {
  const row = rowAt(mine.peek(), place);
  const left = withoutRow(mine.peek(), place);
  if (!setMine(left.accounts.length ? left : {accounts: []}))
    notice.value = undoable(() => words.removed({name: nameOf(row)}));
}
