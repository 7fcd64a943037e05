import {amendmentDates, eventRulesOf, feeDates, windUpGrounds} from "fundcost/inside";
import {count, date, percent} from "../../../../i18n/format.js";
import {Assumption, Cited} from "../../../kit/explain/clause.js";
import {DateField} from "../../../kit/ui/fields.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Table} from "../../../kit/ui/table.js";
import {amendmentDays, amendmentKinds, groundKinds, mishaps} from "../messages/fund-events.js";
import {caseOf, Line, type OfFund, Silent} from "./case.js";

export function Grounds({fund}: OfFund) {
  const {input, bind} = caseOf("grounds", fund);
  const found = windUpGrounds(fund, input);
  if (!found) return <Silent has={(other) => eventRulesOf(other).grounds} />;
  const {trigger, deadlines} = fund.events?.windUp ?? {};
  const rows = found.grounds.map((ground) => [
    <>
      {groundKinds[ground.kind]()}
      {ground.orSuspended && ` ${mishaps.orSuspended()}`}
      <Cited of={ground} />
    </>,
    date(ground.arises) + (ground.months ? `, ${mishaps.unlessReplaced({period: count(ground.months, "month")})}` : ""),
  ]);
  return (
    <>
      <div class="fields">
        <DateField label={mishaps.happened()} {...bind("date")} />
      </div>
      <Table label={mishaps.grounds()} head={[mishaps.event(), mishaps.arises()]} rows={rows} words="all" />
      {found.noticeBy && (
        <Line of={eventRulesOf(fund).groundNotice}>
          <Rich text={mishaps.noticeBy} values={{date: date(found.noticeBy)}} />
        </Line>
      )}
      {found.boughtBackBy && found.paidBy && (
        <Line of={deadlines}>
          <Rich text={mishaps.buyBack} values={{date: date(found.boughtBackBy), paid: date(found.paidBy)}} />
        </Line>
      )}
      {trigger && (
        <Line of={{clause: trigger.clause}}>
          {mishaps.trigger({percent: percent(trigger.percent)})}{" "}
          {Number(trigger.percent) < 100 && mishaps.unlessBought()}
        </Line>
      )}
    </>
  );
}

export function FeeDates({fund}: OfFund) {
  const {input, bind} = caseOf("feeDates", fund);
  const [days, rule] = [feeDates(fund, input), eventRulesOf(fund).feeDates];
  if (!days || !rule) return <Silent has={(other) => eventRulesOf(other).feeDates} />;
  return (
    <>
      <Line of={rule}>
        <Rich
          text={rule.paidWithin ? mishaps[rule.accrued] : mishaps.takenDaily}
          values={{accrued: date(days.accrued), paid: date(days.paidBy)}}
        />
      </Line>
      <div class="fields">
        <DateField label={mishaps.month()} {...bind("date")} />
      </div>
    </>
  );
}

export function Amendment({fund}: OfFund) {
  const {input, bind} = caseOf("amendment", fund);
  const days = amendmentDates(fund, input);
  if (!days) return <Silent has={(other) => other.amendments} />;
  const rows = (["rise", "cut", "other"] as const).map((kind) => [
    <>
      {amendmentKinds[kind]()}
      <Cited of={days[kind]} />
    </>,
    date(days[kind].inForce),
  ]);
  const {on, toldBy} = days.rise;
  const countsFromOneDay = Object.values(days).every((rule) => rule.on === on);
  return (
    <>
      <div class="fields">
        <DateField label={amendmentDays[on]()} {...bind("date")} />
      </div>
      <Table label={mishaps.amendment()} head={[mishaps.change(), mishaps.inForce()]} rows={rows} words="all" />
      {toldBy && (
        <Line of={eventRulesOf(fund).amendmentNotice}>
          <Rich text={mishaps.toldBy} values={{date: date(toldBy)}} />
        </Line>
      )}
      {!countsFromOneDay && <Assumption>{mishaps.sameDay()}</Assumption>}
    </>
  );
}
