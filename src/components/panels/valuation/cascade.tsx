import type {StatementClass, ValuationResult} from "fundcost/inside";
import {number, percent} from "../../../i18n/format.js";
import {operating} from "../../../i18n/operations.js";
import {liabilityKinds, statementLines, valuing} from "../../../i18n/valuation.js";
import {Clause} from "../../kit/explain/clause.js";
import {Table} from "../../kit/ui/table.js";

const linesOf = ({classes}: ValuationResult) =>
  (Object.keys(classes) as StatementClass[])
    .map((line) => ({name: statementLines[line](), ...classes[line]}))
    .filter(({value}) => Number(value));

interface Band {
  readonly name: string;
  readonly value: string;
  readonly role: "asset" | "total" | "owed" | "net";
  readonly from: number;
  readonly clause?: string | undefined;
}

function bandsOf(result: ValuationResult): Band[] {
  const bands: Band[] = [];
  let level = 0;
  for (const {name, value} of linesOf(result).sort((a, b) => Number(b.value) - Number(a.value))) {
    bands.push({name, value, role: "asset", from: level});
    level += Number(value);
  }
  bands.push({name: operating.assets(), value: result.totalAssets, role: "total", from: 0});
  for (const {kind, value, clause} of result.liabilities) {
    level -= Number(value);
    bands.push({name: liabilityKinds[kind](), value, role: "owed", from: level, clause});
  }
  return [...bands, {name: operating.netAssets(), value: result.netAssets, role: "net", from: 0}];
}

/** The assets add up and the liabilities come off. It is a table, so it reads the same without the bars. */
export function Cascade({result}: {result: ValuationResult}) {
  const across = (size: number) => `${(100 * size) / (Number(result.totalAssets) || 1)}%`;
  return (
    <table class="cascade" aria-label={valuing.picture()}>
      <tbody>
        {bandsOf(result).map(({name, value, role, from, clause}) => (
          <tr key={name} data-role={role}>
            <th scope="row">
              {name} <Clause of={{clause}} />
            </th>
            <td class="track">
              <span style={{marginLeft: across(from), width: across(Number(value))}} />
            </td>
            <td class="figure">{(role === "owed" ? "−" : "") + number(value)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const StatementTable = ({result}: {result: ValuationResult}) => (
  <Table
    label={valuing.statement()}
    head={[operating.assets(), operating.value(), valuing.shareOfAssets(), valuing.nonResidents()]}
    rows={linesOf(result).map((line) => [
      line.name,
      number(line.value),
      percent(line.percent),
      line.nonResident && number(line.nonResident.value),
    ])}
  />
);
