import {type Channel, type Fund, laddersOf, RUNNING_FEES, rateAt, type Step, totalRunning} from "fundcost";
import type {ComponentChildren} from "preact";
import {common, countries, currencies, inCurrencies, runningFees} from "../../../i18n/common.js";
import {count, date, list, money, number, percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {persons} from "../../../i18n/settings.js";
import {kinds, payoutPeriods, roundingModes, type termNames, terms} from "../../../i18n/terms.js";
import {Assumption, Cited} from "../../kit/explain/clause.js";
import {SizeAssumed} from "../../kit/explain/steps.js";
import {Rich} from "../../kit/ui/rich.js";
import {
  entryLines,
  feeStepLines,
  feeText,
  isFree,
  ladderLines,
  minimumLines,
  perCurrency,
  timingLines,
  waiverLines,
  weekdayName,
} from "./wording.js";

function Term({
  of = {},
  lines = [],
  children,
}: {
  of?: Pick<Step, "clause" | "reading">;
  lines?: string[];
  children?: ComponentChildren;
}) {
  return (
    <p>
      {children}
      {lines.map((line, i) => (
        <>
          {(i > 0 || children) && <br />}
          {line}
        </>
      ))}
      <Cited of={of} />
    </p>
  );
}

/** One term of every channel, said once for the channels that share it. */
function byChannel({channels}: Fund, key: "minimum" | "entry" | "exit", show: (channel: Channel) => ComponentChildren) {
  const same = (a: Channel, b: Channel) => JSON.stringify(a[key]) === JSON.stringify(b[key]);
  const groups = channels.filter((channel) => channels.find((other) => same(channel, other)) === channel);
  return groups.map((first) => (
    <>
      {groups.length > 1 && (
        <p class="who">{list(channels.filter((other) => same(first, other)).map(({name}) => local(name)))}</p>
      )}
      {show(first)}
    </>
  ));
}

function Entry(channel: Channel) {
  const {entry} = channel;
  if (perCurrency(entry.tiers).every(([, tiers]) => isFree(tiers))) return <Term of={entry}>{common.none()}</Term>;
  return (
    <Term of={entry} lines={[...entryLines(channel), ...waiverLines(entry)]}>
      <Rich text={terms[entry.method]} />
      {entry.basis === "payment" ? terms.byPayment() : terms.byCumulative()}
    </Term>
  );
}

function Exit(channel: Channel, {currency}: Fund) {
  const {exit} = channel;
  if (laddersOf(exit).every(({tiers}) => isFree(tiers))) return <Term of={exit}>{common.none()}</Term>;
  return (
    <Term of={exit} lines={[...ladderLines(channel, currency), ...waiverLines(exit)]}>
      <Rich text={exit.clock === "lot" ? terms.byLot : terms.byFirstEntry} />
    </Term>
  );
}

function Running(fund: Fund) {
  const {running, payouts} = fund;
  const has = (steps: "changes" | "bySize") => RUNNING_FEES.some((fee) => running[fee][steps]?.length);
  const total = totalRunning({
    manager: rateAt(fund, "manager"),
    depositary: rateAt(fund, "depositary"),
    expenses: rateAt(fund, "expenses"),
  });
  return (
    <>
      <p>
        <strong>
          {common.total()}: {percent(total)}
        </strong>
        {has("changes") && terms.beforeChanges()}
        {has("bySize") && <SizeAssumed netAssets={fund.netAssets} currency={fund.currency} />}
      </p>
      {RUNNING_FEES.map((fee) => (
        <Term key={fee} of={running[fee]} lines={feeStepLines(fund, fee)}>
          {runningFees[fee]()}: {feeText(fund, fee)}
        </Term>
      ))}
      {running.cap && <Term of={running.cap}>{terms.cap({percent: percent(running.cap.percent)})}</Term>}
      <Term of={running.accrual}>
        {running.accrual.days === "working" ? terms.accrualWorking() : terms.accrualCalendar()}
      </Term>
      {payouts && (
        <Term of={payouts}>
          {payoutPeriods[payouts.every]()}
          <Assumption>{terms.payoutsAssumed({percent: percent(payouts.percent)})}</Assumption>
        </Term>
      )}
    </>
  );
}

const onExchange = ({kind}: Fund) => kind === "exchange-traded" && <Term>{terms.onExchange()}</Term>;

/** How each row of the table of terms reads for one fund. */
export const TERM_CELLS: Record<keyof typeof termNames, (fund: Fund, isBuiltIn: boolean) => ComponentChildren> = {
  about: ({name, kind, jurisdiction, assets, edition}, isBuiltIn) => (
    <Term
      lines={[
        `${kinds[kind]()}, ${countries[jurisdiction]()}`,
        ...(assets ? [local(assets)] : []),
        edition && isBuiltIn ? common.edition({edition}) : common.own(),
      ]}
    >
      {local(name)}
    </Term>
  ),
  access: ({access}) => (
    <Term of={access}>
      {access.qualifiedOnly ? (
        <span class="badge">{common.qualifiedOnly()}</span>
      ) : access.residentCompaniesOnly ? (
        terms.residentCompanies()
      ) : (
        terms.anyone()
      )}
    </Term>
  ),
  payment: ({currency, payment, payment: {alternative: other}}) => (
    <Term
      of={payment}
      lines={
        other
          ? [
              terms.alternative({
                person: persons[other.person](),
                resident: other.resident ? terms.resident() : terms.nonResident(),
                currency: inCurrencies[other.currency](),
              }),
            ]
          : []
      }
    >
      {payment.currency === currency
        ? currencies[currency]()
        : terms.valuedAndPaid({currency: inCurrencies[currency](), paid: inCurrencies[payment.currency]()})}
    </Term>
  ),
  running: Running,
  channels: ({channels}) =>
    channels.map((channel) => (
      <Term key={channel.id} of={channel}>
        {local(channel.name)}
        {channel.individualsOnly && `, ${terms.individualsOnly()}`}
      </Term>
    )),
  minimum: (fund) => (
    <>
      {byChannel(fund, "minimum", (channel) => (
        <Term of={channel.minimum} lines={minimumLines(channel)} />
      ))}
      <Term of={fund.laterPurchase}>
        {fund.laterPurchase.when === "ever" ? terms.laterEver() : terms.laterWhileHeld()}
      </Term>
    </>
  ),
  entry: (fund) => onExchange(fund) || byChannel(fund, "entry", Entry),
  exit: (fund) => onExchange(fund) || byChannel(fund, "exit", (channel) => Exit(channel, fund)),
  schedule: ({calendar, dealing: {schedule}}) => (
    <Term of={schedule} lines={[terms.calendar({country: countries[calendar]()})]}>
      {schedule.windows.length ? (
        <Rich
          text={terms.windows}
          values={{windows: list(schedule.windows.map(({from, to}) => `${weekdayName(from)}–${weekdayName(to)}`))}}
        />
      ) : (
        terms.daily()
      )}
    </Term>
  ),
  buy: (fund) => <Term of={fund.dealing.buy} lines={timingLines(fund, "buy")} />,
  sell: (fund) => <Term of={fund.dealing.sell} lines={timingLines(fund, "sell")} />,
  lots: ({lotOrder, overselling, minimumSale}) => (
    <>
      <Term of={lotOrder}>
        <Rich text={terms.fifo} />
      </Term>
      <Term of={overselling}>{terms.oversell()}</Term>
      {minimumSale && <Term of={minimumSale}>{terms.minimumSale({units: number(minimumSale.units)})}</Term>}
    </>
  ),
  events: ({dealing: {exchange}, events: {merger, split, formation, suspension, windUp, inSecurities} = {}}) => (
    <>
      {exchange && (
        <Term of={exchange}>
          <Rich text={exchange.keepsClock ? terms.exchangeKeeps : terms.exchangeRestarts} />
        </Term>
      )}
      {merger && (
        <Term of={merger}>
          <Rich text={terms.merger} values={{days: count(merger.noticeDays, "day")}} />
        </Term>
      )}
      {split && (
        <Term of={split}>
          <Rich text={terms.split} />
        </Term>
      )}
      {formation && (
        <Term of={formation}>
          <Rich text={terms.formation} values={{price: money(formation.price, formation.currency)}} />
        </Term>
      )}
      {suspension && (
        <Term of={suspension.all}>
          <Rich text={terms.suspension} />
        </Term>
      )}
      {windUp && (
        <Term of={windUp}>
          <Rich text={terms.windUp} values={{percent: percent(windUp.feePercent)}} />
        </Term>
      )}
      {windUp?.trigger && <Term of={windUp.trigger}>{terms.trigger({percent: percent(windUp.trigger.percent)})}</Term>}
      {inSecurities && <Term of={inSecurities}>{terms.inSecurities()}</Term>}
    </>
  ),
  limits: ({limits}) =>
    limits?.map((limit, i) => (
      <Term key={i} of={limit}>
        {local(limit.name)}:{" "}
        {(limit.bound === "max" ? terms.upTo : terms.atLeast)({
          value: limit.percent
            .map((dated, step) => percent(dated.percent) + (step ? ` (${date(dated.from)})` : ""))
            .join(" → "),
        })}
      </Term>
    )) ?? common.none(),
  rounding: ({rounding: {units, price}, startPrice, currency}) => (
    <>
      <Term of={units}>{terms.unitDecimals(units)}</Term>
      <Term of={startPrice}>{terms.startPrice({price: money(startPrice.value, currency)})}</Term>
      <Assumption>
        {terms.ourRounding({
          units: roundingModes[units.mode](),
          price: roundingModes[price.mode](),
          decimals: price.decimals,
        })}
      </Assumption>
    </>
  ),
};
