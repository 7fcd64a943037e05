import {type Fund, funds, getFund, type Step} from "fundcost";
import {exampleCases} from "fundcost/inside";
import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {currencySign} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import type {Objection} from "../../../document/attempt.js";
import {plan} from "../../../document/plan.js";
import {edit, scenario} from "../../../document/scenario.js";
import {Cited} from "../../../kit/explain/clause.js";
import {ending} from "../messages/fund-events.js";
import {showFund} from "../show-fund.js";

const EXAMPLES = exampleCases();
type Cases = typeof EXAMPLES;

export interface OfFund {
  fund: Fund;
}

/** A calculator's input, which is its example with the user's changes, and the props of a field for each part of it. */
export function caseOf<Name extends keyof Cases>(name: Name, {currency}: Pick<Fund, "currency">) {
  const typed = Object.entries(plan.value.cases?.[name] ?? {}).filter(([, value]) => value !== undefined);
  const input: Cases[Name] = {...EXAMPLES[name], ...Object.fromEntries(typed)};
  const bind = <Key extends keyof Cases[Name]>(key: Key) => ({
    value: input[key],
    onChange: (value: string): Objection => {
      const {cases} = scenario.peek();
      return edit({cases: {...cases, [name]: {...cases?.[name], [key]: value}}});
    },
  });
  const sum = <Key extends keyof Cases[Name]>(key: Key) => ({...bind(key), money: true, unit: currencySign(currency)});
  return {input, bind, sum};
}

/** A statement with its clause. */
export function Line({of, children}: {of?: Pick<Step, "clause" | "reading"> | undefined; children: ComponentChildren}) {
  return (
    <p>
      {children}
      {of && <Cited of={of} />}
    </p>
  );
}

/** Says that the fund's rules have nothing on a topic, and offers a fund whose rules do. */
export function Silent({has}: {has: (fund: Fund) => unknown}) {
  const [objection, setObjection] = useState<Objection>();
  const other = [...plan.value.holdings.map(({fund}) => getFund(fund)), ...funds].find(has);
  return (
    <p>
      {ending.silent()}{" "}
      {other && (
        <button type="button" class="screen-only" onClick={() => setObjection(showFund(other))}>
          {ending.see({fund: local(other.shortName)})}
        </button>
      )}
      {objection && <span role="alert"> {objection}</span>}
    </p>
  );
}
