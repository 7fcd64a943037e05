import {getFund} from "fundcost";
import {type Mine, type MyAccount, type MyRow, mineIn, reviewMine} from "fundcost/mine";
import {parsePlainNotebook} from "fundcost/notebook";
import {useEffect, useRef, useState} from "preact/hooks";
import {assetKinds} from "../../../../i18n/catalogue.js";
import {currencySign, date, today} from "../../../../i18n/format.js";
import {attempt, type Objection, objection} from "../../../document/attempt.js";
import {mine, setMine, withMine} from "../../../document/mine.js";
import {channelOptions} from "../../../kit/columns.js";
import {optionsOf, Select} from "../../../kit/ui/choices.js";
import {NumberField, TypedField} from "../../../kit/ui/fields.js";
import {Dialog} from "../../../kit/ui/layout.js";
import {form} from "../messages/form.js";
import {withRow} from "../rows.js";
import {currency, type Draft, nameOf} from "../state.js";
import type {Answers} from "../use-answers.js";
import {roughDate} from "./rough-date.js";
import {type Where, WhereFields, whereFirst} from "./where.js";

type Facts = Record<"value" | "when" | "amount" | "topUp", string>;

const factsOf = ({value, bought, topUp}: MyRow): Facts => ({
  value: value?.amount ?? "",
  when: bought?.date ?? "",
  amount: bought?.amount ?? "",
  topUp: topUp?.amount ?? "",
});

function withFacts(row: MyRow, {value, when, amount, topUp}: Facts, isOutdated = false): MyRow {
  const isAsBefore = !isOutdated && row.value?.amount === value && when <= row.value.date;
  return {
    ...row,
    value: isAsBefore ? row.value : value ? {date: today(), amount: value} : undefined,
    bought: when && amount ? {date: when, amount} : undefined,
    topUp: Number(topUp) ? {...row.topUp, amount: topUp} : undefined,
  };
}

/** The rows that can make a row fail: those of its fund and, as their rules are shared, all that are on an ИИС. */
function bearingOn({fund}: MyRow, {kind}: MyAccount, all: Mine): Mine {
  const accounts = all.accounts.map((account) =>
    kind === "iis" && account.kind === kind
      ? account
      : {...account, rows: account.rows.filter((row) => getFund(row.fund).id === getFund(fund).id)},
  );
  return {...all, accounts: accounts.filter(({rows}) => rows.length)};
}

/** A row that would stop the others from being counted stays in its form. */
function save(row: MyRow, {at, account}: Where, {place}: Draft, {asked, problems}: Answers): Objection {
  const next = withRow(mine.peek(), row, account, at, place);
  const checked = attempt(() => {
    const valid = mineIn(parsePlainNotebook(withMine(next)));
    if (!problems) reviewMine({...asked, mine: bearingOn(row, account, valid)});
  });
  return objection(checked) ?? setMine(next);
}

/** What only some rows need: the kind of a fund that nobody has classed, and, once a row is there, its channel. */
function FundFields({draft, row, onChange}: {draft: Draft; row: MyRow; onChange: (row: MyRow) => void}) {
  const fund = getFund(row.fund);
  return (
    <>
      {!fund.assetKind && (!draft.row.holds || !fund.listed) && (
        <Select
          label={form.holds()}
          value={row.holds?.assets ?? "unknown"}
          options={[["unknown", form.unknown()], ...optionsOf(assetKinds).filter(([kind]) => kind !== "unknown")]}
          onChange={(assets) => onChange({...row, holds: assets === "unknown" ? undefined : {assets}})}
        />
      )}
      {draft.place && fund.channels.length > 1 && (
        <Select
          label={form.channel()}
          value={row.channel}
          options={channelOptions(fund)}
          onChange={(channel) => onChange({...row, channel})}
        />
      )}
    </>
  );
}

type Props = Draft & {answers: Answers; onClose: () => void};

function Form({answers, onClose, ...draft}: Props) {
  const [row, setRow] = useState(draft.row);
  const [facts, setFacts] = useState(factsOf(row));
  const [where, setWhere] = useState(() => whereFirst(draft));
  const [isTried, setTried] = useState(false);
  const [refused, setRefused] = useState<Objection>();
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => element.current?.querySelector("input")?.focus(), []);
  // A row with deals of its own has its purchases there, and may have a price.
  const isRough = !row.orders?.length || !!row.bought;
  const faultOf = (key: keyof Facts): Objection => {
    if (!facts[key])
      return key !== "topUp" && (isRough || (key === "value" && draft.isOutdated)) ? form.required() : undefined;
    const least = Math.sign(Number(facts[key]));
    return least < 0 || (least === 0 && key !== "topUp") ? form.positive() : undefined;
  };
  const salaryFault = where.account.kind === "iis" && !where.account.salary ? form.required() : undefined;
  const bound = (key: keyof Facts) => ({
    label: form[key](),
    value: facts[key],
    optional: true,
    error: isTried ? faultOf(key) : undefined,
    onChange: (value: string) => setFacts((before) => ({...before, [key]: value})),
  });
  const inMoney = {money: true, unit: currencySign(currency.value)};
  const submit = (event: Event) => {
    event.preventDefault();
    setTried(true);
    // A field whose text cannot be read has not passed it on.
    const isUnread = element.current?.querySelector('[aria-invalid="true"]');
    if (isUnread || salaryFault || (Object.keys(facts) as (keyof Facts)[]).some(faultOf)) return;
    const refusal = save(withFacts(row, facts, draft.isOutdated), where, draft, answers);
    if (refusal) setRefused(refusal);
    else onClose();
  };
  return (
    <form class="row-form" ref={element} onSubmit={submit}>
      <div class="fields">
        <NumberField {...bound("value")} {...inMoney} />
        {isRough && (
          <>
            <TypedField
              {...bound("when")}
              inputMode="decimal"
              placeholder={form.whenExample()}
              hint={form.whenHint()}
              read={roughDate}
              show={date}
            />
            <NumberField {...bound("amount")} {...inMoney} hint={form.amountHint()} />
          </>
        )}
        <NumberField {...bound("topUp")} {...inMoney} placeholder="0" hint={isRough && form.topUpHint()} />
        <WhereFields draft={draft} where={where} salaryError={isTried ? salaryFault : undefined} onChange={setWhere} />
        <FundFields draft={draft} row={row} onChange={setRow} />
      </div>
      {refused && (
        <p class="notice bad" role="alert">
          {refused}
        </p>
      )}
      <div class="actions">
        <button type="submit" class="primary">
          {draft.place ? form.save() : form.add()}
        </button>
      </div>
    </form>
  );
}

export const RowForm = (props: Props) => (
  <Dialog title={nameOf(props.row)} onClose={props.onClose}>
    <Form {...props} />
  </Dialog>
);
