import type {Fund, Scenario} from "fundcost";
import {useState} from "preact/hooks";
import {account, causes} from "../../../i18n/account.js";
import {common, speeds} from "../../../i18n/common.js";
import {date, money, number, percent} from "../../../i18n/format.js";
import {channelName} from "../../../i18n/outcomes.js";
import {figures} from "../../../i18n/steps.js";
import type {Check} from "../../jobs/statement-check.js";
import {type Column, columnsOf} from "../../kit/columns.js";
import {Clause} from "../../kit/explain/clause.js";
import {Rich} from "../../kit/ui/rich.js";
import {entryDates} from "./entry-dates.js";

type Finding = Check["findings"][number];

const FIRST_FINDINGS = 5;

function chargeText({charge}: Finding, isPurchase: boolean): string {
  if (!charge || Number(charge.stated) === Number(charge.computed)) return "";
  const rates = {stated: percent(charge.stated), computed: percent(charge.computed)};
  return isPurchase ? account.premiumWas(rates) : account.discountWas(rates);
}

function causeText({cause}: Finding, fund: Fund): string {
  if (cause.code === "price-date") return causes[cause.code]({date: date(cause.date)});
  if (cause.code === "tier") return causes.tier({percent: percent(cause.percent)});
  if (cause.code === "channel") return causes.channel({channel: channelName(fund, cause.channel)});
  return causes[cause.code]();
}

interface BetterProps {
  best: NonNullable<Check["best"]>;
  column: Column;
  scenario: Scenario;
  onBetter: (scenario: Scenario) => void;
}

function Better({best, column, scenario, onBetter}: BetterProps) {
  const {channel, exitChannel, processing, findings, orders} = best;
  const {holding, fund} = column;
  const apply = () => {
    const routed = {...column.holding, channel, exitChannel: exitChannel === channel ? undefined : exitChannel};
    const dated = scenario.orders.map((order, i) => ({...order, date: orders?.[i]?.date ?? order.date}));
    onBetter({
      ...scenario,
      processing,
      orders: dated,
      holdings: scenario.holdings.map((one, i) => (i === column.index ? routed : one)),
    });
  };
  if (orders) {
    const settings = [
      channel !== holding.channel && entryDates.channel({name: channelName(fund, channel)}),
      exitChannel !== (holding.exitChannel ?? holding.channel) &&
        entryDates.exitChannel({name: channelName(fund, exitChannel)}),
      processing !== scenario.processing && entryDates.processing({name: speeds[processing]()}),
    ]
      .filter(Boolean)
      .join(", ");
    return (
      <p class="notice">
        {entryDates.offer()} {settings && entryDates.also({settings})} {entryDates.left({count: number(findings)})}{" "}
        <button type="button" onClick={apply}>
          {entryDates.apply()}
        </button>
      </p>
    );
  }
  return (
    <p class="notice">
      {account.better({
        channel: channelName(column.fund, channel),
        exitChannel: channelName(column.fund, exitChannel),
        processing: speeds[processing](),
        count: number(findings),
      })}{" "}
      <button type="button" onClick={apply}>
        {account.useBetter()}
      </button>
    </p>
  );
}

/** Each stated figure that the rules do not give. */
export function Findings({
  check: {checked, findings, total = "0", best},
  scenario,
  onBetter,
  isBrief = false,
}: {
  check: Check;
  scenario: Scenario;
  onBetter?: BetterProps["onBetter"] | undefined;
  isBrief?: boolean;
}) {
  const [shown, setShown] = useState(FIRST_FINDINGS);
  const count = number(checked);
  const column = columnsOf(scenario.holdings)[scenario.account ?? 0];
  if (!column) return null;
  if (!findings.length) return checked && !isBrief ? <p class="notice good">{account.allAgree({count})}</p> : null;
  // A price of another day cuts both ways, and is seldom an overcharge.
  const weight = ({cause, money: sum}: Finding) => (cause.code === "price-date" ? 0 : Math.abs(Number(sum)));
  const worstFirst = [...findings].sort((a, b) => weight(b) - weight(a));
  const meaning = (sum: string | number) =>
    Number(sum)
      ? (Number(sum) < 0 ? account.against : account.inFavour)({
          amount: money(String(sum).replace("-", ""), scenario.currency),
        })
      : "";
  const isPurchase = ({order}: Finding) => scenario.orders[order]?.type === "buy";
  const nameOf = (finding: Finding) =>
    finding.field === "charge"
      ? (isPurchase(finding) ? account.premium : account.discount)()
      : figures[finding.field]().toLowerCase();
  return (
    <section class="findings" aria-label={account.check()}>
      <p class="notice">
        {account.someDiffer({count, differ: number(findings.length)})}{" "}
        {Number(total) ? (
          <Rich
            text={Number(total) < 0 ? account.totalAgainst : account.totalInFavour}
            values={{amount: money(total.replace("-", ""), scenario.currency)}}
          />
        ) : (
          account.totalNone()
        )}
      </p>
      {!isBrief && (
        <>
          <p class="note">
            {findings.length > 1 && account.largestFirst()} {account.oldRules()}
          </p>
          {best && onBetter && <Better {...{best, column, scenario, onBetter}} />}
          <ul class="steps">
            {worstFirst.slice(0, shown).map((finding) => (
              <li key={`${finding.order} ${finding.field}`}>
                {date(finding.date)}, {nameOf(finding)}:{" "}
                <Rich
                  text={account.values}
                  values={{stated: number(finding.stated), computed: number(finding.computed)}}
                />{" "}
                {chargeText(finding, isPurchase(finding))} {meaning(finding.money)} {causeText(finding, column.fund)}{" "}
                <Clause of={finding} fund={column.fund} />
              </li>
            ))}
          </ul>
          {findings.length > shown && (
            <button type="button" onClick={() => setShown(shown * 10)}>
              {common.showMore()}
            </button>
          )}
        </>
      )}
    </section>
  );
}
