import type {Outlook, YearFigures} from "fundcost/design";
import type {OutputCell, OutputRows} from "fundcost/files";
import {accounts, common} from "../../../../i18n/common.js";
import {exported} from "../../../../i18n/exported.js";
import {currencySign} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {channelName} from "../../../../i18n/outcomes.js";
import {persons, settings} from "../../../../i18n/settings.js";
import {channelTitle, FATES, measuresOf, reportedOf, segmentName, variantsOf} from "../memo/figures.js";
import {tariffOf} from "../memo/tariff.js";
import {assumptionLines, capLines} from "../memo/wording.js";
import {directions, effect} from "../messages/effect.js";
import {memo, outcomes, sheets} from "../messages/memo.js";
import {book} from "../messages/study.js";
import type {Studied} from "../studied.js";
import {beforeAndAfter, changeName, effectiveText} from "../wording.js";

const figure = (number: string | number | null | undefined): OutputCell =>
  number === null || number === undefined ? undefined : {number};
const day = (date: string | undefined): OutputCell => (date ? {date} : undefined);
const inMoney = (name: string, {clients}: Studied) => sheets.inUnit({name, unit: currencySign(clients.currency)});

/** A column for the baseline and for each variant. */
function summary(study: Studied): OutputRows {
  const [sides, variants] = [reportedOf(study), variantsOf(study)];
  const lastDay = ({variant}: (typeof variants)[number]) =>
    variant.changes
      .flatMap(({effective}) => effective?.date ?? [])
      .sort()
      .at(-1);
  return [
    [exported.subject(), ...sides.map(({name}) => name)],
    ...measuresOf(study).map(({name, of}) => [inMoney(name, study), ...sides.map((side) => figure(of(side)))]),
    ...FATES.map((fate) => [
      memo.clientsWho({fate: outcomes[fate]()}),
      ...sides.map(({variant}) => figure(variant?.clientsBy[fate])),
    ]),
    [memo.caps(), undefined, ...variants.map((side) => capLines(side).join(" "))],
    [sheets.allInForce(), undefined, ...variants.map((side) => day(lastDay(side)))],
    ...(study.illustrative ? [[], [memo.illustrative()]] : []),
  ];
}

const differences = (study: Studied): OutputRows => [
  [
    memo.variant,
    sheets.amends,
    memo.term,
    sheets.was,
    sheets.becomes,
    sheets.direction,
    sheets.earliest,
    sheets.grounds,
  ].map((text) => text()),
  ...variantsOf(study).flatMap(({name, fund, original, variant: {changes}}) => {
    const which = [name, local(original.shortName)];
    if (!changes.length) return [[...which, memo.unchanged()]];
    return changes.map((change) => [
      ...which,
      changeName(change, original, fund),
      ...beforeAndAfter(change, original, fund),
      directions[change.direction](),
      day(change.effective?.date),
      effectiveText(change),
    ]);
  }),
];

const SOURCES: readonly (readonly [keyof YearFigures, () => string])[] = [
  ["entry", sheets.entry],
  ["manager", sheets.manager],
  ["exit", sheets.exit],
  ["agents", memo.agents],
  ["revenue", memo.revenue],
  ["fixedCost", memo.fixedCost],
  ["net", memo.net],
  ["depositary", sheets.depositary],
  ["expenses", sheets.expenses],
];

function byYear(study: Studied): OutputRows {
  const sums = (figures: YearFigures) => SOURCES.map(([source]) => figure(figures[source]));
  const rowsOf = (name: string, {years, total}: Outlook) => [
    ...years.map((year) => [
      name,
      figure(year.year),
      day(year.from),
      day(year.to),
      ...sums(year),
      figure(year.assets),
      figure(year.clients),
    ]),
    [name, common.total(), undefined, undefined, ...sums(total)],
  ];
  const money = [...SOURCES.map(([, name]) => name()), memo.assets()].map((name) => inMoney(name, study));
  return [
    [memo.variant(), common.year(), sheets.from(), sheets.to(), ...money, sheets.clientsAtEnd()],
    ...reportedOf(study).flatMap(({name, outlook}) => rowsOf(name, outlook)),
  ];
}

const byClient = (study: Studied): OutputRows => [
  [
    ...[memo.variant(), memo.segment(), sheets.channel(), memo.allClients(), sheets.result(), sheets.withResult()],
    ...[sheets.cost(), memo.change()].map((name) => inMoney(name, study)),
    exported.inPercent({name: sheets.yearly()}),
    inMoney(memo.revenue(), study),
  ],
  ...reportedOf(study).flatMap(({name, fund, outlook, variant}) =>
    outlook.segments.map(({channel, clients, cost, reductionInYield, revenue, refusal}, i) => {
      const fate = variant?.fates[i];
      return [
        name,
        segmentName(study, i),
        channelName(fund, channel),
        figure(clients),
        fate ? outcomes[fate.fate]() : refusal && sheets.refused(),
        figure(fate?.clients),
        figure(refusal ? null : cost),
        figure(fate?.costChange),
        figure(refusal || reductionInYield === null ? null : (reductionInYield * 100).toFixed(4)),
        figure(revenue),
      ];
    }),
  ),
];

function tariff(study: Studied): OutputRows {
  const rows = reportedOf(study).flatMap(({name, fund}) =>
    tariffOf(fund).flatMap((term) => term.lines.map((line) => [name, term.name, line])),
  );
  return [[memo.variant(), memo.term(), memo.terms()], ...rows];
}

/** The designer imports this sheet again. */
const segments = (study: Studied): OutputRows => [
  [
    effect.segment(),
    effect.count(),
    effect.first(),
    settings.topUp(),
    effect.months(),
    sheets.channel(),
    settings.account(),
    settings.person(),
    book.heldMonths(),
    book.newEachYear(),
    book.leaving(),
  ],
  ...study.clients.segments.map((one) => [
    one.name,
    ...[one.count, one.amount, one.topUp, one.leavingPercent === undefined ? one.months : undefined].map(figure),
    channelTitle(study, one.channel) ?? one.channel,
    accounts[one.account](),
    persons[one.person](),
    ...[one.heldMonths, one.newEachYear, one.leavingPercent].map(figure),
  ]),
];

const assumptions = (study: Studied): OutputRows => [
  [exported.subject(), exported.value()],
  [memo.baseline(), local(study.baseline.name)],
  [settings.start(), day(study.clients.start)],
  [sheets.horizon(), figure(study.clients.years)],
  [sheets.announced(), day(study.announced)],
  ...[...(study.illustrative ? [memo.illustrative()] : []), ...assumptionLines(study), effect.sameDay()].map((line) => [
    common.assumption(),
    line,
  ]),
  [memo.caps(), memo.checked()],
];

export const studySheets = (study: Studied): {name: string; rows: OutputRows}[] => [
  {name: sheets.summary(), rows: summary(study)},
  {name: sheets.differences(), rows: differences(study)},
  {name: sheets.years(), rows: byYear(study)},
  {name: sheets.clients(), rows: byClient(study)},
  {name: memo.tariff(), rows: tariff(study)},
  {name: effect.segmentsSheet(), rows: segments(study)},
  {name: memo.assumptions(), rows: assumptions(study)},
];
