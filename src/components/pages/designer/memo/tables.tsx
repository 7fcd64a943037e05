import type {Fate} from "fundcost/design";
import {count, currencySign, date, number, signed} from "../../../../i18n/format.js";
import {FundName} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import {effect} from "../messages/effect.js";
import {memo, outcomes} from "../messages/memo.js";
import type {Studied} from "../studied.js";
import {FATES, measuresOf, reportedOf, segmentName, variantsOf} from "./figures.js";
import {tariffRows} from "./tariff.js";
import {capLines, dateLines, firstOf, gist, habitsOf} from "./wording.js";

interface Props {
  study: Studied;
}

// What keeps the memo within two pages. The workbook has the rest.
const MOST_SEGMENTS = 10;
const MOST_CHANGES = 12;

const UNITS = [
  {size: 1e9, name: memo.inBillions},
  {size: 1e6, name: memo.inMillions},
] as const;

export function Earnings({study}: Props) {
  const [sides, variants, measures] = [reportedOf(study), variantsOf(study), measuresOf(study)];
  const most = Math.max(...sides.map(({outlook}) => Number(outlook.total.revenue)));
  const unit = UNITS.find(({size}) => most >= 10 * size) ?? {size: 1e3, name: memo.inThousands};
  const scaled = (value: string) => number(Number(value) / unit.size, 1);
  const title = `${memo.earnings({years: count(study.clients.years, "year")})}, ${unit.name({sign: currencySign(study.clients.currency)})}`;
  return (
    <section class="earnings">
      <h3>{title}</h3>
      <dl>
        {variants.map((side, i) => (
          <div key={i}>
            <dt>
              <FundName of={side} />.
            </dt>{" "}
            <dd>{gist(side, study, Math.floor(MOST_CHANGES / variants.length))}</dd>
          </div>
        ))}
      </dl>
      <Table
        class="stacks"
        label={title}
        head={[memo.variant(), ...measures.map(({name}) => name)]}
        rows={sides.map((side) => [
          <FundName of={side} />,
          ...measures.map(({of, isChange}) => {
            const value = of(side);
            if (!value) return "—";
            if (!isChange) return scaled(value);
            return (
              <b class={Number(value) < 0 ? "worse" : undefined}>{(Number(value) > 0 ? "+" : "") + scaled(value)}</b>
            );
          }),
        ])}
      />
    </section>
  );
}

const TONES: Record<Fate, string> = {
  "shut-out": "worst",
  loses: "worse",
  gains: "better",
  "let-in": "better",
  refused: "",
  same: "",
};

/** The places of the segments that matter most, in their own order: those shut out, then those whose costs move most. */
function mostAffected({clients, comparison: {variants}}: Studied): number[] {
  const weighed = clients.segments.map((_, place) => {
    const fates = variants.flatMap((variant) => variant.fates[place] ?? []);
    const shutOut = Math.max(0, ...fates.map((one) => (one.fate === "shut-out" ? Number(one.clients) : 0)));
    const moved = Math.max(0, ...fates.map((one) => Math.abs(Number(one.costChange) * Number(one.clients))));
    return {place, shutOut, moved};
  });
  return weighed
    .sort((a, b) => b.shutOut - a.shutOut || b.moved - a.moved)
    .slice(0, MOST_SEGMENTS)
    .map(({place}) => place)
    .sort((a, b) => a - b);
}

export function Fates({study}: Props) {
  const {clients, comparison} = study;
  const variants = variantsOf(study);
  const shown = mostAffected(study);
  const isPart = (one: {clients: string} | undefined, i: number) =>
    Math.round(Number(one?.clients)) < Math.round(Number(comparison.baseline.segments[i]?.clients));
  const hasParts = variants.some(({variant}) => shown.some((i) => isPart(variant.fates[i], i)));
  const bySegment = shown.map((i) => [
    <>
      {segmentName(study, i)} <small>{clients.segments[i] && habitsOf(clients.segments[i], study)}</small>
    </>,
    number(Number(comparison.baseline.segments[i]?.clients)),
    ...variants.map(({variant}) => {
      const {fate = "same", costChange, clients: many} = variant.fates[i] ?? {};
      const text = costChange
        ? signed(Number(costChange), clients.currency)
        : (fate === "shut-out" ? memo.shutOut : outcomes[fate])();
      return (
        <span class={TONES[fate] || "plain"}>
          {text} {isPart(variant.fates[i], i) && <small class="part">({number(Number(many))})</small>}
        </span>
      );
    }),
  ]);
  const counted = FATES.filter(
    (fate, i) => i < 3 || (fate !== "same" && variants.some(({variant}) => Number(variant.clientsBy[fate]))),
  );
  const totals = counted.map((fate) => [
    <b>{memo.clientsWho({fate: outcomes[fate]()})}</b>,
    "",
    ...variants.map(({variant}) => {
      const many = Number(variant.clientsBy[fate]);
      return <b class={many ? TONES[fate] : "plain"}>{number(many)}</b>;
    }),
  ]);
  return (
    <section class="fates">
      <h3>{memo.fates()}</h3>
      <Table
        class="stacks"
        label={memo.fates()}
        head={[memo.segment(), memo.allClients(), ...variants.map(({name, symbol}) => `${symbol}\u00a0${name}`)]}
        rows={[...totals, ...bySegment]}
      />
      <p class="note">
        {memo.fatesNote()} {hasParts && memo.mixedFates()}{" "}
        {shown.length < clients.segments.length &&
          memo.otherSegments({shown: shown.length, all: clients.segments.length})}
      </p>
    </section>
  );
}

export function Legal({study}: Props) {
  const rows = variantsOf(study).map((side) => {
    const dates = dateLines(side).map(({when, terms}) => `${when}: ${firstOf(terms, 4).join("; ")}`);
    const isIllegal = side.variant.warnings.length > 0;
    return [
      <FundName of={side} />,
      <div>
        <p class={isIllegal ? "worst" : undefined}>{capLines(side).join(" ")}</p>
        {dates.length ? dates.map((line) => <p key={line}>{line}</p>) : memo.unchanged()}
      </div>,
    ];
  });
  const head = [memo.variant(), memo.earliest({date: date(study.announced)})];
  return (
    <section class="legal">
      <h3>{memo.legal()}</h3>
      <Table label={memo.legal()} words="all" head={head} rows={rows} />
      <p class="note">
        {memo.checked()} {effect.sameDay()}
      </p>
    </section>
  );
}

export function Tariff({study}: Props) {
  const sides = reportedOf(study);
  const terms = tariffRows(sides.map(({fund}) => fund));
  const rows = terms.map(({name, wordings}) => [
    name,
    <div>
      {wordings.map(({lines, funds}, i) => (
        <div key={i} class={i ? "differs" : undefined}>
          {i > 0 && sides.map((side, place) => funds.includes(place) && <FundName key={place} of={side} />)}
          {lines.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </div>
      ))}
    </div>,
  ]);
  return (
    <section class="tariff">
      <h3>{memo.tariff()}</h3>
      <Table label={memo.tariff()} words="all" head={[memo.term(), memo.tariffHead()]} rows={rows} />
      <p class="note if-brief">{memo.tariffCut()}</p>
    </section>
  );
}
