import type {Fund} from "fundcost";
import {appraisalLife, securitiesOnWindUp} from "fundcost/inside";
import {useState} from "preact/hooks";
import {date, money, number, today} from "../../../../i18n/format.js";
import {operating} from "../../../../i18n/operations.js";
import {attempt, objection} from "../../../document/attempt.js";
import {plan} from "../../../document/plan.js";
import {Cited} from "../../../kit/explain/clause.js";
import {DateField, NumberField} from "../../../kit/ui/fields.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Table} from "../../../kit/ui/table.js";
import {life} from "../messages/order-life.js";

/** A field that takes only what `answer` can answer, and that answer. */
function useAsked<Result>(first: string, answer: (value: string) => Result) {
  const [value, setValue] = useState(first);
  const onChange = (next: string) => {
    const cause = objection(attempt(() => answer(next)));
    if (!cause) setValue(next);
    return cause;
  };
  return [answer(value), {value, onChange}] as const;
}

export function Appraisal({fund}: {fund: Fund}) {
  const [lasts, field] = useAsked(today(), (day) => appraisalLife(fund, day));
  if (!lasts) return null;
  return (
    <>
      <p>
        <Rich
          text={life.appraisalLife}
          values={{dealing: date(lasts.dealingUntil), netAssets: date(lasts.netAssetsUntil)}}
        />
        <Cited of={lasts} />
      </p>
      <div class="fields">
        <DateField label={life.appraisedOn()} {...field} />
      </div>
    </>
  );
}

/** The listed securities that a holder takes on winding up, where the rules let holders share them. */
export function SharedOnWindUp({fund}: {fund: Fund}) {
  const {securities = []} = plan.value;
  const [taken, field] = useAsked("2", (share) => securitiesOnWindUp(fund, share, securities));
  const rule = fund.handling?.proRata;
  if (!rule || !taken?.length) return null;
  return (
    <>
      <p>
        {life.proRata()}
        <Cited of={rule} />
      </p>
      <div class="fields">
        <NumberField label={life.share()} unit="%" {...field} />
      </div>
      <Table
        label={life.taken()}
        head={[operating.name(), life.quantity(), life.worth()]}
        rows={taken.map(({name, quantity, value}, i) => [
          name || number(i + 1),
          number(quantity),
          money(value, fund.currency),
        ])}
      />
    </>
  );
}
