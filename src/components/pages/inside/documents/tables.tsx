import type {Currency} from "fundcost";
import type {ClassTotal, Paper, Statement, StatementClass} from "fundcost/inside";
import {date, money, number, percent} from "../../../../i18n/format.js";
import {assetLines, formFields, forms, movements} from "../messages/forms.js";

/** As many as leave a paper on one page. */
const MOST_ROWS = 20;
const MOST_LOTS = 64;

interface Row {
  readonly cells: readonly string[];
  readonly depth?: number;
}

function Listing({head, rows, note}: {head: readonly string[]; rows: readonly Row[]; note?: string | false}) {
  return (
    <div class="listing">
      <table>
        <thead>
          <tr>
            {head.map((text) => (
              <th key={text} scope="col">
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({cells: [first, ...rest], depth = 0}, row) => (
            <tr key={row}>
              <th scope="row" style={{paddingLeft: `${depth * 0.8}em`}}>
                {first}
              </th>
              {rest.map((text, i) => (
                <td key={i}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p>{note}</p>}
    </div>
  );
}

/** The lines of the table of assets, each with how deep it lies. A kind of security is followed by its foreign part. */
const LINES: readonly (readonly [line: StatementClass | "securities" | "bonds", depth: number])[] = [
  ["till", 0],
  ["securities", 0],
  ["bonds", 1],
  ["state-bonds", 2],
  ["local-bonds", 2],
  ["corporate-bonds", 2],
  ["shares", 1],
  ["other-securities", 1],
  ["stakes", 0],
  ["metals", 0],
  ["loans", 0],
  ["deposits", 0],
  ["accounts", 0],
  ["derivatives-and-other", 0],
  ["receivables", 0],
];

function Assets({statement: {valuation, date: day}, currency}: {statement: Statement; currency: Currency}) {
  const totals = valuation && {...valuation.classes, ...valuation.subtotals};
  const row = (name: string, total: ClassTotal | undefined, depth: number): Row => ({
    cells: [name, total ? money(total.value, currency) : "", total ? percent(total.percent) : ""],
    depth,
  });
  const rows = LINES.flatMap(([line, depth]) => [
    row(assetLines[line](), totals?.[line], depth),
    ...(depth && line !== "bonds" ? [row(assetLines.nonResident(), totals?.[line].nonResident, depth + 1)] : []),
  ]);
  const all = row(assetLines.total(), valuation && {value: valuation.totalAssets, percent: "100"}, 0);
  return <Listing head={[forms.assets({date: date(day)}), forms.sum(), forms.share()]} rows={[...rows, all]} />;
}

function Operations({statement: {operations, totals}, currency}: {statement: Statement; currency: Currency}) {
  const isLong = operations.length > MOST_ROWS;
  const rows = (isLong ? totals : operations).map((line) => {
    const name = movements[line.type]();
    const heading = "date" in line ? `${date(line.date)} · ${name}` : `${name} × ${number(line.count)}`;
    return {cells: [heading, number(line.units), money(line.amount, currency)]};
  });
  const note = isLong ? forms.summed() : !rows.length && forms.noOperations();
  return <Listing head={[forms.operations(), forms.units(), forms.sum()]} rows={rows} note={note} />;
}

/** The tables under a paper's fields. Long lists of lots go in two columns, and longer ones are left to the totals. */
export function Tables({paper, currency}: {paper: Paper | Statement; currency: Currency}) {
  if ("operations" in paper)
    return (
      <div class="listings">
        <Assets statement={paper} currency={currency} />
        <Operations statement={paper} currency={currency} />
      </div>
    );
  const {lots = [], securities = []} = paper;
  const [head, all] = securities.length
    ? [
        [forms.securities(), forms.quantity(), forms.sum()],
        securities.map(({name, quantity, value}) => ({cells: [name, number(quantity), money(value, currency)]})),
      ]
    : [
        [forms.lots(), forms.units(), formFields.cost()],
        lots.map((lot) => ({cells: [date(lot.date), number(lot.units), money(lot.value, currency)]})),
      ];
  if (!all.length) return null;
  if (lots.length > MOST_LOTS) return <p>{forms.manyLots({count: lots.length})}</p>;
  const half = all.length > MOST_ROWS / 2 ? Math.ceil(all.length / 2) : all.length;
  return (
    <div class="listings">
      <Listing head={head} rows={all.slice(0, half)} />
      {half < all.length && <Listing head={head} rows={all.slice(half)} />}
    </div>
  );
}
