import {defaultRates, IIS_LAW, type IisTerms, RUNNING_FEES, type Scenario, totalRunning} from "fundcost";
import type {OutputCell, OutputRows} from "fundcost/files";
import {sharedAssumptions} from "../../../i18n/assumptions.js";
import {accounts, common, runningFees, speeds} from "../../../i18n/common.js";
import {compare} from "../../../i18n/compare.js";
import {exported} from "../../../i18n/exported.js";
import {date, percent} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {local} from "../../../i18n/language.js";
import {channelName, warningTexts} from "../../../i18n/outcomes.js";
import {pathText} from "../../../i18n/paths.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {feeLevels, plans} from "../../../i18n/plans.js";
import {persons, settings} from "../../../i18n/settings.js";
import {figures, taxSources} from "../../../i18n/steps.js";
import {termNames, terms} from "../../../i18n/terms.js";
import {changesOf} from "../../kit/explain/changed-terms.js";
import {assumedOf} from "../../kit/explain/extras.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {readingsIn} from "../terms/readings.js";
import {asDate, asNumber, valuesOnly} from "./export-cells.js";
import type {Live} from "./model-sheet.js";

const iisRows = (iis: IisTerms, live: Live): OutputCell[][] => [
  [iisWords.name(), exported.yes()],
  [iisWords.salary(), live("iis.salary", asNumber(iis.salary))],
  ...(iis.opened ? [[iisWords.opened(), live("iis.opened", asDate(iis.opened))]] : []),
  [iisWords.usedElsewhere(), live("iis.usedElsewhere", asNumber(iis.usedElsewhere ?? 0))],
  [exported.inPercent({name: iisWords.keyRate()}), live("iis.keyRate", asNumber(iis.keyRate ?? IIS_LAW.keyRate))],
  [common.assumption(), taxSources["iis-refund"]()],
  [common.assumption(), taxSources["iis-penalty"]()],
];

export function assumptionRows(
  outcomes: readonly Outcome[],
  {investor, processing, tax, market, usdRub, fees = "ceilings", inflation, target, iis}: Scenario,
  live = valuesOnly,
): OutputRows {
  const flag = (value: boolean) => (value ? exported.yes() : exported.no());
  const general: OutputCell[][] = [
    [settings.person(), persons[investor.person]()],
    [settings.account(), accounts[investor.account]()],
    [settings.resident(), flag(investor.resident)],
    [settings.qualified(), flag(investor.qualified)],
    [settings.processing(), speeds[processing]()],
    [figures.tax(), flag(tax === "auto")],
    ...(iis ? iisRows(iis, live) : []),
    [settings.market(), market && pathText(market)],
    [settings.usdRub(), usdRub && pathText(usdRub)],
    [planDetails.fees(), fees === "typical" ? local(defaultRates.expenses.source) : feeLevels[fees]()],
    ...(inflation === undefined
      ? []
      : [[exported.inPercent({name: planDetails.inflation()}), live("inflation", asNumber(inflation))]]),
    ...(target ? [[plans.target(), live("target", asNumber(target))]] : []),
    ...Object.values(sharedAssumptions).map((text) => [common.assumption(), text()]),
    [exported.note(), common.footer()],
  ];
  const ofFund = ({column: {fund, holding, own, index}, result, currency}: Outcome): OutputCell[][] => [
    [local(fund.name), own ? common.own() : common.edition({edition: fund.edition ?? ""})],
    [settings.channel(), channelName(fund, result.channel)],
    [settings.exitChannel(), channelName(fund, result.exitChannel)],
    [
      figures.price(),
      [
        compare[result.prices](),
        ...[holding.prices ?? holding.market].flatMap((path) => (path ? pathText(path) : [])),
      ].join(": "),
    ],
    ...RUNNING_FEES.map((fee) => [
      exported.inPercent({name: runningFees[fee]()}),
      live(`holdings.${index}.running.${fee}`, asNumber(result.running[fee])),
    ]),
    ...(result.runningChanges ?? []).map((rates) => [
      termNames.running(),
      terms.fromDate({date: date(rates.from), value: percent(totalRunning(rates))}),
    ]),
    ...changesOf({fund, holding}).map(({text}) => [common.assumption(), text]),
    ...assumedOf(result, currency).map((text) => [common.assumption(), text]),
    ...readingsIn(fund).map(({topic, clause, reading}) => [
      [common.assumption(), clause && common.clause({clause})].filter(Boolean).join(", "),
      `${topic}. ${local(reading)}`,
    ]),
  ];
  return [
    [common.fund(), exported.subject(), exported.value()],
    ...general.map((row) => ["", ...row]),
    ...outcomes.flatMap((outcome) =>
      [...ofFund(outcome), ...warningTexts(outcome).map((text) => [exported.note(), text])].map((row) => [
        outcome.column.name,
        ...row,
      ]),
    ),
  ];
}
