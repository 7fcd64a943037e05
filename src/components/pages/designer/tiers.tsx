import type * as Plot from "@observablehq/plot";
import {common} from "../../../i18n/common.js";
import {compact, number, percent} from "../../../i18n/format.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Chart} from "../../kit/charts/chart.js";
import {Legend} from "../../kit/charts/lines.js";
import {NumberField} from "../../kit/ui/fields.js";
import {RemoveButton} from "../../kit/ui/records.js";
import {Table} from "../../kit/ui/table.js";
import {designer} from "./messages/designer.js";
import {faultAt} from "./state.js";

export interface Tier<Bound> {
  from: Bound;
  to?: Bound | undefined;
  percent: string;
}

/** How bounds are kept: as decimal strings for sums, and as whole numbers for days and years. */
export interface Scale<Bound> {
  bound: (text: string) => Bound;
  /** 1 where both ends of a tier are inclusive. */
  stride: 0 | 1;
  /** The width of a newly added tier. */
  width: number;
  isWhole: boolean;
}

export const PERIODS: Record<"days" | "years", Scale<number>> = {
  days: {bound: Number, stride: 1, width: 365, isWhole: true},
  years: {bound: Number, stride: 0, width: 1, isWhole: true},
};

interface Props<Bound> {
  title: string;
  /** The tiers' place in the definition, for finding their problems. */
  field: string;
  tiers: readonly Tier<Bound>[];
  scale: Scale<Bound>;
  dropText: string;
  /** In place of leaving this table one free tier. */
  onDrop?: () => void;
  onChange: (tiers: Tier<Bound>[]) => void;
}

/** Moving a tier's end moves the next one's start with it. A start can be typed freely, and a gap is then reported. */
export function TierTable<Bound extends string | number>({
  title,
  field,
  tiers,
  scale: {bound, stride, width, isWhole},
  dropText,
  onDrop,
  onChange,
}: Props<Bound>) {
  const startAfter = (to: Bound) => (stride ? bound(String(Number(to) + stride)) : to);
  const setEnd = (i: number, to: Bound | undefined) =>
    onChange(
      tiers.map((tier, t) =>
        t === i ? {...tier, to} : t === i + 1 && to !== undefined ? {...tier, from: startAfter(to)} : tier,
      ),
    );
  const remove = (i: number) =>
    onChange(
      tiers
        .map((tier, t) =>
          t === i - 1 ? {...tier, to: tiers[i]?.to} : !i && t === 1 ? {...tier, from: bound("0")} : tier,
        )
        .toSpliced(i, 1),
    );
  const add = () => {
    const last = tiers.at(-1) ?? {from: bound("0"), percent: "0"};
    const to = last.to ?? bound(String(Math.ceil(Number(last.from)) + width));
    onChange([...tiers.slice(0, -1), {...last, to}, {from: startAfter(to), percent: "0"}]);
  };
  const bounds = isWhole ? ({whole: true, within: [0, 36_500]} as const) : {money: true};
  const rows = tiers.map((tier, i) => {
    const named = (key: keyof typeof tier, name: string) => ({
      label: designer.tier({table: title, number: i + 1, field: name}),
      bare: true,
      error: faultAt(`${field}[${i}].${key}`),
    });
    return [
      <NumberField
        {...named("from", designer.from())}
        {...bounds}
        value={String(tier.from)}
        onChange={(from) => onChange(tiers.with(i, {...tier, from: bound(from)}))}
      />,
      <NumberField
        {...named("to", designer.to())}
        {...bounds}
        optional
        placeholder={designer.andAbove()}
        value={String(tier.to ?? "")}
        onChange={(to) => setEnd(i, to ? bound(to) : undefined)}
      />,
      <NumberField
        {...named("percent", designer.rate())}
        unit="%"
        value={tier.percent}
        onChange={(rate) => onChange(tiers.with(i, {...tier, percent: rate}))}
      />,
      <RemoveButton
        label={named("from", common.remove()).label}
        disabled={tiers.length < 2}
        onClick={() => remove(i)}
      />,
    ];
  });
  return (
    <>
      <Table
        class="inputs tiers"
        label={title}
        words="all"
        head={[designer.from(), designer.to(), designer.rate(), <span class="unseen">{common.remove()}</span>]}
        rows={rows}
      />
      <div class="actions">
        <button type="button" disabled={tiers.length >= 20} onClick={add}>
          {designer.addTier()}
        </button>
        <button type="button" onClick={onDrop ?? (() => onChange([{from: bound("0"), percent: "0"}]))}>
          {dropText}
        </button>
      </div>
    </>
  );
}

export type Step = {from: number; to: number | undefined; percent: number};

export const stepsOf = (tiers: readonly Tier<string | number>[] = [], factor = 1): Step[] =>
  tiers.map(({from, to, percent: rate}) => ({
    from: Number(from) * factor,
    to: to === undefined ? undefined : Number(to) * factor,
    percent: Number(rate),
  }));

/** The proposal's tiers over the original's. Each tier is its own stroke, so a gap shows as one. */
export function StepChart({
  label,
  axis,
  before,
  after,
}: {
  label: string;
  axis: string;
  before: readonly Step[];
  after: readonly Step[];
}) {
  const end = Math.max(...[...before, ...after].map(({from, to}) => to ?? from)) * 1.25 || 1000;
  const options = (width: number, Plot: Marks): Plot.PlotOptions => {
    const span = {x1: "from", x2: ({to}: Step) => to ?? end, y: "percent"};
    const title = ({from, to, percent: rate}: Step) =>
      `${number(from)} – ${to === undefined ? "…" : number(to)}: ${percent(rate)}`;
    return {
      height: 150,
      marginLeft: 44,
      marginTop: 12,
      marginBottom: 36,
      x: {label: axis, labelArrow: "none", domain: [0, end], ticks: width / 110, tickFormat: compact},
      y: {
        label: null,
        domain: [0, Math.max(0.5, ...[...before, ...after].map((step) => step.percent))],
        nice: true,
        ticks: 3,
        grid: true,
        tickFormat: percent,
        tickSize: 0,
      },
      marks: [
        Plot.rect(before, {x1: span.x1, x2: span.x2, y1: 0, y2: "percent", fill: "var(--muted)", fillOpacity: 0.16}),
        Plot.ruleY(before, {...span, stroke: "var(--muted)", strokeDasharray: "3 3"}),
        Plot.ruleY(after, {...span, stroke: "var(--accent)", strokeWidth: 3}),
        Plot.tip(after, Plot.pointerX({...span, title, maxRadius: 300})),
      ],
    };
  };
  const rowsOf = (name: string, steps: readonly Step[]) =>
    steps.map((step) => [
      name,
      number(step.from),
      step.to === undefined ? designer.andAbove() : number(step.to),
      percent(step.percent),
    ]);
  const table = () => ({
    head: [label, designer.from(), designer.to(), designer.rate()],
    rows: [...rowsOf(designer.original(), before), ...rowsOf(designer.proposal(), after)],
  });
  return (
    <>
      <Legend
        items={[
          {name: designer.original(), color: "var(--muted)", symbol: "┅"},
          {name: designer.proposal(), color: "var(--accent)", symbol: "▬"},
        ]}
      />
      <Chart label={label} options={options} table={table} />
    </>
  );
}
