import {type OutputCell, writeWorkbook} from "fundcost/files";
import {accounts, common} from "../../../i18n/common.js";
import {effect, sources} from "../../../i18n/effect.js";
import {percent} from "../../../i18n/format.js";
import {exported} from "../../../i18n/keep.js";
import {local} from "../../../i18n/language.js";
import {persons, settings} from "../../../i18n/settings.js";
import {download, downloadJson, fileName, printPart} from "../../kit/download.js";
import {Section} from "../../kit/ui/layout.js";
import {TermsTable} from "../../panels/terms/table.js";
import {changesTable, legalLines} from "./changes.js";
import {segmentHeadings} from "./clients.js";
import {clientHeadings, SIDES, SOURCES, type Studied, verdictOn} from "./effect.js";
import type {Study} from "./request.js";
import {design} from "./state.js";

async function exportAnalysis(studied: Studied): Promise<void> {
  const {
    study: {proposal, clients},
    value,
  } = studied;
  const figure = (number: string | number): OutputCell => ({number});
  const inPercent = (rate: number | null | undefined) =>
    typeof rate === "number" ? figure((rate * 100).toFixed(4)) : undefined;
  const changes = changesTable(proposal);
  const revenue = SIDES.flatMap((side) => [
    ...value[side].years.map((year) => [
      effect[side](),
      figure(year.year),
      ...SOURCES.map((source) => figure(year[source])),
      figure(year.assets),
    ]),
    [effect[side](), common.total(), ...SOURCES.map((source) => figure(value[side].total[source]))],
  ]);
  const outcomes = clients.segments.map(({name}, i) => {
    const sides = SIDES.map((side) => value[side].segments[i]);
    return [
      name,
      figure(sides[1]?.count ?? 0),
      ...sides.map((one) => figure(one?.cost ?? 0)),
      ...sides.map((one) => inPercent(one?.reductionInYield)),
      verdictOn(studied, i),
    ];
  });
  const segments = clients.segments.map((one) => [
    one.name,
    ...[one.count, one.amount, one.topUp, one.months].map(figure),
    one.channel,
    accounts[one.account](),
    persons[one.person](),
  ]);
  const assumptions: OutputCell[][] = [
    [common.fund(), local(proposal.name)],
    [settings.start(), {date: clients.start}],
    [effect.years(), figure(clients.years)],
    [settings.currency(), clients.currency],
    [exported.inPercent({name: settings.market()}), figure(clients.marketPercent)],
    [settings.usdRub(), figure(clients.usdRub)],
    [exported.inPercent({name: effect.response()}), figure(clients.response)],
    ...[
      effect.revenueNote({share: percent(clients.managerShare)}),
      effect.allJoin(),
      effect.sameDay(),
      ...(design.peek().illustrative ? [effect.illustrative()] : []),
    ].map((text) => [common.assumption(), text]),
  ];
  download(
    `${fileName(local(proposal.shortName))}.xlsx`,
    await writeWorkbook([
      {
        name: effect.summary(),
        rows: [
          [clients.currency, common.year(), ...SOURCES.map((source) => sources[source]()), effect.assets()],
          ...revenue,
        ],
      },
      {
        name: effect.count(),
        rows: [
          clientHeadings().map((name, i) => (i === 4 || i === 5 ? exported.inPercent({name}) : name)),
          ...outcomes,
        ],
      },
      {
        name: effect.changesSheet(),
        rows: [changes.head, ...changes.rows, [], ...legalLines(proposal).map((line) => [line])],
      },
      {name: effect.segmentsSheet(), rows: [segmentHeadings(), ...segments]},
      {name: exported.assumptions(), rows: [[exported.subject(), exported.value()], ...assumptions]},
    ]),
  );
}

export function TakeAway({study, studied}: {study: Study; studied: Studied | undefined}) {
  const {proposal} = study;
  return (
    <Section id="fee-table" title={`${effect.feeTable()}: ${local(proposal.shortName)}`} note={effect.feeTableNote()}>
      <div class="actions">
        <button type="button" onClick={() => downloadJson(fileName(local(proposal.shortName)), proposal)}>
          {effect.json()}
        </button>
        <button type="button" disabled={studied?.study !== study} onClick={() => studied && exportAnalysis(studied)}>
          {effect.xlsx()}
        </button>
        <button type="button" onClick={() => printPart("fee-table")}>
          {effect.print()}
        </button>
      </div>
      <TermsTable
        of={[proposal]}
        rows={["access", "payment", "running", "minimum", "entry", "exit", "schedule", "buy", "sell"]}
      />
    </Section>
  );
}
