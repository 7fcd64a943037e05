import type {LimitCheck} from "fundcost";
import {date, number, percent} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {assetTags, holding, missing, verdicts} from "../../../../i18n/limits.js";
import {Clause} from "../../../kit/explain/clause.js";
import {Table} from "../../../kit/ui/table.js";
import {boundText} from "../../../panels/limits/limits.js";
import {assetFacts} from "../messages/positions.js";

const TRAITS: Readonly<Record<string, () => string>> = {...assetTags, ...assetFacts};
const WORST_FIRST = ["breach", "unknown", "met"];

/** A limit that several issuers or issues break becomes a check for each. */
export const onePerBreach = (checks: readonly LimitCheck[]): LimitCheck[] =>
  checks.flatMap((check) => (check.subjects?.length ? check.subjects.map((one) => ({...check, ...one})) : check));

function testText(test: string): string {
  if (test.startsWith("cfi:")) return holding.cfiLike({pattern: test.slice(4)});
  if (test.endsWith("named-exchange")) return holding.namedExchange();
  if (test.endsWith("named-country")) return holding.namedCountry();
  return (test.startsWith("!") ? holding.denied : holding.affirmed)({fact: TRAITS[test.replace("!", "")]?.() ?? test});
}

const Name = ({check}: {check: LimitCheck}) => (
  <>
    {local(check.name)}
    {check.subject && ` (${check.subject})`} <Clause of={check} />
    {check.anyOf && <small>{holding.needs({tests: check.anyOf.map(testText).join(holding.or())})}</small>}
    {check.periods && check.actual && <small>{holding.lastDay({actual: percent(check.actual)})}</small>}
    {check.periods
      ?.filter(({passed, failed}, _, all) => passed + failed || all.length === 1)
      .map(({from, to, workingDays: all, needed, passed, failed}) => (
        <small key={from}>{holding.period({from: date(from), to: date(to), all, needed, passed, failed})}</small>
      ))}
  </>
);

export const Checks = ({checks}: {checks: readonly LimitCheck[]}) => (
  <Table
    class="stacks limit-checks"
    label={holding.limits()}
    head={[holding.limit(), holding.allowed(), holding.actual(), holding.headroom(), holding.verdict()]}
    words={[4]}
    rows={checks
      .toSorted((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status))
      .map((check) => [
        <Name check={check} />,
        check.ban ? holding.none() : boundText(check),
        check.actual === undefined || check.periods ? "—" : percent(check.actual),
        check.headroom === undefined || check.status === "unknown" || check.periods ? "—" : number(check.headroom),
        <span class={`verdict-${check.status}`}>
          {verdicts[check.status]()}
          {check.date && `, ${date(check.date)}`}
          {check.missing && `: ${missing[check.missing]()}`}
        </span>,
      ])}
  />
);
