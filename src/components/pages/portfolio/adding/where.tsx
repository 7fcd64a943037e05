import {getFund} from "fundcost";
import type {MyAccount} from "fundcost/mine";
import {currencySign, date} from "../../../../i18n/format.js";
import type {Objection} from "../../../document/attempt.js";
import {mine} from "../../../document/mine.js";
import {optionsOf, Segments, Select} from "../../../kit/ui/choices.js";
import {NumberField, TextField, TypedField} from "../../../kit/ui/fields.js";
import {form, places} from "../messages/form.js";
import {accountTitle, type Draft} from "../state.js";
import {roughDate} from "./rough-date.js";

/** The account in the form. `at` is its place, which for a new one is after the last. */
export interface Where {
  readonly at: number;
  readonly account: MyAccount;
}

type Kind = MyAccount["kind"];

function newAccount(kind: Kind, {manager}: Draft): Where {
  const account: MyAccount =
    kind === "iis" ? {kind, salary: "", rows: []} : {kind, name: kind === "manager" ? manager : undefined, rows: []};
  return {at: mine.peek().accounts.length, account};
}

/** A manager keeps only its own funds. */
const accountsFor = (kind: Kind, {manager}: Draft): Where[] =>
  mine
    .peek()
    .accounts.map((account, at) => ({at, account}))
    .filter(({account}) => account.kind === kind && (kind !== "manager" || !manager || account.name === manager));

/** A fund whose manager is not known is not put with another manager's funds unasked, since those would share its tax. */
function likely(kind: Kind, draft: Draft): Where {
  const open = accountsFor(kind, draft);
  const own = open.find(({at}) => at === draft.place?.account);
  return own ?? (kind === "manager" && !draft.manager ? undefined : open[0]) ?? newAccount(kind, draft);
}

const isTraded = ({row}: Draft) => getFund(row.fund).kind === "exchange-traded";

export function whereFirst(draft: Draft): Where {
  const own = draft.place && mine.peek().accounts[draft.place.account];
  return likely(own?.kind ?? (isTraded(draft) ? "broker" : "manager"), draft);
}

interface Props {
  draft: Draft;
  where: Where;
  salaryError: Objection;
  onChange: (where: Where) => void;
}

export function WhereFields({draft, where: {at, account}, salaryError, onChange}: Props) {
  const {kind} = account;
  const open = accountsFor(kind, draft);
  const another = newAccount(kind, draft);
  const isSettled = kind === "manager" && !!draft.manager;
  const set = (next: MyAccount) => onChange({at, account: next});
  return (
    <>
      <div class="wide">
        <Segments
          label={form.where()}
          value={kind}
          options={optionsOf(places).filter(([one]) => one !== "manager" || !isTraded(draft))}
          onChange={(chosen) => onChange(likely(chosen, draft))}
        />
      </div>
      {!isSettled && open.length > 0 && (
        <Select
          label={form.account()}
          value={String(at)}
          options={[
            ...open.map((one): [string, string] => [String(one.at), one.account.name ?? accountTitle(one.account)]),
            [String(another.at), form.another()],
          ]}
          onChange={(chosen) => onChange(open.find((one) => String(one.at) === chosen) ?? another)}
        />
      )}
      {!isSettled && (at === another.at || draft.place) && (
        <TextField
          label={form.name()}
          hint={form.optional()}
          value={account.name ?? ""}
          onChange={(name) => set({...account, name: name || undefined})}
        />
      )}
      {account.kind === "iis" && (
        <>
          <NumberField
            label={form.salary()}
            hint={form.salaryHint()}
            money
            optional
            unit={currencySign("RUB")}
            value={account.salary}
            error={salaryError}
            onChange={(salary) => set({...account, salary})}
          />
          <TypedField
            label={form.opened()}
            hint={form.openedHint()}
            optional
            inputMode="decimal"
            read={roughDate}
            show={date}
            value={account.opened ?? ""}
            onChange={(opened) => set({...account, opened: opened || undefined})}
          />
        </>
      )}
    </>
  );
}
