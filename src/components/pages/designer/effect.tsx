import * as Plot from "@observablehq/plot";
import type {Currency} from "fundcost";
import type {Effect, Revenue} from "fundcost/design";
import {common} from "../../../i18n/common.js";
import {effect, sources} from "../../../i18n/effect.js";
import {compact, currencySign, money, number, rate, roundMoney, signed} from "../../../i18n/format.js";
import {staying} from "../../../i18n/holding-period.js";
import {channelName, refusalText} from "../../../i18n/outcomes.js";
import {Chart, NARROW} from "../../kit/charts/chart.js";
import {Legend, Lines} from "../../kit/charts/lines.js";
import {Table} from "../../kit/ui/table.js";
import type {Study} from "./request.js";

export interface Studied {
  study: Study;
  value: Effect;
}

export const SOURCES = Object.keys(sources) as (keyof Revenue)[];
export const SIDES = ["before", "after"] as const;
const CHARGES = {manager: "var(--part-running)", entry: "var(--part-entry)", exit: "var(--part-exit)"};
const unitOf = (name: string, currency: Currency) => staying.withUnit({name, unit: currencySign(currency)});

function ByYear({
  study: {
    clients: {currency},
  },
  value,
}: Studied) {
  const charges = Object.keys(CHARGES) as (keyof typeof CHARGES)[];
  const rows = SIDES.flatMap((side) =>
    value[side].years.flatMap((year) =>
      charges.map((source) => ({year: year.year, side, source, amount: Number(year[source])})),
    ),
  );
  type Row = (typeof rows)[number];
  const years = [...new Set(rows.map(({year}) => year))].sort();
  const options = (width: number): Plot.PlotOptions => ({
    height: 280,
    marginLeft: 58,
    marginTop: 28,
    fx: {
      label: null,
      axis: "bottom",
      padding: 0.2,
      tickFormat: String,
      ticks: years.filter((_, i) => i % Math.ceil(years.length / (width < NARROW ? 6 : 12)) === 0),
    },
    x: {axis: null, domain: SIDES, padding: 0.08},
    y: {
      label: unitOf(effect.byYear(), currency),
      labelArrow: "none",
      grid: true,
      tickFormat: compact,
      ticks: 5,
      tickSize: 0,
    },
    color: {type: "identity"},
    opacity: {type: "identity"},
    marks: [
      Plot.barY(rows, {
        fx: "year",
        x: "side",
        y: "amount",
        fill: ({source}: Row) => CHARGES[source],
        fillOpacity: ({side}: Row) => (side === "before" ? 0.45 : 1),
        tip: true,
        title: ({year, side, source, amount}: Row) =>
          `${year}, ${effect[side]().toLowerCase()}\n${sources[source]()}: ${roundMoney(amount, currency)}`,
      }),
    ],
  });
  const table = () => ({
    head: [common.year(), ...SOURCES.map((source) => sources[source]())],
    rows: years.flatMap((year) =>
      SIDES.map((side) => [
        `${year}, ${effect[side]().toLowerCase()}`,
        ...SOURCES.map((source) =>
          roundMoney(value[side].years.find((one) => one.year === year)?.[source] ?? 0, currency),
        ),
      ]),
    ),
  });
  return (
    <div>
      <Legend items={charges.map((source) => ({name: sources[source](), color: CHARGES[source], symbol: "■"}))} />
      <p class="note">{effect.pairs()}</p>
      <Chart label={effect.byYear()} options={options} table={table} />
    </div>
  );
}

export function RevenueView(studied: Studied) {
  const {
    study: {
      clients: {currency},
    },
    value,
  } = studied;
  const rows = SOURCES.map((source) => {
    const [before, after] = [value.before.total[source], value.after.total[source]];
    const cells = [
      sources[source](),
      roundMoney(before, currency),
      roundMoney(after, currency),
      signed(Number(after) - Number(before), currency),
    ];
    return source === "revenue" ? cells.map((cell) => <strong>{cell}</strong>) : cells;
  });
  const series = SIDES.map((side) => ({
    name: effect[side](),
    symbol: side === "before" ? "┅" : "▬",
    color: side === "before" ? "var(--muted)" : "var(--accent)",
    dash: side === "before" ? "4 3" : undefined,
    points: value[side].years.map(({year, assets}) => [`${year}-07-01`, Number(assets)] as const),
  }));
  return (
    <>
      <Table
        class="stacks"
        label={effect.revenue()}
        head={[effect.source(), effect.before(), effect.after(), effect.difference()]}
        rows={rows}
      />
      <div class="pair">
        <ByYear {...studied} />
        <div>
          <h3>{effect.assets()}</h3>
          <Lines
            label={effect.assets()}
            unit={currencySign(currency)}
            series={series}
            zero
            height={290}
            format={(assets) => roundMoney(assets, currency)}
          />
        </div>
      </div>
    </>
  );
}

export function verdictOn({study: {original, proposal, clients}, value}: Studied, i: number): string {
  const [before, after, change] = [value.before.segments[i], value.after.segments[i], value.costChanges[i]];
  const moved =
    after && after.channel !== clients.segments[i]?.channel
      ? ` ${effect.viaChannel({channel: channelName(proposal, after.channel)})}`
      : "";
  if (after?.refusal) return `${effect.after()}: ${refusalText(after.refusal, proposal, clients.currency)}${moved}`;
  if (before?.refusal) return `${effect.before()}: ${refusalText(before.refusal, original, clients.currency)}${moved}`;
  const amount = money((change ?? "0").replace("-", ""), clients.currency);
  return (
    (Number(change) < 0 ? effect.gains({amount}) : Number(change) > 0 ? effect.loses({amount}) : effect.same()) + moved
  );
}

export const clientHeadings = (): string[] => [
  effect.segment(),
  effect.count(),
  effect.costBefore(),
  effect.costAfter(),
  effect.yearlyBefore(),
  effect.yearlyAfter(),
  effect.verdict(),
];

export function ClientsView(studied: Studied) {
  const {
    study: {clients},
    value,
  } = studied;
  const rows = clients.segments.map(({name}, i) => {
    const sides = SIDES.map((side) => value[side].segments[i]);
    return [
      name || i + 1,
      [...new Set(sides.map((one) => number(Number(one?.count))))].join(" → "),
      ...sides.map((one) => money(one?.cost ?? 0, clients.currency)),
      ...sides.map((one) => rate(one?.reductionInYield ?? null)),
      verdictOn(studied, i),
    ];
  });
  return <Table class="remarks stacks" label={effect.clients()} head={clientHeadings()} rows={rows} words={[6]} />;
}
