import {eventRulesOf, formationOutcome} from "fundcost/inside";
import {date, money, plural} from "../../../../i18n/format.js";
import {Assumption, Clause} from "../../../kit/explain/clause.js";
import {DateField, NumberField} from "../../../kit/ui/fields.js";
import {Rich} from "../../../kit/ui/rich.js";
import {weekdayName} from "../../../panels/terms/wording.js";
import {afterTarget, forming, WORKING_DAYS} from "../messages/fund-events.js";
import {caseOf, Line, type OfFund, Silent} from "./case.js";

function Start({fund}: OfFund) {
  const start = eventRulesOf(fund).formationStart;
  if (!start) return null;
  if (start.on !== "registration")
    return <Line of={start}>{start.on === "date" ? forming.onDate() : forming.onPublication()}</Line>;
  return (
    <p>
      {forming.onRegistration({days: plural(start.workingDays, WORKING_DAYS)})} <Clause of={start} />
      <Assumption>{forming.nextDay()}</Assumption>
    </p>
  );
}

export function Formation({fund}: OfFund) {
  const rules = fund.events?.formation;
  const {input, bind, sum} = caseOf("formation", rules ?? fund);
  const outcome = formationOutcome(fund, input);
  if (!rules || !outcome) return <Silent has={(other) => other.events?.formation} />;
  const {target, lasts, firstWindow} = rules;
  const {from, until, failure} = outcome;
  const start = eventRulesOf(fund).formationStart?.on;
  const shown = (value = "0") => money(value, rules.currency, Number.isInteger(Number(value)) ? 0 : 2);
  const values = {
    from: date(from),
    raised: shown(input.raised),
    target: shown(target?.amount),
    lacking: shown(failure?.lacking),
  };
  const dayLabel = start === "registration" ? forming.registered : start ? forming.published : forming.starts;
  const refund = fund.handling?.refund;
  return (
    <>
      <Line of={{clause: target?.clause}}>
        <Rich text={failure ? forming.failed : target ? forming.formed : forming.noTarget} values={values} />
      </Line>
      <div class="fields">
        {start !== "date" && <DateField label={dayLabel()} {...bind("date")} />}
        {target && <NumberField label={forming.raised()} {...sum("raised")} />}
      </div>
      <Start fund={fund} />
      {until && (
        <Line of={lasts}>
          <Rich text={lasts?.exactly || failure ? forming.endsOn : forming.endsBy} values={{date: date(until)}} />
        </Line>
      )}
      {lasts?.unit === "working-days" && <Assumption>{forming.firstDayCounts()}</Assumption>}
      {target && !failure && <Line of={{clause: target.clause}}>{afterTarget[target.afterwards]()}</Line>}
      {firstWindow && !failure && (
        <Line of={firstWindow}>
          {forming.firstWindow({
            days: `${weekdayName(firstWindow.from, "long")}–${weekdayName(firstWindow.to, "long")}`,
            first: weekdayName(firstWindow.from, "long"),
          })}
        </Line>
      )}
      {failure && (
        <Line of={rules.failure}>{failure.money === "returned" ? forming.returned() : forming.woundUp()}</Line>
      )}
      {failure?.returnedBy && (
        <Line of={refund}>
          <Rich text={forming.returnedBy} values={{date: date(failure.returnedBy)}} />{" "}
          {failure.notaryAfter && forming.notary({date: date(failure.notaryAfter)})}
        </Line>
      )}
    </>
  );
}
